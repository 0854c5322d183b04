package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.NodeGrid;
import org.tautline.model.meta.Range;
import org.tautline.model.meta.Spelling;
import org.tautline.model.validation.Problem;
import org.tautline.model.validation.StiffBeams;

/** Finds the quick fixes of a problem, by the id of its rule. */
public final class QuickFixes {
    private static final Map<String, Function<Problem, List<QuickFix>>> BY_RULE = Map.ofEntries(
            Map.entry("id", QuickFixes::id),
            Map.entry("reference", QuickFixes::reference),
            Map.entry("number", QuickFixes::number),
            Map.entry("plane", QuickFixes::plane),
            Map.entry("given", QuickFixes::given),
            Map.entry("section", QuickFixes::section),
            Map.entry("outline", QuickFixes::outline),
            Map.entry("supported", QuickFixes::supported),
            Map.entry("coincident", QuickFixes::coincident),
            Map.entry("anchored", OmissionFixes::anchored),
            Map.entry("joined", OmissionFixes::joined),
            Map.entry("applied", OmissionFixes::applied),
            Map.entry("accepted", QuickFixes::accept),
            Map.entry("stiff", QuickFixes::stiff),
            Map.entry("upright", QuickFixes::swapNodes),
            Map.entry("joint", QuickFixes::joint),
            Map.entry("holds", QuickFixes::holds),
            Map.entry("connected", QuickFixes::delete),
            Map.entry("geometry", QuickFixes::delete),
            Map.entry("carried", QuickFixes::delete));

    private QuickFixes() {}

    /** The fixes, the likeliest first. The problem must be about the edited model, not about a copy of it. */
    public static List<QuickFix> of(Problem problem) {
        Function<Problem, List<QuickFix>> finder = BY_RULE.get(problem.rule());
        return finder == null || !(EcoreUtil.getRootContainer(problem.object()) instanceof Structure)
                ? List.of()
                : finder.apply(problem);
    }

    private static List<QuickFix> id(Problem problem) {
        EObject item = problem.object();
        Ids ids = new Ids(Models.structureOf(item));
        String id = Names.id(item).isEmpty() ? ids.fresh(item.eClass()) : ids.fresh(Names.id(item));
        return List.of(set("Give it the id " + id, item, Literals.IDENTIFIED__ID, id));
    }

    private static List<QuickFix> accept(Problem problem) {
        return List.of(set("Accept that it is left out", problem.object(), Literals.LEFT_OUT__ACCEPTED, true));
    }

    private static List<QuickFix> reference(Problem problem) {
        if (!(problem.feature() instanceof EReference reference)) {
            return List.of();
        }
        EObject holder = problem.object();
        List<EObject> targets = Features.targets(holder, reference);
        Map<String, EObject> known = new LinkedHashMap<>();
        Models.tree(Models.structureOf(holder)).stream()
                .filter(reference.getEReferenceType()::isInstance)
                .forEach(item -> known.putIfAbsent(Names.id(item), item));
        known.remove("");
        List<QuickFix> fixes = new ArrayList<>();
        for (EObject missing :
                targets.stream().filter(EObject::eIsProxy).limit(3).toList()) {
            Spelling.nearest(Names.id(missing), known.keySet())
                    .ifPresent(id -> fixes.add(retarget(
                            "Replace " + Names.id(missing) + " by " + id,
                            holder,
                            reference,
                            target -> List.of(target == missing ? known.getOrDefault(id, target) : target))));
        }
        List<EObject> sound =
                targets.stream().filter(target -> !target.eIsProxy()).distinct().toList();
        boolean optional = !Features.isEssential(reference) && !(holder instanceof Member);
        if (reference.isMany() && !sound.isEmpty() && reference != Literals.MEMBER__NODES) {
            fixes.add(set("Remove what is missing or repeated from " + reference.getName(), holder, reference, sound));
        } else if (optional) {
            fixes.add(set("Clear " + reference.getName(), holder, reference, null));
        } else {
            fixes.addAll(delete(problem));
        }
        return fixes;
    }

    private static List<QuickFix> number(Problem problem) {
        EStructuralFeature feature = problem.feature();
        if (feature == null || !(problem.object().eGet(feature) instanceof Number value)) {
            return List.of();
        }
        Range range = Features.range(feature);
        List<QuickFix> fixes = new ArrayList<>();
        if (value instanceof Double number && number < 0 && range.contains(-number)) {
            fixes.add(set("Change the sign of " + feature.getName(), problem.object(), feature, -number));
        }
        if (feature.isUnsettable()
                || feature.getDefaultValue() instanceof Number usual && range.contains(usual.doubleValue())) {
            fixes.add(set("Use the default " + feature.getName(), problem.object(), feature, null));
        }
        return fixes;
    }

