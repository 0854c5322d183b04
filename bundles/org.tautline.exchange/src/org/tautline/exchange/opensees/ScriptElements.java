package org.tautline.exchange.opensees;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.tautline.exchange.common.BeamAxes;
import org.tautline.exchange.common.Notes;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AxialMember;
import org.tautline.model.Bar;
import org.tautline.model.Beam;
import org.tautline.model.CatenaryCable;
import org.tautline.model.Given;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Release;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;

/** Builds members from a script's trusses, beams and catenaries. */
final class ScriptElements {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /**
     * OpenSees measures strain on the drawn length, and a model on the unstressed one. A prestrain of up to this size,
     * which is the elastic range of steel, is kept with its modulus as written: the force as drawn is then the same,
     * and the stiffness differs by that share. A greater one is a matter of geometry, and the modulus is rescaled.
     */
    private static final double PRESTRAIN = 0.004;

    private record Transformation(Vector3 inXz, boolean offset) {}

    private final Structure structure;
    private final ScriptNodes nodes;
    private final ScriptMaterials materials;
    private final ScriptSections sections;
    private final Notes notes;
    private final SectionPool pool;
    private final Map<Integer, Member> members = new LinkedHashMap<>();
    /** A tag is free again once its element has been removed. */
    private final Map<Integer, Integer> tagUses = new HashMap<>();

    private final Map<Integer, Transformation> transformations = new HashMap<>();
    private final Map<Member, Double> temperatureChange = new LinkedHashMap<>();

    ScriptElements(
            Structure structure, ScriptNodes nodes, ScriptMaterials materials, ScriptSections sections, Notes notes) {
        this.structure = structure;
        this.nodes = nodes;
        this.materials = materials;
        this.sections = sections;
        this.notes = notes;
        pool = new SectionPool(structure);
    }

    Map<Integer, Member> byTag() {
        return members;
    }

    Map<Member, Double> temperatureChange() {
        return temperatureChange;
    }

    void transformation(Arguments arguments) throws UnreadableFileException {
        if (!"Corotational".equals(arguments.word())) {
            notes.add(arguments.place(), "Beams are analysed with large rotations, whatever their geomTransf.");
        }
        int tag = arguments.newTag(transformations);
        boolean offset = Arrays.stream(arguments.list("-jntOffset")).anyMatch(part -> part != 0);
        transformations.put(
                tag,
                new Transformation(
                        structure.isPlane()
                                ? Vector3.Z
                                : new Vector3(arguments.number(), arguments.number(), arguments.number()),
                        offset));
        arguments.numbers();
    }

    /** Reads an element, after its type. */
    Member define(String type, Arguments arguments) throws UnreadableFileException {
        String kind = type.toLowerCase(Locale.ROOT);
        if (!kind.matches(
                "(corot)?truss(section)?|(elastic|force|disp|nonlinear)beamcolumn|elasticbeam|elastictimoshenkobeam|catenarycable")) {
            throw new UnsupportedCommandException("no member is like the type " + Names.quote(type));
        }
        int tag = arguments.newTag(members);
        List<Node> ends = List.of(nodes.next(arguments), nodes.next(arguments));
        double length = Geometry.distance(ends.get(0), ends.get(1));
        if (!(length > 0)) {
            throw new UnsupportedCommandException("it has no length");
        }
        Member member = kind.contains("truss")
                ? truss(arguments, length)
                : kind.contains("beam") ? beam(kind, arguments, ends) : catenary(arguments);
        if (kind.startsWith("truss")) {
            notes.add(arguments.place(), "A linear truss is analysed with large displacements.");
        }
        // These choose how mass and damping are spread, and how the element iterates.
        for (String option : List.of("-cMass", "-lMass", "-doRayleigh", "-iter", "-useInitialDisp")) {
            arguments.list(option);
        }
        int uses = tagUses.merge(tag, 1, Integer::sum);
        member.setId("e" + tag + (uses > 1 ? "." + uses : ""));
        member.getNodes().clear();
        member.getNodes().addAll(ends);
        members.put(tag, member);
        structure.getMembers().add(member);
        return member;
    }

    private Member truss(Arguments arguments, double length) throws UnreadableFileException {
        double mass = arguments.option("-rho", 0);
        if (arguments.numbersAhead() == 1) {
            ElasticSection section = sections.next(arguments);
            Bar bar = FACTORY.createBar();
            bar.setSection(section(ElasticSection.axial(section.modulus(), section.area()), mass));
            return bar;
        }
        double area = arguments.number();
        UniaxialLaw law = materials.next(arguments);
        double strain = law.initialStrain();
        if (law.acts() == UniaxialLaw.Acts.IN_COMPRESSION || strain >= 1) {
            throw new UnsupportedCommandException(
                    "its material acts in compression alone, or has an initial strain of 1 or more");
        }
        law.noteLoss(arguments.place(), notes);
        AxialMember member =
                law.acts() == UniaxialLaw.Acts.IN_TENSION ? FACTORY.createStraightCable() : FACTORY.createBar();
        boolean rescaled = Math.abs(strain) > PRESTRAIN;
        if (strain != 0) {
            member.setGiven(rescaled ? Given.UNSTRESSED_LENGTH : Given.PRESTRAIN);
            member.setValue(rescaled ? length * (1 - strain) : strain);
        }
        member.setSection(pool.section(
                Map.of(
                        Literals.MATERIAL__ELASTIC_MODULUS,
                        law.modulus() * (rescaled ? 1 - strain : 1),
                        Literals.MATERIAL__YIELD_STRESS,
                        law.yieldStress(),
                        Literals.MATERIAL__HARDENING,
                        law.hardening()),
                Map.of(Literals.SECTION__AREA, area, Literals.SECTION__MASS, nodes.kilograms(mass))));
        return member;
    }

