package org.tautline.architecture;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Holds the arrows of docs/architecture.md. The compiler lets a bundle use only what its manifest names, so the
 * manifests tell the whole truth between bundles.
 */
class ArchitectureTest {
    private static final Map<String, Set<String>> MAY_USE = Map.ofEntries(
            entry("mechanics", Set.of()),
            entry("testkit", Set.of("mechanics")),
            entry("model", Set.of()),
            entry("model.edit", Set.of("model")),
            entry("solver", Set.of("model", "mechanics")),
            entry("elements", Set.of("solver", "model", "mechanics")),
            entry("analyses", Set.of("solver", "model", "mechanics")),
            entry("presentation", Set.of("solver", "model", "mechanics")),
            entry("exchange", Set.of("presentation", "solver", "model", "mechanics")),
            entry("sweep", Set.of("exchange", "presentation", "solver", "model", "mechanics")),
            entry("cli", Set.of("sweep", "elements", "exchange", "presentation", "solver", "model", "mechanics")),
            entry("editor", Set.of("model.edit", "model")),
            entry("diagram", Set.of("editor", "presentation", "model.edit", "model", "mechanics")),
            entry(
                    "solver.ui",
                    Set.of(
                            "diagram",
                            "editor",
                            "sweep",
                            "exchange",
                            "presentation",
                            "solver",
                            "model.edit",
                            "model",
                            "mechanics")),
            entry("workbench", Set.of("solver.ui", "diagram", "editor", "exchange", "solver", "model.edit", "model")),
            entry("exchange.ui", Set.of("editor", "exchange", "solver", "model")),
            entry("launcher", Set.of()),
            entry("gef.compatibility", Set.of()));

    private static final List<String> CORE = List.of("mechanics", "model", "solver", "elements", "analyses");
    private static final Set<String> WITH_A_SCREEN =
            Set.of("editor", "diagram", "exchange.ui", "solver.ui", "workbench", "gef.compatibility");
    private static final String SCREEN = "org\\.eclipse\\.(swt|jface|ui|e4|gef|draw2d|debug|core\\.resources)\\b.*";

    static List<SourceBundle> bundles() throws IOException {
        return SourceBundle.all();
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bundleUsesOnlyThoseBelowIt(SourceBundle bundle) throws IOException {
        assertTrue(MAY_USE.containsKey(bundle.name()), "A new bundle needs its place here and in docs/architecture.md");
        Set<String> used = new TreeSet<>();
        for (SourceBundle other : bundles()) {
            if (bundle.uses(other)) {
                used.add(other.name());
            }
        }
        used.removeAll(MAY_USE.get(bundle.name()));
        assertEquals(Set.of(), used);
    }

    @Test
    void onlyTheWorkbenchBundlesTouchTheScreen() throws IOException {
        for (SourceBundle bundle : bundles()) {
            boolean touches = bundle.requirements().stream().anyMatch(name -> name.matches(SCREEN));
            assertEquals(WITH_A_SCREEN.contains(bundle.name()), touches, bundle.name());
        }
    }

    @Test
    void mechanicsIsPlainJavaOnEjml() throws IOException {
        String allowed = "(java|org\\.ejml|org\\.tautline\\.mechanics|org\\.eclipse\\.jdt\\.annotation)\\..*";
        assertEquals(List.of(), SourceBundle.named("mechanics").importsOutside("", allowed));
    }

    @Test
    void onlyTheAdapterOfTheCoreKnowsEquinox() throws IOException {
        String allowed = "(java|javax\\.xml|org\\.xml\\.sax|org\\.ejml|com\\.fasterxml\\.jackson|org\\.tautline"
                + "|org\\.eclipse\\.(emf|jdt\\.annotation))\\..*";
        Set<String> files = new TreeSet<>();
        for (String name : CORE) {
            SourceBundle.named(name).importsOutside("", allowed).forEach(found -> files.add(found.split(":")[0]));
        }
        assertEquals(Set.of("EquinoxAdapter.java"), files);
    }

    @Test
    void theCoreJarHasTheSourcesAndThePlugInsOfEveryCoreBundle() throws IOException {
        String services = "META-INF/services/org.tautline.model.registry.PlugIn";
        Set<String> declared = new TreeSet<>();
        for (String name : CORE) {
            String bundle = "bundles/" + SourceBundle.named(name).symbolicName() + "/";
            assertTrue(read("releng/core-jar/pom.xml").contains(bundle + "src<"), bundle);
            if (Files.exists(SourceBundle.ROOT.resolve(bundle + services))) {
                declared.addAll(read(bundle + services).lines().toList());
            }
        }
        declared.remove("org.tautline.model.registry.EquinoxAdapter");
        assertEquals(
                declared,
                Set.copyOf(read("releng/core-jar/src/main/resources/" + services)
                        .lines()
                        .toList()));
    }

    @Test
    void theCoreJarNamesTheLibrariesThatTheProductIsTestedWith() throws IOException {
        List<String> libraries = Pattern.compile("<dependency>(<groupId>.*?</version>)")
                .matcher(read("releng/core-jar/pom.xml").replaceAll("\\s", ""))
                .results()
                .map(found -> found.group(1))
                .filter(library -> !library.contains("jdt.annotation"))
                .toList();
        assertFalse(libraries.isEmpty());
        for (String library : libraries) {
            assertTrue(read("releng/target-platform/tautline.target").contains(library), library);
        }
    }

    @Test
    void eachPartOfTheEquilibriumSolverKnowsOnlyThoseBelowIt() throws IOException {
        List<String> parts = List.of("assembly", "iteration", "path", "diagnosis", "erection", "shape", "staging");
        for (int part = 0; part < parts.size() - 1; part++) {
            String above = String.join("|", parts.subList(part + 1, parts.size()));
            String allowed = "(?!org\\.tautline\\.mechanics\\.(" + above + ")\\.).*";
            assertEquals(
                    List.of(),
                    SourceBundle.named("mechanics")
                            .importsOutside("org/tautline/mechanics/" + parts.get(part), allowed));
        }
    }

    @Test
    void theSolverNeverAsksWhichTypeAnElementIs() throws IOException {
        String allowed = "(?!org\\.tautline\\.mechanics\\.(cable|beam)\\.).*";
        for (String part : List.of(
                "assembly",
                "iteration",
                "path",
                "diagnosis",
                "erection",
                "sensitivity",
                "equilibrium",
                "staging",
                "shape",
                "structure",
                "eigen",
                "dynamics",
                "linear")) {
            assertEquals(
                    List.of(),
                    SourceBundle.named("mechanics").importsOutside("org/tautline/mechanics/" + part, allowed));
        }
        assertEquals(List.of(), SourceBundle.named("solver").importsOutside("", allowed));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bundleIsShipped(SourceBundle bundle) throws IOException {
        String shipped = read("features/org.tautline.feature/feature.xml")
                + read("features/org.tautline.runtime.feature/feature.xml")
                + read("releng/repository/category.xml");
        assertTrue(shipped.contains("id=\"" + bundle.symbolicName() + "\""));
    }

    @ParameterizedTest
    @MethodSource("bundles")
    void bundlePacksEveryFileBesideItsSources(SourceBundle bundle) throws IOException {
        assertEquals(List.of(), bundle.unpackedFiles(), "missing from bin.includes in build.properties");
    }

    @Test
    void theInstallableFeatureLeavesAnEclipseItsOwnGef() throws IOException {
        assertFalse(read("features/org.tautline.feature/feature.xml").contains("gef"));
    }

    private static String read(String file) throws IOException {
        return Files.readString(SourceBundle.ROOT.resolve(file));
    }
}
