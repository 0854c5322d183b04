package org.tautline.exchange.report;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.io.ResultsFile;
import org.tautline.solver.io.ResultsJson;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;

/** Writes all result files into one folder. It needs no display. */
public final class ResultFolder {
    public static final String REPORT = "report.html";

    private static final String WORKBOOK_ENDING = "-tables.xlsx";

    /** Lists what was written, so that the next run can take away what it does not replace, and nothing else. */
    private static final String LIST = ".tautline-files";

    private static final Pattern OWN_NAME = Pattern.compile("[\\w.-]+\\.(csv|vtk)");
    private static final int LONGEST_STEM = 60;

    private final Path folder;
    private final Map<Path, WholeFiles.Content> contents = new LinkedHashMap<>();

    private ResultFolder(Path folder) {
        this.folder = folder;
    }

    /** Makes the folder, so that a long run need not find out at its end that it cannot be written. */
    public static void prepare(Path folder) throws IOException {
        if (Files.exists(folder) && !Files.isDirectory(folder)) {
            throw new IOException("Cannot write into " + folder + ": it is a file, not a folder.");
        }
        try {
            Files.createDirectories(folder);
        } catch (FileSystemException failure) {
            String reason = Objects.requireNonNullElse(failure.getReason(), "it is not allowed there");
            throw new IOException("Cannot make the folder " + folder + ": " + reason + ".", failure);
        }
        if (!Files.isWritable(folder)) {
            throw new IOException("Cannot write into " + folder + ": it is read-only.");
        }
    }

    /** Writes the files of a run that kept detail. The message of an exception names the file and the cause. */
    public static void write(Results results, Path folder) throws IOException {
        write(results, "", folder, UnitChoice.AUTOMATIC);
    }

    /**
     * The same, with the report and its spreadsheet in a reader's units. The other files are for programs, and keep those of the model.
     *
     * @param source the name of the model's file, for the report
     */
    public static void write(Results results, String source, Path folder, UnitChoice units) throws IOException {
        prepare(folder);
        Map<Path, WholeFiles.Content> contents = contents(results, source, folder, units);
        List<Path> earlier = earlier(folder);
        WholeFiles.replaceAll(contents);
        // A cutting list of an earlier run must not stay beside the results of one that found none.
        for (Path file : earlier) {
            if (!contents.containsKey(file) && !isAmong(file, contents.keySet())) {
                Files.deleteIfExists(file);
            }
        }
    }

    /** Writes only the report, and beside it its spreadsheet: both or neither. */
    public static void writeReport(Results results, String source, Path file, UnitChoice units) throws IOException {
        ResultFolder files =
                new ResultFolder(Objects.requireNonNull(file.toAbsolutePath().getParent()));
        files.addReport(results, source, String.valueOf(file.getFileName()), units);
        WholeFiles.replaceAll(files.contents);
    }

    /** The spreadsheet that goes with a report. */
    public static Path workbookOf(Path report) {
        return report.resolveSibling(
                String.valueOf(report.getFileName()).replaceFirst("(?i)\\.html?$", "") + WORKBOOK_ENDING);
    }

    private void addReport(Results results, String source, String name, UnitChoice units) {
        Path workbook = workbookOf(folder.resolve(name));
        text(
                name,
                out -> HtmlReport.write(
                        results, units, ReportOrigin.today(source, String.valueOf(workbook.getFileName())), out));
        contents.put(workbook, out -> ReportWorkbook.write(results, units, out));
    }

    /** What each file of the folder is to hold. */
    static Map<Path, WholeFiles.Content> contents(Results results, String source, Path folder, UnitChoice units) {
        ResultFolder files = new ResultFolder(folder);
        files.addAll(results, source, units);
        String names = files.contents.keySet().stream()
                .map(file -> file.getFileName() + "\n")
                .collect(Collectors.joining());
        files.text(LIST, out -> out.write(names));
        return files.contents;
    }

    /** Where a file system ignores case, an earlier name may be that of a file just written. */
    private static boolean isAmong(Path file, Set<Path> written) throws IOException {
        for (Path other : written) {
            if (other.toString().equalsIgnoreCase(file.toString())
                    && Files.exists(file)
                    && Files.isSameFile(file, other)) {
                return true;
            }
        }
        return false;
    }

    private static List<Path> earlier(Path folder) throws IOException {
        Path list = folder.resolve(LIST);
        return !Files.isRegularFile(list)
                ? List.of()
                : Files.readAllLines(list, StandardCharsets.ISO_8859_1).stream()
                        .filter(name -> OWN_NAME.matcher(name).matches())
                        .map(folder::resolve)
                        .toList();
    }

    private void addAll(Results results, String source, UnitChoice units) {
        contents.put(folder.resolve("results.json"), out -> ResultsJson.write(results, out));
        contents.put(folder.resolve("results." + ResultsFile.EXTENSION), out -> ResultsFile.write(results, out));
        addReport(results, source, REPORT, units);
        for (Map.Entry<String, CsvSheet> sheet : CsvSheet.of(results).entrySet()) {
            text(sheet.getKey() + ".csv", sheet.getValue()::write);
        }
        Set<String> stems = new HashSet<>();
        for (AnalysisResult analysis : results.analyses()) {
            String stem = stem(analysis.id(), stems);
            for (int i = 0; i < analysis.stages().size(); i++) {
                State state = analysis.stages().get(i).state();
                text(stem + "-" + (i + 1) + ".vtk", out -> VtkFile.write(results, state, out));
            }
        }
    }

    /** A name that every file system takes, in any locale, and that differs from the others in more than case. */
    private static String stem(String id, Set<String> taken) {
        String plain = id.substring(0, Math.min(id.length(), LONGEST_STEM)).replaceAll("^[.-]|[^\\w.-]", "_");
        String stem = plain;
        for (int number = 2; !taken.add(stem.toLowerCase(Locale.ROOT)); number++) {
            stem = plain + "_" + number;
        }
        return stem;
    }

    private interface Text {
        void writeTo(Writer out) throws IOException;
    }

    private void text(String name, Text text) {
        contents.put(folder.resolve(name), stream -> {
            try (Writer out = new BufferedWriter(new OutputStreamWriter(stream, StandardCharsets.UTF_8))) {
                text.writeTo(out);
            }
        });
    }
}
