package org.tautline.mechanics.influence;

import java.util.List;

/**
 * What moves along a lane. Distances along the lane are unstressed lengths, from the start of its first member.
 *
 * @param laneLoad a downward load per length, which lies wherever it makes a result worse
 */
public record Traffic(List<Leg> lane, List<Axle> axles, double laneLoad) {
    /**
     * One member of the lane.
     *
     * @param reversed whether the lane runs from its last node to its first
     */
    public record Leg(int member, boolean reversed, Carries carries) {}

    /** What a member takes between its nodes. Whatever it cannot take goes to those nodes by the lever rule. */
    public enum Carries {
        NOTHING,
        POINT_LOADS,
        POINT_AND_PARTIAL_LOADS
    }

    /** A downward force, some distance behind the front of the vehicle. */
    public record Axle(double offset, double weight) {}

    public Traffic {
        lane = List.copyOf(lane);
        axles = List.copyOf(axles);
    }

    double vehicleWeight() {
        return axles.stream().mapToDouble(Axle::weight).sum();
    }
}
