package org.tautline.bench;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.io.Writer;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.tautline.mechanics.linear.LinearSolver;
import org.tautline.mechanics.linear.SparseMatrix;

/**
 * Times the factorisation of the tangent of a 100 m saddle net of straight cables with N × N free nodes, and writes that
 * matrix for a peer. Arguments: N REPEATS [MATRIX.mtx].
 */
final class FactorTiming {
    private static final double SPAN = 100;
    /** For each metre of the net's width, in kN. */
    private static final double AXIAL_STIFFNESS = 1.6e8 * 6e-4;

    private static final double TENSION = 150;

    private final int side;
    private final double mesh;
    private final int[] blockSizes;
    private final List<int[]> cables = new ArrayList<>();
    private final SparseMatrix matrix;

    private FactorTiming(int freeNodes) {
        side = freeNodes + 2;
        mesh = SPAN / (freeNodes + 1);
        blockSizes = new int[side * side];
        for (int a = 0; a <= freeNodes; a++) {
            for (int b = 1; b <= freeNodes; b++) {
                blockSizes[a * side + b] = a > 0 ? 3 : 0;
                cables.add(new int[] {a * side + b, (a + 1) * side + b});
                cables.add(new int[] {b * side + a, b * side + a + 1});
            }
        }
        matrix = SparseMatrix.of(blockSizes, cables.toArray(int[][]::new));
        for (int[] cable : cables) {
            assemble(cable);
        }
    }

    public static void main(String[] arguments) throws IOException {
        FactorTiming net = new FactorTiming(Integer.parseInt(arguments[0]));
        net.measure(Integer.parseInt(arguments[1]));
        if (arguments.length > 2) {
            net.write(Path.of(arguments[2]));
        }
    }

    private double[] position(int node) {
        int row = node / side;
        double x = row * mesh - SPAN / 2;
        double y = node % side * mesh - SPAN / 2;
        return new double[] {x, y, (x * x - y * y) / 400};
    }

    private int firstUnknown(int node) {
        return 3 * ((node / side - 1) * (side - 2) + node % side - 1);
    }

    /** Adds k = (EA n nᵀ + T I) / l, for a cable of length l along the unit vector n. */
    private void assemble(int[] cable) {
        double[] start = position(cable[0]);
        double[] chord = position(cable[1]);
        Arrays.setAll(chord, i -> chord[i] - start[i]);
        double square = chord[0] * chord[0] + chord[1] * chord[1] + chord[2] * chord[2];
        for (int a : cable) {
            for (int b : cable) {
                for (int entry = 0; entry < blockSizes[a] * blockSizes[b]; entry++) {
                    int i = entry % 3;
                    int j = entry / 3;
                    double force = AXIAL_STIFFNESS * chord[i] * chord[j] / square + (i == j ? TENSION : 0);
                    matrix.values()[matrix.indexOf(firstUnknown(a) + i, firstUnknown(b) + j)] +=
                            (a == b ? mesh : -mesh) * force / Math.sqrt(square);
                }
            }
        }
    }

    private void measure(int repeats) {
        OperatingSystemMXBean system = ManagementFactory.getPlatformMXBean(OperatingSystemMXBean.class);
        double[] floor = new double[matrix.size()];
        double[] ones = new double[matrix.size()];
        Arrays.fill(ones, 1);
        long start = System.nanoTime();
        LinearSolver solver = LinearSolver.of(matrix);
        double analysis = secondsSince(start);
        double[] wall = new double[repeats + 1];
        double[] cpu = new double[repeats + 1];
        for (int run = 0; run <= repeats; run++) {
            long cpuStart = system.getProcessCpuTime();
            start = System.nanoTime();
            solver.factor(true, floor, ones);
            wall[run] = secondsSince(start);
            cpu[run] = 1e-9 * (system.getProcessCpuTime() - cpuStart);
        }
        double[] x = new double[matrix.size()];
        matrix.multiply(ones, x);
        solver.solve(x);
        System.out.printf(
                Locale.ROOT,
                "solver=tautline stored=%d analysis=%.4f first=%.4f wall=%.4f cpu=%.4f error=%.1e%n",
                solver.factorEntries(),
                analysis,
                wall[0],
                Arrays.stream(wall).min().orElseThrow(),
                Arrays.stream(cpu).min().orElseThrow(),
                Arrays.stream(x).map(value -> Math.abs(value - 1)).max().orElse(0));
    }

    private static double secondsSince(long start) {
        return 1e-9 * (System.nanoTime() - start);
    }

    private void write(Path file) throws IOException {
        int lowerEntries = (matrix.values().length + matrix.size()) / 2;
        try (Writer out = Files.newBufferedWriter(file)) {
            out.write("%%MatrixMarket matrix coordinate real symmetric\n");
            out.write(matrix.size() + " " + matrix.size() + " " + lowerEntries + "\n");
            for (int node = 0; node < blockSizes.length; node++) {
                writeBlock(out, node, node);
            }
            for (int[] cable : cables) {
                writeBlock(out, cable[1], cable[0]);
            }
        }
    }

    private void writeBlock(Writer out, int rowNode, int columnNode) throws IOException {
        for (int entry = 0; entry < blockSizes[rowNode] * blockSizes[columnNode]; entry++) {
            int row = firstUnknown(rowNode) + entry % 3;
            int column = firstUnknown(columnNode) + entry / 3;
            if (row >= column) {
                out.write((row + 1) + " " + (column + 1) + " " + matrix.values()[matrix.indexOf(row, column)] + "\n");
            }
        }
    }
}
