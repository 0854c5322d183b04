package org.tautline.exchange.tables;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.MemberWords;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.AxialMember;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.Identified;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;

/** Makes a model's objects from the rows of tables, which come in the order of {@link TableKind}. */
final class ModelBuilder {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    private final Structure model;
    private final TableIds ids;
    private final Notes notes;
    private final Set<TableKind> present;
    private final CombinationRows combinations;
    private final NodePlaces places = new NodePlaces();
    private final MemberWords memberWords = new MemberWords();
    private final List<EClass> loadTypes = Types.concrete(Literals.LOAD);

    ModelBuilder(Structure model, TableIds ids, Set<TableKind> present, Notes notes) {
        this.model = model;
        this.ids = ids;
        this.present = present;
        this.notes = notes;
        combinations = new CombinationRows(model, ids);
    }

    void add(TableKind kind, RowReader row) throws UnreadableFileException {
        EObject made = switch (kind) {
            case MODEL -> settings(row);
            case MATERIALS -> describe(named(FACTORY.createMaterial(), model.getMaterials(), row), row);
            case SECTIONS -> section(row);
            case NODES -> places.place(named(FACTORY.createNode(), model.getNodes(), row), row);
            case SUPPORTS -> support(row);
            case MEMBERS -> member(row);
            case PARTS -> part(row);
            case LOADS -> load(row);
            case COMBINATIONS -> combinations.add(row);
            case ITEMS -> throw new IllegalArgumentException("ItemBuilder makes these");
        };
        row.fill(made);
        row.finish(made);
        if (made instanceof Section section && !row.isExported()) {
            weigh(section, row);
        }
    }

    /** Does what has to wait for the last row. */
    void finish() throws UnreadableFileException {
        places.resolve();
        combinations.finish(notes);
    }

    private Material describe(Material material, RowReader row) throws UnreadableFileException {
        for (EAttribute feature : Literals.MATERIAL.getEAttributes()) {
            row.set(material, feature, feature.getName());
        }
        if (row.has("density") && !material.isSetUnitWeight()) {
            if (row.unit("density").isEmpty()) {
                throw row.error("density", "This may be a mass or a weight. Name its unit, as in Density [kg/m3].");
            }
            row.set(material, Literals.MATERIAL__UNIT_WEIGHT, "density");
        }
        if (row.has("poisson") && !material.isSetShearModulus() && material.isSetElasticModulus()) {
            material.setShearModulus(
                    Numbers.tidy(material.getElasticModulus() / (2 + 2 * row.quantity("poisson", Dimension.NONE))));
        }
        row.text("density");
        row.text("poisson");
        return material;
    }

    /** A catalogue gives a section's mass in place of its weight, but in a model a mass adds no weight. */
    private void weigh(Section section, RowReader row) {
        if (section.isSetMass()
                && !section.isSetWeight()
                && SectionValues.of(section).weight() == 0) {
            section.setWeight(Numbers.tidy(
                    section.getMass() * Units.GRAVITY / Units.of(model).newtons()));
            notes.add(row.place(), "A section with a mass and no weight gets the weight of that mass.");
        }
    }

    private Structure settings(RowReader row) throws UnreadableFileException {
        // The units have been read before all else.
        row.text("lengthUnit");
        row.text("forceUnit");
        return model;
    }

    private <T extends Identified> T named(T item, List<T> list, RowReader row) throws UnreadableFileException {
        String id = row.text("id");
        if (id.isEmpty() && item instanceof Member) {
            id = "m" + (list.size() + 1);
        } else if (id.isEmpty()) {
            throw row.place().error("This " + Names.mention(item) + " has no id.");
        }
        ids.define(item, id, row.place());
        list.add(item);
        return item;
    }

    private Section section(RowReader row) throws UnreadableFileException {
        Section section = named(FACTORY.createSection(), model.getSections(), row);
        if (row.has("elasticModulus") || !row.text("grade").isEmpty()) {
            Material material = describe(FACTORY.createMaterial(), row);
            String id = row.text("material").isEmpty() ? section.getId() + "-material" : row.text("material");
            Optional<Identified> earlier = ids.find(Literals.MATERIAL, id);
            if (earlier.isEmpty()) {
                ids.define(material, id, row.place());
                model.getMaterials().add(material);
            } else if (!Literals.MATERIAL.getEAttributes().stream()
                    .allMatch(feature ->
                            Objects.equals(material.eGet(feature), earlier.get().eGet(feature)))) {
                throw row.place().error("The material " + Names.quote(id) + " has other values in an earlier row.");
            }
            section.setMaterial((Material) earlier.orElse(material));
        } else if (!present.contains(TableKind.MATERIALS)) {
            section.setMaterial(placeholder(FACTORY.createMaterial(), model.getMaterials(), row, "material"));
        }
        return section;
    }

    private Support support(RowReader row) throws UnreadableFileException {
        Support support = FACTORY.createSupport();
        model.getSupports().add(support);
        if (row.text("node").isEmpty()) {
            // If the table has only one column of ids, those are the ids of the nodes.
            support.setNode((Node) row.reference(Literals.NODE, "id", row.text("id")));
        } else {
            row.set(support, Literals.SUPPORT__NODE, "node");
            if (!row.text("id").isEmpty()) {
                ids.define(support, row.text("id"), row.place());
            }
        }
        row.set(support, Literals.SUPPORT__FIXED, "fixed");
        for (Freedom freedom : Freedom.VALUES) {
            if (row.flag(freedom.getLiteral())) {
                support.getFixed().add(freedom);
            }
        }
        return support;
    }

