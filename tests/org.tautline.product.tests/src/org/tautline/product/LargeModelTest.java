package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Runs the product on a net that is large enough for the elements and the factorisation to use threads. */
@EnabledOnOs(OS.LINUX)
class LargeModelTest {
    private static final int BAYS = 125;

    private static Installation product;
    private static Path model;

    @BeforeAll
    static void install(@TempDir Path scratch) throws Exception {
        product = Installation.unpackedIn(scratch);
        model = Files.writeString(scratch.resolve("net.taut"), net());
    }

    @Test
    void resultsAreTheSameOnAnyNumberOfThreads() throws Exception {
        String alone = solve("-XX:ActiveProcessorCount=1 -Djava.util.concurrent.ForkJoinPool.common.parallelism=0")
                .succeeded()
                .output();
        String shared = solve("-XX:ActiveProcessorCount=5").succeeded().output();
        assertTrue(alone.contains("\"converged\":true"));
        assertTrue(alone.equals(shared), "The results differ");
    }

    @Test
    void tooSmallAHeapGetsOneLineWithTheRemedy() throws Exception {
        Command.Ending ending = solve("-Xmx80m");
        assertEquals(1, ending.status(), ending.errors());
        assertEquals("", ending.output());
        assertTrue(ending.errors().matches("tautline: error: Out of memory.*TAUTLINE_OPTS=-Xmx.*\\n"), ending.errors());
    }

    private static Command.Ending solve(String javaOptions) throws Exception {
        ProcessBuilder builder = product.tautline("solve", model, "--json");
        builder.environment().merge("TAUTLINE_OPTS", " " + javaOptions, String::concat);
        return Command.run(builder);
    }

    /** A level net under its own weight. */
    private static String net() {
        StringBuilder text = new StringBuilder("""
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN">
                  <material id="strand" elasticModulus="1.6e8" unitWeight="80"/>
                  <section id="rope" material="strand" area="5e-4"/>
                """);
        for (int node = 0; node < (BAYS + 1) * (BAYS + 1); node++) {
            int row = node / (BAYS + 1);
            int column = node % (BAYS + 1);
            text.append("<node id='n" + node + "' x='" + row + "' y='" + column + "'/>\n");
            if (row % BAYS == 0 || column % BAYS == 0) {
                text.append("<support node='n" + node + "' fixed='ux uy uz'/>\n");
            }
            text.append(row > 0 ? cable(node - BAYS - 1, node) : "").append(column > 0 ? cable(node - 1, node) : "");
        }
        return text.append("</taut:Structure>").toString();
    }

    private static String cable(int from, int to) {
        return "<member xsi:type='taut:CatenaryCable' id='c" + from + "-" + to + "' nodes='n" + from + " n" + to
                + "' section='rope' given='tension' value='150'/>\n";
    }
}
