package org.tautline.mechanics.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.linear.Pivots;
import org.tautline.mechanics.linear.SparseMatrix;

/** The tangent stiffness in one configuration: assembled, stiffened on request, factorised and solved. */
public final class Tangent {
    /** The share of a stabilising tension that also ties every node to the ground, for parts that nothing holds. */
    private static final double GROUNDING = 0.01;

    /** The relative error of a position: a few roundings. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** A pivot below this share of its node's stiffness is round-off. A beam in 2,000 elements still stays above it. */
    private static final double VANISHED_PIVOT = 2e-12;

    /**
     * So is one below this share of the geometric stiffness that the node's forces give. A load that is free to spin under
     * its hook has exactly no stiffness only where it is exactly in balance.
     */
    private static final double NEUTRAL = 1e-7;

    public final Assembler assembler;
    public final DofMap dofs;

    private final SparsityPattern pattern;

    /** The greatest diagonal entry of each node, turns measured over its length. Fixed freedoms count too. */
    private final double[] nodeStiffness;

    private final double[] diagonal;
    private final double[] springs;
    private final double[] floor;
    private final double[] substitute;
    private Configuration configuration;
    private Loading loading;
    private NodalForces forces;
    private List<ActiveSet> held = List.of();
    private boolean symmetric;
    private boolean stiffened;
    private @Nullable Pivots pivots;

    /** Nothing is assembled until the tangent is first moved. */
    public Tangent(Assembler assembler, SparsityPattern pattern, Configuration configuration, Loading loading) {
        this(assembler, pattern, configuration, loading, Assembler.Depth.FORCES);
    }

    /** With more than the forces, it begins as if it had been moved to the configuration. */
    public Tangent(
            Assembler assembler,
            SparsityPattern pattern,
            Configuration configuration,
            Loading loading,
            Assembler.Depth depth) {
        this.assembler = assembler;
        this.pattern = pattern;
        this.configuration = configuration;
        this.loading = loading;
        dofs = assembler.dofs;
        nodeStiffness = new double[dofs.mesh.nodeCount];
        diagonal = new double[6 * dofs.mesh.nodeCount];
        springs = new double[diagonal.length];
        floor = new double[dofs.freedomOf.length];
        substitute = new double[floor.length];
        forces = depth == Assembler.Depth.FORCES
                ? assembler.evaluate(configuration, loading, depth)
                : moveTo(configuration, loading, depth);
    }

    /**
     * Evaluates the members in a configuration and takes their stiffness there.
     *
     * @throws MemberException if a member has no answer; the tangent must then be moved again before it is used
     */
    public NodalForces moveTo(Configuration newConfiguration, Loading newLoading, Assembler.Depth depth) {
        configuration = newConfiguration;
        loading = newLoading;
        forces = assembler.evaluate(configuration, loading, depth);
        held = forces.constraints().sets;
        assemble();
        return forces;
    }

    public NodalForces moveTo(Configuration newConfiguration, Loading newLoading) {
        return moveTo(newConfiguration, newLoading, Assembler.Depth.TANGENT);
    }

    /** Takes other contacts as bearing, until the tangent is next moved. */
    void hold(List<ActiveSet> sets) {
        if (sets != held && !sets.isEmpty()) {
            held = sets;
            assemble();
        }
    }

    /** The forces by unknown that a movement, six values a node, takes in the matrix that was factorised last. */
    public double[] times(double[] movement) {
        double[] product = new double[floor.length];
        pattern.matrix.multiply(
                Arrays.stream(dofs.freedomOf)
                        .mapToDouble(freedom -> movement[freedom])
                        .toArray(),
                product);
        return product;
    }

    /** Gives the elements' responses the forces of this configuration again, if a forecast has left others in them. */
    public void restoreResponses() {
        if (!assembler.isLatest(forces)) {
            forces = assembler.evaluate(configuration.copy(), loading, Assembler.Depth.FORCES);
        }
    }

    public Configuration configuration() {
        return configuration;
    }

    public Loading loading() {
        return loading;
    }

    public NodalForces forces() {
        return forces;
    }

    /** The true tangent, with nothing added. */
    public SparseMatrix matrix() {
        if (stiffened) {
            assemble();
        }
        return pattern.matrix;
    }

    public boolean isSymmetric() {
        return symmetric;
    }

    public double nodeStiffness(int node) {
        return nodeStiffness[node];
    }

    /** A bound on the entries in a freedom's row, on the scale of {@link #nodeStiffness}. */
    public double rowStiffness(int freedom) {
        return Math.sqrt(diagonal[freedom] * nodeStiffness[freedom / 6]) / dofs.lever(freedom);
    }

    /** The round-off in the position of a node. */
    public double positionError(int node) {
        return ROUND_OFF
                * (dofs.nodeLength[node]
                        + Vector3.of(configuration.movement, 6 * node).length());
    }

