package org.tautline.presentation.table;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultTable;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;

/** Gathers, over states and envelopes, the values that size each kind of member, with the place and the case of each. */
public final class GoverningValues {
    public static final String KEY = "governing";

    /** A force under this share of the greatest, or a moment under it times a unit length, is rounding error. */
    private static final double NOISE = 1e-7;

    private static final String UTILISATION = "utilisation";
    private static final List<String> ORDER =
            List.of("utilisation tension n my mz vz vy t ux uy uz fz fx fy".split(" "));

    private final Results results;
    private final MemberScope scope;
    private final List<MemberKind> kinds;
    private final Map<Key, Span> spans = new HashMap<>();

    /** The rows are those of each kind of member in turn, and then these. */
    private static final int DISPLACEMENTS = MemberKind.values().length;

    private static final int REACTIONS = DISPLACEMENTS + 1;

    private record Key(int part, String quantity) {}

    private record Found(double value, Subject subject, String inCase) {}

    private record Span(Found least, Found greatest) {
        Span with(Span other) {
            return new Span(
                    other.least.value < least.value ? other.least : least,
                    other.greatest.value > greatest.value ? other.greatest : greatest);
        }

        Found governing() {
            return -least.value > greatest.value ? least : greatest;
        }
    }

    private record Row(Key key, Span span) {}

    public GoverningValues(Results results, MemberScope scope) {
        this.results = results;
        this.scope = scope;
        kinds = MemberKind.of(results);
    }

    /** Over every finished stage and every envelope of a run. */
    public static GoverningValues ofRun(Results results, MemberScope scope) {
        GoverningValues values = new GoverningValues(results, scope);
        for (AnalysisResult analysis : results.analyses()) {
            analysis.stages().forEach(stage -> values.add(stage.state(), analysis.id() + "/" + stage.name()));
        }
        results.envelopes().forEach(values::add);
        return values;
    }

    /** Counts a state; its case may have no name if it is the only one. */
    public GoverningValues add(State state, String inCase) {
        for (int node = 0; node < state.nodes().size(); node++) {
            displacement(Subject.node(node), state.nodes().get(node).displacement(), inCase);
        }
        for (State.Reaction reaction : state.reactions()) {
            components(REACTIONS, reaction.force(), Subject.node(reaction.node()), inCase);
        }
        for (MemberState member : state.members()) {
            Subject subject = Subject.member(member.member());
            int part = kinds.get(member.member()).ordinal();
            count(part, UTILISATION, member.utilisation(), subject, inCase);
            if (!member.spans().isEmpty()) {
                member.tensions().forEach(tension -> count(part, "tension", tension, subject, inCase));
            }
            member.sections().forEach(section -> {
                for (SectionForce force : SectionForce.values()) {
                    count(part, force.label(), force.of(section), subject, inCase);
                }
            });
            if (member.forces() instanceof MemberResult.Joint joint) {
                joint.forces().forEach(force -> components(part, force, subject, inCase));
            }
            member.bounds().forEach(bound -> displacement(subject, bound.displacement(), inCase));
        }
        return this;
    }

    /** Counts the ranges of an envelope, and the utilisations that it states. */
    public GoverningValues add(Envelope envelope) {
        for (ResultPart part : envelope.parts()) {
            if (part instanceof ResultTable table && Envelope.UTILISATIONS.equals(table.key())) {
                countUtilisations(table);
            }
        }
        envelope.nodes().forEach(range -> count(DISPLACEMENTS, range, Subject.node(range.index())));
        envelope.reactions().stream()
                .filter(range -> range.quantity().startsWith("f"))
                .forEach(range -> count(REACTIONS, range, Subject.node(range.index())));
        for (Envelope.Range range : envelope.members()) {
            boolean moves = State.Movement.NAMES.contains(range.quantity());
            count(moves ? DISPLACEMENTS : kinds.get(range.index()).ordinal(), range, Subject.member(range.index()));
        }
        return this;
    }

    private void countUtilisations(ResultTable table) {
        for (int row = 0; row < table.subjects().size(); row++) {
            Subject member = table.subjects().get(row);
            if (table.cells(UTILISATION).get(row) instanceof Double value) {
                String inCase = String.valueOf(table.cells("case").get(row));
                count(kinds.get(member.index()).ordinal(), UTILISATION, value, member, inCase);
            }
        }
    }

