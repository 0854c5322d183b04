package org.tautline.mechanics.beam;

import java.util.Arrays;

/** The derivatives of a beam's forces within its {@link ChordFrame} to its deformations. The constants number them. */
final class LocalStiffness {
    /** The turns of the two end sections that bend the beam towards the frame's y. */
    static final int SLOPES_Y = 0;

    /** The same towards z. */
    static final int SLOPES_Z = 2;

    /** Three small turns of the frame, which change how the loads stand to it. */
    static final int SPIN = 4;

    /** The distance between the nodes. */
    static final int CHORD = 7;

    /** The unstressed length. */
    static final int LENGTH = 8;

    /** The mean force along the chord, which is condensed out. */
    static final int FORCE = 9;

    private static final int SIZE = 10;

    private final double[] entries = new double[SIZE * SIZE];

    void clear() {
        Arrays.fill(entries, 0);
    }

    void add(int row, int column, double amount) {
        entries[row * SIZE + column] += amount;
    }

    /** Adds to an entry and to its mirror image. */
    void addBoth(int row, int column, double amount) {
        add(row, column, amount);
        add(column, row, amount);
    }

    /** Adds a multiple of a vector to the three entries of a column that belong to the frame's turns. */
    void addToSpin(int column, double factor, MutableVector vector) {
        vector.addTo(factor, entries, SPIN * SIZE + column, SIZE);
    }

    /** Lets a variable follow the others so that its own force stays as it is, and clears its row and column. */
    void condense(int variable) {
        int own = variable * SIZE;
        double inverse = Band.reciprocal(entries[own + variable]);
        for (int first = 0; first < entries.length; first += SIZE) {
            if (first != own) {
                double share = entries[first + variable] * inverse;
                for (int column = 0; column < SIZE; column++) {
                    entries[first + column] -= share * entries[own + column];
                }
                entries[first + variable] = 0;
            }
        }
        Arrays.fill(entries, own, own + SIZE, 0);
    }

    /** The change of one force under the frame's last small movement, with a change of the unstressed length. */
    double change(int row, ChordFrame frame, double longer) {
        int first = row * SIZE;
        return (entries[first + SLOPES_Y] * frame.start.slopeYChange
                        + entries[first + SLOPES_Y + 1] * frame.end.slopeYChange)
                + (entries[first + SLOPES_Z] * frame.start.slopeZChange
                        + entries[first + SLOPES_Z + 1] * frame.end.slopeZChange)
                + (entries[first + SPIN] * frame.spin.x
                        + entries[first + SPIN + 1] * frame.spin.y
                        + entries[first + SPIN + 2] * frame.spin.z)
                + (entries[first + CHORD] * frame.chordChange.x + entries[first + LENGTH] * longer);
    }
}
