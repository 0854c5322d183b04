package org.tautline.mechanics.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.BiFunction;
import java.util.function.IntToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** Where the nodes are, and the elements' state variables. A configuration is not changed once a step has accepted it. */
public final class Configuration {
    private static final double[] NO_MEMORY = {};

    /** A refinement up to this, in radians or over a node's shortest member, has a square that is lost in round-off. */
    private static final double SMALL = 1e-8;

    /** The share of a settlement over which the movement of the joints on it is differenced. */
    private static final double SETTLING_PROBE = 1e-4;

    public final Mesh mesh;

    /** Displacements and rotation vectors, six a node. */
    public final double[] movement;

    final Rotation[] rotations;

    /** By element. These arrays are shared between configurations, so they are replaced and never written to. */
    public final double[][] committed;

    public final double[][] trial;

    /** If not null, this configuration is that one moved by the refinement, with more digits than their sum can hold. */
    private @Nullable Configuration coarse;

    private double[] refinement = NO_MEMORY;

    /** By freedom, the movement at which it meets its one-way support. Shared, so replaced and never written to. */
    private double[] seats = NO_MEMORY;

    /** Those under which this configuration, or one that it comes from, was last evaluated. */
    private @Nullable Constraints constraints;

    /** The structure as drawn. */
    public Configuration(Mesh mesh) {
        this.mesh = mesh;
        movement = new double[6 * mesh.nodeCount];
        rotations = new Rotation[mesh.nodeCount];
        Arrays.fill(rotations, Rotation.NONE);
        committed = new double[mesh.elements.length][];
        Arrays.fill(committed, NO_MEMORY);
        trial = committed.clone();
    }

    private Configuration(Configuration other) {
        mesh = other.mesh;
        seats = other.seats;
        constraints = other.constraints;
        movement = other.movement.clone();
        rotations = other.rotations.clone();
        committed = other.committed.clone();
        trial = other.trial.clone();
        for (int element = 0; element < trial.length; element++) {
            trial[element] = copyOf(trial[element]);
        }
    }

    public Configuration copy() {
        Configuration copy = new Configuration(this);
        copy.coarse = coarse;
        copy.refinement = refinement;
        return copy;
    }

    /** A copy without the refinement, whose nodes may be placed anew. */
    public Configuration rounded() {
        return new Configuration(this);
    }

    public boolean isRefined() {
        return coarse != null;
    }

    /** Whether a step of six values a node is small enough for {@link #refined}. */
    public boolean canRefine(double[] step, DofMap dofs) {
        return dofs.greatestMovement(withRefinement(step)) <= SMALL;
    }

    private double[] withRefinement(double[] step) {
        double[] sum = step.clone();
        for (int freedom = 0; freedom < refinement.length; freedom++) {
            sum[freedom] += refinement[freedom];
        }
        return sum;
    }

    /** A copy that is moved by a very small step, none of whose digits are lost to the movement so far. */
    public Configuration refined(double[] step) {
        Configuration base = coarse;
        base = base == null ? this : base;
        double[] sum = withRefinement(step);
        Configuration refined = base.moved(sum, 1);
        System.arraycopy(committed, 0, refined.committed, 0, committed.length);
        refined.coarse = base;
        refined.refinement = sum;
        return refined;
    }

    /** A copy that is moved by {@code factor} times a step of six values a node, and keeps to its constraints. */
    public Configuration moved(double[] step, double factor) {
        Configuration moved = shifted(step, factor);
        Constraints kept = constraints;
        if (kept != null) {
            kept.project(this, step, factor, moved);
        }
        return moved;
    }

    /**
     * A copy whose supports have moved by a share of their settlement, six values a node. The links and bearings on them
     * go along, and what rests on a contact stays on it until the forces lift it off.
     */
    public Configuration settled(double[] settlement, double share) {
        Constraints kept = constraints;
        if (kept == null) {
            return shifted(settlement, share);
        }
        double[] ofNodes = settlement.clone();
        double[] levels = Arrays.copyOf(seats, movement.length);
        kept.seated().stream().forEach(freedom -> {
            levels[freedom] += share * settlement[freedom];
            ofNodes[freedom] = 0;
        });
        Configuration settled = shifted(ofNodes, share);
        settled.seats = levels;
        kept.project(this, ofNodes, 0, settled);
        return settled;
    }

