package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A beam's peaks between its nodes reach every form of output. */
class BeamPeaksTest {
    /** A propped cantilever: its span moment is 9 q L² / 128 = 90 kN·m, and it deflects by 3.301 mm. */
    private static final Path PROPPED = Invocation.ROOT.resolve("tests/cases/trust/peak-inside-a-beam.taut");

    private static void assertHas(String pattern, String text) {
        assertTrue(text.lines().anyMatch(line -> line.matches(pattern)), pattern + " in\n" + text);
    }

    @Test
    void summaryShowsThePeaksOfAStageAndOfAnEnvelope() {
        String summary = Invocation.of("solve", PROPPED).out();

        assertHas(" +Between nodes +uz -3.301 mm in b", summary);
        assertHas(" +b +least .* -90.00 .* -3.3013", summary);
        assertHas(" +least my +-90 +kN·m +b +static/loaded", summary);
        assertHas(" +least uz +-3.3013 +mm +b +static/loaded", summary);
    }

    @Test
    void reportAndSpreadsheetShowThePeaks(@TempDir Path out) throws IOException {
        assertEquals(0, Invocation.of("solve", PROPPED, "--out", out).status());

        assertHas(".*,b,least,.*,-(90\\.0000|89\\.9999)\\d*,.*", Files.readString(out.resolve("beam-extremes.csv")));
        String report = Files.readString(out.resolve("report.html"));
        assertTrue(report.contains("Governing values"));
        assertTrue(report.contains(">-90<"), "The moment diagram is labelled with its true peak");
    }

    @Test
    void seriesMethodFindsThePeaksToo() {
        JsonNode results = Invocation.of(
                        "solve", Invocation.ROOT.resolve("tests/cases/series/azhari-fig4.taut"), "--json")
                .json();
        JsonNode middle = Invocation.at(results, "flexibility/0/members/deck6");

        // The middle beam is 90 m long under 6000 kgf/m, and the bridge is symmetric about its centre.
        double peak = middle.at("/start/my").doubleValue() - 6000.0 * 90 * 90 / 8;
        assertEquals(peak, middle.at("/least/my").doubleValue(), 1e-9 * Math.abs(peak));
        double lowest = 0;
        for (JsonNode point : results.at("/analyses/0/series/deck")) {
            lowest = Math.min(lowest, point.path("deflection").doubleValue());
        }
        assertTrue(lowest < 1.01 * Invocation.number(results, "flexibility/0/nodes/d360/uz"));
        assertEquals(lowest, middle.at("/least/uz").doubleValue(), 1e-4 * Math.abs(lowest));
    }
}
