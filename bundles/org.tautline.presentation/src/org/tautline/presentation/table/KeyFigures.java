package org.tautline.presentation.table;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.StartPoint;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.UnitNames;

/** The few figures of a state that an engineer looks at first. */
public final class KeyFigures {
    private static final int MOST_NAMED = 10;

    /** An axial force under this share of a beam's shear only comes from the turn of its sections. */
    private static final double SLIGHT = 1e-3;

    /** Values that differ by less than this share are shown with the same digits. */
    private static final double SAME = 1e-6;

    /** A moment under this share of a beam's forces times its length is round-off, as is such a share of a length. */
    private static final double NOISE = 1e-9;

    private final Drawing drawing;
    private final UnitNames units;
    private final ShownUnit movement;
    private final State state;
    private final Map<String, String> figures = new LinkedHashMap<>();

    private KeyFigures(Results results, State state, UnitChoice choice) {
        this.movement = new ShownUnits(results.units(), choice).movement();
        this.drawing = results.drawing();
        this.units = results.units();
        this.state = state;
    }

    /** The figures in the units that suit the model. */
    public static Map<String, String> of(Results results, State state) {
        return of(results, state, UnitChoice.AUTOMATIC);
    }

    /** Each figure in words under its label, in the order to show them. The balance is always among them. */
    public static Map<String, String> of(Results results, State state, UnitChoice choice) {
        KeyFigures highlights = new KeyFigures(results, state, choice);
        highlights.displacement();
        highlights.beamDisplacement();
        highlights.members();
        highlights.liftOff(new StateTables(results, state).liftedNodes());
        highlights.figures.put("Balance", new StateTables(results, state).balanceSentence());
        return highlights.figures;
    }

    /** The kind of an analysis in words, with its start if it names one: {@code static analysis from erection/open}. */
    public static String kindOf(AnalysisResult analysis) {
        String kind = analysis.type().replaceAll("(?<=[a-z])(?=[A-Z])", " ").toLowerCase(Locale.ROOT);
        StartPoint start = analysis.startPoint();
        return start == null ? kind : kind + " from " + start.analysis() + "/" + start.stage();
    }

    /** The size and the units of a model, as a sentence. */
    public static String describe(Results results) {
        Drawing drawing = results.drawing();
        return (drawing.plane() ? "Plane model: " : "Model in space: ")
                + count(drawing.nodes().size(), "node") + ", "
                + count(drawing.members().size(), "member") + ". Lengths in "
                + results.units().length()
                + ", forces in " + results.units().force() + ".";
    }

