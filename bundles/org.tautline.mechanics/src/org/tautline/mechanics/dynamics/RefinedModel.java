package org.tautline.mechanics.dynamics;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.Restraints;
import org.tautline.mechanics.structure.Interior;

/**
 * A state whose cables and beams have been cut at their static shape. Members and the nodes of the start keep their
 * numbers, and the new nodes follow. Constant forces make up for what the pieces lack of the whole elements' balance, so
 * every node is exactly as much out of balance as it was, and the new ones not at all.
 */
public final class RefinedModel {
    /**
     * The part of an element of the start that an element stands for.
     *
     * @param places where each of its nodes lies, as a fraction of that element's length
     * @param span the span of that element in which it begins, or −1 if it is all of it
     */
    record Origin(int element, double[] places, int span) {
        boolean isWhole() {
            return span < 0;
        }

        double from() {
            return places[0];
        }

        double to() {
            return places[places.length - 1];
        }
    }

    private static final double[] END_TO_END = {0, 1};

    final Refiner refiner;
    final List<Origin> origins = new ArrayList<>();

    private final BalancedState start;
    private final List<Mesh.FiniteElement> elements = new ArrayList<>();
    private final Map<Integer, Interior.Piece> pieces = new HashMap<>();
    private final List<Vector3> drawn = new ArrayList<>();
    private final List<Vector3> moved = new ArrayList<>();
    private final Mesh mesh;
    private final double[] lengths;
    private final double[] holding;
    private final BalancedState state;

    RefinedModel(Refiner refiner, Refiner.Plan plan) {
        this.refiner = refiner;
        start = refiner.start;
        Mesh coarse = start.dofs().mesh;
        for (int element = 0; element < coarse.elements.length; element++) {
            if (plan.cuts()[element].length == 0) {
                elements.add(coarse.elements[element]);
                boolean spans = coarse.elements[element].nodes().length > 2
                        && start.dofs().activeMembers.get(coarse.elements[element].member());
                origins.add(new Origin(element, spans ? refiner.placesOfNodes(element) : END_TO_END, -1));
            } else {
                cut(element, plan.cuts()[element]);
            }
        }
        mesh = pieces.isEmpty() ? coarse : new Mesh(coarse, elements, drawn);
        holding = new double[6 * mesh.nodeCount];
        lengths = new double[mesh.elements.length];
        Arrays.setAll(lengths, element -> {
            Interior.Piece piece = pieces.get(element);
            return piece == null ? start.loading().lengths()[origins.get(element).element] : piece.length();
        });
        state = pieces.isEmpty() ? start : build();
    }

    private void cut(int element, double[] cuts) {
        Mesh coarse = start.dofs().mesh;
        Mesh.FiniteElement whole = coarse.elements[element];
        Interior interior = Objects.requireNonNull(refiner.interiors[element]);
        Interior.Division division = coarse.ask(whole.member(), () -> interior.divide(cuts));
        int first = whole.nodes()[0];
        Vector3 origin = Vector3.of(coarse.drawn, 6 * first);
        Vector3 chord = Configuration.between(coarse.drawn, first, whole.nodes()[whole.nodes().length - 1]);
        int[] nodes = new int[cuts.length];
        for (int cut = 0; cut < cuts.length; cut++) {
            Interior.Place place = division.places().get(cut);
            nodes[cut] = place.node() < 0 ? coarse.nodeCount + drawn.size() : whole.nodes()[place.node()];
            if (place.node() < 0) {
                Vector3 position = origin.plus(chord.times(cuts[cut]));
                drawn.add(position);
                moved.add(Vector3.of(start.configuration().movement, 6 * first)
                        .plus(place.offset().minus(position.minus(origin))));
            }
        }
        for (Interior.Piece piece : division.pieces()) {
            pieces.put(elements.size(), piece);
            int[] joined = Arrays.copyOfRange(nodes, piece.firstCut(), piece.lastCut() + 1);
            elements.add(new Mesh.FiniteElement(whole.member(), piece.law(), joined));
            origins.add(
                    new Origin(element, Arrays.copyOfRange(cuts, piece.firstCut(), piece.lastCut() + 1), piece.span()));
        }
    }

