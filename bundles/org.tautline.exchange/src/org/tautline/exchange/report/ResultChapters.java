package org.tautline.exchange.report;

import java.io.IOException;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.CheckPicture;
import org.tautline.presentation.picture.EnvelopePicture;
import org.tautline.presentation.picture.MechanismPicture;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.picture.ModePicture;
import org.tautline.presentation.picture.Picture;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.PlotScene;
import org.tautline.presentation.plot.Plots;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.scope.MemberScopes;
import org.tautline.presentation.table.GoverningValues;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.table.ModelOverview;
import org.tautline.presentation.table.PartTables;
import org.tautline.presentation.table.ResultTables;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/** The chapters of the report that give the results: checks and envelopes, and each analysis with its governing stages. */
final class ResultChapters {
    private static final double PLOT_HEIGHT = 240;

    /** The rows of a table of one stage, unless its extremes need more. */
    private static final int STAGE_ROWS = 6;

    /** The rows of a table that is itself a result, such as a check. */
    private static final int RESULT_ROWS = 20;

    /** A cutting list is ordered from, so it is given whole unless it is very long. */
    private static final int CUT_ROWS = 200;

    private static final Set<String> FOR_CUTTING = Set.of("cutting-list", "table-cables", "table-marks");

    /** Foundations are sized from the envelope of reactions, so it is given whole up to about a page. */
    private static final int REACTION_ROWS = 60;

    /** So many stages of one analysis are shown in full. */
    private static final int MOST_STAGES = 3;

    /** One part of a result gets no more pictures or plots than this, so that the report can still be printed. */
    private static final int MOST_FIGURES = 20;

    /** With more members than this, bars are a blur. */
    private static final int MOST_BARS = 2000;

    /** A moment under this share of the one about the other axis gets no diagram. */
    private static final double MINOR = 0.1;

    /** A moment under the axial force times this lever arm is rounding error, and gets no diagram. */
    private static final double NOISE = 1e-6;

    /** The tables of a stage whose extremes its governing values give already. */
    private static final Set<String> SUMMED_UP = Set.of("beams", "beam-extremes", "displacements", "balance");

    private final Results results;
    private final ShownUnits units;
    private final Html html;
    private final ResultTables tables;
    private final Plots plots;
    private final MemberScope scope;

    ResultChapters(Results results, ShownUnits units, Html html) {
        this.results = results;
        this.units = units;
        this.html = html;
        tables = new ResultTables(results);
        plots = new Plots(results, units.choice());
        scope = MemberScopes.automatic(results);
    }

    /** Checks come first. Envelopes over the same cases have the same extremes, which are given once. */
    void envelopes() throws IOException {
        Map<List<String>, String> given = new HashMap<>();
        for (Envelope envelope : results.envelopes().stream()
                .sorted(Comparator.comparing(one -> Verdict.of(one).isEmpty()))
                .toList()) {
            html.block("h3", envelope.id() + " (" + VerdictText.kindOf(envelope) + ")");
            html.block("p", "Cases: " + ModelOverview.abridged(envelope.cases()) + ".");
            if (!envelope.missing().isEmpty()) {
                html.block("p class=failure", envelope.caveat());
            }
            Optional<Verdict> verdict = Verdict.of(envelope);
            if (verdict.isPresent()) {
                html.block(
                        verdict.get().passed() ? "p" : "p class=failure",
                        VerdictText.of(verdict.get(), results.drawing()));
                html.views(
                        results.drawing(),
                        (view, width) -> CheckPicture.ofWidth(results.drawing(), verdict.get(), view, width));
            }
            parts(PartTables.of(results, envelope), envelope.parts());
            String same = given.putIfAbsent(envelope.cases(), envelope.id());
            if (same == null) {
                extremes(envelope);
            } else {
                html.block("p", "Its extremes are those of " + same + ", above.");
            }
        }
    }

    private void extremes(Envelope whole) throws IOException {
        Envelope envelope = scope.of(whole);

        for (String quantity : EnvelopePicture.telling(envelope)) {
            html.views(
                    results.drawing(),
                    (view, width) -> EnvelopePicture.ofWidth(results, envelope, quantity, units.choice(), view, width));
        }
        bars(plots.tensionEnvelope(envelope));
        html.table(new GoverningValues(results, scope).add(whole).table().in(units), Integer.MAX_VALUE);
        for (Table table : tables.of(whole)) {
            if ("envelope-reactions".equals(table.key())) {
                html.table(table.in(units), REACTION_ROWS);
            }
        }
    }

