package org.tautline.bench;

import java.io.IOException;
import java.util.Map;

/** The figures of the workbench's own benchmark, which works a large model in the real window. */
final class EditorRow implements Row {
    @Override
    public String title() {
        return "opening, panning and editing 10,000 members in the workbench";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Map<String, String> environment = Map.of(
                "TAUTLINE_OPTS",
                "-Dtautline.application=org.tautline.workbench.benchmark",
                "TAUTLINE_WORKSPACE",
                lab.folder().resolve("workspace").toString());
        lab.run(environment, lab.tautline()).forEach(line -> sheet.note("%s", line));
    }
}
