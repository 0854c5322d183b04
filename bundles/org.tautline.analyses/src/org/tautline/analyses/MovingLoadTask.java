package org.tautline.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.tautline.analyses.TrafficEnvelope.Governing;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.influence.InfluenceLine;
import org.tautline.mechanics.influence.InfluenceSolver;
import org.tautline.mechanics.influence.Traffic;
import org.tautline.mechanics.influence.Worst;
import org.tautline.mechanics.structure.Stage;
import org.tautline.model.Analysis;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.loading.LaneRoute;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultFlag;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Translation;

/**
 * A moving load. Its envelope is linearised on the start state. Its stages are governing positions that are solved in full,
 * to show how far that holds.
 */
record MovingLoadTask(Traffic traffic, List<InfluenceRequest> requests) implements MechanicsTask {
    static final ResultFlag LINEARISED = new ResultFlag(Envelope.LINEARISED, "Linearised", true);

    /** A warning is given where the full solution differs by more than this share of what the traffic adds. */
    private static final double NOTABLE = 0.05;

    /** An extreme, and the same result at the same place with its traffic solved in full. */
    private static final class Comparison {
        final Governing governing;
        final String name;
        volatile double full = Double.NaN;

        Comparison(Governing governing, String name) {
            this.governing = governing;
            this.name = name;
        }

        double difference() {
            return (full - governing.worst().value()) / governing.worst().change();
        }
    }

    static MechanicsTask of(Analysis analysis, Translation translation) {
        MovingLoad load = (MovingLoad) analysis;
        List<Boolean> reversals = LaneRoute.reversals(load.getLane());
        List<Traffic.Leg> lane = new ArrayList<>();
        for (Member member : load.getLane()) {
            MemberType type = MemberType.of(member);
            Traffic.Carries carries = !type.carries(Literals.POINT_LOAD)
                    ? Traffic.Carries.NOTHING
                    : type.loads().contains(MemberType.PARTIAL_LINE_LOAD)
                            ? Traffic.Carries.POINT_AND_PARTIAL_LOADS
                            : Traffic.Carries.POINT_LOADS;
            lane.add(new Traffic.Leg(translation.indexOf(member), reversals.get(lane.size()), carries));
        }
        List<Traffic.Axle> axles = load.getAxles().stream()
                .map(axle -> new Traffic.Axle(axle.getOffset(), axle.getWeight()))
                .toList();
        return new MovingLoadTask(
                new Traffic(lane, axles, load.getLaneLoad()),
                load.getInfluences().stream()
                        .map(influence -> InfluenceRequest.of(influence, translation))
                        .toList());
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        try {
            return solve(
                    context, new InfluenceSolver(context.start().state(), traffic, context.recorder(List.of(), false)));
        } catch (NoAnswer none) {
            Finding cause = none.failure().finding();
            return context.stopped(Stop.Cause.MECHANISM, new Remark(cause.message(), cause.nodes(), cause.members()));
        } catch (MemberException thrown) {
            return context.stopped(
                    Stop.Cause.MEMBER,
                    new Remark(String.valueOf(thrown.getMessage()), List.of(), List.of(thrown.member())));
        }
    }

    private AnalysisResult solve(TaskContext context, InfluenceSolver solver) {
        TrafficEnvelope envelope = new TrafficEnvelope(context, solver, traffic);
        List<Governing> positions = new ArrayList<>();
        List<ResultPart> lines = new ArrayList<>();
        for (InfluenceRequest request : requests) {
            Worst.Pair extremes = request.extremes(solver, context);
            lines.add(curves(request, extremes, lines.size() + 1, solver, context.drawing()));
            request.solved()
                    .forEach(sign -> positions.add(new Governing(
                            request.subject(), request.quantity(), request.dimension(), extremes.of(sign))));
        }
        positions.addAll(envelope.governing());
        Map<String, Comparison> byName = new LinkedHashMap<>();
        for (Governing one : positions) {
            String extreme =
                    "stress".equals(one.quantity()) ? "peak " : one.worst().sign() < 0 ? "least " : "greatest ";
            byName.computeIfAbsent(
                    extreme + describe(one.subject(), one.quantity(), one.worst(), context.drawing()),
                    name -> new Comparison(one, name));
        }
        List<Comparison> comparisons = List.copyOf(byName.values());
        AnalysisResult result = CaseRunner.solve(
                context,
                comparisons.stream()
                        .map(one -> new CaseRunner.Case(
                                new Stage(one.name, solver.loads(one.governing.worst())),
                                OptionalDouble.empty(),
                                state -> one.full =
                                        one.governing.worst().effect().reading().applyAsDouble(state)))
                        .toList());
        context.addEnvelope(envelope.build(comparisons.stream()
                .filter(one -> Double.isNaN(one.full))
                .map(one -> context.id() + "/" + one.name)
                .toList()));
        for (Remark warning : Stream.concat(
                        Stream.concat(envelope.warning().stream(), envelope.liftOffWarning().stream()),
                        comparisons.stream()
                                .filter(one ->
                                        Double.isFinite(one.difference()) && Math.abs(one.difference()) > NOTABLE)
                                .map(MovingLoadTask::warning))
                .toList()) {
            result = result.withWarning(warning);
        }
        return result.with(table(comparisons, envelope, context)).with(lines.toArray(ResultPart[]::new));
    }

