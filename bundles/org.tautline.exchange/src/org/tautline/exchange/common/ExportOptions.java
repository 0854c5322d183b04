package org.tautline.exchange.common;

/**
 * What to export, where a format can hold a solved state.
 *
 * @param deformed whether a drawing shows the solved shape
 * @param scale what its displacements are multiplied by
 * @param analysis the id of the analysis; empty for the first static analysis or shape finding
 * @param stage the name of the stage, or its number from 1; empty for the last
 */
public record ExportOptions(boolean deformed, double scale, String analysis, String stage) {
    public static final ExportOptions DEFAULT = new ExportOptions(false, 1, "", "");

    public ExportOptions {
        if (!(scale > 0 && scale <= 1e9)) {
            throw new IllegalArgumentException("The scale must be above 0 and at most 1e9.");
        }
    }
}
