package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.TautlinePackage.Literals;

/** The usual sets against the codes' expressions, and the edits of combinations and lanes. */
class FactorMatrixTest extends CommandTestBase {
    private static final String CASES = """
        <loadCase id="surfacing" kind="permanent"/><loadCase id="snow" kind="snow"/>
        <loadCase id="gale"><load xsi:type="taut:Wind" pressure="1"/></loadCase>
        <analysis xsi:type="taut:StaticAnalysis" id="dead"><stage><apply loadCase="surfacing"/></stage></analysis>
        <analysis xsi:type="taut:Combinations" id="all" startFrom="dead"/>
        <analysis xsi:type="taut:MovingLoad" id="cart" lane="beam" laneLoad="1"><influence member="beam" quantity="my" at="0.75"/></analysis>
        </taut:Structure>""";

    FactorMatrixTest() {
        model = read(MODEL.replace("</taut:Structure>", CASES));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        EN_ULTIMATE           | 1.35 dead; 1.35 dead + 1.5 snow; 1.35 dead + 1.5 snow + 0.9 gale; 1.35 dead + 1.5 gale; 1.35 dead + 1.5 gale + 0.75 snow; dead; dead + 1.5 snow; dead + 1.5 snow + 0.9 gale; dead + 1.5 gale; dead + 1.5 gale + 0.75 snow
        EN_CHARACTERISTIC     | dead; dead + snow; dead + snow + 0.6 gale; dead + gale; dead + gale + 0.5 snow
        EN_FREQUENT           | dead; dead + 0.2 snow; dead + 0.2 gale
        EN_QUASI_PERMANENT    | dead
        ASCE_STRENGTH         | 1.4 dead; 1.2 dead + 1.6 snow; 1.2 dead + 1.6 snow + 0.5 gale; 1.2 dead + gale; 1.2 dead + gale + 0.5 snow; 0.9 dead + gale
        ASCE_ALLOWABLE_STRESS | dead; dead + snow; dead + 0.75 snow; dead + 0.75 snow + 0.45 gale; dead + 0.6 gale; 0.6 dead + 0.6 gale
        """)
    void eachSetFollowsItsCode(UsualCombinations set, String names) {
        FactorMatrix matrix = new FactorMatrix(model, item("all"));
        matrix.add(set, 2);
        assertEquals(
                List.of(names.split("; ")),
                matrix.rows.stream().map(row -> row.name).toList());
        matrix.rows.forEach(row -> assertEquals(row.name.contains("gale") ? 2 : 1, row.directions));
        assertEquals(0, matrix.add(set, 2));
        assertEquals(items("live"), matrix.withoutKind());
    }

    @Test
    void onlyWhatTheStartStateLacksIsStored() {
        Combinations all = item("all");
        FactorMatrix matrix = new FactorMatrix(model, all);
        matrix.kinds.put(item("live"), LoadKind.IMPOSED);
        matrix.add(UsualCombinations.EN_ULTIMATE, 1);
        run(matrix.command());
        Combination second = all.getCombinations().get(1);
        assertEquals(1.35, second.getSelfWeight());
        assertEquals(
                List.of("live 1.5", "surfacing 0.35"),
                second.getApplies().stream()
                        .map(apply -> apply.getLoadCase().getId() + " " + apply.getFactor())
                        .toList());
        assertEquals(LoadKind.IMPOSED, this.<LoadCase>item("live").getKind());
        assertEquals(1.35, new FactorMatrix(model, all).rows.get(1).total(item("surfacing")));
    }

    @Test
    void aLaneAndItsInfluenceLinesFollowASplitMember() {
        run(new Edit("Split", new Splitting(this.<Member>item("beam"), List.of(0.5), OptionalDouble.empty())));
        MovingLoad cart = item("cart");
        assertEquals(items("beam beam.2"), cart.getLane());
        assertEquals("beam.2", cart.getInfluences().get(0).getMember().getId());
        assertEquals(0.5, cart.getInfluences().get(0).getAt());
    }

    @Test
    void aNewLaneIsPutInOrder() {
        run(new Edit("Split", new Splitting(this.<Member>item("beam"), List.of(0.3, 0.6), OptionalDouble.empty())));
        MovingLoad load = (MovingLoad) Templates.create(model, Literals.MOVING_LOAD, items("beam beam.3 beam.2"));
        assertEquals(items("beam beam.2 beam.3"), load.getLane());
    }
}
