package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.ModeFigures.assertModes;
import static org.tautline.analyses.ModeFigures.inSpace;
import static org.tautline.analyses.ModeFigures.root;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.solver.results.AnalysisResult;

/** Vibration and buckling with rigid links, bearings and one-way supports. */
class ModesWithJointsTest {
    private static final double TURN = 2 * Math.PI;

    /** EIy = 8000, EIz = 2000 and GJ = 80, with 0.1 t/m and no weight. */
    private static final String BEAM = """
            <material id='steel' elasticModulus='2e8' shearModulus='8e7'/>
            <section id='s' material='steel' area='1' inertiaY='4e-5' inertiaZ='1e-5' torsionConstant='1e-6' mass='100'/>
            <node id='a'/><node id='b' x='10'/><member@Beam id='m' nodes='a b' section='s'/>
            """;

    /** A rigid post of 4 m with a tonne on top, on a spring of 200 kN·m. */
    private static final String POST = """
            <node id='a'/><node id='b' z='4' mass='1000'/><support node='a' fixed='ux uz' kry='200'/>
            <member@RigidLink id='post' nodes='a b'/><loadCase id='p'><load@NodeLoad node='b' fz='-10'/></loadCase>
            <analysis@StaticAnalysis id='t'><stage><apply loadCase='p'/></stage></analysis>
            """;

    private static final String BUCKLING =
            "<analysis@BucklingAnalysis id='k' modes='1'><apply loadCase='p'/></analysis>";

    @Test
    void aRigidPostOnASpringIsAnInvertedPendulum() throws IOException {
        String modal = "<analysis@ModalAnalysis id='v' startFrom='t'/>";
        assertModes(solved(POST + modal), 1e-6, Math.sqrt((200 - 40) / 16.0) / TURN);
        assertModes(solved(POST + BUCKLING), 1e-6, 5);
        assertModes(solved(POST + BUCKLING.replace("id='k'", "id='k' startFrom='t'")), 1e-6, 4);
        assertModes(solved(POST + "<analysis@BucklingAnalysis id='k' startFrom='t'/>"), 1e-6, 5);
    }

    /** A rigid extension e on a cantilever: kL tan kL = L / e. */
    @Test
    void aRigidExtensionWeakensAColumn() throws IOException {
        AnalysisResult result = solved(BEAM + """
                <node id='c' x='14'/><support node='a' fixed='ux uz ry'/><member@RigidLink id='e' nodes='b c'/>
                <loadCase id='p'><load@NodeLoad node='c' fx='-1'/></loadCase>
                """ + BUCKLING);
        assertModes(result, 5e-4, 80 * Math.pow(root(x -> x * Math.tan(x) - 2.5, 0, 1.5), 2));
    }

    /**
     * A load at a small height h above the tip of a cantilever lowers its tipping load by (h / L) √(EI / GJ), to first
     * order in that.
     */
    @ParameterizedTest
    @ValueSource(doubles = {0.04, -0.04})
    void aLoadAboveTheAxisTipsABeamSooner(double height) throws IOException {
        AnalysisResult result = inSpace(BEAM + "<node id='c' x='10' z='" + height + "'/>" + """
                <support node='a' fixed='ux uy uz rx ry rz'/><member@RigidLink id='e' nodes='b c'/>
                <loadCase id='p'><load@NodeLoad node='c' fz='-1'/></loadCase>
                """ + BUCKLING);
        assertModes(result, 2e-3, 4 * 4.0126 * (1 - height / 10 * 5));
    }

    private static String resting(double middle, String loads) {
        return BEAM + """
                <node id='g' x='10'/><support node='g' fixed='ux uz ry'/><support node='a' fixed='ux uz'/>
                <member@Bearing id='pad' nodes='g b' oneWay='uz'/>
                <analysis@StaticAnalysis id='t'><stage><apply loadCase='w'/></stage></analysis>
                """ + "<loadCase id='w'><load@NodeLoad node='b' fz='" + middle + "'/></loadCase><loadCase id='p'>"
                + loads
                + "</loadCase>";
    }

