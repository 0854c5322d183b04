package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.MemberMass;
import org.tautline.model.Apply;
import org.tautline.model.GroundAcceleration;
import org.tautline.model.Load;
import org.tautline.model.Structure;
import org.tautline.model.meta.Units;

/** The acceleration of the ground, and the static forces that stand for it. */
public final class GroundActions {
    private GroundActions() {}

    /** The acceleration that an applied load case gives the ground, in the model's length unit per s². */
    public static Vector3 acceleration(Apply apply) {
        Vector3 sum = Vector3.ZERO;
        for (Load load : apply.getLoadCase().getLoads()) {
            sum = load instanceof GroundAcceleration ground ? sum.plus(acceleration(ground)) : sum;
        }
        return sum.times(apply.getFactor());
    }

    private static Vector3 acceleration(GroundAcceleration load) {
        return new Vector3(load.getAx(), load.getAy(), load.getAz())
                .times(Units.of(load).gravity());
    }

    /** The inertia forces on the mass of the sections and nodes, if all of it moves with the ground. */
    static List<Action> inertia(Translation translation, GroundAcceleration load, double factor) {
        Masses masses = MassTranslation.of((Structure) EcoreUtil.getRootContainer(load), translation, List.of(), false);
        Vector3 perMass = acceleration(load).times(-factor);
        List<Action> actions = new ArrayList<>();
        for (int node = 0; node < masses.nodes().length; node++) {
            if (masses.nodes()[node] > 0) {
                actions.add(new Action.OnNode(node, perMass.times(masses.nodes()[node]), Vector3.ZERO));
            }
        }
        for (int member = 0; member < masses.members().size(); member++) {
            for (MemberMass.Line line : masses.members().get(member).lines()) {
                Vector3 intensity = perMass.times(line.start());
                actions.add(new Action.OnMember(
                        member,
                        line.from() == 0 && line.to() == 1
                                ? MemberLoads.ofUniform(intensity)
                                : MemberLoads.of(
                                        new MemberLoads.Partial(line.from(), line.to(), intensity, intensity))));
            }
        }
        return actions;
    }
}
