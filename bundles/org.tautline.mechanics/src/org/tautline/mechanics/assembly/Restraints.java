package org.tautline.mechanics.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Support;

/** What the supports that are in place do to each freedom. Arrays hold six values a node. */
public final class Restraints {
    public final BitSet supportedNodes = new BitSet();
    public final BitSet fixed = new BitSet();
    public final double[] stiffness;

    /** Stiffness times the movement at which each spring is relaxed. */
    private final double[] preload;

    /** Sums the supports in {@code standings}, which says where each one's node stood when it came in. */
    public Restraints(Mesh mesh, Map<Integer, double[]> standings) {
        stiffness = new double[6 * mesh.nodeCount];
        preload = new double[stiffness.length];
        standings.forEach((index, standing) -> {
            Support support = mesh.structure.supports().get(index);
            supportedNodes.set(support.node());
            for (Freedom freedom : Freedom.values()) {
                int at = 6 * support.node() + freedom.ordinal();
                if (support.fixed().contains(freedom)) {
                    fixed.set(at);
                }
                stiffness[at] += support.spring(freedom);
                preload[at] += support.spring(freedom) * standing[freedom.ordinal()];
            }
        });
    }

    /** The same supports on a mesh that has further nodes. */
    public Restraints(Restraints other, Mesh finer) {
        supportedNodes.or(other.supportedNodes);
        fixed.or(other.fixed);
        stiffness = Arrays.copyOf(other.stiffness, 6 * finer.nodeCount);
        preload = Arrays.copyOf(other.preload, stiffness.length);
    }

    public boolean acts(int freedom) {
        return fixed.get(freedom) || stiffness[freedom] != 0;
    }

    /** The force of the springs on the node. */
    public double springForce(int freedom, Configuration configuration) {
        return preload[freedom] - stiffness[freedom] * configuration.movement[freedom];
    }
}
