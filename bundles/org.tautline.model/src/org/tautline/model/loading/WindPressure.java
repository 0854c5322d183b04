package org.tautline.model.loading;

import java.util.function.DoubleUnaryOperator;
import org.tautline.model.Wind;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Units;

/** The pressure of a wind over the height above its ground, in the model's units. */
public final class WindPressure {
    /** Of EN 1991-1-4, table 4.1, by terrain category: the roughness length z₀ and the minimum height, in metres. */
    private static final double[] ROUGHNESS = {0.003, 0.01, 0.05, 0.3, 1};

    private static final double[] LEAST_HEIGHT = {1, 1, 2, 5, 10};
    private static final double GREATEST_HEIGHT = 200;
    /** In kg/m³, as EN 1991-1-4 recommends. */
    private static final double AIR_DENSITY = 1.25;

    /** Of ASCE 7-16, table 26.11-1, by exposure: the exponent α and the gradient height in metres. */
    private static final double[] ALPHA = {7, 9.5, 11.5};

    private static final double[] GRADIENT_HEIGHT = {365.76, 274.32, 213.36};
    private static final double FIFTEEN_FEET = 4.572;

    /** A rise of less than this share of the height is level: the difference of two integrals would be round-off. */
    private static final double LEVEL = 1e-6;

    private final double leastHeight;
    private final double greatestHeight;
    private final DoubleUnaryOperator pressure;
    private final DoubleUnaryOperator integral;

    private WindPressure(
            double leastHeight, double greatestHeight, DoubleUnaryOperator pressure, DoubleUnaryOperator integral) {
        this.leastHeight = leastHeight;
        this.greatestHeight = greatestHeight;
        this.pressure = pressure;
        this.integral = integral;
    }

    public static WindPressure of(Wind wind) {
        Units units = Units.of(wind);
        double metre = 1 / units.metres();
        double squareOfSpeed = wind.getSpeed() * wind.getSpeed() * Units.SI.factor(Dimension.STRESS, units);
        int exposure = wind.getExposure().getValue();
        return switch (wind.getProfile()) {
            case POWER ->
                power(
                        wind.getPressure(),
                        Defaults.referenceHeight(wind),
                        wind.getExponent(),
                        wind.getMinimumHeight(),
                        Double.POSITIVE_INFINITY);
            case EN1991 ->
                eurocode(AIR_DENSITY / 2 * squareOfSpeed, wind.getTerrain().getValue(), metre);
            // q = 0.613 Kz V², with Kz = 2.01 (z / zg)^(2 / α).
            case ASCE7 ->
                power(
                        0.613 * 2.01 * squareOfSpeed,
                        GRADIENT_HEIGHT[exposure] * metre,
                        2 / ALPHA[exposure],
                        FIFTEEN_FEET * metre,
                        GRADIENT_HEIGHT[exposure] * metre);
        };
    }

    private static WindPressure power(
            double atReference, double reference, double exponent, double least, double greatest) {
        DoubleUnaryOperator pressure = height -> atReference * Math.pow(height / reference, exponent);
        return new WindPressure(
                least, greatest, pressure, height -> pressure.applyAsDouble(height) * height / (exponent + 1));
    }

    /** With λ = ln(z / z₀), the mean speed is kᵣ λ v and the turbulence intensity 1 / λ, so q = ½ ρ v² kᵣ² (λ² + 7 λ). */
    private static WindPressure eurocode(double basicPressure, int terrain, double metre) {
        double terrainFactor = 0.19 * Math.pow(ROUGHNESS[terrain] / 0.05, 0.07);
        double scale = basicPressure * terrainFactor * terrainFactor;
        double roughness = ROUGHNESS[terrain] * metre;
        return new WindPressure(
                LEAST_HEIGHT[terrain] * metre,
                GREATEST_HEIGHT * metre,
                height -> {
                    double log = Math.log(height / roughness);
                    return scale * log * (log + 7);
                },
                height -> {
                    double log = Math.log(height / roughness);
                    return scale * height * (log * log + 5 * log - 5);
                });
    }

    /** The height up to which the profile holds; infinite for a power law. */
    public double greatestHeight() {
        return greatestHeight;
    }

    public double at(double height) {
        return pressure.applyAsDouble(Math.max(height, leastHeight));
    }

    /** The mean along a straight line between two heights. */
    public double mean(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        if (high <= leastHeight || high - low <= LEVEL * high) {
            return at((low + high) / 2);
        }
        double knee = Math.max(low, leastHeight);
        return (at(low) * (knee - low) + integral.applyAsDouble(high) - integral.applyAsDouble(knee)) / (high - low);
    }
}
