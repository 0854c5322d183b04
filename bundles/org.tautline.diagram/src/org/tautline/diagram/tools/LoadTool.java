package org.tautline.diagram.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.diagram.dialogs.FeatureFields;
import org.tautline.diagram.dialogs.Form;
import org.tautline.diagram.edits.Attaching;
import org.tautline.diagram.figures.Layer;
import org.tautline.diagram.geometry.MemberLine;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.PointLoad;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.WeatherLoad;
import org.tautline.model.edit.Ids;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** Loads nodes or members. It asks for the size and the load case, and offers the last answers the next time. */
public final class LoadTool extends ApplyingTool {

    private Load pattern;
    private String lastCase = "";

    public LoadTool(ToolContext context, EClass type) {
        super(context);
        pattern = (Load) EcoreUtil.create(type);
    }

    private boolean isOnNodes() {
        return pattern.eClass().getEStructuralFeature("node") != null;
    }

    @Override
    String prompt() {
        return choose(isOnNodes() ? "node" : "member");
    }

    @Override
    boolean accepts(EObject item) {
        return isOnNodes()
                ? item instanceof Node
                : item instanceof Member member
                        && (pattern instanceof WeatherLoad
                                ? member.getSection() != null
                                : MemberType.of(member).carries(pattern.eClass()));
    }

    @Override
    void apply(List<EObject> items) {
        if (pattern instanceof PointLoad point) {
            point.setAt(!isClicked() || items.size() > 1 ? 0.5 : fractionUnderPointer((Member) items.get(0)));
        }
        Structure structure = context().structure();
        String where =
                items.size() == 1 ? Names.mention(items.get(0)) : items.size() + (isOnNodes() ? " nodes" : " members");
        Form form = new Form(context().canvas(), Names.label(pattern.eClass()), "On " + where + ". " + sense());
        Load load = EcoreUtil.copy(pattern);
        load.eClass().getEAllAttributes().stream()
                .filter(feature -> !suits(feature, items))
                .forEach(load::eUnset);
        FeatureFields fields = new FeatureFields(form, load, structure, feature -> suits(feature, items));
        form.require(fields::hasSize, "Give the load a size.");
        List<String> cases = structure.getLoadCases().stream().map(Names::id).toList();
        String offered = cases.contains(lastCase) ? lastCase : cases.isEmpty() ? "live" : cases.get(cases.size() - 1);
        Ids ids = new Ids(structure);
        Form.Field name = form.choice("Load case", cases, offered, true, "Choose one, or type the name of a new one.");
        form.require(() -> Names.isValidId(name.text()), "A name is made of letters, digits and _ . -");
        form.require(
                () -> cases.contains(name.text()) || ids.find(name.text()).isEmpty(), "Something else has that name.");
        Optional<StaticAnalysis> analysis = Attaching.firstStaticAnalysis(structure);
        Optional<Form.Field> staged = analysis.map(first ->
                form.check("Apply a new load case in analysis " + Names.id(first), () -> !cases.contains(name.text())));
        if (form.ask()) {
            fields.store();
            pattern = load;
            lastCase = name.text();
            context().diagram().layers().add(Layer.LOADS);
            context().diagram().hiddenCases().removeIf(each -> lastCase.equals(each.getId()));
            Attaching.load(
                    context().model(),
                    items,
                    load,
                    lastCase,
                    staged.map(Form.Field::isOn).orElse(false));
        }
    }

    private String sense() {
        return switch (pattern.eClass().getName()) {
            case "Temperature" -> "Warming is positive.";
            case "Wind" -> "Give a pressure. For a code's profile, choose it in Properties afterwards.";
            case "Ice" -> "It coats them all round.";
            case "LengthChange" -> "A negative change tightens.";
            default -> "The axes are global and Z is up, so downward is negative.";
        };
    }

    /** Whether all the members can take what an attribute describes. */
    private static boolean suits(EStructuralFeature feature, List<EObject> items) {
        if (feature == Literals.WIND__SPEED) {
            return false;
        }
        String needed = switch (feature.getName()) {
            case "from", "to", "endFactor" -> MemberType.PARTIAL_LINE_LOAD;
            case "span" -> MemberType.SPAN_LINE_LOAD;
            default -> "";
        };
        return needed.isEmpty()
                || items.stream()
                        .allMatch(item -> MemberType.of((Member) item).loads().contains(needed));
    }

    /** How far along a member the pointer is, to a hundredth. */
    private double fractionUnderPointer(Member member) {
        Viewport viewport = context().diagram().viewport();
        MemberLine curve = context().diagram().lines().of(member);
        Pixel pointer = pointer();
        int best = 50;
        double least = Double.POSITIVE_INFINITY;
        for (int hundredths = 1; hundredths < 100; hundredths++) {
            double distance =
                    viewport.pixel(curve.at(hundredths / 100.0)).minus(pointer).length();
            if (distance < least) {
                best = hundredths;
                least = distance;
            }
        }
        return best / 100.0;
    }
}
