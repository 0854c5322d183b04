package org.tautline.solver.results;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The least and greatest values over several cases. A case is one stage of one analysis, named {@code analysis/stage}.
 *
 * @param missing the cases that found no answer; unless it is empty, the true extremes may lie further out
 * @param parts further results, such as the verdict of a check
 * @param bands the extremes along its beams, for drawing; empty unless the run kept detail
 */
public record Envelope(
        String id,
        List<String> cases,
        List<String> missing,
        List<Range> nodes,
        List<Range> reactions,
        List<Range> members,
        List<ResultPart> parts,
        List<Band> bands) {
    /** The key of the flag that an envelope has if some of its values are linearised, as those of a moving load are. */
    public static final String LINEARISED = "linearised";

    /** The key of the table in which an envelope may give each member's greatest {@code utilisation} and its {@code case}. */
    public static final String UTILISATIONS = "utilisations";

    /** The fields that the JSON of an envelope has besides its parts. */
    private static final Set<String> OWN_FIELDS =
            Set.of("id", "complete", "cases", "missing", "nodes", "reactions", "members", "units");

    /**
     * The extremes of one quantity, each with the case that governs.
     *
     * @param index of the node or the member
     * @param quantity such as {@code uz}, {@code fx}, {@code tension} or {@code my}
     */
    public record Range(
            int index, String quantity, double least, String leastCase, double greatest, String greatestCase) {}

    /** The extremes of one quantity at equal steps along a beam, from its first node to its last. */
    public record Band(int member, String quantity, List<Double> least, List<Double> greatest) {
        public Band {
            least = List.copyOf(least);
            greatest = List.copyOf(greatest);
        }
    }

    /** An envelope with no bands. */
    public Envelope(
            String id,
            List<String> cases,
            List<String> missing,
            List<Range> nodes,
            List<Range> reactions,
            List<Range> members,
            List<ResultPart> parts) {
        this(id, cases, missing, nodes, reactions, members, parts, List.of());
    }

    public Envelope {
        bands = List.copyOf(bands);
        cases = List.copyOf(cases);
        missing = List.copyOf(missing);
        nodes = List.copyOf(nodes);
        reactions = List.copyOf(reactions);
        members = List.copyOf(members);
        parts = List.copyOf(parts);
        ResultKeys.requireDistinct(parts.stream().map(ResultPart::key), OWN_FIELDS);
    }

    /** With these parts after those that it has. */
    public Envelope with(ResultPart... more) {
        return new Envelope(
                id,
                cases,
                missing,
                nodes,
                reactions,
                members,
                Stream.concat(parts.stream(), Stream.of(more)).toList(),
                bands);
    }

    /** Whether some of its values come from influence lines, and not from a state that was solved in full. */
    public boolean isLinearised() {
        return parts.stream()
                .anyMatch(part -> part instanceof ResultFlag flag && LINEARISED.equals(flag.key()) && flag.value());
    }

    /** What to tell the engineer if cases are missing. */
    public String caveat() {
        return "Envelope " + id + " lacks " + String.join(", ", missing)
                + ", which found no answer. The true extremes may lie further out.";
    }
}
