package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.assembly.Constraint.Gap;
import org.tautline.mechanics.linear.Elimination;

/** The constraints of a linkage that act in one configuration: the permanent ones, and the contacts that bear. */
final class ActiveSet {
    /** How often one contact may be taken in again while the forces are sought. */
    private static final int RETURNS = 2;

    final Linkage linkage;
    final Gap[] gaps;

    /** The contacts that are held closed, by their place in the linkage's list. None of them is redundant. */
    final List<Integer> bearing;

    final Elimination motions;
    final Elimination forces;
    private final int[] acting;

    /** Holds those of some contacts that the permanent constraints, and the contacts before them, leave free. */
    ActiveSet(Linkage linkage, Gap[] gaps, List<Integer> contacts) {
        this.linkage = linkage;
        this.gaps = gaps;
        acting = linkage.with(contacts);
        motions = linkage.eliminate(gaps, acting);
        boolean[] redundant = motions.redundant();
        for (int index = 0; index < linkage.permanent; index++) {
            if (redundant[index]) {
                throw linkage.locked(index);
            }
        }
        bearing = IntStream.range(linkage.permanent, acting.length)
                .filter(at -> !redundant[at])
                .mapToObj(at -> acting[at])
                .toList();
        forces = Arrays.stream(acting).allMatch(index -> gaps[index].force() == gaps[index].motion())
                ? motions
                : motions.repeatedOn(Arrays.stream(acting)
                        .mapToObj(index -> linkage.local(gaps[index].force()))
                        .toList());
    }

    /**
     * The set in which no closed contact pulls, and none that is let go is pressed.
     *
     * @param load the out-of-balance forces, by unknown, before the constraints take their part
     * @param negligible a pull that is only round-off
     */
    static ActiveSet under(Linkage linkage, Gap[] gaps, double[] load, double negligible) {
        List<Integer> closed = linkage.closed(gaps);
        List<Integer> held = new ArrayList<>(closed);
        int[] returns = new int[gaps.length];
        while (true) {
            ActiveSet set = new ActiveSet(linkage, gaps, held);
            int pulling = closed.isEmpty() ? -1 : set.mostPulling(load, negligible);
            if (pulling >= 0) {
                held.remove(Integer.valueOf(pulling));
                continue;
            } else if (closed.size() < 2 || held.size() == closed.size()) {
                return set;
            }
            double[] motion = set.freeMotion(load);
            int pressed = closed.stream()
                    .filter(index -> !held.contains(index)
                            && returns[index] < RETURNS
                            && linkage.local(gaps[index].motion()).dot(motion) * linkage.lever(index) < -negligible)
                    .findFirst()
                    .orElse(-1);
            if (pressed < 0) {
                return set;
            }
            returns[pressed]++;
            held.add(0, pressed);
        }
    }

    /** The force of each of the linkage's constraints, under forces by unknown. */
    double[] multipliers(double[] load) {
        double[] found = forces.balance(linkage.gather(load));
        double[] multipliers = new double[gaps.length];
        for (int at = 0; at < acting.length; at++) {
            multipliers[acting[at]] = found[at];
        }
        return multipliers;
    }

    /** The bearing contact that has to pull hardest under forces by unknown, or −1 if none pulls. */
    int mostPulling(double[] load, double negligible) {
        double[] multipliers = multipliers(load);
        int worst = -1;
        double least = -negligible;
        for (int index : bearing) {
            if (multipliers[index] / linkage.lever(index) < least) {
                least = multipliers[index] / linkage.lever(index);
                worst = index;
            }
        }
        return worst;
    }

    /** The way in which the linkage's unknowns start to move under what the constraints leave of some forces. */
    private double[] freeMotion(double[] load) {
        double[] motion = linkage.gather(load);
        forces.balance(motion);
        Arrays.setAll(motion, own -> motion[own] * linkage.scales[own] * linkage.scales[own]);
        motions.complete(motion, new double[acting.length]);
        return motion;
    }

    /** Writes, by unknown, a movement of the dependent freedoms that closes the bearing contacts which are open. */
    void close(double[] into) {
        double[] closing = new double[acting.length];
        for (int at = linkage.permanent; at < acting.length; at++) {
            closing[at] = gaps[acting[at]].isClosed() ? 0 : -gaps[acting[at]].value();
        }
        double[] motion = new double[linkage.unknowns.length];
        motions.complete(motion, closing);
        for (int own = 0; own < motion.length; own++) {
            into[linkage.unknowns[own]] = motion[own];
        }
    }
}
