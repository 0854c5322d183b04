package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.model.Apply;
import org.tautline.model.AreaLoad;
import org.tautline.model.GroundAcceleration;
import org.tautline.model.LengthChange;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.MemberLoad;
import org.tautline.model.NodeLoad;
import org.tautline.model.PointLoad;
import org.tautline.model.Settlement;
import org.tautline.model.Temperature;
import org.tautline.model.TimeHistory;
import org.tautline.model.WeatherLoad;
import org.tautline.model.loading.LoadedStretch;
import org.tautline.model.util.TautlineSwitch;

/** Turns a load case into actions, with its factor applied. */
@NonNullByDefault({})
public final class Loads extends TautlineSwitch<Boolean> {
    private final Translation translation;
    private final double factor;
    private final List<Action> actions;

    private Loads(Translation translation, double factor, List<Action> actions) {
        this.translation = translation;
        this.factor = factor;
        this.actions = actions;
    }

    /**
     * The actions of some load cases that one stage, combination or analysis applies. The list may be added to. Wind meets
     * all the ice that acts by the end of that step.
     */
    public static @NonNull List<@NonNull Action> of(Translation translation, List<Apply> applies) {
        return of(translation, applies, 1, 0);
    }

    /** The same, times a factor, and with their wind turned by some degrees. */
    public static @NonNull List<@NonNull Action> of(
            Translation translation, List<Apply> applies, double factor, double turn) {
        List<@NonNull Action> actions = new ArrayList<>();
        for (Apply apply : applies) {
            // A time history accelerates the ground itself.
            boolean atRest = !(apply.eContainer() instanceof TimeHistory);
            addStated(translation, apply.getLoadCase(), factor * apply.getFactor(), atRest, actions);
        }
        actions.addAll(WeatherActions.of(translation, applies, factor, turn));
        return actions;
    }

    /** Adds the actions of a load case that acts alone. */
    public static void add(Translation translation, LoadCase loadCase, double factor, List<Action> actions) {
        addStated(translation, loadCase, factor, true, actions);
        actions.addAll(WeatherActions.alone(translation, loadCase, factor));
    }

    private static void addStated(
            Translation translation, LoadCase loadCase, double factor, boolean atRest, List<Action> actions) {
        if (factor != 0) {
            loadCase.getLoads().stream()
                    .filter(load -> !(load instanceof WeatherLoad) && (atRest || !(load instanceof GroundAcceleration)))
                    .forEach(new Loads(translation, factor, actions)::doSwitch);
        }
    }

    @Override
    public Boolean caseNodeLoad(NodeLoad load) {
        return actions.add(new Action.OnNode(
                translation.indexOf(load.getNode()),
                factored(load.getFx(), load.getFy(), load.getFz()),
                factored(load.getMx(), load.getMy(), load.getMz())));
    }

    @Override
    public Boolean caseSettlement(Settlement load) {
        return actions.add(new Action.Settlement(
                translation.indexOf(load.getNode()),
                factored(load.getUx(), load.getUy(), load.getUz()),
                factored(load.getRx(), load.getRy(), load.getRz())));
    }

    @Override
    public Boolean caseLineLoad(LineLoad load) {
        Vector3 intensity = factored(load.getQx(), load.getQy(), load.getQz());
        if (!load.isProjected()) {
            return onEach(load, lineLoad(load, intensity));
        }
        for (Member member : load.getMembers()) {
            actions.add(new Action.OnMember(
                    translation.indexOf(member),
                    projected(load, member, intensity).perChordLength()));
        }
        return true;
    }

    private static @NonNull MemberLoads lineLoad(LineLoad load, @NonNull Vector3 intensity) {
        if (load.isSetSpan()) {
            return MemberLoads.of(new MemberLoads.OnSpan(load.getSpan(), intensity));
        }
        if (load.getFrom() == 0 && load.getTo() == 1 && load.getEndFactor() == 1) {
            return MemberLoads.ofUniform(intensity);
        }
        Vector3 atEnd = intensity.times(load.getEndFactor());
        return MemberLoads.of(new MemberLoads.Partial(load.getFrom(), load.getTo(), intensity, atEnd));
    }

    /** A projected load per length of each drawn chord of a member. */
    private static @NonNull MemberLoads projected(LineLoad load, @NonNull Member member, @NonNull Vector3 intensity) {
        double[] direction = {load.getQx(), load.getQy(), load.getQz()};
        MemberLoads sum = MemberLoads.NONE;
        for (LoadedStretch stretch : LoadedStretch.spansOf(member)) {
            Vector3 onChord = intensity.times(stretch.projection(direction));
            if (stretch.span() == LoadedStretch.WHOLE) {
                sum = lineLoad(load, onChord);
            } else if (!load.isSetSpan() || load.getSpan() == stretch.span()) {
                sum = sum.plus(1, WeatherActions.lineLoad(stretch, onChord));
            }
        }
        return sum;
    }

    @Override
    public Boolean caseAreaLoad(AreaLoad load) {
        AreaLoads.add(translation, load, factor, actions);
        return true;
    }

    @Override
    public Boolean casePointLoad(PointLoad load) {
        MemberLoads.Point point =
                new MemberLoads.Point(load.getAt(), factored(load.getFx(), load.getFy(), load.getFz()));
        return actions.add(new Action.OnMember(translation.indexOf(load.getMember()), MemberLoads.of(point)));
    }

    @Override
    public Boolean caseTemperature(Temperature load) {
        return onEach(load, MemberLoads.ofTemperature(factor * load.getChange()));
    }

    @Override
    public Boolean caseLengthChange(LengthChange load) {
        double change = factor * load.getChange();
        load.getMembers().forEach(member -> actions.add(new Action.LengthChange(translation.indexOf(member), change)));
        return true;
    }

    @Override
    public Boolean caseGroundAcceleration(GroundAcceleration load) {
        actions.addAll(GroundActions.inertia(translation, Objects.requireNonNull(load), factor));
        return true;
    }

    @Override
    public Boolean caseLoad(Load load) {
        throw new IllegalArgumentException(
                "The solver cannot apply a load of the type " + load.eClass().getName() + ".");
    }

    private boolean onEach(MemberLoad load, MemberLoads loads) {
        load.getMembers().forEach(member -> actions.add(new Action.OnMember(translation.indexOf(member), loads)));
        return true;
    }

    private @NonNull Vector3 factored(double x, double y, double z) {
        return new Vector3(factor * x, factor * y, factor * z);
    }
}
