package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.ModeFigures.assertModes;
import static org.tautline.analyses.ModeFigures.inSpace;
import static org.tautline.analyses.ModeFigures.root;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.problems;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.value;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Extremes;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.State;

/** Buckling loads of members that are not divided, against the classical solutions. */
class BucklingAnalysisTest {
    /** EA = 2e6, EIy = 8000, EIz = 2000 and GJ = 80, over 10 m along X. */
    private static final String BEAM = """
            <material id='steel' elasticModulus='2e8' shearModulus='8e7' thermalExpansion='1e-5'/>
            <section id='s' material='steel' area='0.01' inertiaY='4e-5' inertiaZ='1e-5' torsionConstant='1e-6'/>
            <section id='rope' material='steel' area='1e-4'/>
            <node id='a'/><node id='b' x='10'/>
            """;

    private static final String MEMBER = "<member@Beam id='m' nodes='a b' section='s'/>";
    private static final String PUSH = "<load@NodeLoad node='b' fx='-1'/>";
    private static final double EULER = Math.PI * Math.PI * 80;

    private static String held(String first, String last) {
        return BEAM + "<support node='a' fixed='" + first + "'/>"
                + (last.isEmpty() ? "" : "<support node='b' fixed='" + last + "'/>");
    }

    private static String buckling(String loads, int modes) {
        return "<loadCase id='p'>" + loads + "</loadCase><analysis@BucklingAnalysis id='k' modes='" + modes
                + "'><apply loadCase='p'/></analysis>";
    }

