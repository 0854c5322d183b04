package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.length;
import static org.tautline.mechanics.cable.Held.rope;
import static org.tautline.mechanics.cable.Held.yielding;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** Bars, and every type of cable when it is straight. */
class StraightMemberTest {
    @ParameterizedTest
    @CsvSource({"straight", "ernst", "parabolic", "catenary", "7"})
    void weightlessCableIsStiffAtItsLengthAndCarriesNothingBelowIt(String type) {
        Held held = new Held(GivenTest.element(type, rope(1e4, 0)), length(10 * (1 + 1e-15)), at(10, 0));
        assertNear(1e3, held.evaluate().tangent()[0], 1e-9);
        assertFalse(held.span().slack());
        held.state.move(1, at(-0.005, 0));
        assertEquals(0, held.evaluate().force(1).length());
        assertEquals(0, held.evaluate().tangent()[0], 0);
        assertTrue(held.span().slack());
        held.state.setFirm(true);
        assertNear(1e3, held.evaluate().tangent()[0], 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"bar", "straight", "ernst", "parabolic", "catenary", "7"})
    void warmingLengthensTheMemberButLeavesItsStiffness(String type) {
        CrossSection steel = new CrossSection(1e4, 0, 1e-5, Double.POSITIVE_INFINITY, 0, 1, 0, 0, 0, 0);
        Held held = new Held(
                GivenTest.element(type, steel), length(10), MemberLoads.ofTemperature(100), Vector3.ZERO, at(10.03, 0));
        assertNear(20, held.span().tensionEnd(), 1e-11);
        assertNear(1e3, held.evaluate().tangent()[0], 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"bar", "straight", "ernst", "parabolic", "catenary"})
    void nearlyRigidMemberFeelsAStretchBelowTheRoundOffOfItsLength(String type) {
        Held held = new Held(GivenTest.element(type, rope(1e20, 1e-9)), Given.CHORD, at(3, 4));
        assertNear(1e20 * 1e-17, held.step(at(3e-17, 4e-17)).span().chordForce(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({"ernst, 102, 104", "parabolic, 114, 116"})
    void approximateCableWarnsBeyondItsRange(String type, double within, double beyond) {
        for (double length : new double[] {within, beyond}) {
            Held held = new Held(GivenTest.element(type, rope(1e8, 1)), length(length), at(100, 0));
            assertEquals(length == within, held.element.warnings(held.state).isEmpty());
        }
    }

    @Test
    void pointAndPartialLoadsAreSharedByTheLeverRule() {
        MemberLoads loads = MemberLoads.of(new MemberLoads.Point(0.25, at(0, -8)))
                .plus(1, MemberLoads.of(new MemberLoads.Partial(0.4, 1, Vector3.ZERO, at(0, -5))));
        ElementResponse response =
                new Held(new Bar(rope(1e4, 1)), Given.CHORD, loads, Vector3.ZERO, at(10, 0)).evaluate();
        assertNear(5 + 6 + 3, response.force(0).z(), 1e-14);
        assertNear(5 + 2 + 12, response.force(1).z(), 1e-14);
    }

    @Test
    void ernstTangentIsErnstsModulus() {
        Held held = new Held(new ErnstCable(rope(1e5, 0.5)), Held.tension(200), at(100, 0));
        double length = held.state.unstressedLength();
        double modulus = 1e5 / (1 + Math.pow(0.5 * length, 2) * 1e5 / (12 * Math.pow(200, 3)));
        assertNear(modulus / length, held.evaluate().tangent()[0], 1e-11);
    }

    @Test
    void barYieldsBackTwiceTheYieldForceBelowItsPeak() {
        Held held = new Held(new Bar(yielding(1e4, 0, 40, 0.1)), Given.CHORD, at(10, 0));
        assertNear(50, held.step(at(0.14, 0)).span().chordForce(), 1e-11);
        assertNear(-30, held.step(at(-0.08, 0)).span().chordForce(), 1e-11);
        assertNear(-31, held.step(at(-0.01, 0)).span().chordForce(), 1e-11);
    }

    @ParameterizedTest
    @CsvSource({"straight, 0.1, 50", "straight, 0, 40", "4, 0.1, 50", "4, 0, 40"})
    void yieldedCableKeepsItsStretch(String type, double hardening, double peak) {
        Held held = new Held(GivenTest.element(type, yielding(1e4, 0, 40, hardening)), Given.CHORD, at(10, 0));
        assertFalse(held.step(at(0.03, 0)).span().yielded());
        assertNear(peak, held.step(at(0.11, 0)).span().chordForce(), 1e-7);
        assertTrue(held.step(at(-0.06, 0)).span().slack());
        assertNear(peak - 10, held.step(at(0.05, 0)).span().chordForce(), 1e-7);
        assertTrue(held.span().yielded());
    }

    /** Maeda, Hayashi and Maeda (1976), Table 1: the first and last cable at each slope. */
    @ParameterizedTest
    @CsvSource({"30, 15, 1633.3, 11.479", "30, 75, 4619.8, 20.293", "60, 1, 109.36, 11.430", "60, 5, 320.79, 19.483"})
    void parabolicCableLeavesItsChordAsInMaedasTable(double slope, double load, double horizontal, double sag) {
        double angle = Math.toRadians(slope);
        Held held = new Held(
                new ParabolicCable(rope(1e5, load * Math.cos(angle))), Given.CHORD, at(100, 100 * Math.tan(angle)));
        assertNear(horizontal, held.span().horizontalTension(), 1e-4);
        assertNear(sag, held.span().sag(), 1e-4);
    }
}
