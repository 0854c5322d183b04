package org.tautline.analyses;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.ConcurrentSkipListSet;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.influence.InfluenceSolver;
import org.tautline.mechanics.influence.MemberSearch;
import org.tautline.mechanics.influence.Placement;
import org.tautline.mechanics.influence.PositionSearch;
import org.tautline.mechanics.influence.Traffic;
import org.tautline.mechanics.influence.Worst;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Capacity;

/** The linearised extremes of every result under a moving load, found on all cores. */
final class TrafficEnvelope {
    /** The nodes in one job. */
    private static final int NODES = 64;
    /** The share of the analysis that is done when the envelope is. */
    private static final double SHARE = 0.8;

    private static final int UZ = EnvelopeBuilder.MEMBER_QUANTITIES.indexOf("uz");
    /** A message names this many members, and counts the rest. */
    private static final int MOST_NAMED = 8;

    /** One extreme of one result. */
    record Governing(Subject subject, String quantity, String dimension, Worst worst) {}

    private record Rating(int member, TrafficStress.Peak peak) {}

    private final TaskContext context;
    private final InfluenceSolver solver;
    private final Traffic traffic;
    private final State start;
    private final EnvelopeBuilder builder;
    private final Set<Integer> onLane;
    private final Map<Integer, Rating> ratings = new ConcurrentHashMap<>();
    /** The greatest downward movement that the traffic causes, of each member of the lane. */
    private final Map<Integer, Worst> deflections = new ConcurrentHashMap<>();

    private final Set<Integer> slackening = ConcurrentHashMap.newKeySet();

    /** The names of the one-way supports and bearings that would have to pull. */
    private final Set<String> lifting = new ConcurrentSkipListSet<>();

    TrafficEnvelope(TaskContext context, InfluenceSolver solver, Traffic traffic) {
        this.context = context;
        this.solver = solver;
        this.traffic = traffic;
        start = context.startState();
        onLane = traffic.lane().stream().map(Traffic.Leg::member).collect(Collectors.toSet());
        builder = new EnvelopeBuilder(context);
        builder.add(start, context.id() + "/no traffic");
        int members = start.members().size();
        int jobs = members + (start.nodes().size() + NODES - 1) / NODES;
        AtomicInteger done = new AtomicInteger();
        SideBySide.run(jobs, () -> {
            PositionSearch search = solver.search();
            return job -> {
                context.checkpoint();
                if (job < members) {
                    member(start.members().get(job), search);
                } else {
                    IntStream.range(
                                    (job - members) * NODES,
                                    Math.min(start.nodes().size(), (job - members + 1) * NODES))
                            .forEach(node -> node(node, search));
                }
                context.advance(SHARE * done.incrementAndGet() / jobs);
            };
        });
    }

    private void node(int node, PositionSearch search) {
        boolean supported = context.start().state().isSupported(node);
        for (int freedom = 0; freedom < 6; freedom++) {
            if (context.drawing().hasFreedom(freedom)) {
                add(builder.nodes, node, freedom, search.extremes(solver.movement(node, freedom), Double.NaN));
                if (supported) {
                    Worst.Pair reaction = search.extremes(solver.reaction(node, freedom), Double.NaN);
                    add(builder.reactions, node, freedom, reaction);
                    if (solver.isOneWay(node, freedom) && reaction.least().value() <= 0) {
                        lifting.add("the support at node " + context.drawing().nodeId(node));
                    }
                }
            }
        }
    }

    private void member(MemberState member, PositionSearch search) {
        int index = member.member();
        if (member.forces() instanceof MemberResult.Joint) {
            joint(index, search);
            return;
        }
        boolean beam = member.forces() instanceof MemberResult.Beam;
        if (!beam && member.spans().isEmpty()) {
            return;
        }
        MemberSearch sections = solver.member(index, search);
        MemberSearch.Along axial = sections.along(MemberSearch.only(0));
        for (int quantity : beam ? builder.beamQuantities : new int[0]) {
            MemberSearch.Along along = quantity == 0 ? axial : sections.along(MemberSearch.only(quantity));
            add(builder.members, index, quantity, along.extremes());
            builder.addBand(index, quantity, along.places(), along.least(), along.greatest());
        }
        if (!beam) {
            add(builder.members, index, EnvelopeBuilder.TENSION, axial.extremes());
            if (solver.isCable(index) && (axial.extremes().least().value() < 0 || member.slack())) {
                slackening.add(index);
            }
        }
        if (onLane.contains(index)) {
            deflections.put(index, sections.greatestChange(MemberSearch.only(UZ), -1));
        }
        TrafficStress.utilisation(sections, beam, context.capacity(index), axial.extremes())
                .ifPresent(peak -> ratings.put(index, new Rating(index, peak)));
    }

