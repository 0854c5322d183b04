package org.tautline.model.cells;

/**
 * A part of a cell's area that one side carries. It is spread like a trapezium between two fractions of the side, or
 * lies at one place if they are equal.
 *
 * @param nearStart the area of the trapezium's triangle that is highest at {@code from}; it acts at a third of the way
 * @param nearEnd that of the triangle that is highest at {@code to}
 */
public record Share(Side side, double from, double to, double nearStart, double nearEnd) {
    public double area() {
        return nearStart + nearEnd;
    }

    /** The fraction of the side at a number of thirds of the way between its two ends. */
    public double third(int thirds) {
        return from + thirds * (to - from) / 3;
    }
}
