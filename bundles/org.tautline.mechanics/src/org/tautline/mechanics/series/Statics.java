package org.tautline.mechanics.series;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Vector3;

/** The forces on a straight run of beams along X or Z, summed on its undeformed axis. Places are coordinates on it. */
final class Statics {
    private final Vector3 axis;
    private final List<DeckLoads.Line> lines = new ArrayList<>();
    private final List<Force> forces = new ArrayList<>();

    private record Force(double at, Vector3 force) {}

    Statics(Vector3 axis) {
        this.axis = axis;
    }

    void add(double at, Vector3 force) {
        forces.add(new Force(at, force));
    }

    /** Adds a line load along Z. */
    void add(DeckLoads.Line load) {
        lines.add(load);
    }

    /** The sum of all that lies beyond a cut, with or without the forces at that very place. */
    Resultant beyond(double cut, boolean inclusive) {
        Vector3 sum = Vector3.ZERO;
        Vector3 firstMoment = Vector3.ZERO;
        for (Force force : forces) {
            if (force.at > cut || inclusive && force.at == cut) {
                sum = sum.plus(force.force);
                firstMoment = firstMoment.plus(force.force.times(force.at - cut));
            }
        }
        for (DeckLoads.Line load : lines) {
            double from = Math.max(load.from(), cut);
            double width = load.to() - from;
            if (width > 0) {
                double start = load.at(from);
                double total = width * (start + load.end()) / 2;
                double aboutFrom = width * width * (start + 2 * load.end()) / 6;
                sum = sum.plus(Vector3.Z.times(total));
                firstMoment = firstMoment.plus(Vector3.Z.times(total * (from - cut) + aboutFrom));
            }
        }
        return new Resultant(sum, axis.cross(firstMoment).y());
    }
}
