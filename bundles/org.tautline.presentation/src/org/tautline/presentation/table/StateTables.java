package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.table.Table.Rounding;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** The tables of one state. A plane model has no columns for what lies out of its plane. */
public final class StateTables {
    /** The state of a bearing or a support that has opened. */
    public static final String LIFTED = "lifted off";

    private final Drawing drawing;
    private final UnitNames units;
    private final State state;

    private record SpanRow(MemberState member, int number, MemberResult.Span span) {}

    private record BeamEnd(MemberState member, String end, SectionForces forces) {}

    private record BeamBound(int member, String name, Extremes.Bound bound) {}

    private record Slip(int member, int node, double length) {}

    private record JointForce(int member, State.Reaction action, boolean lifted) {}

    private record BearingMovement(int member, State.Movement movement) {}

    private record Sum(String name, Vector3 force) {}

    public StateTables(Results results, State state) {
        this.drawing = results.drawing();
        this.units = results.units();
        this.state = state;
    }

    /** Those that have rows. */
    public List<Table> all() {
        return Stream.of(
                        cables(),
                        slips(),
                        beamStresses(),
                        beamExtremes(),
                        beams(),
                        joints(),
                        bearingMovements(),
                        displacements(),
                        reactions(),
                        balance())
                .filter(table -> table.rowCount() > 0)
                .toList();
    }

    /** The balance of loads against reactions, as a sentence. */
    public String balanceSentence() {
        State.Balance balance = state.balance();
        return "Loads of " + NumberText.withUnit(balance.load().length(), units.force())
                + " against reactions of "
                + NumberText.withUnit(balance.reaction().length(), units.force())
                + "; difference " + NumberText.significant(balance.difference(), 2) + " " + units.force() + ".";
    }

    public Table displacements() {
        List<Integer> nodes = IntStream.range(0, state.nodes().size()).boxed().toList();
        Table.Builder<Integer> table =
                Table.of("displacements", "Displacements", nodes, Subject::node).ids("Node", drawing);
        freedoms().forEach(i -> {
            String name = State.Movement.NAMES.get(i);
            table.number(name, units.of(name), node -> state.nodes().get(node).get(i))
                    .readIn(shown -> shown.of(name));
        });
        return table.build();
    }

    public Table reactions() {
        Table.Builder<State.Reaction> table = Table.of(
                        "reactions", "Reactions", state.reactions(), reaction -> Subject.node(reaction.node()))
                .ids("Node", drawing);
        freedoms().forEach(i -> {
            String name = State.Reaction.NAMES.get(i);
            table.number(name, units.of(name), reaction -> reaction.get(i));
        });
        Set<Integer> lifted = Set.copyOf(liftedNodes());
        return table.text("State", reaction -> lifted.contains(reaction.node()) ? LIFTED : "")
                .ifUsed()
                .build();
    }

    /** The nodes that have moved away from a support that only pushes. */
    public List<Integer> liftedNodes() {
        Map<Integer, State.Reaction> reactions = new HashMap<>();
        state.reactions().forEach(reaction -> reactions.put(reaction.node(), reaction));
        return drawing.supports().stream()
                .filter(support -> reactions.containsKey(support.node())
                        && support.oneWay().stream()
                                .map(State.Movement.NAMES::indexOf)
                                .anyMatch(freedom -> Objects.requireNonNull(reactions.get(support.node()))
                                                        .get(freedom)
                                                == 0
                                        && state.nodes().get(support.node()).get(freedom) != 0))
                .map(Drawing.DrawnSupport::node)
                .distinct()
                .toList();
    }

    private IntStream freedoms() {
        boolean turns = state.nodes().stream().anyMatch(node -> !node.rotation().isZero())
                || state.reactions().stream().anyMatch(at -> !at.moment().isZero());
        return IntStream.range(0, turns ? 6 : 3).filter(drawing::hasFreedom);
    }

    public Table balance() {
        State.Balance balance = state.balance();
        List<Sum> sums = List.of(
                new Sum("Weight and loads", balance.load()),
                new Sum("Reactions", balance.reaction()),
                new Sum("Difference", balance.load().plus(balance.reaction())));
        Table.Builder<Sum> table =
                Table.of("balance", "Balance", sums, sum -> Subject.NONE).text("Sum", Sum::name);
        IntStream.range(0, 3)
                .filter(drawing::hasFreedom)
                .forEach(i -> table.number(State.Reaction.NAMES.get(i), units.force(), sum -> sum.force.get(i)));
        return table.build();
    }

