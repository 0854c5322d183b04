package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.assertNear;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.length;
import static org.tautline.mechanics.cable.Held.rope;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;

class CatenaryCableTest {
    /** The values of the case extreme-catenaries, from an independent solver. */
    @ParameterizedTest
    @CsvSource({
        "1e8,  20,    0,      -50,  49.99,      20503.9008, 19504.1008",
        "4e8,  3,     0,      300,  310,        15.0005231, 914.999477",
        "3e9,  6000,  0.0003, 250,  256,        18191.9509, 1517808.05",
        "7e8,  35,    700,    3e-5, 700.000004, 259861.662, 259861.663",
        "1e7,  1e-9,  30,     40,   49.9,       20040.0802, 20040.0802",
        "7.5e8, -900, 40,     20,   100,        54586.2567, 36587.3507",
        "500,  -5000, 40,     4,    37,         92555.2463, 92447.7212",
        "1e12, 10,    1,      0,    1000,       5000.00003, 5000.00003"
    })
    void extremeCablesKeepTheirDigits(
            double stiffness, double weight, double x, double z, double length, double start, double end) {
        MemberResult result = new Held(new CatenaryCable(rope(stiffness, weight)), length(length), at(x, z)).span();
        assertNear(start, result.tensionStart(), 1e-8);
        assertNear(end, result.tensionEnd(), 1e-8);
    }

    @Test
    void stiffCableHangsInTheCommonCatenary() {
        double parameter = 40;
        Held held = new Held(new CatenaryCable(rope(1e18, 2)), length(2 * parameter * Math.sinh(1.25)), at(100, 0));
        assertNear(2 * parameter, held.span().horizontalTension(), 1e-12);
        assertNear(parameter * (Math.cosh(1.25) - 1), held.span().sag(), 1e-12);
        for (Station station : held.element.profile(held.state)) {
            double height = parameter * Math.cosh((station.position().x() - 50) / parameter);
            assertEquals(
                    height - parameter * Math.cosh(1.25), station.position().z(), 1e-10);
            assertNear(2 * height, station.forces().n(), 1e-12);
        }
    }

    @Test
    void windTiltsThePlaneAndSagStaysVertical() {
        MemberLoads wind = MemberLoads.ofUniform(new Vector3(0, 3, 0));
        Held blown = new Held(new CatenaryCable(rope(1e6, 4)), length(105), wind, Vector3.ZERO, at(100, 0));
        Held heavier = new Held(new CatenaryCable(rope(1e6, 5)), length(105), at(100, 0));
        assertNear(heavier.span().tensionStart(), blown.span().tensionStart(), 1e-12);
        assertNear(0.8 * heavier.span().sag(), blown.span().sag(), 1e-12);
    }

    @Test
    void pointLoadActsAsOnANodeBetweenTwoCatenaries() {
        Vector3 force = new Vector3(5, 20, -60);
        Loaded two = new Loaded();
        int first = two.anchor(Vector3.ZERO);
        int middle = two.node(at(30, -5));
        two.member(new CatenaryCable(rope(1e5, 1)), length(33), first, middle);
        two.member(new CatenaryCable(rope(1e5, 1)), length(77), middle, two.anchor(at(100, 10)));
        Vector3 reaction = two.stage(Loaded.force(middle, force)).solve().get(0).reactionForce(first);

        MemberLoads point = MemberLoads.of(new MemberLoads.Point(0.3, force));
        Held one = new Held(new CatenaryCable(rope(1e5, 1)), length(110), point, Vector3.ZERO, at(100, 10));
        assertEquals(0, one.evaluate().force(0).minus(reaction).length(), 1e-6);
    }

