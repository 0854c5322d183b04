package org.tautline.sweep.summary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.sweep.study.ScenarioRow;
import org.tautline.sweep.study.SweepInput;

/**
 * How much one input matters to one result.
 *
 * @param share of the result's variance that the input explains by itself, from 0 to 1
 * @param slope the change of the result for each unit of the input; NaN for an input that is not a number
 */
public record InputInfluence(SweepInput input, double share, double slope) {
    /** A joint fit needs this many rows for each input, and {@link #SPARE_ROWS} more. */
    private static final int ROWS_PER_INPUT = 2;

    private static final int SPARE_ROWS = 10;

    /** A slope that lies within this many standard errors of zero may be chance, and is left out. */
    private static final double STANDARD_ERRORS = 3;

    /** Above this many inputs a joint fit takes too long. */
    private static final int MOST_FITTED = 2000;

    /** Whether there are enough rows to tell the distributions' inputs apart. */
    static boolean canSeparate(List<SweepInput> inputs, int rows) {
        long drawn = inputs.stream()
                .filter(input -> input.origin() == SweepInput.Origin.DISTRIBUTION)
                .count();
        return drawn <= 1 || drawn <= MOST_FITTED && rows >= ROWS_PER_INPUT * drawn + SPARE_ROWS;
    }

    /**
     * The influences on a result that varies, greatest first. The inputs from distributions are fitted together, by least
     * squares, which takes out their chance correlations. An axis of the grid is judged by the means at its values, which
     * also shows an optimum between its ends.
     */
    static List<InputInfluence> on(int result, List<SweepInput> inputs, List<ScenarioRow> solved) {
        double[] y =
                centred(solved.stream().mapToDouble(row -> row.value(result)).toArray());
        double total = dot(y, y);
        List<InputInfluence> found = new ArrayList<>();
        List<SweepInput> drawn = new ArrayList<>();
        for (SweepInput input : inputs) {
            if (input.origin() == SweepInput.Origin.DISTRIBUTION) {
                drawn.add(input);
                continue;
            }
            double[] x = input.isNumber() ? values(input, solved) : new double[y.length];
            double slope = dot(x, y) / dot(x, x);
            boolean straight = input.origin() == SweepInput.Origin.TABLE && input.isNumber();
            double explained = straight ? slope * dot(x, y) : betweenLevels(input, solved, y);
            found.add(new InputInfluence(input, Double.isNaN(explained) ? 0 : explained / total, slope));
        }
        if (canSeparate(inputs, solved.size())) {
            double[][] columns =
                    drawn.stream().map(input -> values(input, solved)).toArray(double[][]::new);
            double[] slopes = fit(columns, y);
            double residual = total;
            for (int index = 0; index < slopes.length; index++) {
                residual -= slopes[index] * dot(columns[index], y);
            }
            // What the fit gives, on average, to an input that has no effect.
            double freedom = Math.max(1, y.length - slopes.length - 1);
            double byChance = residual / freedom * y.length / freedom;
            for (int index = 0; index < slopes.length; index++) {
                double explained = slopes[index] * slopes[index] * dot(columns[index], columns[index]);
                if (explained > STANDARD_ERRORS * STANDARD_ERRORS * byChance) {
                    found.add(new InputInfluence(drawn.get(index), Math.min(1, explained / total), slopes[index]));
                }
            }
        }
        found.sort(Comparator.comparingDouble(influence -> -influence.share));
        return found;
    }

    private static double betweenLevels(SweepInput input, List<ScenarioRow> solved, double[] y) {
        Map<String, List<Integer>> levels = IntStream.range(0, y.length)
                .boxed()
                .collect(Collectors.groupingBy(row -> input.text(solved.get(row).scenario())));
        return levels.values().stream()
                .mapToDouble(rows ->
                        Math.pow(rows.stream().mapToDouble(row -> y[row]).sum(), 2) / rows.size())
                .sum();
    }

    /** Solves the normal equations by Gauss's elimination. Where the rows cannot tell two inputs apart, all is NaN. */
    private static double[] fit(double[][] columns, double[] y) {
        int size = columns.length;
        double[][] matrix = new double[size][size];
        double[] slopes = new double[size];
        for (int row = 0; row < size; row++) {
            slopes[row] = dot(columns[row], y);
            for (int column = row; column < size; column++) {
                matrix[row][column] = dot(columns[row], columns[column]);
            }
        }
        for (int pivot = 0; pivot < size; pivot++) {
            if (!(matrix[pivot][pivot] > 1e-9 * dot(columns[pivot], columns[pivot]))) {
                Arrays.fill(slopes, Double.NaN);
                return slopes;
            }
            for (int row = pivot + 1; row < size; row++) {
                double factor = matrix[pivot][row] / matrix[pivot][pivot];
                slopes[row] -= factor * slopes[pivot];
                for (int column = row; column < size; column++) {
                    matrix[row][column] -= factor * matrix[pivot][column];
                }
            }
        }
        for (int row = size - 1; row >= 0; row--) {
            for (int column = row + 1; column < size; column++) {
                slopes[row] -= matrix[row][column] * slopes[column];
            }
            slopes[row] /= matrix[row][row];
        }
        return slopes;
    }

    private static double[] values(SweepInput input, List<ScenarioRow> solved) {
        return centred(
                solved.stream().mapToDouble(row -> input.number(row.scenario())).toArray());
    }

    /** Equal values give exact zeros. */
    private static double[] centred(double[] values) {
        double mean =
                Arrays.stream(values).map(value -> value - values[0]).average().orElse(0);
        return Arrays.stream(values).map(value -> value - values[0] - mean).toArray();
    }

    private static double dot(double[] one, double[] other) {
        double sum = 0;
        for (int index = 0; index < one.length; index++) {
            sum += one[index] * other[index];
        }
        return sum;
    }
}
