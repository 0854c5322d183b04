package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Vector3;
import org.tautline.model.LeftOut;
import org.tautline.model.Structure;
import org.tautline.model.meta.SectionValues;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.State;

/** OpenSees scripts as people write them, read from their text. */
class ScriptImportTest extends ExchangeTestBase {
    /** A bar of stiffness 1000, which its free end can only stretch. */
    private static final String BAR = """
            model basic -ndm 2 -ndf 2; node 1 0 0; node 2 5 0; fix 1 1 1; fix 2 0 1
            uniaxialMaterial Elastic 1 5000; element corotTruss 1 1 2 1 1
            """;

    private static final String CANTILEVER = """
            model basic -ndm 3 -ndf 6; node 1 0 0 0; node 2 2 0 0; fix 1 1 1 1 1 1 1
            geomTransf Linear 1 0 0 1; uniaxialMaterial Steel01 1 355e3 2e8 0.01
            """;

    private Structure script(String text) throws IOException {
        notes = new Notes();
        return read(file("s.tcl", text));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ElasticPP 1 1.9e8 0.008 0.0 -0.001",
                "ElasticPPGap 1 1.9e8 1.52e6 -0.001",
                "Elastic 7 1.9e8 0 0; uniaxialMaterial InitStressMaterial 1 7 1.9e5",
                "ElasticMultiLinear 1 -strain -1 -0.001 0.009 -stress 0 0 1.9e6",
                "ElasticPPGap 7 1.9e8 1.52e6 0; uniaxialMaterial InitStrainMaterial 8 7 0.001; uniaxialMaterial Elastic 9 1; uniaxialMaterial Parallel 1 8 9"
            })
    void usualStayMaterialsGiveAPrestrainedCable(String material) throws IOException {
        Structure model = script(Files.readString(IMPORTS.resolve("usual-stay-materials.tcl"))
                .replace("ElasticPP 1 1.9e8 0.008 0.0 -0.001", material));
        assertHas(
                model,
                "StraightCable' id='e2' nodes='2 3'",
                "given='prestrain' value='0.001'",
                "elasticModulus='1.9e8'");
        assertEquals(List.of(), model.getOmissions());
    }

    @Test
    void elementThatIsNotReadStaysInTheModelAsAWarning() throws IOException {
        Structure model = script(
                BAR
                        + "uniaxialMaterial BoucWen 2 1; uniaxialMaterial Pinching4 3 1\nelement truss 2 1 2 1 2\nelement quad 3 1 2 3 4");
        assertEquals(
                List.of("s.tcl:4", "s.tcl:5"),
                model.getOmissions().stream().map(LeftOut::getSource).toList());
        assertNoted("BoucWen", "quad");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            pattern Plain 1 Linear {load 2 1 0}; integrator LoadControl 10; analysis Static; analyze 20 | 200
            pattern Plain 1 Constant {load 2 7 0}; integrator LoadControl 10; analyze 20 | 7
            pattern Plain 1 Linear {load 2 8 0}; integrator LoadControl 0.1; set ok [analyze 5]; if {$ok != 0} {analyze 99} | 4
            pattern Plain 1 Linear {load 2 8 0}; analyze 1; loadConst -time 0; pattern Plain 2 Linear {load 2 1 0}; analyze 3 | 11
            pattern Plain 1 Linear {load 2 8 0}; analyze 1; pattern Plain 2 Linear {load 2 1 0}; analyze 1 | 18
            pattern Plain 1 Linear {load 2 8 0}; analyze 1; remove loadPattern 1; pattern Plain 2 Constant {load 2 1 0}; analyze 1 | 1
            pattern Plain 1 Linear {load 2 8 0}; analyze 1; remove loadPattern 1; loadConst; pattern Plain 1 Constant {load 2 3 0}; analyze 1 | 3
            timeSeries Path 4 -time {0 2 4} -values {0 10 6} -factor 2; pattern Plain 1 4 {load 2 1 0}; analyze 3 | 16
            pattern Plain 1 Linear {load 2 1 0}; integrator DisplacementControl 2 1 0.01; analyze 3 | 30
            """)
    void loadIsWhatTheAnalysisReaches(String commands, double load) throws IOException {
        Structure model = script(BAR + commands);
        String last = model.getAnalyses().get(model.getAnalyses().size() - 1).getId();
        State state = SolvedStage.of(model, "m", new ExportOptions(false, 1, last, ""), Monitor.NONE)
                .state();
        assertEquals(load / 1000, state.nodes().get(1).displacement().x(), 1e-8);
        assertEquals(List.of(), model.getOmissions());
    }

    @Test
    void patternThatNoAnalysisReachesIsNamed() throws IOException {
        assertEquals(
                1,
                script(
                                BAR
                                        + "pattern Plain 1 Linear {load 2 8 0}; analyze 1; loadConst; pattern Plain 2 Linear {load 2 1 0}")
                        .getOmissions()
                        .size());
        assertNoted("reaches the load case pattern2");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "element forceBeamColumn 1 1 2 5 1 1",
                "element dispBeamColumn 1 1 2 1 \"Lobatto 1 5\"",
                "beamIntegration Legendre 3 1 4; element forceBeamColumn 1 1 2 1 3",
                "element elasticBeamColumn 1 1 2 1 1"
            })
    void fibreSectionHasTheStiffnessOfItsFibres(String element) throws IOException {
        Structure model = script(
                CANTILEVER + "section Fiber 1 -GJ 5000 {patch rect 1 10 4 0 0 0.4 0.2}\n" + element + " -mass 0.6");
        SectionValues section = SectionValues.of(model.getMembers().get(0).getSection());
        // n strips have 1 - 1/n² of a rectangle's inertia.
        assertEquals(0.2 * 0.064 / 12 * 0.99, section.inertiaZ(), 1e-12);
        assertEquals(0.4 * 0.008 / 12 * 15 / 16, section.inertiaY(), 1e-12);
        assertEquals(5000, section.shearModulus() * section.torsionConstant(), 1e-6);
        assertEquals(600, section.mass(), 1e-9);
        assertEquals(List.of(), model.getOmissions());
    }

    @Test
    void ringAndBarsAddUpAndCrackingIsNamed() throws IOException {
        Structure model = script(CANTILEVER + """
                uniaxialMaterial Concrete01 2 -3e4 -0.002 0 -0.01
                section Fiber 1 -GJ 1 {patch circ 2 360 100 0 0 0 0.5 0 360; layer circ 1 8 0.001 0 0 0.4}
                element forceBeamColumn 1 1 2 5 1 1""");
        SectionValues section = SectionValues.of(model.getMembers().get(0).getSection());
        assertEquals(
                3e7 * Math.PI * 0.0625 / 4 + 2e8 * 0.008 * 0.16 / 2,
                section.elasticModulus() * section.inertiaY(),
                200);
        assertHas(model, "Of the material Concrete01");
    }

    @Test
    void springsToTheGroundBecomeASupportAndMassesKilograms() throws IOException {
        assertHas(
                script(BAR + "node 3 5 0; fix 3 1 1; element zeroLength 2 3 2 -mat 1 -dir 1; mass 2 1.5 1.5"),
                "<support node='2' fixed='uz' kx='5000'/>",
                "mass='1500'");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "for {set i 3} {$i < 9} {incr i} {node $i $i 0}",
                "source other.tcl",
                "proc a {} {b}; proc b {} {node 3 0 1}; a",
                "set x 1; incr x; node 3 $x 1",
                "set x 1; foreach i {1 2} {set x $i}; node 3 $x 1",
                "set x 1; proc p {} {global x; set x 2}; p; node 3 $x 1",
                "node 3 [llength {a b}] 1",
                "while {[getTime] < 5} {analyze 1}"
            })
    void whatOnlyRunningCouldShowIsRefusedWithTheFlag(String commands) throws IOException {
        Path marker = folder.resolve("marker");
        assertRefused(file("s.tcl", BAR + "close [open {" + marker + "} w]\n" + commands), "s.tcl:4:", "--run");
        assertFalse(Files.exists(marker));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            node 3 2 1; rigidLink beam 2 3                                       | 0.012
            node 3 2 0; equalDOF 2 3 1 2 3                                       | 0.002
            node 3 2 1; equalDOF 2 3 1 2; fix 3 0 0 1                            | 0.002
            node 3 2 1; rigidLink bar 2 3; fix 3 0 0 1                           | 0.002
            node 3 2 0; equalDOF 2 3 2 3; element zeroLength 2 2 3 -mat 1 -dir 1 | 0.004
            node 3 2 0; equalDOF 2 3 2 3; element zeroLength 2 3 2 -mat 2 -dir 1 | 0.004
            node 3 2 0; equalDOF 2 3 2 3; element zeroLength 2 2 3 -mat 1 -dir 1; element zeroLength 3 2 3 -mat 2 -dir 1 | 0.004
            """)
    void tiedNodeMovesAsInOpenSees(String tie, double expected) throws IOException {
        // In millionths, the pull stretches the cantilever or a spring by 0.002, and on an arm of 1 turns the tip by
        // 0.01.
        Structure model = script("""
                model basic -ndm 2 -ndf 3; node 1 0 0; node 2 2 0; fix 1 1 1 1; geomTransf Linear 1
                element elasticBeamColumn 1 1 2 1 1e9 0.2 1; uniaxialMaterial Elastic 1 5e8; uniaxialMaterial ENT 2 5e8
                %s; pattern Plain 1 Linear {load 3 1 0 0}""".formatted(tie));
        State state = solve(model);
        assertEquals(
                expected,
                1e6
                        * state.nodes()
                                .get(Math.min(2, state.nodes().size() - 1))
                                .displacement()
                                .x(),
                1e-7);
        assertEquals(List.of(), model.getOmissions());
    }

    @Test
    void skewSpringsHaveTheirStiffnessAlongAndAboutTheirOwnAxes() throws IOException {
        State.Movement moved = solve(script("""
                model basic -ndm 3; node 1 0 0 0; node 2 0 0 0; fix 1 1 1 1 1 1 1
                uniaxialMaterial Elastic 1 1e6; uniaxialMaterial Elastic 2 4e6
                element zeroLength 1 1 2 -mat 1 2 2 1 2 2 -dir 1 2 3 4 5 6 -orient 3 4 0 -4 3 0
                pattern Plain 1 Linear {load 2 1 0 0 0 1 0}""")).nodes().get(1);
        // The flexibility is a a / 1 + b b / 4 in millionths, with a = (0.6, 0.8) and b = (-0.8, 0.6).
        assertEquals(
                0,
                moved.displacement()
                        .times(1e6)
                        .minus(new Vector3(0.52, 0.36, 0))
                        .length(),
                1e-4);
        assertEquals(
                0, moved.rotation().times(1e6).minus(new Vector3(0.36, 0.73, 0)).length(), 1e-4);
    }

    @Test
    void loopThatOnlyPrintsNeedsNoRunning() throws IOException {
        assertEquals(
                3,
                script(
                                BAR
                                        + "set x 2; if {$x > 1} {node 3 $x 1} else {node 4 0 0; node 5 0 1}; foreach n {1 2} {puts \"node $n: [nodeDisp $n]\"}")
                        .getNodes()
                        .size());
    }
}
