package org.tautline.mechanics.cable;

import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.EndForces;
import org.tautline.mechanics.cable.span.Hanging;
import org.tautline.mechanics.cable.span.Span;

/**
 * A straight member with one axial force. Half of its weight and uniform load goes to each end; other loads are shared
 * by the lever rule.
 */
public abstract class AxialMember implements Element {
    final CrossSection section;

    AxialMember(CrossSection section) {
        this.section = section;
    }

    /** The unstressed length at which the member has this axial force, with its nodes as they stand. */
    abstract double lengthAt(double force, ElementState state);

    @Override
    public final double lengthFor(Given given, ElementState state) {
        if (given.kind() == Given.Kind.SAG) {
            throw new ElementFailure("is straight and cannot be given a sag: give its tension, or use a catenary");
        }
        Vector3 chord = state.chord(0, 1);
        LengthSearch.requirePossible(given, chord, takesCompression());
        double perGiven = given.kind() == Given.Kind.TENSION ? 1 : chord.length() / Hanging.horizontal(chord);
        return lengthAt(given.value() * perGiven, state);
    }

    @Override
    public final Vector3 totalLoad(ElementState state) {
        MemberLoads loads = state.loads();
        double length = state.unstressedLength();
        if (loads.points().isEmpty() && loads.partials().isEmpty()) {
            return loads.withWeight(section.weight()).times(length);
        }
        return loads.withWeight(section.weight())
                .plus(LeverRule.partials(loads, 0, 1))
                .times(length)
                .plus(LeverRule.points(loads));
    }

    static double distance(ElementState state) {
        double x = state.chord(0, 1, 0);
        double y = state.chord(0, 1, 1);
        double z = state.chord(0, 1, 2);
        return Math.sqrt(x * x + y * y + z * z);
    }

    /** L / L0 − 1 − αΔT. */
    final double strain(ElementState state) {
        double length = state.unstressedLength();
        return state.stretch(0, 1, Span.expansion(section, state.loads()) * length) / length;
    }

    /** Fills in the response from the axial force and its derivatives to the distance and the unstressed length. */
    final void respond(ElementState state, ElementResponse response, double force, double byDistance, double byLength) {
        double distance = distance(state);
        double inverse = distance > 0 ? 1 / distance : 0;
        double density = force * inverse;
        MemberLoads loads = state.loads();
        for (int row = 0; row < 3; row++) {
            double along = state.chord(0, 1, row) * inverse;
            double load = loads.uniform().get(row) - (row == 2 ? loads.selfWeight() * section.weight() : 0);
            EndForces.addPair(response.forces(), row, force * along, load * state.unstressedLength());
            if (response.wantsDerivatives()) {
                EndForces.addPair(response.lengthDerivative(), row, byLength * along, load);
                for (int column = 0; column < 3; column++) {
                    double axial = (byDistance - density) * along * state.chord(0, 1, column) * inverse;
                    EndForces.addStiffness(response, row, column, row == column ? axial + density : axial);
                }
            }
        }
        if (!loads.points().isEmpty() || !loads.partials().isEmpty()) {
            LeverRule.addTo(response, loads, state.unstressedLength());
        }
    }
}
