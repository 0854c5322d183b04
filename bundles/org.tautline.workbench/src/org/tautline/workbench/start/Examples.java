package org.tautline.workbench.start;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IPath;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWiring;
import org.tautline.editor.templates.Parameter;
import org.tautline.editor.templates.Template;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;

/** The examples that come with the product, offered as one template whose only parameter picks among them. */
final class Examples implements Template {

    private final List<Structure> models = new ArrayList<>();
    private final List<String> stems = new ArrayList<>();
    private final Parameter choice;

    /** Reads the examples; the wizard starts at the given one. */
    Examples(int first) {
        for (URL file : files()) {
            try (InputStream in = file.openStream()) {
                String name =
                        IPath.forPosix(file.getPath()).removeFileExtension().lastSegment();
                models.add(TautFile.read(in.readAllBytes(), name));
                stems.add(name);
            } catch (IOException e) {
                ILog.get().error("Cannot read the example " + file, e);
            }
        }
        choice = new Parameter("Example", Parameter.Kind.CHOICE, "", first, 0, models.size() - 1, titles());
    }

    /** The build copies the examples onto this bundle's class path. */
    private static List<URL> files() {
        Bundle bundle = FrameworkUtil.getBundle(Examples.class);
        return bundle
                .adapt(BundleWiring.class)
                .listResources("examples", "*.taut", BundleWiring.LISTRESOURCES_LOCAL)
                .stream()
                .sorted()
                .map(bundle::getResource)
                .toList();
    }

    List<String> titles() {
        return IntStream.range(0, models.size())
                .mapToObj(i -> Objects.requireNonNullElse(models.get(i).getName(), stems.get(i)))
                .toList();
    }

    @Override
    public String id() {
        return "example";
    }

    @Override
    public String fileStem(ToDoubleFunction<Parameter> values) {
        return stems.get((int) values.applyAsDouble(choice));
    }

    @Override
    public String name() {
        return "Example";
    }

    @Override
    public String description() {
        return "Your own copy of one of the examples, to run and to change.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(choice);
    }

    @Override
    public boolean hasOwnUnits() {
        return true;
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        return TautFile.snapshot(models.get((int) values.applyAsDouble(choice)));
    }
}