    /** The movement, six values a node, per share of a settlement, with all but the supports and their joints held. */
    public double[] settlingRate(double[] settlement) {
        if (constraints == null || Arrays.stream(settlement).allMatch(value -> value == 0)) {
            return settlement;
        }
        double[] rate = settled(settlement, SETTLING_PROBE).stepFrom(this);
        Arrays.setAll(rate, freedom -> rate[freedom] / SETTLING_PROBE);
        return rate;
    }

    private Configuration shifted(double[] step, double factor) {
        Configuration shifted = rounded();
        for (int node = 0; node < mesh.nodeCount; node++) {
            shifted.shift(node, step, 6 * node, factor);
        }
        return shifted;
    }

    /** Moves a node by a factor times the six values from {@code at}, while the configuration is being made. */
    void shift(int node, double[] step, int at, double factor) {
        for (int axis = 0; axis < 3; axis++) {
            movement[6 * node + axis] += factor * step[at + axis];
        }
        if (step[at + 3] != 0 || step[at + 4] != 0 || step[at + 5] != 0) {
            Vector3 change = Vector3.of(step, at + 3).times(factor);
            rotations[node] = turned(node, change);
            (mesh.turnsFromDrawn(node) ? rotationVector(node).plus(change) : rotations[node].vector())
                    .copyTo(movement, 6 * node + 3);
        }
    }

    /** Makes the configurations that are moved on from this one keep to some constraints. */
    public void keepTo(Constraints kept) {
        constraints = kept.isEmpty() ? null : kept;
    }

    /** The movement at which a freedom meets its one-way support. */
    public double seat(int freedom) {
        return freedom < seats.length ? seats[freedom] : 0;
    }

    /** Sets the seats of some freedoms, while the configuration is being set up. */
    public void setSeats(BitSet freedoms, IntToDoubleFunction level) {
        if (!freedoms.isEmpty()) {
            seats = Arrays.copyOf(seats, movement.length);
            freedoms.stream().forEach(freedom -> seats[freedom] = level.applyAsDouble(freedom));
        }
    }

    /** A node's rotation after a change of its rotational unknowns. */
    public Rotation turned(int node, Vector3 change) {
        return mesh.turnsFromDrawn(node)
                ? Rotation.about(rotationVector(node).plus(change))
                : rotations[node].then(Rotation.about(change));
    }

    public Vector3 rotationVector(int node) {
        return Vector3.of(movement, 6 * node + 3);
    }

    /** The further turn about global axes that a small step of six values a node gives a node. */
    public Vector3 turnIn(double[] step, int node) {
        return turnBy(node, Vector3.of(step, 6 * node + 3));
    }

    /** The same for a small change of the node's rotational unknowns. */
    public Vector3 turnBy(int node, Vector3 change) {
        return RotationChart.turn(chartOrigin(node), change);
    }

    /** The rotation vector at which a node's rotational unknowns are measured. */
    Vector3 chartOrigin(int node) {
        return mesh.turnsFromDrawn(node) ? rotationVector(node) : Vector3.ZERO;
    }

    /** The step, six values a node, that leads here from an earlier configuration. */
    public double[] stepFrom(Configuration earlier) {
        double[] step = new double[movement.length];
        Arrays.setAll(step, freedom -> movement[freedom] - earlier.movement[freedom]);
        for (int node = 0; node < mesh.nodeCount; node++) {
            if (!mesh.turnsFromDrawn(node) && rotations[node] != earlier.rotations[node]) {
                earlier.rotations[node].inverse().then(rotations[node]).vector().copyTo(step, 6 * node + 3);
            }
        }
        return step;
    }

