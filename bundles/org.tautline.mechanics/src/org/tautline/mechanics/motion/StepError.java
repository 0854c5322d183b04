package org.tautline.mechanics.motion;

import org.tautline.mechanics.assembly.DofMap;

/**
 * Estimates the error of a step of Bathe's scheme, and from it the length that the step should have had. The scheme is
 * the Runge–Kutta method TR-BDF2, so its three rates also give a result of third order, and the difference is the error.
 * That is passed once through the step's own matrix, which keeps it finite for stiff and massless freedoms.
 */
final class StepError {
    /** The weights of the three rates in the difference of the two results. */
    private static final double[] DIFFERENCE = {(Math.sqrt(2) - 1) / 3, -1.0 / 3, (2 - Math.sqrt(2)) / 3};

    /** The error that is aimed at, over the amplitude of the motion. It gives about 120 steps a period. */
    private static final double AIM = 5e-6;

    /** The error that is never passed, however short the step becomes. */
    private static final double LIMIT = 1e-3;

    /** A stiff member's vibration has little energy, so forces are judged too: against those that have met at the node. */
    private static final double FORCE_LIMIT = 3e-3;

    /** A node where little has met is judged against this share of the greatest force. */
    private static final double IDLE_NODE_SHARE = 0.1;

    /** The forces shorten a step down to this share of the fine one. */
    private static final double SHORTEST_FOR_FORCES = 0.02;

    /** A motion that has just begun is judged against this share of the energy that is expected. */
    private static final double BEGINNING = 1e-3;

    private final EquationOfMotion equation;
    private final DofMap dofs;
    private final double fineStep;
    private final double[] meeting;
    private double greatestForce;
    private double energy;
    private int spareSteps;

    /**
     * @param fineStep the length below which steps are not cut for the sake of {@link #AIM}
     * @param spareSteps how many may be cut further all the same, which resolves brief events such as a rope's snap
     */
    StepError(EquationOfMotion equation, ResponseScale scale, double fineStep, int spareSteps) {
        this.spareSteps = spareSteps;
        this.equation = equation;
        this.fineStep = fineStep;
        dofs = equation.dofs;
        meeting = new double[dofs.mesh.nodeCount];
        energy = BEGINNING * scale.energy();
        greatestForce = scale.force();
    }

    /** Takes an accepted moment into the scales against which errors are judged. */
    void note(Moment moment) {
        energy = Math.max(energy, kinetic(moment.rates().velocity()));
        for (int node = 0; node < meeting.length; node++) {
            meeting[node] = Math.max(meeting[node], moment.meeting()[node]);
            greatestForce = Math.max(greatestForce, meeting[node]);
        }
    }

    private double kinetic(double[] velocity) {
        return Vectors.dot(velocity, equation.mass().times(velocity)) / 2;
    }

    /** The longest step that would have done in place of this one, whose matrix is factorised. */
    double fittingLength(Moment start, Moment middle, Moment end, double weight) {
        double length = end.time() - start.time();
        Rates raw = start.rates()
                .times(length * DIFFERENCE[0])
                .plus(length * DIFFERENCE[1], middle.rates())
                .plus(length * DIFFERENCE[2], end.rates());
        double[] ofPlace = dofs.spread(Vectors.byUnknown(raw.velocity(), dofs));
        double[] ofSpeed = dofs.spread(Vectors.byUnknown(raw.acceleration(), dofs));
        double share = weight / equation.divisor(weight);
        double[] load = equation.addedTimes(ofPlace, weight, end.configuration());
        Vectors.add(load, share, equation.mass().times(ofSpeed));
        Vectors.add(load, share * equation.rayleigh.ofStiffness(), raw.ofRestoring());

        double[] moved = equation.tangent.solve(Vectors.byUnknown(load, dofs));
        double[] force = Vectors.plus(load, -1, equation.addedTimes(moved, weight, end.configuration()));
        double missed =
                weight * weight * kinetic(Vectors.plus(moved, -1, ofPlace)) + Math.abs(Vectors.dot(moved, force)) / 2;
        double scale = Math.max(energy, kinetic(end.rates().velocity()));
        double shortest = SHORTEST_FOR_FORCES * fineStep;
        spareSteps -= spareSteps > 0 && length < fineStep / 2 ? 1 : 0;
        double error = energy > 0 ? Math.sqrt(Math.abs(missed) / scale) : 0;
        return Math.min(
                Math.min(
                        Math.max(length * Math.cbrt(AIM / error), spareSteps > 0 ? shortest : fineStep),
                        length * Math.cbrt(LIMIT / error)),
                Math.max(length * Math.cbrt(FORCE_LIMIT / forceError(force)), shortest));
    }

    private double forceError(double[] force) {
        double worst = 0;
        for (int freedom : dofs.freedomOf) {
            double scale = Math.max(meeting[freedom / 6], IDLE_NODE_SHARE * greatestForce) * dofs.lever(freedom);
            worst = scale > 0 ? Math.max(worst, Math.abs(force[freedom]) / scale) : worst;
        }
        return worst;
    }
}
