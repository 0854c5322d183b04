package org.tautline.model.meta;

import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Finds the known name that a misspelt one is nearest to. */
public final class Spelling {
    private static final int LONGEST_NAME = 100;
    private static final int MOST_LISTED = 20;

    private Spelling() {}

    /** The nearest known name, unless more than about a third of its letters would have to change. */
    public static Optional<String> nearest(String name, Collection<String> known) {
        String wanted = name.toLowerCase(Locale.ROOT);
        int least = name.length() > LONGEST_NAME ? 0 : name.length() / 3 + 2;
        String best = null;
        for (String candidate : known) {
            if (Math.abs(candidate.length() - name.length()) < least) {
                int distance = distance(wanted, candidate.toLowerCase(Locale.ROOT));
                if (distance < least && distance < Math.max(name.length(), candidate.length())) {
                    least = distance;
                    best = candidate;
                }
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** A sentence, with a leading space, that offers the nearest name or else lists them all; may be empty. */
    public static String hint(String name, Collection<String> known) {
        Optional<String> nearest = nearest(name, known);
        if (nearest.isPresent()) {
            return " Did you mean " + Names.quote(nearest.get()) + "?";
        }
        return known.isEmpty() || known.size() > MOST_LISTED ? "" : " Known are: " + String.join(", ", known) + ".";
    }

    /** The number of letters to add, drop, change or swap with a neighbour. */
    private static int distance(String from, String to) {
        int[][] cost = new int[from.length() + 1][to.length() + 1];
        for (int i = 0; i <= from.length(); i++) {
            for (int j = 0; j <= to.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int change = cost[i - 1][j - 1] + (from.charAt(i - 1) == to.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1
                        && j > 1
                        && from.charAt(i - 1) == to.charAt(j - 2)
                        && from.charAt(i - 2) == to.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[from.length()][to.length()];
    }
}
