package org.tautline.exchange.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.CheckPicture;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.picture.ModePicture;
import org.tautline.presentation.picture.Picture;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.PlotScene;
import org.tautline.presentation.plot.Plots;
import org.tautline.presentation.table.InputText;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.table.PartTables;
import org.tautline.presentation.table.ResultTables;
import org.tautline.presentation.table.Table;
import org.tautline.presentation.table.VerdictText;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.InputTable;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/** The report: one HTML file that needs nothing else, with no script. */
public final class HtmlReport {
    private static final double WIDTH = 860;
    private static final double PLOT_HEIGHT = 280;

    /** One part of a result gets no more pictures or plots than this, so that the report can still be printed. */
    private static final int MOST_FIGURES = 20;

    /** With more members than this, bars are a blur. */
    private static final int MOST_BARS = 2000;

    /** A moment under this share of the one about the other axis gets no diagram. */
    private static final double MINOR = 0.1;

    /** A moment under the axial force times this lever arm is rounding error, and gets no diagram. */
    private static final double NOISE = 1e-6;

    private final Results results;
    private final Html html;
    private final ResultTables tables;
    private final Plots plots;

    private final ShownUnits units;

    private HtmlReport(Results results, UnitChoice choice, Writer out) {
        units = new ShownUnits(results.units(), choice);
        this.results = results;
        html = new Html(out);
        tables = new ResultTables(results);
        plots = new Plots(results, choice);
    }

    /** Writes the report of a run that kept detail. The writer must encode UTF-8. */
    public static void write(Results results, UnitChoice units, Writer out) throws IOException {
        new HtmlReport(results, units, out).page();
    }

