package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.ModeFigures.assertModes;
import static org.tautline.analyses.ModeFigures.cells;
import static org.tautline.analyses.ModeFigures.figure;
import static org.tautline.analyses.ModeFigures.inSpace;
import static org.tautline.analyses.ModeFigures.modes;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;

/** Beams of one member each, against the closed forms of beam theory. */
class FrameModesTest {
    private static final double TURN = 2 * Math.PI;

    /** EA = 2e6, EIy = 8000, EIz = 2000, GJ = 8, with 0.1 t/m. */
    private static final String BEAM = """
            <material id='steel' elasticModulus='2e8' shearModulus='8e7'/>
            <section id='s' material='steel' area='0.01' inertiaY='4e-5' inertiaZ='1e-5' torsionConstant='1e-7' mass='100'/>
            <section id='light' material='steel' area='0.01' inertiaY='4e-5' inertiaZ='1e-5' torsionConstant='1e-7'/>
            <node id='a'/>
            """;

    private static final String SPAN = "<node id='b' x='10'/>";
    private static final String CLAMP = "fixed='ux uy uz rx ry rz'/>";

    private static double[] first(int count, IntToDoubleFunction frequency) {
        return IntStream.rangeClosed(1, count).mapToDouble(frequency).toArray();
    }

    private static double pinned(int mode, double bending) {
        return Math.pow(mode * Math.PI / 10, 2) * Math.sqrt(bending / 0.1) / TURN;
    }

    @Test
    void aSkewCantileverBendsBothWaysTwistsAndStretches() throws IOException {
        AnalysisResult result = inSpace(BEAM + "<node id='b' x='4.8' y='3.6' z='8'/><support node='a' " + CLAMP
                + "<member@Beam id='m' nodes='a b' section='s' roll='25'/><analysis@ModalAnalysis id='v' modes='30'/>");
        double[] roots =
                first(20, n -> ModeFigures.root(x -> Math.cos(x) + 1 / Math.cosh(x), (n - 1) * Math.PI, n * Math.PI));
        DoubleStream bending = DoubleStream.of(roots)
                .flatMap(x -> DoubleStream.of(8000, 2000).map(own -> x * x / 100 * Math.sqrt(own / 0.1) / TURN));
        DoubleStream waves = IntStream.range(0, 30)
                .asDoubleStream()
                .flatMap(n -> DoubleStream.of(8 / (0.1 * 5e-3), 2e7).map(speed -> (2 * n + 1) * Math.sqrt(speed) / 40));
        assertModes(
                result,
                1e-3,
                DoubleStream.concat(bending, waves).sorted().limit(30).toArray());
        assertEquals(
                List.of("structure"), cells(result, "kind").stream().distinct().toList());
    }

