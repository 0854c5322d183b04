package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Projection;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** Draws the structure as drawn, with the band between the least and the greatest of one quantity along its beams. */
public final class EnvelopePicture {
    /** In pixels, for the value of greatest size. */
    private static final double HEIGHT = 50;
    /** A smaller share of the greatest quantity of its kind is not worth a picture of its own. */
    private static final double MINOR = 0.1;

    private final Drawing drawing;
    private final UnitNames names;
    private final Envelope envelope;
    private final String quantity;
    private final ShownUnit unit;
    private final ShownUnit force;
    private final PictureSheet sheet;
    private final Map<Integer, Envelope.Range> ranges = new LinkedHashMap<>();
    private final Map<Integer, Envelope.Range> tensions = new HashMap<>();

    private EnvelopePicture(
            Results results, Envelope envelope, String quantity, UnitChoice choice, Camera camera, Pixel size) {
        drawing = results.drawing();
        names = results.units();
        this.envelope = envelope;
        this.quantity = quantity;
        ShownUnits units = new ShownUnits(results.units(), choice);
        unit = units.of(quantity);
        force = units.of("tension");
        Set<Integer> beams = beams(envelope);
        for (Envelope.Range range : envelope.members()) {
            if ("tension".equals(range.quantity())) {
                tensions.put(range.index(), range);
            } else if (range.quantity().equals(quantity) && beams.contains(range.index())) {
                ranges.put(range.index(), range);
            }
        }
        sheet = new PictureSheet(drawing, camera, Stream.empty(), size, !tensions.isEmpty());
    }

    private static Set<Integer> beams(Envelope envelope) {
        return envelope.members().stream()
                .filter(range -> "n".equals(range.quantity()))
                .map(Envelope.Range::index)
                .collect(Collectors.toSet());
    }

    private static Stream<Envelope.Range> alongBeams(Envelope envelope) {
        Set<Integer> beams = beams(envelope);
        return envelope.members().stream().filter(range -> beams.contains(range.index()));
    }

    /** The quantities that an envelope has along beams. */
    public static List<String> quantities(Envelope envelope) {
        return alongBeams(envelope).map(Envelope.Range::quantity).distinct().toList();
    }

    /** The moments and the displacements that matter; or, with no beams, the tension alone. */
    public static List<String> telling(Envelope envelope) {
        List<String> telling = new ArrayList<>();
        for (List<String> kind : List.of(List.of("my", "mz"), List.of("ux", "uy", "uz"))) {
            double greatest = kind.stream()
                    .mapToDouble(name -> size(envelope, name))
                    .max()
                    .orElse(0);
            kind.stream()
                    .filter(name -> size(envelope, name) > Math.max(MINOR * greatest, NumberText.NOISE))
                    .forEach(telling::add);
        }
        return telling.isEmpty() ? List.of("tension") : telling;
    }

    private static double size(Envelope envelope, String quantity) {
        return alongBeams(envelope)
                .filter(range -> range.quantity().equals(quantity))
                .mapToDouble(range -> Math.max(-range.least(), range.greatest()))
                .max()
                .orElse(0);
    }

    public static Scene of(
            Results results, Envelope envelope, String quantity, UnitChoice units, Camera camera, Pixel size) {
        return new EnvelopePicture(results, envelope, quantity, units, camera, size).draw();
    }

    /** A picture as high as the structure needs at this width, within what fits a page. */
    public static Scene ofWidth(
            Results results, Envelope envelope, String quantity, UnitChoice units, Camera view, double width) {
        // What bends a mast across Y would be seen end on in its elevation.
        boolean across = view.projection().equals(Projection.ELEVATION)
                && !results.drawing().plane()
                && !view.showsLong(results.drawing())
                && List.of("uy", "vy", "mz").contains(quantity);
        Camera camera = across ? Camera.whole(Projection.SIDE) : view;
        return of(
                results,
                envelope,
                quantity,
                units,
                camera,
                new Pixel(width, PictureSheet.heightFor(results.drawing(), camera, width)));
    }