    @Test
    void warmStartTakesAtMostThreeIterationsOnAverage() {
        SplittableRandom random = new SplittableRandom(1);
        long iterations = 0;
        int samples = 2000;
        for (int sample = 0; sample < samples; sample++) {
            Vector3 chord = at(100, random.nextDouble(-150, 150));
            double tension = 50 * Math.pow(10, random.nextDouble(0.7, 4));
            Held held = new Held(new CatenaryCable(rope(1e9, 1)), Held.tension(tension), chord).step(Vector3.ZERO);
            // A Newton step of the structure that changes the tension by up to a tenth.
            held.state.move(1, chord.times(random.nextDouble(-0.1, 0.1) * tension / 1e9));
            long before = CatenaryCable.innerIterations();
            held.evaluate();
            iterations += CatenaryCable.innerIterations() - before;
        }
        assertTrue(iterations >= samples && iterations <= 3L * samples, "iterations: " + iterations);
    }

    @Test
    void randomCablesEndAtTheirNodes() {
        checkRandomCables(3000);
    }

    @Test
    @Tag("long")
    void hundredThousandRandomCablesEndAtTheirNodes() {
        checkRandomCables(100_000);
    }

    /** EA / wL from 10⁻² to 10¹⁴; coincident nodes to 50% of stretch; level to exactly plumb. */
    private static void checkRandomCables(int count) {
        SplittableRandom random = new SplittableRandom(2013);
        for (int sample = 0; sample < count; sample++) {
            double length = Math.pow(10, random.nextDouble(-2, 4));
            double weight = Math.pow(10, random.nextDouble(-4, 4)) * (random.nextInt(8) == 0 ? -1 : 1);
            double stiffness = Math.abs(weight) * length * Math.pow(10, random.nextDouble(-2, 14));
            Vector3 chord = Wild.chord(random).times(length);
            Held held = new Held(new CatenaryCable(rope(stiffness, weight)), length(length), chord);
            ElementResponse cold = held.evaluate();
            Vector3 start = cold.force(0).times(-1);
            String name = "sample " + sample;
            Vector3 end = integrate(start, weight, length, stiffness);
            double size = length * (1 + Math.abs(weight) * length / stiffness);
            assertEquals(0, end.minus(chord).length(), 1e-11 * size, name);
            assertTrue(Arrays.stream(cold.tangent()).allMatch(Double::isFinite), name);
            assertTrue(Double.isFinite(held.span().sag() + held.span().chordForce()), name);

            Vector3 away = Wild.chord(random).times(length).minus(chord);
            Held warm = new Held(held.element, length(length), chord.plus(away));
            warm.evaluate();
            warm.state.place(1, chord);
            double forces = start.length() + cold.force(1).length();
            assertEquals(0, warm.evaluate().force(0).plus(start).length(), 1e-13 * forces, name);
        }
    }

    /** The textbook formulas where they keep their digits, and Simpson's rule where the tension hardly changes. */
    private static Vector3 integrate(Vector3 start, double weight, double length, double stiffness) {
        Vector3 end = start.plus(at(0, weight * length));
        Vector3 middle = start.plus(end).times(0.5);
        Vector3 stretch = middle.times(length / stiffness);
        if (Math.abs(weight) * length < 1e-3 * middle.length()) {
            return stretch.plus(
                    start.unit().plus(middle.unit().times(4)).plus(end.unit()).times(length / 6));
        }
        double h = start.x();
        double span = h == 0 ? 0 : h / weight * (asinh(end.z() / h) - asinh(start.z() / h));
        return stretch.plus(at(span, (end.length() - start.length()) / weight));
    }

    private static double asinh(double value) {
        return Math.copySign(Math.log(Math.abs(value) + Math.hypot(value, 1)), value);
    }

    @Test
    void anyTensionThatACableShowsCanBeGivenBack() {
        SplittableRandom random = new SplittableRandom(7);
        for (int sample = 0; sample < 1500; sample++) {
            CatenaryCable cable = new CatenaryCable(rope(Math.pow(10, random.nextDouble(0, 8)), 1));
            Vector3 chord = Wild.chord(random);
            if (chord.length() > 1e-3) {
                double tension = new Held(cable, length(1), chord).span().tensionStart();
                Held given = new Held(cable, new Given(Given.Kind.TENSION, tension * (1 + 1e-9)), chord);
                assertEquals(tension, given.span().tensionStart(), 1e-6 * (1 + tension), "sample " + sample);
                assertTrue(given.state.unstressedLength() <= 1 + 1e-6, "sample " + sample);
            }
        }
    }
}
