package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.cable.Held.at;
import static org.tautline.mechanics.cable.Held.length;

import java.lang.management.ManagementFactory;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Function;
import javax.management.JMException;
import javax.management.ObjectName;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;

class WildStatesTest {
    enum Type {
        BAR(Bar::new, false),
        STRAIGHT(StraightCable::new, false),
        ERNST(ErnstCable::new, false),
        PARABOLIC(ParabolicCable::new, false),
        CATENARY(CatenaryCable::new, false),
        LOADED_CATENARY(CatenaryCable::new, true),
        DISCRETE(section -> new DiscreteCable(section, 7), false),
        LOADED_DISCRETE(section -> new DiscreteCable(section, 4), true);

        final Function<CrossSection, Element> maker;
        final boolean pointLoads;

        Type(Function<CrossSection, Element> maker, boolean pointLoads) {
            this.maker = maker;
            this.pointLoads = pointLoads;
        }
    }

    @ParameterizedTest
    @EnumSource
    void forcesAreFiniteAndDoNotDependOnTheLastGuess(Type type) {
        checkWildStates(type, 500);
    }

    @Tag("long")
    @ParameterizedTest
    @EnumSource
    void soTheyAreInManyMoreStates(Type type) {
        checkWildStates(type, 20_000);
    }

    private static void checkWildStates(Type type, int count) {
        for (int seed = 0; seed < count; seed++) {
            SplittableRandom random = new SplittableRandom(seed);
            assertDoesNotThrow(() -> checkWildState(type, random), "seed " + seed);
        }
    }

    private static void checkWildState(Type type, SplittableRandom random) {
        double weight = random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextDouble(-12, -1));
        CrossSection section = random.nextInt(3) == 0
                ? Held.yielding(1, weight, 0.002, random.nextBoolean() ? 0 : 0.01)
                : Held.rope(1, weight);
        MemberLoads loads = MemberLoads.ofUniform(Wild.vector(random, random.nextInt(3) == 0 ? 2 * weight : 0));
        for (int point = type.pointLoads ? random.nextInt(1, 4) : 0; point > 0; point--) {
            double size = Math.pow(10, random.nextDouble(-8, -3));
            Vector3 force = random.nextBoolean() ? at(0, -size) : Wild.vector(random, size);
            double place = random.nextBoolean() ? random.nextInt(5) / 4.0 : random.nextDouble();
            loads = loads.plus(1, MemberLoads.of(new MemberLoads.Point(place, force)));
        }
        Held held = new Held(type.maker.apply(section), length(1), loads, Vector3.ZERO, at(0.6, 0.8));
        Vector3 chord = Wild.chord(random);
        held.state.place(1, chord);
        ElementResponse cold = held.evaluate();
        for (double[] values : List.of(cold.forces(), cold.tangent(), cold.lengthDerivative())) {
            assertTrue(Arrays.stream(values).allMatch(Double::isFinite));
        }
        List<Station> profile = held.element.profile(held.state);
        if (!cold.isUnstable()) {
            assertEquals(
                    0, profile.get(profile.size() - 1).position().minus(chord).length(), 1e-7);
        }
        held.state.place(1, Wild.chord(random));
        held.evaluate();
        held.state.place(1, chord);
        assertEquals(0, held.evaluate().force(0).minus(cold.force(0)).length(), 1e-14 + 1e-12 * weight);
    }

    @Test
    void parabolicForcesAreContinuousAsTheCableComesPlumb() {
        for (double length : new double[] {9.98, 10, 10.5}) {
            double last = Double.NaN;
            for (double lean = 1e-7; lean < 1e-3; lean *= 1.02) {
                Held held = new Held(new ParabolicCable(Held.rope(1e4, 0.1)), length(length), at(10 * lean, 10));
                double force = held.evaluate().force(1).z();
                assertTrue(!(Math.abs(force - last) > 0.02), "lean " + lean + ": " + last + " to " + force);
                last = force;
            }
            assertTrue(Double.isFinite(last));
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"BAR", "STRAIGHT", "ERNST", "PARABOLIC", "CATENARY"})
    void evaluationAllocatesNothing(Type type) throws JMException {
        Held held = new Held(type.maker.apply(Held.rope(1e5, 1)), Held.tension(500), at(100, 20));
        ElementResponse response = held.evaluate();
        int evaluations = 20_000;
        allocatedBytes();
        long before = allocatedBytes();
        for (int count = 0; count < evaluations; count++) {
            held.state.setUnstressedLength(101 + 1e-4 * count);
            response.reset(true);
            held.element.evaluate(held.state, response);
        }
        // Reading the counter allocates a little itself; one object an evaluation would be 16 bytes each.
        assertTrue(allocatedBytes() - before < evaluations);
    }

    private static long allocatedBytes() throws JMException {
        ObjectName threads = new ObjectName(ManagementFactory.THREAD_MXBEAN_NAME);
        return (Long) ManagementFactory.getPlatformMBeanServer().getAttribute(threads, "CurrentThreadAllocatedBytes");
    }
}
