package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.tautline.model.Beam;
import org.tautline.model.CatenaryCable;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

class AxisTurnTest extends CommandTestBase {

    private static final List<Double> ORIGIN = List.of(0.0, 0.0, 0.0);

    @Test
    void aQuarterTurnIsExactAndFollowsTheRightHand() {
        run(Shaping.rotate(items("T"), new AxisTurn(Shaping.Axis.Y, List.of(-10.0, 0.0, 0.0), 90)));
        Node top = item("T");
        assertEquals(List.of(0.0, 0.0, 0.0), List.of(top.getX(), top.getY(), top.getZ()));
    }

    @Test
    void aSectionTurnsWithItsBeamAboutAnyAxis() {
        Random random = new Random(7);
        Beam beam = item("beam");
        for (int i = 0; i < 200; i++) {
            // Quarter turns come first, and pass through the vertical, where the axes follow another rule.
            double degrees = i < 100 ? 90 : 360 * random.nextDouble();
            AxisTurn turn = new AxisTurn(Shaping.Axis.values()[random.nextInt(3)], ORIGIN, degrees);
            double[] wanted = turn.of(Geometry.axes(beam)[2]);
            Shaping.rotate(List.of(beam), turn).execute();
            assertEquals(1, Math.abs(Geometry.dot(wanted, Geometry.axes(beam)[2])), 1e-9);
        }
    }

    @Test
    void copiesRoundAnAxisShareTheNodesOnItAndBringTheirSupports() {
        model.setPlane(false);
        run(Shaping.repeat(items("stay"), new AxisTurn(Shaping.Axis.Z, ORIGIN, 120), 3));
        List<Member> stays = model.getMembers().stream()
                .filter(CatenaryCable.class::isInstance)
                .toList();
        assertEquals(3, stays.size(), "the third copy lies on the original");
        Node anchor = stays.get(1).getNodes().get(0);
        assertEquals(5, anchor.getX(), 1e-9);
        assertEquals(-5 * Math.sqrt(3), anchor.getY(), 1e-9);
        assertSame(item("B"), stays.get(2).getNodes().get(1));
        assertEquals(4, model.getSupports().size());
    }
}
