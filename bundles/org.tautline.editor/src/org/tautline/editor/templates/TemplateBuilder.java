package org.tautline.editor.templates;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Apply;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Check;
import org.tautline.model.ForceUnit;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.LengthUnit;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Over;
import org.tautline.model.Section;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.catalogue.Profile;

/** Shorthand for building a model in metres and kilonewtons. */
final class TemplateBuilder {

    /** Young's modulus of structural steel. */
    static final double STEEL = 2.1e8;

    /** The breaking force of high-strength wire per area, with an allowance for its anchorage. */
    private static final double WIRE_STRENGTH = 1.57e6;

    /** The share of the circle round a bundle of wires that is steel. */
    private static final double WIRE_FILL = 0.8;

    /** In a steel or concrete box, the distance of the outer fibre from the axis over the radius of gyration. */
    private static final double BOX_FIBRE = 1.25;

    /** The weight of a cubic metre of a strand's metallic area. */
    static final double STRAND_WEIGHT = 83;

    static final Freedom[] PINNED = {Freedom.UX, Freedom.UY, Freedom.UZ};

    private static final TautlineFactory NEW = TautlineFactory.eINSTANCE;

    private final Structure structure = NEW.createStructure();

    TemplateBuilder(String name, boolean plane) {
        structure.setName(name);
        structure.setLengthUnit(LengthUnit.METRE);
        structure.setForceUnit(ForceUnit.KILONEWTON);
        structure.setPlane(plane);
    }

    Structure structure() {
        return structure;
    }

    /** A number as an engineer would write it: to three significant digits. */
    static double tidy(double value) {
        return BigDecimal.valueOf(value).round(new MathContext(3)).doubleValue();
    }

    private static double toTenthOfMillimetre(double coordinate) {
        return Math.round(coordinate * 1e4) / 1e4;
    }

    Material steel() {
        Material steel = NEW.createMaterial();
        steel.setId("steel");
        steel.setGrade("S355");
        structure.getMaterials().add(steel);
        return steel;
    }

    /** A section from the catalogue. A rope has no material. */
    Section profile(String id, @Nullable Material material, String name) {
        Section section = NEW.createSection();
        section.setId(id);
        section.setMaterial(material);
        section.setProfile(name);
        structure.getSections().add(section);
        return section;
    }

    /** The smallest spiral strand or locked coil rope that has an area. */
    Section rope(String id, double area) {
        return rope(id, area, List.of("OSS ", "FLC "));
    }

    /** The smallest rope that has an area, in the first of some families to have one; or else a cable of wires. */
    Section rope(String id, double area, List<String> families) {
        return families.stream()
                .flatMap(family -> Catalogue.all().stream()
                        .filter(profile -> profile.name().startsWith(family)))
                .filter(profile -> profile instanceof Profile.Rope rope && rope.area() >= area)
                .findFirst()
                .map(rope -> profile(id, null, rope.name()))
                .orElseGet(() -> parallelWires(id, area));
    }

    /** A cable that is larger than any rope. */
    Section parallelWires(String id, double area) {
        Material wire = structure.getMaterials().stream()
                .filter(material -> "wire".equals(material.getId()))
                .findFirst()
                .orElseGet(() -> material("wire", 2e8, STRAND_WEIGHT, 1.2e-5));
        Section section = section(id, wire, area);
        section.setBreakingForce(tidy(WIRE_STRENGTH * area));
        section.setDiameter(tidy(Math.sqrt(4 * area / Math.PI / WIRE_FILL)));
        return section;
    }

    Material material(String id, double modulus, double unitWeight, double expansion) {
        Material material = NEW.createMaterial();
        material.setId(id);
        material.setElasticModulus(modulus);
        material.setUnitWeight(unitWeight);
        material.setThermalExpansion(expansion);
        structure.getMaterials().add(material);
        return material;
    }

    Section section(String id, Material material, double area) {
        Section section = NEW.createSection();
        section.setId(id);
        section.setMaterial(material);
        section.setArea(tidy(area));
        structure.getSections().add(section);
        return section;
    }

