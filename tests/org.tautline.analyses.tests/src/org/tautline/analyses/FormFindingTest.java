package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.SPACE;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.results.State;

/** Forms against closed forms, and against a static analysis of the lengths that they report. */
class FormFindingTest {
    private static final String SECTIONS = """
            <material id='m' elasticModulus='1.6e8' thermalExpansion='1.2e-5'/><material id='steel' elasticModulus='2.1e8'/>
            <section id='light' material='m' area='4e-4'/><section id='heavy' material='m' area='4e-4' weight='0.04'/>
            <section id='tube' material='steel' shape='tube' diameter='0.3' thickness='0.012' weight='0.8'/>""";

    private static final String HANGING = SECTIONS + """
            <node id='a' x='-4'/><node id='b' x='4'/><node id='n'/><support node='a' fixed='ux uz'/><support node='b' fixed='ux uz'/>
            <member@StraightCable id='left' nodes='a n' section='light'/><member@StraightCable id='right' nodes='n b' section='light'/>
            <loadCase id='p'><load@NodeLoad node='n' fz='-60'/></loadCase>
            <analysis@FormFinding id='form'>%s<apply loadCase='p'/></analysis>""";

    private static State state(AnalysisResult result) {
        assertNull(result.stop());
        return result.lastState().orElseThrow();
    }

    private static AnalysisResult inSpace(String body) throws IOException {
        return PlaneModels.last(PlaneModels.solve(SPACE, body));
    }

    /** A flat square net with edge cables. Two corners are anchors, and two are the tops of masts if those are given. */
    private static String sail(String type, String mast, String inner, String edge, String loads) {
        int size = 6;
        StringBuilder body = new StringBuilder(SECTIONS);
        StringBuilder inners = new StringBuilder();
        StringBuilder edges = new StringBuilder();
        for (int i = 0; i <= size; i++) {
            for (int j = 0; j <= size; j++) {
                boolean corner = i % size == 0 && j % size == 0;
                body.append("<node id='n%d_%d' x='%d' y='%d' z='%d'/>"
                        .formatted(i, j, 3 * i, 3 * j, corner && i == j ? 6 : 0));
                if (corner && (i != j || mast.isEmpty())) {
                    body.append("<support node='n%d_%d' fixed='ux uy uz'/>".formatted(i, j));
                } else if (corner) {
                    body.append(mast.formatted(i, i == 0 ? 1 : 17, i == 0 ? -8 : 26, i == 0 ? 2 : 16));
                }
                String member = "<member@%s id='%s' nodes='n%d_%d n%d_%d' section='heavy'/>";
                if (i > 0) {
                    body.append(member.formatted(type, "x" + i + j, i - 1, j, i, j));
                    body.append(member.formatted(type, "y" + i + j, j, i - 1, j, i));
                    (j % size == 0 ? edges : inners).append(" x" + i + j + " y" + i + j);
                }
            }
        }
        String load = loads.isEmpty() ? "" : "<loadCase id='p'>" + loads + "</loadCase>";
        return body
                + load
                + "<analysis@FormFinding id='form'><prestress members='%s' %s/><prestress members='%s' %s/>%s</analysis>"
                        .formatted(inners, inner, edges, edge, loads.isEmpty() ? "" : "<apply loadCase='p'/>");
    }

    /** Solves the drawing again as a static analysis, with each member cut to the reported length. */
    private static void assertLengthsGiveTheForm(String body) throws IOException {
        Results results = PlaneModels.solve(SPACE, body);
        AnalysisResult form = PlaneModels.last(results);
        State found = state(form);
        String cut = body.substring(0, body.indexOf("<analysis"));
        for (ShapeResult.Cut each : Objects.requireNonNull(form.shape()).cuttingList()) {
            String id = "id='" + results.drawing().memberId(each.member()) + "' ";
            cut = cut.replace(id, id + "given='unstressedLength' value='" + each.unstressedLength() + "' ");
        }
        State again = state(inSpace(cut));
        for (int node = 0; node < found.nodes().size(); node++) {
            assertEquals(
                    0,
                    found.nodes()
                            .get(node)
                            .displacement()
                            .minus(again.nodes().get(node).displacement())
                            .length(),
                    1e-6);
        }
    }

    private static double density(AnalysisResult form, int member) {
        MemberResult.Span span = state(form).members().get(member).spans().get(0);
        return span.chordForce() / (span.unstressedLength() * (1 + span.chordForce() / 64000));
    }

