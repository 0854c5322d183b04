package org.tautline.mechanics.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.path.Departure;

/** What an engineer should be told about the accepted state of a stage, and about the way to it. */
public final class StageWarnings {
    /** Beyond this turn, in radians, the angle on the way says little about where the structure ends. */
    private static final double SMALL_TURN = 0.25;

    private StageWarnings() {}

    /**
     * The warnings for the tangent's state.
     *
     * @param prestress the tension that the stage gave each element with its nodes held, in the order of the DOF map
     * @throws Refusal if part of the structure is free to go
     */
    public static List<Finding> of(Tangent tangent, List<Departure> departures, double[] prestress) throws Refusal {
        List<Finding> warnings = new ArrayList<>();
        Consumer<@Nullable Finding> warn = warning -> {
            if (warning != null) {
                warnings.add(warning);
            }
        };
        Finding loose = new Mechanisms(tangent).looseness();
        Finding lost = IdleCables.lostPrestress(tangent, prestress);
        warn.accept(lost);
        warn.accept(loose);
        // A start in which nothing pushes only swings into place, as a heavy line on unstressed links does.
        Optional<Departure> worst = departures.stream()
                .filter(departure -> departure.pushes() || departure.fraction() > 0)
                .max(Comparator.comparingDouble(Departure::turn));
        warn.accept(worst.isPresent() ? left(worst.get(), tangent.dofs) : IdleCables.keepUpright(tangent));
        warn.accept(BowedStrut.in(tangent));
        warn.accept(RedundantConstraints.in(tangent));
        return warnings;
    }

    private static Finding left(Departure departure, DofMap dofs) {
        NodeFreedom place = NodeFreedom.of(departure.mode(), dofs);
        int catcher = departure.catcher();
        String message = (departure.fraction() == 0
                        ? "The structure is unstable as it starts, so it has moved: "
                        : "The structure becomes unstable with " + Figures.percent(departure.fraction())
                                + " of the load carried: ")
                + place.subject() + " topples " + place.direction()
                + (departure.turn() > SMALL_TURN
                        ? ", and the structure swings far"
                        : ", and the structure leans by " + Figures.angle(departure.turn()))
                + (catcher < 0
                        ? " until it finds a stable state."
                        : " until cable " + dofs.mesh.memberName(catcher) + " catches it.")
                + (departure.eitherWay() ? " It could as well lean the other way." : "")
                + (departure.stands() && departure.fraction() == 0 && catcher >= 0
                        ? " Pretension would keep it upright."
                        : "");
        Finding atNode = place.finding(message);
        return catcher < 0
                ? atNode
                : new Finding(
                        message,
                        atNode.nodes(),
                        Stream.concat(atNode.members().stream(), Stream.of(catcher))
                                .toList());
    }
}
