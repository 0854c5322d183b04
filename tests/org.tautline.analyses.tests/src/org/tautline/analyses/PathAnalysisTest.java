package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.column;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.problems;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.value;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.ResultCurves;

/** Paths whose limits and branches are known in closed form. */
class PathAnalysisTest {
    private static final String STEEL = """
            <material id='steel' elasticModulus='2e8' thermalExpansion='1e-5'/>
            <section id='bar' material='steel' area='0.001'/>
            <section id='column' material='steel' area='10' inertiaY='1e-5' inertiaZ='1e-5' torsionConstant='2e-5'/>
            """;

    /** Two bars of EA = 200,000 kN that rise by 1 m over 10 m each. */
    private static final String TRUSS = STEEL + """
            <node id='a' x='-10'/><node id='b' x='10'/><node id='apex' z='1'/>
            <support node='a' fixed='ux uy uz'/><support node='b' fixed='ux uy uz'/><support node='apex' fixed='ux'/>
            <member@Bar id='left' nodes='a apex' section='bar'/><member@Bar id='right' nodes='apex b' section='bar'/>
            """;

    private static final String CANTILEVER = STEEL + """
            <node id='foot'/><node id='top' z='5'/><support node='foot' fixed='ux uy uz rx ry rz'/>
            <member@Beam id='post' nodes='foot top' section='column' divisions='6'/>
            <loadCase id='push'><load@NodeLoad node='top' fz='-1'/></loadCase>
            """;

    private static final double EULER = Math.PI * Math.PI * 2000 / 100;

    private static String path(String attributes) {
        return "<analysis@PathAnalysis id='path' " + attributes + "><apply loadCase='push'/></analysis>";
    }

    private static String push(String node) {
        return "<loadCase id='push'><load@NodeLoad node='" + node + "' fz='-1'/></loadCase>";
    }

    /** The load that holds the truss's apex at a height. */
    private static double trussLoad(double height) {
        return 4e5 * height * (1 / Math.hypot(10, height) - 1 / Math.hypot(10, 1));
    }

    /** It is greatest where the cube of the bars' length is their unstressed length times the half span squared. */
    private static double trussLimit() {
        return trussLoad(Math.sqrt(Math.pow(100 * Math.hypot(10, 1), 2.0 / 3) - 100));
    }

    @Test
    void aTrussUnderASoftSpringSnapsBackAlongItsClosedForm() throws IOException {
        AnalysisResult result = solved(TRUSS + """
                <section id='spring' material='steel' area='5e-6'/>
                <node id='hand' z='21'/><support node='hand' fixed='ux'/>
                <member@Bar id='soft' nodes='apex hand' section='spring'/>
                """ + push("hand") + path("node='hand' freedom='uz' until='-5'"));
        List<Double> limits = column(result, "limits", "factor");
        assertEquals(2, limits.size());
        assertEquals(trussLimit(), limits.get(0), 1e-5);
        assertEquals(-trussLimit(), limits.get(1), 1e-5);
        ResultCurves.Line line =
                result.part("path", ResultCurves.class).orElseThrow().lines().get(0);
        boolean goesBack = false;
        for (int point = 1; point < line.x().size(); point++) {
            double load = line.y().get(point);
            assertEquals(trussLoad(1 + line.x().get(point) + load / 50), load, 1e-3);
            goesBack |= line.x().get(point) > line.x().get(point - 1) + 0.01;
        }
        assertTrue(goesBack);
        assertEquals("", warnings(result));
    }

    @Test
    void theFactorCountsOnTopOfTheStartState() throws IOException {
        AnalysisResult result = solved(TRUSS + push("apex")
                + "<analysis@StaticAnalysis id='dead'><stage><apply loadCase='push' factor='50'/></stage></analysis>"
                + path("startFrom='dead' node='apex' freedom='uz' until='-1'"));
        assertEquals(trussLimit() - 50, column(result, "limits", "factor").get(0), 1e-5);
        assertEquals(-50, value(result, "factor"), 1e-5);
        assertTrue(warnings(result).contains("ends in an unstable state"), warnings(result));
    }

    @Test
    void aStraightColumnReportsItsEulerLoadAsABranchingPoint() throws IOException {
        AnalysisResult result = solved(CANTILEVER + path("node='top' freedom='uz' until='-1e-6'"));
        assertEquals(List.of(), column(result, "limits", "factor"));
        assertEquals(EULER, column(result, "branchings", "factor").get(0), 1e-4 * EULER);
        assertTrue(warnings(result).contains("node top along x (ux) moving most. The path goes straight on"));
    }

