package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.model.LineLoad;
import org.tautline.model.validation.Problem;

class OmissionFixesTest extends CommandTestBase {
    private void add(String elements) {
        String typed = elements.replace('\'', '"').replaceAll("<(\\w+)@(\\w+)", "<$1 xsi:type=\"taut:$2\"");
        model = read(MODEL.replace("</taut:Structure>", typed + "</taut:Structure>"));
    }

    /** Runs one of the fixes of the only problem of a rule, and returns its label. */
    private String fix(String rule, int choice) {
        List<Problem> found = problems().stream()
                .filter(problem -> problem.rule().equals(rule))
                .toList();
        assertEquals(1, found.size(), found.toString());
        QuickFix fix = QuickFixes.of(found.get(0)).get(choice);
        run(fix.command().get());
        return fix.label();
    }

    @Test
    void forgottenAnchorGetsASupport() {
        add("<node id='G' x='9' z='-4'/><member@StraightCable id='guy' nodes='G B' section='rope'/>");
        assertEquals("Add a support at node G", fix("anchored", 0));
        assertHas("node='G' fixed='ux uy uz'");
        assertEquals(List.of(), problems());
    }

    @Test
    void veryStiffBeamsBecomeRigidLinks() {
        add("""
                <material id='hard' elasticModulus='2e12'/><section id='block' material='hard' area='1' inertiaY='1'/>
                <node id='P' z='-1'/><node id='Q' z='-2'/>
                <member@Beam id='p' nodes='B P' section='block'/><member@Beam id='q' nodes='P Q' section='block'/>""");
        assertEquals("Turn all 2 into rigid links", fix("stiff", 0));
        assertHas("RigidLink' id='p' nodes='B P'/>", "RigidLink' id='q' nodes='P Q'/>");
    }

    @Test
    void looseEndOnAnotherNodeIsMergedIntoIt() {
        add("<node id='G'/><member@StraightCable id='guy' nodes='T G' section='rope'/>");
        assertEquals("Merge it into node B", fix("anchored", 0));
        assertHas("id='guy' nodes='T B'");
        assertEquals(List.of(), problems());
    }

    @Test
    void beamIsSplitAtEveryNodeOnItAndKeepsItsLoadsAndHinges() {
        add("""
                <node id='P' x='-2'/><node id='Q' x='-5'/>
                <member@Beam id='p' nodes='T P' section='deck'/><member@Beam id='q' nodes='T Q' section='deck'/>""");
        assertEquals("Split it and join it to all 2 nodes", fix("joined", 0));
        assertHas(
                "id='beam' nodes='A Q' section='deck' releaseStart='ry'/>",
                "id='beam.2' nodes='Q P' section='deck'/>",
                "id='beam.3' nodes='P B' section='deck' releaseEnd='rz'/>",
                "member='beam.2' at='0.833333333333333'");
        assertEquals(5, model.getNodes().size());
        assertEquals(List.of(), problems());
    }

    @Test
    void piecesOfATensionedCableKeepItsTension() {
        add("<node id='M' x='-5' z='5'/><member@Beam id='strut' nodes='A M' section='deck'/>");
        assertEquals("Split it and join it to node M", fix("joined", 0));
        assertHas(
                "id='stay' nodes='T M' section='rope' given='tension' value='50'",
                "id='stay.2' nodes='M B' section='rope' given='tension' value='50'",
                "adjust='stay stay.2'");
        assertEquals(List.of(), problems());
    }

    @Test
    void slidingCableGetsARollerAndItsSpansKeepTheirLoads() {
        add("""
                <node id='U' x='10' z='10'/><support node='U' fixed='ux uz'/>
                <node id='R' z='10'/><member@Beam id='post' nodes='B R' section='deck'/>
                <member@SlidingCable id='line' nodes='T U B' section='rope'/>
                <loadCase id='ice'>
                  <load@LineLoad members='line' span='0' qz='-1'/><load@LineLoad members='line' span='1' qz='-2'/>
                </loadCase>
                <analysis@StaticAnalysis id='winter'><stage><apply loadCase='ice'/></stage></analysis>""");
        assertEquals("Lead it over a roller at node R", fix("joined", 0));
        assertHas("nodes='T R U B'");
        assertEquals(
                List.of("0: -1.0", "1: -1.0", "2: -2.0"),
                model.getLoadCases().get(1).getLoads().stream()
                        .map(LineLoad.class::cast)
                        .map(load -> load.getSpan() + ": " + load.getQz())
                        .toList());
        assertEquals(List.of(), problems());
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void everyFixOfAnIdleLoadCaseMendsIt(int choice) {
        add("<loadCase id='gale'><load@NodeLoad node='B' fx='3'/></loadCase>");
        List<String> labels = List.of(
                "Apply it in a new last stage of run",
                "Apply it in a new static analysis",
                "Add it to the last stage of run",
                "Delete load case gale");
        assertEquals(labels.get(choice), fix("applied", choice));
        assertEquals(choice < 3, text().contains("<apply loadCase=\"gale\"/>"));
        assertEquals(List.of(), problems());
    }
}
