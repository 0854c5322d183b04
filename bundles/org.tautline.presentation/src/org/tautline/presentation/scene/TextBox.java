package org.tautline.presentation.scene;

import java.util.ArrayList;
import java.util.List;
import org.tautline.presentation.view.Pixel;

/** The room that a line of text takes, by the generous width of {@link Scene#CHARACTER_WIDTH}. */
public record TextBox(double left, double top, double right, double bottom) {
    public static TextBox of(Scene.Text text) {
        double length = Scene.CHARACTER_WIDTH * text.text().length();
        double before = length * text.anchor().ordinal() / 2;
        double half = Scene.FONT_SIZE / 2.0;
        Pixel at = text.at();
        return text.turned()
                ? new TextBox(at.x() - half, at.y() + before - length, at.x() + half, at.y() + before)
                : new TextBox(at.x() - before, at.y() - half, at.x() - before + length, at.y() + half);
    }

    /** Whether two share more than an edge. */
    public boolean overlaps(TextBox other) {
        return Math.min(right, other.right) - Math.max(left, other.left) > Pixel.COINCIDENT
                && Math.min(bottom, other.bottom) - Math.max(top, other.top) > Pixel.COINCIDENT;
    }

    /** The text in lines of at most a width, broken between words. A longer word is cut short. */
    public static List<String> wrapped(String text, double width) {
        int most = Math.max(2, (int) (width / Scene.CHARACTER_WIDTH));
        List<String> lines = new ArrayList<>();
        for (String whole : text.split(" ")) {
            String word = whole.length() > most ? whole.substring(0, most - 1) + "…" : whole;
            int last = lines.size() - 1;
            if (last >= 0 && lines.get(last).length() + 1 + word.length() <= most) {
                lines.set(last, lines.get(last) + " " + word);
            } else {
                lines.add(word);
            }
        }
        return lines;
    }
}
