package org.tautline.analyses;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.AnalysisContext;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;

/** Gathers the least and the greatest of each result, with the case that governs. Of equal cases, the first governs. */
final class EnvelopeBuilder {
    static final List<String> MEMBER_QUANTITIES =
            List.of("n", "vy", "vz", "t", "my", "mz", "ux", "uy", "uz", "tension", "fx", "fy", "fz", "mx");
    static final int TENSION = MEMBER_QUANTITIES.indexOf("tension");

    /** The steps of a band along each beam. From {@link #MANY} members on, each is too short on screen to need many. */
    private static final int STEPS = 20;

    private static final int FEW_STEPS = 4;
    private static final int MANY = 400;

    /** Different nodes and members may be added to from different threads. */
    final Ranges nodes;

    final Ranges reactions;
    final Ranges members;
    /** The quantities that a beam of this structure can have, as indices of {@link #MEMBER_QUANTITIES}. */
    final int[] beamQuantities;

    private final AnalysisContext context;
    private final Drawing drawing;
    private final int steps;
    /** By member and quantity: the least values along it, and the greatest. */
    private final Map<Integer, double[][]> bands = new ConcurrentHashMap<>();

    EnvelopeBuilder(AnalysisContext context) {
        this.context = context;
        drawing = context.drawing();
        nodes = new Ranges(drawing.nodes().size(), State.Movement.NAMES);
        reactions = new Ranges(drawing.nodes().size(), State.Reaction.NAMES);
        members = new Ranges(drawing.members().size(), MEMBER_QUANTITIES);
        beamQuantities = IntStream.concat(
                        drawing.sectionForces().stream().mapToInt(SectionForce::ordinal),
                        IntStream.range(0, 3).filter(drawing::hasFreedom).map(axis -> 6 + axis))
                .toArray();
        steps = drawing.members().size() < MANY ? STEPS : FEW_STEPS;
    }

    void add(State state, String name) {
        IntStream.range(0, 6).filter(drawing::hasFreedom).forEach(freedom -> {
            for (int node = 0; node < state.nodes().size(); node++) {
                nodes.add(node, freedom, state.nodes().get(node).get(freedom), name);
            }
            state.reactions().forEach(at -> reactions.add(at.node(), freedom, at.get(freedom), name));
        });
        state.members().forEach(member -> add(member, name));
    }

    private void add(MemberState member, String name) {
        int index = member.member();
        if (!member.spans().isEmpty()) {
            member.tensions().forEach(value -> members.add(index, TENSION, value, name));
        }
        if (member.forces() instanceof MemberResult.Joint joint) {
            add(index, joint, name);
        }
        for (Extremes.Bound bound : member.bounds()) {
            for (int quantity : beamQuantities) {
                members.add(index, quantity, valueOf(quantity, bound.forces(), bound.displacement()), name);
            }
        }
        List<Station> curve = member.curve();
        if (!member.bounds().isEmpty() && !curve.isEmpty()) {
            List<Integer> ends = drawing.members().get(index).nodes();
            Vector3 origin = drawing.position(ends.get(0));
            Vector3 chord = drawing.position(ends.get(ends.size() - 1)).minus(origin);
            double[] places = curve.stream().mapToDouble(Station::at).toArray();
            for (int quantity : beamQuantities) {
                double[] values = curve.stream()
                        .mapToDouble(station -> valueOf(
                                quantity,
                                station.forces(),
                                station.position().minus(origin).minus(chord.times(station.at()))))
                        .toArray();
                addBand(index, quantity, places, values, values);
            }
        }
    }

    /** A joint has the forces on its nodes after the first, and a bearing its slide as well, all along global axes. */
    private void add(int member, MemberResult.Joint joint, String name) {
        Drawing.DrawnMember drawn = drawing.members().get(member);
        IntStream.range(0, 6).filter(drawing::hasFreedom).forEach(freedom -> {
            int quantity = MEMBER_QUANTITIES.indexOf(State.Reaction.NAMES.get(freedom));
            State.Reaction.of(joint, drawn).forEach(action -> members.add(member, quantity, action.get(freedom), name));
            if (freedom < 3 && drawn.isBearing()) {
                members.add(
                        member,
                        MEMBER_QUANTITIES.indexOf(State.Movement.NAMES.get(freedom)),
                        joint.slide().get(freedom),
                        name);
            }
        });
    }

    private static double valueOf(int quantity, SectionForces forces, Vector3 displacement) {
        return quantity < 6 ? SectionForce.values()[quantity].of(forces) : displacement.get(quantity - 6);
    }

