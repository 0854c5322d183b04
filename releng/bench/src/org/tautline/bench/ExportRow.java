package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tautline.model.Analysis;
import org.tautline.model.CableLoss;
import org.tautline.model.Combinations;
import org.tautline.model.SeriesAnalysis;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.StartChain;

/** Exports the examples' static analyses, and runs each script in OpenSees. */
final class ExportRow implements Row {
    /** The greatest difference in a node's displacement, as a percentage of the greatest displacement. */
    private static final double MOST = 0.5;

    private static final Pattern DIFFERENCE = Pattern.compile("The greatest difference is ([\\d.]+)%");
    private static final Pattern REFUSAL = Pattern.compile("Cannot export .*");

    @Override
    public String title() {
        return "the examples' static analyses, exported and run in OpenSees";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        List<Path> examples;
        try (Stream<Path> files = Files.list(lab.folder().resolve("examples"))) {
            examples = files.filter(file -> file.toString().endsWith(".taut"))
                    .sorted()
                    .toList();
        }
        for (Path example : examples) {
            for (Analysis analysis : TautFile.read(example).getAnalyses()) {
                if (StartChain.givesStart(analysis)
                        || analysis instanceof Combinations
                        || analysis instanceof SeriesAnalysis
                        || analysis instanceof CableLoss) {
                    compare(example, analysis.getId(), lab, sheet);
                }
            }
        }
    }

    private static void compare(Path example, String analysis, Lab lab, Sheet sheet) {
        String what = example.getFileName() + ", " + analysis;
        try {
            lab.run(
                    Map.of(),
                    lab.tautline(),
                    "export",
                    example.toString(),
                    "--analysis",
                    analysis,
                    "-o",
                    "example.tcl");
            // OpenSees sends a script's output to standard error.
            Matcher difference =
                    DIFFERENCE.matcher(String.join("\n", lab.run(Map.of(), "sh", "-c", "OpenSees example.tcl 2>&1")));
            sheet.atMost(
                    what + ": difference in %",
                    difference.find() ? Double.parseDouble(difference.group(1)) : Double.NaN,
                    MOST);
        } catch (IOException failure) {
            Matcher refusal = REFUSAL.matcher(Objects.toString(failure.getMessage()));
            boolean refused = refusal.find();
            sheet.check(what + ": " + (refused ? refusal.group() : failure.getMessage()), refused);
        }
    }
}