    @Test
    void aBearingThatBearsHoldsAVibration() throws IOException {
        AnalysisResult result = solved(resting(-5, "") + "<analysis@ModalAnalysis id='v' startFrom='t' modes='2'/>");
        double first = Math.pow(Math.PI / 10, 2) * Math.sqrt(8e4) / TURN;
        assertModes(result, 5e-4, first, 4 * first);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "<support node='b' oneWay='uz'/>", "<support node='b' oneWay='uz' kz='1e6'/>"})
    void liftingOffBeforeBucklingIsWarnedOf(String support) throws IOException {
        String model = resting(-5, "<load@NodeLoad node='b' fx='-1' fz='0.05'/>")
                + BUCKLING.replace("id='k'", "id='k' startFrom='t'");
        AnalysisResult result = solved(
                support.isEmpty()
                        ? model
                        : model.replace("<member@Bearing id='pad' nodes='g b' oneWay='uz'/>", support));
        assertEquals(80 * Math.PI * Math.PI, ModeFigures.figure(result, "factor", 0), 0.5);
        assertTrue(warnings(result).matches(".*would lift off.* from a factor of 100,.*"), warnings(result));
    }

    /** Reut's column: the load keeps its line while the pier's head sways under it. */
    private static String slidingPier(double load, String fixed) {
        return BEAM + "<node id='d' x='10'/><support node='a' fixed='ux uz ry'/>"
                + "<support node='d' fixed='ry' kz='1e3'/><member@Bearing id='pad' nodes='b d' fixed='" + fixed
                + "'/><loadCase id='p'><load@NodeLoad node='d' fx='" + -load + "'/></loadCase>"
                + "<analysis@StaticAnalysis id='t'><stage><apply loadCase='p'/></stage></analysis>";
    }

    /** Against the unsymmetric matrices of 40 cubic elements, the first frequency is 0.01% low at 8 kN and 8% at 240. */
    @ParameterizedTest
    @CsvSource({"8, ux, false", "240, ux, true", "240, ux uz, false"})
    void aSlidingBearingUnderLoadIsWarnedOfWhereItMatters(double load, String fixed, boolean warned)
            throws IOException {
        AnalysisResult result =
                solved(slidingPier(load, fixed) + "<analysis@ModalAnalysis id='v' startFrom='t' modes='1'/>");
        assertEquals(warned, warnings(result).contains("while bearing pad slides"), warnings(result));
    }

    @ParameterizedTest
    @CsvSource({"ux, true", "ux uz, false"})
    void bucklingUnderASlidingBearingIsWarnedOf(String fixed, boolean warned) throws IOException {
        AnalysisResult result = solved(slidingPier(1, fixed) + BUCKLING);
        assertEquals(warned, warnings(result).contains("factor of mode 1 may be wrong"), warnings(result));
    }

    /** Only friction makes one rope over the head of a mast hold it as two guys would. */
    @ParameterizedTest
    @CsvSource({"0.05, true", "0, false"})
    void bucklingThatCountsOnFrictionIsWarnedOf(double friction, boolean warned) throws IOException {
        AnalysisResult result = solved(BEAM + """
                <section id='rope' material='steel' area='0.001'/><node id='l' z='-5'/><node id='r' z='5'/>
                <support node='a' fixed='ux uz'/><support node='l' fixed='ux uz'/><support node='r' fixed='ux uz'/>
                <support node='b' kz='20'/><loadCase id='p'><load@NodeLoad node='b' fx='-1'/></loadCase>
                <member@SlidingCable id='g' nodes='l b r' section='rope' given='tension' value='100'
                """ + " friction='" + friction + "'/>" + BUCKLING);
        assertEquals(warned, warnings(result).contains("cable g never to slip"), warnings(result));
    }

    @Test
    void liftingOffAtOnceIsRefused() throws IOException {
        String model = resting(0, "<load@NodeLoad node='b' fx='-1' fz='0.05'/>")
                .replace("node='a' fixed='ux uz'", "node='a' fixed='ux uz ry'");
        assertTrue(failure(model + BUCKLING).contains("lifts off as soon as"));
    }
}
