package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.ModeFigures.assertModes;
import static org.tautline.analyses.ModeFigures.cells;
import static org.tautline.analyses.ModeFigures.figure;
import static org.tautline.analyses.ModeFigures.inSpace;
import static org.tautline.analyses.ModeFigures.root;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.problems;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.value;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.solver.results.AnalysisResult;

/** Cables that vibrate between their nodes, against the theory of strings, of Irvine and of the hanging chain. */
class CableModesTest {
    private static final double G = 9.80665;

    /** With 10 kg/m, no weight and next to no strain. Under 100 kN its waves run at 100 m/s. */
    private static final String STRING = """
            <material id='wire' elasticModulus='2e8'/><section id='rope' material='wire' area='0.5' mass='10'/>
            <section id='light' material='wire' area='0.5'/>
            """;

    private static final String ENDS = """
            <node id='a'/><node id='b' x='100'/><support node='a' fixed='ux uy uz'/><support node='b' fixed='ux uy uz'/>
            """;

    private static String modes(int count) {
        return "<analysis@ModalAnalysis id='modes' modes='" + count + "'/>";
    }

    private static String taut(String type, String id, String nodes) {
        return "<member@" + type + " id='" + id + "' nodes='" + nodes
                + "' section='rope' given='tension' value='100'/>";
    }

    @ParameterizedTest
    @ValueSource(strings = {"StraightCable", "ErnstCable", "ParabolicCable", "CatenaryCable", "DiscreteCable"})
    void everyTypeIsATautStringInBothPlanes(String type) throws IOException {
        AnalysisResult result = inSpace(STRING + ENDS + taut(type, "c", "a b") + modes(6));
        assertModes(result, 1e-4, 0.5, 0.5, 1, 1, 1.5, 1.5);
        double share = 8 / (Math.PI * Math.PI);
        assertEquals(share, figure(result, "massShare.y", 0), 1e-3);
        assertEquals(share, figure(result, "massShare.z", 1), 1e-3);
        assertEquals(List.of("c"), cells(result, "cable").stream().distinct().toList());
        assertEquals(1000, value(result, "mass"), 0.01);
    }

    @ParameterizedTest
    @CsvSource({
        "CatenaryCable, 10",
        "CatenaryCable, 39.478",
        "CatenaryCable, 300",
        "ParabolicCable, 60",
        "ErnstCable, 60",
        "DiscreteCable segments=\"60\", 60"
    })
    void aSaggingCableCrossesOverAsIrvineFound(String type, double lambdaSquared) throws IOException {
        double tension = 250;
        double area = lambdaSquared * tension / Math.pow(10 / tension, 2) / 2e8;
        AnalysisResult result = solved(ENDS + "<material id='wire' elasticModulus='2e8'/>"
                + "<section id='rope' material='wire' weight='0.1' area='" + area + "'/><member@" + type
                + " id='c' nodes='a b' section='rope' given='horizontalTension' value='250'/>" + modes(4));
        double unit = Math.sqrt(tension * G / 0.1) / (100 * Math.PI);
        double[] expected = IntStream.range(0, 4)
                .mapToDouble(mode -> mode % 2 == 1
                        ? (mode + 1) * Math.PI / 2
                        : root(
                                x -> Math.tan(x) - x + 4 * x * x * x / lambdaSquared,
                                (mode + 1) * Math.PI / 2 + 1e-9,
                                (mode + 3) * Math.PI / 2 - 1e-9))
                .map(x -> x * unit)
                .sorted()
                .toArray();
        assertModes(result, 1.5e-3, expected);
    }

    /** Far past the crossover, the kinks of ten straight segments would take several percent off the second symmetric mode. */
    @Test
    void aDiscreteCableVibratesAsTheCurveThatItStandsFor() throws IOException {
        AnalysisResult result = solved(ENDS + """
                <material id='wire' elasticModulus='2e8'/><section id='rope' material='wire' weight='0.1' area='0.15625'/>
                <member@DiscreteCable id='c' nodes='a b' section='rope' given='horizontalTension' value='250'/>
                """ + modes(4));
        double unit = Math.sqrt(250 * G / 0.1) / (100 * Math.PI);
        DoubleUnaryOperator irvine = x -> Math.tan(x) - x + 4 * x * x * x / 200;
        assertModes(
                result,
                3e-3,
                Math.PI * unit,
                root(irvine, 1.6, 4.7) * unit,
                2 * Math.PI * unit,
                root(irvine, 4.72, 7.85) * unit);
        assertEquals("", warnings(result));
    }

