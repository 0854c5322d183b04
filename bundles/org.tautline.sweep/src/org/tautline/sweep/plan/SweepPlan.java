package org.tautline.sweep.plan;

import java.util.List;
import org.tautline.model.io.UnreadableFileException;

/**
 * What a sweep varies and what it reads, as its file says it. Nothing here has been held against the model.
 *
 * @param file what messages call the plan
 * @param table the name of the table of scenarios; empty if there is none
 * @param samples how many values are drawn from each distribution; 1 if there is none
 */
public record SweepPlan(
        String file,
        String model,
        String table,
        int samples,
        long seed,
        List<Variation> variations,
        List<Reading> readings,
        List<Limit> limits) {
    public static final String EXTENSION = "tautsweep";

    /** What a value does to the attribute. */
    public enum Mode {
        TO,
        BY,
        TIMES
    }

    /** Whether the objects that a pattern names get values of their own. */
    public enum Scope {
        ONE,
        EACH,
        ALL
    }

    /** How several results become one. */
    public enum Reduction {
        NONE,
        GREATEST,
        LEAST,
        LARGEST,
        SUM,
        MEAN
    }

    /** Where the values of a variation come from. */
    public sealed interface Source permits Listed, Column, Distribution {}

    /** The values of one axis of the grid. */
    public record Listed(List<String> values) implements Source {}

    /** A column of the table of scenarios. */
    public record Column(String heading) implements Source {}

    /** A {@code vary} line. */
    public record Variation(int line, Scope scope, String target, Mode mode, Source source) {}

    /** A {@code result} line. */
    public record Reading(int line, String name, Reduction reduction, List<String> steps) {}

    /**
     * A {@code limit} line.
     *
     * @param reading the index of its result
     */
    public record Limit(int reading, boolean upper, double value) {
        public boolean isExceededBy(double result) {
            return upper ? result > value : result < value;
        }
    }

    public UnreadableFileException error(int line, String message) {
        return new UnreadableFileException(file, line, message);
    }
}
