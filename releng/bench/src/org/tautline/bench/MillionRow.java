package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;

/** The net of a million unknowns. Its answer is checked against a coarser mesh of the same roof. */
final class MillionRow implements Row {
    /** The meshes differ by their error of discretisation, and in how much snow falls on the edge. */
    private static final double SAME_ROOF = 0.01;

    @Override
    public String title() {
        return "solve --json of the catenary net of 1,002,252 unknowns, in a 4 GB heap";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Path model = SaddleNet.HUGE.model(lab, SaddleNet.CATENARY);
        double time = Lab.time(() -> lab.solve(model, "-Xmx4g"));
        Answer fine = Answer.read(lab.json(model));
        Answer coarse = Answer.read(lab.solve(SaddleNet.LARGE.model(lab, SaddleNet.CATENARY), ""));
        sheet.note("%.3g s, %d iterations, greatest deflection %.5f m", time, fine.iterations(), fine.greatest());
        sheet.atMost(
                "solved; difference from the deflection of a coarser mesh",
                Math.abs(fine.greatest() / coarse.greatest() - 1),
                SAME_ROOF);
    }
}
