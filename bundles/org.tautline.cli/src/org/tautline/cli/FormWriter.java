package org.tautline.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.tautline.model.AxialMember;
import org.tautline.model.FormFinding;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.Fingerprint;
import org.tautline.solver.run.FoundForm;

/** Writes a form that has been found into the model's file: its nodes' positions and its members' lengths. */
final class FormWriter {
    private final Path file;
    private final Structure model;
    private final FormFinding finding;

    /** Throws {@link IllegalArgumentException}, before anything is solved, unless it is clear which form is meant. */
    FormWriter(Path file, Structure model, Options options) {
        this.file = file;
        this.model = model;
        List<FormFinding> findings = model.getAnalyses().stream()
                .filter(analysis -> analysis instanceof FormFinding
                        && (options.analyses().isEmpty() || options.analyses().contains(analysis.getId())))
                .map(FormFinding.class::cast)
                .toList();
        if (findings.size() != 1) {
            throw new IllegalArgumentException(
                    "--write-form needs one form finding among the analyses that are run, and there are "
                            + findings.size() + ". Choose one with --analysis.");
        }
        finding = findings.get(0);
    }

    /** Says what was done. */
    String write(Results results) throws IOException {
        AnalysisResult result = results.analysis(finding.getId()).orElseThrow();
        if (!result.converged()) {
            return file + " is unchanged, since " + finding.getId() + " found no form.";
        }
        if (!Fingerprint.of(TautFile.read(file)).equals(Fingerprint.of(model))) {
            throw new IOException(file + " was edited while it was being solved, so the form was not written.");
        }
        FoundForm form = FoundForm.of(finding, result);
        for (Node node : model.getNodes()) {
            List<Double> position = form.positions().get(node.getId());
            if (position != null) {
                node.setX(position.get(0));
                node.setY(position.get(1));
                node.setZ(position.get(2));
            }
        }
        for (Member member : model.getMembers()) {
            Double length = form.lengths().get(member.getId());
            if (length != null && member instanceof AxialMember axial) {
                axial.setGiven(Given.UNSTRESSED_LENGTH);
                axial.setValue(length);
            }
        }
        TautFile.save(model, file);
        return "Wrote the places of " + KeyFigures.count(form.positions().size(), "node") + " and "
                + KeyFigures.count(form.lengths().size(), "unstressed length") + " into " + file;
    }
}
