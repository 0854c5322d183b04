package org.tautline.presentation.symbol;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** One symbol of a load, placed on the screen. Its size does not show the load's: the label does. */
public interface LoadSymbol {

    /** The length of a force's arrow, in pixels. */
    double ARROW = 44;

    /** The line by which it is picked. Its label stands at the first point. */
    List<Pixel> stroke();

    void draw(SymbolLayout layout, int colour);

    /** The direction of a load on the screen; one that is seen end on is shown as coming from the upper left. */
    private static Pixel shown(Viewport viewport, Vector3 load) {
        Pixel direction = viewport.direction(load.unit());
        return direction.length() < Symbols.END_ON ? new Pixel(0.28, 0.28) : direction.unit();
    }

    /** A force at a point. */
    record Force(Viewport viewport, Pixel at, Vector3 force) implements LoadSymbol {
        @Override
        public List<Pixel> stroke() {
            Pixel direction = shown(viewport, force);
            return List.of(at.step(direction, -ARROW - 4, 0), at.step(direction, -10, 0));
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            layout.symbols().force(at, force, layout.isCrowded() ? ARROW / 3 : ARROW, colour);
        }
    }

    /** A moment at a point. */
    record Moment(Viewport viewport, Pixel at, Vector3 moment) implements LoadSymbol {
        @Override
        public List<Pixel> stroke() {
            return !Symbols.isCurved(viewport, moment)
                    ? new Force(viewport, at, moment).stroke()
                    : List.of(at.plus(14, -14), at.plus(0, -18), at.plus(-14, -14), at.plus(-18, 4));
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            layout.symbols().moment(at, moment, colour);
        }
    }

    /** An imposed movement: an arrow from a bar, beside its node. */
    record Movement(Viewport viewport, Pixel at, Vector3 movement) implements LoadSymbol {
        @Override
        public List<Pixel> stroke() {
            Pixel direction = shown(viewport, movement).unit();
            return List.of(at.step(direction, 28, -22), at.step(direction, 0, -22));
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            Pixel direction = shown(viewport, movement).unit();
            layout.symbols().arrow(stroke().get(1), stroke().get(0), colour, 1);
            layout.pen().line(at.step(direction, 0, -8), at.step(direction, 0, -28));
        }
    }

    /** A change of temperature or of length: a letter in a ring, on the member. */
    record Letter(Pixel at, String letter) implements LoadSymbol {
        @Override
        public List<Pixel> stroke() {
            return List.of(at.plus(5, -5), at);
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            layout.pen().style(colour, 1);
            layout.pen().circle(at, 8, layout.theme().background());
            layout.pen().centredText(letter, at);
            layout.avoid(at, 8);
        }
    }

    /** A coat of ice: a dashed line on each side of a member. */
    record Coat(List<Pixel> line) implements LoadSymbol {
        private static final double GAP = 4.5;

        @Override
        public List<Pixel> stroke() {
            List<Pixel> side = beside(GAP);
            List<Pixel> stroke = new ArrayList<>(List.of(Pixel.middle(side)));
            stroke.addAll(side);
            return stroke;
        }

        private List<Pixel> beside(double gap) {
            List<Pixel> side = new ArrayList<>();
            for (int i = 0; i < line.size(); i++) {
                Pixel along = line.get(Math.min(i + 1, line.size() - 1)).minus(line.get(Math.max(i - 1, 0)));
                side.add(line.get(i).step(along.unit(), 0, gap));
            }
            return side;
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            layout.pen().style(colour, 1, true);
            layout.pen().line(beside(GAP));
            layout.pen().line(beside(-GAP));
        }
    }

    /** A line load: a row of arrows whose tails are joined. */
    record Row(List<Pixel> tips, List<Pixel> tails) implements LoadSymbol {

        private static final double HEIGHT = 22;
        private static final double SPACING = 24;
        private static final int MOST_ARROWS = 60;

        /** The row between two fractions of a member's line, growing by a factor from the first to the second. */
        public static Row of(
                Viewport viewport,
                DoubleFunction<Vector3> curve,
                double from,
                double to,
                Vector3 load,
                double endFactor) {
            Pixel run = viewport.pixel(curve.apply(to)).minus(viewport.pixel(curve.apply(from)));
            Pixel direction = shown(viewport, load);
            int gaps = (int) Math.max(1, Math.min(MOST_ARROWS, run.length() / SPACING));
            // Arrows along the member would vanish in it: they are shortened and set beside it.
            boolean lengthwise =
                    Math.abs(run.unit().x() * direction.y() - run.unit().y() * direction.x()) < 0.1;
            double height = (lengthwise ? 0.6 : 1) * HEIGHT / Math.max(1, Math.abs(endFactor));
            Row row = new Row(new ArrayList<>(), new ArrayList<>());
            for (int i = 0; i <= gaps; i++) {
                double share = (double) i / gaps;
                Pixel tip =
                        viewport.pixel(curve.apply(from + (to - from) * share)).step(direction, -3, lengthwise ? 9 : 0);
                row.tips.add(tip);
                row.tails.add(tip.step(direction, -height * (1 + (endFactor - 1) * share), 0));
            }
            return row;
        }

        /** The same row with arrows of a share of their length. */
        public Row shortened(double share) {
            return new Row(
                    tips,
                    IntStream.range(0, tips.size())
                            .mapToObj(i -> tips.get(i).step(tails.get(i).minus(tips.get(i)), share, 0))
                            .toList());
        }

        @Override
        public List<Pixel> stroke() {
            List<Pixel> stroke = new ArrayList<>(List.of(Pixel.middle(tails)));
            stroke.addAll(tails);
            return stroke;
        }

        @Override
        public void draw(SymbolLayout layout, int colour) {
            for (int i = 0; i < tips.size(); i++) {
                layout.symbols().arrow(tails.get(i), tips.get(i), colour, 1);
                layout.avoid(List.of(tails.get(i), tips.get(i)));
            }
            layout.pen().line(tails);
        }
    }
}
