package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementState;

/**
 * The frame that follows a beam, and the beam's deformation within it. Its x runs along the chord, and its y lies
 * halfway in twist between the two ends.
 *
 * @param length the distance between the nodes
 * @param turn the turn of the second end against the first, whether the beam or its swivels take it up
 * @param twist the part of that turn which strains the beam: all of it, or none if an end swivels
 */
record JetFrame(
        Jet length,
        JetVector x,
        JetVector y,
        JetVector z,
        double turn,
        Jet twist,
        JetEnd.Slopes start,
        JetEnd.Slopes end) {

    /** The memory holds the section's axes at each node, and then the turn, so that whole turns are counted. */
    static final int MEMORY = 2 * Axes.SIZE + 1;

    private static final int TURN = MEMORY - 1;

    /** Over the unstressed length, the shortest chord that is still taken to have a direction. */
    private static final double COLLAPSED = 1e-12;

    /** The slopes and the twist take in the last digits of the nodes' movements, which a very stiff beam needs. */
    static JetFrame of(ElementState state, Joint startJoint, Joint endJoint, boolean secondOrder) {
        JetFrame frame = measured(state.coarse(), startJoint, endJoint, secondOrder);
        return state.coarse() == state
                ? frame
                : new JetFrame(
                        frame.length,
                        frame.x,
                        frame.y,
                        frame.z,
                        frame.turn,
                        refined(frame.twist, state),
                        refined(frame.start, state),
                        refined(frame.end, state));
    }

    private static JetEnd.Slopes refined(JetEnd.Slopes slopes, ElementState state) {
        Jet towardsY = slopes.towardsY();
        Jet towardsZ = slopes.towardsZ();
        return new JetEnd.Slopes(
                towardsY == null ? null : refined(towardsY, state), towardsZ == null ? null : refined(towardsZ, state));
    }

    private static Jet refined(Jet angle, ElementState state) {
        double further = 0;
        for (int axis = 0; axis < 3; axis++) {
            further += angle.first(Jet.CHORD + axis) * (state.refinement(1, axis) - state.refinement(0, axis))
                    + angle.first(Jet.SPINS + axis) * state.refinement(0, 3 + axis)
                    + angle.first(Jet.SPINS + 3 + axis) * state.refinement(1, 3 + axis);
        }
        return angle.withValue(angle.value() + further);
    }

    private static JetFrame measured(ElementState state, Joint startJoint, Joint endJoint, boolean secondOrder) {
        JetVector chord = JetVector.variable(Jet.CHORD, state.chord(0, 1), secondOrder);
        double shortest = COLLAPSED * state.unstressedLength();
        Jet squared = chord.dot(chord);
        double size = Math.max(Math.sqrt(squared.value()), shortest);
        Jet length = squared.chain(size, 0.5 / size, -0.25 / (size * size * size));
        JetVector x = chord.times(length.inverse(shortest));
        JetEnd start = new JetEnd(0, startJoint, carried(state, 0), x);
        JetEnd end = new JetEnd(1, endJoint, carried(state, 1), x);

        JetVector y = endJoint.holdsX() && !startJoint.holdsX() ? end.across() : start.across();
        double turn = 0;
        Jet twist = length.zero();
        if (startJoint.holdsX() == endJoint.holdsX()) {
            JetVector other = end.across();
            JetVector square = x.cross(y);
            Jet angle = Jet.angle(square.dot(other), y.dot(other), state.committed()[TURN]);
            turn = angle.value();
            Jet half = angle.times(0.5);
            y = y.times(half.cos()).plus(half.sin(), square);
            twist = startJoint.holdsX() ? angle : twist;
        }
        JetVector z = x.cross(y);
        return new JetFrame(length, x, y, z, turn, twist, start.slopes(y, z), end.slopes(y, z));
    }

    /** The section's axes at a node, as the node held them before it turned. */
    static Axes installed(ElementState state, int node) {
        return Axes.of(state.committed(), Axes.SIZE * node);
    }

    /** The same axes as the node holds them now. */
    static Axes carried(ElementState state, int node) {
        return installed(state, node).turned(state.rotation(node));
    }
}
