package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.cli.Invocation.ROOT;
import static org.tautline.cli.Invocation.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Checks the examples against statics done by hand, and follows their tutorials. */
class ExamplesTest {
    private static final Pattern SESSION = Pattern.compile("```console\\n\\$ \\./tautline (.*)\\n([^`]*)```");

    @TempDir
    Path folder;

    private static JsonNode solved(String example) {
        Invocation run = Invocation.of("solve", ROOT.resolve("examples/" + example + ".taut"), "--json");
        assertEquals(0, run.status());
        assertEquals("", run.err());
        return run.json();
    }

    private static double reactions(JsonNode results, String stage, String component) {
        return Invocation.at(results, stage + "/reactions").findValues(component).stream()
                .mapToDouble(JsonNode::doubleValue)
                .sum();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "chairlift",
                "crane-reeving",
                "guyed-tower",
                "lost-guy",
                "mooring-line",
                "stayed-bridge",
                "suspension-bridge",
                "tower-in-storms"
            })
    void endsInACheckThatPassesWithBendingCounted(String example) {
        JsonNode results = solved(example);
        assertTrue(Invocation.at(results, "envelope:strength/passed").asBoolean());
        assertEquals(
                Set.of(""),
                Set.copyOf(Invocation.at(results, "envelope:strength/checks").findValuesAsText("remark")));
    }

    @Test
    void theGuyedTowersReactionsCarryTheWind() {
        JsonNode results = solved("guyed-tower");
        double guys = 0;
        for (JsonNode member : Invocation.at(results, "service/1/members")) {
            guys += member.has("sag") ? member.get("unstressedLength").doubleValue() : 0;
        }
        assertEquals(
                -(36 * 0.55 + 36 * 0.7 + 48 * 0.85 + 5 + 0.018 * guys), reactions(results, "service/1", "fx"), 1e-6);
    }

    @Test
    void theStayedBridgeHasALevelDeckAndUprightTowers() {
        JsonNode results = solved("stayed-bridge");
        assertEquals(48, results.at("/analyses/0/cuttingList").size());
        IntStream.range(0, 50)
                .forEach(node -> assertEquals(0, number(results, "tuned/0/nodes/d" + node + "/uz"), 1e-6));
        assertEquals(0, number(results, "tuned/0/nodes/W12/ux"), 1e-6);
        assertEquals(0, number(results, "tuned/0/nodes/E12/ux"), 1e-6);
        // A level deck is a beam on rigid supports, so a stay far from its ends lifts one panel: 12 m of 180 kN/m.
        double tension = number(results, "tuned/0/members/mainW5/tensionStart");
        double horizontal = number(results, "tuned/0/members/mainW5/horizontalTension");
        assertEquals(12 * 180, Math.sqrt(tension * tension - horizontal * horizontal), 1);
    }

    @Test
    void theSuspensionBridgeHasItsSagAndThePullOfAParabola() {
        JsonNode results = solved("suspension-bridge");
        assertEquals(0, number(results, "traffic/0/nodes/c10/uz"), 1e-5);
        assertEquals(0, number(results, "traffic/0/nodes/d5/uz"), 1e-5);
        // H = w L² / 8f, with the deck's 115 kN/m, the cable's 11.2 kN/m on a slope, and about 0.3 kN/m of hangers.
        double pull = (115 + 11.2 * 1.013 + 0.3) * 400 * 400 / (8 * 40);
        assertEquals(pull, number(results, "shape/0/members/cable10/horizontalTension"), 0.005 * pull);
    }

    @Test
    void theMastLosesAGuyAndStandsPlumbAgainOnItsSpare() {
        JsonNode results = solved("lost-guy");
        assertTrue(Invocation.at(results, "accident/2/members/lowW").isMissingNode());
        assertEquals(-(60 * 0.45 + 3), reactions(results, "accident/2", "fx"), 1e-6);
        assertEquals(24, number(results, "accident/3/members/spareW/tensionStart"), 1e-5);
        assertEquals(0, number(results, "accident/3/nodes/z27/ux"), 0.002);
    }

    /** One mode carries most of the sway, so that overshoots by a little less than its static step. */
    @Test
    void theMastSwingsPastItsNewRestWhenAGuySnaps() throws IOException {
        JsonNode results = solved("snapped-guy");
        double before = number(results, "windy/0/nodes/z27/ux");
        double atRest = number(results, "slowly/0/nodes/z27/ux");
        double peak = number(results, "envelope:snap/nodes/z27/ux/greatest");
        assertEquals(1.9, (peak - before) / (atRest - before), 0.1);
        String rows = String.format(
                Locale.ROOT,
                "| %.2f | %.2f | %.2f |\n| Tension in `highW` [kN] | %.0f | %.0f | %.0f |",
                before,
                atRest,
                peak,
                number(results, "windy/0/members/highW/tensionEnd"),
                number(results, "slowly/0/members/highW/tensionEnd"),
                number(results, "envelope:snap/members/highW/tension/greatest"));
        assertTrue(Files.readString(ROOT.resolve("docs/time-history.md")).contains(rows), rows);
    }

    /** The hanger overshoots to 90 kN, and ends the motion with less than half of that. */
    @Test
    void theReportsGoverningUtilisationIsThePeakOfAMotion() throws IOException {
        String model = Files.readString(ROOT.resolve("tests/cases/motion/hanger-breaks.taut"));
        Path rated = Files.writeString(
                folder.resolve("rated.taut"), model.replace(" area=", " breakingForce=\"120\" area="));
        assertEquals(
                0, Invocation.of("solve", rated, "--out", folder.resolve("out")).status());
        String text = Files.readString(folder.resolve("out/report.html")).replaceAll("(<[^>]*>|\\s)+", " ");
        Matcher governing =
                Pattern.compile("Cables utilisation (\\S+) stays motion/t = ").matcher(text);
        assertTrue(governing.find());
        assertEquals(0.75, Double.parseDouble(governing.group(1)), 1e-3);
    }

    /** The model is the one that the tutorial draws. Its ratios are the tensions over 0.45 of the ropes' breaking forces. */
    @ParameterizedTest
    @CsvSource({"OSS 20.1, 367, 0", "EHS 5/16, 49.82, 3", "OSS 10.1, 93, 0"})
    void theMastTutorialFindsAnOverloadedGuyAndARopeThatHolds(String rope, double breaks, int status)
            throws IOException {
        String drawn = Files.readString(ROOT.resolve("tests/cases/sections/tutorial-mast.taut"));
        Path model = Files.writeString(folder.resolve("mast.taut"), drawn.replace("OSS 10.1", rope));
        Invocation run = Invocation.of("solve", model, "--json");
        assertEquals(status, run.status());
        double tension = number(run.json(), "static/0/members/C2/tensionStart");
        double ratio = tension / (0.45 * breaks);
        assertEquals(ratio, number(run.json(), "envelope:check/checks/C2/ratio"), 1e-9);
        String row = String.format(Locale.ROOT, "| `%s` | %.0f kN | %.1f kN | %.2f |", rope, breaks, tension, ratio);
        assertTrue(Files.readString(ROOT.resolve("docs/tutorial-mast.md")).contains(row), row);
    }

    /** Each command of a page is run on copies of the examples, and must print the lines that the page shows. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "tutorial-stayed-bridge",
                "tutorial-suspension-bridge",
                "tutorial-lost-guy",
                "tutorial-roof",
                "command-line",
                "modes",
                "buckling",
                "tension-from-frequency",
                "path"
            })
    void theManualShowsWhatTheCommandsPrint(String page) throws IOException {
        Matcher session = SESSION.matcher(Files.readString(ROOT.resolve("docs/" + page + ".md")));
        int commands = 0;
        for (; session.find(); commands++) {
            List<Object> arguments = new ArrayList<>();
            for (String word : session.group(1).split(" ")) {
                Path local = folder.resolve(Path.of(word).getFileName());
                if (word.startsWith("examples/") && Files.notExists(local)) {
                    Files.copy(ROOT.resolve(word), local);
                }
                arguments.add(word.contains("/") ? local : word);
            }
            Invocation run = Invocation.of(arguments.toArray());
            assertEquals(0, run.status(), run.err());
            List<String> printed = run.out().lines().map(ExamplesTest::squeezed).toList();
            session.group(2)
                    .lines()
                    .map(ExamplesTest::squeezed)
                    .filter(line -> !"...".equals(line))
                    .forEach(line -> assertTrue(printed.contains(line), line + " is not in\n" + run.out()));
        }
        assertTrue(commands > 0);
    }

    private static String squeezed(String line) {
        return line.strip().replaceAll(" +", " ");
    }
}
