package org.tautline.mechanics.beam;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;

/**
 * A beam in one state, in equilibrium between its nodes. Its forces and tangent are the derivatives of
 *
 * <pre>  P (l − Λ) − P² L0 / 2EA + GJ φ² / 2L0 + the energy of each {@link BendingPlane} − the loads' shares · x</pre>
 *
 * where l is the chord's length, φ the twist, Λ = L0 (1 + αΔT), and x the nodes' positions. The mean force P along the
 * chord makes it stationary and is condensed out. The energy depends only on how the nodes and the loads stand to each
 * other, so forces and moments balance exactly.
 *
 * <p>Each thread has one of these as its workspace. It holds a beam only until the thread turns to the next, and
 * further questions about the same beam in the same state are answered without solving it again.
 */
final class BentBeam {
    private static final ThreadLocal<BentBeam> WORKSPACE = ThreadLocal.withInitial(BentBeam::new);

    /** Below this square of an angle, the series in {@link #inSection} reach round-off. */
    private static final double SMALL_SQUARE = 1e-3;

    final ChordFrame frame = new ChordFrame();
    final LoadSeries loads = new LoadSeries();
    final BendingPlane towardsY = new BendingPlane(true, loads);
    final BendingPlane towardsZ = new BendingPlane(false, loads);
    final AxialBalance balance = new AxialBalance();

    /** The derivatives of the energy to the terms of the load series. */
    final MutableVector[] loadGradients = LoadSeries.vectors(SlopeShapes.DEGREE + 1);

    /** The derivative of the energy to the chord, in the frame's axes. */
    final MutableVector chordForce = new MutableVector();

    private final BeamTangent tangent = new BeamTangent(this, frame);
    private final MutableVector scratch = new MutableVector();
    private @Nullable BeamSection section;
    private double unstressed;
    private double length;

    /** The beam that is held, if it may be asked about again; the fields that follow are the rest of its state. */
    private @Nullable Beam solved;

    private MemberLoads solvedLoads = MemberLoads.NONE;
    private Rotation startRotation = Rotation.NONE;
    private Rotation endRotation = Rotation.NONE;
    private final double[] chord = new double[3];
    private double stretch;
    private final double[] memory = new double[ChordFrame.MEMORY];

    private BentBeam() {}

    static BentBeam workspace() {
        return WORKSPACE.get();
    }

    /** One that no other beam will replace. */
    static BentBeam toKeep() {
        return new BentBeam();
    }

    /** Whether the last beam that was solved is this one, in this very state. */
    boolean holds(Beam beam, ElementState state) {
        return solved == beam
                && state.coarse() == state
                && state.loads() == solvedLoads
                && state.rotation(0) == startRotation
                && state.rotation(1) == endRotation
                && state.unstressedLength() == unstressed
                && state.chord(0, 1, 0) == chord[0]
                && state.chord(0, 1, 1) == chord[1]
                && state.chord(0, 1, 2) == chord[2]
                && state.stretch(0, 1, unstressed) == stretch
                && Arrays.equals(state.committed(), memory);
    }

    void solve(Beam beam, BeamSection own, Joint start, Joint end, ElementState state) {
        solved = null;
        section = own;
        unstressed = state.unstressedLength();
        double thermal = own.material().thermalExpansion() * state.loads().temperature();
        length = unstressed * (1 + thermal);
        frame.measure(state, start, end);
        loads.expand(state.loads(), own.material().weight(), unstressed, 1 + thermal, frame);
        balance.clear();
        towardsY.setEnd(0, start.holdsZ(), frame.start.slopeY);
        towardsY.setEnd(1, end.holdsZ(), frame.end.slopeY);
        addPlane(towardsY, own.bendingZ(), own.shearY());
        towardsZ.setEnd(0, start.holdsY(), frame.start.slopeZ);
        towardsZ.setEnd(1, end.holdsY(), frame.end.slopeZ);
        addPlane(towardsZ, own.bendingY(), own.shearZ());
        stretch = state.stretch(0, 1, unstressed);
        balance.settle((stretch - unstressed * thermal) / length, unstressed / (own.axial() * length * length));
        findForces();
        note(beam, state);
    }

    private void note(Beam beam, ElementState state) {
        solvedLoads = state.loads();
        startRotation = state.rotation(0);
        endRotation = state.rotation(1);
        for (int axis = 0; axis < 3; axis++) {
            chord[axis] = state.chord(0, 1, axis);
        }
        System.arraycopy(state.committed(), 0, memory, 0, memory.length);
        solved = state.coarse() == state ? beam : null;
    }

    private void addPlane(BendingPlane plane, double bending, double shear) {
        if (bending > 0) {
            plane.prepare(bending / unstressed, shear * unstressed);
            balance.add(plane);
        } else {
            Arrays.fill(plane.endMoments, 0);
        }
    }

