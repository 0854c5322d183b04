package org.tautline.mechanics.modes;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Freedom;

/** The member forces that a buckling factor multiplies, and their geometric stiffness. Arrays follow the DOF map. */
final class ReferenceForces {
    /** A force below this share of the greatest is round-off. */
    static final double NEGLIGIBLE = 1e-7;

    private final BalancedState state;
    private final DofMap dofs;
    private final double[][] endForces;
    private final MemberLoads[] loads;

    /** What the supports put on each freedom that is an unknown, six a node. */
    private final double[] reactions;

    private ReferenceForces(BalancedState state, double[][] endForces, MemberLoads[] loads, double[] reactions) {
        this.state = state;
        this.endForces = endForces;
        this.loads = loads;
        this.reactions = reactions;
        dofs = state.dofs();
    }

    /** The forces of the state itself. */
    static ReferenceForces ofState(BalancedState state, Tangent tangent) {
        int[] elements = state.dofs().elements;
        double[][] endForces = new double[elements.length][];
        Arrays.setAll(
                endForces, slot -> tangent.assembler.response(slot).forces().clone());
        MemberLoads[] loads = new MemberLoads[elements.length];
        Arrays.setAll(loads, slot -> state.loading().memberLoads()[elements[slot]]);
        return new ReferenceForces(
                state,
                endForces,
                loads,
                Arrays.stream(tangent.forces().net()).map(net -> -net).toArray());
    }

    /**
     * The forces that further loads add by linear theory, with the stiffness of the state, which must be factorised.
     *
     * @param ramp of the undivided structure
     */
    static ReferenceForces ofLoads(RefinedModel model, Ramp ramp, ElasticStiffness stiffness, Progress progress)
            throws Refusal {
        LinearResponse response = new LinearResponse(model, ramp, stiffness, progress);
        BalancedState state = model.state();
        int[] elements = state.dofs().elements;
        Loading end = model.spread(ramp.to());
        double[][] endForces = new double[elements.length][];
        Arrays.setAll(endForces, response::endForces);
        MemberLoads[] loads = new MemberLoads[elements.length];
        Arrays.setAll(
                loads,
                slot -> end.memberLoads()[elements[slot]].plus(
                        -1, state.loading().memberLoads()[elements[slot]]));
        return new ReferenceForces(state, endForces, loads, response.reactions());
    }

    double endForce(int slot, int own) {
        return endForces[slot][own];
    }

    double reaction(int freedom) {
        return reactions[freedom];
    }

    private int[] nodes(int slot) {
        return dofs.mesh.elements[dofs.elements[slot]].nodes();
    }

    private int perNode(int slot) {
        return endForces[slot].length / nodes(slot).length;
    }

    private Vector3 chord(int slot, int span) {
        return state.configuration().chord(nodes(slot)[span], nodes(slot)[span + 1]);
    }

    /** The force along the chord in the middle of a span, whose share of the element's load goes by its chord. */
    double tension(int slot, int span) {
        Vector3 all = Vector3.ZERO;
        Vector3 before = Vector3.ZERO;
        double length = 0;
        double reached = 0;
        for (int node = 0; node < nodes(slot).length; node++) {
            Vector3 force = Vector3.of(endForces[slot], node * perNode(slot));
            all = all.plus(force);
            before = node <= span ? before.plus(force) : before;
            double own = node + 1 < nodes(slot).length ? chord(slot, node).length() : 0;
            length += own;
            reached += node < span ? own : node == span ? own / 2 : 0;
        }
        return length > 0
                ? all.times(reached / length)
                        .minus(before)
                        .dot(chord(slot, span).unit())
                : 0;
    }

    /** The size of the greater axial force at the ends of a beam. */
    double axialForce(int slot) {
        Vector3 along = chord(slot, 0).unit();
        return Math.max(
                Math.abs(Vector3.of(endForces[slot], 0).dot(along)),
                Math.abs(Vector3.of(endForces[slot], perNode(slot)).dot(along)));
    }

    /** An estimate of the greatest moment in a beam: that at an end, and that of its load on a simple span. */
    double moment(int slot) {
        double[] forces = endForces[slot];
        Vector3 load = Vector3.of(forces, 0).plus(Vector3.of(forces, 6));
        return Math.max(Vector3.of(forces, 3).length(), Vector3.of(forces, 9).length())
                + load.cross(chord(slot, 0)).length() / 8;
    }

