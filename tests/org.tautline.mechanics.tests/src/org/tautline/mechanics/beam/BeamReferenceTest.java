package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.tautline.mechanics.beam.OneBeam.EI;
import static org.tautline.mechanics.beam.OneBeam.LENGTH;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Freedom;

/**
 * Holds the closed forms against {@link JetBeam}, which gets the derivatives of the same energy by automatic
 * differentiation and always uses every shape.
 */
class BeamReferenceTest {
    private static final double AXIAL = 3e6;
    private static final double FORCES = 1e-10;

    /** Both take their tangent before the last step of the axial force, which may be this great. */
    private static final double TANGENT = 3e-8;

    private static final CrossSection SECTION = OneBeam.section(AXIAL, EI, EI / 3, EI / 2);

    @ParameterizedTest
    @CsvSource({"false,false,640", "true,false,128", "false,true,128", "true,true,32"})
    void forcesAndDerivativesAreThoseOfTheDifferentiatedEnergy(boolean shears, boolean uneven, int samples) {
        Random random = new Random(20);
        for (int sample = 0; sample < samples; sample++) {
            Set<Freedom> atStart = OneBeam.freedoms(sample % 2 == 0 ? "" : OneBeam.RELEASES.get(random.nextInt(8)));
            Set<Freedom> atEnd = OneBeam.freedoms(sample % 2 == 0 ? "" : OneBeam.RELEASES.get(random.nextInt(8)));
            Beam.ShearAreas areas = shears ? new Beam.ShearAreas(1e-3, 4e-3) : Beam.ShearAreas.NONE;
            double roll = random.nextDouble();
            Element beam =
                    Beam.pieces(SECTION, areas, roll, atStart, atEnd, 1, false).get(0);
            ElementState state = anyState(beam, random, uneven);
            JetBeam reference = new JetBeam(
                    BeamSection.inSpace(SECTION, areas, roll),
                    JetFrame.of(state, joint(atStart), joint(atEnd), true),
                    state);
            ElementResponse expected = new ElementResponse(2, true);
            reference.addTo(expected);
            ElementResponse found = new ElementResponse(2, true);
            beam.evaluate(state, found);

            String where = "sample " + sample + ", released " + atStart + " and " + atEnd;
            assertEquals(expected.isUnstable(), found.isUnstable(), where);
            assertSame(expected.forces(), found.forces(), FORCES, where);
            assertSame(expected.tangent(), found.tangent(), TANGENT, where);
            assertSame(expected.lengthDerivative(), found.lengthDerivative(), TANGENT, where);
            MemberResult.Beam report = (MemberResult.Beam) beam.report(state);
            assertSame(values(reference.endForces(0, 0)), values(report.start()), FORCES, where);
            assertSame(values(reference.endForces(1, 0)), values(report.end()), FORCES, where);
            SectionTurn turn = new SectionTurn(BentBeam.workspace());
            Vector3 inside = BentBeam.workspace().toGlobal(turn.at(0.3));
            double size = turn.at(0).length() + turn.at(0.5).length() + inside.length();
            assertEquals(0, inside.minus(reference.turn(0.3)).length(), 1e-9 * size + 1e-15, where);
        }
    }

    @Test
    void stateThatChangesInPlaceIsSolvedAgain() {
        Element beam = Beam.pieces(SECTION, 0, Set.of(), Set.of(), 1, false).get(0);
        ElementState state = anyState(beam, new Random(1), false);
        Runnable[] changes = {
            () -> state.move(1, new Vector3(0, 1e-4, 0)),
            () -> state.turn(0, new Vector3(1e-4, 0, 0)),
            () -> state.turn(1, new Vector3(0, 0, 1e-4)),
            () -> state.setUnstressedLength(1.0001 * LENGTH),
            () -> state.setLoads(MemberLoads.ofUniform(Vector3.Z)),
            () -> state.install(beam)
        };
        for (Runnable change : changes) {
            MemberResult before = beam.report(state);
            change.run();
            assertNotEquals(before, beam.report(state));
        }
    }

    /** Each action has a size of its own over many decades, from a stiff girder to a slender tie and a bent strut. */
    private static ElementState anyState(Element beam, Random random, boolean uneven) {
        ElementState state = new ElementState(2);
        Vector3 along = any(random, 1).unit();
        state.place(1, along.times(LENGTH));
        state.setUnstressedLength(LENGTH);
        MemberLoads loads = MemberLoads.ofUniform(any(random, random.nextInt(8) == 0 ? 0 : size(random, 300, 5)))
                .plus(1, MemberLoads.ofTemperature(size(random, 50, 5)));
        if (uneven) {
            loads = loads.plus(1, MemberLoads.of(new MemberLoads.Point(random.nextDouble(), any(random, 100))))
                    .plus(1, MemberLoads.of(new MemberLoads.Partial(0.2, 0.7, any(random, 30), any(random, 30))));
        }
        state.setLoads(loads);
        state.install(beam);
        state.move(1, along.times(LENGTH * size(random, 0.1, 7) * (random.nextBoolean() ? 1 : -0.01)));
        double bend = size(random, 0.3, 3);
        state.move(1, along.cross(any(random, bend)));
        state.turn(0, any(random, bend));
        state.turn(1, any(random, bend));
        if (random.nextInt(4) == 0) {
            double[] further = random.doubles(12, -1e-9, 1e-9).toArray();
            state.setRefinement(state.copy(), further);
        }
        return state;
    }

    private static double size(Random random, double greatest, int decades) {
        return greatest * Math.pow(10, -decades * random.nextDouble());
    }

    private static Vector3 any(Random random, double size) {
        return new Vector3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian()).times(size);
    }

    private static Joint joint(Set<Freedom> released) {
        return new Joint(
                !released.contains(Freedom.RX), !released.contains(Freedom.RY), !released.contains(Freedom.RZ));
    }

    private static double[] values(SectionForces forces) {
        return new double[] {forces.n(), forces.vy(), forces.vz(), forces.t(), forces.my(), forces.mz()};
    }

    private static void assertSame(double[] expected, double[] found, double share, String where) {
        double greatest = Arrays.stream(expected).map(Math::abs).max().orElseThrow();
        for (int i = 0; i < expected.length; i++) {
            assertEquals(expected[i], found[i], share * greatest, where + ", entry " + i);
        }
    }
}
