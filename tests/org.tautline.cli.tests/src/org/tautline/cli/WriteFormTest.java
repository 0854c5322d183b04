package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Adopts a form on the command line, and solves the file again without the form finding. */
class WriteFormTest {
    private static final String MODEL = """
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                lengthUnit="m" forceUnit="kN" plane="true">
              <material id="m" elasticModulus="2e8"/>
              <section id="s" material="m" area="2e-3" inertiaY="2e-4" weight="0.15"/>
              <node id="foot"/><node id="top" z="8"/><node id="mid" x="10" z="8"/><node id="far" x="20" z="8"/><node id="low" x="10"/>
              <support node="foot" fixed="ux uz ry"/><support node="far" fixed="ux uz"/><support node="low" fixed="ux uz"/>
              <member xsi:type="taut:Beam" id="mast" nodes="foot top" section="s"/>
              <member xsi:type="taut:CatenaryCable" id="a" nodes="top mid" section="s"/>
              <member xsi:type="taut:ErnstCable" id="b" nodes="mid far" section="s"/>
              <member xsi:type="taut:StraightCable" id="tie" nodes="mid low" section="s" given="prestrain" value="0.3"/>
              <loadCase id="p">
                <load xsi:type="taut:LengthChange" members="a tie" change="-0.02"/>
                <load xsi:type="taut:Settlement" node="far" uz="-0.1"/>
              </loadCase>
              <analysis xsi:type="taut:FormFinding" id="form"><prestress members="a b" %s/><apply loadCase="p"/></analysis>
              <analysis xsi:type="taut:StaticAnalysis" id="again"><stage><apply loadCase="p"/></stage></analysis>
            </taut:Structure>""";

    @Test
    void adoptedFormIsTheSameState(@TempDir Path folder) throws IOException {
        Path file = Files.writeString(folder.resolve("mast.taut"), MODEL.formatted("forceDensity='3'"));
        JsonNode form = Invocation.of("solve", file, "--analysis", "form", "--write-form", "--json")
                .json();
        JsonNode again =
                Invocation.of("solve", file, "--analysis", "again", "--json").json();
        for (String result :
                List.of("nodes/top/ux", "members/b/tensionStart", "members/tie/tensionStart", "reactions/foot/my")) {
            double found = Invocation.number(form, "form/0/" + result);
            assertEquals(found, Invocation.number(again, "again/0/" + result), 1e-4 * Math.abs(found), result);
        }
        assertTrue(Invocation.number(form, "form/0/nodes/mid/uz") < -1.8);
        assertEquals(0, Invocation.number(again, "again/0/nodes/mid/uz"), 1e-4);
    }

    @Test
    void fileIsLeftAloneWhereThereIsNoForm(@TempDir Path folder) throws IOException {
        String text = MODEL.formatted("tension='0.1'");
        Path file = Files.writeString(folder.resolve("mast.taut"), text);
        Invocation run = Invocation.of("solve", file, "--analysis", "form", "--write-form");
        assertEquals(Command.NO_ANSWER, run.status(), run.err());
        assertEquals(text, Files.readString(file));
        assertEquals(
                Command.BAD_INPUT,
                Invocation.of("solve", file, "--analysis", "again", "--write-form")
                        .status());
    }
}
