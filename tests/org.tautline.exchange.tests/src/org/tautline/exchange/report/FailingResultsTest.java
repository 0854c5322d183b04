package org.tautline.exchange.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.exchange.FailingDisk;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.Results;

class FailingResultsTest {
    @TempDir
    Path folder;

    @Test
    void everyResultFileFailsWithTheCauseAndLeavesTheOldFile() throws IOException {
        Map<Path, WholeFiles.Content> contents = ResultFolder.contents(results(), "", folder, UnitChoice.AUTOMATIC);
        assertTrue(contents.size() > 5);
        for (Map.Entry<Path, WholeFiles.Content> file : contents.entrySet()) {
            FailingDisk.assertFailsWell(file.getValue(), file.getKey());
        }
    }

    @Test
    void folderKeepsAllOfTheEarlierRunIfOneFileCannotBeWritten() throws IOException {
        Results results = results();
        List<Path> files = List.copyOf(
                ResultFolder.contents(results, "", folder, UnitChoice.AUTOMATIC).keySet());
        List<Path> earlier = files.subList(0, files.size() - 2);
        for (Path file : earlier) {
            Files.writeString(file, "old");
        }
        Files.writeString(
                files.get(files.size() - 1),
                earlier.get(earlier.size() - 1).getFileName().toString());
        Files.createDirectory(files.get(files.size() - 2));
        assertThrows(IOException.class, () -> ResultFolder.write(results, folder));
        for (Path file : earlier) {
            assertEquals("old", Files.readString(file));
        }
    }

    private static Results results() throws IOException {
        Path file = Path.of(System.getProperty("tautline.root"), "tests", "cases", "core", "salehi-saddle-net.taut");
        return SolvedStage.of(TautFile.read(file), "m.taut", ExportOptions.DEFAULT, Monitor.NONE)
                .results();
    }
}
