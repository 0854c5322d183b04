package org.tautline.bench;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.erection.StageSolver;
import org.tautline.mechanics.linear.LinearSolver;
import org.tautline.mechanics.linear.SparseMatrix;
import org.tautline.mechanics.structure.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/** The numeric factorisation of the large net's tangent at equilibrium, against CHOLMOD. */
final class FactorRow implements Row {
    private static final int REPEATS = 10;
    /** The error that either solver may have in the solution of A x = A 1. */
    private static final double ERROR = 1e-8;

    /** A line of the peer's output, and the environment in which it ran. */
    private record Trial(Map<String, String> setting, Map<String, String> fields) {
        double number(String name) {
            return Double.parseDouble(fields.get(name));
        }
    }

    @Override
    public String title() {
        return "numeric factorisation of the tangent of 100,467 unknowns, warm";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        SparseMatrix matrix = tangent(SaddleNet.LARGE.model(lab, SaddleNet.STRAIGHT));
        LinearSolver solver = LinearSolver.of(matrix);
        double[] floor = new double[matrix.size()];
        double[] ones = new double[matrix.size()];
        Arrays.fill(ones, 1);
        double time = Lab.leastTimes(REPEATS, () -> solver.factor(true, floor, ones))[0];
        double[] solution = new double[matrix.size()];
        matrix.multiply(ones, solution);
        solver.solve(solution);
        double error = Arrays.stream(solution).map(x -> Math.abs(x - 1)).max().orElseThrow();

        List<Trial> trials = cholmod(lab, matrix);
        Trial fastest = least(trials, "seconds");
        sheet.note("CHOLMOD is fastest with its %s ordering and %s", fastest.fields.get("ordering"), fastest.setting);
        sheet.atMost("error of either solution", Math.max(error, fastest.number("error")), ERROR);
        sheet.ratio("Tautline / CHOLMOD", time, fastest.number("seconds"), "s", 0.22);
        sheet.ratio(
                "entries stored / CHOLMOD's least fill, unpadded",
                solver.factorEntries() / 1e6,
                least(trials, "entries").number("entries") / 1e6,
                "million",
                1.15);
    }

    private static Trial least(List<Trial> trials, String field) {
        return trials.stream()
                .min(Comparator.comparingDouble(trial -> trial.number(field)))
                .orElseThrow();
    }

    private static SparseMatrix tangent(Path file) throws IOException {
        Structure model = TautFile.read(file);
        Translation translation = new Translation(model);
        StaticAnalysis analysis = (StaticAnalysis) model.getAnalyses().get(0);
        Stage stage =
                new Stage("", Loads.of(translation, analysis.getStages().get(0).getApplies()));
        try {
            StageSolver stageSolver = new StageSequence(
                            translation.structure(), 1, List.of(stage), Settings.DEFAULT, Progress.NONE)
                    .next();
            return stageSolver.stiffness(stageSolver.solve());
        } catch (NoAnswer none) {
            throw new IOException(file + " found no answer.", none);
        }
    }

    private static List<Trial> cholmod(Lab lab, SparseMatrix matrix) throws IOException {
        Path file = lab.folder().resolve("tangent.mtx");
        write(matrix, file);
        String peer = lab.folder().resolve("cholmod-peer").toString();
        List<Trial> trials = new ArrayList<>();
        for (Map<String, String> setting : settings()) {
            for (String line : lab.run(setting, peer, file.toString(), String.valueOf(REPEATS))) {
                Map<String, String> fields = new HashMap<>();
                Arrays.stream(line.split(" "))
                        .map(pair -> pair.split("="))
                        .forEach(pair -> fields.put(pair[0], pair[1]));
                trials.add(new Trial(setting, fields));
            }
        }
        return trials;
    }

    /** OpenMP and the BLAS each have threads of their own, and either may be better off without. */
    private static List<Map<String, String>> settings() throws IOException {
        List<Map<String, String>> settings = new ArrayList<>();
        String kernels = bestKernels();
        for (int blas : Lab.threadCounts()) {
            for (int openMp : Lab.threadCounts()) {
                Map<String, String> setting = new HashMap<>();
                setting.put("OPENBLAS_NUM_THREADS", String.valueOf(blas));
                setting.put("OMP_THREAD_LIMIT", String.valueOf(openMp));
                if (!kernels.isEmpty()) {
                    setting.put("OPENBLAS_CORETYPE", kernels);
                }
                if (openMp == 1 || openMp == blas) {
                    settings.add(setting);
                }
            }
        }
        settings.add(Map.of("OMP_THREAD_LIMIT", "1"));
        return settings;
    }

    /** OpenBLAS falls back on slow kernels when the processor is newer than itself. */
    private static String bestKernels() throws IOException {
        Path processor = Path.of("/proc/cpuinfo");
        String flags = Files.exists(processor) ? Files.readString(processor) : "";
        if (flags.contains("avx512vl")) {
            return "SkylakeX";
        }
        return flags.contains("avx2") ? "Haswell" : "";
    }

    /** Writes the lower triangle in Matrix Market format. */
    private static void write(SparseMatrix matrix, Path file) throws IOException {
        try (Text text = new Text(file)) {
            text.line("%%MatrixMarket matrix coordinate real symmetric");
            text.line(matrix.size() + " " + matrix.size() + " " + (matrix.values().length + matrix.size()) / 2);
            for (int column = 0; column < matrix.size(); column++) {
                for (int row : matrix.rowsOf(column)) {
                    if (row >= column) {
                        text.line((row + 1) + " " + (column + 1) + " " + matrix.values()[matrix.indexOf(row, column)]);
                    }
                }
            }
        }
    }
}
