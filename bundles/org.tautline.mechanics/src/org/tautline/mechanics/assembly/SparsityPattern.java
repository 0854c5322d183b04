package org.tautline.mechanics.assembly;

import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.FutureTask;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.linear.ConstrainedSolver;
import org.tautline.mechanics.linear.LinearSolver;
import org.tautline.mechanics.linear.SparseMatrix;

/** The sparse matrix of a DOF map, ordered and analysed once, and the place of each element's entries in it. */
public final class SparsityPattern {
    /** From this many unknowns on, the ordering is found on another thread while the first tangent is assembled. */
    private static final int LARGE = 20_000;

    public final SparseMatrix matrix;
    private final FutureTask<LinearSolver> solver;

    private final DofMap dofs;
    private volatile Progress progress;

    /** For each element, each of its columns and each of its nodes: where that node's rows start, or −1. */
    private final int[][] places;

    public SparsityPattern(DofMap dofs, Progress progress) {
        this.dofs = dofs;
        this.progress = progress;
        int[] blockSizes = new int[dofs.mesh.nodeCount];
        int[] firstUnknown = new int[blockSizes.length];
        for (int unknown = dofs.freedomOf.length - 1; unknown >= 0; unknown--) {
            blockSizes[dofs.freedomOf[unknown] / 6]++;
            firstUnknown[dofs.freedomOf[unknown] / 6] = unknown;
        }
        int[][] cliques = new int[dofs.elements.length][];
        Arrays.setAll(cliques, slot -> dofs.mesh.elements[dofs.elements[slot]].nodes());
        matrix = SparseMatrix.of(blockSizes, cliques);
        solver = new FutureTask<>(() -> dofs.constraints.isEmpty()
                ? LinearSolver.of(matrix, this::checkpoint)
                : new ConstrainedSolver(
                        matrix,
                        Arrays.stream(dofs.freedomOf)
                                .map(freedom -> freedom / 6)
                                .toArray(),
                        blockSizes.length,
                        cliques,
                        dofs.constraints.groups(),
                        this::checkpoint));
        if (matrix.size() >= LARGE) {
            ForkJoinPool.commonPool().execute(solver);
        }
        places = new int[cliques.length][];
        for (int slot = 0; slot < places.length; slot++) {
            int[] nodes = cliques[slot];
            int perNode = dofs.law(dofs.elements[slot]).hasRotations() ? 6 : 3;
            places[slot] = new int[nodes.length * perNode * nodes.length];
            for (int at = 0; at < places[slot].length; at++) {
                int column = at / nodes.length;
                int unknown = dofs.unknownOf[6 * nodes[column / perNode] + column % perNode];
                int rowNode = nodes[at % nodes.length];
                places[slot][at] =
                        unknown < 0 || blockSizes[rowNode] == 0 ? -1 : matrix.indexOf(firstUnknown[rowNode], unknown);
            }
        }
    }

    /** Says who may stop a factorisation from now on. */
    public void setProgress(Progress watcher) {
        progress = watcher;
    }

    private void checkpoint() {
        progress.checkpoint();
    }

    /** Whoever needs the solver first makes it, unless another thread has begun to. */
    public LinearSolver solver() {
        solver.run();
        try {
            return solver.get();
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } catch (ExecutionException failed) {
            if (failed.getCause() instanceof Error error) {
                throw error;
            }
            throw (RuntimeException) failed.getCause();
        }
    }

    /** Makes the solver eliminate the constraints that act. It is asked only where there are some. */
    ConstrainedSolver constrain(List<ActiveSet> sets) {
        ConstrainedSolver constrained = (ConstrainedSolver) solver();
        constrained.constrain(
                sets.stream().map(set -> set.motions).toList(),
                sets.stream().map(set -> set.forces).toList());
        return constrained;
    }

    public boolean serves(DofMap other) {
        return dofs.hasSamePattern(other);
    }

    /** Adds the tangent of the element at a place in the DOF map's list, times a factor. */
    public void add(int slot, ElementResponse response, double factor) {
        int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
        int[] place = places[slot];
        double[] values = matrix.values();
        double[] tangent = response.tangent();
        int size = response.size();
        int perNode = response.freedomsPerNode();
        for (int node = 0; node < nodes.length; node++) {
            int offset = 0;
            for (int local = 0; local < perNode; local++) {
                if (dofs.unknownOf[6 * nodes[node] + local] >= 0) {
                    int row = (node * perNode + local) * size;
                    for (int column = 0; column < size; column++) {
                        int at = place[column * nodes.length + node];
                        if (at >= 0) {
                            values[at + offset] += factor * tangent[row + column];
                        }
                    }
                    offset++;
                }
            }
        }
    }

    /** Adds to the entry of two freedoms, if both are unknowns. */
    public void add(int rowFreedom, int columnFreedom, double value) {
        int row = dofs.unknownOf[rowFreedom];
        int column = dofs.unknownOf[columnFreedom];
        if (row >= 0 && column >= 0) {
            matrix.values()[matrix.indexOf(row, column)] += value;
        }
    }

    /** Adds a spring between two nodes that is equally stiff in every direction. */
    public void link(int first, int second, double stiffness) {
        for (int axis = 0; axis < 3; axis++) {
            int one = 6 * first + axis;
            int other = 6 * second + axis;
            add(one, one, stiffness);
            add(other, other, stiffness);
            add(one, other, -stiffness);
            add(other, one, -stiffness);
        }
    }
}
