package org.tautline.mechanics.series;

import java.util.List;

/** A bridge as the series method sees it: a deck that moves only up and down, and towers that only sway. */
public record Bridge(Deck deck, List<Tower> towers, List<Stay> stays) {
    public Bridge {
        towers = List.copyOf(towers);
        stays = List.copyOf(stays);
    }

    /**
     * A level beam that is simply supported at x = {@code from} and x = {@code to}.
     *
     * @param piers the x of each further support
     * @param heldAt the x of the one place where it is held lengthwise
     */
    public record Deck(double from, double to, double bendingStiffness, List<Double> piers, double heldAt) {
        public Deck {
            piers = List.copyOf(piers);
        }

        /** Whether the deck is held up at x. */
        public boolean isSupportedAt(double x) {
            return x == from || x == to || piers.contains(x);
        }

        public double span() {
            return to - from;
        }
    }
}
