package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ExchangeCommandsTest {
    private static final Path MODEL = Invocation.ROOT.resolve("tests/cases/core/salehi-point-load.taut");

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"csv", "XLSX", "tcl"})
    void exportedModelIsImportedAndSolves(String extension) {
        Path between = folder.resolve("m." + extension);
        assertEquals(0, Invocation.of("export", MODEL, "-o", between).status());
        assertEquals(
                0,
                Invocation.of("import", between, "-o", folder.resolve("m.taut")).status());
        assertEquals(0, Invocation.of("solve", folder.resolve("m.taut")).status());
    }

    @Test
    void drawingIsWrittenWithWhatItStillNeeds() throws IOException {
        Invocation.of("export", MODEL, "-o", folder.resolve("m.dxf"));
        Invocation run = Invocation.of(
                "import",
                "--layer",
                "catenarycable=Bar",
                folder.resolve("m.dxf"),
                "--force-unit",
                "N",
                "-o",
                folder.resolve("m.taut"));
        assertEquals(0, run.status(), run.err());
        assertTrue(run.err().matches("(?s).*m\\.taut:\\d+: error: [^\\n]*no support.*"), run.err());
        assertTrue(Files.readString(folder.resolve("m.taut")).contains("taut:Bar"));
    }

    @Test
    void importEndsWithItsAccountAndEverySolveRepeatsWhatWasLeftOut() throws IOException {
        Path script = Files.writeString(
                folder.resolve("s.tcl"),
                Files.readString(Invocation.ROOT.resolve("tests/imports/usual-stay-materials.tcl"))
                        + "element quad 9 1 2 3 4");
        Path model = folder.resolve("m.taut");
        String account = Invocation.of("import", script, "-o", model).err();
        assertTrue(
                account.matches(
                        "(?s)Read, in m and kN: .*1 beam, 1 straight cable.*Assumed:.*Left out, though.*s.tcl:12: .*quad.*"),
                account);
        assertTrue(Invocation.of("solve", model).err().contains("left something out at s.tcl:12"));
        assertTrue(Invocation.of("solve", model, "--json").out().contains("left something out"));
        Files.writeString(model, Files.readString(model).replace("<leftOut ", "<leftOut accepted=\"true\" "));
        assertFalse(Invocation.of("solve", model).err().contains("left something out"));
    }

    @Test
    void scriptWithALoopNamesTheFlag() {
        Invocation run = Invocation.of(
                "import", Invocation.ROOT.resolve("tests/imports/cable-by-loop.tcl"), "-o", folder.resolve("m.taut"));
        assertEquals(2, run.status());
        assertTrue(run.err().contains("--run"), run.err());
    }

    @Test
    void misuseAndBadInputWriteNothing() throws IOException {
        Path table = Files.writeString(folder.resolve("t.csv"), "id,x\nA,one");
        assertEquals(
                2,
                Invocation.of("import", table, "-o", folder.resolve("m.taut")).status());
        assertEquals(2, Invocation.of("import", table, "-o", table).status());
        assertEquals(
                2,
                Invocation.of("import", table, "--length-unit", "yd", "-o", folder.resolve("m.taut"))
                        .status());
        assertEquals(
                2, Invocation.of("export", MODEL, "-o", folder.resolve("m.pdf")).status());
        assertEquals(
                2, Invocation.of("export", MODEL, "--deformed", "-o", table).status());
        assertEquals(
                1,
                Invocation.of(
                                "export",
                                Invocation.ROOT.resolve("tests/cases/hard/mechanism.taut"),
                                "-o",
                                folder.resolve("m.tcl"))
                        .status());
        assertArrayEquals(new String[] {"t.csv"}, folder.toFile().list());
        assertEquals("id,x\nA,one", Files.readString(table));
    }
}
