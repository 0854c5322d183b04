package org.tautline.solver.results;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.tautline.mechanics.MemberResult;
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

    public boolean slack() {
        return spans().stream().anyMatch(MemberResult.Span::slack);
    }

    public boolean yielded() {
        return spans().stream().anyMatch(MemberResult.Span::yielded);
    }
}
