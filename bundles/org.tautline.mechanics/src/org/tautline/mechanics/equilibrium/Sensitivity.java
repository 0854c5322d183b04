package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;

/**
 * The derivatives of gauges to unstressed lengths, with the structure kept in balance.
 *
 * <p>Balance gives K du = −(∂f/∂L₀) dL₀, with the factorised tangent K and each element's analytic ∂f/∂L₀, so a member
 * costs one back-substitution. A gauge on a member adds how its reading depends on that member's own nodes and length,
 * which is differenced within the one element.
 */
final class Sensitivity {
    /** Of a member's length, or in radians: well inside the strain of a taut cable, and good for nine digits. */
    private static final double STEP = 1e-7;

    /** Members that are solved for together; it bounds the memory. */
    private static final int BATCH = 256;

    /** A gauge's derivatives to the unknowns that it depends on, and to the length of its own member. */
    private record Gradient(int[] unknowns, double[] slopes, int member, double byLength) {}

    /** A new member with a history starts from another memory when it is made to another length. */
    interface Remaker {
        boolean remakes(int piece);

        /** Gives a state the memory of a piece that was made to the state's length. */
        void remake(int piece, ElementState state);
    }

    private final Tangent tangent;
    private final Remaker remaker;
    private final Layout layout;
    private final Mesh mesh;

    Sensitivity(Tangent tangent, Remaker remaker) {
        this.tangent = tangent;
        this.remaker = remaker;
        layout = tangent.layout;
        mesh = layout.mesh;
    }

    static double read(Gauge gauge, Pose pose, Loading loading) {
        if (gauge instanceof Gauge.OfNode node) {
            return pose.movement[6 * node.node() + node.freedom().ordinal()];
        }
        Gauge.OfMember member = (Gauge.OfMember) gauge;
        return read(member, pose.mesh, pose.stateOf(piece(member, pose.mesh), loading));
    }

    private static double read(Gauge.OfMember gauge, Mesh mesh, ElementState state) {
        Element element = mesh.pieces[piece(gauge, mesh)].element();
        return mesh.ask(gauge.member(), () -> gauge.reading().applyAsDouble(element, state));
    }

    private static int piece(Gauge.OfMember gauge, Mesh mesh) {
        return gauge.atEnd() ? mesh.lastPiece(gauge.member()) : mesh.firstPiece(gauge.member());
    }

    /** A row for each gauge, with a column for each member. */
    double[][] slopes(List<Gauge> gauges, int[] members) {
        List<Gradient> gradients = gauges.stream()
                .map(gauge -> gauge instanceof Gauge.OfNode node ? gradient(node) : gradient((Gauge.OfMember) gauge))
                .toList();
        double[][] slopes = new double[gauges.size()][members.length];
        tangent.factor();
        for (int first = 0; first < members.length; first += BATCH) {
            double[][] movements = Arrays.stream(members, first, Math.min(members.length, first + BATCH))
                    .mapToObj(this::loadOfLengthening)
                    .toArray(double[][]::new);
            tangent.solveAll(movements);
            for (int index = 0; index < movements.length; index++) {
                for (int row = 0; row < slopes.length; row++) {
                    Gradient gradient = gradients.get(row);
                    double slope = gradient.member == members[first + index] ? gradient.byLength : 0;
                    for (int term = 0; term < gradient.unknowns.length; term++) {
                        slope += gradient.slopes[term] * movements[index][gradient.unknowns[term]];
                    }
                    slopes[row][first + index] = slope;
                }
            }
        }
        return slopes;
    }

    private double[] loadOfLengthening(int member) {
        double[] load = new double[layout.freedomOf.length];
        for (int piece = mesh.firstPiece(member); piece <= mesh.lastPiece(member); piece++) {
            ElementResponse response = tangent.assembler.response(Arrays.binarySearch(layout.pieces, piece));
            int perNode = response.freedomsPerNode();
            double[] byLength = remaker.remakes(piece) ? remadeDerivative(piece) : response.lengthDerivative();
            for (int own = 0; own < response.size(); own++) {
                int unknown = layout.unknownOf[6 * mesh.pieces[piece].nodes()[own / perNode] + own % perNode];
                if (unknown >= 0) {
                    load[unknown] -= byLength[own] / mesh.pieceCount(member);
                }
            }
        }
        return load;
    }

