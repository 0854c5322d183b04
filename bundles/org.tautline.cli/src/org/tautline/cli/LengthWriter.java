package org.tautline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.model.Analysis;
import org.tautline.model.AxialMember;
import org.tautline.model.Given;
import org.tautline.model.ShapeFinding;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.run.Fingerprint;

/** Writes the lengths that shape finding found into the model's file: all of them, or none. */
final class LengthWriter {
    private final Path file;
    private final Structure model;
    private final List<String> findings = new ArrayList<>();

    /** Throws {@link IllegalArgumentException}, before anything is solved, unless it is clear which lengths are meant. */
    LengthWriter(Path file, Structure model, Options options) {
        this.file = file;
        this.model = model;
        Map<AxialMember, String> adjusters = new HashMap<>();
        for (Analysis analysis : model.getAnalyses()) {
            String id = analysis.getId();
            if (analysis instanceof ShapeFinding finding
                    && (options.analyses().isEmpty() || options.analyses().contains(id))) {
                findings.add(id);
                for (AxialMember member : finding.getAdjust()) {
                    String other = adjusters.put(member, id);
                    if (other != null && !other.equals(id)) {
                        throw new IllegalArgumentException("Both " + other + " and " + id + " find a length for "
                                + member.getId() + ". Choose one with --analysis.");
                    }
                }
            }
        }
        if (findings.isEmpty()) {
            throw new IllegalArgumentException(
                    "--write-lengths needs a shape finding among the analyses that are run. For a form finding, use --write-form.");
        }
    }

    /** Says what was done. */
    String write(Results results) throws IOException {
        Map<Integer, Double> lengths = new HashMap<>();
        for (String id : findings) {
            AnalysisResult analysis = results.analysis(id).orElseThrow();
            ShapeResult shape = analysis.shape();
            if (shape == null || !analysis.converged()) {
                return file + " is unchanged, since " + id + " found no lengths.";
            }
            lengths.putAll(shape.lengths());
        }
        if (!Fingerprint.of(TautFile.read(file)).equals(Fingerprint.of(model))) {
            throw new IOException(file + " was edited while it was being solved, so no lengths were written.");
        }
        lengths.forEach((index, length) -> {
            AxialMember member = (AxialMember) model.getMembers().get(index);
            member.setGiven(Given.UNSTRESSED_LENGTH);
            member.setValue(length);
        });
        TautFile.save(model, file);
        return "Wrote " + KeyFigures.count(lengths.size(), "unstressed length") + " into " + file;
    }
}
