package org.tautline.mechanics.diagnosis;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Linkage;
import org.tautline.mechanics.assembly.Listing;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Finding;

/** Finds rigid links, bearings and supports that hold the same movement. */
final class RedundantConstraints {
    private RedundantConstraints() {}

    /** A warning if constraints repeat each other, so that the split of their forces is arbitrary. */
    static @Nullable Finding in(Tangent tangent) {
        List<String> places = new ArrayList<>();
        List<Linkage> linkages = new ArrayList<>();
        tangent.forces().constraints().forEachRedundancy((linkage, redundant) -> {
            linkages.add(linkage);
            places.add(linkage.parts() + " hold "
                    + Listing.of(
                            redundant.stream().map(linkage::place).distinct().toList(), ", ") + " twice over");
        });
        if (places.isEmpty()) {
            return null;
        }
        return new Finding(
                "Some constraints are redundant: " + Listing.of(places, "; ")
                        + ". Rigid parts cannot tell how to share a force, so their forces and those reactions are only"
                        + " one of many sets that balance. Free one of them, or make it a spring.",
                linkages.stream()
                        .flatMap(linkage -> linkage.supportedNodes().stream())
                        .distinct()
                        .toList(),
                linkages.stream().flatMap(linkage -> linkage.members().stream()).toList());
    }
}
