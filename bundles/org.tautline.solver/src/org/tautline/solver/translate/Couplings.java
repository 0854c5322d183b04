package org.tautline.solver.translate;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Support;
import org.tautline.model.meta.Holds;

/** Puts what a support or a bearing holds in the terms of the mechanics. */
public final class Couplings {
    private Couplings() {}

    static Support support(int node, Holds holds) {
        return new Support(
                node, freedoms(holds.fixed()), springs(holds, 0), springs(holds, 3), freedoms(holds.oneWay()));
    }

    public static Coupling bearing(Holds holds) {
        return new Coupling(freedoms(holds.fixed()), freedoms(holds.oneWay()), springs(holds, 0), springs(holds, 3), 2);
    }

    private static Set<Freedom> freedoms(List<org.tautline.model.Freedom> freedoms) {
        return freedoms.stream().map(freedom -> Freedom.valueOf(freedom.name())).collect(Collectors.toSet());
    }

    private static Vector3 springs(Holds holds, int first) {
        return new Vector3(
                holds.springs().get(first),
                holds.springs().get(first + 1),
                holds.springs().get(first + 2));
    }
}
