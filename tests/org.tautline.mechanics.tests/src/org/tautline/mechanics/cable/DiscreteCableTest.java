package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.length;
import static org.tautline.mechanics.cable.Held.rope;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.structure.Action;

class DiscreteCableTest {
    /** Elastic, yielding and perfectly plastic; loaded and then eased. */
    @ParameterizedTest
    @CsvSource({"Infinity, 0", "150, 0.05", "150, 0"})
    void behavesAsTheSameChainOfStraightCables(double yieldForce, double hardening) {
        CrossSection section = Held.yielding(1e5, 0.5, yieldForce, hardening);
        Vector3 far = new Vector3(50, 10, 8);
        Vector3 force = new Vector3(4, 10, -70);
        Loaded chain = new Loaded();
        int last = chain.anchor(Vector3.ZERO);
        for (int joint = 1; joint <= 5; joint++) {
            int next = joint < 5 ? chain.node(far.times(joint / 5.0)) : chain.anchor(far);
            chain.member(new StraightCable(section), length(52.0 / 5), last, next);
            last = next;
        }
        List<Equilibrium> expected = chain.stage()
                .stage(Loaded.force(2, force))
                .stage(Loaded.force(2, force.times(-0.8)))
                .solve();

        Loaded single = new Loaded();
        single.member(new DiscreteCable(section, 5), length(52), single.anchor(Vector3.ZERO), single.anchor(far));
        List<Equilibrium> actual = single.stage()
                .stage(point(0.4, force))
                .stage(point(0.4, force.times(-0.8)))
                .solve();
        for (int stage = 0; stage < 3; stage++) {
            Vector3 reaction = expected.get(stage).reactionForce(0);
            assertEquals(0, actual.get(stage).reactionForce(0).minus(reaction).length(), 1e-6 * reaction.length());
        }
        assertEquals(yieldForce < 1000, ((MemberResult.Span) actual.get(2).result(0)).yielded());
    }

    @Test
    void approachesTheCatenaryAtSecondOrder() {
        CrossSection section = rope(1e5, 1);
        double exact = new Held(new CatenaryCable(section), length(120), at(100, 30))
                .span()
                .horizontalTension();
        double lastError = Double.NaN;
        for (int segments = 8; segments <= 512; segments *= 2) {
            Held held = new Held(new DiscreteCable(section, segments), length(120), at(100, 30));
            double error = held.span().horizontalTension() - exact;
            if (segments > 8) {
                assertNear(4, lastError / error, 0.02);
            }
            lastError = error;
        }
    }

    /** The case mixed-line, from an independent solver. */
    @Test
    void takesPartsPartialLoadsPointLoadsAndWarmingTogether() {
        CrossSection wire = new CrossSection(1e8, 0, 1.2e-5, Double.POSITIVE_INFINITY, 0, 0.001, 0, 0, 0, 0.08);
        DiscreteCable cable = new DiscreteCable(
                wire, 8, List.of(new DiscreteCable.Part(0.25, CrossSection.ofCable(5e7, 0.004, 0.6))));
        MemberLoads loads = MemberLoads.of(new MemberLoads.Point(0.5, at(0, 4)))
                .plus(1, MemberLoads.of(new MemberLoads.Partial(0.5, 1, Vector3.Y.times(0.1), Vector3.Y.times(0.2))))
                .plus(1, MemberLoads.ofTemperature(20));
        ElementResponse response =
                new Held(cable, length(102), loads, Vector3.ZERO, new Vector3(80, 20, 50)).evaluate();
        assertEquals(
                0,
                response.force(0)
                        .minus(new Vector3(-11.2282677, -4.44501251, 6.34447517))
                        .length(),
                1e-7);
    }

    /** The case point-load, from an independent solver. */
    @Test
    void pointLoadBetweenJointsAddsOne() {
        MemberLoads load = MemberLoads.of(new MemberLoads.Point(0.4024502562, at(0, -35586)));
        DiscreteCable cable = new DiscreteCable(CrossSection.ofCable(1.31e11, 5.484e-4, 46.12), 10);
        Held held = new Held(cable, length(312.702), load, Vector3.ZERO, at(304.8, 0));
        assertNear(-89429.5262, held.evaluate().force(0).x(), 1e-8);
        assertEquals(2 * 11, cable.profile(held.state).size());
    }

    @Test
    void segmentBetweenTwoHangingEndsGoesSlack() {
        Held held = new Held(new DiscreteCable(rope(1e6, 1), 3), length(30), at(4, 0));
        assertTrue(held.span().slack());
        assertEquals(0, held.evaluate().force(0).minus(at(0, 15)).length(), 1e-12);
        assertNear(10 * (1 + 10 / 1e6), held.span().sag(), 1e-12);
    }

    @Test
    void hangerThatDoesNotHardenCannotCarryMoreThanItsYieldForce() {
        Loaded model = new Loaded();
        int top = model.anchor(Vector3.ZERO);
        int end = model.guided(at(0, -10));
        model.member(new DiscreteCable(Held.yielding(1e4, 0, 40, 0), 4), Given.CHORD, top, end);
        assertNear(0.8, model.stage(Loaded.force(end, at(0, -50))).failure().fraction(), 1e-2);
    }

    @ParameterizedTest
    @CsvSource({"0, 1", "0, 5", "1e-6, 5", "0.1, 5", "0.1, 6"})
    void cableThatDoesNotHardenHoldsItsYieldForceFromTheVeryStartOfYield(double weight, int segments) {
        for (Vector3 chord : List.of(at(10, 0), at(0, -10), new Vector3(6, 3, 7))) {
            Given atYield = Held.length(chord.length() / 1.004);
            DiscreteCable elastic = new DiscreteCable(rope(1e4, weight), segments);
            double length = atYield.value();
            double peak = new Held(elastic, atYield, chord).span().stress();
            DiscreteCable plastic = new DiscreteCable(Held.yielding(1e4, weight, peak, 0), segments);
            for (double strain = 1e-16; strain < 1e-5; strain *= 1.7) {
                Held held = new Held(plastic, length(length * (1 - strain)), chord);
                assertNear(peak, held.span().stress(), 1e-11);
                assertNear(peak, held.step(Vector3.ZERO).span().stress(), 1e-11);
            }
        }
    }

    private static Action point(double at, Vector3 force) {
        return new Action.OnMember(0, MemberLoads.of(new MemberLoads.Point(at, force)));
    }
}
