package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The whole command on the bridge of 4,750 members, against OpenSees. */
record BridgeRow(int cases, int rounds, double target) implements Row {
    /** The summary has four digits, and OpenSees's beams leave out the effect of their axial force between their ends. */
    private static final double SAME = 2e-3;

    @Override
    public String title() {
        return "solve of a bridge of 4,750 members under " + cases + " cases, start to exit, in a 1 GB heap";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        GrillageBridge bridge = new GrillageBridge(30, cases);
        Path model = bridge.model(lab, false);
        OpenSeesPeer peer = new OpenSeesPeer(lab, bridge);
        List<String> summary = new ArrayList<>();
        double[] times = Lab.leastTimes(rounds, peer::solve, () -> {
            summary.clear();
            summary.addAll(lab.run(
                    Map.of("TAUTLINE_OPTS", "-Xmx1g"), lab.tautline(), "solve", model.toString(), "--units", "file"));
        });
        double[] stages = summary.stream()
                .filter(line -> line.contains("Greatest displacement"))
                .mapToDouble(line -> Double.parseDouble(line.strip().split(" +")[2]))
                .toArray();
        // Every case has the dead load as its first stage.
        Answer own = new Answer(
                IntStream.range(0, stages.length / 2)
                        .mapToDouble(index -> stages[2 * index + 1])
                        .toArray(),
                0);
        sheet.atMost("difference from OpenSees's greatest displacements", own.differenceFrom(peer.answers()), SAME);
        sheet.ratio("Tautline / OpenSees", times[1], times[0], "s", target);
    }
}
