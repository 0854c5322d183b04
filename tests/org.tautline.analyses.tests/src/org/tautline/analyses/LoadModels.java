package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.run.Run;

/** Small models as text, in which {@code <member@Beam} stands for an element with that type. */
final class LoadModels {
    static final String PLANE = "lengthUnit='m' forceUnit='kN' plane='true'";
    static final String SPACE = "lengthUnit='m' forceUnit='kN'";

    private LoadModels() {}

    static CheckedModel checked(String header, String body) throws IOException {
        String file =
                "<taut:Structure xmlns:taut='urn:tautline:model:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance' "
                        + header + ">" + body.replaceAll("@(\\w+)", " xsi:type='taut:$1'") + "</taut:Structure>";
        return CheckedModel.of(TautFile.read(file.getBytes(StandardCharsets.UTF_8), "test.taut"));
    }

    static Results solve(String header, String body) throws IOException {
        return Run.prepare(checked(header, body), Options.DEFAULT.withDetail()).execute(Monitor.NONE);
    }

    static State end(Results results, String id) {
        AnalysisResult result = results.analysis(id).orElseThrow();
        assertNull(result.stop());
        return result.lastState().orElseThrow();
    }

    static Envelope envelope(Results results, String id) {
        return results.envelopes().stream()
                .filter(envelope -> envelope.id().equals(id))
                .findFirst()
                .orElseThrow(() -> new AssertionError(results.analysis(id).map(AnalysisResult::stop)));
    }

    static Envelope.Range range(List<Envelope.Range> ranges, int index, String quantity) {
        return ranges.stream()
                .filter(range -> range.index() == index && range.quantity().equals(quantity))
                .findFirst()
                .orElseThrow();
    }

    static ResultTable table(List<ResultPart> parts, String key) {
        return (ResultTable) parts.stream()
                .filter(part -> part.key().equals(key))
                .findFirst()
                .orElseThrow();
    }

    static double number(ResultTable table, String column, int row) {
        return (Double) Objects.requireNonNull(table.cells(column).get(row));
    }
}
