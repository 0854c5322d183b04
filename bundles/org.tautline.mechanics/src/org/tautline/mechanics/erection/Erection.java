package org.tautline.mechanics.erection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Restraints;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Stage;

/** What stands and what acts on it, stage by stage. */
final class Erection {
    private final Mesh mesh;

    /** Each member's self-weight, with all the loads that it will meet at zero size. */
    private final MemberLoads[] bare;

    private final MemberLoads[] applied;
    private final double[] lengthChanges;
    private final BitSet active = new BitSet();
    private final BitSet arriving = new BitSet();
    private final Set<Integer> arrivingSupports = new TreeSet<>();

    /** For each support in place, the movement of its node when it came in. */
    private final Map<Integer, double[]> standings = new TreeMap<>();

    private double selfWeight;

    /** The bows with which beams are made. */
    private Map<Integer, List<Vector3>> bows = Map.of();

    /** What an analysis that continues from another adds to the factor on the weight, in its first stage. */
    private double moreWeight;

    /** The standing members that such an analysis loads at places which the other did not foresee. */
    private final BitSet newlyLoaded = new BitSet();

    /**
     * The start of a stage. The configuration need not balance the start of the ramp if the structure has changed.
     *
     * @param installed has the loads under which new members are put in
     * @param fresh the members that have just been put in
     * @param changed whether members or supports have come or gone
     * @param warnings about the way in which members were put in
     */
    record Setup(
            Configuration configuration,
            Loading installed,
            Ramp ramp,
            DofMap dofs,
            BitSet fresh,
            boolean changed,
            List<Finding> warnings) {}

