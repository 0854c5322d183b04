package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Anchor;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Shape;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scene.Scene.Text;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.view.Pixel;

/**
 * The numbers and names in a picture. They are written last, each in the first free place round its point, so that none
 * covers any other text. One that finds no place is left out: ask for the important ones first.
 */
final class PictureLabels {
    private static final List<Pixel> OTHER_SIDES =
            List.of(new Pixel(0, -1), new Pixel(0, 1), new Pixel(1, -0.5), new Pixel(-1, -0.5));

    private record Wish(String text, Pixel point, Pixel outward, int colour, boolean minor, List<Pixel> otherSides) {}

    private final List<Wish> wishes = new ArrayList<>();

    /**
     * Asks for a label just beyond a point. With no direction it is tried on the point itself.
     *
     * @param minor whether it takes only the room that the others leave
     */
    void add(String text, Pixel point, Pixel outward, int colour, boolean minor) {
        wishes.add(new Wish(text, point, outward, colour, minor, OTHER_SIDES));
    }

    /** Asks for a name that must not stray from its point, where it would read as a neighbour's: it has one place or none. */
    void pinned(String text, Pixel point, Pixel outward) {
        wishes.add(new Wish(text, point, outward, Colours.INK, true, List.of()));
    }

    /** Adds them to the shapes of a picture, within a width and a height, and outside some reserved boxes. */
    void write(List<Shape> shapes, Pixel room, List<TextBox> reserved) {
        List<TextBox> taken = new ArrayList<>(reserved);
        for (Shape shape : shapes) {
            if (shape instanceof Text text) {
                taken.add(TextBox.of(text));
            }
        }
        wishes.sort(Comparator.comparing(Wish::minor));
        for (Wish wish : wishes) {
            if (wish.point.x() < 0 || wish.point.x() > room.x() || wish.point.y() < 0 || wish.point.y() > room.y()) {
                continue;
            }
            Stream.concat(Stream.of(wish.outward), wish.otherSides.stream())
                    .map(side -> placed(wish, side, room))
                    .filter(text -> taken.stream().noneMatch(TextBox.of(text)::overlaps))
                    .findFirst()
                    .ifPresent(text -> {
                        TextBox box = TextBox.of(text);
                        // Names come in crowds, and need space between them to be told apart.
                        double gap = wish.otherSides.isEmpty() ? 5 : 0;
                        taken.add(new TextBox(
                                box.left() - 2 - gap, box.top() - gap, box.right() + 2 + gap, box.bottom() + gap));
                        shapes.add(Area.box(
                                        box.left() - 2,
                                        box.top(),
                                        box.right() + 2,
                                        box.bottom(),
                                        Colours.PAPER,
                                        Tag.NONE)
                                .withOpacity(0.9));
                        shapes.add(text);
                    });
        }
    }

    /** A label stays inside the picture, since a number that is cut short reads as another number. */
    private static Text placed(Wish wish, Pixel side, Pixel room) {
        double half = Scene.CHARACTER_WIDTH * wish.text.length() / 2;
        double rise = Scene.FONT_SIZE / 2.0;
        double x = Math.max(half + 2, Math.min(wish.point.x() + side.x() * (half + 6), room.x() - half - 2));
        double y = Math.max(rise, Math.min(wish.point.y() + 10 * side.y(), room.y() - rise));
        return new Text(new Pixel(x, y), wish.text, Anchor.MIDDLE, false, wish.colour);
    }
}
