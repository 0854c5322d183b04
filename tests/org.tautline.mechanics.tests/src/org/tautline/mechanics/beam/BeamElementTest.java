package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

/** The element by itself, with every combination of releases. */
class BeamElementTest {
    private final Random random = new Random(7);

    static Stream<Arguments> releases() {
        return OneBeam.RELEASES.stream()
                .flatMap(start -> OneBeam.RELEASES.stream().map(end -> Arguments.of(start, end)));
    }

    private static Element beam(String start, String end, double axial) {
        return Beam.pieces(
                        OneBeam.section(axial, 30, 10, 8),
                        0.4,
                        OneBeam.freedoms(start),
                        OneBeam.freedoms(end),
                        1,
                        false)
                .get(0);
    }

    private Vector3 any(double size) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    private ElementState installed(Element beam) {
        ElementState state = new ElementState(2);
        state.place(0, any(1));
        state.place(1, state.position(0).plus(any(1).unit().times(2)));
        for (int node = 0; node < 2; node++) {
            state.move(node, any(0.1));
            state.turn(node, any(1));
        }
        state.setUnstressedLength(state.pathLength());
        state.install(beam);
        return state;
    }

    private ElementState deformed(Element beam, double size) {
        ElementState state = installed(beam);
        state.move(1, any(size / 3));
        state.turn(0, any(size));
        state.turn(1, any(size));
        state.setLoads(MemberLoads.ofUniform(any(5))
                .plus(1, MemberLoads.ofTemperature(100))
                .plus(1, MemberLoads.of(new MemberLoads.Point(0.3, any(5))))
                .plus(1, MemberLoads.of(new MemberLoads.Partial(0.2, 0.9, any(5), any(5)))));
        return state;
    }

    private static ElementResponse response(Element beam, ElementState state) {
        ElementResponse response = new ElementResponse(2, true);
        beam.evaluate(state, response);
        return response;
    }

    private static double largest(double[] values) {
        return Arrays.stream(values).map(Math::abs).max().orElseThrow();
    }

    @ParameterizedTest
    @MethodSource("releases")
    void beamIsFreeOfStressOnNodesThatHadMovedAndTurned(String start, String end) {
        Element beam = beam(start, end, 1e4);
        assertEquals(0, largest(response(beam, installed(beam)).forces()), 1e-10);
    }

    @ParameterizedTest
    @MethodSource("releases")
    void tangentIsTheDerivativeOfTheForces(String start, String end) {
        Element beam = beam(start, end, 1e4);
        ElementState state = deformed(beam, 0.2);
        ElementResponse exact = response(beam, state);
        double step = 1e-6;
        for (int column = 0; column <= 12; column++) {
            double[] ahead = response(beam, nudged(state, column, step)).forces();
            double[] behind = response(beam, nudged(state, column, -step)).forces();
            for (int row = 0; row < 12; row++) {
                double entry = column < 12 ? exact.tangent()[12 * row + column] : exact.lengthDerivative()[row];
                assertEquals((ahead[row] - behind[row]) / (2 * step), entry, 1e-6 * largest(exact.tangent()));
            }
        }
    }

    private static ElementState nudged(ElementState state, int freedom, double step) {
        ElementState nudged = state.copy();
        if (freedom == 12) {
            nudged.setUnstressedLength(state.unstressedLength() + step);
        } else if (freedom % 6 < 3) {
            nudged.move(freedom / 6, Vector3.axis(freedom % 3).times(step));
        } else {
            nudged.turn(freedom / 6, Vector3.axis(freedom % 3).times(step));
        }
        return nudged;
    }

    @ParameterizedTest
    @MethodSource("releases")
    void endForcesBalanceTheLoadsOnTheDeflectedCurve(String start, String end) {
        Element beam = beam(start, end, 1e4);
        ElementState state = deformed(beam, 0.1);
        Vector3 load = any(20);
        state.setLoads(MemberLoads.of(new MemberLoads.Point(0.3, load)));
        ElementResponse response = response(beam, state);
        Vector3 place = beam.profile(state).stream()
                .filter(station -> station.at() == 0.3)
                .findFirst()
                .orElseThrow()
                .position();
        Vector3 moment = place.cross(load);
        for (int node = 0; node < 2; node++) {
            moment = moment.plus(Vector3.of(response.forces(), 6 * node + 3))
                    .plus(state.position(node).cross(response.force(node)));
        }
        assertEquals(0, response.force(0).plus(response.force(1)).plus(load).length(), 1e-10);
        // The load's place along the chord is a series that is cut off, so the curve has it to six digits only.
        assertEquals(0, moment.length(), 1e-6 * load.length());
    }

    @Test
    void turnOfANodeAboutAHingeChangesNothingHoweverFarItGoes() {
        for (String release : List.of("rx", "ry", "rz")) {
            Element beam = beam("", release, 1e4);
            ElementState state = deformed(beam, 0.1);
            List<Vector3> resisted = beam.resistedAxes(state, 1);
            Vector3 pin = state.rotation(1).apply(resisted.get(0).cross(resisted.get(1)));
            double[] before = response(beam, state).forces();
            state.turn(1, pin.times(2.8));
            double[] after = response(beam, state).forces();
            for (int row = 0; row < 12; row++) {
                assertEquals(before[row], after[row], 1e-10 * largest(before));
            }
            assertEquals(0, Vector3.of(after, 9).dot(pin), 1e-12 * largest(before));
        }
    }

    @ParameterizedTest
    @MethodSource("releases")
    void wildStatesGiveFiniteForcesAndTangents(String start, String end) {
        for (int trial = 0; trial < 20; trial++) {
            Element beam = beam(start, end, Math.pow(10, 2 + trial / 2));
            ElementState state = deformed(beam, Math.pow(10, 2 - trial % 7));
            if (trial % 5 == 0) {
                state.move(1, state.chord(1, 0).times(trial % 2 + 1));
            }
            ElementResponse response = response(beam, state);
            assertTrue(Double.isFinite(largest(response.forces()) + largest(response.tangent())));
        }
    }

    @Test
    void columnKeepsItsAxesWhenItIsPutOntoNodesThatHaveSwayed() {
        Element beam = beam("", "", 1e4);
        ElementState state = new ElementState(2);
        state.place(1, Vector3.Z);
        state.move(1, new Vector3(0, 1e-3, 0));
        state.setUnstressedLength(state.pathLength());
        state.install(beam);
        state.setLoads(MemberLoads.ofUniform(Vector3.Y.times(1e-3)));
        double shear = ((MemberResult.Beam) beam.report(state)).start().vy();
        assertEquals(0.5e-3 * Math.cos(0.4), shear, 1e-8);
    }
}
