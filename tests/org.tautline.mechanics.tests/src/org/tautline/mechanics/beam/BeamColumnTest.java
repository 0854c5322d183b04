package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.beam.OneBeam.CLAMP;
import static org.tautline.mechanics.beam.OneBeam.EI;
import static org.tautline.mechanics.beam.OneBeam.EULER;
import static org.tautline.mechanics.beam.OneBeam.LENGTH;
import static org.tautline.mechanics.beam.OneBeam.assertClose;

import java.util.function.DoubleFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;

/** Second-order effects, against the classical solutions of the beam-column equation. */
class BeamColumnTest {
    /** The beam must carry its critical load less this part, and buckle under that much more. */
    private static void assertBucklesAt(double critical, double part, DoubleFunction<OneBeam> loaded) {
        loaded.apply(critical * (1 - part)).solve();
        assertTrue(loaded.apply(critical * (1 + part)).bucklingFraction() > 0.9);
    }

    @ParameterizedTest
    @CsvSource({
        "ux uz ry, '', '', '', 0.25",
        "ux uz, uz, '', '', 1",
        "ux uz ry, uz ry, ry, ry, 1",
        "ux uz ry, uz, '', '', 2.0457",
        "ux uz ry, uz ry, '', ry, 2.0457",
        "ux uz ry, ry, '', '', 1",
        "ux uz ry, uz ry, '', '', 4"
    })
    void undividedColumnBucklesAtItsEulerLoad(String foot, String head, String first, String last, double factor) {
        assertBucklesAt(
                factor * EULER,
                0.002,
                load -> new OneBeam(true, foot, head).released(first, last).tipForce(-load, 0, 0));
    }

    @Test
    void strutInSpaceBucklesAboutItsWeakAxisWhileItBendsAboutTheStrongOne() {
        assertBucklesAt(
                EULER / 4,
                0.002,
                load -> new OneBeam(false, "ux uy uz", "uy uz")
                        .of(OneBeam.section(1e7, EI, EI / 4, EI))
                        .released("rx ry rz", "rx ry rz")
                        .with(MemberLoads.ofUniform(Vector3.Z.times(-0.1)))
                        .tipForce(-load, 0, 0));
    }

    @Test
    void bowedStrutIsNotCarriedPastItsEulerLoad() {
        double carried = new OneBeam(true, "ux uz", "uz")
                .released("ry", "ry")
                .with(MemberLoads.ofUniform(Vector3.Z.times(-1)))
                .tipForce(-1.5 * EULER, 0, 0)
                .bucklingFraction();
        assertEquals(1 / 1.5, carried, 0.02);
    }

    @Test
    void undividedMastBucklesUnderItsOwnWeightAtGreenhillsLoad() {
        assertBucklesAt(
                7.8373 * EI / Math.pow(LENGTH, 3),
                0.002,
                load -> new OneBeam(true, CLAMP, "")
                        .to(Vector3.Z.times(LENGTH))
                        .with(MemberLoads.ofUniform(Vector3.Z.times(-load))));
    }

    @Test
    void axialPointLoadHalfwayUpAMastBucklesOnlyTheLowerHalf() {
        assertBucklesAt(
                EULER,
                0.002,
                load -> new OneBeam(true, CLAMP, "")
                        .with(MemberLoads.of(new MemberLoads.Point(0.5, Vector3.X.times(-load)))));
    }

    @ParameterizedTest
    @CsvSource({"'', 0.5", "'', 0.95", "ry, 0.5", "ry, 0.95"})
    void compressionAmplifiesTheBendingUnderALineLoad(String release, double part) {
        double load = 0.01;
        double force = part * EULER;
        Equilibrium state = new OneBeam(true, "ux uz", "uz")
                .released(release, release)
                .with(MemberLoads.ofUniform(Vector3.Z.times(-load)))
                .tipForce(-force, 0, 0)
                .solve();
        double moment = load * EI / force * (1 / Math.cos(Math.sqrt(force / EI) * LENGTH / 2) - 1);
        assertClose(-moment, OneBeam.middle(state).forces().my(), 1e-4);
        assertClose(
                -(moment - load * LENGTH * LENGTH / 8) / force,
                OneBeam.middle(state).position().z(),
                1e-4);
    }

    @ParameterizedTest
    @ValueSource(doubles = {1, 10, 100})
    void tensionRelievesTheClampsOfATie(double slenderness) {
        double k = slenderness / LENGTH;
        double half = slenderness / 2;
        Equilibrium state = new OneBeam(true, CLAMP, "uz ry")
                .of(OneBeam.section(1e12, EI, 0, 0))
                .with(MemberLoads.ofUniform(Vector3.Z.times(-1)))
                .tipForce(k * k * EI, 0, 0)
                .solve();
        double atClamp = (half / Math.tanh(half) - 1) / (k * k);
        double inSpan = -(1 - half / Math.sinh(half)) / (k * k);
        assertClose(atClamp, OneBeam.ends(state).start().my(), 1e-4);
        assertEquals(inSpan, OneBeam.middle(state).forces().my(), 1e-3 * atClamp);
    }

    @Test
    void pointLoadOnATieBendsItSharply() {
        double k = 20 / LENGTH;
        Equilibrium state = new OneBeam(true, "ux uz", "uz")
                .with(MemberLoads.of(new MemberLoads.Point(0.5, Vector3.Z.times(-1))))
                .tipForce(k * k * EI, 0, 0)
                .solve();
        assertClose(-Math.tanh(10) / (2 * k), OneBeam.middle(state).forces().my(), 0.03);
    }

    @Test
    void bowingPullsAHeldBeamTautLikeAParabolicCable() {
        double axial = 1e6;
        Equilibrium state = new OneBeam(true, "ux uz", "ux uz")
                .of(OneBeam.section(axial, 1e-3, 0, 0))
                .released("ry", "ry")
                .with(MemberLoads.ofUniform(Vector3.Z.times(-1)))
                .solve();
        assertClose(
                Math.cbrt(axial * LENGTH * LENGTH / 24), state.reactionForce(1).x(), 1e-4);
    }

    @ParameterizedTest
    @CsvSource({"8, 0.015", "16, 0.004"})
    void deepBeamTipsOverUnderPrandtlsEndLoadAsItIsDivided(int divisions, double part) {
        assertBucklesAt(
                4.0126 * 100 / (LENGTH * LENGTH),
                part,
                load -> new OneBeam(false, CLAMP, "")
                        .of(OneBeam.section(1e9, 1e6, 100, 100))
                        .divided(divisions)
                        .tipForce(0, 0, -load));
    }

    @ParameterizedTest
    @CsvSource({"8, 0.03", "16, 0.008"})
    void deepBeamOnForksTipsOverUnderItsLineLoadAsItIsDivided(int divisions, double part) {
        assertBucklesAt(
                28.315 * 100 / Math.pow(LENGTH, 3),
                part,
                load -> new OneBeam(false, "ux uy uz rx", "uy uz rx")
                        .of(OneBeam.section(1e9, 1e6, 100, 100))
                        .divided(divisions)
                        .with(MemberLoads.ofUniform(Vector3.Z.times(-load))));
    }
}
