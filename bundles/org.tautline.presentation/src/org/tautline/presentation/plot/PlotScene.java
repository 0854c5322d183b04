package org.tautline.presentation.plot;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Anchor;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Circle;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Shape;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scene.Scene.Text;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.view.Pixel;

/** Lays a plot out as a scene. */
public final class PlotScene {
    private static final double LINE_HEIGHT = 18;
    private static final double MARGIN = 12;
    private static final int LONGEST_NAME = 16;

    /** Past this many points, their dots would hide the line. */
    private static final int MOST_DOTS = 200;

    private final Plot plot;
    private final List<Shape> shapes = new ArrayList<>();
    private final Axis xAxis;
    private final Axis yAxis;
    private final boolean turnedNames;
    private final double left;
    private final double right;
    private final double top;
    private final double bottom;
    private final PlotFrame frame;
    private TextBox lastTick = new TextBox(0, 0, 0, 0);

    private PlotScene(Plot plot, PlotWindow window, double width, double height) {
        this.plot = plot;
        List<String> names = plot.categories();
        DoubleStream values = points().mapToDouble(Plot.Point::y);
        yAxis = Axis.over(
                        names.isEmpty() ? values : DoubleStream.concat(values, DoubleStream.of(0)),
                        (int) (height / 36),
                        0,
                        plot.logarithmic())
                .part(window.bottom(), window.top(), (int) (height / 36));
        boolean whole = points().allMatch(point -> point.x() == Math.rint(point.x()));
        Axis wholeX = names.isEmpty()
                ? Axis.over(points().mapToDouble(Plot.Point::x), (int) (width / 80), whole ? 1 : 0, false)
                : new Axis(-0.5, names.size() - 0.5, 1, false);
        xAxis = wholeX.part(window.left(), window.right(), (int) (width / 80));
        left = MARGIN + LINE_HEIGHT + widest(Arrays.stream(yAxis.ticks()).mapToObj(Axis::label)) + 8;
        right = Math.max(left + 1, width - 2 * MARGIN);
        shapes.add(Text.plain(width / 2, MARGIN, plot.title(), Anchor.MIDDLE));
        top = legend() + MARGIN;
        double nameWidth = widest(names.stream().map(PlotScene::shortened));
        turnedNames = nameWidth * (xAxis.to() - xAxis.from()) > right - left;
        double below = turnedNames ? 1.2 * nameWidth + MARGIN : names.isEmpty() ? 2.4 * LINE_HEIGHT : 1.4 * LINE_HEIGHT;
        bottom = Math.max(top + 1, height - below);
        frame = new PlotFrame(left, top, right, bottom);
    }

    public static Scene of(Plot plot, double width, double height) {
        return of(plot, PlotWindow.WHOLE, width, height);
    }

    /** Where the axes of a plot lie in its scene. */
    public static PlotFrame frame(Plot plot, PlotWindow window, double width, double height) {
        return new PlotScene(plot, window, width, height).frame;
    }

    /** A part of a plot. */
    public static Scene of(Plot plot, PlotWindow window, double width, double height) {
        PlotScene layout = new PlotScene(plot, window, width, height);
        layout.axes();
        for (int i = 0; i < plot.series().size(); i++) {
            layout.series(i);
        }
        return new Scene(width, height, plot.title(), layout.shapes);
    }

    private Stream<Plot.Point> points() {
        return plot.series().stream().flatMap(series -> series.points().stream());
    }

    private static double widest(Stream<String> texts) {
        return Scene.CHARACTER_WIDTH * texts.mapToInt(String::length).max().orElse(0);
    }

    private static String shortened(String name) {
        return name.length() > LONGEST_NAME ? name.substring(0, LONGEST_NAME - 1) + "…" : name;
    }

    /** Draws the legend under the title, and gives the y of its last line. */
    private double legend() {
        if (plot.series().size() < 2) {
            return MARGIN + 4;
        }
        double x = left;
        double y = MARGIN + LINE_HEIGHT;
        for (int i = 0; i < plot.series().size(); i++) {
            Plot.Series series = plot.series().get(i);
            double width = 38 + Scene.CHARACTER_WIDTH * series.name().length();
            if (x > left && x + width > right) {
                x = left;
                y += LINE_HEIGHT;
            }
            shapes.add(
                    switch (series.style()) {
                        case BARS -> Area.box(x + 8, y - 5, x + 20, y + 5, Colours.ofSeries(i), Tag.NONE);
                        case DOTS -> Circle.dot(new Pixel(x + 14, y), 3, Colours.ofSeries(i), Tag.NONE);
                        case LINE, LINE_AND_DOTS -> stroke(List.of(new Pixel(x, y), new Pixel(x + 20, y)), i, Tag.NONE);
                    });
            shapes.add(Text.plain(x + 25, y, series.name(), Anchor.START));
            x += width;
        }
        return y;
    }