    private Member beam(String kind, Arguments arguments, List<Node> ends) throws UnreadableFileException {
        double mass = arguments.option("-mass", 0);
        Transformation transformation;
        ElasticSection section;
        if (kind.startsWith("elastic")) {
            section = arguments.numbersAhead() == 2
                    ? sections.next(arguments)
                    : kind.contains("timoshenko") ? shearing(arguments) : stated(arguments);
            if (!kind.contains("timoshenko")) {
                section = section.withoutShear();
            }
            transformation = arguments.of(transformations, "geomTransf");
        } else if (arguments.numbersAhead() >= 3) {
            // The older form: the number of points, the section and the transformation.
            arguments.number();
            section = sections.next(arguments);
            transformation = arguments.of(transformations, "geomTransf");
            if (arguments.flag("-integration")) {
                arguments.word();
            }
        } else {
            transformation = arguments.of(transformations, "geomTransf");
            section = sections.nextOfRule(arguments);
        }
        if (transformation.offset()) {
            notes.omit(
                    arguments.place(),
                    "A beam runs from node to node. The rigid offsets of its geomTransf are left out.");
        }
        Beam beam = FACTORY.createBeam();
        beam.setSection(section(kind.startsWith("disp") ? section.withoutShear() : section, mass));
        if (structure.isPlane()) {
            release(beam, Release.RY, arguments.option("-release", 0));
        } else {
            beam.getNodes().addAll(ends);
            beam.setRoll(BeamAxes.roll(beam, transformation.inXz()));
            release(beam, Release.RY, arguments.option("-releasey", 0));
            release(beam, Release.RZ, arguments.option("-releasez", 0));
        }
        return beam;
    }

    /** A E Iz, or A E G J Iy Iz. */
    private ElasticSection stated(Arguments arguments) throws UnreadableFileException {
        double area = arguments.number();
        double modulus = arguments.number();
        if (structure.isPlane()) {
            return new ElasticSection(modulus, 0, area, arguments.number(), 0, 0, 0, 0);
        }
        double shearModulus = arguments.number();
        double torsion = arguments.number();
        return new ElasticSection(modulus, shearModulus, area, arguments.number(), arguments.number(), torsion, 0, 0);
    }

    /** E G A Iz Avy, or E G A J Iy Iz Avy Avz. */
    private ElasticSection shearing(Arguments arguments) throws UnreadableFileException {
        double modulus = arguments.number();
        double shearModulus = arguments.number();
        double area = arguments.number();
        if (structure.isPlane()) {
            return new ElasticSection(modulus, shearModulus, area, arguments.number(), 0, 0, 0, arguments.number());
        }
        double torsion = arguments.number();
        return new ElasticSection(
                modulus,
                shearModulus,
                area,
                arguments.number(),
                arguments.number(),
                torsion,
                arguments.number(),
                arguments.number());
    }

    private Member catenary(Arguments arguments) throws UnreadableFileException {
        // OpenSees takes the weight as a load along +Z.
        double weight = 0 - arguments.number();
        double modulus = arguments.number();
        double area = arguments.number();
        double length = arguments.number();
        double expansion = arguments.number();
        double change = arguments.number();
        double mass = arguments.number(0);
        // The rest sets its own iteration.
        for (int skipped = 0; skipped < 3 && !arguments.isEmpty(); skipped++) {
            arguments.number();
        }
        CatenaryCable cable = FACTORY.createCatenaryCable();
        cable.setSection(pool.section(
                Map.of(Literals.MATERIAL__ELASTIC_MODULUS, modulus, Literals.MATERIAL__THERMAL_EXPANSION, expansion),
                Map.of(
                        Literals.SECTION__AREA,
                        area,
                        Literals.SECTION__WEIGHT,
                        weight,
                        Literals.SECTION__MASS,
                        nodes.kilograms(mass))));
        if (length > 0) {
            cable.setGiven(Given.UNSTRESSED_LENGTH);
            cable.setValue(length);
        }
        if (change != 0) {
            temperatureChange.put(cable, change);
        }
        return cable;
    }

    private Section section(ElasticSection numbers, double mass) {
        return pool.section(
                Map.of(
                        Literals.MATERIAL__ELASTIC_MODULUS,
                        numbers.modulus(),
                        Literals.MATERIAL__SHEAR_MODULUS,
                        numbers.shearModulus()),
                Map.of(
                        Literals.SECTION__AREA,
                        numbers.area(),
                        Literals.SECTION__INERTIA_Y,
                        numbers.inertiaY(),
                        Literals.SECTION__INERTIA_Z,
                        numbers.inertiaZ(),
                        Literals.SECTION__TORSION_CONSTANT,
                        numbers.torsion(),
                        Literals.SECTION__SHEAR_AREA_Y,
                        numbers.shearAreaY(),
                        Literals.SECTION__SHEAR_AREA_Z,
                        numbers.shearAreaZ(),
                        Literals.SECTION__MASS,
                        nodes.kilograms(mass)));
    }

    private static void release(Beam beam, Release axis, double ends) {
        if (ends == 1 || ends == 3) {
            beam.getReleaseStart().add(axis);
        }
        if (ends == 2 || ends == 3) {
            beam.getReleaseEnd().add(axis);
        }
    }
}
