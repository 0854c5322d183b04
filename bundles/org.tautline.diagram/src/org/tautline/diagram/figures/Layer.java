package org.tautline.diagram.figures;

/** What the user can show or hide. */
public enum Layer {
    GRID("&Grid"),
    NODE_LABELS("&Node Names"),
    MEMBER_LABELS("&Member Names"),
    LOAD_LABELS("Load &Values"),
    SUPPORTS("&Supports"),
    LOADS("&Loads"),
    RESULTS("&Results");

    private final String label;

    Layer(String label) {
        this.label = label;
    }

    /** Whether hiding it lasts for the next diagram too. A model never opens with its supports or loads hidden. */
    public boolean isRemembered() {
        return this != SUPPORTS && this != LOADS;
    }

    /** Its name in a menu. */
    public String label() {
        return label;
    }
}
