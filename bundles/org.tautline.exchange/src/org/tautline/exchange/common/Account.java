package org.tautline.exchange.common;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.LeftOut;
import org.tautline.model.LoadCase;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.meta.Names;

/** The account that ends an import: what was read, what was assumed and what was left out. */
public final class Account {
    /** A model keeps this many omissions one by one, and a count of the rest. */
    private static final int MOST_KEPT = 50;

    /** Notes of one kind under a heading. */
    public record Part(String heading, List<Notes.Note> notes) {}

    private Account() {}

    /** A sentence that counts all that the model holds, by class. */
    public static String read(Structure model) {
        Map<EClass, Integer> counts = new LinkedHashMap<>();
        for (EObject item : model.eContents()) {
            if (!(item instanceof LeftOut)) {
                counts.merge(item.eClass(), 1, Integer::sum);
            }
            if (item instanceof LoadCase loadCase) {
                loadCase.getLoads().forEach(load -> counts.merge(load.eClass(), 1, Integer::sum));
            }
        }
        String items = counts.entrySet().stream()
                .map(entry ->
                        count(entry.getValue(), Names.label(entry.getKey()).toLowerCase(Locale.ROOT)))
                .collect(Collectors.joining(", "));
        return "Read, in " + model.getLengthUnit() + " and " + model.getForceUnit() + ": "
                + (items.isEmpty() ? "nothing" : items) + ".";
    }

    /** The notes under their headings, the gravest last. A heading stands alone where there is nothing to list. */
    public static List<Part> parts(Notes notes) {
        List<Notes.Note> assumed = notes.of(Notes.Kind.ASSUMED);
        List<Notes.Note> skipped = notes.of(Notes.Kind.SKIPPED);
        List<Notes.Note> omitted = notes.of(Notes.Kind.OMITTED);
        List<Part> parts = new ArrayList<>();
        parts.add(new Part(assumed.isEmpty() ? "Nothing was assumed." : "Assumed:", assumed));
        if (!skipped.isEmpty()) {
            parts.add(new Part("Left out, with no effect on the results:", skipped));
        }
        if (!omitted.isEmpty()) {
            parts.add(new Part(
                    "Left out, though it may carry load or give stiffness. Every solve will warn of it until it is accepted:",
                    omitted));
        }
        if (skipped.isEmpty() && omitted.isEmpty()) {
            parts.add(new Part("Nothing was left out.", List.of()));
        }
        return parts;
    }

    /** Writes into the model what was left out of it and may change its results. */
    public static void keepOmissions(Structure model, Notes notes) {
        List<Notes.Note> omitted = notes.of(Notes.Kind.OMITTED);
        omitted.stream().limit(MOST_KEPT).forEach(note -> keep(model, note.place(), note.text()));
        if (omitted.size() > MOST_KEPT) {
            keep(
                    model,
                    omitted.get(MOST_KEPT).place(),
                    (omitted.size() - MOST_KEPT)
                            + " further things are left out. Import the source again to list them.");
        }
    }

    private static void keep(Structure model, FileLocation place, String what) {
        LeftOut leftOut = TautlineFactory.eINSTANCE.createLeftOut();
        leftOut.setSource(printable(place.withoutFolder()));
        leftOut.setWhat(printable(what));
        model.getOmissions().add(leftOut);
    }

    private static String printable(String text) {
        return text.replaceAll("[\\p{Cc}\\p{Cs}\\uFFFE\\uFFFF]", " ");
    }

    private static String count(int count, String noun) {
        String plural = noun.endsWith("sis") ? noun.replaceFirst("is$", "es") : noun.endsWith("s") ? noun : noun + "s";
        return count + " " + (count == 1 ? noun : plural);
    }
}
