package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.UnitNames;

/** People read MPa and millimetres, while programs keep the file's units. */
class ReadUnitsTest {
    /** 100 kN on 5 cm² is 200 MPa, and with 200 GPa it stretches 10 m by 10 mm. */
    private static final String HANGER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" lengthUnit="m" forceUnit="kN">
              <material id="steel" elasticModulus="2e8"/>
              <section id="rod" material="steel" area="0.0005"/>
              <node id="A" z="10"/>
              <node id="B"/>
              <support node="A" fixed="ux uy uz"/>
              <support node="B" fixed="ux uy"/>
              <member xsi:type="taut:Bar" id="hanger" nodes="A B" section="rod"/>
              <loadCase id="weight"><load xsi:type="taut:NodeLoad" node="B" fz="-100"/></loadCase>
            </taut:Structure>
            """;

    @TempDir
    Path folder;

    private Invocation solve(String... options) throws IOException {
        Path model = Files.writeString(folder.resolve("hanger.taut"), HANGER);
        return Invocation.of(Stream.concat(Stream.of("solve", model, "--out", folder), Stream.of(options))
                .toArray());
    }

    private static void assertHas(String text, String pattern) {
        assertTrue(Pattern.compile(pattern).matcher(text).find(), pattern + " in " + text);
    }

    @Test
    void theSummaryAndTheReportAreConvertedAndTheFilesForProgramsAreNot() throws IOException {
        String summary = solve().out();
        assertHas(summary, "Greatest displacement +10 mm at B");
        assertHas(summary, "MPa\\R.*hanger.* 200\\.0");
        String report = Files.readString(folder.resolve("report.html"));
        assertHas(report, "Area \\[cm²]");
        assertHas(report, "Stress \\[MPa]");
        assertFalse(report.contains("kN/m²"));
        assertHas(Files.readString(folder.resolve("cables.csv")), "Stress \\[kN/m²]");
        assertHas(Files.readString(folder.resolve("displacements.csv")), "uz \\[m]");
        assertEquals(-0.01, Invocation.number(solve("--json", "--units", "us").json(), "static/1/nodes/B/uz"), 1e-9);
    }

    @Test
    void theReaderCanChoose() throws IOException {
        assertHas(solve("--units", "us").out(), "0\\.3937 in at B[\\s\\S]*ksi\\R.*hanger.* 29\\.01");
        assertHas(solve("--units", "file,stress=N/mm2").out(), "0\\.01 m at B[\\s\\S]*N/mm²\\R.*hanger.* 200\\.0");
        Invocation unknown = solve("--units", "stress=bananas");
        assertEquals(2, unknown.status());
        assertHas(unknown.err(), "is not one of MPa");
    }

    @Test
    void aMessageIsRewordedButNotTheNamesInIt() {
        ShownUnits units = new ShownUnits(new UnitNames("m", "kN"), UnitChoice.AUTOMATIC);
        assertEquals(
                "In \"up 0.5 m\" it sags 420 mm over 80 m, at 144.2 MPa, 0.5 kN·m and 0.2 m/s.",
                units.message("In \"up 0.5 m\" it sags 0.42 m over 80 m, at 144177 kN/m², 0.5 kN·m and 0.2 m/s."));
        assertEquals("It is 2.1e5 kN/m² (210 MPa).", units.messageOnInput("It is 2.1e5 kN/m²."));
    }
}
