package org.tautline.exchange;

import java.io.IOException;
import java.nio.file.Path;
import org.eclipse.emf.ecore.resource.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.solver.Monitor;

class FailingExportTest extends ExchangeTestBase {
    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "dxf", "tcl"})
    void exportFailsWithTheCauseAndLeavesTheOldFile(String extension) throws IOException {
        Path file = folder.resolve("m." + extension);
        FailingDisk.assertFailsWell(
                Exchange.content(
                        sample("core/salehi-saddle-net"), "m.taut", file, ExportOptions.DEFAULT, notes, Monitor.NONE),
                file);
    }

    @Test
    void modelFailsWithTheCauseAndLeavesTheOldFile() throws IOException {
        Resource resource = sample("core/salehi-saddle-net").eResource();
        FailingDisk.assertFailsWell(stream -> resource.save(stream, null), folder.resolve("m.taut"));
    }
}
