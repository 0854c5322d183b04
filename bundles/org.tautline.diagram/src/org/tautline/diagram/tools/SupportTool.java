package org.tautline.diagram.tools;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.tautline.diagram.dialogs.FeatureFields;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.edits.Attaching;
import org.tautline.model.Freedom;
import org.tautline.model.Node;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;

/** Holds nodes. */
public final class SupportTool extends ApplyingTool {

    private final List<Freedom> fixed;
    private final List<Freedom> oneWay;

    /** A tool that fixes some freedoms or, given none, asks for springs. */
    public SupportTool(ToolContext context, List<Freedom> fixed) {
        this(context, fixed, List.of());
    }

    /** A tool that fixes some freedoms, and only pushes in others. */
    public SupportTool(ToolContext context, List<Freedom> fixed, List<Freedom> oneWay) {
        super(context);
        this.fixed = fixed;
        this.oneWay = oneWay;
    }

    @Override
    String prompt() {
        return choose("node");
    }

    @Override
    boolean accepts(EObject item) {
        return item instanceof Node;
    }

    @Override
    void apply(List<EObject> nodes) {
        Support pattern = TautlineFactory.eINSTANCE.createSupport();
        pattern.getFixed().addAll(fixed);
        pattern.getOneWay().addAll(oneWay);
        if (fixed.isEmpty()) {
            Form form = new Form(
                    context().canvas(),
                    "Spring Support",
                    "The stiffness along and about the global axes. Zero leaves a freedom as it is.");
            FeatureFields fields = new FeatureFields(form, pattern, context().structure(), feature -> true);
            form.require(fields::hasSize, "Give at least one stiffness.");
            if (!form.ask()) {
                return;
            }
            fields.store();
        }
        Attaching.support(context().model(), nodes, pattern);
    }
}
