package org.tautline.mechanics.modes;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.eigen.Pencil;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Coupling;

/**
 * Estimates what the modes of K x = λ B x lose because only the symmetric parts of K and B are solved. The forces λ B x
 * of a mode are put on the true stiffness, and move it by x + d. The part of d along x changes λ in first order, and the
 * strain energy of d in second order, the more so the nearer the modes that d is made of.
 */
final class Asymmetry {
    /** An eigenvalue that may be out by more than this share is warned of. */
    private static final double NOTICEABLE = 0.01;

    /** So many modes on either side count as near. */
    private static final int NEIGHBOURS = 2;

    private final ElasticStiffness stiffness;
    private final DofMap dofs;
    private final List<double[]> modes;
    private final double[] values;

    /** The d of each mode, by unknown. */
    private final double[][] departures;

    /**
     * Leaves another matrix factorised.
     *
     * @param modes by unknown, with their rising {@code values}
     * @param skew the product with the part of B that the pencil leaves out
     */
    Asymmetry(
            ElasticStiffness stiffness,
            Pencil pencil,
            List<double[]> modes,
            double[] values,
            UnaryOperator<double[]> skew) {
        this.stiffness = stiffness;
        this.modes = modes;
        this.values = values;
        dofs = stiffness.dofs;
        departures = new double[values.length][];
        double[][] symmetric = new double[values.length][];
        for (int mode = 0; mode < values.length; mode++) {
            symmetric[mode] = pencil.times(modes.get(mode));
            departures[mode] = skew.apply(modes.get(mode));
            LongVectors.add(1, symmetric[mode], departures[mode]);
        }
        stiffness.factorWith(pattern -> {});
        stiffness.tangent.solveAll(symmetric);
        stiffness.tangent.factor();
        stiffness.tangent.solveAll(departures);
        for (int mode = 0; mode < values.length; mode++) {
            LongVectors.add(-1, symmetric[mode], departures[mode]);
            LongVectors.scale(values[mode], departures[mode]);
        }
    }

    /** The strain energy that two movements share, doubled. */
    private double work(double[] one, double[] other) {
        return (LongVectors.dot(one, stiffness.tangent.times(dofs.spread(other)))
                        + LongVectors.dot(other, stiffness.tangent.times(dofs.spread(one))))
                / 2;
    }

    /** The share by which a mode's eigenvalue may be out. */
    private double error(int mode, double[] energies) {
        double[] departure = departures[mode];
        double error = (Math.abs(work(modes.get(mode), departure)) + work(departure, departure)) / energies[mode];
        for (int near = Math.max(0, mode - NEIGHBOURS); near <= mode + NEIGHBOURS && near < values.length; near++) {
            double gap = Math.abs(values[near] - values[mode]) / values[near];
            if (gap > 0) {
                double coupling = Math.pow(work(modes.get(near), departure), 2) / (energies[mode] * energies[near]);
                // A skew coupling draws two eigenvalues together, but no further than until they meet.
                error += Math.min(coupling / gap, gap / 2);
            }
        }
        return error;
    }

    /**
     * Names the modes that may be out, and the bearing that slides most in the first of them.
     *
     * @param figure what a mode's eigenvalue is shown as
     * @param advice follows the cause
     */
    Optional<Finding> warning(String figure, String advice) {
        double[] energies = IntStream.range(0, values.length)
                .mapToDouble(mode -> work(modes.get(mode), modes.get(mode)))
                .toArray();
        int[] doubtful = IntStream.range(0, values.length)
                .filter(mode -> error(mode, energies) > NOTICEABLE)
                .toArray();
        if (doubtful.length == 0) {
            return Optional.empty();
        }
        List<Integer> bearings = slidingBearing(dofs.spread(modes.get(doubtful[0])));
        String cause = bearings.isEmpty()
                ? "friction, a moment that keeps its direction, or a steep parabolic cable"
                : "a force that keeps its direction while " + Refinement.names("bearing", bearings, dofs.mesh)
                        + " slides";
        String message = "The " + figure + " of mode " + (doubtful[0] + 1)
                + (doubtful.length > 1 ? " and of " + (doubtful.length - 1) + " more" : "")
                + " may be wrong: the stiffness is unsymmetric, as it is with " + cause
                + ", and only its symmetric part is counted. " + advice;
        return Optional.of(new Finding(message, List.of(), bearings));
    }

    /** Whether its second node can move along some axis against the first. */
    static boolean slides(Coupling coupling) {
        return coupling.fixed().stream()
                        .filter(freedom -> !freedom.isRotation())
                        .count()
                < 3;
    }

    /** The one that slides most in a motion; none if no bearing can slide. */
    private List<Integer> slidingBearing(double[] motion) {
        return Arrays.stream(dofs.elements)
                .filter(element -> dofs.law(element) instanceof Coupling coupling && slides(coupling))
                .mapToObj(element -> dofs.mesh.elements[element])
                .max(Comparator.comparingDouble(element -> Vector3.of(motion, 6 * element.nodes()[1])
                        .minus(Vector3.of(motion, 6 * element.nodes()[0]))
                        .length()))
                .map(element -> List.of(element.member()))
                .orElse(List.of());
    }
}
