package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.staging.RigidLinkTest.joint;
import static org.tautline.mechanics.staging.RigidLinkTest.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Support;

/** Bearings and one-way supports. */
class BearingTest {
    private static final double EI = 20_000;
    private static final Set<Freedom> UP = Set.of(Freedom.UZ);

    private static int bearing(
            Rig rig, String name, int first, int second, Set<Freedom> fixed, Set<Freedom> oneWay, double kz) {
        return rig.member(
                name, new Coupling(fixed, oneWay, new Vector3(0, 0, kz), Vector3.ZERO, 2), Given.CHORD, first, second);
    }

    private static void seat(Rig rig, int node, double kz, Freedom... fixed) {
        rig.support(new Support(node, Set.of(fixed), new Vector3(0, 0, kz), Vector3.ZERO, UP));
    }

    @Test
    void pierTakesTheMomentOfADeckThatHasSlid() {
        Rig rig = Rig.plane();
        int foot = rig.clamped("foot", 0, 0, 0);
        int cap = rig.node("cap", 0, 0, 5);
        int deck = rig.node("deck", 0, 0, 5.5);
        rig.beam("pier", Rig.JOIST, foot, cap, 1);
        rig.fix(deck, Freedom.UX);
        int pad = bearing(rig, "pad", cap, deck, UP, Set.of(), 0);

        Equilibrium state = Rig.answer(rig.load(
                Rig.force(deck, 0, 0, -100), new Action.Settlement(deck, new Vector3(0.2, 0, 0), Vector3.ZERO)));

        assertEquals(-20, state.reactionMoment(foot).y(), 1e-6);
        assertEquals(0, state.reactionForce(foot).x(), 1e-7);
        assertEquals(100, joint(state, pad).forces().get(0).z(), 1e-7);
        double arm = 0.5 * Math.sin(state.rotation(cap).y());
        assertEquals(
                0.2 - state.displacement(cap).x() - arm,
                joint(state, pad).slide().x(),
                1e-12);
    }

    /** Two spans of 10 m. A load P in the middle of the first pulls the far end down with 3P/32. */
    @ParameterizedTest
    @ValueSource(doubles = {0, 1e9})
    void deckLiftsOffItsBearingAndComesBack(double stiffness) {
        Rig rig = Rig.plane();
        int[] deck = IntStream.range(0, 5)
                .map(at -> rig.node("d" + at, 5 * at, 0, 0))
                .toArray();
        IntStream.range(0, 4).forEach(at -> rig.beam("b" + at, Rig.JOIST, deck[at], deck[at + 1], 1));
        rig.fix(deck[0], Freedom.UX, Freedom.UZ);
        rig.fix(deck[2], Freedom.UZ);
        int pad = bearing(rig, "pad", rig.pinned("seat", 20, 0, 0), deck[4], Set.of(), UP, stiffness);

        Outcome outcome = rig.run(
                Stage.of("near", Rig.force(deck[1], 0, 0, -3.2)), Stage.of("both", Rig.force(deck[3], 0, 0, -3.2)));

        Equilibrium down = Rig.answer(outcome);
        Equilibrium up = outcome.stages().get(0).state();
        assertTrue(joint(up, pad).lifted());
        assertEquals(0, joint(up, pad).forces().get(0).length());
        assertEquals(3.2 * 100 / (16 * EI) * 10, joint(up, pad).slide().z(), 1e-6);
        assertFalse(joint(down, pad).lifted());
        assertEquals(3.2 * 5 / 16, joint(down, pad).forces().get(0).z(), 1e-5);
        assertEquals(List.of(), outcome.warnings());
    }