    private Scene draw() {
        ForceDiagrams labels = new ForceDiagrams(sheet, names);
        double greatest = size(envelope, quantity);
        if (greatest > NumberText.NOISE) {
            bands(HEIGHT / sheet.viewport().scale() / greatest, labels);
        }
        IntFunction<Tag> nodeTags =
                node -> new Tag(Subject.node(node), drawing.nodes().get(node)::id);
        new SupportMarks(drawing, sheet.viewport(), SupportMarks.all(drawing), drawing::position)
                .draw(sheet.symbols(), nodeTags);
        ColourScale colours = ColourScale.over(tensions.values().stream().mapToDouble(Envelope.Range::greatest));
        for (int member = 0; member < drawing.members().size(); member++) {
            Envelope.Range tension = tensions.get(member);
            List<Pixel> line = sheet.viewport()
                    .pixels(drawing.members().get(member).nodes().stream()
                            .map(drawing::position)
                            .toList());
            sheet.add(new Line(
                    line,
                    colours.colour(tension == null ? Double.NaN : tension.greatest()),
                    sheet.lineWidth(tension == null),
                    false,
                    tension == null ? tag(member, ranges.get(member), unit) : tag(member, tension, force)));
        }

        if (!tensions.isEmpty()) {
            sheet.legend().colours("Greatest [" + force.label() + "]", colours);
        }
        sheet.legend().key(!ranges.isEmpty(), "least", Colours.DIAGRAM, 2, false);
        sheet.legend().key(!ranges.isEmpty(), "greatest", Colours.YIELDED, 2, false);
        return sheet.finish("Envelope of " + quantity + " [" + unit.label() + "]"
                + (envelope.isLinearised() ? ", linearised" : ""));
    }

    /** Results without bands have only the extremes of each whole beam. */
    private void bands(double scale, ForceDiagrams labels) {
        Map<Integer, Envelope.Band> known = new HashMap<>();
        envelope.bands().stream()
                .filter(band -> band.quantity().equals(quantity))
                .forEach(band -> known.put(band.member(), band));
        Optional<Envelope.Range> lowest =
                ranges.values().stream().min(Comparator.comparingDouble(Envelope.Range::least));
        Optional<Envelope.Range> highest =
                ranges.values().stream().max(Comparator.comparingDouble(Envelope.Range::greatest));
        ranges.forEach((member, range) -> {
            Envelope.Band band = known.getOrDefault(
                    member,
                    new Envelope.Band(
                            member,
                            quantity,
                            List.of(range.least(), range.least()),
                            List.of(range.greatest(), range.greatest())));
            int axis = State.Movement.NAMES.indexOf(quantity);
            Vector3 side = (axis >= 0
                            ? Vector3.axis(axis)
                            : ForceDiagrams.side(
                                    drawing, member, SectionForce.valueOf(quantity.toUpperCase(Locale.ROOT))))
                    .times(scale);
            List<Pixel> least = edge(member, band.least(), side);
            List<Pixel> greatest = edge(member, band.greatest(), side);
            List<Pixel> outline = new ArrayList<>(greatest);
            Collections.reverse(outline);
            outline.addAll(least);
            Tag tag = tag(member, range, unit);
            sheet.add(new Area(outline, Colours.DIAGRAM, 0.2, tag));
            sheet.add(new Line(least, Colours.DIAGRAM, 1.5, false, tag));
            sheet.add(new Line(greatest, Colours.YIELDED, 1.5, false, tag));
            Pixel outward = sheet.viewport().direction(side).unit();
            if (lowest.equals(Optional.of(range))) {
                labels.label(
                        least.get(band.least().indexOf(Collections.min(band.least()))),
                        outward.times(-1),
                        unit.show(range.least()),
                        Colours.DIAGRAM);
            }
            if (highest.equals(Optional.of(range))) {
                labels.label(
                        greatest.get(band.greatest().indexOf(Collections.max(band.greatest()))),
                        outward,
                        unit.show(range.greatest()),
                        Colours.YIELDED);
            }
        });
    }

    private List<Pixel> edge(int member, List<Double> values, Vector3 side) {
        List<Integer> nodes = drawing.members().get(member).nodes();
        Vector3 start = drawing.position(nodes.get(0));
        Vector3 chord = drawing.position(nodes.get(nodes.size() - 1)).minus(start);
        return IntStream.range(0, values.size())
                .mapToObj(step -> sheet.viewport()
                        .pixel(start.plus(chord.times(step / (values.size() - 1.0)))
                                .plus(side.times(values.get(step)))))
                .toList();
    }

    private Tag tag(int member, Envelope.@Nullable Range range, ShownUnit shown) {
        return new Tag(
                Subject.member(member),
                () -> drawing.memberId(member)
                        + (range == null
                                ? ""
                                : "\nleast " + range.quantity() + " " + NumberText.withUnit(range.least(), shown) + ": "
                                        + range.leastCase() + "\ngreatest " + range.quantity() + " "
                                        + NumberText.withUnit(range.greatest(), shown) + ": " + range.greatestCase()));
    }
}
