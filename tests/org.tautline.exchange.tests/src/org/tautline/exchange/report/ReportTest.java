package org.tautline.exchange.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.Row;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.model.io.TautFile;
import org.tautline.model.units.UnitChoice;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.Run;

/** The report as somebody who checks a design reads it. */
class ReportTest {
    private static final Path BRIDGE = Path.of(System.getProperty("tautline.root"), "examples", "stayed-bridge.taut");

    @TempDir
    Path folder;

    private static Results solve(String model) throws IOException {
        CheckedModel checked = CheckedModel.of(TautFile.read(model.getBytes(StandardCharsets.UTF_8), "m.taut"));
        return Run.prepare(checked, Options.DEFAULT.withDetail()).execute(Monitor.NONE);
    }

    /** The page as text, with a bar after each cell, and with its sections marked. */
    private static String read(Results results) throws IOException {
        StringWriter page = new StringWriter();
        HtmlReport.write(
                results, UnitChoice.AUTOMATIC, new ReportOrigin("job.taut", LocalDate.of(2030, 1, 31), "t.xlsx"), page);
        return page.toString()
                .replaceAll("(?s)<style>.*?</style>|<title>.*?</title>", "")
                .replaceAll("</t[dh]>", "|")
                .replace("</section>", "\f")
                .replaceAll("<[^>]*>", "");
    }

