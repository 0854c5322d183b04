package org.tautline.editor.sections;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.tautline.model.SectionShape;
import org.tautline.model.catalogue.Outline;
import org.tautline.model.catalogue.Profile;

/** Draws the outline of a profile in true proportion, with its local axes. A rope is a circle of wires. */
final class ProfileDrawing {
    /** In pixels, for the names of the axes. */
    private static final int MARGIN = 30;

    private final GC gc;
    private final Point centre;
    private final Color paper;
    private final Color steel;

    private ProfileDrawing(GC gc, Point size) {
        this.gc = gc;
        centre = new Point(size.x / 2, size.y / 2);
        paper = gc.getBackground();
        steel = new Color(0x5b, 0x7f, 0xa6);
    }

    static void paint(GC gc, Profile profile, Point size) {
        gc.setAntialias(SWT.ON);
        ProfileDrawing drawing = new ProfileDrawing(gc, size);
        double room = Math.min(size.x, size.y) - 2.0 * MARGIN;
        if (profile instanceof Profile.Rolled rolled) {
            Outline outline = rolled.outline();
            drawing.outline(outline.times(room / Math.max(outline.width(), outline.depth())));
            drawing.axes((int) room / 2 + MARGIN / 3);
        } else {
            drawing.wires(room);
        }
    }

    private void outline(Outline outline) {
        double width = outline.width();
        double depth = outline.depth();
        double wall = outline.web();
        if (outline.shape() == SectionShape.ISECTION) {
            fill(steel, 0, 0, width, depth, 0);
            // Each side is cut away by a rounded rectangle, whose inner corners leave the fillets.
            for (int side : new int[] {-1, 1}) {
                fill(paper, side * (width + wall) / 2, 0, width, depth - 2 * outline.flange(), outline.radius());
            }
        } else {
            fill(steel, 0, 0, width, depth, outline.isRound() ? width / 2 : outline.radius());
            fill(
                    paper,
                    0,
                    0,
                    width - 2 * wall,
                    depth - 2 * wall,
                    outline.isRound() ? width / 2 - wall : outline.innerRadius());
        }
    }

    /** Six round one, as the wires of a strand or the strands of a rope lie. It is a symbol, not the construction. */
    private void wires(double diameter) {
        double wire = diameter / 3;
        fill(steel, 0, 0, wire, wire, wire / 2);
        for (int i = 0; i < 6; i++) {
            fill(steel, wire * Math.cos(i * Math.PI / 3), wire * Math.sin(i * Math.PI / 3), wire, wire, wire / 2);
        }
        gc.setBackground(paper);
        gc.drawString("schematic", 4, 2, true);
    }

    private void axes(int reach) {
        gc.setLineStyle(SWT.LINE_DASHDOT);
        gc.drawLine(centre.x - reach, centre.y, centre.x + reach, centre.y);
        gc.drawLine(centre.x, centre.y - reach, centre.x, centre.y + reach);
        gc.drawString("y", centre.x + reach + 3, centre.y - 10, true);
        gc.drawString("z", centre.x + 4, centre.y - reach - 14, true);
    }

    /** A rectangle with round corners, about a point that is given from the centre. */
    private void fill(Color colour, double x, double y, double width, double height, double radius) {
        int halfWidth = (int) Math.round(width / 2);
        int halfHeight = (int) Math.round(height / 2);
        int corner = 2 * (int) Math.round(radius);
        gc.setBackground(colour);
        gc.fillRoundRectangle(
                centre.x + (int) Math.round(x) - halfWidth,
                centre.y + (int) Math.round(y) - halfHeight,
                2 * halfWidth,
                2 * halfHeight,
                corner,
                corner);
    }
}
