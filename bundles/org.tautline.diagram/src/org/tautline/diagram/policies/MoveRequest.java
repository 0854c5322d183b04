package org.tautline.diagram.policies;

import java.util.Set;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;

/** Asks for nodes to be moved, all by the same vector. */
public final class MoveRequest extends Request {

    final Set<Node> nodes;
    final Vector3 by;

    public MoveRequest(Set<Node> nodes, Vector3 by) {
        super(RequestConstants.REQ_MOVE_CHILDREN);
        this.nodes = nodes;
        this.by = by;
    }
}
