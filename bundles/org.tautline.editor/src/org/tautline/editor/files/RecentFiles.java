package org.tautline.editor.files;

import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;

/** The models that were opened last. */
public final class RecentFiles {

    private static final String KEY = "recentFiles";
    private static final int KEPT = 8;

    private RecentFiles() {}

    /** Those that still exist, the latest first. */
    public static List<Path> list() {
        return Stream.of(preferences().get(KEY, "").split(" "))
                .filter(uri -> uri.startsWith("file:"))
                .map(uri -> Path.of(URI.create(uri)))
                .filter(Files::isRegularFile)
                .toList();
    }

    /** Puts a file first. */
    public static void add(Path file) {
        String uris = Stream.concat(Stream.of(file), list().stream())
                .distinct()
                .limit(KEPT)
                .map(path -> path.toUri().toString())
                .collect(Collectors.joining(" "));
        preferences().put(KEY, uris);
    }

    /** Where a file dialog or a new model starts: beside the latest file, or else in a folder in the user's home. */
    public static Path folder() {
        return list().stream()
                .map(Path::getParent)
                .filter(Files::isWritable)
                .findFirst()
                .orElseGet(() -> Path.of(System.getProperty("user.home"), "Tautline"));
    }

    private static IEclipsePreferences preferences() {
        return InstanceScope.INSTANCE.getNode("org.tautline.editor");
    }
}
