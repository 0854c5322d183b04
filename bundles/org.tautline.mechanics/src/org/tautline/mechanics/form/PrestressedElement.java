package org.tautline.mechanics.form;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.AxialMember;

/**
 * A real element between two nodes that is cut anew, wherever they stand, to the length at which it has its prestress.
 *
 * <p>With the real forces f(x, L0) and the condition g(x, L0) = 0 that the prestress puts on them, the tangent is
 * ∂f/∂x − ∂f/∂L0 (∂g/∂x) / (∂g/∂L0). The material's stiffness drops out of it, and that of the tension remains.
 */
record PrestressedElement(Element law, Prestress prestress) implements Element {
    private static final int FREEDOMS = 6;

    /** The state of the real element, put in with its nodes and loads as in {@code state}. */
    ElementState cut(ElementState state) {
        Vector3 chord = state.chord(0, 1);
        if (chord.isZero()) {
            throw new ElementFailure("shrinks to no length");
        }
        ElementState real = state.copy();
        real.setUnstressedLength(law.lengthFor(prestress.across(chord), real));
        real.install(law);
        return real;
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        law.evaluate(cut(state), response);
        if (response.wantsDerivatives()) {
            eliminateLength(state.chord(0, 1), response);
        }
    }

    private void eliminateLength(Vector3 chord, ElementResponse response) {
        boolean horizontal = prestress.across(chord).kind() == Given.Kind.HORIZONTAL_TENSION;
        // The share of the first node's force in the tension that counts. A straight member's load passes beside it.
        double first = law instanceof AxialMember ? 0.5 : 1;
        Vector3 tension =
                response.force(1).times(1 - first).minus(response.force(0).times(first));
        Vector3 counted = horizontal ? onPlan(tension) : tension;
        Vector3 along = (counted.isZero() ? chord : counted).unit();
        double[] weights = new double[FREEDOMS];
        along.times(-first).copyTo(weights, 0);
        along.times(1 - first).copyTo(weights, 3);

        double[] tangent = response.tangent();
        double[] byLength = response.lengthDerivative();
        double[] gradient = new double[FREEDOMS];
        if (prestress.kind() == Prestress.Kind.FORCE_DENSITY) {
            Vector3 growth = (horizontal ? onPlan(chord) : chord).unit().times(Math.abs(prestress.value()));
            growth.copyTo(gradient, 0);
            growth.times(-1).copyTo(gradient, 3);
        }
        double slope = 0;
        for (int row = 0; row < FREEDOMS; row++) {
            slope += weights[row] * byLength[row];
            for (int column = 0; column < FREEDOMS; column++) {
                gradient[column] += weights[row] * tangent[row * FREEDOMS + column];
            }
        }
        for (int entry = 0; entry < tangent.length && slope != 0; entry++) {
            tangent[entry] -= byLength[entry / FREEDOMS] * gradient[entry % FREEDOMS] / slope;
        }
        Arrays.fill(byLength, 0);
    }

    private static Vector3 onPlan(Vector3 vector) {
        return new Vector3(vector.x(), vector.y(), 0);
    }

    @Override
    public MemberResult report(ElementState state) {
        return law.report(cut(state));
    }

    @Override
    public List<Station> profile(ElementState state) {
        return law.profile(cut(state));
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        return law.totalLoad(cut(state));
    }

    @Override
    public boolean takesCompression() {
        return law.takesCompression();
    }
}