    /** By virtual work. What the ends leave of the loads' moment on the frame is carried by torque and by shear. */
    private void findForces() {
        for (int term = 1; term <= loads.degree; term++) {
            loadGradients[term].set(0, 0, 0);
        }
        for (int plane = 0; plane < balance.count(); plane++) {
            balance.plane(plane).addLoadGradients(loadGradients);
        }
        MutableVector onFrame = scratch;
        onFrame.set(0, 0, 0);
        for (int term = 1; term <= loads.degree; term++) {
            onFrame.addCross(loadGradients[term], loads.terms[term]);
        }
        BeamEnd start = frame.start;
        BeamEnd end = frame.end;
        start.bend(towardsY.endMoments[0], towardsZ.endMoments[0]);
        end.bend(towardsY.endMoments[1], towardsZ.endMoments[1]);
        double torque = torsionalStiffness() * frame.twist;
        double unbalanced = onFrame.x - start.moment.x - end.moment.x;
        start.twist(frame.startShare * unbalanced - torque);
        end.twist((1 - frame.startShare) * unbalanced + torque);
        chordForce.set(
                balance.value() / length,
                (onFrame.z - start.moment.z - end.moment.z) * frame.perLength,
                (start.moment.y + end.moment.y - onFrame.y) * frame.perLength);
    }

    void addTo(ElementResponse response) {
        for (int node = 0; node < 2; node++) {
            globalForce(node).addTo(1, response.forces(), 6 * node, 1);
            scratch.set(moment(node));
            frame.toGlobal(scratch);
            scratch.addTo(1, response.forces(), 6 * node + 3, 1);
        }
        if (balance.buckles()) {
            response.markUnstable();
        }
        if (response.wantsDerivatives()) {
            tangent.addTo(response);
        }
    }

    private MutableVector globalForce(int node) {
        scratch.set(chordForce);
        frame.toGlobal(scratch);
        scratch.scale(node == 0 ? -1 : 1);
        scratch.add(-1, loads.shares[node]);
        return scratch;
    }

    private MutableVector moment(int node) {
        return node == 0 ? frame.start.moment : frame.end.moment;
    }

    /** The force that a node puts on the beam, in the frame's axes. */
    Vector3 localForce(int node) {
        scratch.set(loads.shares[node]);
        frame.toLocal(scratch);
        scratch.scale(-1);
        scratch.add(node == 0 ? -1 : 1, chordForce);
        return scratch.value();
    }

    /** The moment that a node puts on the beam, in the frame's axes. */
    Vector3 localMoment(int node) {
        return moment(node).value();
    }

    Vector3 toLocal(Vector3 global) {
        scratch.set(global.x(), global.y(), global.z());
        frame.toLocal(scratch);
        return scratch.value();
    }

    Vector3 toGlobal(Vector3 local) {
        scratch.set(local.x(), local.y(), local.z());
        frame.toGlobal(scratch);
        return scratch.value();
    }

    BeamSection section() {
        return Objects.requireNonNull(section);
    }

    /** GJ / L0. */
    double torsionalStiffness() {
        return section().torsion() / unstressed;
    }

    double unstressed() {
        return unstressed;
    }

    /** The length at its temperature, with no tension. */
    double length() {
        return length;
    }

    /** The turn of the section at a node against the chord, as the slope that it would give with no shear strain. */
    Vector3 endTurn(int node) {
        return new Vector3(
                0,
                section().bendingZ() > 0 ? towardsY.turnAt(node) : 0,
                section().bendingY() > 0 ? towardsZ.turnAt(node) : 0);
    }

    /** The section forces at a node, in the beam's axes after a further {@code roll}. */
    SectionForces endForces(int node, double roll) {
        int sign = node == 0 ? -1 : 1;
        return inSection(
                node,
                endTurn(node),
                roll,
                localForce(node).times(sign),
                localMoment(node).times(sign));
    }

    /**
     * A force and a moment that are given in the frame's axes, in those of a section. These have been twisted about the
     * chord, and then swung by the section's {@code turn}.
     */
    SectionForces inSection(double at, Vector3 turn, double roll, Vector3 force, Vector3 moment) {
        double square = turn.dot(turn);
        // For the angle t of the swing, sin t / t and (1 − cos t) / t².
        double sine;
        double versine;
        if (square < SMALL_SQUARE) {
            sine = 1 - square * (1.0 / 6 - square * (1.0 / 120 - square * (1.0 / 5040)));
            versine = 0.5 - square * (1.0 / 24 - square * (1.0 / 720 - square * (1.0 / 40320)));
        } else {
            double angle = Math.sqrt(square);
            sine = Math.sin(angle) / angle;
            versine = 2 * Math.pow(Math.sin(angle / 2), 2) / square;
        }
        double cosine = 1 - square * versine;
        double twist = (at - 0.5) * frame.twist + roll;
        double c = Math.cos(twist);
        double s = Math.sin(twist);
        double forceAcross = turn.dot(force);
        double forceShare = sine * force.x() + versine * forceAcross;
        double vy = force.y() - forceShare * turn.y();
        double vz = force.z() - forceShare * turn.z();
        double momentAcross = turn.dot(moment);
        double momentShare = sine * moment.x() + versine * momentAcross;
        double my = moment.y() - momentShare * turn.y();
        double mz = moment.z() - momentShare * turn.z();
        return new SectionForces(
                cosine * force.x() + sine * forceAcross,
                c * vy + s * vz,
                c * vz - s * vy,
                cosine * moment.x() + sine * momentAcross,
                c * my + s * mz,
                c * mz - s * my);
    }

    /** The axes of the section at a place, in global ones. */
    Axes axes(double at, Vector3 turn) {
        Vector3 along = frame.x.value();
        return new Axes(along, frame.y.value())
                .rolled((at - 0.5) * frame.twist)
                .turned(Rotation.about(along.cross(toGlobal(turn))));
    }
}
