package org.tautline.exchange.sap;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tautline.exchange.common.FileLocation;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.SectionShape;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;

/**
 * Makes the materials and sections that frames and cables use. A frame's axis 2 is a beam's local z, so I33, AS2 and
 * S33 become inertiaY, shearAreaZ and sectionModulusY.
 */
final class SapSections {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /** A mass within this share of the weight over g is that mass, rounded. */
    private static final double SAME_MASS = 1e-3;

    /** A product of inertia over this share of the mean inertia turns the principal axes noticeably. */
    private static final double SKEW = 1e-3;

    /** @param modifiers the field of its modifier in a section, and in a frame */
    private record Property(EAttribute feature, String field, int length, String... modifiers) {}

    private static final List<Property> PROPERTIES = List.of(
            new Property(Literals.SECTION__AREA, "Area", 2, "AMod", "AMod"),
            new Property(Literals.SECTION__INERTIA_Y, "I33", 4, "I3Mod", "I33Mod"),
            new Property(Literals.SECTION__INERTIA_Z, "I22", 4, "I2Mod", "I22Mod"),
            new Property(Literals.SECTION__TORSION_CONSTANT, "TorsConst", 4, "JMod", "JMod"),
            new Property(Literals.SECTION__SHEAR_AREA_Z, "AS2", 2, "A2Mod", "AS2Mod"),
            new Property(Literals.SECTION__SHEAR_AREA_Y, "AS3", 2, "A3Mod", "AS3Mod"));

    /** The tables of one kind of line: frames or cables. */
    private record Kind(
            String name,
            Map<String, SapRow> assigned,
            Map<String, SapRow> defined,
            Map<String, SapRow> modified,
            Map<String, SapRow> massed) {}

    private final SapModel model;
    private final Kind frames;
    private final Kind cables;
    private final Map<String, SapRow> mechanical;
    private final Map<String, SapRow> steels;
    private final Map<String, SapRow> tapered;
    private final Map<String, Material> materials = new HashMap<>();
    private final Map<List<Object>, Section> sections = new HashMap<>();

    SapSections(SapModel model) throws UnreadableFileException {
        this.model = model;
        SapTables tables = model.tables();
        frames = new Kind(
                "frame",
                tables.byName("Frame Section Assignments", "Frame"),
                tables.byName("Frame Section Properties 01 - General", "SectionName"),
                tables.byName("Frame Property Modifiers", "Frame"),
                tables.byName("Frame Added Mass Assignments", "Frame"));
        cables = new Kind(
                "cable",
                tables.byName("Cable Section Assignments", "Cable", "Frame"),
                tables.byName("Cable Section Definitions", "CableSect"),
                tables.byName("Cable Property Modifiers", "Frame", "Cable"),
                tables.byName("Cable Added Mass Assignments", "Frame", "Cable"));
        mechanical = tables.byName("Material Properties 02 - Basic Mechanical Properties", "Material");
        steels = tables.byName("Material Properties 03a - Steel Data", "Material");
        tapered = tables.byName("Frame Section Properties 05 - Nonprismatic", "SectionName");
    }

    /** Whether a frame has the section None, and so is only there to carry loads to others. */
    boolean isNone(String frame) {
        SapRow assigned = frames.assigned().get(frame);
        return assigned != null && assigned.is("AnalSect", "None");
    }

    /** The section of a frame or a cable, with its modifiers. */
    Section of(String line, boolean cable, FileLocation place) throws UnreadableFileException {
        Kind kind = cable ? cables : frames;
        SapRow none = SapRow.blank(place);
        SapRow assigned = kind.assigned().getOrDefault(line, none);
        String name = assigned.text("AnalSect", "CableSect", "Section");
        SapRow taper = cable ? null : tapered.get(name);
        if (taper != null) {
            model.notes()
                    .omit(
                            taper.place(),
                            "The section " + Names.quote(name)
                                    + " is nonprismatic. Its first section is taken all along.");
            name = taper.required("StartSect");
        }
        SapRow defined = kind.defined().getOrDefault(name, none);
        SapRow modified = kind.modified().getOrDefault(line, none);
        String material = assigned.is("MatProp", "Default", "") ? defined.text("Material") : assigned.text("MatProp");
        double addedMass = model.mass(kind.massed().getOrDefault(line, none), "MassPerLen", 1);
        Map<String, String> modifiers = new HashMap<>(modified.values());
        modifiers.keySet().removeIf(field -> !field.endsWith("mod"));
        List<Object> key = List.of(kind.name(), name, material, modifiers, addedMass);
        Section section = sections.get(key);
        if (section == null) {
            section = model.named(FACTORY.createSection(), "section", name.isEmpty() ? kind.name() : name);
            sections.put(key, section);
            model.structure().getSections().add(section);
            if (defined == none) {
                model.notes()
                        .add(
                                place,
                                "No table gives the numbers of " + Names.mention(section) + ", so it has none yet.");
            } else {
                section.setMaterial(material(material, defined));
                describe(section, defined, modified, addedMass, mechanical.getOrDefault(material, none));
            }
        }
        return section;
    }

