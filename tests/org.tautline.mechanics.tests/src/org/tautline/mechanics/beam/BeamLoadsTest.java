package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tautline.mechanics.beam.OneBeam.CLAMP;
import static org.tautline.mechanics.beam.OneBeam.EI;
import static org.tautline.mechanics.beam.OneBeam.LENGTH;
import static org.tautline.mechanics.beam.OneBeam.assertClose;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.structure.Action;

/** Small loads, against the formulas of linear beam theory. */
class BeamLoadsTest {
    private static final double LINEAR = 1e-5;
    private static final String SLIDING_CLAMP = "uy uz rx ry rz";
    private static final Vector3 DOWN = new Vector3(0, 0, -1);

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4})
    void clampedBeamUnderUniformLoadHasTheTextbookMoments(int divisions) {
        Equilibrium state = new OneBeam(true, CLAMP, SLIDING_CLAMP)
                .divided(divisions)
                .with(MemberLoads.ofUniform(DOWN.times(2)))
                .solve();
        assertClose(6, OneBeam.ends(state).start().my(), LINEAR);
        assertClose(-6, OneBeam.ends(state).start().vz(), LINEAR);
        assertClose(-3, OneBeam.middle(state).forces().my(), LINEAR);
        assertClose(
                -2 * Math.pow(LENGTH, 4) / (384 * EI),
                OneBeam.middle(state).position().z(),
                LINEAR);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3})
    void pointLoadGivesItsFixedEndMomentsAndAStepInTheShear(int divisions) {
        Equilibrium state = new OneBeam(true, CLAMP, SLIDING_CLAMP)
                .divided(divisions)
                .with(MemberLoads.of(new MemberLoads.Point(0.25, DOWN.times(8))))
                .solve();
        assertClose(6.75, OneBeam.ends(state).start().my(), LINEAR);
        assertClose(2.25, OneBeam.ends(state).end().my(), LINEAR);
        List<Station> sides = OneBeam.stationsAt(state, 0.25);
        assertEquals(2, sides.size());
        assertClose(-6.75, sides.get(0).forces().vz(), LINEAR);
        assertClose(1.25, sides.get(1).forces().vz(), LINEAR);
        assertClose(-3.375, sides.get(0).forces().my(), LINEAR);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 5})
    void triangularLoadOnHalfOfACantileverBendsItAsTheTablesSay(int divisions) {
        Equilibrium state = new OneBeam(true, CLAMP, "")
                .divided(divisions)
                .with(MemberLoads.of(new MemberLoads.Partial(0, 0.5, DOWN, Vector3.ZERO)))
                .solve();
        double loaded = LENGTH / 2;
        double expected = Math.pow(loaded, 4) / (30 * EI) + Math.pow(loaded, 3) / (24 * EI) * (LENGTH - loaded);
        assertClose(-expected, state.displacement(1).z(), LINEAR);
        assertClose(loaded * loaded / 6, OneBeam.ends(state).start().my(), LINEAR);
    }

    @Test
    void hingeAtOneEndMakesAProppedCantileverAboutThatAxisOnly() {
        Equilibrium state = new OneBeam(false, CLAMP, SLIDING_CLAMP)
                .released("", "ry")
                .with(MemberLoads.ofUniform(new Vector3(0, -2, -2)))
                .solve();
        assertClose(9, OneBeam.ends(state).start().my(), LINEAR);
        assertEquals(0, OneBeam.ends(state).end().my(), 1e-6);
        assertClose(-6, OneBeam.ends(state).end().mz(), LINEAR);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void beamWithEveryRotationReleasedIsASimpleSpanThatNeedsNoRotationalSupport(int divisions) {
        Equilibrium state = new OneBeam(false, "ux uy uz", "uy uz")
                .of(OneBeam.section(1e7, EI, EI / 4, EI))
                .released("rx ry rz", "rx ry rz")
                .divided(divisions)
                .with(MemberLoads.ofUniform(new Vector3(0, -0.02, -0.2)))
                .solve();
        assertClose(-0.9, OneBeam.middle(state).forces().my(), LINEAR);
        assertClose(0.09, OneBeam.middle(state).forces().mz(), LINEAR);
    }

    @Test
    void torqueTwistsTheBeamEvenly() {
        Equilibrium state = new OneBeam(false, CLAMP, "")
                .of(OneBeam.section(1e7, EI, EI, 300))
                .moment(1, Vector3.X.times(100))
                .solve();
        assertClose(100 * LENGTH / 300, state.rotation(1).x(), 1e-9);
        assertClose(100, OneBeam.middle(state).forces().t(), 1e-9);
    }

    @Test
    void verticalBeamBendsAboutItsYAxisWhenPushedAlongX() {
        Equilibrium state = new OneBeam(false, CLAMP, "")
                .of(OneBeam.section(1e7, EI, EI / 4, EI))
                .to(Vector3.Z.times(LENGTH))
                .tipForce(0.01, 0.01, 0)
                .solve();
        assertClose(0.01 * 72 / EI, state.displacement(1).x(), LINEAR);
        assertClose(0.04 * 72 / EI, state.displacement(1).y(), LINEAR);
    }

    @Test
    void rollTurnsTheSectionRightHandedAboutTheBeam() {
        Equilibrium state = new OneBeam(false, CLAMP, "")
                .of(OneBeam.section(1e7, EI, EI / 4, EI))
                .rolled(30)
                .tipForce(0, 0, -0.01)
                .solve();
        assertClose(-0.005, OneBeam.ends(state).start().vy(), LINEAR);
        assertClose(-0.01 * (0.75 + 4 * 0.25) * 72 / EI, state.displacement(1).z(), LINEAR);
    }

    @Test
    void sectionRolledOntoItsSideBendsAboutItsZAxisInAPlaneModel() {
        Equilibrium state = new OneBeam(true, CLAMP, "")
                .of(OneBeam.section(1e7, EI, EI / 4, 0))
                .rolled(90)
                .tipForce(0, 0, -0.01)
                .solve();
        assertClose(-0.04 * 72 / EI, state.displacement(1).z(), LINEAR);
        assertClose(-0.06, OneBeam.ends(state).start().mz(), LINEAR);
    }

    @Test
    void saggingMomentIsNegativeWhicheverWayTheBeamRuns() {
        Equilibrium state = new OneBeam(true, "ux uz", "uz")
                .to(Vector3.X.times(-LENGTH))
                .with(MemberLoads.ofUniform(DOWN))
                .solve();
        assertClose(-4.5, OneBeam.middle(state).forces().my(), LINEAR);
    }

    @Test
    void warmingAndShorteningStrainAHeldBeam() {
        Equilibrium state = new OneBeam(true, CLAMP, CLAMP)
                .of(OneBeam.section(2e6, EI, 0, 0))
                .divided(2)
                .with(MemberLoads.ofTemperature(20))
                .with(new Action.LengthChange(0, -0.003))
                .solve();
        double unstressed = LENGTH - 0.003;
        assertClose(
                2e6 * (LENGTH - unstressed * 1.0002) / unstressed,
                state.result(0).tensionStart(),
                1e-9);
    }

    /** The moment at one end of a beam under a unit load, by whether that end and the other are hinged. */
    private static double endMoment(boolean hinged, boolean otherHinged) {
        return hinged ? 0 : LENGTH * LENGTH / (otherHinged ? 8 : 12);
    }

    @ParameterizedTest
    @MethodSource("org.tautline.mechanics.beam.BeamElementTest#releases")
    void skewBeamBetweenClampsHasTheEndMomentsOfItsReleases(String start, String end) {
        Vector3 y = new Vector3(-1, 2, 0).unit();
        Vector3 x = new Vector3(2, 1, 2).unit();
        for (int divisions : List.of(1, 3)) {
            Outcome outcome = new OneBeam(false, CLAMP, CLAMP)
                    .of(OneBeam.section(1e6, EI, EI / 2, EI / 3))
                    .to(x.times(LENGTH))
                    .released(start, end)
                    .divided(divisions)
                    .with(MemberLoads.ofUniform(y.minus(x.cross(y)).times(0.1)))
                    .run();
            assertEquals(List.of(), outcome.warnings());
            SectionForces found = OneBeam.ends(outcome.stages().get(0).state()).start();
            assertEquals(0.1 * endMoment(start.contains("ry"), end.contains("ry")), found.my(), LINEAR);
            assertEquals(0.1 * endMoment(start.contains("rz"), end.contains("rz")), found.mz(), LINEAR);
        }
    }
}
