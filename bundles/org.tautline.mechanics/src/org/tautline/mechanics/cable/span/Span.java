package org.tautline.mechanics.cable.span;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;

/**
 * A workspace that solves one span under a uniform load q for its middle tension m, the tension vector where half of
 * the load lies on either side. Tension vectors point towards the last node: m + q L0 / 2 at the start, and m − q L0 / 2
 * at the end.
 *
 * <p>A law works in the plane of the chord and the load, where "up" is against the load and "across" is the direction
 * of the span. Setting and solving allocate nothing. A span belongs to one thread.
 */
public abstract sealed class Span permits CatenarySpan, ParabolicSpan {
    /** A load below this, over EA, is none: its square would underflow in the laws. */
    private static final double WEIGHTLESS = 1e-60;

    /** The greatest change in the logarithm of the unknown in one iteration. */
    private static final double LONGEST_STEP = 8;

    private static final int MOST_ITERATIONS = 200;

    double axialStiffness;
    double expansion;
    double length;
    double halfLoad;
    double span;
    double rise;

    double across;
    double up;
    double acrossBySpan;
    double acrossByRise;
    double upBySpan;
    double upByRise;
    double outOfPlane;
    double acrossByLength;
    double upByLength;
    boolean slack;

    /** The derivative of the last {@link #miss} to the logarithm of its argument. */
    double slope;

    private final double[] chord = new double[3];
    private final double[] load = new double[3];
    private final double[] upward = new double[3];
    private final double[] sideways = new double[3];
    private double intensity;
    private double distanceError;
    boolean firm;
    private boolean pushesIfWeightless;
    private long iterations;

    /** Takes the chord from one node to the next, with the member's weight, uniform load and temperature change. */
    public final void set(CrossSection section, ElementState state, int firstNode) {
        Vector3 uniform = state.loads().uniform();
        double down = state.loads().selfWeight() * section.weight();
        set(section, state, firstNode, uniform.x(), uniform.y(), uniform.z() - down);
    }

    /** The same with another line load in place of the member's. */
    public final void set(CrossSection section, ElementState state, int firstNode, double qx, double qy, double qz) {
        axialStiffness = section.axialStiffness();
        expansion = expansion(section, state.loads());
        firm = state.isFirm();
        load[0] = qx;
        load[1] = qy;
        load[2] = qz;
        intensity = Math.sqrt(qx * qx + qy * qy + qz * qz);
        rise = 0;
        for (int axis = 0; axis < 3; axis++) {
            chord[axis] = state.chord(firstNode, firstNode + 1, axis);
            upward[axis] = intensity > 0 ? -load[axis] / intensity : Vector3.Z.get(axis);
            rise += chord[axis] * upward[axis];
        }
        // Two cross products keep the direction square to the load even when the span is only round-off.
        double normalX = chord[1] * upward[2] - chord[2] * upward[1];
        double normalY = chord[2] * upward[0] - chord[0] * upward[2];
        double normalZ = chord[0] * upward[1] - chord[1] * upward[0];
        double x = upward[1] * normalZ - upward[2] * normalY;
        double y = upward[2] * normalX - upward[0] * normalZ;
        double z = upward[0] * normalY - upward[1] * normalX;
        span = Math.sqrt(x * x + y * y + z * z);
        double scale = span > 0 ? 1 / span : 0;
        sideways[0] = x * scale;
        sideways[1] = y * scale;
        sideways[2] = z * scale;
        distanceError = state.stretch(firstNode, firstNode + 1, distance());
    }

    /** 1 + αΔT. */
    public static double expansion(CrossSection section, MemberLoads loads) {
        return 1 + section.thermalExpansion() * loads.temperature();
    }

    /** Makes the span a bar whenever it has no load, so that a search for its length never meets zero stiffness. */
    public final void pushIfWeightless() {
        pushesIfWeightless = true;
    }

    /**
     * Solves for an unstressed length.
     *
     * @param guess what an earlier call returned, or 0
     * @return the guess for the next call
     */
    public final double solve(double unstressedLength, double guess) {
        length = unstressedLength;
        halfLoad = intensity * length / 2;
        if (isWeightless()) {
            solveStraight(pushesIfWeightless);
            return 0;
        }
        slack = false;
        return solveLoaded(guess);
    }

    abstract double solveLoaded(double guess);

    /** A function of the law's one unknown that is negative below the root and positive above; it sets the slope. */
    abstract double miss(double unknown);

    abstract Curve loadedCurve();

    /** Newton's method on the logarithm of the unknown, kept inside the bracket that it has found so far. */
    final double root(double start, double tolerance) {
        double low = 0;
        double high = Double.POSITIVE_INFINITY;
        double unknown = start;
        double lastStep = Double.POSITIVE_INFINITY;
        for (int count = 0; count < MOST_ITERATIONS; count++) {
            iterations++;
            double miss = miss(unknown);
            double step = -miss / slope;
            if (slope > 0 && Math.abs(step) <= tolerance) {
                return unknown + unknown * step;
            }
            if (miss > 0) {
                high = unknown;
            } else {
                low = unknown;
            }
            if (!(slope > 0 && Math.abs(step) <= LONGEST_STEP)) {
                step = Math.copySign(LONGEST_STEP, -miss);
            }
            double next = unknown * Math.exp(step);
            boolean bracketed = low > 0 && high < Double.POSITIVE_INFINITY;
            if (bracketed && (next <= low || next >= high || Math.abs(step) > lastStep / 2)) {
                next = Math.sqrt(low) * Math.sqrt(high);
                if (next <= low || next >= high) {
                    break;
                }
                step = Math.log(next / unknown);
            }
            lastStep = Math.abs(step);
            unknown = next;
        }
        return unknown;
    }

