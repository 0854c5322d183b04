package org.tautline.mechanics.cable;

import java.util.Random;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Ground;

/** A seeded random cable over the ground at z = 0, with buoys, clump weights, friction and a current now and then. */
final class GroundedLine {
    final Held held;
    final double length;
    final double weight;
    final boolean discrete;
    final boolean sideways;
    final Ground ground;

    GroundedLine(long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        double span = Math.pow(10, 3 * random.nextDouble());
        double bearing = 2 * Math.PI * random.nextDouble();
        Vector3 first = new Vector3(3, -7, height(random, span));
        Vector3 last = new Vector3(3 + span * Math.cos(bearing), -7 + span * Math.sin(bearing), height(random, span));
        double excess =
                random.nextInt(8) == 0 ? -1e-3 * random.nextDouble() : Math.pow(10, 0.3 - 3.3 * random.nextDouble());
        length = last.minus(first).length() * (1 + excess);
        double perLength = Math.pow(10, 4 * random.nextDouble() - 2);
        weight = perLength * length;
        CrossSection rope = Held.rope(weight * Math.pow(10, 1 + 6 * random.nextDouble()), perLength);
        discrete = random.nextInt(3) == 0;
        sideways = random.nextInt(8) == 0;
        MemberLoads loads = sideways
                ? MemberLoads.ofUniform(
                        new Vector3(random.nextGaussian(), random.nextGaussian(), 0).times(0.2 * perLength))
                : MemberLoads.NONE;
        for (int points = random.nextInt(6) - 2; points > 0; points--) {
            Vector3 force = Vector3.Z.times(0.3 * weight * random.nextGaussian());
            loads = loads.plus(1, MemberLoads.of(new MemberLoads.Point(0.02 + 0.96 * random.nextDouble(), force)));
        }
        ground = new Ground(0, random.nextDouble(), Ground.Anchor.values()[random.nextInt(3)]);
        Element cable = discrete ? new DiscreteCable(rope, 2 + random.nextInt(15)) : new CatenaryCable(rope);
        held = new Held(ground.under(cable), Held.length(length), loads, first, last);
    }

    private static double height(Random random, double span) {
        return random.nextInt(3) == 0 ? 0 : span * Math.pow(10, 0.3 - 3 * random.nextDouble());
    }

    double groundedLength() {
        return held.element.extraResults(held.state).getOrDefault(Ground.GROUNDED_LENGTH, Double.NaN);
    }
}
