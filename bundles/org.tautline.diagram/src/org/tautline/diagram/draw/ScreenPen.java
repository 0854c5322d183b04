package org.tautline.diagram.draw;

import java.util.List;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Dimension;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Display;
import org.tautline.diagram.view.Pixel;

/**
 * A pen on Draw2d graphics; wrap a GC in {@code SWTGraphics}. Lines are cut to the clip, since native graphics overflow
 * on the coordinates of a deep zoom, and lines of one style are stroked together. Close it to draw the last of them.
 */
public final class ScreenPen implements Pen, AutoCloseable {

    /** Segments in one stroke: enough to share the cost of a native call, too few for crossings to slow it. */
    private static final int BATCH = 128;

    private final Graphics graphics;
    private final Rectangle clip;
    private @Nullable Path path;
    private int segments;
    private @Nullable RGB colour;
    private int width;
    private boolean dashed;

    public ScreenPen(Graphics graphics) {
        this.graphics = graphics;
        clip = graphics.getClip(new Rectangle()).getExpanded(20, 20);
        graphics.setAntialias(SWT.ON);
        graphics.setLineJoin(SWT.JOIN_ROUND);
    }

    @Override
    public void style(RGB newColour, int newWidth, boolean newDashed) {
        if (newColour.equals(colour) && newWidth == width && newDashed == dashed) {
            return;
        }
        flush();
        colour = newColour;
        width = newWidth;
        dashed = newDashed;
        graphics.setForegroundColor(new Color(newColour));
        graphics.setLineWidth(newWidth);
        graphics.setLineStyle(newDashed ? SWT.LINE_DASH : SWT.LINE_SOLID);
    }

    @Override
    public void line(List<Pixel> points) {
        boolean joined = false;
        for (int i = 1; i < points.size(); i++) {
            joined = segment(points.get(i - 1), points.get(i), joined);
        }
        if (segments >= BATCH) {
            flush();
        }
    }

    /** Adds the part of a segment that lies in the clip (Liang and Barsky), and tells whether that reached its end. */
    private boolean segment(Pixel from, Pixel to, boolean joined) {
        Pixel run = to.minus(from);
        double[] inside = {0, 1};
        narrow(inside, from.x(), run.x(), clip.x, clip.right());
        narrow(inside, from.y(), run.y(), clip.y, clip.bottom());
        if (!(inside[0] <= inside[1]) || !Double.isFinite(run.x() + run.y())) {
            return false;
        }
        Path open = path;
        if (open == null) {
            open = new Path(Display.getCurrent());
            path = open;
        }
        if (!joined) {
            open.moveTo((float) (from.x() + inside[0] * run.x()), (float) (from.y() + inside[0] * run.y()));
        }
        open.lineTo((float) (from.x() + inside[1] * run.x()), (float) (from.y() + inside[1] * run.y()));
        segments++;
        return inside[1] == 1;
    }

    private static void narrow(double[] inside, double start, double run, double low, double high) {
        if (run != 0) {
            inside[0] = Math.max(inside[0], ((run > 0 ? low : high) - start) / run);
            inside[1] = Math.min(inside[1], ((run > 0 ? high : low) - start) / run);
        } else if (start < low || start > high) {
            inside[1] = -1;
        }
    }

    @Override
    public void fill(RGB fill, List<Pixel> corners) {
        if (corners.isEmpty() || !corners.stream().allMatch(corner -> Double.isFinite(corner.length()))) {
            return;
        }
        Path outline = new Path(Display.getCurrent());
        outline.moveTo(bounded(corners.get(0).x()), bounded(corners.get(0).y()));
        corners.forEach(corner -> outline.lineTo(bounded(corner.x()), bounded(corner.y())));
        outline.close();
        fill(fill, outline);
        outline.dispose();
    }

    private static float bounded(double coordinate) {
        return (float) Math.max(Short.MIN_VALUE, Math.min(Short.MAX_VALUE, coordinate));
    }

    private void fill(RGB fill, Path outline) {
        flush();
        graphics.setBackgroundColor(new Color(fill));
        graphics.fillPath(outline);
    }

    @Override
    public void circle(Pixel centre, double radius, RGB fill) {
        if (!isNear(centre, radius)) {
            return;
        }
        Path outline = new Path(Display.getCurrent());
        float diameter = (float) (2 * radius);
        outline.addArc((float) (centre.x() - radius), (float) (centre.y() - radius), diameter, diameter, 0, 360);
        fill(fill, outline);
        graphics.drawPath(outline);
        outline.dispose();
    }

    @Override
    public void text(String text, Pixel corner) {
        if (isNear(corner, clip.width)) {
            flush();
            graphics.drawString(text, (int) Math.round(corner.x()), (int) Math.round(corner.y()));
        }
    }

    @Override
    public Pixel extent(String text) {
        Dimension size = FigureUtilities.getStringExtents(text, graphics.getFont());
        return new Pixel(size.width, size.height);
    }

    private boolean isNear(Pixel place, double reach) {
        return place.x() >= clip.x - reach
                && place.x() <= clip.right() + reach
                && place.y() >= clip.y - reach
                && place.y() <= clip.bottom() + reach;
    }

    /** Draws the lines that are held back, as is needed before the graphics are used directly. */
    public void flush() {
        Path open = path;
        if (open != null) {
            graphics.drawPath(open);
            open.dispose();
            path = null;
            segments = 0;
        }
    }

    @Override
    public void close() {
        flush();
    }
}
