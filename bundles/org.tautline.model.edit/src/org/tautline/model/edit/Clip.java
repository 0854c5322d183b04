package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Units;

/**
 * Copied objects, which can be pasted any number of times into any model. Members bring their nodes, and nodes their
 * supports. Later edits do not change a clip.
 */
public final class Clip {
    private final Units units;
    private final List<EObject> roots = new ArrayList<>();
    private final List<EObject> context = new ArrayList<>();
    private final Map<EObject, EObject> originals = new HashMap<>();
    private final Map<EObject, EObject> parents = new HashMap<>();

    private Clip(Structure source, Set<EObject> chosen) {
        units = Units.of(source);
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, true);
        List<EObject> copied = new ArrayList<>();
        for (EObject object : Models.tree(source)) {
            if (chosen.contains(object) && !copier.containsKey(object)) {
                roots.add(copier.copy(object));
                parents.put(roots.get(roots.size() - 1), object.eContainer());
                copied.add(object);
            }
        }
        for (int i = 0; i < copied.size(); i++) {
            Models.forEachReference(
                    copied.get(i),
                    (holder, reference) -> Features.targets(holder, reference).forEach(target -> {
                        if ((target instanceof Section || target instanceof Material)
                                && !target.eIsProxy()
                                && !copier.containsKey(target)) {
                            context.add(copier.copy(target));
                            copied.add(target);
                        }
                    }));
        }
        copier.copyReferences();
        copier.forEach((original, copy) -> originals.put(copy, original));
    }

    public static Clip copy(Collection<? extends EObject> objects) {
        Structure source = Models.structureOf(objects);
        Set<EObject> chosen = new HashSet<>(objects);
        if (chosen.remove(source)) {
            chosen.addAll(source.eContents());
        }
        source.getMembers().stream().filter(chosen::contains).forEach(member -> chosen.addAll(member.getNodes()));
        source.getSupports().stream()
                .filter(support -> chosen.contains(support.getNode()))
                .forEach(chosen::add);
        return new Clip(source, chosen);
    }

    /** The copies, to look at: for a preview, say. They are in {@link #units()}. */
    public List<EObject> objects() {
        return Collections.unmodifiableList(roots);
    }

    public Units units() {
        return units;
    }

    /** Pastes the objects where they were. */
    public Command paste(EObject near) {
        return paste(near, 0, 0, 0);
    }

    /**
     * Pastes the objects, shifted, with fresh ids and in the units of the model that takes them. Sections and materials
     * come along unless that model has them.
     *
     * @param near the model, or the object in it that is to hold pasted loads, stages and the like
     */
    public Command paste(EObject near, double dx, double dy, double dz) {
        return place(Models.label("Paste", roots), near, List.of(Motion.shift(dx, dy, dz)), false);
    }

    /** Pastes the objects, shifted. Nodes that land on existing ones are joined to them, and no member is doubled. */
    public Command pasteJoined(EObject near, double dx, double dy, double dz) {
        return place(Models.label("Paste", roots), near, List.of(Motion.shift(dx, dy, dz)), true);
    }

    Command place(String label, EObject near, List<? extends Transform> motions, boolean join) {
        Structure structure = Models.structureOf(near);
        if (!units.equals(Units.of(structure))) {
            UnitChange.requireConvertible(roots);
        }
        roots.forEach(root -> Adding.requireHost(near(root, near), root.eClass()));
        return new Edit(label, changes -> {
            Pasting pasting = new Pasting(this, near, changes, join);
            return motions.stream()
                    .flatMap(motion -> pasting.paste(motion).stream())
                    .toList();
        });
    }

    /** The sections and materials that the objects need. */
    List<EObject> context() {
        return context;
    }

    EObject original(EObject copy) {
        return originals.getOrDefault(copy, copy);
    }

    /** Where to add an object: near the user's choice if that can hold it, or else where it came from. */
    EObject near(EObject root, EObject chosen) {
        EObject parent = parents.getOrDefault(root, chosen);
        boolean sameModel = EcoreUtil.getRootContainer(parent) == EcoreUtil.getRootContainer(chosen);
        return Models.host(chosen, root.eClass()).isEmpty() && sameModel ? parent : chosen;
    }
}