    /** Takes in the envelope that an analysis gives of itself. */
    void add(Envelope other) {
        other.nodes().forEach(range -> nodes.add(range, other));
        other.reactions().forEach(range -> reactions.add(range, other));
        other.members().forEach(range -> members.add(range, other));
        for (Envelope.Band band : other.bands()) {
            int count = band.least().size();
            addBand(
                    band.member(),
                    MEMBER_QUANTITIES.indexOf(band.quantity()),
                    IntStream.range(0, count)
                            .mapToDouble(step -> step / (count - 1.0))
                            .toArray(),
                    band.least().stream().mapToDouble(Double::doubleValue).toArray(),
                    band.greatest().stream().mapToDouble(Double::doubleValue).toArray());
        }
    }

    /** The name of a case of an analysis's own envelope, as seen from outside that analysis. */
    static String qualified(Envelope source, String name) {
        return name.equals(source.id()) || name.startsWith(source.id() + "/") ? name : source.id() + "/" + name;
    }

    /** Takes in values at rising fractions of a beam. A peak between two steps of the band goes to the nearer one. */
    void addBand(int member, int quantity, double[] places, double[] least, double[] greatest) {
        if (!context.options().detail() || quantity < 0) {
            return;
        }
        double[][] band = bands.computeIfAbsent(member * MEMBER_QUANTITIES.size() + quantity, key -> {
            double[][] empty = new double[2][steps + 1];
            Arrays.fill(empty[0], Double.POSITIVE_INFINITY);
            Arrays.fill(empty[1], Double.NEGATIVE_INFINITY);
            return empty;
        });
        int next = 1;
        for (int step = 0; step <= steps; step++) {
            double at = (double) step / steps;
            while (next < places.length - 1 && places[next] < at) {
                next++;
            }
            double width = places[next] - places[next - 1];
            double share = width > 0 ? (at - places[next - 1]) / width : 1;
            band[0][step] = Math.min(band[0][step], least[next - 1] + share * (least[next] - least[next - 1]));
            band[1][step] = Math.max(band[1][step], greatest[next - 1] + share * (greatest[next] - greatest[next - 1]));
        }
        int lowest = 0;
        int highest = 0;
        for (int index = 1; index < places.length; index++) {
            lowest = least[index] < least[lowest] ? index : lowest;
            highest = greatest[index] > greatest[highest] ? index : highest;
        }
        int low = (int) Math.round(places[lowest] * steps);
        int high = (int) Math.round(places[highest] * steps);
        band[0][low] = Math.min(band[0][low], least[lowest]);
        band[1][high] = Math.max(band[1][high], greatest[highest]);
    }

    Envelope build(List<String> cases, List<String> missing) {
        int count = MEMBER_QUANTITIES.size();
        List<Envelope.Band> along = new TreeMap<>(bands)
                .entrySet().stream()
                        .map(band -> new Envelope.Band(
                                band.getKey() / count,
                                MEMBER_QUANTITIES.get(band.getKey() % count),
                                Arrays.stream(band.getValue()[0]).boxed().toList(),
                                Arrays.stream(band.getValue()[1]).boxed().toList()))
                        .toList();
        return new Envelope(
                context.id(),
                cases,
                missing,
                nodes.moving(),
                reactions.moving(),
                members.all().toList(),
                List.of(),
                along);
    }

    /** The least and greatest of some quantities at each node or member. */
    static final class Ranges {
        private final List<String> quantities;
        private final Envelope.@Nullable Range[] ranges;

        Ranges(int count, List<String> quantities) {
            this.quantities = quantities;
            ranges = new Envelope.@Nullable Range[count * quantities.size()];
        }

        void add(int index, int quantity, double value, String name) {
            int slot = index * quantities.size() + quantity;
            Envelope.Range old = ranges[slot];
            if (old == null) {
                ranges[slot] = new Envelope.Range(index, quantities.get(quantity), value, name, value, name);
            } else if (value < old.least()) {
                ranges[slot] =
                        new Envelope.Range(index, old.quantity(), value, name, old.greatest(), old.greatestCase());
            } else if (value > old.greatest()) {
                ranges[slot] = new Envelope.Range(index, old.quantity(), old.least(), old.leastCase(), value, name);
            }
        }

        private void add(Envelope.Range range, Envelope source) {
            int quantity = quantities.indexOf(range.quantity());
            if (quantity >= 0) {
                add(range.index(), quantity, range.least(), qualified(source, range.leastCase()));
                add(range.index(), quantity, range.greatest(), qualified(source, range.greatestCase()));
            }
        }

        private Stream<Envelope.Range> all() {
            List<Envelope.Range> found = new ArrayList<>();
            for (Envelope.Range range : ranges) {
                if (range != null) {
                    found.add(range);
                }
            }
            return found.stream();
        }

        /** Without those that are zero in every case, such as the rotations of a node where only cables meet. */
        private List<Envelope.Range> moving() {
            return all().filter(range -> range.least() != 0 || range.greatest() != 0)
                    .toList();
        }
    }
}
