package org.tautline.presentation.number;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.tautline.model.units.ShownUnit;

/** Rounds numbers for reading, with a decimal point in every locale. NaN is empty. */
public final class NumberText {
    /** In every unit that a model can have, further decimals would show only rounding error. */
    private static final int MOST_DECIMALS = 10;

    /** A value smaller than this is rounding error, and reads as zero. */
    public static final double NOISE = Math.pow(10, -MOST_DECIMALS);

    private NumberText() {}

    /** A value with as many decimals as give {@code scale} its digits. Rounding noise beside it reads as zero. */
    public static String onScale(double value, double scale, int digits) {
        if (!Double.isFinite(value)) {
            return significant(value, digits);
        }
        if (scale < NOISE) {
            return "0";
        }
        // A scale just short of 100 reads as 100, and has no more decimals than that.
        int exponent = (int) Math.floor(Math.log10(scale * (1 + 0.5 * Math.pow(10, -digits))));
        int decimals = Math.max(0, Math.min(MOST_DECIMALS, digits - 1 - exponent));
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_EVEN)
                .toPlainString();
    }

    /**
     * A value to so many significant digits, with no zeros at the end, and an exponent if it is very large or small.
     */
    public static String significant(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.isNaN(value) ? "" : value > 0 ? "∞" : "-∞";
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        int exponent = rounded.precision() - rounded.scale() - 1;
        if (exponent >= -4 && exponent < 7) {
            return rounded.toPlainString();
        }
        return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
    }

    /**
     * As {@link #significant}, but a number that a user may have typed, such as a survey coordinate, has no exponent.
     */
    public static String plain(double value, int digits) {
        if (!Double.isFinite(value)) {
            return Double.toString(value);
        }
        BigDecimal rounded = new BigDecimal(value, new MathContext(digits)).stripTrailingZeros();
        return Math.abs(value) < 1e-5 || Math.abs(value) >= 1e9 ? rounded.toString() : rounded.toPlainString();
    }

    /** A value to four digits, with its unit. */
    public static String withUnit(double value, String unit) {
        return unit.isEmpty() ? significant(value, 4) : significant(value, 4) + " " + unit;
    }

    /** A value of the file to four digits, in the unit that it is read in. */
    public static String withUnit(double value, ShownUnit unit) {
        return withUnit(unit.show(value), unit.label());
    }
}
