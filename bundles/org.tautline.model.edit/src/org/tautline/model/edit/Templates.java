package org.tautline.model.edit;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.AxialMember;
import org.tautline.model.Bearing;
import org.tautline.model.Cable;
import org.tautline.model.Check;
import org.tautline.model.CuttingList;
import org.tautline.model.Damper;
import org.tautline.model.Envelope;
import org.tautline.model.FormFinding;
import org.tautline.model.Freedom;
import org.tautline.model.Ground;
import org.tautline.model.LoadCase;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Over;
import org.tautline.model.Part;
import org.tautline.model.PathAnalysis;
import org.tautline.model.Prestress;
import org.tautline.model.Quantity;
import org.tautline.model.Reading;
import org.tautline.model.Section;
import org.tautline.model.Signal;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.Target;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.Term;
import org.tautline.model.TimeHistory;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.StartChain;
import org.tautline.model.meta.Units;

/** New objects with ordinary values, in a model's units. They are not in the model until a command adds them. */
public final class Templates {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private Templates() {}

    /** A new object. Each reference that it needs takes what fits from the selection. */
    public static EObject create(Structure structure, EClass type, Collection<? extends EObject> selection) {
        if (type == Literals.GROUP) {
            return Groups.of(Groups.freshName(structure), selection);
        }
        EObject object = EcoreUtil.create(type);
        if (object instanceof Material) {
            object = steel(structure, "steel", 2.1e11);
        } else if (object instanceof Section section) {
            // It has no numbers, since they would overrule a profile or a shape that is then typed in.
            Stream.<EObject>concat(structure.getMaterials().stream(), selection.stream())
                    .filter(Material.class::isInstance)
                    .forEach(material -> section.setMaterial((Material) material));
        } else if (object instanceof Support support) {
            support.getFixed().addAll(List.of(Freedom.UX, Freedom.UY, Freedom.UZ));
        } else if (object instanceof Bearing bearing) {
            bearing.getFixed().addAll(List.of(Freedom.UX, Freedom.UY, Freedom.UZ));
        } else if (object instanceof Damper) {
            setFromSi(structure, object, Literals.DAMPER__COEFFICIENT, 1e5);
        } else if (object instanceof Part part) {
            part.setUpTo(0.5);
        } else if (object instanceof Stage stage) {
            long stages = Models.tree(structure).stream()
                    .filter(Stage.class::isInstance)
                    .count();
            stage.setName("stage " + (stages + 1));
        } else if (object instanceof StaticAnalysis analysis) {
            analysis.getStages().add(FACTORY.createStage());
            analysis.getStages().get(0).setName("loaded");
            structure
                    .getLoadCases()
                    .forEach(
                            loadCase -> analysis.getStages().get(0).getApplies().add(apply(loadCase)));
        } else if (object instanceof Check check) {
            for (Analysis analysis : structure.getAnalyses()) {
                if (!(analysis instanceof Envelope) && !StartChain.findsNoState(analysis)) {
                    Over over = FACTORY.createOver();
                    over.setAnalysis(analysis);
                    check.getOver().add(over);
                }
            }
        } else if (object instanceof PathAnalysis path) {
            path.setFreedom(Freedom.UZ);
            structure.getLoadCases().stream()
                    .limit(1)
                    .forEach(loadCase -> path.getApplies().add(apply(loadCase)));
        } else if (object instanceof TensionFromFrequency fitting) {
            fitting.getReadings().add((Reading) create(structure, Literals.READING, selection));
        } else if (object instanceof Target target) {
            target.getTerms().add((Term) create(structure, Literals.TERM, selection));
        }
        startMotion(object);
        startForm(structure, object, selection);
        refer(structure, object, selection);
        LoadTemplates.fill(structure, object, selection);
        if (object instanceof Term term) {
            term.setMember(term.getNode() == null ? term.getMember() : null);
            term.setQuantity(term.getMember() == null ? Quantity.Z : Quantity.TENSION);
        }
        return object;
    }