    /** A member or support is there from the start unless the first that is said of it is that it comes in. */
    Erection(Mesh mesh, double selfWeight, List<Stage> stages) {
        this.mesh = mesh;
        this.selfWeight = selfWeight;
        int members = mesh.structure.members().size();
        bare = new MemberLoads[members];
        Arrays.fill(bare, MemberLoads.ofSelfWeight(selfWeight));
        applied = new MemberLoads[members];
        Arrays.fill(applied, MemberLoads.NONE);
        lengthChanges = new double[members];
        arriving.set(0, members);
        IntStream.range(0, mesh.structure.supports().size()).forEach(arrivingSupports::add);
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            stages.get(stage).actions().forEach(this::foresee);
        }
    }

    /** A copy of what stands now, which is left alone by the other's later stages. */
    Erection(Erection other) {
        mesh = other.mesh;
        selfWeight = other.selfWeight;
        bows = other.bows;
        bare = other.bare.clone();
        applied = other.applied.clone();
        lengthChanges = other.lengthChanges.clone();
        active.or(other.active);
        standings.putAll(other.standings);
    }

    /** Prepares a copy for the stages of another analysis, whose total factor on the weight may differ. */
    void continueWith(OptionalDouble totalWeight, List<Stage> stages) {
        moreWeight = totalWeight.orElse(selfWeight) - selfWeight;
        selfWeight += moreWeight;
        if (moreWeight != 0) {
            Arrays.setAll(bare, member -> bare[member].plus(1, MemberLoads.ofSelfWeight(moreWeight)));
        }
        for (Stage stage : stages) {
            for (Action action : stage.actions()) {
                if (action instanceof Action.OnMember on && foresee(on) && active.get(on.member())) {
                    newlyLoaded.set(on.member());
                }
            }
        }
    }

    /** Notes where point loads and partial loads will act, and says whether there are any. */
    private boolean foresee(Action.OnMember on) {
        if (on.loads().points().isEmpty() && on.loads().partials().isEmpty()) {
            return false;
        }
        bare[on.member()] = bare[on.member()].plus(0, on.loads());
        return true;
    }

    private void foresee(Action action) {
        if (action instanceof Action.Activate activate) {
            arriving.clear(activate.member());
        } else if (action instanceof Action.Remove remove) {
            arriving.set(remove.member());
        } else if (action instanceof Action.AddSupport add) {
            arrivingSupports.remove(add.support());
        } else if (action instanceof Action.ReleaseSupport release) {
            arrivingSupports.add(release.support());
        } else if (action instanceof Action.OnMember on) {
            foresee(on);
        }
    }

    /**
     * Takes in a stage, from the state in which the last one ended.
     *
     * @throws MemberException if a member cannot be put in
     */
    Setup begin(Stage stage, Configuration last, Loading before) throws Refusal {
        BitSet activeBefore = (BitSet) active.clone();
        Set<Integer> supportsBefore = Set.copyOf(standings.keySet());
        stage.actions().forEach(this::rebuild);
        Configuration configuration = last.rounded();
        stage.actions().forEach(action -> distort(action, configuration));
        Loading from = before.copy();
        Loading to = before.copy();
        BitSet fresh = (BitSet) arriving.clone();
        fresh.andNot(active);
        boolean follows = stage.actions().contains(new Action.NewNodesFollow());
        NewNodes newNodes = newNodes(last, fresh, follows);
        if (follows) {
            newNodes.follow(configuration);
        }
        boolean changed = !fresh.isEmpty() || !active.equals(activeBefore);
        Ramp ramp = new Ramp(from, to, new HashMap<>(), new double[configuration.movement.length]);
        changed |= takeOver(configuration, ramp);
        active.or(fresh);
        arriving.clear();
        for (int support : arrivingSupports) {
            int node = mesh.structure.supports().get(support).node();
            standings.putIfAbsent(support, Arrays.copyOfRange(configuration.movement, 6 * node, 6 * node + 6));
        }
        arrivingSupports.clear();
        Restraints restraints = new Restraints(mesh, standings);
        seat(supportsBefore, configuration);
        restraints.seatOnGround(configuration);
        install(fresh, configuration, ramp);
        Loading installed = to.copy();
        for (Action action : stage.actions()) {
            load(action, ramp, restraints);
        }
        ramp.added()
                .forEach((element, loads) ->
                        to.memberLoads()[element] = LoadSums.sum(from.memberLoads()[element], loads));
        active.stream().forEach(member -> requireLength(member, to));
        changed |= !standings.keySet().equals(supportsBefore);
        DofMap dofs = new DofMap(configuration, ramp, (BitSet) active.clone(), restraints);
        configuration.keepTo(dofs.constraints);
        return new Setup(configuration, installed, ramp, dofs, fresh, changed, newNodes.warnings(follows));
    }

    /** A one-way support that has just come in touches its node. */
    private void seat(Set<Integer> supportsBefore, Configuration configuration) {
        Map<Integer, double[]> arrived = new TreeMap<>(standings);
        arrived.keySet().removeAll(supportsBefore);
        if (!arrived.isEmpty()) {
            configuration.setSeats(new Restraints(mesh, arrived).contacts, freedom -> configuration.movement[freedom]);
        }
    }

    /** A node that is left as drawn on a new support is meant to be there, like the foot of a prop. */
    private NewNodes newNodes(Configuration last, BitSet fresh, boolean follows) {
        Map<Integer, double[]> withArriving = new TreeMap<>(standings);
        arrivingSupports.forEach(support -> withArriving.putIfAbsent(support, new double[6]));
        Restraints anchors = new Restraints(mesh, withArriving);
        return new NewNodes(last, active, fresh, follows ? new Restraints(mesh, standings) : anchors, anchors);
    }

    /** Adapts the standing members to an analysis that continues from another, and says whether any has changed. */
    private boolean takeOver(Configuration configuration, Ramp ramp) {
        if (moreWeight != 0) {
            active.stream().forEach(member -> addLoads(member, MemberLoads.ofSelfWeight(moreWeight), ramp));
        }
        newlyLoaded.and(active);
        boolean changed = false;
        for (int member : newlyLoaded.stream().toArray()) {
            for (int index = 0; index < mesh.elementCount(member); index++) {
                int element = mesh.firstElement(member) + index;
                MemberLoads places = bare[member].onPiece(index, mesh.elementCount(member));
                changed |= makeRoomFor(places, element, configuration, ramp);
            }
        }
        moreWeight = 0;
        newlyLoaded.clear();
        return changed;
    }

    /** Lists further loads on an element at zero size, and puts it in anew if they change its state variables. */
    private boolean makeRoomFor(MemberLoads places, int element, Configuration configuration, Ramp ramp) {
        MemberLoads loads = ramp.from().memberLoads()[element].plus(0, places);
        int size = configuration.ask(element, ramp.from(), (law, state) -> law.memorySize(loads));
        boolean resized = size != configuration.committed[element].length;
        if (resized
                && configuration.ask(element, ramp.from(), Element::report) instanceof MemberResult.Span span
                && span.yielded()) {
            throw mesh.blame(
                    mesh.elements[element].member(),
                    new ElementFailure(
                            "has yielded, so it cannot take a point load at a new place. List that load in the"
                                    + " analysis that this one starts from, with a factor of 0"));
        }
        ramp.from().memberLoads()[element] = loads;
        ramp.to().memberLoads()[element] = loads;
        if (resized) {
            configuration.remember(
                    element,
                    configuration.installed(element, ramp.from(), ramp.from().lengths()[element]));
        }
        return resized;
    }

    private void distort(Action action, Configuration configuration) {
        if (action instanceof Action.Imperfection shape) {
            bows = shape.bows();
            for (int node = 0; node < shape.nodes().size(); node++) {
                configuration.place(node, shape.nodes().get(node), Vector3.ZERO);
            }
        }
    }

    private void rebuild(Action action) {
        if (action instanceof Action.Activate activate) {
            arriving.set(activate.member());
        } else if (action instanceof Action.Remove remove) {
            active.clear(remove.member());
            arriving.clear(remove.member());
        } else if (action instanceof Action.AddSupport add) {
            arrivingSupports.add(add.support());
        } else if (action instanceof Action.ReleaseSupport release) {
            standings.remove(release.support());
            arrivingSupports.remove(release.support());
        }
    }

    private void install(BitSet fresh, Configuration configuration, Ramp ramp) {
        int[] members = fresh.stream().toArray();
        Batches.run(members.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                make(members[index], configuration, ramp);
            }
        });
        for (int member : members) {
            for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
                if (mesh.elements[element].law().takesCompression()) {
                    grow(element, configuration, ramp);
                }
            }
            if (applied[member] != MemberLoads.NONE) {
                addLoads(member, applied[member], ramp);
            }
            changeLength(member, lengthChanges[member], ramp.to());
        }
    }

    /** Gives a member's elements their weight, unstressed length and memory. */
    private void make(int member, Configuration configuration, Ramp ramp) {
        mesh.spreadInnerNodes(member, configuration.movement);
        List<Vector3> bow = bows.getOrDefault(member, List.of());
        for (int joint = 1; joint < bow.size() - 1; joint++) {
            int node = mesh.elements[mesh.firstElement(member) + joint].nodes()[0];
            bow.get(joint).addTo(configuration.movement, 6 * node);
        }
        int count = mesh.elementCount(member);
        Given given = mesh.structure.members().get(member).given();
        for (int index = 0; index < count; index++) {
            int element = mesh.firstElement(member) + index;
            MemberLoads loads = bare[member].onPiece(index, count);
            // The length belongs to the member, so an analysis's factor on the weight has no part in it.
            ramp.from().memberLoads()[element] =
                    loads.selfWeight() == 1 ? loads : loads.plus(1, MemberLoads.ofSelfWeight(1 - loads.selfWeight()));
            double length = given.kind() == Given.Kind.UNSTRESSED_LENGTH
                    ? given.value() / count
                    : configuration.ask(element, ramp.from(), given::unstressedLength);
            requireLength(member, length);
            ramp.from().memberLoads()[element] = loads;
            ramp.to().memberLoads()[element] = loads;
            ramp.to().lengths()[element] = length;
            ramp.from().lengths()[element] = length;
            configuration.remember(element, configuration.installed(element, ramp.from(), length));
        }
    }

    /** A strut that is too long or heavy would start buckled between held nodes, so both grow on it instead. */
    private static void grow(int element, Configuration configuration, Ramp ramp) {
        Loading from = ramp.from();
        double drawn = configuration.stateOf(element, from).pathLength();
        if (drawn > 0) {
            MemberLoads weight = MemberLoads.ofSelfWeight(from.memberLoads()[element].selfWeight());
            from.lengths()[element] = Math.min(from.lengths()[element], drawn);
            from.memberLoads()[element] = from.memberLoads()[element].plus(-1, weight);
            ramp.added().put(element, weight);
        }
    }

    private void load(Action action, Ramp ramp, Restraints restraints) throws Refusal {
        if (action instanceof Action.OnNode on) {
            LoadSums.add(on.force(), ramp.to().nodeLoads(), 6 * on.node());
            LoadSums.add(on.moment(), ramp.to().nodeLoads(), 6 * on.node() + 3);
        } else if (action instanceof Action.OnMember on) {
            applied[on.member()] = LoadSums.sum(applied[on.member()], on.loads());
            addLoads(on.member(), on.loads(), ramp);
        } else if (action instanceof Action.LengthChange change) {
            lengthChanges[change.member()] += change.change();
            changeLength(change.member(), change.change(), ramp.to());
        } else if (action instanceof Action.Settlement settlement) {
            int first = 6 * settlement.node();
            LoadSums.add(settlement.displacement(), ramp.settlement(), first);
            LoadSums.add(settlement.rotation(), ramp.settlement(), first + 3);
            for (int freedom = first; freedom < first + 6; freedom++) {
                if (ramp.settlement()[freedom] != 0
                        && !restraints.fixed.get(freedom)
                        && !restraints.contacts.get(freedom)) {
                    NodeFreedom place = new NodeFreedom(mesh, freedom);
                    throw new Refusal(
                            Failure.Kind.MECHANISM,
                            place.finding("No support fixes " + place.subject() + " " + place.direction()
                                    + " in this stage, so it cannot settle."));
                }
            }
        }
    }

    private void addLoads(int member, MemberLoads loads, Ramp ramp) {
        int count = mesh.elementCount(member);
        for (int index = 0; index < count && active.get(member); index++) {
            ramp.added().merge(mesh.firstElement(member) + index, loads.onPiece(index, count), LoadSums::sum);
        }
    }

    private void changeLength(int member, double change, Loading loading) {
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            loading.lengths()[element] += change / mesh.elementCount(member);
        }
    }

    private void requireLength(int member, Loading loading) {
        requireLength(member, loading.lengths()[mesh.firstElement(member)]);
    }

    private void requireLength(int member, double length) {
        if (!(length > 0 && Double.isFinite(length))
                && !(mesh.elements[mesh.firstElement(member)].law() instanceof Coupling)) {
            throw mesh.blame(
                    member, new ElementFailure("would have an unstressed length of " + Figures.length(length)));
        }
    }

    /** The sum of the changes of length among the loads so far. */
    double lengthChange(int member) {
        return lengthChanges[member];
    }
}
