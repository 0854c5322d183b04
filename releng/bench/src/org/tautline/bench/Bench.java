package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * The application behind {@code tautline bench}. Its arguments are the word {@code bench}, the product's folder, a
 * folder to work in, and the names of the rows to measure.
 */
public final class Bench implements IApplication {
    private static final int MISSED = 1;
    private static final int BAD_USAGE = 2;

    private static Map<String, Row> rows() {
        Map<String, Row> rows = new LinkedHashMap<>();
        rows.put("start", new StartRow());
        rows.put("solve", new SolveRow());
        rows.put("factor", new FactorRow());
        rows.put("scaling", new ScalingRow());
        rows.put("catenary", new CatenaryRow());
        rows.put("beam", new BeamRow());
        rows.put("bridge", new BridgeRow(20, 3, 1));
        rows.put("cases", new BridgeRow(200, 1, 0.4));
        rows.put("growth", new GrowthRow());
        rows.put("sweep", new SweepRow());
        rows.put("shape", new ShapeRow());
        rows.put("loads", new LoadsRow());
        rows.put("form", new FormRow());
        rows.put("modes", new ModesRow());
        rows.put("motion", new MotionRow());
        rows.put("exports", new ExportRow());
        rows.put("editor", new EditorRow());
        rows.put("million", new MillionRow());
        return rows;
    }

    @Override
    @NonNullByDefault({})
    public Object start(IApplicationContext context) {
        String[] arguments = (String[]) context.getArguments().get(IApplicationContext.APPLICATION_ARGS);
        // Without this, Equinox adds a message of its own to any status but 0.
        System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
        Lab lab = new Lab(Path.of(arguments[1]), Path.of(arguments[2]));
        return run(lab, List.of(arguments).subList(3, arguments.length));
    }

    private static int run(Lab lab, List<String> chosen) {
        Map<String, Row> rows = rows();
        for (String name : chosen) {
            if (!rows.containsKey(name)) {
                System.err.println(
                        "tautline: bench has no row '" + name + "'. There are: " + String.join(" ", rows.keySet()));
                return BAD_USAGE;
            }
        }
        Sheet sheet = new Sheet(System.out);
        rows.forEach((name, row) -> {
            if (chosen.isEmpty() || chosen.contains(name)) {
                sheet.heading(name, row.title());
                try {
                    row.measure(lab, sheet);
                } catch (IOException failure) {
                    sheet.check("could not be measured: " + failure.getMessage(), false);
                }
            }
        });
        return sheet.finish() ? 0 : MISSED;
    }

    @Override
    public void stop() {
        // The script removes the folder that the rows work in.
    }
}
