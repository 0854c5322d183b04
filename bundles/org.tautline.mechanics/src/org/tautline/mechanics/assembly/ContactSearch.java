package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Solves for a step of the tangent in which contacts may open and close: a linear complementarity problem, by the
 * active-set method. A contact that would pull is let go, one that would be passed through is held closed, and the step is
 * solved again. Without contacts it is one plain solution.
 */
public final class ContactSearch {
    /** A search that has not ended by then gives its last step, and the next iteration goes on from there. */
    private static final int ROUNDS = 40;

    /** After this many rounds only one contact changes in each, since changing all at once can go round in a circle. */
    private static final int BOLD_ROUNDS = 20;

    /** A force or a gap below this share of the terms that make it up is round-off. */
    private static final double ROUND_OFF = 1e-10;

    private final Tangent tangent;
    private final DofMap dofs;
    private final ConstraintForces start;
    private final boolean hasContacts;
    private final double[] load;
    private List<ActiveSet> sets;
    private int rounds;

    /** Starts from the contacts that bear in the tangent's configuration. The load, by unknown, includes their forces. */
    public ContactSearch(Tangent tangent, double[] outOfBalance) {
        this.tangent = tangent;
        dofs = tangent.dofs;
        start = tangent.forces().constraints();
        sets = start.sets;
        hasContacts = dofs.constraints.hasContacts();
        load = hasContacts ? outOfBalance.clone() : outOfBalance;
        for (int index = 0; index < sets.size(); index++) {
            ActiveSet set = sets.get(index);
            for (int contact : set.bearing) {
                set.gaps[contact]
                        .force()
                        .renumbered(freedom -> dofs.unknownOf[freedom])
                        .addTo(load, -start.multipliers.get(index)[contact]);
            }
        }
    }

    /** Makes the tangent hold the contacts of this round, until it is next moved. */
    public void hold() {
        tangent.hold(sets);
    }

    /** The step, six values a node, in the matrix that was factorised last. */
    public double[] solve() {
        if (sets == start.sets) {
            return tangent.solve(load);
        }
        double[] closing = new double[load.length];
        sets.forEach(set -> set.close(closing));
        double[] known = dofs.spread(closing);
        double[] step = tangent.solve(left(known));
        Arrays.setAll(step, freedom -> step[freedom] + known[freedom]);
        return step;
    }

    private double[] left(double[] step) {
        double[] left = tangent.times(step);
        Arrays.setAll(left, unknown -> load[unknown] - left[unknown]);
        return left;
    }

    /** Changes the contacts that a step from {@link #solve} shows to be wrong, and says whether there were any. */
    public boolean revise(double[] step) {
        if (!hasContacts || ++rounds == ROUNDS) {
            return false;
        }
        double[] left = left(step);
        List<ActiveSet> revised = new ArrayList<>(sets);
        boolean changed = false;
        for (int index = 0; index < sets.size() && !(changed && rounds > BOLD_ROUNDS); index++) {
            ActiveSet set = sets.get(index);
            double pushing = Arrays.stream(set.linkage.unknowns)
                    .mapToDouble(unknown -> Math.abs(load[unknown]) / dofs.lever(dofs.freedomOf[unknown]))
                    .sum();
            int pulling = set.mostPulling(left, start.negligible[index] + ROUND_OFF * pushing);
            int passed = deepest(set, step);
            List<Integer> bearing = new ArrayList<>(set.bearing);
            if (passed >= 0) {
                bearing.add(0, passed);
            } else if (!bearing.remove(Integer.valueOf(pulling))) {
                continue;
            }
            revised.set(index, new ActiveSet(set.linkage, set.gaps, bearing));
            changed |= !revised.get(index).bearing.equals(set.bearing);
        }
        sets = changed ? revised : sets;
        return changed;
    }

    /** The contact, of those that do not bear, which a step passes through furthest; or −1. */
    private static int deepest(ActiveSet set, double[] step) {
        int deepest = -1;
        double least = 0;
        for (int index = set.linkage.permanent; index < set.linkage.independent; index++) {
            Constraint.Gap gap = set.gaps[index];
            double after = gap.value()
                    + gap.motion().dot(step)
                    + 4 * gap.noise()
                    + ROUND_OFF * gap.motion().grossDot(step);
            if (after * set.linkage.lever(index) < least && !set.bearing.contains(index)) {
                least = after * set.linkage.lever(index);
                deepest = index;
            }
        }
        return deepest;
    }
}