    /** The force that this round-off can cause in the element at a place in the DOF map's list. */
    public double forceError(int slot) {
        double error = 0;
        for (int node : dofs.mesh.elements[dofs.elements[slot]].nodes()) {
            error += positionError(node);
        }
        return error * assembler.greatestStiffness(slot);
    }

    /** The force with which such an element pushes along its first chord; zero for a cable. */
    public double compression(int slot) {
        Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
        Vector3 along =
                configuration.chord(element.nodes()[0], element.nodes()[1]).unit();
        return element.law().takesCompression() && dofs.mesh.hasChord(element, 0)
                ? assembler.response(slot).force(0).dot(along)
                : 0;
    }

    private void assemble() {
        pattern.matrix.clear();
        pivots = null;
        stiffened = false;
        symmetric = true;
        Arrays.fill(diagonal, 0);
        dofs.restraints.supportedNodes.stream().forEach(node -> {
            for (int freedom = 6 * node; freedom < 6 * node + 6; freedom++) {
                springs[freedom] = dofs.restraints.springStiffness(freedom, configuration);
                diagonal[freedom] = springs[freedom];
            }
        });
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            ElementResponse response = assembler.response(slot);
            pattern.add(slot, response, 1);
            int own = 0;
            for (int node : dofs.mesh.elements[dofs.elements[slot]].nodes()) {
                for (int local = 0; local < response.freedomsPerNode(); local++, own++) {
                    diagonal[6 * node + local] += Math.abs(response.tangent()[own * (response.size() + 1)]);
                }
            }
        }
        ConstraintForces.share(held, diagonal, dofs);
        measure();
        dofs.restraints.supportedNodes.stream().forEach(node -> {
            for (int freedom = 6 * node; freedom < 6 * node + 6; freedom++) {
                pattern.add(freedom, freedom, springs[freedom]);
            }
        });
        if (!dofs.mesh.structure.plane()) {
            addTurningMoments();
        }
        dofs.idleAxes.forEach((node, axes) -> pin(node, axes, nodeStiffness[node] > 0 ? nodeStiffness[node] : 1));
        Dashpots dampers = assembler.dashpots();
        if (dampers != null) {
            for (int freedom : dofs.freedomOf) {
                pattern.add(freedom, freedom, dampers.stiffness(freedom, dofs));
            }
        }
        symmetric = held.isEmpty()
                ? Symmetry.holds(assembler, pattern, substitute)
                : pattern.constrain(held).isSymmetric(substitute, Symmetry.ASYMMETRY);
    }

    private void measure() {
        Arrays.fill(nodeStiffness, 0);
        double arm = Math.min(dofs.size, dofs.mesh.extent);
        double[] scale = new double[2 * nodeStiffness.length];
        for (int freedom = 0; freedom < diagonal.length; freedom++) {
            double lever = dofs.lever(freedom);
            nodeStiffness[freedom / 6] = Math.max(nodeStiffness[freedom / 6], diagonal[freedom] / (lever * lever));
            // A stiff spring along one axis brings no round-off to the others.
            scale[freedom / 3] = Math.max(scale[freedom / 3], diagonal[freedom] - springs[freedom]);
        }
        for (int unknown = 0; unknown < floor.length; unknown++) {
            int freedom = dofs.freedomOf[unknown];
            double own = Math.max(scale[freedom / 3], diagonal[freedom]);
            // A free turn swings stiff members on long arms, and inherits their round-off.
            double swing = freedom % 6 < 3 ? 0 : ROUND_OFF * scale[freedom / 3 - 1] * arm * arm;
            double lever = dofs.lever(freedom);
            double geometric =
                    forces.meeting()[freedom / 6] * lever * lever / Math.max(arm, dofs.nodeLength[freedom / 6]);
            floor[unknown] = Math.max(Math.max(VANISHED_PIVOT * own, swing), NEUTRAL * geometric);
            substitute[unknown] = own > 0 ? own : 1;
        }
    }

    /** The work of a moment on a node's rotational unknowns changes as the node turns. */
    private void addTurningMoments() {
        for (int node = 0; node < dofs.mesh.nodeCount; node++) {
            if (!dofs.turns(node)) {
                continue;
            }
            Vector3 moment = Vector3.of(forces.net(), 6 * node + 3);
            for (int column = 0; column < 3 && !moment.isZero(); column++) {
                Vector3 change = RotationChart.workDerivative(configuration.chartOrigin(node), moment, column);
                for (int row = 0; row < 3; row++) {
                    pattern.add(6 * node + 3 + row, 6 * node + 3 + column, -change.get(row));
                }
            }
        }
    }

    /** Keeps a node from spinning between its hinges. Nothing else depends on that spin. */
    private void pin(int node, List<Vector3> axes, double scale) {
        double stiffness = scale * dofs.nodeLength[node] * dofs.nodeLength[node];
        for (Vector3 axis : axes) {
            Vector3 now = dofs.idleAxisNow(node, axis, configuration);
            for (int entry = 0; entry < 9; entry++) {
                int row = entry / 3;
                int column = entry % 3;
                pattern.add(6 * node + 3 + row, 6 * node + 3 + column, stiffness * now.get(row) * now.get(column));
            }
        }
    }

    /** Factorises the true tangent, unless that is done. A freedom with no stiffness left is held. */
    public Pivots factor() {
        if (stiffened) {
            assemble();
        }
        Pivots known = pivots;
        if (known == null) {
            known = pattern.solver().factor(symmetric, floor, substitute);
            pivots = known;
        }
        return known;
    }

    /** Factorises the tangent with more stiffness, which {@code extra} adds. The forces stay the true ones. */
    public Pivots factorWith(Consumer<SparsityPattern> extra) {
        if (stiffened) {
            assemble();
        }
        stiffened = true;
        extra.accept(pattern);
        return pattern.solver().factor(symmetric, floor, substitute);
    }

    /** Factorises the symmetric part of the tangent, with a symmetric matrix that {@code extra} adds. */
    public Pivots factorSymmetricPart(Consumer<SparsityPattern> extra) {
        if (stiffened) {
            assemble();
        }
        stiffened = true;
        if (!symmetric) {
            pattern.matrix.symmetrise();
        }
        extra.accept(pattern);
        return pattern.solver().factor(true, floor, substitute);
    }

    /** Factorises the tangent without the elements at some places in the DOF map's list. */
    public Pivots factorWithout(int[] slots) {
        return factorWith(
                matrix -> Arrays.stream(slots).forEach(slot -> matrix.add(slot, assembler.response(slot), -1)));
    }

    /**
     * How many freedoms would have no stiffness if all members and springs were equally stiff. That is the number of true
     * mechanisms in an unstressed structure, however much its members differ.
     */
    public int countMechanisms() {
        pattern.matrix.clear();
        stiffened = true;
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            double stiffness = assembler.greatestStiffness(slot);
            pattern.add(slot, assembler.response(slot), stiffness > 0 ? 1 / stiffness : 0);
        }
        double[] unit = new double[floor.length];
        Arrays.setAll(unit, unknown -> Math.pow(dofs.lever(dofs.freedomOf[unknown]), 2));
        for (int freedom : dofs.freedomOf) {
            pattern.add(freedom, freedom, dofs.restraints.acts(freedom) ? unit[dofs.unknownOf[freedom]] : 0);
        }
        dofs.idleAxes.forEach((node, axes) -> pin(node, axes, 1));
        double[] least =
                Arrays.stream(unit).map(value -> VANISHED_PIVOT * value).toArray();
        Pivots found = pattern.solver().factor(true, least, unit);
        return found.vanished().length + found.negative().length;
    }

    /** Factorises the tangent as if every member had this much more tension. */
    public Pivots factorStabilised(double tension) {
        return factorWith(matrix -> {
            for (int element : dofs.elements) {
                int[] nodes = dofs.mesh.elements[element].nodes();
                for (int span = 0; span < nodes.length - 1; span++) {
                    matrix.link(
                            nodes[span],
                            nodes[span + 1],
                            tension / dofs.spanLength(element, span, configuration, loading));
                }
            }
            double ground = GROUNDING * tension / (dofs.size * dofs.mesh.nodeCount);
            for (int freedom : dofs.freedomOf) {
                matrix.add(freedom, freedom, freedom % 6 < 3 ? ground : GROUNDING * tension * dofs.lever(freedom));
            }
        });
    }

    /** The movement, six a node, that forces by unknown cause in the matrix that was factorised last. */
    public double[] solve(double[] load) {
        double[] movement = load.clone();
        pattern.solver().solve(movement);
        return dofs.spread(movement);
    }

    /** Turns many loads into movements in place, both by unknown. */
    public void solveAll(double[][] loads) {
        pattern.solver().solve(loads);
    }

    /** The greatest force that holds a freedom with no stiffness in a movement from {@link #solve}. */
    public double holdingForce(Pivots found, double[] movement) {
        double greatest = 0;
        for (int unknown : found.vanished()) {
            int freedom = dofs.freedomOf[unknown];
            greatest = Math.max(greatest, Math.abs(substitute[unknown] * movement[freedom]) / dofs.lever(freedom));
        }
        return greatest;
    }

    /** The motion, six a node, that belongs to a negative or vanished pivot of the last factorisation. */
    public double[] mode(int unknown) {
        return dofs.spread(pattern.solver().mode(unknown));
    }
}
