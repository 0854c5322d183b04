package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.rope;
import static org.tautline.mechanics.cable.Held.tension;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

class GivenTest {
    /** The values of the cases given-values and pretensioned, from an independent solver. */
    @ParameterizedTest
    @CsvSource({
        "catenary,  TENSION,            60, 125.080202",
        "catenary,  HORIZONTAL_TENSION, 45, 125.181716",
        "catenary,  SAG,                4,  125.283436",
        "parabolic, TENSION,            60, 125.080282",
        "parabolic, HORIZONTAL_TENSION, 45, 125.182102",
        "parabolic, SAG,                4,  125.283349",
        "ernst,     TENSION,            60, 125.086703",
        "straight,  TENSION,            60, 124.953143",
        "4,         TENSION,            20, 126.026594",
        "16,        TENSION,            20, 126.09063"
    })
    void lengthAgreesWithAnIndependentSolver(String type, Given.Kind kind, double value, double length) {
        Held held = new Held(element(type, rope(1.6e5, 0.08)), new Given(kind, value), at(120, 35));
        assertEquals(length, held.state.unstressedLength(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource({
        "straight,  SAG,                1,   10, 1, is straight and cannot be given a sag",
        "ernst,     SAG,                1,   10, 1, is straight and cannot be given a sag",
        "straight,  TENSION,            -1,  10, 1, a cable cannot push",
        "catenary,  TENSION,            -1,  10, 1, a cable cannot push",
        "bar,       TENSION,            -2e6, 10, 1, crush it",
        "bar,       HORIZONTAL_TENSION, 1,   0,  1, is plumb",
        "catenary,  SAG,                1,   0,  1, is plumb",
        "catenary,  SAG,                0,   10, 1, a sag must be positive",
        "parabolic, SAG,                1,   10, 0, has no weight",
        "10,        SAG,                1,   10, 0, has no weight",
        "1,         SAG,                1,   10, 1, has one segment",
        "ernst,     TENSION,            1,   10, 1, its own weight needs at least 5.303",
        "parabolic, TENSION,            1,   10, 1, its own weight needs at least",
        "10,        TENSION,            1,   10, 1, its own weight needs at least"
    })
    void senselessValueIsRefusedWithItsReason(
            String type, Given.Kind kind, double value, double span, double weight, String reason) {
        Element element = element(type, rope(1e6, weight));
        String message = assertThrows(
                        ElementFailure.class, () -> new Held(element, new Given(kind, value), at(span, 5)))
                .getMessage();
        assertTrue(message.contains(reason), message);
    }

    /** A level catenary has its least tension, wl/2 × cosh(u)/u, where u tanh u = 1. */
    @Test
    void tensionCanBeGivenDownToTheLeastThatTheSpanAllows() {
        double u = 1.19967864025773;
        double least = 50 * Math.cosh(u) / u;
        CatenaryCable cable = new CatenaryCable(rope(1e14, 1));
        double length = new Held(cable, tension(least * (1 + 1e-8)), at(100, 0)).state.unstressedLength();
        assertTrue(length < 100 * Math.sinh(u) / u);
        assertNear(100 * Math.sinh(u) / u, length, 1e-3);
        ElementFailure failure =
                assertThrows(ElementFailure.class, () -> new Held(cable, tension(least * (1 - 1e-6)), at(100, 0)));
        assertTrue(failure.getMessage().contains("needs at least 75.44"), failure.getMessage());
    }

    @ParameterizedTest
    @CsvSource({"bar", "straight", "ernst", "parabolic", "catenary", "10"})
    void plumbOrWeightlessCableShowsItsTension(String type) {
        for (double weight : new double[] {0, 1}) {
            for (double z : new double[] {-10, 10}) {
                Held held = new Held(element(type, rope(1e5, weight)), tension(30), at(0, z));
                assertNear(30, held.span().tensionStart(), 1e-9);
            }
        }
        assertEquals(5, new Held(element(type, rope(1e5, 0)), tension(0), at(3, 4)).state.unstressedLength(), 1e-14);
    }

    @ParameterizedTest
    @CsvSource({"bar", "straight", "10"})
    void tensionPastYieldCountsThePlasticStretch(String type) {
        Held held = new Held(element(type, Held.yielding(1e4, 0, 40, 0.1)), tension(50), at(0, -10.14));
        assertNear(10, held.state.unstressedLength(), 1e-12);
        assertTrue(held.span().yielded());
        Element flat = element(type, Held.yielding(1e4, 0, 40, 0));
        assertThrows(ElementFailure.class, () -> new Held(flat, tension(50), at(0, -10)));
    }

    @Test
    void slidingCableWithStraightSpansRefusesASag() {
        SlidingCable cable = new SlidingCable(rope(1e5, 1), 3, SlidingCable.Sag.NONE, 0);
        Given sag = new Given(Given.Kind.SAG, 1);
        ElementFailure failure = assertThrows(
                ElementFailure.class, () -> new Held(cable, sag, MemberLoads.NONE, Vector3.ZERO, at(9, 1), at(20, 0)));
        assertTrue(failure.getMessage().contains("has straight spans"));
    }

    /** A number stands for a discrete cable of so many segments. */
    static Element element(String type, CrossSection section) {
        return switch (type) {
            case "bar" -> new Bar(section);
            case "straight" -> new StraightCable(section);
            case "ernst" -> new ErnstCable(section);
            case "parabolic" -> new ParabolicCable(section);
            case "catenary" -> new CatenaryCable(section);
            default -> new DiscreteCable(section, Integer.parseInt(type));
        };
    }
}
