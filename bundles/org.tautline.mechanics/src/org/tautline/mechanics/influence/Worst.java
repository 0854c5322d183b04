package org.tautline.mechanics.influence;

/**
 * The least or the greatest value that the traffic gives a result, with the start state included.
 *
 * @param sign −1 for the least, 1 for the greatest
 * @param at the place along a member, as a fraction of its length; NaN for a node
 */
public record Worst(double value, int sign, Placement placement, Effect effect, double at) {
    /** What the traffic adds to the start state. */
    public double change() {
        return value - effect.start();
    }

    /** Of equal ones, this one. */
    public Worst orWorse(Worst other) {
        return sign * other.value > sign * value ? other : this;
    }

    /** Both extremes of one result. */
    public record Pair(Worst least, Worst greatest) {
        public Worst of(int sign) {
            return sign < 0 ? least : greatest;
        }

        public Pair with(Pair other) {
            return new Pair(least.orWorse(other.least), greatest.orWorse(other.greatest));
        }
    }
}
