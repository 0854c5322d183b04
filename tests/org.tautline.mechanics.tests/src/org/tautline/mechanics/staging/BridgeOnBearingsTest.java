package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;

/**
 * Random curved decks with stays, on pairs of one-way bearings over piers that bend. Each is solved with exact joints, and
 * again with stiff springs and no constraint at all.
 */
class BridgeOnBearingsTest {
    private static final CrossSection DECK =
            new CrossSection(2e8, 8e7, 1.2e-5, Double.POSITIVE_INFINITY, 0, 0.2, 0.03, 0.4, 0.05, 20);
    private static final CrossSection STAY = CrossSection.ofCable(1.9e8, 2e-3, 0.16);
    private static final Vector3 STIFF = new Vector3(1e11, 1e11, 1e11);
    private static final int PIERS = 4;

    private record Bridge(Outcome outcome, List<Integer> pads, int nodes) {}

    private static Bridge solve(int seed, boolean exact) {
        Random random = new Random(seed);
        Rig rig = Rig.space();
        double curve = 0.004 * random.nextGaussian();
        int count = 2 * PIERS - 1;
        for (int at = 0; at < count; at++) {
            rig.node("d" + at, 12 * at, curve * Math.pow(12 * at, 2), 0);
        }
        IntStream.range(1, count).forEach(at -> rig.beam("b" + at, DECK, at - 1, at, 2));
        List<Integer> pads = new ArrayList<>();
        List<Action> traffic = new ArrayList<>();
        List<Action> later = new ArrayList<>();
        for (int at = 0; at < count; at++) {
            Vector3 place = new Vector3(12 * at, curve * Math.pow(12 * at, 2), 0);
            int cap = at % 2 == 0 ? rig.node("cap" + at, place.x(), place.y(), -1.2) : -1;
            if (cap >= 0) {
                int foot = rig.clamped("foot" + at, place.x(), place.y(), -5 - 5 * random.nextDouble());
                rig.beam("pier" + at, DECK, foot, cap, 1);
                later.add(new Action.Settlement(foot, new Vector3(0, 0, 0.04 * random.nextGaussian()), Vector3.ZERO));
            }
            for (int side : new int[] {-1, 1}) {
                int edge = rig.node("e" + at + side, place.x(), place.y() + 2 * side, -1);
                rig.member(
                        "arm" + at + side,
                        exact ? Coupling.rigid(2) : new Coupling(Set.of(), Set.of(), STIFF, STIFF, 2),
                        Given.CHORD,
                        at,
                        edge);
                if (cap >= 0) {
                    pads.add(rig.member(
                            "pad" + at + side, pad(side < 0, side < 0 && at == 2, exact), Given.CHORD, cap, edge));
                } else {
                    Given pull = new Given(Given.Kind.TENSION, 50 + 150 * random.nextDouble());
                    rig.member(
                            "stay" + at + side,
                            new CatenaryCable(STAY),
                            pull,
                            edge,
                            rig.pinned("top" + at + side, 36, place.y(), 25));
                    traffic.add(Rig.force(
                            edge,
                            20 * random.nextGaussian(),
                            20 * random.nextGaussian(),
                            -1500 * Math.pow(random.nextDouble(), 3)));
                }
            }
        }
        return new Bridge(
                rig.run(Stage.of("dead"), new Stage("traffic", traffic), new Stage("settled", later)),
                pads,
                rig.structure().nodes().size());
    }

    private static Coupling pad(boolean guided, boolean fixed, boolean exact) {
        Set<Freedom> held = fixed ? Set.of(Freedom.UX, Freedom.UY) : guided ? Set.of(Freedom.UY) : Set.of();
        Vector3 springs = new Vector3(fixed ? STIFF.x() : 0, guided ? STIFF.y() : 0, STIFF.z());
        return new Coupling(
                exact ? held : Set.of(), Set.of(Freedom.UZ), exact ? Vector3.ZERO : springs, Vector3.ZERO, 2);
    }

    private static void compare(int seeds) {
        int lifted = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Bridge exact = solve(seed, true);
            Bridge sprung = solve(seed, false);
            assertEquals(null, exact.outcome.failure(), "seed " + seed);
            assertEquals(null, sprung.outcome.failure(), "seed " + seed + " on springs");
            assertEquals(List.of(), exact.outcome.warnings(), "seed " + seed);
            for (int stage = 0; stage < 3; stage++) {
                Equilibrium one = exact.outcome.stages().get(stage).state();
                Equilibrium other = sprung.outcome.stages().get(stage).state();
                for (int node = 0; node < exact.nodes; node++) {
                    RigidLinkTest.assertClose(other.displacement(node), one.displacement(node), 1e-6);
                }
                for (int pad : exact.pads) {
                    RigidLinkTest.assertClose(
                            RigidLinkTest.joint(other, pad).forces().get(0),
                            RigidLinkTest.joint(one, pad).forces().get(0),
                            0.05);
                    lifted += RigidLinkTest.joint(one, pad).lifted() ? 1 : 0;
                }
            }
        }
        assertTrue(lifted > seeds, "bearings should lift off");
    }

    @Test
    void exactJointsAgreeWithStiffSprings() {
        compare(8);
    }

    @Test
    @Tag("long")
    void theyDoSoInManyBridges() {
        compare(300);
    }
}
