package org.tautline.mechanics.dynamics;

import java.util.Arrays;
import java.util.List;
import java.util.TreeSet;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Interior;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.MemberMass;

/**
 * Decides where the cables and beams of a balanced state are cut, from the lengths of the waves that they must show. A
 * member that is short beside its waves stays whole.
 */
public final class Refiner {
    /** Over the structure's size. A much shorter piece of a beam is so stiff that the rest is rounded away beside it. */
    private static final double SHORTEST_BEAM = 1e-3;

    /** Over the element's length, as for {@link #WIDEST_ROOM}. */
    private static final double SHORTEST_CABLE = 1e-6;

    private static final double WIDEST_ROOM = 0.05;

    final BalancedState start;
    final Masses masses;
    final Progress progress;

    /** By element of the start; null for one that stays whole. */
    final @Nullable Interior[] interiors;

    private final Mesh mesh;
    private final MemberMass[] memberMasses;
    private final Shape shape;

    @FunctionalInterface
    private interface Shape {
        @Nullable
        Interior of(Divisible law, ElementState state);
    }

    /**
     * What the divided structure must show.
     *
     * @param circularFrequency of the fastest vibration
     * @param axialForce by element of the start, the size of the axial force that buckling adds, as for {@code moment}
     */
    public record Resolution(double circularFrequency, IntToDoubleFunction axialForce, IntToDoubleFunction moment) {
        /** Frequencies up to this one, in hertz, come out within about 0.1%; those up to three times as high, 1%. */
        public static Resolution ofFrequency(double hertz) {
            return new Resolution(2 * Math.PI * hertz, element -> 0, element -> 0);
        }
    }

    /**
     * Where to cut.
     *
     * @param cuts by element of the start, fractions of its length from 0 to 1; empty for one that stays whole
     */
    public record Plan(double[][] cuts) {
        /** How many pieces an element is cut into. */
        public int pieces(int element) {
            return Math.max(1, cuts[element].length - 1);
        }

        /** The elements that this plan cuts into fewer pieces than the other. */
        public int[] coarserThan(Plan other) {
            return IntStream.range(0, cuts.length)
                    .filter(element -> cuts[element].length < other.cuts[element].length)
                    .toArray();
        }
    }

    /** @throws org.tautline.mechanics.equilibrium.MemberException if a member has no answer in the state */
    public Refiner(BalancedState start, Masses masses, Progress progress) {
        this(start, masses, progress, Divisible::interior);
    }

    /** One for small vibration, which cuts each member along its {@link Divisible#smoothInterior}. */
    public static Refiner smooth(BalancedState start, Masses masses, Progress progress) {
        return new Refiner(start, masses, progress, Divisible::smoothInterior);
    }

    private Refiner(BalancedState start, Masses masses, Progress progress, Shape shape) {
        this.shape = shape;
        this.start = start;
        this.masses = masses;
        this.progress = progress;
        mesh = start.dofs().mesh;
        interiors = new @Nullable Interior[mesh.elements.length];
        memberMasses = masses.members().toArray(MemberMass[]::new);
        int[] active = start.dofs().elements;
        Batches.run(active.length, (from, to) -> {
            progress.checkpoint();
            Arrays.stream(active, from, to).forEach(this::look);
        });
    }

    private void look(int element) {
        int member = mesh.elements[element].member();
        if (!memberMasses[member].spans().isEmpty()) {
            memberMasses[member] = memberMasses[member].withSpansBetween(placesOfNodes(element));
        }
        if (mayDivide(element) && start.dofs().law(element) instanceof Divisible law) {
            interiors[element] =
                    mesh.ask(member, () -> shape.of(law, start.configuration().stateOf(element, start.loading())));
        }
    }

    private boolean mayDivide(int element) {
        Element law = start.dofs().law(element);
        return law instanceof Flexural
                || law instanceof Divisible
                        && masses.cableModes()
                        && !memberMasses[mesh.elements[element].member()].isEmpty();
    }

    /** The cables with mass that have no shape to vibrate about, because they are slack or lie on the ground. */
    public List<Integer> slackCables() {
        return Arrays.stream(start.dofs().elements)
                .filter(element -> interiors[element] == null && mayDivide(element))
                .mapToObj(element -> mesh.elements[element].member())
                .toList();
    }

    /** The cables whose segments are too long for their sag. */
    public List<Integer> coarseCables() {
        return Arrays.stream(start.dofs().elements)
                .filter(element -> {
                    Interior interior = interiors[element];
                    return interior != null && interior.isCoarse();
                })
                .mapToObj(element -> mesh.elements[element].member())
                .toList();
    }

