package org.tautline.presentation.plot;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.History;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** The plots of results. One whose data the run did not keep {@linkplain Plot#isEmpty is empty}. */
public final class Plots {
    /** More curves in one plot could not be told apart. */
    private static final int MOST_CURVES = 6;

    /** More dots on a curve would hide it. */
    private static final int MOST_DOTS = 150;

    /** An exact zero has no place on a logarithmic axis, so it is drawn at the precision of the arithmetic. */
    private static final double LEAST_ON_LOG_AXIS = 1e-16;

    private static final String FINITE_ELEMENTS = "Finite elements";

    private final Drawing drawing;
    private final UnitNames units;

    private final ShownUnits shown;

    /** In the units that suit the model. */
    public Plots(Results results) {
        this(results, UnitChoice.AUTOMATIC);
    }

    public Plots(Results results, UnitChoice choice) {
        this.shown = new ShownUnits(results.units(), choice);
        this.drawing = results.drawing();
        this.units = results.units();
    }

    /** The load, counted in stages, against a node's displacements. */
    public Plot loadDisplacement(AnalysisResult analysis, int node) {
        List<History.LoadStep> steps = analysis.history().steps();
        List<Plot.Series> series = new ArrayList<>();
        for (int axis = 0; axis < 3 && !steps.isEmpty(); axis++) {
            List<Plot.Point> points = new ArrayList<>();
            // An analysis that starts from another's state has that state as its first step.
            if (steps.get(0).fraction() > 0) {
                points.add(Plot.Point.of(0, 0));
            }
            for (History.LoadStep step : steps) {
                double moved =
                        shown.movement().show(step.displacements().get(node).get(axis));
                points.add(new Plot.Point(moved, step.stage() + step.fraction(), Subject.node(node)));
            }
            if (drawing.hasFreedom(axis)) {
                series.add(new Plot.Series(State.Movement.NAMES.get(axis), Plot.Style.LINE_AND_DOTS, points));
            }
        }
        return Plot.ofLines(
                "Load against displacement of node " + drawing.nodeId(node),
                label("Displacement", shown.movement().label()),
                "Load [stages applied]",
                series);
    }

    /** The out-of-balance force in each iteration. */
    public Plot convergence(AnalysisResult analysis) {
        List<Double> values = analysis.history().iterations().stream()
                .map(History.Iteration::outOfBalance)
                .toList();
        return counted("Convergence", "Iteration", "Out-of-balance force [relative]", values);
    }

    /** The worst miss in each correction of a shape finding. */
    public Plot corrections(AnalysisResult analysis) {
        return counted(
                "Shape finding",
                "Correction",
                "Worst miss [tolerances]",
                analysis.history().corrections());
    }

    private static Plot counted(String title, String xLabel, String yLabel, List<Double> values) {

        List<Plot.Point> points = IntStream.range(0, values.size())
                .mapToObj(i -> Plot.Point.of(i + 1, Math.max(values.get(i), LEAST_ON_LOG_AXIS)))
                .toList();
        Plot.Series series = new Plot.Series(yLabel, Plot.Style.LINE_AND_DOTS, points);
        return new Plot(title, xLabel, yLabel, true, List.of(), List.of(series));
    }

    /** The tension, or a beam's axial force, along a member. */
    public Plot tensionAlong(MemberState member) {
        Subject subject = Subject.member(member.member());
        List<Plot.Point> points = member.curve().stream()
                .map(at -> new Plot.Point(
                        at.at() * member.forces().unstressedLength(),
                        at.forces().n(),
                        subject))
                .toList();
        return Plot.ofLines(
                "Tension along " + subject.id(drawing),
                label("Unstressed length from the first node", units.length()),
                label("Tension", units.force()),
                List.of(new Plot.Series("Tension", Plot.Style.LINE, points)));
    }

    /** The greatest tension of each stay, cable and bar. */
    public Plot cableForces(State state) {
        List<MemberState> cables = state.members().stream()
                .filter(member -> !member.spans().isEmpty())
                .toList();
        Map<String, ToDoubleFunction<MemberState>> series = Map.of("Tension", MemberState::governingTension);
        return bars("Forces in cables and bars", cables, MemberState::member, series);
    }

    /** The series method's stay forces, beside the finite-element answer if there is one. */
    public Plot stayForces(SeriesResult series) {
        Map<String, ToDoubleFunction<SeriesResult.Stay>> forces = new LinkedHashMap<>();
        forces.put("Series", SeriesResult.Stay::force);
        forces.put(FINITE_ELEMENTS, SeriesResult.Stay::staticForce);
        return bars("Stay forces", series.stays(), SeriesResult.Stay::member, forces);
    }

    private <T> Plot bars(
            String title, List<T> items, ToIntFunction<T> member, Map<String, ToDoubleFunction<T>> forces) {
        List<Subject> subjects = items.stream()
                .map(item -> Subject.member(member.applyAsInt(item)))
                .toList();
        List<Plot.Series> series = new ArrayList<>();
        forces.forEach((name, force) -> {
            List<Plot.Point> points = IntStream.range(0, items.size())
                    .mapToObj(i -> new Plot.Point(i, force.applyAsDouble(items.get(i)), subjects.get(i)))
                    .toList();
            series.add(new Plot.Series(name, Plot.Style.BARS, points));
        });
        List<String> ids = subjects.stream().map(subject -> subject.id(drawing)).toList();
        return new Plot(title, "", label("Tension", units.force()), false, ids, series);
    }

    /** The deck's deflection by the series method, beside the finite-element answer if there is one. */
    public Plot deckDeflection(SeriesResult series) {
        List<Plot.Point> nodes = new ArrayList<>();
        compared(series)
                .ifPresent(state -> deckBeams(state)
                        .flatMap(beam -> nodesOf(beam).stream())
                        .distinct()
                        .forEach(node -> nodes.add(new Plot.Point(
                                drawing.position(node).x(),
                                shown.movement().show(state.nodes().get(node).get(2)),
                                Subject.node(node)))));
        return alongDeck(
                "Deck deflection",
                shown.movement().label(),
                series,
                point -> shown.movement().show(point.deflection()),
                nodes);
    }

    /** The deck's moment by the series method, beside the finite-element answer if there is one. */
    public Plot deckMoment(SeriesResult series) {
        List<Plot.Point> ends = new ArrayList<>();
        compared(series)
                .ifPresent(state -> deckBeams(state).forEach(member -> {
                    MemberResult.Beam beam = (MemberResult.Beam) member.forces();
                    double start = drawing.position(nodesOf(member).get(0)).x();
                    double end = drawing.position(nodesOf(member).get(1)).x();
                    ends.add(new Plot.Point(start, beam.start().my(), Subject.member(member.member())));
                    ends.add(new Plot.Point(end, beam.end().my(), Subject.member(member.member())));
                }));
        return alongDeck("Deck moment", units.moment(), series, SeriesResult.DeckPoint::moment, ends);
    }

    private static Optional<State> compared(SeriesResult series) {
        State state = series.finiteElements();
        return state == null ? Optional.empty() : Optional.of(state);
    }

    /** In a model that the series method accepts, the beams that are not upright are the deck. */
    private Stream<MemberState> deckBeams(State state) {
        return state.members().stream()
                .filter(member -> member.forces() instanceof MemberResult.Beam)
                .filter(beam -> {
                    Vector3 chord = drawing.position(nodesOf(beam).get(1))
                            .minus(drawing.position(nodesOf(beam).get(0)));
                    return Math.abs(chord.x()) > Math.abs(chord.z());
                });
    }

    private List<Integer> nodesOf(MemberState member) {
        return drawing.members().get(member.member()).nodes();
    }

    private Plot alongDeck(
            String title,
            String unit,
            SeriesResult series,
            ToDoubleFunction<SeriesResult.DeckPoint> value,
            List<Plot.Point> compared) {
        List<Plot.Point> points = series.deck().stream()
                .map(point -> Plot.Point.of(point.x(), value.applyAsDouble(point)))
                .toList();
        return Plot.ofLines(
                title,
                label("x", units.length()),
                label(title, unit),
                List.of(
                        new Plot.Series("Series", Plot.Style.LINE, points),
                        new Plot.Series(FINITE_ELEMENTS, Plot.Style.DOTS, compared)));
    }

    /** Some influence lines of one kind: all of stays, or all of nodes. */
    public Plot influenceLines(SeriesResult series, List<SeriesResult.InfluenceLine> lines) {
        boolean ofStays = lines.stream().allMatch(SeriesResult.InfluenceLine::ofStay);
        List<Plot.Series> curves = new ArrayList<>();
        for (SeriesResult.InfluenceLine line : lines) {
            Subject subject = line.ofStay() ? Subject.member(line.index()) : Subject.node(line.index());
            List<Plot.Point> points = IntStream.range(0, line.values().size())
                    .mapToObj(i -> new Plot.Point(
                            series.deck().get(i).x(), line.values().get(i), subject))
                    .toList();
            curves.add(new Plot.Series(subject.id(drawing), Plot.Style.LINE, points));
        }
        String what = ofStays ? "stay force" : "deck deflection";
        return Plot.ofLines(
                curves.size() == 1
                        ? "Influence line of " + what + ": " + curves.get(0).name()
                        : "Influence lines of " + what,
                label("x of a unit load", units.length()),
                label(
                        ofStays ? "Force" : "Deflection",
                        (ofStays ? units.force() : units.length()) + "/" + units.force()),
                curves);
    }

    /** The least and the greatest tension of each cable and bar. */
    public Plot tensionEnvelope(Envelope envelope) {
        List<String> ids = new ArrayList<>();
        List<Plot.Point> least = new ArrayList<>();
        List<Plot.Point> greatest = new ArrayList<>();
        for (Envelope.Range range : envelope.members()) {
            if (range.quantity().equals("tension")) {
                least.add(new Plot.Point(ids.size(), range.least(), Subject.member(range.index())));
                greatest.add(new Plot.Point(ids.size(), range.greatest(), Subject.member(range.index())));
                ids.add(drawing.memberId(range.index()));
            }
        }
        List<Plot.Series> bars = List.of(
                new Plot.Series("Least", Plot.Style.BARS, least),
                new Plot.Series("Greatest", Plot.Style.BARS, greatest));
        return new Plot("Envelope of tension", "", label("Tension", units.force()), false, ids, bars);
    }

    /** Some of the curves of a result, on its axes. */
    public Plot curves(ResultCurves part, List<ResultCurves.Line> lines) {
        ShownUnit x = shown.xOf(part);
        ShownUnit y = shown.yOf(part);
        List<Plot.Series> series = new ArrayList<>();
        for (ResultCurves.Line line : lines) {
            List<Plot.Point> points = IntStream.range(0, line.x().size())
                    .mapToObj(i -> new Plot.Point(
                            x.show(line.x().get(i)), y.show(line.y().get(i)), line.subject()))
                    .toList();
            series.add(new Plot.Series(
                    line.name(), points.size() > MOST_DOTS ? Plot.Style.LINE : Plot.Style.LINE_AND_DOTS, points));
        }
        // A plot of one curve has no legend to name it.
        boolean single = lines.size() == 1 && !lines.get(0).name().isEmpty();
        String title = single ? part.title() + ": " + lines.get(0).name() : part.title();
        return Plot.ofLines(
                title, label(part.x().label(), x.label()), label(part.y().label(), y.label()), series);
    }

    /** Curves in groups that are small enough to share a plot. */
    public static <T> List<List<T>> inGroups(List<T> curves) {
        List<List<T>> groups = new ArrayList<>();
        for (int from = 0; from < curves.size(); from += MOST_CURVES) {
            groups.add(curves.subList(from, Math.min(curves.size(), from + MOST_CURVES)));
        }
        return groups;
    }

    private static String label(String name, String unit) {
        return unit.isEmpty() ? name : name + " [" + unit + "]";
    }
}
