package org.tautline.presentation.picture;

import java.util.List;
import java.util.stream.IntStream;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Anchor;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Shape;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scene.Scene.Text;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.AxesAndScale;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** Draws what explains a picture: its colour scale on the right, and its axes and keys along the bottom. */
final class Legend {
    /** The room that the colour scale takes. */
    static final double WIDTH = 84;

    /** How far down it reaches at most. */
    static final double HEIGHT = 220;

    private static final double AXIS_LENGTH = 22;

    /** The keys begin right of the axes. */
    private static final double FIRST_KEY = 84;

    private static final double LINE = Scene.FONT_SIZE + 3;

    private final List<Shape> shapes;
    private final double width;
    private final double height;
    private double nextKey = FIRST_KEY;
    private int keyRow;
    private double left;
    private double titleEnd;

    Legend(List<Shape> shapes, double width, double height) {
        this.shapes = shapes;
        this.width = width;
        this.height = height;
        left = width;
        titleEnd = width;
    }

    /** The x at which the colour scale begins, or else the picture ends. */
    double left() {
        return left;
    }

    /** Writes the picture's title, in as many lines as keep it clear of the colour scale. */
    void title(String title) {
        List<String> lines = TextBox.wrapped(title, Math.min(titleEnd, left) - 20);
        for (int i = 0; i < lines.size(); i++) {
            shapes.add(Text.plain(10, 14 + i * LINE, lines.get(i), Anchor.START));
        }
    }

    void colours(String title, ColourScale scale) {
        shapes.add(Text.plain(width - 8, 14, title, Anchor.END));
        titleEnd = width - 8 - Scene.CHARACTER_WIDTH * title.length();
        List<String> labels = labels(scale);
        int longest = labels.stream().mapToInt(String::length).max().orElse(0);
        left = width - Math.max(WIDTH, 26 + Scene.CHARACTER_WIDTH * longest);
        double band = Math.max(Scene.FONT_SIZE, Math.min(20, (height - 60) / ColourScale.BANDS));
        int bands = scale.isUniform() ? 1 : ColourScale.BANDS;
        double bottom = 34 + bands * band;
        for (int i = 0; i < bands; i++) {
            int colour = scale.colour(scale.valueAt(i + 0.5));
            shapes.add(Area.box(left, bottom - (i + 1) * band, left + 14, bottom - i * band, colour, Tag.NONE));
        }
        for (int i = 0; i < labels.size(); i++) {
            shapes.add(
                    Text.plain(left + 19, bottom - (scale.isUniform() ? 0.5 : i) * band, labels.get(i), Anchor.START));
        }
    }

    private static List<String> labels(ColourScale scale) {
        if (scale.isUniform()) {
            return List.of(NumberText.significant(scale.least(), 4));
        }
        double range = scale.greatest() - scale.least();
        return IntStream.rangeClosed(0, ColourScale.BANDS)
                .mapToDouble(scale::valueAt)
                .mapToObj(value -> range > 1e6 ? NumberText.significant(value, 3) : NumberText.onScale(value, range, 3))
                .toList();
    }

    void axes(Viewport viewport) {
        Symbols symbols = new Symbols(new Pen(shapes::add), viewport, Theme.PAPER);
        AxesAndScale.axes(symbols, new Pixel(34, height - 18), AXIS_LENGTH);
    }

    /** Adds a sample line and its meaning, if the picture shows such lines. */
    void key(boolean shown, String meaning, int colour, double lineWidth, boolean dashed) {
        if (shown) {
            if (nextKey > FIRST_KEY && nextKey + 29 + Scene.CHARACTER_WIDTH * meaning.length() > left) {
                nextKey = FIRST_KEY;
                keyRow++;
            }
            double y = height - 12 - keyRow * LINE;
            shapes.add(new Line(
                    List.of(new Pixel(nextKey, y), new Pixel(nextKey + 24, y)), colour, lineWidth, dashed, Tag.NONE));
            shapes.add(Text.plain(nextKey + 29, y, meaning, Anchor.START));
            nextKey += 42 + Scene.CHARACTER_WIDTH * meaning.length();
        }
    }
}
