package org.tautline.mechanics.linear;

import java.util.Arrays;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;

/** The supernodal multifrontal solver. This class translates between the caller's numbering and the columns of L. */
final class MultifrontalSolver implements LinearSolver {
    /** The most right sides in a batch: enough for vector instructions to pay, and few enough for the cache. */
    private static final int BATCH = 128;
    /** Fewer right sides than this are faster one by one. */
    private static final int SMALLEST_BATCH = 8;
    /** The batches in progress may take one part in this many of the heap. */
    private static final int HEAP_PARTS = 4;

    /** The relative error of an entry after assembly and elimination: a few roundings. */
    private static final double ROUND_OFF = 8 * Math.ulp(1.0);

    /** How often a matrix is factored again without a negative pivot that was round-off. */
    private static final int MOST_REPEATS = 12;

    private static final byte NEGATIVE = 1;
    private static final byte VANISHED = 2;

    private final SparseMatrix matrix;
    private final Runnable checkpoint;
    private final Analysis analysis;
    private final int[] unknowns;
    private final Factorisation symmetricFactorisation;
    private final Factorisation generalFactorisation;
    private final double[] inverses;
    private final double[] permuted;
    private final double[] scratch;
    private @Nullable Factors factors;

    MultifrontalSolver(SparseMatrix matrix, Runnable checkpoint) {
        this.matrix = matrix;
        this.checkpoint = checkpoint;
        analysis = new Analysis(matrix, checkpoint);
        unknowns = analysis.unknowns;
        inverses = new double[unknowns.length];
        permuted = new double[unknowns.length];
        scratch = new double[unknowns.length];
        double[][] lower = new double[analysis.supernodes.length][];
        symmetricFactorisation = factorisation(lower, lower);
        generalFactorisation = factorisation(lower, new double[lower.length][]);
    }

    private Factorisation factorisation(double[][] lower, double[][] upper) {
        Factors storage = new Factors(analysis.supernodes, lower, upper, inverses);
        return new Factorisation(analysis, matrix.values(), storage, checkpoint);
    }

    @Override
    public Pivots factor(boolean symmetric, double[] floor, double[] substitute) {
        matrix.requireSize(floor);
        matrix.requireSize(substitute);
        double[] least = floor;
        for (int tried = 0; ; tried++) {
            Pivots pivots = eliminate(symmetric, least, substitute);
            if (pivots.negative().length == 0 || tried == MOST_REPEATS || !isRoundOff(pivots.negative()[0])) {
                return pivots;
            }
            least = least.clone();
            least[pivots.negative()[0]] = Double.POSITIVE_INFINITY;
        }
    }

    /**
     * Whether a pivot has the sign of its round-off. A pivot is the stiffness along its mode, and after a small pivot
     * that mode moves other unknowns far more than its own, so it inherits the errors of their entries, magnified.
     */
    private boolean isRoundOff(int unknown) {
        double[] mode = mode(unknown);
        double greatest = 0;
        double pivot = 0;
        for (int column = 0; column < unknowns.length; column++) {
            int other = unknowns[column];
            if (other == unknown) {
                pivot = 1 / inverses[column];
            } else if (Math.abs(mode[other]) > 1) {
                double diagonal = matrix.values()[matrix.indexOf(other, other)];
                greatest = Math.max(greatest, mode[other] * mode[other] * Math.abs(diagonal));
            }
        }
        return Math.abs(pivot) <= ROUND_OFF * greatest;
    }

    private Pivots eliminate(boolean symmetric, double[] floor, double[] substitute) {
        factors = null;
        byte[] kinds = new byte[unknowns.length];
        factors = (symmetric ? symmetricFactorisation : generalFactorisation).run((column, pivot) -> {
            boolean vanished = Math.abs(pivot) <= floor[unknowns[column]];
            if (vanished || pivot < 0) {
                kinds[column] = vanished ? VANISHED : NEGATIVE;
            }
            inverses[column] = 1 / (vanished ? substitute[unknowns[column]] : pivot);
            return inverses[column];
        });
        return new Pivots(unknownsOf(kinds, NEGATIVE), unknownsOf(kinds, VANISHED));
    }

    private int[] unknownsOf(byte[] kinds, byte kind) {
        int[] found = new int[kinds.length];
        int count = 0;
        for (int column = 0; column < kinds.length; column++) {
            if (kinds[column] == kind) {
                found[count++] = unknowns[column];
            }
        }
        return Arrays.copyOf(found, count);
    }

    @Override
    public void solve(double[] rightSide) {
        solve(factors(), rightSide);
    }

    @Override
    public void solveTransposed(double[] rightSide) {
        solve(factors().transposed(), rightSide);
    }

    private void solve(Factors with, double[] rightSide) {
        matrix.requireSize(rightSide);
        checkpoint.run();
        for (int column = 0; column < unknowns.length; column++) {
            permuted[column] = rightSide[unknowns[column]];
        }
        with.forward(permuted, scratch);
        substituteBack(with, rightSide);
    }

    private void substituteBack(Factors with, double[] result) {
        with.backward(permuted, scratch);
        for (int column = 0; column < unknowns.length; column++) {
            result[unknowns[column]] = permuted[column];
        }
    }

    @Override
    public void solve(double[][] rightSides) {
        Factors with = factors();
        for (double[] rightSide : rightSides) {
            matrix.requireSize(rightSide);
        }
        int count = rightSides.length;
        if (count < SMALLEST_BATCH) {
            for (double[] rightSide : rightSides) {
                solve(with, rightSide);
            }
            return;
        }
        int threads = Workers.threadsFor((double) count * factorEntries());
        long room = Runtime.getRuntime().maxMemory() / HEAP_PARTS / Double.BYTES / threads / (unknowns.length + 1);
        int widest = (int) Math.max(SMALLEST_BATCH, Math.min(room, BATCH));
        int batches = Math.min(count, threads * ((count - 1) / (widest * threads) + 1));
        Workers.run(threads, batches, batch -> {
            int from = (int) ((long) count * batch / batches);
            int to = (int) ((long) count * (batch + 1) / batches);
            solveBatch(with, Arrays.copyOfRange(rightSides, from, to));
        });
    }

    private void solveBatch(Factors with, double[][] rightSides) {
        double[][] byUnknown = new double[unknowns.length][rightSides.length];
        double[][] byColumn = new double[unknowns.length][];
        for (int i = 0; i < unknowns.length; i++) {
            byColumn[i] = byUnknown[unknowns[i]];
            for (int side = 0; side < rightSides.length; side++) {
                byUnknown[i][side] = rightSides[side][i];
            }
        }
        BatchSubstitution.solve(with, byColumn, rightSides.length, checkpoint);
        for (int i = 0; i < unknowns.length; i++) {
            for (int side = 0; side < rightSides.length; side++) {
                rightSides[side][i] = byUnknown[i][side];
            }
        }
    }

    @Override
    public double[] mode(int unknown) {
        Objects.checkIndex(unknown, unknowns.length);
        for (int column = 0; column < unknowns.length; column++) {
            permuted[column] = unknowns[column] == unknown ? 1 : 0;
        }
        double[] mode = new double[unknowns.length];
        substituteBack(factors(), mode);
        return mode;
    }

    @Override
    public long factorEntries() {
        long entries = 0;
        for (Supernode supernode : analysis.supernodes) {
            entries += supernode.factorEntries();
        }
        return entries;
    }

    private Factors factors() {
        Factors current = factors;
        if (current == null) {
            throw new IllegalStateException("The matrix has not been factored.");
        }
        return current;
    }
}
