package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.dynamics.Refiner;
import org.tautline.mechanics.eigen.BlockLanczos;
import org.tautline.mechanics.eigen.DampedPairs;
import org.tautline.mechanics.eigen.EigenPairs;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.erection.StageEnd;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.Viscous;

/** Finds the lowest modes of small vibration about a solved state. */
public final class ModalSolver implements Refinement.Solution {
    /** A mode belongs to the cables if their own motion has more than this share of its kinetic energy. */
    private static final double OWNED = 0.5;

    /** Damped modes are exact enough while the undamped ones that they are built from reach this much higher. */
    private static final double BASIS_REACH = 1.2;

    private static final int SPARE_MODES = 6;

    /** A motion stretches a damper if it does so by more than this share of its size. */
    private static final double STRETCHES = 1e-6;

    /** Stands for a frequency that cannot be told yet, since the division has too few modes. */
    private static final double UNKNOWN_FREQUENCY = 1e30;

    /**
     * One mode.
     *
     * @param frequency in hertz
     * @param damping the ratio to critical damping that the dampers give
     * @param massShare the effective mass along each axis, over the whole mass
     * @param cableShare the share of the kinetic energy that lies in the cables' motion between their nodes
     * @param cable the member that moves most if that share is over a half, and otherwise −1
     */
    public record Vibration(
            double frequency, double damping, Vector3 massShare, double cableShare, int cable, Deflection shape) {}

    /** The modes, lowest first, with the whole mass in force × s² / length. */
    public record Vibrations(List<Vibration> modes, double mass, List<Finding> warnings) implements ModeOutcome {}

    private final RefinedModel model;
    private final DofMap dofs;
    private final int wanted;
    private final ElasticStiffness stiffness;
    private final FreedomMatrix mass;
    private final VibrationPencil pencil;

    /** The inertia forces of a unit acceleration along each axis. */
    private final double[][] shaken = new double[3][];

    private final double totalMass;
    private Spectrum spectrum;

    /** @param damped null if there are no dampers */
    private record Spectrum(EigenPairs undamped, @Nullable DampedPairs damped, List<DampedPairs.Root> roots) {
        List<double[]> shapes(int count) {
            DampedPairs complex = damped;
            return complex == null ? undamped.vectors() : complex.shapes(roots.subList(0, count));
        }
    }

    private ModalSolver(RefinedModel model, int wanted, Progress progress) throws Refusal {
        this.model = model;
        this.wanted = wanted;
        dofs = model.state().dofs();
        mass = model.mass(model.state().configuration());
        Arrays.setAll(
                shaken,
                axis -> mass.times(IntStream.range(0, dofs.unknownOf.length)
                        .mapToDouble(freedom -> freedom % 6 == axis ? 1 : 0)
                        .toArray()));
        totalMass = IntStream.range(0, dofs.mesh.nodeCount)
                .mapToDouble(node -> shaken[0][6 * node])
                .sum();
        if (!(totalMass > 0)) {
            throw refusal("The structure has no mass, so it cannot vibrate. Give its sections a weight or a mass, give"
                    + " its nodes a mass, or count a load case as mass.");
        }
        stiffness = new ElasticStiffness(model.state(), progress);
        pencil = new VibrationPencil(stiffness, mass, totalMass);
        List<double[]> dashpots = dashpots();
        int count = dashpots.isEmpty() ? wanted : wanted + SPARE_MODES;
        spectrum = spectrum(count, dashpots, progress);
        while (spectrum.damped != null && spectrum.undamped.count() >= count && !reachesFarEnough()) {
            count *= 2;
            spectrum = spectrum(count, dashpots, progress);
        }
    }

    private Spectrum spectrum(int count, List<double[]> dashpots, Progress progress) throws Refusal {
        EigenPairs found = BlockLanczos.lowest(pencil, count, Double.POSITIVE_INFINITY, progress::checkpoint);
        if (!found.proven()) {
            throw Refinement.unproven();
        }
        EigenPairs undamped = RepeatedModes.separated(found, dofs, mass::diagonal);
        if (dashpots.isEmpty() || found.count() == 0) {
            return new Spectrum(
                    undamped,
                    null,
                    Arrays.stream(found.values())
                            .mapToObj(value -> new DampedPairs.Root(Math.sqrt(value), 0))
                            .toList());
        }
        DampedPairs damped = new DampedPairs(pencil, undamped, dashpots);
        return new Spectrum(undamped, damped, damped.roots());
    }

    /** Among hundreds of nearly equal stays, many more modes must do in place of higher ones. */
    private boolean reachesFarEnough() {
        int count = spectrum.undamped.count();
        double reach = count >= 4 * (wanted + SPARE_MODES) ? 1 : BASIS_REACH;
        return spectrum.roots.size() >= wanted
                && reach * spectrum.roots.get(wanted - 1).circularFrequency()
                        <= (1 + EigenPairs.REPEATED)
                                * Math.sqrt(spectrum.undamped.values()[count - 1]);
    }

    /** The lowest {@code wanted} modes about the end of a stage. */
    public static ModeOutcome solve(StageOutcome start, Masses masses, int wanted, Progress progress) {
        try {
            BalancedState state = StageEnd.of(start);
            Refiner refiner = Refiner.smooth(state, masses, progress);
            return Refinement.converge(refiner, state.dofs().mesh, model -> new ModalSolver(model, wanted, progress))
                    .read(refiner, masses.cableModes());
        } catch (Refusal refusal) {
            return ModeOutcome.of(refusal);
        } catch (MemberException failure) {
            return ModeOutcome.of(new Refusal(failure));
        }
    }