    @ParameterizedTest
    @CsvSource({
        "ux uz, uz, '', 1, 4",
        "ux uz ry, '', '', 0.25, 2.25",
        "ux uz ry, uz ry, '', 4, 8.18299",
        "ux uz ry, uz ry, releaseEnd=\"ry\", 2.04575, 6.04680",
        "ux uz ry, uz ry, releaseStart=\"ry\" releaseEnd=\"ry\" divisions=\"3\", 1, 4"
    })
    void aColumnHasEulersLoads(String first, String last, String joints, double one, double two) throws IOException {
        String member = MEMBER.replace("/>", " " + joints + "/>");
        assertModes(solved(held(first, last) + member + buckling(PUSH, 2)), 5e-4, one * EULER, two * EULER);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-6, 1e7})
    void theSizeOfTheLoadDoesNotMatter(double load) throws IOException {
        String push = PUSH.replace("-1", "-" + load);
        assertModes(solved(held("ux uz", "uz") + MEMBER + buckling(push, 1)), 5e-4, EULER / load);
    }

    @Test
    void aTinyLoadOnAHeavilyLoadedStateKeepsItsDigits() throws IOException {
        String start = "<loadCase id='w'>" + PUSH.replace("-1", "-700") + "</loadCase>"
                + "<analysis@StaticAnalysis id='t'><stage><apply loadCase='w'/></stage></analysis>";
        String more = buckling(PUSH.replace("-1", "-1e-7"), 1).replace("id='k'", "id='k' startFrom='t'");
        assertModes(
                solved(held("ux uz", "uz").replace("'0.01'", "'10'") + MEMBER + start + more),
                1e-3,
                (EULER - 700) / 1e-7);
    }

    @Test
    void aRoundColumnBucklesAlikeBothWaysEvenIfItIsFreeToSpin() throws IOException {
        AnalysisResult result = inSpace(
                held("ux uy uz", "uy uz").replace("inertiaZ='1e-5'", "inertiaZ='4e-5'") + MEMBER + buckling(PUSH, 4));
        assertModes(result, 5e-4, EULER, EULER, 4 * EULER, 4 * EULER);
        assertTrue(warnings(result).contains("no stiffness in one motion"), warnings(result));
    }

    @Test
    void shearDeformationGivesEngessersLoad() throws IOException {
        String model = held("ux uz", "uz").replace("inertiaZ=", "shearAreaZ='2e-5' inertiaZ=");
        assertModes(solved(model + MEMBER + buckling(PUSH, 1)), 1e-3, EULER / (1 + EULER / 1600));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<load@Temperature members='m' change='0.05'/>",
                "<load@LengthChange members='m' change='5e-6'/>",
                "<load@Settlement node='b' ux='-5e-6'/>"
            })
    void anyKindOfLoadCanBeScaled(String load) throws IOException {
        assertModes(solved(held("ux uz", "ux uz") + MEMBER + buckling(load, 1)), 5e-4, EULER);
    }

    /** The loads act at the centroid. Each factor is a multiple of √(EIz GJ) = 400 over a power of the length. */
    @ParameterizedTest
    @CsvSource({
        "ux uy uz rx, uy uz rx, <load@NodeLoad node=\"a\" my=\"10\"/><load@NodeLoad node=\"b\" my=\"-10\"/>, 3.14159",
        "ux uy uz rx, uy uz rx, <load@PointLoad member=\"m\" at=\"0.5\" fz=\"-1\"/>, 16.936",
        "ux uy uz rx, uy uz rx, <load@LineLoad members=\"m\" qz=\"-0.1\"/>, 28.315",
        "ux uy uz rx ry rz, '', <load@NodeLoad node=\"b\" fz=\"-1\"/>, 4.0126",
        "ux uy uz rx ry rz, '', <load@LineLoad members=\"m\" qz=\"-0.1\"/>, 12.854"
    })
    void aBeamTipsOverSideways(String first, String last, String load, double factor) throws IOException {
        assertModes(inSpace(held(first, last) + MEMBER + buckling(load, 1)), 1e-3, 4 * factor);
    }

    @Test
    void hingesAtClampsAreForks() throws IOException {
        String member = MEMBER.replace("/>", " releaseStart='ry rz' releaseEnd='ry rz'/>");
        String load = "<load@LineLoad members='m' qz='-0.1'/>";
        assertModes(
                inSpace(held("ux uy uz rx ry rz", "uy uz rx ry rz") + member + buckling(load, 1)), 1e-3, 4 * 28.315);
    }

    /**
     * Hinges that carry an end moment have no closed form. The exact tangent of a finely divided beam, just below the
     * load, knows nothing of the geometric stiffness that gives the factor.
     */
    @ParameterizedTest
    @ValueSource(strings = {"rz", "rx", "rx rz"})
    void aHingeUnderAMomentAgreesWithTheNonlinearBeam(String release) throws IOException {
        String model = held("ux uy uz ry' krx='10' krz='30", "uy uz rx")
                        .replace("'4e-5'", "'4e-2'")
                        .replace("'0.01'", "'1'")
                + MEMBER.replace("/>", " releaseStart='" + release + "'/>")
                + buckling("<load@LineLoad members='m' qz='-1'/>", 1);
        double factor = ModeFigures.figure(inSpace(model), "factor", 0);
        AnalysisResult near = inSpace(model.replace("section='s'", "section='s' divisions='160'")
                + "<analysis@StaticAnalysis id='t'><stage><apply loadCase='p' factor='" + 0.95 * factor
                + "'/></stage></analysis><analysis@BucklingAnalysis id='n' modes='1' startFrom='t'/>");
        assertModes(near, 2e-3, 1 / 0.95);
    }

    /** With pinned feet, equal members and no stretch, the sway load has kh tan kh = 6. */
    @Test
    void aPortalSways() throws IOException {
        AnalysisResult result = solved(held("ux uz", "ux uz").replace("'0.01'", "'10'") + """
                <node id='c' z='10'/><node id='d' x='10' z='10'/><member@Beam id='l' nodes='a c' section='s'/>
                <member@Beam id='r' nodes='b d' section='s'/><member@Beam id='t' nodes='c d' section='s'/>
                """
                + buckling("<load@NodeLoad node='c' fz='-1'/><load@NodeLoad node='d' fz='-1'/>", 1));
        assertModes(result, 5e-4, 80 * Math.pow(root(x -> x * Math.tan(x) - 6, 0, 1.5), 2));
    }

    @Test
    void aSlenderTieDoesNotHideTheColumn() throws IOException {
        AnalysisResult result =
                solved(held("ux uz", "uz") + MEMBER + """
                <section id='rod' material='steel' area='3e-4' inertiaY='1e-8'/>
                <node id='c' z='5'/><node id='d' x='10' z='5'/><support node='c' fixed='ux uz'/><support node='d' fixed='uz'/>
                <member@Beam id='tie' nodes='c d' section='rod'/>
                """ + buckling(PUSH + "<load@NodeLoad node='d' fx='1'/>", 2));
        assertModes(result, 5e-4, EULER, 4 * EULER);
    }

    private static final String STAYED = held("ux uz", "") + """
            <node id='c' x='10' z='10'/><node id='d' x='10' z='-10'/><support node='c' fixed='ux uz'/>
            <support node='d' fixed='ux uz'/><member@Bar id='m' nodes='a b' section='s'/>
            <member@StraightCable id='up' nodes='b c' section='rope' given='tension' value='5'/>
            <member@StraightCable id='down' nodes='b d' section='rope' given='tension' value='5'/>
            """;

    /** The stays hold the strut's end with 2 EA / L0, so it buckles at that times its length. */
    @Test
    void aCableThatGoesSlackFirstIsNamed() throws IOException {
        AnalysisResult result = solved(STAYED + buckling("<load@NodeLoad node='b' fx='-1' fz='-0.01'/>", 1));
        assertModes(result, 1e-3, 40_010);
        assertEquals(1000, value(result, "slackFactor"), 0.1);
        assertTrue(
                warnings(result).contains("cable down would go slack before it, from a factor of 1000"),
                warnings(result));
        assertEquals("", warnings(solved(STAYED + buckling(PUSH, 1))));
    }

    @Test
    void aTieDoesNotBuckle() throws IOException {
        AnalysisResult result = solved(held("ux uz", "uz") + MEMBER + buckling(PUSH.replace("-1", "1"), 2));
        assertModes(result, 0);
        assertTrue(warnings(result).contains("Nothing buckles"), warnings(result));
    }

    @Test
    void anUnloadedStructureHasNothingToScale() throws IOException {
        assertTrue(failure(held("ux uz", "uz") + MEMBER + "<analysis@BucklingAnalysis id='k'/>")
                .contains("nothing to scale"));
    }

    private static String imperfect(String attributes, String imperfection) {
        return held("ux uz", "uz").replace("'0.01'", "'10'") + MEMBER + buckling(PUSH, 2)
                + "<analysis@StaticAnalysis id='bowed' " + attributes + "><imperfection buckling='k' " + imperfection
                + "/><stage><apply loadCase='p' factor='" + EULER / 2 + "'/></stage></analysis>";
    }

    /** A bow e grows to e / (1 − P / Pcr), and the moment is P times that. */
    @ParameterizedTest
    @CsvSource({"1, 0.02, 0.5", "1, -0.02, 0.5", "2, 0.01, 0.125"})
    void anImperfectionGrowsAsPerryFound(int mode, double bow, double ratio) throws IOException {
        State state = solved(imperfect("", "mode='" + mode + "' amplitude='" + bow + "'"))
                .lastState()
                .orElseThrow();
        Extremes extremes = Objects.requireNonNull(state.members().get(0).extremes());
        double grown = Math.abs(bow) / (1 - ratio);
        double moved = (bow > 0 ? extremes.greatest() : extremes.least())
                .displacement()
                .z();
        double moment = Math.max(
                extremes.greatest().forces().my(), -extremes.least().forces().my());
        assertEquals(Math.copySign(grown, bow), moved, 3e-3 * grown);
        assertEquals(EULER / 2 * grown, moment, 3e-3 * EULER / 2 * grown);
    }

    @Test
    void aPathFromAnImperfectStructureBendsFromTheStart() throws IOException {
        AnalysisResult result =
                solved(held("ux uz ry", "").replace("'0.01'", "'10'") + MEMBER + buckling(PUSH, 1) + """
                <analysis@StaticAnalysis id='built'><imperfection buckling='k' amplitude='0.01'/></analysis>
                <analysis@PathAnalysis id='path' startFrom='built' node='b' freedom='uz' until='0.05'>
                <apply loadCase='p'/></analysis>
                """);
        assertEquals(0.8 * EULER / 4, value(result, "factor"), 1e-3 * EULER / 4);
    }

    @Test
    void aCheckOverModesIsWarnedOf() throws IOException {
        String check = "<analysis@Envelope id='e'><over analysis='k'/></analysis>";
        assertTrue(problems(held("ux uz", "uz") + MEMBER + buckling(PUSH, 1) + check)
                .contains("count for nothing"));
    }

    @Test
    void anImperfectionThatCannotBeBuiltIsRefused() throws IOException {
        assertTrue(problems(imperfect("", "mode='3' amplitude='0.1'")).contains("stops at mode 2"));
        assertTrue(problems(imperfect("", "amplitude='0.1'").replace("id='k'", "id='k' startFrom='bowed'"))
                .contains("which itself builds on it"));
        assertTrue(problems(imperfect("startFrom='t'", "amplitude='0.1'") + "<analysis@StaticAnalysis id='t'/>")
                .contains("already built"));
        assertTrue(failure(imperfect("", "amplitude='0.1'").replace("fx='-1'", "fx='1'"))
                .contains("found only 0"));
    }
}
