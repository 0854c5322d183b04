package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.last;
import static org.tautline.analyses.PlaneModels.problems;
import static org.tautline.analyses.PlaneModels.value;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.MemberResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Verdict;

/** Motions that are known in closed form. */
class TimeHistoryTest {
    private static final double G = 9.80665;

    /** One tonne on a spring of 100 kN/m along x, so ω = 10/s, with a load of 1 kN. */
    private static final String OSCILLATOR = """
            <material id='soft' elasticModulus='1e6'/><section id='spring' material='soft' area='0.001'/>
            <node id='wall'/><node id='mass' x='10' mass='1000'/>
            <support node='wall' fixed='ux uz'/><support node='mass' fixed='uz'/>
            <member@Bar id='k' nodes='wall mass' section='spring'/>
            <loadCase id='push'><load@NodeLoad node='mass' fx='1'/></loadCase>
            """;

    /** A simple beam of 10 m with EI = 20,000 kN·m² and 0.1 t/m, as one member. */
    private static final String BEAM = """
            <material id='steel' elasticModulus='2e8'/>
            <section id='girder' material='steel' area='0.01' inertiaY='1e-4' mass='100'/>
            <node id='a'/><node id='b' x='10'/><support node='a' fixed='ux uz'/><support node='b' fixed='uz'/>
            <member@Beam id='span' nodes='a b' section='girder'/>
            """;

    private static final double BEAM_FREQUENCY = Math.PI / 200 * Math.sqrt(2e5);

    private static String motion(String attributes, String children) {
        return "<analysis@TimeHistory id='motion' " + attributes + ">" + children + "</analysis>";
    }

    private static Results solved(String body) throws IOException {
        return solved(PlaneModels.PLANE, body);
    }

    private static Results solved(String attributes, String body) throws IOException {
        Results results = PlaneModels.solve(attributes, body);
        assertNull(last(results).stop());
        assertTrue(value(last(results), "energyError") < 0.01, "energy " + value(last(results), "energyError"));
        return results;
    }