    /** Such as {@code 1 node} or {@code 2 nodes}. */
    public static String count(int number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    private void liftOff(List<Integer> nodes) {
        List<String> names = Stream.concat(
                        nodes.stream().map(node -> "node " + drawing.nodeId(node)),
                        state.members().stream()
                                .filter(member -> member.forces() instanceof MemberResult.Joint joint && joint.lifted())
                                .map(member -> "bearing " + drawing.memberId(member.member())))
                .toList();
        if (!names.isEmpty()) {
            figures.put("Lifted off", names.get(0) + (names.size() > 1 ? " and " + (names.size() - 1) + " more" : ""));
        }
    }

    private void displacement() {
        if (!state.nodes().isEmpty()) {
            int node = state.furthestNode();
            double moved = state.nodes().get(node).displacement().length();
            figures.put(
                    "Greatest displacement",
                    moved == 0 ? "none" : NumberText.withUnit(moved, movement) + " at " + drawing.nodeId(node));
        }
    }

    /** The greatest component of displacement along a beam, if no node has one as great. */
    private void beamDisplacement() {
        double greatest = (1 + SAME)
                * state.nodes().stream()
                        .flatMapToDouble(node -> IntStream.range(0, 3).mapToDouble(node::get))
                        .map(Math::abs)
                        .max()
                        .orElse(0);
        for (MemberState member : state.members()) {
            for (Extremes.Bound bound : member.bounds()) {
                for (int axis = 0; axis < 3; axis++) {
                    double value = bound.displacement().get(axis);
                    if (Math.abs(value)
                            > Math.max(greatest, NOISE * member.forces().unstressedLength())) {
                        greatest = Math.abs(value);
                        figures.put(
                                "Between nodes",
                                State.Movement.NAMES.get(axis) + " " + NumberText.withUnit(value, movement) + " in "
                                        + drawing.memberId(member.member()));
                    }
                }
            }
        }
    }

    private void members() {
        List<MemberState> cables = state.members().stream()
                .filter(member -> !member.spans().isEmpty())
                .toList();
        greatest("Greatest tension", cables.stream(), MemberState::governingTension, units.force());
        greatest("Greatest compression", state.members().stream(), KeyFigures::compression, units.force());
        for (SectionForce axis : List.of(SectionForce.MY, SectionForce.MZ)) {
            greatest(
                    "Greatest moment " + axis.label(),
                    state.members().stream(),
                    member -> moment(member, axis),
                    units.moment());
        }
        state.members().stream()
                .filter(member -> member.utilisation() > 0)
                .max(Comparator.comparingDouble(MemberState::utilisation))
                .ifPresent(this::utilisation);
        list("Slack", cables.stream().filter(MemberState::slack).toList());
        list("Yielded", cables.stream().filter(MemberState::yielded).toList());
    }

    /** The greatest utilisation, and whether it or that of another beam leaves out bending. */
    private void utilisation(MemberState worst) {
        int axialOnly = (int) state.members().stream()
                .filter(member -> member.basis().axialOnly() && !Double.isNaN(member.utilisation()))
                .count();
        figures.put(
                "Greatest utilisation",
                NumberText.significant(worst.utilisation(), 3) + (worst.basis().rope() ? " of breaking" : " of yield")
                        + " in " + drawing.memberId(worst.member())
                        + (axialOnly == 0 ? "" : " (" + Strength.AXIAL_ONLY + " in " + count(axialOnly, "beam") + ")"));
    }

    private static double compression(MemberState member) {
        MemberResult forces = member.forces();
        double atEnds = Math.min(forces.tensionStart(), forces.tensionEnd());
        double force = forces instanceof MemberResult.Beam ? greatest(member, SectionForce.N, -1) : -atEnds;
        double moment = Math.max(size(member, SectionForce.MY), size(member, SectionForce.MZ));
        double shear = Math.max(size(member, SectionForce.VY), size(member, SectionForce.VZ));
        return force > SLIGHT * shear && force * forces.unstressedLength() > NOISE * moment ? force : 0;
    }

    private static double moment(MemberState member, SectionForce axis) {
        double moment = size(member, axis);
        double others = (size(member, SectionForce.N) + size(member, SectionForce.VY) + size(member, SectionForce.VZ))
                        * member.forces().unstressedLength()
                + size(member, SectionForce.MY)
                + size(member, SectionForce.MZ);
        return moment > NOISE * others ? moment : 0;
    }

    /** The greatest size of a section force along a beam; zero for other members. */
    private static double size(MemberState member, SectionForce force) {
        return Math.max(greatest(member, force, 1), greatest(member, force, -1));
    }

    /** The greatest of a section force times a sign. It is asked many times for each beam, so it makes no stream. */
    private static double greatest(MemberState member, SectionForce force, int sign) {
        if (!(member.forces() instanceof MemberResult.Beam beam)) {
            return 0;
        }
        double greatest = Math.max(sign * force.of(beam.start()), sign * force.of(beam.end()));
        Extremes extremes = member.extremes();
        if (extremes != null) {
            return Math.max(greatest, sign * force.of((sign > 0 ? extremes.greatest() : extremes.least()).forces()));
        }
        for (Station station : member.curve()) {
            greatest = Math.max(greatest, sign * force.of(station.forces()));
        }
        return greatest;
    }

    private void greatest(String label, Stream<MemberState> members, ToDoubleFunction<MemberState> value, String unit) {
        members.map(member -> Map.entry(member, value.applyAsDouble(member)))
                .filter(valued -> valued.getValue() > 0)
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .ifPresent(member -> figures.put(
                        label,
                        NumberText.withUnit(value.applyAsDouble(member), unit) + " in "
                                + drawing.memberId(member.member())));
    }

    private void list(String label, List<MemberState> members) {
        if (!members.isEmpty()) {
            String named = members.stream()
                    .limit(MOST_NAMED)
                    .map(member -> drawing.memberId(member.member()))
                    .collect(Collectors.joining(", "));
            int more = members.size() - MOST_NAMED;
            figures.put(label, more > 0 ? named + " and " + more + " more" : named);
        }
    }
}
