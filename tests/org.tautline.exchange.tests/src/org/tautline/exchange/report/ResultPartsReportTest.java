package org.tautline.exchange.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** The report and the CSV files of an analysis whose kind they have never heard of. */
class ResultPartsReportTest {
    private static final ResultQuantity FACTOR = ResultQuantity.of("factor", "Load factor", "1");
    private static final ResultQuantity SWAY = ResultQuantity.of("sway", "Sway", "length");

    @TempDir
    Path folder;

    private void write(AnalysisResult... analyses) throws IOException {
        Drawing drawing = new Drawing(
                true,
                List.of(new Drawing.DrawnNode("A", Vector3.ZERO), new Drawing.DrawnNode("B", Vector3.Z)),
                List.of(),
                List.of(new Drawing.DrawnMember("post", "Bar", "s", List.of(0, 1), 0, false, false, List.of())));
        ResultFolder.write(
                new Results(
                        "1",
                        "",
                        new UnitNames("m", "kN"),
                        "",
                        drawing,
                        List.of(),
                        List.of(),
                        List.of(analyses),
                        List.of()),
                folder);
    }

    private List<String> csv(String name) throws IOException {
        return Files.readString(folder.resolve(name)).substring(1).lines().toList();
    }

    private static ResultCurves path(String name) {
        return new ResultCurves(
                "loadPath",
                "Load path",
                SWAY,
                FACTOR,
                List.of(new ResultCurves.Line(name, Subject.node(1), List.of(0.0, 0.25), List.of(0.0, 3.0))));
    }

    @Test
    void theReportDrawsCurvesAndModesAndKeepsTheirNamesAsText() throws IOException {
        ModeShape sway = new ModeShape(
                List.of(new State.Movement(Vector3.ZERO, Vector3.ZERO), new State.Movement(Vector3.X, Vector3.ZERO)),
                List.of());
        ResultModes modes = new ResultModes(
                "modes", "<b>Buckling", List.of(new ResultColumn.OfNumbers(FACTOR, List.of(2.5))), List.of(sway), null);
        write(AnalysisResult.empty("a", "Unheard").with(path("<i>B"), modes));

        String report = Files.readString(folder.resolve(ResultFolder.REPORT));
        assertTrue(report.contains("aria-label=\"Load path: &lt;i&gt;B\""));
        assertTrue(report.contains("aria-label=\"&lt;b&gt;Buckling, mode 1: Load factor 2.5\""));
        assertFalse(report.contains("<b>") || report.contains("<i>"));
        assertEquals(List.of("Analysis,Converged,Mode,Load factor", "a,yes,1,2.5"), csv("modes-modes.csv"));
    }

    @Test
    void theReportSwingsTheLowestModesOfEachKind() throws IOException {
        State.Movement still = new State.Movement(Vector3.ZERO, Vector3.ZERO);
        ModeShape sway = new ModeShape(List.of(still, new State.Movement(Vector3.X, Vector3.ZERO)), List.of());
        List<String> kinds = new ArrayList<>(Collections.nCopies(40, "cable"));
        kinds.set(33, "structure");
        List<ResultColumn> columns = List.of(new ResultColumn.OfTexts("kind", "Belongs to", kinds));
        write(AnalysisResult.empty("a", "Unheard")
                .with(new ResultModes("modes", "Vibration", columns, Collections.nCopies(40, sway), null)));

        String report = Files.readString(folder.resolve(ResultFolder.REPORT));
        assertTrue(report.contains("mode 19 (cable)") && report.contains("mode 34 (structure)"));
        assertFalse(report.contains("mode 20 (cable)"));
        assertTrue(report.contains("id=\"swing20\"") && report.contains("begin=\"swing20.mouseenter\""));
    }

    @Test
    void thePartsOfAnAnalysisThatStoppedAreMarked() throws IOException {
        write(AnalysisResult.stopped("a", "Unheard", Stop.Cause.UNSTABLE, Remark.of("It buckles."))
                .with(path("=B")));
        assertEquals(
                List.of("Analysis,Converged,Curve,Sway [m],Load factor", "a,no,'=B,0.0,0.0", "a,no,'=B,0.25,3.0"),
                csv("curves-load-path.csv"));
    }

    @Test
    void noColumnIsLostWhereHeadingsRepeatOrTablesOfOneKeyDiffer() throws IOException {
        ResultTable twice = ResultTable.listing("t", "T", List.of(1))
                .text("first", "Case", row -> "x")
                .text("second", "Case", row -> "y")
                .build();
        ResultTable other =
                ResultTable.listing("t", "T", List.of(1)).number(SWAY, row -> 7).build();
        write(
                AnalysisResult.empty("a", "One").with(twice),
                AnalysisResult.empty("b", "Two").with(other));
        assertEquals(
                List.of("Analysis,Converged,Case,Case (2),Sway [m]", "a,yes,x,y,", "b,yes,,,7.0"), csv("table-t.csv"));
    }
}
