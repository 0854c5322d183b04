package org.tautline.mechanics;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/**
 * What an element is asked about: where its nodes are, its unstressed length, its loads and its memory. The solver
 * reuses one state for many members, so an element must not keep it.
 */
public final class ElementState {
    private static final double[] NO_MEMORY = {};

    // Kept apart so that a chord loses no digits to coordinates far from the origin.
    private final double[] drawn;
    private final double[] displacement;
    private final Rotation[] rotations;
    private double unstressedLength;
    private MemberLoads loads = MemberLoads.NONE;
    private double[] committed = NO_MEMORY;
    private double[] trial = NO_MEMORY;
    private boolean firm;
    private boolean sticking;
    private @Nullable ElementState coarse;
    private double[] refinement = NO_MEMORY;

    public ElementState(int nodeCount) {
        drawn = new double[3 * nodeCount];
        displacement = new double[3 * nodeCount];
        rotations = new Rotation[nodeCount];
        Arrays.fill(rotations, Rotation.NONE);
    }

    /** A state with the same values and memory of its own. */
    public ElementState copy() {
        ElementState copy = new ElementState(nodeCount());
        System.arraycopy(drawn, 0, copy.drawn, 0, drawn.length);
        System.arraycopy(displacement, 0, copy.displacement, 0, displacement.length);
        System.arraycopy(rotations, 0, copy.rotations, 0, rotations.length);
        copy.unstressedLength = unstressedLength;
        copy.loads = loads;
        copy.setMemory(committed.clone(), trial.clone());
        copy.firm = firm;
        copy.sticking = sticking;
        copy.coarse = coarse;
        copy.refinement = refinement;
        return copy;
    }

    public int nodeCount() {
        return rotations.length;
    }

    /** Where a node stands now. */
    public Vector3 position(int node) {
        return Vector3.of(drawn, 3 * node).plus(Vector3.of(displacement, 3 * node));
    }

    /** How far a node has moved from where it was drawn. */
    public Vector3 displacement(int node) {
        return Vector3.of(displacement, 3 * node);
    }

    /** One component of the vector from one node to another. */
    public double chord(int from, int to, int axis) {
        return drawn[3 * to + axis]
                - drawn[3 * from + axis]
                + (displacement[3 * to + axis] - displacement[3 * from + axis]);
    }

    /** The vector from one node to another. */
    public Vector3 chord(int from, int to) {
        return new Vector3(chord(from, to, 0), chord(from, to, 1), chord(from, to, 2));
    }

    /** The vector from one node to another, as they were drawn. */
    public Vector3 drawnChord(int from, int to) {
        return Vector3.of(drawn, 3 * to).minus(Vector3.of(drawn, 3 * from));
    }

    /**
     * By how much the distance between two nodes exceeds {@code length}. Its round-off follows the displacements and not
     * the distance, so a very stiff member still feels a small load.
     */
    public double stretch(int from, int to, double length) {
        ElementState rounded = coarse;
        if (rounded != null) {
            Vector3 further = Vector3.of(refinement, 6 * to).minus(Vector3.of(refinement, 6 * from));
            return rounded.stretch(from, to, length)
                    + further.dot(rounded.chord(from, to).unit());
        }
        double before = 0;
        double after = 0;
        double gain = 0;
        for (int axis = 0; axis < 3; axis++) {
            double chord = drawn[3 * to + axis] - drawn[3 * from + axis];
            double change = displacement[3 * to + axis] - displacement[3 * from + axis];
            before += chord * chord;
            after += (chord + change) * (chord + change);
            gain += change * (2 * chord + change);
        }
        double both = Math.sqrt(before) + Math.sqrt(after);
        return Math.sqrt(before) - length + (both == 0 ? 0 : gain / both);
    }

    /** The length of the straight lines through all the nodes in turn. */
    public double pathLength() {
        double length = 0;
        for (int node = 1; node < nodeCount(); node++) {
            length += chord(node - 1, node).length();
        }
        return length;
    }

    /** The length of those lines as they were drawn. */
    public double drawnPathLength() {
        double length = 0;
        for (int node = 1; node < nodeCount(); node++) {
            length += drawnChord(node - 1, node).length();
        }
        return length;
    }

