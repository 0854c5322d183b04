package org.tautline.diagram.tools;

import java.util.List;
import org.tautline.diagram.geometry.PickedPoint;
import org.tautline.diagram.policies.DrawRequest;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Names;

/** Makes a node at each picked point. */
public final class NodeTool extends PlacingTool {

    public NodeTool(ToolContext context) {
        super(context);
    }

    @Override
    String prompt() {
        return "Click where the node belongs, or type its coordinates.";
    }

    @Override
    void place(PickedPoint picked) {
        if (picked.node() != null) {
            context()
                    .showError("Node " + Names.id(picked.node())
                            + " is there already. To put one behind it, type all three coordinates.");
        } else {
            perform(new DrawRequest(TautlinePackage.Literals.NODE, List.of(List.of(picked)), null, false));
        }
    }
}
