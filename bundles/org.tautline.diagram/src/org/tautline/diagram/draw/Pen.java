package org.tautline.diagram.draw;

import java.util.List;
import org.eclipse.swt.graphics.RGB;
import org.tautline.diagram.view.Pixel;

/** What a picture is drawn with, on the screen or into a file. */
public interface Pen {

    /** Sets the colour of lines and text, and the width and kind of lines, for what follows. */
    void style(RGB colour, int width, boolean dashed);

    /** Sets a solid line. */
    default void style(RGB colour, int width) {
        style(colour, width, false);
    }

    /** Draws a line through points. */
    void line(List<Pixel> points);

    /** Draws a line through points. */
    default void line(Pixel... points) {
        line(List.of(points));
    }

    /** Fills a polygon, with no outline. */
    void fill(RGB colour, List<Pixel> corners);

    /** Fills a circle and outlines it. */
    void circle(Pixel centre, double radius, RGB fill);

    /** Writes one line of text with its top left corner at a place. */
    void text(String text, Pixel corner);

    /** The width and height of a line of text. */
    Pixel extent(String text);
}
