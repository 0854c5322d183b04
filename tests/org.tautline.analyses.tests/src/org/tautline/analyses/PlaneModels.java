package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertNull;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.ResultValue;
import org.tautline.solver.results.Results;
import org.tautline.solver.run.Run;

/** Solves small models that are written out in a test, by default in the XZ plane and in kN and m. */
public final class PlaneModels {
    public static final String PLANE = "lengthUnit='m' forceUnit='kN' plane='true'";
    public static final String SPACE = "lengthUnit='m' forceUnit='kN'";

    private PlaneModels() {}

    /** In the body, {@code <member@Bar} stands for {@code <member xsi:type='taut:Bar'}. */
    public static CheckedModel checked(String attributes, String body) throws IOException {
        String file = "<taut:Structure xmlns:taut='urn:tautline:model:1' " + attributes
                + " xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'>"
                + body.replaceAll("@(\\w+)", " xsi:type='taut:$1'") + "</taut:Structure>";
        return CheckedModel.of(TautFile.read(file.getBytes(StandardCharsets.UTF_8), "test.taut"));
    }

    public static Results solve(String attributes, String body) throws IOException {
        return Run.prepare(checked(attributes, body), Options.DEFAULT.withDetail())
                .execute(Monitor.NONE);
    }

    /** The result of the model's last analysis. */
    public static AnalysisResult last(String body) throws IOException {
        return last(solve(PLANE, body));
    }

    public static AnalysisResult last(Results results) {
        return results.analyses().get(results.analyses().size() - 1);
    }

    /** The result of the model's last analysis, which must have found an answer. */
    public static AnalysisResult solved(String body) throws IOException {
        AnalysisResult result = last(body);
        assertNull(result.stop());
        return result;
    }

    /** Why the model's last analysis found no answer. */
    public static String failure(String body) throws IOException {
        return Objects.requireNonNull(last(body).stop()).remark().message();
    }

    /** What validation says of the model. */
    public static String problems(String body) throws IOException {
        return checked(PLANE, body).problems().stream().map(Problem::message).collect(Collectors.joining("\n"));
    }

    public static String warnings(AnalysisResult result) {
        return result.warnings().stream().map(Remark::message).collect(Collectors.joining("\n"));
    }

    public static double value(AnalysisResult result, String key) {
        return result.part(key, ResultValue.class).orElseThrow().value();
    }

    public static List<Double> column(AnalysisResult result, String table, String column) {
        return result.part(table, ResultTable.class).orElseThrow().cells(column).stream()
                .map(Double.class::cast)
                .toList();
    }
}
