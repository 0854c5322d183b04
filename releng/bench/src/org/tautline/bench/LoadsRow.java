package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;

/** Combinations on the example mast, and a moving load on the large bridge, each against one solve of the same model. */
final class LoadsRow implements Row {
    private static final int MAST_ROUNDS = 5;
    private static final int BRIDGE_ROUNDS = 2;
    private static final int FAN = 30;

    @Override
    public String title() {
        return "36 combinations on a mast, and a moving load on a bridge with 240 stays, start to exit";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        double[] mast =
                against(lab, MAST_ROUNDS, lab.folder().resolve("examples/tower-in-storms.taut"), "storms", "still");
        sheet.ratio("12 directions by 3 combinations / one solve", mast[0], mast[1], "s", 3);
        double[] bridge = against(lab, BRIDGE_ROUNDS, bridge(lab), "traffic", "dead");
        sheet.ratio("moving load / dead load", bridge[0], bridge[1], "s", 5);
    }

    private static double[] against(Lab lab, int rounds, Path model, String analysis, String start) throws IOException {
        return Lab.leastTimes(
                rounds,
                () -> lab.solve(model, "", "--analysis", analysis),
                () -> lab.solve(model, "", "--analysis", start));
    }

    /** A truck of three axles and a lane load run along a stringer, from end to end. */
    private static Path bridge(Lab lab) throws IOException {
        GrillageBridge bridge = new GrillageBridge(FAN, 0);
        String lane = bridge.beams.keySet().stream()
                .filter(id -> id.matches("l\\d+_1"))
                .collect(Collectors.joining(" "));
        Path file = lab.folder().resolve("traffic.taut");
        try (Text text = new Text(file)) {
            text.openModel("name='Stayed bridge under traffic'");
            bridge.structure(text);
            text.line("<analysis xsi:type='taut:StaticAnalysis' id='dead'/>");
            text.line("<analysis xsi:type='taut:MovingLoad' id='traffic' startFrom='dead' laneLoad='9.3' lane='" + lane
                    + "'>");
            text.line("<axle weight='35'/><axle offset='4.3' weight='145'/><axle offset='8.6' weight='145'/>");
            text.line("</analysis></taut:Structure>");
        }
        return file;
    }
}
