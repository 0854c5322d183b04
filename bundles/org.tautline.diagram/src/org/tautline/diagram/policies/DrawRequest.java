package org.tautline.diagram.policies;

import java.util.List;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.gef.Request;
import org.eclipse.gef.RequestConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.diagram.geometry.PickedPoint;
import org.tautline.model.Section;

/** Asks for a node at one picked point, or for a member through each of some lists of them. */
public final class DrawRequest extends Request {

    final EClass kind;
    final List<List<PickedPoint>> routes;
    final @Nullable Section section;
    final boolean join;

    /** With no section, a member gets the one that suits it best. With {@code join}, it joins the nodes on its way. */
    public DrawRequest(EClass kind, List<List<PickedPoint>> routes, @Nullable Section section, boolean join) {
        super(RequestConstants.REQ_CREATE);
        this.kind = kind;
        this.routes = routes;
        this.section = section;
        this.join = join;
    }
}
