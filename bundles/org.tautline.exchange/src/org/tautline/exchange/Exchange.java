package org.tautline.exchange;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.tautline.exchange.common.Account;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.exchange.dxf.DxfExport;
import org.tautline.exchange.dxf.DxfImport;
import org.tautline.exchange.opensees.OpenSeesExport;
import org.tautline.exchange.opensees.OpenSeesImport;
import org.tautline.exchange.tables.TableFormat;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.Monitor;

/** The one way in and out, for the command line and the wizards. */
public final class Exchange {
    /** The extensions that can be imported. */
    public static final List<String> SOURCES =
            List.of("csv", "tsv", "txt", "xlsx", "s2k", "$2k", "b2k", "$br", "dxf", "tcl", "py");

    /** The extensions that can be exported. */
    public static final List<String> TARGETS = List.of("csv", "xlsx", "dxf", "tcl");

    private Exchange() {}

    /** A file's extension, in lower case. */
    public static String extension(Path file) {
        String name = String.valueOf(file.getFileName());
        return name.contains(".") ? name.substring(name.lastIndexOf('.') + 1).toLowerCase(Locale.ROOT) : "";
    }

    /** Reads any number of files of tables, or one drawing or script. The model may still have errors to mend. */
    public static Structure read(List<Path> sources, ImportOptions options, Notes notes)
            throws UnreadableFileException {
        return read(sources, options, notes, Monitor.NONE);
    }

    /** The same, with a monitor that can stop a script which is run. */
    public static Structure read(List<Path> sources, ImportOptions options, Notes notes, Monitor monitor)
            throws UnreadableFileException {
        for (Path source : sources) {
            FileLocation place = new FileLocation(source.toString(), 0);
            if (!SOURCES.contains(extension(source))) {
                throw place.error(
                        "This kind of file cannot be imported. The extensions are " + String.join(", ", SOURCES) + ".");
            }
            if (sources.size() > 1 && List.of("dxf", "tcl", "py").contains(extension(source))) {
                throw place.error(
                        "A drawing or a script is imported by itself. Only tables can come from several files.");
            }
        }
        Structure model = switch (extension(sources.get(0))) {
            case "dxf" -> DxfImport.read(sources.get(0), options, notes);
            case "tcl", "py" ->
                OpenSeesImport.read(sources.get(0), "py".equals(extension(sources.get(0))), options, notes, monitor);
            default -> TableFormat.read(sources, options, notes);
        };
        Account.keepOmissions(model, notes);
        return model;
    }

    /** Whether a source is a script, which can be run. */
    public static boolean isScript(Path source) {
        return List.of("tcl", "py").contains(extension(source));
    }

    /** Whether a source was refused only because it has to be run. */
    public static boolean needsRunning(UnreadableFileException refusal) {
        return OpenSeesImport.needsRunning(refusal);
    }

    /** Whether an export has to solve the model first. */
    public static boolean solves(Path target, ExportOptions options) {
        return "tcl".equals(extension(target)) || "dxf".equals(extension(target)) && options.deformed();
    }

    /**
     * Writes a model, atomically.
     *
     * @param file what messages call the model
     * @throws IOException with a message for the user; a {@link NoAnswerException} if the analysis finds no answer
     */
    public static void write(
            Structure model, String file, Path target, ExportOptions options, Notes notes, Monitor monitor)
            throws IOException {
        WholeFiles.replace(target, content(model, file, target, options, notes, monitor));
    }

    /** What {@link #write} puts in its file. */
    static WholeFiles.Content content(
            Structure model, String file, Path target, ExportOptions options, Notes notes, Monitor monitor)
            throws IOException {
        return switch (extension(target)) {
            case "csv" -> TableFormat.csv(model, target, notes);
            case "xlsx" -> TableFormat.xlsx(model, target, notes);
            case "tcl" -> OpenSeesExport.script(SolvedStage.of(model, file, options, monitor), target, notes, monitor);
            case "dxf" ->
                options.deformed()
                        ? DxfExport.deformed(
                                SolvedStage.of(model, file, options, monitor), options.scale(), target, notes)
                        : DxfExport.drawn(model, target, notes);
            default ->
                throw new IOException(
                        "Cannot export to " + target + ": the extensions are " + String.join(", ", TARGETS) + ".");
        };
    }
}
