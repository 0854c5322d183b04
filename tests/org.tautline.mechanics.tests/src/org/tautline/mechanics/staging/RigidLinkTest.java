package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.SlidingCable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Support;

class RigidLinkTest {
    private static final double EI = 20_000;

    static int link(Rig rig, String name, int... nodes) {
        return rig.member(name, Coupling.rigid(nodes.length), Given.CHORD, nodes);
    }

    static MemberResult.Joint joint(Equilibrium state, int member) {
        return (MemberResult.Joint) state.result(member);
    }

    static void assertClose(Vector3 expected, Vector3 found, double allowed) {
        assertTrue(expected.minus(found).length() <= allowed, expected + " but was " + found);
    }

    @Test
    void bracketOnAColumnFollowsTheSecantFormula() {
        Rig rig = Rig.plane();
        int head = rig.node("head", 0, 0, 5);
        int bracket = rig.node("bracket", 0.01, 0, 5);
        rig.beam("column", Rig.JOIST, rig.clamped("foot", 0, 0, 0), head, 4);
        int link = link(rig, "offset", head, bracket);

        Outcome outcome = rig.load(Rig.force(bracket, 0, 0, -1000));

        Equilibrium state = Rig.answer(outcome);
        double sway = 0.01 * (1 / Math.cos(5 * Math.sqrt(1000 / EI)) - 1);
        assertEquals(sway, state.displacement(head).x(), 3e-3 * sway);
        assertClose(new Vector3(0, 0, 1000), joint(state, link).forces().get(0), 1e-6);
        assertEquals(List.of(), outcome.warnings());
    }

    @Test
    void bodyGoesRoundWithItsSupportThroughMoreThanARevolution() {
        Rig rig = Rig.space();
        int hub = rig.clamped("hub", 0, 0, 0);
        Vector3 arm = new Vector3(3, 1, -2);
        int tip = rig.node("tip", arm.x(), arm.y(), arm.z());
        link(rig, "wheel", tip, hub, rig.node("rim", 0, 2, 0));
        Vector3 turn = new Vector3(4, -2, 6);

        Equilibrium state =
                Rig.answer(rig.load(new Action.Settlement(hub, Vector3.X, turn), Rig.force(tip, 0, 0, -10)));

        Vector3 turned = Rotation.about(turn).apply(arm);
        assertClose(turned.minus(arm).plus(Vector3.X), state.displacement(tip), 1e-12);
        assertClose(turned.cross(new Vector3(0, 0, 10)), state.reactionMoment(hub), 1e-6);
    }

