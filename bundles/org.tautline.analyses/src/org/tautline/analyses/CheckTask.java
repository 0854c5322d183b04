package org.tautline.analyses;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Check;
import org.tautline.model.DisplacementLimit;
import org.tautline.model.TensionLimit;
import org.tautline.solver.AnalysisContext;
import org.tautline.solver.AnalysisInput;
import org.tautline.solver.AnalysisTask;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultFlag;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Capacity;

/**
 * An envelope with a verdict. It passes only if every case has an answer, something was checked, and all that was
 * checked is within its limit.
 */
record CheckTask(EnvelopeTask envelope, double cableLimit, double stressLimit, List<Movable> movables, List<Taut> tauts)
        implements AnalysisTask {
    /** A node or a beam with a limit on its displacement along some axes. */
    record Movable(Subject subject, List<Integer> axes, double limit) {
        /** NaN for a beam that is not in place. */
        double displacement(State state) {
            if (subject.kind() == Subject.Kind.NODE) {
                return size(state.nodes().get(subject.index()).displacement());
            }
            return state.member(subject.index()).stream()
                    .flatMap(member -> member.bounds().stream())
                    .mapToDouble(bound -> size(bound.displacement()))
                    .max()
                    .orElse(Double.NaN);
        }

        private double size(Vector3 displacement) {
            return axes.stream().mapToDouble(displacement::get).reduce(0, Math::hypot);
        }

        String along() {
            return axes.stream().map(State.Movement.NAMES::get).collect(Collectors.joining(" "));
        }
    }

    /** A member with the tension that it must keep. */
    record Taut(int member, double limit) {
        /** NaN if it is not in place. A slack member has none, whatever its own weight leaves in it. */
        double leastTension(State state) {
            return state.member(member)
                    .map(known -> known.slack() ? 0 : known.tensions().min().orElse(0))
                    .orElse(Double.NaN);
        }
    }

    /** The value of something in the case that governs; NaN and no case if it is in none. */
    private record Worst<T>(T item, double value, String name) {}

    /** A member in the case that governs it. */
    private record Rated(
            int member, double utilisation, Strength basis, double limit, String name, boolean yielded, String caveat) {
        double ratio() {
            return utilisation / limit;
        }

        /** Without hardening, a member that yields stays at a utilisation of 1, however far it is overloaded. */
        boolean passed() {
            return ratio() <= 1 && !yielded;
        }

        String remark() {
            return yielded ? "has yielded" : basis.axialOnly() ? Strength.AXIAL_ONLY : caveat;
        }
    }

    static CheckTask of(Check check, AnalysisInput input) {
        List<Movable> movables = new ArrayList<>();
        for (DisplacementLimit limit : check.getDisplacements()) {
            List<Integer> axes = limit.getAlong().isEmpty()
                    ? List.of(0, 1, 2)
                    : limit.getAlong().stream()
                            .map(org.tautline.model.Freedom::getValue)
                            .toList();
            IntStream nodes = limit.getNodes().isEmpty() && limit.getBeams().isEmpty()
                    ? IntStream.range(0, input.drawing().nodes().size())
                    : limit.getNodes().stream().mapToInt(input::indexOf);
            Stream.concat(
                            nodes.mapToObj(Subject::node),
                            limit.getBeams().stream().map(beam -> Subject.member(input.indexOf(beam))))
                    .forEach(subject -> movables.add(new Movable(subject, axes, limit.getLimit())));
        }
        List<Taut> tauts = new ArrayList<>();
        for (TensionLimit limit : check.getLeastTensions()) {
            limit.getMembers().forEach(member -> tauts.add(new Taut(input.indexOf(member), limit.getLimit())));
        }
        return new CheckTask(
                EnvelopeTask.of(check),
                check.getCableLimit(),
                check.getStressLimit(),
                List.copyOf(movables),
                List.copyOf(tauts));
    }

    @Override
    public AnalysisResult run(AnalysisContext context) {
        List<EnvelopeTask.Case> cases = envelope.cases(context);
        Map<EnvelopeTask.Case, State> states = new LinkedHashMap<>();
        cases.forEach(one -> one.state(context).ifPresent(state -> states.put(one, state)));
        List<SweptRanges> swept =
                envelope.sources(context).stream().map(SweptRanges::new).toList();
        Map<Integer, Rated> rated = rate(states);
        swept.forEach(source -> rate(source, (TaskContext) context, rated));
        List<ResultTable> tables =
                List.of(members(rated.values()), displacements(states, swept), leastTensions(states, swept));
        boolean passed = states.size() == Set.copyOf(cases).size()
                && tables.stream().anyMatch(table -> !table.subjects().isEmpty())
                && tables.stream().allMatch(table -> Verdict.failures(table).isEmpty());
        context.addEnvelope(envelope.gather(context)
                .with(new ResultFlag(Verdict.PASSED, "Passed", passed))
                .with(tables.toArray(ResultPart[]::new))
                .with(unchecked(context.drawing(), states.values(), rated.keySet())));
        return context.emptyResult();
    }

    private Map<Integer, Rated> rate(Map<EnvelopeTask.Case, State> states) {
        Map<Integer, Rated> rated = new TreeMap<>();
        states.forEach((one, state) -> {
            for (MemberState member : state.members()) {
                if (!Double.isNaN(member.utilisation())) {
                    rated.merge(
                            member.member(),
                            new Rated(
                                    member.member(),
                                    member.utilisation(),
                                    member.basis(),
                                    member.basis().rope() ? cableLimit : stressLimit,
                                    one.name(),
                                    member.yielded(),
                                    ""),
                            CheckTask::worse);
                }
            }
        });
        return rated;
    }

    private void rate(SweptRanges source, TaskContext context, Map<Integer, Rated> rated) {
        Set<Integer> beams = source.envelope.members().stream()
                .filter(range -> "my".equals(range.quantity()))
                .map(range -> range.index())
                .collect(Collectors.toSet());
        for (int member = 0; member < context.drawing().members().size(); member++) {
            Capacity capacity = context.capacity(member);
            Optional<SweptRanges.Reading> found = source.utilisation(member, capacity);
            if (found.isPresent()) {
                boolean rope = capacity.stretches().stream().anyMatch(stretch -> stretch.breakingForce() > 0);
                boolean beam = beams.contains(member);
                Strength basis = new Strength(Double.NaN, beam && (rope || !capacity.hasSectionModuli()), rope);
                String caveat = source.envelope.isLinearised()
                        ? Envelope.LINEARISED
                        : beam && !source.statesUtilisation(member) ? "extremes taken together" : "";
                rated.merge(
                        member,
                        new Rated(
                                member,
                                found.get().value(),
                                basis,
                                rope ? cableLimit : stressLimit,
                                found.get().name(),
                                false,
                                caveat),
                        CheckTask::worse);
            }
        }
    }

    /** Of equal cases, the first governs. */
    private static Rated worse(Rated earlier, Rated later) {
        Rated worse = later.ratio() > earlier.ratio() ? later : earlier;
        return new Rated(
                worse.member,
                worse.utilisation,
                worse.basis,
                worse.limit,
                worse.name,
                earlier.yielded || later.yielded,
                worse.caveat);
    }

    private static ResultTable members(Collection<Rated> rated) {
        List<Rated> rows = rated.stream()
                .sorted(Comparator.comparing(Rated::passed).thenComparingDouble(row -> -row.ratio()))
                .toList();
        return ResultTable.bySubject(Verdict.CHECKS, "Check of members", rows, row -> Subject.member(row.member))
                .number(ResultQuantity.of(Verdict.RATIO, "Ratio", "1"), Rated::ratio)
                .flag(Verdict.PASSED, "Passed", Rated::passed)
                .text("case", "Case", Rated::name)
                .number(ResultQuantity.of("utilisation", "Utilisation", "1"), Rated::utilisation)
                .number(ResultQuantity.of("limit", "Limit", "1"), Rated::limit)
                .text("of", "Of", row -> row.basis.rope() ? "breaking force" : "yield stress")
                .text(Verdict.REMARK, "Remark", Rated::remark)
                .build();
    }

    private ResultTable displacements(Map<EnvelopeTask.Case, State> states, List<SweptRanges> swept) {
        ToDoubleFunction<Worst<Movable>> ratio = row -> row.value / row.item.limit;
        List<Worst<Movable>> rows = movables.stream()
                .map(movable -> worst(
                        movable,
                        movable::displacement,
                        1,
                        states,
                        swept.stream().flatMap(source -> source.displacement(movable.subject, movable.axes).stream())))
                .sorted(Comparator.comparingDouble(ratio).reversed())
                .toList();
        return ResultTable.about("displacementChecks", "Check of displacements", rows, row -> row.item.subject)
                .number(ResultQuantity.of(Verdict.RATIO, "Ratio", "1"), ratio)
                .flag(Verdict.PASSED, "Passed", row -> ratio.applyAsDouble(row) <= 1)
                .text("case", "Case", Worst::name)
                .text("along", "Along", row -> row.item.along())
                .number(ResultQuantity.of("displacement", "Displacement", "length"), Worst::value)
                .number(ResultQuantity.of("limit", "Limit", "length"), row -> row.item.limit)
                .build();
    }

    private ResultTable leastTensions(Map<EnvelopeTask.Case, State> states, List<SweptRanges> swept) {
        Predicate<Worst<Taut>> passed = row -> row.value > 0 && row.value >= row.item.limit;
        List<Worst<Taut>> rows = tauts.stream()
                .map(taut -> worst(
                        taut,
                        taut::leastTension,
                        -1,
                        states,
                        swept.stream().flatMap(source -> source.leastTension(taut.member).stream())))
                .sorted(Comparator.<Worst<Taut>, Boolean>comparing(passed::test)
                        .thenComparingDouble(row -> row.value - row.item.limit))
                .toList();
        return ResultTable.about(
                        "tensionChecks", "Check of least tensions", rows, row -> Subject.member(row.item.member))
                .flag(Verdict.PASSED, "Passed", passed)
                .text("case", "Case", Worst::name)
                .number(ResultQuantity.of("tension", "Least tension", "force"), Worst::value)
                .number(ResultQuantity.of("limit", "Limit", "force"), row -> row.item.limit)
                .build();
    }

    /** The case in which a value times a sign is greatest. A limit on what is in no case is not met. */
    private static <T> Worst<T> worst(
            T item,
            ToDoubleFunction<State> measure,
            int sign,
            Map<EnvelopeTask.Case, State> states,
            Stream<SweptRanges.Reading> swept) {
        Stream<Worst<T>> solved = states.entrySet().stream()
                .map(entry -> new Worst<>(
                        item,
                        measure.applyAsDouble(entry.getValue()),
                        entry.getKey().name()));
        return Stream.concat(solved, swept.map(reading -> new Worst<>(item, reading.value(), reading.name())))
                .filter(one -> !Double.isNaN(one.value))
                .max(Comparator.comparingDouble(one -> sign * one.value))
                .orElse(new Worst<>(item, Double.NaN, "in no case"));
    }

    private static ResultTable unchecked(Drawing drawing, Collection<State> states, Set<Integer> rated) {
        BitSet inPlace = new BitSet();
        states.forEach(state -> state.members().forEach(member -> inPlace.set(member.member())));
        List<Integer> rows = IntStream.range(0, drawing.members().size())
                .filter(member -> !rated.contains(member))
                .filter(member -> !drawing.members().get(member).isRigidLink()
                        && !drawing.members().get(member).isBearing())
                .boxed()
                .toList();
        return ResultTable.bySubject(Verdict.UNCHECKED, "Not checked", rows, Subject::member)
                .text(
                        "reason",
                        "Reason",
                        member -> inPlace.get(member) ? "no yield stress or breaking force" : "in no case")
                .build();
    }
}
