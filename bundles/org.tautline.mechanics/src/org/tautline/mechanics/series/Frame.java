package org.tautline.mechanics.series;

import java.util.List;
import org.tautline.mechanics.series.Stay.Anchor;
import org.tautline.mechanics.series.Stay.Pull;

/**
 * The deck and the towers, with the stays replaced by their forces. A stay stretches by the deck's deflection and the
 * tower's sway at its anchors, each resolved along it (the paper's Eqs. 9 and 11).
 */
final class Frame {
    private final SineDeck deck;
    private final int terms;

    /** For each stay, the work of a unit tension on each of the deck's sines. */
    private final double[][] lifts;

    /** By how much a unit tension in one stay slackens another through the towers' sway. */
    private final double[][] throughTowers;

    Frame(Bridge bridge, int terms) throws SeriesFailure {
        this.terms = terms;
        deck = new SineDeck(bridge.deck(), terms);
        List<List<Pull>> pulls = bridge.stays().stream().map(Stay::pulls).toList();
        lifts = new double[pulls.size()][terms];
        throughTowers = new double[pulls.size()][pulls.size()];
        for (int stay = 0; stay < pulls.size(); stay++) {
            for (Pull pull : pulls.get(stay)) {
                if (pull.part() == Anchor.DECK) {
                    Sums.addTo(
                            lifts[stay],
                            pull.direction().z(),
                            deck.sines(pull.position().x()));
                } else if (pull.part() != Anchor.GROUND) {
                    addSway(throughTowers[stay], bridge.towers().get(pull.part()), pull, pulls);
                }
            }
        }
    }

    private static void addSway(double[] row, Tower tower, Pull pull, List<List<Pull>> pulls) {
        for (int stay = 0; stay < row.length; stay++) {
            for (Pull other : pulls.get(stay)) {
                if (other.part() == pull.part()) {
                    double sway =
                            tower.sway(pull.position().z(), other.position().z());
                    row[stay] += pull.direction().x() * other.direction().x() * sway;
                }
            }
        }
    }

    SineDeck deck() {
        return deck;
    }

    int stayCount() {
        return lifts.length;
    }

    /** The deck under loads that do {@code work} on its sines, and under the stays' forces. */
    SineDeck.Shape bend(double[] work, double[] forces) {
        double[] total = work.clone();
        for (int stay = 0; stay < forces.length; stay++) {
            Sums.addTo(total, forces[stay], lifts[stay]);
        }
        return deck.bend(total);
    }

    /** How much longer each stay's chord becomes. */
    double[] stretch(double[] work, double[] forces) {
        double[] amplitudes = bend(work, forces).amplitudes();
        double[] stretch = new double[forces.length];
        for (int stay = 0; stay < forces.length; stay++) {
            stretch[stay] = -Sums.dot(lifts[stay], amplitudes) - Sums.dot(throughTowers[stay], forces);
        }
        return stretch;
    }

    /** The same with no loads. */
    double[] stretch(double[] forces) {
        return stretch(new double[terms], forces);
    }
}
