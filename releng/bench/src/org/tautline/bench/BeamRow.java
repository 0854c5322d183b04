package org.tautline.bench;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.beam.Beam;

/** Evaluations of 1,000 girders of 5 m in space under their weight, from pushed to pulled, against those of catenaries. */
final class BeamRow implements Row {
    private static final int BEAMS = 1000;
    private static final int ROUNDS = 1000;
    private static final double LENGTH = 5;

    private final Element beam = Beam.pieces(
                    new CrossSection(2.1e8, 8.1e7, 1.2e-5, Double.POSITIVE_INFINITY, 0, 0.02, 1e-3, 2e-4, 1e-5, 1.6),
                    0,
                    Set.of(),
                    Set.of(),
                    1,
                    false)
            .get(0);
    private final ElementResponse response = new ElementResponse(2, true);
    private final List<ElementState> states = new ArrayList<>();

    @Override
    public String title() {
        return "one beam evaluation with its tangent";
    }

    @Override
    public void measure(Lab lab, Sheet sheet) throws IOException {
        Random random = new Random(1);
        for (int index = 0; index < BEAMS; index++) {
            Vector3 along = any(random, 1).unit();
            ElementState state = new ElementState(2);
            state.place(1, along.times(LENGTH));
            state.setUnstressedLength(LENGTH);
            state.setLoads(MemberLoads.ofSelfWeight(1));
            state.install(beam);
            // Stresses of up to 100 MPa from the axial force, and about as much from bending.
            state.move(1, along.times(LENGTH * random.nextDouble(-5e-4, 5e-4)));
            state.turn(0, any(random, 3e-3));
            state.turn(1, any(random, 3e-3));
            states.add(state);
        }
        CatenaryRow cables = new CatenaryRow();
        cables.hang(random);
        double[] times = Lab.leastTimes(3, this::evaluateAll, cables::evaluateAll);
        CatenaryRow.allocatedBytes();
        long before = CatenaryRow.allocatedBytes();
        evaluateAll();
        sheet.atMost("whole bytes allocated by each", (CatenaryRow.allocatedBytes() - before) / (BEAMS * ROUNDS), 0);
        sheet.ratio(
                "beam / catenary",
                1e6 * times[0] / (BEAMS * ROUNDS),
                1e6 * times[1] / CatenaryRow.EVALUATIONS,
                "µs",
                10);
    }

    private static Vector3 any(Random random, double size) {
        return Vector3.of(random.doubles(3, -size, size).toArray(), 0);
    }

    private void evaluateAll() {
        for (int count = 0; count < BEAMS * ROUNDS; count++) {
            response.reset(true);
            beam.evaluate(states.get(count % BEAMS), response);
        }
    }
}
