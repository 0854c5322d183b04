package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.table.Table.Rounding;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** The tables of stages, analyses and envelopes. Only those with rows are listed. See also {@link PartTables}. */
public final class ResultTables {
    private static final List<String> ORDER =
            List.of("tension n vy vz t ux uy uz rx ry rz fx fy fz mx my mz".split(" "));

    private final Results results;
    private final Drawing drawing;
    private final UnitNames units;

    private record Extreme(String name, double value, String quantity, Subject subject, String governing) {}

    private record Placed(Envelope.Range range, Subject subject) {}

    public ResultTables(Results results) {
        this.results = results;
        this.drawing = results.drawing();
        this.units = results.units();
    }

    /** The tables of a stage's state, and its jacks. */
    public List<Table> of(StageResult stage) {
        return filled(Stream.concat(new StateTables(results, stage.state()).all().stream(), Stream.of(jacks(stage))));
    }

    /** What belongs to the analysis as a whole: the cutting list and targets, or the series method's results. */
    public List<Table> of(AnalysisResult analysis) {
        ShapeResult shape = analysis.shape();
        if (shape != null) {
            return filled(Stream.of(cuttingList(shape, analysis.converged()), targets(shape)));
        }
        SeriesResult series = analysis.series();
        return series == null ? List.of() : filled(new SeriesTables(results, series).all());
    }

    /** The same for a report or a summary, where the series method's deck is given at its peaks only. */
    public List<Table> brief(AnalysisResult analysis) {
        SeriesResult series = analysis.series();
        return series == null ? of(analysis) : new SeriesTables(results, series).brief();
    }

    public List<Table> of(Envelope envelope) {
        return filled(Stream.of(
                extremes(envelope),
                ranges("envelope-members", "Envelope along members", envelope.members(), Subject.Kind.MEMBER),
                ranges("envelope-displacements", "Envelope of displacements", envelope.nodes(), Subject.Kind.NODE),
                ranges("envelope-reactions", "Envelope of reactions", envelope.reactions(), Subject.Kind.NODE)));
    }

    /** For each quantity of an envelope, the least and the greatest in the whole structure. */
    public Table extremes(Envelope envelope) {
        // A displacement is looked for at the nodes first, so a beam governs only with a peak between its ends.
        Map<Boolean, List<Placed>> ofMembers = placed(envelope.members(), Subject::member)
                .collect(Collectors.partitioningBy(at -> State.Movement.NAMES.contains(at.range.quantity())));
        List<Extreme> rows = new ArrayList<>();
        addExtremes(rows, "", ofMembers.get(false).stream());
        addExtremes(rows, "", Stream.concat(placed(envelope.nodes(), Subject::node), ofMembers.get(true).stream()));
        addExtremes(rows, "reaction ", placed(envelope.reactions(), Subject::node));
        return Table.of("envelope-extremes", "Extremes", rows, Extreme::subject)
                .text("Extreme", Extreme::name)
                .number("Value", "", 5, Rounding.EACH_ABOVE_NOISE, Extreme::value)
                .eachReadIn((shown, row) -> shown.of(row.quantity))
                .text("Unit", row -> units.of(row.quantity))
                .worded((shown, row) -> shown.of(row.quantity).label())
                .ids("At", drawing)
                .text("Case", Extreme::governing)
                .build();
    }

    private static Stream<Placed> placed(List<Envelope.Range> ranges, IntFunction<Subject> subject) {
        return ranges.stream().map(range -> new Placed(range, subject.apply(range.index())));
    }

    private void addExtremes(List<Extreme> rows, String prefix, Stream<Placed> ranges) {
        Map<String, List<Placed>> byQuantity = ranges.filter(
                        at -> Math.max(-at.range.least(), at.range.greatest()) >= NumberText.NOISE)
                .collect(Collectors.groupingBy(
                        at -> at.range.quantity(),
                        () -> new TreeMap<>(Comparator.comparingInt(ORDER::indexOf)),
                        Collectors.toList()));
        byQuantity.forEach((quantity, all) -> {
            Placed low = Collections.min(all, Comparator.comparingDouble(at -> at.range.least()));
            Placed high = Collections.max(all, Comparator.comparingDouble(at -> at.range.greatest()));
            String name = prefix + quantity;

            rows.add(new Extreme("least " + name, low.range.least(), quantity, low.subject, low.range.leastCase()));
            rows.add(new Extreme(
                    "greatest " + name, high.range.greatest(), quantity, high.subject, high.range.greatestCase()));
        });
    }

    private static List<Table> filled(Stream<Table> tables) {
        return tables.filter(table -> table.rowCount() > 0).toList();
    }

    public Table jacks(StageResult stage) {
        return Table.of("jacks", "Jacks", stage.jacks(), jack -> Subject.member(jack.member()))
                .ids("Member", drawing)
                .movement("Length change", units.length(), StageResult.Jacked::lengthChange)
                .build();
    }

    private Table cuttingList(ShapeResult shape, boolean found) {
        return Table.of(
                        found ? "cutting-list" : "closest-lengths",
                        found ? "Cutting list" : "Lengths of the closest state (not for cutting)",
                        shape.cuttingList(),
                        cut -> Subject.member(cut.member()))
                .ids("Member", drawing)
                .text("Section", cut -> drawing.members().get(cut.member()).section())
                .length("Unstressed length", units.length(), ShapeResult.Cut::unstressedLength)
                .movement("Change from drawn", units.length(), ShapeResult.Cut::change)
                .number("Tension at start", units.force(), ShapeResult.Cut::tensionStart)
                .number("Tension at end", units.force(), ShapeResult.Cut::tensionEnd)
                .number("Sag", units.length(), 4, Rounding.COMMON_DECIMALS, ShapeResult.Cut::sag)
                .build();
    }

    private static Table targets(ShapeResult shape) {
        return Table.of("targets", "Targets", shape.targets(), ShapeResult.TargetResult::subject)
                .text("Target", ShapeResult.TargetResult::description)
                .text("Unit", ShapeResult.TargetResult::unit)
                .number("Wanted", "", 7, Rounding.EACH_ABOVE_NOISE, ShapeResult.TargetResult::wanted)
                .number("Achieved", "", 7, Rounding.EACH_ABOVE_NOISE, ShapeResult.TargetResult::achieved)
                .number("Miss", "", 3, Rounding.EACH_ABOVE_NOISE, ShapeResult.TargetResult::miss)
                .number("Weight", "", 4, Rounding.EACH_ABOVE_NOISE, ShapeResult.TargetResult::weight)
                .build();
    }

    private Table ranges(String key, String title, List<Envelope.Range> ranges, Subject.Kind kind) {
        return Table.of(key, title, ranges, range -> new Subject(kind, range.index()))
                .ids(kind == Subject.Kind.NODE ? "Node" : "Member", drawing)
                .text("Quantity", Envelope.Range::quantity)
                .text("Unit", range -> units.of(range.quantity()))
                .worded((shown, range) -> shown.of(range.quantity()).label())
                .number("Least", "", 5, Rounding.EACH_ABOVE_NOISE, Envelope.Range::least)
                .eachReadIn((shown, range) -> shown.of(range.quantity()))
                .text("Case of least", Envelope.Range::leastCase)
                .number("Greatest", "", 5, Rounding.EACH_ABOVE_NOISE, Envelope.Range::greatest)
                .eachReadIn((shown, range) -> shown.of(range.quantity()))
                .text("Case of greatest", Envelope.Range::greatestCase)
                .build();
    }
}
