package org.tautline.mechanics.influence;

/**
 * Where the vehicle stands.
 *
 * @param front the distance of its front along the lane
 * @param heading 1 if it runs the way of the lane, −1 if against it, and 0 if it is off the lane
 */
public record Placement(double front, int heading) {
    static final Placement OFF = new Placement(0, 0);

    double of(Traffic.Axle axle) {
        return front - heading * axle.offset();
    }
}