    MemberMass massOf(int member) {
        return memberMasses[member];
    }

    /** The fractions of an element's length at which its nodes stand. */
    double[] placesOfNodes(int element) {
        int[] nodes = mesh.elements[element].nodes();
        double[] places = new double[nodes.length];
        MemberResult result =
                nodes.length > 2 ? start.configuration().ask(element, start.loading(), Element::report) : null;
        for (int span = 0; span < nodes.length - 1; span++) {
            double length = result instanceof MemberResult.Spans spans
                    ? spans.spans().get(span).unstressedLength()
                    : start.configuration().chord(nodes[span], nodes[span + 1]).length();
            places[span + 1] = places[span] + length;
        }
        double total = places[nodes.length - 1];
        Arrays.setAll(places, node -> total > 0 ? places[node] / total : (double) node / (nodes.length - 1));
        return places;
    }

    /** A place along an element of the start as a fraction of its member. */
    double alongMember(int element, double at) {
        int member = mesh.elements[element].member();
        return (element - mesh.firstElement(member) + at) / mesh.elementCount(member);
    }

    /** Divides the structure, with no more than about {@code mostPieces} pieces to an element. */
    public RefinedModel refine(Resolution resolution, int mostPieces) {
        return refine(plan(resolution, element -> mostPieces));
    }

    public RefinedModel refine(Plan plan) {
        return new RefinedModel(this, plan);
    }

    /** Where to cut, with no more than about {@code mostPieces} pieces to each element of the start. */
    public Plan plan(Resolution resolution, IntUnaryOperator mostPieces) {
        double[][] cuts = new double[interiors.length][];
        double[] whole = {};
        Arrays.setAll(cuts, element -> {
            Interior interior = interiors[element];
            double[] own =
                    interior == null ? whole : cuts(element, interior, resolution, mostPieces.applyAsInt(element));
            return own.length > 2 ? own : whole;
        });
        return new Plan(cuts);
    }

    /** The fraction of an element within which a mass or a load gets no cut of its own. */
    private double room(int element) {
        return start.dofs().law(element) instanceof Flexural
                ? Math.min(
                        WIDEST_ROOM,
                        SHORTEST_BEAM * mesh.extent / start.loading().lengths()[element])
                : SHORTEST_CABLE;
    }

    private double[] cuts(int element, Interior interior, Resolution resolution, int mostPieces) {
        int member = mesh.elements[element].member();
        MemberMass mass = memberMasses[member];
        TreeSet<Double> places = new TreeSet<>();
        double room = room(element);
        Arrays.stream(interior.breaks(room)).forEach(places::add);
        boolean carriesLump = false;
        for (MemberMass.Lump lump : mass.lumps()) {
            double at = lump.at() * mesh.elementCount(member) - (element - mesh.firstElement(member));
            if (at > room && at < 1 - room) {
                carriesLump = true;
                if (places.subSet(at - room, at + room).isEmpty()) {
                    places.add(at);
                }
            }
        }
        double[] breaks = places.stream().mapToDouble(Double::doubleValue).toArray();
        double[] wanted = new double[breaks.length - 1];
        for (int stretch = 0; stretch < wanted.length; stretch++) {
            Interior.Demand demand = new Interior.Demand(
                    resolution.circularFrequency(),
                    mass.greatestBetween(
                            alongMember(element, breaks[stretch]), alongMember(element, breaks[stretch + 1])),
                    mass.polarInertia(),
                    resolution.axialForce().applyAsDouble(element),
                    resolution.moment().applyAsDouble(element));
            wanted[stretch] = interior.piecesFor(breaks[stretch], breaks[stretch + 1], demand);
        }
        double total = Arrays.stream(wanted).sum();
        boolean overRollers = mesh.elements[element].nodes().length > 2;
        if (Math.min(total, mostPieces) <= 1 && !carriesLump && !overRollers) {
            return new double[0];
        }
        DoubleStream.Builder cuts = DoubleStream.builder().add(0);
        for (int stretch = 0; stretch < wanted.length; stretch++) {
            double width = breaks[stretch + 1] - breaks[stretch];
            double allowed = wanted[stretch] * Math.min(1, mostPieces / total);
            int count = Math.max(overRollers ? 2 : 1, (int) Math.ceil(allowed));
            for (int piece = 1; piece < count; piece++) {
                cuts.add(breaks[stretch] + width * piece / count);
            }
            cuts.add(breaks[stretch + 1]);
        }
        return cuts.build().toArray();
    }
}
