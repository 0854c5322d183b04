package org.tautline.analyses;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.motion.Energy;
import org.tautline.mechanics.motion.MotionObserver;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ResultCurves;
import org.tautline.solver.results.ResultPart;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;

/**
 * The curves of a time history. Those that were asked for keep every step. The energies, and the displacements of the one
 * node that stands in if nothing was asked for, keep a bounded number of points.
 */
final class MotionHistories {
    private static final int SLICES = 500;
    private static final ResultQuantity TIME = ResultQuantity.of("time", "Time", "time");

    /** The plots, in their order. */
    private enum Chart {
        DISPLACEMENTS("Displacements", "Displacement", "length"),
        FORCES("Member forces", "Tension", "force"),
        MOMENTS("Bending moments", "Moment", "force*length"),
        REACTIONS("Support forces", "Reaction", "force"),
        VELOCITIES("Velocities", "Velocity", "length/time"),
        ACCELERATIONS("Accelerations", "Acceleration", "length/time^2"),
        ENERGY("Energy balance", "Energy", "force*length");

        private final String title;
        private final ResultQuantity quantity;

        Chart(String title, String label, String dimension) {
            this.title = title;
            quantity = ResultQuantity.of(label.toLowerCase(Locale.ROOT), label, dimension);
        }
    }

    private record Curve(Chart chart, Subject subject, String name) {}

    private final Drawing drawing;
    private final List<Integer> nodes;
    private final List<Integer> members;
    private final IntPredicate hasMass;
    private final boolean asked;
    private final double slice;
    private final Map<Curve, TimeSeries> curves = new LinkedHashMap<>();
    private double time;

    MotionHistories(Drawing drawing, TimeHistoryTask task, int liveliest, IntPredicate hasMass) {
        this.drawing = drawing;
        this.hasMass = hasMass;
        asked = !task.nodes().isEmpty() || !task.members().isEmpty();
        nodes = asked ? task.nodes() : List.of(liveliest);
        members = task.members();
        slice = task.problem().duration() / SLICES;
    }

    void add(MotionObserver.Sample sample, State state) {
        time = sample.time();
        for (int node : nodes) {
            add(Chart.DISPLACEMENTS, node, "u", state.nodes().get(node).displacement());
            if (asked && hasMass.test(node)) {
                add(Chart.VELOCITIES, node, "v", sample.velocity().apply(node));
                add(Chart.ACCELERATIONS, node, "a", sample.acceleration().apply(node));
            }
            if (asked && sample.state().isSupported(node)) {
                add(Chart.REACTIONS, node, "f", sample.state().reactionForce(node));
            }
        }
        members.forEach(member -> state.member(member).ifPresent(this::add));
        Energy energy = sample.energy();
        add(Chart.ENERGY, Subject.NONE, "work", energy.work());
        add(Chart.ENERGY, Subject.NONE, "kinetic", energy.kinetic());
        add(Chart.ENERGY, Subject.NONE, "potential", energy.potential());
        add(Chart.ENERGY, Subject.NONE, "damped", energy.damped());
        add(Chart.ENERGY, Subject.NONE, "lost", energy.lost());
    }

    private void add(Chart chart, int node, String prefix, Vector3 value) {
        for (int axis = 0; axis < 3; axis++) {
            if (drawing.hasFreedom(axis)) {
                add(
                        chart,
                        Subject.node(node),
                        prefix + "xyz".charAt(axis) + " of " + drawing.nodeId(node),
                        value.get(axis));
            }
        }
    }

    private void add(MemberState member) {
        Subject subject = Subject.member(member.member());
        String id = subject.id(drawing);
        add(Chart.FORCES, subject, id, member.governingTension());
        if (member.forces() instanceof MemberResult.Beam beam) {
            for (SectionForce moment : drawing.sectionForces()) {
                if (moment == SectionForce.MY || moment == SectionForce.MZ) {
                    add(Chart.MOMENTS, subject, moment.label() + " at the start of " + id, moment.of(beam.start()));
                    add(Chart.MOMENTS, subject, moment.label() + " at the end of " + id, moment.of(beam.end()));
                }
            }
        }
    }

    private void add(Chart chart, Subject subject, String name, double value) {
        curves.computeIfAbsent(
                        new Curve(chart, subject, name),
                        key -> new TimeSeries(asked && chart != Chart.ENERGY ? 0 : slice))
                .add(time, value);
    }

    /** Ends the histories. */
    ResultPart[] parts() {
        Map<Chart, List<ResultCurves.Line>> charts = new TreeMap<>();
        curves.forEach((curve, series) -> charts.computeIfAbsent(curve.chart, key -> new ArrayList<>())
                .add(series.toLine(curve.name, curve.subject)));
        return charts.entrySet().stream()
                .map(entry -> new ResultCurves(
                        entry.getKey().name().toLowerCase(Locale.ROOT),
                        entry.getKey().title,
                        TIME,
                        entry.getKey().quantity,
                        entry.getValue()))
                .toArray(ResultPart[]::new);
    }
}
