package org.tautline.mechanics.structure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/**
 * A rigid link or a bearing. It joins each of its other nodes to a rigid arm from its first, as a {@link Support} joins a
 * node to the ground, and as the nodes stand when it is put in. It acts along global axes at the other node, and the
 * first node takes the whole moment of that force, so the coupling is in balance however far it slides.
 *
 * <p>What it holds rigidly is a constraint, which the solver keeps exactly. The solver finds the constraints' forces
 * from the balance of the nodes, and hands them over in the trial state variables; the springs follow their own law.
 *
 * @param oneWay the freedoms in which it only pushes the other node, in the positive direction: with its spring if there
 *     is one, and otherwise rigidly
 * @param nodeCount two or more
 */
public record Coupling(Set<Freedom> fixed, Set<Freedom> oneWay, Vector3 springs, Vector3 rotationSprings, int nodeCount)
        implements Element {
    /** The state variables of each node but the first: its place on the arm, and then its six constraint forces. */
    private static final int PER_NODE = RelativeMotion.SIZE + 6;

    /** A rotation vector starts again at half a revolution, so a spring cannot follow it much further than this. */
    private static final double GREATEST_TURN = 3;

    /** A gap below this share of the arm and the displacement is round-off. */
    private static final double CLOSED = 1e-12;

    public Coupling {
        fixed = Set.copyOf(fixed);
        oneWay = Set.copyOf(oneWay);
    }

    /** A link whose nodes move as one rigid body. */
    public static Coupling rigid(int nodeCount) {
        return new Coupling(EnumSet.allOf(Freedom.class), Set.of(), Vector3.ZERO, Vector3.ZERO, nodeCount);
    }

    public boolean isRigid() {
        return fixed.size() == 6;
    }

    public double spring(Freedom freedom) {
        return (freedom.isRotation() ? rotationSprings : springs).get(freedom.ordinal() % 3);
    }

    /** Whether a freedom is held rigidly, but only against closing. */
    public boolean isContact(Freedom freedom) {
        return oneWay.contains(freedom) && !fixed.contains(freedom) && spring(freedom) == 0;
    }

    private boolean acts(Freedom freedom) {
        return fixed.contains(freedom) || oneWay.contains(freedom) || spring(freedom) != 0;
    }

    /** The motion of one of the other nodes, from the committed state variables and the two nodes' places. */
    public static RelativeMotion motion(double[] committed, int node, Vector3 chord, Rotation first, Rotation other) {
        return RelativeMotion.since(committed, (node - 1) * PER_NODE, chord, first, other);
    }

    /** Where the state variables hold the force of the constraint on one freedom of one of the other nodes. */
    public static int placeOfForce(int node, Freedom freedom) {
        return (node - 1) * PER_NODE + RelativeMotion.SIZE + freedom.ordinal();
    }

    /** Sets all the constraint forces in some state variables to zero. */
    public static void clearForces(double[] trial) {
        for (int end = PER_NODE; end <= trial.length; end += PER_NODE) {
            Arrays.fill(trial, end - 6, end, 0);
        }
    }

    @Override
    public boolean hasRotations() {
        return true;
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return (nodeCount - 1) * PER_NODE;
    }

    @Override
    public void install(ElementState state) {
        for (int node = 1; node < nodeCount; node++) {
            RelativeMotion.lock(
                    state.chord(0, node),
                    state.rotation(0),
                    state.rotation(node),
                    state.trial(),
                    (node - 1) * PER_NODE);
        }
    }

    @Override
    public List<Vector3> resistedAxes(ElementState state, int node) {
        List<Vector3> axes = new ArrayList<>();
        for (Freedom freedom : Freedom.values()) {
            Vector3 axis = Vector3.axis(freedom.ordinal() % 3);
            if (!acts(freedom)) {
                continue;
            } else if (freedom.isRotation()) {
                axes.add(axis);
            } else if (node == 0) {
                for (int other = 1; other < nodeCount; other++) {
                    axes.add(state.drawnChord(0, other).cross(axis));
                }
            }
        }
        axes.removeIf(Vector3::isZero);
        return axes;
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        return Vector3.ZERO;
    }

    private static RelativeMotion motion(ElementState state, int node) {
        ElementState coarse = state.coarse();
        RelativeMotion motion =
                motion(state.committed(), node, coarse.chord(0, node), coarse.rotation(0), coarse.rotation(node));
        if (coarse == state) {
            return motion;
        }
        Vector3 firstTurn = refinement(state, 0, 3);
        Vector3 chordChange = refinement(state, node, 0).minus(refinement(state, 0, 0));
        return new RelativeMotion(
                motion.arm(),
                motion.slide().plus(motion.slideChange(chordChange, firstTurn)),
                motion.turn().plus(motion.turnChange(firstTurn, refinement(state, node, 3))));
    }

    private static Vector3 refinement(ElementState state, int node, int first) {
        return new Vector3(
                state.refinement(node, first), state.refinement(node, first + 1), state.refinement(node, first + 2));
    }

    /** The stiffness of each spring; none where a one-way spring has lifted off. */
    private double[] stiffness(RelativeMotion motion) {
        double[] stiffness = new double[6];
        for (Freedom freedom : Freedom.values()) {
            boolean idle = fixed.contains(freedom) || oneWay.contains(freedom) && motion.get(freedom) > 0;
            stiffness[freedom.ordinal()] = idle ? 0 : spring(freedom);
            if (freedom.isRotation()
                    && stiffness[freedom.ordinal()] != 0
                    && Math.abs(motion.get(freedom)) > GREATEST_TURN) {
                throw new ElementFailure("has turned by almost half a revolution, which is too far for its spring");
            }
        }
        return stiffness;
    }

    /** The forces of the constraints and the springs, each of which does work on its own freedom. */
    private static double[] forces(ElementState state, int node, RelativeMotion motion, double[] stiffness) {
        double[] forces = new double[6];
        for (Freedom freedom : Freedom.values()) {
            forces[freedom.ordinal()] =
                    state.trial()[placeOfForce(node, freedom)] - stiffness[freedom.ordinal()] * motion.get(freedom);
        }
        return forces;
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        for (int node = 1; node < nodeCount; node++) {
            RelativeMotion motion = motion(state, node);
            double[] stiffness = stiffness(motion);
            double[] forces = forces(state, node, motion, stiffness);
            Vector3 force = Vector3.of(forces, 0);
            Vector3 moment = motion.moment(Vector3.of(forces, 3));
            Vector3[] ends = ends(force, moment, motion.chord().cross(force));
            for (int part = 0; part < 4; part++) {
                ends[part].addTo(response.forces(), offset(part, node));
            }
            for (int column = 0; column < 12 && response.wantsDerivatives(); column++) {
                Vector3[] change = derivative(motion, stiffness, forces, column);
                for (int row = 0; row < 12; row++) {
                    response.tangent()[
                                    (offset(row / 3, node) + row % 3) * response.size()
                                            + offset(column / 3, node)
                                            + column % 3] +=
                            change[row / 3].get(row % 3);
                }
            }
        }
    }

    /** Where the first node's force and moment, and then the other node's, lie among the element's freedoms. */
    private static int offset(int part, int node) {
        return part < 2 ? 3 * part : 6 * node + 3 * (part - 2);
    }

    /** What the two nodes put on the coupling, in the order of {@link #offset}, if it puts this on the other node. */
    private static Vector3[] ends(Vector3 force, Vector3 moment, Vector3 momentOfForce) {
        return new Vector3[] {force, moment.plus(momentOfForce), force.times(-1), moment.times(-1)};
    }

    /** The change of the {@link #ends} with one of the two nodes' twelve freedoms, at constant constraint forces. */
    private static Vector3[] derivative(RelativeMotion motion, double[] stiffness, double[] forces, int column) {
        double[] step = new double[12];
        step[column] = 1;
        Vector3 chordChange = Vector3.of(step, 6).minus(Vector3.of(step, 0));
        Vector3 turnChange = motion.turnChange(Vector3.of(step, 3), Vector3.of(step, 9));
        Vector3 force = resisting(stiffness, 0, motion.slideChange(chordChange, Vector3.of(step, 3)));
        Vector3 moment = motion.moment(resisting(stiffness, 3, turnChange))
                .plus(motion.momentChange(Vector3.of(forces, 3), turnChange));
        return ends(force, moment, motion.chord().cross(force).plus(chordChange.cross(Vector3.of(forces, 0))));
    }

    private static Vector3 resisting(double[] stiffness, int first, Vector3 change) {
        return new Vector3(
                -stiffness[first] * change.x(), -stiffness[first + 1] * change.y(), -stiffness[first + 2] * change.z());
    }

    @Override
    public MemberResult report(ElementState state) {
        List<Vector3> forces = new ArrayList<>();
        List<Vector3> moments = new ArrayList<>();
        for (int node = 1; node < nodeCount; node++) {
            RelativeMotion motion = motion(state, node);
            double[] own = forces(state, node, motion, stiffness(motion));
            forces.add(Vector3.of(own, 0));
            moments.add(motion.moment(Vector3.of(own, 3)));
        }
        RelativeMotion motion = motion(state, 1);
        double reach = motion.arm().length() + state.displacement(1).length();
        double[] moved = new double[6];
        boolean lifted = false;
        for (Freedom freedom : Freedom.values()) {
            boolean closed = fixed.contains(freedom)
                    || isContact(freedom) && motion.get(freedom) <= CLOSED * (freedom.isRotation() ? 1 : reach);
            moved[freedom.ordinal()] = closed ? 0 : motion.get(freedom);
            lifted |= oneWay.contains(freedom) && moved[freedom.ordinal()] > 0;
        }
        return new MemberResult.Joint(
                state.unstressedLength(), forces, moments, Vector3.of(moved, 0), Vector3.of(moved, 3), lifted);
    }
}