    private double[] remadeDerivative(int piece) {
        Mesh.Piece own = mesh.pieces[piece];
        ElementResponse response =
                new ElementResponse(own.nodes().length, own.element().hasRotations());
        double[] derivative = new double[response.size()];
        for (int sign = -1; sign <= 1; sign += 2) {
            ElementState state = lengthened(piece, sign * STEP);
            response.reset(false);
            mesh.tell(own.member(), () -> own.element().evaluate(state, response));
            for (int row = 0; row < derivative.length; row++) {
                derivative[row] += sign
                        * response.forces()[row]
                        / (2 * STEP * tangent.loading().lengths()[piece]);
            }
        }
        return derivative;
    }

    private ElementState lengthened(int piece, double share) {
        ElementState state = tangent.pose().stateOf(piece, tangent.loading());
        state.setUnstressedLength(state.unstressedLength() * (1 + share));
        if (remaker.remakes(piece)) {
            remaker.remake(piece, state);
        }
        return state;
    }

    private Gradient gradient(Gauge.OfNode gauge) {
        int node = gauge.node();
        int freedom = 6 * node + gauge.freedom().ordinal();
        if (!gauge.freedom().isRotation() || mesh.turnsFromDrawn(node)) {
            int[] unknowns = unknowns(IntStream.of(freedom));
            return new Gradient(unknowns, new double[] {1}, -1, 0);
        }
        int[] unknowns = unknowns(IntStream.range(6 * node + 3, 6 * node + 6));
        double[] slopes = new double[unknowns.length];
        Arrays.setAll(slopes, term -> {
            Vector3 turn = Vector3.axis(layout.freedomOf[unknowns[term]] % 3).times(STEP);
            Vector3 more = tangent.pose().turned(node, turn).vector();
            Vector3 less = tangent.pose().turned(node, turn.times(-1)).vector();
            return more.minus(less).get(freedom % 3) / (2 * STEP);
        });
        return new Gradient(unknowns, slopes, -1, 0);
    }

    private int[] unknowns(IntStream freedoms) {
        return freedoms.map(freedom -> layout.unknownOf[freedom])
                .filter(unknown -> unknown >= 0)
                .toArray();
    }

    private Gradient gradient(Gauge.OfMember gauge) {
        int piece = piece(gauge, mesh);
        int[] nodes = mesh.pieces[piece].nodes();
        int perNode = layout.element(piece).hasRotations() ? 6 : 3;
        ElementState state = tangent.pose().stateOf(piece, tangent.loading());
        double length = state.unstressedLength();
        int[] unknowns = unknowns(
                Arrays.stream(nodes).distinct().flatMap(node -> IntStream.range(6 * node, 6 * node + perNode)));
        double[] slopes = new double[unknowns.length];
        Arrays.setAll(slopes, term -> {
            int freedom = layout.freedomOf[unknowns[term]];
            double step = freedom % 6 < 3 ? STEP * length : STEP;
            return (read(gauge, mesh, nudged(state, nodes, freedom, step))
                            - read(gauge, mesh, nudged(state, nodes, freedom, -step)))
                    / (2 * step);
        });
        double byLength = (read(gauge, mesh, lengthened(piece, STEP)) - read(gauge, mesh, lengthened(piece, -STEP)))
                / (2 * STEP * length * mesh.pieceCount(gauge.member()));
        return new Gradient(unknowns, slopes, gauge.member(), byLength);
    }

    private ElementState nudged(ElementState state, int[] nodes, int freedom, double step) {
        ElementState nudged = state.copy();
        Vector3 change = Vector3.axis(freedom % 3).times(step);
        for (int local = 0; local < nodes.length; local++) {
            if (nodes[local] == freedom / 6 && freedom % 6 < 3) {
                nudged.move(local, change);
            } else if (nodes[local] == freedom / 6) {
                nudged.setRotation(local, tangent.pose().turned(nodes[local], change));
            }
        }
        return nudged;
    }
}
