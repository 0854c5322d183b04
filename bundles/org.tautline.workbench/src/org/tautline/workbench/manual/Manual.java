package org.tautline.workbench.manual;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.FileLocator;
import org.osgi.framework.FrameworkUtil;
import org.tautline.model.meta.Values;

/** The pages of the manual. A page is named by its path in the folder, and a place by that and {@code #heading}. */
final class Manual {

    static final String FIRST_PAGE = "tutorial-footbridge.md";

    /** The pages that lead the contents. The other tutorials follow the first, and the rest go by their titles. */
    private static final List<String> LEADING =
            List.of(FIRST_PAGE, "tutorial-", "workbench.md", "diagram.md", "running.md", "report.md");

    private final Path folder;
    private final Map<String, String> pages = new HashMap<>();

    Manual(Path folder) throws IOException {
        this.folder = folder.toAbsolutePath().normalize();
        try (Stream<Path> files = Files.walk(this.folder)) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".md")).toList()) {
                pages.put(name(file), Files.readString(file));
            }
        }
    }

    /** The one that the build has put into this bundle, unless the property {@code tautline.manual} names a folder. */
    static Manual installed() throws IOException {
        String named = System.getProperty("tautline.manual");
        if (named != null) {
            return new Manual(Path.of(named));
        }
        URL packed = FrameworkUtil.getBundle(Manual.class).getResource("docs/");
        if (packed == null) {
            throw new IOException("This build of Tautline has no manual.");
        }
        return new Manual(new File(FileLocator.toFileURL(packed).getPath()).toPath());
    }

    private String name(Path file) {
        return folder.relativize(file).toString().replace(File.separatorChar, '/');
    }

    static String pageOf(String place) {
        return place.replaceFirst("#.*", "");
    }

    boolean has(String place) {
        return pages.containsKey(pageOf(place));
    }

    List<Markdown.Block> blocks(String page) {
        return Markdown.read(pages.getOrDefault(page, ""));
    }

    String title(String page) {
        return Markdown.plain(
                pages.getOrDefault(page, "").lines().findFirst().orElse(page).replaceFirst("^#+ ", ""));
    }

    /** The pages that hold each of some words, in the order of the contents. */
    List<String> search(String words) {
        List<String> wanted = Values.words(words.toLowerCase(Locale.ROOT));
        return pages.keySet().stream()
                .filter(page ->
                        wanted.stream().allMatch(pages.getOrDefault(page, "").toLowerCase(Locale.ROOT)::contains))
                .sorted(Comparator.comparingInt(Manual::rank).thenComparing(this::title))
                .toList();
    }

    private static int rank(String page) {
        return (int)
                LEADING.stream().takeWhile(start -> !page.startsWith(start)).count();
    }

    /** The place that a link on a page leads to; empty if that is outside the manual. */
    Optional<String> follow(String page, String link) {
        String path = pageOf(link);
        if (path.contains(":")) {
            return Optional.empty();
        }
        return Optional.of((path.isEmpty() ? page : name(file(page, path))) + link.substring(path.length()))
                .filter(this::has);
    }

    /** The file that a page refers to. */
    Path file(String page, String path) {
        return folder.resolve(page).resolveSibling(path).normalize();
    }
}
