package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Cable;
import org.tautline.model.Damper;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Given;
import org.tautline.model.Influence;
import org.tautline.model.Jack;
import org.tautline.model.Joint;
import org.tautline.model.LengthChange;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.MemberEnd;
import org.tautline.model.MemberLoad;
import org.tautline.model.MovingLoad;
import org.tautline.model.Node;
import org.tautline.model.Part;
import org.tautline.model.PointLoad;
import org.tautline.model.Quantity;
import org.tautline.model.SlidingCable;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Term;
import org.tautline.model.UnknownMember;
import org.tautline.model.crossing.Crossing;
import org.tautline.model.loading.LaneRoute;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Cuts a member into pieces that together are the same member under the same loads. It stays as the first piece. */
final class Splitting implements Edit.Body {
    private final Member member;
    private final Structure structure;
    private final OptionalDouble unstressedLength;

    /** Whether the pieces share {@link #unstressedLength}, in place of the force or the sag that was given. */
    private final boolean sharesFoundLength;

    /** The nodes to cut at; empty if new ones are to be made. */
    private final List<Node> joints;

    /** Where the pieces start and end, from 0 to 1. */
    private final List<Double> cuts = new ArrayList<>(List.of(0.0));

    private final Set<EObject> users = new LinkedHashSet<>();
    private final List<Member> pieces = new ArrayList<>();

    /** Cuts at new nodes. */
    Splitting(Member member, List<Double> fractions, OptionalDouble unstressedLength) {
        this(member, fractions, List.of(), unstressedLength);
    }

    /** Cuts at nodes that the member passes through. Each piece of a cable that is given a force is given that force. */
    static Splitting atNodes(Member member, List<Crossing> crossings) {
        return new Splitting(
                member,
                crossings.stream().map(Crossing::fraction).toList(),
                crossings.stream().map(Crossing::node).toList(),
                OptionalDouble.empty());
    }

    /** Whether pieces of a member's type, end to end, act as the whole does. */
    static boolean suits(Member member) {
        return member.eClass().getEPackage() == TautlinePackage.eINSTANCE
                && !(member instanceof UnknownMember
                        || member instanceof SlidingCable
                        || member instanceof Damper
                        || member instanceof Joint);
    }

    private Splitting(Member member, List<Double> fractions, List<Node> joints, OptionalDouble unstressedLength) {
        this.member = member;
        this.joints = joints;
        sharesFoundLength = joints.isEmpty() && Shaping.splitNeedsLength(member);
        this.unstressedLength = unstressedLength;
        structure = Models.structureOf(member);
        cuts.addAll(fractions);
        cuts.add(1.0);
        if (fractions.isEmpty() || !IntStream.range(0, cuts.size() - 1).allMatch(i -> share(i) > 0)) {
            throw new EditRefusedException("The places to cut must rise, and lie between 0 and 1.");
        }
        if (!suits(member)) {
            throw refusal("its pieces would not act as it does");
        }
        if (member.getNodes().size() != 2 || member.getNodes().stream().anyMatch(Node::eIsProxy)) {
            throw refusal("it does not have two nodes");
        }
        if (sharesFoundLength && unstressedLength.isEmpty()) {
            throw refusal("its pieces need its unstressed length. Give it that in place of a force or sag");
        }
        Models.forEachReference(structure, (holder, reference) -> {
            if (Features.targets(holder, reference).contains(member)) {
                users.add(holder);
            }
        });
        for (EObject user : users) {
            if (user instanceof Term term
                    && (term.getQuantity() == Quantity.SAG
                            || term.getQuantity() == Quantity.CHORD_FORCE && member instanceof Cable)) {
                throw refusal("a target is set on its " + term.getQuantity());
            }
        }
    }

    @Override
    public Collection<? extends EObject> run(Changes changes) {
        Adding adding = new Adding(structure, changes);
        List<Node> nodes = new ArrayList<>(member.getNodes());
        pieces.clear();
        pieces.add(member);
        int position = structure.getMembers().indexOf(member);
        for (int i = 1; i < cuts.size() - 1; i++) {
            nodes.add(i, joints.isEmpty() ? nodeAt(cuts.get(i)) : joints.get(i - 1));
            adding.add(structure, nodes.get(i));
            pieces.add(EcoreUtil.copy(member));
        }
        for (int i = 0; i < pieces.size(); i++) {
            Member piece = pieces.get(i);
            changes.set(piece, Literals.MEMBER__NODES, nodes.subList(i, i + 2));
            shorten(changes, piece, i);
            if (i > 0) {
                piece.setId(adding.ids().fresh(Names.id(member) + "." + (i + 1)));
                piece.setNote(null);
                changes.insert(structure, Literals.STRUCTURE__MEMBERS, position + i, piece);
            }
        }
        users.forEach(user -> follow(changes, user));
        for (EObject user : users) {
            if (user instanceof MovingLoad load) {
                changes.set(load, Literals.MOVING_LOAD__LANE, LaneRoute.inOrder(load.getLane()));
            }
        }
        return List.copyOf(pieces);
    }

    private Node nodeAt(double fraction) {
        Node start = member.getNodes().get(0);
        double[] chord = Geometry.between(start, member.getNodes().get(1));
        Node node = TautlineFactory.eINSTANCE.createNode();
        node.setX(start.getX() + Numbers.tidy(fraction * chord[0]));
        node.setY(start.getY() + Numbers.tidy(fraction * chord[1]));
        node.setZ(start.getZ() + Numbers.tidy(fraction * chord[2]));
        return node;
    }

