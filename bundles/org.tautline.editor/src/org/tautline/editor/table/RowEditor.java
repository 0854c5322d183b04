package org.tautline.editor.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.editor.actions.CommandSequence;
import org.tautline.model.Identified;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.Target;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Ids;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Types;

/** Turns typed or pasted cells into one command: it changes types, adds rows, and then sets the properties. */
final class RowEditor {

    private final Structure structure;
    private final ObjectKind kind;
    private final CommandSequence sequence;
    private final Ids ids;
    private final List<EClass> types;
    private final List<RowEdit> edits;

    /** The object of each edit, which a change of type or of load case replaces. */
    private final List<EObject> rows = new ArrayList<>();

    private final Map<PropertyColumn, String> statedUnits;
    private final Map<String, EObject> owners = new HashMap<>();

    private RowEditor(
            Structure structure,
            ObjectKind kind,
            CommandSequence sequence,
            List<RowEdit> edits,
            Map<PropertyColumn, String> statedUnits) {
        this.statedUnits = statedUnits;
        this.structure = structure;
        this.kind = kind;
        this.sequence = sequence;
        this.edits = edits;
        ids = new Ids(structure);
        types = Types.concrete(kind.type());
    }

    /**
     * The command, whose affected objects are the rows.
     *
     * @param statedUnits the unit that a header gave for a column, which its bare numbers are in
     */
    static Command command(
            String label,
            Structure structure,
            ObjectKind kind,
            List<RowEdit> edits,
            Map<PropertyColumn, String> statedUnits) {
        return CommandSequence.of(label, sequence -> {
            RowEditor editor = new RowEditor(structure, kind, sequence, edits, statedUnits);
            editor.findRows();
            editor.changeTypes();
            editor.addRows();
            // The unit of a number may follow another cell, as that of a value follows what is given.
            editor.setCells(false);
            editor.setCells(true);
            editor.setLoadCases();
            sequence.setAffected(editor.rows);
        });
    }

    private void findRows() {
        EClass usual = kind.usualType(structure);
        Set<EObject> seen = new HashSet<>();
        for (RowEdit edit : edits) {
            EObject row = edit.row();
            if (row == null) {
                // A pasted row gives all its values, so it starts empty and not from a template.
                row = EcoreUtil.create(edit.text(PropertyColumn.TYPE).isEmpty() ? usual : type(edit));
                if (row instanceof Target target) {
                    target.getTerms().add(TautlineFactory.eINSTANCE.createTerm());
                }
            } else if (!seen.add(row)) {
                throw refusal(edit, Names.describe(row) + " comes twice.");
            }
            rows.add(row);
        }
    }

    private EClass type(RowEdit edit) {
        String name = edit.text(PropertyColumn.TYPE);
        return types.stream()
                .filter(type -> plain(type.getName()).equals(plain(name)))
                .findFirst()
                .orElseThrow(() -> refusal(
                        edit,
                        Names.quote(name) + " is not one of "
                                + types.stream().map(Names::label).collect(Collectors.joining(", ")) + "."));
    }

    private void changeTypes() {
        Map<EClass, List<Member>> changes = new LinkedHashMap<>();
        for (RowEdit edit : edits) {
            EObject row = edit.row();
            String name = edit.text(PropertyColumn.TYPE);
            if (row == null || name.isEmpty() || name.equals(Labels.kind(row)) || type(edit) == row.eClass()) {
                continue;
            }
            if (!(row instanceof Member member)) {
                throw refusal(edit, Names.describe(row) + " cannot change its type. Delete it and add another.");
            }
            changes.computeIfAbsent(type(edit), unused -> new ArrayList<>()).add(member);
        }
        if (!changes.isEmpty()) {
            List<Member> before = List.copyOf(structure.getMembers());
            changes.forEach((type, members) -> sequence.step(Edits.changeType(members, type)));
            Map<EObject, EObject> successors = new HashMap<>();
            for (int i = 0; i < before.size(); i++) {
                successors.put(before.get(i), structure.getMembers().get(i));
            }
            rows.replaceAll(row -> successors.getOrDefault(row, row));
        }
    }

    /** A row that is given another owner is taken out, and added there like a new one. */
    private void addRows() {
        Map<EObject, List<EObject>> additions = new LinkedHashMap<>();
        List<EObject> moved = new ArrayList<>();
        Optional<PropertyColumn> column = kind.ownerColumn();
        for (int i = 0; i < edits.size(); i++) {
            RowEdit edit = edits.get(i);
            EObject row = rows.get(i);
            EObject host = owner(edit, column);
            if (edit.row() == null) {
                // Set before it is added, so that a member which names its section is not given a new one.
                for (Edits.Assignment assignment : assignments(edit, row, false)) {
                    if (assignment.feature() != TautlinePackage.Literals.IDENTIFIED__ID && assignment.value() != null) {
                        assignment.object().eSet(assignment.feature(), assignment.value());
                    }
                }
            } else if (host != structure && host != row.eContainer()) {
                if (!Names.id(row).isEmpty()) {
                    throw refusal(
                            edit, Names.describe(row) + " has an id that others may refer to, so it cannot move.");
                }
                moved.add(row);
            } else {
                continue;
            }
            additions.computeIfAbsent(host, unused -> new ArrayList<>()).add(row);
        }
        if (!moved.isEmpty()) {
            sequence.step(Edits.delete(moved));
        }
        additions.forEach((host, objects) -> sequence.step(Edits.add(host, objects)));
    }

