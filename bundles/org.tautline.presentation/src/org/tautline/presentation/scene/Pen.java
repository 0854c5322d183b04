package org.tautline.presentation.scene;

import java.util.List;
import org.tautline.presentation.view.Pixel;

/** Makes the shapes of a symbol, in the style that was last set, and hands them to a painter. */
public final class Pen {
    private final Painter painter;
    private final Pixel fixedPoint;
    private final double size;
    private Scene.Tag tag = Scene.Tag.NONE;
    private int colour = Colours.INK;
    private double width = 1;
    private boolean dashed;

    public Pen(Painter painter) {
        this(painter, new Pixel(0, 0), 1);
    }

    private Pen(Painter painter, Pixel fixedPoint, double size) {
        this.painter = painter;
        this.fixedPoint = fixedPoint;
        this.size = size;
    }

    /** A pen with the same tag, which draws its shapes scaled about a place. Text and line widths are not scaled. */
    public Pen scaled(Pixel about, double factor) {
        Pen scaled = new Pen(painter, about, factor);
        scaled.tag = tag;
        return scaled;
    }

    /** Sets what the shapes that follow stand for. */
    public void tag(Scene.Tag newTag) {
        tag = newTag;
    }

    /** Sets the colour of lines and text, and the width and kind of lines, for what follows. */
    public void style(int newColour, double newWidth, boolean newDashed) {
        colour = newColour;
        width = newWidth;
        dashed = newDashed;
    }

    /** Sets a solid line. */
    public void style(int newColour, double newWidth) {
        style(newColour, newWidth, false);
    }

    /** Paints a finished shape where it is. */
    public void paint(Scene.Shape shape) {
        painter.paint(shape);
    }

    /** Draws a line through points. */
    public void line(List<Pixel> points) {
        painter.paint(new Scene.Line(placed(points), colour, width, dashed, tag));
    }

    /** Draws a line through points. */
    public void line(Pixel... points) {
        line(List.of(points));
    }

    /** Fills a polygon, with no outline. */
    public void fill(int fill, List<Pixel> corners) {
        painter.paint(new Scene.Area(placed(corners), fill, 1, tag));
    }

    /** Tints a polygon, so that what lies behind it still shows. */
    public void wash(int fill, double opacity, List<Pixel> corners) {
        painter.paint(new Scene.Area(placed(corners), fill, opacity, tag));
    }

    /** Fills a circle and outlines it. */
    public void circle(Pixel centre, double radius, int fill) {
        painter.paint(new Scene.Circle(placed(centre), radius * size, fill, colour, width, tag));
    }

    /** Writes one line of text with its top left corner at a place. */
    public void text(String text, Pixel corner) {
        Pixel start = placed(corner).plus(0, painter.textHeight() / 2);
        painter.paint(new Scene.Text(start, text, Scene.Anchor.START, false, colour));
    }

    /** Writes one line of text with its middle at a place. */
    public void centredText(String text, Pixel middle) {
        painter.paint(new Scene.Text(placed(middle), text, Scene.Anchor.MIDDLE, false, colour));
    }

    /** The width and height of a line of text. */
    public Pixel extent(String text) {
        return new Pixel(painter.textWidth(text), painter.textHeight());
    }

    private List<Pixel> placed(List<Pixel> points) {
        return size == 1 ? points : points.stream().map(this::placed).toList();
    }

    private Pixel placed(Pixel point) {
        return size == 1 ? point : fixedPoint.step(point.minus(fixedPoint), size, 0);
    }
}
