package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.State;

class DamperAtRestTest {
    private static final String POST = """
            <material id='m' elasticModulus='2e8'/><section id='s' material='m' area='0.01' inertiaY='1e-4'/>
            <node id='foot'/><node id='head' z='5'/><node id='wall' x='2' z='5'/>
            <support node='wall' fixed='ux uz'/>
            <member@Beam id='post' nodes='foot head' section='s'/>
            <member@Damper id='damper' nodes='head wall' coefficient='50'/>
            """;

    @Test
    void damperCarriesNothingInStatics() throws IOException {
        AnalysisResult result = PlaneModels.solved(POST + "<support node='foot' fixed='ux uz ry'/>"
                + "<loadCase id='push'><load@NodeLoad node='head' fx='1'/></loadCase>");
        State end = result.lastState().orElseThrow();
        assertEquals(125 / (3 * 2e4), end.nodes().get(1).displacement().x(), 1e-8);
        assertEquals(0, end.member(1).orElseThrow().governingTension());
        assertEquals("", PlaneModels.warnings(result));
    }

    @Test
    void damperDoesNotHideAMechanism() throws IOException {
        String message = PlaneModels.failure(POST + "<support node='foot' fixed='ux uz'/>");
        assertTrue(message.contains("mechanism: node head"), message);
    }

    @Test
    void damperTakesNoLoadAndNeedsItsCoefficient() throws IOException {
        String problems = PlaneModels.problems(POST.replace("coefficient='50'", "")
                + "<loadCase id='snow'><load@LineLoad members='damper' qz='-1'/></loadCase>");
        assertTrue(problems.contains("Damper damper has no coefficient"), problems);
        assertTrue(problems.contains("cannot carry a line load"), problems);
    }
}
