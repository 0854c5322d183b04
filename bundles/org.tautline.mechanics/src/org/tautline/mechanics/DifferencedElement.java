package org.tautline.mechanics;

/** A base for an element that knows only its forces. Its derivatives come from central differences. */
public abstract class DifferencedElement implements Element {
    /**
     * The step over the member's length, or in radians. It is small enough to stay clear of a nearby kink such as a
     * closing gap, and leaves about eight digits.
     */
    private static final double STEP = 1e-8;

    /** Adds the forces that the nodes put on the member to the response. */
    protected abstract void forces(ElementState state, ElementResponse response);

    @Override
    public final void evaluate(ElementState state, ElementResponse response) {
        forces(state, response);
        if (!response.wantsDerivatives()) {
            return;
        }
        int size = response.size();
        int perNode = response.freedomsPerNode();
        ElementResponse scratch = new ElementResponse(state.nodeCount(), hasRotations());
        for (int column = 0; column <= size; column++) {
            double step = column < size && column % perNode >= 3 ? STEP : STEP * state.unstressedLength();
            for (int sign = -1; sign <= 1; sign += 2) {
                scratch.reset(false);
                forces(nudged(state, column, perNode, sign * step), scratch);
                for (int row = 0; row < size; row++) {
                    double share = sign * scratch.forces()[row] / (2 * step);
                    if (column < size) {
                        response.tangent()[row * size + column] += share;
                    } else {
                        response.lengthDerivative()[row] += share;
                    }
                }
            }
        }
    }

    /** The freedom after the last is the unstressed length. */
    private static ElementState nudged(ElementState state, int freedom, int perNode, double step) {
        ElementState nudged = state.copy();
        int node = freedom / perNode;
        if (node == state.nodeCount()) {
            nudged.setUnstressedLength(state.unstressedLength() + step);
        } else if (freedom % perNode < 3) {
            nudged.move(node, Vector3.axis(freedom % 3).times(step));
        } else {
            nudged.turn(node, Vector3.axis(freedom % 3).times(step));
        }
        return nudged;
    }
}
