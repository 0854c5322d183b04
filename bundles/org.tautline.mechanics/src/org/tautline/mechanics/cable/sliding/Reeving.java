package org.tautline.mechanics.cable.sliding;

import java.util.List;
import java.util.function.Supplier;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.cable.span.Span;

/**
 * What never changes about a cable over rollers. Span i runs from node i to node i + 1, and roller i stands at its end.
 *
 * @param sags whether the loads hang on the spans, as opposed to going straight to the nodes
 * @param nodeNames empty if they are not known
 */
public record Reeving(
        CrossSection section, int spans, Supplier<Span> law, boolean sags, double friction, List<String> nodeNames) {

    public Reeving withoutFriction() {
        return new Reeving(section, spans, law, sags, 0, nodeNames);
    }

    /** A span as messages name it, counted from 0 as in the model and the results. */
    public String name(int span) {
        return "span " + span
                + (nodeNames.isEmpty() ? "" : " (" + nodeNames.get(span) + " to " + nodeNames.get(span + 1) + ")");
    }
}
