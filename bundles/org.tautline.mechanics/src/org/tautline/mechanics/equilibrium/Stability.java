package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;

/** Reads negative stiffness from the tangent's pivots, and tells the real from the harmless. */
final class Stability {
    private final Tangent tangent;

    Stability(Tangent tangent) {
        this.tangent = tangent;
    }

    boolean isNegative() {
        return tangent.factor().negative().length > 0;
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

    /** A motion along which the stiffness is negative. */
    double[] mode() {
        return tangent.mode(tangent.factor().negative()[0]);
    }

    /** The setback for a tangent with negative stiffness. */
    Setback givingWay() {
        Place place = Place.of(mode(), tangent.layout);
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
