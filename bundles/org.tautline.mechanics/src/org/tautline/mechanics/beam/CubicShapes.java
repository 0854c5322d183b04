package org.tautline.mechanics.beam;

import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.GaussRule;

/**
 * The shapes that a straight beam with no axial force takes when its nodes move: cubic across it, with its hinges and
 * its shear deformation, and linear in stretch and twist.
 *
 * <p>The geometric stiffness is the second-order work of the section force n = N t + V and the moment m, where t is the
 * axis, u the displacement across it and θ the rotation vector of the section:
 *
 * <pre>  ½ ∫ [ N u′·u′ − (θ·t) V·θ − m·(θ × θ′) ] ds</pre>
 *
 * A hinge adds the work of its end moment on the second-order part of the two turns that it joins.
 */
final class CubicShapes implements Flexural.Shapes {
    private static final int FREEDOMS = 12;

    private final BeamSection section;
    private final Vector3 axis;
    private final double length;
    private final double unstressed;
    private final Plane[] planes;
    private final double[] startTwist = new double[FREEDOMS];
    private final double[] endTwist = new double[FREEDOMS];

    CubicShapes(BeamSection section, Joint start, Joint end, ElementState state) {
        this.section = section;
        Vector3 chord = state.chord(0, 1);
        axis = chord.unit();
        length = chord.length();
        unstressed = state.unstressedLength();
        Vector3 first = ChordFrame.carried(state, 0).swungTo(chord).y();
        Vector3 last = ChordFrame.carried(state, 1).swungTo(chord).y();
        Vector3 y = start.holdsX() == end.holdsX() ? first.plus(last).unit() : start.holdsX() ? first : last;
        planes = new Plane[] {
            new Plane(y, section.bendingZ(), section.shearY(), start.holdsZ(), end.holdsZ()),
            new Plane(axis.cross(y), section.bendingY(), section.shearZ(), start.holdsY(), end.holdsY())
        };
        if (start.holdsX() || end.holdsX()) {
            axis.copyTo(startTwist, start.holdsX() ? 3 : 9);
            axis.copyTo(endTwist, end.holdsX() ? 9 : 3);
        }
    }

    /** Bending towards one direction. Slopes are measured against the chord. */
    private final class Plane {
        private final Vector3 towards;

        /** 1 / (1 + 12 EI / GA L²), which is 1 with no shear deformation. */
        private final double bendingShare;

        private final double[] chordSlope = new double[FREEDOMS];
        private final double[] startSlope = new double[FREEDOMS];
        private final double[] endSlope = new double[FREEDOMS];

        Plane(Vector3 towards, double bending, double shear, boolean startHolds, boolean endHolds) {
            this.towards = towards;
            bendingShare = shear > 0 ? 1 / (1 + 12 * bending / (shear * length * length)) : 1;
            towards.times(-1 / length).copyTo(chordSlope, 0);
            towards.times(1 / length).copyTo(chordSlope, 6);
            axis.cross(towards).copyTo(startSlope, 3);
            axis.cross(towards).copyTo(endSlope, 9);
            double carried = (1 - 3 * bendingShare) / (1 + 3 * bendingShare);
            for (int freedom = 0; freedom < FREEDOMS; freedom++) {
                double first = startHolds && bending > 0 ? startSlope[freedom] - chordSlope[freedom] : 0;
                double last = endHolds && bending > 0 ? endSlope[freedom] - chordSlope[freedom] : 0;
                startSlope[freedom] = startHolds ? first : carried * last;
                endSlope[freedom] = endHolds ? last : carried * first;
            }
        }

        private double bow(int freedom) {
            return bendingShare * (startSlope[freedom] + endSlope[freedom]);
        }

        private double shearStrain(int freedom) {
            return (bow(freedom) - startSlope[freedom] - endSlope[freedom]) / 2;
        }

        double deflection(int freedom, double at) {
            double turned = startSlope[freedom] * (1 - at / 2) + endSlope[freedom] * at / 2;
            return length * at * (turned - bow(freedom) * at * (1.5 - at) + shearStrain(freedom));
        }

        double turn(int freedom, double at) {
            return chordSlope[freedom]
                    + startSlope[freedom] * (1 - at)
                    + endSlope[freedom] * at
                    - 3 * bow(freedom) * at * (1 - at);
        }

        double curvature(int freedom, double at) {
            return (endSlope[freedom] - startSlope[freedom] - 3 * bow(freedom) * (1 - 2 * at)) / length;
        }
    }

    @Override
    public Vector3 axis() {
        return axis;
    }