    private static void startForm(Structure structure, EObject object, Collection<? extends EObject> selection) {
        if (object instanceof FormFinding form) {
            List<? extends EObject> cables = selection.stream().anyMatch(AxialMember.class::isInstance)
                    ? List.copyOf(selection)
                    : structure.getMembers().stream()
                            .filter(Cable.class::isInstance)
                            .toList();
            form.getPrestresses().add((Prestress) create(structure, Literals.PRESTRESS, cables));
        } else if (object instanceof Prestress) {
            setFromSi(structure, object, Literals.PRESTRESS__FORCE_DENSITY, 1e4);
        } else if (object instanceof CuttingList list) {
            structure.getAnalyses().stream()
                    .filter(StartChain::givesStart)
                    .findFirst()
                    .ifPresent(list::setStartFrom);
        } else if (object instanceof Ground ground) {
            ground.setZ(
                    structure.getNodes().stream().mapToDouble(Node::getZ).min().orElse(0));
        }
    }

    private static void startMotion(EObject object) {
        if (object instanceof TimeHistory history) {
            history.setDuration(10);
        } else if (object instanceof Signal signal) {
            signal.getTimes().addAll(List.of(0.0, 1.0));
            signal.getValues().addAll(List.of(0.0, 1.0));
        }
    }

    /** A section for a new member: that of the last member like it, or an unused one that suits, or else a new one. */
    public static Section section(Structure structure, EClass memberType) {
        boolean bending = MemberType.of(memberType).bending();
        List<Member> members = structure.getMembers();
        for (int i = members.size() - 1; i >= 0; i--) {
            Section section = members.get(i).getSection();
            if (MemberType.of(members.get(i)).bending() == bending && section != null && !section.eIsProxy()) {
                return section;
            }
        }
        return structure.getSections().stream()
                .filter(section -> SectionValues.of(section).inertiaY() > 0 == bending)
                .findFirst()
                .orElseGet(() -> newSection(structure, bending));
    }

    static Apply apply(LoadCase loadCase) {
        Apply apply = FACTORY.createApply();
        apply.setLoadCase(loadCase);
        return apply;
    }

    private static void refer(Structure structure, EObject object, Collection<? extends EObject> selection) {
        for (EReference reference : object.eClass().getEAllReferences()) {
            if (reference.isContainment() || !Features.isEssential(reference) && reference != Literals.MEMBER__NODES) {
                continue;
            }
            EClass wanted = reference.getEReferenceType();
            List<? extends EObject> fitting =
                    selection.stream().filter(wanted::isInstance).toList();
            if (fitting.isEmpty()
                    && !reference.isMany()
                    && !object.eIsSet(reference)
                    && List.of(Literals.LOAD_CASE, Literals.SECTION, Literals.ANALYSIS, Literals.BUCKLING_ANALYSIS)
                            .contains(wanted)) {
                fitting = structure.eContents().stream()
                        .filter(wanted::isInstance)
                        .toList();
            }
            if (!fitting.isEmpty()) {
                int most =
                        object instanceof Member member ? MemberType.of(member).maxNodes() : fitting.size();
                object.eSet(
                        reference,
                        reference.isMany() ? fitting.stream().limit(most).toList() : fitting.get(0));
            }
        }
    }

    /** A steel tube of 300 by 10 mm, or a strand with 300 mm² of steel. */
    private static Section newSection(Structure structure, boolean bending) {
        String materialId = bending ? "steel" : "wire";
        Section section = FACTORY.createSection();
        section.setId(bending ? "tube" : "strand");
        section.setMaterial(structure.getMaterials().stream()
                .filter(material -> materialId.equals(material.getId()))
                .findFirst()
                .orElseGet(() -> steel(structure, materialId, bending ? 2.1e11 : 1.6e11)));
        setFromSi(structure, section, Literals.SECTION__AREA, bending ? 9.11e-3 : 3e-4);
        if (bending) {
            setFromSi(structure, section, Literals.SECTION__INERTIA_Y, 9.59e-5);
            setFromSi(structure, section, Literals.SECTION__INERTIA_Z, 9.59e-5);
            setFromSi(structure, section, Literals.SECTION__TORSION_CONSTANT, 1.918e-4);
        }
        return section;
    }

    private static Material steel(Structure structure, String id, double modulus) {
        Material material = FACTORY.createMaterial();
        material.setId(id);
        setFromSi(structure, material, Literals.MATERIAL__ELASTIC_MODULUS, modulus);
        setFromSi(structure, material, Literals.MATERIAL__UNIT_WEIGHT, 7.85e4);
        material.setThermalExpansion(1.2e-5);
        return material;
    }

    static void setFromSi(Structure structure, EObject object, EAttribute feature, double value) {
        double converted = Units.SI.convert(value, Features.dimension(object, feature), Units.of(structure));
        object.eSet(feature, Double.valueOf(Numbers.brief(converted)));
    }
}
