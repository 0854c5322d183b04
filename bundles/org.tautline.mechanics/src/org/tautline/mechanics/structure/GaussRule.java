package org.tautline.mechanics.structure;

/** Gauss's four-point rule on the interval from 0 to 1. It is exact up to the seventh degree. */
public final class GaussRule {
    public static final int POINTS = 4;

    private static final double INNER = Math.sqrt(3.0 / 7 - 2.0 / 7 * Math.sqrt(1.2)) / 2;
    private static final double OUTER = Math.sqrt(3.0 / 7 + 2.0 / 7 * Math.sqrt(1.2)) / 2;
    private static final double[] PLACES = {0.5 - OUTER, 0.5 - INNER, 0.5 + INNER, 0.5 + OUTER};
    private static final double SPREAD = Math.sqrt(30) / 72;

    private GaussRule() {}

    public static double place(int point) {
        return PLACES[point];
    }

    public static double weight(int point) {
        return point == 1 || point == 2 ? 0.25 + SPREAD : 0.25 - SPREAD;
    }
}