    /** Such as "my of deck3 at 0.45". */
    private static String describe(Subject subject, String quantity, Worst worst, Drawing drawing) {
        return quantity + " of " + subject.id(drawing)
                + (Double.isNaN(worst.at()) ? "" : " at " + Numbers.brief(worst.at()));
    }

    private static Remark warning(Comparison one) {
        Subject subject = one.governing.subject();
        List<Integer> index = List.of(subject.index());
        boolean node = subject.kind() == Subject.Kind.NODE;
        return new Remark(
                "The structure does not answer linearly to this traffic. Solved in full, the " + one.name + " is "
                        + Numbers.brief(one.full) + " in place of "
                        + Numbers.brief(one.governing.worst().value()) + ": the traffic adds "
                        + Math.round(100 * Math.abs(one.difference())) + "% " + (one.difference() > 0 ? "more" : "less")
                        + " than the envelope says. Solve the positions that matter in full.",
                node ? index : List.of(),
                node ? List.of() : index);
    }

    private static ResultTable table(List<Comparison> comparisons, TrafficEnvelope envelope, TaskContext context) {
        return ResultTable.about(
                        "positions", "Linearised against solved in full", comparisons, one -> one.governing.subject())
                .text("name", "Extreme", one -> one.name)
                .text("position", "Position", one -> envelope.position(one.governing.worst()))
                .text("unit", "Unit", one -> context.unitOf(Dimension.parse(one.governing.dimension())))
                .number(
                        ResultQuantity.of("start", "No traffic", "1"),
                        one -> one.governing.worst().effect().start())
                .number(
                        ResultQuantity.of("linearised", "Linearised", "1"),
                        one -> one.governing.worst().value())
                .number(ResultQuantity.of("full", "In full", "1"), one -> one.full)
                .number(
                        ResultQuantity.of("differencePercent", "Difference, % of traffic", "1"),
                        one -> one.governing.worst().change() == 0 ? Double.NaN : 100 * one.difference())
                .build();
    }

    /** One line, or two if the least and the greatest value of a member lie at different places. */
    private static ResultCurves curves(
            InfluenceRequest request, Worst.Pair extremes, int number, InfluenceSolver solver, Drawing drawing) {
        Map<String, ResultCurves.Line> lines = new LinkedHashMap<>();
        for (Worst worst : List.of(extremes.least(), extremes.greatest())) {
            List<InfluenceLine.Ordinate> points = solver.line(worst.effect()).ordinates();
            lines.computeIfAbsent(
                    describe(request.subject(), request.quantity(), worst, drawing),
                    name -> new ResultCurves.Line(
                            name,
                            request.subject(),
                            points.stream()
                                    .map(InfluenceLine.Ordinate::distance)
                                    .toList(),
                            points.stream().map(InfluenceLine.Ordinate::value).toList()));
        }
        return new ResultCurves(
                "influence" + number,
                "Influence line of " + request.quantity() + " of "
                        + request.subject().id(drawing),
                ResultQuantity.of("distance", "Distance along the lane", "length"),
                ResultQuantity.of("value", request.quantity() + " per unit load", request.dimension() + "/force"),
                List.copyOf(lines.values()));
    }
}
