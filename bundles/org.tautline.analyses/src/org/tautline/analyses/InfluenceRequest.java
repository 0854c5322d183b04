package org.tautline.analyses;

import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.influence.InfluenceSolver;
import org.tautline.mechanics.influence.MemberSearch;
import org.tautline.mechanics.influence.PositionSearch;
import org.tautline.mechanics.influence.Worst;
import org.tautline.model.Influence;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Translation;

/**
 * A result whose influence line is wanted.
 *
 * @param at a fraction of the member; NaN for the place that governs
 * @param solved the extremes to be solved in full: −1 for the least, 1 for the greatest
 */
record InfluenceRequest(Subject subject, String quantity, double at, List<Integer> solved) {
    static InfluenceRequest of(Influence influence, Translation translation) {
        Subject subject = influence.getNode() != null
                ? Subject.node(translation.indexOf(influence.getNode()))
                : Subject.member(translation.indexOf(influence.getMember()));
        List<Integer> solved = switch (influence.getSolve()) {
            case NONE -> List.of();
            case LEAST -> List.of(-1);
            case GREATEST -> List.of(1);
            case BOTH -> List.of(-1, 1);
        };
        return new InfluenceRequest(
                subject,
                influence.getQuantity().getLiteral(),
                influence.isSetAt() ? influence.getAt() : Double.NaN,
                solved);
    }

    /** In the metamodel's notation. */
    String dimension() {
        return switch (quantity) {
            case "ux", "uy", "uz" -> "length";
            case "rx", "ry", "rz" -> "radian";
            case "mx", "my", "mz", "t" -> "force*length";
            case "stress" -> "force/length^2";
            default -> "force";
        };
    }

    /** A stress has one extreme, that of greatest size, which stands for both. */
    Worst.Pair extremes(InfluenceSolver solver, TaskContext context) {
        PositionSearch search = solver.search();
        int index = subject.index();
        if (subject.kind() == Subject.Kind.NODE) {
            int freedom = State.Movement.NAMES.indexOf(quantity);
            return search.extremes(
                    freedom >= 0
                            ? solver.movement(index, freedom)
                            : solver.reaction(index, State.Reaction.NAMES.indexOf(quantity)),
                    Double.NaN);
        }
        if (context.start().state().result(index) instanceof MemberResult.Joint) {
            int axis = State.Movement.NAMES.indexOf(quantity);
            return (axis >= 0
                            ? List.of(solver.slide(index, axis))
                            : IntStream.range(1, solver.coupling(index).nodeCount())
                                    .mapToObj(node ->
                                            solver.jointForce(index, node, State.Reaction.NAMES.indexOf(quantity)))
                                    .toList())
                    .stream()
                            .map(effect -> search.extremes(effect, Double.NaN))
                            .reduce(Worst.Pair::with)
                            .orElseThrow();
        }
        MemberSearch member = Double.isNaN(at) ? solver.member(index, search) : solver.member(index, search, at);
        Function<double[], Worst.Pair> sections =
                measure -> Double.isNaN(at) ? member.along(measure).extremes() : member.between(measure, at, at);
        if ("stress".equals(quantity)) {
            Worst peak = TrafficStress.stress(context.capacity(index), sections).worst();
            return new Worst.Pair(peak, peak);
        }
        return sections.apply(MemberSearch.only(
                "tension".equals(quantity) ? 0 : EnvelopeBuilder.MEMBER_QUANTITIES.indexOf(quantity)));
    }
}
