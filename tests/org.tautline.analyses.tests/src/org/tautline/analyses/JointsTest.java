package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;

/** Rigid links, bearings and one-way supports in a model. */
class JointsTest {
    private static final String SECTIONS = """
            <material id='m' elasticModulus='2e8'/><section id='s' material='m' area='0.01' inertiaY='1e-3'/>
            <section id='rope' material='m' area='1e-4'/>
            """;

    /** Two spans of 10 m, whose far end rests on a pedestal through a bearing half a metre below its axis. */
    private static final String DECK = SECTIONS + """
            <node id='a'/><node id='b' x='10'/><node id='c' x='20'/>
            <node id='soffit' x='20' z='-0.5'/><node id='seat' x='20' z='-0.5'/>
            <support node='a' fixed='ux uz'/><support node='b' fixed='uz'/><support node='seat' fixed='ux uz ry'/>
            <member@Bearing id='pad' nodes='seat soffit' oneWay='uz'/>
            <member@RigidLink id='web' nodes='c soffit'/>
            <member@Beam id='near' nodes='a b' section='s'/><member@Beam id='far' nodes='b c' section='s'/>
            """;

    private static Envelope.Range range(List<Envelope.Range> ranges, int index, String quantity) {
        return ranges.stream()
                .filter(range -> range.index() == index && range.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    /** The end reaction is 3qL/8 under the dead load. An axle adds itself at most, and takes off P / (6√3). */
    @ParameterizedTest
    @CsvSource({"10,false", "50,true"})
    void trafficReachesABearingAndTheSupportUnderIt(double axle, boolean lifts) throws IOException {
        Results results = PlaneModels.solve(PlaneModels.PLANE, DECK + """
                <loadCase id='dead'><load@LineLoad members='near far' qz='-1'/></loadCase>
                <analysis@StaticAnalysis id='built'><stage><apply loadCase='dead'/></stage></analysis>
                <analysis@MovingLoad id='lorry' startFrom='built' lane='near far'><axle weight='%s'/></analysis>
                """.formatted(axle));

        Envelope envelope = results.envelopes().get(0);
        for (Envelope.Range force : List.of(range(envelope.members(), 0, "fz"), range(envelope.reactions(), 4, "fz"))) {
            assertEquals(3.75 + axle, force.greatest(), 1e-3 * axle);
            assertEquals(3.75 - axle / (6 * Math.sqrt(3)), force.least(), 1e-3 * axle);
        }
        assertEquals(
                -0.5 * range(envelope.nodes(), 2, "ry").least(),
                range(envelope.members(), 0, "ux").greatest(),
                1e-6);
        assertEquals(
                lifts, PlaneModels.warnings(PlaneModels.last(results)).contains("pull under the traffic: bearing pad"));
    }

    @Test
    void shapeFindingLevelsARigidBoom() throws IOException {
        State found = PlaneModels.solved(SECTIONS + """
                <node id='heel'/><node id='lug' x='4'/><node id='tip' x='8'/><node id='top' z='3'/>
                <support node='heel' fixed='ux uz'/><support node='top' fixed='ux uz'/>
                <member@StraightCable id='stay' nodes='lug top' section='rope'/>
                <member@RigidLink id='boom' nodes='heel lug tip'/>
                <loadCase id='hook'><load@NodeLoad node='tip' fz='-30'/></loadCase>
                <analysis@ShapeFinding id='level' adjust='stay'><apply loadCase='hook'/>
                <target value='0'><term node='tip' quantity='z'/></target></analysis>
                """).lastState().orElseThrow();

        assertEquals(100, found.member(0).orElseThrow().governingTension(), 1e-4);
        assertEquals(5 / 1.005, found.member(0).orElseThrow().forces().unstressedLength(), 1e-7);
    }

    /** Let go from level, it pulls its hinge down with 3 m g cos² θ, and swings with 1.18034 times its small period. */
    @Test
    void rigidPendulumSwingsWithNoJumpInItsForces() throws IOException {
        double halfPeriod = 1.18034 * Math.PI * Math.sqrt(2 / 9.80665);
        Results results = PlaneModels.solve(PlaneModels.PLANE, SECTIONS + """
                <node id='hinge'/><node id='bob' x='2' mass='1000'/><node id='hook' x='2' z='1'/>
                <support node='hinge' fixed='ux uz'/><support node='hook' fixed='ux uz'/>
                <member@RigidLink id='rod' nodes='hinge bob'/>
                <member@StraightCable id='tie' nodes='hook bob' section='rope'/>
                <loadCase id='weight'><load@NodeLoad node='bob' fz='-9.80665'/></loadCase>
                <analysis@StaticAnalysis id='held'><stage><apply loadCase='weight'/></stage></analysis>
                <analysis@TimeHistory id='swing' startFrom='held' remove='tie' duration='%s'/>
                """.formatted(halfPeriod));

        Envelope.Range pull = range(results.envelopes().get(0).reactions(), 0, "fz");
        assertEquals(3 * 9.80665, pull.greatest(), 0.03);
        assertEquals(0, pull.least(), 0.03);
        assertEquals(
                -4,
                PlaneModels.last(results)
                        .lastState()
                        .orElseThrow()
                        .nodes()
                        .get(1)
                        .displacement()
                        .x(),
                1e-4);
    }

    @Test
    void nodesThatABearingJoinsMayCoincide() throws IOException {
        assertEquals("", PlaneModels.problems(DECK));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            oneWay='uz'         | oneWay='uz' fixed='uz'         | Bearing pad has uz both fixed and one-way
            oneWay='uz'         | ""                             | Bearing pad holds nothing
            nodes='c soffit'    | nodes='c soffit c'             | joins node c to itself
            nodes='c soffit'    | nodes='c soffit' section='s'   | takes neither stiffness nor weight
            nodes='seat soffit' | nodes='soffit seat'            | holds node soffit down, and lets it sink
            nodes='seat soffit' | nodes='a b'                    | coincides with
            """)
    void mistakeIsNamed(String right, String wrong, String message) throws IOException {
        String problems = PlaneModels.problems(DECK.replace(right, wrong));

        assertTrue(problems.contains(message), problems);
    }

    @ParameterizedTest
    @CsvSource({
        "area='10' inertiaY='10',true",
        "area='10' inertiaY='10' weight='5',false",
        "area='0.1' inertiaY='10',false"
    })
    void onlyAWeightlessAndFarStifferBeamIsTakenForALink(String section, boolean taken) throws IOException {
        String problems = PlaneModels.problems(DECK.replace(
                "<member@RigidLink", "<section id='block' material='m' " + section + "/><member@Beam section='block'"));

        assertEquals(taken, problems.contains("Beam web is far stiffer"), problems);
    }
}
