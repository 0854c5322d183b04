package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.tautline.solver.ui.session.Session;

/** The band of an envelope, and the way from an extreme to its case. */
class EnvelopeViewTest extends WorkbenchCase {
    private static final String SPAN = """
        <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
            lengthUnit="m" forceUnit="kN" plane="true">
          <material id="steel" elasticModulus="2e8"/>
          <section id="girder" material="steel" area="0.1" inertiaY="0.05" weight="2"/>
          <node id="A"/><node id="B" x="20"/>
          <support node="A" fixed="ux uz"/><support node="B" fixed="uz"/>
          <member xsi:type="taut:Beam" id="b" nodes="A B" section="girder"/>
          <analysis xsi:type="taut:Combinations" id="all">
            <combination name="light" selfWeight="0.9"/><combination name="heavy" selfWeight="1.35"/>
          </analysis>
          <analysis xsi:type="taut:Envelope" id="worst"><over analysis="all"/></analysis>
          <analysis xsi:type="taut:MovingLoad" id="cart" lane="b"><axle weight="100"/></analysis>
        </taut:Structure>
        """;

    private static void doubleClick(String extreme) {
        Table table = table("Extremes");
        table.setSelection(column(table, "Extreme").indexOf(extreme));
        table.notifyListeners(SWT.DefaultSelection, new Event());
        settle();
    }

    @Test
    void theBandHasItsPeakAndAnExtremeLeadsToItsCase() throws Exception {
        Session session = solve(open(SPAN));
        choose(diagram(), "worst");
        assertTrue(
                texts(diagram()).containsAll(List.of("Envelope of my [kN·m]", "-135")),
                texts(diagram()).toString());
        doubleClick("least my");
        assertEquals("all / heavy", Objects.requireNonNull(session.current()).label());
    }

    @Test
    void anExtremeOfAMovingLoadIsSolvedInFull() throws Exception {
        Session session = solve(open(SPAN));
        choose(diagram(), "cart");
        assertTrue(
                texts(diagram()).containsAll(List.of("Envelope of my [kN·m], linearised", "-600")),
                texts(diagram()).toString());
        doubleClick("least my");
        await(
                "the position",
                () -> "cart / least my of b at 0.5"
                        .equals(Objects.requireNonNull(session.current()).label()));
        settle();
        assertEquals(
                -600,
                Double.parseDouble(column(table("Linearised against solved in full"), "In full")
                        .get(0)),
                0.01);
    }
}
