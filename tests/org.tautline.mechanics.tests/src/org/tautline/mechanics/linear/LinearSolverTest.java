package org.tautline.mechanics.linear;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

/** The contract of {@link LinearSolver}, with EJML's dense algorithms as the reference. */
class LinearSolverTest {
    /** Entries are near one, so this is far above rounding and far below any true pivot. */
    private static final double FLOOR = 1e-9;
    /** Relative to the largest entry; it allows for the growth of rounding in an indefinite matrix without exchanges. */
    private static final double TOLERANCE = 1e-9;

    private static final double INDEFINITE = -0.83;
    private static final TestSystem LARGE = TestSystem.grid(56, 6);

    private static Stream<DynamicTest> forEachPattern(Consumer<TestSystem> check) {
        Stream<TestSystem> named = Stream.of(
                TestSystem.grid(1, 1),
                TestSystem.grid(9, 3),
                TestSystem.grid(15, 1),
                TestSystem.wheel(150),
                TestSystem.clique(211),
                TestSystem.random("disconnected", 1, 80, 30, 2),
                TestSystem.random("overlapping cliques", 2, 70, 4, 25));
        Stream<TestSystem> random =
                IntStream.range(3, 15).mapToObj(i -> TestSystem.random("random " + i, i, 3 * i, 3 * i, 2 + i % 3));
        return Stream.concat(named, random)
                .map(system -> DynamicTest.dynamicTest(system.name(), () -> check.accept(system)));
    }

