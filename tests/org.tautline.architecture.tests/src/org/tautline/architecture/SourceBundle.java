package org.tautline.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Properties;
import java.util.jar.Manifest;
import java.util.stream.Stream;

/** A folder under bundles/, by its name after {@code org.tautline.}. */
record SourceBundle(String name) {
    static final Path ROOT = Path.of(System.getProperty("tautline.root"));
    private static final String PREFIX = "org.tautline.";

    static SourceBundle named(String name) {
        return new SourceBundle(name);
    }

    static List<SourceBundle> all() throws IOException {
        try (Stream<Path> folders = Files.list(ROOT.resolve("bundles"))) {
            return folders.filter(folder -> Files.exists(folder.resolve("META-INF/MANIFEST.MF")))
                    .sorted()
                    .map(folder -> named(folder.getFileName().toString().substring(PREFIX.length())))
                    .toList();
        }
    }

    String symbolicName() {
        return PREFIX + name;
    }

    /** The bundles and packages that the manifest asks for. */
    List<String> requirements() throws IOException {
        return names("Require-Bundle", "Import-Package", "Fragment-Host", "DynamicImport-Package");
    }

    boolean uses(SourceBundle other) throws IOException {
        return names("Require-Bundle", "Fragment-Host").contains(other.symbolicName())
                || !Collections.disjoint(names("Import-Package"), other.names("Export-Package"));
    }

    /** The imports of the sources in a folder under src/ that do not match a pattern, each with its file. */
    List<String> importsOutside(String sources, String allowed) throws IOException {
        List<String> found = new ArrayList<>();
        try (Stream<Path> files = Files.walk(folder().resolve("src").resolve(sources))) {
            for (Path file :
                    files.filter(path -> path.toString().endsWith(".java")).toList()) {
                for (String line : Files.readAllLines(file)) {
                    if (line.startsWith("import ")
                            && !line.replaceFirst("import (static )?", "").matches(allowed)) {
                        found.add(file.getFileName() + ": " + line);
                    }
                }
            }
        }
        return found;
    }

    /** What lies in the bundle's folder, is there when it runs from an IDE, and would be missing from its jar. */
    List<String> unpackedFiles() throws IOException {
        Properties build = new Properties();
        try (InputStream in = Files.newInputStream(folder().resolve("build.properties"))) {
            build.load(in);
        }
        List<String> packed = List.of(build.getProperty("bin.includes").strip().split("/?\\s*,\\s*|/$"));
        try (Stream<Path> files = Files.list(folder())) {
            return files.map(file -> file.getFileName().toString())
                    .filter(file -> !file.matches("\\..*|src|src-gen|target|bin|pom\\..*|build\\.properties"))
                    .filter(file -> !packed.contains(file))
                    .toList();
        }
    }

    private List<String> names(String... headers) throws IOException {
        List<String> names = new ArrayList<>();
        try (InputStream in = Files.newInputStream(folder().resolve("META-INF/MANIFEST.MF"))) {
            Manifest manifest = new Manifest(in);
            for (String header : headers) {
                String value = manifest.getMainAttributes().getValue(header);
                if (value != null) {
                    for (String clause : value.replaceAll("\"[^\"]*\"", "").split(",")) {
                        names.add(clause.split(";")[0].strip());
                    }
                }
            }
        }
        return names;
    }

    private Path folder() {
        return ROOT.resolve("bundles").resolve(symbolicName());
    }

    @Override
    public String toString() {
        return name;
    }
}
