package org.tautline.bench;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

/** The whole command on a small model, against an Equinox with no bundles that starts and stops. */
final class StartRow implements Row {
    private static final int ROUNDS = 10;

    @Override
    public String title() {
        return "solve of the guyed tower, start to exit";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        String model = lab.folder().resolve("guyed-tower.taut").toString();
        String framework = framework(lab).toString();
        double[] times = Lab.leastTimes(
                ROUNDS,
                () -> lab.run(Map.of(), lab.tautline(), "solve", model),
                () -> lab.run(
                        Map.of(),
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-Declipse.ignoreApp=true",
                        "-Dosgi.noShutdown=false",
                        "-Dosgi.framework.activeThreadType=daemon",
                        "-jar",
                        framework,
                        "-configuration",
                        "equinox"));
        sheet.ratio("Tautline / bare Equinox", times[0], times[1], "s", 3);
    }

    private static Path framework(Lab lab) throws IOException {
        try (DirectoryStream<Path> jars =
                Files.newDirectoryStream(lab.product().resolve("plugins"), "org.eclipse.osgi_*.jar")) {
            return jars.iterator().next();
        }
    }
}
