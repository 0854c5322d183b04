package org.tautline.mechanics.beam;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.mechanics.beam.OneBeam.CLAMP;
import static org.tautline.mechanics.beam.OneBeam.EI;
import static org.tautline.mechanics.beam.OneBeam.LENGTH;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Action;

class BeamLimitsTest {
    private static void assertWarnsUntilDivided(String words, OneBeam beam) {
        List<Finding> warnings = beam.run().warnings();
        assertEquals(1, warnings.size(), warnings.toString());
        assertTrue(warnings.get(0).message().contains(words), warnings.get(0).message());
        assertEquals(List.of(), beam.divided(8).run().warnings());
    }

    @Test
    void sharplyBentPieceAsksForDivisions() {
        assertWarnsUntilDivided("bends too sharply", new OneBeam(true, CLAMP, "").tipForce(0, 0, -3 * EI / 36));
    }

    @Test
    void deepBeamNearItsTippingLoadAsksForDivisions() {
        assertWarnsUntilDivided(
                "buckle sideways",
                new OneBeam(false, "ux uy uz rx", "uy uz rx")
                        .of(OneBeam.section(1e9, 1e6, 100, 100))
                        .with(MemberLoads.ofUniform(Vector3.Z.times(-20 * 100 / Math.pow(LENGTH, 3)))));
    }

    @Test
    void pinThatHasTurnedOnItsSwivelAsksForDivisions() {
        assertWarnsUntilDivided(
                "released in rx",
                new OneBeam(false, CLAMP, CLAMP)
                        .released("", "rx ry")
                        .with(new Action.Settlement(1, Vector3.ZERO, Vector3.X.times(0.3))));
    }
}
