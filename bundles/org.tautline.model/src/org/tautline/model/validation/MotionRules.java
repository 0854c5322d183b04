package org.tautline.model.validation;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.GroundAcceleration;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Signal;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.TimeHistory;
import org.tautline.model.TimedApply;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.signal.SignalPoints;

/** The rules on signals and time histories. */
record MotionRules(ModelIndex index) {
    /** Structures have a few per cent of critical damping, so a ratio above this was probably meant as a percentage. */
    private static final double HEAVY_DAMPING = 0.3;

    /** No earthquake has come near this many g, so such a record is probably in other units. */
    private static final double VIOLENT = 5;

    static void signal(Signal signal, Report report) {
        try {
            SignalPoints.of(signal);
        } catch (IllegalArgumentException fault) {
            report.error(
                    signal,
                    SignalPoints.hasFile(signal) ? Literals.SIGNAL__FILE : Literals.SIGNAL__VALUES,
                    Names.describe(signal) + " " + fault.getMessage());
        }
    }

    static void timed(TimedApply apply, Report report) {
        if (apply.getSignal() != null && !(apply.eContainer() instanceof TimeHistory)) {
            report.error(
                    apply,
                    Literals.TIMED_APPLY__SIGNAL,
                    Names.describe(apply) + " has a signal, which only a time history can follow.");
        }
    }

    void motion(TimeHistory history, Report report) {
        new StageRules(index, history, report).checkOnStart(history.getApplies(), Literals.TIME_HISTORY__REMOVE);
        String name = Names.describe(history);
        if (history.getApplies().isEmpty() && history.getRemove().isEmpty()) {
            report.warning(history, null, name + " applies no load and removes no member, so nothing will move.");
        }
        int frequencies = history.getDampingFrequencies().size();
        if (history.getDamping() > 0 && frequencies != 2) {
            report.error(
                    history,
                    Literals.TIME_HISTORY__DAMPING_FREQUENCIES,
                    name
                            + " has damping, so it needs two dampingFrequencies, such as those of its first mode and of the"
                            + " highest that matters.");
        } else if (history.getDamping() == 0 && frequencies > 0) {
            report.warning(
                    history,
                    Literals.TIME_HISTORY__DAMPING,
                    name + " has dampingFrequencies but no damping ratio, so it is not damped.");
        } else if (history.getDamping() > HEAVY_DAMPING) {
            report.warning(
                    history,
                    Literals.TIME_HISTORY__DAMPING,
                    name + " has " + Numbers.brief(100 * history.getDamping()) + "% of critical damping. For "
                            + Numbers.brief(history.getDamping()) + "%, write "
                            + Numbers.brief(history.getDamping() / 100) + ".");
        }
        history.getApplies().forEach(apply -> groundMotion(apply, report));
    }

    private static void groundMotion(TimedApply apply, Report report) {
        LoadCase loadCase = apply.getLoadCase();
        double peak = 0;
        for (Load load : ModelIndex.exists(loadCase) ? loadCase.getLoads() : List.<Load>of()) {
            if (load instanceof GroundAcceleration ground) {
                peak = Math.max(peak, Math.hypot(ground.getAx(), Math.hypot(ground.getAy(), ground.getAz())));
            }
        }
        peak *= peak > 0 ? Math.abs(apply.getFactor()) * peakOf(apply.getSignal()) : 0;
        if (peak > VIOLENT) {
            report.warning(
                    apply,
                    Literals.APPLY__FACTOR,
                    Names.describe(apply.eContainer()) + " accelerates the ground by up to " + Numbers.brief(peak)
                            + " g. A ground acceleration times its signal is in g: for a record in m/s², use the factor 0.102.");
        }
    }

    private static double peakOf(@Nullable Signal signal) {
        try {
            return signal == null
                    ? 1
                    : Arrays.stream(SignalPoints.of(signal).values())
                            .map(Math::abs)
                            .max()
                            .orElse(0);
        } catch (IllegalArgumentException toldAtTheSignal) {
            return 0;
        }
    }
}
