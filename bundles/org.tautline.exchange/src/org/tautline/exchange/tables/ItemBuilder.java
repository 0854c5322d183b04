package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.Identified;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.Types;

/**
 * Makes the items of the tables of {@link ItemSlot}s. They may refer to each other in any order, so all are made
 * before any is filled in.
 */
final class ItemBuilder {
    private static final Pattern STEP = Pattern.compile("(\\w+) *(\\d{1,9})");

    private record Made(EObject item, RowReader row) {}

    private record Waiting(ItemSlot slot, RowReader row) {}

    private final Structure model;
    private final TableIds ids;
    private final List<Made> made = new ArrayList<>();
    private final List<Waiting> waiting = new ArrayList<>();
    private final Map<EClass, List<EClass>> types = new HashMap<>();

    ItemBuilder(Structure model, TableIds ids) {
        this.model = model;
        this.ids = ids;
    }

    /** Makes an item of the top level now, and any other in {@link #finish}. */
    void add(ItemSlot slot, RowReader row) throws UnreadableFileException {
        if (slot.nested()) {
            waiting.add(new Waiting(slot, row));
        } else {
            make(model, slot.references().iterator().next(), row, row.text(ItemSlot.KEY));
        }
    }

    void finish() throws UnreadableFileException {
        List<Waiting> left = waiting;
        while (!left.isEmpty()) {
            List<Waiting> orphans = new ArrayList<>();
            for (Waiting each : left) {
                if (!attach(each.slot(), each.row())) {
                    orphans.add(each);
                }
            }
            if (orphans.size() == left.size()) {
                RowReader row = orphans.get(0).row();
                throw row.error(
                        ItemSlot.KEY,
                        "No table has " + Names.quote(row.text(ItemSlot.KEY))
                                + ", or it cannot hold this row. Name an id, or a place such as erection/stage 2.");
            }
            left = orphans;
        }
        // Children first, since the unit of an item's number may follow from them.
        Collections.reverse(made);
        for (Made each : made) {
            each.row().fill(each.item());
            each.row().finish(each.item());
        }
    }

    private boolean attach(ItemSlot slot, RowReader row) throws UnreadableFileException {
        String[] steps = row.text(ItemSlot.KEY).split(" */ *", -1);
        List<? extends EObject> starts = steps[0].isEmpty() ? List.of(model) : ids.findAll(steps[0]);
        for (EObject start : starts) {
            Optional<EObject> parent = Optional.of(start);
            for (String step : List.of(steps).subList(1, steps.length)) {
                parent = parent.flatMap(holder -> child(holder, step));
            }
            for (EReference reference : slot.references()) {
                if (parent.isPresent() && reference.getEContainingClass().isInstance(parent.get())) {
                    make(parent.get(), reference, row, row.text("id"));
                    return true;
                }
            }
        }
        return false;
    }

    private static Optional<EObject> child(EObject holder, String step) {
        Matcher parts = STEP.matcher(step);
        if (!parts.matches()) {
            return Optional.empty();
        }
        int index = Integer.parseInt(parts.group(2)) - 1;
        return Features.children(holder.eClass()).stream()
                .filter(reference -> Features.xmlName(reference).equalsIgnoreCase(parts.group(1)))
                .map(reference -> Features.values(holder, reference))
                .filter(children -> index >= 0 && index < children.size())
                .map(children -> (EObject) children.get(index))
                .findFirst();
    }

    @SuppressWarnings("unchecked")
    private void make(EObject parent, EReference reference, RowReader row, String id) throws UnreadableFileException {
        EObject item = EcoreUtil.create(type(reference.getEReferenceType(), row));
        if (item instanceof Identified named && !id.isEmpty()) {
            ids.define(named, id, row.place());
        }
        if (reference.isMany()) {
            ((InternalEList<EObject>) parent.eGet(reference)).addUnique(item);
        } else if (parent.eIsSet(reference)) {
            throw row.place().error("There can be only one " + Features.xmlName(reference) + ".");
        } else {
            parent.eSet(reference, item);
        }
        made.add(new Made(item, row));
    }

    private EClass type(EClass declared, RowReader row) throws UnreadableFileException {
        String name = row.text("type");
        if (name.isEmpty() && Types.canMake(declared)) {
            return declared;
        }
        List<EClass> known = types.computeIfAbsent(declared, Types::concrete);
        List<String> keys = List.of(TextDecoder.key(name), TextDecoder.key(name + declared.getName()));
        return known.stream()
                .filter(type -> keys.contains(TextDecoder.key(type.getName())))
                .findFirst()
                .orElseThrow(() -> row.error(
                        "type",
                        Names.quote(name) + " is not a type of "
                                + Names.label(declared).toLowerCase(Locale.ROOT) + "."
                                + Spelling.hint(
                                        name,
                                        known.stream().map(EClass::getName).toList())));
    }
}
