package org.tautline.model.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Identified;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;

/** The ids of a model at one moment, and fresh ones. Making it walks the model, so make one for many ids. */
public final class Ids {
    private static final Pattern NUMBERED = Pattern.compile("(.*?)(\\d{0,9})");

    private final Map<String, EObject> items = new HashMap<>();

    /** Ids that broken references name, or that were handed out: a fresh id is none of these. */
    private final Set<String> reserved = new HashSet<>();

    private final Map<String, Integer> lastNumbers = new HashMap<>();

    private final Units units;

    public Ids(Structure structure) {
        units = Units.of(structure);
        for (EObject object : Models.tree(structure)) {
            if (!Names.id(object).isEmpty()) {
                items.putIfAbsent(Names.id(object), object);
            }
            for (EObject target : object.eCrossReferences()) {
                if (target.eIsProxy()) {
                    reserved.add(Names.id(target));
                }
            }
        }
    }

    /** Those of the model, in which text is read for an object that is not in it yet. */
    Units units() {
        return units;
    }

    public Optional<EObject> find(String id) {
        return Optional.ofNullable(items.get(id));
    }

    /** An unused id for a new instance of a class, such as {@code N4} or {@code section2}. */
    public String fresh(EClass type) {
        String stem =
                Character.toLowerCase(type.getName().charAt(0)) + type.getName().substring(1);
        if (type == Literals.NODE) {
            stem = "N";
        } else if (Literals.MEMBER.isSuperTypeOf(type)) {
            stem = Literals.CABLE.isSuperTypeOf(type) ? "C" : Literals.BEAM.isSuperTypeOf(type) ? "B" : "M";
        }
        return fresh(stem.replace("Analysis", "").replace("Finding", "") + "1");
    }

    /** The wanted id if it is unused, or else one like it with a higher number. */
    public String fresh(String wanted) {
        String id = Names.toId(wanted);
        Matcher parts = NUMBERED.matcher(id);
        String stem = parts.matches() ? parts.group(1) : id;
        while (items.containsKey(id) || !reserved.add(id)) {
            id = stem + lastNumbers.merge(stem, 2, (last, first) -> last + 1);
        }
        return id;
    }

    /** Gives a new object, and all in it, ids where they need one and in place of those that are taken. */
    void name(EObject root) {
        for (EObject object : Models.tree(root)) {
            if (object instanceof Identified item && (item.getId() != null || Types.needsId(item.eClass()))) {
                item.setId(item.getId() == null ? fresh(item.eClass()) : fresh(item.getId()));
            }
        }
    }

    /** Gives an id to an object that is about to be referred to, if it has none. */
    void ensure(Changes changes, Object target) {
        if (target instanceof Identified item && item.getId() == null) {
            changes.set(item, Literals.IDENTIFIED__ID, fresh(item.eClass()));
        }
    }
}
