package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the Linux product from a read-only folder with spaces in its name. */
@EnabledOnOs(OS.LINUX)
class InstalledProductTest {
    private static final String HANGER = """
            <?xml version="1.0" encoding="UTF-8"?>
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                name="Hanger" lengthUnit="m" forceUnit="kN">
              <material id="steel" elasticModulus="2e8"/>
              <section id="rod" material="steel" area="1e-4"/>
              <node id="top" z="4"/>
              <node id="hook"/>
              <support node="top" fixed="ux uy uz"/>
              <support node="hook" fixed="ux uy"/>
              <member xsi:type="taut:Bar" id="hanger" nodes="top hook" section="rod"/>
              <loadCase id="hoist"><load xsi:type="taut:NodeLoad" node="hook" fz="-10"/></loadCase>
            </taut:Structure>
            """;
    /** P L / EA. */
    private static final double STRETCH = 10 * 4 / (2e8 * 1e-4);

    private static Installation product;
    private static List<String> asUnpacked;
    private static Path model;

    @BeforeAll
    static void install(@TempDir Path scratch) throws Exception {
        product = Installation.unpackedIn(scratch);
        product.setWritable(false);
        asUnpacked = Installation.listing(product.home());
        model = Files.writeString(scratch.resolve("a hanger.taut"), HANGER);
    }

    @AfterEach
    void nothingIsLeftBehind() throws Exception {
        assertEquals(asUnpacked, Installation.listing(product.home()));
        assertEquals(List.of(), Installation.listing(product.temporary()));
        assertEquals(List.of(), Installation.listing(product.user()));
    }

    @AfterAll
    static void allowRemoval() throws Exception {
        product.setWritable(true);
    }

    @Test
    void solvesManyAtOnceWithNoDisplay() throws Exception {
        List<Command> runs = new ArrayList<>();
        for (int run = 0; run < 4; run++) {
            runs.add(Command.start(product.tautline("solve", model, "--json")));
        }
        for (Command run : runs) {
            Command.Ending ending = run.end();
            assertStretched(ending.json());
            assertEquals("", ending.errors());
        }
    }

    @Test
    void runsThroughASymbolicLink(@TempDir Path bin) throws Exception {
        ProcessBuilder version = product.tautline("--version");
        Path link =
                Files.createSymbolicLink(bin.resolve("tautline"), product.home().resolve("tautline"));
        version.command(link.toString(), "--version");
        assertTrue(Command.run(version).succeeded().output().matches("(?is)tautline \\d+\\.\\d+\\.\\d+.*"));
    }

    @Test
    void optionsOfTheFrameworkAreRefusedLikeAnyUnknownOption() throws Exception {
        Command.Ending ending = product.run("solve", model, "-data", "elsewhere");
        assertEquals(2, ending.status());
        assertTrue(ending.errors().contains("-data"), ending.errors());
    }

    @Test
    void workbenchSaysWhatItLacks() throws Exception {
        Command.Ending noDisplay = product.run(model);
        assertEquals(2, noDisplay.status());
        assertTrue(noDisplay.errors().contains("needs a display"), noDisplay.errors());
        Command.Ending noFile = product.run("absent.taut");
        assertEquals(2, noFile.status());
        assertTrue(noFile.errors().contains("absent.taut: there is no such file"), noFile.errors());
    }

    @Test
    void brokenPlugInIsNamedAndLeftOut(@TempDir Path dropins) throws Exception {
        Files.writeString(dropins.resolve("broken.jar"), "not a jar");
        ProcessBuilder solve = product.tautline("solve", model, "--json");
        solve.environment().put("TAUTLINE_DROPINS", dropins.toString());
        Command.Ending ending = Command.run(solve);
        assertStretched(ending.json());
        assertTrue(ending.errors().contains("broken.jar is left out"), ending.errors());
    }

    @Test
    void convertsToAWorkbookAndBack(@TempDir Path folder) throws Exception {
        product.run("export", model, "-o", folder.resolve("tables.xlsx")).succeeded();
        product.run("import", folder.resolve("tables.xlsx"), "-o", folder.resolve("again.taut"))
                .succeeded();
        assertStretched(
                product.run("solve", folder.resolve("again.taut"), "--json").json());
    }

    @Test
    void preparedCopyGivesTheSameAnswer(@TempDir Path scratch) throws Exception {
        Installation copy = Installation.unpackedIn(scratch);
        copy.run("--prepare").succeeded();
        assertTrue(Files.exists(copy.home().resolve("configuration/classes.jsa")));
        assertStretched(copy.run("solve", model, "--json").json());
    }

    @Test
    void workbenchOpensTheFile(@TempDir Path home) throws Exception {
        Installation user = new Installation(product.home(), home, Files.createDirectory(home.resolve("tmp")));
        ProcessBuilder open = user.tautline(model);
        open.environment().put("DISPLAY", System.getenv("DISPLAY"));
        Command workbench = Command.start(open);
        Command.Ending window;
        try {
            window = Command.run(
                    Command.of("timeout", "180", "xdotool", "search", "--sync", "--name", "a hanger\\.taut"));
        } finally {
            workbench.process().destroy();
        }
        String errors = workbench.end().errors();
        Path log = home.resolve("tautline-workspace/.metadata/.log");
        String logged = Files.exists(log) ? Files.readString(log) : "";
        assertEquals(0, window.status(), errors + logged);
        assertEquals(List.of(), Installation.listing(user.temporary()));
        assertFalse(logged.matches("(?s).*!ENTRY \\S+ 4 .*"), logged);
    }

    private static void assertStretched(JsonNode results) {
        JsonNode stages = results.at("/analyses/0/stages");
        assertEquals(
                -STRETCH, stages.get(stages.size() - 1).at("/nodes/hook/uz").asDouble(), 1e-10);
    }
}
