package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.run.Run;

/** Ten times the stages, and ten times the cases. The product is warm, so that no time of starting hides the growth. */
final class GrowthRow implements Row {
    private static final double MOST = 11;

    @Override
    public String title() {
        return "2,000 stages or cases against 200, on a bridge of 226 members, read and solved in a warm JVM";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        for (boolean staged : new boolean[] {true, false}) {
            Path few = new GrillageBridge(1, 20).repeated(10).model(lab, staged);
            Path many = new GrillageBridge(1, 20).repeated(100).model(lab, staged);
            double[] times = Lab.leastTimes(2, () -> solve(many), () -> solve(few));
            sheet.ratio(staged ? "stages" : "cases", times[0], times[1], "s", MOST);
        }
    }

    private static void solve(Path model) throws IOException {
        if (!Run.prepare(CheckedModel.read(model), Options.DEFAULT).stream(Monitor.NONE, analysis -> {})
                .converged()) {
            throw new IOException(model + " found no answer.");
        }
    }
}
