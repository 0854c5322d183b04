package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Vector3;

/**
 * How one end of a beam is joined to its node.
 *
 * <p>A release about y or z alone is a pin whose axis turns with the node. Both together are a constant-velocity joint.
 * A release about x is a swivel on the beam's side of these.
 */
record Joint(boolean holdsX, boolean holdsY, boolean holdsZ) {
    static final Joint RIGID = new Joint(true, true, true);

    /** Those of the joint's axes about which it passes a moment. */
    List<Vector3> heldAxes(Axes axes) {
        List<Vector3> held = new ArrayList<>();
        if (holdsX) {
            held.add(axes.x());
        }
        if (holdsY) {
            held.add(axes.y());
        }
        if (holdsZ) {
            held.add(axes.z());
        }
        return held;
    }
}
