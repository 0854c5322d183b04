package org.tautline.sweep.run;

import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** Finds Spark, or fetches it once, and says how to submit a program to it. */
final class SparkHome {
    /** The same as in the POM of the jar that is submitted; a test holds them equal. */
    static final String SPARK_VERSION = "4.0.5";

    static final String PARQUET_VERSION = "1.15.2";
    static final String SCALA_VERSION = "2.13";

    private static final String MODULE = """
            <ivy-module version="2.0">
              <info organisation="org.tautline" module="spark"/>
              <dependencies defaultconf="default->master,runtime">
                <dependency org="org.apache.spark" name="spark-core_%s" rev="%s"/>
                <dependency org="org.apache.parquet" name="parquet-hadoop" rev="%s"/>
              </dependencies>
            </ivy-module>
            """.formatted(SCALA_VERSION, SPARK_VERSION, PARQUET_VERSION);

    /** The parts of Java that Spark reaches into. Its own start script opens them too. */
    private static final List<String> OPENED = List.of(
            "java.lang",
            "java.lang.invoke",
            "java.lang.reflect",
            "java.io",
            "java.net",
            "java.nio",
            "java.util",
            "java.util.concurrent",
            "java.util.concurrent.atomic",
            "jdk.internal.ref",
            "sun.nio.ch",
            "sun.nio.cs",
            "sun.security.action");

    private static final String JAVA =
            Path.of(System.getProperty("java.home"), "bin", "java").toString();

    private SparkHome() {}

    /**
     * The start of a {@code spark-submit} command: that of {@code SPARK_HOME}, or else of the fetched Spark.
     *
     * @param scratch a folder that lasts as long as the command
     * @param say is told of a fetch before it begins
     */
    static ProcessBuilder submit(Path scratch, Consumer<String> say) throws IOException, InterruptedException {
        String named = System.getenv().getOrDefault("SPARK_HOME", "");
        if (!named.isEmpty()) {
            Path script = Path.of(named, "bin", File.separatorChar == '\\' ? "spark-submit.cmd" : "spark-submit");
            if (!Files.isExecutable(script)) {
                throw new IOException("SPARK_HOME is set, but " + script
                        + " cannot be run. Correct it, or unset it to have Spark fetched.");
            }
            return new ProcessBuilder(script.toString());
        }
        Path home = fetched(say);
        List<String> command = new ArrayList<>(List.of(JAVA));
        OPENED.forEach(part -> command.add("--add-opens=java.base/" + part + "=ALL-UNNAMED"));
        command.addAll(
                List.of("-cp", home.resolve("jars") + File.separator + "*", "org.apache.spark.deploy.SparkSubmit"));
        ProcessBuilder builder = new ProcessBuilder(command);
        builder.environment().put("SPARK_HOME", linked(home, scratch).toString());
        builder.environment().put("SPARK_SCALA_VERSION", SCALA_VERSION);
        return builder;
    }

    /** Local executors leave their files in Spark's home, so they get one that goes with the scratch folder. */
    private static Path linked(Path home, Path scratch) {
        try {
            Files.createSymbolicLink(scratch.resolve("jars"), home.resolve("jars"));
            return scratch;
        } catch (IOException | UnsupportedOperationException noLinks) {
            return home;
        }
    }

    private static Path fetched(Consumer<String> say) throws IOException, InterruptedException {
        String named = System.getenv().getOrDefault("XDG_CACHE_HOME", "");
        Path cache = (named.isEmpty() ? Path.of(System.getProperty("user.home"), ".cache") : Path.of(named))
                .resolve("tautline")
                .toAbsolutePath();
        Path home = cache.resolve("spark-" + SPARK_VERSION);
        if (Files.isDirectory(home)) {
            return home;
        }
        say.accept("Fetching Spark " + SPARK_VERSION + " from Maven Central into " + home + ". This happens once.");
        Path draft = Files.createTempDirectory(Files.createDirectories(cache), "fetching");
        try {
            Files.writeString(draft.resolve("ivy.xml"), MODULE);
            List<String> command = new ArrayList<>(List.of(
                    JAVA,
                    "-jar",
                    bundles("org\\.apache\\.ivy").get(0).toString(),
                    "-warn",
                    "-ivy",
                    "ivy.xml",
                    "-cache",
                    draft.resolve("cache").toString(),
                    "-types",
                    "jar",
                    "bundle",
                    "-retrieve",
                    "home/jars/[artifact]-[revision](-[classifier]).[ext]"));
            String settings = System.getenv().getOrDefault("TAUTLINE_IVY_SETTINGS", "");
            if (!settings.isEmpty()) {
                command.addAll(
                        List.of("-settings", Path.of(settings).toAbsolutePath().toString()));
            }
            Path log = cache.resolve("fetch.log");
            Process ivy = new ProcessBuilder(command)
                    .directory(draft.toFile())
                    .redirectErrorStream(true)
                    .redirectOutput(log.toFile())
                    .start();
            if (ivy.waitFor() != 0) {
                throw new IOException("Spark could not be fetched; " + log
                        + " says why. To use a Spark of your own, name it in SPARK_HOME.");
            }
            // Another run may have fetched it meanwhile.
            if (!draft.resolve("home").toFile().renameTo(home.toFile()) && !Files.isDirectory(home)) {
                throw new IOException("Cannot write " + home + ".");
            }
            return home;
        } finally {
            delete(draft);
        }
    }

    /** The product's folder, as its start script has given it. */
    static Path product() throws IOException {
        String home = System.getProperty("tautline.home");
        if (home == null) {
            throw new IOException("Spark can only be used through the product's start script.");
        }
        return Path.of(home);
    }

    /** The product's jars whose bundles' names match a pattern; at least one. */
    static List<Path> bundles(String names) throws IOException {
        try (Stream<Path> files = Files.list(product().resolve("plugins"))) {
            List<Path> jars = files.filter(
                            file -> String.valueOf(file.getFileName()).matches("(" + names + ")_.*\\.jar"))
                    .sorted()
                    .toList();
            if (jars.isEmpty()) {
                throw new IOException("The installation in " + product() + " lacks a jar that Spark needs.");
            }
            return jars;
        }
    }

    /** Links are removed, and not followed. */
    static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            files.sorted(Comparator.reverseOrder())
                    .forEach(file -> file.toFile().delete());
        } catch (UncheckedIOException vanished) {
            // An executor that is still ending has removed a file of its own. The rest is left to the system.
            folder.toFile().deleteOnExit();
        }
    }
}
