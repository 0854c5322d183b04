package org.tautline.mechanics.eigen;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Objects;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;

/** The eigenvalues of a small symmetric matrix, falling, with their orthonormal vectors. */
public record SymmetricEigen(double[] values, double[][] vectors) {
    /** Entry (i, j) of the matrix, asked for j ≤ i. */
    @FunctionalInterface
    public interface Entries {
        double at(int row, int column);
    }

    public static SymmetricEigen of(int size, Entries entries) {
        DMatrixRMaj matrix = new DMatrixRMaj(size, size);
        double scale = 0;
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                double entry = entries.at(row, column);
                matrix.set(row, column, entry);
                matrix.set(column, row, entry);
                scale = Math.max(scale, Math.abs(entry));
            }
        }
        if (size == 0) {
            return new SymmetricEigen(new double[0], new double[0][]);
        }
        double unit = scale > 0 ? scale : 1;
        Arrays.setAll(matrix.data, entry -> matrix.data[entry] / unit);
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(size, true, true);
        if (!found.decompose(matrix)) {
            throw new ArithmeticException(
                    "The eigenvalues of a symmetric matrix of order " + size + " did not converge");
        }
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingDouble(index -> -found.getEigenvalue(index).real))
                .mapToInt(Integer::intValue)
                .toArray();
        return new SymmetricEigen(
                Arrays.stream(order)
                        .mapToDouble(index -> unit * found.getEigenvalue(index).real)
                        .toArray(),
                Arrays.stream(order)
                        .mapToObj(index -> Objects.requireNonNull(found.getEigenVector(index)).data)
                        .toArray(double[][]::new));
    }
}
