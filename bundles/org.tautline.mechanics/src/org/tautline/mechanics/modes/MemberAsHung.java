package org.tautline.mechanics.modes;

import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.erection.StageEnd;

/**
 * A member between two nodes in a solved state.
 *
 * @param load its weight and uniform load, per unstressed length
 * @param tension at mid-length
 */
public record MemberAsHung(Vector3 chord, Vector3 load, double tension) {
    /** @param weight that of its section */
    public static MemberAsHung in(StageOutcome stage, int member, double weight) {
        BalancedState state = StageEnd.of(stage);
        Mesh mesh = state.dofs().mesh;
        int[] nodes = mesh.structure.members().get(member).nodes();
        Vector3 load = state.loading().memberLoads()[mesh.firstElement(member)].withWeight(weight);
        MemberResult result = stage.state().result(member);
        // The ends' tensions are those of the middle's plus and minus half the load.
        double squared = (Math.pow(result.tensionStart(), 2) + Math.pow(result.tensionEnd(), 2)) / 2;
        double half = load.length() * result.unstressedLength() / 2;
        boolean sags = result instanceof MemberResult.Span span && span.sag() != 0;
        return new MemberAsHung(
                state.configuration().chord(nodes[0], nodes[1]),
                load,
                sags
                        ? Math.sqrt(Math.max(0, squared - half * half))
                        : (result.tensionStart() + result.tensionEnd()) / 2);
    }
}
