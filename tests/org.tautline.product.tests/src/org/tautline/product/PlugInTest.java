package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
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
        Files.copy(
                Built.only(project, "org\\.example\\.gapspring-.*\\.jar"),
                product.home().resolve("dropins/gapspring.jar"));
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
