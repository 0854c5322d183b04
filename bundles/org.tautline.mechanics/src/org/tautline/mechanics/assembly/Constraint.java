package org.tautline.mechanics.assembly;

import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.linear.SparseRow;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.RelativeMotion;

/**
 * One freedom of a node that a coupling or a one-way support holds rigidly. Its gap is zero, or, for a contact, not
 * negative.
 *
 * @param element the coupling, or −1 for a support
 * @param local the node's place among the coupling's nodes
 */
public record Constraint(int node, Freedom freedom, boolean isContact, int element, int local) {
    /** The relative error of a gap: a few roundings. */
    static final double ROUND_OFF = 16 * Math.ulp(1.0);

    /**
     * The derivative of a gap, and what a unit force of the constraint puts on the nodes. They have six columns a node, in
     * terms of the nodes' unknowns. They are one object until a bearing has slid or turned, and kept its directions.
     */
    private record Rows(SparseRow motion, SparseRow force) {}

    /** A constraint in one configuration. Its rows are worked out when they are first needed. */
    static final class Gap {
        private final double value;
        private final double noise;
        private final Supplier<Rows> maker;
        private @Nullable Rows rows;

        private Gap(double value, double noise, Supplier<Rows> maker) {
            this.value = value;
            this.noise = noise;
            this.maker = maker;
        }

        double value() {
            return value;
        }

        /** The round-off in the value. */
        double noise() {
            return noise;
        }

        boolean isClosed() {
            return value <= 4 * noise;
        }

        SparseRow motion() {
            return rows().motion;
        }

        SparseRow force() {
            return rows().force;
        }

        private Rows rows() {
            Rows known = rows;
            if (known == null) {
                known = maker.get();
                rows = known;
            }
            return known;
        }
    }

    /** The index of the freedom, six a node. */
    int index() {
        return 6 * node + freedom.ordinal();
    }

    /** The node that carries the coupling's arm; for a support, its own node. */
    int firstNode(Mesh mesh) {
        return element < 0 ? node : mesh.elements[element].nodes()[0];
    }

    Gap gap(Configuration configuration) {
        if (element < 0) {
            double seat = configuration.seat(index());
            SparseRow row = SparseRow.of(index(), 1);
            return new Gap(
                    configuration.movement[index()] - seat, ROUND_OFF * Math.abs(seat), () -> new Rows(row, row));
        }
        int first = firstNode(configuration.mesh);
        RelativeMotion motion = Coupling.motion(
                configuration.committed[element],
                local,
                configuration.chord(first, node),
                configuration.rotations[first],
                configuration.rotations[node]);
        double size = freedom.isRotation()
                ? 1
                : motion.arm().length()
                        + Vector3.of(configuration.movement, 6 * first).length()
                        + Vector3.of(configuration.movement, 6 * node).length();
        return gap(motion, ROUND_OFF * size, first, configuration.chartOrigin(first), configuration.chartOrigin(node));
    }

    /** The gap of a coupling in the structure as it is drawn. */
    Gap drawnGap(Mesh mesh) {
        int first = firstNode(mesh);
        Vector3 arm = Configuration.between(mesh.drawn, first, node);
        return gap(new RelativeMotion(arm, Vector3.ZERO, Vector3.ZERO), 0, first, Vector3.ZERO, Vector3.ZERO);
    }

    private Gap gap(RelativeMotion motion, double noise, int first, Vector3 firstOrigin, Vector3 origin) {
        return new Gap(motion.get(freedom), noise, () -> rows(motion, noise, first, firstOrigin, origin));
    }

    private Rows rows(RelativeMotion motion, double noise, int first, Vector3 firstOrigin, Vector3 origin) {
        Vector3 axis = Vector3.axis(freedom.ordinal() % 3);
        boolean turns = freedom.isRotation();
        Vector3 force = turns ? Vector3.ZERO : axis;
        Vector3 moment = turns ? motion.moment(axis) : Vector3.ZERO;
        SparseRow own = row(node, force, moment, origin);
        Vector3 turning = turns ? motion.momentOnFirst(axis) : motion.arm().cross(axis);
        Vector3 balancing = turns ? moment : motion.chord().cross(axis);
        SparseRow moving = own.plus(-1, row(first, force, turning, firstOrigin));
        boolean workless = turning.minus(balancing).length() <= 4 * noise;
        return new Rows(moving, workless ? moving : own.plus(-1, row(first, force, balancing, firstOrigin)));
    }

    private static SparseRow row(int node, Vector3 force, Vector3 moment, Vector3 origin) {
        Vector3 work = RotationChart.work(origin, moment);
        return SparseRow.from(6 * node, force.x(), force.y(), force.z(), work.x(), work.y(), work.z());
    }
}
