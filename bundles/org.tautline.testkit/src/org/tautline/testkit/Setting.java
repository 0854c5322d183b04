package org.tautline.testkit;

import java.util.List;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Vector3;

/** What the suite asks an element to be made for. The same member comes again in other units, and reversed. */
public final class Setting {
    private final Specimen specimen;

    Setting(Specimen specimen) {
        this.specimen = specimen;
    }

    /** A section that suits the member's size, in the present units. */
    public CrossSection section() {
        return specimen.section();
    }

    /** Where the nodes are drawn. */
    public List<Vector3> nodes() {
        return specimen.drawn();
    }

    /** The factor for a length of the element's own. Spans are between 5 and 15 of these long. */
    public double lengthUnit() {
        return specimen.lengthUnit();
    }

    /** The factor for a force of the element's own. EA is between 10⁴ and 10⁶ of these. */
    public double forceUnit() {
        return specimen.forceUnit();
    }

    /** Whether the nodes come in reverse order, so that whatever the element has at one end belongs at the other. */
    public boolean isReversed() {
        return specimen.reversed();
    }
}
