package org.tautline.analyses;

import static java.util.stream.Collectors.joining;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.LoadModels.PLANE;
import static org.tautline.analyses.LoadModels.SPACE;
import static org.tautline.analyses.LoadModels.checked;
import static org.tautline.analyses.LoadModels.envelope;
import static org.tautline.analyses.LoadModels.number;
import static org.tautline.analyses.LoadModels.range;
import static org.tautline.analyses.LoadModels.solve;
import static org.tautline.analyses.LoadModels.table;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.model.validation.Problem;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Verdict;

/** Moving loads against closed forms, and against a light axle that is solved in full at one place after another. */
class MovingLoadTest {
    private static final String SECTIONS = """
        <material id='m' elasticModulus='2e8' yieldStress='355000'/>
        <section id='s' material='m' area='0.1' inertiaY='0.05' inertiaZ='0.02' torsionConstant='0.01' sectionModulusY='0.04' sectionModulusZ='0.02'/>
        <section id='slim' material='m' area='0.01' inertiaY='2e-4' inertiaZ='1e-4' torsionConstant='1e-4' shearAreaZ='1e-3' weight='2'/>
        <section id='tube' material='m' shape='tube' diameter='0.4' thickness='0.02' weight='2'/>
        <section id='rope' material='m' area='1e-3' weight='0.5' breakingForce='1000'/>
        """;

    private static final String SPAN = SECTIONS + """
        <node id='A'/><node id='B' x='20'/><support node='A' fixed='ux uz'/><support node='B' fixed='uz'/>
        <member@Beam id='b' nodes='A B' section='s'/>
        """;

    private static String traffic(String attributes, String children) {
        return "<analysis@MovingLoad id='t' " + attributes + ">" + children + "</analysis>";
    }

    /** Two equal axles a apart give P (L − a / 2)² / 2L, beside the middle. */
    @ParameterizedTest
    @ValueSource(strings = {"nodes='A B'", "nodes='B A'", "nodes='A B' divisions='3'", "nodes='B A' divisions='7'"})
    void twoAxlesOnOneSpan(String beam) throws IOException {
        Envelope envelope = envelope(
                solve(
                        PLANE,
                        SPAN.replace("nodes='A B'", beam)
                                + traffic("lane='b'", "<axle weight='100'/><axle offset='3.3' weight='100'/>")),
                "t");
        double moment = 100 * Math.pow(20 - 3.3 / 2, 2) / 40;
        assertEquals(-moment, range(envelope.members(), 0, "my").least(), 2e-4 * moment);
        assertEquals(100 * (2 - 3.3 / 20), range(envelope.members(), 0, "vz").greatest(), 1e-3);
        assertEquals(-100 * (2 - 3.3 / 20), range(envelope.members(), 0, "vz").least(), 1e-3);
        assertEquals(100 * (2 - 3.3 / 20), range(envelope.reactions(), 1, "fz").greatest(), 1e-3);
        assertTrue(envelope.isLinearised());
    }

    @Test
    void aLaneLoadLiesOnlyWhereItMakesTheResultWorse() throws IOException {
        Results results = solve(
                PLANE,
                SPAN
                        + traffic(
                                "lane='b' laneLoad='10'",
                                "<influence member='b' quantity='vz' at='0.3' solve='both'/>"));
        ResultTable positions = table(results.analysis("t").orElseThrow().parts(), "positions");
        for (String column : List.of("linearised", "full")) {
            assertEquals(-10 * 14 * 0.7 / 2, number(positions, column, 0), 1e-3);
            assertEquals(10 * 6 * 0.3 / 2, number(positions, column, 1), 1e-3);
        }
        assertEquals(
                -5 * 10 * Math.pow(20, 4) / 384e7,
                range(envelope(results, "t").members(), 0, "uz").least(),
                1e-6);
    }

    @Test
    void theInfluenceLineOfAMomentIsATriangle() throws IOException {
        ResultCurves.Line line = solve(
                        PLANE,
                        SPAN + traffic("lane='b'", "<axle weight='1'/><influence member='b' quantity='my' at='0.33'/>"))
                .analysis("t")
                .orElseThrow()
                .part("influence1", ResultCurves.class)
                .orElseThrow()
                .lines()
                .get(0);
        assertEquals(20, line.x().get(line.x().size() - 1), 1e-9);
        for (int point = 0; point < line.x().size(); point++) {
            double x = line.x().get(point);
            assertEquals(-Math.min(0.67 * x, 0.33 * (20 - x)), line.y().get(point), 1e-4);
        }
    }

