package org.tautline.solver.results;

/** The names of the units that every number is in, such as {@code m} and {@code kN}. */
public record Units(String length, String force) {
    public String moment() {
        return force + "·" + length;
    }

    public String stress() {
        return force + "/" + length + "²";
    }
}