    private static ResultCurves.Line line(Results results, String chart, String name) {
        return last(results).part(chart, ResultCurves.class).orElseThrow().lines().stream()
                .filter(line -> line.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private static void assertFollows(DoubleUnaryOperator exact, ResultCurves.Line line, double tolerance) {
        assertTrue(line.x().size() > 100);
        for (int point = 1; point < line.x().size(); point++) {
            double time = line.x().get(point);
            assertEquals(exact.applyAsDouble(time), line.y().get(point), tolerance, line.name() + " at " + time);
        }
    }

    private static Envelope.Range range(List<Envelope.Range> ranges, int index, String quantity) {
        return ranges.stream()
                .filter(range -> range.index() == index && range.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    private static Envelope.Range ofMember(Results results, int member, String quantity) {
        return range(results.envelopes().get(0).members(), member, quantity);
    }

    /** The answer of a damped mass to a sudden load, over its static displacement. */
    private static double stepResponse(double circular, double ratio, double time) {
        double root = Math.sqrt(1 - ratio * ratio);
        double phase = circular * root * time;
        return 1 - Math.exp(-ratio * circular * time) * (Math.cos(phase) + ratio / root * Math.sin(phase));
    }

    @Test
    void aDamperGivesTheDecayAndTheForceOfItsCoefficient() throws IOException {
        Results results = solved(OSCILLATOR + "<member@Damper id='c' nodes='wall mass' coefficient='2'/>"
                + motion("duration='8' recordNodes='mass wall' recordMembers='c'", "<apply loadCase='push'/>"));
        DoubleUnaryOperator speed = time -> 0.1 / Math.sqrt(0.99) * Math.exp(-time) * Math.sin(Math.sqrt(99) * time);
        DoubleUnaryOperator place = time -> 0.01 * stepResponse(10, 0.1, time);
        assertFollows(place, line(results, "displacements", "ux of mass"), 1e-5);
        assertFollows(speed, line(results, "velocities", "vx of mass"), 1e-4);
        assertFollows(time -> 2 * speed.applyAsDouble(time), line(results, "forces", "c"), 2e-4);
        assertFollows(
                time -> -100 * place.applyAsDouble(time) - 2 * speed.applyAsDouble(time),
                line(results, "reactions", "fx of wall"),
                1e-3);
        // The load does the work P u, of which the spring keeps half.
        List<Double> damped = line(results, "energy", "damped").y();
        assertEquals(0.005, damped.get(damped.size() - 1), 1e-5);
    }

    @Test
    void rayleighDampingHasItsRatioBetweenItsFrequencies() throws IOException {
        Results results = solved(OSCILLATOR
                + motion("duration='3' damping='0.1' dampingFrequencies='0.5 4'", "<apply loadCase='push'/>"));
        double own = 10 / (2 * Math.PI);
        double ratio = 0.1 * (0.5 * 4 / own + own) / 4.5;
        assertFollows(time -> 0.01 * stepResponse(10, ratio, time), line(results, "displacements", "ux of mass"), 1e-5);
    }

    @Test
    void aSignalThatJumpsGivesARectangularPulse() throws IOException {
        Results results = solved(OSCILLATOR + "<signal id='pulse' times='0.5 0.5 0.7 0.7' values='0 1 1 0'/>"
                + motion("duration='2'", "<apply loadCase='push' factor='2' signal='pulse'/>"));
        assertFollows(
                time -> 0.02
                        * (stepResponse(10, 0, Math.max(0, time - 0.5)) - stepResponse(10, 0, Math.max(0, time - 0.7))),
                line(results, "displacements", "ux of mass"),
                1e-4);
    }

    @Test
    void aSupportThatMovesAtASteadySpeedDragsTheMassAfterIt() throws IOException {
        Results results = solved(
                OSCILLATOR + """
                <signal id='ramp' times='0 2' values='0 2'/>
                <loadCase id='move'><load@Settlement node='wall' ux='0.1'/></loadCase>
                """ + motion("duration='2' recordNodes='mass'", "<apply loadCase='move' signal='ramp'/>"));
        assertFollows(
                time -> 0.1 * time - 0.01 * Math.sin(10 * time), line(results, "displacements", "ux of mass"), 5e-5);
    }

    @Test
    void theGroundsAccelerationIsInGWhateverTheUnits() throws IOException {
        String inMillimetres = OSCILLATOR
                .replace("'1e6'", "'1e3'")
                .replace("'0.001'", "'1000'")
                .replace("x='10'", "x='10000'");
        Results results = solved(
                "lengthUnit='mm' forceUnit='N' plane='true'",
                inMillimetres + """
                <loadCase id='quake'><load@GroundAcceleration ax='0.1'/></loadCase>
                <analysis@StaticAnalysis id='equivalent'><stage><apply loadCase='quake'/></stage></analysis>
                """ + motion("duration='1' recordNodes='mass'", "<apply loadCase='quake'/>"));
        assertEquals(
                -G,
                results.analyses().get(0).stages().get(0).state().nodes().get(1).get(0),
                1e-6);
        assertFollows(time -> -G * stepResponse(10, 0, time), line(results, "displacements", "ux of mass"), 0.02);
        assertFollows(time -> 100 * G * stepResponse(10, 0, time), line(results, "accelerations", "ax of mass"), 2);
    }

    /** The modes of a simple beam are in step after half its period, so each result is then twice the static one. */
    @Test
    void aSuddenLoadOnOneBeamDoublesItsDeflectionAndMoment() throws IOException {
        Results results = solved(BEAM + "<loadCase id='drop'><load@LineLoad members='span' qz='-1'/></loadCase>"
                + motion("duration='" + 0.5 / BEAM_FREQUENCY + "'", "<apply loadCase='drop'/>"));
        assertEquals(-2 * 5e4 / (384 * 2e4), ofMember(results, 0, "uz").least(), 2e-5);
        MemberState end = last(results).stages().get(0).state().members().get(0);
        assertEquals(
                25,
                end.sections()
                        .mapToDouble(forces -> Math.abs(forces.my()))
                        .max()
                        .orElseThrow(),
                0.25);
    }

    /** A slow shaking is a static load of the mass times the acceleration, also on the mass beside the supports. */
    @Test
    void aBeamsSectionForcesIncludeTheInertiaAlongIt() throws IOException {
        Results results = solved(BEAM + """
                <signal id='slow' times='0 20' values='0 1'/>
                <loadCase id='lift'><load@GroundAcceleration az='0.5'/></loadCase>
                """
                + motion(
                        "duration='20' damping='0.2' dampingFrequencies='7 60' highestFrequency='1'",
                        "<apply loadCase='lift' signal='slow'/>"));
        double load = 0.1 * 0.5 * G;
        assertEquals(5 * load, ofMember(results, 0, "vz").greatest(), 0.005 * load);
        assertEquals(
                5 * load, range(results.envelopes().get(0).reactions(), 0, "fz").greatest(), 0.005 * load);
    }

    /** Stiffness damping must not take the change of a member's own load for a movement. */
    @Test
    void aDampedBeamUnderASuddenLoadFollowsTheSumOfItsModes() throws IOException {
        Results results = solved(BEAM + "<loadCase id='drop'><load@LineLoad members='span' qz='-1'/></loadCase>"
                + motion(
                        "duration='0.3' recordNodes='a' damping='0.1' dampingFrequencies='" + BEAM_FREQUENCY + " "
                                + BEAM_FREQUENCY + "'",
                        "<apply loadCase='drop'/>"));
        double first = 4e3 / (Math.pow(Math.PI, 4) * 2e4);
        double turn = first * stepResponse(2 * Math.PI * BEAM_FREQUENCY, 0.1, 0.3) + 1e3 / (24 * 2e4) - first;
        assertEquals(turn, last(results).stages().get(0).state().nodes().get(0).get(4), 0.001 * turn);
    }

    /** A rod let go from level passes the plumb line with the pull 2.5 m g, after K(sin 45°) / √(3 g / 2 L). */
    @Test
    void aBeamSwingsInSpaceAsARigidRod() throws IOException {
        double x = 1.2;
        double y = 1.6;
        Results results = solved(
                PlaneModels.SPACE,
                """
                <material id='steel' elasticModulus='2e8' unitWeight='78.5'/><material id='light' elasticModulus='2e8'/>
                <section id='rod' material='steel' shape='round' diameter='0.2'/>
                <section id='tie' material='light' area='0.01'/>
                <node id='pivot'/><node id='tip' x='%1$s' y='%2$s'/><node id='hook' x='%1$s' y='%2$s' z='1'/>
                <support node='pivot' fixed='ux uy uz'/><support node='hook' fixed='ux uy uz'/>
                <member@Beam id='arm' nodes='pivot tip' section='rod'/>
                <member@Bar id='holder' nodes='tip hook' section='tie'/>
                """.formatted(x, y)
                        + motion("remove='holder' duration='" + 1.854074677 / Math.sqrt(0.75 * G) + "'", ""));
        State end = last(results).stages().get(0).state();
        double weight = 78.5 * Math.PI * 0.01 * 2;
        assertEquals(-x, end.nodes().get(1).get(0), 0.003);
        assertEquals(-y, end.nodes().get(1).get(1), 0.003);
        assertEquals(2.5 * weight, end.reactions().get(0).force().z(), 0.03 * weight);
    }

    /** The work of a sudden load of 0.75 of the yield force is taken up at twice the yield displacement. */
    @Test
    void aBarThatYieldsStopsWhereTheWorkOfTheLoadIsSpent() throws IOException {
        Results results = solved(OSCILLATOR.replace("elasticModulus", "yieldStress='2000' elasticModulus")
                + motion("duration='2'", "<apply loadCase='push' factor='1.5'/>"));
        assertEquals(0.04, range(results.envelopes().get(0).nodes(), 1, "ux").greatest(), 1e-4);
        assertTrue(warnings(last(results)).contains("yielded"));
    }

    /** The snap lasts 0.02 s in every 0.7 s. By energy, T = W (1 + √(1 + 2 k h / W)). */
    @Test
    void aWeightBouncesOnAStiffRopeWithNoGainOfEnergy() throws IOException {
        Results results =
                solved("""
                <material id='steel' elasticModulus='2e8'/><section id='wire' material='steel' area='1e-4'/>
                <node id='top' z='9.5'/><node id='weight'/><support node='top' fixed='ux uz'/><support node='weight' fixed='ux'/>
                <member@StraightCable id='rope' nodes='top weight' section='wire' given='unstressedLength' value='10'/>
                <member@Bar id='hook' nodes='top weight' section='wire' given='tension' value='1'/>
                <loadCase id='live'><load@NodeLoad node='weight' fz='-1'/></loadCase>
                <analysis@StaticAnalysis id='held'><stage><apply loadCase='live'/></stage></analysis>
                """ + motion("startFrom='held' remove='hook' duration='10'", "<mass loadCase='live'/>"));
        assertEquals(1 + Math.sqrt(2001), ofMember(results, 0, "tension").greatest(), 0.01);
        assertEquals(0, range(results.envelopes().get(0).nodes(), 1, "uz").greatest(), 1e-4);
    }

    @Test
    void aCheckSeesThePeakAndNotJustTheEnd() throws IOException {
        Results results = solved(OSCILLATOR.replace("area=", "breakingForce='1.8' area=")
                + motion("duration='" + 0.2 * Math.PI + "'", "<apply loadCase='push'/>")
                + "<analysis@Check id='check' cableLimit='1'><over analysis='motion'/></analysis>");
        assertFalse(results.passed());
        ResultTable checks = (ResultTable) results.envelopes().get(1).parts().stream()
                .filter(part -> Verdict.CHECKS.equals(part.key()))
                .findFirst()
                .orElseThrow();
        assertEquals(2 / 1.8, (Double) checks.cells(Verdict.RATIO).get(0), 1e-3);
        assertTrue(String.valueOf(checks.cells("case").get(0)).startsWith("motion/t = 0.31"));
        assertTrue(warnings(last(results)).contains("past the breaking force in k (1.111 times)"));
    }

    /** Two weights on one rope over a pulley gain speed by g (m₁ − m₂) / (m₁ + m₂). */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e-3})
    void aRopeRunsOverItsPulley(double ropeMass) throws IOException {
        Results results = solved("""
                <material id='steel' elasticModulus='2e8'/><section id='wire' material='steel' area='1e-4' mass='%s'/>
                <section id='post' material='steel' area='1e-4'/>
                <node id='heavy' z='-10'/><node id='pulley'/><node id='light' z='-12'/><node id='floor' z='-11'/>
                <support node='pulley' fixed='ux uz'/><support node='floor' fixed='ux uz'/>
                <support node='heavy' fixed='ux'/><support node='light' fixed='ux'/>
                <member@SlidingCable id='rope' nodes='heavy pulley light' section='wire'/>
                <member@Bar id='prop' nodes='floor heavy' section='post'/>
                <loadCase id='weights'><load@NodeLoad node='heavy' fz='-3'/><load@NodeLoad node='light' fz='-1'/></loadCase>
                <analysis@StaticAnalysis id='held'><stage><apply loadCase='weights'/></stage></analysis>
                """.formatted(ropeMass)
                + motion("startFrom='held' remove='prop' duration='2'", "<mass loadCase='weights'/>"));
        State end = last(results).stages().get(0).state();
        assertEquals(-G, end.nodes().get(0).get(2), 0.005);
        assertEquals(
                G, ((MemberResult.Spans) end.members().get(0).forces()).slips().get(0) * -1, 0.005);
    }

    @Test
    void aRigidLinkCarriesTheInertiaOfItsMassAtOnce() throws IOException {
        Results results =
                solved(OSCILLATOR.replace("x='10' mass='1000'", "x='10'").replace("fixed='uz'", "fixed='uz ry'") + """
                <node id='far' x='12' z='1' mass='1000'/><member@RigidLink id='arm' nodes='mass far'/>
                """
                        + motion(
                                "duration='2' damping='0.1' dampingFrequencies='1.5915494 1.5915494' recordNodes='far'",
                                "<apply loadCase='push'/>"));
        assertFollows(time -> 0.01 * stepResponse(10, 0.1, time), line(results, "displacements", "ux of far"), 1e-5);
        // At first the whole load accelerates the mass, on an arm of 1 m.
        assertEquals(1, range(results.envelopes().get(0).reactions(), 1, "my").greatest(), 0.01);
    }

    /** Lifted by twice its weight for a time t, a block rises by g t², and lands after (2 + √2) t. */
    @Test
    void aBlockLiftsOffItsSupportAndLandsAgain() throws IOException {
        Results results = PlaneModels.solve(
                PlaneModels.PLANE,
                """
                <material id='soft' elasticModulus='1'/><section id='thread' material='soft' area='1e-6'/>
                <node id='block'/><node id='hook' z='10'/>
                <support node='block' fixed='ux' oneWay='uz'/><support node='hook' fixed='ux uz'/>
                <member@Bar id='guide' nodes='block hook' section='thread'/>
                <loadCase id='weight'><load@NodeLoad node='block' fz='-10'/></loadCase>
                <signal id='jerk' times='0 0.2 0.2' values='-2 -2 0'/>
                <analysis@StaticAnalysis id='rest'><stage><apply loadCase='weight'/></stage></analysis>
                """
                        + motion(
                                "startFrom='rest' duration='1'",
                                "<mass loadCase='weight'/><apply loadCase='weight' signal='jerk'/>"));
        assertEquals(
                G * 0.04, range(results.envelopes().get(0).nodes(), 0, "uz").greatest(), 1e-4);
        State end = last(results).stages().get(0).state();
        assertEquals(0, end.nodes().get(0).get(2), 1e-12);
        assertEquals(10, end.reactions().get(0).force().z(), 1e-6);
        assertTrue(warnings(last(results)).contains("At 0.6828 s a mass lands"), warnings(last(results)));
    }

    @Test
    void curvesThatWereNotAskedForAndFramesStayBounded() throws IOException {
        Results results = solved(OSCILLATOR + motion("duration='40'", "<apply loadCase='push'/>"));
        assertTrue(value(last(results), "steps") > 3000);
        assertTrue(line(results, "displacements", "ux of mass").x().size() <= 1503);
        assertTrue(line(results, "energy", "kinetic").x().size() <= 1503);
        assertEquals(401, last(results).history().frames().size(), 1);
    }

    @Test
    void aStraightColumnPastItsBucklingLoadIsWarnedOf() throws IOException {
        Results results = PlaneModels.solve(
                PlaneModels.PLANE, BEAM + """
                <signal id='ramp' times='0 0.2' values='0 1'/>
                <loadCase id='push'><load@NodeLoad node='b' fx='-2500'/></loadCase>
                """ + motion("duration='0.3'", "<apply loadCase='push' signal='ramp'/>"));
        assertTrue(warnings(last(results)).contains("passes through unstable states"), warnings(last(results)));
    }

    @Test
    void aCableThatSwingsThroughTheGroundIsWarnedOf() throws IOException {
        Results results =
                PlaneModels.solve(PlaneModels.PLANE, """
                <ground z='-1.05'/>
                <material id='soft' elasticModulus='1e6'/><section id='rope' material='soft' area='0.001' weight='0.1'/>
                <node id='a'/><node id='b' x='20'/><support node='a' fixed='ux uz'/><support node='b' fixed='ux uz'/>
                <member@CatenaryCable id='line' nodes='a b' section='rope' given='sag' value='1'/>
                <loadCase id='more'><load@LineLoad members='line' qz='-0.1'/></loadCase>
                """ + motion("duration='0.3'", "<apply loadCase='more'/>"));
        assertTrue(warnings(last(results)).contains("line passes through the ground"), warnings(last(results)));
    }

    @Test
    void mistakesAreNamed() throws IOException {
        String pushed = "<apply loadCase='push'/>";
        assertTrue(failure(OSCILLATOR.replace("mass='1000'", "") + motion("duration='1'", pushed))
                .contains("has no mass"));
        assertTrue(problems(OSCILLATOR + motion("duration='1'", "")).contains("nothing will move"));
        assertTrue(problems(OSCILLATOR + motion("duration='1' damping='0.02'", pushed))
                .contains("two dampingFrequencies"));
        assertTrue(problems(OSCILLATOR + motion("duration='1' damping='0.5' dampingFrequencies='1 2'", pushed))
                .contains("For 0.5%, write 0.005"));
        assertTrue(problems(OSCILLATOR + "<analysis@StaticAnalysis id='s'><stage remove='k'/></analysis>"
                        + motion("duration='1' startFrom='s' remove='k'", ""))
                .contains("after it has gone"));
        assertTrue(problems(OSCILLATOR + "<loadCase id='q'><load@GroundAcceleration ax='9.81'/></loadCase>"
                        + motion("duration='1'", "<apply loadCase='q'/>"))
                .contains("by up to 9.81 g"));
    }
}