    /** With its tip turned by 60°, the elastica carries (2 K(sin 30°) / π)² times the Euler load. */
    @ParameterizedTest
    @ValueSource(strings = {PlaneModels.PLANE, PlaneModels.SPACE})
    void aColumnFollowsTheElasticaIfOnlyThatTurnsItsTop(String space) throws IOException {
        AnalysisResult result = PlaneModels.last(
                PlaneModels.solve(space, CANTILEVER + path("node='top' freedom='ry' until='" + Math.PI / 3 + "'")));
        assertNull(result.stop());
        assertEquals(EULER * Math.pow(2 * 1.685750355 / Math.PI, 2), value(result, "factor"), 1e-3 * EULER);
    }

    /** The tie's pull of 2,000 kN/m helps until its prestress of 200 kN is gone. The path has a corner there. */
    @Test
    void aTieThatGoesSlackMakesALimitAtTheCorner() throws IOException {
        AnalysisResult result = solved(TRUSS + """
                <node id='anchor' z='-99'/><support node='anchor' fixed='ux uy uz'/>
                <member@StraightCable id='tie' nodes='anchor apex' section='bar' given='unstressedLength' value='99.3'/>
                """ + push("apex") + path("node='apex' freedom='uz' until='-2.5'"));
        assertEquals(trussLoad(0.3), column(result, "limits", "factor").get(0), 0.01);
        assertEquals(-0.7, column(result, "limits", "displacement").get(0), 1e-4);
        assertEquals(trussLoad(-1.5), value(result, "factor"), 1e-5);
    }

    @Test
    void aStraightUnstressedCableStartsWithNoStiffness() throws IOException {
        AnalysisResult result = solved(TRUSS.replace("@Bar", "@StraightCable").replace("z='1'", "")
                + push("apex")
                + path("node='apex' freedom='uz' until='-1'"));
        assertEquals(4e5 * (0.1 - 1 / Math.hypot(10, 1)), value(result, "factor"), 1e-5);
        assertEquals(List.of(), column(result, "limits", "factor"));
    }

    @Test
    void barsThatYieldCarryTheirPlasticLoadAlongALevelPath() throws IOException {
        AnalysisResult result = solved("""
                <material id='steel' elasticModulus='2e8' yieldStress='3e5'/>
                <section id='bar' material='steel' area='0.001'/>
                <node id='top' z='2'/><node id='end'/><support node='top' fixed='ux uz'/><support node='end' fixed='ux'/>
                <member@Bar id='hanger' nodes='top end' section='bar'/>
                """ + push("end") + path("node='end' freedom='uz' until='-0.05'"));
        assertEquals(300, value(result, "factor"), 1e-3);
        assertTrue(warnings(result).contains("yielded"), warnings(result));
    }

    /** Cooled bars flatten the truss: with no load, their length follows the temperature. */
    @Test
    void aTemperatureChangeCanBeTheLoad() throws IOException {
        AnalysisResult result =
                solved(TRUSS + "<loadCase id='push'><load@Temperature members='left right' change='-1'/></loadCase>"
                        + path("node='apex' freedom='uz' until='-0.5'"));
        assertEquals(1e5 * (1 - Math.hypot(10, 0.5) / Math.hypot(10, 1)), value(result, "factor"), 1e-3);
    }

    /** Lifted off its prop, the beam is a cantilever with 10 kN down at its middle. */
    @Test
    void aBeamLiftsOffItsPropOnTheWay() throws IOException {
        AnalysisResult result = solved(STEEL + """
                <node id='a'/><node id='prop' x='0.5'/><node id='tip' x='1'/>
                <support node='a' fixed='ux uz ry'/><support node='prop' oneWay='uz'/>
                <member@Beam id='inner' nodes='a prop' section='column'/><member@Beam id='outer' nodes='prop tip' section='column'/>
                <loadCase id='weight'><load@NodeLoad node='prop' fz='-10'/></loadCase>
                <analysis@StaticAnalysis id='dead'><stage><apply loadCase='weight'/></stage></analysis>
                """ + push("tip").replace("-1", "1")
                + path("startFrom='dead' node='tip' freedom='uz' until='0.001'"));
        assertEquals(3 * 2000 * 0.001 + 10 * 5.0 / 16, value(result, "factor"), 1e-4);
    }

    @Test
    void anEndOnTheWrongSideIsExplained() throws IOException {
        String message = failure(TRUSS + push("apex") + path("node='apex' freedom='uz' until='2.5'"));
        assertTrue(message.contains("check the sign of until"), message);
    }

    @Test
    void anEndThatTheNodeCannotReachIsRefused() throws IOException {
        String model = TRUSS + push("apex");
        assertTrue(failure(model + path("node='apex' freedom='ux' until='1'")).contains("A support holds node apex"));
        assertTrue(problems(model + path("node='apex' freedom='uy' until='1'")).contains("only ux, uz and ry"));
        assertTrue(problems(model + path("node='apex' freedom='ry' until='1'")).contains("does not turn"));
        assertTrue(failure(TRUSS + push("a") + path("node='apex' freedom='uz' until='-1'"))
                .contains("move no node"));
    }
}
