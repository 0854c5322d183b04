package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.SectionForces;

/** Tells where one piece is too coarse for its state. Each message goes on from the member's name. */
final class BeamLimits {
    /** In radians. At this slope against the chord, an undivided cantilever's tip is about 1% out. */
    private static final double STEEPEST = 0.4;

    /**
     * The moment over √(EI GJ)/L. Between fork supports a piece buckles laterally at π, which it cannot show by itself.
     * With its pieces at 1, a member's buckling moment comes out 10% too high.
     */
    private static final double LATERAL_BUCKLING = 1;

    /**
     * In radians, the twist at an end that is released in rx and about one bending axis. The hinge is taken to lie along
     * the section's axis, which is wrong by this angle.
     */
    private static final double SWIVEL = 0.05;

    /** The error of {@link #SWIVEL} lies in the end piece alone, and is negligible from this many divisions on. */
    private static final int SHORT_PIECES = 8;

    /** The quarter points show a piece's greatest slope closely enough. */
    private static final int INTERVALS = 4;

    private final BeamSection section;
    private final BentBeam beam;
    private final ElementState state;

    BeamLimits(BeamSection section, BentBeam beam, ElementState state) {
        this.section = section;
        this.beam = beam;
        this.state = state;
    }

    List<String> exceeded(Joint start, Joint end, int divisions) {
        List<String> warnings = new ArrayList<>();
        if (isSteep()) {
            warnings.add("bends too sharply for its forces and its shape to be accurate: give it more divisions");
        }
        if (mayBuckleLaterally()) {
            warnings.add("carries a moment at which it may buckle sideways and twist, and is too coarsely divided to"
                    + " show that: give it more divisions");
        }
        if (divisions < SHORT_PIECES && (isSkew(0, start) || isSkew(1, end))) {
            warnings.add("has twisted against a hinge that is also released in rx, which makes its end moments"
                    + " inaccurate unless its pieces are short: give it " + SHORT_PIECES + " divisions or more");
        }
        return warnings;
    }

    private boolean isSteep() {
        double bound = 0;
        for (int plane = 0; plane < beam.balance.count(); plane++) {
            bound += beam.balance.plane(plane).turnBound();
        }
        if (bound <= STEEPEST) {
            return false;
        }
        SectionTurn turn = new SectionTurn(beam);
        for (int step = 0; step <= INTERVALS; step++) {
            if (turn.at((double) step / INTERVALS).length() > STEEPEST) {
                return true;
            }
        }
        return false;
    }

    private boolean mayBuckleLaterally() {
        double weak = Math.min(section.bendingY(), section.bendingZ());
        double strong = Math.max(section.bendingY(), section.bendingZ());
        if (weak == 0 || weak == strong) {
            return false;
        }
        double limit = LATERAL_BUCKLING * Math.sqrt(weak * section.torsion() / (1 - weak / strong)) / beam.length();
        // No moment exceeds that at the start plus all forces on the longest lever. This spares most searches.
        double forces = beam.localForce(0).length()
                + new SpanLoads(state.loads(), section.material().weight()).size(state.unstressedLength());
        if (beam.localMoment(0).length() + forces * beam.length() <= limit) {
            return false;
        }
        Extremes extremes = new DeflectedAxis(beam, state, 0).extremes();
        SectionForces least = extremes.least().forces();
        SectionForces greatest = extremes.greatest().forces();
        return strong == section.bendingY()
                ? Math.max(-least.my(), greatest.my()) > limit
                : Math.max(-least.mz(), greatest.mz()) > limit;
    }

    private boolean isSkew(int node, Joint joint) {
        if (joint.holdsX() || joint.holdsY() == joint.holdsZ()) {
            return false;
        }
        Axes carried = ChordFrame.carried(state, node);
        Axes own = beam.axes(node, beam.endTurn(node));
        double alignment =
                joint.holdsZ() ? carried.y().dot(own.y()) : carried.z().dot(own.z());
        return alignment < Math.cos(SWIVEL);
    }
}
