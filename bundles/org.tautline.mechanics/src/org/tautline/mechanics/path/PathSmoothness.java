package org.tautline.mechanics.path;

import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.assembly.Configuration;

/** Judges whether the directions at the two ends of a step along a path account for all that lies between them. */
final class PathSmoothness {
    /** The angle, in radians, by which a step may differ from the direction at either of its ends. */
    private static final double TURN = 0.1;

    /** The share of the greatest load factor so far by which either end's forecast of the factor may miss. */
    private static final double FACTOR_MISS = 0.02;

    /** Within a step the slope of the factor may seem to fall to this share of that at the ends. Less may hide a snap. */
    private static final double DIP = 0.5;

    private static final int SAMPLES = 8;

    private final PathCorrector corrector;
    private final StepBound bound;

    /** One end of a step. */
    record End(Configuration configuration, double factor, PathCorrector.Heading heading) {}

    PathSmoothness(PathCorrector corrector, StepBound bound) {
        this.corrector = corrector;
        this.bound = bound;
    }

    /**
     * The worst miss over what is allowed, which grows about in proportion to the step's length.
     *
     * @param factorScale the greatest size of the load factor so far
     */
    double roughness(End start, End end, PathVector chord, double factorScale) {
        double length = corrector.length(chord);
        double worst = dips(start.heading(), end.heading(), chord.factor() / length) ? 2 : 0;
        for (End side : List.of(start, end)) {
            PathVector direction = side.heading().direction();
            double angle = corrector.length(direction.plus(-1 / length, chord));
            double shortfall = bound.shortfall(
                    start.configuration(), end.configuration(), length, direction.movement(), side.configuration());
            worst = Math.max(worst, Math.max(angle / TURN, shortfall));
            if (factorScale > 0 && !(start.heading().level() && end.heading().level())) {
                double miss = Math.abs(chord.factor() - length * direction.factor());
                worst = Math.max(worst, Math.sqrt(miss / (FACTOR_MISS * factorScale)));
            }
        }
        return worst;
    }

    /** Whether the cubic through both ends, with their slopes, flattens out between them. */
    private static boolean dips(PathCorrector.Heading start, PathCorrector.Heading end, double mean) {
        double first = start.direction().factor();
        double last = end.direction().factor();
        if (start.level() || end.level() || first * last <= 0) {
            return false;
        }
        double least = DIP * Math.min(Math.abs(first), Math.abs(last));
        double bulge = 6 * mean - 3 * (first + last);
        return IntStream.range(1, SAMPLES)
                .mapToDouble(sample -> (double) sample / SAMPLES)
                .anyMatch(at -> Math.signum(first) * (first + at * (last - first) + at * (1 - at) * bulge) < least);
    }
}
