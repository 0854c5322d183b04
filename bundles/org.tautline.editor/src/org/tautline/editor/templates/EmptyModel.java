package org.tautline.editor.templates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tautline.model.Structure;

/** Nothing drawn yet, but with sections at hand so that the first member drawn is valid. */
final class EmptyModel implements Template {

    private static final Parameter SPACE = Parameter.choice("Geometry", "In space", "Plane (XZ)");

    @Override
    public String id() {
        return "empty-model";
    }

    @Override
    public String name() {
        return "Empty model";
    }

    @Override
    public String description() {
        return "A blank sheet, with a steel tube and a strand to draw with, an analysis and a check.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(SPACE);
    }

    @Override
    public String fileStem(ToDoubleFunction<Parameter> values) {
        return "model";
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        TemplateBuilder builder = new TemplateBuilder(name(), values.applyAsDouble(SPACE) == 1);
        builder.profile("tube", builder.steel(), "CHS 508x10");
        builder.profile("rope", null, "OSS 20.1");
        builder.analysis();
        // The wizard names it after its file.
        builder.structure().setName(null);
        return builder.structure();
    }
}
