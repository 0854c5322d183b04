package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Prismatic;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/**
 * Finds the groups of joined members that are rigid beside everything attached to them. The members are taken from the
 * stiffest down, as in Kruskal's method, and a group ends where the next member that touches it is far softer.
 */
public final class StiffClusters {
    /** A body this many times stiffer than all that holds it changes no displacement in the fifth digit. */
    public static final double RIGID = 1e5;

    /** A member belongs to a group unless it is this many times softer than the softest in it. */
    private static final double GAP = 1e3;

    /**
     * One group.
     *
     * @param size the sum of its members' lengths
     * @param stiffness that of its stiffest member
     * @param attached an upper bound on the stiffness of the members and springs that hold it
     * @param fixedNodes at how many of its nodes a support fixes something
     */
    public record Cluster(
            List<Integer> members, Set<Integer> nodes, double size, double stiffness, double attached, int fixedNodes) {
        /** Whether statics alone may not tell how its members share a load. */
        public boolean isRedundant() {
            return members.size() >= nodes.size() || fixedNodes > 1;
        }
    }

    private final Structure structure;
    private final double[] stiffness;
    private final Map<Integer, List<Integer>> membersAt = new HashMap<>();
    private final Map<Integer, List<Support>> supportsAt = new HashMap<>();
    private final List<Cluster> clusters = new ArrayList<>();

    private StiffClusters(Structure structure) {
        this.structure = structure;
        stiffness = new double[structure.members().size()];
        Batches.run(stiffness.length, (from, to) -> {
            for (int member = from; member < to; member++) {
                stiffness[member] = stiffness(structure.members().get(member));
            }
        });
    }

    /** The clusters of a structure as drawn, with all its members and supports. One may lie within another. */
    public static List<Cluster> of(Structure structure) {
        if (structure.members().stream().noneMatch(member -> member.pieces().get(0) instanceof Prismatic)) {
            return List.of();
        }
        StiffClusters search = new StiffClusters(structure);
        double softest = DoubleStream.concat(
                        Arrays.stream(search.stiffness),
                        structure.supports().stream()
                                .mapToDouble(support -> support.springs().length()))
                .filter(value -> value > 0)
                .min()
                .orElse(0);
        boolean turnsOnSprings = structure.supports().stream()
                .anyMatch(support -> !support.rotationSprings().isZero());
        if (turnsOnSprings || Arrays.stream(search.stiffness).max().orElse(0) > RIGID * softest) {
            search.grow();
        }
        return search.clusters;
    }

    private double length(Member member) {
        int[] nodes = member.nodes();
        return structure
                .nodes()
                .get(nodes[1])
                .position()
                .minus(structure.nodes().get(nodes[0]).position())
                .length();
    }

    private double stiffness(Member member) {
        Element law = member.pieces().get(0);
        double length = length(member);
        if (length == 0 || law instanceof Coupling) {
            return 0;
        } else if (law instanceof Prismatic prismatic) {
            return prismatic
                    .rigidities()
                    .greatestStiffness(length / member.pieces().size());
        }
        try {
            ElementState state = new ElementState(member.nodes().length);
            for (int local = 0; local < member.nodes().length; local++) {
                state.place(local, structure.nodes().get(member.nodes()[local]).position());
            }
            state.setUnstressedLength(state.pathLength());
            state.install(law);
            ElementResponse response = new ElementResponse(state.nodeCount(), law.hasRotations());
            law.evaluate(state, response);
            int diagonal = response.size() + 1;
            return response.tangent()[0] + response.tangent()[diagonal] + response.tangent()[2 * diagonal];
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            // The analysis meets the same fault, if it is one, and names the member.
            return 0;
        }
    }

    private void grow() {
        for (int member = 0; member < stiffness.length; member++) {
            for (int node : structure.members().get(member).nodes()) {
                membersAt.computeIfAbsent(node, key -> new ArrayList<>()).add(member);
            }
        }
        structure
                .supports()
                .forEach(support -> supportsAt
                        .computeIfAbsent(support.node(), key -> new ArrayList<>())
                        .add(support));
        DisjointSets groups = new DisjointSets(structure.nodes().size());
        // Each group's members, with the softest last.
        Map<Integer, List<Integer>> membersOf = new TreeMap<>();
        List<Integer> order = IntStream.range(0, stiffness.length)
                .boxed()
                .sorted(Comparator.comparingDouble(member -> -stiffness[member]))
                .toList();
        for (int member : order) {
            int[] nodes = structure.members().get(member).nodes();
            List<Integer> joined = new ArrayList<>();
            for (int node : nodes) {
                List<Integer> group = membersOf.remove(groups.groupOf(node));
                if (group != null) {
                    if (stiffness[group.get(group.size() - 1)] > GAP * stiffness[member]) {
                        consider(group);
                    }
                    joined = merged(joined, group);
                }
            }
            Arrays.stream(nodes).forEach(node -> groups.join(nodes[0], node));
            joined.add(member);
            membersOf.put(groups.groupOf(nodes[0]), joined);
        }
        membersOf.values().forEach(this::consider);
    }

    private static List<Integer> merged(List<Integer> one, List<Integer> other) {
        List<Integer> longer = one.size() > other.size() ? one : other;
        longer.addAll(longer == one ? other : one);
        return longer;
    }

    private void consider(List<Integer> group) {
        Set<Integer> inside = new HashSet<>(group);
        Set<Integer> nodes = new TreeSet<>();
        double size = 0;
        double stiffest = 0;
        for (int member : group) {
            Arrays.stream(structure.members().get(member).nodes()).forEach(nodes::add);
            size += length(structure.members().get(member));
            stiffest = Math.max(stiffest, stiffness[member]);
        }
        double attached = 0;
        int fixedNodes = 0;
        for (int node : nodes) {
            for (int member : membersAt.getOrDefault(node, List.of())) {
                attached += inside.contains(member) ? 0 : stiffness[member] + turningStiffness(member) / (size * size);
            }
            List<Support> supports = supportsAt.getOrDefault(node, List.of());
            for (Support support : supports) {
                attached +=
                        support.springs().length() + support.rotationSprings().length() / (size * size);
            }
            fixedNodes += supports.stream().anyMatch(support -> !support.fixed().isEmpty()) ? 1 : 0;
        }
        if (attached > 0 && stiffest > RIGID * attached) {
            clusters.add(new Cluster(group.stream().sorted().toList(), nodes, size, stiffest, attached, fixedNodes));
        }
    }

    private double turningStiffness(int index) {
        Member member = structure.members().get(index);
        return stiffness[index] > 0 && member.pieces().get(0) instanceof Prismatic prismatic
                ? prismatic
                        .rigidities()
                        .greatestTurningStiffness(
                                length(member) / member.pieces().size())
                : 0;
    }
}