    void analyses() throws IOException {
        for (AnalysisResult analysis : results.analyses()) {
            html.block("h3", analysis.id() + " (" + KeyFigures.kindOf(analysis) + ")");
            Stop stop = analysis.stop();
            if (stop != null) {
                failure(analysis, stop);
            }
            for (Table table : tables.brief(analysis)) {
                html.table(
                        table.in(units),
                        FOR_CUTTING.contains(table.key())
                                ? CUT_ROWS
                                : "targets".equals(table.key()) ? STAGE_ROWS : RESULT_ROWS);
            }
            SeriesResult series = analysis.series();
            if (series != null) {
                series(series);
            }
            parts(PartTables.of(results, analysis), analysis.parts());
            stages(analysis);
        }
    }

    private void failure(AnalysisResult analysis, Stop stop) throws IOException {
        html.block(
                "p class=failure", "No answer. " + units.message(stop.remark().message()));
        State last = stop.lastState();
        if (MechanismPicture.isOf(stop)) {
            html.figure(
                    new MechanismPicture(results.drawing(), stop, 1).ofWidth(Html.WIDTH),
                    new MechanismPicture(results.drawing(), stop, -1).ofWidth(Html.WIDTH));
        } else if (last != null) {
            html.block("h4", "Last state reached, which is no answer");
            html.facts(KeyFigures.of(results, last, units.choice()));
            picture(last, PictureOptions.defaultFor(results.drawing(), last, stop.remark()));
            if (!last.nodes().isEmpty()) {
                plot(plots.loadDisplacement(analysis, last.furthestNode()));
            }
        }
        plot(plots.corrections(analysis));
        plot(plots.convergence(analysis));
    }

    private void series(SeriesResult series) throws IOException {
        plot(plots.stayForces(series));
        plot(plots.deckDeflection(series));
        plot(plots.deckMoment(series));
        for (boolean ofStays : List.of(true, false)) {
            List<SeriesResult.InfluenceLine> lines = series.lines().stream()
                    .filter(line -> line.ofStay() == ofStays)
                    .toList();
            for (List<SeriesResult.InfluenceLine> group : Plots.inGroups(lines)) {
                plot(plots.influenceLines(series, group));
            }
        }
    }

    /** Of many stages, those that govern most are shown in full, and the last if they follow one another. */
    private void stages(AnalysisResult analysis) throws IOException {
        List<StageResult> stages = analysis.stages();
        SortedSet<Integer> shown = new TreeSet<>();
        if (stages.size() <= MOST_STAGES) {
            IntStream.range(0, stages.size()).forEach(shown::add);
        } else {
            GoverningValues values = new GoverningValues(results, scope);
            stages.forEach(stage -> values.add(stage.state(), stage.name()));
            html.table(values.table().in(units), Integer.MAX_VALUE);
            if (!SeparateCases.areIn(analysis)) {
                shown.add(stages.size() - 1);
            }
            List<String> names = stages.stream().map(StageResult::name).toList();
            values.cases().stream()
                    .takeWhile(name -> shown.size() < MOST_STAGES)
                    .forEach(name -> shown.add(names.indexOf(name)));
            html.note("The values above are over all " + stages.size()
                    + " stages. Those that govern most are shown in full.");
        }
        for (int index : shown) {
            html.block(
                    "h4",
                    analysis.id() + ", stage " + (index + 1) + ": "
                            + stages.get(index).name());
            stage(stages.get(index), analysis.shape() != null);
        }
    }

    /** A found shape is drawn as it is: magnified, it would look like a miss. */
    private void stage(StageResult stage, boolean foundShape) throws IOException {
        State state = stage.state();
        PictureOptions first = PictureOptions.defaultFor(results.drawing(), state, null);
        html.markup("<div class=views>");
        picture(
                state,
                foundShape ? new PictureOptions(first.camera(), 1, first.colouring(), null, true, true, null) : first);
        for (SectionForce moment : List.of(SectionForce.MY, SectionForce.MZ)) {
            if (matters(state, moment)) {
                picture(
                        state,
                        new PictureOptions(
                                first.camera(), 1, PictureOptions.Colouring.NONE, moment, false, false, null));
            }
        }
        html.markup("</div>");
        Map<String, String> conditions = new LinkedHashMap<>(KeyFigures.of(results, state, units.choice()));
        conditions.keySet().retainAll(List.of("Slack", "Yielded", "Balance"));
        html.facts(conditions);
        html.markup("<div class=tables>");
        html.table(new GoverningValues(results, scope).add(state, "").table().in(units), Integer.MAX_VALUE);
        for (Table table : tables.of(stage).stream()
                .sorted(Comparator.comparingInt(one -> one.columns().size()))
                .toList()) {
            if (!SUMMED_UP.contains(table.key())) {
                html.table(
                        table.in(units),
                        "reactions".equals(table.key()) || "jacks".equals(table.key()) ? RESULT_ROWS : STAGE_ROWS);
            }
        }
        html.markup("</div>");
    }

