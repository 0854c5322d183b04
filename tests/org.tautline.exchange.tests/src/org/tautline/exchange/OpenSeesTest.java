package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.NoAnswerException;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Structure;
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
    void nothingIsRunAndAllThatIsLeftOutIsListed() throws IOException {
        Path marker = folder.resolve("marker");
        Structure model = read(file("c.tcl", """
                model basic -ndm 2 -ndf 2
                set x 1
                node 1 $x 0 -mass 1 1
                close [open {%s} w]
                for {set i 2} {$i < 9} {incr i} {set x $i; node $i $x 0}
                node 9 $x 0
                element quad 1 1 2 3 4
                node 10 [llength {a b}] 0
                """.formatted(marker)));
        assertFalse(Files.exists(marker));
        assertEquals(1, model.getNodes().size());
        assertNoted(
                ":3: warning: In node, \"-mass\"",
                ":4:",
                ":5: warning: The command \"for\"",
                "$x is not known",
                "\"quad\"",
                ":8:");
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
