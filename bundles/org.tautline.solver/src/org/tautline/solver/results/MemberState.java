package org.tautline.solver.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;

/**
 * One member in one state.
 *
 * @param member its index in the drawing
 * @param utilisation the size of its axial stress over the yield stress; NaN if its material has none
 * @param curve points along it as it stands, with their forces; empty unless the run kept detail
 * @param extras the further results of its type, in the order of their columns
 */
public record MemberState(
        int member, MemberResult forces, double utilisation, List<Station> curve, Map<String, Double> extras) {
    public MemberState {
        curve = List.copyOf(curve);
        extras = extras.isEmpty() ? Map.of() : Collections.unmodifiableMap(new LinkedHashMap<>(extras));
    }

    /** A bar or a cable as one span, a cable over rollers as several, and a beam as none. */
    public List<MemberResult.Span> spans() {
        if (forces instanceof MemberResult.Span span) {
            return List.of(span);
        }
        return forces instanceof MemberResult.Spans several ? several.spans() : List.of();
    }

    /** A beam's forces at its ends and along its curve; none for other members. */
    public Stream<SectionForces> sections() {
        if (!(forces instanceof MemberResult.Beam beam)) {
            return Stream.empty();
        }
        return Stream.concat(Stream.of(beam.start(), beam.end()), curve.stream().map(Station::forces));
    }

    public boolean slack() {
        return spans().stream().anyMatch(MemberResult.Span::slack);
    }

    public boolean yielded() {
        return spans().stream().anyMatch(MemberResult.Span::yielded);
    }

    /** The end tension of greatest size among its spans, with its sign. */
    public double governingTension() {
        double governing = greater(forces.tensionStart(), forces.tensionEnd());
        for (MemberResult.Span span : spans()) {
            governing = greater(governing, greater(span.tensionStart(), span.tensionEnd()));
        }
        return governing;
    }

    /** The sag of greatest size among its spans, with its sign. */
    public double greatestSag() {
        return spans().stream().mapToDouble(MemberResult.Span::sag).reduce(0, MemberState::greater);
    }

    /** The utilisation of one of its spans. */
    public double utilisationOf(MemberResult.Span span) {
        return forces.stress() == 0 ? utilisation : utilisation * Math.abs(span.stress() / forces.stress());
    }

    private static double greater(double one, double other) {
        return Math.abs(other) > Math.abs(one) ? other : one;
    }
}
