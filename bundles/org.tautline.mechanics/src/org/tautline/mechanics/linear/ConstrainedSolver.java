package org.tautline.mechanics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Solves A x = b where constraints make some unknowns depend on others. With x = T y for the independent unknowns y, it
 * factorises Sᵀ A T. Sᵀ carries forces to the independent unknowns; S is T where the constraints' forces do no work.
 *
 * <p>The unknowns that constraints tie together form a group, whose independent ones share one dense block of the reduced
 * matrix. So the choice of the dependent unknowns may change from one factorisation to the next, and constraints may
 * come and go, with one ordering. Pivots and modes are given in the caller's numbering.
 */
public final class ConstrainedSolver implements LinearSolver {
    /**
     * The unknowns that some constraints tie together.
     *
     * @param unknowns in ascending order
     * @param independent the most of them that are ever independent
     */
    public record Group(int[] unknowns, int independent) {}

    private final SparseMatrix whole;
    private final List<Group> groups;
    private final SparseMatrix reduced;
    private final LinearSolver solver;

    /** The row of each stored entry of the whole matrix, and where each column's entries start. */
    private final int[] rowOf;

    private final int[] columnStart;

    /** The place of each entry in the reduced matrix, or −1 if it belongs to an unknown of a group. */
    private final int[] placeOf;

    /** The reduced unknown of each independent one, and the reverse; −1 where there is none. */
    private final int[] reducedOf;

    private final int[] unknownOf;
    private final int[] groupStart;

    /** The rows of T and of S. */
    private final SparseRow[] moves;

    private final SparseRow[] carries;
    private SparseRow[] factorised;
    private boolean workless = true;

    /**
     * Orders the reduced matrix.
     *
     * @param blockOf the block of each unknown, as {@code whole} was made
     * @param cliques those with which it was made
     */
    public ConstrainedSolver(
            SparseMatrix whole, int[] blockOf, int blocks, int[][] cliques, List<Group> groups, Runnable checkpoint) {
        this.whole = whole;
        this.groups = groups;
        reducedOf = new int[whole.size()];
        int[] sizes = new int[blocks + groups.size()];
        int[] groupOfBlock = IntStream.range(0, blocks).toArray();
        for (int index = 0; index < groups.size(); index++) {
            sizes[blocks + index] = groups.get(index).independent();
            for (int unknown : groups.get(index).unknowns()) {
                reducedOf[unknown] = -1;
                groupOfBlock[blockOf[unknown]] = blocks + index;
            }
        }
        unknownOf = new int[whole.size()];
        moves = new SparseRow[whole.size()];
        int next = 0;
        for (int unknown = 0; unknown < reducedOf.length; unknown++) {
            moves[unknown] = reducedOf[unknown] < 0 ? SparseRow.EMPTY : SparseRow.of(next, 1);
            if (reducedOf[unknown] == 0) {
                sizes[blockOf[unknown]]++;
                unknownOf[next] = unknown;
                reducedOf[unknown] = next++;
            }
        }
        carries = moves.clone();
        factorised = carries;
        groupStart = new int[groups.size()];
        for (int index = 0; index < groupStart.length; index++) {
            groupStart[index] = next;
            next += groups.get(index).independent();
        }
        reduced = SparseMatrix.of(sizes, widened(cliques, groupOfBlock));
        solver = LinearSolver.of(reduced, checkpoint);
        rowOf = new int[whole.values().length];
        placeOf = new int[rowOf.length];
        columnStart = new int[whole.size() + 1];
        placeEntries();
    }

    /** The cliques, and every block by itself, with the groups that their blocks have unknowns in. */
    private static int[][] widened(int[][] cliques, int[] groupOfBlock) {
        List<int[]> all = new ArrayList<>(Arrays.asList(cliques));
        IntStream.range(0, groupOfBlock.length)
                .filter(block -> groupOfBlock[block] != block)
                .forEach(block -> all.add(new int[] {block}));
        return all.stream()
                .map(clique -> Arrays.stream(clique)
                        .flatMap(block -> IntStream.of(block, groupOfBlock[block]))
                        .distinct()
                        .toArray())
                .toArray(int[][]::new);
    }

    private void placeEntries() {
        int entry = 0;
        for (int column = 0; column < whole.size(); column++) {
            for (int row : whole.rowsOf(column)) {
                rowOf[entry] = row;
                placeOf[entry++] = reducedOf[row] < 0 || reducedOf[column] < 0
                        ? -1
                        : reduced.indexOf(reducedOf[row], reducedOf[column]);
            }
            columnStart[column + 1] = entry;
        }
    }

