package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.State;

/** Nodes and lines on the ground. A line of several members is held against one catenary, whose law has its own test. */
class GroundTest {
    private static final String CHAIN = """
            <material id='m' elasticModulus='5e7'/><section id='s' material='m' area='0.01' weight='0.8'/>
            <node id='anchor' z='-200'/><support node='anchor' fixed='ux uz'/>
            <node id='top' x='400'/><support node='top' fixed='ux uz'/>""";
    private static final String WHOLE = cable("CatenaryCable", "line", "anchor top", 500);

    private static String cable(String type, String id, String nodes, double length) {
        return "<member@%s id='%s' nodes='%s' section='s' given='unstressedLength' value='%s'/>"
                .formatted(type, id, nodes, length);
    }

    private static String ground(double friction) {
        return "<ground z='-200' friction='" + friction + "'/>";
    }

    /** Equal members from the anchor to the top, with their nodes drawn on the chord or, if they are low, on the ground. */
    private static String divided(String type, int count, boolean low) {
        StringBuilder body = new StringBuilder();
        for (int i = 1; i <= count; i++) {
            if (i < count) {
                double z = low && 2 * i <= count ? -200 : 200.0 * i / count - 200;
                body.append("<node id='n%d' x='%s' z='%s'/>".formatted(i, 400.0 * i / count, z));
            }
            String from = i == 1 ? "anchor" : "n" + (i - 1);
            String to = i == count ? "top" : "n" + i;
            body.append(cable(type, "c" + i, i % 2 == 0 ? to + " " + from : from + " " + to, 500.0 / count));
        }
        return body.toString();
    }

    private static State state(AnalysisResult result) {
        return result.lastState().orElseThrow();
    }

    private static Vector3 reaction(State state, int node) {
        return state.reactions().stream()
                .filter(each -> each.node() == node)
                .findFirst()
                .orElseThrow()
                .force();
    }

    @ParameterizedTest
    @CsvSource({"2,0,false", "3,0.1,true", "5,0.3,false", "8,0,true", "20,0.1,false", "7,1,true", "12,2,false"})
    void lineInSeveralMembersIsTheSameLine(int count, double friction, boolean low) throws IOException {
        State whole = state(solved(CHAIN + ground(friction) + WHOLE));
        AnalysisResult result = solved(CHAIN + ground(friction) + divided("CatenaryCable", count, low));
        for (int node = 0; node < 2; node++) {
            assertEquals(
                    0,
                    reaction(whole, node).minus(reaction(state(result), node)).length(),
                    1e-3);
        }
        double grounded = state(result).members().stream()
                .mapToDouble(member -> member.extras().getOrDefault("groundedLength", Double.NaN))
                .sum();
        assertEquals(whole.members().get(0).extras().getOrDefault("groundedLength", Double.NaN), grounded, 1e-3);
        assertEquals("", warnings(result));
    }

    @Test
    void slackLineInSeveralMembersHangsPlumb() throws IOException {
        String near =
                (CHAIN + ground(1) + divided("CatenaryCable", 8, true)).replaceAll("x='(\\d+)0(\\.0)?'", "x='$1'");
        Vector3 top = reaction(state(solved(near)), 1);
        assertEquals(0, top.x(), 0.01);
        assertEquals(159.974, top.z(), 0.01);
    }

    @ParameterizedTest
    @CsvSource({"StraightCable,50", "DiscreteCable,4"})
    void straightLinksRestOnTheirJoints(String type, int count) throws IOException {
        State whole = state(solved(CHAIN + ground(0) + WHOLE));
        State links = state(solved(CHAIN + ground(0) + divided(type, count, false)));
        assertEquals(0, reaction(whole, 1).minus(reaction(links, 1)).length(), 0.3);
        assertEquals(0, links.balance().load().plus(links.balance().reaction()).length(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"0.6,-400", "0.45,-30", "0.45,-400", "0.2,40", "0.7,150"})
    void buoyOrClumpOnANodeIsThatOnTheLine(double at, double force) throws IOException {
        String analysis = "<analysis@StaticAnalysis id='a'><stage/><stage><apply loadCase='p'/></stage></analysis>";
        State whole = state(solved(CHAIN
                + ground(0)
                + WHOLE
                + "<loadCase id='p'><load@PointLoad member='line' at='%s' fz='%s'/></loadCase>".formatted(at, force)
                + analysis));
        State parted = state(solved(CHAIN + ground(0) + "<node id='n' x='200' z='-100'/>"
                + cable("CatenaryCable", "a1", "anchor n", 500 * at)
                + cable("CatenaryCable", "a2", "n top", 500 * (1 - at))
                + "<loadCase id='p'><load@NodeLoad node='n' fz='%s'/></loadCase>".formatted(force) + analysis));
        assertEquals(0, reaction(whole, 1).minus(reaction(parted, 1)).length(), 1e-4);
    }

    @Test
    void loadIsSetDownAndLiftedAgain() throws IOException {
        AnalysisResult result = solved("""
                <material id='m' elasticModulus='1000'/><section id='s' material='m' area='1'/><ground z='0'/>
                <node id='hook' z='11'/><support node='hook' fixed='ux uz'/><node id='load' z='1'/>
                <member@StraightCable id='rope' nodes='hook load' section='s'/>
                <loadCase id='w'><load@NodeLoad node='load' fz='-150'/></loadCase>
                <loadCase id='hoist'><load@Settlement node='hook' uz='2'/></loadCase>
                <analysis@StaticAnalysis id='a'><stage><apply loadCase='w'/></stage><stage><apply loadCase='hoist'/></stage></analysis>""");
        State down = result.stages().get(0).state();
        assertEquals(-1, down.nodes().get(1).displacement().z(), 1e-12);
        assertEquals(50, reaction(down, 1).z(), 1e-7);
        assertEquals(0.5, state(result).nodes().get(1).displacement().z(), 1e-9);
        assertEquals(1, state(result).reactions().size());
    }

    @Test
    void lineThatSagsBelowItsAnchorIsWarnedOf() throws IOException {
        assertTrue(warnings(solved(CHAIN + WHOLE)).matches(".*line sags .* m below the lowest support.*"));
        assertTrue(warnings(solved(CHAIN + divided("CatenaryCable", 4, false))).contains("c1, c2 sag up to"));
        assertEquals("", warnings(solved(CHAIN.replace(" z='-200'", "") + WHOLE)));
    }

    @Test
    void cableThatCannotRestIsWarnedOf() throws IOException {
        String warned = warnings(solved(CHAIN + ground(0) + cable("ParabolicCable", "line", "anchor top", 480)));
        assertTrue(warned.contains("below the ground"), warned);
    }

    @Test
    void groundAboveAnAnchorIsRefused() throws IOException {
        assertTrue(
                PlaneModels.problems(CHAIN + WHOLE + "<ground z='200'/>").contains("above node anchor and node top"));
        assertTrue(PlaneModels.problems(CHAIN + WHOLE + "<ground z='-201' friction='0.5'/>")
                .contains("no effect"));
    }
}