    /** Every other line is dashed, so that colour is not all that tells neighbours apart. */
    private static Line stroke(List<Pixel> points, int series, Tag tag) {
        return new Line(points, Colours.ofSeries(series), 1.8, series % 2 == 1, tag);
    }

    private void axes() {
        for (double tick : yAxis.ticks()) {
            shapes.add(Line.plain(
                    tick == 0 ? Colours.UNCOLOURED : Colours.GRID,
                    new Pixel(left, y(tick)),
                    new Pixel(right, y(tick))));
            tickLabel(Text.plain(left - 6, y(tick), Axis.label(tick), Anchor.END));
        }
        List<String> names = plot.categories();
        if (names.isEmpty()) {
            for (double tick : xAxis.ticks()) {
                shapes.add(Line.plain(Colours.GRID, new Pixel(x(tick), top), new Pixel(x(tick), bottom)));
                tickLabel(Text.plain(x(tick), bottom + MARGIN, Axis.label(tick), Anchor.MIDDLE));
            }
            shapes.add(Text.plain((left + right) / 2, bottom + MARGIN + LINE_HEIGHT, plot.xLabel(), Anchor.MIDDLE));
        }
        for (int i = (int) Math.max(0, Math.ceil(xAxis.from())); i < names.size() && i <= xAxis.to(); i++) {
            String name = shortened(names.get(i));
            tickLabel(
                    turnedNames
                            ? new Text(new Pixel(x(i), bottom + 6), name, Anchor.END, true, Colours.INK)
                            : Text.plain(x(i), bottom + MARGIN, name, Anchor.MIDDLE));
        }
        shapes.add(Line.plain(
                Colours.UNCOLOURED, new Pixel(left, top), new Pixel(left, bottom), new Pixel(right, bottom)));
        shapes.add(new Text(new Pixel(MARGIN, (top + bottom) / 2), plot.yLabel(), Anchor.MIDDLE, true, Colours.INK));
    }

    /** A label that would cover the one before it is left out. */
    private void tickLabel(Text label) {
        TextBox box = TextBox.of(label);
        if (!box.overlaps(lastTick)) {
            shapes.add(label);
            lastTick = box;
        }
    }

    private void series(int index) {
        Plot.Series series = plot.series().get(index);
        List<Plot.Point> points = series.points();
        int colour = Colours.ofSeries(index);
        if (series.style() == Plot.Style.BARS) {
            double width = 0.8 / plot.series().size();
            for (Plot.Point point : points) {
                double from = point.x() - 0.4 + index * width;
                Pixel tip = frame.nearest(new Pixel(x(from), y(point.y())));
                Pixel foot = frame.nearest(new Pixel(x(from + width), y(0)));
                if (foot.x() > tip.x()) {
                    shapes.add(Area.box(tip.x(), tip.y(), foot.x(), foot.y(), colour, tag(series, point)));
                }
            }
            return;
        }
        if (series.style() != Plot.Style.DOTS) {
            List<Pixel> line = points.stream().map(this::pixel).toList();
            Tag tag = new Tag(points.get(points.size() - 1).subject(), series::name);
            frame.clipped(line).forEach(piece -> shapes.add(stroke(piece, index, tag)));
        }
        List<Plot.Point> inSight =
                points.stream().filter(point -> frame.contains(pixel(point))).toList();
        if (series.style() == Plot.Style.DOTS || inSight.size() <= MOST_DOTS) {
            // On a plain line the dots are no wider than the line: they are there to give their values under the
            // pointer.
            double radius = series.style() == Plot.Style.LINE ? 1 : 3;
            inSight.forEach(point -> shapes.add(Circle.dot(pixel(point), radius, colour, tag(series, point))));
        }
    }

    private Tag tag(Plot.Series series, Plot.Point point) {
        return new Tag(point.subject(), () -> {
            String where = plot.categories().isEmpty()
                    ? plot.xLabel() + ": " + NumberText.significant(point.x(), 5)
                    : plot.categories().get((int) point.x());
            String name = plot.series().size() > 1 ? series.name() + "\n" : "";
            return name + where + "\n" + plot.yLabel() + ": " + NumberText.significant(point.y(), 5);
        });
    }

    private Pixel pixel(Plot.Point point) {
        return new Pixel(x(point.x()), y(point.y()));
    }

    private double x(double value) {
        return left + (right - left) * xAxis.share(value);
    }

    private double y(double value) {
        return bottom - (bottom - top) * yAxis.share(value);
    }
}
