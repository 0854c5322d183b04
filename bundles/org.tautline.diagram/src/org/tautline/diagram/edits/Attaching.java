package org.tautline.diagram.edits;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.editor.OpenModel;
import org.tautline.model.Apply;
import org.tautline.model.Beam;
import org.tautline.model.Freedom;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.MemberLoad;
import org.tautline.model.Node;
import org.tautline.model.PointLoad;
import org.tautline.model.Release;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.WeatherLoad;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;

/** Edits that put supports, hinges and loads on what has been drawn. */
public final class Attaching {

    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private Attaching() {}

    /**
     * Gives each node a copy of a support, the pattern. A support that a node has already is changed: it fixes what the
     * pattern fixes or, if the pattern has springs, takes those in place of holding the same freedoms rigidly.
     */
    public static void support(OpenModel model, List<EObject> nodes, Support pattern) {
        StepwiseCommand.perform(model, "Support", steps -> {
            Map<EObject, Support> present = new HashMap<>();
            model.structure().getSupports().forEach(support -> present.putIfAbsent(support.getNode(), support));
            List<Support> supports = new ArrayList<>();
            List<Support> added = new ArrayList<>();
            List<Edits.Assignment> changes = new ArrayList<>();
            for (EObject node : nodes) {
                Support support = present.get(node);
                if (support == null) {
                    support = EcoreUtil.copy(pattern);
                    support.setNode((Node) node);
                    added.add(support);
                } else {
                    changes.addAll(changes(support, pattern));
                }
                supports.add(support);
            }
            if (!changes.isEmpty()) {
                steps.run(Edits.set("Change supports", changes));
            }
            if (!added.isEmpty()) {
                steps.run(Edits.add(model.structure(), added));
            }
            return supports;
        });
    }

    private static List<Edits.Assignment> changes(Support support, Support pattern) {
        List<Edits.Assignment> changes = new ArrayList<>();
        List<Freedom> fixed = new ArrayList<>(pattern.getFixed().isEmpty() ? support.getFixed() : pattern.getFixed());
        List<EAttribute> springs = Literals.SUPPORT.getEAttributes().stream()
                .filter(Features::isReal)
                .toList();
        for (Freedom freedom : Freedom.VALUES) {
            EAttribute spring = springs.get(freedom.ordinal());
            if (pattern.eIsSet(spring)) {
                fixed.remove(freedom);
                changes.add(new Edits.Assignment(support, spring, pattern.eGet(spring)));
            } else if (Holds.of(pattern).isRigid(freedom) && support.eIsSet(spring)) {
                changes.add(new Edits.Assignment(support, spring, null));
            }
        }
        if (!pattern.getFixed().isEmpty() && !pattern.getOneWay().equals(support.getOneWay())) {
            changes.add(new Edits.Assignment(support, Literals.SUPPORT__ONE_WAY, List.copyOf(pattern.getOneWay())));
        }
        if (!fixed.equals(support.getFixed())) {
            changes.add(new Edits.Assignment(support, Literals.SUPPORT__FIXED, fixed));
        }
        return changes;
    }

    /** Releases the bending at one end of a beam or, if anything is released there, joins it rigidly again. */
    public static void toggleHinge(OpenModel model, Beam beam, boolean atStart) {
        EAttribute end = atStart ? Literals.BEAM__RELEASE_START : Literals.BEAM__RELEASE_END;
        List<Release> bending = model.structure().isPlane() ? List.of(Release.RY) : List.of(Release.RY, Release.RZ);
        boolean hinged = beam.eIsSet(end);
        StepwiseCommand.perform(
                model,
                hinged ? "Remove hinge" : "Add hinge",
                steps -> steps.run(Edits.set(List.of(beam), end, hinged ? List.of() : bending)));
    }

    /** The analysis to which a new load case is offered. */
    public static Optional<StaticAnalysis> firstStaticAnalysis(Structure structure) {
        return structure.getAnalyses().stream()
                .filter(StaticAnalysis.class::isInstance)
                .map(StaticAnalysis.class::cast)
                .findFirst();
    }

    /**
     * Puts copies of a load, the pattern, on nodes or members.
     *
     * @param caseId the load case, which is made if there is none of that name
     * @param applied whether a new load case becomes the last stage of the first static analysis
     */
    public static void load(OpenModel model, List<EObject> items, Load pattern, String caseId, boolean applied) {
        Structure structure = model.structure();
        EStructuralFeature target = pattern instanceof MemberLoad
                ? Literals.MEMBER_LOAD__MEMBERS
                : pattern instanceof WeatherLoad
                        ? Literals.WEATHER_LOAD__MEMBERS
                        : pattern.eClass().getEStructuralFeature(pattern instanceof PointLoad ? "member" : "node");
        List<Load> loads = new ArrayList<>();
        for (Object value : target.isMany() ? List.<Object>of(items) : List.<Object>copyOf(items)) {
            Load load = EcoreUtil.copy(pattern);
            load.eSet(target, value);
            loads.add(load);
        }
        StepwiseCommand.perform(model, "Add " + Names.label(pattern.eClass()).toLowerCase(Locale.ROOT), steps -> {
            LoadCase loadCase = structure.getLoadCases().stream()
                    .filter(each -> caseId.equals(each.getId()))
                    .findFirst()
                    .orElseGet(() -> addLoadCase(steps, structure, caseId, applied));
            return steps.run(Edits.add(loadCase, loads));
        });
    }

    private static LoadCase addLoadCase(StepwiseCommand steps, Structure structure, String id, boolean applied) {
        LoadCase loadCase = FACTORY.createLoadCase();
        loadCase.setId(id);
        steps.run(Edits.add(structure, List.of(loadCase)));
        firstStaticAnalysis(structure).filter(analysis -> applied).ifPresent(analysis -> {
            Apply apply = FACTORY.createApply();
            apply.setLoadCase(loadCase);
            Stage stage = FACTORY.createStage();
            stage.setName(id);
            stage.getApplies().add(apply);
            steps.run(Edits.add(analysis, List.of(stage)));
        });
        return loadCase;
    }
}
