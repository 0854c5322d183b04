package org.tautline.presentation.scene;

/**
 * The fixed colours. Those that carry a meaning are from Okabe and Ito's set, which colour-blind readers tell apart.
 */
public final class Colours {
    public static final int PAPER = 0xffffff;
    public static final int INK = 0x222222;
    public static final int GRID = 0xe6e6e6;
    public static final int UNDEFORMED = 0xc4c4c4;
    public static final int OUT_OF_SCOPE = 0x999999;
    public static final int UNCOLOURED = 0x555555;
    public static final int SLACK = 0xcc79a7;
    public static final int YIELDED = 0xd55e00;
    public static final int CAUSE = 0xe69f00;
    /** Brown, since every green and blue is in the colour scale. */
    public static final int REACTION = 0x8c510a;

    public static final int DIAGRAM = 0x0072b2;

    private static final int[] SERIES = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x56b4e9, 0x000000};

    private Colours() {}

    /** The colour of the series with this index in a plot. */
    public static int ofSeries(int index) {
        return SERIES[index % SERIES.length];
    }
}
