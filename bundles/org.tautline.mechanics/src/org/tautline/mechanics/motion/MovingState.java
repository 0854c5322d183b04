package org.tautline.mechanics.motion;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.ToDoubleFunction;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.erection.PassingState;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.MemberMass;
import org.tautline.mechanics.structure.Viscous;

/**
 * A moment of a motion, with the pieces of each member joined again. Its reactions include the forces of inertia and
 * damping, and so do the loads in its balance. A beam's section forces include the inertia along it.
 */
final class MovingState implements Equilibrium {
    private final Source source;
    private final Moment moment;
    private final Mesh mesh;
    private final Loading loading;
    private final Equilibrium nodes;
    private final Equilibrium members;
    private final Map<Integer, DividedCable> cables = new ConcurrentHashMap<>();

    /** What all the moments of one motion share. */
    static final class Source {
        private final RefinedModel model;
        private final EquationOfMotion equation;

        /** By member: its unstressed length over that of its pieces, which were fitted to keep its forces. */
        private final double[] lengthRatio;

        /** By element: the mean mass per length of a piece of a beam, and zero for others. */
        private final double[] beamMass;

        /** By member that is a divided cable: its result in the start state. */
        private final Map<Integer, MemberResult> whole = new HashMap<>();

        Source(RefinedModel model, EquationOfMotion equation, Masses masses, Equilibrium start) {
            this.model = model;
            this.equation = equation;
            Mesh mesh = equation.dofs.mesh;
            lengthRatio = new double[mesh.structure.members().size()];
            equation.dofs.activeMembers.stream()
                    .forEach(member -> lengthRatio[member] = mesh.elementCount(member) == 1
                            ? 1
                            : start.result(member).unstressedLength()
                                    / lengthOfPieces(member, mesh, model.state().loading()));
            beamMass = new double[mesh.elements.length];
            for (int element : equation.dofs.elements) {
                int member = mesh.elements[element].member();
                if (mesh.elements[element].law() instanceof Flexural) {
                    double from = model.alongMember(element, 0);
                    double to = model.alongMember(element, 1);
                    // Lumps stand on the cuts, so their inertia is no load along a piece.
                    new MemberMass(masses.members().get(member).lines(), List.of(), List.of(), 0)
                            .sample(from, to, 1 / (to - from), (at, mass) -> beamMass[element] += mass);
                } else if (mesh.structure.members().get(member).pieces().size() == 1 && mesh.elementCount(member) > 1) {
                    whole.computeIfAbsent(member, start::result);
                }
            }
        }
    }

    MovingState(Source source, Moment moment) {
        this.source = source;
        this.moment = moment;
        mesh = moment.configuration().mesh;
        PassingState state = source.equation.stateAt(moment);
        nodes = state.equilibrium();
        loading = new Loading(
                moment.applied().nodeLoads(), withInertia(), moment.applied().lengths());
        members = state.withMemberLoads(loading.memberLoads());
    }

    /** Each piece of a beam gets its mean inertia as a uniform load, which it solves ten times as fast as an uneven one. */
    private MemberLoads[] withInertia() {
        MemberLoads[] loads = moment.applied().memberLoads().clone();
        double[] driven =
                Vectors.plus(moment.rates().acceleration(), 1, source.equation.forcing.ground(moment.factors()));
        Vectors.add(driven, source.equation.rayleigh.ofMass(), moment.rates().velocity());
        for (int element = 0; element < loads.length; element++) {
            double mass = source.beamMass[element];
            if (mass > 0) {
                int[] ends = mesh.elements[element].nodes();
                Vector3 sum = Vector3.of(driven, 6 * ends[0]).plus(Vector3.of(driven, 6 * ends[1]));
                loads[element] = loads[element].plus(-mass / 2, MemberLoads.ofUniform(sum));
            }
        }
        return loads;
    }

    private double length(int member) {
        return lengthOfPieces(member, mesh, loading) * source.lengthRatio[member];
    }

    private static double lengthOfPieces(int member, Mesh mesh, Loading loading) {
        return Arrays.stream(loading.lengths(), mesh.firstElement(member), mesh.lastElement(member) + 1)
                .sum();
    }

    private DividedCable cable(int member) {
        return cables.computeIfAbsent(
                member,
                key -> new DividedCable(
                        member, source.whole.get(member), length(member), moment.configuration(), loading));
    }

    @Override
    public MemberResult result(int member) {
        Mesh.FiniteElement first = mesh.elements[mesh.firstElement(member)];
        if (source.whole.containsKey(member)) {
            return cable(member).result();
        } else if (first.law() instanceof Viscous) {
            double force = Dampers.tension(
                    first, moment.configuration(), moment.rates().velocity());
            Vector3 chord = moment.configuration().chord(first.nodes()[0], first.nodes()[1]);
            return MemberResult.Span.straight(length(member), chord, force, Double.POSITIVE_INFINITY);
        }
        MemberResult result = members.result(member);
        return result instanceof MemberResult.Beam beam
                ? new MemberResult.Beam(length(member), beam.start(), beam.end(), beam.stress())
                : result;
    }

    @Override
    public List<Station> profile(int member) {
        if (source.whole.containsKey(member)) {
            return cable(member).profile();
        }
        List<Station> stations = new ArrayList<>();
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            double from = source.model.alongMember(element, 0);
            double to = source.model.alongMember(element, mesh.elements[element].nodes().length - 1);
            for (Station station : moment.configuration().ask(element, loading, Element::profile)) {
                SectionForces forces = mesh.elements[element].law() instanceof Viscous
                        ? SectionForces.ofTension(result(member).tensionStart())
                        : station.forces();
                stations.add(new Station(from + station.at() * (to - from), station.position(), forces));
            }
        }
        return stations;
    }

    @Override
    public Map<String, Double> extraResults(int member) {
        return source.whole.containsKey(member) ? Map.of() : members.extraResults(member);
    }

    @Override
    public Extremes extremes(int member) {
        return members.extremes(member);
    }

    @Override
    public double greatest(int member, ToDoubleFunction<SectionForces> measure) {
        return members.greatest(member, measure);
    }

    @Override
    public Vector3 displacement(int node) {
        return nodes.displacement(node);
    }

    @Override
    public Vector3 rotation(int node) {
        return nodes.rotation(node);
    }

    @Override
    public boolean isSupported(int node) {
        return nodes.isSupported(node);
    }

    @Override
    public Vector3 reactionForce(int node) {
        return nodes.reactionForce(node);
    }

    @Override
    public Vector3 reactionMoment(int node) {
        return nodes.reactionMoment(node);
    }

    @Override
    public boolean isActive(int member) {
        return nodes.isActive(member);
    }

    @Override
    public Balance balance() {
        return nodes.balance();
    }
}
