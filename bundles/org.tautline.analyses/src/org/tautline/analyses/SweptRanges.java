package org.tautline.analyses;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.tautline.mechanics.SectionForces;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.translate.Capacity;

/**
 * What a check reads from the envelope of an analysis that passes through more states than it keeps, such as a moving load.
 * Where it must join extremes that need not act together, it errs on the safe side.
 */
final class SweptRanges {
    /** The key of the table in which such an envelope may give the greatest utilisation of each member. */
    static final String UTILISATIONS = Envelope.UTILISATIONS;

    static final String UTILISATION = "utilisation";
    static final String CASE = "case";

    /** A value, and the case that gives it. */
    record Reading(double value, String name) {}

    final Envelope envelope;

    private final Map<Subject, Map<String, Envelope.Range>> ranges = new HashMap<>();
    private final Map<Integer, Reading> utilisations = new HashMap<>();

    SweptRanges(Envelope envelope) {
        this.envelope = envelope;
        envelope.nodes().forEach(range -> note(Subject.node(range.index()), range));
        envelope.members().forEach(range -> note(Subject.member(range.index()), range));
        for (ResultPart part : envelope.parts()) {
            if (part instanceof ResultTable table && UTILISATIONS.equals(table.key())) {
                for (int row = 0; row < table.subjects().size(); row++) {
                    if (table.cells(UTILISATION).get(row) instanceof Double value) {
                        utilisations.put(
                                table.subjects().get(row).index(),
                                reading(value, String.valueOf(table.cells(CASE).get(row))));
                    }
                }
            }
        }
    }

    private void note(Subject subject, Envelope.Range range) {
        ranges.computeIfAbsent(subject, key -> new HashMap<>()).put(range.quantity(), range);
    }

    private Reading reading(double value, String name) {
        return new Reading(value, EnvelopeBuilder.qualified(envelope, name));
    }

    private Optional<Envelope.Range> range(Subject subject, String quantity) {
        return Optional.ofNullable(ranges.getOrDefault(subject, Map.of()).get(quantity));
    }

    /** The greatest size of a quantity; zero if it has no range. */
    private Reading size(Subject subject, String quantity) {
        return range(subject, quantity)
                .map(range -> -range.least() > range.greatest()
                        ? reading(-range.least(), range.leastCase())
                        : reading(range.greatest(), range.greatestCase()))
                .orElse(new Reading(0, envelope.id()));
    }

    private Optional<Envelope.Range> axial(int member) {
        return range(Subject.member(member), "tension").or(() -> range(Subject.member(member), "n"));
    }

    /** The greatest sizes along each axis, joined as a vector, in the case of the greatest of them. */
    Optional<Reading> displacement(Subject subject, List<Integer> axes) {
        if (subject.kind() == Subject.Kind.MEMBER && range(subject, "uz").isEmpty()) {
            return Optional.empty();
        }
        List<Reading> sizes = axes.stream()
                .map(axis -> size(subject, State.Movement.NAMES.get(axis)))
                .toList();
        double whole = sizes.stream().mapToDouble(Reading::value).reduce(0, Math::hypot);
        return sizes.stream()
                .max(Comparator.comparingDouble(Reading::value))
                .map(greatest -> new Reading(whole, greatest.name));
    }

    Optional<Reading> leastTension(int member) {
        return axial(member).map(range -> reading(range.least(), range.leastCase()));
    }

    /** Whether the envelope states a member's utilisation, which is otherwise bounded from its extremes. */
    boolean statesUtilisation(int member) {
        return utilisations.containsKey(member);
    }

    /** Empty for a member that is not in place, or has no strength. */
    Optional<Reading> utilisation(int member, Capacity capacity) {
        if (statesUtilisation(member)) {
            return Optional.of(utilisations.get(member));
        }
        return axial(member)
                .map(axial -> {
                    Subject subject = Subject.member(member);
                    Reading force = size(subject, axial.quantity());
                    Reading aboutY = size(subject, "my");
                    Reading aboutZ = size(subject, "mz");
                    double bending = capacity.hasSectionModuli()
                            ? capacity.peakStress(new SectionForces(0, 0, 0, 0, aboutY.value, aboutZ.value))
                            : 0;
                    double greatest = capacity.stretches().stream()
                            .mapToDouble(stretch ->
                                    stretch.utilisation(axial.greatest(), force.value / stretch.area() + bending))
                            .reduce(0, Math::max);
                    boolean bent =
                            bending > force.value / capacity.stretches().get(0).area();
                    return new Reading(greatest, (!bent ? force : aboutY.value >= aboutZ.value ? aboutY : aboutZ).name);
                })
                .filter(found -> !Double.isNaN(found.value));
    }
}
