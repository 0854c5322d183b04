package org.tautline.mechanics.motion;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;

/** The results of a cable that has been cut into pieces, as those of one member. */
final class DividedCable {
    /** A chord that leans less than this has no sag, and its horizontal tension says little of its force. */
    private static final double PLUMB = 1e-2;

    /** A piece between two nodes, or one side of a piece that runs over a roller. */
    private record Part(int from, int to, MemberResult.Span result) {}

    private final Configuration configuration;
    private final List<List<Part>> spans = new ArrayList<>();

    /** The cable as it was at the start, when it was whole. */
    private final MemberResult whole;

    private final double length;

    /** @param length the unstressed length of the whole cable now */
    DividedCable(int member, MemberResult whole, double length, Configuration configuration, Loading loading) {
        this.configuration = configuration;
        this.whole = whole;
        this.length = length;
        Mesh mesh = configuration.mesh;
        spans.add(new ArrayList<>());
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            int[] nodes = mesh.elements[element].nodes();
            MemberResult piece = configuration.ask(element, loading, Element::report);
            if (piece instanceof MemberResult.Spans overRoller) {
                spans.get(spans.size() - 1)
                        .add(new Part(nodes[0], nodes[1], overRoller.spans().get(0)));
                spans.add(new ArrayList<>(
                        List.of(new Part(nodes[1], nodes[2], overRoller.spans().get(1)))));
            } else {
                spans.get(spans.size() - 1).add(new Part(nodes[0], nodes[1], (MemberResult.Span) piece));
            }
        }
    }

    MemberResult result() {
        if (!(whole instanceof MemberResult.Spans before)) {
            return joined(spans.get(0), length);
        }
        List<MemberResult.Span> joined = new ArrayList<>();
        List<Double> slips = new ArrayList<>();
        double passed = 0;
        for (List<Part> span : spans) {
            int index = joined.size();
            joined.add(joined(span, lengthOf(span)));
            passed +=
                    before.spans().get(index).unstressedLength() * length / before.unstressedLength() - lengthOf(span);
            if (index < before.slips().size()) {
                slips.add(before.slips().get(index) + passed);
            }
        }
        return new MemberResult.Spans(length, joined, slips);
    }

    private static double lengthOf(List<Part> span) {
        return span.stream().mapToDouble(part -> part.result.unstressedLength()).sum();
    }

    private MemberResult.Span joined(List<Part> span, double unstressedLength) {
        double horizontal = span.get(0).result.horizontalTension();
        double alongChord = 0;
        double stress = 0;
        boolean slack = false;
        boolean yielded = whole instanceof MemberResult.Span before && before.yielded();
        for (Part part : span) {
            alongChord += part.result.chordForce() / span.size();
            stress = Math.max(stress, part.result.stress());
            slack |= part.result.slack();
            yielded |= part.result.yielded();
        }
        Part first = span.get(0);
        Part last = span.get(span.size() - 1);
        Vector3 chord = configuration.chord(first.from, last.to);
        double across = Math.hypot(chord.x(), chord.y());
        boolean plumb = across <= PLUMB * chord.length();
        return new MemberResult.Span(
                unstressedLength,
                first.result.tensionStart(),
                last.result.tensionEnd(),
                horizontal,
                plumb ? alongChord : horizontal * chord.length() / across,
                plumb ? 0 : sag(span, chord),
                stress,
                slack,
                yielded);
    }

    /** How far the cable hangs below its chord, halfway along that in plan. */
    private double sag(List<Part> span, Vector3 chord) {
        Vector3 plan = new Vector3(chord.x(), chord.y(), 0);
        double half = plan.dot(plan) / 2;
        for (Part part : span) {
            Vector3 start = configuration.chord(span.get(0).from, part.from);
            Vector3 piece = configuration.chord(part.from, part.to);
            if (start.plus(piece).dot(plan) >= half) {
                double at = (half - start.dot(plan)) / piece.dot(plan);
                return chord.z() / 2 - start.z() - at * piece.z() + 4 * at * (1 - at) * part.result.sag();
            }
        }
        return 0;
    }

    /** A station at each end of each piece. */
    List<Station> profile() {
        double total = spans.stream().mapToDouble(DividedCable::lengthOf).sum();
        List<Station> stations = new ArrayList<>();
        double passed = 0;
        for (List<Part> span : spans) {
            for (Part part : span) {
                stations.add(station(passed / total, part.from, part.result.tensionStart()));
                passed += part.result.unstressedLength();
                stations.add(station(Math.min(1, passed / total), part.to, part.result.tensionEnd()));
            }
        }
        return stations;
    }

    private Station station(double at, int node, double tension) {
        Vector3 position =
                Vector3.of(configuration.mesh.drawn, 6 * node).plus(Vector3.of(configuration.movement, 6 * node));
        return new Station(at, position, SectionForces.ofTension(tension));
    }
}
