package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.assembly.Constraint.Gap;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.linear.Elimination;
import org.tautline.mechanics.linear.SparseRow;

/**
 * Constraints that share nodes which can move, and so are solved together.
 *
 * <p>Which of them are redundant is decided once, from the structure as it is drawn. A deflection would otherwise turn a
 * redundant constraint into one with next to no lever arm, and with a force to match.
 */
public final class Linkage {
    /** A constraint that is kept may miss by this share of the linkage's length, or by this many radians. */
    private static final double KEPT = 1e-9;

    /** A redundant one may miss by the square of the nodes' turn as well, up to this. */
    private static final double SECOND_ORDER = 1e-3;

    private static final int PROJECTIONS = 25;

    /** Those that always act come first, then the contacts, and last the redundant ones. */
    final List<Constraint> constraints = new ArrayList<>();

    final int permanent;

    /** Where the contacts end in the list. */
    final int independent;

    final int[] nodes;

    /** The unknowns that the constraints depend on, ascending. */
    final int[] unknowns;

    /** For each of those, 1, or for a turn 1 over {@link #length}. */
    final double[] scales;

    /** The longest arm, or the nodes' shortest member where there is none. */
    final double length;

    private final DofMap dofs;
    private final double arm;

    Linkage(DofMap dofs, List<Constraint> all) {
        this.dofs = dofs;
        Mesh mesh = dofs.mesh;
        nodes = all.stream()
                .flatMapToInt(constraint -> IntStream.of(constraint.firstNode(mesh), constraint.node()))
                .distinct()
                .toArray();
        arm = all.stream()
                .mapToDouble(
                        constraint -> Configuration.between(mesh.drawn, constraint.firstNode(mesh), constraint.node())
                                .length())
                .max()
                .orElse(0);
        length = arm > 0 ? arm : dofs.nodeLength[nodes[0]];
        unknowns = all.stream()
                .flatMapToInt(this::freedoms)
                .map(freedom -> dofs.unknownOf[freedom])
                .filter(unknown -> unknown >= 0)
                .distinct()
                .sorted()
                .toArray();
        scales = Arrays.stream(unknowns)
                .mapToDouble(unknown -> dofs.freedomOf[unknown] % 6 < 3 ? 1 : 1 / length)
                .toArray();
        List<Constraint> always = all.stream().filter(each -> !each.isContact()).toList();
        boolean[] redundant = Elimination.of(
                        always.stream()
                                .map(each -> equation(each, each.drawnGap(mesh)))
                                .toList(),
                        always.size(),
                        scales)
                .redundant();
        IntStream.range(0, redundant.length)
                .filter(at -> !redundant[at])
                .forEach(at -> constraints.add(always.get(at)));
        permanent = constraints.size();
        all.stream().filter(Constraint::isContact).forEach(constraints::add);
        independent = constraints.size();
        IntStream.range(0, redundant.length).filter(at -> redundant[at]).forEach(at -> constraints.add(always.get(at)));
    }

    /** The freedoms that a constraint's gap can depend on. */
    private IntStream freedoms(Constraint constraint) {
        if (constraint.element() < 0) {
            return IntStream.of(constraint.index());
        }
        int first = 6 * constraint.firstNode(dofs.mesh);
        int own = 6 * constraint.node();
        return IntStream.concat(
                IntStream.range(first + 3, first + 6),
                constraint.freedom().isRotation()
                        ? IntStream.range(own + 3, own + 6)
                        : IntStream.of(first + constraint.freedom().ordinal(), constraint.index()));
    }

    private int local(int freedom) {
        return Arrays.binarySearch(unknowns, dofs.unknownOf[freedom]);
    }

    /** A row over all freedoms as one over this linkage's unknowns. */
    SparseRow local(SparseRow row) {
        return row.renumbered(this::local);
    }

    /** The values of this linkage's unknowns among those of all. */
    double[] gather(double[] byUnknown) {
        double[] values = new double[unknowns.length];
        Arrays.setAll(values, own -> byUnknown[unknowns[own]]);
        return values;
    }

    /** What turns a constraint's gap into a length, and its force, by division, into a force. */
    double lever(int index) {
        return constraints.get(index).freedom().isRotation() ? length : 1;
    }

    private Elimination.Equation equation(Constraint constraint, Gap gap) {
        return new Elimination.Equation(
                local(gap.motion()),
                constraint.freedom().isRotation() ? length : 1,
                Math.max(-1, local(constraint.index())));
    }

    Gap[] gaps(Configuration configuration) {
        return constraints.stream().map(each -> each.gap(configuration)).toArray(Gap[]::new);
    }

    /** The permanent constraints, and then some contacts. */
    int[] with(List<Integer> contacts) {
        return IntStream.concat(IntStream.range(0, permanent), contacts.stream().mapToInt(Integer::intValue))
                .toArray();
    }

    /** Eliminates the constraints that {@link #with} has listed. Of redundant contacts the last ones are left over. */
    Elimination eliminate(Gap[] gaps, int[] acting) {
        return Elimination.of(
                Arrays.stream(acting)
                        .mapToObj(index -> equation(constraints.get(index), gaps[index]))
                        .toList(),
                permanent,
                scales);
    }

