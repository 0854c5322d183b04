package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.tautline.mechanics.beam.OneBeam.CLAMP;
import static org.tautline.mechanics.beam.OneBeam.EI;
import static org.tautline.mechanics.beam.OneBeam.LENGTH;
import static org.tautline.mechanics.beam.OneBeam.assertClose;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;

class LargeRotationTest {
    @ParameterizedTest
    @CsvSource({
        "1, 1, 0.3017208, 0.0564332, 0.01",
        "4, 1, 0.3017208, 0.0564332, 1e-4",
        "8, 10, 0.8106090, 0.5549956, 2e-4"
    })
    void cantileverFollowsTheElastica(int divisions, double load, double down, double back, double part) {
        Equilibrium state = new OneBeam(true, CLAMP, "")
                .divided(divisions)
                .tipForce(0, 0, -load * EI / (LENGTH * LENGTH))
                .solve();
        assertClose(-down * LENGTH, state.displacement(1).z(), part);
        assertClose(-back * LENGTH, state.displacement(1).x(), part);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void endMomentRollsTheBeamIntoAFullCircle(boolean plane) {
        Equilibrium state = new OneBeam(plane, CLAMP, "")
                .divided(10)
                .moment(1, Vector3.Y.times(2 * Math.PI * EI / LENGTH))
                .solve();
        assertEquals(0, state.displacement(1).plus(Vector3.X.times(LENGTH)).length(), 1e-7);
        double radius = LENGTH / (2 * Math.PI);
        for (Station station : state.profile(0)) {
            assertClose(radius, station.position().plus(Vector3.Z.times(radius)).length(), 5e-4);
        }
    }

    @Test
    void skewEndMomentWindsARoundRodIntoAHelix() {
        Vector3 axis = new Vector3(1, 2, 2).unit();
        double turn = 2.5;
        Equilibrium state = new OneBeam(false, CLAMP, "")
                .divided(16)
                .moment(1, axis.times(turn * EI / LENGTH))
                .solve();
        Vector3 along = axis.times(axis.x());
        Vector3 tip = along.plus(Vector3.X.minus(along).times(Math.sin(turn) / turn))
                .plus(axis.cross(Vector3.X).times((1 - Math.cos(turn)) / turn));
        assertEquals(
                0,
                state.displacement(1).minus(tip.minus(Vector3.X).times(LENGTH)).length(),
                5e-4 * LENGTH);
    }

    @ParameterizedTest
    @CsvSource({"true, ry", "false, ry", "false, rx ry", "false, ry rz"})
    void hingedBeamSwingsFarAndHangsPlumb(boolean plane, String release) {
        Equilibrium state = new OneBeam(plane, CLAMP, "")
                .to(new Vector3(4.8, 0, 1.4))
                .of(OneBeam.section(1e8, EI, EI, EI))
                .released(release, release.contains("rx") ? "rx" : "")
                .with(MemberLoads.ofUniform(Vector3.Z.times(-1)))
                .solve();
        assertEquals(0, state.displacement(1).minus(new Vector3(-4.8, 0, -6.4)).length(), 1e-6);
        assertEquals(0, state.reactionMoment(0).length(), 1e-6);
        assertClose(5, state.result(0).tensionStart(), 1e-6);
    }

    @Test
    void undividedShaftCountsItsWholeTurns() {
        Element shaft = Beam.pieces(OneBeam.section(1e8, EI, EI, 12), 0, Set.of(), Set.of(), 1, false)
                .get(0);
        ElementState state = new ElementState(2);
        state.place(1, Vector3.X.times(LENGTH));
        state.setUnstressedLength(LENGTH);
        state.install(shaft);
        for (int radians = 1; radians <= 8; radians++) {
            state.turn(1, Vector3.X);
            ElementResponse response = new ElementResponse(2, true);
            shaft.evaluate(state, response);
            state.commit();
            assertClose(12 * radians / LENGTH, response.forces()[9], 1e-12);
        }
    }
}
