package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;

/**
 * The reference for {@link BentBeam}, which differentiates the energy automatically, with {@link Jet}s.
 *
 * <p>A beam in one state, in equilibrium between its nodes. Its forces and tangent are the derivatives of
 *
 * <pre>  P (l − Λ) − P² L0 / 2EA + GJ φ² / 2L0 + the energy of each {@link JetPlane} − the loads' shares · x</pre>
 *
 * where l is the chord's length, φ the twist, Λ = L0 (1 + αΔT), and x the nodes' positions. The mean force P along the
 * chord makes it stationary and is condensed out. The energy depends only on how the nodes and the loads stand to each
 * other, so forces and moments balance exactly.
 */
final class JetBeam {
    private static final int FREEDOMS = 12;

    private final JetFrame frame;
    private final JetLoads loads;
    private final Jet unstressed;
    private final Jet warm;
    private final List<JetPlane> planes = new ArrayList<>();
    private final List<Vector3> directions = new ArrayList<>();

    private final JetAxialBalance balance;
    private final Jet energy;

    JetBeam(BeamSection section, JetFrame frame, ElementState state) {
        this.frame = frame;
        boolean secondOrder = frame.length().isSecondOrder();
        loads = new JetLoads(state.loads(), section.material().weight());
        unstressed = Jet.variable(Jet.LENGTH, state.unstressedLength(), secondOrder);
        double expansion = section.material().thermalExpansion() * state.loads().temperature();
        warm = unstressed.times(1 + expansion);
        Jet perLength = unstressed.inverse(0);
        List<Jet> axial = loads.along(frame.x(), unstressed, warm);
        JetEnd.Slopes start = frame.start();
        JetEnd.Slopes end = frame.end();
        addPlane(
                perLength.times(section.bendingZ()),
                section.shearY(),
                frame.y(),
                axial,
                start.towardsY(),
                end.towardsY());
        addPlane(
                perLength.times(section.bendingY()),
                section.shearZ(),
                frame.z(),
                axial,
                start.towardsZ(),
                end.towardsZ());

        Jet gap = frame.length().times(1);
        gap.add(-1, warm);
        Jet stretch = gap.withValue(state.stretch(0, 1, unstressed.value()) - unstressed.value() * expansion);
        Jet flexibility = unstressed.times(1 / section.axial());
        double length = warm.value();
        balance = new JetAxialBalance(planes, stretch.value() / length, flexibility.value() / (length * length));

        Jet force = Jet.variable(Jet.FORCE, balance.value() / length, secondOrder);
        energy = force.times(stretch);
        energy.add(-0.5, force.times(force), flexibility);
        energy.add(section.torsion() / 2, frame.twist().times(frame.twist()), perLength);
        Jet geometric = force.times(warm);
        for (JetPlane.Shape shape : balance.shapes()) {
            shape.addEnergy(energy, geometric);
        }
    }

    private void addPlane(
            Jet stiffness,
            double shearRigidity,
            JetVector towards,
            List<Jet> axial,
            @Nullable Jet start,
            @Nullable Jet end) {
        if (stiffness.value() > 0) {
            planes.add(new JetPlane(
                    stiffness,
                    unstressed.times(shearRigidity),
                    axial,
                    loads.along(towards, unstressed, warm),
                    start,
                    end));
            directions.add(towards.value());
        }
    }

    /** The force that a node puts on the beam. */
    Vector3 force(int node) {
        return gradient(Jet.CHORD).times(node == 0 ? -1 : 1).minus(loads.share(node, unstressed.value()));
    }

    /** The moment that a node puts on the beam. */
    Vector3 moment(int node) {
        return gradient(Jet.SPINS + 3 * node);
    }

    private Vector3 gradient(int first) {
        return new Vector3(energy.first(first), energy.first(first + 1), energy.first(first + 2));
    }

    void addTo(ElementResponse response) {
        for (int node = 0; node < 2; node++) {
            response.addForce(node, force(node));
            moment(node).addTo(response.forces(), 6 * node + 3);
        }
        if (balance.buckles()) {
            response.markUnstable();
        }
        if (response.wantsDerivatives()) {
            addDerivatives(response.tangent(), response.lengthDerivative());
        }
    }

    private void addDerivatives(double[] tangent, double[] lengthDerivative) {
        for (int row = 0; row < FREEDOMS; row++) {
            for (int column = 0; column < FREEDOMS; column++) {
                double entry = condensed(variable(row), variable(column));
                tangent[row * FREEDOMS + column] += sign(row) * sign(column) * entry;
            }
            lengthDerivative[row] += sign(row) * condensed(variable(row), Jet.LENGTH);
        }
        for (int node = 0; node < 2; node++) {
            loads.sharePerLength(node).times(-1).addTo(lengthDerivative, 6 * node);
            // Turns do not commute, so a moment about fixed axes changes by this much more than the Hessian says.
            Vector3 half = moment(node).times(0.5);
            int first = 6 * node + 3;
            for (int axis = 0; axis < 3; axis++) {
                half.cross(Vector3.axis(axis)).addTo(tangent, (first + axis) * FREEDOMS + first);
            }
        }
    }

    /** A second derivative of the energy, with the axial force following. */
    private double condensed(int one, int other) {
        double throughForce = energy.second(one, Jet.FORCE) * energy.second(other, Jet.FORCE);
        return energy.second(one, other) - throughForce / energy.second(Jet.FORCE, Jet.FORCE);
    }

    private static int variable(int freedom) {
        return freedom % 3 + (freedom % 6 < 3 ? Jet.CHORD : Jet.SPINS + 3 * (freedom / 6));
    }

    /** Moving the first node shortens the chord. */
    private static int sign(int freedom) {
        return freedom < 3 ? -1 : 1;
    }

    /** The unit vector along the chord. */
    Vector3 along() {
        return frame.x().value();
    }

    /** The turn of the section against the chord, as the slope that it would give with no shear strain. */
    Vector3 turn(double at) {
        double[] shapes = JetShapes.unsheared(at);
        Vector3 turn = Vector3.ZERO;
        for (int plane = 0; plane < planes.size(); plane++) {
            turn = turn.plus(
                    directions.get(plane).times(balance.shapes().get(plane).turn(shapes)));
        }
        return turn;
    }

    /** The section forces at a node, in the beam's axes after a further {@code roll}. */
    SectionForces endForces(int node, double roll) {
        int sign = node == 0 ? -1 : 1;
        return inSection(node, roll, force(node).times(sign), moment(node).times(sign));
    }

    /** A force and a moment in the axes of the section at a place, after a further {@code roll}. */
    SectionForces inSection(double at, double roll, Vector3 force, Vector3 moment) {
        Axes axes = axes(at).rolled(roll);
        Vector3 x = axes.x();
        Vector3 y = axes.y();
        Vector3 z = axes.z();
        return new SectionForces(force.dot(x), force.dot(y), force.dot(z), moment.dot(x), moment.dot(y), moment.dot(z));
    }

    /** The axes of the section at a place. */
    Axes axes(double at) {
        return new Axes(along(), frame.y().value())
                .rolled((at - 0.5) * frame.twist().value())
                .turned(Rotation.about(along().cross(turn(at))));
    }
}