    private void page() throws IOException {
        String title = results.name().isBlank() ? "Tautline report" : results.name();
        html.markup("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        html.block("title", title);
        try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
            html.markup(
                    "<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8) + "</style></head><body>\n");
        }
        html.block("h1", title);
        html.block("p", KeyFigures.describe(results));
        html.block(
                "p class=note",
                "Tautline " + results.productVersion()
                        + (results.fingerprint().isEmpty()
                                ? ""
                                : ". Fingerprint of the model: " + results.fingerprint()));
        contents();
        warnings();
        for (int i = 0; i < results.analyses().size(); i++) {
            analysis(results.analyses().get(i), i);
        }
        for (int i = 0; i < results.envelopes().size(); i++) {
            envelope(results.envelopes().get(i), i);
        }
        html.block("h2 id=input", "Input");
        for (InputTable table : results.input()) {
            html.table(InputText.in(table, units));
        }
        html.markup("</body></html>\n");
    }

    private void contents() throws IOException {
        html.block("h2 class=front", "Contents");
        html.markup("<ul>\n");
        for (int i = 0; i < results.analyses().size(); i++) {
            AnalysisResult analysis = results.analyses().get(i);
            int stages = analysis.stages().size();
            String status = stages == 0 ? "converged" : "converged, " + KeyFigures.count(stages, "stage");
            entry("analysis" + i, heading(analysis), analysis.converged(), analysis.converged() ? status : "no answer");
        }
        for (int i = 0; i < results.envelopes().size(); i++) {
            Envelope envelope = results.envelopes().get(i);
            boolean whole = envelope.missing().isEmpty();
            String status = whole ? KeyFigures.count(envelope.cases().size(), "case") : "incomplete";
            Optional<Verdict> verdict = Verdict.of(envelope);
            entry(
                    "envelope" + i,
                    envelope.id() + " (" + VerdictText.kindOf(envelope) + ")",
                    verdict.map(Verdict::passed).orElse(whole),
                    verdict.map(known -> VerdictText.status(known) + ", ").orElse("") + status);
        }
        html.markup("<li><a href=#input>Input</a></li></ul>\n");
    }

    private void entry(String anchor, String name, boolean good, String status) throws IOException {
        html.markup("<li>");
        html.element("a href=#" + anchor, name);
        html.markup(": ");
        html.element(good ? "span" : "strong class=bad", status);
        html.markup("</li>\n");
    }

    private static String heading(AnalysisResult analysis) {
        return analysis.id() + " (" + KeyFigures.kindOf(analysis) + ")";
    }

    private void warnings() throws IOException {
        List<String> warnings = new ArrayList<>(
                results.warnings().stream().map(units::messageOnInput).toList());
        results.analyses()
                .forEach(analysis -> analysis.warnings()
                        .forEach(warning ->
                                warnings.add("Analysis " + analysis.id() + ": " + units.message(warning.message()))));
        html.block("h2 class=front", "Warnings");
        if (warnings.isEmpty()) {
            html.block("p", "None.");
        }
        for (String warning : warnings) {
            html.block("p class=warning", warning);
        }
    }

    private void analysis(AnalysisResult analysis, int index) throws IOException {
        html.block("h2 id=analysis" + index, heading(analysis));
        Stop stop = analysis.stop();
        if (stop != null) {
            html.block(
                    "p class=failure",
                    "No answer. " + units.message(stop.remark().message()));
            State last = stop.lastState();
            if (last != null) {
                html.block("h3", "Last state reached, which is no answer");
                html.facts(KeyFigures.of(results, last, units.choice()));
                picture(last, PictureOptions.defaultFor(results.drawing(), last, stop.remark()));
            }
        }
        for (Remark warning : analysis.warnings()) {
            html.block("p class=warning", units.message(warning.message()));
        }
        SeriesResult series = analysis.series();
        tables(tables.brief(analysis));
        if (series != null) {
            series(series);
        }
        parts(PartTables.of(results, analysis), analysis.parts());
        for (int i = 0; i < analysis.stages().size(); i++) {
            stage(analysis.stages().get(i), i);
        }
        List<Plot> history = new ArrayList<>();
        analysis.lastState()
                .filter(state -> !state.nodes().isEmpty())
                .ifPresent(state -> history.add(plots.loadDisplacement(analysis, state.furthestNode())));
        history.addAll(List.of(plots.corrections(analysis), plots.convergence(analysis)));
        if (!history.stream().allMatch(Plot::isEmpty)) {
            html.block("h3", "Course of the solution");
        }
        for (Plot plot : history) {
            plot(plot);
        }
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

    private void stage(StageResult stage, int index) throws IOException {
        State state = stage.state();
        html.block("h3", "Stage " + (index + 1) + ": " + stage.name());
        html.facts(KeyFigures.of(results, state, units.choice()));
        PictureOptions first = PictureOptions.defaultFor(results.drawing(), state, null);
        picture(state, first);
        double axial = greatest(state, SectionForce.N);
        double moments = Math.max(greatest(state, SectionForce.MY), greatest(state, SectionForce.MZ));
        for (SectionForce moment : List.of(SectionForce.MY, SectionForce.MZ)) {
            if (greatest(state, moment) > Math.max(MINOR * moments, NOISE * axial)) {
                picture(
                        state,
                        new PictureOptions(
                                first.camera(), 1, PictureOptions.Colouring.NONE, moment, false, false, null));
            }
        }
        List<MemberState> cables = state.members().stream()
                .filter(member -> !member.spans().isEmpty())
                .toList();
        if (cables.size() > 1 && cables.size() <= MOST_BARS) {
            plot(plots.cableForces(state));
        }
        Optional<MemberState> governing = cables.stream()
                .filter(cable ->
                        cable.forces().tensionStart() != cable.forces().tensionEnd() || cable.greatestSag() != 0)
                .max(Comparator.comparingDouble(MemberState::governingTension));
        if (governing.isPresent()) {
            plot(plots.tensionAlong(governing.get()));
        }
        tables(tables.of(stage));
    }

    private static double greatest(State state, SectionForce force) {
        return state.members().stream()
                .flatMap(MemberState::sections)
                .mapToDouble(section -> Math.abs(force.of(section)))
                .max()
                .orElse(0);
    }

    private void envelope(Envelope envelope, int index) throws IOException {
        html.block("h2 id=envelope" + index, envelope.id() + " (" + VerdictText.kindOf(envelope) + ")");
        html.block("p", "Cases: " + String.join(", ", envelope.cases()) + ".");
        if (!envelope.missing().isEmpty()) {
            html.block("p class=failure", envelope.caveat());
        }
        Optional<Verdict> verdict = Verdict.of(envelope);
        if (verdict.isPresent()) {
            html.block(
                    verdict.get().passed() ? "p" : "p class=failure", VerdictText.of(verdict.get(), results.drawing()));
            html.block("p", Verdict.SCOPE);
            html.figure(CheckPicture.ofWidth(results.drawing(), verdict.get(), WIDTH));
        }
        parts(PartTables.of(results, envelope), envelope.parts());
        tables(tables.of(envelope));
    }

    private void parts(PartTables partTables, List<ResultPart> parts) throws IOException {
        tables(partTables.brief());
        for (ResultPart part : parts) {
            if (part instanceof ResultCurves curves) {
                List<List<ResultCurves.Line>> groups = Plots.inGroups(curves.lines());
                for (List<ResultCurves.Line> group : shown(groups, part, "plots")) {
                    plot(plots.curves(curves, group));
                }
            }
            if (part instanceof ResultModes modes && !modes.shapes().isEmpty()) {
                modes(modes);
            }
        }
    }

    private void modes(ResultModes modes) throws IOException {
        int count = modes.shapes().size();
        String selection = count <= MOST_FIGURES
                ? ""
                : modes.title() + ": " + MOST_FIGURES + " of " + count
                        + " modes, the lowest of each kind. Open the saved results to see all. ";
        html.block("p class=note", selection + "A mode swings while the pointer is on it, unless the model is large.");
        for (Mode mode : Mode.lowest(modes, MOST_FIGURES)) {
            html.figure(
                    ModePicture.swung(results, mode, 1).ofWidth(WIDTH),
                    ModePicture.swung(results, mode, -1).ofWidth(WIDTH));
        }
    }

    /** The figures of a part that there is room for. A note tells of the rest. */
    private <T> List<T> shown(List<T> figures, ResultPart part, String noun) throws IOException {
        if (figures.size() <= MOST_FIGURES) {
            return figures;
        }
        html.block(
                "p class=note",
                part.title() + ": the first " + MOST_FIGURES + " of " + figures.size() + " " + noun
                        + ". Open the saved results to see all.");
        return figures.subList(0, MOST_FIGURES);
    }

    private void picture(State state, PictureOptions options) throws IOException {
        html.figure(Picture.ofWidth(results, state, options.in(units.choice()), WIDTH));
    }

    private void plot(Plot plot) throws IOException {
        if (!plot.isEmpty()) {
            html.figure(PlotScene.of(plot, WIDTH, PLOT_HEIGHT));
        }
    }

    private void tables(List<Table> list) throws IOException {
        for (Table table : list) {
            html.table(table.in(units));
        }
    }
}
