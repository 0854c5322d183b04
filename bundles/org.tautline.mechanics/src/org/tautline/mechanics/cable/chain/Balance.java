package org.tautline.mechanics.cable.chain;

import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Symmetric3;

/**
 * A chain whose tensions balance its loads, though its ends may miss the nodes. It is seen from its weakest link, the
 * only one that can be slack. Straight links that always have the same tension as that one form its group.
 */
final class Balance {
    private final Chain chain;
    private final int weakest;
    private final Vector3 least;
    private final Vector3[] offsets;
    private final double groupReach;
    private final Vector3 gap;
    private final Symmetric3 flexibility;

    /** The balance in which one link has this tension. */
    Balance(Chain chain, Vector3 chord, int link, Vector3 tension) {
        this.chain = chain;
        Vector3[] fromLink = chain.offsets(link, chain::loadAt);
        int found = link;
        for (int other = 0; other < fromLink.length; other++) {
            if (tension.plus(fromLink[other]).length()
                    < tension.plus(fromLink[found]).length()) {
                found = other;
            }
        }
        weakest = found;
        least = tension.plus(fromLink[found]);
        offsets = found == link ? fromLink : chain.offsets(found, chain::loadAt);

        double reach = 0;
        Vector3 rest = chord;
        Symmetric3 sum = Symmetric3.ZERO;
        for (int index = 0; index < offsets.length; index++) {
            reach += isInGroup(index) ? chain.links().get(index).reach() : 0;
            rest = rest.minus(smoothChord(index));
            sum = sum.plus(smoothFlexibility(index));
        }
        groupReach = reach;
        gap = rest;
        flexibility = sum;
    }

    int weakest() {
        return weakest;
    }

    /** The tension in the weakest link. */
    Vector3 least() {
        return least;
    }

    Vector3 tension(int link) {
        return least.plus(offsets[link]);
    }

    /** A link's tension less that of the weakest. */
    Vector3 offset(int link) {
        return offsets[link];
    }

    boolean isInGroup(int link) {
        return offsets[link].isZero() && chain.links().get(link).reach() > 0;
    }

    /** The length of the group with no tension. */
    double groupReach() {
        return groupReach;
    }

    /** What the group's reach has to span. */
    Vector3 gap() {
        return gap;
    }

    /** The derivative of everything but the group's reach to the tension. */
    Symmetric3 flexibility() {
        return flexibility;
    }

    /** What the group's reach does span. */
    Vector3 groupChord() {
        if (!least.isZero()) {
            return least.unit().times(groupReach);
        }
        return gap.length() <= groupReach ? gap : gap.unit().times(groupReach);
    }

    /** The vector from the chain's end to its last node. */
    Vector3 miss() {
        return gap.minus(groupChord());
    }

    /** The derivative of the tension to the chord, with the group taut. */
    Symmetric3 stiffness() {
        Vector3 along = groupChord().unit();
        return along.isZero() ? flexibility.inverse() : flexibility.inverse(along, groupReach / least.length());
    }

    /** A link's chord, without its reach if it is in the group. */
    Vector3 smoothChord(int index) {
        Link link = chain.links().get(index);
        Vector3 tension = tension(index);
        Vector3 stretch = link.stretch(tension);
        return isInGroup(index) ? stretch : stretch.plus(tension.unit().times(link.reach()));
    }

    Symmetric3 smoothFlexibility(int index) {
        Link link = chain.links().get(index);
        Vector3 tension = tension(index);
        Symmetric3 own = link.flexibility(tension);
        return isInGroup(index) || tension.isZero()
                ? own
                : own.plus(Symmetric3.across(tension.unit(), link.reach() / tension.length()));
    }
}