    @ParameterizedTest
    @CsvSource({"11, true", "100, false"})
    void tooFewSegmentsForADeepSagAreWarnedOf(int segments, boolean warned) throws IOException {
        AnalysisResult result = solved(ENDS + """
                <material id='wire' elasticModulus='2e8'/><section id='rope' material='wire' weight='0.1' area='0.01'/>
                <member@DiscreteCable id='c' nodes='a b' section='rope' given='unstressedLength' value='300'
                """ + " segments='" + segments + "'/>" + modes(2));
        assertEquals(warned, warnings(result).contains("cable c may be out by more than 1%"), warnings(result));
    }

    /** A mass on equal springs has two undamped modes, both square to its damper. */
    @Test
    void repeatedModesThatADamperMissesHaveShapesOfTheirOwn() throws IOException {
        AnalysisResult result = inSpace("""
                <node id='a' mass='2000'/><node id='g' x='3' y='4'/><support node='g' fixed='ux uy uz'/>
                <support node='a' kx='50' ky='50' kz='50'/><member@Damper id='d' nodes='a g' coefficient='2'/>
                """ + modes(3));
        for (String axis : List.of("x", "y", "z")) {
            double sum = IntStream.range(0, 3)
                    .mapToDouble(mode -> figure(result, "massShare." + axis, mode))
                    .sum();
            assertEquals(1, sum, 1e-3, axis);
        }
    }

    @Test
    void aHangingChainHasBesselsFrequencies() throws IOException {
        AnalysisResult result = solved("""
                <material id='wire' elasticModulus='2e8'/><section id='rope' material='wire' area='0.01' weight='0.1'/>
                <node id='a' z='10'/><node id='b'/><support node='a' fixed='ux uy uz'/>
                <member@CatenaryCable id='c' nodes='a b' section='rope'/>
                """ + modes(3));
        double unit = Math.sqrt(G / 10) / (4 * Math.PI);
        assertModes(result, 5e-3, 2.404826 * unit, 5.520078 * unit, 8.653728 * unit);
    }

    @Test
    void manyEqualHangersAreAllFoundEachByItself() throws IOException {
        String hangers = IntStream.range(0, 9)
                .mapToObj(index -> taut("StraightCable", "h" + index, "a b"))
                .collect(Collectors.joining());
        AnalysisResult result = inSpace(STRING + ENDS + hangers + modes(20));
        double[] expected = new double[20];
        Arrays.setAll(expected, mode -> mode < 18 ? 0.5 : 1);
        assertModes(result, 1e-4, expected);
        assertEquals(9, Set.copyOf(cells(result, "cable").subList(0, 18)).size());
        assertEquals(8 / (9 * Math.PI * Math.PI), figure(result, "massShare.y", 0), 1e-3);
    }

    /** A bead of mass M in the middle: x tan x = m L / M, with x = ω L / 2c. The string's second mode leaves it still. */
    @ParameterizedTest
    @ValueSource(strings = {"CatenaryCable", "DiscreteCable"})
    void aPointLoadThatCountsAsMassIsABeadOnTheString(String type) throws IOException {
        String model = STRING + ENDS + taut(type, "c", "a b")
                + "<loadCase id='lamp'><load@PointLoad member='c' at='0.5' fz='-" + G + "'/></loadCase>"
                + "<analysis@ModalAnalysis id='modes' modes='2'><mass loadCase='lamp' factor='0.5'/></analysis>";
        assertModes(solved(model), 5e-4, root(x -> x * Math.tan(x) - 2, 0, 1.5) / Math.PI, 1);
        assertTrue(problems(model).contains("its start state does not carry it"), problems(model));
    }

