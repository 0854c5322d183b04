package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.erection.Standing;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Coupling;

/**
 * The response of a balanced state to traffic on a lane, linearised on its tangent stiffness. One factorisation and three
 * substitutions for each piece of the lane give the influence line of every result. Any number of threads may use it, each
 * with a {@link #search} of its own.
 */
public final class InfluenceSolver {
    /**
     * The members of a lane share about this many intervals between their sections, within the bounds that follow. The cost
     * for a member grows with the square of its number.
     */
    private static final int INTERVALS = 4000;

    private static final int FEWEST_INTERVALS = 20;
    private static final int MOST_INTERVALS = 80;

    /** In radians. */
    private static final double SMALL_TURN = 1e-7;

    private final Equilibrium start;
    private final Standing standing;
    private final Traffic traffic;
    private final Lane lane;
    private final VehicleRuns runs;
    private final UnitResponses responses;

    /**
     * Solves for the unit loads.
     *
     * @throws NoAnswer if the state has no stiffness against them
     * @throws MemberException if an element has no answer
     */
    public InfluenceSolver(Equilibrium start, Traffic traffic, Progress progress) throws NoAnswer {
        this.start = start;
        this.traffic = traffic;
        standing = Standing.of(start);
        lane = new Lane(standing, traffic);
        runs = new VehicleRuns(lane, traffic.axles());
        try {
            responses = new UnitResponses(standing, lane, progress);
        } catch (Refusal refusal) {
            throw new NoAnswer(new Failure(refusal.kind(), refusal.finding(), 0, 0, null));
        }
    }

    public PositionSearch search() {
        return new PositionSearch(lane, runs, traffic);
    }

    /** A displacement of a node, or a component of its rotation vector: freedom 0 to 5. */
    public Effect movement(int node, int freedom) {
        if (freedom < 3) {
            return single(
                    responses.movement(6 * node + freedom),
                    state -> state.displacement(node).get(freedom));
        }
        Vector3 turned = start.rotation(node);
        Rotation rotation = Rotation.about(turned);
        double[][] rows = new double[3][];
        double[] weights = new double[3];
        for (int axis = 0; axis < 3; axis++) {
            rows[axis] = responses.movement(6 * node + 3 + axis);
            weights[axis] = rotation.then(Rotation.about(Vector3.axis(axis).times(SMALL_TURN)))
                            .vector()
                            .minus(rotation.vector())
                            .get(freedom - 3)
                    / SMALL_TURN;
        }
        return new Effect(
                turned.get(freedom - 3),
                rows,
                weights,
                null,
                state -> state.rotation(node).get(freedom - 3));
    }

    /** A component of the reaction at a node: freedom 0 to 5. */
    public Effect reaction(int node, int freedom) {
        return single(
                responses.reaction(6 * node + freedom),
                state -> (freedom < 3 ? state.reactionForce(node) : state.reactionMoment(node)).get(freedom % 3));
    }

    /** A component, 0 to 5, of what a rigid link or a bearing puts on one of its nodes after the first. */
    public Effect jointForce(int member, int node, int freedom) {
        return single(responses.joints.force(standing.dofs().mesh.firstElement(member), node, freedom), state -> {
            MemberResult.Joint joint = (MemberResult.Joint) state.result(member);
            return (freedom < 3 ? joint.forces() : joint.moments())
                    .get(node - 1)
                    .get(freedom % 3);
        });
    }

    /** The slide of a bearing along an axis. */
    public Effect slide(int member, int axis) {
        int[] nodes = standing.dofs().mesh.structure.members().get(member).nodes();
        ToDoubleFunction<Equilibrium> reading =
                state -> ((MemberResult.Joint) state.result(member)).slide().get(axis);
        Vector3 arm = standing.configuration()
                .chord(nodes[0], nodes[1])
                .minus(((MemberResult.Joint) start.result(member)).slide());
        Vector3 swing = Vector3.axis(axis).cross(arm);
        double[][] rows = IntStream.of(
                        6 * nodes[1] + axis, 6 * nodes[0] + axis, 6 * nodes[0] + 3, 6 * nodes[0] + 4, 6 * nodes[0] + 5)
                .mapToObj(responses::movement)
                .toArray(double[][]::new);
        return new Effect(
                reading.applyAsDouble(start),
                rows,
                new double[] {1, -1, swing.x(), swing.y(), swing.z()},
                null,
                reading);
    }

    /** The link or the bearing that a member is. */
    public Coupling coupling(int member) {
        return (Coupling) standing.dofs().law(standing.dofs().mesh.firstElement(member));
    }

    /** Whether the support of a node only pushes in a freedom, 0 to 5. */
    public boolean isOneWay(int node, int freedom) {
        return standing.dofs().restraints.isOneWay(6 * node + freedom);
    }

    private Effect single(double[] row, ToDoubleFunction<Equilibrium> reading) {
        return new Effect(reading.applyAsDouble(start), new double[][] {row}, new double[] {1}, null, reading);
    }

    /**
     * Prepares the sections of a member that is in place.
     *
     * @param further fractions of its length at which there must be one
     */
    public MemberSearch member(int member, PositionSearch search, double... further) {
        Mesh mesh = standing.dofs().mesh;
        int count = mesh.elementCount(member);
        int perMember = Math.max(
                FEWEST_INTERVALS,
                Math.min(MOST_INTERVALS, INTERVALS / traffic.lane().size() / FEWEST_INTERVALS * FEWEST_INTERVALS));
        List<ElementSections> elements = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            int element = mesh.firstElement(member) + index;
            int before = index;
            LaneElement onLane = lane.find(element);
            int intervals = onLane == null ? 1 : Math.max(FEWEST_INTERVALS / 2, (perMember + count - 1) / count);
            double[] places = DoubleStream.concat(
                            IntStream.range(1, intervals).mapToDouble(step -> (double) step / intervals),
                            Arrays.stream(further)
                                    .map(at -> at * count - before)
                                    .filter(at -> at > 0 && at < 1))
                    .toArray();
            elements.add(mesh.ask(member, () -> new ElementSections(standing, responses, element, onLane, places)));
        }
        return new MemberSearch(elements, search);
    }

    /** Whether a member cannot push. */
    public boolean isCable(int member) {
        return !standing.dofs().law(standing.dofs().mesh.firstElement(member)).takesCompression();
    }

    public InfluenceLine line(Effect effect) {
        InfluenceLine line = new InfluenceLine(lane);
        line.set(effect);
        return line;
    }

    /** The axles and the lane load that give an extreme. */
    public List<Action> loads(Worst worst) {
        return TrafficLoads.of(
                standing,
                traffic,
                worst.placement(),
                traffic.laneLoad() > 0 ? line(worst.effect()).stretches(worst.sign()) : List.of());
    }
}
