package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.tautline.mechanics.cable.span.Roots;

/**
 * The tension at which a cable's frequencies come closest to measured ones.
 *
 * @param misfit the root mean square of the computed frequencies' relative errors
 * @param rivals other tensions that fit about as well
 * @param bounded whether the misfit has a least value at all, as opposed to falling on towards no tension
 */
public record TensionFit(double tension, double misfit, List<Double> rivals, boolean bounded) {
    /** Sag makes a frequency rise and fall with the tension, so the whole range is scanned in steps of this ratio. */
    private static final double STEP = 1.01;

    /** The scan ends at this sag over the chord, this ξ, or this share of the taut string's tension. */
    private static final double DEEPEST = 0.25;

    private static final double STIFFEST = 0.3;
    private static final double LEAST_SHARE = 1e-3;

    /** Misfits that differ by less than this cannot be told apart by readings. */
    private static final double ALIKE = 2e-3;

    /** A frequency in hertz, of a mode counted from 1. */
    public record Measured(int mode, double frequency) {}

    /** @param expected the tension that decides between several that fit alike */
    public static TensionFit of(StiffCable cable, List<Measured> readings, double expected) {
        // Sag and bending only raise a frequency, so no tension above the taut string's can fit.
        double top = STEP
                * STEP
                * readings.stream()
                        .mapToDouble(reading -> cable.tautStringTension(reading.mode, reading.frequency))
                        .max()
                        .orElseThrow();
        double bottom = Math.max(
                Math.max(LEAST_SHARE * top, cable.load() * cable.length() / (8 * DEEPEST)),
                cable.bending() * Math.pow(STIFFEST / cable.length(), 2));
        List<Double> lowest = new ArrayList<>();
        double above = misfit(cable, readings, top * STEP);
        double here = misfit(cable, readings, top);
        double tension = top;
        for (; tension > bottom; tension /= STEP) {
            double below = misfit(cable, readings, tension / STEP);
            if (here < above && here <= below) {
                lowest.add(
                        Roots.lowest(trial -> misfit(cable, readings, trial), tension / STEP, tension, tension * STEP));
            }
            above = here;
            here = below;
        }
        double best = lowest.stream()
                .mapToDouble(trial -> misfit(cable, readings, trial))
                .min()
                .orElse(Double.POSITIVE_INFINITY);
        if (lowest.isEmpty() || here + ALIKE < best) {
            return new TensionFit(tension, here, List.of(), false);
        }
        List<Double> alike = lowest.stream()
                .filter(trial -> misfit(cable, readings, trial) <= best + ALIKE)
                .sorted(Comparator.comparingDouble(
                        trial -> expected > 0 ? Math.abs(Math.log(trial / expected)) : -trial))
                .toList();
        return new TensionFit(
                alike.get(0), misfit(cable, readings, alike.get(0)), alike.subList(1, alike.size()), true);
    }

    private static double misfit(StiffCable cable, List<Measured> readings, double tension) {
        return Math.sqrt(readings.stream()
                .mapToDouble(reading -> Math.pow(cable.frequency(reading.mode, tension) / reading.frequency - 1, 2))
                .average()
                .orElseThrow());
    }
}
