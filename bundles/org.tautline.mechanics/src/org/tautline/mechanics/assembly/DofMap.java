package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.atomic.DoubleAccumulator;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Coupling;

/**
 * Which freedoms are unknown in a stage. A freedom is one only if something resists it or a load acts on it, so cables
 * join beams with no dummy members, and a load that nothing carries shows as a mechanism.
 */
public final class DofMap {
    /** The most that one move may turn a node, in radians, or change a chord, over its length. */
    public static final double REACH = 0.4;

    /** Hinge axes closer than this, in radians, are the same axis. */
    private static final double SAME_AXIS = 1e-4;

    public final Mesh mesh;
    public final Restraints restraints;
    public final BitSet activeMembers;

    /** The elements of the active members. */
    public final int[] elements;

    /** The unknown of each freedom, or −1. */
    public final int[] unknownOf;

    public final int[] freedomOf;

    /** For each node whose beams are all hinged about some axes, those axes before it has turned. */
    final Map<Integer, List<Vector3>> idleAxes = new TreeMap<>();

    /** The length of each node's shortest element. It puts moments and turns on one scale with forces and movements. */
    public final double[] nodeLength;

    /** No node can get further than about this from where it is drawn while members still hold it. */
    public final double size;

    public final boolean takesCompression;
    public final boolean hasCables;
    public final boolean hasHistory;
    public final boolean hasFriction;
    public final Connectivity connectivity;
    public final Constraints constraints;

    public DofMap(Configuration configuration, Ramp ramp, BitSet activeMembers, Restraints restraints) {
        mesh = configuration.mesh;
        this.restraints = restraints;
        this.activeMembers = activeMembers;
        elements = IntStream.range(0, mesh.elements.length)
                .filter(element -> activeMembers.get(mesh.elements[element].member()))
                .toArray();
        takesCompression =
                Arrays.stream(elements).anyMatch(element -> law(element).takesCompression());
        hasCables = Arrays.stream(elements).anyMatch(element -> !law(element).takesCompression());
        hasHistory = Arrays.stream(elements).anyMatch(element -> law(element).hasHistory());
        hasFriction = Arrays.stream(elements).anyMatch(element -> law(element).hasFriction());
        nodeLength = new double[mesh.nodeCount];
        Arrays.fill(nodeLength, Double.POSITIVE_INFINITY);
        double total = measureMembers(configuration, ramp.from()) + measureCouplings();
        size = total > 0 ? total : 1;
        BitSet unknowns = findUnknowns(configuration, ramp);
        Arrays.setAll(nodeLength, node -> Math.min(nodeLength[node], size));
        freedomOf = unknowns.stream().toArray();
        unknownOf = new int[6 * mesh.nodeCount];
        Arrays.fill(unknownOf, -1);
        for (int unknown = 0; unknown < freedomOf.length; unknown++) {
            unknownOf[freedomOf[unknown]] = unknown;
        }
        connectivity = new Connectivity(mesh, elements, freedomOf, restraints);
        constraints = new Constraints(this);
    }

    /** Gives the nodes of the beams, bars and cables their lengths, and returns the sum of those members' lengths. */
    private double measureMembers(Configuration configuration, Loading loading) {
        double total = 0;
        for (int element : elements) {
            int[] nodes = mesh.elements[element].nodes();
            if (!(law(element) instanceof Coupling)) {
                double length = Math.max(
                        loading.lengths()[element],
                        configuration.chord(nodes[0], nodes[1]).length());
                total += length;
                for (int node : nodes) {
                    nodeLength[node] = Math.min(nodeLength[node], length / (nodes.length - 1));
                }
            }
        }
        return total;
    }

    /** The same for the nodes that only links and bearings join, which may have no length themselves. */
    private double measureCouplings() {
        double total = 0;
        for (int element : elements) {
            if (law(element) instanceof Coupling) {
                int[] nodes = mesh.elements[element].nodes();
                double extent = mesh.extentOf(nodes);
                double beside = Arrays.stream(nodes)
                        .mapToDouble(node -> nodeLength[node])
                        .min()
                        .orElseThrow();
                double length =
                        Double.isFinite(beside) ? Math.max(beside, extent) : extent > 0 ? extent : Double.MAX_VALUE;
                total += extent;
                Arrays.stream(nodes)
                        .filter(node -> Double.isInfinite(nodeLength[node]))
                        .forEach(node -> nodeLength[node] = length);
            }
        }
        return total;
    }

    public Element law(int element) {
        return mesh.elements[element].law();
    }

    private BitSet findUnknowns(Configuration configuration, Ramp ramp) {
        double[] loads = ramp.to().nodeLoads();
        Map<Integer, List<Vector3>> resisted = resistedAxes(configuration, ramp.from());
        BitSet unknowns = new BitSet();
        for (int node = 0; node < mesh.nodeCount; node++) {
            List<Vector3> axes = resisted.get(node);
            for (int local = 0; local < 6; local++) {
                int freedom = 6 * node + local;
                boolean joined = local < 3 ? Double.isFinite(nodeLength[node]) : axes != null && !axes.isEmpty();
                if ((joined || restraints.acts(freedom) || loads[freedom] != 0)
                        && !restraints.fixed.get(freedom)
                        && (!mesh.structure.plane() || local % 2 == 0)) {
                    unknowns.set(freedom);
                }
            }
            if (axes != null && !axes.isEmpty()) {
                findIdleAxes(node, axes, unknowns, Vector3.of(loads, 6 * node + 3));
            }
        }
        return unknowns;
    }

