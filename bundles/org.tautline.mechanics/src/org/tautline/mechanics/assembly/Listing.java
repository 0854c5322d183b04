package org.tautline.mechanics.assembly;

import java.util.List;

/** Lists of names in a message. */
public final class Listing {
    private static final int LISTED = 4;

    private Listing() {}

    /** The first few items, and how many more there are. */
    public static String of(List<String> items, String separator) {
        return String.join(separator, items.subList(0, Math.min(LISTED, items.size())))
                + (items.size() > LISTED ? " and " + (items.size() - LISTED) + " more" : "");
    }
}
