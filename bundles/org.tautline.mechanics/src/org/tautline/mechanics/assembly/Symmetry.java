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
        // The skew parts that beams have among a node's rotations cancel only in the sum. They differ most often.
        for (int node = 0; node < dofs.mesh.nodeCount; node++) {
            for (int axis = 0; axis < 3; axis++) {
                int one = dofs.unknownOf[6 * node + 3 + axis];
                int other = dofs.unknownOf[6 * node + 3 + (axis + 1) % 3];
                SparseMatrix matrix = pattern.matrix;
                if (one >= 0
                        && other >= 0
                        && isSkew(
                                matrix.values()[matrix.indexOf(one, other)]
                                        - matrix.values()[matrix.indexOf(other, one)],
                                scale[one] * scale[other])) {
                    return false;
                }
            }
        }
        double[] scales = new double[0];
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            ElementResponse response = assembler.response(slot);
            scales = scales.length < response.size() ? new double[response.size()] : scales;
            int own = 0;
            for (int node : dofs.mesh.elements[dofs.elements[slot]].nodes()) {
                for (int local = 0; local < response.freedomsPerNode(); local++) {
                    int unknown = dofs.unknownOf[6 * node + local];
                    scales[own++] = unknown < 0 ? Double.POSITIVE_INFINITY : scale[unknown];
                }
            }
            if (isSkew(response.tangent(), response.size(), response.freedomsPerNode(), scales)) {
                return false;
            }
        }
        return true;
    }

    /** Whether an element's tangent is skew, apart from the blocks of each node's rotations. */
    private static boolean isSkew(double[] tangent, int size, int perNode, double[] scales) {
        for (int row = 1; row < size; row++) {
            int end = row % perNode < 3 ? row : row - row % 3;
            for (int column = 0; column < end; column++) {
                if (isSkew(tangent[row * size + column] - tangent[column * size + row], scales[row] * scales[column])) {
                    return true;
                }
            }
        }
        return false;
    }

    private static boolean isSkew(double difference, double squaredScale) {
        return difference * difference > ASYMMETRY * ASYMMETRY * squaredScale;
    }
}