    @ParameterizedTest
    @CsvSource({"forceDensity='10'", "tension='50'", "horizontalTension='40'"})
    void eachKindOfPrestressHangsALoadOnAThreeFourFiveTriangle(String prestress) throws IOException {
        State form = state(PlaneModels.last(HANGING.formatted("<prestress members='left right' " + prestress + "/>")));
        assertEquals(
                0,
                form.nodes().get(2).displacement().minus(new Vector3(0, 0, -3)).length(),
                1e-7);
        assertEquals(5 / (1 + 50 / 64000.0), form.members().get(0).forces().unstressedLength(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(strings = {"StraightCable", "CatenaryCable", "ParabolicCable", "DiscreteCable"})
    void lengthsGiveTheFormUnderLoads(String type) throws IOException {
        String loads = "<load@NodeLoad node='n2_3' fx='2' fz='-8'/><load@Temperature members='x11 x23' change='30'/>"
                + "<load@LengthChange members='x23' change='-0.05'/><load@LineLoad members='y33' qx='0.1' qz='-0.4'/>"
                + "<load@Settlement node='n0_0' uz='0.2'/>";
        String body = sail(type, "", "forceDensity='6'", "forceDensity='40'", loads);
        assertLengthsGiveTheForm(body);
        assertEquals(40, density(inSpace(body), 0), 0.001);
    }

    @ParameterizedTest
    @CsvSource({
        "tension='15',forceDensity='40'",
        "horizontalTension='15',forceDensity='40'",
        "forceDensity='5',tension='150'"
    })
    void edgeCablesTakeAnotherKindOfPrestress(String inner, String edge) throws IOException {
        String body = sail("CatenaryCable", "", inner, edge, "");
        assertLengthsGiveTheForm(body);
        List<MemberState> members = state(inSpace(body)).members();
        MemberResult.Span net = members.get(2).spans().get(0);
        double held = inner.startsWith("t")
                ? net.tensionStart()
                : inner.startsWith("h")
                        ? net.horizontalTension()
                        : members.get(0).forces().tensionStart() / 10;
        assertEquals(15, held, 1e-6);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bar", "Beam"})
    void guyedMastsLeanAsTheyTakeThePrestress(String type) throws IOException {
        String mast = "<node id='f%1$d' x='%2$d' y='%2$d' z='-4'/><support node='f%1$d' fixed='ux uy uz"
                + ("Bar".equals(type) ? "" : " rz") + "'/>"
                + "<node id='g%1$d' x='%3$d' y='%4$d' z='-4'/><node id='h%1$d' x='%4$d' y='%3$d' z='-4'/>"
                + "<support node='g%1$d' fixed='ux uy uz'/><support node='h%1$d' fixed='ux uy uz'/>"
                + "<member@" + type + " id='mast%1$d' nodes='f%1$d n%1$d_%1$d' section='tube'/>"
                + "<member@CatenaryCable id='ga%1$d' nodes='g%1$d n%1$d_%1$d' section='heavy' given='prestrain' value='-0.01'/>"
                + "<member@StraightCable id='gb%1$d' nodes='h%1$d n%1$d_%1$d' section='light' given='prestrain' value='-0.01'/>";
        assertLengthsGiveTheForm(sail("CatenaryCable", mast, "forceDensity='4'", "forceDensity='25'", ""));
    }

    /** The forces of a form of force densities have that form, so it must be found again from the flat drawing. */
    @ParameterizedTest
    @CsvSource({
        "tension,StraightCable,light,12",
        "tension,StraightCable,light,90",
        "tension,CatenaryCable,heavy,30",
        "horizontalTension,StraightCable,light,12",
        "horizontalTension,CatenaryCable,heavy,40"
    })
    void formIsFoundAgainFromItsOwnForces(String kind, String type, String section, double edge) throws IOException {
        String body = sail(type, "", "forceDensity='6'", "forceDensity='" + edge + "'", "")
                .replace("section='heavy'/>", "section='" + section + "'/>");
        Results first = PlaneModels.solve(SPACE, body);
        State form = state(PlaneModels.last(first));
        StringBuilder forces = new StringBuilder(body.substring(0, body.indexOf("<prestress")));
        for (MemberState member : form.members()) {
            MemberResult.Span span = member.spans().get(0);
            forces.append("<prestress members='%s' %s='%s'/>"
                    .formatted(
                            first.drawing().memberId(member.member()),
                            kind,
                            "tension".equals(kind) ? span.tensionStart() : span.horizontalTension()));
        }
        State again = state(inSpace(forces + "</analysis>"));
        if (!"tension".equals(kind)) {
            // A mesh of quadrilaterals can be redrawn on plan with parallel sides, so only the forces are unique.
            assertEquals(
                    form.reactions().get(0).force().x(),
                    again.reactions().get(0).force().x(),
                    1e-4);
            return;
        }
        for (int node = 0; node < form.nodes().size(); node++) {
            assertEquals(
                    0,
                    form.nodes()
                            .get(node)
                            .displacement()
                            .minus(again.nodes().get(node).displacement())
                            .length(),
                    1e-3);
        }
    }

    @Test
    void analysisThatPassesTheFormByIsWarnedOf() throws IOException {
        String form = HANGING.formatted("<prestress members='left right' tension='50'/>");
        assertTrue(PlaneModels.problems(form + "<analysis@CuttingList id='cut'/>")
                .contains("does not start from form finding"));
        assertEquals("", PlaneModels.problems(form + "<analysis@CuttingList id='cut' startFrom='form'/>"));
    }

    @Test
    void cantileverBendsUntilItBalancesAForceDensity() throws IOException {
        State form = state(PlaneModels.last("""
                <material id='m' elasticModulus='2e8'/><section id='s' material='m' area='1' inertiaY='1e-2'/>
                <node id='foot'/><node id='top' z='10'/><node id='far' x='20' z='10'/>
                <support node='foot' fixed='ux uz ry'/><support node='far' fixed='ux uz'/>
                <member@Beam id='mast' nodes='foot top' section='s'/><member@StraightCable id='c' nodes='top far' section='s'/>
                <analysis@FormFinding id='form'><prestress members='c' forceDensity='3'/></analysis>"""));
        // 3 EI / L³ × u = q (20 − u).
        assertEquals(60 / 6003.0, form.nodes().get(1).displacement().x(), 1e-7);
    }

    @Test
    void rigidLinkAndOneWaySupportKeepToTheirConstraints() throws IOException {
        String bar = "<node id='o' z='-1'/><member@RigidLink id='link' nodes='n o'/>";
        String form = HANGING.formatted("<prestress members='left right' forceDensity='10'/>");
        State hung = state(PlaneModels.last(form.replace("node='n' fz", "node='o' fz") + bar));
        assertEquals(-3, hung.nodes().get(3).displacement().z(), 1e-7);
        State down = state(PlaneModels.last(form + "<ground z='-2'/>"));
        assertEquals(20, down.reactions().get(2).force().z(), 1e-6);
    }

    @Test
    void prestressThatCannotBeBalancedIsNamed() throws IOException {
        String weak = PlaneModels.failure(HANGING.formatted("<prestress members='left right' tension='25'/>"));
        assertTrue(weak.matches(".*No form.*node n away.*left \\(a tension of 25 kN\\), right.*"), weak);
        String uneven = PlaneModels.failure(
                HANGING.formatted(
                        "<prestress members='left' horizontalTension='40'/><prestress members='right' horizontalTension='50'/>"));
        assertTrue(uneven.contains("right (a horizontal tension of 50 kN)"), uneven);
        String strong = PlaneModels.failure(HANGING.formatted(
                "<prestress members='left' tension='200'/><prestress members='right' tension='50'/>"));
        assertTrue(strong.contains("left (a tension of 200 kN) pulls node a and node n together"), strong);
    }

    @Test
    void formThatBucklesItsMastIsRefused() throws IOException {
        String failure = PlaneModels.failure("""
                <material id='m' elasticModulus='2e8'/><section id='s' material='m' area='0.01' inertiaY='1e-6'/>
                <node id='foot'/><node id='top' z='10'/><node id='a' x='-5'/><node id='b' x='5'/>
                <support node='foot' fixed='ux uz'/><support node='a' fixed='ux uz'/><support node='b' fixed='ux uz'/>
                <member@Beam id='mast' nodes='foot top' section='s'/>
                <member@StraightCable id='ga' nodes='a top' section='s'/><member@StraightCable id='gb' nodes='b top' section='s'/>
                <analysis@FormFinding id='form'><prestress members='ga gb' tension='15'/></analysis>""");
        assertTrue(failure.contains("would not stay in that form"), failure);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<prestress members='left right'/>|just one of",
                "<prestress members='left right' tension='5' forceDensity='1'/>|just one of",
                "<prestress members='left right' tension='0'/>|a cable needs more than 0",
                "<prestress members='left' tension='5'/>|no prestress for straight cable right",
                "<prestress members='left' tension='5'/><prestress members='left right' tension='5'/>|more than one prestress"
            })
    void mistakesAreNamed(String prestress, String words) throws IOException {
        String problems = PlaneModels.problems(HANGING.formatted(prestress));
        assertTrue(problems.contains(words), problems);
    }
}
