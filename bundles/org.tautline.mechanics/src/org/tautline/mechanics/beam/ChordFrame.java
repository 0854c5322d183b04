package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementState;

/**
 * The frame that follows a beam, and the beam's deformation within it. Its x runs along the chord, and its y lies
 * halfway in twist between the two ends.
 *
 * @param length the distance between the nodes
 * @param twist the turn of the second end against the first, between −π and π; zero if either end swivels
 */
record ChordFrame(
        Jet length, JetVector x, JetVector y, JetVector z, Jet twist, BeamEnd.Slopes start, BeamEnd.Slopes end) {

    /** Over the unstressed length, the shortest chord that is still taken to have a direction. */
    private static final double COLLAPSED = 1e-12;

    static ChordFrame of(ElementState state, Joint startJoint, Joint endJoint, boolean secondOrder) {
        JetVector chord = JetVector.variable(Jet.CHORD, state.chord(0, 1), secondOrder);
        double shortest = COLLAPSED * state.unstressedLength();
        Jet squared = chord.dot(chord);
        double size = Math.max(Math.sqrt(squared.value()), shortest);
        Jet length = squared.chain(size, 0.5 / size, -0.25 / (size * size * size));
        JetVector x = chord.times(length.inverse(shortest));
        BeamEnd start = new BeamEnd(0, startJoint, carried(state, 0), x);
        BeamEnd end = new BeamEnd(1, endJoint, carried(state, 1), x);

        JetVector y = endJoint.holdsX() && !startJoint.holdsX() ? end.across() : start.across();
        Jet twist = length.zero();
        if (startJoint.holdsX() == endJoint.holdsX()) {
            JetVector other = end.across();
            JetVector square = x.cross(y);
            Jet angle = Jet.angle(square.dot(other), y.dot(other));
            Jet half = angle.times(0.5);
            y = y.times(half.cos()).plus(half.sin(), square);
            twist = startJoint.holdsX() ? angle : twist;
        }
        JetVector z = x.cross(y);
        return new ChordFrame(length, x, y, z, twist, start.slopes(y, z), end.slopes(y, z));
    }

    /** The section's axes at a node, as the node held them before it turned. */
    static Axes installed(ElementState state, int node) {
        return Axes.of(state.committed(), Axes.SIZE * node);
    }

    private static Axes carried(ElementState state, int node) {
        return installed(state, node).turned(state.rotation(node));
    }
}
