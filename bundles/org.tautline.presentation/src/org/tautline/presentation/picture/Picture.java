package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.picture.PictureOptions.Colouring;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Circle;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.scope.MemberScopes;
import org.tautline.presentation.table.StateTables;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.Subject;

/** Draws a state: the deformed over the drawn shape, with colours, marks, supports, reactions and a legend. */
public final class Picture {

    private final Results results;
    private final Drawing drawing;
    private final State state;
    private final PictureOptions options;
    private final DeformedShape deformed;
    private final ShownUnits shown;
    private final HoverText hover;
    private final List<List<Station>> curves;
    private final List<Vector3> points;
    private final PictureSheet sheet;
    private final Viewport viewport;

    private final MemberScope scope;
    private final List<MemberKind> kinds;

    /** The members whose tension is shown, by their rank. */
    private final int tensionRank;

    private final ColourScale colours;

    /**
     * What a picture leaves room for besides its own state.
     *
     * @param points that must be in view
     * @param values that must be on the scale of colours
     */
    record Range(List<Vector3> points, List<Double> values) {
        static final Range NONE = new Range(List.of(), List.of());
    }

    Picture(Results results, State state, PictureOptions options, Pixel size, Range range) {
        this(
                results,
                state,
                options,
                range,
                points -> new PictureSheet(
                        results.drawing(), options.camera(), points, size, options.colouring() != Colouring.NONE));
    }

    private Picture(
            Results results,
            State state,
            PictureOptions options,
            Range range,
            Function<Stream<Vector3>, PictureSheet> sheets) {
        this.results = results;
        this.drawing = results.drawing();
        this.state = state;
        this.options = options;
        deformed = new DeformedShape(drawing, state, options.scale());
        shown = new ShownUnits(results.units(), options.units());
        hover = new HoverText(results, state, options.units());
        curves = state.members().stream().map(deformed::curve).toList();
        points = Stream.concat(
                        range.points.stream(),
                        curves.stream().flatMap(List::stream).map(Station::position))
                .toList();
        sheet = sheets.apply(points.stream());
        viewport = sheet.viewport();
        MemberScope chosen = options.scope();
        scope = chosen != null ? chosen : MemberScopes.automatic(results);
        kinds = MemberKind.of(results);
        tensionRank =
                scope.of(state).members().stream().mapToInt(this::rank).min().orElse(0);
        colours = ColourScale.over(DoubleStream.concat(
                range.values.stream().mapToDouble(Double::doubleValue),
                IntStream.range(0, curves.size())
                        .boxed()
                        .flatMapToDouble(i -> curves.get(i).stream()
                                .mapToDouble(at -> value(
                                        state.members().get(i), at.forces().n())))));
    }

