package org.tautline.mechanics.shape;

import java.util.List;

/** Asks that the sum of its terms has a value. The weight counts only where not all targets can be met. */
public record Target(List<Term> terms, double value, double weight) {
    /**
     * A quantity times a factor.
     *
     * @param index of the node or the member, as the quantity requires
     * @param atEnd whether a member's quantity is taken at its last node, or in its last span
     */
    public record Term(Quantity quantity, int index, boolean atEnd, double factor) {}

    public Target {
        terms = List.copyOf(terms);
    }

    public static Target of(Quantity quantity, int index, double value) {
        return new Target(List.of(new Term(quantity, index, false, 1)), value, 1);
    }
}
