package org.tautline.mechanics.cable.sliding;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;

/** Reads and writes a sliding cable's memory: one flag, then a few numbers for each span. */
public final class SlipMemory {
    private static final int SETTLED = 0;
    private static final int HEADER = 1;

    private static final int LENGTH = 0;
    private static final int CHORD = 1;
    private static final int INSTALLED_LENGTH = 4;
    private static final int DRAWN_SHARE = 5;
    private static final int PER_SPAN = 6;

    private final double[] values;

    private SlipMemory(double[] values) {
        this.values = values;
    }

    public static int size(int spans) {
        return HEADER + PER_SPAN * spans;
    }

    /** The memory as of the last converged step. */
    public static SlipMemory of(ElementState state) {
        return new SlipMemory(state.committed());
    }

    /** The memory of a cable that lies straight and unstressed along its nodes. */
    public static SlipMemory asDrawn(Reeving reeving, ElementState state) {
        double[] values = new double[size(reeving.spans())];
        for (int span = 0; span < reeving.spans(); span++) {
            Vector3 chord = state.chord(span, span + 1);
            if (chord.isZero()) {
                throw new ElementFailure("has no room for " + reeving.name(span) + ": its two nodes coincide");
            }
            values[at(span, LENGTH)] = chord.length();
            values[at(span, INSTALLED_LENGTH)] = chord.length();
            chord.copyTo(values, at(span, CHORD));
        }
        return new SlipMemory(values);
    }

    /** Writes the first memory. */
    public static void install(SpanChain run, double[] trial) {
        writeSpans(run, trial);
        double path = run.pathLength();
        for (int span = 0; span < run.count(); span++) {
            trial[at(span, INSTALLED_LENGTH)] = run.length(span);
            trial[at(span, DRAWN_SHARE)] = run.span(span).distance() / path;
        }
    }

    /** Gives the spans other lengths in a memory. */
    public static void share(double[] memory, double... lengths) {
        for (int span = 0; span < lengths.length; span++) {
            memory[at(span, LENGTH)] = lengths[span];
        }
    }

    /** Writes the memory that follows a committed one. */
    public static void remember(SpanChain run, double[] committed, double[] trial) {
        System.arraycopy(committed, 0, trial, 0, committed.length);
        trial[SETTLED] = 1;
        writeSpans(run, trial);
    }

    /** A span's share of the straight lines through the nodes where the cable was installed. */
    public double drawnShare(int span) {
        return values[at(span, DRAWN_SHARE)];
    }

    /** The length that has passed each roller towards the last node since installation. */
    public List<Double> slips(SpanChain run) {
        Double[] slips = new Double[run.count() - 1];
        double gained = 0;
        for (int roller = slips.length - 1; roller >= 0; roller--) {
            gained += run.length(roller + 1) - installedLength(roller + 1);
            slips[roller] = gained;
        }
        return Arrays.asList(slips);
    }

    /** Whether this is the memory of a real equilibrium, as opposed to that of the installation with the nodes held. */
    boolean isSettled() {
        return values[SETTLED] != 0;
    }

    double length(int span) {
        return values[at(span, LENGTH)];
    }

    Vector3 chord(int span) {
        return Vector3.of(values, at(span, CHORD));
    }

    double installedLength(int span) {
        return values[at(span, INSTALLED_LENGTH)];
    }

    private static void writeSpans(SpanChain run, double[] trial) {
        for (int span = 0; span < run.count(); span++) {
            trial[at(span, LENGTH)] = run.length(span);
            run.span(span).chord().copyTo(trial, at(span, CHORD));
        }
    }

    private static int at(int span, int field) {
        return HEADER + PER_SPAN * span + field;
    }
}
