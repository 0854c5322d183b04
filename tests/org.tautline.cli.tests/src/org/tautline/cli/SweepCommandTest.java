package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.cli.Invocation.ROOT;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Sweeps a hanger, whose hook sinks by P L / EA: 0.2 mm for each kN. */
class SweepCommandTest {
    private static final double FLEXIBILITY = 4 / (2e8 * 1e-4);
    private static final String SINK = "result sink = lift/loaded/nodes/hook/uz\n";
    private static final String HANGER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                name="Hanger" lengthUnit="m" forceUnit="kN">
              <material id="steel" elasticModulus="2e8"/>
              <section id="rod" material="steel" area="1e-4"/>
              <section id="thick" material="steel" area="4e-4"/>
              <node id="top" z="4"/>
              <node id="hook"/>
              <support node="top" fixed="ux uy uz"/>
              <support node="hook" fixed="ux uy"/>
              <member xsi:type="taut:Bar" id="hanger" nodes="top hook" section="rod"/>
              <loadCase id="hoist">
                <load xsi:type="taut:NodeLoad" node="hook" fz="-10"/>
                <load xsi:type="taut:NodeLoad" node="hook" fz="-20"/>
              </loadCase>
              <analysis xsi:type="taut:StaticAnalysis" id="lift">
                <stage name="loaded"><apply loadCase="hoist"/></stage>
              </analysis>
            </taut:Structure>
            """;

    @TempDir
    Path folder;

    private Invocation sweep(String plan, Object... options) throws IOException {
        Files.writeString(folder.resolve("hanger.taut"), HANGER);
        Path file = Files.writeString(folder.resolve("plan.tautsweep"), "model hanger.taut\n" + plan);
        return Invocation.of(
                Stream.concat(Stream.of("sweep", file), Stream.of(options)).toArray());
    }

    private Path result(String name) {
        return folder.resolve("plan-results").resolve(name);
    }

    /** A column that has no comma in or before it. */
    private List<String> cells(String table, String heading) throws IOException {
        List<String> lines =
                Files.readString(result(table + ".csv")).substring(1).lines().toList();
        int column = List.of(lines.get(0).split(",")).indexOf(heading);
        assertTrue(column >= 0, lines.get(0));
        return lines.stream().skip(1).map(line -> line.split(",", -1)[column]).toList();
    }

    private double[] numbers(String table, String heading) throws IOException {
        return cells(table, heading).stream().mapToDouble(Double::parseDouble).toArray();
    }

    @Test
    void everyRowOfATableMeetsEveryPointOfTheGrid() throws IOException {
        Files.writeString(
                folder.resolve("rods.csv"), "\uFEFFname;hanger.section;more\r\nthin;rod;-0,5\r\n\r\nstout;thick;0\r\n");
        Invocation run = sweep("""
                table rods.csv
                vary hoist/load[1].fz by column more
                vary all hoist/load.fz times range 1 2 count 3  # both loads
                result pull = greatest lift/1/members/*/tension*
                """ + SINK);
        assertEquals(0, run.status(), run.err());
        double[] loads = {30.5, 45.75, 61, 30, 45, 60};
        assertArrayEquals(loads, numbers("scenarios", "pull [kN]"), 1e-6);
        assertArrayEquals(
                IntStream.range(0, 6)
                        .mapToDouble(row -> -FLEXIBILITY * loads[row] / (row < 3 ? 1 : 4))
                        .toArray(),
                numbers("scenarios", "sink [m]"),
                1e-10);
        assertEquals(List.of("thin", "thin", "thin", "stout", "stout", "stout"), cells("scenarios", "name"));
        assertEquals(45.375, numbers("percentiles", "50%")[0], 1e-6);
        assertEquals(30, numbers("percentiles", "Unchanged")[0], 1e-6);
    }

    /** Deviations of 3 and 4 kN add up to 5, so a limit at 35 kN lies one deviation out: Φ(−1) = 15.87%. */
    @Test
    void twoNormalLoadsGiveTheStatisticsOfTheirSum() throws IOException {
        Invocation run = sweep("samples 400\nvary hoist/load[1].fz by normal 0 3\nvary hoist/load[2].fz by normal 0 4\n"
                + SINK + "limit sink >= -0.007");
        assertEquals(0, run.status(), run.err());
        assertEquals(-30 * FLEXIBILITY, numbers("percentiles", "Mean")[0], 0.02 * FLEXIBILITY);
        assertEquals(5 * FLEXIBILITY, numbers("percentiles", "Deviation")[0], 0.3 * FLEXIBILITY);
        assertTrue(numbers("limits", "Probability from [%]")[0] < 15.87
                && 15.87 < numbers("limits", "Probability to [%]")[0]);
        assertEquals(
                7.2, numbers("limits", "Probability to [%]")[0] - numbers("limits", "Probability from [%]")[0], 0.6);
        assertEquals(List.of("hoist/load[2].fz change", "hoist/load[1].fz change"), cells("influences", "Input"));
        assertArrayEquals(new double[] {64, 36}, numbers("influences", "Share of variance [%]"), 6);
        assertArrayEquals(new double[] {FLEXIBILITY, FLEXIBILITY}, numbers("influences", "Slope"), 1e-10);
    }

