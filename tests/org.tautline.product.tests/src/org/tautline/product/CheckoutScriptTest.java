package org.tautline.product;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** When {@code ./tautline} builds, in a small checkout with stand-ins for Maven and the product. */
@EnabledOnOs(OS.LINUX)
class CheckoutScriptTest {
    private static final String MAVEN = """
            #!/bin/sh
            case "$*" in *--version*) echo 'Apache Maven 3.9.0'; exit ;; esac
            echo build >> builds
            echo '[INFO] Building [bundle] Tautline Model 0.1.0-SNAPSHOT      [1/1]'
            if grep -q broken bundles/a/A.java; then echo '[ERROR] A.java is broken'; exit 1; fi
            sleep 1
            made=releng/product/target/products/org.tautline.product/linux/gtk/x86_64
            mkdir -p $made/plugins $made/configuration bundles/a/target
            date +%N > bundles/a/target/A.class
            """;

    private Path checkout;

    @BeforeEach
    void layOut(@TempDir Path scratch) throws Exception {
        checkout = scratch.resolve("my checkout");
        for (String file : List.of("pom.xml", ".mvn/a", "bundles/a/A.java", "features/a", "examples/a.taut")) {
            write(file, "first");
        }
        write("bin/mvn", MAVEN);
        write("releng/product/root/tautline", "#!/bin/sh\n[ \"$1\" = --prepare ] || printf '%s|' \"$@\"\n");
        write("releng/bench/target/org.tautline.bench-1.jar", "");
        write("releng/spark/target/tautline-spark.jar", "");
        Command.run(Command.of("cp", Built.ROOT.resolve("tautline"), checkout)).succeeded();
        Command.run(Command.of("cp", "-R", Built.ROOT.resolve("releng/scripts"), checkout.resolve("releng")))
                .succeeded();
    }

    @Test
    void manyFirstRunsShareOneBuild() throws Exception {
        List<Command> runs = new ArrayList<>();
        for (int run = 0; run < 5; run++) {
            runs.add(Command.start(solve()));
        }
        String progress = "";
        for (Command run : runs) {
            Command.Ending ending = run.end().succeeded();
            assertEquals("solve|a b.taut|", ending.output());
            progress += ending.errors();
        }
        assertEquals(1, builds());
        assertTrue(progress.contains("[1/1] Tautline Model"), progress);
    }

    @Test
    void onlyAChangeOfTheSourcesRebuilds() throws Exception {
        Command.run(solve()).succeeded();
        write("bundles/a/A.java", "first");
        write("docs/page.md", "new");
        assertEquals("", Command.run(solve()).succeeded().errors());
        assertEquals(1, builds());

        write("bundles/a/A.java", "second");
        Command.run(solve()).succeeded();
        assertEquals(2, builds());

        Files.delete(checkout.resolve("features/a"));
        Command.run(solve()).succeeded();
        assertEquals(3, builds());
    }

    @Test
    void failedBuildNeverRunsTheOldProduct() throws Exception {
        Command.run(solve()).succeeded();
        write("bundles/a/A.java", "broken");
        Command.Ending ending = Command.run(solve());
        assertEquals(2, ending.status());
        assertEquals("", ending.output());
        assertTrue(ending.errors().contains("A.java is broken"), ending.errors());
    }

    private ProcessBuilder solve() {
        ProcessBuilder builder = Command.of(checkout.resolve("tautline"), "solve", "a b.taut");
        builder.environment().put("PATH", checkout.resolve("bin") + ":" + System.getenv("PATH"));
        return builder;
    }

    private int builds() throws IOException {
        return Files.readAllLines(checkout.resolve("builds")).size();
    }

    private void write(String file, String text) throws IOException {
        Path path = checkout.resolve(file);
        Files.createDirectories(path.getParent());
        Files.writeString(path, text).toFile().setExecutable(true);
    }
}
