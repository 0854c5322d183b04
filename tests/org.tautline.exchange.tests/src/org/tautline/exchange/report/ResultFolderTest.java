package org.tautline.exchange.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Svg;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.Run;

class ResultFolderTest {
    private static final String NAME = "=1+1 <script>alert(\"&\")</script> پل";

    /** A rod with EA = 1000 carries 20, and is cut so that it is then 10 long. */
    private static final String MODEL = """
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                name="NAME" lengthUnit="m" forceUnit="kN" plane="true">
              <material id="m" elasticModulus="1000"/><section id="s" material="m" area="1" note="NAME"/>
              <node id="A"/><node id="-B" z="-10"/>
              <support node="A" fixed="ux uz"/><support node="-B" fixed="ux"/>
              <member xsi:type="taut:StraightCable" id="rod" nodes="A -B" section="s"/>
              <loadCase id="w"><load xsi:type="taut:NodeLoad" node="-B" fz="-20"/></loadCase>
              <analysis xsi:type="taut:StaticAnalysis" id="..">
                <stage name="NAME"><apply loadCase="w"/></stage>
              </analysis>
              <analysis xsi:type="taut:ShapeFinding" id="cut" adjust="rod">
                <apply loadCase="w"/><target value="-10"><term quantity="z" node="-B"/></target>
              </analysis>
            </taut:Structure>""".replace("NAME", "=1+1 &lt;script>alert(&quot;&amp;&quot;)&lt;/script> پل");

    @TempDir
    Path folder;

    private Results write(String model) throws IOException {
        CheckedModel checked = CheckedModel.of(TautFile.read(model.getBytes(StandardCharsets.UTF_8), "m.taut"));
        Results results = Run.prepare(checked, Options.DEFAULT.withDetail()).execute(Monitor.NONE);
        ResultFolder.write(results, folder);
        return results;
    }

    private String read(String name) throws IOException {
        return Files.readString(folder.resolve(name));
    }

    private List<CSVRecord> rows(String name) throws IOException {
        try (CSVParser parser = CSVParser.parse(
                read(name).substring(1), CSVFormat.RFC4180.builder().setHeader().get())) {
            return parser.getRecords();
        }
    }

    @Test
    void theReportHasItsPartsAndNeedsNothingElse() throws IOException {
        Results results = write(MODEL);
        String report = read("report.html");
        for (String part : List.of(
                "Tautline " + results.productVersion(),
                "<svg",
                "Governing values",
                "Cutting list",
                "9.803922",
                "Warnings",
                "Elastic modulus [MPa]",
                "Balance")) {
            assertTrue(report.contains(part), part);
        }
        assertFalse(Pattern.compile("src=|url\\(|@import|<link|href=(?!#)")
                .matcher(report)
                .find());
    }

    @Test
    void namesStayTextInTheReport() throws IOException {
        write(MODEL);
        assertFalse(read("report.html").contains("<script"));
        assertTrue(
                read("report.html").contains("<h1>=1+1 &lt;script&gt;alert(&quot;&amp;&quot;)&lt;/script&gt; پل</h1>"));
    }

    @Test
    void namesStayTextInSvg() {
        Scene.Tag tag = new Scene.Tag(Subject.NONE, () -> NAME);
        String svg = Svg.of(new Scene(
                9,
                9,
                NAME,
                List.of(
                        Scene.Circle.dot(new Pixel(1, 1), 1, 0, tag),
                        new Scene.Text(new Pixel(1, 1), NAME + "\0", Scene.Anchor.START, false, 0))));
        assertFalse(svg.contains("<script") || svg.contains("\"&\"") || svg.contains("\0"), svg);
    }

    @Test
    void namesStayTextInCsvAndNumbersStayNumbers() throws IOException {
        write(MODEL);
        CSVRecord hung = rows("displacements.csv").get(1);
        assertEquals("'" + NAME, hung.get("Stage"));
        assertEquals("'-B", hung.get("Node"));
        assertEquals(-0.2, Double.parseDouble(hung.get("uz [m]")), 1e-9);
        assertEquals(
                10 / 1.02, Double.parseDouble(rows("cutting-list.csv").get(0).get("Unstressed length [m]")), 1e-8);
    }

    @Test
    void theVtkFileHasTheDrawnPointsTheirDisplacementsAndTheTension() throws IOException {
        write(MODEL);
        List<String> lines = read("_.-1.vtk").lines().toList();
        Function<String, Double> lastAfter = heading -> {
            String[] values = lines.get(lines.indexOf(heading) + 2).split(" ");
            return Double.parseDouble(values[values.length - 1]);
        };
        assertEquals(-10, lastAfter.apply("POINTS 2 double"), 1e-12);
        assertEquals("2 0 1", lines.get(lines.indexOf("CELLS 1 3") + 1));
        assertEquals(-0.2, lastAfter.apply("VECTORS displacement double"), 1e-9);
        assertEquals(20, lastAfter.apply("SCALARS tension double 1"), 1e-7);
    }

    @Test
    void aRunThatFindsNoLengthsLeavesNoOldCuttingListAndKeepsOtherFiles() throws IOException {
        write(MODEL);
        Files.writeString(folder.resolve("mine.csv"), "kept");
        write(MODEL.replace("quantity=\"z\" node=\"-B\"", "quantity=\"tension\" member=\"rod\""));
        assertFalse(Files.exists(folder.resolve("cutting-list.csv")));
        assertEquals("kept", read("mine.csv"));
        assertTrue(read("report.html").contains("No answer. The targets cannot be met."));
    }
}