    private Material material(String name, SapRow user) throws UnreadableFileException {
        Material material = materials.get(name);
        if (material != null) {
            return material;
        }
        material = model.named(FACTORY.createMaterial(), "material", name.isEmpty() ? "material" : name);
        materials.put(name, material);
        model.structure().getMaterials().add(material);
        SapRow row = mechanical.get(name);
        if (row == null) {
            model.notes()
                    .add(
                            user.place(),
                            "No table gives the numbers of " + Names.mention(material) + ", so it has none yet.");
            return material;
        }
        double modulus = model.number(row, "E1", 1, -2);
        set(material, Literals.MATERIAL__ELASTIC_MODULUS, modulus);
        set(
                material,
                Literals.MATERIAL__SHEAR_MODULUS,
                row.has("G12") || !row.has("U12")
                        ? model.number(row, "G12", 1, -2)
                        : modulus / (2 + 2 * row.number("U12", 0)));
        set(material, Literals.MATERIAL__UNIT_WEIGHT, model.number(row, "UnitWeight", 1, -3));
        set(material, Literals.MATERIAL__THERMAL_EXPANSION, model.thermal(row, "A1", -1));
        SapRow steel = steels.get(name);
        if (steel != null && steel.has("Fy")) {
            set(material, Literals.MATERIAL__YIELD_STRESS, model.number(steel, "Fy", 1, -2));
        }
        return material;
    }

    private void describe(Section section, SapRow defined, SapRow modified, double addedMass, SapRow material)
            throws UnreadableFileException {
        if (!defined.has("Area")) {
            outline(section, defined);
        }
        double area = defined.has("Area")
                ? model.number(defined, "Area", 0, 2)
                : SectionValues.of(section).area();
        for (Property property : PROPERTIES) {
            double factor = defined.number(property.modifiers()[0], 1) * modified.number(property.modifiers()[1], 1);
            if (defined.has(property.field())) {
                set(
                        section,
                        property.feature(),
                        factor * model.number(defined, property.field(), 0, property.length()));
            } else if (factor != 1) {
                set(
                        section,
                        property.feature(),
                        factor
                                * SectionValues.of(section)
                                        .of(property.feature())
                                        .orElse(0));
            }
        }
        set(section, Literals.SECTION__SECTION_MODULUS_Y, least(defined, "S33", "S33Top", "S33Bot"));
        set(section, Literals.SECTION__SECTION_MODULUS_Z, least(defined, "S22", "S22Left", "S22Right"));
        if (Math.abs(defined.number("I23", 0))
                > SKEW * Math.sqrt(defined.number("I22", 0) * defined.number("I33", 0))) {
            model.notes()
                    .omit(defined.place(), "The product of inertia I23 of " + Names.mention(section) + " is left out.");
        }
        // The modifier of the area changes the stiffness alone.
        double weight = model.number(material, "UnitWeight", 1, -3)
                * area
                * defined.number("WMod", 1)
                * modified.number("WeightMod", 1);
        if (Numbers.tidy(weight) != Numbers.tidy(SectionValues.of(section).weight())) {
            section.setWeight(Numbers.tidy(weight));
        }
        double own = material.has("UnitMass")
                ? model.mass(material, "UnitMass", 3) * area * defined.number("MMod", 1) * modified.number("MassMod", 1)
                : SectionValues.of(section).mass();
        if (Math.abs(own + addedMass - SectionValues.of(section).mass()) > SAME_MASS * (own + addedMass)) {
            section.setMass(Numbers.tidy(own + addedMass));
        }
    }

    /** A table that a person or a program has written may give the dimensions alone. */
    private void outline(Section section, SapRow row) throws UnreadableFileException {
        Map<EAttribute, String> fields = Map.of();
        if (row.has("Diameter") || row.is("Shape", "Circle")) {
            section.setShape(SectionShape.ROUND);
            fields = Map.of(Literals.SECTION__DIAMETER, row.has("Diameter") ? "Diameter" : "t3");
        } else if (row.is("Shape", "Pipe")) {
            section.setShape(SectionShape.TUBE);
            fields = Map.of(Literals.SECTION__DIAMETER, "t3", Literals.SECTION__THICKNESS, "tw");
        } else if (row.is("Shape", "Rectangular")) {
            section.setShape(SectionShape.RECTANGLE);
            fields = Map.of(Literals.SECTION__DEPTH, "t3", Literals.SECTION__WIDTH, "t2");
        } else if (row.is("Shape", "Box/Tube") && row.number("tf", 0) == row.number("tw", 0)) {
            section.setShape(SectionShape.BOX);
            fields = Map.of(
                    Literals.SECTION__DEPTH, "t3", Literals.SECTION__WIDTH, "t2", Literals.SECTION__THICKNESS, "tw");
        } else if (row.is("Shape", "I/Wide Flange")
                && row.number("t2b", row.number("t2", 0)) == row.number("t2", 0)
                && row.number("tfb", row.number("tf", 0)) == row.number("tf", 0)) {
            section.setShape(SectionShape.get("I"));
            fields = Map.of(
                    Literals.SECTION__DEPTH,
                    "t3",
                    Literals.SECTION__WIDTH,
                    "t2",
                    Literals.SECTION__WEB,
                    "tw",
                    Literals.SECTION__FLANGE,
                    "tf");
        }
        for (Map.Entry<EAttribute, String> field : fields.entrySet()) {
            set(section, field.getKey(), model.number(row, field.getValue(), 0, 1));
        }
        model.notes()
                .add(
                        row.place(),
                        "The table has no Area for " + Names.mention(section)
                                + (fields.isEmpty()
                                        ? ", so it has no numbers yet."
                                        : ", so its shape gives its numbers, with no shear deformation."));
    }

    private double least(SapRow row, String... fields) throws UnreadableFileException {
        double least = 0;
        for (String field : fields) {
            double value = model.number(row, field, 0, 3);
            least = value > 0 && (least == 0 || value < least) ? value : least;
        }
        return least;
    }

    private static void set(EObject item, EAttribute feature, double value) {
        if (value != 0) {
            item.eSet(feature, Numbers.tidy(value));
        }
    }
}
