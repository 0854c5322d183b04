package org.tautline.mechanics.influence;

import java.util.Arrays;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.erection.Standing;
import org.tautline.mechanics.structure.Continuous;

/**
 * One element of a lane, which is asked what a small downward load at some place in it does while its nodes are held. The
 * element's own law answers, so sag, axial force, shear deformation and hinges all count.
 */
final class LaneElement {
    /** The trial load over the traffic, and over the tension of a cable: it stands clear of round-off, and is still linear. */
    private static final double OF_TRAFFIC = 1e-3;

    private static final double OF_TENSION = 1e-5;

    final Traffic.Leg leg;
    final int element;
    final int[] nodes;
    final double length;
    /** The distance along the lane at which the lane enters it. */
    final double start;

    private final Standing standing;
    private final double trialLoad;
    private final double[] unloaded;

    LaneElement(Standing standing, Traffic traffic, Traffic.Leg leg, int element, double start) {
        this.standing = standing;
        this.leg = leg;
        this.element = element;
        this.start = start;
        nodes = standing.dofs().mesh.elements[element].nodes();
        length = standing.loading().lengths()[element];
        unloaded = forces(standing.configuration().stateOf(element, standing.loading()));
        double size = OF_TRAFFIC * (traffic.vehicleWeight() + traffic.laneLoad() * length);
        double tension = Vector3.of(unloaded, 0).length();
        trialLoad = law().takesCompression() || tension == 0 ? size : Math.min(size, OF_TENSION * tension);
    }

    private Element law() {
        return standing.dofs().law(element);
    }

    boolean carriesLoad() {
        return leg.carries() != Traffic.Carries.NOTHING;
    }

    double trialLoad() {
        return trialLoad;
    }

    /** By how much the two loads that are compared differ. */
    double trialRange() {
        return feelsPlaceOfLoad() ? 2 * trialLoad : trialLoad;
    }

    /** The distance along the lane of a fraction of the element. */
    double distance(double at) {
        return start + length * (leg.reversed() ? 1 - at : at);
    }

    /** Its state with a further downward load. */
    ElementState loaded(double at, double load) {
        ElementState state = standing.configuration().stateOf(element, standing.loading());
        state.setLoads(state.loads().plus(load, MemberLoads.of(new MemberLoads.Point(at, new Vector3(0, 0, -1)))));
        if (law().memorySize(state.loads()) != state.committed().length) {
            state.install(law());
        }
        return state;
    }

    /**
     * Whether any load at a place may change how it is divided, as a cable gains a joint there. The trial load is then compared
     * with its reverse, and not with no load.
     */
    boolean feelsPlaceOfLoad() {
        return !(law() instanceof Continuous);
    }

    /** The loads on its two nodes, six for each, that a unit load comes to. The fraction is taken the way of the lane. */
    double[] nodalLoads(double alongLane) {
        double at = leg.reversed() ? 1 - alongLane : alongLane;
        double[] loads = new double[12];
        if (at == 0 || at == 1 || !carriesLoad()) {
            loads[2] = at - 1;
            loads[8] = -at;
            return loads;
        }
        double[] without = feelsPlaceOfLoad() ? forces(loaded(at, -trialLoad)) : unloaded;
        double[] with = forces(loaded(at, trialLoad));
        Arrays.setAll(loads, freedom -> (without[freedom] - with[freedom]) / trialRange());
        return loads;
    }

    private double[] forces(ElementState state) {
        ElementResponse response = new ElementResponse(2, law().hasRotations());
        response.reset(false);
        standing.dofs().mesh.tell(leg.member(), () -> law().evaluate(state, response));
        double[] forces = new double[12];
        int perNode = response.freedomsPerNode();
        System.arraycopy(response.forces(), 0, forces, 0, perNode);
        System.arraycopy(response.forces(), perNode, forces, 6, perNode);
        return forces;
    }
}