    @Override
    public Vector3[] displacement(double at) {
        Vector3[] moved = new Vector3[FREEDOMS];
        for (int freedom = 0; freedom < FREEDOMS; freedom++) {
            Vector3 sum = freedom % 6 < 3 ? Vector3.axis(freedom % 6).times(freedom < 6 ? 1 - at : at) : Vector3.ZERO;
            for (Plane plane : planes) {
                sum = sum.plus(plane.towards.times(plane.deflection(freedom, at)));
            }
            moved[freedom] = sum;
        }
        return moved;
    }

    @Override
    public double[] twist(double at) {
        double[] twist = new double[FREEDOMS];
        for (int freedom = 0; freedom < FREEDOMS; freedom++) {
            twist[freedom] = (1 - at) * startTwist[freedom] + at * endTwist[freedom];
        }
        return twist;
    }

    private Vector3 rotation(int freedom, double at) {
        Vector3 sum = axis.times((1 - at) * startTwist[freedom] + at * endTwist[freedom]);
        for (Plane plane : planes) {
            sum = sum.plus(axis.cross(plane.towards).times(plane.turn(freedom, at)));
        }
        return sum;
    }

    @Override
    public double[] geometricStiffness(double[] endForces, MemberLoads loads) {
        double[] work = new double[FREEDOMS * FREEDOMS];
        SpanLoads along = new SpanLoads(loads, section.material().weight());
        Vector3 gap = Vector3.of(endForces, 9).minus(moment(endForces, along, 1));
        for (int point = 0; point < GaussRule.POINTS; point++) {
            double at = GaussRule.place(point);
            Vector3 moment = moment(endForces, along, at).plus(gap.times(at));
            addSection(work, at, force(endForces, along, at), moment, GaussRule.weight(point) * length);
        }
        addHinge(work, 0, Vector3.of(endForces, 3));
        addHinge(work, 1, Vector3.of(endForces, 9));
        double[] stiffness = new double[work.length];
        for (int entry = 0; entry < work.length; entry++) {
            stiffness[entry] = (work[entry] + work[entry % FREEDOMS * FREEDOMS + entry / FREEDOMS]) / 2;
        }
        return stiffness;
    }

    private Vector3 force(double[] endForces, SpanLoads loads, double at) {
        return Vector3.of(endForces, 0).plus(loads.upTo(at, true, unstressed)).times(-1);
    }

    private Vector3 moment(double[] endForces, SpanLoads loads, double at) {
        Vector3 sum = Vector3.of(endForces, 3);
        for (int point = 0; point < GaussRule.POINTS; point++) {
            Vector3 force = force(endForces, loads, at * GaussRule.place(point));
            sum = sum.plus(axis.cross(force).times(at * length * GaussRule.weight(point)));
        }
        return sum.times(-1);
    }

    private void addSection(double[] work, double at, Vector3 force, Vector3 moment, double weight) {
        double tension = force.dot(axis);
        Vector3 shear = force.minus(axis.times(tension));
        Vector3[] rotations = new Vector3[FREEDOMS];
        Vector3[] slopes = new Vector3[FREEDOMS];
        Vector3[] bent = new Vector3[FREEDOMS];
        for (int freedom = 0; freedom < FREEDOMS; freedom++) {
            rotations[freedom] = rotation(freedom, at);
            Vector3 slope = Vector3.ZERO;
            Vector3 curvature = axis.times((endTwist[freedom] - startTwist[freedom]) / length);
            for (Plane plane : planes) {
                slope = slope.plus(plane.towards.times(plane.turn(freedom, at) + plane.shearStrain(freedom)));
                curvature = curvature.plus(axis.cross(plane.towards).times(plane.curvature(freedom, at)));
            }
            slopes[freedom] = slope;
            bent[freedom] = curvature.cross(moment).plus(axis.times(shear.dot(rotations[freedom])));
        }
        for (int row = 0; row < FREEDOMS; row++) {
            for (int column = 0; column < FREEDOMS; column++) {
                work[row * FREEDOMS + column] +=
                        weight * (tension * slopes[row].dot(slopes[column]) - rotations[row].dot(bent[column]));
            }
        }
    }

    /** The section's end turns with the node, then about the hinge, then about the swivel. */
    private void addHinge(double[] work, int node, Vector3 moment) {
        Vector3[] turns = new Vector3[FREEDOMS];
        Vector3[] released = new Vector3[FREEDOMS];
        for (int freedom = 0; freedom < FREEDOMS; freedom++) {
            turns[freedom] = freedom / 3 == 2 * node + 1 ? Vector3.axis(freedom % 3) : Vector3.ZERO;
            released[freedom] = rotation(freedom, node).minus(turns[freedom]);
        }
        for (int row = 0; row < FREEDOMS; row++) {
            for (int column = 0; column < FREEDOMS; column++) {
                Vector3 swivel = axis.times(axis.dot(released[column]));
                work[row * FREEDOMS + column] +=
                        moment.dot(turns[row].cross(released[column]).plus(released[row].cross(swivel)));
            }
        }
    }
}
