package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.length;
import static org.tautline.mechanics.cable.Held.rope;
import static org.tautline.mechanics.cable.Loaded.force;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.SlidingCable.Sag;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.structure.Action;

class SlidingCableTest {
    @ParameterizedTest
    @EnumSource
    void ropeRoundACornerSlipsSticksAndSlipsBack(Sag sag) {
        Loaded model = new Loaded();
        int[] nodes = {model.anchor(Vector3.ZERO), model.anchor(at(10, 0)), model.guided(at(10, -5))};
        model.member(new SlidingCable(rope(1e4, 0), 3, sag, 0.3), Given.CHORD, nodes);
        List<Equilibrium> states = model.stage(force(2, at(0, -10)))
                .stage(force(2, at(0, 3)))
                .stage(force(2, at(0, 5)))
                .solve();
        double ratio = Math.exp(0.3 * Math.PI / 2);
        double[] expected = {10 / ratio, 10 / ratio, 2 * ratio};
        for (int stage = 0; stage < 3; stage++) {
            MemberResult.Spans result = result(states.get(stage));
            assertNear(expected[stage], result.tensionStart(), 1e-8);
            assertNear(10 - 10 / (1 + expected[stage] / 1e4), result.slips().get(0), 1e-7);
        }
    }

    @Test
    void firmTangentIsThatOfStuckRollers() {
        Held held = new Held(
                new SlidingCable(rope(1e4, 0), 3, Sag.NONE, 0.3),
                Given.CHORD,
                MemberLoads.NONE,
                Vector3.ZERO,
                at(10, 0),
                at(10, -5));
        held.state.move(2, at(0, -0.01));
        double slipping = held.evaluate().tangent()[80];
        held.state.setFirm(true);
        double stuck = 1e4 / held.spans().spans().get(1).unstressedLength();
        assertNear(stuck, held.evaluate().tangent()[80], 1e-12);
        assertTrue(slipping < stuck / 2);
    }

    /** Four plumb falls from a winch: each sheave passes on exp(−μπ) of the tension, or the inverse when lowering. */
    @Test
    void reevedHookTakesMoreRopePullToHoistThanToLower() {
        Loaded model = new Loaded();
        int top = model.anchor(Vector3.ZERO);
        int hook = model.guided(at(0, -20));
        model.member(new SlidingCable(rope(1e5, 0), 5, Sag.NONE, 0.02), Given.CHORD, top, hook, top, hook, top);
        List<Equilibrium> states = model.stage(force(hook, at(0, -100)))
                .stage(new Action.LengthChange(0, -40))
                .stage(new Action.LengthChange(0, 20))
                .solve();
        for (int stage = 1; stage <= 2; stage++) {
            double passed = Math.exp((stage == 1 ? -0.02 : 0.02) * Math.PI);
            assertNear(
                    100 * (1 - passed) / (1 - Math.pow(passed, 4)),
                    result(states.get(stage)).tensionStart(),
                    1e-8);
        }
        assertEquals(10, states.get(1).displacement(hook).z(), 0.01);
        assertEquals(-30, result(states.get(1)).slips().get(0), 0.01);
    }

    /** Along any catenary, T + T² / 2EA rises by w for each unit of height, and a roller passes that on. */
    @Test
    void lineOverTwoHundredSwingingRollersHasTheTensionOfItsHeight() {
        Loaded model = new Loaded();
        int[] line = IntStream.rangeClosed(0, 201)
                .map(tower -> {
                    Vector3 place = new Vector3(
                            300 * tower + 40 * Math.sin(tower), 5 * Math.cos(0.7 * tower), 25 * Math.sin(0.3 * tower));
                    return tower % 201 == 0 ? model.anchor(place) : model.node(place);
                })
                .toArray();
        model.member(new SlidingCable(rope(3e4, 0.015), 202, Sag.CATENARY, 0), Held.tension(20), line);
        List<Vector3> drawn =
                model.structure().nodes().stream().map(node -> node.position()).toList();
        for (int roller = 1; roller <= 200; roller++) {
            int hanger = model.anchor(drawn.get(roller).plus(at(0, 3)));
            model.member(new StraightCable(rope(1e5, 0.1)), Given.CHORD, hanger, roller);
        }
        Equilibrium state = model.stage().solve().get(0);
        MemberResult.Spans result = result(state);
        double first = result.tensionStart();
        for (int span = 1; span <= 200; span++) {
            double tension = result.spans().get(span).tensionStart();
            double height = drawn.get(span).plus(state.displacement(span)).z();
            assertEquals(0.015 * height, tension - first + (tension * tension - first * first) / 6e4, 1e-9);
        }
    }

