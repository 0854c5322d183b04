package org.tautline.mechanics.cable.chain;

import java.util.List;
import java.util.function.IntFunction;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Vector3;

/**
 * Links in a row with their loads. Statics gives every link's tension from any one of them, so a chain of any length has
 * three unknowns: they are found where the links' chords add up to the chain's (Salehi Ahmad Abad and others, 2013).
 *
 * @param lineLoads the whole line load on each link, which is proportional to the length
 */
public record Chain(double unstressedLength, Joints joints, List<Link> links, List<Vector3> lineLoads) {
    /** Enough for a warm start, before yielding links are eased in. */
    private static final int QUICK_ITERATIONS = 12;

    private static final int MOST_ITERATIONS = 400;

    /** Links that harden less than this make a wall in the energy, along which Newton's method only creeps. */
    private static final double EASY_HARDENING = 0.02;

    private static final double EASING = 10;

    /**
     * Hangs the chain between two points.
     *
     * @param guess an earlier shape's {@link ChainShape#guess}, or zero
     */
    public ChainShape hang(Vector3 chord, Vector3 guess) {
        Vector3 start = guess.isZero() ? firstGuess(chord) : guess;
        double softest = leastHardening();
        ChainSearch search = new ChainSearch(this, chord, start);
        if (search.run(softest < EASY_HARDENING ? QUICK_ITERATIONS : MOST_ITERATIONS)) {
            return new ChainShape(this, chord, search.balance(), search.flow().plasticStrains());
        }
        start = firstGuess(chord);
        for (double hardening = EASY_HARDENING; hardening > softest; hardening /= EASING) {
            search = new ChainSearch(hardenedTo(hardening), chord, start);
            search.run(MOST_ITERATIONS);
            start = search.balance().tension(0);
        }
        search = new ChainSearch(this, chord, start);
        if (!search.run(MOST_ITERATIONS)) {
            throw new ElementFailure("finds no shape in which to hang between its nodes");
        }
        return new ChainShape(this, chord, search.balance(), search.flow().plasticStrains());
    }

    /** The line load between the middles of the links on either side of a joint. */
    Vector3 lineLoadAt(int joint) {
        Vector3 before = joint > 0 ? lineLoads.get(joint - 1) : Vector3.ZERO;
        return (joint < links.size() ? before.plus(lineLoads.get(joint)) : before).times(0.5);
    }

    Vector3 loadAt(int joint) {
        return lineLoadAt(joint).plus(joints.pointLoad(joint));
    }

    /** Each link's tension less that of one link, summed outward from it so that small differences keep their digits. */
    Vector3[] offsets(int origin, IntFunction<Vector3> jointLoad) {
        Vector3[] offsets = new Vector3[links.size()];
        offsets[origin] = Vector3.ZERO;
        for (int link = origin + 1; link < offsets.length; link++) {
            offsets[link] = offsets[link - 1].minus(jointLoad.apply(link));
        }
        for (int link = origin - 1; link >= 0; link--) {
            offsets[link] = offsets[link + 1].plus(jointLoad.apply(link + 1));
        }
        return offsets;
    }

    double freeLength() {
        return links.stream().mapToDouble(Link::freeLength).sum();
    }

    double compliance() {
        return links.stream().mapToDouble(Link::compliance).sum();
    }

    /** The first link's tension: a beam's end shear, and along the chord the force of a shallow cable. */
    private Vector3 firstGuess(Vector3 chord) {
        Vector3 shear = Vector3.ZERO;
        double load = lineLoadAt(0).length();
        for (int joint = 1; joint < links.size(); joint++) {
            shear = shear.plus(loadAt(joint).times(1 - joints.at(joint)));
            load += loadAt(joint).length();
        }
        double free = freeLength();
        double stiffness = free / compliance();
        double strain = chord.length() / free - 1;
        double balanced = Math.cbrt(stiffness * load * load / 24);
        double force = strain >= 0 ? balanced + stiffness * strain : Math.min(balanced, load / Math.sqrt(-24 * strain));
        return shear.plus(chord.times(force / free));
    }

    private double leastHardening() {
        double least = 1;
        for (Link link : links) {
            if (link instanceof StraightLink straight && straight.canYield()) {
                least = Math.min(least, straight.hardening());
            }
        }
        return least;
    }

    private Chain hardenedTo(double least) {
        List<Link> hardened = links.stream()
                .map(link -> link instanceof StraightLink straight ? straight.hardenedTo(least) : link)
                .toList();
        return new Chain(unstressedLength, joints, hardened, lineLoads);
    }
}