    /**
     * Takes the constraints of every group, for the factorisations that follow.
     *
     * @param motions the constraints on each group's unknowns, numbered within the group
     * @param forces the directions of their forces, with the same pivots; the same object where they do no work
     */
    public void constrain(List<Elimination> motions, List<Elimination> forces) {
        workless = true;
        for (int index = 0; index < groups.size(); index++) {
            int[] unknowns = groups.get(index).unknowns();
            Elimination motion = motions.get(index);
            int next = groupStart[index];
            Arrays.fill(unknownOf, next, next + groups.get(index).independent(), -1);
            for (int own = 0; own < unknowns.length; own++) {
                reducedOf[unknowns[own]] = motion.isDependent(own) ? -1 : next;
                if (!motion.isDependent(own)) {
                    unknownOf[next++] = unknowns[own];
                }
            }
            SparseRow[] moving = motion.transformation();
            boolean same = forces.get(index) == motion;
            SparseRow[] carrying = same ? moving : forces.get(index).transformation();
            workless &= same;
            for (int own = 0; own < unknowns.length; own++) {
                moves[unknowns[own]] = moving[own].renumbered(column -> reducedOf[unknowns[column]]);
                carries[unknowns[own]] = carrying[own].renumbered(column -> reducedOf[unknowns[column]]);
            }
        }
    }

    private void reduce(SparseRow[] left) {
        reduced.clear();
        double[] from = whole.values();
        double[] to = reduced.values();
        for (int column = 0; column < whole.size(); column++) {
            for (int entry = columnStart[column]; entry < columnStart[column + 1]; entry++) {
                if (placeOf[entry] >= 0) {
                    to[placeOf[entry]] += from[entry];
                } else if (from[entry] != 0) {
                    spread(from[entry], left[rowOf[entry]], moves[column]);
                }
            }
        }
        for (int spare = 0; spare < reduced.size(); spare++) {
            if (unknownOf[spare] < 0) {
                to[reduced.indexOf(spare, spare)] = 1;
            }
        }
    }

    private void spread(double value, SparseRow rows, SparseRow columns) {
        for (int column = 0; column < columns.columns().length && rows.columns().length > 0; column++) {
            // The rows lie in one block, so they follow each other in the column.
            int first = reduced.indexOf(rows.columns()[0], columns.columns()[column]) - rows.columns()[0];
            for (int row = 0; row < rows.columns().length; row++) {
                reduced.values()[first + rows.columns()[row]] += rows.values()[row] * value * columns.values()[column];
            }
        }
    }

    /** Whether the reduced matrix is symmetric to a share of {@code scale}, the size of each unknown's diagonal entry. */
    public boolean isSymmetric(double[] scale, double share) {
        if (!workless) {
            return false;
        }
        reduce(moves);
        double[] scales = gathered(scale, 1);
        double[] values = reduced.values();
        int entry = 0;
        for (int column = 0; column < reduced.size(); column++) {
            for (int row : reduced.rowsOf(column)) {
                double skew = row < column ? values[entry] - values[reduced.indexOf(column, row)] : 0;
                if (skew * skew > share * share * scales[row] * scales[column]) {
                    return false;
                }
                entry++;
            }
        }
        return true;
    }

    private double[] gathered(double[] byUnknown, double spare) {
        double[] values = new double[reduced.size()];
        Arrays.setAll(values, own -> unknownOf[own] < 0 ? spare : byUnknown[unknownOf[own]]);
        return values;
    }

    @Override
    public Pivots factor(boolean symmetric, double[] floor, double[] substitute) {
        factorised = symmetric ? moves : carries;
        reduce(factorised);
        Pivots pivots = solver.factor(symmetric, gathered(floor, 0), gathered(substitute, 1));
        return new Pivots(named(pivots.negative()), named(pivots.vanished()));
    }

    private int[] named(int[] reducedUnknowns) {
        return Arrays.stream(reducedUnknowns).map(own -> unknownOf[own]).toArray();
    }

    private double[] carried(double[] rightSide, SparseRow[] rows) {
        whole.requireSize(rightSide);
        double[] values = new double[reduced.size()];
        for (int unknown = 0; unknown < rightSide.length; unknown++) {
            rows[unknown].addTo(values, rightSide[unknown]);
        }
        return values;
    }

    private static void expand(double[] values, SparseRow[] rows, double[] into) {
        Arrays.setAll(into, unknown -> rows[unknown].dot(values));
    }

    @Override
    public void solve(double[] rightSide) {
        double[] values = carried(rightSide, factorised);
        solver.solve(values);
        expand(values, moves, rightSide);
    }

    @Override
    public void solve(double[][] rightSides) {
        double[][] values =
                Arrays.stream(rightSides).map(side -> carried(side, factorised)).toArray(double[][]::new);
        solver.solve(values);
        for (int index = 0; index < values.length; index++) {
            expand(values[index], moves, rightSides[index]);
        }
    }

    @Override
    public void solveTransposed(double[] rightSide) {
        double[] values = carried(rightSide, moves);
        solver.solveTransposed(values);
        expand(values, factorised, rightSide);
    }

    @Override
    public double[] mode(int unknown) {
        double[] mode = new double[whole.size()];
        expand(solver.mode(reducedOf[unknown]), moves, mode);
        return mode;
    }

    @Override
    public long factorEntries() {
        return solver.factorEntries();
    }
}