    @ParameterizedTest
    @ValueSource(doubles = {3, 60})
    void pulleyOnSaggingSpansRunsToTheMiddle(double load) {
        Loaded model = new Loaded();
        int[] nodes = {model.anchor(Vector3.ZERO), model.node(at(20, -3)), model.anchor(at(100, 0))};
        model.member(new SlidingCable(rope(1e5, 0.1), 3, Sag.CATENARY, 0), length(104), nodes);
        Equilibrium state = model.stage(force(1, at(0, -load))).solve().get(0);
        MemberLoads clamped = MemberLoads.of(new MemberLoads.Point(0.5, at(0, -load)));
        Held same = new Held(new CatenaryCable(rope(1e5, 0.1)), length(104), clamped, Vector3.ZERO, at(100, 0));
        assertEquals(30, state.displacement(1).x(), 1e-6);
        assertNear(same.span().tensionStart(), result(state).tensionStart(), 1e-7);
    }

    @Test
    void spareCableGoesToTheLongerSpan() {
        Held held = twoSpans(101, 280);
        List<MemberResult.Span> spans = held.spans().spans();
        assertTrue(spans.get(1).unstressedLength() > 160);
        assertNear(spans.get(0).tensionEnd(), spans.get(1).tensionStart(), 1e-12);
        assertFalse(held.evaluate().isUnstable());
    }

    /** Equal spans share the cable stably only up to the length of least tension, 1.258 times the span. */
    @Test
    void equalSpansThatSagTooDeeplyAreUnstable() {
        assertFalse(twoSpans(100, 251).evaluate().isUnstable());
        ElementResponse response = twoSpans(100, 252).evaluate();
        assertTrue(response.isUnstable());
        assertTrue(response.weakness().contains("span"));
    }

    @Test
    void slackThatSnapsIntoTheOtherSpanIsNotPassedInSilence() {
        Loaded model = new Loaded();
        int[] nodes = {model.anchor(Vector3.ZERO), model.anchor(at(99, 0)), model.anchor(at(200, 0))};
        model.member(new SlidingCable(rope(1e6, 1), 3, Sag.CATENARY, 0), length(300), nodes);
        Failure failure = model.stage()
                .stage(new Action.Settlement(1, at(30, 0), Vector3.ZERO))
                .failure();
        assertEquals(Failure.Kind.UNSTABLE, failure.kind());
        assertTrue(
                failure.finding().message().contains("span 0"),
                failure.finding().message());
    }

    /** The span needs a tension of at least 75.44. */
    @Test
    void spanThatOutweighsItsCounterweightIsNamed() {
        Loaded model = new Loaded();
        int[] nodes = {model.anchor(Vector3.ZERO), model.anchor(at(100, 0)), model.guided(at(100, -40))};
        model.member(new SlidingCable(rope(1e7, 1), List.of("A", "R", "W"), Sag.CATENARY, 0), Given.CHORD, nodes);
        Failure failure =
                model.stage(force(2, at(0, -150))).stage(force(2, at(0, 140))).failure();
        assertEquals(1, failure.stage());
        assertTrue(
                failure.finding().message().contains("span 0 (A to R)"),
                failure.finding().message());
    }

    /**
     * With u = span / 2H, the span has the tension 50 cosh(u) / u and the length 100 sinh(u) / u, which it takes from a
     * leg that helps the counterweight.
     */
    @Test
    void counterweightHoldsDownToTheLeastThatTheCatenaryAllows() {
        double least = IntStream.range(500, 1500)
                .mapToDouble(step -> step / 1000.0)
                .map(u -> (50 * Math.cosh(u) + 100 * Math.sinh(u)) / u - 130)
                .min()
                .orElseThrow();
        for (double factor : new double[] {1.001, 0.999}) {
            Loaded model = new Loaded();
            int[] nodes = {model.anchor(Vector3.ZERO), model.anchor(at(100, 0)), model.node(at(100, -30))};
            model.member(new SlidingCable(rope(1e8, 1), 3, Sag.CATENARY, 0), Given.CHORD, nodes);
            assertEquals(
                    factor > 1,
                    model.stage(force(2, at(0, -factor * least))).run().failure() == null);
        }
    }

    @ParameterizedTest
    @EnumSource
    void hookThatIsWoundIntoTheRollerNamesItsSpan(Sag sag) {
        Loaded model = new Loaded();
        int[] nodes = {model.anchor(Vector3.ZERO), model.anchor(at(10, 0)), model.guided(at(10, -5))};
        model.member(new SlidingCable(rope(1e5, 0.01), List.of("A", "R", "W"), sag, 0), Given.CHORD, nodes);
        Failure failure = model.stage(force(2, at(0, -10)))
                .stage(new Action.LengthChange(0, -8))
                .failure();
        String message = failure.finding().message();
        assertTrue(message.contains("runs out of cable in span 1 (R to W)"), message);
        assertEquals(5.0 / 8, failure.fraction(), 0.01);
    }

    private static Held twoSpans(double second, double length) {
        SlidingCable cable = new SlidingCable(rope(1e9, 1), 3, Sag.CATENARY, 0);
        return new Held(cable, length(length), MemberLoads.NONE, Vector3.ZERO, at(100, 0), at(100 + second, 0));
    }

    private static MemberResult.Spans result(Equilibrium state) {
        return (MemberResult.Spans) state.result(0);
    }
}
