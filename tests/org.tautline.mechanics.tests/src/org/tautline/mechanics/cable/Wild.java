package org.tautline.mechanics.cable;

import java.util.SplittableRandom;
import org.tautline.mechanics.Vector3;

/** The states that Newton's method visits on its way. */
final class Wild {
    private Wild() {}

    /** A chord in the XZ plane for a cable of unit length: often nearly taut, nearly level or nearly plumb. */
    static Vector3 chord(SplittableRandom random) {
        double small = Math.pow(10, random.nextDouble(-16, -1));
        double size = switch (random.nextInt(8)) {
            case 0 -> 1;
            case 1, 2 -> 1 + small;
            case 3, 4 -> 1 - small;
            case 5 -> random.nextInt(4) == 0 ? 0 : small;
            default -> random.nextDouble(0, 1.5);
        };
        double lean = Math.pow(10, random.nextDouble(-16, -1));
        double sign = random.nextBoolean() ? 1 : -1;
        Vector3 along = switch (random.nextInt(8)) {
            case 0 -> Held.at(0, sign);
            case 1, 2 -> Held.at(lean, sign);
            case 3 -> Held.at(1, 0);
            case 4 -> Held.at(1, sign * lean);
            default -> Held.at(random.nextDouble(), random.nextDouble(-1, 1));
        };
        return along.unit().times(size);
    }

    static Vector3 vector(SplittableRandom random, double size) {
        return new Vector3(random.nextDouble(-1, 1), random.nextDouble(-1, 1), random.nextDouble(-1, 1)).times(size);
    }
}