    /** How a node has turned since it was drawn. */
    public Rotation rotation(int node) {
        return rotations[node];
    }

    /** The length with no tension and no temperature change, changes of length included. */
    public double unstressedLength() {
        return unstressedLength;
    }

    public MemberLoads loads() {
        return loads;
    }

    /** The memory as of the last converged step. An element only reads it. */
    public double[] committed() {
        return committed;
    }

    /**
     * The memory that becomes the committed one if this state is accepted. It arrives holding what the element last
     * wrote, which may serve as a first guess but must not change the answer.
     */
    public double[] trial() {
        return trial;
    }

    /**
     * Whether the solver asks for the stiffness with all play taken up, to judge stability by: rollers with friction
     * stick, and a cable that is slack by less than a thousandth of its length counts as just taut. The forces stay
     * the true ones.
     */
    public boolean isFirm() {
        return firm;
    }

    /**
     * Whether the solver asks for the forces with no roller slipping, however great the pull. It balances each step that
     * way first, so that its search for the answer does not itself make a roller slip.
     */
    public boolean isSticking() {
        return sticking;
    }

    /**
     * This state without the last digits of its nodes' movements. One rounding of a displacement can be a great force in
     * a very stiff member, so the solver may hold a state as a coarse one and a small {@link #refinement}. An element
     * gains those digits by measuring its strains in the coarse state, and adding their derivatives times the refinement;
     * {@link #stretch} does so. Everything else in this state holds the rounded sum.
     *
     * @return this very state if there is no refinement
     */
    public ElementState coarse() {
        ElementState rounded = coarse;
        return rounded == null ? this : rounded;
    }

    /** How much further a node has moved (freedoms 0 to 2) or turned (3 to 5) than in the {@link #coarse} state. */
    public double refinement(int node, int freedom) {
        return coarse == null ? 0 : refinement[6 * node + freedom];
    }

    /** Splits the nodes' movements, until a node is next placed, moved or turned. The refinement has six values a node. */
    public void setRefinement(ElementState coarseState, double[] further) {
        coarse = coarseState;
        refinement = further;
    }

    /** Sets where a node was drawn, and how far it has moved: three values from {@code offset} in each array. */
    public void place(int node, double[] drawnAt, double[] movedBy, int offset) {
        coarse = null;
        for (int axis = 0; axis < 3; axis++) {
            drawn[3 * node + axis] = drawnAt[offset + axis];
            displacement[3 * node + axis] = movedBy[offset + axis];
        }
    }

    /** Draws a node at a position. */
    public void place(int node, Vector3 position) {
        coarse = null;
        position.copyTo(drawn, 3 * node);
        Vector3.ZERO.copyTo(displacement, 3 * node);
    }

    /** Moves a node further. */
    public void move(int node, Vector3 by) {
        coarse = null;
        by.addTo(displacement, 3 * node);
    }

    /** Turns a node further, about a global axis. */
    public void turn(int node, Vector3 by) {
        coarse = null;
        rotations[node] = rotations[node].then(Rotation.about(by));
    }

    public void setRotation(int node, Rotation rotation) {
        coarse = null;
        rotations[node] = rotation;
    }

    public void setUnstressedLength(double length) {
        unstressedLength = length;
    }

    public void setLoads(MemberLoads newLoads) {
        loads = newLoads;
    }

    public void setMemory(double[] committedMemory, double[] trialMemory) {
        committed = committedMemory;
        trial = trialMemory;
    }

    public void setSticking(boolean sticks) {
        sticking = sticks;
    }

    public void setFirm(boolean isFirm) {
        firm = isFirm;
    }

    /** Gives the element a fresh memory, installs it in this state, and commits what it wrote. */
    public void install(Element element) {
        int size = element.memorySize(loads);
        committed = size == 0 ? NO_MEMORY : new double[size];
        trial = size == 0 ? NO_MEMORY : new double[size];
        element.install(this);
        commit();
    }

    /** Accepts the trial memory. */
    public void commit() {
        System.arraycopy(trial, 0, committed, 0, trial.length);
    }
}
