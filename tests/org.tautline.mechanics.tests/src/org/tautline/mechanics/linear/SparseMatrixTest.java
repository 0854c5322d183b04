package org.tautline.mechanics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.junit.jupiter.api.Test;

class SparseMatrixTest {
    private final SparseMatrix matrix = SparseMatrix.of(new int[] {2, 0, 1, 1}, new int[][] {{3, 1, 0, 3}, {1, 2}});

    @Test
    void entriesAreStoredByColumnWithRowsAscending() {
        int[][] rowsByColumn = {{0, 1, 3}, {0, 1, 3}, {2}, {0, 1, 3}};
        int index = 0;
        for (int column = 0; column < matrix.size(); column++) {
            for (int row : rowsByColumn[column]) {
                assertEquals(index++, matrix.indexOf(row, column));
            }
        }
        assertEquals(10, matrix.values().length);
    }

    @Test
    void entryOutsideThePatternIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> matrix.indexOf(2, 0));
    }

    @Test
    void impossiblePatternIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> SparseMatrix.of(new int[] {-1}, new int[0][]));
        assertThrows(IllegalArgumentException.class, () -> SparseMatrix.of(new int[] {1}, new int[][] {{1}}));
    }

    @Test
    void productAgreesWithTheDenseOne() {
        TestSystem system = TestSystem.random("random", 1, 30, 30, 3);
        double[] x = system.vector(0);
        double[] product = system.vector(1);
        system.sparse(1, 1).multiply(x, product);
        assertArrayEquals(CommonOps_DDRM.mult(system.dense(1, 1), new DMatrixRMaj(x), null).data, product, 1e-13);
    }
}
