package org.tautline.mechanics.series;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.CholeskyDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/** Dense symmetric positive definite equations, factorised once. There may be none. */
final class PositiveSystem {
    /** A pivot that is a smaller part of its diagonal entry leaves fewer than four digits in the answer. */
    private static final double LEAST_PIVOT = 1e-12;

    private final LinearSolverDense<DMatrixRMaj> solver;

    /** Fails with the message {@code ifSingular} if the equations do not fix their unknowns. */
    PositiveSystem(DMatrixRMaj matrix, String ifSingular) throws SeriesFailure {
        solver = LinearSolverFactory_DDRM.chol(matrix.numRows);
        if (matrix.numRows == 0) {
            return;
        }
        if (!solver.setA(matrix.copy())) {
            throw new SeriesFailure(ifSingular);
        }
        CholeskyDecomposition_F64<DMatrixRMaj> factors = solver.getDecomposition();
        DMatrixRMaj triangle = factors.getT(matrix.createLike());
        for (int row = 0; row < matrix.numRows; row++) {
            if (!(Math.pow(triangle.get(row, row), 2) > LEAST_PIVOT * matrix.get(row, row))) {
                throw new SeriesFailure(ifSingular);
            }
        }
    }

    double[] solve(double[] rightSide) {
        DMatrixRMaj solution = new DMatrixRMaj(rightSide.length, 1);
        if (rightSide.length > 0) {
            solver.solve(new DMatrixRMaj(rightSide), solution);
        }
        return solution.data;
    }
}
