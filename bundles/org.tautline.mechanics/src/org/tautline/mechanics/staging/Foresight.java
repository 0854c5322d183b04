package org.tautline.mechanics.staging;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.assembly.StiffClusters;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/**
 * What the first stages of an analysis depend on in its later ones. Two analyses of one structure with the same foresight
 * pass through the same states for as long as their stages are the same.
 *
 * @param absent the actions that bring in the members and supports which are not there from the start
 * @param fixed the first stages, up to the last that loads a member at a place for which it must be made with a joint
 */
public record Foresight(Set<Action> absent, List<Stage> fixed) {
    public static Foresight of(Structure structure, List<Stage> stages) {
        Set<Action> absent = new HashSet<>();
        int fixed = 1;
        for (int stage = stages.size() - 1; stage >= 0; stage--) {
            for (Action action : stages.get(stage).actions()) {
                if (action instanceof Action.Activate || action instanceof Action.AddSupport) {
                    absent.add(action);
                } else if (action instanceof Action.Remove remove) {
                    absent.remove(new Action.Activate(remove.member()));
                } else if (action instanceof Action.ReleaseSupport release) {
                    absent.remove(new Action.AddSupport(release.support()));
                } else if (action instanceof Action.OnMember on && needsJoint(structure, on)) {
                    fixed = Math.max(fixed, stage + 1);
                }
            }
        }
        return new Foresight(absent, stages.subList(0, fixed));
    }

    private static boolean needsJoint(Structure structure, Action.OnMember on) {
        boolean even = on.loads().points().isEmpty() && on.loads().partials().isEmpty();
        return !even
                && structure.members().get(on.member()).pieces().stream()
                        .anyMatch(piece -> !piece.hasRotations()
                                || piece.memorySize(on.loads()) != piece.memorySize(MemberLoads.NONE));
    }

    /** Whether there is no more to foresee. A member that is treated as rigid gets its stiffness from the loads of all stages. */
    public static boolean sufficesFor(Structure structure) {
        return StiffClusters.of(structure).isEmpty();
    }
}
