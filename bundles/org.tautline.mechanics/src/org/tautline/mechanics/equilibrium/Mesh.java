package org.tautline.mechanics.equilibrium;

import java.util.BitSet;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/**
 * A structure with its divided beams cut into pieces. The nodes between the pieces follow the structure's own. Arrays
 * over the nodes hold six values each, in the order of {@link Freedom}.
 */
final class Mesh {
    /** One element, and the nodes that it joins. */
    record Piece(int member, Element element, int[] nodes) {}

    final Structure structure;
    final double extent;
    final int nodeCount;
    final double[] drawn;
    final Piece[] pieces;

    private final int[] firstPiece;
    private final int[] memberOfInnerNode;
    private final BitSet turnsFromDrawn = new BitSet();

    Mesh(Structure structure) {
        this.structure = structure;
        extent = structure.extent();
        List<Member> members = structure.members();
        firstPiece = new int[members.size() + 1];
        for (int member = 0; member < members.size(); member++) {
            firstPiece[member + 1] =
                    firstPiece[member] + members.get(member).pieces().size();
        }
        pieces = new Piece[firstPiece[members.size()]];
        memberOfInnerNode = new int[pieces.length - members.size()];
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
            if (!support.rotationSprings().isZero() || support.fixed().stream().anyMatch(Freedom::isRotation)) {
                turnsFromDrawn.set(support.node());
            }
        }
    }

    private int cut(int index, int firstInnerNode) {
        Member member = structure.members().get(index);
        int count = member.pieces().size();
        if (count == 1) {
            pieces[firstPiece[index]] = new Piece(index, member.pieces().get(0), member.nodes());
            return firstInnerNode;
        }
        for (int piece = 0; piece < count; piece++) {
            int from = piece == 0 ? member.nodes()[0] : firstInnerNode + piece - 1;
            int to = piece == count - 1 ? member.nodes()[1] : firstInnerNode + piece;
            pieces[firstPiece[index] + piece] = new Piece(index, member.pieces().get(piece), new int[] {from, to});
            if (piece > 0) {
                memberOfInnerNode[from - structure.nodes().size()] = index;
            }
        }
        spreadInnerNodes(index, drawn);
        return firstInnerNode + count - 1;
    }

    /** Sets the vectors of a member's inner nodes evenly between those of its ends. */
    void spreadInnerNodes(int member, double[] vectors) {
        int count = pieceCount(member);
        for (int piece = 1; piece < count; piece++) {
            int[] ends = structure.members().get(member).nodes();
            Vector3 start = Vector3.of(vectors, 6 * ends[0]);
            Vector3 chord = Vector3.of(vectors, 6 * ends[1]).minus(start);
            int node = pieces[firstPiece[member] + piece].nodes[0];
            start.plus(chord.times((double) piece / count)).copyTo(vectors, 6 * node);
        }
    }

    int firstPiece(int member) {
        return firstPiece[member];
    }

    int lastPiece(int member) {
        return firstPiece[member + 1] - 1;
    }

    int pieceCount(int member) {
        return firstPiece[member + 1] - firstPiece[member];
    }

    /**
     * Whether a node's rotational unknowns are the components of its whole rotation vector. That gives a support which
     * holds some of them a meaning that does not depend on the path. Other nodes take small further turns, which stay
     * regular through any number of revolutions.
     */
    boolean turnsFromDrawn(int node) {
        return turnsFromDrawn.get(node);
    }

    boolean isInner(int node) {
        return node >= structure.nodes().size();
    }

    int memberOf(int innerNode) {
        return memberOfInnerNode[innerNode - structure.nodes().size()];
    }

    String memberName(int member) {
        return structure.members().get(member).name();
    }

    /** Turns what an element threw into a failure that names its member. */
    RuntimeException blame(int member, Throwable thrown) {
        if (thrown instanceof CancellationException cancelled) {
            return cancelled;
        }
        String cause =
                thrown instanceof ElementFailure ? thrown.getMessage() : "failed in its element's code: " + thrown;
        return new MemberException(member, "Member " + memberName(member) + " " + cause + ".", thrown);
    }

    /** Has an element do something, so that its failure names its member. */
    void tell(int member, Runnable task) {
        ask(member, () -> {
            task.run();
            return task;
        });
    }

    /** Asks an element something, so that its failure names its member. */
    <T> T ask(int member, Supplier<T> question) {
        try {
            return question.get();
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            throw blame(member, thrown);
        }
    }
}
