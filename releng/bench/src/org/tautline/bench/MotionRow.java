package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import org.tautline.model.validation.CheckedModel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;

/**
 * An iteration of a time step in the large net, against one of its static solve. The net's snow is taken off at once. The
 * time of a step's error estimate, energies and extremes is shared among its iterations.
 */
final class MotionRow implements Row {
    private static final int ROUNDS = 3;
    private static final double MOST = 1.5;

    /** The iterations of the motion that warm the JVM up, and those that are timed after them. */
    private static final int UNTIMED = 20;

    private static final int TIMED = 40;

    /** Notes when each iteration is told of, and stops the run once it has seen enough. */
    private static final class Clock implements Monitor {
        private final Map<String, List<Long>> ticks = new ConcurrentHashMap<>();
        private volatile boolean enough;

        @Override
        public void iterated(String analysis, String stage, double fraction, int iteration, double outOfBalance) {
            List<Long> own = ticks.computeIfAbsent(analysis, id -> new ArrayList<>());
            own.add(System.nanoTime());
            enough |= "motion".equals(analysis) && own.size() > UNTIMED + TIMED;
        }

        @Override
        public boolean isCancelled() {
            return enough;
        }

        /** The mean time in milliseconds from one iteration of an analysis to the next, from a first one on. */
        double interval(String analysis, int first) {
            List<Long> own = ticks.get(analysis);
            return 1e-6 * (own.get(own.size() - 1) - own.get(first)) / (own.size() - 1 - first);
        }
    }

    @Override
    public String title() {
        return "an iteration of a time step in the net with " + SaddleNet.LARGE.unknowns() + " unknowns, warm";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        String end = "</taut:Structure>";
        String motion =
                "  <analysis xsi:type='taut:TimeHistory' id='motion' startFrom='snow' duration='2' cableModes='false'>"
                        + "<mass loadCase='drift'/><apply loadCase='drift' factor='-1'/></analysis>\n";
        CheckedModel model = CheckedModel.read(Files.writeString(
                lab.folder().resolve("net-motion.taut"),
                Files.readString(SaddleNet.LARGE.model(lab, SaddleNet.STRAIGHT)).replace(end, motion + end)));
        double statics = Double.POSITIVE_INFINITY;
        double moving = Double.POSITIVE_INFINITY;
        for (int round = 0; round < ROUNDS; round++) {
            Clock clock = new Clock();
            try {
                Lab.solve(model, Options.DEFAULT, clock);
                throw new IOException("The motion ended before enough iterations were timed.");
            } catch (CancellationException enough) {
                statics = Math.min(statics, clock.interval("snow", 0));
                moving = Math.min(moving, clock.interval("motion", UNTIMED));
            }
        }
        sheet.ratio("iteration of a time step / static iteration", moving, statics, "ms", MOST);
    }
}
