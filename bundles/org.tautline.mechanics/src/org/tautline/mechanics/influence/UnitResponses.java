package org.tautline.mechanics.influence;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.erection.Standing;
import org.tautline.mechanics.linear.Pivots;

/**
 * The movements and reactions under each column of a lane, from one factorisation of the tangent. A row holds one of them
 * for all columns, and so is the control values of its influence line. Turns are small further turns about global axes.
 */
final class UnitResponses {
    /** Columns that are solved for together; it bounds the memory besides the rows. */
    private static final int BATCH = 64;
    /** A freedom with no stiffness carries the unit load if it has to be held with more than this. */
    private static final double HELD = 1e-6;

    final JointResponses joints;

    private final Standing standing;
    private final DofMap dofs;
    private final Tangent tangent;
    private final double[] zero;
    private final double[][] movements;
    private final double[][] reactions;
    /** The elements that end at a support, with their stiffness. */
    private final Map<Integer, ElementResponse> atSupports = new LinkedHashMap<>();

    UnitResponses(Standing standing, Lane lane, Progress progress) throws Refusal {
        this.standing = standing;
        dofs = standing.dofs();
        int count = lane.columns.size();
        zero = new double[count];
        movements = new double[6 * dofs.mesh.nodeCount][];
        reactions = new double[movements.length][];
        Arrays.setAll(
                movements,
                freedom -> (freedom % 6 < 3 ? dofs.unknownOf[freedom] >= 0 : dofs.turns(freedom / 6))
                        ? new double[count]
                        : zero);
        Arrays.setAll(reactions, freedom -> hasReaction(freedom) ? new double[count] : zero);
        for (int element : dofs.elements) {
            if (Arrays.stream(dofs.mesh.elements[element].nodes()).anyMatch(dofs.restraints.supportedNodes::get)) {
                atSupports.put(
                        element, standing.configuration().ask(element, standing.loading(), UnitResponses::stiffness));
            }
        }
        Configuration configuration = standing.configuration().copy();
        tangent = new Tangent(
                new Assembler(dofs, progress), new SparsityPattern(dofs, progress), configuration, standing.loading());
        tangent.moveTo(configuration, standing.loading());
        joints = new JointResponses(tangent, count);
        Pivots pivots = tangent.factor();
        for (int first = 0; first < count; first += BATCH) {
            progress.checkpoint();
            solve(lane.columns.subList(first, Math.min(count, first + BATCH)), first, pivots);
        }
    }

    /** A joint that holds some rotations has turned about the others, so its moment has small parts about those too. */
    private boolean hasReaction(int freedom) {
        int first = freedom - freedom % 3;
        return freedom % 6 < 3 || dofs.mesh.structure.plane()
                ? dofs.restraints.acts(freedom) || dofs.restraints.overGround.get(freedom)
                : IntStream.range(first, first + 3).anyMatch(dofs.restraints::acts);
    }

    private static ElementResponse stiffness(Element law, ElementState state) {
        ElementResponse response = new ElementResponse(state.nodeCount(), law.hasRotations());
        law.evaluate(state, response);
        return response;
    }

    private void solve(List<Lane.Column> columns, int first, Pivots pivots) throws Refusal {
        double[][] steps = columns.stream().map(this::byUnknown).toArray(double[][]::new);
        tangent.solveAll(steps);
        for (int index = 0; index < steps.length; index++) {
            double[] step = dofs.spread(steps[index]);
            if (tangent.holdingForce(pivots, step) > HELD) {
                int[] nodes = Arrays.stream(columns.get(index).nodes())
                        .filter(node -> !dofs.mesh.isInner(node))
                        .toArray();
                throw new Refusal(
                        Failure.Kind.MECHANISM,
                        new Finding(
                                "In the start state the structure has no stiffness against a load on its lane, so it has no influence lines. Start from a state in which its cables are taut.",
                                Arrays.stream(nodes).boxed().toList(),
                                List.of()));
            }
            if (!dofs.constraints.isEmpty()) {
                joints.balance(byUnknown(columns.get(index)), step);
            }
            dofs.restraints.supportedNodes.stream()
                    .forEach(node -> standing.configuration().turnIn(step, node).copyTo(step, 6 * node + 3));
            noteReactions(columns.get(index), step, first + index);
            int column = first + index;
            joints.note(column, step, (freedom, force) -> addReaction(freedom, column, force));
            steps[index] = step;
        }
        for (int freedom = 0; freedom < movements.length; freedom++) {
            double[] row = movements[freedom];
            for (int index = 0; row != zero && index < steps.length; index++) {
                row[first + index] = steps[index][freedom];
            }
        }
    }

    private double[] byUnknown(Lane.Column column) {
        double[] loads = new double[dofs.freedomOf.length];
        for (int own = 0; own < column.loads().length; own++) {
            int unknown = dofs.unknownOf[6 * column.nodes()[own / 6] + own % 6];
            if (unknown >= 0) {
                loads[unknown] += column.loads()[own];
            }
        }
        return loads;
    }

    /** A reaction is what the members take from the node, less the load on it. */
    private void noteReactions(Lane.Column column, double[] step, int index) {
        for (int own = 0; own < column.loads().length; own++) {
            addReaction(6 * column.nodes()[own / 6] + own % 6, index, -column.loads()[own]);
        }
        atSupports.forEach((element, response) -> {
            int[] nodes = dofs.mesh.elements[element].nodes();
            int perNode = response.freedomsPerNode();
            for (int row = 0; row < response.size(); row++) {
                double force = 0;
                for (int own = 0; own < response.size(); own++) {
                    force += response.tangent()[row * response.size() + own]
                            * step[6 * nodes[own / perNode] + own % perNode];
                }
                addReaction(6 * nodes[row / perNode] + row % perNode, index, force);
            }
        });
    }

    private void addReaction(int freedom, int column, double force) {
        if (reactions[freedom] != zero) {
            reactions[freedom][column] += force;
        }
    }

    boolean moves(int freedom) {
        return movements[freedom] != zero;
    }

    double[] movement(int freedom) {
        return movements[freedom];
    }

    double[] reaction(int freedom) {
        return reactions[freedom];
    }
}