    private BalancedState build() {
        Configuration before = start.configuration();
        Configuration configuration = new Configuration(mesh);
        for (int node = 0; node < mesh.nodeCount; node++) {
            int added = node - before.mesh.nodeCount;
            configuration.place(
                    node,
                    added < 0 ? Vector3.of(before.movement, 6 * node) : moved.get(added),
                    added < 0 ? before.rotationVector(node) : Vector3.ZERO);
        }
        configuration.setSeats(start.dofs().restraints.contacts, before::seat);
        Loading unfitted = spread(start.loading());
        double[][] forces = new double[mesh.elements.length][];
        Batches.run(mesh.elements.length, (from, to) -> {
            refiner.progress.checkpoint();
            for (int element = from; element < to; element++) {
                forces[element] = install(element, configuration, unfitted);
            }
        });
        Loading unheld = spread(start.loading());
        DofMap dofs = new DofMap(
                configuration,
                new Ramp(unheld, unheld, Map.of(), new double[holding.length]),
                start.dofs().activeMembers,
                new Restraints(start.dofs().restraints, mesh));
        hold(forces, unheld);
        return new BalancedState(dofs, configuration, spread(start.loading()));
    }

    /** Finds the loads with which the nodes feel the pieces as they felt the whole elements. */
    private void hold(double[][] forces, Loading unheld) {
        double[] given = Arrays.copyOf(start.loading().nodeLoads(), holding.length);
        Arrays.setAll(holding, freedom -> given[freedom] - unheld.nodeLoads()[freedom]);
        for (int element = 0; element < forces.length; element++) {
            Origin origin = origins.get(element);
            if (!origin.isWhole()) {
                addToHolding(1, mesh.elements[element].nodes(), forces[element]);
            }
            if (!origin.isWhole() && origin.from() == 0) {
                addToHolding(
                        -1,
                        start.dofs().mesh.elements[origin.element].nodes(),
                        start.configuration().ask(origin.element, start.loading(), RefinedModel::forces));
            }
        }
    }

    private void addToHolding(int sign, int[] nodes, double[] forces) {
        int perNode = forces.length / nodes.length;
        for (int own = 0; own < forces.length; own++) {
            holding[6 * nodes[own / perNode] + own % perNode] += sign * forces[own];
        }
    }

    private static double[] forces(Element law, ElementState state) {
        ElementResponse response = new ElementResponse(state.nodeCount(), law.hasRotations());
        response.reset(false);
        law.evaluate(state, response);
        return response.forces();
    }

    /** Gives an element its state variables and its length, and returns its end forces if it is a piece. */
    private double[] install(int element, Configuration configuration, Loading loading) {
        Interior.Piece piece = pieces.get(element);
        if (piece == null) {
            int whole = origins.get(element).element;
            configuration.committed[element] = start.configuration().committed[whole];
            configuration.trial[element] = start.configuration().trial[whole].clone();
            return new double[0];
        }
        ElementState own = configuration.installed(element, loading, piece.length());
        double[] forces = mesh.ask(mesh.elements[element].member(), () -> {
            piece.prepare().accept(own);
            return forces(piece.law(), own);
        });
        own.commit();
        lengths[element] = own.unstressedLength();
        configuration.remember(element, own);
        return forces;
    }

    /** The divided structure in the state of the start. */
    public BalancedState state() {
        return state;
    }

    /** The element of the start that an element is, or is a piece of. */
    public int sourceOf(int element) {
        return origins.get(element).element;
    }

    /** Where one of an element's nodes lies, as a fraction of its member's unstressed length. */
    public double alongMember(int element, int node) {
        Origin origin = origins.get(element);
        return refiner.alongMember(origin.element, origin.places[node]);
    }

    /** The mass, with the beams lying as they do in a configuration of the divided structure. */
    public FreedomMatrix mass(Configuration configuration) {
        return new MassAssembly(this, configuration).matrix();
    }

    /** Any loading of the start's elements as one of the divided structure, with the forces that keep its balance. */
    public Loading spread(Loading loading) {
        if (pieces.isEmpty()) {
            return loading;
        }
        double[] nodeLoads = holding.clone();
        for (int freedom = 0; freedom < loading.nodeLoads().length; freedom++) {
            nodeLoads[freedom] += loading.nodeLoads()[freedom];
        }
        MemberLoads[] memberLoads = new MemberLoads[lengths.length];
        double[] ownLengths = new double[lengths.length];
        for (int element = 0; element < lengths.length; element++) {
            Origin origin = origins.get(element);
            double whole = loading.lengths()[origin.element];
            MemberLoads loads = loading.memberLoads()[origin.element];
            if (origin.isWhole()) {
                ownLengths[element] = whole;
                memberLoads[element] = loads;
            } else {
                ownLengths[element] =
                        lengths[element] * (whole / start.loading().lengths()[origin.element]);
                memberLoads[element] = PieceLoads.of(
                        loads.perUnstressedLength(start.configuration()
                                        .stateOf(origin.element, loading)
                                        .drawnPathLength()
                                / whole),
                        origin,
                        mesh.elements[element],
                        ownLengths[element],
                        nodeLoads);
            }
        }
        return new Loading(nodeLoads, memberLoads, ownLengths);
    }
}