    private Member member(RowReader row) throws UnreadableFileException {
        Section section = present.contains(TableKind.SECTIONS)
                ? null
                : placeholder(FACTORY.createSection(), model.getSections(), row, "section");
        if (section == null && !row.text("section").isEmpty()) {
            section = (Section) row.reference(Literals.SECTION, "section", row.text("section"));
        }
        String name = row.text("type");
        EClass type =
                section != null && SectionValues.of(section).inertiaY() > 0 ? Literals.BEAM : Literals.CATENARY_CABLE;
        if (name.isEmpty()) {
            notes.add(
                    row.place(),
                    "A member with no type becomes a beam if its section has an inertia, and else a catenary cable.");
        } else {
            type = memberWords.named(name).orElseThrow(() -> row.error("type", MemberWords.unknown(name)));
        }
        Member member = named((Member) EcoreUtil.create(type), model.getMembers(), row);
        member.setSection(section);
        if (row.text("nodes").isEmpty()) {
            for (String column : List.of("start", "end")) {
                member.getNodes().add((Node) row.reference(Literals.NODE, column, row.text(column)));
            }
        }
        row.set(member, Literals.MEMBER__NODES, "nodes");
        for (Given given : Given.VALUES) {
            if (member instanceof AxialMember axial && given != Given.SAG && row.has(given.getLiteral())) {
                if (axial.getGiven() != Given.CHORD || row.has("given") || row.has("value")) {
                    throw row.error(
                            given.getLiteral(), "Only one thing can fix a member's length, and this row gives two.");
                }
                axial.setGiven(given);
                row.set(member, Literals.AXIAL_MEMBER__VALUE, given.getLiteral());
            }
        }
        if (member instanceof AxialMember axial && axial.getGiven() == Given.CHORD && !row.has("given")) {
            Given.VALUES.stream()
                    .filter(given -> given != Given.SAG)
                    .forEach(given ->
                            row.noteEmpty(given.getLiteral(), "is not given, and the member is unstressed as drawn"));
        }
        return member;
    }

    private Part part(RowReader row) throws UnreadableFileException {
        Part part = FACTORY.createPart();
        ((DiscreteCable) row.reference(Literals.DISCRETE_CABLE, "member", row.text("member")))
                .getParts()
                .add(part);
        return part;
    }

    private Load load(RowReader row) throws UnreadableFileException {
        String id = row.text("loadCase");
        if (id.isEmpty()
                && model.getLoadCases().stream()
                        .anyMatch(loadCase -> !loadCase.getLoads().isEmpty())
                && ids.find(Literals.LOAD_CASE, "loads").isEmpty()) {
            throw row.error("loadCase", "This load has no load case, though others have. Name it in every row.");
        }
        id = id.isEmpty() ? "loads" : id;
        if (ids.find(Literals.LOAD_CASE, id).isEmpty()) {
            LoadCase loadCase = FACTORY.createLoadCase();
            ids.define(loadCase, id, row.place());
            model.getLoadCases().add(loadCase);
        }
        Load load = (Load) EcoreUtil.create(loadType(row));
        ((LoadCase) row.reference(Literals.LOAD_CASE, "loadCase", id))
                .getLoads()
                .add(load);
        for (String name : List.of("node", "members", "member")) {
            EStructuralFeature target = load.eClass().getEStructuralFeature(name);
            String column = "member".equals(name) ? "members" : name;
            if (target != null && target.isRequired() && row.text(column).isEmpty()) {
                throw row.place()
                        .error("This " + Names.label(load.eClass()).toLowerCase(Locale.ROOT) + " names no "
                                + ("node".equals(name) ? "node." : "member."));
            }
            if (target != null) {
                row.set(load, target, column);
            }
        }
        return load;
    }

    private EClass loadType(RowReader row) throws UnreadableFileException {
        String name = row.text("type");
        if (!name.isEmpty()) {
            String key = TextDecoder.key(name).replace("nodal", "node").replace("taut", "");
            return loadTypes.stream()
                    .filter(type -> List.of(key, key + "load").contains(TextDecoder.key(type.getName())))
                    .findFirst()
                    .orElseThrow(() -> row.error(
                            "type",
                            Names.quote(name) + " is not a type of load."
                                    + Spelling.hint(
                                            name,
                                            loadTypes.stream()
                                                    .map(EClass::getName)
                                                    .toList())));
        }
        if (row.has("change")) {
            throw row.error("change", "This may be a Temperature or a LengthChange. Say which in a column type.");
        }
        if (row.text("members").isEmpty()) {
            return Freedom.VALUES.stream().anyMatch(freedom -> row.has(freedom.getLiteral()))
                    ? Literals.SETTLEMENT
                    : Literals.NODE_LOAD;
        }
        return row.has("at") ? Literals.POINT_LOAD : Literals.LINE_LOAD;
    }

    /** With no table of its kind, what a row names is made with no values, for the user to fill in. */
    private <T extends Identified> @Nullable T placeholder(T blank, List<T> list, RowReader row, String column)
            throws UnreadableFileException {
        String id = row.text(column);
        if (id.isEmpty()) {
            return null;
        }
        Optional<Identified> earlier = ids.find(blank.eClass(), id);
        if (earlier.isPresent()) {
            return list.get(list.indexOf(earlier.get()));
        }
        ids.define(blank, id, row.place());
        list.add(blank);
        notes.add(
                row.place(),
                "There is no table of " + column + "s, so " + Names.mention(blank) + " has no values yet.");
        return blank;
    }
}
