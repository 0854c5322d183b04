package org.tautline.mechanics.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Restraints;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Coupling;

/**
 * The last check of a stage: a free body of every node and of every member. It takes each member's end forces afresh,
 * holds them against the results that the member reports, and adds them to the loads and the reported reactions. It uses
 * none of the numbering, the assembly or the test of convergence, so a fault in those cannot excuse itself.
 */
public final class BalanceCheck {
    /** A free body may miss by this share of the forces on it, or by a thousand times the tolerance if that is more. */
    private static final double BALANCED = 1e-5;

    private static final double TOLERANCES = 1e3;

    /** A node is on its support if the gap is below this share of its shortest member. */
    private static final double TOUCHING = 1e-12;

    private final Mesh mesh;
    private final Equilibrium reported;
    private final Configuration configuration;
    private final Loading loading;
    private final double share;
    private final Vector3[] force;
    private final Vector3[] moment;
    private final double[] gross;
    private final double[] arm;
    private final List<Finding> memberWarnings = new ArrayList<>();
    private final List<Finding> warnings = new ArrayList<>();
    private double outOfBalance;

    /**
     * One element as a free body. It is kept small, since a large model holds them all at once.
     *
     * @param ends the forces and any moments that its nodes put on it, {@code perNode} values a node
     * @param miss by how much those forces miss its loads
     * @param misreport by how much its reported end forces miss them
     * @param warnings its own, asked for here because a beam can then give them without being solved again
     */
    private record FreeBody(
            double[] ends, int perNode, double miss, double misreport, double length, List<String> warnings) {
        Vector3 force(int local) {
            return Vector3.of(ends, perNode * local);
        }

        Vector3 moment(int local) {
            return perNode == 6 ? Vector3.of(ends, 6 * local + 3) : Vector3.ZERO;
        }
    }

    /** Prepares the check of a state, which was solved to this tolerance. */
    public BalanceCheck(Equilibrium reported, Configuration configuration, Loading loading, double tolerance) {
        mesh = configuration.mesh;
        this.reported = reported;
        this.configuration = configuration;
        this.loading = loading;
        share = Math.max(BALANCED, TOLERANCES * tolerance);
        force = new Vector3[mesh.nodeCount];
        moment = new Vector3[mesh.nodeCount];
        gross = new double[mesh.nodeCount];
        arm = new double[mesh.nodeCount];
    }

