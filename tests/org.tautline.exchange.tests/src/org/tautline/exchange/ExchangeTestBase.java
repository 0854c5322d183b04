package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.State;

/** Imports and exports in a folder of its own. */
abstract class ExchangeTestBase {
    static final Path CASES = Path.of(System.getProperty("tautline.root"), "tests", "cases");

    static final Path IMPORTS = CASES.resolveSibling("imports");

    @TempDir
    Path folder;

    Notes notes = new Notes();
    ImportOptions options = ImportOptions.DEFAULT;

    Path file(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    Structure read(Path... files) throws IOException {
        return Exchange.read(List.of(files), options, notes);
    }

    Path export(Structure model, String name, ExportOptions what) throws IOException {
        Exchange.write(model, "m.taut", folder.resolve(name), what, notes, Monitor.NONE);
        return folder.resolve(name);
    }

    static Structure sample(String name) throws IOException {
        return TautFile.read(CASES.resolve(name + ".taut"));
    }

    static String text(Structure model) {
        return new String(TautFile.toBytes(EcoreUtil.copy(model)), StandardCharsets.UTF_8);
    }

    static State solve(Structure model) throws IOException {
        return SolvedStage.of(model, "m.taut", ExportOptions.DEFAULT, Monitor.NONE)
                .state();
    }

    static void assertHas(Structure model, String... fragments) {
        for (String fragment : fragments) {
            assertTrue(text(model).contains(fragment.replace('\'', '"')), fragment + " in\n" + text(model));
        }
    }

    void assertNoted(String... fragments) {
        for (String fragment : fragments) {
            assertTrue(notes.lines().toString().contains(fragment), fragment + " in " + notes.lines());
        }
    }

    void assertRefused(Path file, String place, String cause) {
        String message =
                assertThrows(UnreadableFileException.class, () -> read(file)).getMessage();
        assertTrue(message.contains(place) && message.contains(cause), message);
    }
}
