package org.tautline.mechanics.linear;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Gaussian elimination of linear constraints C x = c, of which there are fewer than unknowns. Each constraint makes one
 * unknown, its pivot, depend on the others. One that repeats earlier constraints gets no pivot, and is redundant.
 */
public final class Elimination {
    /**
     * Constraints are taken in passes, those with a strong pivot first, so that it is the weakest of a redundant set that
     * is left over. Below the last share a pivot counts as none.
     */
    private static final double[] PASSES = {0.3, 1e-2, 1e-6};

    /** The preferred unknown is taken while it has this share of the strongest entry. */
    private static final double PREFERRED = 0.1;

    /**
     * One constraint.
     *
     * @param scale the factor that makes its entries comparable with 1, after the scales of the unknowns
     * @param preferred the unknown that it should make dependent, or −1
     */
    public record Equation(SparseRow row, double scale, int preferred) {}

    /** A constraint less the multiples {@code lower} of the earlier steps that clear their pivots from it. */
    private record Step(int equation, int pivot, double pivotValue, SparseRow rest, SparseRow lower) {}

    private final int equationCount;
    private final List<Step> steps = new ArrayList<>();

    /** For each unknown, the step whose pivot it is, or −1. */
    private final int[] stepOf;

    private Elimination(int equationCount, int unknownCount) {
        this.equationCount = equationCount;
        stepOf = new int[unknownCount];
        Arrays.fill(stepOf, -1);
    }

    /**
     * Eliminates some constraints.
     *
     * @param leading how many of them, from the first, are all taken before any of the others
     * @param scales for each unknown, the factor that makes its entries comparable with 1
     */
    public static Elimination of(List<Equation> equations, int leading, double[] scales) {
        Elimination elimination = new Elimination(equations.size(), scales.length);
        elimination.take(equations, IntStream.range(0, leading).toArray(), scales);
        elimination.take(equations, IntStream.range(leading, equations.size()).toArray(), scales);
        return elimination;
    }

    private void take(List<Equation> equations, int[] indices, double[] scales) {
        int left = indices.length;
        for (double least : PASSES) {
            int count = left;
            left = 0;
            for (int at = 0; at < count; at++) {
                Equation equation = equations.get(indices[at]);
                SparseRow[] parts = cleared(equation.row());
                int pivot = pivot(parts[0], equation, scales, least);
                if (pivot < 0) {
                    indices[left++] = indices[at];
                } else {
                    add(indices[at], pivot, parts);
                }
            }
        }
    }

    private static int pivot(SparseRow row, Equation equation, double[] scales, double least) {
        int best = -1;
        double greatest = least / equation.scale();
        for (int at = 0; at < row.columns().length; at++) {
            double size = Math.abs(row.values()[at]) * scales[row.columns()[at]];
            if (size > greatest) {
                greatest = size;
                best = row.columns()[at];
            }
        }
        int preferred = equation.preferred();
        return best >= 0 && preferred >= 0 && Math.abs(row.get(preferred)) * scales[preferred] >= PREFERRED * greatest
                ? preferred
                : best;
    }

    /** A row with no pivot of an earlier step left in it, and the multiples of those steps that were taken from it. */
    private SparseRow[] cleared(SparseRow row) {
        SparseRow rest = row;
        SparseRow lower = SparseRow.EMPTY;
        while (true) {
            int earliest = steps.size();
            for (int column : rest.columns()) {
                earliest = stepOf[column] < 0 ? earliest : Math.min(earliest, stepOf[column]);
            }
            if (earliest == steps.size()) {
                return new SparseRow[] {rest, lower};
            }
            Step step = steps.get(earliest);
            double factor = rest.get(step.pivot) / step.pivotValue;
            rest = rest.without(step.pivot).plus(-factor, step.rest);
            lower = lower.plus(1, SparseRow.of(earliest, factor));
        }
    }

    private void add(int equation, int pivot, SparseRow[] parts) {
        stepOf[pivot] = steps.size();
        steps.add(new Step(equation, pivot, parts[0].get(pivot), parts[0].without(pivot), parts[1]));
    }

    /** Eliminates other rows, which are close to these, in the same order and with the same pivots. */
    public Elimination repeatedOn(List<SparseRow> rows) {
        Elimination other = new Elimination(equationCount, stepOf.length);
        for (Step step : steps) {
            other.add(step.equation, step.pivot, other.cleared(rows.get(step.equation)));
        }
        return other;
    }

    /** Whether each constraint is redundant. */
    public boolean[] redundant() {
        boolean[] redundant = new boolean[equationCount];
        Arrays.fill(redundant, true);
        steps.forEach(step -> redundant[step.equation] = false);
        return redundant;
    }

    public boolean isDependent(int unknown) {
        return stepOf[unknown] >= 0;
    }

    /** Sets the dependent unknowns in {@code x} so that C x = c, but for the redundant constraints. */
    public void complete(double[] x, double[] c) {
        double[] cleared = new double[steps.size()];
        for (int index = 0; index < cleared.length; index++) {
            Step step = steps.get(index);
            cleared[index] = c[step.equation] - step.lower.dot(cleared);
        }
        for (int index = cleared.length - 1; index >= 0; index--) {
            Step step = steps.get(index);
            x[step.pivot] = (cleared[index] - step.rest.dot(x)) / step.pivotValue;
        }
    }

    /**
     * Finds the Lagrange multipliers λ for which f + Cᵀ λ is zero at the dependent unknowns, and overwrites f with that
     * sum. A redundant constraint gets none.
     */
    public double[] balance(double[] f) {
        double[] byStep = new double[steps.size()];
        for (int index = 0; index < byStep.length; index++) {
            Step step = steps.get(index);
            byStep[index] = -f[step.pivot] / step.pivotValue;
            f[step.pivot] = 0;
            step.rest.addTo(f, byStep[index]);
        }
        double[] multipliers = new double[equationCount];
        for (int index = byStep.length - 1; index >= 0; index--) {
            Step step = steps.get(index);
            multipliers[step.equation] = byStep[index];
            step.lower.addTo(byStep, -byStep[index]);
        }
        return multipliers;
    }

    /** Each unknown in terms of the independent ones, where C x = 0. */
    public SparseRow[] transformation() {
        SparseRow[] rows = new SparseRow[stepOf.length];
        Arrays.setAll(rows, unknown -> isDependent(unknown) ? SparseRow.EMPTY : SparseRow.of(unknown, 1));
        for (int index = steps.size() - 1; index >= 0; index--) {
            Step step = steps.get(index);
            for (int at = 0; at < step.rest.columns().length; at++) {
                rows[step.pivot] = rows[step.pivot].plus(
                        -step.rest.values()[at] / step.pivotValue,
                        rows[step.rest.columns()[at]]);
            }
        }
        return rows;
    }
}
