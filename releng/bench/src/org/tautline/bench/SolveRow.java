package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The whole command on the large net, against CalculiX, and with catenaries against straight cables. */
final class SolveRow implements Row {
    private static final int ROUNDS = 3;
    private static final String HEAP = "-Xmx1g";
    /** CalculiX stops iterating sooner, and prints seven digits. */
    private static final double SAME = 1e-4;
    /** A catenary of half a metre is all but straight. */
    private static final double ALIKE = 1e-3;

    @Override
    public String title() {
        return "solve --json of the net of 100,467 unknowns, start to exit, in a 1 GB heap";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Path straight = SaddleNet.LARGE.model(lab, SaddleNet.STRAIGHT);
        Path catenary = SaddleNet.LARGE.model(lab, SaddleNet.CATENARY);
        Calculix peer = new Calculix(lab, SaddleNet.LARGE);
        List<Lab.Work> works = new ArrayList<>();
        works.add(() -> lab.solve(straight, HEAP));
        works.add(() -> lab.solve(catenary, HEAP));
        List<Integer> threads = Lab.threadCounts();
        threads.forEach(count -> works.add(() -> peer.solve(count)));
        double[] times = Lab.leastTimes(ROUNDS, works.toArray(Lab.Work[]::new));
        for (int index = 0; index < threads.size(); index++) {
            sheet.note(
                    "CalculiX, OMP_NUM_THREADS=%d: %.3g s, %d iterations",
                    threads.get(index), times[2 + index], peer.iterations());
        }
        Answer answer = Answer.read(lab.json(straight));
        Answer curved = Answer.read(lab.json(catenary));
        sheet.note("Tautline: greatest deflection %.5f m, %d iterations", answer.greatest(), answer.iterations());
        sheet.atMost("difference from CalculiX's deflections", answer.differenceFrom(peer.deflections()), SAME);
        double best = Arrays.stream(times).skip(2).min().orElseThrow();
        sheet.ratio("straight cables / CalculiX", times[0], best, "s", 0.8);
        sheet.atMost("difference of the catenaries' deflections", answer.differenceFrom(curved.deflections()), ALIKE);
        sheet.ratio("catenaries / straight cables", times[1], times[0], "s", 1.3);
    }
}
