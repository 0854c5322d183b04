package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ResultModes;

/** Reads the modes out of a result, and compares them with closed forms. */
final class ModeFigures {
    private ModeFigures() {}

    /** The result of the last analysis of a model in space, which must have found an answer. */
    static AnalysisResult inSpace(String body) throws IOException {
        AnalysisResult result = PlaneModels.last(PlaneModels.solve(PlaneModels.SPACE, body));
        assertNull(result.stop());
        return result;
    }

    static ResultModes modes(AnalysisResult result) {
        return result.part("modes", ResultModes.class).orElseThrow();
    }

    static List<?> cells(AnalysisResult result, String key) {
        return modes(result).columns().stream()
                .filter(column -> column.key().equals(key))
                .findFirst()
                .orElseThrow()
                .cells();
    }

    static double figure(AnalysisResult result, String key, int mode) {
        return (Double) cells(result, key).get(mode);
    }

    /** The result has exactly these modes, each within a share of its value. */
    static void assertModes(AnalysisResult result, double share, double... expected) {
        List<?> found = modes(result).columns().get(0).cells();
        assertEquals(expected.length, found.size(), found.toString());
        for (int mode = 0; mode < expected.length; mode++) {
            assertEquals(expected[mode], (Double) found.get(mode), share * expected[mode], mode + " of " + found);
        }
    }

    /** The root between two places at which a function has opposite signs. */
    static double root(DoubleUnaryOperator function, double from, double to) {
        double low = from;
        double high = to;
        boolean rises = function.applyAsDouble(from) < 0;
        for (int step = 0; step < 60; step++) {
            double middle = (low + high) / 2;
            if (function.applyAsDouble(middle) < 0 == rises) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return low;
    }
}
