package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.editor.UnitPreference;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.Plots;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.ResultFocus;

/**
 * A plot that a case offers.
 *
 * @param subjects the nodes or members that it can be of, the most telling one first; empty if it is of the whole
 * @param plot makes it, for one of those or for several where {@code several} is set
 */
record PlotKind(String name, List<Subject> subjects, boolean several, Function<List<Subject>, Plot> plot) {
    static final String LOAD_DISPLACEMENT = "Load against displacement";

    static List<PlotKind> all(Results results, ResultCase shown, MemberScope scope) {
        Plots plots = new Plots(results, UnitPreference.get());
        List<PlotKind> kinds = new ArrayList<>();
        AnalysisResult analysis = shown.analysis();
        SeriesResult series = analysis == null ? null : analysis.series();
        State state = shown.state();
        Envelope envelope = shown.envelope();
        for (ResultPart part : shown.parts()) {
            if (part instanceof ResultCurves curves) {
                curves(kinds, plots, curves);
            }
        }
        if (series != null) {
            add(kinds, "Stay forces", plots.stayForces(series));
            add(kinds, "Deck deflection", plots.deckDeflection(series));
            add(kinds, "Deck moment", plots.deckMoment(series));
            influence(kinds, "Influence line of stay force", plots, series, true);
            influence(kinds, "Influence line of deflection", plots, series, false);
        } else if (state != null) {
            add(kinds, "Cable and stay forces", plots.cableForces(scope.of(state)));
            tension(kinds, plots, scope.of(state));
        }
        if (analysis != null) {
            loadDisplacement(kinds, plots, analysis, state);
            add(kinds, "Convergence", plots.convergence(analysis));
            add(kinds, "Shape finding", plots.corrections(analysis));
        }
        if (envelope != null) {
            add(kinds, "Envelope of tension", plots.tensionEnvelope(scope.of(envelope)));
        }
        return kinds;
    }

    /** The plots of a case, each with the same plot of a reference drawn into it. */
    static List<PlotKind> compared(
            Results results, ResultCase shown, MemberScope scope, ResultFocus.@Nullable Reference reference) {
        List<PlotKind> own = all(results, shown, scope);
        if (reference == null) {
            return own;
        }
        Drawing drawing = reference.results().drawing();
        List<PlotKind> others = all(reference.results(), reference.shown(), scope.in(results.drawing(), drawing));
        return own.stream()
                .map(kind -> others.stream()
                        .filter(other -> other.name.equals(kind.name))
                        .findFirst()
                        .map(other -> new PlotKind(kind.name, kind.subjects, kind.several, chosen -> {
                            List<String> ids = chosen.stream()
                                    .map(subject -> subject.id(results.drawing()))
                                    .toList();
                            List<Subject> same = other.subjects.stream()
                                    .filter(subject -> ids.contains(subject.id(drawing)))
                                    .toList();
                            Plot plot = kind.plot.apply(chosen);
                            return same.isEmpty() && !chosen.isEmpty()
                                    ? plot
                                    : plot.beside(other.plot.apply(same), reference.label());
                        }))
                        .orElse(kind))
                .toList();
    }

    private static void curves(List<PlotKind> kinds, Plots plots, ResultCurves part) {
        List<List<ResultCurves.Line>> groups = Plots.inGroups(part.lines());
        for (List<ResultCurves.Line> group : groups) {
            String range = group.get(0).name()
                    + (group.size() == 1
                            ? ""
                            : " to " + group.get(group.size() - 1).name());
            add(kinds, groups.size() == 1 ? part.title() : part.title() + ": " + range, plots.curves(part, group));
        }
    }

    private static void add(List<PlotKind> kinds, String name, Plot plot) {
        if (!plot.isEmpty()) {
            kinds.add(new PlotKind(name, List.of(), false, none -> plot));
        }
    }

    private static void loadDisplacement(
            List<PlotKind> kinds, Plots plots, AnalysisResult analysis, @Nullable State shown) {
        Optional<State> last = shown == null ? analysis.lastState() : Optional.of(shown);
        if (last.isPresent() && !analysis.history().steps().isEmpty()) {
            List<Subject> nodes = IntStream.concat(
                            IntStream.of(last.get().furthestNode()),
                            IntStream.range(0, last.get().nodes().size()))
                    .distinct()
                    .mapToObj(Subject::node)
                    .toList();
            kinds.add(new PlotKind(
                    LOAD_DISPLACEMENT,
                    nodes,
                    false,
                    chosen -> plots.loadDisplacement(analysis, chosen.get(0).index())));
        }
    }

    private static void tension(List<PlotKind> kinds, Plots plots, State state) {
        List<MemberState> curved = state.members().stream()
                .filter(member -> !member.curve().isEmpty())
                .toList();
        List<Subject> members = Stream.concat(
                        curved.stream().max(Comparator.comparingDouble(MemberState::governingTension)).stream(),
                        curved.stream())
                .map(member -> Subject.member(member.member()))
                .distinct()
                .toList();
        if (!members.isEmpty()) {
            kinds.add(new PlotKind(
                    "Tension along a member",
                    members,
                    false,
                    chosen -> plots.tensionAlong(
                            state.member(chosen.get(0).index()).orElseThrow())));
        }
    }

    private static void influence(
            List<PlotKind> kinds, String name, Plots plots, SeriesResult series, boolean ofStays) {
        Map<Subject, SeriesResult.InfluenceLine> lines = new LinkedHashMap<>();
        for (SeriesResult.InfluenceLine line : series.lines()) {
            if (line.ofStay() == ofStays) {
                lines.put(ofStays ? Subject.member(line.index()) : Subject.node(line.index()), line);
            }
        }
        if (!lines.isEmpty()) {
            kinds.add(new PlotKind(
                    name,
                    List.copyOf(lines.keySet()),
                    true,
                    chosen -> plots.influenceLines(
                            series, chosen.stream().map(lines::get).toList())));
        }
    }
}
