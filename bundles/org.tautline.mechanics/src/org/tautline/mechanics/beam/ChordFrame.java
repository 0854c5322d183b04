package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementState;

/**
 * The frame that follows a beam, and the beam's deformation within it. Its x runs along the chord, and its y lies
 * halfway in twist between the two ends. If only one end swivels, y follows the other.
 */
final class ChordFrame {
    /** The memory holds the section's axes at each node, and then the turn, so that whole turns are counted. */
    static final int MEMORY = 2 * Axes.SIZE + 1;

    private static final int TURN = MEMORY - 1;

    /** Over the unstressed length, the shortest chord that is still taken to have a direction. */
    private static final double COLLAPSED = 1e-12;

    /** Below this tangent, four terms of its series give an angle to round-off, far quicker than {@code atan2}. */
    private static final double SMALL_TANGENT = 0.01;

    /** The frame's axes, in global ones. */
    final MutableVector x = new MutableVector();

    final MutableVector y = new MutableVector();
    final MutableVector z = new MutableVector();

    final BeamEnd start = new BeamEnd();
    final BeamEnd end = new BeamEnd();

    /** A small movement, in the frame's axes, for {@link #move}: of the second node against the first, and two turns. */
    final MutableVector chordChange = new MutableVector();

    final MutableVector startTurn = new MutableVector();
    final MutableVector endTurn = new MutableVector();

    /** The turn of the frame that this movement causes, and the change of the twist. */
    final MutableVector spin = new MutableVector();

    double twistChange;

    /** One over the distance between the nodes. */
    double perLength;

    /** The part of the turn between the ends that strains the beam: all of it, or none if an end swivels. */
    double twist;

    /** The share with which the frame's y follows the first end, the rest being the second's. */
    double startShare;

    /** Whether neither end swivels. */
    boolean twists;

    /** The turn of the second end against the first, whether the beam or its swivels take it up. */
    private double turn;

    private final MutableVector relative = new MutableVector();

    /** The slopes and the twist take in the last digits of the nodes' movements, which a very stiff beam needs. */
    void measure(ElementState state, Joint startJoint, Joint endJoint) {
        ElementState coarse = state.coarse();
        x.set(coarse.chord(0, 1, 0), coarse.chord(0, 1, 1), coarse.chord(0, 1, 2));
        perLength = 1 / Math.max(Math.sqrt(x.dot(x)), COLLAPSED * coarse.unstressedLength());
        x.scale(perLength);
        start.place(startJoint, coarse, 0, x);
        end.place(endJoint, coarse, 1, x);
        twists = startJoint.holdsX() && endJoint.holdsX();
        startShare = startJoint.holdsX() == endJoint.holdsX() ? 0.5 : startJoint.holdsX() ? 1 : 0;
        y.set(startShare > 0 ? start.across : end.across);
        turn = 0;
        if (startJoint.holdsX() == endJoint.holdsX()) {
            z.setCross(x, y);
            turn = angle(z.dot(end.across), y.dot(end.across), coarse.committed()[TURN]);
            y.scale(Math.cos(turn / 2));
            y.add(Math.sin(turn / 2), z);
        }
        z.setCross(x, y);
        twist = twists ? turn : 0;
        start.measure(this);
        end.measure(this);
        if (coarse != state) {
            refine(state);
        }
    }

    /** The angle within π of {@code near} whose sine and cosine these are. */
    private static double angle(double sine, double cosine, double near) {
        double t = sine / cosine;
        double angle = Math.abs(sine) < SMALL_TANGENT * cosine
                ? t * (1 - t * t * (1.0 / 3 - t * t * (1.0 / 5 - t * t * (1.0 / 7))))
                : Math.atan2(sine, cosine);
        return angle + 2 * Math.PI * Math.rint((near - angle) * (0.5 / Math.PI));
    }

    private void refine(ElementState state) {
        read(state, 1, 0, chordChange);
        read(state, 0, 0, relative);
        chordChange.add(-1, relative);
        read(state, 0, 3, startTurn);
        read(state, 1, 3, endTurn);
        move();
        twist += twistChange;
        start.slopeY += start.slopeYChange;
        start.slopeZ += start.slopeZChange;
        end.slopeY += end.slopeYChange;
        end.slopeZ += end.slopeZChange;
    }

    private void read(ElementState state, int node, int first, MutableVector into) {
        into.set(state.refinement(node, first), state.refinement(node, first + 1), state.refinement(node, first + 2));
        toLocal(into);
    }

    /** Finds the {@link #spin}, and the changes of the twist and of the ends' slopes, for the small movement. */
    void move() {
        double aboutY = -chordChange.z * perLength;
        double aboutZ = chordChange.y * perLength;
        double atStart = startTurn.x + start.twistFrom(startTurn.y - aboutY, startTurn.z - aboutZ);
        double atEnd = endTurn.x + end.twistFrom(endTurn.y - aboutY, endTurn.z - aboutZ);
        spin.set(startShare * atStart + (1 - startShare) * atEnd, aboutY, aboutZ);
        twistChange = twists ? atEnd - atStart : 0;
        relative.set(startTurn.x - spin.x, startTurn.y - aboutY, startTurn.z - aboutZ);
        start.turn(relative);
        relative.set(endTurn.x - spin.x, endTurn.y - aboutY, endTurn.z - aboutZ);
        end.turn(relative);
    }

    /** Changes a vector's components from the global axes to the frame's. */
    void toLocal(MutableVector vector) {
        vector.set(x.dot(vector), y.dot(vector), z.dot(vector));
    }

    /** Changes a vector's components from the frame's axes to the global ones. */
    void toGlobal(MutableVector vector) {
        vector.set(
                x.x * vector.x + y.x * vector.y + z.x * vector.z,
                x.y * vector.x + y.y * vector.y + z.y * vector.z,
                x.z * vector.x + y.z * vector.y + z.z * vector.z);
    }

    /** Sets a vector to a global axis, in the frame's components. */
    void globalAxis(int axis, MutableVector into) {
        switch (axis) {
            case 0 -> into.set(x.x, y.x, z.x);
            case 1 -> into.set(x.y, y.y, z.y);
            default -> into.set(x.z, y.z, z.z);
        }
    }

    void remember(ElementState state) {
        state.trial()[TURN] = turn;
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
