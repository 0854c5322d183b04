package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Support;

/** What the supports that are in place do to each freedom. Arrays hold six values a node. */
public final class Restraints {
    /** A gap below this share of the level of its seat is round-off. */
    private static final double TOUCHING = 1e-13;

    public final BitSet supportedNodes = new BitSet();
    public final BitSet fixed = new BitSet();

    /** The freedoms that may rise from a rigid seat, but not sink below it; see {@link Configuration#seat}. */
    public final BitSet contacts = new BitSet();

    /** The contacts whose seat is the ground, some way below. They count as no support until the node has come down. */
    public final BitSet overGround = new BitSet();

    private final Map<Integer, Double> clearances = new HashMap<>();

    /** That of the springs which act both ways. */
    public final double[] stiffness;

    /** Stiffness times the movement at which each spring is relaxed. */
    private final double[] preload;

    /** By freedom, the springs that only push. */
    private final Map<Integer, List<Pad>> pads = new HashMap<>();

    /** A spring that pushes while its node is below a level. */
    private record Pad(double stiffness, double level) {}

    /** Sums the supports in {@code standings}, which says where each one's node stood when it came in. */
    public Restraints(Mesh mesh, Map<Integer, double[]> standings) {
        stiffness = new double[6 * mesh.nodeCount];
        preload = new double[stiffness.length];
        standings.forEach((index, standing) -> {
            Support support = mesh.structure.supports().get(index);
            if (support.clearance() > 0) {
                clearances.put(6 * support.node() + Freedom.UZ.ordinal(), support.clearance());
                return;
            }
            supportedNodes.set(support.node());
            for (Freedom freedom : Freedom.values()) {
                add(support, freedom, standing[freedom.ordinal()]);
            }
        });
        clearances.keySet().removeIf(freedom -> fixed.get(freedom) || contacts.get(freedom));
        clearances.keySet().forEach(freedom -> {
            contacts.set(freedom);
            overGround.set(freedom);
        });
        contacts.andNot(fixed);
    }

    /** The same supports on a mesh that has further nodes. */
    public Restraints(Restraints other, Mesh finer) {
        supportedNodes.or(other.supportedNodes);
        fixed.or(other.fixed);
        contacts.or(other.contacts);
        overGround.or(other.overGround);
        clearances.putAll(other.clearances);
        stiffness = Arrays.copyOf(other.stiffness, 6 * finer.nodeCount);
        preload = Arrays.copyOf(other.preload, stiffness.length);
        pads.putAll(other.pads);
    }

    private void add(Support support, Freedom freedom, double standing) {
        int at = 6 * support.node() + freedom.ordinal();
        double spring = support.spring(freedom);
        if (support.fixed().contains(freedom)) {
            fixed.set(at);
        }
        if (support.isContact(freedom)) {
            contacts.set(at);
        } else if (support.oneWay().contains(freedom)) {
            pads.computeIfAbsent(at, key -> new ArrayList<>()).add(new Pad(spring, standing));
        } else {
            stiffness[at] += spring;
            preload[at] += spring * standing;
        }
    }

    public boolean acts(int freedom) {
        return fixed.get(freedom)
                || stiffness[freedom] != 0
                || contacts.get(freedom) && !overGround.get(freedom)
                || !padsOn(freedom).isEmpty();
    }

    /** Whether a support on a freedom only pushes, and none fixes it. */
    public boolean isOneWay(int freedom) {
        return !fixed.get(freedom) && (contacts.get(freedom) || !padsOn(freedom).isEmpty());
    }

    /** Whether a freedom has risen from all its one-way supports. */
    public boolean isLifted(int freedom, Configuration configuration) {
        double movement = configuration.movement[freedom];
        double seat = configuration.seat(freedom);
        return (!contacts.get(freedom) || movement > seat + TOUCHING * Math.abs(seat))
                && padsOn(freedom).stream().allMatch(pad -> movement > pad.level);
    }

    /** Puts the seats of the freedoms that are over the ground at its level. */
    public void seatOnGround(Configuration configuration) {
        configuration.setSeats(overGround, freedom -> -clearances.getOrDefault(freedom, 0.0));
    }

    private List<Pad> padsOn(int freedom) {
        return pads.isEmpty() ? List.of() : pads.getOrDefault(freedom, List.of());
    }

    /** The stiffness of the springs that touch the node. */
    public double springStiffness(int freedom, Configuration configuration) {
        double sum = stiffness[freedom];
        for (Pad pad : padsOn(freedom)) {
            sum += configuration.movement[freedom] <= pad.level ? pad.stiffness : 0;
        }
        return sum;
    }

    /** The force of the springs on the node. */
    public double springForce(int freedom, Configuration configuration) {
        double force = preload[freedom] - stiffness[freedom] * configuration.movement[freedom];
        if (!pads.isEmpty()) {
            for (Pad pad : padsOn(freedom)) {
                force += pad.stiffness * Math.max(0, pad.level - configuration.movement[freedom]);
            }
        }
        return force;
    }
}
