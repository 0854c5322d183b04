package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Builds the example plug-in outside the checkout, against the p2 repository alone, and adds it to a product. */
@EnabledOnOs(OS.LINUX)
class PlugInTest {
    // The model's data, in kN and m.
    private static final double ROPE = 1000;
    private static final double BUFFER = 3000;
    private static final double GAP = 0.02;

    private static Installation product;
    private static Path model;
    private static Path plugIn;
    private static String buildLog;
    private static Command.Ending withoutPlugIn;
    private static JsonNode results;

    @BeforeAll
    static void buildAndInstall(@TempDir Path scratch) throws Exception {
        product = Installation.unpackedIn(scratch);
        Path project = scratch.resolve("gap-spring");
        Command.run(Command.of("cp", "-R", product.home().resolve("examples/gap-spring"), project))
                .succeeded();
        buildLog = Command.run(Built.maven(project, "-Dtautline.p2=" + Built.P2_REPOSITORY.toUri(), "verify"))
                .succeeded()
                .output();

        model = project.resolve("buffered-hanger.taut");
        withoutPlugIn = product.run("solve", model);
        plugIn = Built.only(project, "org\\.example\\.gapspring-.*\\.jar");
        Files.copy(plugIn, product.home().resolve("dropins/gapspring.jar"));
        results = product.run("solve", model, "--json").json();
    }

    @Test
    void passesTheTestKit() {
        assertTrue(buildLog.matches("(?s).*Tests run: [1-9]\\d*, Failures: 0, Errors: 0.*"), buildLog);
    }

    @Test
    void productNamesThePlugInThatItLacks() {
        assertEquals(2, withoutPlugIn.status());
        assertTrue(withoutPlugIn.errors().contains("urn:example:gapspring:1"), withoutPlugIn.errors());
    }

    @Test
    void springCarriesNothingUntilItsGapCloses() {
        assertEquals(-10 / ROPE, number("/analyses/0/stages/0/nodes/hook/uz"), 1e-9);
        assertEquals(0, number("/analyses/0/stages/0/members/buffer/tensionStart"), 1e-9);
    }

    @Test
    void closedSpringSharesTheLoadAndShowsItsOwnResult() {
        double travel = (60 - ROPE * GAP) / (ROPE + BUFFER);
        assertEquals(-GAP - travel, number("/analyses/0/stages/1/nodes/hook/uz"), 1e-9);
        assertEquals(-BUFFER * travel, number("/analyses/0/stages/1/members/buffer/tensionStart"), 1e-6);
        assertEquals(-travel, number("/analyses/0/stages/1/members/buffer/extra/springTravel"), 1e-9);
    }

    @Test
    void ownAnalysisStartsFromAStageAndGivesAValueACurveAndATable() {
        // From 10 the load rises by 30 in four steps. The gap closes at 20, between the first and the second.
        double travel = (40 - ROPE * GAP) / (ROPE + BUFFER);
        assertEquals(GAP + travel - 10 / ROPE, number("/analyses/2/drop"), 1e-9);
        assertEquals(7.5 / ROPE, number("/analyses/2/sweep/0/drop/1"), 1e-9);
        assertEquals("clear", results.at("/analyses/2/start/stage").asText());
        assertEquals(0.5, number("/analyses/2/gaps/buffer/closedAt"));
        assertEquals(-BUFFER * travel, number("/analyses/2/gaps/buffer/force"), 1e-6);
        assertEquals("kN", results.at("/analyses/2/units/gaps.force").asText());
        assertEquals(
                "m",
                results.at("/analyses/2/stages/0/members/buffer/extraUnits/springTravel")
                        .asText());
    }

    @Test
    void itsResultsReachTheSummaryTheReportAndTheSpreadsheetsWithTheirUnits(@TempDir Path folder) throws Exception {
        String summary =
                product.run("solve", model, "--out", folder).succeeded().output();
        assertTrue(summary.contains("sweep (load sweep from loading/clear)") && summary.contains("Gaps"), summary);
        String report = Files.readString(folder.resolve("report.html"));
        for (String words : List.of("Load against drop", "Drop [mm]", "Last force", "Spring travel")) {
            assertTrue(report.contains(words), words);
        }
        assertTrue(Files.readString(Built.only(folder, ".*gaps.*\\.csv")).contains("Last force [kN]"));
        assertTrue(Files.readString(folder.resolve("cables.csv")).contains("Spring travel [m]"));
    }

    @Test
    void theSameJarWorksOnAFlatClassPath(@TempDir Path scratch) throws Exception {
        Path program = Files.writeString(scratch.resolve("Solve.java"), CoreJarTest.SOLVE);
        assertEquals(
                results,
                Command.run(Built.java(Built.coreClassPath(plugIn), program, model))
                        .json());
    }

    @Test
    void shapeFindingAdjustsTheSpring() {
        double drop = (60 - 40) / ROPE;
        assertEquals(
                1 - drop + GAP + 40 / BUFFER, number("/analyses/1/stages/0/members/buffer/unstressedLength"), 1e-8);
    }

    @Test
    void ownRuleAndDeclaredRangeAreChecked(@TempDir Path scratch) throws Exception {
        assertRefused(scratch, "gap=\"0.02\"", "gap=\"1.5\"", "Shorten the gap");
        assertRefused(scratch, "gap=\"0.02\"", "section=\"rope\"", "no use for a section");
        assertRefused(scratch, "stiffness=\"3000\"", "stiffness=\"-1\"", "stiffness");
        assertRefused(scratch, "stiffness=\"3000\"", "", "stiffness");
    }

    private static void assertRefused(Path scratch, String good, String bad, String words) throws Exception {
        Path spoilt = Files.writeString(
                scratch.resolve("spoilt.taut"), Files.readString(model).replace(good, bad));
        Command.Ending check = product.run("check", spoilt);
        String said = check.output() + check.errors();
        assertEquals(2, check.status(), said);
        assertTrue(said.contains("spoilt.taut:14: error:") && said.contains(words), said);
    }

    private static double number(String pointer) {
        assertTrue(results.at(pointer).isNumber(), pointer + " in " + results);
        return results.at(pointer).asDouble();
    }
}
