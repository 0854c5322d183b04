package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.DifferencedElement;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.Bar;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;

/** Mechanisms, buckling and limit loads are told apart and never passed in silence. */
class FailureTest {
    private static final double EULER_LOAD = Math.PI * Math.PI * 2e4 / (4 * 36);

    private static Rig shallowTruss(double rise) {
        Rig rig = Rig.plane();
        int crown = rig.node("crown", 5, 0, rise);
        rig.bar("left", rig.pinned("A", 0, 0, 0), crown);
        rig.bar("right", crown, rig.pinned("C", 10, 0, 0));
        return rig;
    }

    /** The greatest of P = 2 EA (1 − L / L₀) z / L, which is at L³ = a² L₀ for the half span a. */
    private static double limitLoad(double rise) {
        double unstressed = Math.hypot(5, rise);
        double length = Math.cbrt(25 * unstressed);
        return 2e4 * (1 - length / unstressed) * Math.sqrt(length * length - 25) / length;
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.01, 1.5, 2.7, 5, 11, 40, 300, 5000})
    void snapThroughIsReportedWithTheFractionCarried(double overload) {
        for (double rise : new double[] {0.02, 0.1, 0.5, 3}) {
            Outcome outcome = shallowTruss(rise).load(Rig.force(0, 0, 0, -overload * limitLoad(rise)));

            Failure failure = Rig.failure(outcome, Failure.Kind.UNSTABLE, "crown", "uz");
            assertEquals(1, failure.fraction() * overload, 0.01, "rise " + rise);
        }
    }

    @Test
    void loadJustUnderTheLimitIsCarried() {
        Equilibrium state = Rig.answer(shallowTruss(0.5).load(Rig.force(0, 0, 0, -0.9999 * limitLoad(0.5))));

        assertEquals(-0.5 * (1 - 1 / Math.sqrt(3)), state.displacement(0).z(), 0.005);
    }

    @Test
    void smallSnapBesideALargeSoftStructureIsSeen() {
        Rig rig = shallowTruss(0.1);
        int weight = rig.node("weight", 500, 0, -1000);
        rig.cable("long", rig.pinned("hook", 500, 0, 0), weight);

        Outcome outcome = rig.load(Rig.force(0, 0, 0, -20 * limitLoad(0.1)), Rig.force(weight, 0, 0, -1000));

        assertEquals(0.05, Rig.failure(outcome, Failure.Kind.UNSTABLE, "crown").fraction(), 1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1.5, 10, 100})
    void roundColumnBucklesAtEulersLoadThoughTwoModesComeAtOnce(double overload) {
        Rig rig = Rig.space();
        int head = rig.node("head", 0, 0, 6);
        rig.beam("column", Rig.JOIST, rig.clamped("foot", 0, 0, 0), head, 4);

        Outcome outcome = rig.load(Rig.force(head, 0, 0, -overload * EULER_LOAD));

        assertEquals(1, Rig.failure(outcome, Failure.Kind.UNSTABLE, "head").fraction() * overload, 0.002);
    }

    /** On the elastica the tip has turned by 60° at 1.1517 times Euler's load. */
    @Test
    void imperfectColumnFollowsItsStablePathPastEulersLoad() {
        Rig rig = Rig.plane();
        int head = rig.node("head", 0, 0, 6);
        rig.beam("column", Rig.JOIST, rig.clamped("foot", 0, 0, 0), head, 10);

        Outcome outcome = rig.load(Rig.force(head, 0.1, 0, -1.1517 * EULER_LOAD));

        assertEquals(Math.PI / 3, Rig.answer(outcome).rotation(head).y(), 0.005);
        Rig.assertWarned(outcome, "has buckled");
    }

    /** A clamped and pinned column buckles at 20.19 EI/L², and its elastica reaches a limit at 1.140 times that. */
    @ParameterizedTest
    @ValueSource(doubles = {1.2, 2, 4, 9})
    void slenderBeamDoesNotSnapInSilenceAfterItHasBuckled(double overload) {
        Rig rig = Rig.plane();
        int head = rig.node("head", 0, 0, 60);
        rig.fix(head, Freedom.UX);
        rig.beam("column", Rig.JOIST, rig.clamped("foot", 0, 0, 0), head, 12);
        double critical = 20.19 * 2e4 / 3600;

        Outcome outcome = rig.load(Rig.force(head, 0, 0, -overload * critical), Rig.moment(head, 0, overload, 0));

        assertEquals(1.14, Rig.failure(outcome, Failure.Kind.UNSTABLE).fraction() * overload, 0.005);
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 1})
    void beamOnRollersIsAMechanismLoadedOrNot(double push) {
        Rig rig = Rig.plane();
        int west = rig.node("west", 0, 0, 0);
        int east = rig.node("east", 6, 0, 0);
        rig.fix(west, Freedom.UZ);
        rig.fix(east, Freedom.UZ);
        rig.beam("beam", Rig.JOIST, west, east, 3);

        assertEquals(
                0,
                Rig.failure(rig.load(Rig.force(east, push, 0, -1)), Failure.Kind.MECHANISM, "west", "ux")
                        .fraction());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.1, 1})
    void pinnedMastWithNoGuysDoesNotEndUpHanging(double wind) {
        Rig rig = Rig.plane();
        int top = rig.node("top", 0, 0, 10);
        rig.beam("mast", Rig.JOIST, rig.pinned("foot", 0, 0, 0), top, 2);

        Rig.failure(rig.load(Rig.force(top, wind, 0, -10)), Failure.Kind.MECHANISM, "top", "ux");
    }

    @Test
    void smallTorqueDoesNotHideBuckling() {
        Rig rig = Rig.space();
        int head = rig.node("head", 0, 0, 6);
        rig.beam("column", Rig.JOIST, rig.clamped("foot", 0, 0, 0), head, 4);

        Outcome outcome = rig.load(Rig.force(head, 0, 0, -2 * EULER_LOAD), Rig.moment(head, 0, 0, 10));

        assertEquals(0.5, Rig.failure(outcome, Failure.Kind.UNSTABLE, "head").fraction(), 0.002);
    }

    @Test
    void strutThatLeansOnOneUnstressedGuyIsWarnedOf() {
        Rig rig = Rig.plane();
        int top = rig.node("top", 0, 0, 10);
        rig.member("strut", new Bar(Rig.JOIST), Given.CHORD, rig.pinned("foot", 0, 0, 0), top);
        rig.cable("guy", rig.pinned("anchor", 10, 0, 0), top);

        Rig.assertWarned(rig.load(Rig.force(top, 0, 0, -10)), "keep node top from toppling along x");
        assertNotNull(rig.load(Rig.force(top, 0.01, 0, -10)).failure());
    }

    @Test
    void freeSpinIsAWarningUntilATorqueDrivesIt() {
        Rig rig = Rig.space();
        int west = rig.pinned("west", 0, 0, 0);
        int east = rig.node("east", 6, 0, 0);
        rig.fix(east, Freedom.UY, Freedom.UZ);
        int beam = rig.beam("shaft", Rig.JOIST, west, east, 2);

        Outcome bent = rig.load(new Action.OnMember(beam, MemberLoads.ofUniform(new Vector3(0, 0, -2))));

        assertEquals(6, Rig.answer(bent).reactionForce(west).z(), 1e-6);
        Rig.assertWarned(bent, "rx");
        Rig.failure(rig.load(Rig.moment(east, 1, 0, 0)), Failure.Kind.MECHANISM, "rx");
    }

    /** The spin of a bent shaft has a small pivot and then one of pure round-off, whose sign must not matter. */
    @Test
    void freeSpinOfABentShaftIsNoInstabilityUnderAnyLoad() {
        for (int divisions = 1; divisions <= 4; divisions++) {
            for (double load = 0.5; load <= 5; load += 0.5) {
                Rig rig = Rig.space();
                int west = rig.pinned("west", 0, 0, 0);
                int east = rig.node("east", 6, 0, 0);
                rig.fix(east, Freedom.UY, Freedom.UZ);
                int beam = rig.beam("shaft", Rig.JOIST, west, east, divisions);

                Outcome bent = rig.load(new Action.OnMember(beam, MemberLoads.ofUniform(new Vector3(0, 0, -load))));

                assertEquals(3 * load, Rig.answer(bent).reactionForce(west).z(), 1e-6);
            }
        }
    }

    @Test
    void nodeBetweenSkewHingesNeedsNoSupport() {
        Rig rig = Rig.space();
        int hinge = rig.node("hinge", 3, 4, 0);
        rig.beam("one", Rig.JOIST, rig.clamped("A", 0, 0, 0), hinge, 1, Freedom.RY);
        rig.beam("other", Rig.JOIST, rig.clamped("B", 6, 8, 0), hinge, 1, Freedom.RY);

        Outcome outcome = rig.load(Rig.force(hinge, 0, 0, -0.1));

        assertEquals(-0.05 * 125 / 6e4, Rig.answer(outcome).displacement(hinge).z(), 1e-9);
        assertEquals(List.of(), outcome.warnings());
    }

    @Test
    void elementThatThrowsOrCheatsIsNamed() {
        for (boolean throwing : new boolean[] {true, false}) {
            Rig rig = Rig.plane();
            int end = rig.node("end", 1, 0, 0);
            rig.fix(end, Freedom.UZ);
            rig.member("odd", new Faulty(throwing), Given.CHORD, rig.pinned("root", 0, 0, 0), end);

            Rig.failure(rig.load(Rig.force(end, 1, 0, 0)), Failure.Kind.MEMBER, "odd", throwing ? "broken" : "miss");
        }
    }

    /** A spring that throws, or that pulls on one end only. */
    private static final class Faulty extends DifferencedElement {
        private final boolean throwing;

        Faulty(boolean throwing) {
            this.throwing = throwing;
        }

        @Override
        protected void forces(ElementState state, ElementResponse response) {
            if (throwing) {
                throw new IllegalStateException("broken");
            }
            response.addForce(1, Vector3.X.times(100 * (state.chord(0, 1, 0) - 1)));
        }

        @Override
        public Vector3 totalLoad(ElementState state) {
            return Vector3.ZERO;
        }

        @Override
        public MemberResult report(ElementState state) {
            return MemberResult.Span.straight(1, state.chord(0, 1), 0, 1);
        }
    }
}
