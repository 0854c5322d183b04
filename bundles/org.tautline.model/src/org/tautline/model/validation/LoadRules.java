package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Beam;
import org.tautline.model.Freedom;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.MemberLoad;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.PointLoad;
import org.tautline.model.Release;
import org.tautline.model.Settlement;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** The rules that no load acts on something which cannot carry it. */
final class LoadRules {
    /** A direction within this angle of what is resisted counts as resisted. */
    private static final double ALIGNED = 1e-6;

    private final ModelIndex index;
    private final Map<Node, List<double[]>> resistedAxes = new HashMap<>();

    LoadRules(ModelIndex index) {
        this.index = index;
    }

    void nodeLoad(NodeLoad load, Report report) {
        Node node = load.getNode();
        if (!ModelIndex.exists(node)) {
            return;
        }
        for (int axis = 0; axis < 3 && index.membersAt(node).isEmpty(); axis++) {
            String force = "f" + "xyz".charAt(axis);
            if (ModelIndex.number(load, force) != 0 && !index.isHeld(node, Freedom.get(axis))) {
                report.error(
                        load,
                        ModelIndex.feature(load, force),
                        Names.describe(load) + " puts " + force + " on " + Names.mention(node)
                                + ", where no member or support can carry it.");
            }
        }
        if (load.getMx() == 0 && load.getMy() == 0 && load.getMz() == 0) {
            return;
        }
        double[] moment = Geometry.unit(new double[] {load.getMx(), load.getMy(), load.getMz()});
        double[] left = remainder(moment, resistedAxes.computeIfAbsent(node, this::findResistedAxes));
        if (Math.sqrt(Geometry.dot(left, left)) > ALIGNED) {
            int axis = IntStream.range(0, 3)
                    .boxed()
                    .max(Comparator.comparingDouble(i -> Math.abs(left[i] * moment[i])))
                    .orElseThrow();
            report.error(
                    load,
                    ModelIndex.feature(load, "m" + "xyz".charAt(axis)),
                    Names.describe(load) + " puts a moment on " + Names.mention(node)
                            + ", which cannot carry it: no beam or support resists that rotation there.");
        }
    }

    void settlement(Settlement load, Report report) {
        Node node = load.getNode();
        for (Freedom freedom : Freedom.VALUES) {
            if (ModelIndex.exists(node)
                    && ModelIndex.number(load, freedom.getLiteral()) != 0
                    && index.supportsAt(node).stream()
                            .noneMatch(support -> Holds.of(support).isRigid(freedom))) {
                report.error(
                        load,
                        ModelIndex.feature(load, freedom.getLiteral()),
                        Names.describe(load) + " moves " + freedom + " of " + Names.mention(node)
                                + ", which no support fixes.");
            }
        }
    }

    static void pointLoad(PointLoad load, Report report) {
        Member member = load.getMember();
        if (ModelIndex.exists(member) && !MemberType.of(member).carries(load.eClass())) {
            refuse(
                    load,
                    Literals.POINT_LOAD__MEMBER,
                    member,
                    "a point load. Split it and load the new node, or change its type",
                    report);
        }
    }

    static void memberLoad(MemberLoad load, Report report) {
        for (Member member : load.getMembers()) {
            if (ModelIndex.exists(member) && !MemberType.of(member).carries(load.eClass())) {
                refuse(load, Literals.MEMBER_LOAD__MEMBERS, member, Names.oneOf(load.eClass()), report);
            }
        }
    }

    static void lineLoad(LineLoad load, Report report) {
        if (load.getFrom() >= load.getTo()) {
            report.error(
                    load,
                    Literals.LINE_LOAD__TO,
                    Names.describe(load) + " has from = " + Numbers.format(load.getFrom()) + " and to = "
                            + Numbers.format(load.getTo()) + ", but it must end after it starts.");
        }
        Optional<EAttribute> partial = Stream.of(
                        Literals.LINE_LOAD__FROM, Literals.LINE_LOAD__TO, Literals.LINE_LOAD__END_FACTOR)
                .filter(load::eIsSet)
                .findFirst();
        for (Member member : load.getMembers()) {
            if (!ModelIndex.exists(member)) {
                continue;
            }
            List<String> carried = MemberType.of(member).loads();
            int spans = member.getNodes().size() - 1;
            if (partial.isPresent() && !carried.contains(MemberType.PARTIAL_LINE_LOAD)) {
                refuse(
                        load,
                        partial.get(),
                        member,
                        "a line load with from, to or endFactor. Beams and discrete cables can",
                        report);
            }
            if (load.isSetSpan() && !carried.contains(MemberType.SPAN_LINE_LOAD)) {
                refuse(load, Literals.LINE_LOAD__SPAN, member, "a line load on one span. A sliding cable can", report);
            } else if (load.isSetSpan() && load.getSpan() >= spans) {
                refuse(
                        load,
                        Literals.LINE_LOAD__SPAN,
                        member,
                        "a load on span " + load.getSpan() + ": its spans are 0 to " + (spans - 1),
                        report);
            }
        }
    }

    private static void refuse(Load load, EStructuralFeature feature, Member member, String what, Report report) {
        report.error(
                load,
                feature,
                Names.describe(load) + " acts on " + Names.mention(member) + ", which cannot carry " + what + ".");
    }

    /** An orthonormal basis of the axes about which supports and unreleased beam ends resist a node's rotation. */
    private List<double[]> findResistedAxes(Node node) {
        double[][] global = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}};
        List<double[]> basis = new ArrayList<>();
        for (int axis = 0; axis < 3; axis++) {
            if (index.isHeld(node, Freedom.get(Freedom.RX_VALUE + axis))) {
                extend(basis, global[axis]);
            }
        }
        for (Member member : index.membersAt(node)) {
            if (member instanceof Beam beam && beam.getNodes().size() == 2 && Geometry.drawnLength(beam) > 0) {
                List<Release> released = beam.getNodes().get(0) == node ? beam.getReleaseStart() : beam.getReleaseEnd();
                double[][] local = Geometry.axes(beam);
                Release.VALUES.stream()
                        .filter(axis -> !released.contains(axis))
                        .forEach(axis -> extend(basis, local[axis.getValue()]));
            } else if (MemberType.of(member).bending()) {
                return List.of(global);
            }
        }
        return basis;
    }

    private static void extend(List<double[]> basis, double[] axis) {
        double[] left = remainder(axis, basis);
        if (Math.sqrt(Geometry.dot(left, left)) > ALIGNED) {
            basis.add(Geometry.unit(left));
        }
    }

    private static double[] remainder(double[] vector, List<double[]> basis) {
        double[] left = vector;
        for (double[] axis : basis) {
            left = Geometry.combine(1, left, -Geometry.dot(left, axis), axis);
        }
        return left;
    }
}
