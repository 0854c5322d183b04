package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Support;

/** Members and supports that come and go, against the formulas for a cantilever with a tip stiffness of 3EI/L³. */
class ErectionTest {
    private static final double TIP_STIFFNESS = 3 * 2e4 / 216;

    private final Rig rig = Rig.space();
    private final int root = rig.clamped("root", 0, 0, 0);
    private final int tip = rig.node("tip", 6, 0, 0);
    private final int beam = rig.beam("beam", Rig.JOIST, root, tip, 2);
    private final Action weight = Rig.force(tip, 0, 0, -0.1);

    @Test
    void factorOnSelfWeightLoadsTheSameCable() {
        Rig line = Rig.plane();
        int anchor = line.pinned("A", 0, 0, 0);
        line.member(
                "line",
                new CatenaryCable(CrossSection.ofCable(1e12, 1, 1)),
                new Given(Given.Kind.HORIZONTAL_TENSION, 100),
                anchor,
                line.pinned("B", 100, 0, 0));

        Outcome outcome =
                StaticSolver.run(line.structure(), 1.35, List.of(Stage.of("dead")), Settings.DEFAULT, Progress.NONE);

        // A cable that does not stretch keeps its shape, so its forces grow with its weight.
        assertEquals(-135, Rig.answer(outcome).reactionForce(anchor).x(), 1e-4);
    }

    @Test
    void addedPropTakesOnlyLaterLoadAndGivesItBackWhenReleased() {
        int prop = rig.fix(tip, Freedom.UZ);

        Outcome outcome = rig.run(
                Stage.of("free", weight),
                Stage.of("propped", new Action.AddSupport(prop), weight),
                Stage.of("struck", new Action.ReleaseSupport(prop)));

        Equilibrium propped = outcome.stages().get(1).state();
        assertEquals(-0.1 / TIP_STIFFNESS, propped.displacement(tip).z(), 1e-9);
        assertEquals(0.1, propped.reactionForce(tip).z(), 1e-7);
        assertEquals(-0.2 / TIP_STIFFNESS, Rig.answer(outcome).displacement(tip).z(), 1e-9);
        assertFalse(Rig.answer(outcome).isSupported(tip));
    }

    @Test
    void addedSpringStartsRelaxed() {
        int spring = rig.support(new Support(tip, Set.of(), new Vector3(0, 0, TIP_STIFFNESS), Vector3.ZERO));

        Equilibrium state = Rig.answer(
                rig.run(Stage.of("free", weight), Stage.of("sprung", new Action.AddSupport(spring), weight)));

        assertEquals(0.05, state.reactionForce(tip).z(), 1e-7);
        assertEquals(0, state.balance().load().plus(state.balance().reaction()).length(), 1e-8);
    }

    @Test
    void lostHangerHandsItsForceToTheBeam() {
        int hanger = rig.cable("hanger", rig.pinned("roof", 6, 0, 10), tip);

        Outcome outcome = rig.run(Stage.of("hung", weight), Stage.of("lost", new Action.Remove(hanger)));

        assertEquals(
                -0.1 / (TIP_STIFFNESS + 1000),
                outcome.stages().get(0).state().displacement(tip).z(),
                1e-9);
        assertEquals(-0.1 / TIP_STIFFNESS, Rig.answer(outcome).displacement(tip).z(), 1e-9);
        assertFalse(Rig.answer(outcome).isActive(hanger));
    }

    @Test
    void jackReportsTheLengthThatItPulledIn() {
        int hanger = rig.cable("hanger", rig.pinned("roof", 6, 0, 10), tip);

        Outcome outcome = rig.run(
                Stage.of("hung", weight), Stage.of("jacked", new Action.Jack(hanger, 0.3, false)), Stage.of("after"));

        double lift = 0.2 / TIP_STIFFNESS;
        assertEquals(0.3, Rig.answer(outcome).result(hanger).tensionStart(), 1e-8);
        assertEquals(
                (10 - lift) / (1 + 0.3 / 1e4) - 10,
                outcome.stages().get(1).jacked().get(hanger),
                1e-9);
    }

    @Test
    void slackCableIsJackedInTheStageThatAddsIt() {
        int hanger =
                rig.member("hanger", new StraightCable(Rig.ROPE), Rig.length(11), rig.pinned("roof", 6, 0, 10), tip);

        Outcome outcome = rig.run(
                Stage.of("free", weight),
                Stage.of("jacked", new Action.Activate(hanger), new Action.Jack(hanger, 0.1, true)));

        assertEquals(0, Rig.answer(outcome).displacement(tip).z(), 1e-9);
    }

    @Test
    void beamAddedToABentCantileverIsFreeOfStress() {
        int next = rig.beam("next", Rig.JOIST, tip, rig.clamped("wall", 12, 0, 0), 3);

        Equilibrium state = Rig.answer(
                rig.run(Stage.of("bent", Rig.force(tip, 0, 20, -50)), Stage.of("closed", new Action.Activate(next))));

        assertEquals(0, state.reactionForce(2).length(), 1e-6);
        assertEquals(0, state.reactionMoment(2).length(), 1e-6);
    }

    @Test
    void loadLeftWithNoMemberIsAMechanism() {
        Outcome outcome = rig.run(Stage.of("built", weight), Stage.of("gone", new Action.Remove(beam)));

        Rig.failure(outcome, Failure.Kind.MECHANISM, "gone", "tip", "uz");
        assertEquals(1, outcome.stages().size());
    }

    @Test
    void loadOnAnAbsentMemberActsOnceItIsIn() {
        Outcome outcome = rig.run(
                Stage.of("early", new Action.OnMember(beam, MemberLoads.ofUniform(new Vector3(0, 0, -1)))),
                Stage.of("built", new Action.Activate(beam)));

        assertEquals(6, Rig.answer(outcome).reactionForce(root).z(), 1e-7);
    }

    @Test
    void reactionsBalanceLoadsAboutAJointThatHoldsOneRotation() {
        Rig mast = Rig.space();
        int foot = mast.node("foot", 0, 0, 0);
        mast.support(new Support(
                foot, Set.of(Freedom.UX, Freedom.UY, Freedom.UZ, Freedom.RZ), Vector3.ZERO, new Vector3(50, 80, 0)));
        int top = mast.node("top", 1, 0, 5);
        mast.beam("mast", Rig.JOIST, foot, top, 2);
        Vector3 force = new Vector3(5, 4, 1);

        Equilibrium state = Rig.answer(mast.load(new Action.OnNode(top, force, Vector3.ZERO)));

        Vector3 arm = new Vector3(1, 0, 5).plus(state.displacement(top));
        assertEquals(0, arm.cross(force).plus(state.reactionMoment(foot)).length(), 1e-6);
        assertEquals(0, state.rotation(foot).z());
    }

    @Test
    void cancellingStopsTheAnalysis() {
        Progress cancelled = new Progress() {
            @Override
            public void checkpoint() {
                throw new CancellationException();
            }
        };
        List<Stage> stages = List.of(Stage.of("loaded", weight));

        assertThrows(
                CancellationException.class,
                () -> StaticSolver.run(rig.structure(), 1, stages, Settings.DEFAULT, cancelled));
    }
}
