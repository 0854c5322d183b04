package org.tautline.mechanics.series;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.series.StayForce.Condition;

/**
 * Finds the stay forces F = pretension + k Δl. In the linear case k = EA/l. With sag, k is Ernst's modulus at the force F
 * and the length l + Δl, times A/(l + Δl) (the paper's Eqs. 1, 8 and 10). That law has several solutions, one of them
 * with no force in any stay that has no pretension. As in the paper, the answer is the one that is reached by solving
 * again and again, starting from the linear one.
 */
public final class SeriesSolver {
    /** The change of a force in one round that is accepted, over the greatest force of the linear answer. */
    private static final double TOLERANCE = 1e-10;

    /** Stays that are a million times stiffer than the frame leave this much round-off in their own law. */
    private static final double ROUND_OFF = 1e-7;

    /** Only after so many rounds is a remaining change put down to round-off. */
    private static final int PATIENCE = 1000;

    /** The rounds slow down near the load at which a stay is about to sag out of work. */
    private static final int MOST_ROUNDS = 20_000;

    /** A stay with less than this part of its modulus left no longer holds the deck. */
    private static final double OUT_OF_WORK = 0.05;

    /** A smaller part of the modulus is on its way to zero, and is taken as zero. */
    private static final double VANISHED = 1e-15;

    /** Changing all wrong stays at once is quick but can go in circles. After so many tries, one changes at a time. */
    private static final int BLOCK_CHANGES = 10;

    private final List<Stay> stays;
    private final SeriesOptions options;
    private final Runnable checkpoint;
    private final Frame frame;
    private final StayEquations equations;
    private final double[] work;
    private final double[] moduli;
    private final double[] stiffness;
    private final BitSet dropped = new BitSet();
    private double[] forces = {};
    private double[] stretch = {};

    private SeriesSolver(Bridge bridge, DeckLoads loads, SeriesOptions options, Runnable checkpoint)
            throws SeriesFailure {
        this.options = options;
        this.checkpoint = checkpoint;
        stays = bridge.stays();
        frame = new Frame(bridge, options.terms());
        equations = options.iterative() ? new IterativeMethod(frame, checkpoint) : new FlexibilityMethod(frame);
        work = frame.deck().work(loads);
        moduli = stays.stream().mapToDouble(Stay::elasticModulus).toArray();
        stiffness = stays.stream().mapToDouble(Stay::linearStiffness).toArray();
    }

    /**
     * Analyses a bridge.
     *
     * @param checkpoint is run often, and may throw to stop the analysis
     */
    public static SeriesSolution solve(Bridge bridge, DeckLoads loads, SeriesOptions options, Runnable checkpoint)
            throws SeriesFailure {
        SeriesSolver solver = new SeriesSolver(bridge, loads, options, checkpoint);
        solver.solveLinear();
        if (options.sag()) {
            solver.followSag();
        }
        SineDeck.Shape shape = solver.frame.bend(solver.work, solver.forces);
        if (!Double.isFinite(Sums.largest(shape.amplitudes()) + Sums.largest(solver.forces))) {
            throw new SeriesFailure("The loads or the stiffnesses are too large or too small to calculate with.");
        }
        return new SeriesSolution(
                bridge,
                loads,
                solver.frame.deck(),
                shape,
                solver.stayForces(),
                solver.equations.iterations(),
                solver.outOfBalance());
    }

    /** Solves with the present stiffnesses, until no working stay pushes and no dropped one would pull. */
    private void solveLinear() throws SeriesFailure {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            checkpoint.run();
            double[] working = stiffness.clone();
            forces = stays.stream().mapToDouble(Stay::pretension).toArray();
            dropped.stream().forEach(stay -> {
                working[stay] = 0;
                forces[stay] = 0;
            });
            Sums.addTo(forces, 1, equations.solve(working, frame.stretch(work, forces)));
            stretch = frame.stretch(work, forces);
            BitSet wrong = options.dropCompressed() ? wrongStays() : new BitSet();
            if (wrong.isEmpty()) {
                return;
            } else if (round < BLOCK_CHANGES) {
                dropped.xor(wrong);
            } else {
                dropped.flip(wrong.nextSetBit(0));
            }
        }
        throw new SeriesFailure("No set of stays was found that all pull. Run the analysis without dropping stays.");
    }

    private BitSet wrongStays() {
        double negligible = TOLERANCE * Sums.largest(forces);
        BitSet wrong = new BitSet();
        for (int stay = 0; stay < forces.length; stay++) {
            // A stay that sags pushes only on the way to the answer: its own law takes it out of work.
            boolean pushes = forces[stay] < -negligible
                    && !(options.sag() && stays.get(stay).sags());
            wrong.set(stay, dropped.get(stay) ? ifWorking(stay) > negligible : pushes);
        }
        return wrong;
    }

    private double ifWorking(int stay) {
        return stays.get(stay).pretension() + stiffness[stay] * stretch[stay];
    }

    private double outOfBalance() {
        return IntStream.range(0, forces.length)
                .filter(stay -> !dropped.get(stay))
                .mapToDouble(stay -> Math.abs(forces[stay] - ifWorking(stay)))
                .max()
                .orElse(0);
    }

    private void followSag() throws SeriesFailure {
        double scale = Sums.largest(forces);
        for (int round = 0; round < MOST_ROUNDS; round++) {
            double[] assumed = soften();
            solveLinear();
            Sums.addTo(assumed, -1, forces);
            if (round > 0 && Sums.largest(assumed) <= scale * (round < PATIENCE ? TOLERANCE : ROUND_OFF)) {
                return;
            }
        }
        throw new SeriesFailure("The stay forces have not settled with Ernst's modulus after " + MOST_ROUNDS
                + " rounds. Give the stays more pretension, or use a static analysis.");
    }

    /**
     * Gives each stay Ernst's modulus, and returns the forces that it was taken at. For a stay that has shortened, this is
     * the force that its own law gives: its last force would make it swing between stiff and slack for ever.
     */
    private double[] soften() throws SeriesFailure {
        double[] assumed = forces.clone();
        for (int index = 0; index < assumed.length; index++) {
            Stay stay = stays.get(index);
            double length = stay.chord().length() + stretch[index];
            if (!(length > 0)) {
                throw new SeriesFailure("The bridge moves by more than the length of a stay, which is far beyond the"
                        + " method's small deflections. Check the loads, the sections and their units.");
            }
            if (stretch[index] < 0 && stay.sags()) {
                assumed[index] = stay.forceWhenShortened(stretch[index]);
            }
            double modulus = stay.ernstModulus(assumed[index], length);
            moduli[index] = modulus < VANISHED * stay.elasticModulus() ? 0 : modulus;
            stiffness[index] = moduli[index] * stay.area() / length;
        }
        return assumed;
    }

    private List<StayForce> stayForces() {
        double negligible = TOLERANCE * Sums.largest(forces);
        List<StayForce> results = new ArrayList<>();
        for (int stay = 0; stay < forces.length; stay++) {
            Condition condition = Condition.WORKING;
            if (dropped.get(stay)) {
                condition = Condition.DROPPED;
            } else if (moduli[stay] < OUT_OF_WORK * stays.get(stay).elasticModulus()) {
                condition = Condition.SAGGED;
            } else if (forces[stay] < -negligible) {
                condition = Condition.COMPRESSED;
            }
            results.add(new StayForce(forces[stay], dropped.get(stay) ? 0 : moduli[stay], stretch[stay], condition));
        }
        return results;
    }
}