    @Test
    void theSpansOverARollerVibrateByThemselves() throws IOException {
        AnalysisResult result = solved(STRING + ENDS + """
                <node id='c' x='100' z='-40'/><support node='c' fixed='ux uy uz'/>
                """ + taut("SlidingCable", "line", "a b c") + modes(4));
        assertModes(result, 2e-4, 0.5, 1, 1.25, 1.5);
    }

    /** Two weights on a rope over a roller, one of them on a spring: the rope's mass moves with them. */
    @Test
    void aRopeRunsOverItsRollerWithItsMass() throws IOException {
        AnalysisResult result = solved(STRING + """
                <node id='a' x='-3' z='-4' mass='50'/><node id='r'/><node id='b' z='-5' mass='50'/>
                <node id='c' x='-6' z='-8'/><support node='c' fixed='ux uy uz'/><support node='r' fixed='ux uy uz'/>
                <support node='b' fixed='ux'/><section id='spring' material='wire' area='2.5e-8'/>
                <member@SlidingCable id='line' nodes='a r b' section='rope' sag='none'/>
                <member@Bar id='spring1' nodes='c a' section='spring' given='tension' value='100'/>
                <loadCase id='w'><load@NodeLoad node='b' fz='-100'/></loadCase>
                <analysis@StaticAnalysis id='s'><stage><apply loadCase='w'/></stage></analysis>
                <analysis@ModalAnalysis id='modes' modes='1' startFrom='s'/>
                """);
        assertModes(result, 1e-4, Math.sqrt(5.0 / (5.0 / 21) / 0.2) / (2 * Math.PI));
    }

    /** A dashpot of η √(T m) at the middle: coth (s L / 2c) = −η / 2, for the modes that move it. */
    @ParameterizedTest
    @ValueSource(doubles = {0.4, 1.6, 5})
    void aDamperGivesTheStringsExactRoots(double eta) throws IOException {
        AnalysisResult result =
                solved(STRING + ENDS + """
                <node id='m' x='50'/><node id='g' x='50' z='-1'/><support node='g' fixed='ux uy uz'/>
                """ + taut("StraightCable", "l", "a m") + taut("StraightCable", "r", "m b")
                        + "<member@Damper id='d' nodes='g m' coefficient='" + eta + "'/>" + modes(2));
        double decay = Math.log(Math.abs((2 + eta) / (2 - eta)));
        double size = Math.hypot(decay, eta < 2 ? Math.PI : 2 * Math.PI);
        int damped = size < 2 * Math.PI ? 0 : 1;
        assertEquals(size / (2 * Math.PI), figure(result, "frequency", damped), 1e-3);
        assertEquals(decay / size, figure(result, "damping", damped), 1e-3 * decay);
        assertEquals(1, figure(result, "frequency", 1 - damped), 1e-3);
        assertEquals(0, figure(result, "damping", 1 - damped), 1e-6);
    }

    @Test
    void aSlackCableIsNamedAndACableWithNoMassStaysWhole() throws IOException {
        AnalysisResult result = solved(STRING + ENDS + """
                <node id='m' x='50' mass='100'/>
                <member@StraightCable id='l' nodes='a m' section='light' given='tension' value='100'/>
                <member@StraightCable id='r' nodes='m b' section='light' given='tension' value='100'/>
                <member@StraightCable id='spare' nodes='a m' section='rope' given='unstressedLength' value='60'/>
                """ + modes(5));
        assertModes(result, 1e-5, Math.sqrt(4 / 0.4) / (2 * Math.PI), Math.sqrt(4e6 / 0.4) / (2 * Math.PI));
        assertTrue(warnings(result).contains("modes of cable spare are left out"), warnings(result));
        assertTrue(warnings(result).contains("only 2 modes of the 5"), warnings(result));
    }

    @Test
    void aModelWhoseMassCannotMoveSaysSo() throws IOException {
        String cable = taut("StraightCable", "c", "a b");
        assertTrue(failure(STRING + ENDS + cable.replace("rope", "light") + modes(1))
                .contains("has no mass"));
        assertTrue(failure(STRING + ENDS + cable + "<analysis@ModalAnalysis id='m' cableModes='false'/>")
                .contains("Set cableModes"));
    }
}