    @Test
    void aCheckTakesTheStressOfTheWorstPosition() throws IOException {
        Results results = solve(
                PLANE,
                SPAN + traffic("lane='b'", "<axle weight='400'/>")
                        + "<analysis@Check id='c'><over analysis='t'/><displacement beams='b' along='uz' limit='0.005'/></analysis>");
        Envelope check = envelope(results, "c");
        assertEquals(400 * 5 / 0.04 / 355_000, number(table(check.parts(), Verdict.CHECKS), "utilisation", 0), 1e-5);
        assertEquals(400 * 8000 / 48e7, number(table(check.parts(), "displacementChecks"), "displacement", 0), 1e-6);
        assertTrue(check.isLinearised());
        assertFalse(results.passed());
    }

    static List<Arguments> structures() {
        String anchors =
                "<node id='A'/><node id='B' x='60' z='8'/><support node='A' fixed='ux uy uz'/><support node='B' fixed='ux uy uz'/>";
        return List.of(
                Arguments.of(
                        PLANE,
                        "c",
                        anchors + "<member@CatenaryCable id='c' nodes='B A' section='rope' given='sag' value='2'/>"),
                Arguments.of(
                        PLANE,
                        "c",
                        anchors
                                + "<member@DiscreteCable id='c' nodes='A B' section='rope' segments='40' given='sag' value='2'/>"),
                Arguments.of(PLANE, "a b", """
        <node id='A'/><node id='B' x='8'/><node id='C' x='18'/>
        <support node='A' fixed='ux uz'/><support node='B' kz='5000'/><support node='C' fixed='uz'/>
        <member@Beam id='a' nodes='A B' section='slim'/><member@Beam id='b' nodes='C B' section='slim' divisions='2'/>
        <loadCase id='more'><load@NodeLoad node='C' fx='-2500'/><load@PointLoad member='a' at='0.4' fz='-5'/></loadCase>
        """),
                Arguments.of(SPACE, "a b", """
                        <node id='A'/><node id='B' x='8'/><node id='C' x='18'/><node id='L' y='-2' z='-1'/><node id='R' y='1' z='-1'/>
                        <node id='P' x='8' z='-0.5'/><node id='F' x='8' y='0.5' z='-6'/>
                        <support node='L' fixed='ux uy uz'/><support node='R' oneWay='uz'/><support node='C' fixed='uy' kz='4000'/>
                        <support node='F' fixed='ux uy uz rx ry rz'/>
                        <member@Beam id='a' nodes='A B' section='tube'/><member@Beam id='b' nodes='B C' section='tube'/>
                        <member@RigidLink id='arms' nodes='A L R'/><member@Beam id='pier' nodes='F P' section='tube'/>
                        <member@Bearing id='pot' nodes='P B' fixed='uy' oneWay='uz' kx='500'/>
                        """),
                Arguments.of(SPACE, "a b", """
        <node id='A'/><node id='B' x='8' y='2'/><node id='C' x='14' y='7' z='1'/><node id='T' x='-1' y='3' z='12'/><node id='F' x='14' y='9' z='-6'/>
        <support node='A' fixed='ux uy uz rx ry rz'/><support node='T' fixed='ux uy uz'/><support node='F' fixed='ux uy uz rz'/>
        <member@Beam id='a' nodes='A B' section='tube'/><member@Beam id='b' nodes='B C' section='s' roll='20' releaseStart='ry'/>
        <member@Beam id='leg' nodes='F C' section='tube'/><member@CatenaryCable id='stay' nodes='B T' section='rope' given='tension' value='40'/>
        """));
    }