    /** The bounds are the deciles, from tables of the normal distribution and from the others' closed forms. */
    @ParameterizedTest
    @CsvSource({
        "normal 0 1, -1.28155 -0.84162 -0.52440 -0.25335 0 0.25335 0.52440 0.84162 1.28155",
        "lognormal 1.648721 2.161197, 0.27761 0.43101 0.59191 0.77620 1 1.28833 1.68945 2.32013 3.60222",
        "uniform 10 20, 11 12 13 14 15 16 17 18 19",
        "triangular 0 2 10, 1.41421 2 2.51669 3.07180 3.67544 4.34315 5.10102 6 7.17157"
    })
    void eachEquallyLikelyIntervalGetsItsShareOfTheSamples(String distribution, String deciles) throws IOException {
        sweep("samples 40\nvary hoist/load[1].fz to " + distribution + "\n" + SINK);
        double[] drawn = numbers("scenarios", "hoist/load[1].fz [kN]");
        assertArrayEquals(
                LongStream.rangeClosed(1, 9).map(decile -> 4 * decile).toArray(),
                Stream.of(deciles.split(" "))
                        .mapToLong(bound -> DoubleStream.of(drawn)
                                .filter(value -> value < Double.parseDouble(bound))
                                .count())
                        .toArray());
    }

    @Test
    void failedScenarioIsARowWithItsCauseAndCountsAgainstALimit() throws IOException {
        Invocation run =
                sweep("vary rod.area to values 1e-4 -1\nvary /support[1].fixed to values \"ux uy uz\" \"ux uy\"\n"
                        + SINK + "limit sink >= -1");
        assertEquals(1, run.status(), run.err());
        assertEquals(List.of("yes", "no", "no", "no"), cells("scenarios", "solved"));
        List<String> rows = Files.readAllLines(result("scenarios.csv"));
        assertTrue(rows.get(2).contains("found no answer") && rows.get(3).contains("area"), rows.toString());
        assertEquals(List.of("", "", ""), cells("scenarios", "sink [m]").subList(1, 4));
        assertEquals(75, numbers("limits", "Share [%]")[0]);
        assertTrue(run.out().contains("3 FAILED"), run.out());
    }

    @Test
    void envelopeIsReadOnlyIfAllItsCasesFindAnAnswer() throws IOException {
        Files.writeString(
                folder.resolve("combined.taut"),
                HANGER.replace("Bar", "StraightCable").replace("</taut:Structure>", """
                <analysis xsi:type="taut:Combinations" id="design">
                  <combination name="down"><apply loadCase="hoist"/></combination>
                  <combination name="other"><apply loadCase="hoist" factor="2"/></combination>
                </analysis>
                <analysis xsi:type="taut:Envelope" id="worst"><over analysis="design"/></analysis>
                </taut:Structure>"""));
        Path plan = Files.writeString(folder.resolve("plan.tautsweep"), """
                model combined.taut
                vary design/combination[2]/apply.factor to values 3
                vary /support[1].fixed to values "ux uy uz" "ux uy"
                result sink = worst/nodes/hook/uz/least
                """);
        assertEquals(1, Invocation.of("sweep", plan).status());
        assertEquals(
                -90 * FLEXIBILITY,
                Double.parseDouble(cells("scenarios", "sink [m]").get(0)),
                1e-9);
        assertEquals(List.of("yes", "no"), cells("scenarios", "solved"));
    }

