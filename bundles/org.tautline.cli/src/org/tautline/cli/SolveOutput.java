package org.tautline.cli;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.units.UnitChoice;
import org.tautline.solver.io.ResultsJson;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.ResultStream;

/** Writes each analysis to standard output as it comes, as JSON or as a summary. */
final class SolveOutput implements ResultStream {
    /** A summary this short is written at once, so it fits a pipe whose reader stops early, as {@code head} does. */
    private static final int HELD_LINES = 1000;

    private final List<String> held = new ArrayList<>();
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
                held.addAll(summary.next(analysis));
                if (held.size() > HELD_LINES) {
                    print();
                }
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
                held.addAll(summary.last(results.envelopes()));
                print();
            } else {
                writer.finish(results);
            }
        } catch (IOException failure) {
            throw unwritten(failure);
        }
    }

    /** The line of progress may be on the same terminal. */
    private void print() throws IOException {
        synchronized (progress) {
            progress.close();
            terminal.print(held);
            held.clear();
        }
    }

    private static IOException unwritten(IOException failure) {
        return new IOException("Cannot write to standard output: " + failure.getMessage() + ".", failure);
    }
}
