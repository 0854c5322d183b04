package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.ObjDoubleConsumer;
import org.tautline.mechanics.linear.SparseRow;
import org.tautline.mechanics.structure.Coupling;

/** The constraints that act in one configuration, with the forces that balance their dependent freedoms. */
public final class ConstraintForces {
    static final ConstraintForces NONE = new ConstraintForces(List.of(), List.of(), new double[0]);

    /** By linkage. */
    final List<ActiveSet> sets;

    final List<double[]> multipliers;

    /** For each linkage, a force that is only round-off. */
    final double[] negligible;

    ConstraintForces(List<ActiveSet> sets, List<double[]> multipliers, double[] negligible) {
        this.sets = sets;
        this.multipliers = multipliers;
        this.negligible = negligible;
    }

    private void forEach(ObjDoubleConsumer<Constraint> action) {
        for (int index = 0; index < sets.size(); index++) {
            Linkage linkage = sets.get(index).linkage;
            for (int own = 0; own < linkage.independent; own++) {
                action.accept(linkage.constraints.get(own), multipliers.get(index)[own]);
            }
        }
    }

    /** Gives the couplings their forces. */
    public void handTo(Configuration configuration) {
        forEach((constraint, force) -> {
            if (constraint.element() >= 0) {
                configuration
                        .trial[constraint.element()][Coupling.placeOfForce(constraint.local(), constraint.freedom())] = force;
            }
        });
    }

    /** Adds the forces of the one-way supports to some forces by unknown. */
    void addReactions(double[] forces, DofMap dofs) {
        forEach((constraint, force) -> {
            if (constraint.element() < 0) {
                forces[dofs.unknownOf[constraint.index()]] += force;
            }
        });
    }

    /** The freedoms, six a node, in which a one-way support bears. */
    public BitSet bearingSupports() {
        BitSet freedoms = new BitSet();
        for (ActiveSet set : sets) {
            set.bearing.stream()
                    .map(set.linkage.constraints::get)
                    .filter(constraint -> constraint.element() < 0)
                    .forEach(constraint -> freedoms.set(constraint.index()));
        }
        return freedoms;
    }

    /** Tells of each linkage whose forces statics cannot share out, with the constraints that others repeat. */
    public void forEachRedundancy(BiConsumer<Linkage, List<Constraint>> action) {
        for (ActiveSet set : sets) {
            Linkage linkage = set.linkage;
            List<Constraint> redundant =
                    new ArrayList<>(linkage.constraints.subList(linkage.independent, linkage.constraints.size()));
            List<Integer> closed = new ArrayList<>(linkage.closed(set.gaps));
            closed.removeAll(new ActiveSet(linkage, set.gaps, closed).bearing);
            closed.forEach(index -> redundant.add(linkage.constraints.get(index)));
            if (!redundant.isEmpty()) {
                action.accept(linkage, redundant);
            }
        }
    }

    /** The same constraints with the forces that balance other forces by unknown, as in a linearised response. */
    public ConstraintForces balancing(double[] forces) {
        return new ConstraintForces(
                sets, sets.stream().map(set -> set.multipliers(forces)).toList(), negligible);
    }

    /** Adds to each independent freedom's stiffness, six values a node, that of the freedoms which it carries along. */
    static void share(List<ActiveSet> sets, double[] diagonal, DofMap dofs) {
        for (ActiveSet set : sets) {
            int[] unknowns = set.linkage.unknowns;
            SparseRow[] rows = set.motions.transformation();
            for (int own = 0; own < rows.length; own++) {
                for (int at = 0; at < rows[own].columns().length && set.motions.isDependent(own); at++) {
                    diagonal[dofs.freedomOf[unknowns[rows[own].columns()[at]]]] +=
                            Math.pow(rows[own].values()[at], 2) * diagonal[dofs.freedomOf[unknowns[own]]];
                }
            }
        }
    }
}