    /** Whether a moment is worth a diagram, in the level beams or in the upright ones. */
    private boolean matters(State state, SectionForce moment) {
        Map<MemberKind, MemberScope> kinds = MemberScopes.byKind(results);
        return Stream.of(MemberKind.LEVEL_BEAM, MemberKind.UPRIGHT_BEAM)
                .filter(kinds::containsKey)
                .map(kind -> kinds.getOrDefault(kind, scope).of(state))
                .anyMatch(beams -> greatest(beams, moment)
                        > Math.max(
                                MINOR * Math.max(greatest(beams, SectionForce.MY), greatest(beams, SectionForce.MZ)),
                                NOISE * greatest(beams, SectionForce.N)));
    }

    private static double greatest(State state, SectionForce force) {
        return state.members().stream()
                .flatMap(MemberState::sections)
                .mapToDouble(section -> Math.abs(force.of(section)))
                .max()
                .orElse(0);
    }

    private void parts(PartTables partTables, List<ResultPart> parts) throws IOException {
        html.markup("<div class=tables>");
        for (Table table : partTables.brief()) {
            if (parts.stream().anyMatch(part -> Verdict.PASSED.equals(part.key()))
                    && table.key().endsWith("values")
                    && table.rowCount() == 1) {
                // It only repeats the verdict.
                continue;
            }
            boolean numbers = table.columns().stream().anyMatch(Table.Column::isNumeric);
            if (numbers || table.columns().size() != 2 || table.rowCount() <= STAGE_ROWS) {
                html.table(table.in(units), FOR_CUTTING.contains(table.key()) ? CUT_ROWS : RESULT_ROWS);
            } else {
                html.table(ModelOverview.gathered(table), RESULT_ROWS);
            }
        }
        html.markup("</div>");
        for (ResultPart part : parts) {
            if (part instanceof ResultCurves curves) {
                List<List<ResultCurves.Line>> groups = Plots.inGroups(curves.lines());
                if (groups.size() > MOST_FIGURES) {
                    html.note(part.title() + ": the first " + MOST_FIGURES + " of " + groups.size()
                            + " plots. Open the saved results to see all.");
                }
                for (List<ResultCurves.Line> group : groups.subList(0, Math.min(MOST_FIGURES, groups.size()))) {
                    plot(plots.curves(curves, group));
                }
            } else if (part instanceof ResultModes modes && !modes.shapes().isEmpty()) {
                modes(modes);
            }
        }
    }

    private void modes(ResultModes modes) throws IOException {
        int count = modes.shapes().size();
        if (count > MOST_FIGURES) {
            html.note(modes.title() + ": " + MOST_FIGURES + " of " + count
                    + " modes, the lowest of each kind. Open the saved results to see all.");
        }
        html.block("p class=\"note screen\"", "A mode swings while the pointer is on it, unless the model is large.");
        double width = Html.widthFor(results.drawing());
        html.markup("<div class=views>");
        for (Mode mode : Mode.lowest(modes, MOST_FIGURES)) {
            html.figure(
                    ModePicture.swung(results, mode, 1).ofWidth(width),
                    ModePicture.swung(results, mode, -1).ofWidth(width));
        }
        html.markup("</div>");
    }

    private void picture(State state, PictureOptions options) throws IOException {
        html.figure(Picture.ofWidth(results, state, options.in(units.choice()), Html.widthFor(results.drawing())));
    }

    private void bars(Plot plot) throws IOException {
        if (plot.categories().size() > 1 && plot.categories().size() <= MOST_BARS) {
            plot(plot);
        }
    }

    private void plot(Plot plot) throws IOException {
        if (!plot.isEmpty()) {
            html.figure(PlotScene.of(plot, Html.WIDTH, PLOT_HEIGHT));
        }
    }
}