    private Map<Integer, List<Vector3>> resistedAxes(Configuration configuration, Loading loading) {
        Map<Integer, List<Vector3>> resisted = new HashMap<>();
        for (int element : elements) {
            Mesh.FiniteElement own = mesh.elements[element];
            if (own.law().hasRotations()) {
                ElementState state = configuration.stateOf(element, loading);
                for (int local = 0; local < own.nodes().length; local++) {
                    int end = local;
                    resisted.computeIfAbsent(own.nodes()[local], node -> new ArrayList<>())
                            .addAll(mesh.ask(own.member(), () -> own.law().resistedAxes(state, end)));
                }
            }
        }
        return resisted;
    }

    /** The idle axes complete an orthogonal basis of those that a beam, a support or a moment has a part in. */
    private void findIdleAxes(int node, List<Vector3> resisted, BitSet unknowns, Vector3 moment) {
        List<Vector3> basis = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            int freedom = 6 * node + 3 + axis;
            if (!unknowns.get(freedom) || restraints.acts(freedom)) {
                extend(basis, Vector3.axis(axis), SAME_AXIS);
            }
        }
        resisted.forEach(axis -> extend(basis, axis, SAME_AXIS));
        extend(basis, moment, SAME_AXIS);
        int busy = basis.size();
        for (int axis = 0; axis < 3; axis++) {
            // One of the three global axes always has more than half of its length outside a line or a plane.
            extend(basis, Vector3.axis(axis), 0.5);
        }
        if (busy < 3) {
            idleAxes.put(node, List.copyOf(basis.subList(busy, 3)));
        }
    }

    private static void extend(List<Vector3> basis, Vector3 direction, double least) {
        Vector3 rest = direction.unit();
        for (Vector3 known : basis) {
            rest = rest.minus(known.times(rest.dot(known)));
        }
        if (rest.length() > least) {
            basis.add(rest.unit());
        }
    }

    /** Where an idle axis of a node points now, in terms of the node's rotational unknowns. */
    Vector3 idleAxisNow(int node, Vector3 axis, Configuration configuration) {
        return mesh.turnsFromDrawn(node) ? axis : configuration.rotations[node].apply(axis);
    }

    /** Whether any of a node's rotations is unknown. */
    public boolean turns(int node) {
        return unknownOf[6 * node + 3] >= 0 || unknownOf[6 * node + 4] >= 0 || unknownOf[6 * node + 5] >= 0;
    }

    boolean hasSamePattern(DofMap other) {
        return Arrays.equals(freedomOf, other.freedomOf)
                && Arrays.equals(elements, other.elements)
                && restraints.contacts.equals(other.restraints.contacts);
    }

    /** The length by which a freedom's moment is divided, or its turn multiplied; 1 for a displacement. */
    public double lever(int freedom) {
        return freedom % 6 < 3 ? 1 : nodeLength[freedom / 6];
    }

    /** Values by unknown, spread to six a node. */
    public double[] spread(double[] byUnknown) {
        double[] values = new double[unknownOf.length];
        for (int unknown = 0; unknown < byUnknown.length; unknown++) {
            values[freedomOf[unknown]] = byUnknown[unknown];
        }
        return values;
    }

    /** The greatest of some forces by unknown. */
    public double greatest(double[] forces) {
        double greatest = 0;
        for (int unknown = 0; unknown < forces.length; unknown++) {
            greatest = Math.max(greatest, Math.abs(forces[unknown]) / lever(freedomOf[unknown]));
        }
        return greatest;
    }

    /** The greatest turn, or displacement over the node's shortest member, in a step of six values a node. */
    public double greatestMovement(double[] step) {
        double greatest = 0;
        for (int freedom : freedomOf) {
            greatest = Math.max(greatest, Math.abs(step[freedom]) * lever(freedom) / nodeLength[freedom / 6]);
        }
        return greatest;
    }

    /** The length against which a change of the chord after node {@code span} of an element is large or small. */
    double spanLength(int element, int span, Configuration configuration, Loading loading) {
        int[] nodes = mesh.elements[element].nodes();
        if (law(element) instanceof Coupling) {
            return Math.max(
                    configuration.chord(nodes[span], nodes[span + 1]).length(),
                    Math.min(nodeLength[nodes[span]], nodeLength[nodes[span + 1]]));
        }
        double share = nodes.length == 2 ? 1 : 0.1 / nodes.length;
        return Math.max(configuration.chord(nodes[span], nodes[span + 1]).length(), share * loading.lengths()[element]);
    }

    /** The greatest turn of a node, or change of a chord over its length, in a step of six values a node. */
    public double reach(double[] step, Configuration configuration, Loading loading) {
        double reach = 0;
        for (int node = 0; node < mesh.nodeCount; node++) {
            reach = Math.max(reach, Vector3.of(step, 6 * node + 3).length());
        }
        DoubleAccumulator greatest = new DoubleAccumulator(Math::max, reach);
        Batches.run(
                elements.length, (from, to) -> greatest.accumulate(chordReach(from, to, step, configuration, loading)));
        return greatest.get();
    }

    private double chordReach(int fromSlot, int toSlot, double[] step, Configuration configuration, Loading loading) {
        double reach = 0;
        for (int slot = fromSlot; slot < toSlot; slot++) {
            int[] nodes = mesh.elements[elements[slot]].nodes();
            for (int span = 0; span < nodes.length - 1; span++) {
                double change = Configuration.between(step, nodes[span], nodes[span + 1])
                        .length();
                reach = Math.max(reach, change / spanLength(elements[slot], span, configuration, loading));
            }
        }
        return reach;
    }
}