    private void shorten(Changes changes, Member piece, int i) {
        if (piece instanceof Beam && i > 0) {
            changes.set(piece, Literals.BEAM__RELEASE_START, null);
        }
        if (piece instanceof Beam && i < pieces.size() - 1) {
            changes.set(piece, Literals.BEAM__RELEASE_END, null);
        }
        if (piece instanceof AxialMember axial && (axial.getGiven() == Given.UNSTRESSED_LENGTH || sharesFoundLength)) {
            double whole = sharesFoundLength ? unstressedLength.orElseThrow() : axial.getValue();
            changes.set(piece, Literals.AXIAL_MEMBER__GIVEN, Given.UNSTRESSED_LENGTH);
            changes.set(piece, Literals.AXIAL_MEMBER__VALUE, Numbers.tidy(whole * share(i)));
        }
        if (piece instanceof DiscreteCable cable) {
            changes.set(piece, Literals.DISCRETE_CABLE__SEGMENTS, (int)
                    Math.ceil(Numbers.tidy(cable.getSegments() * share(i))));
            Set<Part> outside = new HashSet<>();
            double start = 0;
            for (Part part : cable.getParts()) {
                double end = part.getUpTo();
                if (end <= cuts.get(i) || start >= cuts.get(i + 1)) {
                    outside.add(part);
                } else {
                    changes.set(part, Literals.PART__UP_TO, within(i, end));
                }
                start = end;
            }
            changes.remove(piece, Literals.DISCRETE_CABLE__PARTS, outside::contains);
        }
    }

    private void follow(Changes changes, EObject user) {
        if (user instanceof PointLoad load) {
            int i = (int) IntStream.range(1, pieces.size())
                    .filter(cut -> cuts.get(cut) < load.getAt())
                    .count();
            changes.set(load, Literals.POINT_LOAD__MEMBER, pieces.get(i));
            changes.set(load, Literals.POINT_LOAD__AT, within(i, load.getAt()));
        } else if (user instanceof Influence influence && influence.isSetAt()) {
            int i = (int) cuts.subList(1, pieces.size()).stream()
                    .filter(cut -> cut < influence.getAt())
                    .count();
            changes.set(influence, Literals.INFLUENCE__MEMBER, pieces.get(i));
            changes.set(influence, Literals.INFLUENCE__AT, within(i, influence.getAt()));
        } else if (user instanceof LengthChange
                || user instanceof LineLoad load
                        && (load.getFrom() != 0 || load.getTo() != 1 || load.getEndFactor() != 1)) {
            divide(changes, (MemberLoad) user);
        } else {
            boolean atEnd = user instanceof Term term && term.getEnd() == MemberEnd.END
                    || user instanceof Jack jack && jack.getEnd() == MemberEnd.END;
            for (EReference reference : user.eClass().getEAllReferences()) {
                List<Member> successors =
                        reference.isMany() ? pieces : List.of(pieces.get(atEnd ? pieces.size() - 1 : 0));
                changes.retarget(
                        user,
                        reference,
                        target -> target == member && !reference.isContainment() ? successors : List.of(target));
            }
        }
    }

    /** Gives each piece a load of its own in place of the member's. */
    private void divide(Changes changes, MemberLoad load) {
        LoadCase loadCase = (LoadCase) load.eContainer();
        int position = loadCase.getLoads().indexOf(load);
        for (int i = 0; i < pieces.size(); i++) {
            MemberLoad part = EcoreUtil.copy(load);
            part.getMembers().clear();
            part.getMembers().add(pieces.get(i));
            if (part instanceof LengthChange change) {
                change.setChange(Numbers.tidy(change.getChange() * share(i)));
            }
            for (MemberLoad made : part instanceof LineLoad line ? stretchesOn(line, i) : List.of(part)) {
                changes.insert(loadCase, Literals.LOAD_CASE__LOADS, ++position, made);
            }
        }
        changes.retarget(load, Literals.MEMBER_LOAD__MEMBERS, target -> target == member ? List.of() : List.of(target));
        changes.remove(
                loadCase,
                Literals.LOAD_CASE__LOADS,
                other -> other == load && load.getMembers().isEmpty());
    }

    /**
     * The part of a line load on one piece. {@code endFactor} cannot describe a load that rises from zero, so that is
     * written as a uniform load minus a falling one.
     */
    private List<MemberLoad> stretchesOn(LineLoad load, int i) {
        double from = Math.max(load.getFrom(), cuts.get(i));
        double to = Math.min(load.getTo(), cuts.get(i + 1));
        if (from >= to) {
            return List.of();
        }
        double slope = (load.getEndFactor() - 1) / (load.getTo() - load.getFrom());
        double atStart = 1 + slope * (from - load.getFrom());
        double atEnd = 1 + slope * (to - load.getFrom());
        load.setFrom(within(i, from));
        load.setTo(within(i, to));
        return atStart == 0
                ? List.of(scaled(load, atEnd, 1), scaled(load, -atEnd, 0))
                : List.of(scaled(load, atStart, atEnd / atStart));
    }

    private static LineLoad scaled(LineLoad load, double factor, double endFactor) {
        LineLoad scaled = EcoreUtil.copy(load);
        scaled.setQx(Numbers.tidy(factor * load.getQx()));
        scaled.setQy(Numbers.tidy(factor * load.getQy()));
        scaled.setQz(Numbers.tidy(factor * load.getQz()));
        scaled.setEndFactor(Numbers.tidy(endFactor));
        return scaled;
    }

    private double share(int piece) {
        return cuts.get(piece + 1) - cuts.get(piece);
    }

    /** A fraction of the whole member as a fraction of a piece. */
    private double within(int piece, double fraction) {
        return Math.min(1, Numbers.tidy((fraction - cuts.get(piece)) / share(piece)));
    }

    private EditRefusedException refusal(String reason) {
        return new EditRefusedException(Names.describe(member) + " cannot be split: " + reason + ".");
    }
}
