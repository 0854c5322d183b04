package org.tautline.mechanics.cable.span;

import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Vector3;

/**
 * The parabolic cable of Maeda, Hayashi and Maeda (1976), Eqs. 6 to 10. Its load 2a is spread evenly over the span, so
 * its middle tension is a / k times the chord c, where k is four times the sag along the load. The cable equation is
 *
 * <pre>C(k) = θ L0 + (a / EA) (c² / k + k / 3),   θ = 1 + αΔT.</pre>
 *
 * With (span, rise) on an {@link Ellipse} whose foci are k from the origin, the arc length is C = c + (p − c)² / 2p +
 * span² (λ / k − 1 / p) / 2. The derivatives are those of this equation, and are not quite symmetric.
 *
 * <p>With no span it is a straight cable. The equation does not quite tend to that, since it takes the strain on the
 * stretched length, so the two are blended over a narrow range of lean to keep the forces continuous.
 */
public final class ParabolicSpan extends Span {
    /** What is said of a span that {@link #isTooDeep}. */
    public static final String TOO_DEEP =
            "sags too deeply for a parabola, which spreads its weight evenly over the span: use a catenary";

    /** Length over chord at which a level cable sags a quarter of its span; Maeda's limit is a fifth. */
    private static final double DEEPEST = 1.15;

    /** Span over chord below which the cable is straight, and above which it is a parabola. */
    private static final double PLUMB = 1e-6;

    private static final double LEANING = 1e-4;

    /** Small enough for the sharp bend in the equation where a steep cable starts to fold. */
    private static final double LAST_STEP = 1e-11;

    /** Half the load over EA, above which the equation may have several roots or none. */
    private static final double HEAVIEST = 0.5;

    private final Ellipse ellipse = new Ellipse();
    private double depth;
    private double share;
    private double arcExcess;
    private double arcByDepth;

    /** Whether a cable with this chord is straight under its own weight. */
    public static boolean isPlumb(Vector3 chord) {
        return Hanging.horizontal(chord) <= PLUMB * chord.length();
    }

    /** Whether a solved span is a parabola beyond the range of that theory. */
    public static boolean isTooDeep(Span solved) {
        return solved instanceof ParabolicSpan && !solved.isStraight() && solved.length > DEEPEST * solved.distance();
    }

    @Override
    double solveLoaded(double guess) {
        double distance = distance();
        solveStraight(false);
        depth = 0;
        share = 0;
        if (span <= PLUMB * distance) {
            return 0;
        }
        double sinking = halfLoad / axialStiffness;
        if (sinking > HEAVIEST) {
            throw new ElementFailure("carries more load than its EA, which no parabola describes: use a catenary");
        }
        slack = false;
        depth = root(guess > 0 ? halfLoad / guess : firstGuess(distance, sinking), LAST_STEP);
        measure(depth);
        double density = halfLoad / depth;
        // How the force density changes with each term of the cable equation.
        double yielding = density / (depth * arcByDepth + sinking * (distance * distance / depth - depth / 3));
        double bySpan = yielding * span * (ellipse.meanInverse() - 2 * sinking / depth);
        double byRise = yielding * rise * (1 / ellipse.major - 2 * sinking / depth);
        double byLength = density / length - yielding * (expansion + stretch(depth) / length);
        blend(density, bySpan, byRise, byLength);
        return density;
    }

    /** Mixes the parabola, given by its force density, into the straight solution that the fields hold. */
    private void blend(double density, double bySpan, double byRise, double byLength) {
        double distance = distance();
        double progress = Math.min((span / distance - PLUMB) / (LEANING - PLUMB), 1);
        share = progress * progress * (3 - 2 * progress);
        double rest = 1 - share;
        double turning = 6 * progress * (1 - progress) / (LEANING - PLUMB) * (density - outOfPlane);
        double perTurn = turning * rise / (distance * distance * distance);
        double densityBySpan = share * bySpan + perTurn * rise;
        double densityByRise = share * byRise - perTurn * span;
        acrossBySpan = rest * acrossBySpan + share * density + span * densityBySpan;
        acrossByRise = rest * acrossByRise + span * densityByRise;
        upBySpan = rest * upBySpan + rise * densityBySpan;
        upByRise = rest * upByRise + share * density + rise * densityByRise;
        acrossByLength = rest * acrossByLength + share * span * byLength;
        upByLength = rest * upByLength + share * rise * byLength;
        outOfPlane = rest * outOfPlane + share * density;
        across = outOfPlane * span;
        up = outOfPlane * rise;
        if (firm) {
            keepOnlyChordStiffness(distance);
        }
    }

    /** The skew part of the tangent comes from the parabola's assumed load, and says nothing about stability. */
    private void keepOnlyChordStiffness(double distance) {
        double square = distance * distance;
        double along = (span * span * acrossBySpan + span * rise * (acrossByRise + upBySpan) + rise * rise * upByRise)
                / square;
        double extra = Math.max(along - outOfPlane, 0) / square;
        acrossBySpan = outOfPlane + extra * span * span;
        acrossByRise = extra * span * rise;
        upBySpan = acrossByRise;
        upByRise = outOfPlane + extra * rise * rise;
    }

    /** For a shallow cable the equation is c − θ L0 + span² k² / 6c³ = a c² / (EA k); each pair gives a bound. */
    private double firstGuess(double distance, double sinking) {
        double reach = overreach();
        double curving = span * span / (6 * distance * distance * distance);
        double balanced = Math.cbrt(sinking * distance * distance / curving);
        double shallow = reach > 0
                ? Math.min(balanced, sinking * distance * distance / reach)
                : Math.max(balanced, Math.sqrt(-reach / curving));
        return Math.min(shallow, 2 * (distance + length));
    }

    @Override
    double miss(double trialDepth) {
        measure(trialDepth);
        double reach = overreach();
        double stretch = stretch(trialDepth);
        double gain = arcExcess + Math.max(reach, 0);
        double loss = stretch + Math.max(-reach, 0);
        slope = trialDepth * arcByDepth / gain + (stretch - 2 * halfLoad / axialStiffness * trialDepth / 3) / loss;
        return Math.log(gain / loss);
    }

    private double stretch(double trialDepth) {
        return halfLoad / axialStiffness * ((span * span + rise * rise) / trialDepth + trialDepth / 3);
    }

    /** Finds C − c and its derivative to k. */
    private void measure(double trialDepth) {
        ellipse.passThrough(span, rise, trialDepth);
        double bulge = trialDepth * ellipse.cos * trialDepth * ellipse.cos;
        double beyond = bulge / (ellipse.major + distance());
        double bending = span * span * ellipse.excess;
        arcExcess = (beyond * beyond / ellipse.major + bending) / 2;
        arcByDepth = (bulge / ellipse.major - bending) / (2 * trialDepth);
    }

    @Override
    public boolean isStraight() {
        return isWeightless() || share == 0;
    }

    @Override
    Curve loadedCurve() {
        Vector3 chord = chord();
        Vector3 drop = inPlane(0, -share * depth);
        return at -> chord.times(at).plus(drop.times(at * (1 - at)));
    }
}
