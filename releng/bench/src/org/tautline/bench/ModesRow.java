package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** The lowest modes of the large net, against its static solve. The modal run has to solve that state too. */
final class ModesRow implements Row {
    private static final int MODES = 20;
    private static final int ROUNDS = 3;
    private static final double MOST = 3;
    private static final String HEAP = "-Xmx2g";

    @Override
    public String title() {
        return MODES + " modes of the net with " + SaddleNet.LARGE.unknowns() + " unknowns, in a 2 GB heap";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Path statics = SaddleNet.LARGE.model(lab, SaddleNet.STRAIGHT);
        String end = "</taut:Structure>";
        String modal =
                "  <analysis xsi:type='taut:ModalAnalysis' id='modes' startFrom='snow' cableModes='false' modes='"
                        + MODES + "'><mass loadCase='drift'/></analysis>\n";
        Path both = Files.writeString(
                lab.folder().resolve("net-modes.taut"),
                Files.readString(statics).replace(end, modal + end));
        double[] times = Lab.leastTimes(ROUNDS, () -> lab.solve(both, HEAP), () -> lab.solve(statics, HEAP));
        sheet.ratio("static solve and modes / static solve, start to exit", times[0], times[1], "s", MOST);
    }
}
