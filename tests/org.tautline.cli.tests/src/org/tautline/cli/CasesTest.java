package org.tautline.cli;

import static org.junit.jupiter.api.Assertions.assertAll;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/**
 * Solves every model in {@code tests/cases}. The lines of the {@code .expect} file beside it are
 * {@code ANALYSIS/STAGE/... VALUE [TOLERANCE[%]]}, {@code exit STATUS...} and {@code says PATTERN}.
 */
class CasesTest {
    @TestFactory
    List<DynamicTest> everyCaseGivesItsKnownAnswer() throws IOException {
        return forEachCase(CasesTest::check);
    }

    @Tag("long")
    @TestFactory
    List<DynamicTest> everyCaseThatRunsGetsAReportWithNumbersOnly(@TempDir Path folder) throws IOException {
        return forEachCase(model -> {
            Path out = folder.resolve(model.getFileName());
            Invocation run = Invocation.of("solve", model, "--out", out);
            assertFalse(run.err().contains("defect"), run.err());
            if (run.status() != Command.BAD_INPUT) {
                assertFalse(Pattern.compile("NaN|Infinity|∞")
                        .matcher(run.out() + Files.readString(out.resolve("report.html")))
                        .find());
            }
        });
    }

    private static List<DynamicTest> forEachCase(ThrowingConsumer<Path> test) throws IOException {
        Path cases = Invocation.ROOT.resolve("tests/cases");
        try (Stream<Path> files = Files.walk(cases)) {
            List<DynamicTest> tests = files.filter(file -> file.toString().endsWith(".taut"))
                    .sorted()
                    .map(model ->
                            DynamicTest.dynamicTest(cases.relativize(model).toString(), () -> test.accept(model)))
                    .toList();
            assertFalse(tests.isEmpty());
            return tests;
        }
    }

    private static void check(Path model) throws IOException {
        List<List<String>> lines =
                Files.readAllLines(Path.of(model.toString().replaceAll("\\.taut$", ".expect"))).stream()
                        .map(line -> line.replaceAll("#.*", "").strip())
                        .filter(line -> !line.isEmpty())
                        .map(line -> List.of(line.split("\\s+")))
                        .toList();
        Invocation run = Invocation.of("solve", model, "--json");
        JsonNode results = run.json();
        String messages = run.err().replace(model.toString(), "FILE");
        List<String> statuses = lines.stream()
                .filter(line -> "exit".equals(line.get(0)))
                .findFirst()
                .orElse(List.of("0"));
        assertTrue(statuses.contains(String.valueOf(run.status())), "exit status " + run.status() + ": " + messages);
        assertAll(lines.stream()
                .filter(line -> !"exit".equals(line.get(0)))
                .map(line -> () -> expect(line, results, messages)));
    }

    private static void expect(List<String> line, JsonNode results, String messages) {
        String path = line.get(0);
        String wanted = line.get(1);
        if ("says".equals(path)) {
            String pattern = String.join(" ", line.subList(1, line.size()));
            assertTrue(
                    Pattern.compile(pattern, Pattern.CASE_INSENSITIVE)
                            .matcher(messages)
                            .find(),
                    pattern + " in " + messages);
        } else if (wanted.matches("true|false")) {
            assertEquals(wanted, Invocation.at(results, path).toString(), path);
        } else {
            double value = Double.parseDouble(wanted);
            String tolerance = line.size() > 2 ? line.get(2) : "0";
            double allowed = Double.parseDouble(tolerance.replace("%", ""))
                    * (tolerance.endsWith("%") ? Math.abs(value) / 100 : 1);
            assertEquals(value, Invocation.number(results, path), allowed, path);
        }
    }
}
