package org.tautline.presentation.plot;

/** The part of a plot that is shown, as shares of its whole axes, counted from the left and from the bottom. */
public record PlotWindow(double left, double right, double bottom, double top) {
    public static final PlotWindow WHOLE = new PlotWindow(0, 1, 0, 1);

    /** Closer than this, the ticks would need more digits than they have. */
    private static final double NARROWEST = 1e-6;

    /** Magnified along each axis, about a point that is given in shares of this window. */
    public PlotWindow zoomed(double alongX, double alongY, double aboutX, double aboutY) {
        double width = Math.max(NARROWEST, Math.min(1, (right - left) / alongX));
        double height = Math.max(NARROWEST, Math.min(1, (top - bottom) / alongY));
        return at(left + aboutX * (right - left - width), bottom + aboutY * (top - bottom - height), width, height);
    }

    /** Moved by shares of its own size. */
    public PlotWindow moved(double rightward, double upward) {
        return at(left + rightward * (right - left), bottom + upward * (top - bottom), right - left, top - bottom);
    }

    /** A window never leaves the whole plot. */
    private static PlotWindow at(double left, double bottom, double width, double height) {
        double x = Math.max(0, Math.min(1 - width, left));
        double y = Math.max(0, Math.min(1 - height, bottom));
        return new PlotWindow(x, x + width, y, y + height);
    }
}