    @Test
    void aBeamBetweenBallJointsNeitherSpinsNorTwists() throws IOException {
        AnalysisResult result = inSpace(BEAM + SPAN + "<support node='a' " + CLAMP + "<support node='b' " + CLAMP
                + "<member@Beam id='m' nodes='a b' section='s' releaseStart='rx ry rz' releaseEnd='rx ry rz'/>"
                + "<analysis@ModalAnalysis id='v' modes='4'/>");
        assertModes(result, 1e-3, pinned(1, 2000), pinned(1, 8000), pinned(2, 2000), pinned(2, 8000));
        List<Vector3> along = modes(result).shapes().get(0).members().get(0).displacements();
        for (int step = 0; step < along.size(); step++) {
            assertEquals(
                    Math.sin(Math.PI * step / (along.size() - 1)),
                    along.get(step).y(),
                    1e-3);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {-700, 3000, 100_000})
    void anAxialForceTunesABeam(double tension) throws IOException {
        AnalysisResult result = solved(BEAM.replace("'0.01'", "'100'") + SPAN + """
                <support node='a' fixed='ux uy uz'/><support node='b' fixed='uz'/><member@Beam id='m' nodes='a b' section='s'/>
                <analysis@StaticAnalysis id='t'><stage><apply loadCase='pull'/></stage></analysis>
                <analysis@ModalAnalysis id='v' modes='3' startFrom='t'/>
                <loadCase id='pull'><load@NodeLoad node='b' fx='""" + tension + "'/></loadCase>");
        double euler = Math.PI * Math.PI * 80;
        assertModes(result, 1e-3, first(3, n -> pinned(n, 8000) * Math.sqrt(1 + tension / (n * n * euler))));
    }

    @Test
    void shearDeformationLowersTheHigherModes() throws IOException {
        AnalysisResult result = solved(BEAM.replace("mass=", "shearAreaZ='1e-4' mass=") + SPAN + """
                <support node='a' fixed='ux uy uz'/><support node='b' fixed='ux uy uz'/>
                <member@Beam id='m' nodes='a b' section='s'/><analysis@ModalAnalysis id='v' modes='4'/>
                """);
        assertModes(result, 1e-3, first(4, n -> pinned(n, 8000) / Math.sqrt(1 + Math.pow(n * Math.PI / 10, 2))));
    }

    /** Between forks: (1 − ω² / ω²lateral) (1 − ω² / ω²twist) = (M / Mcr)². */
    @Test
    void aMomentCouplesSwayAndTwist() throws IOException {
        String flat = BEAM.replace("inertiaY='4e-5'", "inertiaY='4e-2'").replace("area='0.01'", "area='10'");
        double critical = Math.PI / 10 * Math.sqrt(2000 * 8);
        AnalysisResult result = inSpace(flat + SPAN + """
                <support node='a' fixed='ux uy uz rx'/><support node='b' fixed='uy uz rx'/>
                <member@Beam id='m' nodes='a b' section='s'/>
                <loadCase id='m1'><load@NodeLoad node='a' my='20'/><load@NodeLoad node='b' my='-20'/></loadCase>
                <analysis@StaticAnalysis id='t'><stage><apply loadCase='m1'/></stage></analysis>
                <analysis@ModalAnalysis id='v' modes='1' startFrom='t'/>
                """);
        double twist = Math.sqrt(8 / (0.1 * 4.001e-3)) / 20;
        double sway = pinned(1, 2000);
        double expected = ModeFigures.root(
                f -> (1 - f * f / (sway * sway)) * (1 - f * f / (twist * twist)) - Math.pow(20 / critical, 2), 0, sway);
        assertModes(result, 2e-3, expected);
    }

    @Test
    void aPointLoadOnALightBeamIsAMassOnASpring() throws IOException {
        AnalysisResult result = solved(BEAM + SPAN + """
                <support node='a' fixed='ux uy uz'/><support node='b' fixed='uz'/>
                <member@Beam id='m' nodes='a b' section='light' divisions='2'/>
                <loadCase id='p'><load@PointLoad member='m' at='0.3' fx='7' fz='-9.80665'/><load@NodeLoad node='b' fz='5'/></loadCase>
                <analysis@ModalAnalysis id='v' modes='2'><mass loadCase='p'/></analysis>
                """);
        assertModes(result, 1e-6, Math.sqrt(3 * 8000 * 10 / (9.0 * 49)) / TURN, Math.sqrt(2e6 / 3) / TURN);
    }

    @Test
    void aMassJustBesideANodeOfALongBeamSpoilsNothing() throws IOException {
        StringBuilder deck = new StringBuilder(BEAM.replace("id='a'", "id='n0'").replace("'0.01'", "'100'"));
        for (int bay = 1; bay <= 100; bay++) {
            deck.append("<node id='n%d' x='%d'/><member@Beam id='m%d' nodes='n%d n%d' section='light'/>"
                    .formatted(bay, bay, bay, bay - 1, bay));
        }
        AnalysisResult result = solved(deck + """
                <support node='n0' fixed='ux uz'/><support node='n100' fixed='uz'/>
                <loadCase id='p'><load@PointLoad member='m51' at='0.003' fz='-9.80665'/></loadCase>
                <analysis@ModalAnalysis id='v' modes='1'><mass loadCase='p'/></analysis>
                """);
        assertModes(result, 1e-5, Math.sqrt(48 * 8000 / 1e6) / TURN);
        assertEquals("", warnings(result));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.05, 0.7})
    void aDamperOnAMassGivesItsRatio(double ratio) throws IOException {
        AnalysisResult result = solved(oscillator(ratio));
        assertModes(result, 1e-6, Math.sqrt(24) / TURN, Math.sqrt(2e5) / TURN);
        assertEquals(ratio, figure(result, "damping", 0), 1e-6);
        assertEquals(1, figure(result, "massShare.z", 0), 1e-4);
    }

    @Test
    void anOverdampedMotionIsNoMode() throws IOException {
        assertModes(solved(oscillator(1.5)), 1e-6, Math.sqrt(2e5) / TURN);
    }

    private static String oscillator(double ratio) {
        return BEAM + "<node id='b' x='10' mass='1000'/><node id='g' x='10' z='-1'/><support node='a' " + CLAMP
                + "<support node='g' fixed='ux uy uz'/><member@Beam id='m' nodes='a b' section='light'/>"
                + "<member@Damper id='d' nodes='g b' coefficient='" + 2 * ratio * Math.sqrt(24) + "'/>"
                + "<analysis@ModalAnalysis id='v' modes='2'/>";
    }

    /** Nothing holds the shaft's twist, so it has the modes of a free shaft and not those of one that is held. */
    @Test
    void aFreeSpinIsLeftOutAndHoldsNothing() throws IOException {
        AnalysisResult result = inSpace(BEAM + SPAN + """
                <support node='a' fixed='ux uy uz'/><support node='b' fixed='uy uz'/>
                <member@Beam id='m' nodes='a b' section='s'/><analysis@ModalAnalysis id='v' modes='3'/>
                """);
        assertModes(result, 1e-3, pinned(1, 2000), pinned(1, 8000), Math.sqrt(8 / (0.1 * 5e-3)) / 20);
        assertTrue(warnings(result).contains("no stiffness in one motion"), warnings(result));
    }

    @Test
    void aStartPastBucklingIsNamedAsTheCause() throws IOException {
        String message = failure(BEAM + SPAN + """
                <support node='a' fixed='ux uy uz'/><support node='b' fixed='uz'/><member@Beam id='m' nodes='a b' section='s'/>
                <loadCase id='p'><load@NodeLoad node='b' fx='-900'/></loadCase>
                <analysis@StaticAnalysis id='t'><stage><apply loadCase='p'/></stage></analysis>
                <analysis@ModalAnalysis id='v' startFrom='t'/>
                """);
        assertTrue(message.contains("which found no answer") && message.contains("buckl"), message);
    }
}
