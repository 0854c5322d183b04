package org.tautline.testkit;

import java.util.function.IntToDoubleFunction;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;

/** Compares the tangent and the length derivative with central differences, entry by entry. */
final class Derivatives {
    /** Of a span, or in radians: far inside the strains, and leaving nine digits. */
    private static final double STEP = 1e-7;

    /** Of the greatest stiffness. A geometric stiffness is about a thousandth of it, so it is checked to 0.2%. */
    private static final double TOLERANCE = 2e-6;

    private Derivatives() {}

    static boolean checkTangent(Trial trial) {
        ElementResponse response = trial.response();
        int size = response.size();
        double allowed = allowed(trial);
        for (int index = 0; index < size; index++) {
            int column = index;
            if (!checkColumn(trial, column, row -> response.tangent()[row * size + column], allowed)) {
                return false;
            }
        }
        return true;
    }

    static boolean checkLengthDerivative(Trial trial) {
        ElementResponse response = trial.response();
        return checkColumn(trial, response.size(), row -> response.lengthDerivative()[row], allowed(trial));
    }

    /** The column after the last is the unstressed length. A miss that a kink within the step explains is no fault. */
    private static boolean checkColumn(Trial trial, int column, IntToDoubleFunction claimed, double allowed) {
        double[] here = trial.response().forces();
        double perMove = column < here.length ? trial.lever(column) : 1;
        double step = STEP * trial.specimen.lever() / perMove;
        double[] ahead = forces(trial, column, step);
        double[] behind = forces(trial, column, -step);
        for (int row = 0; row < here.length; row++) {
            double differenced = (ahead[row] - behind[row]) / (2 * step);
            double miss = Math.abs(claimed.applyAsDouble(row) - differenced);
            if (miss <= allowed * trial.lever(row) * perMove) {
                continue;
            }
            double kink = Math.abs(ahead[row] - 2 * here[row] + behind[row]) / step;
            Trial.require(
                    miss <= kink,
                    "the derivative of force " + row + " to "
                            + (column < here.length ? "freedom " + column : "the unstressed length") + " is "
                            + claimed.applyAsDouble(row) + " but differences give " + differenced);
            return false;
        }
        return true;
    }

    private static double allowed(Trial trial) {
        ElementResponse response = trial.response();
        double greatest = 0;
        for (int row = 0; row < response.size(); row++) {
            greatest = Math.max(greatest, Math.abs(response.forces()[row]) / trial.lever(row) / trial.specimen.lever());
            for (int column = 0; column < response.size(); column++) {
                double entry = response.tangent()[row * response.size() + column];
                greatest = Math.max(greatest, Math.abs(entry) / (trial.lever(row) * trial.lever(column)));
            }
        }
        return TOLERANCE * greatest;
    }

    private static double[] forces(Trial trial, int column, double step) {
        ElementState state = trial.state();
        int perNode = trial.response().freedomsPerNode();
        Vector3 change = Vector3.axis(column % 3).times(step);
        if (column == trial.response().size()) {
            state.setUnstressedLength(state.unstressedLength() + step);
        } else if (column % perNode < 3) {
            state.move(column / perNode, change);
        } else {
            state.turn(column / perNode, change);
        }
        return trial.evaluate(state, false).forces();
    }
}
