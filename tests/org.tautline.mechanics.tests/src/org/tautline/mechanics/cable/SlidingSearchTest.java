package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

/** Random cables over rollers, from taut to very slack, moved about in large steps. */
class SlidingSearchTest {
    @ParameterizedTest
    @EnumSource
    void everyRollerEndsWithinTheCapstanLaw(SlidingCable.Sag sag) {
        check(sag, 150);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void soItDoesOnManyMoreCables(SlidingCable.Sag sag) {
        check(sag, 5000);
    }

    private static void check(SlidingCable.Sag sag, int count) {
        for (int seed = 0; seed < count; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            assertDoesNotThrow(() -> checkCable(sag, random), "seed " + seed);
        }
    }

    private static void checkCable(SlidingCable.Sag sag, SplittableRandom random) {
        Vector3[] nodes = new Vector3[random.nextInt(10) == 0 ? 30 : random.nextInt(3, 7)];
        nodes[0] = Vector3.ZERO;
        double path = 0;
        for (int node = 1; node < nodes.length; node++) {
            Vector3 along = random.nextInt(6) == 0 ? Held.at(0, random.nextBoolean() ? 1 : -1) : Wild.vector(random, 1);
            double size = Math.pow(10, random.nextDouble(-1, 0.5));
            nodes[node] = nodes[node - 1].plus(along.unit().times(size));
            path += size;
        }
        double weight = random.nextInt(6) == 0 ? 0 : Math.pow(10, random.nextDouble(-8, -3));
        double friction = random.nextBoolean() ? 0 : random.nextDouble(0.01, 0.5);
        double length = path * (1 + (random.nextInt(3) == 0 ? -0.1 : 1) * Math.pow(10, random.nextDouble(-6, 0)));
        MemberLoads loads = random.nextInt(3) == 0
                ? MemberLoads.of(new MemberLoads.OnSpan(random.nextInt(nodes.length - 1), Wild.vector(random, 1e-5)))
                : MemberLoads.NONE;
        Held held = new Held(
                new SlidingCable(Held.rope(1, weight), nodes.length, sag, friction), Held.length(length), loads, nodes);
        for (int step = 0; step < 4; step++) {
            double size = Math.pow(10, random.nextDouble(-6, -1.5));
            for (int node = 0; node < nodes.length; node++) {
                held.state.move(node, Wild.vector(random, random.nextBoolean() ? size : 0));
            }
            ElementResponse response = held.evaluate();
            assertTrue(Arrays.stream(response.tangent()).allMatch(Double::isFinite));
            List<MemberResult.Span> spans = held.spans().spans();
            assertEquals(
                    length,
                    spans.stream().mapToDouble(MemberResult::unstressedLength).sum(),
                    1e-13 * length);
            for (int roller = 1; roller < spans.size(); roller++) {
                double before = spans.get(roller - 1).tensionEnd();
                double after = spans.get(roller).tensionStart();
                double limit = Math.exp(friction * Math.PI) * (1 + 1e-9);
                assertTrue(Math.max(before, after) <= limit * Math.min(before, after) + 1e-12, before + " " + after);
            }
            held.state.commit();
        }
    }
}
