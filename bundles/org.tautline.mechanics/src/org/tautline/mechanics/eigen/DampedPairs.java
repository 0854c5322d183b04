package org.tautline.mechanics.eigen;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ejml.data.Complex_F64;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.dense.row.factory.LinearSolverFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.ejml.interfaces.linsol.LinearSolverDense;

/**
 * The oscillating solutions of (s² M + s C + K) x = 0, where C = Σ d dᵀ comes from a few dashpots.
 *
 * <p>The problem is projected onto the lowest undamped modes, and onto the static responses K⁻¹ d with their first
 * images under K⁻¹ M. Those stand for all the higher modes, without which a dashpot near a support would seem locked. In
 * a basis with K = I and M = Θ diagonal, μ = 1 / s is an eigenvalue of the matrix with the rows (0, √Θ) and (−√Θ, −C).
 */
public final class DampedPairs {
    /** Each image gains two orders in the ratio of a frequency to that of the first mode left out. */
    private static final int IMAGES = 2;

    /** A root whose imaginary part is below this share of its size only creeps back. */
    private static final double OSCILLATES = 1e-4;

    /** Inverse iteration shifts a root by this share, so that its matrix is not quite singular. */
    private static final double OFFSET = 1e-9;

    /** A θ below this share of the greatest is that of a direction with no mass. */
    private static final double MASSLESS = 1e-14;

    /** Responses that differ by less than this factor keep the order of their undamped modes. */
    private static final double STRONGER = 1.01;

    private final List<double[]> vectors;
    private final double[] thetas;

    /** For each dashpot, its d in the basis. */
    private final double[][] dashpots;

    /**
     * A root.
     *
     * @param circularFrequency its size
     * @param damping minus its real part over its size
     */
    public record Root(double circularFrequency, double damping) {
        boolean repeats(Root other) {
            return Math.hypot(other.circularFrequency / circularFrequency - 1, other.damping - damping)
                    <= EigenPairs.REPEATED;
        }
    }

    /** @param dashpots for each, the force pattern d: its stretch per displacement, times the root of its coefficient */
    public DampedPairs(Pencil pencil, EigenPairs undamped, List<double[]> dashpots) {
        KrylovBasis basis = new KrylovBasis(pencil);
        int modes = undamped.count();
        double[][] inertia = undamped.vectors().stream().map(pencil::times).toArray(double[][]::new);
        basis.extend(inertia, 0);
        int first = basis.size();
        basis.extend(dashpots.stream().map(double[]::clone).toArray(double[][]::new), 0);
        for (int image = 0; image < IMAGES; image++) {
            double[][] block = basis.displacements.subList(first, basis.size()).stream()
                    .map(pencil::times)
                    .toArray(double[][]::new);
            first = basis.size();
            basis.extend(block, 0);
        }
        List<double[]> further = basis.displacements.subList(modes, basis.size());
        double[][] masses = LongVectors.dots(further.stream().map(pencil::times).toArray(double[][]::new), further);
        SymmetricEigen rest = SymmetricEigen.of(further.size(), (row, column) -> masses[row][column]);
        vectors = new ArrayList<>(basis.displacements.subList(0, modes));
        if (!further.isEmpty()) {
            vectors.addAll(Arrays.asList(LongVectors.combinations(rest.vectors(), further)));
        }
        thetas = new double[vectors.size()];
        double least = MASSLESS / undamped.values()[0];
        Arrays.setAll(
                thetas,
                index -> index < modes
                        ? 1 / undamped.values()[index]
                        : rest.values()[index - modes] > least ? rest.values()[index - modes] : 0);
        this.dashpots = LongVectors.dots(dashpots.toArray(double[][]::new), vectors);
    }

    /** The roots that oscillate, by rising frequency. Those beyond the undamped modes are rough. */
    public List<Root> roots() {
        int size = thetas.length;
        double unit = Math.sqrt(thetas[0]);
        DMatrixRMaj matrix = new DMatrixRMaj(2 * size, 2 * size);
        for (int row = 0; row < size; row++) {
            matrix.set(row, size + row, Math.sqrt(thetas[row]) / unit);
            matrix.set(size + row, row, -Math.sqrt(thetas[row]) / unit);
            for (double[] dashpot : dashpots) {
                for (int column = 0; column < size; column++) {
                    matrix.add(size + row, size + column, -dashpot[row] * dashpot[column] / unit);
                }
            }
        }
        EigenDecomposition_F64<DMatrixRMaj> found = DecompositionFactory_DDRM.eig(2 * size, false, false);
        if (!found.decompose(matrix)) {
            throw new ArithmeticException("The roots of a damped system of order " + size + " did not converge");
        }
        return IntStream.range(0, 2 * size)
                .mapToObj(found::getEigenvalue)
                .filter(mu -> mu.imaginary > Math.max(OSCILLATES * mu.getMagnitude(), Math.sqrt(MASSLESS)))
                .map(mu -> new Root(1 / (unit * mu.getMagnitude()), Math.max(0, -mu.real / mu.getMagnitude())))
                .sorted(Comparator.comparingDouble(Root::circularFrequency))
                .toList();
    }

