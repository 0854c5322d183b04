package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.LoadModels.PLANE;
import static org.tautline.analyses.LoadModels.SPACE;
import static org.tautline.analyses.LoadModels.checked;
import static org.tautline.analyses.LoadModels.envelope;
import static org.tautline.analyses.LoadModels.number;
import static org.tautline.analyses.LoadModels.range;
import static org.tautline.analyses.LoadModels.solve;
import static org.tautline.analyses.LoadModels.table;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.Vector3;
import org.tautline.model.validation.Problem;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeparateCases;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.Verdict;

/** Combinations and cable loss, and the envelopes and checks over them. */
class SeparateCasesTest {
    /** A weight on two hangers, of which the first is three times as stiff. */
    private static final String HUNG = """
        <material id='m' elasticModulus='1e8'/>
        <section id='thick' material='m' area='3e-3' breakingForce='600'/><section id='thin' material='m' area='1e-3' breakingForce='200'/>
        <node id='A'/><node id='B' z='-10'/><support node='A' fixed='ux uz'/><support node='B' fixed='ux'/>
        <member@StraightCable id='one' nodes='A B' section='thick'/><member@StraightCable id='two' nodes='A B' section='thin'/>
        <loadCase id='weight'><load@NodeLoad node='B' fz='-40'/></loadCase>
        <analysis@StaticAnalysis id='dead'><stage><apply loadCase='weight'/></stage></analysis>
        """;

    private static List<String> names(AnalysisResult result) {
        return result.stages().stream().map(StageResult::name).toList();
    }

    @Test
    void aCombinationThatFailsIsReportedAndTheOthersGoOn() throws IOException {
        Results results = solve(PLANE, HUNG + """
        <analysis@Combinations id='all' startFrom='dead'>
          <combination name='more'><apply loadCase='weight' factor='0.5'/></combination>
          <combination name='loose'><apply loadCase='push'/></combination>
          <combination name='less'><apply loadCase='weight' factor='-0.5'/></combination>
        </analysis>
        <node id='C' x='5'/><node id='D' x='9'/><support node='C' fixed='uz'/><support node='D' fixed='ux uz'/>
        <member@Bar id='tie' nodes='C D' section='weak'/><material id='lead' elasticModulus='1e7' yieldStress='1000'/>
                <section id='weak' material='lead' area='1e-4'/><loadCase id='push'><load@NodeLoad node='C' fx='-1'/></loadCase>
        <analysis@Check id='check'><over analysis='all'/></analysis>
        """);
        AnalysisResult all = results.analysis("all").orElseThrow();
        assertEquals(List.of("more", "less"), names(all));
        assertEquals("loose", Objects.requireNonNull(all.stop()).stage());
        assertEquals(
                List.of(true, false, true),
                table(all.parts(), SeparateCases.TABLE).cells(SeparateCases.SOLVED));
        Envelope check = envelope(results, "check");
        assertEquals(List.of("all/loose"), check.missing());
        Envelope.Range tension = range(check.members(), 0, "tension");
        assertEquals(List.of("all/less", "all/more"), List.of(tension.leastCase(), tension.greatestCase()));
        assertEquals(15, tension.least(), 1e-6);
        assertEquals(45, tension.greatest(), 1e-6);
        assertFalse(results.verdicts().get(0).passed());
    }

    @Test
    void directionsTurnTheWindAndNameTheCases() throws IOException {
        AnalysisResult result = solve(SPACE, """
        <material id='m' elasticModulus='2e8'/>
        <section id='s' material='m' area='1' inertiaY='1' inertiaZ='1' torsionConstant='1' diameter='0.5' drag='1' weight='3'/>
        <node id='A'/><node id='B' z='10'/><support node='A' fixed='ux uy uz rx ry rz'/><member@Beam id='post' nodes='A B' section='s'/>
        <loadCase id='wind'><load@Wind pressure='2' direction='300'/></loadCase>
        <analysis@Combinations id='all'><combination name='storm' selfWeight='1.35' directions='3'><apply loadCase='wind' factor='1.5'/></combination></analysis>
        """).analysis("all").orElseThrow();
        assertEquals(List.of("storm 300°", "storm 60°", "storm 180°"), names(result));
        assertEquals(
                0,
                result.stages()
                        .get(1)
                        .state()
                        .balance()
                        .load()
                        .minus(new Vector3(7.5, 7.5 * Math.sqrt(3), -40.5))
                        .length(),
                1e-9);
    }

    @ParameterizedTest
    @CsvSource({"1, 40, true", "1.5, 55, true", "3, 100, false"})
    void aLostHangerThrowsItsForceOnTheOtherTimesTheFactor(double factor, double tension, boolean passed)
            throws IOException {
        Results results = solve(
                PLANE,
                HUNG + "<analysis@CableLoss id='loss' startFrom='dead' dynamicFactor='" + factor
                        + "'/><analysis@Check id='check'><over analysis='loss'/></analysis>");
        assertEquals(
                List.of("one lost", "two lost"), names(results.analysis("loss").orElseThrow()));
        ResultTable checks = table(envelope(results, "check").parts(), Verdict.CHECKS);
        assertEquals("loss/one lost", checks.cells("case").get(0));
        assertEquals(tension / 200 / 0.45, number(checks, Verdict.RATIO, 0), 1e-6);
        assertEquals(passed, results.passed());
    }

    @Test
    void aLoadThatTheStartStateCarriesAlreadyIsWarnedOf() throws IOException {
        List<Problem> problems = checked(
                        PLANE,
                        HUNG
                                + "<analysis@Combinations id='all' startFrom='dead'><combination><apply loadCase='weight' factor='1.35'/></combination></analysis>")
                .problems();
        assertTrue(
                problems.stream().anyMatch(problem -> problem.message().contains("total factor is 2.35")),
                problems.toString());
    }
}
