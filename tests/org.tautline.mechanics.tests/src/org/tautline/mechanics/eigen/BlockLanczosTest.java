package org.tautline.mechanics.eigen;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Random;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.RandomMatrices_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The eigensolver against EJML's dense one, and on spectra that are made to hide modes from it. */
class BlockLanczosTest {
    private static final double ANY = Double.POSITIVE_INFINITY;

    /** K = I and a diagonal B, so the eigenvalues are one over its entries. */
    private static class Diagonal implements Pencil {
        private final double[] entries;

        Diagonal(int size, IntToDoubleFunction value) {
            entries = IntStream.range(0, size)
                    .mapToDouble(index -> 1 / value.applyAsDouble(index))
                    .toArray();
        }

        @Override
        public int size() {
            return entries.length;
        }

        @Override
        public double[] times(double[] vector) {
            double[] product = new double[vector.length];
            Arrays.setAll(product, index -> entries[index] * vector[index]);
            return product;
        }

        @Override
        public void solve(double[][] rightSides) {
            // K is the identity.
        }

        @Override
        public int countBelow(double value) {
            return (int)
                    Arrays.stream(entries).filter(entry -> entry * value > 1).count();
        }

        double[] lowest(int count) {
            return Arrays.stream(entries)
                    .filter(entry -> entry > 0)
                    .map(entry -> 1 / entry)
                    .sorted()
                    .limit(count)
                    .toArray();
        }
    }

    private record Dense(DMatrixRMaj flexibility, DMatrixRMaj other, double[] values) implements Pencil {
        @Override
        public int size() {
            return other.numRows;
        }

        @Override
        public double[] times(double[] vector) {
            return product(other, vector);
        }

        @Override
        public void solve(double[][] rightSides) {
            for (double[] side : rightSides) {
                System.arraycopy(product(flexibility, side), 0, side, 0, side.length);
            }
        }

        @Override
        public int countBelow(double value) {
            return (int) Arrays.stream(values).filter(own -> own < value).count();
        }
    }

    private static double[] product(DMatrixRMaj matrix, double[] vector) {
        return CommonOps_DDRM.mult(matrix, DMatrixRMaj.wrap(vector.length, 1, vector), null).data;
    }

    private static void assertLowest(Diagonal pencil, int count) {
        EigenPairs found = BlockLanczos.lowest(pencil, count, ANY, () -> {});
        double[] expected = pencil.lowest(count);
        assertTrue(found.proven() && found.count() >= expected.length);
        for (int pair = 0; pair < expected.length; pair++) {
            assertEquals(expected[pair], found.values()[pair], 3e-5 * expected[pair]);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 40, 120})
    void itAgreesWithTheDenseSolverOnAnIndefinitePencil(int size) {
        Random random = new Random(size);
        DMatrixRMaj flexibility = RandomMatrices_DDRM.symmetricPosDef(size, random);
        DMatrixRMaj other = RandomMatrices_DDRM.symmetric(size, -1, 1.2, random);
        EigenDecomposition_F64<DMatrixRMaj> dense = DecompositionFactory_DDRM.eig(size, false, false);
        assertTrue(dense.decompose(CommonOps_DDRM.mult(flexibility, other, null)));
        double[] values = IntStream.range(0, size)
                .mapToDouble(index -> 1 / dense.getEigenvalue(index).real)
                .filter(value -> value > 0)
                .sorted()
                .toArray();
        Dense pencil = new Dense(flexibility, other, values);
        EigenPairs found = BlockLanczos.lowest(pencil, 8, ANY, () -> {});
        assertTrue(found.proven());
        assertArrayEquals(Arrays.copyOf(values, Math.min(8, values.length)), found.values(), 1e-8);
        for (int pair = 0; pair < found.count(); pair++) {
            double[] image = product(flexibility, pencil.times(found.vectors().get(pair)));
            LongVectors.scale(found.values()[pair], image);
            assertArrayEquals(found.vectors().get(pair), image, 1e-4);
        }
    }

    @Test
    void itFindsMoreCopiesOfAValueThanItsBlockIsWide() {
        assertLowest(new Diagonal(2000, index -> Math.pow(1 + index / 30, 2)), 65);
    }

    @Test
    void itNeedsNotEveryCopyOfTheLastValue() {
        assertLowest(new Diagonal(2000, index -> 1 + index / 1000), 5);
    }

    @Test
    void itTellsATightClusterApartThroughRestarts() {
        assertLowest(new Diagonal(3000, index -> 1 + 2e-4 * index + Math.pow(index / 300.0, 4)), 6);
    }

    @Test
    void aSingularPencilHasFewerValues() {
        Diagonal pencil = new Diagonal(500, index -> index < 4 ? Math.pow(1000, index) : ANY);
        assertEquals(4, BlockLanczos.lowest(pencil, 10, ANY, () -> {}).count());
        assertLowest(pencil, 10);
        assertEquals(2, BlockLanczos.lowest(pencil, 10, 5e4, () -> {}).count());
    }

    @ParameterizedTest
    @ValueSource(ints = {-1, 1})
    void aCountThatDisagreesIsNotPassedOver(int error) {
        Diagonal pencil = new Diagonal(60, index -> 1 + index) {
            @Override
            public int countBelow(double value) {
                return super.countBelow(value) + error;
            }
        };
        assertFalse(BlockLanczos.lowest(pencil, 5, ANY, () -> {}).proven());
    }
}
