package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.structure.Action;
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

    /**
     * The start of a stage. The pose need not balance the start of the ramp if the structure has changed.
     *
     * @param installed has the loads under which new members are put in
     * @param fresh the members that have just been put in
     * @param changed whether members or supports have come or gone
     */
    record Setup(Pose pose, Loading installed, Ramp ramp, Layout layout, BitSet fresh, boolean changed) {}

    /** A member or support is there from the start unless the first that is said of it is that it comes in. */
    Erection(Mesh mesh, double selfWeight, List<Stage> stages) {
        this.mesh = mesh;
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

    private void foresee(Action action) {
        if (action instanceof Action.Activate activate) {
            arriving.clear(activate.member());
        } else if (action instanceof Action.Remove remove) {
            arriving.set(remove.member());
        } else if (action instanceof Action.AddSupport add) {
            arrivingSupports.remove(add.support());
        } else if (action instanceof Action.ReleaseSupport release) {
            arrivingSupports.add(release.support());
        } else if (action instanceof Action.OnMember on
                && !(on.loads().points().isEmpty() && on.loads().partials().isEmpty())) {
            bare[on.member()] = bare[on.member()].plus(0, on.loads());
        }
    }

    /**
     * Takes in a stage, from the state in which the last one ended.
     *
     * @throws MemberException if a member cannot be put in
     */
    Setup begin(Stage stage, Pose last, Loading before) throws Setback {
        BitSet activeBefore = (BitSet) active.clone();
        Set<Integer> supportsBefore = Set.copyOf(standings.keySet());
        stage.actions().forEach(this::rebuild);
        Pose pose = last.copy();
        Loading from = before.copy();
        Loading to = before.copy();
        BitSet fresh = (BitSet) arriving.clone();
        fresh.andNot(active);
        active.or(fresh);
        arriving.clear();
        for (int support : arrivingSupports) {
            int node = mesh.structure.supports().get(support).node();
            standings.putIfAbsent(support, Arrays.copyOfRange(pose.movement, 6 * node, 6 * node + 6));
        }
        arrivingSupports.clear();
        Restraints restraints = new Restraints(mesh, standings);
        Ramp ramp = new Ramp(from, to, new HashMap<>(), new double[pose.movement.length]);
        install(fresh, pose, ramp);
        Loading installed = to.copy();
        for (Action action : stage.actions()) {
            load(action, ramp, restraints);
        }
        ramp.added().forEach((piece, loads) -> to.memberLoads()[piece] = from.memberLoads()[piece].plus(1, loads));
        active.stream().forEach(member -> requireLength(member, to));
        boolean changed = !fresh.isEmpty()
                || !active.equals(activeBefore)
                || !standings.keySet().equals(supportsBefore);
        return new Setup(
                pose, installed, ramp, new Layout(pose, ramp, (BitSet) active.clone(), restraints), fresh, changed);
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

    private void install(BitSet fresh, Pose pose, Ramp ramp) {
        int[] members = fresh.stream().toArray();
        Batches.run(members.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                make(members[index], pose, ramp);
            }
        });
        for (int member : members) {
            for (int piece = mesh.firstPiece(member); piece <= mesh.lastPiece(member); piece++) {
                if (mesh.pieces[piece].element().takesCompression()) {
                    grow(piece, pose, ramp);
                }
            }
            if (applied[member] != MemberLoads.NONE) {
                addLoads(member, applied[member], ramp);
            }
            changeLength(member, lengthChanges[member], ramp.to());
        }
    }

    /** Gives a member's pieces their weight, unstressed length and memory. */
    private void make(int member, Pose pose, Ramp ramp) {
        mesh.spreadInnerNodes(member, pose.movement);
        int count = mesh.pieceCount(member);
        Given given = mesh.structure.members().get(member).given();
        for (int index = 0; index < count; index++) {
            int piece = mesh.firstPiece(member) + index;
            MemberLoads loads = bare[member].onPiece(index, count);
            // The length belongs to the member, so an analysis's factor on the weight has no part in it.
            ramp.from().memberLoads()[piece] =
                    loads.selfWeight() == 1 ? loads : loads.plus(1, MemberLoads.ofSelfWeight(1 - loads.selfWeight()));
            double length = given.kind() == Given.Kind.UNSTRESSED_LENGTH
                    ? given.value() / count
                    : pose.ask(piece, ramp.from(), given::unstressedLength);
            requireLength(member, length);
            ramp.from().memberLoads()[piece] = loads;
            ramp.to().memberLoads()[piece] = loads;
            ramp.to().lengths()[piece] = length;
            ramp.from().lengths()[piece] = length;
            pose.remember(piece, pose.installed(piece, ramp.from(), length));
        }
    }

    /** A strut that is too long or heavy would start buckled between held nodes, so both grow on it instead. */
    private static void grow(int piece, Pose pose, Ramp ramp) {
        Loading from = ramp.from();
        double drawn = pose.stateOf(piece, from).pathLength();
        if (drawn > 0) {
            MemberLoads weight = MemberLoads.ofSelfWeight(from.memberLoads()[piece].selfWeight());
            from.lengths()[piece] = Math.min(from.lengths()[piece], drawn);
            from.memberLoads()[piece] = from.memberLoads()[piece].plus(-1, weight);
            ramp.added().put(piece, weight);
        }
    }

    private void load(Action action, Ramp ramp, Restraints restraints) throws Setback {
        if (action instanceof Action.OnNode on) {
            on.force().addTo(ramp.to().nodeLoads(), 6 * on.node());
            on.moment().addTo(ramp.to().nodeLoads(), 6 * on.node() + 3);
        } else if (action instanceof Action.OnMember on) {
            applied[on.member()] = applied[on.member()].plus(1, on.loads());
            addLoads(on.member(), on.loads(), ramp);
        } else if (action instanceof Action.LengthChange change) {
            lengthChanges[change.member()] += change.change();
            changeLength(change.member(), change.change(), ramp.to());
        } else if (action instanceof Action.Settlement settlement) {
            int first = 6 * settlement.node();
            settlement.displacement().addTo(ramp.settlement(), first);
            settlement.rotation().addTo(ramp.settlement(), first + 3);
            for (int freedom = first; freedom < first + 6; freedom++) {
                if (ramp.settlement()[freedom] != 0 && !restraints.fixed.get(freedom)) {
                    Place place = new Place(mesh, freedom);
                    throw new Setback(
                            Failure.Kind.MECHANISM,
                            place.finding("No support fixes " + place.subject() + " " + place.direction()
                                    + " in this stage, so it cannot settle."));
                }
            }
        }
    }

    private void addLoads(int member, MemberLoads loads, Ramp ramp) {
        int count = mesh.pieceCount(member);
        for (int index = 0; index < count && active.get(member); index++) {
            ramp.added().merge(mesh.firstPiece(member) + index, loads.onPiece(index, count), (a, b) -> a.plus(1, b));
        }
    }

    private void changeLength(int member, double change, Loading loading) {
        for (int piece = mesh.firstPiece(member); piece <= mesh.lastPiece(member); piece++) {
            loading.lengths()[piece] += change / mesh.pieceCount(member);
        }
    }

    private void requireLength(int member, Loading loading) {
        requireLength(member, loading.lengths()[mesh.firstPiece(member)]);
    }

    private void requireLength(int member, double length) {
        if (!(length > 0 && Double.isFinite(length))) {
            throw mesh.blame(member, new ElementFailure("would have an unstressed length of " + Figures.of(length)));
        }
    }

    /** The sum of the changes of length among the loads so far. */
    double lengthChange(int member) {
        return lengthChanges[member];
    }
}