    private static List<QuickFix> plane(Problem problem) {
        EStructuralFeature feature = Objects.requireNonNull(problem.feature());
        return List.of(
                set("Set " + feature.getName() + " to 0", problem.object(), feature, null),
                set(
                        "Make the model three-dimensional",
                        Models.structureOf(problem.object()),
                        Literals.STRUCTURE__PLANE,
                        null));
    }

    private static List<QuickFix> given(Problem problem) {
        List<QuickFix> fixes = new ArrayList<>();
        if (problem.object() instanceof AxialMember member) {
            if (member.getGiven() == Given.CHORD && member.getValue() > 0) {
                for (Given given : List.of(Given.TENSION, Given.UNSTRESSED_LENGTH)) {
                    fixes.add(set("Take the value as its " + given, member, Literals.AXIAL_MEMBER__GIVEN, given));
                }
            }
            fixes.add(set("Use the drawn length", member, Literals.AXIAL_MEMBER__GIVEN, Given.CHORD));
        }
        return fixes;
    }

    private static List<QuickFix> section(Problem problem) {
        if (problem.object() instanceof Member member) {
            return Models.structureOf(member).getSections().stream()
                    .limit(5)
                    .map(section -> set("Use " + Names.mention(section), member, Literals.MEMBER__SECTION, section))
                    .toList();
        }
        return problem.object() instanceof Section section
                        && problem.feature() == Literals.SECTION__INERTIA_Z
                        && section.getInertiaY() > 0
                ? List.of(set(
                        "Make inertiaZ equal to inertiaY", section, Literals.SECTION__INERTIA_Z, section.getInertiaY()))
                : List.of();
    }

    /** For a profile that is not in the catalogue, the nearest that are. */
    private static List<QuickFix> outline(Problem problem) {
        if (!(problem.object() instanceof Section section) || problem.feature() != Literals.SECTION__PROFILE) {
            return List.of();
        }
        return Catalogue.nearest(section.getProfile(), 3).stream()
                .map(name -> set("Use " + name, section, Literals.SECTION__PROFILE, name))
                .toList();
    }

    private static List<QuickFix> stiff(Problem problem) {
        List<Beam> beams = new StiffBeams(Models.structureOf(problem.object())).like((Beam) problem.object());
        String label =
                beams.size() == 1 ? "Turn it into a rigid link" : "Turn all " + beams.size() + " into rigid links";
        return beams.isEmpty()
                ? List.of()
                : List.of(new QuickFix(label, () -> Edits.changeType(beams, Literals.RIGID_LINK)));
    }

    private static List<QuickFix> swapNodes(Problem problem) {
        List<Node> nodes = ((Member) problem.object()).getNodes();
        return List.of(
                set("Swap its nodes", problem.object(), Literals.MEMBER__NODES, List.of(nodes.get(1), nodes.get(0))));
    }

    private static List<QuickFix> joint(Problem problem) {
        return problem.feature() == Literals.MEMBER__SECTION
                ? List.of(set("Clear its section", problem.object(), Literals.MEMBER__SECTION, null))
                : delete(problem);
    }

    /** For a freedom that is both fixed and one-way. */
    private static List<QuickFix> holds(Problem problem) {
        EObject holder = problem.object();
        Holds holds = holder instanceof Bearing bearing ? Holds.of(bearing) : Holds.of((Support) holder);
        List<Freedom> rest = holds.fixed().stream()
                .filter(freedom -> !holds.oneWay().contains(freedom))
                .toList();
        return rest.size() == holds.fixed().size()
                ? List.of()
                : List.of(set("Let it lift off", holder, holder.eClass().getEStructuralFeature("fixed"), rest));
    }

    private static List<QuickFix> supported(Problem problem) {
        return problem.object().eCrossReferences().stream()
                .filter(target -> target instanceof Node && !target.eIsProxy())
                .map(QuickFixes::support)
                .toList();
    }

    static QuickFix support(EObject node) {
        return new QuickFix(
                "Add a support at " + Names.mention(node), () -> Edits.create(node, Literals.SUPPORT, List.of(node)));
    }

    static List<QuickFix> coincident(Problem problem) {
        Node node = (Node) problem.object();
        return NodeGrid.of(Models.structureOf(node)).find(node).stream()
                .map(other -> new QuickFix("Merge it into " + Names.mention(other), () -> Shaping.merge(node, other)))
                .toList();
    }

    static List<QuickFix> delete(Problem problem) {
        return List.of(new QuickFix(
                "Delete " + Names.mention(problem.object()), () -> Edits.delete(List.of(problem.object()))));
    }

    private static QuickFix set(String label, EObject object, EStructuralFeature feature, @Nullable Object value) {
        return new QuickFix(label, () -> Edits.set(label, List.of(new Edits.Assignment(object, feature, value))));
    }

    private static QuickFix retarget(
            String label,
            EObject holder,
            EReference reference,
            Function<EObject, List<? extends EObject>> replacement) {
        return new QuickFix(
                label,
                () -> new Edit(label, changes -> {
                    changes.retarget(holder, reference, replacement);
                    return List.of(holder);
                }));
    }
}
