package org.tautline.model.edit;

import static org.tautline.model.LoadKind.ICE;
import static org.tautline.model.LoadKind.IMPOSED;
import static org.tautline.model.LoadKind.SNOW;
import static org.tautline.model.LoadKind.TEMPERATURE;
import static org.tautline.model.LoadKind.TRAFFIC;
import static org.tautline.model.LoadKind.WIND;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Wind;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * The sets of combinations of EN 1990 and ASCE 7. Permanent cases take the factor on the self-weight. Imposed cases act
 * together; those of any other kind are alternatives. An accompanying action may relieve, so each is also left out.
 */
public enum UsualCombinations {
    EN_ULTIMATE("EN 1990: ultimate, expression 6.10"),
    EN_CHARACTERISTIC("EN 1990: characteristic"),
    EN_FREQUENT("EN 1990: frequent"),
    EN_QUASI_PERMANENT("EN 1990: quasi-permanent"),
    ASCE_STRENGTH("ASCE 7: strength design"),
    ASCE_ALLOWABLE_STRESS("ASCE 7: allowable stress design");

    /** More than anyone could read. */
    private static final int MOST = 500;

    private static final List<LoadKind> VARIABLE = List.of(IMPOSED, TRAFFIC, SNOW, ICE, WIND, TEMPERATURE);
    /** ψ₀, ψ₁ and ψ₂ of each variable kind: offices, a tandem on a road bridge, and snow at low altitude. */
    private static final double[][] PSI = {
        {0.7, 0.5, 0.3}, {0.75, 0.75, 0}, {0.5, 0.2, 0}, {0.5, 0.2, 0}, {0.6, 0.2, 0}, {0.6, 0.5, 0}
    };

    /** In these, the first term is the dead load, the second leads, and the rest accompany it. L is imposed or traffic. */
    private static final List<String> STRENGTH = List.of(
            "1.4D",
            "1.2D 1.6L 0.5S 0.2I 1T",
            "1.2D 1.6S 1L",
            "1.2D 1.6S 0.5W",
            "1.2D 1W 1L 0.5S",
            "0.9D 1W",
            "1.2D 1I 1W 1L 0.5S",
            "0.9D 1I 1W",
            "1.2D 1.2T 0.5L");

    private static final List<String> ALLOWABLE = List.of(
            "1D",
            "1D 1L 0.7I",
            "1D 1S",
            "1D 0.75L 0.75S 0.45W",
            "1D 0.75S 0.45W",
            "1D 0.6W",
            "0.6D 0.6W",
            "1D 0.7I 0.7W 1S",
            "0.6D 0.7I 0.7W",
            "1D 1T",
            "1D 0.75T 0.75L");

    /** A factor on whatever is of some kinds. */
    private record Term(double factor, List<LoadKind> kinds) {}

    /** Its first term must act; there is none if the permanent load acts alone. */
    private record Formula(double permanent, List<Term> terms) {}

    private final String label;

