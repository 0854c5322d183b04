package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.DrawnLoads;

/** Draws the loads of a load case, forces and line loads each to the scale of their greatest. */
final class LoadMarks {
    /** In pixels. */
    private static final double LONGEST_ARROW = 40;

    private static final double HIGHEST_LINE = 26;
    private static final double SHORTEST = 7;

    /** No two arrows of line loads end in one square of this many pixels. */
    private static final double SPACING = 14;

    /** So many different sizes of each kind get a number, the greatest first. */
    private static final int MOST_LABELS = 8;

    /** Past this many, forces that are seen end on are dots, whose area shows their size. */
    private static final int MANY = 30;

    private final PictureSheet sheet;
    private final Viewport viewport;
    private final ShownUnits units;
    private final Set<List<Long>> arrowPlaces = new HashSet<>();
    private final List<Label> labels = new ArrayList<>();

    private record Label(double size, ShownUnit unit, Pixel at, Pixel outward) {}

    LoadMarks(PictureSheet sheet, ShownUnits units) {
        this.sheet = sheet;
        this.units = units;
        viewport = sheet.viewport();
    }

    void draw(DrawnLoads loads) {
        double intensity = loads.lines().stream()
                .mapToDouble(line -> Math.max(line.start().length(), line.end().length()))
                .max()
                .orElse(0);
        loads.lines().forEach(line -> line(line, intensity));
        double force = loads.points().stream()
                .mapToDouble(point -> point.force().length())
                .max()
                .orElse(0);
        loads.points().forEach(point -> point(point, force, loads.points().size() > MANY));
        loads.imposed().forEach(this::imposed);
        labels.stream()
                .collect(Collectors.groupingBy(label -> label.unit.label(), TreeMap::new, Collectors.toList()))
                .values()
                .forEach(this::write);
    }

    /** Of the loads that have one size, the middle one gets the number. */
    private void write(List<Label> ofOneUnit) {
        ofOneUnit.stream()
                .sorted(Comparator.comparingDouble(label -> -Math.abs(label.size)))
                .collect(Collectors.groupingBy(
                        label -> NumberText.withUnit(label.size, label.unit), LinkedHashMap::new, Collectors.toList()))
                .entrySet()
                .stream()
                .limit(MOST_LABELS)
                .forEach(same -> {
                    Label label = same.getValue().get(same.getValue().size() / 2);
                    sheet.labels().add(same.getKey(), label.at, label.outward, Colours.REACTION, false);
                });
    }

    private void point(DrawnLoads.AtPoint load, double greatest, boolean many) {
        Pixel at = viewport.pixel(load.at());
        double size = load.force().length();
        if (size > 0 && many && viewport.direction(load.force().unit()).length() < Symbols.END_ON) {
            sheet.add(Scene.Circle.dot(at, 1 + 3 * Math.sqrt(size / greatest), Colours.REACTION, Tag.NONE));
            labels.add(new Label(size, ShownUnit.asInFile(units.names().force()), at, new Pixel(0, -1.2)));
        } else if (size > 0) {
            Pixel tail = sheet.symbols()
                    .force(at, load.force(), Math.max(SHORTEST, LONGEST_ARROW * size / greatest), Colours.REACTION);
            labels.add(new Label(
                    size,
                    ShownUnit.asInFile(units.names().force()),
                    tail,
                    tail.minus(at).unit()));
        }
        if (!load.moment().isZero()) {
            Pixel end = sheet.symbols().moment(at, load.moment(), Colours.REACTION);
            labels.add(new Label(
                    load.moment().length(),
                    ShownUnit.asInFile(units.names().moment()),
                    end,
                    end.minus(at).unit()));
        }
    }

    private void line(DrawnLoads.AlongLine load, double greatest) {
        Pixel from = viewport.pixel(load.from());
        Pixel to = viewport.pixel(load.to());
        Pixel first = viewport.direction(load.start()).times(-HIGHEST_LINE / greatest);
        Pixel last = viewport.direction(load.end()).times(-HIGHEST_LINE / greatest);
        Pixel firstTail = from.plus(first.x(), first.y());
        Pixel lastTail = to.plus(last.x(), last.y());
        // A load that is seen end on has no height, and shows as a heavy line.
        boolean endOn = viewport.direction(load.start().plus(load.end()).unit()).length() < Symbols.END_ON;
        sheet.add(new Area(List.of(from, firstTail, lastTail, to), Colours.REACTION, 0.12, Tag.NONE));
        sheet.add(new Line(List.of(firstTail, lastTail), Colours.REACTION, endOn ? 3 : 1, false, Tag.NONE));
        int arrows = (int) Math.ceil(to.minus(from).length() / (2 * SPACING));
        for (int i = 0; i < arrows; i++) {
            double share = (i + 0.5) / arrows;
            Pixel tip = between(from, to, share);
            Pixel tail = between(firstTail, lastTail, share);
            if (tip.minus(tail).length() >= SHORTEST
                    && arrowPlaces.add(List.of(Math.round(tip.x() / SPACING), Math.round(tip.y() / SPACING)))) {
                sheet.symbols().arrow(tail, tip, Colours.REACTION, 1);
            }
        }
        ShownUnit unit =
                ShownUnit.asInFile(units.names().force() + "/" + units.names().length());
        if (load.start().equals(load.end())) {
            labels.add(new Label(load.start().length(), unit, between(firstTail, lastTail, 0.5), first.unit()));
        } else {
            labels.add(new Label(load.start().length(), unit, firstTail, first.unit()));
            labels.add(new Label(load.end().length(), unit, lastTail, last.unit()));
        }
    }

    private static Pixel between(Pixel from, Pixel to, double share) {
        return from.step(to.minus(from), share, 0);
    }

    private void imposed(DrawnLoads.Imposed load) {
        Pixel at = viewport.pixel(load.at());
        ShownUnit unit = switch (load.kind()) {
            case SETTLEMENT ->
                new ShownUnit(
                        units.movement().label() + " of settlement",
                        units.movement().factor());
            case LENGTH_CHANGE ->
                new ShownUnit(
                        units.movement().label() + " of length",
                        units.movement().factor());
            case ROTATION -> ShownUnit.asInFile("rad");
            case TEMPERATURE -> ShownUnit.asInFile("K");
        };
        sheet.add(new Scene.Circle(at, 3.5, Colours.PAPER, Colours.REACTION, 1.5, Tag.NONE));
        labels.add(new Label(load.size(), unit, at, new Pixel(0, -1.2)));
    }
}
