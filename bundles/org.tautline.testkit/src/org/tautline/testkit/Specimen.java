package org.tautline.testkit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.UnaryOperator;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/**
 * One random member with its history, and the same member seen in other ways.
 *
 * @param poses the pose that is committed, then the one that is checked
 */
record Specimen(
        CrossSection section,
        List<Vector3> drawn,
        double length,
        MemberLoads loads,
        List<Pose> poses,
        double lengthUnit,
        double forceUnit,
        boolean reversed) {

    /** Where each node stands and how it has turned. */
    record Pose(List<Vector3> positions, List<Rotation> rotations) {
        Pose map(UnaryOperator<Vector3> place, UnaryOperator<Rotation> turn) {
            return new Pose(
                    positions.stream().map(place).toList(),
                    rotations.stream().map(turn).toList());
        }
    }

    /** The mean length of a span, which makes moments and turns comparable with forces and displacements. */
    double lever() {
        return length / (drawn.size() - 1);
    }

    /** With no weight and no loads, but still warmed. */
    Specimen unloaded() {
        MemberLoads none = MemberLoads.ofTemperature(loads.temperature());
        return new Specimen(section, drawn, length, none, poses, lengthUnit, forceUnit, reversed);
    }

    /** With the last pose turned and shifted as one body. */
    Specimen carried(Rotation turn, Vector3 shift) {
        Pose last = poses.get(1).map(position -> turn.apply(position).plus(shift), rotation -> rotation.then(turn));
        return new Specimen(
                section, drawn, length, loads, List.of(poses.get(0), last), lengthUnit, forceUnit, reversed);
    }

    /** Drawn elsewhere and facing another way, loads and all. The turn must be about Z, as weight stays vertical. */
    Specimen redrawn(Rotation turn, Vector3 shift) {
        UnaryOperator<Vector3> place = position -> turn.apply(position).plus(shift);
        List<Pose> moved = poses.stream()
                .map(pose -> pose.map(
                        place, rotation -> turn.inverse().then(rotation).then(turn)))
                .toList();
        MemberLoads turned = mapLoads(turn::apply, turn::apply);
        return new Specimen(
                section, drawn.stream().map(place).toList(), length, turned, moved, lengthUnit, forceUnit, reversed);
    }

    /** With every length and every force multiplied by a factor. */
    Specimen inUnits(double perLength, double perForce) {
        double area = perLength * perLength;
        double stress = perForce / area;
        CrossSection scaled = new CrossSection(
                section.elasticModulus() * stress,
                section.shearModulus() * stress,
                section.thermalExpansion(),
                section.yieldStress() * stress,
                section.hardening(),
                section.area() * area,
                section.inertiaY() * area * area,
                section.inertiaZ() * area * area,
                section.torsionConstant() * area * area,
                section.weight() * perForce / perLength);
        UnaryOperator<Vector3> place = position -> position.times(perLength);
        return new Specimen(
                scaled,
                drawn.stream().map(place).toList(),
                length * perLength,
                mapLoads(line -> line.times(perForce / perLength), force -> force.times(perForce)),
                poses.stream()
                        .map(pose -> pose.map(place, rotation -> rotation))
                        .toList(),
                lengthUnit * perLength,
                forceUnit * perForce,
                reversed);
    }

    /** From the last node to the first. */
    Specimen backwards() {
        MemberLoads mirrored = new MemberLoads(
                loads.selfWeight(),
                loads.uniform(),
                loads.temperature(),
                loads.partials().stream()
                        .map(load -> new MemberLoads.Partial(1 - load.to(), 1 - load.from(), load.end(), load.start()))
                        .toList(),
                loads.points().stream()
                        .map(load -> new MemberLoads.Point(1 - load.at(), load.force()))
                        .toList(),
                loads.spans().stream()
                        .map(load -> new MemberLoads.OnSpan(drawn.size() - 2 - load.span(), load.intensity()))
                        .toList());
        List<Pose> mirroredPoses = poses.stream()
                .map(pose -> new Pose(reverse(pose.positions), reverse(pose.rotations)))
                .toList();
        return new Specimen(section, reverse(drawn), length, mirrored, mirroredPoses, lengthUnit, forceUnit, !reversed);
    }

    private MemberLoads mapLoads(UnaryOperator<Vector3> line, UnaryOperator<Vector3> force) {
        return new MemberLoads(
                loads.selfWeight(),
                line.apply(loads.uniform()),
                loads.temperature(),
                loads.partials().stream()
                        .map(load -> new MemberLoads.Partial(
                                load.from(), load.to(), line.apply(load.start()), line.apply(load.end())))
                        .toList(),
                loads.points().stream()
                        .map(load -> new MemberLoads.Point(load.at(), force.apply(load.force())))
                        .toList(),
                loads.spans().stream()
                        .map(load -> new MemberLoads.OnSpan(load.span(), line.apply(load.intensity())))
                        .toList());
    }

    private static <T> List<T> reverse(List<T> items) {
        List<T> copy = new ArrayList<>(items);
        Collections.reverse(copy);
        return copy;
    }
}
