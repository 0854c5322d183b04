package org.tautline.presentation.picture;

import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.table.ExtraResult;
import org.tautline.presentation.table.StateTables;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.UnitNames;

/** The values that are shown when the pointer rests on a node or a member. */
public final class HoverText {
    private final Drawing drawing;
    private final UnitNames units;
    private final ShownUnits shown;
    private final State state;

    public HoverText(Results results, State state, UnitChoice choice) {
        this.shown = new ShownUnits(results.units(), choice);
        this.drawing = results.drawing();
        this.units = results.units();
        this.state = state;
    }

    public String node(int node) {
        State.Movement movement = state.nodes().get(node);
        StringJoiner lines = new StringJoiner("\n").add("Node " + drawing.nodeId(node));
        lines.add(triple(State.Movement.NAMES, 0, movement.displacement()));
        if (!movement.rotation().isZero()) {
            lines.add(triple(State.Movement.NAMES, 3, movement.rotation()));
        }
        state.reactions().stream().filter(reaction -> reaction.node() == node).forEach(reaction -> {
            lines.add("reaction " + triple(State.Reaction.NAMES, 0, reaction.force()));
            if (!reaction.moment().isZero()) {
                lines.add("reaction " + triple(State.Reaction.NAMES, 3, reaction.moment()));
            }
        });
        return lines.toString();
    }

    private String triple(List<String> names, int first, Vector3 inFile) {
        ShownUnit unit = shown.of(names.get(first));
        Vector3 values = inFile.length() < NumberText.NOISE ? Vector3.ZERO : inFile.times(unit.factor());
        return IntStream.range(first, first + 3)
                        .filter(drawing::hasFreedom)
                        .mapToObj(
                                i -> names.get(i) + " " + NumberText.onScale(values.get(i - first), values.length(), 4))
                        .collect(Collectors.joining(", "))
                + " " + unit.label();
    }

    public String member(MemberState member) {
        Drawing.DrawnMember drawn = drawing.members().get(member.member());
        MemberResult forces = member.forces();
        StringJoiner lines = new StringJoiner("\n").add(drawn.type() + " " + drawn.id());
        if (forces instanceof MemberResult.Joint joint) {
            return joint(joint, drawn, lines);
        } else if (forces instanceof MemberResult.Beam beam) {
            for (SectionForce force : drawing.sectionForces()) {
                double start = force.of(beam.start());
                double end = force.of(beam.end());
                lines.add(ends(force.label(), start, end) + peaks(member, force, start, end));
            }
            Extremes extremes = member.extremes();
            if (extremes != null) {
                lines.add("least "
                        + triple(State.Movement.NAMES, 0, extremes.least().displacement()));
                lines.add("greatest "
                        + triple(State.Movement.NAMES, 0, extremes.greatest().displacement()));
            }
        } else {
            lines.add(ends("tension", forces.tensionStart(), forces.tensionEnd()));
            if (!Double.isNaN(member.innerPeak())) {
                lines.add("peak between the ends " + NumberText.withUnit(member.innerPeak(), units.force()));
            }
            lines.add(
                    "unstressed length " + NumberText.significant(forces.unstressedLength(), 7) + " " + units.length());
            if (member.greatestSag() != 0) {
                lines.add("sag " + NumberText.withUnit(member.greatestSag(), units.length()));
            }
        }
        lines.add("axial stress " + NumberText.withUnit(forces.stress(), shown.stress()));
        Strength basis = member.basis();
        if (forces instanceof MemberResult.Beam && !basis.axialOnly()) {
            lines.add("peak stress " + NumberText.withUnit(basis.peakStress(), shown.stress()));
        }
        if (!Double.isNaN(member.utilisation())) {
            lines.add("utilisation " + NumberText.significant(member.utilisation(), 3)
                    + (basis.axialOnly() ? ", " + Strength.AXIAL_ONLY : basis.rope() ? " of breaking" : ""));
        }
        member.extras().forEach((key, value) -> {
            ExtraResult extra = ExtraResult.of(drawing, units, member, key);
            lines.add(extra.label() + " " + NumberText.withUnit(value, shown.ofLabel(extra.unit())));
        });
        if (member.slack() || member.yielded()) {
            lines.add(StateTables.condition(member.slack(), member.yielded()));
        }
        return lines.toString();
    }

    private String joint(MemberResult.Joint joint, Drawing.DrawnMember drawn, StringJoiner lines) {
        for (State.Reaction action : State.Reaction.of(joint, drawn)) {
            String on = "on " + drawing.nodeId(action.node()) + ": ";
            lines.add(on + triple(State.Reaction.NAMES, 0, action.force()));
            if (!action.moment().isZero()) {
                lines.add(on + triple(State.Reaction.NAMES, 3, action.moment()));
            }
        }
        if (drawn.isBearing()) {
            lines.add("movement " + triple(State.Movement.NAMES, 0, joint.slide()));
        }
        return joint.lifted() ? lines.add(StateTables.LIFTED).toString() : lines.toString();
    }

    /** Those extremes of a section force that lie between the ends and differ from both in the digits shown. */
    private static String peaks(MemberState member, SectionForce force, double start, double end) {
        double[] bounds = member.bounds().stream()
                .mapToDouble(bound -> force.of(bound.forces()))
                .toArray();
        double scale = DoubleStream.of(bounds).map(Math::abs).max().orElse(0);
        List<String> atEnds = List.of(NumberText.onScale(start, scale, 4), NumberText.onScale(end, scale, 4));
        String inside = DoubleStream.of(bounds)
                .mapToObj(value -> NumberText.onScale(value, scale, 4))
                .filter(value -> !atEnds.contains(value))
                .collect(Collectors.joining(" and "));
        return inside.isEmpty() ? "" : ", between the ends " + inside;
    }

    private String ends(String name, double start, double end) {
        double scale = Math.max(Math.abs(start), Math.abs(end));
        String first = NumberText.onScale(start, scale, 4);
        String last = NumberText.onScale(end, scale, 4);
        return name + " " + (first.equals(last) ? first : first + " to " + last) + " " + units.of(name);
    }
}
