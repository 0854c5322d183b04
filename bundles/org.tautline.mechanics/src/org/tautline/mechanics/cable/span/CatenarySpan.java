package org.tautline.mechanics.cable.span;

/**
 * The elastic catenary: the chord is the integral of t (θ / |t| + 1 / EA) over the unstressed length, where t is the
 * tension vector and θ = 1 + αΔT (Salehi Ahmad Abad and others, 2013).
 *
 * <p>Put the middle tension (H, V) on an {@link Ellipse} whose foci are half the load, a, from the origin. With L = θ
 * L0 and f = L0 / EA, span = H (f + L λ / a) and rise = V (f + L / p). Then cos²φ + sin²φ = 1 is one equation in λ:
 *
 * <pre>(x sinh λ / (λ + ε))² + (y / (1 + ε coth λ))² = 1,   x = span / L,   y = rise / L,   ε = f a / L.</pre>
 *
 * Its left side only rises, so there is one root. It is solved as log(gain / loss) = 0, where both are sums of positive
 * terms; against log sinh λ that is nearly a straight line for taut, slack and plumb cables alike.
 */
public final class CatenarySpan extends Span {
    /** The error after a Newton step this small is its square, which is round-off. */
    private static final double LAST_STEP = 1e-8;

    /** Beyond this reach the cable is so stretched that the equation as written loses fewer digits. */
    private static final double FAR_REACH = 3;

    private final Ellipse ellipse = new Ellipse();
    private double x;
    private double y;
    private double sinking;

    /** x² + (y / (1 + ε))² − 1: positive if the chord is longer than the cable would hang under its own load. */
    private double reach;

    @Override
    double solveLoaded(double guess) {
        double warm = expansion * length;
        double compliance = length / axialStiffness;
        x = span < Ellipse.NARROWEST * warm ? 0 : span / warm;
        y = Math.abs(rise) / warm;
        sinking = compliance * halfLoad / warm;
        double strain = overreach() / warm;
        double hung = y / (1 + sinking);
        // The first form keeps the digits of a stiff cable, the second those of one that its load stretches far.
        reach = sinking < 1
                ? strain * (strain + 2) - hung * hung * sinking * (2 + sinking)
                : x * x + (hung - 1) * (hung + 1);
        if (x == 0 && reach <= 0) {
            solveFolded(warm, compliance);
            slack = Slackness.isSlack(y - 1, false);
            return 0;
        }
        ellipse.setShape(halfLoad, root(guess > 0 ? halfLoad / guess : firstGuess(), LAST_STEP));
        outOfPlane = 1 / (compliance + warm * ellipse.meanInverse());
        across = span * outOfPlane;
        up = rise / (compliance + warm / ellipse.major);
        ellipse.setPoint(across, up);
        differentiate(warm, compliance);
        return ellipse.minor;
    }

    /** A plumb cable that hangs down from both ends, with no tension at its fold. */
    private void solveFolded(double warm, double compliance) {
        upByRise = 1 / (compliance + warm / halfLoad);
        up = rise * upByRise;
        upByLength = -upByRise * up / axialStiffness;
        across = 0;
        acrossBySpan = 0;
        acrossByRise = 0;
        upBySpan = 0;
        outOfPlane = 0;
        acrossByLength = 0;
    }

    /** For small λ the equation is reach + x² λ² / 3 = 2 ε / λ; each pair of terms gives a bound. */
    private double firstGuess() {
        double balanced = Math.cbrt(6 * sinking / (x * x));
        if (reach > 0) {
            return Math.min(balanced, 2 * sinking * (reach + 1) / reach);
        }
        return Math.max(Math.min(balanced, 1 / x), Math.sqrt(-3 * reach) / x);
    }

    @Override
    double miss(double sinh) {
        double cosh = Math.sqrt(1 + sinh * sinh);
        double tanh = sinh / cosh;
        double lag = Ellipse.lag(sinh, cosh);
        double angle = tanh + lag;
        double spread = angle + sinking;
        double scale = square(x / spread);
        double steep = tanh / (tanh + sinking);
        double acrossGrowth = 2 * (lag + sinking) / spread;
        double upSlope = 2 * square(y * steep / cosh) * sinking / (tanh + sinking);
        if (reach > FAR_REACH) {
            double sum = scale * sinh * sinh + square(y * steep);
            slope = (scale * sinh * sinh * acrossGrowth + upSlope) / sum;
            return Math.log(sum);
        }
        double sagging = scale * (tanh * sinh * sinh / (1 + cosh) - lag) * (sinh + angle);
        double steepest = 1 / (1 + sinking);
        double lessSteep = sinking * steepest / ((tanh + sinking) * cosh * (cosh + sinh));
        double stretching = scale * sinking * (angle + spread) + y * y * lessSteep * (steepest + steep);
        double gain = sagging + Math.max(reach, 0);
        double loss = stretching + Math.max(-reach, 0);
        slope = (sagging * acrossGrowth + 2 * scale * angle * lag) / gain
                + (2 * scale * angle * tanh * sinking / spread + upSlope) / loss;
        return Math.log(gain / loss);
    }

    /** Inverts the flexibility of {@link CatenaryPiece}, whose determinant is a sum of positive terms. */
    private void differentiate(double warm, double compliance) {
        double product = ellipse.focalProduct(halfLoad);
        double upFlexibility = warm * CatenaryPiece.upFlexibility(ellipse, product);
        double determinant =
                compliance * (compliance + warm * ellipse.meanInverse()) + upFlexibility * warm * ellipse.excess;
        acrossBySpan = (compliance + upFlexibility) / determinant;
        upByRise = (compliance + warm * CatenaryPiece.acrossFlexibility(ellipse, product)) / determinant;
        acrossByRise = -warm * CatenaryPiece.coupling(ellipse, product) / determinant;
        upBySpan = acrossByRise;
        double spanByLength = across * (1 / axialStiffness + expansion * ellipse.major / product);
        double riseByLength = up / axialStiffness + expansion * ellipse.sin * square(ellipse.minor) / product;
        acrossByLength = -(acrossBySpan * spanByLength + acrossByRise * riseByLength);
        upByLength = -(upBySpan * spanByLength + upByRise * riseByLength);
    }

    @Override
    Curve loadedCurve() {
        return new CatenaryPiece(length, load(), axialStiffness, expansion).curve(tension(0.5));
    }

    private static double square(double value) {
        return value * value;
    }
}