    private void components(int part, Vector3 force, Subject subject, String inCase) {
        for (int axis = 0; axis < 3; axis++) {
            count(part, State.Reaction.NAMES.get(axis), force.get(axis), subject, inCase);
        }
    }

    private void displacement(Subject subject, Vector3 moved, String inCase) {
        for (int axis = 0; axis < 3; axis++) {
            count(DISPLACEMENTS, State.Movement.NAMES.get(axis), moved.get(axis), subject, inCase);
        }
    }

    private void count(int part, Envelope.Range range, Subject subject) {
        count(part, range.quantity(), range.least(), subject, range.leastCase());
        count(part, range.quantity(), range.greatest(), subject, range.greatestCase());
    }

    private void count(int part, String quantity, double value, Subject subject, String inCase) {
        if (Double.isFinite(value) && scope.has(subject) && ORDER.contains(quantity)) {
            Found found = new Found(value, subject, inCase);
            spans.merge(new Key(part, quantity), new Span(found, found), Span::with);
        }
    }

    /** The cases that govern something, the one that governs most first. Utilisations count before all else. */
    public List<String> cases() {
        Map<String, Integer> votes = new LinkedHashMap<>();
        for (Row row : rows(true)) {
            votes.merge(
                    row.span.governing().inCase, UTILISATION.equals(row.key.quantity) ? spans.size() : 1, Integer::sum);
        }
        return votes.keySet().stream()
                .sorted(Comparator.comparing(name -> -votes.getOrDefault(name, 0)))
                .toList();
    }

    private List<Row> rows(boolean brief) {
        double force = spans.entrySet().stream()
                .filter(entry -> isForce(entry.getKey()))
                .mapToDouble(entry -> Math.abs(entry.getValue().governing().value))
                .max()
                .orElse(0);
        return spans.entrySet().stream()
                .map(entry -> new Row(entry.getKey(), entry.getValue()))
                .filter(row -> "tension".equals(row.key.quantity)
                        || Math.abs(row.span.governing().value)
                                > Math.max(NumberText.NOISE, isForce(row.key) ? NOISE * force : 0))
                .filter(row -> !brief || !List.of("vz", "vy", "t").contains(row.key.quantity))
                .sorted(Comparator.<Row>comparingInt(row -> row.key.part)
                        .thenComparingInt(row -> ORDER.indexOf(row.key.quantity)))
                .toList();
    }

    private static boolean isForce(Key key) {
        return key.part != DISPLACEMENTS && !UTILISATION.equals(key.quantity);
    }

    /** A row for each quantity of each kind of member, and for displacements and reactions. */
    public Table table() {
        return table(rows(false));
    }

    /** The same without shear and torsion. */
    public Table brief() {
        return table(rows(true));
    }

    private Table table(List<Row> rows) {
        Table.Builder<Row> table = Table.of(KEY, "Governing values", rows, row -> row.span.governing().subject)
                .text(
                        "Of",
                        row -> row.key.part == DISPLACEMENTS
                                ? "Displacements"
                                : row.key.part == REACTIONS ? "Reactions" : MemberKind.values()[row.key.part].label())
                .text("Quantity", row -> row.key.quantity)
                .text(
                        "Unit",
                        row -> UTILISATION.equals(row.key.quantity)
                                ? ""
                                : results.units().of(row.key.quantity))
                .worded((shown, row) -> unit(shown, row).label());
        side(
                table,
                "Least",
                row -> UTILISATION.equals(row.key.quantity) ? new Found(Double.NaN, Subject.NONE, "") : row.span.least);
        side(table, "Greatest", row -> row.span.greatest);
        return table.build();
    }

    private void side(Table.Builder<Row> table, String name, Function<Row, Found> side) {
        table.number(name, "", 5, Table.Rounding.EACH_ABOVE_NOISE, row -> {
                    double value = side.apply(row).value;
                    return Math.abs(value) < NOISE * Math.abs(row.span.governing().value) ? 0 : value;
                })
                .eachReadIn(GoverningValues::unit)
                .text(name + " at", row -> side.apply(row).subject.id(results.drawing()))
                .text("Case of " + name.toLowerCase(Locale.ROOT), row -> side.apply(row).inCase)
                .ifUsed();
    }

    private static ShownUnit unit(ShownUnits shown, Row row) {
        return UTILISATION.equals(row.key.quantity) ? ShownUnit.NONE : shown.of(row.key.quantity);
    }
}
