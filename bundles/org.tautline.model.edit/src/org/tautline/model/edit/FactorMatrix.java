package org.tautline.model.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Apply;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.Ice;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Temperature;
import org.tautline.model.WeatherLoad;
import org.tautline.model.loading.Precedents;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.StartChain;

/**
 * The combinations of one analysis as rows of total factors, to be edited apart from the model. A total includes what the
 * start state carries, so 1.35 on a load case that is in that state is stored as 0.35.
 */
public final class FactorMatrix {
    /** One combination. */
    public static final class Row {
        public String name;
        public double selfWeight;
        public int directions;
        /** A load case that is not listed has no part in the combination. */
        public final Map<LoadCase, Double> totals = new LinkedHashMap<>();

        private @Nullable String note;

        public Row(String name, double selfWeight, int directions) {
            this.name = name;
            this.selfWeight = selfWeight;
            this.directions = directions;
        }

        public double total(LoadCase loadCase) {
            return totals.getOrDefault(loadCase, 0.0);
        }

        boolean actsAs(Row other) {
            return selfWeight == other.selfWeight && directions == other.directions && totals.equals(other.totals);
        }
    }

    public final List<Row> rows = new ArrayList<>();
    public final Map<LoadCase, LoadKind> kinds = new LinkedHashMap<>();

    private final Structure structure;
    private final Combinations analysis;
    private final Map<LoadCase, Double> carried = new LinkedHashMap<>();
    private final double carriedWeight;

    /** The matrix of an analysis, which need not be in the model yet. */
    public FactorMatrix(Structure structure, Combinations analysis) {
        this.structure = structure;
        this.analysis = analysis;
        Precedents.before(analysis)
                .applies()
                .forEach(apply -> carried.merge(apply.getLoadCase(), apply.getFactor(), Double::sum));
        carriedWeight = StartChain.selfWeight(analysis);
        structure.getLoadCases().forEach(loadCase -> kinds.put(loadCase, kindOf(loadCase)));
        for (Combination combination : analysis.getCombinations()) {
            Row row = startState(Objects.requireNonNullElse(combination.getName(), ""));
            row.selfWeight = combination.isSetSelfWeight() ? combination.getSelfWeight() : carriedWeight;
            row.directions = combination.getDirections();
            row.note = combination.getNote();
            Precedents.appliesIn(combination)
                    .forEach(apply -> row.totals.merge(
                            apply.getLoadCase(), apply.getFactor(), (one, other) -> Numbers.tidy(one + other)));
            rows.add(row);
        }
    }

    /** New combinations, which start from the model's last shape finding if it has one, so that they have its lengths. */
    public static Combinations newAnalysis(Structure structure) {
        Combinations analysis = TautlineFactory.eINSTANCE.createCombinations();
        analysis.setStartFrom(LoadTemplates.foundShape(structure));
        return analysis;
    }

    /** The stated kind, or else that which its loads show. */
    private static LoadKind kindOf(LoadCase loadCase) {
        List<Load> loads = loadCase.getLoads();
        if (loadCase.getKind() != LoadKind.UNSPECIFIED || loads.isEmpty()) {
            return loadCase.getKind();
        }
        if (loads.stream().anyMatch(WeatherLoad.class::isInstance)) {
            return loads.stream().anyMatch(Ice.class::isInstance) ? LoadKind.ICE : LoadKind.WIND;
        }
        return loads.stream().allMatch(Temperature.class::isInstance) ? LoadKind.TEMPERATURE : LoadKind.UNSPECIFIED;
    }

    /** A row with what acts in the start state, and no more. */
    public Row startState(String name) {
        Row row = new Row(name, carriedWeight, 1);
        row.totals.putAll(carried);
        return row;
    }

    /** The load cases that a usual set would leave out, since nobody has said what they are. */
    public List<LoadCase> withoutKind() {
        return kinds.keySet().stream()
                .filter(loadCase -> kinds.get(loadCase) == LoadKind.UNSPECIFIED)
                .toList();
    }

    /**
     * Adds those of a set's combinations that it does not have yet, and says how many.
     *
     * @param directions for those with wind
     * @throws EditRefusedException if they would be too many
     */
    public int add(UsualCombinations set, int directions) {
        int before = rows.size();
        for (Row row : set.rows(kinds, directions)) {
            withoutKind().stream()
                    .filter(carried::containsKey)
                    .forEach(loadCase -> row.totals.put(loadCase, carried.get(loadCase)));
            if (rows.stream().noneMatch(row::actsAs)) {
                rows.add(row);
            }
        }
        return rows.size() - before;
    }

    /** Writes the rows and the kinds into the model. */
    public Command command() {
        if (rows.isEmpty()) {
            throw new EditRefusedException("There is no combination. Add one, or a usual set.");
        }
        List<Combination> made = rows.stream().map(this::combination).toList();
        return new Edit("Edit load combinations", changes -> {
            kinds.forEach((loadCase, kind) -> {
                if (kind != kindOf(loadCase)) {
                    changes.set(loadCase, Literals.LOAD_CASE__KIND, kind);
                }
            });
            Adding adding = new Adding(structure, changes);
            adding.add(structure, analysis);
            changes.remove(analysis, Literals.COMBINATIONS__COMBINATIONS, old -> true);
            made.forEach(combination -> adding.add(analysis, combination));
            return List.of(analysis);
        });
    }

    private Combination combination(Row row) {
        Combination combination = TautlineFactory.eINSTANCE.createCombination();
        combination.setName(row.name.isBlank() ? null : row.name);
        combination.setNote(row.note);
        combination.setDirections(row.directions);
        if (row.selfWeight != carriedWeight) {
            combination.setSelfWeight(row.selfWeight);
        }
        for (LoadCase loadCase : structure.getLoadCases()) {
            double factor = BigDecimal.valueOf(row.total(loadCase))
                    .subtract(BigDecimal.valueOf(carried.getOrDefault(loadCase, 0.0)))
                    .doubleValue();
            if (factor != 0) {
                Apply apply = Templates.apply(loadCase);
                apply.setFactor(factor);
                combination.getApplies().add(apply);
            }
        }
        return combination;
    }
}
