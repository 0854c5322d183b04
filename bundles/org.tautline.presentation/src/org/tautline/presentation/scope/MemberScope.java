package org.tautline.presentation.scope;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;

/** The members and nodes that scales, labels and extremes follow. */
public final class MemberScope {
    public static final MemberScope ALL = new MemberScope("All members", member -> true, node -> true, false);

    private final String name;
    private final IntPredicate members;
    private final IntPredicate nodes;
    private final boolean automatic;

    MemberScope(String name, IntPredicate members, IntPredicate nodes, boolean automatic) {
        this.name = name;
        this.members = members;
        this.nodes = nodes;
        this.automatic = automatic;
    }

    /** Some members with their nodes, and some further nodes. */
    public static MemberScope of(String name, Drawing drawing, Collection<Integer> members, Collection<Integer> nodes) {
        BitSet ofMembers = new BitSet();
        BitSet ofNodes = new BitSet();
        members.forEach(ofMembers::set);
        members.forEach(member -> drawing.members().get(member).nodes().forEach(ofNodes::set));
        nodes.forEach(ofNodes::set);
        return new MemberScope(name, ofMembers::get, ofNodes::get, false);
    }

    /** The part of it whose members and nodes pass further tests. */
    public MemberScope narrowed(IntPredicate ofMembers, IntPredicate ofNodes) {
        return new MemberScope(name, members.and(ofMembers), nodes.and(ofNodes), automatic);
    }

    /** The nodes and members of the same names in the drawing of another run. A whole structure takes in what is new there. */
    public MemberScope in(Drawing own, Drawing other) {
        if (own == other) {
            return this;
        }
        Map<String, Boolean> known = new HashMap<>();
        IntStream.range(0, own.members().size()).forEach(member -> known.put(own.memberId(member), hasMember(member)));
        IntStream.range(0, own.nodes().size()).forEach(node -> known.put(own.nodeId(node), hasNode(node)));
        return this == ALL
                ? ALL
                : new MemberScope(
                        name,
                        member -> known.getOrDefault(other.memberId(member), automatic),
                        node -> known.getOrDefault(other.nodeId(node), automatic),
                        automatic);
    }

    public String name() {
        return name;
    }

    /** Whether nobody chose it, so that a picture may narrow it to the members that suit its quantity. */
    public boolean isAutomatic() {
        return automatic;
    }

    /** Whether it is a part that was chosen, which a title must then name. */
    public boolean isPart() {
        return !automatic && this != ALL;
    }

    public boolean hasMember(int member) {
        return members.test(member);
    }

    public boolean hasNode(int node) {
        return nodes.test(node);
    }

    /** What belongs to no node or member is in every scope. */
    public boolean has(Subject subject) {
        return switch (subject.kind()) {
            case NONE -> true;
            case NODE -> hasNode(subject.index());
            case MEMBER -> hasMember(subject.index());
        };
    }

    /** A state with only these members and the reactions at these nodes. All nodes keep their movements. */
    public State of(State state) {
        return new State(
                state.nodes(),
                state.reactions().stream()
                        .filter(reaction -> hasNode(reaction.node()))
                        .toList(),
                state.members().stream()
                        .filter(member -> hasMember(member.member()))
                        .toList(),
                state.balance());
    }

    /** An envelope with only the ranges of these members and nodes. Its parts, and so its verdict, stay whole. */
    public Envelope of(Envelope envelope) {
        return new Envelope(
                envelope.id(),
                envelope.cases(),
                envelope.missing(),
                envelope.nodes().stream()
                        .filter(range -> hasNode(range.index()))
                        .toList(),
                envelope.reactions().stream()
                        .filter(range -> hasNode(range.index()))
                        .toList(),
                envelope.members().stream()
                        .filter(range -> hasMember(range.index()))
                        .toList(),
                envelope.parts(),
                envelope.bands().stream()
                        .filter(band -> hasMember(band.member()))
                        .toList());
    }
}
