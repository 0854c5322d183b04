package org.tautline.mechanics.path;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;

/**
 * Bounds a load step by how the tangent changes along it, so that it cannot jump over negative stiffness.
 *
 * <p>Only a member that can push, or a sliding cable that has weight or friction, can make a structure snap, and it
 * turns as it does. The tangent at either end of a step forecasts that turn. If the stiffness dips anywhere between
 * them, the member turns further than a forecast says. A cubic through both ends first loses its stiffness when the
 * forecasts fall to a third of the turn; a step is refused well before that.
 */
final class StepBound {
    /** Each forecast must account for all but this share of a member's turn. */
    private static final double SHORTFALL = 0.35;

    /** And for all but this many radians, so that a snap cannot hide in a large, smooth turn. */
    private static final double GREATEST_SHORTFALL = 0.02;

    /** A turn below this, in radians, is not worth calling a snap. */
    static final double NEGLIGIBLE_TURN = 1e-3;

    /** A turn φ changes a strain by φ²/2. One that does so by less than this share of the step's cannot snap a member. */
    private static final double STRAIN_SHARE = 0.025;

    /** Past this strain the comparison with a turn no longer holds. */
    private static final double GREAT_STRAIN = 0.1;

    /** A straight line between two nodes of a watched element. */
    record Chord(int slot, int from, int to, boolean slides) {}

    private final List<Chord> chords = new ArrayList<>();

    /** A sliding cable is watched only if it is listed, in order, as having a history. A new one has none yet. */
    StepBound(DofMap dofs, int[] withHistory) {
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            Element law = dofs.law(dofs.elements[slot]);
            int[] nodes = dofs.mesh.elements[dofs.elements[slot]].nodes();
            boolean slides = nodes.length > 2 && Arrays.binarySearch(withHistory, dofs.elements[slot]) >= 0;
            for (int span = 0; span < nodes.length - 1 && (slides || law.takesCompression()); span++) {
                if (dofs.mesh.hasChord(dofs.mesh.elements[dofs.elements[slot]], span)) {
                    chords.add(new Chord(slot, nodes[span], nodes[span + 1], slides));
                }
            }
        }
    }

    /** Without such members the energy is convex, and any way to balance leads to the one answer. */
    boolean watchesAnything() {
        return !chords.isEmpty();
    }

    /**
     * How far the tangent at one end of a step is from accounting for it: the worst shortfall over what is allowed.
     *
     * @param rate the movement per share of the ramp that this tangent gives, six values a node
     * @param at the configuration at that end
     */
    double shortfall(Configuration start, Configuration end, double step, double[] rate, Configuration at) {
        double worst = 0;
        for (Chord chord : chords) {
            Vector3 before = start.chord(chord.from, chord.to);
            Vector3 after = end.chord(chord.from, chord.to);
            Vector3 turn = change(chord, before, after);
            if (turn.length() <= NEGLIGIBLE_TURN) {
                continue;
            }
            Vector3 moving = Configuration.between(rate, chord.from, chord.to).times(step);
            Vector3 forecast = chord.slides
                    ? moving.times(1 / Math.max(before.length(), after.length()))
                    : turning(at.chord(chord.from, chord.to), moving);
            double shortfall = turn.length() - forecast.dot(turn.unit());
            double strain = chord.slides ? 0 : Math.abs(after.length() - before.length()) / before.length();
            double harmless = Math.max(NEGLIGIBLE_TURN, Math.sqrt(2 * STRAIN_SHARE * Math.min(strain, GREAT_STRAIN)));
            worst = Math.max(
                    worst, shortfall / Math.max(harmless, Math.min(SHORTFALL * turn.length(), GREATEST_SHORTFALL)));
        }
        return worst;
    }

    /** A span of a sliding cable can snap by drawing in cable, so its change of length counts like a turn. */
    private static Vector3 change(Chord chord, Vector3 before, Vector3 after) {
        return chord.slides && !before.isZero()
                ? after.minus(before).times(1 / Math.max(before.length(), after.length()))
                : after.unit().minus(before.unit());
    }

    /** The turn of a chord, to first order, as one end moves against the other. */
    private static Vector3 turning(Vector3 chord, Vector3 moving) {
        Vector3 along = chord.unit();
        return chord.isZero()
                ? chord
                : moving.minus(along.times(along.dot(moving))).times(1 / chord.length());
    }

    /** The greatest turn of a watched member between two configurations, in radians. */
    double greatestTurn(Configuration start, Configuration end) {
        double greatest = 0;
        for (Chord chord : chords) {
            Vector3 change = change(chord, start.chord(chord.from, chord.to), end.chord(chord.from, chord.to));
            greatest = Math.max(greatest, change.length());
        }
        return 2 * Math.asin(Math.min(1, greatest / 2));
    }

    /** The watched chord that turns most in a small motion from a configuration, if there is any. */
    Optional<Chord> turningMost(double[] motion, Configuration at) {
        return chords.stream()
                .max(Comparator.comparingDouble(chord -> turning(
                                at.chord(chord.from, chord.to), Configuration.between(motion, chord.from, chord.to))
                        .length()));
    }
}
