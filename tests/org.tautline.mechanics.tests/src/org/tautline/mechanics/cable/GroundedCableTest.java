package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Ground;

/** Expected values are the closed forms of a catenary that leaves the ground level, or a fine chain of links. */
class GroundedCableTest {
    private static final double W = 0.8;
    private static final double EA = 5e4;
    private static final Ground SMOOTH = new Ground(0, 0, Ground.Anchor.FIRST_NODE);

    private static Element catenary(Ground ground) {
        return ground.under(new CatenaryCable(Held.rope(EA, W)));
    }

    /** The end of an unstressed length that rises from the ground with a horizontal tension. */
    private static Vector3 rising(double horizontal, double length) {
        double slope = W * length / horizontal;
        return at(
                horizontal / W * Math.log(slope + Math.hypot(1, slope)) + horizontal * length / EA,
                horizontal / W * (Math.hypot(1, slope) - 1) + W * length * length / (2 * EA));
    }

    private static double grounded(Held held) {
        return held.element.extraResults(held.state).getOrDefault(Ground.GROUNDED_LENGTH, Double.NaN);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.3, 0.9})
    void frictionTakesTensionOffTowardsTheAnchor(double friction) {
        double slipping = Math.min(200, 100 / (friction * W));
        double stretch = (100 * slipping - friction * W * slipping * slipping / 2) / EA;
        Vector3 fairlead = rising(100, 300).plus(at(200 + stretch, 0));
        Held line = new Held(catenary(new Ground(0, friction, Ground.Anchor.FIRST_NODE)), Held.length(500), fairlead);
        assertNear(Math.hypot(100, 240), line.span().tensionEnd(), 1e-8);
        assertEquals(Math.max(0, 100 - friction * W * 200), line.span().tensionStart(), 1e-5);
        assertNear(200, grounded(line), 1e-8);

        Element reversed = catenary(new Ground(0, friction, Ground.Anchor.LAST_NODE));
        Held other = new Held(reversed, Held.length(500), MemberLoads.NONE, fairlead, Vector3.ZERO);
        assertEquals(line.span().tensionStart(), other.span().tensionEnd(), 1e-6);
    }

    @Test
    void slackLineHangsPlumbFromItsFairlead() {
        Held line = new Held(catenary(SMOOTH), Held.length(500), at(300, 100 + W * 100 * 100 / (2 * EA)));
        assertTrue(line.span().slack());
        assertEquals(0, line.span().horizontalTension());
        assertNear(W * 100, line.span().tensionEnd(), 1e-7);
        assertNear(400, grounded(line), 1e-7);
    }

    @Test
    void lineTouchesDownBetweenTwoRaisedEnds() {
        Vector3 left = rising(40, 60);
        Vector3 right = rising(40, 150);
        Vector3 last = right.plus(at(left.x() + 90 * (1 + 40 / EA), 0));
        Held line = new Held(catenary(SMOOTH), Held.length(300), MemberLoads.NONE, at(0, left.z()), last);
        assertNear(Math.hypot(40, W * 60), line.span().tensionStart(), 1e-7);
        assertNear(Math.hypot(40, W * 150), line.span().tensionEnd(), 1e-7);
        assertNear(90, grounded(line), 1e-7);
    }

    @Test
    void buoyLiftsAnArchOfItsOwnWeight() {
        Vector3 fairlead = rising(50, 100).plus(at(2 * rising(50, 30).x() + 240 * (1 + 50 / EA), 0));
        MemberLoads buoy = MemberLoads.of(new MemberLoads.Point(0.3, Vector3.Z.times(W * 60)));
        Held line = new Held(catenary(SMOOTH), Held.length(400), buoy, Vector3.ZERO, fairlead);
        assertNear(50, line.span().tensionStart(), 1e-7);
        assertNear(240, grounded(line), 1e-7);
    }

    @Test
    void clumpWeightStaysDownUntilItIsOutweighed() {
        // The line leaves the clump with 20 of vertical tension, as if 25 more of its length hung below.
        Vector3 fairlead = rising(100, 225).minus(rising(100, 25)).plus(at(200 * (1 + 100 / EA), 0));
        MemberLoads clump = MemberLoads.of(new MemberLoads.Point(0.5, Vector3.Z.times(-30)));
        Held line = new Held(catenary(SMOOTH), Held.length(400), clump, Vector3.ZERO, fairlead);
        assertNear(Math.hypot(100, 180), line.span().tensionEnd(), 1e-7);
        assertNear(200, grounded(line), 1e-7);
    }

    @Test
    void fineChainOfLinksApproachesTheCatenaryInACurrent() {
        Ground rough = new Ground(0, 0.3, Ground.Anchor.FIRST_NODE);
        MemberLoads loads = MemberLoads.ofUniform(new Vector3(0.02, 0.1, 0))
                .plus(1, MemberLoads.of(new MemberLoads.Point(0.25, Vector3.Z.times(30))));
        Held exact = new Held(catenary(rough), Held.length(500), loads, Vector3.ZERO, at(440, 120));
        Element links = rough.under(new DiscreteCable(Held.rope(EA, W), 400));
        Held chain = new Held(links, Held.length(500), loads, Vector3.ZERO, at(440, 120));
        assertNear(exact.span().tensionEnd(), chain.span().tensionEnd(), 1e-3);
        assertNear(exact.span().tensionStart(), chain.span().tensionStart(), 2e-3);
        assertNear(grounded(exact), grounded(chain), 2e-3);
    }

    @Test
    void lengthIsFoundForATensionThatNoFreeLineHas() {
        Vector3 fairlead = rising(10, 100).plus(at(400 * (1 + 10 / EA), 0));
        assertNear(500, new Held(catenary(SMOOTH), Held.tension(10), fairlead).state.unstressedLength(), 1e-8);
    }

    @Test
    void linksOnTheGroundYield() {
        Element links = SMOOTH.under(new DiscreteCable(Held.yielding(EA, W, 100, 0.1), 5));
        Held line = new Held(links, Held.length(100), at(100, 0)).step(at(1, 0));
        assertNear(100 + 0.1 * EA * (0.01 - 100 / EA), line.span().tensionStart(), 1e-7);
        assertNear(140 - EA * 0.001, line.step(at(-0.1, 0)).span().tensionStart(), 1e-7);
    }

    @Test
    void randomLinesRestOnTheGround() {
        requireResting(500);
    }

    @Tag("long")
    @Test
    void aHundredThousandRandomLinesRestOnTheGround() {
        requireResting(100_000);
    }

    private static void requireResting(int wanted) {
        int resting = 0;
        for (int seed = 0; resting < wanted; seed++) {
            GroundedLine line = new GroundedLine(seed);
            try {
                resting += requireSound(line) ? 1 : 0;
            } catch (AssertionError | RuntimeException failure) {
                throw new AssertionError("Seed " + seed + ": " + failure.getMessage(), failure);
            }
        }
    }

    /** It runs from node to node above the ground, which only pushes, and rubs with no more than its friction. Says if it touches. */
    private static boolean requireSound(GroundedLine line) {
        ElementState state = line.held.state;
        ElementResponse response = line.held.evaluate();
        assertTrue(Double.isFinite(Arrays.stream(response.tangent()).sum()), "finite tangent");
        List<Station> stations = line.held.element.profile(state);
        double close = 1e-6 * line.length;
        assertEquals(0, stations.get(0).position().minus(state.position(0)).length(), close, "start");
        assertEquals(
                0,
                stations.get(stations.size() - 1)
                        .position()
                        .minus(state.position(1))
                        .length(),
                close,
                "end");
        stations.forEach(station -> assertTrue(station.position().z() >= -close, "above the ground"));
        Vector3 load = state.loads()
                .withWeight(line.weight / line.length)
                .times(line.length)
                .plus(LeverRule.points(state.loads()));
        Vector3 reaction = response.force(0).plus(response.force(1)).plus(load).times(-1);
        double noise = 1e-7 * (line.weight + response.force(0).length());
        assertTrue(reaction.z() >= -noise, "pushes");
        assertTrue(Math.hypot(reaction.x(), reaction.y()) <= line.ground.friction() * reaction.z() + noise, "rubs");
        return reaction.z() > noise;
    }

    @Test
    void tangentIsTheDerivativeOfTheForces() {
        int judged = 0;
        for (int seed = 0; seed < 150; seed++) {
            GroundedLine line = new GroundedLine(seed);
            for (int freedom = 0; freedom <= 6 && line.groundedLength() > 0; freedom++) {
                boolean lifts = freedom % 3 == 2
                        && line.held.state.position(freedom / 3).z() == 0;
                judged += !lifts && matches(line, freedom, seed) ? 1 : 0;
            }
        }
        assertTrue(judged > 450, "judged " + judged);
    }

    /** Freedom 6 is the length. It returns false on a kink, where two steps give different differences. */
    private static boolean matches(GroundedLine line, int freedom, int seed) {
        ElementResponse response = line.held.evaluate();
        double[] exact = new double[6];
        Arrays.setAll(
                exact, row -> freedom < 6 ? response.tangent()[6 * row + freedom] : response.lengthDerivative()[row]);
        double[] coarse = difference(line, freedom, 4e-8 * line.length);
        double[] fine = difference(line, freedom, 1e-8 * line.length);
        double scale = Arrays.stream(fine).map(Math::abs).sum() + line.weight / line.length;
        if (IntStream.range(0, 6).anyMatch(row -> Math.abs(coarse[row] - fine[row]) > 1e-5 * scale)) {
            return false;
        }
        assertArrayEquals(fine, exact, 1e-4 * scale, "seed " + seed + ", freedom " + freedom);
        return true;
    }

    private static double[] difference(GroundedLine line, int freedom, double step) {
        double[] difference = new double[6];
        for (int sign = -1; sign <= 1; sign += 2) {
            ElementState moved = line.held.state.copy();
            if (freedom < 6) {
                moved.move(freedom / 3, Vector3.axis(freedom % 3).times(sign * step));
            } else {
                moved.setUnstressedLength(line.length + sign * step);
            }
            ElementResponse response = new ElementResponse(2, false);
            line.held.element.evaluate(moved, response);
            for (int row = 0; row < 6; row++) {
                difference[row] += sign * response.forces()[row] / (2 * step);
            }
        }
        return difference;
    }
}
