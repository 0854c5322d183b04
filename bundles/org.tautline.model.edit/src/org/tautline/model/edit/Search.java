package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;
import org.tautline.model.units.ShownUnit;

/** Finds the objects of a model by what a user types. Both searches refuse a text that finds nothing. */
public final class Search {

    /** In metres: how far from a level a node may be and still lie on it. */
    private static final double LEVEL_REACH = 0.0005;

    private Search() {}

    /**
     * The objects that a list of ids names. {@code *} stands for any text and {@code ?} for one character. Case counts
     * only where an id matches exactly.
     */
    public static List<EObject> byId(Structure structure, String text) {
        List<EObject> named = Models.tree(structure).stream()
                .filter(object -> !Names.id(object).isEmpty())
                .toList();
        Set<EObject> found = new LinkedHashSet<>();
        for (String word : Values.words(text.replaceAll("[,;]", " "))) {
            Pattern pattern = Pattern.compile(
                    Pattern.quote(word).replaceAll("\\*+", "\\\\E.*\\\\Q").replace("?", "\\E.\\Q"),
                    Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
            List<EObject> exact = named.stream()
                    .filter(object -> word.equals(Names.id(object)))
                    .toList();
            List<EObject> matches = exact.isEmpty()
                    ? named.stream()
                            .filter(object -> pattern.matcher(Names.id(object)).matches())
                            .toList()
                    : exact;
            if (matches.isEmpty()) {
                throw new EditRefusedException("Nothing has the id " + Names.quote(word) + ".");
            }
            found.addAll(matches);
        }
        if (found.isEmpty()) {
            throw new EditRefusedException("Type an id.");
        }
        return List.copyOf(found);
    }

    /** The nodes at a height, or in a range such as {@code 10 to 20}, and the members that lie wholly there. */
    public static List<EObject> byLevel(Structure structure, String text) {
        Units units = Units.of(structure);
        ShownUnit unit = ShownUnit.asInFile(units.length().getLiteral());
        DoubleSummaryStatistics heights = new DoubleSummaryStatistics();
        for (String height : text.split("\\bto\\b|\\.\\.", 2)) {
            if (height.isBlank() || !unit.fault(height).isEmpty()) {
                throw new EditRefusedException(height.isBlank() ? "Type a height." : unit.fault(height));
            }
            heights.accept(unit.read(height));
        }
        double reach = LEVEL_REACH / units.metres();
        Predicate<Node> there =
                node -> node.getZ() >= heights.getMin() - reach && node.getZ() <= heights.getMax() + reach;
        List<EObject> found =
                new ArrayList<>(structure.getNodes().stream().filter(there).toList());
        if (found.isEmpty()) {
            throw new EditRefusedException("No node lies there.");
        }
        structure.getMembers().stream()
                .filter(member -> !member.getNodes().isEmpty()
                        && member.getNodes().stream().allMatch(there))
                .forEach(found::add);
        return found;
    }
}
