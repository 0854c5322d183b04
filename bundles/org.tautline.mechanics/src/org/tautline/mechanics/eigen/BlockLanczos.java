package org.tautline.mechanics.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * Finds the lowest positive eigenvalues λ of a {@link Pencil} as the greatest θ = 1 / λ of K⁻¹ B, by block Lanczos with
 * full reorthogonalisation and thick restarts.
 *
 * <p>A block finds no more copies of a repeated value than it has vectors. So a Sturm count follows, and while it shows
 * more values than have been found, random vectors join the block and the search goes on.
 */
public final class BlockLanczos {
    /** A narrow block needs the fewest solutions, and two vectors find the pairs of a symmetric structure at once. */
    private static final int BLOCK = 2;

    private static final int WIDEST_BLOCK = 24;

    /** The residual of a pair over its θ. The error of the value is about the square of this. */
    private static final double RESIDUAL = 1e-6;

    /** A θ below this share of the greatest is round-off, and so is a residual below a hundredth of that. */
    private static final double RESOLVED = 1e-12;

    /** The Sturm count is taken this share below a value, or further if round-off makes it come out too low. */
    private static final double[] MARGINS = {2e-5, 1e-3, 2e-2};

    private static final int MOST_RESTARTS = 60;
    private static final int MISCOUNTED = Integer.MIN_VALUE;

    private final Pencil pencil;
    private final int wanted;
    private final double limit;
    private final Runnable checkpoint;
    private final KrylovBasis basis;
    private final Random random = new Random(1);

    /** For each vector whose image under B has been taken, that image's coordinates in the basis as it then was. */
    private final List<double[]> images = new ArrayList<>();

    /** The first vector of the last block whose images were taken. */
    private int nearFrom;

    /** Where a Sturm count has last shown missing values, and how many had been found below that. */
    private double countedAt;

    private int hadBelow = -1;

    private BlockLanczos(Pencil pencil, int wanted, double limit, Runnable checkpoint) {
        this.pencil = pencil;
        this.wanted = wanted;
        this.limit = limit;
        this.checkpoint = checkpoint;
        basis = new KrylovBasis(pencil);
    }

    /**
     * The lowest pairs: fewer than are wanted if there are no more, and more if the last value repeats.
     *
     * @param limit values above this are of no interest; it may be infinite
     * @param checkpoint called often; what it throws reaches the caller
     */
    public static EigenPairs lowest(Pencil pencil, int wanted, double limit, Runnable checkpoint) {
        return new BlockLanczos(pencil, Math.min(wanted, pencil.size()), limit, checkpoint).run();
    }

    private EigenPairs run() {
        inject(BLOCK);
        int restarts = 0;
        int nextLook = 0;
        while (basis.size() > 0) {
            checkpoint.run();
            step();
            boolean exhausted = images.size() == basis.size();
            boolean full = images.size() >= 5 * wanted + 80;
            if (!exhausted && !full && images.size() < Math.max(nextLook, wanted)) {
                continue;
            }
            // The dense problem costs the cube of its order, so a large one is not solved after every step.
            nextLook = images.size() + (images.size() > 120 ? images.size() / 10 : 0);
            SymmetricEigen ritz = SymmetricEigen.of(images.size(), (row, column) -> images.get(row)[column]);
            int found = converged(ritz);
            int missing = found < 0 ? -1 : missing(ritz, found);
            if (missing == 0) {
                return pairs(ritz, found, true);
            }
            boolean wantsMore = missing > 0 || exhausted;
            if (missing == MISCOUNTED
                    || wantsMore && !inject(Math.max(missing, BLOCK))
                    || full && ++restarts > MOST_RESTARTS) {
                return pairs(ritz, Math.max(found, 0), false);
            }
            if (full) {
                restart(ritz);
                nextLook = 0;
            }
        }
        return new EigenPairs(new double[0], List.of(), true);
    }

    /** Adds random vectors that B can give, and says whether there is anything left to work on. */
    private boolean inject(int count) {
        int room = WIDEST_BLOCK - (basis.size() - images.size());
        double[][] block = new double[Math.max(0, Math.min(count, room))][];
        Arrays.setAll(
                block, own -> pencil.times(random.doubles(pencil.size(), -1, 1).toArray()));
        basis.extend(block, 0);
        return basis.size() > images.size();
    }