    @Test
    void ladderSlidesFromSteepToFlatOnTwoRollers() {
        Rig rig = Rig.plane();
        int foot = rig.node("foot", 1, 0, 0);
        int top = rig.node("top", 0, 0, 7);
        rig.fix(foot, Freedom.UZ);
        rig.fix(top, Freedom.UX, Freedom.UZ);
        link(rig, "ladder", foot, top);

        Equilibrium state = Rig.answer(
                rig.load(new Action.Settlement(top, new Vector3(0, 0, -6), Vector3.ZERO), Rig.force(foot, -14, 0, 0)));

        assertEquals(6, state.displacement(foot).x(), 1e-12);
        assertEquals(-2, state.reactionForce(top).z(), 1e-7);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.97, 1.03})
    void rigidStrutOnASpringBucklesAtItsStiffnessOverItsLength(double share) {
        Rig rig = Rig.plane();
        int foot = rig.node("foot", 0, 0, 0);
        int head = rig.node("head", 0, 0, 4);
        rig.support(new Support(foot, Set.of(Freedom.UX, Freedom.UZ), Vector3.ZERO, new Vector3(0, 200, 0)));
        link(rig, "strut", foot, head);

        Outcome outcome = rig.load(Rig.force(head, 0, 0, -50 * share));

        if (share < 1) {
            assertEquals(0, Rig.answer(outcome).displacement(head).length());
        } else {
            assertEquals(
                    1 / share,
                    Rig.failure(outcome, Failure.Kind.UNSTABLE, "head").fraction(),
                    1e-3);
        }
    }

    @Test
    void linkHungInSlingsTiltsUntilItsLoadIsUnderTheHook() {
        Rig rig = Rig.plane();
        int hook = rig.pinned("hook", 0, 0, 4);
        int left = rig.node("left", -3, 0, 0);
        int right = rig.node("right", 3, 0, 0);
        int load = rig.node("load", 1, 0, -1);
        rig.cable("l", hook, left);
        rig.cable("r", hook, right);
        link(rig, "spreader", left, right, load);

        assertEquals(
                -1,
                Rig.answer(rig.load(Rig.force(load, 0, 0, -5)))
                        .displacement(load)
                        .x(),
                1e-7);
    }

    @Test
    void rollerOnARigidJibTakesTheResultantOfItsRope() {
        Rig rig = Rig.plane();
        int foot = rig.clamped("foot", 0, 0, 0);
        int sheave = rig.node("sheave", 3, 0, 4);
        int weight = rig.node("weight", 3, 0, 1);
        int jib = link(rig, "jib", foot, sheave);
        rig.member(
                "rope",
                new SlidingCable(Rig.ROPE, 3, SlidingCable.Sag.NONE, 0),
                Given.CHORD,
                rig.pinned("winch", -2, 0, 4),
                sheave,
                weight);

        Equilibrium state = Rig.answer(rig.load(Rig.force(weight, 0, 0, -10)));

        assertClose(new Vector3(10, 0, 10), joint(state, jib).forces().get(0), 1e-6);
        assertEquals(10, Math.abs(state.reactionMoment(foot).y()), 1e-6);
    }

    @Test
    void linkThatComesLaterLocksItsNodesAsTheyStand() {
        Rig rig = Rig.plane();
        int one = rig.node("one", 4, 0, 0);
        int other = rig.node("other", 4, 0, 0);
        rig.beam("left", Rig.JOIST, rig.clamped("a", 0, 0, 0), one, 1);
        rig.beam("right", Rig.JOIST, rig.clamped("b", 8, 0, 0), other, 1);
        int closure = link(rig, "closure", one, other);

        Outcome outcome = rig.run(
                Stage.of("cantilevers", Rig.force(one, 0, 0, -0.03)),
                Stage.of("closed", new Action.Activate(closure), Rig.force(one, 0, 0, -0.12)),
                Stage.of("cut", new Action.Remove(closure)));

        Equilibrium closed = outcome.stages().get(1).state();
        double clamped = -0.12 * 512 / (192 * EI);
        assertEquals(clamped, closed.displacement(other).z(), 1e-9);
        assertEquals(clamped - 0.03 * 64 / (3 * EI), closed.displacement(one).z(), 1e-9);
        assertEquals(-0.06, joint(closed, closure).forces().get(0).z(), 1e-5);
        assertEquals(0, Rig.answer(outcome).displacement(other).z(), 1e-12);
    }

    @Test
    void redundantConstraintsAreNamed() {
        Rig rig = Rig.plane();
        int left = rig.pinned("left", 0, 0, 0);
        int right = rig.pinned("right", 4, 0, 0);
        int middle = rig.node("middle", 1, 0, 0);
        link(rig, "cap", left, middle, right);

        Outcome outcome = rig.load(Rig.force(middle, 0, 0, -8));

        assertEquals(2, Rig.answer(outcome).reactionForce(right).z(), 1e-9);
        Rig.assertWarned(outcome, "member cap and the supports at nodes left, right hold ux at node right twice over");
    }

    @Test
    void settlementThatWouldStretchALinkIsRefused() {
        Rig rig = Rig.plane();
        int right = rig.pinned("right", 4, 0, 0);
        link(rig, "cap", rig.pinned("left", 0, 0, 0), right);

        Rig.failure(
                rig.load(new Action.Settlement(right, new Vector3(0.001, 0, 0), Vector3.ZERO)),
                Failure.Kind.MEMBER,
                "member cap",
                "cannot be kept together",
                "ux at node right");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void linksInAFrameThatBendsFarAgreeWithVeryStiffBeams(int seed) {
        Equilibrium linked = bentFrame(seed, true);
        Equilibrium stiff = bentFrame(seed, false);

        assertTrue(stiff.rotation(6).length() > 0.1, "the frame should turn far");
        for (int node = 0; node <= 6; node++) {
            assertClose(stiff.displacement(node), linked.displacement(node), 1e-4);
            assertClose(stiff.rotation(node), linked.rotation(node), 1e-4);
        }
    }

    /** A chain in space of beams and offsets in turn, pulled at its end. */
    private static Equilibrium bentFrame(int seed, boolean linked) {
        CrossSection stiff = new CrossSection(2e14, 8e13, 0, Double.POSITIVE_INFINITY, 0, 0.01, 1e-4, 1e-4, 2e-4, 0);
        Random random = new Random(seed);
        Rig rig = Rig.space();
        int last = rig.clamped("n0", 0, 0, 0);
        for (int index = 1; index <= 6; index++) {
            int next = rig.node("n" + index, 2 * index, random.nextGaussian(), random.nextGaussian());
            if (index % 2 == 0 && linked) {
                link(rig, "m" + index, index == 4 ? new int[] {last, next} : new int[] {next, last});
            } else {
                rig.beam("m" + index, index % 2 == 0 ? stiff : Rig.JOIST, last, next, 2);
            }
            last = next;
        }
        return Rig.answer(rig.load(Rig.force(last, 50, 80, -120)));
    }
}
