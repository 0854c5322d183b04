package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.Bar;
import org.tautline.mechanics.cable.SlidingCable;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/** Structures whose first tangent is singular solve with the default settings. */
class HardStartTest {
    @ParameterizedTest
    @ValueSource(doubles = {1e-4, 1e-2, 0.5, 2})
    void straightUnstressedCableSagsUntilItCarries(double sag) {
        Rig rig = Rig.space();
        int middle = rig.node("B", 5, 0, 0);
        rig.cable("left", rig.pinned("A", 0, 0, 0), middle);
        rig.cable("right", middle, rig.pinned("C", 10, 0, 0));
        double length = Math.hypot(5, sag);
        double tension = 1e4 * sag * sag / (length + 5) / 5;

        Outcome outcome = rig.load(Rig.force(middle, 0, 0, -2 * tension * sag / length));

        assertEquals(-sag, Rig.answer(outcome).displacement(middle).z(), 1e-4 * sag);
        assertEquals(List.of(), outcome.warnings());
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-3, 1, 100})
    void chainDrawnLevelSwingsDownAndHangs(double weight) {
        Rig rig = Rig.space();
        int last = rig.pinned("hook", 0, 0, 0);
        for (int link = 1; link <= 10; link++) {
            int next = rig.node("n" + link, 0.6 * link, 0.8 * link, 0);
            rig.cable("c" + link, last, next);
            last = next;
        }

        Vector3 moved = Rig.answer(rig.load(Rig.force(last, 0, 0, -weight))).displacement(last);

        assertEquals(
                0, moved.minus(new Vector3(-6, -8, -10 * (1 + weight / 1e4))).length(), 1e-5);
    }

    @Test
    void heavyLineOnUnstressedLinksSwingsIntoPlace() {
        Rig line = Rig.space();
        int roller = line.node("sheave", 140, 8, 0);
        line.bar("link", line.pinned("arm", 140, 8, 2), roller);
        line.member(
                "line",
                new SlidingCable(
                        CrossSection.ofCable(1e8, 1e-3, 0.04),
                        List.of("A", "sheave", "B"),
                        SlidingCable.Sag.CATENARY,
                        0),
                new Given(Given.Kind.TENSION, 10),
                line.pinned("A", 0, 0, 0),
                roller,
                line.pinned("B", 300, 0, 0));

        Vector3 moved = Rig.answer(line.load()).displacement(roller);

        // The link lines up with the side pull, H being about 9.5, and with half the line's weight, about 6.1.
        double pull = 9.5 * (7.7 / 140 + 7.7 / 160);
        assertEquals(-2 * Math.sin(Math.atan(pull / 6.1)), moved.y(), 0.02);
    }

    @Test
    void weightFallsFarOnALongSlackCable() {
        Rig rig = Rig.plane();
        int weight = rig.node("weight", 0, 0, 1);
        rig.member("rope", new StraightCable(Rig.ROPE), Rig.length(500), rig.pinned("hook", 0, 0, 0), weight);

        Equilibrium state = Rig.answer(rig.load(Rig.force(weight, 0, 0, -10)));

        assertEquals(-501.5, state.displacement(weight).z(), 1e-6);
    }

    @Test
    void spreaderBeamFallsOntoItsSlings() {
        Rig rig = Rig.plane();
        int hook = rig.pinned("hook", 0, 0, 0);
        int left = rig.node("left", -3, 0, -1);
        int right = rig.node("right", 3, 0, -2);
        int spreader = rig.member("spreader", new Bar(Rig.JOIST), Rig.length(6), left, right);
        rig.member("a", new StraightCable(Rig.JOIST), Rig.length(5), hook, left);
        rig.member("b", new StraightCable(Rig.JOIST), Rig.length(5), hook, right);

        Outcome outcome = rig.load(Rig.force(left, 0, 0, -4), Rig.force(right, 0, 0, -4));

        assertEquals(-3, Rig.answer(outcome).result(spreader).tensionStart(), 1e-4);
        assertEquals(List.of(), outcome.warnings());
    }

    @Test
    void unloadedSlackStageIsPassedWithAWarning() {
        Rig rig = Rig.plane();
        int weight = rig.node("weight", 0, 0, -1);
        rig.member("rope", new StraightCable(Rig.ROPE), Rig.length(2), rig.pinned("hook", 0, 0, 0), weight);

        Outcome outcome = rig.run(Stage.of("idle"), Stage.of("hung", Rig.force(weight, 0, 0, -10)));

        assertEquals(-1.002, Rig.answer(outcome).displacement(weight).z(), 1e-9);
        Rig.assertWarned(outcome, "node weight");
    }

    @Test
    void bracedBayUnderGravityLeansAcrossItsPlay() {
        Rig rig = Rig.plane();
        int a = rig.pinned("A", 0, 0, 0);
        int b = rig.pinned("B", 4, 0, 0);
        int c = rig.node("C", 4, 0, 3);
        int d = rig.node("D", 0, 0, 3);
        for (int[] ends : new int[][] {{b, c}, {c, d}, {d, a}}) {
            rig.member("post" + ends[0], new Bar(Rig.JOIST), Given.CHORD, ends);
        }
        int rising = rig.member("AC", new StraightCable(Rig.JOIST), Given.CHORD, a, c);
        int falling = rig.member("BD", new StraightCable(Rig.JOIST), Given.CHORD, b, d);

        Outcome outcome = rig.run(
                Stage.of("dead", Rig.force(c, 0, 0, -100), Rig.force(d, 0, 0, -100)),
                Stage.of("east", Rig.force(d, 8, 0, 0)),
                Stage.of("west", Rig.force(d, -16, 0, 0)));

        assertEquals(10, Rig.answer(outcome).result(falling).tensionStart(), 0.02);
        assertEquals(10, outcome.stages().get(1).state().result(rising).tensionStart(), 0.02);
        Rig.assertWarned(outcome, "leans");
    }

    @Test
    void freeExpansionAndRigidSettlementCauseNoForce() {
        Rig rig = Rig.space();
        int root = rig.clamped("root", 0, 0, 0);
        int tip = rig.node("tip", 30, 0, 0);
        int beam = rig.beam("beam", Rig.JOIST, root, tip, 10);

        Equilibrium state = Rig.answer(rig.load(
                new Action.OnMember(beam, MemberLoads.ofTemperature(100)),
                new Action.Settlement(root, new Vector3(0, 0, -2), new Vector3(0, 0, Math.PI / 2))));

        assertEquals(
                0, state.displacement(tip).minus(new Vector3(-30, 30.036, -2)).length(), 1e-7);
        assertEquals(0, state.reactionForce(root).length(), 1e-6);
    }

    @Test
    void mastTopplesOntoSlackGuysWithAWarning() {
        Rig rig = Rig.plane();
        int top = rig.node("top", 0, 0, 10);
        rig.beam("mast", Rig.JOIST, rig.pinned("foot", 0, 0, 0), top, 2);
        rig.member("west", new StraightCable(Rig.JOIST), Rig.length(14.5), rig.pinned("W", -10, 0, 0), top);
        rig.member("east", new StraightCable(Rig.JOIST), Rig.length(14.5), rig.pinned("E", 10, 0, 0), top);

        Outcome outcome = rig.load(Rig.force(top, 1, 0, -10));

        assertEquals(
                (14.5 * 14.5 - 200) / 20, Rig.answer(outcome).displacement(top).x(), 1e-3);
        Rig.assertWarned(outcome, "topples");
    }

    @ParameterizedTest
    @ValueSource(doubles = {1e-8, 1e-6, 1e-4})
    void pinnedBeamSwingsDownAndHangs(double inertia) {
        Rig rig = Rig.plane();
        int tip = rig.node("tip", 9.6, 0, -2.8);
        CrossSection rod = new CrossSection(2e8, 8e7, 0, Double.POSITIVE_INFINITY, 0, 0.01, inertia, 0, 0, 1);
        rig.beam("rod", rod, rig.pinned("pin", 0, 0, 0), tip, 7);

        Outcome outcome = rig.load();

        assertEquals(-7.2 - 50 / 2e6, Rig.answer(outcome).displacement(tip).z(), 1e-8);
        Rig.assertWarned(outcome, "mechanism");
    }

    @Test
    void supportTurnedPastHalfARevolutionTwistsTheBeamThatWay() {
        Rig rig = Rig.space();
        int driven = rig.clamped("driven", 10, 0, 0);
        rig.beam("shaft", Rig.JOIST, rig.clamped("held", 0, 0, 0), driven, 4);

        Equilibrium state = Rig.answer(rig.load(new Action.Settlement(driven, Vector3.ZERO, Vector3.X.times(4))));

        assertEquals(4 * 1.6e4 / 10, state.reactionMoment(driven).x(), 64);
    }

    /** With no load, a three-strut prism can be prestressed only at a twist of 150 degrees. */
    @ParameterizedTest
    @ValueSource(doubles = {140, 147, 156})
    void tensegrityDrawnOutOfShapeFindsIt(double twist) {
        Rig rig = Rig.space();
        for (int corner = 0; corner < 6; corner++) {
            double angle = Math.toRadians(120 * corner + (corner < 3 ? 0 : twist));
            rig.node("n" + corner, Math.cos(angle), Math.sin(angle), corner < 3 ? 0 : 2);
        }
        for (int corner = 0; corner < 3; corner++) {
            rig.fix(corner, Freedom.UX, Freedom.UY, Freedom.UZ);
            rig.member(
                    "strut" + corner, new Bar(Rig.JOIST), new Given(Given.Kind.PRESTRAIN, -0.02), corner, 3 + corner);
            rig.cable("side" + corner, (corner + 1) % 3, 3 + corner);
            rig.cable("top" + corner, 3 + corner, 3 + (corner + 1) % 3);
        }

        Vector3 top = Rig.answer(rig.load())
                .displacement(3)
                .plus(rig.structure().nodes().get(3).position());

        assertEquals(150, Math.toDegrees(Math.atan2(top.y(), top.x())), 1e-5);
    }

    /** The balance is worked out here from the displacements alone. */
    @Test
    void randomSlackNetsReachBalance() {
        for (int seed = 0; seed < 60; seed++) {
            Random random = new Random(seed);
            Rig rig = Rig.space();
            int count = 6 + random.nextInt(20);
            List<Action> loads = new ArrayList<>();
            Vector3[] left = new Vector3[count];
            double size = Math.pow(10, -2 + 4 * random.nextDouble());
            for (int node = 0; node < count; node++) {
                rig.node("n" + node, 10 * random.nextDouble(), 10 * random.nextDouble(), 4 * random.nextDouble());
                left[node] = new Vector3(random.nextGaussian(), random.nextGaussian(), -3).times(size);
                loads.add(new Action.OnNode(node, left[node], Vector3.ZERO));
                if (node < 3) {
                    rig.fix(node, Freedom.UX, Freedom.UY, Freedom.UZ);
                }
                for (int tie = 0; node >= 3 && tie <= random.nextInt(3); tie++) {
                    Given slackness = new Given(Given.Kind.PRESTRAIN, -0.2 * random.nextInt(2) * random.nextDouble());
                    rig.member("c" + node + tie, new StraightCable(Rig.ROPE), slackness, random.nextInt(node), node);
                }
            }
            Equilibrium state = Rig.answer(rig.run(new Stage("seed " + seed, loads)));
            addCableForces(rig.structure(), state, left);
            for (int node = 3; node < count; node++) {
                assertEquals(0, left[node].length(), 1e-5 * size, "seed " + seed);
            }
        }
    }

    private static void addCableForces(Structure net, Equilibrium state, Vector3[] forces) {
        for (Member cable : net.members()) {
            int from = cable.nodes()[0];
            int to = cable.nodes()[1];
            Vector3 drawn =
                    net.nodes().get(to).position().minus(net.nodes().get(from).position());
            Vector3 chord = drawn.plus(state.displacement(to)).minus(state.displacement(from));
            double strain = chord.length() * (1 + cable.given().value()) / drawn.length() - 1;
            Vector3 pull = chord.unit().times(1e4 * Math.max(0, strain));
            forces[from] = forces[from].plus(pull);
            forces[to] = forces[to].minus(pull);
        }
    }
}
