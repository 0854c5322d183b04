package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.function.BiFunction;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** Where the nodes are, and what the elements remember. A pose is not changed once a step has accepted it. */
final class Pose {
    private static final double[] NO_MEMORY = {};

    final Mesh mesh;

    /** Displacements and rotation vectors, six a node. */
    final double[] movement;

    final Rotation[] rotations;

    /** By piece. These arrays are shared between poses, so they are replaced and never written to. */
    final double[][] committed;

    final double[][] trial;

    /** The structure as drawn. */
    Pose(Mesh mesh) {
        this.mesh = mesh;
        movement = new double[6 * mesh.nodeCount];
        rotations = new Rotation[mesh.nodeCount];
        Arrays.fill(rotations, Rotation.NONE);
        committed = new double[mesh.pieces.length][];
        Arrays.fill(committed, NO_MEMORY);
        trial = committed.clone();
    }

    private Pose(Pose other) {
        mesh = other.mesh;
        movement = other.movement.clone();
        rotations = other.rotations.clone();
        committed = other.committed.clone();
        trial = other.trial.clone();
        for (int piece = 0; piece < trial.length; piece++) {
            trial[piece] = copyOf(trial[piece]);
        }
    }

    Pose copy() {
        return new Pose(this);
    }

    /** A copy that is moved by {@code factor} times a step of six values a node. */
    Pose moved(double[] step, double factor) {
        Pose moved = copy();
        for (int node = 0; node < mesh.nodeCount; node++) {
            int at = 6 * node;
            for (int axis = 0; axis < 3; axis++) {
                moved.movement[at + axis] += factor * step[at + axis];
            }
            if (step[at + 3] != 0 || step[at + 4] != 0 || step[at + 5] != 0) {
                moved.rotations[node] = turned(node, Vector3.of(step, at + 3).times(factor), moved.movement);
            }
        }
        return moved;
    }

    /** A node's rotation after a change of its rotational unknowns. Its new rotation vector goes to {@code into}. */
    private Rotation turned(int node, Vector3 change, double[] into) {
        Rotation rotation = turned(node, change);
        (mesh.turnsFromDrawn(node) ? rotationVector(node).plus(change) : rotation.vector()).copyTo(into, 6 * node + 3);
        return rotation;
    }

    /** A node's rotation after a change of its rotational unknowns. */
    Rotation turned(int node, Vector3 change) {
        return mesh.turnsFromDrawn(node)
                ? Rotation.about(rotationVector(node).plus(change))
                : rotations[node].then(Rotation.about(change));
    }

    Vector3 rotationVector(int node) {
        return Vector3.of(movement, 6 * node + 3);
    }

    /** The rotation vector at which a node's rotational unknowns are measured. */
    Vector3 chartOrigin(int node) {
        return mesh.turnsFromDrawn(node) ? rotationVector(node) : Vector3.ZERO;
    }

    /** How the displacements and rotation vectors have changed since another pose. */
    double[] movementFrom(Pose earlier) {
        double[] change = new double[movement.length];
        Arrays.setAll(change, freedom -> movement[freedom] - earlier.movement[freedom]);
        return change;
    }

    Vector3 chord(int from, int to) {
        return new Vector3(chord(from, to, 0), chord(from, to, 1), chord(from, to, 2));
    }

    double chord(int from, int to, int axis) {
        return between(mesh.drawn, from, to, axis) + between(movement, from, to, axis);
    }

    /** The difference of two nodes' first three values. */
    static Vector3 between(double[] values, int from, int to) {
        return new Vector3(between(values, from, to, 0), between(values, from, to, 1), between(values, from, to, 2));
    }

    static double between(double[] values, int from, int to, int axis) {
        return values[6 * to + axis] - values[6 * from + axis];
    }

    void commit(int piece) {
        if (trial[piece].length > 0) {
            committed[piece] = trial[piece].clone();
        }
    }

    /** The state of a piece that is put in here, made to a length. This pose does not change. */
    ElementState installed(int piece, Loading loading, double length) {
        ElementState state = stateOf(piece, loading);
        state.setUnstressedLength(length);
        mesh.tell(mesh.pieces[piece].member(), () -> state.install(mesh.pieces[piece].element()));
        return state;
    }

    /** Takes a state's memory as that of a piece. */
    void remember(int piece, ElementState state) {
        committed[piece] = state.committed();
        trial[piece] = state.trial();
    }

    /** Sets a state up for a piece, on this pose's own memory. */
    void describe(int piece, Loading loading, ElementState state) {
        int[] nodes = mesh.pieces[piece].nodes();
        for (int local = 0; local < nodes.length; local++) {
            state.place(local, mesh.drawn, movement, 6 * nodes[local]);
            state.setRotation(local, rotations[nodes[local]]);
        }
        state.setUnstressedLength(loading.lengths()[piece]);
        state.setLoads(loading.memberLoads()[piece]);
        state.setMemory(committed[piece], trial[piece]);
    }

    /** A state for a piece that can be used without changing this pose. */
    ElementState stateOf(int piece, Loading loading) {
        ElementState state = new ElementState(mesh.pieces[piece].nodes().length);
        describe(piece, loading, state);
        state.setMemory(committed[piece], copyOf(trial[piece]));
        return state;
    }

    /** Asks a piece's element about this pose, which does not change. A failure names the member. */
    <T> T ask(int piece, Loading loading, BiFunction<Element, ElementState, T> question) {
        try {
            return question.apply(mesh.pieces[piece].element(), stateOf(piece, loading));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw mesh.blame(mesh.pieces[piece].member(), thrown);
        }
    }

    /** The weight and loads of each of some pieces. */
    Vector3[] totalLoads(int[] pieces, Loading loading) {
        Vector3[] loads = new Vector3[pieces.length];
        Batches.run(pieces.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                loads[index] = ask(pieces[index], loading, Element::totalLoad);
            }
        });
        return loads;
    }

    /** Unlike {@code clone}, this is quick before the optimising compiler has seen it. */
    private static double[] copyOf(double[] memory) {
        return memory.length == 0 ? memory : Arrays.copyOf(memory, memory.length);
    }
}
