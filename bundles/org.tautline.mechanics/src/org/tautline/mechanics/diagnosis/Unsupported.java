package org.tautline.mechanics.diagnosis;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Connectivity;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.structure.Viscous;

/**
 * Finds, before a stage is solved, a frame that nothing holds up: it has no support that acts vertically, and any cables
 * lead the way that its load pushes it, as the guys of a mast do. It would fall right past their anchors.
 */
public final class Unsupported {
    /** A cable that descends less steeply than this may carry load by sagging a little more. */
    private static final double LEVEL = 0.1;

    /** A frame that stands above its anchors by less than this share of its size only drops into its slings. */
    private static final double LOW = 0.125;

    private Unsupported() {}

    /**
     * Refuses such a frame, by its lowest node.
     *
     * @param totalLoads the weight and loads of each element, in the order of the DOF map
     */
    public static void requireNone(DofMap dofs, Configuration start, Loading loading, Vector3[] totalLoads)
            throws Refusal {
        if (!dofs.takesCompression) {
            return;
        }
        Connectivity connectivity = dofs.connectivity;
        int count = dofs.mesh.nodeCount;
        double[] upward = new double[count];
        for (int node = 0; node < count; node++) {
            upward[connectivity.frameOf(node)] += loading.nodeLoads()[6 * node + 2];
        }
        BitSet suspects = new BitSet();
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            Mesh.FiniteElement element = dofs.mesh.elements[dofs.elements[slot]];
            int[] nodes = element.nodes();
            for (int node : nodes) {
                upward[connectivity.frameOf(node)] += totalLoads[slot].z() / nodes.length;
            }
            if (element.law().hasRotations() && !connectivity.stands(nodes[0])) {
                suspects.set(connectivity.frameOf(nodes[0]));
            }
        }
        double[] drop = new double[count];
        for (int element : suspects.isEmpty() ? new int[0] : dofs.elements) {
            int[] nodes = dofs.mesh.elements[element].nodes();
            for (int end = 0; end < 2 * (nodes.length - 1); end++) {
                int from = nodes[(end + 1) / 2];
                int to = nodes[end % 2 == 0 ? end / 2 + 1 : end / 2];
                int frame = connectivity.frameOf(from);
                if (frame != connectivity.frameOf(to) && !(dofs.law(element) instanceof Viscous)) {
                    Vector3 chord = start.chord(from, to);
                    double descent = chord.z() * Math.signum(upward[frame]);
                    suspects.set(frame, suspects.get(frame) && descent > LEVEL * chord.length());
                    drop[frame] = Math.max(drop[frame], descent);
                }
            }
        }
        for (int frame : suspects.stream().toArray()) {
            int[] nodes = IntStream.range(0, count)
                    .filter(node -> connectivity.frameOf(node) == frame)
                    .toArray();
            if (upward[frame] != 0 && (drop[frame] == 0 || drop[frame] > LOW * dofs.mesh.extentOf(nodes))) {
                throw refusal(dofs.mesh, nodes, upward[frame] < 0, drop[frame] > 0);
            }
        }
    }

    private static Refusal refusal(Mesh mesh, int[] nodes, boolean falls, boolean hasCables) {
        int lowest = nodes[0];
        for (int node : nodes) {
            lowest = !mesh.isInner(node) && mesh.drawn[6 * node + 2] < mesh.drawn[6 * lowest + 2] ? node : lowest;
        }
        Vector3[] motion = new Vector3[mesh.structure.nodes().size()];
        Arrays.fill(motion, Vector3.ZERO);
        IntStream.of(nodes)
                .filter(node -> !mesh.isInner(node))
                .forEach(node -> motion[node] = Vector3.Z.times(falls ? -1 : 1));
        NodeFreedom place = new NodeFreedom(mesh, 6 * lowest + 2, List.of(motion));
        return new Refusal(
                Failure.Kind.MECHANISM,
                place.finding("The structure is a mechanism: " + place.subject()
                        + " and all that is joined to it would "
                        + (falls ? "fall " : "rise ") + place.direction() + ". No support holds it vertically"
                        + (hasCables ? ", and its cables all pull it the same way" : "") + ". Add the support."));
    }
}