    public Vector3 chord(int from, int to) {
        return new Vector3(chord(from, to, 0), chord(from, to, 1), chord(from, to, 2));
    }

    public double chord(int from, int to, int axis) {
        return between(mesh.drawn, from, to, axis) + between(movement, from, to, axis);
    }

    /** The difference of two nodes' first three values. */
    public static Vector3 between(double[] values, int from, int to) {
        return new Vector3(between(values, from, to, 0), between(values, from, to, 1), between(values, from, to, 2));
    }

    public static double between(double[] values, int from, int to, int axis) {
        return values[6 * to + axis] - values[6 * from + axis];
    }

    public void commit(int element) {
        if (trial[element].length > 0) {
            committed[element] = trial[element].clone();
        }
    }

    /** The state of an element that is put in here, made to a length. This configuration does not change. */
    public ElementState installed(int element, Loading loading, double length) {
        ElementState state = stateOf(element, loading);
        state.setUnstressedLength(length);
        mesh.tell(mesh.elements[element].member(), () -> state.install(mesh.elements[element].law()));
        return state;
    }

    /** Takes a state's state variables as those of an element. */
    public void remember(int element, ElementState state) {
        committed[element] = state.committed();
        trial[element] = state.trial();
    }

    /** Sets a state up for an element, on this configuration's own state variables. */
    void describe(int element, Loading loading, ElementState state) {
        int[] nodes = mesh.elements[element].nodes();
        for (int local = 0; local < nodes.length; local++) {
            state.place(local, mesh.drawn, movement, 6 * nodes[local]);
            state.setRotation(local, rotations[nodes[local]]);
        }
        state.setUnstressedLength(loading.lengths()[element]);
        MemberLoads loads = loading.memberLoads()[element];
        state.setLoads(
                loads.alongChord() == null || state.unstressedLength() == 0
                        ? loads
                        : loads.perUnstressedLength(state.drawnPathLength() / state.unstressedLength()));
        state.setMemory(committed[element], trial[element]);
        Configuration base = coarse;
        if (base != null) {
            ElementState rounded = new ElementState(nodes.length);
            base.describe(element, loading, rounded);
            double[] further = new double[6 * nodes.length];
            for (int local = 0; local < nodes.length; local++) {
                int node = nodes[local];
                Vector3.of(refinement, 6 * node).copyTo(further, 6 * local);
                base.turnIn(refinement, node).copyTo(further, 6 * local + 3);
            }
            state.setRefinement(rounded, further);
        }
    }

    /** A state for an element that can be used without changing this configuration. */
    public ElementState stateOf(int element, Loading loading) {
        ElementState state = new ElementState(mesh.elements[element].nodes().length);
        describe(element, loading, state);
        state.setMemory(committed[element], copyOf(trial[element]));
        return state;
    }

    /** Asks an element's element about this configuration, which does not change. A failure names the member. */
    public <T> T ask(int element, Loading loading, BiFunction<Element, ElementState, T> question) {
        try {
            return question.apply(mesh.elements[element].law(), stateOf(element, loading));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw mesh.blame(mesh.elements[element].member(), thrown);
        }
    }

    /** The weight and loads of each of some elements. */
    public Vector3[] totalLoads(int[] elements, Loading loading) {
        Vector3[] loads = new Vector3[elements.length];
        Batches.run(elements.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                loads[index] = ask(elements[index], loading, Element::totalLoad);
            }
        });
        return loads;
    }

    /** Unlike {@code clone}, this is quick before the optimising compiler has seen it. */
    private static double[] copyOf(double[] memory) {
        return memory.length == 0 ? memory : Arrays.copyOf(memory, memory.length);
    }

    /** Puts a node somewhere else, while the configuration is being set up. */
    public void place(int node, Vector3 displacement, Vector3 rotationVector) {
        displacement.copyTo(movement, 6 * node);
        rotationVector.copyTo(movement, 6 * node + 3);
        rotations[node] = Rotation.about(rotationVector);
    }
}
