package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.SPACE;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.validation.Problem;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;

/** Every node is fixed, so the reactions show where the load has gone. */
class AreaLoadTest {
    private static final String SNOW = "pz='-2' projected='true'";
    private static final String BAY = "0,0,0 10,0,0 10,4,0 0,4,0";

    /** Points are "x,y,z"; members are "first-second", by the points' places, and are named so. */
    private static String model(String type, String points, String members, String load) {
        StringBuilder body = new StringBuilder(
                "<material id='m' elasticModulus='2e12'/><section id='s' material='m' shape='round' diameter='0.3'/>");
        String[] places = points.split(" ");
        for (int node = 0; node < places.length; node++) {
            String[] at = places[node].split(",");
            body.append("<node id='%d' x='%s' y='%s' z='%s'/><support node='%1$d' fixed='ux uy uz rx ry rz'/>"
                    .formatted(node, at[0], at[1], at[2]));
        }
        for (String member : members.split(" ")) {
            body.append(
                    "<member@%s id='%s' nodes='%s' section='s'/>".formatted(type, member, member.replace('-', ' ')));
        }
        return body + "<loadCase id='p'><load@AreaLoad members='" + members + "' " + load + "/></loadCase>";
    }

    private static String ring(int first, int count) {
        return IntStream.range(0, count)
                .mapToObj(side -> (first + side) + "-" + (first + (side + 1) % count))
                .collect(Collectors.joining(" "));
    }

    private static State state(String body) throws IOException {
        return PlaneModels.last(PlaneModels.solve(SPACE, body)).lastState().orElseThrow();
    }

    private static String problems(String body) throws IOException {
        return PlaneModels.checked(SPACE, body).problems().stream()
                .map(Problem::message)
                .collect(Collectors.joining("\n"));
    }

    private static void assertResultant(String body, double sum, double x, double y) throws IOException {
        Results results = PlaneModels.solve(SPACE, body);
        Vector3 force = Vector3.ZERO;
        Vector3 moment = Vector3.ZERO;
        for (State.Reaction reaction :
                PlaneModels.last(results).lastState().orElseThrow().reactions()) {
            assertTrue(reaction.force().z() >= -1e-9, "nothing is pulled up");
            force = force.plus(reaction.force());
            moment = moment.plus(reaction.moment())
                    .plus(results.drawing().position(reaction.node()).cross(reaction.force()));
        }
        assertEquals(sum, force.z(), 1e-7 * sum);
        assertEquals(x, -moment.y() / sum, 1e-6);
        assertEquals(y, moment.x() / sum, 1e-6);
    }

    @Test
    void beamsOfABayTakeTheLoadByTheRuleOf45Degrees() throws IOException {
        State bay = state(model("Beam", BAY, ring(0, 4), SNOW));
        MemberResult.Beam longSide = (MemberResult.Beam) bay.members().get(0).forces();
        MemberResult.Beam shortSide = (MemberResult.Beam) bay.members().get(1).forces();
        // A trapezium of height 4 with ramps of a fifth: q L² / 12 × (1 − 2 a² + a³). A triangle: 5 q L² / 96.
        assertEquals(16, Math.abs(longSide.start().vz()), 1e-6);
        assertEquals(400.0 / 12 * (1 - 0.08 + 0.008), Math.abs(longSide.start().my()), 1e-4);
        assertEquals(5 * 4 * 16 / 96.0, Math.abs(shortSide.end().my()), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Bar", "Beam"})
    void cellsOfAnyShapeKeepTheirSumAndCentre(String type) throws IOException {
        // A U: 9 by 6, less a notch of 5 by 4 whose centre is at (3.5, 4).
        String notched = "0,0,0 9,0,0 9,6,0 6,6,0 6,2,0 1,2,0 1,6,0 0,6,0";
        assertResultant(
                model(type, notched, ring(0, 8), SNOW), 68, (54 * 4.5 - 20 * 3.5) / 34, (54 * 3 - 20 * 4) / 34.0);
        assertResultant(model(type, "0,0,0 9,0,0 3,6,0", ring(0, 3), SNOW), 54, 4, 2);
        // Braces that cross with no node, and a side in two members.
        assertResultant(model(type, "0,0,0 3,0,0 10,0,0 10,4,0 0,4,0", ring(0, 5) + " 0-3 2-4", SNOW), 80, 5, 2);
        String island = model(type, BAY + " 1,1,0 3,1,0 3,3,0 1,3,0", ring(0, 4) + " " + ring(4, 4), SNOW);
        assertResultant(island, 80, 5, 2);
        assertResultant(island.replace(SNOW, SNOW + " openings='" + ring(4, 4) + "'"), 72, (200 - 8) / 36.0, 2);
    }

    @Test
    void randomStarsKeepTheirSumAndCentre() throws IOException {
        Random random = new Random(17);
        for (int sample = 0; sample < 25; sample++) {
            int count = 4 + random.nextInt(9);
            List<Vector3> corners = new ArrayList<>();
            for (int corner = 0; corner < count; corner++) {
                double angle = 2 * Math.PI * (corner + 0.8 * random.nextDouble()) / count;
                corners.add(new Vector3(Math.cos(angle), Math.sin(angle), 0).times(1 + 9 * random.nextDouble()));
            }
            double area = 0;
            Vector3 moment = Vector3.ZERO;
            for (int corner = 0; corner < count; corner++) {
                Vector3 next = corners.get((corner + 1) % count);
                double triangle = corners.get(corner).cross(next).z() / 2;
                area += triangle;
                moment = moment.plus(corners.get(corner).plus(next).times(triangle / 3));
            }
            String points = corners.stream()
                    .map(at -> at.x() + "," + at.y() + "," + random.nextDouble())
                    .collect(Collectors.joining(" "));
            assertResultant(model("Bar", points, ring(0, count), SNOW), 2 * area, moment.x() / area, moment.y() / area);
        }
    }

    @Test
    void slopeCountsUnlessTheLoadIsProjected() throws IOException {
        String slope = "0,0,0 10,0,0 10,4,3 0,4,3";
        assertResultant(model("Beam", slope, ring(0, 4), SNOW), 80, 5, 2);
        assertResultant(model("Beam", slope, ring(0, 4), "pz='-2'"), 100, 5, 2);
        assertEquals(
                60,
                state(model("Bar", slope, ring(0, 4), "py='2' projected='true'"))
                        .balance()
                        .load()
                        .y(),
                1e-9);
    }

    @Test
    void membersThatEncloseNoCellAreNamed() throws IOException {
        String tail = model("Bar", BAY + " 14,0,0 0,0,-3", ring(0, 4) + " 1-4 0-5", SNOW);
        assertTrue(problems(tail).contains("puts no load on bar 1-4 and bar 0-5"), problems(tail));
        assertResultant(tail, 80, 5, 2);
        assertTrue(problems(model("Bar", BAY, "0-1 1-2 2-3", SNOW)).contains("has no cell to act on"));
    }

    @Test
    void secondLayerIsRefused() throws IOException {
        assertTrue(problems(model("Bar", BAY + " 5,-1,3 5,6,3", ring(0, 4) + " 4-5", SNOW))
                .contains("more than one layer"));
        assertTrue(problems(model("Bar", BAY + " 5,0,-1", ring(0, 4) + " 0-4 4-1", SNOW))
                .contains("more than one layer"));
    }
}
