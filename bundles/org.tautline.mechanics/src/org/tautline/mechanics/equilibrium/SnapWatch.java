package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;

/**
 * Keeps a step from jumping over negative stiffness to a stable state beyond it.
 *
 * <p>On a smooth path the tangent at the end of a step, followed back, leads close to the start. After a snap it leads
 * along the new branch instead. Only a member in compression that turns can cause a snap, so the two are compared by the
 * turn of each member that can push. A hard start fails this test too, however small the step; it is told from a snap by
 * the stiffness along the way that it sets out.
 */
final class SnapWatch {
    /** A turn φ changes strain by φ²/2. One that changes a member's strain by less than this share cannot snap it. */
    private static final double STRAIN_SHARE = 0.025;

    /** Past this strain the comparison with a turn no longer holds. */
    private static final double GREAT_STRAIN = 0.1;

    /** Halvings of each move. The zone of negative stiffness of an arch spans more than a factor of two. */
    private static final int SAMPLES = 10;

    private final Tangent tangent;
    private final Layout layout;
    private final Ramp ramp;

    SnapWatch(Tangent tangent, Ramp ramp) {
        this.tangent = tangent;
        this.ramp = ramp;
        layout = tangent.layout;
    }

    /** Whether the step from {@code start} to the tangent's pose is more than the tangent there accounts for. */
    boolean jumped(Pose start, double from, double to) {
        if (!layout.takesCompression) {
            return false;
        }
        tangent.factor();
        double[] back = tangent.solve(Predictor.load(tangent, ramp, to, from));
        Arrays.setAll(back, freedom -> back[freedom] + (from - to) * ramp.settlement()[freedom]);
        for (int piece : layout.pieces) {
            int[] nodes = layout.mesh.pieces[piece].nodes();
            for (int span = 0; span < nodes.length - 1 && layout.element(piece).takesCompression(); span++) {
                Vector3 before = start.chord(nodes[span], nodes[span + 1]);
                Vector3 after = tangent.pose().chord(nodes[span], nodes[span + 1]);
                Vector3 forecast = after.plus(Pose.between(back, nodes[span], nodes[span + 1]));
                double turn = after.unit().minus(before.unit()).length();
                double mismatch = forecast.unit().minus(before.unit()).length();
                double strain = Math.abs(after.length() - before.length()) / before.length();
                if (mismatch > Math.max(Tolerances.SMOOTH_MISMATCH * turn, Tolerances.NEGLIGIBLE_TURN)
                        && mismatch * mismatch / 2 > STRAIN_SHARE * Math.min(strain, GREAT_STRAIN)) {
                    return true;
                }
            }
        }
        return false;
    }

    /** The greatest turn from {@code start} to the tangent's pose of a member that can push, about in radians. */
    double greatestTurn(Pose start) {
        double greatest = 0;
        for (int piece : layout.pieces) {
            int[] nodes = layout.mesh.pieces[piece].nodes();
            if (layout.element(piece).takesCompression()) {
                Vector3 before = start.chord(nodes[0], nodes[1]).unit();
                greatest = Math.max(
                        greatest,
                        tangent.pose()
                                .chord(nodes[0], nodes[1])
                                .unit()
                                .minus(before)
                                .length());
            }
        }
        return greatest;
    }

    /** Looks for negative stiffness along the moves of a step that jumped. The tangent is left as it was. */
    void requireFall(Pose start, Direction first, List<Newton.Stride> strides, double from, double to, double stepLoad)
            throws Setback {
        Pose end = tangent.pose();
        Loading loading = tangent.loading();
        for (int sample = 0; sample < SAMPLES; sample++) {
            double share = Math.scalb(1.0, -sample);
            double change = share * first.share() * (to - from);
            requireStiff(
                    start.moved(first.move(share), 1).moved(ramp.settlement(), change),
                    ramp.at(from + change),
                    Newton.ACCIDENT * stepLoad);
            for (Newton.Stride stride : strides) {
                requireStiff(
                        stride.from().moved(stride.direction().move(share), 1), loading, Newton.ACCIDENT * stepLoad);
            }
        }
        tangent.moveTo(end, loading);
    }

    /**
     * Tells a toppling from a swing, for a step that starts with a free motion. With that motion held, the step's load puts
     * forces in the members; if those make its stiffness negative, the structure topples. The tangent is left as it was.
     */
    @Nullable
    Setback toppling(Pose start, double[] load, double from, double to) {
        Pose end = tangent.pose();
        Loading loading = tangent.loading();
        tangent.moveTo(start.copy(), ramp.at(from));
        tangent.factor();
        double[] held = tangent.solve(load);
        double share = Math.min(1, Tolerances.NEGLIGIBLE_TURN / layout.reach(held, start, loading));
        double change = share * (to - from);
        try {
            requireStiff(
                    start.moved(held, share).moved(ramp.settlement(), change),
                    ramp.at(from + change),
                    Newton.ACCIDENT * share * layout.greatest(load));
            return null;
        } catch (Setback givingWay) {
            return givingWay;
        } finally {
            tangent.moveTo(end, loading);
        }
    }

    private void requireStiff(Pose pose, Loading loading, double tension) throws Setback {
        tangent.moveTo(pose, loading);
        Stability stability = new Stability(tangent);
        if (stability.isNegativeBeyond(tension)) {
            throw stability.givingWay();
        }
    }
}
