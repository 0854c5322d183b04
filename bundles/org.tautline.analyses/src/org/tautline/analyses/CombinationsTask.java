package org.tautline.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.tautline.mechanics.structure.Stage;
import org.tautline.model.Analysis;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.Wind;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.run.MechanicsTask;
import org.tautline.solver.run.TaskContext;
import org.tautline.solver.translate.Loads;
import org.tautline.solver.translate.Translation;

/** Load combinations, with one case for each direction of their wind. */
record CombinationsTask(List<CaseRunner.Case> cases) implements MechanicsTask {
    static MechanicsTask of(Analysis analysis, Translation translation) {
        List<Combination> combinations = ((Combinations) analysis).getCombinations();
        List<String> names = CaseRunner.distinct(IntStream.range(0, combinations.size())
                .mapToObj(index -> nameOf(combinations.get(index), index))
                .toList());
        List<CaseRunner.Case> cases = new ArrayList<>();
        for (int index = 0; index < combinations.size(); index++) {
            Combination combination = combinations.get(index);
            int directions = combination.getDirections();
            OptionalDouble selfWeight = combination.isSetSelfWeight()
                    ? OptionalDouble.of(combination.getSelfWeight())
                    : OptionalDouble.empty();
            for (int step = 0; step < directions; step++) {
                double turn = 360.0 * step / directions;
                String name =
                        names.get(index) + (directions == 1 ? "" : " " + bearing(firstDirection(combination) + turn));
                cases.add(new CaseRunner.Case(
                        new Stage(name, Loads.of(translation, combination.getApplies(), 1, turn)), selfWeight));
            }
        }
        return new CombinationsTask(List.copyOf(cases));
    }

    private static String nameOf(Combination combination, int index) {
        String name = combination.getName();
        return name == null || name.isBlank() ? String.valueOf(index + 1) : name;
    }

    private static double firstDirection(Combination combination) {
        return combination.getApplies().stream()
                .flatMap(apply -> apply.getLoadCase().getLoads().stream())
                .filter(Wind.class::isInstance)
                .mapToDouble(wind -> ((Wind) wind).getDirection())
                .findFirst()
                .orElse(0);
    }

    /** From 0° up to 360°, to a tenth of a degree. */
    private static String bearing(double degrees) {
        return Numbers.format(Math.floorMod(Math.round(10 * degrees), 3600) / 10.0) + "°";
    }

    @Override
    public AnalysisResult solve(TaskContext context) {
        return CaseRunner.solve(context, cases);
    }
}
