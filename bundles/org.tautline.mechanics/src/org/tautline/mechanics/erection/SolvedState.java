package org.tautline.mechanics.erection;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Finding;

/** A balanced configuration with its loading. Members' results are worked out when they are asked for. */
final class SolvedState implements Equilibrium {
    private final DofMap dofs;
    private final Mesh mesh;
    private final Configuration configuration;
    private final Loading loading;
    private final double[] net;
    private final BitSet bearing;
    private final double outOfBalance;
    private final StageSolver.Way way;
    private final StageSequence.@Nullable Sequel sequel;

    SolvedState(Tangent tangent, StageSolver.Way way) {
        this.way = way;
        sequel = null;
        dofs = tangent.dofs;
        mesh = dofs.mesh;
        configuration = tangent.configuration();
        loading = tangent.loading();
        net = tangent.forces().net();
        bearing = tangent.forces().constraints().bearingSupports();
        outOfBalance = dofs.greatest(tangent.forces().outOfBalance());
    }

    /** A state as the end of its stage, with what the last check found out of balance. */
    SolvedState(SolvedState state, double outOfBalance, StageSequence.Sequel sequel) {
        dofs = state.dofs;
        mesh = state.mesh;
        configuration = state.configuration;
        loading = state.loading;
        net = state.net;
        bearing = state.bearing;
        way = state.way;
        this.outOfBalance = outOfBalance;
        this.sequel = sequel;
    }

    /** A state whose members are asked for their results under another loading. */
    SolvedState(SolvedState state, Loading loading) {
        dofs = state.dofs;
        mesh = state.mesh;
        configuration = state.configuration;
        this.loading = loading;
        net = state.net;
        way = state.way;
        bearing = state.bearing;
        outOfBalance = state.outOfBalance;
        sequel = null;
    }

    StageSolver.Way way() {
        return way;
    }

    DofMap dofs() {
        return dofs;
    }

    Configuration configuration() {
        return configuration;
    }

    Loading loading() {
        return loading;
    }

    @Override
    public Vector3 displacement(int node) {
        return Vector3.of(configuration.movement, 6 * node);
    }

    @Override
    public Vector3 rotation(int node) {
        return configuration.rotationVector(node);
    }

    @Override
    public boolean isSupported(int node) {
        return dofs.restraints.supportedNodes.get(node) || bearing.get(6 * node + 2);
    }

    @Override
    public Vector3 reactionForce(int node) {
        return new Vector3(reaction(6 * node), reaction(6 * node + 1), reaction(6 * node + 2));
    }

    private double reaction(int freedom) {
        return holds(freedom) ? 0 - net[freedom] : 0;
    }

    /** Whether a support acts on a freedom, and the node has not lifted off it. */
    private boolean holds(int freedom) {
        return dofs.restraints.fixed.get(freedom)
                || bearing.get(freedom)
                || dofs.restraints.springStiffness(freedom, configuration) != 0;
    }

    /** A joint that holds some rotations has turned about the others, so its moment has small parts about those too. */
    @Override
    public Vector3 reactionMoment(int node) {
        boolean held = IntStream.range(6 * node + 3, 6 * node + 6)
                .anyMatch(freedom -> holds(freedom) && (!mesh.structure.plane() || freedom % 2 == 0));
        return held ? Vector3.ZERO.minus(Vector3.of(net, 6 * node + 3)) : Vector3.ZERO;
    }

    @Override
    public boolean isActive(int member) {
        return dofs.activeMembers.get(member);
    }

    private <T> T ask(int element, BiFunction<Element, ElementState, T> question) {
        return configuration.ask(element, loading, question);
    }

    @Override
    public MemberResult result(int member) {
        MemberResult whole = ask(mesh.firstElement(member), Element::report);
        for (int element = mesh.firstElement(member) + 1; element <= mesh.lastElement(member); element++) {
            MemberResult.Beam before = (MemberResult.Beam) whole;
            MemberResult.Beam next = (MemberResult.Beam) ask(element, Element::report);
            whole = new MemberResult.Beam(
                    next.unstressedLength() * mesh.elementCount(member),
                    before.start(),
                    next.end(),
                    Math.abs(next.stress()) > Math.abs(before.stress()) ? next.stress() : before.stress());
        }
        return whole;
    }

    @Override
    public List<Station> profile(int member) {
        List<Station> stations = new ArrayList<>();
        int count = mesh.elementCount(member);
        for (int index = 0; index < count; index++) {
            for (Station station : ask(mesh.firstElement(member) + index, Element::profile)) {
                stations.add(new Station((index + station.at()) / count, station.position(), station.forces()));
            }
        }
        return stations;
    }

    @Override
    public Extremes extremes(int member) {
        Extremes whole = ask(mesh.firstElement(member), Element::extremes);
        for (int element = mesh.firstElement(member) + 1; element <= mesh.lastElement(member); element++) {
            whole = whole.and(ask(element, Element::extremes));
        }
        return whole;
    }

    @Override
    public double greatest(int member, ToDoubleFunction<SectionForces> measure) {
        double greatest = Double.NEGATIVE_INFINITY;
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            greatest = Math.max(greatest, ask(element, (law, state) -> law.greatest(state, measure)));
        }
        return greatest;
    }

    @Override
    public Map<String, Double> extraResults(int member) {
        return ask(mesh.firstElement(member), Element::extraResults);
    }

    /** The elements' own warnings, each once a member. */
    List<Finding> warnings() {
        Set<Finding> findings = new LinkedHashSet<>();
        List<List<String>> texts = new ArrayList<>(Collections.nCopies(dofs.elements.length, List.of()));
        Batches.run(dofs.elements.length, (from, to) -> {
            for (int slot = from; slot < to; slot++) {
                texts.set(slot, ask(dofs.elements[slot], Element::warnings));
            }
        });
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            int member = mesh.elements[dofs.elements[slot]].member();
            for (String text : texts.get(slot)) {
                findings.add(new Finding(
                        "Member " + mesh.memberName(member) + " " + text + ".", List.of(), List.of(member)));
            }
        }
        return List.copyOf(findings);
    }

    @Override
    public Balance balance() {
        Vector3 load = Vector3.ZERO;
        Vector3 reaction = Vector3.ZERO;
        for (Vector3 onPiece : configuration.totalLoads(dofs.elements, loading)) {
            load = load.plus(onPiece);
        }
        for (int node = 0; node < mesh.nodeCount; node++) {
            load = load.plus(Vector3.of(loading.nodeLoads(), 6 * node));
            reaction = reaction.plus(reactionForce(node));
        }
        return new Balance(load, reaction, outOfBalance);
    }

    /** Null unless a stage has ended in this state. */
    StageSequence.@Nullable Sequel sequel() {
        return sequel;
    }
}
