package org.tautline.exchange.opensees;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.solver.results.State;

/**
 * Writes rigid links, bearings and springs. OpenSees's own constraints hold for small rotations only, so what is rigid
 * becomes a corotational beam or a spring that is stiff enough not to matter.
 */
final class ScriptJoints {
    /** Under the greatest force in the structure, what is rigid gives by this share of the greatest displacement. */
    private static final double GIVE = 1e-5;

    private final TclScript script;
    private final double rigid;
    private final double size;

    /** @param displacement the greatest */
    ScriptJoints(TclScript script, State state, double displacement) {
        this.script = script;
        double force = DoubleStream.concat(
                        state.reactions().stream()
                                .mapToDouble(reaction -> reaction.force().length()),
                        state.members().stream()
                                .mapToDouble(member -> member.forces() instanceof MemberResult.Joint joint
                                        ? joint.forces().stream()
                                                .mapToDouble(Vector3::length)
                                                .max()
                                                .orElse(0)
                                        : Math.abs(member.governingTension())))
                .max()
                .orElse(0);
        size = IntStream.rangeClosed(1, script.nodeCount())
                .mapToDouble(
                        node -> script.position(node).minus(script.position(1)).length())
                .filter(distance -> distance > 0)
                .max()
                .orElse(1);
        double moment = state.reactions().stream()
                .mapToDouble(reaction -> reaction.moment().length())
                .max()
                .orElse(0);
        rigid = Math.max(Math.max(force, moment / size), Double.MIN_NORMAL) / (GIVE * displacement);
    }

    void link(List<Integer> nodes) {
        nodes.subList(1, nodes.size()).forEach(node -> arm(nodes.get(0), node));
    }

    void bearing(Bearing bearing, int first, int second, MemberResult.Joint result) {
        int seat = first;
        if (!script.position(first).equals(script.position(second))) {
            seat = script.node(script.position(second), "end of the arm of " + bearing.getId());
            arm(first, seat);
        }
        // A zeroLength puts its force on each node where that node is, however far they have parted.
        script.load(seat, Vector3.ZERO, result.forces().get(0).cross(result.slide()));
        springs(seat, second, Stiffnesses.springs(bearing), bearing.getFixed(), bearing.getOneWay());
    }

    /** Joins two nodes at one place, freedom by freedom. */
    void springs(int first, int second, double[] springs, List<Freedom> fixed, List<Freedom> oneWay) {
        for (int freedom = 0; freedom < springs.length; freedom++) {
            boolean pushes = oneWay.contains(Freedom.get(freedom)) && !fixed.contains(Freedom.get(freedom));
            boolean stiff = fixed.contains(Freedom.get(freedom)) || pushes && springs[freedom] == 0;
            double stiffness = stiff ? rigid * (freedom < 3 ? 1 : size * size) : springs[freedom];
            if (stiffness != 0) {
                int tag = script.tag();
                script.define(
                        "uniaxialMaterial Elastic",
                        tag,
                        pushes ? GIVE * TclScript.RESIDUAL_STIFFNESS * stiffness : stiffness,
                        0,
                        stiffness);
                script.define("element zeroLength", tag, first, second, "-mat", tag, "-dir", freedom + 1);
                if (freedom >= 3) {
                    script.resistsTurning(first, Vector3.axis(freedom - 3), stiffness);
                    script.resistsTurning(second, Vector3.axis(freedom - 3), stiffness);
                }
            }
        }
    }

    private void arm(int first, int second) {
        Vector3 chord = script.position(second).minus(script.position(first));
        if (chord.isZero()) {
            springs(first, second, new double[Freedom.VALUES.size()], Freedom.VALUES, List.of());
            return;
        }
        int tag = script.tag();
        double modulus = rigid * chord.length();
        double inertia = size * chord.length();
        script.define(
                "geomTransf Corotational",
                tag,
                Math.abs(chord.unit().z()) < 0.5
                        ? Vector3.Z
                        : Math.abs(chord.unit().x()) < 0.5 ? Vector3.X : Vector3.Y);
        script.define(
                "element elasticBeamColumn", tag, first, second, 1, modulus, modulus, inertia, inertia, inertia, tag);
        for (int axis = 0; axis < 3; axis++) {
            script.resistsTurning(first, Vector3.axis(axis), rigid * chord.dot(chord));
            script.resistsTurning(second, Vector3.axis(axis), rigid * chord.dot(chord));
        }
    }
}
