package org.tautline.editor.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.tautline.editor.OpenModel;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;

/**
 * The rows of the tree: a folder for each of the structure's lists, one for each type of member, and the objects with
 * their children. A long list is cut into ranges, so that no row has more than a few hundred children and the tree
 * only ever makes the widgets that the user opens.
 */
final class TreeContent implements ITreeContentProvider {

    private static final int RANGE = 200;

    /** The kinds that have a folder even while it is empty. */
    private static final Set<EClass> ALWAYS_LISTED = Set.of(
            Literals.MATERIAL,
            Literals.SECTION,
            Literals.NODE,
            Literals.SUPPORT,
            Literals.MEMBER,
            Literals.LOAD_CASE,
            Literals.ANALYSIS);

    private final Map<Object, List<?>> children = new HashMap<>();
    private final Map<Object, Object> parents = new HashMap<>();
    private final Map<Folder, List<EObject>> contents = new HashMap<>();
    private Predicate<EObject> shown = object -> true;
    private boolean filtered;

    /** Forgets the rows, since objects have come or gone. */
    void reset() {
        children.clear();
        parents.clear();
        contents.clear();
    }

    /** Shows only the objects that match, with what holds them, and returns how many match. */
    int filter(Structure structure, @Nullable Predicate<EObject> matches) {
        reset();
        filtered = matches != null;
        if (matches == null) {
            shown = object -> true;
            return 0;
        }
        Set<EObject> kept = new HashSet<>();
        int count = 0;
        for (Iterator<EObject> all = structure.eAllContents(); all.hasNext(); ) {
            EObject object = all.next();
            if (matches.test(object)) {
                count++;
                for (EObject holder = object; holder != null; holder = holder.eContainer()) {
                    kept.add(holder);
                }
            }
        }
        shown = kept::contains;
        return count;
    }

    /** The objects in a folder, however deep its folders go. */
    List<EObject> objectsIn(Folder folder) {
        rows(folder.owner());
        return contents.getOrDefault(folder, List.of());
    }

    @Override
    public Object[] getElements(Object input) {
        Structure structure = ((OpenModel) input).structure();
        return Stream.concat(Stream.of(structure), rows(structure).stream()).toArray();
    }

    @Override
    public Object[] getChildren(Object row) {
        return row instanceof Structure ? new Object[0] : rows(row).toArray();
    }

    @Override
    public boolean hasChildren(Object row) {
        return !(row instanceof Structure) && !rows(row).isEmpty();
    }

    @Override
    public @Nullable Object getParent(Object row) {
        EObject owner = row instanceof Folder folder ? folder.owner() : ((EObject) row).eContainer();
        if (owner != null) {
            rows(owner);
        }
        Object parent = parents.get(row);
        return parent instanceof Structure ? null : parent;
    }

    private List<?> rows(Object row) {
        if (row instanceof Folder folder) {
            rows(folder.owner());
        } else if (!children.containsKey(row)) {
            arrange((EObject) row);
        }
        return children.getOrDefault(row, List.of());
    }

    private void arrange(EObject owner) {
        List<Object> rows = new ArrayList<>();
        for (EReference list : Features.children(owner.eClass())) {
            List<EObject> objects =
                    Features.targets(owner, list).stream().filter(shown).toList();
            Folder folder = new Folder(owner, list, list.getEReferenceType(), Folder.WHOLE);
            if (!(owner instanceof Structure)) {
                rows.addAll(inRanges(folder, objects));
            } else if (!objects.isEmpty() || !filtered && ALWAYS_LISTED.contains(list.getEReferenceType())) {
                boolean members = list == TautlinePackage.Literals.STRUCTURE__MEMBERS;
                rows.add(fill(folder, objects, members ? byType(folder, objects) : inRanges(folder, objects)));
            }
        }
        link(owner, rows);
    }

    private List<?> byType(Folder all, List<EObject> objects) {
        List<Folder> folders = new ArrayList<>();
        objects.stream()
                .collect(Collectors.groupingBy(EObject::eClass, LinkedHashMap::new, Collectors.toList()))
                .forEach((type, ofType) -> {
                    Folder folder = new Folder(all.owner(), all.list(), type, Folder.WHOLE);
                    folders.add(fill(folder, ofType, inRanges(folder, ofType)));
                });
        return folders;
    }

    private List<?> inRanges(Folder whole, List<EObject> objects) {
        if (objects.size() <= RANGE) {
            return objects;
        }
        int size = RANGE * (int) Math.ceil(Math.sqrt(objects.size()) / RANGE);
        List<Folder> ranges = new ArrayList<>();
        for (int from = 0; from < objects.size(); from += size) {
            List<EObject> stretch = objects.subList(from, Math.min(objects.size(), from + size));
            ranges.add(fill(new Folder(whole.owner(), whole.list(), whole.type(), from / size), stretch, stretch));
        }
        return ranges;
    }

    private Folder fill(Folder folder, List<EObject> objects, List<?> rows) {
        contents.put(folder, objects);
        link(folder, rows);
        return folder;
    }

    private void link(Object parent, List<?> rows) {
        children.put(parent, rows);
        rows.forEach(row -> parents.put(row, parent));
    }
}