    /** The contacts that have no gap. */
    List<Integer> closed(Gap[] gaps) {
        return IntStream.range(permanent, independent)
                .filter(index -> gaps[index].isClosed())
                .boxed()
                .toList();
    }

    /** The contacts that are closed at the end of a step, of six values a node, to first order. */
    List<Integer> closedAfter(Configuration start, double[] step, double factor) {
        List<Integer> closed = new ArrayList<>();
        for (int index = permanent; index < independent; index++) {
            Gap gap = constraints.get(index).gap(start);
            double roundOff = 1e-12 * Math.abs(factor) * gap.motion().grossDot(step);
            if (gap.value() + factor * gap.motion().dot(step) <= 4 * gap.noise() + roundOff) {
                closed.add(index);
            }
        }
        return closed;
    }

    /** Moves the dependent freedoms of a new configuration until the constraints hold, with these contacts closed. */
    void project(Configuration configuration, List<Integer> closed) {
        for (int round = 0; round < PROJECTIONS; round++) {
            Gap[] gaps = gaps(configuration);
            for (int index = permanent; index < independent; index++) {
                if (gaps[index].value() < -4 * gaps[index].noise()) {
                    closed.remove(Integer.valueOf(index));
                    closed.add(0, index);
                }
            }
            int[] acting = with(closed);
            if (Arrays.stream(acting).allMatch(index -> Math.abs(gaps[index].value()) <= gaps[index].noise())) {
                return;
            }
            double[] change = new double[unknowns.length];
            eliminate(gaps, acting)
                    .complete(
                            change,
                            Arrays.stream(acting)
                                    .mapToDouble(index -> -gaps[index].value())
                                    .toArray());
            if (Arrays.stream(change).allMatch(value -> value == 0)) {
                return;
            }
            shift(configuration, change);
        }
    }

    private void shift(Configuration configuration, double[] change) {
        for (int own = 0; own < unknowns.length; ) {
            int node = dofs.freedomOf[unknowns[own]] / 6;
            double[] step = new double[6];
            for (; own < unknowns.length && dofs.freedomOf[unknowns[own]] / 6 == node; own++) {
                step[dofs.freedomOf[unknowns[own]] % 6] = change[own];
            }
            configuration.shift(node, step, 0, 1);
        }
    }

    /**
     * Refuses a configuration in which the constraints contradict each other.
     *
     * @throws MemberException if they do
     */
    void requireKept(Configuration configuration, Gap[] gaps) {
        double turn = Arrays.stream(nodes)
                .mapToDouble(node -> configuration.rotationVector(node).length())
                .max()
                .orElse(0);
        for (int index = 0; index < gaps.length; index++) {
            Constraint constraint = constraints.get(index);
            boolean turns = constraint.freedom().isRotation();
            double miss = constraint.isContact() ? -gaps[index].value() : Math.abs(gaps[index].value());
            double second = index < independent ? 0 : Math.min(turn * turn, SECOND_ORDER) * (turns ? 1 : arm);
            if (!(miss <= KEPT * (turns ? 1 : length) + 4 * gaps[index].noise() + second)) {
                throw failure(
                        constraint,
                        "cannot be kept together: " + place(constraint) + " would have to give. Free that"
                                + " freedom in one of them, or make it a spring");
            }
        }
    }

    /** The failure for a linkage that has moved into a dead centre, where its forces have no bound. */
    MemberException locked(int index) {
        Constraint constraint = constraints.get(index);
        return failure(constraint, "lock each other: they have moved into line, and both hold " + place(constraint));
    }

    private MemberException failure(Constraint constraint, String cause) {
        int member = constraint.element() < 0 ? members().get(0) : dofs.mesh.elements[constraint.element()].member();
        return new MemberException(member, "The constraints of " + parts() + " " + cause + ".", null);
    }

    /** Such as "ux at node deck3". */
    public String place(Constraint constraint) {
        return constraint.freedom().label() + " at node " + nodeName(constraint.node());
    }

    private String nodeName(int node) {
        return dofs.mesh.structure.nodes().get(node).name();
    }

    /** The links and bearings. */
    public List<Integer> members() {
        return constraints.stream()
                .filter(constraint -> constraint.element() >= 0)
                .map(constraint -> dofs.mesh.elements[constraint.element()].member())
                .distinct()
                .sorted()
                .toList();
    }

    /** The nodes at which a support holds something rigidly. */
    public List<Integer> supportedNodes() {
        Restraints restraints = dofs.restraints;
        return Arrays.stream(nodes)
                .filter(node -> IntStream.range(6 * node, 6 * node + 6)
                        .anyMatch(freedom -> restraints.fixed.get(freedom) || restraints.contacts.get(freedom)))
                .sorted()
                .boxed()
                .toList();
    }

    /** Such as "member cap and the supports at nodes left, right". */
    public String parts() {
        List<String> members = members().stream().map(dofs.mesh::memberName).toList();
        List<String> supports = supportedNodes().stream().map(this::nodeName).toList();
        return (members.size() == 1 ? "member " : "members ")
                + Listing.of(members, ", ")
                + (supports.isEmpty()
                        ? ""
                        : (supports.size() == 1 ? " and the support at node " : " and the supports at nodes ")
                                + Listing.of(supports, ", "));
    }
}