    @Test
    void killedSweepGoesOnWithNothingLostOrRepeated() throws IOException {
        String plan = "samples 20\nvary each hoist/load.fz times uniform 0.5 1.5\n" + SINK;
        sweep(plan, "--threads", 3);
        String whole = Files.readString(result("scenarios.csv"));
        List<String> lines = Files.readAllLines(result("journal.jsonl"));
        String kept =
                String.join("\n", lines.subList(0, 8)) + "\n" + lines.get(8).substring(0, 30);
        Files.writeString(result("journal.jsonl"), kept);

        Invocation resumed = sweep("# A comment changes nothing.\n" + plan, "--threads", 1);

        assertTrue(resumed.err().contains("7 of 20"), resumed.err());
        assertEquals(whole, Files.readString(result("scenarios.csv")));
        assertTrue(Files.readString(result("journal.jsonl")).startsWith(kept));
        assertEquals(1 + 20 + 1, Files.readAllLines(result("journal.jsonl")).size());

        Invocation changed = sweep("seed 2\n" + plan);
        assertEquals(2, changed.status());
        assertTrue(changed.err().contains("--restart"), changed.err());
        assertEquals(whole, Files.readString(result("scenarios.csv")));
        assertEquals(0, sweep("seed 2\n" + plan, "--restart").status());
        assertNotEquals(whole, Files.readString(result("scenarios.csv")));
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            vary rood.area to values 1; :2: error: The model has nothing with the id "rood". Did you mean "rod"?
            vary rod.aera to values 1; Did you mean "area"?
            vary hoist/load.fz to values 1; names 2 objects
            vary rod.area to values 0,5; Write a decimal point
            vary rod.inertiaY times values 2; does not state rod.inertiaY
            vary hook.x times values 2; is 0 in the model
            vary hanger.section to values steel; that hanger.section can refer to
            vary rod.area to normal 1 0.1; needs a number of samples
            vary rod.area to uniform 2 1; must rise
            vary rod.area to range 1 2 0.1; count N
            vary top.z to values 5; "to" would undo that
            result x = lift/loaded/nodes/hok/uz; Did you mean "hook"?
            result x = lift/loaded/nodes/*/uz; names 2 values
            result x = lift/loaded/nodes/hook; Go on to one of: ux
            result x = lifd/loaded/nodes/hook/uz; no analysis "lifd"
            limit snik <= 1; No result "snik"
            """)
    void mistakeIsNamedWithItsLineBeforeAnythingIsWritten(String line, String said) throws IOException {
        Invocation run = sweep((line.contains("top.z") ? "vary top.z by values 1\n" : "") + line
                + "\nvary top.z times values 1 2\n" + SINK);
        assertEquals(2, run.status());
        assertTrue(run.err().contains(said), run.err());
        assertFalse(Files.exists(result("")));
    }

    @Test
    void resultsNeverReplaceThePlansTable() throws IOException {
        Path table = Files.writeString(folder.resolve("scenarios.csv"), "top.z\n5\n");
        assertEquals(2, sweep("table scenarios.csv\n" + SINK, "--out", folder).status());
        assertEquals("top.z\n5\n", Files.readString(table));
    }

    @Test
    void cuttingErrorThatShapeFindingWouldUndoIsWarnedOf() throws IOException {
        Files.copy(ROOT.resolve("examples/stayed-bridge.taut"), folder.resolve("bridge.taut"));
        Path plan = Files.writeString(
                folder.resolve("p.tautsweep"),
                "model bridge.taut\nvary mainW5.value to values 0\nresult z = tuned/1/nodes/d24/uz");
        assertTrue(Invocation.of("sweep", plan)
                .err()
                .contains(":2: warning: The shape finding tuned finds the length of mainW5 anew"));
    }

    @Test
    void theManualShowsThePlanOfTheCuttingErrorsAndWhatItPrints() throws IOException {
        String page = Files.readString(ROOT.resolve("docs/sweep.md"));
        Path plan = ROOT.resolve("examples/sweep/cutting-errors.tautsweep");
        assertTrue(page.contains(Files.readString(plan)));
        Invocation run = Invocation.of("sweep", plan, "--out", folder);
        assertEquals(0, run.status(), run.err());
        String printed = run.out().replaceAll(" +", " ");
        String shown = page.substring(page.indexOf("```console"), page.indexOf("```\n", page.indexOf("```console")));
        assertTrue(shown.lines().count() > 10);
        shown.lines()
                .skip(2)
                .filter(line -> !"...".equals(line))
                .forEach(line ->
                        assertTrue(printed.contains(line.replaceAll(" +", " ")), line + " is not in\n" + run.out()));
    }

    @Test
    void theSparkThatIsFetchedIsTheOneThatItsJarIsBuiltAgainst() throws IOException {
        String pom = Files.readString(ROOT.resolve("releng/spark/pom.xml"));
        String source =
                Files.readString(ROOT.resolve("bundles/org.tautline.sweep/src/org/tautline/sweep/run/SparkHome.java"));
        for (String library : List.of("spark", "parquet")) {
            String version = pom.split("</?" + library + "\\.version>")[1];
            assertTrue(source.contains(library.toUpperCase(Locale.ROOT) + "_VERSION = \"" + version + '"'), library);
        }
    }
}