    /**
     * What is to hold a row: the owner that it names, or else its own, or else the last that can. A load case or an
     * analysis is made if need be.
     */
    private EObject owner(RowEdit edit, Optional<PropertyColumn> column) {
        EObject row = edit.row();
        String name = column.map(edit::text).orElse("");
        if (column.isEmpty()) {
            return structure;
        }
        if (row != null && (name.isEmpty() || name.equals(PropertyColumn.path(row.eContainer())))) {
            return row.eContainer();
        }
        return owners.computeIfAbsent(
                name,
                unused -> kind.owners(structure).stream()
                        .filter(known -> name.isEmpty() || name.equals(PropertyColumn.path(known)))
                        .reduce((earlier, later) -> later)
                        .orElseGet(() -> newOwner(edit, name, column.get())));
    }

    private EObject newOwner(RowEdit edit, String id, PropertyColumn column) {
        if (column == PropertyColumn.IN) {
            throw refusal(
                    edit,
                    id.isEmpty()
                            ? "The model has nothing yet that can hold this."
                            : "Nothing that can hold this is called " + Names.quote(id) + ".");
        }
        Identified added = (Identified) EcoreUtil.create(kind.ownerTypes().get(0));
        sequence.step(Edits.add(structure, List.of(added)));
        if (!id.isEmpty()) {
            sequence.step(Edits.rename(added, id));
        }
        return added;
    }

    private void setLoadCases() {
        for (int i = 0; i < edits.size(); i++) {
            RowEdit edit = edits.get(i);
            EObject row = rows.get(i);
            String text = edit.text(PropertyColumn.APPLIES);
            if (!text.isEmpty() && !PropertyColumn.APPLIES.isEditable(row)) {
                throw refusal(edit, Names.describe(row) + " does not apply load cases itself.");
            }
            try {
                if (edit.cells().containsKey(PropertyColumn.APPLIES)) {
                    AppliedCases.set(sequence, structure, row, text);
                }
            } catch (EditRefusedException refused) {
                throw refusal(edit, String.valueOf(refused.getMessage()));
            }
        }
    }

    private void setCells(boolean numbers) {
        List<Edits.Assignment> all = new ArrayList<>();
        for (int i = 0; i < edits.size(); i++) {
            all.addAll(assignments(edits.get(i), rows.get(i), numbers));
        }
        if (!all.isEmpty()) {
            sequence.step(Edits.set("Set cells", all));
        }
    }

    /** What has to be set for a row to show its new numbers, or its other cells. A blank cell leaves a new row as it is made. */
    private List<Edits.Assignment> assignments(RowEdit edit, EObject row, boolean numbers) {
        List<Edits.Assignment> assignments = new ArrayList<>();
        edit.cells().forEach((column, typed) -> {
            String text = withStatedUnit(column, row, typed);
            if (column.properties().isEmpty()
                    || column.isNumber() != numbers
                    || text.equals(column.text(row))
                    || text.isBlank() && edit.row() == null) {
                return;
            }
            Optional<Property> property = column.property(row);
            try {
                if (property.isPresent()) {
                    assignments.add(new Edits.Assignment(
                            column.subject(row),
                            property.get().feature(),
                            property.get().parse(text, ids, column.subject(row))));
                } else if (!text.isBlank()) {
                    throw new EditRefusedException("There is no such property on " + Names.oneOf(row.eClass()) + ".");
                }
            } catch (EditRefusedException refused) {
                throw refusal(edit, column.title() + ": " + refused.getMessage());
            }
        });
        return assignments;
    }

    private String withStatedUnit(PropertyColumn column, EObject row, String text) {
        String stated = statedUnits.getOrDefault(column, "").strip();
        boolean differs = column.isNumber()
                && !stated.isEmpty()
                && !stated.equals("-")
                && column.property(row)
                        .filter(property -> !property.unit(row).equals(stated))
                        .isPresent();
        return differs && Numbers.parseTyped(text).isPresent() ? text.strip() + " " + stated : text;
    }

    private static EditRefusedException refusal(RowEdit edit, String message) {
        return new EditRefusedException(edit.place().isEmpty() ? message : edit.place() + ": " + message);
    }

    /** A name without capitals, spaces and signs, so that different spellings compare equal. */
    static String plain(String name) {
        return Normalizer.normalize(name, Normalizer.Form.NFKC)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[\\s_^·*]|taut:", "");
    }
}