    @Test
    void loweredSupportIsLeftUntilTheLoadClosesTheGap() {
        Rig rig = Rig.plane();
        int tip = rig.node("tip", 4, 0, 0);
        rig.beam("arm", Rig.JOIST, rig.clamped("root", 0, 0, 0), tip, 1);
        seat(rig, tip, 0);
        double stiffness = 3 * EI / 64;

        Outcome outcome = rig.run(
                Stage.of(
                        "lowered",
                        Rig.force(tip, 0, 0, -1),
                        new Action.Settlement(tip, new Vector3(0, 0, -0.002), Vector3.ZERO)),
                Stage.of("loaded", Rig.force(tip, 0, 0, -4)),
                Stage.of("jacked", new Action.Settlement(tip, new Vector3(0, 0, 0.003), Vector3.ZERO)));

        assertEquals(
                5 + 0.001 * stiffness, Rig.answer(outcome).reactionForce(tip).z(), 1e-5);
        assertEquals(
                -1 / stiffness,
                outcome.stages().get(0).state().displacement(tip).z(),
                1e-8);
        assertEquals(0, outcome.stages().get(0).state().reactionForce(tip).z());
        assertEquals(
                5 - 0.002 * stiffness,
                outcome.stages().get(1).state().reactionForce(tip).z(),
                1e-5);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1e5})
    void overturningIsReportedAtTheLoadThatLiftsTheHeel(double stiffness) {
        Rig rig = Rig.plane();
        int heel = rig.node("heel", 0, 0, 0);
        int toe = rig.pinned("toe", 4, 0, 0);
        int nose = rig.node("nose", 6, 0, 0);
        rig.beam("back", Rig.JOIST, heel, toe, 1);
        rig.beam("front", Rig.JOIST, toe, nose, 1);
        seat(rig, heel, stiffness);

        Outcome outcome =
                rig.run(Stage.of("ballast", Rig.force(heel, 0, 0, -10)), Stage.of("lift", Rig.force(nose, 0, 0, -50)));

        Failure failure = Objects.requireNonNull(outcome.failure());
        assertEquals(0.4, failure.fraction(), 2e-3);
        assertTrue(
                failure.finding().message().contains("lifts off the support at node heel"),
                failure.finding().message());
    }

    static IntStream seeds() {
        return IntStream.range(0, 25);
    }

    /** Whatever statics leaves open, the reactions must push and must balance the load. */
    @ParameterizedTest
    @MethodSource("seeds")
    void rigidSlabStandsOnManyLegsWhereverItIsLoaded(int seed) {
        Random random = new Random(seed);
        Rig rig = Rig.space();
        Vector3 place = new Vector3(3 * random.nextDouble() - 1.5, 3 * random.nextDouble() - 1.5, 0);
        int[] nodes = new int[8];
        List<Vector3> legs = new ArrayList<>();
        nodes[0] = rig.node("load", place.x(), place.y(), 0);
        rig.fix(nodes[0], Freedom.UX, Freedom.UY, Freedom.RZ);
        for (int leg = 1; leg < nodes.length; leg++) {
            legs.add(new Vector3(3 * Math.cos(0.9 * leg), 3 * Math.sin(0.9 * leg), 0));
            nodes[leg] = rig.node(
                    "leg" + leg, legs.get(leg - 1).x(), legs.get(leg - 1).y(), 0);
            seat(rig, nodes[leg], 0);
        }
        link(rig, "slab", nodes);

        Outcome outcome = rig.load(Rig.force(nodes[0], 0, 0, -10));

        Vector3 moment = Vector3.ZERO;
        for (int leg = 1; leg < nodes.length; leg++) {
            double reaction = Rig.answer(outcome).reactionForce(nodes[leg]).z();
            assertTrue(reaction >= -1e-9);
            moment = moment.plus(legs.get(leg - 1).times(reaction));
        }
        RigidLinkTest.assertClose(place.times(10), moment, 1e-7);
        Rig.assertWarned(outcome, "redundant");
    }

    /** The answer is the one state in which no seat pulls or is passed through, and the beam is in balance on those that bear. */
    @ParameterizedTest
    @MethodSource("seeds")
    void beamOnManySeatsMatchesOneThatIsFixedWhereTheyBear(int seed) {
        int count = 24;
        Random random = new Random(seed);
        List<Action> loads = IntStream.range(1, count)
                .mapToObj(node -> Rig.force(node, 0, 0, 30 * random.nextGaussian() - 5))
                .toList();
        Rig seated = rail(count);
        IntStream.range(1, count).forEach(node -> seat(seated, node, 0));

        Equilibrium state = Rig.answer(seated.load(loads.toArray(Action[]::new)));

        Rig fixed = rail(count);
        IntStream.range(1, count)
                .filter(node -> state.reactionForce(node).z() > 0)
                .forEach(node -> fixed.fix(node, Freedom.UZ));
        Equilibrium reference = Rig.answer(fixed.load(loads.toArray(Action[]::new)));
        for (int node = 1; node < count; node++) {
            assertTrue(reference.displacement(node).z() >= -1e-12
                    && reference.reactionForce(node).z() >= 0);
            assertEquals(
                    reference.displacement(node).z(), state.displacement(node).z(), 1e-7);
            assertEquals(
                    reference.reactionForce(node).z(), state.reactionForce(node).z(), 1e-4);
        }
    }

    private static Rig rail(int count) {
        Rig rig = Rig.plane();
        rig.clamped("n0", 0, 0, 0);
        for (int node = 1; node <= count; node++) {
            rig.beam("b" + node, Rig.JOIST, node - 1, rig.node("n" + node, node, 0, 0), 1);
        }
        rig.fix(count, Freedom.UZ);
        return rig;
    }

    @Test
    void hingeInSpaceTurnsFarAboutItsOwnAxisAlone() {
        Rig rig = Rig.space();
        int knuckle = rig.node("knuckle", 0, 0, 0);
        int tip = rig.node("tip", 2, 1, 0);
        Set<Freedom> held = Set.of(Freedom.UX, Freedom.UY, Freedom.UZ, Freedom.RX, Freedom.RZ);
        int hinge = rig.member(
                "hinge",
                new Coupling(held, Set.of(), Vector3.ZERO, new Vector3(0, 10, 0), 2),
                Given.CHORD,
                rig.clamped("post", 0, 0, 0),
                knuckle);
        link(rig, "leaf", knuckle, tip);
        double load = 10 * 1.2 / (2 * Math.cos(1.2));

        Outcome outcome = rig.load(Rig.force(tip, 0, 0, -load));

        Equilibrium state = Rig.answer(outcome);
        RigidLinkTest.assertClose(new Vector3(0, 1.2, 0), joint(state, hinge).turn(), 1e-8);
        RigidLinkTest.assertClose(
                new Vector3(load, -12, 0), joint(state, hinge).moments().get(0), 1e-6);
        assertEquals(List.of(), outcome.warnings());
    }

    @Test
    void weightIsPickedUpOffTheFloorAndSetDownAgain() {
        Rig rig = Rig.plane();
        int weight = rig.node("weight", 0, 0, 0);
        int rope = rig.cable("rope", rig.pinned("hook", 0, 0, 10), weight);
        seat(rig, weight, 0, Freedom.UX);

        Outcome outcome = rig.run(
                Stage.of("standing", Rig.force(weight, 0, 0, -10)),
                Stage.of("hoisted", new Action.LengthChange(rope, -2)),
                Stage.of("set down", new Action.LengthChange(rope, 3)));

        assertEquals(10, Rig.answer(outcome).reactionForce(weight).z(), 1e-9);
        assertEquals(0, Rig.answer(outcome).displacement(weight).z());
        assertEquals(
                2 - 0.008, outcome.stages().get(1).state().displacement(weight).z(), 1e-9);
    }
}
