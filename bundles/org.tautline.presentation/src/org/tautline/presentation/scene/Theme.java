package org.tautline.presentation.scene;

/**
 * The colours of a picture, each as 0xRRGGBB.
 *
 * @param ink beams, bars, nodes and text
 * @param faint what should be read only when looked for: the scale, the names of members, an undeformed shape
 */
public record Theme(
        int background,
        int grid,
        int ink,
        int faint,
        int cable,
        int support,
        int load,
        int selection,
        int error,
        int warning) {

    public static final Theme LIGHT = new Theme(
            0xffffff, 0xeceff3, 0x263238, 0x66727d, 0xd0690a, 0x2e7d5b, 0x9c27b0, 0x1a73e8, 0xd32f2f, 0xb08500);

    public static final Theme DARK = new Theme(
            0x1e2226, 0x2b3137, 0xe3e8ec, 0x98a4af, 0xf5a04a, 0x6fcf9f, 0xdf9bf0, 0x5cb3ff, 0xff6b6b, 0xf2d04b);

    /** Results are laid out in these colours for every painter. Supports are grey, as green is in the colour scale. */
    public static final Theme PAPER = new Theme(
            Colours.PAPER,
            Colours.GRID,
            Colours.INK,
            Colours.UNCOLOURED,
            Colours.UNCOLOURED,
            Colours.UNCOLOURED,
            Colours.REACTION,
            Colours.DIAGRAM,
            Colours.YIELDED,
            Colours.CAUSE);

    /** On a dark ground every hue takes this share of white. Lightness keeps its order, so a legend stays readable. */
    private static final double WHITENING = 0.3;

    /** A colour thinned with the background: all of it at strength 1, none at 0. */
    public int tint(int colour, double strength) {
        return mix(background, colour, strength);
    }

    /** What stands in this theme for a colour that was chosen for white paper. On a dark ground, greys are inverted. */
    public int adapt(int colour) {
        if (background == Colours.PAPER) {
            return colour;
        }
        int blue = colour & 0xff;
        boolean grey = colour == blue * 0x010101;
        return grey
                ? tint(ink, Math.min(1, (255.0 - blue) / (255 - (Colours.INK & 0xff))))
                : mix(colour, Colours.PAPER, WHITENING);
    }

    /** A shape that was laid out for white paper, in this theme's colours. */
    public Scene.Shape adapt(Scene.Shape shape) {
        if (shape instanceof Scene.Line line) {
            return new Scene.Line(line.points(), adapt(line.colour()), line.width(), line.dashed(), line.tag());
        } else if (shape instanceof Scene.Area area) {
            return new Scene.Area(area.corners(), adapt(area.colour()), area.opacity(), area.tag());
        } else if (shape instanceof Scene.Circle dot) {
            return new Scene.Circle(
                    dot.centre(), dot.radius(), adapt(dot.fill()), adapt(dot.outline()), dot.width(), dot.tag());
        }
        Scene.Text text = (Scene.Text) shape;
        return new Scene.Text(text.at(), text.text(), text.anchor(), text.turned(), adapt(text.colour()));
    }

    private static int mix(int from, int to, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            int start = from >> shift & 0xff;
            mixed |= (int) Math.round(start + ((to >> shift & 0xff) - start) * share) << shift;
        }
        return mixed;
    }
}