    private static void assertHas(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), () -> part + " is not in " + text);
        }
    }

    /** Hangers of 100 mm² that break at 30 kN, each under its own load. */
    private static String hangers(int count, IntToDoubleFunction load, String analyses) {
        StringBuilder structure = new StringBuilder();
        StringBuilder loads = new StringBuilder();
        for (int i = 1; i <= count; i++) {
            structure.append("""
                    <node id="a#" x="#"/><node id="b#" x="#" z="-2"/><support node="a#" fixed="ux uz"/><support node="b#" fixed="ux"/>
                    <member xsi:type="taut:StraightCable" id="h#" nodes="a# b#" section="s"/>""".replace("#", String.valueOf(i)));
            loads.append(
                    "<load xsi:type=\"taut:NodeLoad\" node=\"b" + i + "\" fz=\"" + -load.applyAsDouble(i) + "\"/>");
        }
        return model("""
                <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="1e-4" breakingForce="30"/>"""
                + structure + "<loadCase id=\"w\">" + loads + "</loadCase>"
                + "<analysis xsi:type=\"taut:StaticAnalysis\" id=\"hung\"><stage name=\"all\"><apply loadCase=\"w\"/></stage></analysis>"
                + analyses);
    }

    private static String model(String content) {
        return """
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN" plane="true">""" + content + "</taut:Structure>";
    }

    @Test
    void theBridgeOpensWithItsVerdictAndGivesTheValuesUsed() throws IOException {
        String[] chapters = read(solve(Files.readString(BRIDGE))).split("\f");

        assertHas(
                chapters[0],
                "job.taut",
                "2030-01-31",
                "t.xlsx",
                "Passed, but not every member",
                "Governing values",
                "Warnings");
        // A tower states no weight: it has 14 m² of concrete at 25 kN/m³, and no section modulus.
        assertHas(chapters[1], "tower|140000|4E+9||350||36000||", "deck1 to deck49", "Units and signs");
        // 50 kN/m on 588 m, and 40 kN/m on the main span of 300 m.
        assertHas(chapters[2], "surfacing|0|-29400|", "mainTraffic|0|-12000|", "50 kN/m", "Loads against reactions");
    }

    @Test
    void aLongTableKeepsItsGoverningMemberAndTheSpreadsheetHasEveryRow() throws IOException {
        String check = "<analysis xsi:type=\"taut:Check\" id=\"check\"><over analysis=\"hung\"/></analysis>";
        Results results = solve(hangers(1200, i -> i == 1150 ? 15 : 5 + i / 1000.0, check));
        String[] chapters = read(results).split("\f");

        assertHas(chapters[0], "NOT PASSED", "Cables|tension|kN|5.001|h1|hung/all|15|h1150|hung/all|");
        assertHas(chapters[4], "6 of 1200 rows", "h1150|StraightCable|2.000000|15.000|");
        ResultFolder.writeReport(results, "job.taut", folder.resolve("job.html"), UnitChoice.AUTOMATIC);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("job-tables.xlsx").toFile())) {
            List<Row> rows = workbook.findSheet("Cables and bars").orElseThrow().read();
            assertEquals(1201, rows.size());
            List<String> headings =
                    rows.get(0).stream().map(cell -> cell.getText()).toList();
            assertEquals(
                    150,
                    rows.get(1150)
                            .getCell(headings.indexOf("Stress [MPa]"))
                            .asNumber()
                            .doubleValue(),
                    1e-6);
        }
    }

    @Test
    void warningsOfOneKindAreOneEntryOnTheOpeningPage() throws IOException {
        Results solved = solve(hangers(12, i -> 1, ""));
        List<String> warnings = new ArrayList<>(List.of("Nothing holds node a1."));
        IntStream.rangeClosed(1, 12)
                .forEach(i -> warnings.add("Cable h" + i + " sags by " + i + ".5 m in stage \"all\"."));
        String[] chapters = read(new Results(
                        "1",
                        "",
                        solved.units(),
                        "",
                        solved.drawing(),
                        List.of(),
                        warnings,
                        solved.analyses(),
                        List.of()))
                .split("\f");

        assertHas(
                chapters[0],
                "Solved, not checked",
                "Nothing holds node a1.",
                "Cable h1 sags",
                "(11 more of this kind.)");
        assertFalse(chapters[0].contains("Cable h2 "));
        assertHas(chapters[4], "Cable h12 sags");
    }

    @Test
    void aLoadCaseIsSummedAsItIsPlaced() throws IOException {
        Results results = solve(model("""
                <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="1" inertiaY="1" weight="2"/>
                <node id="A"/><node id="B" x="8" z="6"/><support node="A" fixed="ux uz ry"/>
                <member xsi:type="taut:Beam" id="rafter" nodes="A B" section="s"/>
                <loadCase id="w">
                  <load xsi:type="taut:LineLoad" members="rafter" qz="-3" projected="true"/>
                  <load xsi:type="taut:LineLoad" members="rafter" qz="-2" from="0.2" to="0.7" endFactor="3"/>
                  <load xsi:type="taut:PointLoad" member="rafter" at="0.5" fx="7"/>
                </loadCase>"""));

        // 3 on 8 m of plan, and a mean of 4 on 5 m; then 2 on 10 m of self-weight.
        assertHas(
                read(results),
                "w|7.000|-44.000|",
                "Self-weight|0.000|-20.000|",
                "static/loads|7.000|-7.000|-64.000|64.000|");
    }

    @Test
    void aNameStaysTextInTheRunningHeadingAndInTheSpreadsheet() throws IOException {
        String name = "=1+1 &quot;}&lt;/style>";
        ResultFolder.write(solve(hangers(1, i -> 1, "").replace("plane=", "name=\"" + name + "\" plane=")), folder);

        assertEquals(2, Files.readString(folder.resolve("report.html")).split("</style>").length);
        try (ReadableWorkbook workbook =
                new ReadableWorkbook(folder.resolve("report-tables.xlsx").toFile())) {
            Row row = workbook.findSheet("Input Structure").orElseThrow().read().get(1);
            assertEquals("=1+1 \"}</style>", row.getCellText(0));
            assertEquals(CellType.STRING, row.getCell(0).getType());
        }
    }

    @Test
    @Tag("long")
    void chromiumPrintsTheBridgeOnFewerThanFifteenPages() throws Exception {
        Optional<Path> browser = Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .map(place -> Path.of(place, "chromium"))
                .filter(Files::isExecutable)
                .findFirst();
        assumeTrue(browser.isPresent(), "Chromium is not installed");
        ResultFolder.write(solve(Files.readString(BRIDGE)), folder);
        Path pdf = folder.resolve("report.pdf");

        Process printing = new ProcessBuilder(
                        browser.get().toString(),
                        "--headless",
                        "--no-sandbox",
                        "--disable-background-networking",
                        "--host-resolver-rules=MAP * ~NOTFOUND",
                        "--user-data-dir=" + folder.resolve("profile"),
                        "--no-pdf-header-footer",
                        "--print-to-pdf=" + pdf,
                        folder.resolve("report.html").toUri().toString())
                .redirectErrorStream(true)
                .redirectOutput(folder.resolve("log").toFile())
                .start();
        try {
            assertTrue(printing.waitFor(3, TimeUnit.MINUTES));
        } finally {
            printing.destroy();
        }

        long pages = Pattern.compile("/Type /Page\\b")
                .matcher(Files.readString(pdf, StandardCharsets.ISO_8859_1))
                .results()
                .count();
        assertTrue(pages >= 5 && pages < 15, pages + " pages");
    }
}