    @TestFactory
    Stream<DynamicTest> oneSolverFollowsDefiniteUnsymmetricAndIndefiniteValues() {
        return forEachPattern(system -> {
            SparseMatrix matrix = system.sparse(0, 0);
            LinearSolver solver = LinearSolver.of(matrix);
            for (double[] kind : new double[][] {{0.1, 0}, {0.1, 1}, {INDEFINITE, 0}, {INDEFINITE, 0.2}}) {
                system.refill(matrix, kind[0], kind[1]);
                double[] before = matrix.values().clone();
                assertEquals(0, factor(solver, system, kind[1] == 0).vanished().length);
                assertArrayEquals(before, matrix.values());
                assertSolves(system.dense(kind[0], kind[1]), solver, system);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> negativePivotsCountNegativeEigenvaluesAndGiveNegativeCurvature() {
        return forEachPattern(system -> {
            LinearSolver solver = LinearSolver.of(system.sparse(INDEFINITE, 0));
            DMatrixRMaj dense = system.dense(INDEFINITE, 0);
            int[] negative = factor(solver, system, true).negative();
            assertEquals(eigenvaluesBelow(0, dense), negative.length);
            for (int unknown : negative) {
                DMatrixRMaj mode = new DMatrixRMaj(solver.mode(unknown));
                assertTrue(CommonOps_DDRM.dot(mode, CommonOps_DDRM.mult(dense, mode, null)) < 0);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> vanishedPivotsSpanTheNullSpaceAndActAsSprings() {
        return forEachPattern(system -> {
            LinearSolver solver = LinearSolver.of(system.sparse(0, 0));
            for (boolean symmetric : new boolean[] {true, false}) {
                DMatrixRMaj dense = system.dense(0, 0);
                Pivots pivots = factor(solver, system, symmetric);
                assertEquals(0, pivots.negative().length);
                assertEquals(eigenvaluesBelow(FLOOR, dense), pivots.vanished().length);
                DMatrixRMaj held = dense.copy();
                for (int unknown : pivots.vanished()) {
                    DMatrixRMaj mode = new DMatrixRMaj(solver.mode(unknown));
                    assertEquals(1, mode.get(unknown));
                    assertEquals(0, CommonOps_DDRM.elementMaxAbs(CommonOps_DDRM.mult(dense, mode, null)), TOLERANCE);
                    held.add(unknown, unknown, 1 + unknown);
                }
                assertSolves(held, solver, system);
            }
        });
    }

    @TestFactory
    Stream<DynamicTest> symmetricFactorisationReadsOnlyTheLowerTriangle() {
        return forEachPattern(system -> {
            SparseMatrix matrix = system.sparse(0.1, 0);
            system.fill(0, 0, (row, column, value) -> {
                if (row < column) {
                    matrix.values()[matrix.indexOf(row, column)] = Double.NaN;
                }
            });
            LinearSolver solver = LinearSolver.of(matrix);
            factor(solver, system, true);
            assertSolves(system.dense(0.1, 0), solver, system);
        });
    }

    @Test
    void eachUnknownHasItsOwnFloor() {
        TestSystem system = new TestSystem("diagonal", new int[] {1, 0, 2}, new int[0][]);
        LinearSolver solver = LinearSolver.of(system.sparse(-2, 0));
        Pivots pivots = solver.factor(true, new double[] {1, 2, 0}, new double[] {7, 8, 9});
        assertArrayEquals(new int[] {1}, pivots.vanished());
        assertArrayEquals(new int[] {0, 2}, pivots.negative());
        double[] x = {4, 4, 4};
        solver.solve(x);
        assertArrayEquals(new double[] {-2, 0.5, -2}, x);
    }

    @Test
    void systemWithoutUnknownsIsSolved() {
        TestSystem system = new TestSystem("empty", new int[2], new int[][] {{0, 1}, {}});
        LinearSolver solver = LinearSolver.of(system.sparse(0, 0));
        assertEquals(0, factor(solver, system, true).vanished().length);
        solver.solve(new double[0]);
        solver.solve(new double[20][0]);
        solver.solveTransposed(new double[0]);
        assertEquals(0, solver.factorEntries());
    }

    @Test
    void orderingKeepsTheFillOfAGridNearThatOfNestedDissection() {
        int side = 100;
        // Dissection along the grid lines gives 31/4 n² log₂ n + O(n²) entries; the natural order gives n³.
        double dissection = 7.75 * side * side * Math.log(side) / Math.log(2);
        assertTrue(LinearSolver.of(TestSystem.grid(side, 1).sparse(1, 0)).factorEntries() < dissection / 2);
    }

    @Test
    void resultsAreTheSameOnAnyNumberOfThreads() throws Exception {
        for (double skew : new double[] {0, 1}) {
            SparseMatrix matrix = LARGE.sparse(0.1, skew);
            double[][] alone = solveOnThreads(matrix, skew == 0, 1);
            double[] product = new double[matrix.size()];
            for (int side = 0; side < alone.length; side += 50) {
                matrix.multiply(alone[side], product);
                assertClose(LARGE.vector(side), product);
            }
            assertArrayEquals(alone, solveOnThreads(matrix, skew == 0, 2));
            assertArrayEquals(alone, solveOnThreads(matrix, skew == 0, 7));
        }
    }

    private static double[][] solveOnThreads(SparseMatrix matrix, boolean symmetric, int threads) throws Exception {
        Thread caller = Thread.currentThread();
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        CompletableFuture<Boolean> shared = new CompletableFuture<>();
        // The first worker waits for a second, so that a busy machine cannot leave all the work to one.
        LinearSolver solver = LinearSolver.of(matrix, () -> {
            if (Thread.currentThread() != caller && used.add(Thread.currentThread()) && threads > 1) {
                if (used.size() > 1) {
                    shared.complete(true);
                }
                assertTrue(shared.completeOnTimeout(false, 1, TimeUnit.MINUTES).join(), "No second thread took part.");
            }
        });
        double[][] sides = IntStream.range(0, 151).mapToObj(LARGE::vector).toArray(double[][]::new);
        ForkJoinPool pool = new ForkJoinPool(threads);
        try {
            // Waiting on a task of the pool's own kind could run it on this thread, outside the pool.
            CompletableFuture.runAsync(() -> factor(solver, LARGE, symmetric), pool)
                    .get();
            CompletableFuture.runAsync(() -> solver.solve(sides), pool).get();
        } finally {
            pool.shutdown();
        }
        return sides;
    }

    @Test
    void smallSystemStaysOnTheCallingThread() {
        TestSystem system = TestSystem.grid(32, 3);
        Set<Thread> used = ConcurrentHashMap.newKeySet();
        factor(LinearSolver.of(system.sparse(1, 0), () -> used.add(Thread.currentThread())), system, true);
        assertEquals(Set.of(Thread.currentThread()), used);
    }

    @Test
    void cancelledFactorisationThrowsTheCheckpointsExceptionAndCanBeRepeated() {
        SparseMatrix matrix = LARGE.sparse(0.1, 0);
        AtomicInteger countdown = new AtomicInteger(-1);
        RuntimeException cancelled = new UnsupportedOperationException("cancelled");
        LinearSolver solver = LinearSolver.of(matrix, () -> {
            if (countdown.decrementAndGet() == 0) {
                throw cancelled;
            }
        });
        double[] expected = LARGE.vector(0);
        factor(solver, LARGE, true);
        solver.solve(expected);
        double[] x = LARGE.vector(0);
        for (int calls : new int[] {1, 300, 1500}) {
            countdown.set(calls);
            assertSame(cancelled, assertThrows(RuntimeException.class, () -> factor(solver, LARGE, true)));
            assertThrows(IllegalStateException.class, () -> solver.solve(x));
        }
        factor(solver, LARGE, true);
        solver.solve(x);
        assertArrayEquals(expected, x);
    }

    @Test
    void valueThatIsNotANumberSpoilsOnlyItsOwnFactorisation() {
        TestSystem system = TestSystem.grid(6, 3);
        SparseMatrix matrix = system.sparse(Double.NaN, 0);
        LinearSolver solver = LinearSolver.of(matrix);
        factor(solver, system, true);
        double[] x = system.vector(0);
        solver.solve(x);
        assertFalse(Arrays.stream(x).anyMatch(Double::isFinite));
        system.refill(matrix, 1, 0);
        factor(solver, system, true);
        assertSolves(system.dense(1, 0), solver, system);
    }

    private static Pivots factor(LinearSolver solver, TestSystem system, boolean symmetric) {
        double[] floor = new double[system.size()];
        double[] substitute = new double[floor.length];
        Arrays.fill(floor, FLOOR);
        Arrays.setAll(substitute, unknown -> 1 + unknown);
        return solver.factor(symmetric, floor, substitute);
    }

    private static void assertSolves(DMatrixRMaj dense, LinearSolver solver, TestSystem system) {
        DMatrixRMaj inverse = dense.copy();
        assertTrue(CommonOps_DDRM.invert(inverse));
        for (int count : new int[] {0, 2, 131}) {
            double[][] sides =
                    IntStream.range(0, count).mapToObj(system::vector).toArray(double[][]::new);
            solver.solve(sides);
            for (int side = 0; side < count; side++) {
                assertClose(CommonOps_DDRM.mult(inverse, new DMatrixRMaj(system.vector(side)), null).data, sides[side]);
            }
        }
        double[] x = system.vector(0);
        DMatrixRMaj expected = CommonOps_DDRM.multTransA(inverse, new DMatrixRMaj(x), null);
        solver.solveTransposed(x);
        assertClose(expected.data, x);
    }

    private static void assertClose(double[] expected, double[] actual) {
        assertArrayEquals(expected, actual, TOLERANCE * CommonOps_DDRM.elementMaxAbs(new DMatrixRMaj(expected)));
    }

    private static long eigenvaluesBelow(double bound, DMatrixRMaj symmetric) {
        var eigen = DecompositionFactory_DDRM.eig(symmetric.numRows, false, true);
        assertTrue(eigen.decompose(symmetric.copy()));
        return IntStream.range(0, symmetric.numRows)
                .filter(i -> eigen.getEigenvalue(i).real < bound)
                .count();
    }
}
