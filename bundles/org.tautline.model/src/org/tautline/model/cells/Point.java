package org.tautline.model.cells;

/** A point or a direction in the plane across the load. */
record Point(double x, double y) {
    static final Point ORIGIN = new Point(0, 0);

    Point plus(Point other) {
        return new Point(x + other.x, y + other.y);
    }

    Point minus(Point other) {
        return new Point(x - other.x, y - other.y);
    }

    Point times(double factor) {
        return new Point(x * factor, y * factor);
    }

    double dot(Point other) {
        return x * other.x + y * other.y;
    }

    double cross(Point other) {
        return x * other.y - y * other.x;
    }

    double length() {
        return Math.sqrt(dot(this));
    }

    /** The unit vector a quarter turn to the left of this direction. */
    Point left() {
        return new Point(-y, x).times(1 / length());
    }
}