    /** Takes the images of the vectors that have none yet. */
    private void step() {
        int first = images.size();
        IntStream waiting = IntStream.range(first, basis.size());
        double[][] block = (pencil.size() > 10_000 ? waiting.parallel() : waiting)
                .mapToObj(index -> pencil.times(basis.displacements.get(index)))
                .toArray(double[][]::new);
        images.addAll(Arrays.asList(basis.extend(block, nearFrom)));
        nearFrom = first;
    }

    private double floor(SymmetricEigen ritz) {
        return Math.max(1 / limit, RESOLVED * greatest(ritz));
    }

    private static double greatest(SymmetricEigen ritz) {
        return Math.max(ritz.values()[0], -ritz.values()[ritz.values().length - 1]);
    }

    /** How many of the wanted pairs the basis shows, or −1 while any is inexact or none of the missing has appeared. */
    private int converged(SymmetricEigen ritz) {
        int count = 0;
        while (count < Math.min(wanted, images.size()) && ritz.values()[count] > floor(ritz)) {
            if (!isExact(ritz, count++)) {
                return -1;
            }
        }
        return below(ritz, count, countedAt) > hadBelow ? count : -1;
    }

    private boolean isExact(SymmetricEigen ritz, int pair) {
        double squared = 0;
        for (int waiting = images.size(); waiting < basis.size(); waiting++) {
            double part = 0;
            for (int index = nearFrom; index < images.size(); index++) {
                double[] image = images.get(index);
                part += waiting < image.length ? image[waiting] * ritz.vectors()[pair][index] : 0;
            }
            squared += part * part;
        }
        return Math.sqrt(squared) <= RESIDUAL * ritz.values()[pair] + RESOLVED / 100 * greatest(ritz);
    }

    private static int below(SymmetricEigen ritz, int found, double value) {
        return (int) Arrays.stream(ritz.values(), 0, found)
                .filter(theta -> theta * value > 1)
                .count();
    }

    /**
     * How many values the Sturm count shows that have not been found; {@link #MISCOUNTED} if it makes no sense. It
     * is taken just below the last value, so further copies of that one need not be found.
     */
    private int missing(SymmetricEigen ritz, int found) {
        for (double margin : MARGINS) {
            double value = 1 / floor(ritz);
            if (!Double.isFinite(value)) {
                return 0;
            }
            if (found == wanted) {
                value = (1 - margin) / ritz.values()[found - 1];
                for (int pair = found - 2; pair >= 0 && value * ritz.values()[pair] < 1 + margin; pair--) {
                    value = (1 - margin) / ritz.values()[pair];
                }
            } else {
                // Values at the very limit are the least exact, and are not worth a further search.
                value *= 1 - Math.sqrt(margin);
            }
            checkpoint.run();
            int counted = pencil.countBelow(value);
            countedAt = value;
            hadBelow = below(ritz, found, value);
            if (counted >= hadBelow) {
                return counted - hadBelow;
            }
        }
        return MISCOUNTED;
    }

    /** Keeps the best Ritz vectors, and the vectors that still wait for their images. */
    private void restart(SymmetricEigen ritz) {
        int kept = 2 * wanted + 20;
        basis.compress(images.size(), Arrays.copyOf(ritz.vectors(), kept));
        images.clear();
        for (int index = 0; index < kept; index++) {
            double[] image = new double[kept];
            image[index] = ritz.values()[index];
            images.add(image);
        }
        nearFrom = 0;
    }

    private EigenPairs pairs(SymmetricEigen ritz, int found, boolean proven) {
        int count = found;
        while (count > 0
                && count < images.size()
                && ritz.values()[count] * (1 + EigenPairs.REPEATED) >= ritz.values()[found - 1]
                && isExact(ritz, count)) {
            count++;
        }
        double[][] vectors = LongVectors.combinations(
                Arrays.copyOf(ritz.vectors(), count), basis.displacements.subList(0, images.size()));
        return new EigenPairs(
                Arrays.stream(ritz.values(), 0, count).map(theta -> 1 / theta).toArray(), List.of(vectors), proven);
    }
}