    /** A range that holds this picture's, and its state. */
    Range range() {
        List<Vector3> outermost = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            Comparator<Vector3> along = Comparator.comparingDouble(Vector3.axis(axis)::dot);
            points.stream().min(along).ifPresent(outermost::add);
            points.stream().max(along).ifPresent(outermost::add);
        }
        return new Range(outermost, List.of(colours.least(), colours.greatest()));
    }

    /** Cables come before bars, unless the user has chosen both, and both before beams. */
    private int rank(MemberState member) {
        if (member.spans().isEmpty()) {
            return 2;
        }
        return scope.isAutomatic() && kinds.get(member.member()) != MemberKind.CABLE ? 1 : 0;
    }

    public static Scene of(Results results, State state, PictureOptions options, double width, double height) {
        return new Picture(results, state, options, new Pixel(width, height), Range.NONE).draw("");
    }

    /**
     * What to lay over a view of the model, which draws the supports and the structure as drawn itself.
     *
     * @param first shapes that the labels must keep clear of, which come first in the answer
     */
    public static List<Scene.Shape> over(
            Viewport view, Results results, State state, PictureOptions options, List<Scene.Shape> first) {
        Picture picture =
                new Picture(results, state, options, Range.NONE, points -> new PictureSheet(results.drawing(), view));
        first.forEach(picture.sheet::add);
        return picture.drawOverlay();
    }

    private List<Scene.Shape> drawOverlay() {
        ForceDiagrams marks = new ForceDiagrams(sheet, results.units());
        SectionForce diagram = options.diagram();
        if (diagram != null) {
            // With no title to tell of a second scale, all beams share one.
            marks.diagram(deformed, diagram, scope, Collections.nCopies(kinds.size(), MemberKind.LEVEL_BEAM));
        }
        List<List<Pixel>> lines =
                curves.stream().map(curve -> viewport.pixels(positions(curve))).toList();
        for (int i = 0; i < curves.size(); i++) {
            MemberState member = state.members().get(i);
            if (!Double.isNaN(value(member, 0))) {
                member(member, curves.get(i), lines.get(i));
            } else if (scope.hasMember(member.member())) {
                // In grey it would be taken for a member of the model.
                sheet.add(new Line(lines.get(i), Colours.DIAGRAM, 1.5, member.slack(), Tag.NONE));
            }
        }
        if (options.reactions()) {
            marks.reactions(
                    deformed,
                    new SupportMarks(drawing, viewport, SupportMarks.inPlace(drawing, state), deformed::node),
                    scope,
                    this::nodeTag);
        }
        labelValues(lines);
        if (isColoured()) {
            sheet.legend().colours(colourTitle(), colours);
        }
        return sheet.finishOverlay();
    }

    private boolean isColoured() {
        return state.members().stream().anyMatch(member -> !Double.isNaN(value(member, 0)));
    }

    /** The structure as it was drawn, where there is no state to show; the nodes and members of a remark stand out. */
    public static Scene asDrawn(
            Results results, Camera camera, @Nullable Remark highlight, double width, double height) {
        List<State.Movement> unmoved =
                Collections.nCopies(results.drawing().nodes().size(), new State.Movement(Vector3.ZERO, Vector3.ZERO));
        State none = new State(unmoved, List.of(), List.of(), new State.Balance(Vector3.ZERO, Vector3.ZERO, 0));
        PictureOptions options = new PictureOptions(camera, 1, Colouring.NONE, null, false, false, highlight);
        return new Picture(results, none, options, new Pixel(width, height), Range.NONE).drawUnsolved();
    }

    private Scene drawUnsolved() {
        Remark highlight = options.highlight();
        boolean highlighted = highlight != null && highlight(highlight);
        IntFunction<Tag> nodeTags =
                node -> new Tag(Subject.node(node), drawing.nodes().get(node)::id);
        SupportMarks supports = new SupportMarks(drawing, viewport, SupportMarks.all(drawing), drawing::position);
        supports.draw(sheet.symbols(), nodeTags);
        for (int member = 0; member < drawing.members().size(); member++) {
            List<Pixel> line = viewport.pixels(asDrawn(member));
            Tag tag = new Tag(Subject.member(member), drawing.members().get(member)::id);
            sheet.add(new Line(line, Colours.UNCOLOURED, 1, false, tag));
            sheet.joints(member, line, drawing::position, supports.size(), tag);
        }
        sheet.nodeDots(drawing::position, nodeTags);
        sheet.legend().key(highlighted, "cause", Colours.CAUSE, 10, false);
        return sheet.finish("The structure as drawn");
    }

    /** A picture as high as the structure needs at this width, within what fits a page. */
    public static Scene ofWidth(Results results, State state, PictureOptions options, double width) {
        return of(results, state, options, width, PictureSheet.heightFor(results.drawing(), options.camera(), width));
    }

    /** @param moment ends the title */
    Scene draw(String moment) {
        String title = options.scale() == 1
                ? "Deformed shape, true scale"
                : "Deformed shape, displacements × " + NumberText.significant(options.scale(), 3);
        if (options.undeformed()) {
            state.members().forEach(member -> sheet.unmoved(asDrawn(member.member())));
        }
        Remark highlight = options.highlight();
        boolean highlighted = highlight != null && highlight(highlight);
        ForceDiagrams marks = new ForceDiagrams(sheet, results.units());
        SectionForce diagram = options.diagram();
        if (diagram != null) {
            double factor = marks.diagram(deformed, diagram, scope, kinds);
            title += "; " + diagram.label() + " [" + results.units().of(diagram.label()) + "]"
                    + (factor == 1 ? "" : ", drawn × " + NumberText.significant(factor, 3) + " on level beams");
        }
        SupportMarks supports = new SupportMarks(
                drawing,
                viewport,
                SupportMarks.inPlace(drawing, state),
                SupportMarks.seats(drawing, new StateTables(results, state).liftedNodes(), deformed::node));
        supports.draw(sheet.symbols(), this::nodeTag);
        List<List<Pixel>> lines =
                curves.stream().map(curve -> viewport.pixels(positions(curve))).toList();
        for (int i = 0; i < curves.size(); i++) {
            member(state.members().get(i), curves.get(i), lines.get(i));
        }
        for (int i = 0; i < curves.size(); i++) {
            MemberState member = state.members().get(i);
            sheet.joints(member.member(), lines.get(i), deformed::node, supports.size(), memberTag(member));
        }
        sheet.nodeDots(deformed::node, this::nodeTag);
        if (options.reactions()) {
            marks.reactions(deformed, supports, scope, this::nodeTag);
        }
        labelValues(lines);
        title += scope.isPart() ? "; " + scope.name() : "";
        if (options.colouring() == Colouring.UTILISATION
                && state.members().stream()
                        .anyMatch(member -> member.basis().axialOnly() && !Double.isNaN(member.utilisation()))) {
            title += "; " + Strength.AXIAL_ONLY + " in beams without section moduli";
        }
        explain(highlighted);
        return sheet.finish(title + moment);
    }

    private void explain(boolean highlighted) {
        Legend legend = sheet.legend();
        if (isColoured()) {
            legend.colours(colourTitle(), colours);
        }
        legend.key(options.undeformed(), "as drawn", Colours.UNDEFORMED, 1, false);
        legend.key(state.members().stream().anyMatch(MemberState::slack), "slack", Colours.SLACK, 2, true);
        legend.key(state.members().stream().anyMatch(MemberState::yielded), "yielded", Colours.YIELDED, 6, false);
        legend.key(highlighted, "cause", Colours.CAUSE, 10, false);
        legend.key(options.reactions(), "reaction [" + results.units().force() + "]", Colours.REACTION, 2, false);
        legend.key(
                options.colouring() != Colouring.NONE
                        && state.members().stream()
                                .anyMatch(member -> scope.hasMember(member.member()) && Double.isNaN(value(member, 0))),
                options.colouring() == Colouring.UTILISATION ? "no yield stress or breaking force" : "not on the scale",
                Colours.UNCOLOURED,
                3,
                false);
    }

    /** Writes the coloured value on the members with the least and the greatest, and on all if they are few. */
    private void labelValues(List<List<Pixel>> lines) {
        double[] values = state.members().stream()
                .mapToDouble(member -> value(member, member.governingTension()))
                .toArray();
        List<Integer> ranked = IntStream.range(0, values.length)
                .filter(i -> !Double.isNaN(values[i]))
                .boxed()
                .sorted(Comparator.comparingDouble(i -> -values[i]))
                .toList();
        double size = ValueRange.of(Arrays.stream(values)).size();
        for (int place = 0; place < ranked.size(); place++) {
            boolean extreme = place == 0 || place == ranked.size() - 1;
            if (extreme || ranked.size() <= ForceDiagrams.FEW) {
                int i = ranked.get(place);
                sheet.labels()
                        .add(
                                NumberText.onScale(
                                        values[i], size, options.colouring() == Colouring.UTILISATION ? 3 : 4),
                                Pixel.middle(lines.get(i)),
                                new Pixel(0, 0),
                                Colours.INK,
                                !extreme);
            }
        }
    }

    private String colourTitle() {
        return switch (options.colouring()) {
            case TENSION -> "Tension [" + results.units().force() + "]";
            case STRESS -> "Axial stress [" + shown.stress().label() + "]";
            case UTILISATION, NONE -> "Utilisation";
        };
    }

    private double value(MemberState member, double tension) {
        if (member.forces() instanceof MemberResult.Joint || !scope.hasMember(member.member())) {
            return Double.NaN;
        }
        return switch (options.colouring()) {
            case NONE -> Double.NaN;
            case TENSION -> rank(member) == tensionRank ? tension : Double.NaN;
            case STRESS -> shown.stress().show(member.forces().stress());
            case UTILISATION -> member.utilisation();
        };
    }

    private List<Vector3> asDrawn(int member) {
        return drawing.members().get(member).nodes().stream()
                .map(drawing::position)
                .toList();
    }

    /** Puts a halo behind the nodes and members of a remark, and says whether it has any. */
    private boolean highlight(Remark remark) {
        for (int member : remark.members()) {
            // A member that failed as it was put in has no curve yet.
            List<Vector3> points = state.member(member)
                    .map(known -> positions(deformed.curve(known)))
                    .orElseGet(() -> drawing.members().get(member).nodes().stream()
                            .map(deformed::node)
                            .toList());
            Tag tag = new Tag(Subject.member(member), () -> shown.message(remark.message()));
            sheet.add(new Line(viewport.pixels(points), Colours.CAUSE, 11, false, tag));
        }
        for (int node : remark.nodes()) {
            Vector3 at = deformed.node(node);
            Tag tag = new Tag(Subject.node(node), () -> shown.message(remark.message()));
            sheet.add(Circle.dot(viewport.pixel(at), 11, Colours.CAUSE, tag));
            sheet.labels()
                    .add(drawing.nodeId(node), viewport.pixel(at).plus(7, -7), new Pixel(1, -0.6), Colours.INK, false);
        }
        return !remark.members().isEmpty() || !remark.nodes().isEmpty();
    }

    private static List<Vector3> positions(List<Station> curve) {
        return curve.stream().map(Station::position).toList();
    }

    private void member(MemberState member, List<Station> curve, List<Pixel> pixels) {
        Tag tag = memberTag(member);
        double width = sheet.lineWidth(member.spans().isEmpty());
        if (member.yielded()) {
            sheet.add(new Line(pixels, Colours.YIELDED, width + 4, false, tag));
        }
        if (member.slack() && member.spans().stream().allMatch(MemberResult.Span::slack)) {
            sheet.add(new Line(pixels, Colours.SLACK, width, true, tag));
            return;
        }
        // Cables with nothing to show would draw the eye from the diagrams on the beams.
        boolean backdrop = options.colouring() == Colouring.NONE
                && options.diagram() != null
                && !member.spans().isEmpty()
                && !member.slack();
        if (backdrop || !scope.hasMember(member.member())) {
            sheet.add(new Line(pixels, Colours.OUT_OF_SCOPE, 1, false, tag));
            return;
        }
        sheet.colouredLine(pixels, segment -> colour(member, curve, segment), width, tag);
    }

    private int colour(MemberState member, List<Station> curve, int segment) {
        double tension = (curve.get(segment).forces().n()
                        + curve.get(segment + 1).forces().n())
                / 2;
        return tension == 0 && member.slack() ? Colours.SLACK : colours.colour(value(member, tension));
    }

    private Tag memberTag(MemberState member) {
        return new Tag(Subject.member(member.member()), () -> hover.member(member));
    }

    private Tag nodeTag(int node) {
        return new Tag(Subject.node(node), () -> hover.node(node));
    }
}
