package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.MemberLoad;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.NodeGrid;
import org.tautline.model.meta.Units;

/** Puts copies of a clip into a model, one set for each motion. */
final class Pasting {
    private final Clip clip;
    private final EObject near;
    private final Structure structure;
    private final Adding adding;
    private final boolean join;
    private final NodeGrid grid;
    private final Map<List<Object>, EObject> membersByPlace = new HashMap<>();

    /** Copies are prepared before they are in the model, so those changes need no undoing. */
    private final Changes preparation = new Changes();

    /** @param join whether a copy that lands on an existing node or member is that node or member */
    Pasting(Clip clip, EObject near, Changes changes, boolean join) {
        this.clip = clip;
        this.near = near;
        this.join = join;
        structure = Models.structureOf(near);
        adding = new Adding(structure, changes);
        grid = NodeGrid.of(structure);
        structure.getMembers().forEach(member -> membersByPlace.put(place(member), member));
    }

    List<EObject> paste(Transform motion) {
        EcoreUtil.Copier copies = new EcoreUtil.Copier(false, true);
        copies.copyAll(clip.objects());
        copies.copyAll(clip.context());
        copies.copyReferences();
        Set<EObject> own = new HashSet<>(copies.values());
        Map<EObject, EObject> existing = new HashMap<>();
        List<EObject> all = new ArrayList<>(clip.context());
        // Materials go before the sections that are compared with their help.
        all.sort(Comparator.comparing(Section.class::isInstance));
        all.addAll(clip.objects());
        List<EObject> added = new ArrayList<>();
        for (int i = 0; i < all.size(); i++) {
            EObject kept = all.get(i);
            EObject copy = copies.get(kept);
            new UnitChange(clip.units(), Units.of(structure)).apply(preparation, copy);
            Models.tree(copy).forEach(object -> motion.apply(preparation, object));
            boolean onExisting = link(copy, own, existing);
            boolean context = i < clip.context().size();
            Optional<? extends EObject> twin = context ? equalProperties(kept, copy) : twin(copy);
            if (twin.isPresent()) {
                existing.put(copy, twin.get());
            } else if (!context && !(onExisting && (copy instanceof Support || copy instanceof Load))) {
                added.add(kept);
            }
        }
        for (EObject kept : added) {
            EObject copy = copies.get(kept);
            adding.add(clip.near(kept, near), copy);
            if (copy instanceof Node node) {
                grid.add(node);
            } else if (copy instanceof Member member) {
                membersByPlace.put(place(member), member);
            }
        }
        return added.stream().map(copies::get).toList();
    }

    /** Points a copy's references into the model. Returns whether all that it acts on was there before. */
    private boolean link(EObject copy, Set<EObject> own, Map<EObject, EObject> existing) {
        List<EObject> copied =
                copy.eCrossReferences().stream().filter(own::contains).toList();
        Models.forEachReference(copy, (holder, reference) -> {
            // A load copied with some of its members acts on their copies alone.
            boolean narrowed = holder instanceof MemberLoad
                    && Features.targets(holder, reference).stream().anyMatch(own::contains);
            preparation.retarget(holder, reference, target -> {
                if (narrowed && (!own.contains(target) || existing.containsKey(target))) {
                    return List.of();
                }
                return own.contains(target)
                        ? List.of(existing.getOrDefault(target, target))
                        : outside(target, reference);
            });
        });
        return !copied.isEmpty() && existing.keySet().containsAll(copied);
    }

    private List<EObject> outside(EObject target, EReference reference) {
        if (EcoreUtil.getRootContainer(target) == structure) {
            return List.of(target);
        }
        return adding.ids().find(Names.id(target)).filter(reference.getEReferenceType()::isInstance).stream()
                .toList();
    }

    private Optional<? extends EObject> equalProperties(EObject kept, EObject copy) {
        EObject original = clip.original(kept);
        if (EcoreUtil.getRootContainer(original) == structure) {
            return Optional.of(original);
        }
        return Stream.<EObject>concat(structure.getMaterials().stream(), structure.getSections().stream())
                .filter(other -> other.eClass() == copy.eClass()
                        && Features.properties(copy.eClass()).stream()
                                .filter(feature -> feature != Literals.IDENTIFIED__ID && feature != Literals.ITEM__NOTE)
                                .allMatch(feature -> other.eIsSet(feature) == copy.eIsSet(feature)
                                        && Objects.equals(other.eGet(feature), copy.eGet(feature))))
                .min(Comparator.comparing(other -> !Names.id(other).equals(Names.id(copy))));
    }

    private Optional<? extends EObject> twin(EObject copy) {
        if (join && copy instanceof Node node) {
            return grid.find(node);
        }
        return join && copy instanceof Member member
                ? Optional.ofNullable(membersByPlace.get(place(member)))
                : Optional.empty();
    }

    private static List<Object> place(Member member) {
        return List.of(member.eClass(), new HashSet<>(member.getNodes()));
    }
}
