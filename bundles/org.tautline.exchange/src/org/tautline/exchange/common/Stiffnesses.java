package org.tautline.exchange.common;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Freedom;

/** Reads and sets what a support or a bearing holds, freedom by freedom. */
public final class Stiffnesses {
    private Stiffnesses() {}

    /** Adds a spring, or fixes the freedom if the stiffness is infinite. A fixed freedom has no spring. */
    @SuppressWarnings("unchecked")
    public static void add(EObject holder, Freedom freedom, double stiffness) {
        List<Freedom> fixed = (List<Freedom>) holder.eGet(holder.eClass().getEStructuralFeature("fixed"));
        EStructuralFeature spring = spring(holder, freedom);
        if (Double.isInfinite(stiffness)) {
            fixed.add(freedom);
            holder.eUnset(spring);
        } else if (stiffness != 0 && !fixed.contains(freedom)) {
            holder.eSet(spring, (Double) holder.eGet(spring) + stiffness);
        }
    }

    /** The stiffness of the spring in each freedom. */
    public static double[] springs(EObject holder) {
        return Freedom.VALUES.stream()
                .mapToDouble(freedom -> (Double) holder.eGet(spring(holder, freedom)))
                .toArray();
    }

    private static EStructuralFeature spring(EObject holder, Freedom freedom) {
        return holder.eClass().getEStructuralFeature("k" + freedom.getLiteral().replace("u", ""));
    }
}
