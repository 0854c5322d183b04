package org.tautline.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.tautline.elements.Models.ROD;
import static org.tautline.elements.Models.loaded;
import static org.tautline.elements.Models.solve;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;

class EnvelopeTest {
    private static String over(String... analyses) {
        return Stream.of(analyses)
                .map(id -> "<over analysis='" + id + "'/>")
                .collect(Collectors.joining("", "<analysis xsi:type='taut:Envelope' id='e'>", "</analysis>"));
    }

    private static Envelope.Range range(List<Envelope.Range> ranges, String quantity) {
        return ranges.stream()
                .filter(range -> range.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void eachExtremeNamesTheCaseThatGoverns() {
        Results results = solve(
                ROD + loaded("light", 0.5) + loaded("heavy", 2) + loaded("apart", 2.2) + over("heavy", "light"), "e");
        assertEquals(
                List.of("light", "heavy"),
                results.analyses().stream().map(AnalysisResult::id).toList());
        Envelope envelope = results.envelopes().get(0);
        Envelope.Range tension = range(envelope.members(), "tension");
        assertEquals(10, tension.least(), 1e-7);
        assertEquals(40, tension.greatest(), 1e-7);
        assertEquals(List.of("light/on", "heavy/on"), List.of(tension.leastCase(), tension.greatestCase()));
        assertEquals(-0.4, range(envelope.nodes(), "uz").least(), 1e-9);
        assertEquals("heavy/on", range(envelope.nodes(), "uz").leastCase());
        assertEquals(40, range(envelope.reactions(), "fz").greatest(), 1e-7);
    }

    @Test
    void onlyTheChosenStagesCount() {
        Envelope envelope = solve(ROD + """
                <analysis xsi:type="taut:StaticAnalysis" id="a">
                  <stage/><stage id="one"><apply loadCase="weight"/></stage><stage><apply loadCase="weight"/></stage>
                </analysis>
                <analysis xsi:type="taut:Envelope" id="e"><over analysis="a" stages="one"/></analysis>""").envelopes().get(0);
        assertEquals(List.of("a/one"), envelope.cases());
        assertEquals(20, range(envelope.members(), "tension").least(), 1e-7);
        assertEquals(20, range(envelope.members(), "tension").greatest(), 1e-7);
    }

    @Test
    void aCaseWithNoAnswerIsListedAsMissing() {
        Results results = solve(ROD.replace("hardening=\"0.1\"", "")
                + loaded("light", 1)
                + loaded("breaking", 3)
                + over("light", "breaking"));
        assertFalse(results.converged());
        assertEquals(List.of("breaking/on"), results.envelopes().get(0).missing());
    }

    @Test
    void aBeamsMomentBetweenItsEndsCounts() {
        Envelope envelope = solve("""
                <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="1" inertiaY="1" weight="2"/>
                <node id="A"/><node id="B" x="10"/><support node="A" fixed="ux uz"/><support node="B" fixed="uz"/>
                <member xsi:type="taut:Beam" id="girder" nodes="A B" section="s"/>
                <analysis xsi:type="taut:StaticAnalysis" id="a"><stage/></analysis>""" + over("a")).envelopes().get(0);
        assertEquals(-2.0 * 10 * 10 / 8, range(envelope.members(), "my").least(), 1e-4);
    }
}