    /**
     * Sums the forces at every node.
     *
     * @param springs what the supports do
     * @param negligible for each node, a force that is nothing beside those that its part of the structure has carried
     * @throws Refusal if a node or a member is out of balance
     */
    public void run(Restraints springs, double[] negligible) throws Refusal {
        for (int node = 0; node < mesh.nodeCount; node++) {
            force[node] = Vector3.of(loading.nodeLoads(), 6 * node).plus(reported.reactionForce(node));
            moment[node] = Vector3.of(loading.nodeLoads(), 6 * node + 3).plus(reported.reactionMoment(node));
            gross[node] = Vector3.of(loading.nodeLoads(), 6 * node).length();
            arm[node] = Double.POSITIVE_INFINITY;
        }
        int[] active = IntStream.range(0, mesh.elements.length)
                .filter(element -> reported.isActive(mesh.elements[element].member()))
                .toArray();
        FreeBody[] bodies = new FreeBody[active.length];
        Batches.run(active.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                bodies[index] = configuration.ask(active[index], loading, this::freeBody);
            }
        });
        for (int index = 0; index < active.length; index++) {
            add(mesh.elements[active[index]], bodies[index]);
        }
        excuseSlidingSurfaces(active);
        for (int index = 0; index < active.length; index++) {
            checkMember(mesh.elements[active[index]], bodies[index], negligible);
        }
        for (int node = 0; node < mesh.nodeCount; node++) {
            checkNode(node, springs, share * gross[node] + negligible[node]);
        }
        for (int index = 0; index < active.length; index++) {
            int member = mesh.elements[active[index]].member();
            bodies[index]
                    .warnings()
                    .forEach(text -> memberWarnings.add(new Finding(
                            "Member " + mesh.memberName(member) + " " + text + ".", List.of(), List.of(member))));
        }
    }

    /** What the elements themselves have to say. */
    public List<Finding> memberWarnings() {
        return memberWarnings;
    }

    /** The greatest force that was left over at a node; a moment counts over the node's shortest member. */
    public double outOfBalance() {
        return outOfBalance;
    }

    /** The members whose reported results are not the forces that they put on their nodes. */
    public List<Finding> warnings() {
        return warnings;
    }

    private FreeBody freeBody(Element law, ElementState state) {
        ElementResponse ends = new ElementResponse(state.nodeCount(), law.hasRotations());
        ends.reset(false);
        law.evaluate(state, ends);
        Vector3 load = law.totalLoad(state);
        MemberLoads loads = state.loads();
        double uneven = 0;
        for (MemberLoads.Point point : loads.points()) {
            uneven += point.force().length();
        }
        for (MemberLoads.Partial partial : loads.partials()) {
            uneven += (partial.start().length() + partial.end().length()) * state.unstressedLength();
        }
        for (MemberLoads.OnSpan span : loads.spans()) {
            uneven += span.intensity().length() * state.unstressedLength();
        }
        Vector3 sum = load;
        for (int local = 0; local < state.nodeCount(); local++) {
            sum = sum.plus(ends.force(local));
        }
        // A coupling may have no length of its own to measure moments by.
        double length = !(law instanceof Coupling) ? state.unstressedLength() : mesh.extent > 0 ? mesh.extent : 1;
        FreeBody body =
                new FreeBody(ends.forces(), ends.freedomsPerNode(), sum.length(), 0, length, law.warnings(state));
        MemberResult result = law.report(state);
        double grossLoad = load.length() + 2 * uneven;
        double misreport = Math.max(
                misreport(body, result, grossLoad, 0), misreport(body, result, grossLoad, state.nodeCount() - 1));
        return new FreeBody(body.ends(), body.perNode(), body.miss(), misreport, body.length(), body.warnings());
    }

    private void add(Mesh.FiniteElement element, FreeBody body) {
        for (int local = 0; local < element.nodes().length; local++) {
            int node = element.nodes()[local];
            Vector3 turning = body.moment(local);
            force[node] = force[node].minus(body.force(local));
            moment[node] = moment[node].minus(turning);
            arm[node] = Math.min(arm[node], body.length());
            gross[node] += body.force(local).length() + turning.length() / body.length();
        }
    }

    /**
     * A bearing that has slid puts a moment on its first node. Where that is a pin, with no beam and no support to take a
     * moment, the model leaves out whatever keeps the sliding surface level.
     */
    private void excuseSlidingSurfaces(int[] active) {
        BitSet pins = new BitSet();
        BitSet turning = new BitSet();
        for (int index : active) {
            Mesh.FiniteElement element = mesh.elements[index];
            if (element.law() instanceof Coupling
                    && configuration.ask(
                            index,
                            loading,
                            (law, state) -> law.resistedAxes(state, 0).isEmpty())) {
                pins.set(element.nodes()[0]);
            } else if (element.law().hasRotations()) {
                Arrays.stream(element.nodes()).forEach(turning::set);
            }
        }
        pins.andNot(turning);
        pins.stream()
                .filter(node -> reported.reactionMoment(node).isZero())
                .forEach(node -> moment[node] = Vector3.of(loading.nodeLoads(), 6 * node + 3));
    }

    /** Balance at the nodes means little if a member's own forces do not add up to its loads, or are not those shown. */
    private void checkMember(Mesh.FiniteElement element, FreeBody body, double[] negligible) throws Refusal {

        double allowed = 0;
        int last = element.nodes().length - 1;
        for (int local = 0; local <= last; local++) {

            allowed += share * gross[element.nodes()[local]] + negligible[element.nodes()[local]];
        }
        if (!(body.miss() <= allowed)) {
            String message = "Member " + mesh.memberName(element.member()) + " has end forces that miss its loads by "
                    + Figures.force(body.miss()) + ", which is a fault of its element type.";
            throw new Refusal(Failure.Kind.MEMBER, new Finding(message, List.of(), List.of(element.member())));
        }
        double difference = body.misreport();
        if (difference > allowed) {
            outOfBalance = Math.max(outOfBalance, difference);
            warnings.add(new Finding(
                    "Member " + mesh.memberName(element.member()) + " reports forces that differ by "
                            + Figures.force(difference) + " from those that it puts on its nodes. Do not rely on them.",
                    List.of(),
                    List.of(element.member())));
        }
    }

    /** By how much the size of a reported end force misses that of the true one. */
    private static double misreport(FreeBody body, MemberResult result, double grossLoad, int local) {
        boolean atEnd = local > 0;
        double size = body.force(local).length();
        if (result instanceof MemberResult.Joint joint) {
            return atEnd ? joint.forces().get(local - 1).plus(body.force(local)).length() : 0;
        } else if (result instanceof MemberResult.Beam beam) {
            SectionForces shown = atEnd ? beam.end() : beam.start();
            return Math.max(
                    Math.abs(new Vector3(shown.n(), shown.vy(), shown.vz()).length() - size),
                    Math.abs(new Vector3(shown.t(), shown.my(), shown.mz()).length()
                                    - body.moment(local).length())
                            / body.length());
        }
        // A straight member passes its load to its nodes beside its tension.
        double tension = atEnd ? result.tensionEnd() : result.tensionStart();
        return Math.abs(Math.abs(tension) - size) - grossLoad;
    }

    private void checkNode(int node, Restraints springs, double allowed) throws Refusal {
        double lever = Double.isFinite(arm[node]) ? arm[node] : Math.max(mesh.extent, Double.MIN_NORMAL);
        for (int local = 0; local < 6; local += mesh.structure.plane() ? 2 : 1) {
            int freedom = 6 * node + local;
            double left = (local < 3 ? force[node] : moment[node]).get(local % 3);
            if (local < 3
                    && (springs.acts(freedom) || springs.overGround.get(freedom))
                    && !springs.fixed.get(freedom)) {
                // A reaction balances its node by definition, so a spring's is held against the spring's own law.
                double missing = springs.springForce(freedom, configuration)
                        - reported.reactionForce(node).get(local);
                // A one-way support may add any push, while the node is on it.
                boolean seated = springs.contacts.get(freedom)
                        && configuration.movement[freedom] - configuration.seat(freedom) <= TOUCHING * lever;
                left += seated ? Math.max(0, missing) : missing;
            }
            double size = Math.abs(left) / (local < 3 ? 1 : lever);
            outOfBalance = Math.max(outOfBalance, size);
            if (!(size <= allowed)) {
                NodeFreedom place = new NodeFreedom(mesh, freedom);
                throw new Refusal(
                        Failure.Kind.NO_CONVERGENCE,
                        place.finding("The last check of the answer has failed: " + place.outOfBalance(left) + "."));
            }
        }
    }
}
