package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementResponse;

/**
 * The derivatives of a {@link BentBeam}'s forces, in closed form. For a unit movement of each freedom in turn, the frame
 * gives the changes of the deformations, the {@link LocalStiffness} those of the local forces, and the ends those of the
 * moments. A force that keeps its components in the frame also turns with it.
 */
final class BeamTangent {
    private static final int FREEDOMS = 12;

    private final BentBeam beam;
    private final ChordFrame frame;
    private final LocalStiffness local = new LocalStiffness();

    /** The changes of the force on the second node and of the two moments, at last in global axes. */
    private final MutableVector force = new MutableVector();

    private final MutableVector startMoment;
    private final MutableVector endMoment;
    private final MutableVector scratch = new MutableVector();

    BeamTangent(BentBeam beam, ChordFrame frame) {
        this.beam = beam;
        this.frame = frame;
        startMoment = frame.start.momentChange;
        endMoment = frame.end.momentChange;
    }

    void addTo(ElementResponse response) {
        formLocalStiffness();
        double[] tangent = response.tangent();
        stand();
        for (int group = 0; group < 3; group++) {
            MutableVector moved = group == 0 ? frame.chordChange : group == 1 ? frame.startTurn : frame.endTurn;
            for (int axis = 0; axis < 3; axis++) {
                frame.globalAxis(axis, moved);
                respond(0);
                if (group == 0) {
                    // Moving the first node shortens the chord.
                    addColumn(-1, tangent, axis, FREEDOMS);
                }
                addColumn(1, tangent, axis + (group == 0 ? 6 : group == 1 ? 3 : 9), FREEDOMS);
            }
            stand();
        }
        respond(1);
        addColumn(1, response.lengthDerivative(), 0, 1);
        for (int node = 0; node < 2; node++) {
            beam.loads.shareRates[node].addTo(-1, response.lengthDerivative(), 6 * node, 1);
        }
    }

    private void stand() {
        frame.chordChange.set(0, 0, 0);
        frame.startTurn.set(0, 0, 0);
        frame.endTurn.set(0, 0, 0);
    }

    private void formLocalStiffness() {
        local.clear();
        double axial = beam.section().axial();
        double expansion = beam.length() / beam.unstressed();
        for (int plane = 0; plane < beam.balance.count(); plane++) {
            beam.balance.plane(plane).addStiffness(local, beam.balance.value(), beam.length(), beam.unstressed());
        }
        local.addBoth(LocalStiffness.CHORD, LocalStiffness.FORCE, 1);
        local.add(LocalStiffness.FORCE, LocalStiffness.FORCE, -beam.unstressed() / axial);
        local.add(
                LocalStiffness.FORCE,
                LocalStiffness.LENGTH,
                expansion * (beam.balance.bowing() - 1) - beam.chordForce.x / axial);
        for (int term = 1; term <= beam.loads.degree; term++) {
            // The loads' moment on the frame is h × S, and a turn w of the frame changes S by S × w.
            MutableVector h = beam.loadGradients[term];
            MutableVector s = beam.loads.terms[term];
            local.addToSpin(LocalStiffness.SPIN, h.x, s);
            local.addToSpin(LocalStiffness.SPIN + 1, h.y, s);
            local.addToSpin(LocalStiffness.SPIN + 2, h.z, s);
            for (int axis = LocalStiffness.SPIN; axis < LocalStiffness.SPIN + 3; axis++) {
                local.add(axis, axis, -h.dot(s));
            }
            scratch.setCross(h, beam.loads.termRates[term]);
            local.addToSpin(LocalStiffness.LENGTH, 1, scratch);
        }
        local.condense(LocalStiffness.FORCE);
    }

    /** Finds the changes under the frame's small movement and a change of the unstressed length. */
    private void respond(double longer) {
        frame.move();
        frame.start.changeMoment(
                local.change(LocalStiffness.SLOPES_Y, frame, longer),
                local.change(LocalStiffness.SLOPES_Z, frame, longer));
        frame.end.changeMoment(
                local.change(LocalStiffness.SLOPES_Y + 1, frame, longer),
                local.change(LocalStiffness.SLOPES_Z + 1, frame, longer));
        double torque = beam.torsionalStiffness() * (frame.twistChange - frame.twist * longer / beam.unstressed());
        double unbalanced = local.change(LocalStiffness.SPIN, frame, longer) - startMoment.x - endMoment.x;
        frame.start.changeTorque(frame.startShare * unbalanced - torque);
        frame.end.changeTorque((1 - frame.startShare) * unbalanced + torque);
        double aboutY = local.change(LocalStiffness.SPIN + 1, frame, longer) - startMoment.y - endMoment.y;
        double aboutZ = local.change(LocalStiffness.SPIN + 2, frame, longer) - startMoment.z - endMoment.z;
        force.set(
                local.change(LocalStiffness.CHORD, frame, longer),
                (aboutZ - beam.chordForce.y * frame.chordChange.x) * frame.perLength,
                (-aboutY - beam.chordForce.z * frame.chordChange.x) * frame.perLength);
        turnWithFrame(force, beam.chordForce);
        turnWithFrame(startMoment, frame.start.moment);
        turnWithFrame(endMoment, frame.end.moment);
    }

    private void turnWithFrame(MutableVector change, MutableVector whole) {
        change.addCross(frame.spin, whole);
        frame.toGlobal(change);
    }

    private void addColumn(double sign, double[] values, int column, int stride) {
        force.addTo(-sign, values, column, stride);
        startMoment.addTo(sign, values, column + 3 * stride, stride);
        force.addTo(sign, values, column + 6 * stride, stride);
        endMoment.addTo(sign, values, column + 9 * stride, stride);
    }
}