    /** Bars and cables, with a row for each span. */
    public Table cables() {
        List<SpanRow> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            List<MemberResult.Span> spans = member.spans();
            for (int i = 0; i < spans.size(); i++) {
                rows.add(new SpanRow(member, spans.size() > 1 ? i : -1, spans.get(i)));
            }
        }
        Table.Builder<SpanRow> table = Table.of(
                        "cables", "Cables and bars", rows, row -> Subject.member(row.member.member()))
                .ids("Member", drawing)
                .text("Span", row -> row.number < 0 ? "" : String.valueOf(row.number))
                .ifUsed()
                .text("Type", row -> drawing.members().get(row.member.member()).type())
                .length("Unstressed length", units.length(), row -> row.span.unstressedLength())
                .number("Tension at start", units.force(), row -> row.span.tensionStart())
                .number("Tension at end", units.force(), row -> row.span.tensionEnd())
                .number("Peak between", units.force(), row -> row.number < 0 ? row.member.innerPeak() : Double.NaN)
                .ifUsed()
                .number("Horizontal tension", units.force(), row -> row.span.horizontalTension())
                .number("Chord force", units.force(), row -> row.span.chordForce())
                .number("Sag", units.length(), 4, Rounding.COMMON_DECIMALS, row -> row.span.sag())
                .number("Stress", units.stress(), 4, Rounding.COMMON_DECIMALS, row -> row.span.stress())
                .number("Utilisation", "", 3, Rounding.COMMON_DECIMALS, row -> row.member.utilisationOf(row.span))
                .ifUsed()
                .text("State", row -> condition(row.span.slack(), row.span.yielded()))
                .ifUsed();
        return withExtras(table, rows, SpanRow::member);
    }

    /** What is out of the ordinary about a member or a span; empty if nothing is. */
    public static String condition(boolean slack, boolean yielded) {
        return slack && yielded ? "slack, yielded" : slack ? "slack" : yielded ? "yielded" : "";
    }

    /** The length of cable that has passed each roller towards the last node. */
    public Table slips() {
        List<Slip> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            if (member.forces() instanceof MemberResult.Spans several) {
                List<Integer> nodes = drawing.members().get(member.member()).nodes();
                for (int i = 0; i < several.slips().size(); i++) {
                    rows.add(new Slip(
                            member.member(), nodes.get(i + 1), several.slips().get(i)));
                }
            }
        }
        return Table.of("slips", "Slip at rollers", rows, row -> Subject.member(row.member))
                .ids("Member", drawing)
                .text("Roller", row -> drawing.nodeId(row.node))
                .movement("Slip", units.length(), Slip::length)
                .build();
    }

    /** Beams, with a row for the least and a row for the greatest of each value over the whole length. */
    public Table beamExtremes() {
        List<BeamBound> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            Extremes extremes = member.extremes();
            if (extremes != null) {
                rows.add(new BeamBound(member.member(), "least", extremes.least()));
                rows.add(new BeamBound(member.member(), "greatest", extremes.greatest()));
            }
        }
        Table.Builder<BeamBound> table = Table.of(
                        "beam-extremes", "Beam extremes", rows, row -> Subject.member(row.member))
                .ids("Member", drawing)
                .text("Extreme", BeamBound::name);
        for (SectionForce force : drawing.sectionForces()) {
            table.number(force.label(), units.of(force.label()), row -> force.of(row.bound.forces()));
        }
        IntStream.range(0, 3)
                .filter(drawing::hasFreedom)
                .forEach(axis -> table.movement(
                        State.Movement.NAMES.get(axis),
                        units.length(),
                        row -> row.bound.displacement().get(axis)));
        return table.build();
    }

    /** The beams that have section moduli or a utilisation, with their greatest stress. */
    public Table beamStresses() {
        List<MemberState> rows = state.members().stream()
                .filter(member -> member.forces() instanceof MemberResult.Beam)
                .filter(member -> !member.basis().axialOnly() || !Double.isNaN(member.utilisation()))
                .toList();
        return Table.of("beam-stresses", "Beam stresses", rows, row -> Subject.member(row.member()))
                .ids("Member", drawing)
                .text("Section", row -> drawing.members().get(row.member()).section())
                .number(
                        "Peak stress",
                        units.stress(),
                        4,
                        Rounding.COMMON_DECIMALS,
                        row -> row.basis().peakStress())
                .number("Utilisation", "", 3, Rounding.COMMON_DECIMALS, MemberState::utilisation)
                .ifUsed()
                .text("Checked for", row -> row.basis().axialOnly() ? Strength.AXIAL_ONLY : "")
                .ifUsed()
                .build();
    }

    /** Beams, with a row for each end. */
    public Table beams() {
        List<BeamEnd> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            if (member.forces() instanceof MemberResult.Beam beam) {
                rows.add(new BeamEnd(member, "start", beam.start()));
                rows.add(new BeamEnd(member, "end", beam.end()));
            }
        }
        Table.Builder<BeamEnd> table = Table.of(
                        "beams", "Beam end forces", rows, row -> Subject.member(row.member.member()))
                .ids("Member", drawing)
                .text("End", BeamEnd::end);
        for (SectionForce force : drawing.sectionForces()) {
            table.number(force.label(), units.of(force.label()), row -> force.of(row.forces));
        }
        table.number(
                        "Peak axial stress",
                        units.stress(),
                        4,
                        Rounding.COMMON_DECIMALS,
                        row -> row.member.forces().stress())
                .number("Peak axial utilisation", "", 3, Rounding.COMMON_DECIMALS, row -> axialUtilisation(row.member))
                .ifUsed();
        return withExtras(table, rows, BeamEnd::member);
    }

    /** Rigid links and bearings, with a row for each node but the first: what they put on it, along global axes. */
    public Table joints() {
        List<JointForce> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            if (member.forces() instanceof MemberResult.Joint joint) {
                State.Reaction.of(joint, drawing.members().get(member.member()))
                        .forEach(action -> rows.add(new JointForce(member.member(), action, joint.lifted())));
            }
        }
        Table.Builder<JointForce> table = Table.of(
                        "joints", "Forces of links and bearings", rows, row -> Subject.member(row.member))
                .ids("Member", drawing)
                .text("On node", row -> drawing.nodeId(row.action.node()));
        IntStream.range(0, 6).filter(drawing::hasFreedom).forEach(i -> {
            String name = State.Reaction.NAMES.get(i);
            table.number(name, units.of(name), row -> row.action.get(i));
        });
        return table.text("State", row -> row.lifted ? LIFTED : "").ifUsed().build();
    }

    /** How far each bearing's second node has slid and turned against its first. */
    public Table bearingMovements() {
        List<BearingMovement> rows = new ArrayList<>();
        for (MemberState member : state.members()) {
            if (member.forces() instanceof MemberResult.Joint joint
                    && drawing.members().get(member.member()).isBearing()) {
                rows.add(new BearingMovement(member.member(), new State.Movement(joint.slide(), joint.turn())));
            }
        }
        Table.Builder<BearingMovement> table = Table.of(
                        "bearing-movements", "Movements of bearings", rows, row -> Subject.member(row.member))
                .ids("Member", drawing);
        IntStream.range(0, 6).filter(drawing::hasFreedom).forEach(i -> {
            String name = State.Movement.NAMES.get(i);
            table.number(name, units.of(name), row -> row.movement.get(i)).readIn(shown -> shown.of(name));
        });
        return table.build();
    }

    /** The part of a beam's utilisation that its axial force makes up. */
    private static double axialUtilisation(MemberState beam) {
        Strength basis = beam.basis();
        return basis.axialOnly() || basis.peakStress() == 0
                ? beam.utilisation()
                : beam.utilisation() * Math.abs(beam.forces().stress()) / basis.peakStress();
    }

    /**
     * Adds a column for each further result of a plug-in's members. Two types may measure different things by one key.
     */
    private <T> Table withExtras(Table.Builder<T> table, List<T> rows, Function<T, MemberState> member) {
        Set<ExtraResult> extras = new LinkedHashSet<>();
        rows.stream()
                .map(member)
                .forEach(one ->
                        one.extras().keySet().forEach(key -> extras.add(ExtraResult.of(drawing, units, one, key))));
        for (ExtraResult extra : extras) {
            table.number(extra.label(), extra.unit(), row -> {
                MemberState one = member.apply(row);
                boolean same = ExtraResult.of(drawing, units, one, extra.key()).equals(extra);
                return same ? one.extras().getOrDefault(extra.key(), Double.NaN) : Double.NaN;
            });
        }
        return table.build();
    }
}