    UsualCombinations(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    private List<Formula> formulas() {
        return switch (this) {
            case EN_ULTIMATE ->
                Stream.of(1.35, 1.0)
                        .flatMap(permanent -> eurocode(permanent, true, -1, 0).stream())
                        .toList();
            case EN_CHARACTERISTIC -> eurocode(1, false, -1, 0);
            case EN_FREQUENT -> eurocode(1, false, 1, 2);
            case EN_QUASI_PERMANENT -> eurocode(1, false, 2, 2);
            case ASCE_STRENGTH ->
                STRENGTH.stream().map(UsualCombinations::parse).toList();
            case ASCE_ALLOWABLE_STRESS ->
                ALLOWABLE.stream().map(UsualCombinations::parse).toList();
        };
    }

    /** Each kind leads in turn. The last two say which ψ the leading and the accompanying actions take; −1 for none. */
    private static List<Formula> eurocode(double permanent, boolean ultimate, int leadingPsi, int accompanyingPsi) {
        List<Formula> formulas = new ArrayList<>(List.of(new Formula(permanent, List.of())));
        for (LoadKind leading : VARIABLE) {
            List<Term> terms = new ArrayList<>();
            for (LoadKind kind : VARIABLE) {
                int psi = kind == leading ? leadingPsi : accompanyingPsi;
                double partial = !ultimate ? 1 : kind == TRAFFIC ? 1.35 : 1.5;
                terms.add(
                        kind == leading ? 0 : terms.size(),
                        new Term(
                                Numbers.tidy(partial * (psi < 0 ? 1 : PSI[VARIABLE.indexOf(kind)][psi])),
                                List.of(kind)));
            }
            formulas.add(new Formula(permanent, terms));
        }
        return formulas;
    }

    private static Formula parse(String formula) {
        List<Term> terms = new ArrayList<>();
        for (String term : formula.split(" ")) {
            List<LoadKind> kinds = switch (term.charAt(term.length() - 1)) {
                case 'L' -> List.of(IMPOSED, TRAFFIC);
                case 'S' -> List.of(SNOW);
                case 'I' -> List.of(ICE);
                case 'W' -> List.of(WIND);
                case 'T' -> List.of(TEMPERATURE);
                default -> List.of(LoadKind.PERMANENT);
            };
            terms.add(new Term(Double.parseDouble(term.substring(0, term.length() - 1)), kinds));
        }
        return new Formula(terms.get(0).factor, terms.subList(1, terms.size()));
    }

    /** The combinations of some load cases. Some may be alike. */
    List<FactorMatrix.Row> rows(Map<LoadCase, LoadKind> kinds, int directions) {
        List<FactorMatrix.Row> rows = new ArrayList<>();
        for (Formula formula : formulas()) {
            List<Map<LoadCase, Double>> partial = List.of(Map.of());
            for (int index = 0; index < formula.terms.size(); index++) {
                partial = extended(partial, formula.terms.get(index), index == 0, kinds);
                if (rows.size() + partial.size() > MOST) {
                    throw new EditRefusedException("These load cases make more than " + MOST
                            + " combinations. Leave the kind of some unspecified, and make a second set for them.");
                }
            }
            partial.forEach(variable -> rows.add(row(formula.permanent, variable, kinds, directions)));
        }
        return rows;
    }

    private static List<Map<LoadCase, Double>> extended(
            List<Map<LoadCase, Double>> partial, Term term, boolean leads, Map<LoadCase, LoadKind> kinds) {
        List<List<LoadCase>> choices = term.factor == 0 ? List.of() : choices(term, kinds);
        List<Map<LoadCase, Double>> longer = new ArrayList<>(leads ? List.of() : partial);
        for (Map<LoadCase, Double> earlier : partial) {
            for (List<LoadCase> choice : choices) {
                Map<LoadCase, Double> factors = new LinkedHashMap<>(earlier);
                choice.forEach(loadCase -> factors.put(loadCase, term.factor));
                longer.add(factors);
            }
        }
        return longer;
    }

    /** The ways in which a term can act. */
    private static List<List<LoadCase>> choices(Term term, Map<LoadCase, LoadKind> kinds) {
        List<LoadCase> all = kinds.keySet().stream()
                .filter(loadCase -> term.kinds.contains(kinds.get(loadCase)))
                .toList();
        List<LoadCase> imposed =
                all.stream().filter(loadCase -> kinds.get(loadCase) == IMPOSED).toList();
        List<List<LoadCase>> choices = new ArrayList<>(imposed.isEmpty() ? List.of() : List.of(imposed));
        all.stream()
                .filter(loadCase -> !imposed.contains(loadCase))
                .forEach(loadCase -> choices.add(
                        Stream.concat(imposed.stream(), Stream.of(loadCase)).toList()));
        return choices;
    }

    private static FactorMatrix.Row row(
            double permanent, Map<LoadCase, Double> variable, Map<LoadCase, LoadKind> kinds, int directions) {
        boolean windy = variable.keySet().stream()
                .flatMap(loadCase -> loadCase.getLoads().stream())
                .anyMatch(Wind.class::isInstance);
        StringBuilder name = new StringBuilder(times(permanent) + "dead");
        variable.forEach((loadCase, factor) -> name.append(" + " + times(factor) + Names.id(loadCase)));
        FactorMatrix.Row row = new FactorMatrix.Row(name.toString(), permanent, windy ? directions : 1);
        kinds.forEach((loadCase, kind) -> {
            if (kind == LoadKind.PERMANENT) {
                row.totals.put(loadCase, permanent);
            }
        });
        row.totals.putAll(variable);
        return row;
    }

    private static String times(double factor) {
        return factor == 1 ? "" : Numbers.format(factor) + " ";
    }
}
