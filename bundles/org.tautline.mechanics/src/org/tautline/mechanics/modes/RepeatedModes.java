package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.eigen.EigenPairs;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.eigen.SymmetricEigen;

/**
 * Any mixture of modes with one eigenvalue is a mode too. This picks those that an engineer would: each along one axis,
 * and in one member, as far as the structure allows.
 */
final class RepeatedModes {
    private RepeatedModes() {}

    /**
     * The same pairs, with the repeated ones mixed so that they are orthogonal under weights which differ from axis to
     * axis and from place to place.
     *
     * @param size by freedom, how much its movement counts
     */
    static EigenPairs separated(EigenPairs pairs, DofMap dofs, IntToDoubleFunction size) {
        List<double[]> vectors = new ArrayList<>();
        for (int first = 0; first < pairs.count(); first = pairs.endOfRepeats(first)) {
            List<double[]> own = pairs.vectors().subList(first, pairs.endOfRepeats(first));
            if (own.size() == 1) {
                vectors.addAll(own);
                continue;
            }
            double[] weights = Arrays.stream(dofs.freedomOf)
                    .mapToDouble(freedom -> size.applyAsDouble(freedom) * rank(freedom, dofs))
                    .toArray();
            SymmetricEigen mixtures = SymmetricEigen.of(own.size(), (row, column) -> {
                double sum = 0;
                for (int unknown = 0; unknown < weights.length; unknown++) {
                    sum -= weights[unknown] * own.get(row)[unknown] * own.get(column)[unknown];
                }
                return sum;
            });
            vectors.addAll(Arrays.asList(LongVectors.combinations(mixtures.vectors(), own)));
        }
        return new EigenPairs(pairs.values(), vectors, pairs.proven());
    }

    private static double rank(int freedom, DofMap dofs) {
        int node = freedom / 6;
        return freedom % 6 >= 3 ? 0 : 1 + freedom % 6 + (dofs.mesh.isInner(node) ? 3 * dofs.mesh.memberOf(node) : 0);
    }
}