    @ParameterizedTest
    @MethodSource("structures")
    void theEnvelopeIsThatOfALightAxleSolvedInFullAllAlong(String header, String lane, String structure)
            throws IOException {
        StringBuilder cases = new StringBuilder();
        StringBuilder combinations = new StringBuilder("<combination/>");
        for (String member : lane.split(" ")) {
            for (int step = 0; step <= 40; step++) {
                cases.append("<loadCase id='" + member + "-" + step + "'><load@PointLoad member='" + member + "' at='"
                        + Math.max(1e-4, Math.min(step / 40.0, 1 - 1e-4)) + "' fz='-0.02'/></loadCase>");
                combinations.append("<combination><apply loadCase='" + member + "-" + step + "'/></combination>");
            }
        }
        Results results = solve(
                header,
                SECTIONS + structure + cases + "<analysis@StaticAnalysis id='dead'><stage>"
                        + (structure.contains("'more'") ? "<apply loadCase='more'/>" : "") + "</stage></analysis>"
                        + traffic("startFrom='dead' lane='" + lane + "'", "<axle weight='0.02'/>")
                        + "<analysis@Combinations id='steps' startFrom='dead'>" + combinations + "</analysis>"
                        + Stream.of("dead", "steps", "t")
                                .map(id ->
                                        "<analysis@Check id='of-" + id + "'><over analysis='" + id + "'/></analysis>")
                                .collect(joining()));
        assertTrue(
                results.converged(),
                results.analyses().stream()
                        .map(result -> String.valueOf(result.stop()))
                        .collect(joining()));
        List<String> faults = new ArrayList<>();
        List<Function<Envelope, List<Envelope.Range>>> kinds =
                List.of(Envelope::nodes, Envelope::reactions, Envelope::members);
        for (Function<Envelope, List<Envelope.Range>> kind : kinds) {
            for (Envelope.Range full : kind.apply(envelope(results, "of-steps"))) {
                Envelope.Range dead = kind.apply(envelope(results, "of-dead")).stream()
                        .filter(range -> range.index() == full.index()
                                && range.quantity().equals(full.quantity()))
                        .findFirst()
                        .orElse(new Envelope.Range(0, "", 0, "", 0, ""));
                Envelope.Range linear = range(kind.apply(envelope(results, "t")), full.index(), full.quantity());
                // The steps of the axle, and the sections of the envelope, can each just miss a peak.
                double allowed = 0.035 * (full.greatest() - dead.greatest() + dead.least() - full.least())
                        + 1e-7 * (Math.abs(dead.least()) + Math.abs(dead.greatest()))
                        + 1e-9;
                if (Math.abs(full.least() - linear.least()) > allowed
                        || Math.abs(full.greatest() - linear.greatest()) > allowed) {
                    faults.add(dead + "\n" + full + "\n" + linear + "\n");
                }
            }
        }
        assertEquals(List.of(), faults);
        Map<Integer, Double> dead =
                Verdict.of(envelope(results, "of-dead")).orElseThrow().ratios();
        Map<Integer, Double> linear =
                Verdict.of(envelope(results, "of-t")).orElseThrow().ratios();
        Verdict.of(envelope(results, "of-steps"))
                .orElseThrow()
                .ratios()
                .forEach((member, ratio) ->
                        assertEquals(ratio, linear.get(member), 0.02 * (ratio - dead.get(member)) + 1e-7 * ratio));
    }

    @Test
    void aHeavyLoadOnACableIsSaidNotToBeLinear() throws IOException {
        AnalysisResult result = solve(
                        PLANE,
                        SECTIONS
                                + "<node id='A'/><node id='B' x='60'/><support node='A' fixed='ux uz'/><support node='B' fixed='ux uz'/>"
                                + "<member@CatenaryCable id='c' nodes='A B' section='rope' given='sag' value='2'/>"
                                + traffic(
                                        "lane='c' laneLoad='0.2'",
                                        "<axle weight='50'/><influence member='c' quantity='tension' at='0' solve='both'/>"))
                .analysis("t")
                .orElseThrow();
        assertNull(result.stop());
        assertTrue(
                result.warnings().stream().anyMatch(warning -> warning.message().contains("does not answer linearly")),
                result.warnings().toString());
    }

    @Test
    void aLaneWithNoStiffnessHasNoAnswer() throws IOException {
        Stop stop = solve(
                        PLANE,
                        SECTIONS.replace("weight='0.5'", "")
                                + "<node id='A'/><node id='M' x='5'/><node id='B' x='10'/><support node='A' fixed='ux uz'/><support node='B' fixed='ux uz'/>"
                                + "<member@StraightCable id='a' nodes='A M' section='rope'/><member@StraightCable id='b' nodes='M B' section='rope'/>"
                                + traffic("lane='a b'", "<axle weight='5'/>"))
                .analysis("t")
                .orElseThrow()
                .stop();
        assertTrue(Objects.requireNonNull(stop).remark().message().contains("no stiffness against a load on its lane"));
    }

    @Test
    void aSupportThatWouldLiftOffIsWarnedOf() throws IOException {
        AnalysisResult result = solve(PLANE, SECTIONS + """
                <node id='A'/><node id='B' x='3'/><node id='C' x='8'/><node id='D' x='16'/>
                <support node='A' oneWay='uz'/><support node='C' fixed='ux uz'/><support node='D' fixed='uz'/>
                <member@Beam id='a' nodes='A B' section='tube'/><member@Beam id='b' nodes='B C' section='tube'/><member@Beam id='c' nodes='C D' section='tube'/>
                """ + traffic("lane='c'", "<axle weight='100'/>"))
                .analysis("t")
                .orElseThrow();
        assertTrue(
                result.warnings().stream()
                        .anyMatch(warning -> warning.message().contains("under the traffic: the support at node A.")),
                result.warnings().toString());
    }

    @Test
    void aGapInTheLaneIsAnError() throws IOException {
        List<Problem> problems = checked(
                        PLANE,
                        SPAN
                                + "<node id='C' x='30'/><node id='D' x='40'/><member@Beam id='gap' nodes='B C' section='s'/><member@Beam id='far' nodes='C D' section='s'/>"
                                + traffic("lane='b far' laneLoad='1'", ""))
                .problems();
        assertTrue(
                problems.stream()
                        .anyMatch(problem -> problem.isError()
                                && problem.message().contains("not continuous: beam b ends at node B")),
                problems.toString());
    }
}
