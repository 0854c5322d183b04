package org.tautline.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.io.ResultsJson;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.ResultStream;

/** Writes each analysis to standard output as it comes, as JSON or as a summary. */
final class SolveOutput implements ResultStream {
    private final Terminal terminal;
    private final ProgressLine progress;
    private final Summary summary;
    private final @Nullable ResultsJson json;

    SolveOutput(Results header, UnitChoice units, boolean asJson, Terminal terminal, ProgressLine progress)
            throws IOException {
        this.terminal = terminal;
        this.progress = progress;
        summary = new Summary(header, units);
        json = asJson ? ResultsJson.open(header, new BufferedOutputStream(terminal.bytes(), 1 << 16)) : null;
    }

    @Override
    public void accept(AnalysisResult analysis) throws IOException {
        ResultsJson writer = json;
        try {
            if (writer == null) {
                print(summary.next(analysis));
            } else {
                writer.add(analysis);
            }
        } catch (IOException failure) {
            throw unwritten(failure);
        }
    }

    void finish(Results results) throws IOException {
        ResultsJson writer = json;
        try {
            if (writer == null) {
                print(summary.last(results.envelopes()));
            } else {
                writer.finish(results);
            }
        } catch (IOException failure) {
            throw unwritten(failure);
        }
    }

    /** The line of progress may be on the same terminal. */
    private void print(List<String> lines) throws IOException {
        synchronized (progress) {
            progress.close();
            terminal.print(lines);
        }
    }

    private static IOException unwritten(IOException failure) {
        return new IOException("Cannot write to standard output: " + failure.getMessage() + ".", failure);
    }
}
