package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import org.junit.jupiter.api.Test;
import org.tautline.solver.results.AnalysisResult;

/** Lengths that can be summed by hand: each member is given its own. */
class CuttingListTest {
    /** A rope a–b–c–d whose middle member is drawn backwards, and a hanger from b. EA is 2000. */
    private static final String ROPE = """
            <material id='m' elasticModulus='2e6' thermalExpansion='1e-5'/><section id='s' material='m' area='1e-3'/>
            <node id='a'/><node id='b' x='10'/><node id='c' x='20'/><node id='d' x='30'/><node id='e' x='10' z='-5'/>
            <support node='a' fixed='ux uz'/><support node='d' fixed='ux uz'/><support node='e' fixed='ux uz'/>
            <member@StraightCable id='ab' nodes='a b' section='s' given='unstressedLength' value='9.9'/>
            <member@StraightCable id='cb' nodes='c b' section='s' given='unstressedLength' value='9.8'/>
            <member@StraightCable id='cd' nodes='c d' section='s' given='unstressedLength' value='9.7'/>
            <member@StraightCable id='be' nodes='b e' section='s' given='unstressedLength' value='4.95'/>
            <loadCase id='tighten'><load@LengthChange members='cd' change='-0.1'/></loadCase>
            <analysis@StaticAnalysis id='built'><stage id='first'/><stage remove='be'><apply loadCase='tighten'/></stage></analysis>
            <analysis@CuttingList id='cut' startFrom='built' %s</analysis>""";

    private static void assertColumn(AnalysisResult result, String table, String key, double... expected) {
        double[] found = PlaneModels.column(result, table, key).stream()
                .mapToDouble(Double::doubleValue)
                .toArray();
        assertArrayEquals(expected, found, 1e-12);
    }

    @Test
    void membersInLineAreOneCableWithAMarkAtEachNode() throws IOException {
        AnalysisResult list = PlaneModels.solved(ROPE.formatted("startStage='first' preload='20' temperature='15'>"));
        assertColumn(list, "cables", "unstressedLength", 29.4, 4.95);
        assertColumn(list, "cables", "preloadedLength", 29.4 * 1.01015, 4.95 * 1.01015);
        assertColumn(list, "marks", "preloadedLength", 9.9 * 1.01015, 19.7 * 1.01015);
    }

    @Test
    void laterStageHasItsOwnCablesAndLengths() throws IOException {
        assertColumn(PlaneModels.solved(ROPE.formatted("kink='0'>")), "cables", "unstressedLength", 9.9, 9.8, 9.6);
        assertTrue(PlaneModels.failure(ROPE.formatted("members='be'>")).contains("be is not part of the structure"));
    }

    @Test
    void statedCableIsMarkedFromItsFirstMember() throws IOException {
        AnalysisResult list =
                PlaneModels.solved(ROPE.formatted("startStage='first'><cable name='bent' members='cd cb be'/>"));
        assertColumn(list, "cables", "unstressedLength", 24.45, 9.9);
        assertColumn(list, "marks", "unstressedLength", 9.7, 19.5);
        assertTrue(PlaneModels.problems(ROPE.formatted("><cable members='ab cd'/>"))
                .contains("has a gap"));
    }
}
