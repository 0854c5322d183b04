package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.NoAnswerException;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Freedom;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.solver.results.State;

class OpenSeesTest extends ExchangeTestBase {
    /** The reader knows nothing of how the writer cuts, loads and prestrains members, so this checks the writer. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "core/guyed-mast-3d",
                "core/given-values",
                "core/salehi-warm-cables",
                "shape/ai-suspended-girder",
                "core/bent-cantilever-3d",
                "core/maeda-tower-axial",
                "core/point-load-inside-catenary",
                "core/salehi-spatial-net",
                "core/salehi-point-load",
                "discrete/mixed-line",
                "discrete/point-load",
                "hard/slack-then-taut",
                "joints/deck-on-a-bearing",
                "joints/lift-off",
                "joints/spine-with-outriggers",
                "shape/ai-guyed-cantilever",
                "sliding/tower-catenary",
                "stages/lost-guy",
                "stages/stay-added-later"
            })
    void exportedScriptDescribesTheSameEquilibrium(String name) throws IOException {
        Structure model = sample(name);
        State original = solve(model);
        Path script = export(model, "m.tcl", ExportOptions.DEFAULT);
        State repeated = solve(read(script));
        double greatest =
                original.nodes().get(original.furthestNode()).displacement().length();
        for (int node = 0; node < original.nodes().size(); node++) {
            Vector3 difference = repeated.nodes()
                    .get(node)
                    .displacement()
                    .minus(original.nodes().get(node).displacement());
            // The script has its beams in four pieces, and their loads on the nodes.
            assertEquals(0, difference.length(), 2e-3 * greatest + 1e-9, "node " + node);
        }
    }

    @Test
    void planeCantileverBendsAsTheClosedFormsSay() throws IOException {
        State state = solve(read(file("c.tcl", """
                wipe
                model BasicBuilder -ndm 2
                set L [expr {2 * (3 - 1/2)}] ;# 6, since 1/2 is 0
                set E 2.0e8
                node 1 0 0
                node 2 -$L \\
                    0
                fix 1 1 1 1
                geomTransf Linear 1
                element elasticBeamColumn 1 1 2 0.01 $E [expr pow(0.1, 2)] 1
                timeSeries Linear 1 -factor 2
                pattern Plain 1 1 {
                    load 2 0 -0.5 1.5
                    eleLoad -ele 1 -type -beamUniform 0.25
                }
                """)));
        // The beam runs to the left, so its local y is down, and so is the tip under a moment to the left.
        double expected = -(1 * 216 / 3.0 + 3 * 36 / 2.0 + 0.5 * 1296 / 8) / 2e6;
        assertEquals(expected, state.nodes().get(1).displacement().z(), 1e-9);
    }

    @Test
    void beamInSpaceBendsAboutTheAxisOfItsTransformation() throws IOException {
        State state = solve(read(file("c.tcl", """
                model basic -ndm 3 -ndf 6; node 1 0 0 0; node 2 3 0 0; fix 1 1 1 1 1 1 1
                geomTransf Corotational 1 0 1 1
                element elasticBeamColumn 1 1 2 1 2e8 8e7 1 0.01 0.04 1
                pattern Plain 1 "Linear" {load 2 0 1 1 0 0 0}
                """)));
        assertEquals(27 / (3 * 2e8 * 0.01), state.nodes().get(1).displacement().z(), 1e-10);
    }

    @Test
    void catenaryWeightIsAlongZAndAnElementLoadReplacesIt() throws IOException {
        assertHas(
                read(file("c.tcl", """
                model basic -ndm 3 -ndf 3; node 1 0 0 0; node 2 9 0 0
                element CatenaryCable 1 1 2 -0.25 3e7 1 10 6.5e-6 100 0 1e-6 20 0
                pattern Plain 1 Linear {eleLoad -ele 1 -type -beamUniform 0.5 0 -1}
                """)),
                "weight='0.25'",
                "given='unstressedLength' value='10'",
                "qx='0.5' qz='-0.75'",
                "change='100'");
    }

    @Test
    void catenaryAmongBeamsHangsFromTwinsThatAreTiedOnlyWhereTheyAreFree() throws IOException {
        Structure model = TautFile.read(IMPORTS.resolve("mast-one-guy.taut"));
        model.getSupports().get(1).getFixed().remove(Freedom.UX);
        model.getSupports().get(1).setKx(1000);
        String script = Files.readString(export(model, "m.tcl", ExportOptions.DEFAULT));
        Matcher twins =
                Pattern.compile("element CatenaryCable \\d+ (\\d+) (\\d+)").matcher(script);
        assertTrue(twins.find());
        for (String line : List.of(
                "fix " + twins.group(1) + " 0 1 1",
                "equalDOF 3 " + twins.group(1) + " 1",
                "equalDOF 2 " + twins.group(2) + " 1 2 3")) {
            assertTrue(script.contains("\n" + line + "\n"), line + " in " + script);
        }
    }

    @Test
    void plumbCatenaryIsATrussAndAHingeLeavesNoFreeRotation() throws IOException {
        String hanger = Files.readString(
                export(TautFile.read(IMPORTS.resolve("plumb-hanger.taut")), "m.tcl", ExportOptions.DEFAULT));
        assertTrue(hanger.contains("element corotTruss") && !hanger.contains("element CatenaryCable"), hanger);
        assertTrue(Files.readString(
                        export(TautFile.read(IMPORTS.resolve("hinged-strut.taut")), "m.tcl", ExportOptions.DEFAULT))
                .contains("\nfix 2 1 1 1 0 1 1\n"));
    }

    @Test
    void whatAScriptCannotRepeatIsRefusedByName() throws IOException {
        assertExportRefused(sample("discrete/yield-and-unload"), "cable tie has yielded");
        assertExportRefused(sample("form/roof-load-on-a-net"), "AreaLoad");
        Structure shearing = TautFile.read(IMPORTS.resolve("hinged-strut.taut"));
        shearing.getSections().get(0).setShearAreaZ(0.001);
        assertExportRefused(shearing, "section tube has shearAreaZ");
        assertExportRefused(
                TautFile.read(file(
                        "m.taut",
                        Files.readString(IMPORTS.resolve("mast-one-guy.taut"))
                                .replace("CatenaryCable", "ErnstCable")
                                .replace("\"5\"", "\"0.15\""))),
                "cable guy is one");
        assertFalse(Files.exists(folder.resolve("refused.tcl")));
    }

    private void assertExportRefused(Structure model, String cause) {
        String message = assertThrows(IOException.class, () -> export(model, "refused.tcl", ExportOptions.DEFAULT))
                .getMessage();
        assertTrue(message.contains(cause), message);
    }

    @Test
    void nameCannotLeaveItsComment() throws IOException {
        Structure model = sample("hard/pendulum");
        model.setName("a\nputs hello \\");
        assertEquals(
                List.of("# Exported by Tautline: a puts hello"),
                Files.readAllLines(export(model, "m.tcl", ExportOptions.DEFAULT)).stream()
                        .filter(line -> line.contains("hello"))
                        .map(line -> line.substring(0, line.indexOf("  ")))
                        .toList());
    }

    @Test
    void whatOpenSeesLacksIsListedAndNoAnswerIsNoScript() throws IOException {
        export(sample("sliding/capstan"), "m.tcl", ExportOptions.DEFAULT);
        assertNoted("no rollers");
        assertThrows(
                NoAnswerException.class, () -> export(sample("hard/mechanism"), "none.tcl", ExportOptions.DEFAULT));
        assertFalse(Files.exists(folder.resolve("none.tcl")));
    }
}
