package org.tautline.codegen;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.codegen.ecore.generator.Generator;
import org.eclipse.emf.codegen.ecore.genmodel.GenModel;
import org.eclipse.emf.codegen.ecore.genmodel.GenModelPackage;
import org.eclipse.emf.codegen.ecore.genmodel.GenPackage;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenBaseGeneratorAdapter;
import org.eclipse.emf.codegen.ecore.genmodel.generator.GenModelGeneratorAdapterFactory;
import org.eclipse.emf.common.util.BasicMonitor;
import org.eclipse.emf.common.util.Diagnostic;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.plugin.EcorePlugin;
import org.eclipse.emf.ecore.resource.ResourceSet;
import org.eclipse.emf.ecore.resource.impl.ResourceSetImpl;
import org.eclipse.emf.ecore.util.Diagnostician;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.xmi.impl.EcoreResourceFactoryImpl;

/**
 * {@code GenerateModel GENMODEL OUTPUT [BUNDLE=FOLDER_OR_JAR]...} writes the model code of a generator model into the
 * source folder OUTPUT.
 *
 * <p>The generator model need only name its packages: classes and features are filled in from the Ecore file. Each
 * further argument says where {@code platform:/plugin/BUNDLE/} lies, for a metamodel that extends another.
 */
public final class GenerateModel {
    private static final String PROJECT = "generated";

    private GenerateModel() {}

    public static void main(String[] arguments) throws IOException {
        if (arguments.length < 2) {
            throw new IllegalArgumentException("Usage: GenerateModel GENMODEL OUTPUT [BUNDLE=FOLDER_OR_JAR]...");
        }
        ResourceSet resources = resources(List.of(arguments).subList(2, arguments.length));
        GenModel model = load(resources, Path.of(arguments[0]));
        Path scratch = Files.createTempDirectory("tautline-codegen");
        try {
            generate(model, scratch);
            copyChanged(scratch.resolve("src"), Path.of(arguments[1]));
        } finally {
            for (Path path : deepestFirst(scratch)) {
                Files.delete(path);
            }
        }
    }

    private static ResourceSet resources(List<String> bundles) {
        ResourceSet resources = new ResourceSetImpl();
        resources.getPackageRegistry().put(GenModelPackage.eNS_URI, GenModelPackage.eINSTANCE);
        resources.getResourceFactoryRegistry().getExtensionToFactoryMap().put("*", new EcoreResourceFactoryImpl());
        for (String bundle : bundles) {
            String[] nameAndPlace = bundle.split("=", 2);
            Path place = Path.of(nameAndPlace[1]);
            URI root = Files.isDirectory(place)
                    ? uri(place).appendSegment("")
                    : URI.createURI("archive:" + uri(place) + "!/");
            resources.getURIConverter().getURIMap().put(URI.createPlatformPluginURI(nameAndPlace[0] + "/", true), root);
        }
        return resources;
    }

    private static GenModel load(ResourceSet resources, Path file) {
        GenModel model =
                (GenModel) resources.getResource(uri(file), true).getContents().get(0);
        EcoreUtil.resolveAll(resources);
        for (GenPackage used : model.getUsedGenPackages()) {
            if (used.eIsProxy()) {
                throw new IllegalArgumentException(
                        "Cannot find " + EcoreUtil.getURI(used) + ": name its bundle as BUNDLE=FOLDER_OR_JAR");
            }
            used.getGenModel().reconcile();
        }
        model.reconcile();
        for (GenPackage generated : model.getGenPackages()) {
            require(Diagnostician.INSTANCE.validate(generated.getEcorePackage()));
        }
        return model;
    }

    private static void generate(GenModel model, Path scratch) {
        EcorePlugin.getPlatformResourceMap().put(PROJECT, uri(scratch).appendSegment(""));
        model.setModelDirectory("/" + PROJECT + "/src");
        // Tooltips and the format reference read the documentation at run time.
        model.setSuppressGenModelAnnotations(false);
        // A subclass in another bundle must survive a new feature in its superclass.
        model.setBinaryCompatibleReflectiveMethods(true);
        model.setCanGenerate(true);
        Generator generator = new Generator();
        generator
                .getAdapterFactoryDescriptorRegistry()
                .addDescriptor(GenModelPackage.eNS_URI, GenModelGeneratorAdapterFactory.DESCRIPTOR);
        generator.setInput(model);
        require(generator.generate(model, GenBaseGeneratorAdapter.MODEL_PROJECT_TYPE, new BasicMonitor()));
    }

    /** Makes the output equal to what was generated, and leaves unchanged files alone so that nothing recompiles. */
    private static void copyChanged(Path generated, Path output) throws IOException {
        Files.createDirectories(output);
        for (Path old : deepestFirst(output)) {
            if (old.toString().endsWith(".java") && !Files.exists(generated.resolve(output.relativize(old)))) {
                Files.delete(old);
            }
        }
        for (Path source : deepestFirst(generated)) {
            Path target = output.resolve(generated.relativize(source));
            if (Files.isRegularFile(source) && (!Files.exists(target) || Files.mismatch(source, target) >= 0)) {
                Files.createDirectories(target.getParent());
                Files.write(target, Files.readAllBytes(source));
            }
        }
    }

    private static List<Path> deepestFirst(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }

    private static void require(Diagnostic diagnostic) {
        if (diagnostic.getSeverity() >= Diagnostic.ERROR) {
            throw new IllegalStateException(describe(diagnostic), diagnostic.getException());
        }
    }

    private static String describe(Diagnostic diagnostic) {
        StringBuilder text = new StringBuilder(diagnostic.getMessage());
        for (Diagnostic child : diagnostic.getChildren()) {
            if (child.getSeverity() >= Diagnostic.ERROR) {
                text.append('\n').append(describe(child));
            }
        }
        return text.toString();
    }

    private static URI uri(Path path) {
        return URI.createFileURI(path.toAbsolutePath().normalize().toString());
    }
}