    /** N = EA (L − L0 (1 + αΔT)) / L0 along the chord. */
    final void solveStraight(boolean pushes) {
        double distance = distance();
        double strain = overreach() / length;
        double force = axialStiffness * (pushes ? strain : Math.max(strain, 0));
        double stiffness = !pushes && Slackness.isSlack(strain, firm) ? 0 : axialStiffness / length;
        double inverse = distance > 0 ? 1 / distance : 0;
        double cos = span * inverse;
        double sin = rise * inverse;
        slack = Slackness.isSlack(strain, false);
        across = force * cos;
        up = force * sin;
        outOfPlane = force * inverse;
        acrossBySpan = stiffness * cos * cos + outOfPlane * sin * sin;
        upByRise = stiffness * sin * sin + outOfPlane * cos * cos;
        acrossByRise = (stiffness - outOfPlane) * cos * sin;
        upBySpan = acrossByRise;
        acrossByLength = -stiffness * span / length;
        upByLength = -stiffness * rise / length;
    }

    public final boolean isWeightless() {
        return isWeightless(halfLoad, axialStiffness);
    }

    /** Whether a load is too small to bend a cable with this EA. */
    public static boolean isWeightless(double force, double stiffness) {
        return force <= WEIGHTLESS * stiffness;
    }

    /** Whether the last solution was that of a straight cable. */
    public boolean isStraight() {
        return isWeightless();
    }

    /** How many times the laws' equations have been evaluated in this workspace. */
    public final long iterations() {
        return iterations;
    }

    /** The length of the chord. */
    public final double distance() {
        return Math.sqrt(span * span + rise * rise);
    }

    /** The chord less the warm unstressed length, with the digits that a very stiff cable needs. */
    final double overreach() {
        return distance() - expansion * length + distanceError;
    }

    /** Adds the end forces and, if they are wanted, their derivatives to the nodes' positions. */
    public final void addTo(ElementResponse response, int firstNode) {
        int first = 3 * firstNode;
        for (int row = 0; row < 3; row++) {
            EndForces.addPair(response.forces(), first + row, inPlane(across, up, row), load[row] * length);
            if (response.wantsDerivatives()) {
                for (int column = 0; column < 3; column++) {
                    EndForces.addStiffness(response, first + row, first + column, stiffness(row, column));
                }
            }
        }
    }

    /** Adds the end forces' derivatives to the span's own length. */
    public final void addLengthDerivative(double[] derivative, int firstNode) {
        for (int row = 0; row < 3; row++) {
            double middle = inPlane(acrossByLength, upByLength, row);
            EndForces.addPair(derivative, 3 * firstNode + row, middle, load[row]);
        }
    }

    /** The derivative of one component of the tension vector to one component of the chord. */
    public final double stiffness(int row, int column) {
        return (row == column ? outOfPlane : 0)
                + sideways[row] * inPlane(acrossBySpan - outOfPlane, acrossByRise, column)
                + upward[row] * inPlane(upBySpan, upByRise - outOfPlane, column);
    }

    /** The tension vector at a fraction of the span's load from its start. */
    public final Vector3 tension(double at) {
        return inPlane(across, up + (2 * at - 1) * halfLoad);
    }

    /** The derivative of {@link #tension} to the unstressed length. */
    public final Vector3 tensionByLength(double at) {
        return inPlane(acrossByLength, upByLength + (at - 0.5) * intensity);
    }

    public final Vector3 chord() {
        return Vector3.of(chord, 0);
    }

    /** The load per unstressed length. */
    public final Vector3 load() {
        return Vector3.of(load, 0);
    }

    /** The shape that was last solved for. It stays valid when the workspace moves on. */
    public final Curve curve() {
        if (isWeightless()) {
            Vector3 straight = chord();
            return straight::times;
        }
        return loadedCurve();
    }

    /** The height of the lowest point of the last solution above its start. */
    public final double lowest() {
        double first = tension(0).z();
        double last = tension(1).z();
        double trough =
                first < 0 && last > 0 ? curve().offset(first / (first - last)).z() : 0;
        return Math.min(trough, Math.min(0, chord[2]));
    }

    /** The results of the last solution. */
    public final MemberResult.Span report(double area) {
        if (isWeightless()) {
            return straightReport(area);
        }
        Vector3 start = tension(0);
        Vector3 end = tension(1);
        double stress = Math.max(start.length(), end.length()) / area;
        return new Hanging(length, chord(), start, end, curve()).report(stress, slack, false);
    }

    /** The results of the last solution as those of a straight cable, whose load goes to its ends. */
    public final MemberResult.Span straightReport(double area) {
        return slack
                ? new MemberResult.Span(length, 0, 0, 0, 0, 0, 0, true, false)
                : MemberResult.Span.straight(length, chord(), tension(0.5).length(), area);
    }

    /** Stations from the span's start, at positions that run between two fractions of a member's length. */
    public final List<Station> profile(Vector3 origin, double from, double to) {
        Curve curve = curve();
        int steps = isStraight() ? 1 : Curve.DRAWING_STEPS;
        List<Station> stations = new ArrayList<>(steps + 1);
        for (int step = 0; step <= steps; step++) {
            double at = (double) step / steps;
            SectionForces forces = SectionForces.ofTension(tension(at).length());
            stations.add(new Station((1 - at) * from + at * to, origin.plus(curve.offset(at)), forces));
        }
        return stations;
    }

    final Vector3 inPlane(double acrossPart, double upPart) {
        return new Vector3(
                inPlane(acrossPart, upPart, 0), inPlane(acrossPart, upPart, 1), inPlane(acrossPart, upPart, 2));
    }

    private double inPlane(double acrossPart, double upPart, int axis) {
        return acrossPart * sideways[axis] + upPart * upward[axis];
    }
}