    private static Refusal refusal(String message) {
        return new Refusal(Failure.Kind.MECHANISM, new Finding(message, List.of(), List.of()));
    }

    /** For each damper that can move, its stretch per displacement, times the root of its coefficient. */
    private List<double[]> dashpots() throws Refusal {
        List<double[]> dashpots = new ArrayList<>();
        for (int element : dofs.elements) {
            if (dofs.law(element) instanceof Viscous damper && damper.coefficient() > 0) {
                int[] nodes = dofs.mesh.elements[element].nodes();
                Vector3 along =
                        model.state().configuration().chord(nodes[0], nodes[1]).unit();
                double[] pattern = new double[dofs.unknownOf.length];
                along.times(-1).copyTo(pattern, 6 * nodes[0]);
                along.copyTo(pattern, 6 * nodes[1]);
                for (double[] motion : stiffness.freeMotions) {
                    double reach = dofs.greatestMovement(motion) * dofs.nodeLength[nodes[0]];
                    if (Math.abs(LongVectors.dot(pattern, motion)) > STRETCHES * reach) {
                        throw new Refusal(
                                Failure.Kind.MECHANISM,
                                stiffness.describeFreeMotions("Damper "
                                        + dofs.mesh.memberName(dofs.mesh.elements[element].member())
                                        + " moves with it, and needs a support or a member to push against."));
                    }
                }
                LongVectors.scale(Math.sqrt(damper.coefficient()), pattern);
                dashpots.add(stiffness.gather(pattern));
            }
        }
        return dashpots;
    }

    @Override
    public Refiner.Resolution needs(double headroom) {
        List<DampedPairs.Root> roots = spectrum.roots;
        double highest = roots.size() < wanted
                ? UNKNOWN_FREQUENCY
                : roots.get(wanted - 1).circularFrequency();
        return Refiner.Resolution.ofFrequency(headroom * highest / (2 * Math.PI));
    }

    private Vibrations read(Refiner refiner, boolean cableModes) throws Refusal {
        List<DampedPairs.Root> roots = spectrum.roots;
        if (roots.isEmpty()) {
            throw refusal(
                    spectrum.undamped.count() > 0
                            ? "No mode oscillates: the dampers are so strong that every motion only creeps back."
                            : "No mass can vibrate: all of it lies at supports, or moves with no stiffness."
                                    + (cableModes ? "" : " Set cableModes to let cables vibrate between their nodes."));
        }
        DeflectionReader reader = new DeflectionReader(model);
        double[] nodeMasses = IntStream.range(0, dofs.mesh.nodeCount)
                .mapToDouble(node -> shaken[0][6 * node])
                .toArray();
        int count = Math.min(wanted, roots.size());
        List<double[]> shapes = spectrum.shapes(count);
        List<Vibration> modes = IntStream.range(0, count)
                .parallel()
                .mapToObj(mode -> vibration(roots.get(mode), shapes.get(mode), nodeMasses, reader))
                .toList();
        return new Vibrations(modes, totalMass, warnings(modes.size(), refiner));
    }

    private Vibration vibration(DampedPairs.Root root, double[] vector, double[] nodeMasses, DeflectionReader reader) {
        double[] motion = dofs.spread(pencil.relieved(vector));
        double energy = LongVectors.dot(motion, mass.times(motion));
        double[] shares = Arrays.stream(shaken)
                .mapToDouble(forces -> Math.pow(LongVectors.dot(forces, motion), 2) / (energy * totalMass))
                .toArray();
        double[] cables = CableMotion.energies(model, motion, nodeMasses);
        double cableShare = Math.min(1, Arrays.stream(cables).sum() / energy);
        int most = IntStream.range(0, cables.length)
                .reduce(0, (best, next) -> cables[next] > (1 + 1e-4) * cables[best] ? next : best);
        return new Vibration(
                root.circularFrequency() / (2 * Math.PI),
                root.damping(),
                Vector3.of(shares, 0),
                cableShare,
                cableShare > OWNED ? most : -1,
                reader.read(motion));
    }

    private List<Finding> warnings(int found, Refiner refiner) {
        List<Integer> slack = refiner.slackCables();
        List<Integer> coarse = refiner.coarseCables();
        List<Finding> warnings = new ArrayList<>();
        if (found < wanted) {
            String message = "The structure has only " + found + (found == 1 ? " mode" : " modes") + " of the " + wanted
                    + " that were asked for: its masses can oscillate in no more ways.";
            warnings.add(new Finding(message, List.of(), List.of()));
        }
        if (stiffness.held.length > 0) {
            warnings.add(stiffness.describeFreeMotions("Such a motion does not oscillate, and is not listed."));
        }
        if (!slack.isEmpty()) {
            String message = "The modes of " + Refinement.names("cable", slack, dofs.mesh)
                    + " are left out: a cable that is slack, or lies on the ground, has its mass at its nodes.";
            warnings.add(new Finding(message, List.of(), slack));
        }
        if (!coarse.isEmpty()) {
            String message = "The frequencies of " + Refinement.names("cable", coarse, dofs.mesh)
                    + " may be out by more than 1%: the segments are too long for so deep a sag. Use more segments.";
            warnings.add(new Finding(message, List.of(), coarse));
        }
        if (!stiffness.tangent.isSymmetric()) {
            EigenPairs pairs = spectrum.undamped;
            double[] values = Arrays.copyOf(pairs.values(), Math.min(found, pairs.count()));
            List<double[]> shapes =
                    pairs.vectors().stream().map(pencil::relieved).toList();
            new Asymmetry(stiffness, pencil, shapes, values, mode -> new double[mode.length])
                    .warning("frequency", "A time history counts all of it.")
                    .ifPresent(warnings::add);
        }
        return warnings;
    }
}