    /** The greatest end force of an element, with moments taken over its length. */
    double size(int slot) {
        double greatest = 0;
        double length = dofs.nodeLength[nodes(slot)[0]];
        for (int own = 0; own < endForces[slot].length; own++) {
            greatest = Math.max(greatest, Math.abs(endForces[slot][own]) / (own % perNode(slot) < 3 ? 1 : length));
        }
        return greatest;
    }

    /** The greatest of those. */
    double greatest() {
        return IntStream.range(0, endForces.length)
                .mapToDouble(this::size)
                .max()
                .orElse(0);
    }

    FreedomMatrix geometricStiffness() {
        FreedomMatrix matrix = new FreedomMatrix(dofs.mesh.nodeCount);
        Configuration configuration = state.configuration();
        for (int slot = 0; slot < endForces.length; slot++) {
            int element = dofs.elements[slot];
            if (dofs.law(element) instanceof Flexural beam) {
                Flexural.Shapes shapes = beam.shapes(configuration.stateOf(element, state.loading()));
                matrix.addBlock(nodes(slot), shapes.geometricStiffness(endForces[slot], loads[slot]), configuration);
                continue;
            }
            if (dofs.law(element) instanceof Coupling coupling) {
                matrix.addBlock(nodes(slot), ofCoupling(coupling, slot), configuration);
                continue;
            }
            for (int span = 0; span < nodes(slot).length - 1; span++) {
                Vector3 chord = chord(slot, span);
                if (!chord.isZero()) {
                    int[] ends = Arrays.copyOfRange(nodes(slot), span, span + 2);
                    matrix.addBlock(ends, string(chord.unit(), tension(slot, span) / chord.length()), configuration);
                }
            }
        }
        return matrix;
    }

    /** Whether {@link #skewTimes} can give anything. */
    boolean hasSkewPart() {
        return IntStream.range(0, endForces.length).anyMatch(this::isSlidingBearing);
    }

    private boolean isSlidingBearing(int slot) {
        return dofs.law(dofs.elements[slot]) instanceof Coupling coupling && Asymmetry.slides(coupling);
    }

    /**
     * The forces of a motion, both six a node, in the skew part of the geometric stiffness. A bearing's force gives its
     * first node a moment as it slides, but does not tilt as that node turns.
     */
    double[] skewTimes(double[] motion) {
        double[] product = new double[motion.length];
        IntStream.range(0, endForces.length).filter(this::isSlidingBearing).forEach(slot -> {
            int first = 6 * nodes(slot)[0];
            int second = 6 * nodes(slot)[1];
            Vector3 half = Vector3.of(endForces[slot], 0).times(0.5);
            Vector3 turn = Vector3.of(motion, first + 3);
            Vector3 arm = chord(slot, 0);
            Vector3 slide =
                    Vector3.of(motion, second).minus(Vector3.of(motion, first)).minus(turn.cross(arm));
            Vector3 tilt = half.cross(turn);
            tilt.addTo(product, first);
            tilt.times(-1).addTo(product, second);
            slide.cross(half).plus(arm.cross(tilt)).addTo(product, first + 3);
        });
        return product;
    }

    /** A coupling's tangent is linear in its constraint forces. */
    private double[] ofCoupling(Coupling coupling, int slot) {
        ElementState own = state.configuration().stateOf(dofs.elements[slot], state.loading());
        Coupling.clearForces(own.trial());
        ElementResponse idle = new ElementResponse(own.nodeCount(), true);
        coupling.evaluate(own, idle);
        for (int freedom = 6; freedom < endForces[slot].length; freedom++) {
            own.trial()[Coupling.placeOfForce(freedom / 6, Freedom.values()[freedom % 6])] = -endForces[slot][freedom];
        }
        ElementResponse loaded = new ElementResponse(own.nodeCount(), true);
        coupling.evaluate(own, loaded);
        double[] block = new double[idle.tangent().length];
        Arrays.setAll(block, entry -> {
            int mirror = entry % idle.size() * idle.size() + entry / idle.size();
            return (loaded.tangent()[entry] - idle.tangent()[entry] + loaded.tangent()[mirror] - idle.tangent()[mirror])
                    / 2;
        });
        return block;
    }

    /** The stiffness that a tension gives across a chord. */
    private static double[] string(Vector3 along, double forceDensity) {
        double[] block = new double[36];
        Arrays.setAll(block, entry -> {
            int row = entry / 6;
            int column = entry % 6;
            double across = (row % 3 == column % 3 ? 1 : 0) - along.get(row % 3) * along.get(column % 3);
            return (row / 3 == column / 3 ? forceDensity : -forceDensity) * across;
        });
        return block;
    }
}
