package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Identified;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;

/**
 * The ids in tables, where node 1 may stand beside member 1, and the ids that they get in a model, where it may not.
 */
final class TableIds {
    /** Where two kinds share an id, the one that comes first here keeps it. */
    private static final List<EClass> KINDS = List.of(
            Literals.NODE, Literals.MEMBER, Literals.SECTION, Literals.MATERIAL, Literals.LOAD_CASE, Literals.SUPPORT);

    private record Entry(Identified item, FileLocation place) {}

    private final Map<EClass, Map<String, Entry>> entries = new LinkedHashMap<>();
    private final Map<EClass, Map<String, List<Identified>>> byLowerCase = new HashMap<>();

    void define(Identified item, String id, FileLocation place) throws UnreadableFileException {
        Entry earlier = of(item.eClass()).putIfAbsent(id, new Entry(item, place));
        if (earlier != null) {
            throw place.error("There is already " + Names.oneOf(kind(item.eClass())) + " " + Names.quote(id) + ", at "
                    + earlier.place() + ".");
        }
        item.setId(id);
        spellings(item.eClass(), id).add(item);
    }

    /** What an id names; in another letter case too, if that leaves no doubt. */
    Optional<Identified> find(EClass type, String id) {
        Entry exact = of(type).get(id);
        if (exact != null) {
            return Optional.of(exact.item());
        }
        return spellings(type, id).size() == 1 ? Optional.of(spellings(type, id).get(0)) : Optional.empty();
    }

    /** All that has an id, of any kind. */
    List<Identified> findAll(String id) {
        return List.copyOf(entries.keySet()).stream()
                .flatMap(kind -> find(kind, id).stream())
                .toList();
    }

    Set<String> known(EClass type) {
        return of(type).keySet();
    }

    /** Makes the ids valid and unique. Where two kinds share an id, all of the later kind get a prefix. */
    void settle(Notes notes) {
        Set<String> taken = new HashSet<>();
        for (EClass kind : Stream.concat(KINDS.stream(), entries.keySet().stream())
                .distinct()
                .toList()) {
            Map<String, Entry> own = of(kind);
            boolean clash = own.keySet().stream().map(Names::toId).anyMatch(taken::contains);
            String prefix =
                    !clash ? "" : kind == Literals.MEMBER ? "m" : kind.getName().toLowerCase(Locale.ROOT);
            own.forEach((written, entry) -> {
                String id = prefix + Names.toId(written);
                while (!taken.add(id)) {
                    id += "_";
                }
                entry.item().setId(id);
                if (!id.equals(prefix + written)) {
                    notes.add(entry.place(), "The id " + Names.quote(written) + " becomes " + id + ".");
                }
            });
            own.values().stream()
                    .findFirst()
                    .filter(first -> clash)
                    .ifPresent(first -> notes.add(
                            first.place(),
                            "Each id is unique in a model, so that of every "
                                    + Names.label(kind).toLowerCase(Locale.ROOT) + " gets the prefix " + prefix + "."));
        }
    }

    private Map<String, Entry> of(EClass type) {
        return entries.computeIfAbsent(kind(type), kind -> new LinkedHashMap<>());
    }

    private List<Identified> spellings(EClass type, String id) {
        return byLowerCase
                .computeIfAbsent(kind(type), kind -> new HashMap<>())
                .computeIfAbsent(id.toLowerCase(Locale.ROOT), key -> new ArrayList<>(1));
    }

    /** The most general class with ids that a class is, such as member for a beam. */
    private static EClass kind(EClass type) {
        for (EClass general : type.getEAllSuperTypes()) {
            if (general.getESuperTypes().contains(Literals.IDENTIFIED)) {
                return general;
            }
        }
        return type;
    }
}