    /** A box that bends in a plane model. */
    Section box(String id, Material material, double area, double inertia) {
        Section section = section(id, material, area);
        section.setInertiaY(tidy(inertia));
        section.setSectionModulusY(tidy(Math.sqrt(inertia * area) / BOX_FIBRE));
        return section;
    }

    /** Three legs at the corners of a triangle of side b, which have I = A b² / 6. One lies on local z. */
    Section lattice(String id, Material material, double area, double face) {
        double inertia = area * face * face / 6;
        Section section = section(id, material, area);
        section.setInertiaY(tidy(inertia));
        section.setInertiaZ(tidy(inertia));
        section.setTorsionConstant(tidy(inertia / 2));
        section.setSectionModulusY(tidy(inertia * Math.sqrt(3) / face));
        section.setSectionModulusZ(tidy(inertia * 2 / face));
        return section;
    }

    Node node(String id, double x, double y, double z) {
        Node node = NEW.createNode();
        node.setId(id);
        node.setX(toTenthOfMillimetre(x));
        node.setY(toTenthOfMillimetre(y));
        node.setZ(toTenthOfMillimetre(z));
        structure.getNodes().add(node);
        return node;
    }

    Node support(Node node, Freedom... fixed) {
        Support support = NEW.createSupport();
        support.setNode(node);
        support.getFixed().addAll(List.of(fixed));
        structure.getSupports().add(support);
        return node;
    }

    /** Beams from each node to the next, numbered from 1. */
    List<Member> beams(String prefix, List<Node> nodes, Section section, int divisions) {
        List<Member> beams = new ArrayList<>();
        for (int i = 1; i < nodes.size(); i++) {
            Beam beam = NEW.createBeam();
            beam.setDivisions(divisions);
            beams.add(member(beam, prefix + i, section, List.of(nodes.get(i - 1), nodes.get(i))));
        }
        return beams;
    }

    AxialMember catenary(String id, Node start, Node end, Section section, Given given, double value) {
        AxialMember cable = member(NEW.createCatenaryCable(), id, section, List.of(start, end));
        cable.setGiven(given);
        cable.setValue(tidy(value));
        return cable;
    }

    <M extends Member> M member(M member, String id, Section section, List<Node> nodes) {
        member.setId(id);
        member.setSection(section);
        member.getNodes().addAll(nodes);
        structure.getMembers().add(member);
        return member;
    }

    LoadCase loadCase(String id) {
        LoadCase loadCase = NEW.createLoadCase();
        loadCase.setId(id);
        structure.getLoadCases().add(loadCase);
        return loadCase;
    }

    void lineLoad(LoadCase loadCase, List<? extends Member> members, double qx, double qy, double qz) {
        LineLoad load = NEW.createLineLoad();
        load.getMembers().addAll(members);
        load.setQx(tidy(qx));
        load.setQy(tidy(qy));
        load.setQz(tidy(qz));
        loadCase.getLoads().add(load);
    }

    /** A static analysis of self-weight, and then a stage for each load case; and a check of it. */
    StaticAnalysis analysis() {
        StaticAnalysis analysis = NEW.createStaticAnalysis();
        analysis.setId("service");
        Stage dead = NEW.createStage();
        dead.setName("dead");
        analysis.getStages().add(dead);
        for (LoadCase loadCase : structure.getLoadCases()) {
            Stage stage = NEW.createStage();
            stage.setName(loadCase.getId());
            Apply apply = NEW.createApply();
            apply.setLoadCase(loadCase);
            stage.getApplies().add(apply);
            analysis.getStages().add(stage);
        }
        structure.getAnalyses().add(analysis);
        Over over = NEW.createOver();
        over.setAnalysis(analysis);
        Check check = NEW.createCheck();
        check.setId("strength");
        check.getOver().add(over);
        structure.getAnalyses().add(check);
        return analysis;
    }
}