    private void joint(int member, PositionSearch search) {
        Coupling coupling = solver.coupling(member);
        for (Freedom freedom : Freedom.values()) {
            int index = freedom.ordinal();
            for (int node = 1; node < coupling.nodeCount() && context.drawing().hasFreedom(index); node++) {
                Worst.Pair force = search.extremes(solver.jointForce(member, node, index), Double.NaN);
                add(
                        builder.members,
                        member,
                        EnvelopeBuilder.MEMBER_QUANTITIES.indexOf(State.Reaction.NAMES.get(index)),
                        force);
                if (coupling.oneWay().contains(freedom) && force.least().value() <= 0) {
                    lifting.add("bearing " + context.drawing().memberId(member));
                }
                if (!freedom.isRotation() && !coupling.fixed().contains(freedom)) {
                    add(
                            builder.members,
                            member,
                            EnvelopeBuilder.MEMBER_QUANTITIES.indexOf(freedom.label()),
                            search.extremes(solver.slide(member, index), Double.NaN));
                }
            }
        }
    }

    private void add(EnvelopeBuilder.Ranges ranges, int index, int quantity, Worst.Pair pair) {
        for (Worst worst : List.of(pair.least(), pair.greatest())) {
            if (worst.change() != 0) {
                ranges.add(index, quantity, worst.value(), context.id() + "/" + position(worst));
            }
        }
    }

    /** Where the traffic stands, in words. */
    String position(Worst worst) {
        Placement placement = worst.placement();
        if (placement.heading() == 0) {
            return worst.change() == 0 ? "no traffic" : "lane load alone";
        }
        // To a centimetre or better in any unit of length, and so to the same figure on every machine.
        String place = Numbers.format(Math.round(100 * placement.front()) / 100.0);
        return traffic.axles().size() == 1 && traffic.axles().get(0).offset() == 0
                ? "axle at " + place
                : "front at " + place + (placement.heading() > 0 ? " going on" : " coming back");
    }

    /** The extremes that are solved in full unasked: the greatest deflection of the lane, and the greatest utilisation. */
    List<Governing> governing() {
        List<Governing> governing = new ArrayList<>();
        new TreeMap<>(deflections)
                .entrySet().stream()
                        .min(Comparator.comparingDouble(
                                entry -> entry.getValue().change()))
                        .ifPresent(entry -> governing.add(
                                new Governing(Subject.member(entry.getKey()), "uz", "length", entry.getValue())));
        rated().stream()
                .filter(rating -> rating.peak.worst().change() != 0)
                .findFirst()
                .ifPresent(rating -> {
                    Capacity capacity = context.capacity(rating.member);
                    boolean beam = start.member(rating.member).orElseThrow().forces() instanceof MemberResult.Beam;
                    boolean stress = beam
                            && capacity.hasSectionModuli()
                            && capacity.stretches().get(0).breakingForce() == 0;
                    governing.add(new Governing(
                            Subject.member(rating.member),
                            stress ? "stress" : beam ? "n" : "tension",
                            stress ? "force/length^2" : "force",
                            rating.peak.worst()));
                });
        governing.removeIf(one -> one.worst.change() == 0);
        return governing;
    }

    /** Worst first. */
    private List<Rating> rated() {
        return new TreeMap<>(ratings)
                .values().stream()
                        .sorted(Comparator.comparingDouble(rating -> -rating.peak.size()))
                        .toList();
    }

    Optional<Remark> warning() {
        List<Integer> members = slackening.stream().sorted().toList();
        String names = members.stream()
                        .limit(MOST_NAMED)
                        .map(context.drawing()::memberId)
                        .collect(Collectors.joining(", "))
                + (members.size() > MOST_NAMED ? " and " + (members.size() - MOST_NAMED) + " more" : "");
        return members.isEmpty()
                ? Optional.empty()
                : Optional.of(new Remark(
                        "These cables are slack, or go slack under the traffic: " + names
                                + ". The linearised envelope does not follow a cable that goes slack or taut, so solve the positions that matter in full.",
                        List.of(),
                        members));
    }

    Optional<Remark> liftOffWarning() {
        return lifting.isEmpty()
                ? Optional.empty()
                : Optional.of(new Remark(
                        "These carry nothing, or would have to pull under the traffic: " + String.join(", ", lifting)
                                + ". The linearised envelope does not follow a gap that opens or closes, so solve the positions that matter in full.",
                        List.of(),
                        List.of()));
    }

    Envelope build(List<String> missing) {
        Envelope envelope = builder.build(List.of(context.id()), missing).with(MovingLoadTask.LINEARISED);
        return ratings.isEmpty()
                ? envelope
                : envelope.with(ResultTable.bySubject(
                                SweptRanges.UTILISATIONS,
                                "Greatest utilisations",
                                rated(),
                                rating -> Subject.member(rating.member))
                        .number(
                                ResultQuantity.of(SweptRanges.UTILISATION, "Utilisation", "1"),
                                rating -> rating.peak.size())
                        .text(SweptRanges.CASE, "Case", rating -> context.id() + "/" + position(rating.peak.worst()))
                        .build());
    }
}
