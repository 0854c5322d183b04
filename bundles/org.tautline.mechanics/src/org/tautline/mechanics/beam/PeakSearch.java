package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;

/**
 * Finds where the section forces and the displacements of a beam peak. Along a stretch with no jump or kink in its
 * loading they are smooth, so each extreme lies at an end of the stretch or at a root of a derivative.
 */
public final class PeakSearch {
    /** Over its scale, the least variation of a quantity that is resolved. Round-off lies a thousand times lower. */
    static final double RESOLUTION = 1e-12;

    /** Over the stretch's width. A turning point this near to an end differs from it by the square of this. */
    private static final double AT_END = 1e-6;

    /** A stable beam bends in at most two half-waves, so these intervals bracket each peak of a stress on its own. */
    private static final int SAMPLES = 16;

    /** They narrow a bracket to 10⁻⁴ of the stretch, and a smooth peak is then missed by the square of that. */
    private static final int GOLDEN_STEPS = 15;

    private static final double GOLDEN = (Math.sqrt(5) - 1) / 2;

    /** How many of a point's {@link Point#values} are section forces. */
    static final int FORCES = 6;

    /**
     * A point of a beam's axis.
     *
     * @param at the fraction of the beam's length from its first node
     */
    public record Point(double at, SectionForces forces, Vector3 displacement) {
        double[] values() {
            return new double[] {
                forces.n(),
                forces.vy(),
                forces.vz(),
                forces.t(),
                forces.my(),
                forces.mz(),
                displacement.x(),
                displacement.y(),
                displacement.z()
            };
        }
    }

    private final double[] negligible;

    /** The arguments are the sizes of the numbers that the beam's results are worked out from. */
    public PeakSearch(double force, double moment, double length) {
        negligible = new double[] {force, force, force, moment, moment, moment, length, length, length};
        for (int i = 0; i < negligible.length; i++) {
            negligible[i] *= RESOLUTION;
        }
    }

    /** The ends of a smooth stretch, and every point between them at which a force or a displacement turns. */
    public List<Point> candidates(double from, double to, DoubleFunction<Point> stretch) {
        Point first = stretch.apply(from);
        Point last = stretch.apply(to);
        List<Point> points = new ArrayList<>();
        points.add(first);
        points.add(last);
        double margin = AT_END * (to - from);
        DoubleFunction<double[]> values = at -> (at == from ? first : at == to ? last : stretch.apply(at)).values();
        for (Chebyshev series : Chebyshev.fit(from, to, values, negligible)) {
            for (double at : series.turningPoints()) {
                if (at > from + margin && at < to - margin) {
                    points.add(stretch.apply(at));
                }
            }
        }
        return points;
    }

    /**
     * The greatest value over a smooth stretch of a convex function of its forces. Such a function has kinks, where a
     * moment changes sign, but none at a peak. So it is sampled, and each peak is closed in on by golden sections.
     */
    public static double greatest(double from, double to, DoubleUnaryOperator value) {
        double[] places = new double[SAMPLES + 1];
        double[] values = new double[SAMPLES + 1];
        for (int i = 0; i <= SAMPLES; i++) {
            places[i] = i == SAMPLES ? to : from + (to - from) * i / SAMPLES;
            values[i] = value.applyAsDouble(places[i]);
        }
        double greatest = values[0];
        for (int i = 0; i <= SAMPLES; i++) {
            int before = Math.max(i - 1, 0);
            int after = Math.min(i + 1, SAMPLES);
            if ((i == 0 || values[i] > values[before]) && values[i] >= values[after]) {
                greatest = Math.max(greatest, Math.max(values[i], peak(places[before], places[after], value)));
            }
        }
        return greatest;
    }

    private static double peak(double from, double to, DoubleUnaryOperator value) {
        // The best place so far divides the bracket in the golden ratio, and lies nearer to its end "near".
        double near = from;
        double far = to;
        double best = far + GOLDEN * (near - far);
        double greatest = value.applyAsDouble(best);
        for (int step = 0; step < GOLDEN_STEPS; step++) {
            double trial = near + GOLDEN * (far - near);
            double found = value.applyAsDouble(trial);
            if (found > greatest) {
                near = best;
                best = trial;
                greatest = found;
            } else {
                far = near;
                near = trial;
            }
        }
        return greatest;
    }

    /** The extremes among one or more points. */
    public static Extremes extremes(List<Point> points) {
        double[] least = points.get(0).values();
        double[] greatest = least.clone();
        for (Point point : points) {
            double[] values = point.values();
            for (int i = 0; i < values.length; i++) {
                least[i] = Math.min(least[i], values[i]);
                greatest[i] = Math.max(greatest[i], values[i]);
            }
        }
        return new Extremes(bound(least), bound(greatest));
    }

    private static Extremes.Bound bound(double[] values) {
        return new Extremes.Bound(
                new SectionForces(values[0], values[1], values[2], values[3], values[4], values[5]),
                Vector3.of(values, FORCES));
    }

    /** The places at which a section force is least or greatest among one or more points. */
    public static List<Double> placesOfPeakForces(List<Point> points) {
        List<double[]> values = points.stream().map(Point::values).toList();
        List<Double> places = new ArrayList<>();
        for (int force = 0; force < FORCES; force++) {
            int least = 0;
            int greatest = 0;
            for (int i = 1; i < points.size(); i++) {
                least = values.get(i)[force] < values.get(least)[force] ? i : least;
                greatest = values.get(i)[force] > values.get(greatest)[force] ? i : greatest;
            }
            places.add(points.get(least).at);
            places.add(points.get(greatest).at);
        }
        return places;
    }
}
