package org.tautline.sweep.plan;

import java.io.Serializable;
import java.nio.charset.StandardCharsets;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Collectors;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.solver.run.Run;

/**
 * All that a sweep reads, so that another process can do the same work without the files.
 *
 * @param table the headings and then the rows, each led by its line's number; empty if the plan has no table
 */
public record SweepSources(
        String planFile, String plan, String modelFile, byte[] model, String tableFile, List<List<String>> table)
        implements Serializable {
    /** Reads a plan and the files that it names, which are found from the plan's folder. */
    public static SweepSources read(Path file) throws UnreadableFileException {
        String text = decode(file);
        SweepPlan plan = PlanReader.read(text, file.toString());
        try {
            Path model = file.resolveSibling(plan.model().replace('\\', '/'));
            Path table = file.resolveSibling(plan.table().replace('\\', '/'));
            return new SweepSources(
                    file.toString(),
                    text,
                    model.toString(),
                    WholeFiles.read(model),
                    table.toString(),
                    plan.table().isEmpty() ? List.of() : ScenarioSheet.read(decode(table), table.toString()));
        } catch (InvalidPathException refused) {
            throw plan.error(0, Names.quote(refused.getInput()) + " cannot be the name of a file.");
        }
    }

    /** The text of a plan or a table, however it was saved. */
    public static String decode(Path file) throws UnreadableFileException {
        try {
            return TextDecoder.decode(WholeFiles.read(file), null, new FileLocation(file.toString(), 0), new Notes());
        } catch (UnreadableFileException unreadable) {
            // The decoder advises an option that only the import command has.
            UnreadableFileException.Cause cause = unreadable.causes().get(0);
            throw cause.message().contains("--encoding")
                    ? new UnreadableFileException(
                            file.toString(),
                            cause.line(),
                            "This is not text in one encoding. Save it as text in UTF-8.")
                    : unreadable;
        }
    }

    /** It changes with anything that can change a row. */
    public String fingerprint() {
        try {
            MessageDigest digest = MessageDigest.getInstance("SHA-256");
            String cells = table.stream()
                    .map(row -> String.join("\0", row.subList(1, row.size())))
                    .collect(Collectors.joining("\n"));
            digest.update(String.join("\0", Run.productVersion(), PlanReader.statements(plan), cells, "")
                    .getBytes(StandardCharsets.UTF_8));
            return HexFormat.of().formatHex(digest.digest(model));
        } catch (NoSuchAlgorithmException required) {
            throw new IllegalStateException(required);
        }
    }
}
