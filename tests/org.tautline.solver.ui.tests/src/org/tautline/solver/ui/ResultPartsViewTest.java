package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.session.Session;

/** The views of an analysis whose kind they have never heard of, and which has no stage. */
class ResultPartsViewTest extends WorkbenchCase {
    private static final ResultQuantity FREQUENCY = ResultQuantity.of("frequency", "Frequency", "frequency");

    private Session show(ResultPart... parts) throws Exception {
        Session session = solve(open(VEE));
        Results vee = session.results();
        List<AnalysisResult> analyses =
                List.of(AnalysisResult.empty("new", "Unheard").with(parts));
        session.accept(
                new Results(
                        "1",
                        "",
                        vee.units(),
                        vee.fingerprint(),
                        vee.drawing(),
                        List.of(),
                        List.of(),
                        analyses,
                        List.of()),
                session.revision());
        settle();
        return session;
    }

    private static ModeShape moving(Vector3 displacement) {
        State.Movement still = new State.Movement(Vector3.ZERO, Vector3.ZERO);
        return new ModeShape(List.of(still, new State.Movement(displacement, Vector3.ZERO), still), List.of());
    }

    @Test
    void thePictureOpensAtTheFirstModeAndTheTablesChooseAnother() throws Exception {
        show(new ResultModes(
                "modes",
                "Vibration",
                List.of(new ResultColumn.OfNumbers(FREQUENCY, List.of(1.5, 4.0))),
                List.of(moving(Vector3.X), moving(Vector3.Z)),
                null));
        assertTrue(texts(diagram()).contains("Vibration, mode 1: Frequency 1.5 Hz"));
        assertEquals(List.of("1.5", "4"), column(table("Vibration"), "Frequency [Hz]"));

        choose(view(Ui.TABLES_VIEW), "new / mode 2");

        assertTrue(texts(diagram()).contains("Vibration, mode 2: Frequency 4 Hz"));
    }

    @Test
    void curvesArePlottedWithTheirUnits() throws Exception {
        ResultCurves.Line line = new ResultCurves.Line("B", Subject.node(1), List.of(1.0, 2.0), List.of(0.1, 0.3));
        show(new ResultCurves(
                "response", "Response", FREQUENCY, ResultQuantity.of("u", "Amplitude", "length"), List.of(line)));

        assertSays(diagram(), "in its tables and plots");
        assertTrue(texts(view(Ui.PLOTS_VIEW)).containsAll(List.of("Response: B", "Frequency [Hz]", "Amplitude [mm]")));
        assertEquals(List.of("100", "300"), column(table("Response: points"), "Amplitude [mm]"));
    }
}
