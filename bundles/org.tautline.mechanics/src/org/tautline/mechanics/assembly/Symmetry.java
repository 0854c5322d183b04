package org.tautline.mechanics.assembly;

import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.linear.SparseMatrix;

/** Tells whether an assembled tangent is symmetric, which halves the work of factorising it. */
final class Symmetry {
    /** A tangent counts as symmetric if it is so to this share of its diagonal. */
    static final double ASYMMETRY = 1e-11;

    private Symmetry() {}

    /**
     * Compares the entries that each element touches with their mirror images.
     *
     * @param scale the size of each unknown's diagonal entry
     */
    static boolean holds(Assembler assembler, SparsityPattern pattern, double[] scale) {
        DofMap dofs = assembler.dofs;
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            ElementResponse response = assembler.response(slot);
            int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
            int perNode = response.freedomsPerNode();
            int size = response.size();
            for (int row = 1; row < size; row++) {
                for (int column = 0; column < row; column++) {
                    double skew = response.tangent()[row * size + column] - response.tangent()[column * size + row];
                    if (skew == 0 && perNode == 3) {
                        continue;
                    }
                    int one = dofs.unknownOf[6 * nodes[row / perNode] + row % perNode];
                    int other = dofs.unknownOf[6 * nodes[column / perNode] + column % perNode];
                    if (one < 0 || other < 0) {
                        continue;
                    }
                    // The skew parts that beams have among a node's rotations cancel only in the sum.
                    if (row / 3 == column / 3 && row % perNode >= 3) {
                        SparseMatrix matrix = pattern.matrix;
                        skew = matrix.values()[matrix.indexOf(one, other)]
                                - matrix.values()[matrix.indexOf(other, one)];
                    }
                    if (skew * skew > ASYMMETRY * ASYMMETRY * scale[one] * scale[other]) {
                        return false;
                    }
                }
            }
        }
        return true;
    }
}
