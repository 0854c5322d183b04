package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.linear.Pivots;

/** Reads negative stiffness from the tangent's pivots, and tells the real from the harmless. */
final class Stability {
    /** A cable with less than this share of the forces at its nodes is as good as slack. */
    private static final double BARELY_TAUT = 1e-4;

    /** Moments rule while no member's force, over the whole structure as its arm, comes to this many times theirs. */
    private static final double RULING = 4;

    /** No strut of a structure in service turns by more than this, in radians. */
    private static final double BOWED = 0.2;

    /** A member is a strut if it pushes with this share of the forces that meet at its first node. */
    private static final double STRUT_SHARE = 0.05;

    private final Tangent tangent;

    Stability(Tangent tangent) {
        this.tangent = tangent;
    }

    /**
     * Whether the tangent has negative stiffness. A moment that keeps its direction in space turns pivots negative in
     * pairs, with no singular state between them and so no buckling. Where such moments outweigh the forces, only the
     * sign of the determinant counts.
     */
    boolean isNegative() {
        int count = tangent.factor().negative().length;
        return count % 2 == 1 || count > 0 && (tangent.isSymmetric() || !isRuledByMoments());
    }

    /**
     * Whether there is negative stiffness although nothing pushes or bends. A heavy cable gives some to its rollers, which
     * shows while the links that they hang from carry nothing yet.
     */
    boolean isNegativeWithoutStruts() {
        Layout layout = tangent.layout;
        return layout.takesCompression
                && IntStream.of(layout.pieces).anyMatch(piece -> layout.mesh.pieces[piece].nodes().length > 2)
                && IntStream.range(0, layout.pieces.length).noneMatch(this::pushesOrBends)
                && isNegative();
    }

    private boolean pushesOrBends(int slot) {
        Mesh.Piece piece = tangent.layout.mesh.pieces[tangent.layout.pieces[slot]];
        Vector3 force = tangent.assembler.response(slot).force(0);
        Vector3 along = tangent.pose().chord(piece.nodes()[0], piece.nodes()[1]).unit();
        double greatest = Math.max(
                tangent.forces().meeting()[piece.nodes()[0]], tangent.forces().meeting()[piece.nodes()[1]]);
        return piece.element().takesCompression()
                && Math.max(force.dot(along), force.cross(along).length())
                        > Math.max(
                                BARELY_TAUT * greatest,
                                tangent.nodeStiffness(piece.nodes()[0]) * Convergence.blur(tangent, piece.nodes()[0]));
    }

    private boolean isRuledByMoments() {
        Layout layout = tangent.layout;
        double moment = Arrays.stream(layout.freedomOf)
                .filter(freedom -> freedom % 6 >= 3)
                .mapToDouble(freedom -> Math.abs(tangent.loading().nodeLoads()[freedom]))
                .max()
                .orElse(0);
        return !layout.mesh.structure.plane()
                && IntStream.range(0, layout.pieces.length)
                        .allMatch(slot ->
                                tangent.assembler.response(slot).force(0).length() * layout.size < RULING * moment);
    }

    /** A warning if the structure is stable only by cables that the least disturbance would slacken. */
    @Nullable
    Finding reliesOnIdleCables() {
        Layout layout = tangent.layout;
        int[] idle = IntStream.range(0, layout.takesCompression ? layout.pieces.length : 0)
                .filter(this::isBarelyTaut)
                .toArray();
        if (idle.length == 0 || isNegative()) {
            return null;
        }
        Pivots without = tangent.factorWith(
                matrix -> Arrays.stream(idle).forEach(slot -> matrix.add(slot, tangent.assembler.response(slot), -1)));
        if (without.negative().length == 0) {
            return null;
        }
        Place place = Place.of(tangent.mode(without.negative()[0]), layout);
        return place.finding(
                "Only cables with next to no tension keep " + place.subject() + " from toppling " + place.direction()
                        + ". The least push may slacken them: pretension them, and see that they hold it both ways.");
    }

