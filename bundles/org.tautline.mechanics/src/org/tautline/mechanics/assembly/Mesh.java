package org.tautline.mechanics.assembly;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/**
 * A structure with its divided beams cut into elements. The nodes between the elements follow the structure's own. Arrays
 * over the nodes hold six values each, in the order of {@link Freedom}.
 */
public final class Mesh {
    /** Nodes that are closer than this share of the structure's extent are at one place. */
    private static final double COINCIDENT = 1e-9;

    /** One element, and the nodes that it joins. */
    public record FiniteElement(int member, Element law, int[] nodes) {}

    public final Structure structure;
    public final double extent;
    public final int nodeCount;
    public final double[] drawn;
    public final FiniteElement[] elements;

    private final int[] firstElement;
    private final int[] memberOfInnerNode;
    private final BitSet turnsFromDrawn = new BitSet();

    public Mesh(Structure structure) {
        this.structure = structure;
        extent = structure.extent();
        List<Member> members = structure.members();
        firstElement = new int[members.size() + 1];
        for (int member = 0; member < members.size(); member++) {
            firstElement[member + 1] =
                    firstElement[member] + members.get(member).pieces().size();
        }
        elements = new FiniteElement[firstElement[members.size()]];
        memberOfInnerNode = new int[elements.length - members.size()];
        int next = structure.nodes().size();
        nodeCount = next + memberOfInnerNode.length;
        drawn = new double[6 * nodeCount];
        for (int node = 0; node < next; node++) {
            structure.nodes().get(node).position().copyTo(drawn, 6 * node);
        }
        for (int member = 0; member < members.size(); member++) {
            next = cut(member, next);
        }
        if (structure.plane()) {
            turnsFromDrawn.set(0, nodeCount);
        }
        for (Support support : structure.supports()) {
            if (support.acts(Freedom.RX) || support.acts(Freedom.RY) || support.acts(Freedom.RZ)) {
                turnsFromDrawn.set(support.node());
            }
        }
    }

    /**
     * A mesh in which some elements of another are cut further.
     *
     * @param finer all the elements, member by member
     * @param added where the nodes that follow the other's are drawn
     */
    public Mesh(Mesh coarse, List<FiniteElement> finer, List<Vector3> added) {
        structure = coarse.structure;
        extent = coarse.extent;
        nodeCount = coarse.nodeCount + added.size();
        drawn = Arrays.copyOf(coarse.drawn, 6 * nodeCount);
        for (int index = 0; index < added.size(); index++) {
            added.get(index).copyTo(drawn, 6 * (coarse.nodeCount + index));
        }
        elements = finer.toArray(FiniteElement[]::new);
        firstElement = new int[coarse.firstElement.length];
        memberOfInnerNode = new int[nodeCount - structure.nodes().size()];
        for (int element = 0; element < elements.length; element++) {
            firstElement[elements[element].member + 1] = element + 1;
            for (int node : elements[element].nodes) {
                if (isInner(node)) {
                    memberOfInnerNode[node - structure.nodes().size()] = elements[element].member;
                }
            }
        }
        turnsFromDrawn.or(coarse.turnsFromDrawn);
        turnsFromDrawn.set(coarse.nodeCount, nodeCount, structure.plane());
    }

    /** Whether the line from one of an element's nodes to the next is part of a body. A bearing's is not. */
    public boolean hasChord(FiniteElement element, int span) {
        return !(element.law instanceof Coupling coupling)
                || coupling.isRigid()
                        && Configuration.between(drawn, element.nodes[span], element.nodes[span + 1])
                                        .length()
                                > COINCIDENT * extent;
    }

    private int cut(int index, int firstInnerNode) {
        Member member = structure.members().get(index);
        int count = member.pieces().size();
        if (count == 1) {
            elements[firstElement[index]] =
                    new FiniteElement(index, member.pieces().get(0), member.nodes());
            return firstInnerNode;
        }
        for (int element = 0; element < count; element++) {
            int from = element == 0 ? member.nodes()[0] : firstInnerNode + element - 1;
            int to = element == count - 1 ? member.nodes()[1] : firstInnerNode + element;
            elements[firstElement[index] + element] =
                    new FiniteElement(index, member.pieces().get(element), new int[] {from, to});
            if (element > 0) {
                memberOfInnerNode[from - structure.nodes().size()] = index;
            }
        }
        spreadInnerNodes(index, drawn);
        return firstInnerNode + count - 1;
    }

    /** Sets the vectors of a member's inner nodes evenly between those of its ends. */
    public void spreadInnerNodes(int member, double[] vectors) {
        int count = elementCount(member);
        for (int element = 1; element < count; element++) {
            int[] ends = structure.members().get(member).nodes();
            Vector3 start = Vector3.of(vectors, 6 * ends[0]);
            Vector3 chord = Vector3.of(vectors, 6 * ends[1]).minus(start);
            int node = elements[firstElement[member] + element].nodes[0];
            start.plus(chord.times((double) element / count)).copyTo(vectors, 6 * node);
        }
    }

    public int firstElement(int member) {
        return firstElement[member];
    }

    public int lastElement(int member) {
        return firstElement[member + 1] - 1;
    }

    public int elementCount(int member) {
        return firstElement[member + 1] - firstElement[member];
    }

    /**
     * Whether a node's rotational unknowns are the components of its whole rotation vector. That gives a support which
     * holds some of them a meaning that does not depend on the path. Other nodes take small further turns, which stay
     * regular through any number of revolutions.
     */
    public boolean turnsFromDrawn(int node) {
        return turnsFromDrawn.get(node);
    }

    public boolean isInner(int node) {
        return node >= structure.nodes().size();
    }

    public int memberOf(int innerNode) {
        return memberOfInnerNode[innerNode - structure.nodes().size()];
    }

    public String memberName(int member) {
        return structure.members().get(member).name();
    }

    /** How far the furthest of some nodes is drawn from the first of them. */
    public double extentOf(int[] nodes) {
        return Arrays.stream(nodes)
                .mapToDouble(
                        node -> Configuration.between(drawn, nodes[0], node).length())
                .max()
                .orElse(0);
    }

    /** Turns what an element threw into a failure that names its member. */
    public RuntimeException blame(int member, Throwable thrown) {
        if (thrown instanceof CancellationException cancelled) {
            return cancelled;
        }
        String cause =
                thrown instanceof ElementFailure ? thrown.getMessage() : "failed in its element's code: " + thrown;
        return new MemberException(member, "Member " + memberName(member) + " " + cause + ".", thrown);
    }

    /** Has an element do something, so that its failure names its member. */
    public void tell(int member, Runnable task) {
        ask(member, () -> {
            task.run();
            return task;
        });
    }

    /** Asks an element something, so that its failure names its member. */
    public <T> T ask(int member, Supplier<T> question) {
        try {
            return question.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw blame(member, thrown);
        }
    }
}
