package org.tautline.mechanics.path;

import java.util.Arrays;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;

/** The last accepted state of a path, to which the tangent returns when a step fails. */
final class PathState {
    private final Tangent tangent;
    private final Ramp ramp;
    private final int[] withHistory;
    private Configuration configuration;
    private double fraction;

    /** A state to come back to. */
    record Mark(Configuration configuration, double fraction) {}

    PathState(Tangent tangent, Ramp ramp, int[] withHistory) {
        this.tangent = tangent;
        this.ramp = ramp;
        this.withHistory = withHistory;
        configuration = tangent.configuration();
    }

    Configuration configuration() {
        return configuration;
    }

    /** How much of the ramp has been carried. */
    double fraction() {
        return fraction;
    }

    /** The accepted configuration with its supports moved on to another share of the ramp. */
    Configuration settledTo(double target) {
        return configuration.settled(ramp.settlement(), target - fraction);
    }

    /** Accepts the tangent's configuration. */
    void accept(double carried) {
        fraction = carried;
        configuration = tangent.configuration();
    }

    /** Makes the accepted state's yield and slip the history of the next step. */
    void commit() {
        if (withHistory.length > 0) {
            configuration = configuration.copy();
            Arrays.stream(withHistory).forEach(configuration::commit);
            tangent.moveTo(configuration, tangent.loading());
        }
    }

    /** Puts the tangent back at the accepted state. */
    void goBack() {
        tangent.moveTo(configuration.copy(), ramp.at(fraction));
    }

    Mark mark() {
        return new Mark(configuration, fraction);
    }

    /** Drops all that has been accepted since a mark. */
    void goBackTo(Mark mark) {
        configuration = mark.configuration();
        fraction = mark.fraction();
        goBack();
    }
}