    /** A warning if a strut has turned far. An imperfect structure passes its buckling load with no instability to show it. */
    @Nullable
    Finding bowedStrut() {
        Layout layout = tangent.layout;
        double greatest = BOWED;
        int member = -1;
        for (int slot = 0; slot < layout.pieces.length && layout.takesCompression; slot++) {
            Mesh.Piece piece = layout.mesh.pieces[layout.pieces[slot]];
            Vector3 along =
                    tangent.pose().chord(piece.nodes()[0], piece.nodes()[1]).unit();
            Vector3 drawn = Pose.between(layout.mesh.drawn, piece.nodes()[0], piece.nodes()[1])
                    .unit();
            double turn = Math.atan2(drawn.cross(along).length(), drawn.dot(along));
            double push = tangent.assembler.response(slot).force(0).dot(along);
            if (piece.element().takesCompression()
                    && turn > greatest
                    && push > STRUT_SHARE * tangent.forces().meeting()[piece.nodes()[0]]) {
                greatest = turn;
                member = piece.member();
            }
        }
        return member < 0
                ? null
                : new Finding(
                        "Member " + layout.mesh.memberName(member) + " is in compression and has turned by "
                                + Math.round(Math.toDegrees(greatest))
                                + " degrees. Unless it is meant to, the structure has buckled, and this is its shape afterwards.",
                        List.of(),
                        List.of(member));
    }

    private boolean isBarelyTaut(int slot) {
        Mesh.Piece piece = tangent.layout.mesh.pieces[tangent.layout.pieces[slot]];
        double around = Arrays.stream(piece.nodes())
                .mapToDouble(node -> tangent.forces().meeting()[node])
                .max()
                .orElse(0);
        return !piece.element().takesCompression()
                && Arrays.stream(tangent.assembler.response(slot).forces())
                        .allMatch(force -> Math.abs(force) <= BARELY_TAUT * around);
    }

    /**
     * Whether the tangent has negative stiffness that neither a steadying tension of this size nor the taking up of play
     * removes.
     */
    boolean isNegativeBeyond(double tension) {
        return isNegative() && tangent.factorSteadied(tension).negative().length > 0 && !isOnlyPlay();
    }

    /**
     * Whether the negative stiffness goes once rollers stick and barely slack cables are taut. Slipping friction gives
     * negative pivots with no loss of stability, and a braced frame leans only until a diagonal catches it.
     */
    boolean isOnlyPlay() {
        Pose pose = tangent.pose();
        Loading loading = tangent.loading();
        tangent.moveTo(pose.copy(), loading, Assembler.Depth.FIRM_TANGENT);
        boolean firm = !isNegative();
        tangent.moveTo(pose, loading);
        return firm;
    }

    /** Whether the negative pivots come from the skew part of the tangent, as with slipping friction or a steep parabola. */
    boolean isOnlySkew() {
        boolean even = tangent.factor().negative().length % 2 == 0;
        return !tangent.isSymmetric() && (even || tangent.layout.hasHistory) && isOnlyPlay();
    }

    /** A motion along which the stiffness is negative. */
    double[] mode() {
        return tangent.mode(tangent.factor().negative()[0]);
    }

    /** The setback for a tangent with negative stiffness. */
    Setback givingWay() {
        return givingWay(mode());
    }

    /** The setback for a loss of stability along a motion of six values a node. */
    Setback givingWay(double[] motion) {
        Place place = Place.of(motion, tangent.layout);
        return new Setback(
                Failure.Kind.UNSTABLE,
                place.finding("The structure becomes unstable: it buckles or snaps through at a limit load, with "
                        + place.subject() + " giving way " + place.direction() + "."
                        + weakness(
                                piece -> Arrays.stream(piece.nodes()).anyMatch(node -> node == place.freedom() / 6))));
    }

    /** A further sentence from the first of these pieces whose element names a cause, or nothing. */
    private String weakness(Predicate<Mesh.Piece> suspect) {
        Layout layout = tangent.layout;
        for (int slot = 0; slot < layout.pieces.length; slot++) {
            Mesh.Piece piece = layout.mesh.pieces[layout.pieces[slot]];
            String cause = tangent.assembler.response(slot).weakness();
            if (!cause.isEmpty() && suspect.test(piece)) {
                return " Member " + layout.mesh.memberName(piece.member()) + ": " + cause + ".";
            }
        }
        return "";
    }

    Setback memberGivingWay(int member) {
        String message = "Member " + tangent.layout.mesh.memberName(member)
                + " becomes unstable: it buckles or runs away between its nodes."
                + weakness(piece -> piece.member() == member);
        return new Setback(Failure.Kind.UNSTABLE, new Finding(message, List.of(), List.of(member)));
    }
}