    /** The displacements of each root at the moment when they are greatest. Those of a repeated root are independent. */
    public List<double[]> shapes(List<Root> roots) {
        Map<Integer, List<Integer>> repeats = IntStream.range(0, roots.size())
                .boxed()
                .collect(Collectors.groupingBy(root -> IntStream.rangeClosed(0, root)
                        .filter(first -> roots.get(first).repeats(roots.get(root)))
                        .findFirst()
                        .orElse(root)));
        double[][] shapes = new double[roots.size()][];
        repeats.values().parallelStream().forEach(group -> separate(roots.get(group.get(0)), group, shapes));
        return Arrays.asList(LongVectors.combinations(shapes, vectors));
    }

    /** Gives each place of one root the strongest response to a nearby undamped mode that no earlier place has taken. */
    private void separate(Root root, List<Integer> places, double[][] shapes) {
        int reach = places.size() - 1;
        List<double[]> responses = IntStream.rangeClosed(Math.max(0, places.get(0) - reach), places.get(reach) + reach)
                .mapToObj(near -> response(root, near))
                .toList();
        for (int place : places) {
            double[] strongest = responses.stream()
                    .reduce((best, next) ->
                            LongVectors.dot(next, next) > STRONGER * LongVectors.dot(best, best) ? next : best)
                    .orElseThrow()
                    .clone();
            LongVectors.scale(1 / Math.sqrt(LongVectors.dot(strongest, strongest)), strongest);
            responses.forEach(other -> LongVectors.add(-LongVectors.dot(strongest, other), strongest, other));
            shapes[place] = strongest;
        }
    }

    /** One step of inverse iteration at a root, from an undamped mode, as a real vector in the basis. */
    private double[] response(Root root, int near) {
        double size = (1 + OFFSET) / root.circularFrequency();
        Complex_F64 mu = new Complex_F64(-size * root.damping(), size * Math.sqrt(1 - root.damping() * root.damping()));
        Random random = new Random(near);
        Complex_F64[] shape = new Complex_F64[thetas.length];
        Arrays.setAll(shape, index -> new Complex_F64(index == near ? 1 : 1e-4 * random.nextGaussian(), 0));
        shape = inverse(mu, shape);
        Complex_F64 square = new Complex_F64();
        for (int index = 0; index < shape.length; index++) {
            square = square.plus(shape[index].times(shape[index]).times(new Complex_F64(thetas[index], 0)));
        }
        double phase = -Math.atan2(square.imaginary, square.real) / 2;
        return Arrays.stream(shape)
                .mapToDouble(value -> value.real * Math.cos(phase) - value.imaginary * Math.sin(phase))
                .toArray();
    }

    /** Solves (μ² I + Θ + μ C) x = b by Woodbury's formula, with the complex system of the dashpots written as real. */
    private Complex_F64[] inverse(Complex_F64 mu, Complex_F64[] load) {
        int count = dashpots.length;
        Complex_F64 one = new Complex_F64(1, 0);
        Complex_F64[] flexibility = new Complex_F64[thetas.length];
        Arrays.setAll(flexibility, index -> one.divide(mu.times(mu).plus(new Complex_F64(thetas[index], 0))));
        DMatrixRMaj matrix = new DMatrixRMaj(2 * count, 2 * count);
        DMatrixRMaj side = new DMatrixRMaj(2 * count, 1);
        for (int row = 0; row < count; row++) {
            addComplex(matrix, row, row, one.divide(mu), 1);
            for (int index = 0; index < thetas.length; index++) {
                Complex_F64 moved = flexibility[index].times(load[index]);
                side.add(2 * row, 0, dashpots[row][index] * moved.real);
                side.add(2 * row + 1, 0, dashpots[row][index] * moved.imaginary);
                for (int column = 0; column < count; column++) {
                    addComplex(matrix, row, column, flexibility[index], dashpots[row][index] * dashpots[column][index]);
                }
            }
        }
        LinearSolverDense<DMatrixRMaj> solver = LinearSolverFactory_DDRM.lu(2 * count);
        DMatrixRMaj forces = new DMatrixRMaj(2 * count, 1);
        solver.setA(matrix);
        solver.solve(side, forces);
        Complex_F64[] solution = new Complex_F64[thetas.length];
        Arrays.setAll(solution, index -> {
            Complex_F64 rest = new Complex_F64(load[index].real, load[index].imaginary);
            for (int row = 0; row < count; row++) {
                rest.real -= dashpots[row][index] * forces.get(2 * row);
                rest.imaginary -= dashpots[row][index] * forces.get(2 * row + 1);
            }
            return flexibility[index].times(rest);
        });
        return solution;
    }

    private static void addComplex(DMatrixRMaj matrix, int row, int column, Complex_F64 value, double factor) {
        matrix.add(2 * row, 2 * column, factor * value.real);
        matrix.add(2 * row + 1, 2 * column + 1, factor * value.real);
        matrix.add(2 * row, 2 * column + 1, -factor * value.imaginary);
        matrix.add(2 * row + 1, 2 * column, factor * value.imaginary);
    }
}
