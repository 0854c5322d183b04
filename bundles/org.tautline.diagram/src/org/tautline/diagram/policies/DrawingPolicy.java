package org.tautline.diagram.policies;

import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.UnexecutableCommand;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.diagram.edits.Drafting;
import org.tautline.editor.OpenModel;
import org.tautline.model.TautlinePackage;
import org.tautline.presentation.view.Viewport;

/** The structure's layout policy: it draws nodes and members, and moves nodes. */
public final class DrawingPolicy extends AbstractEditPolicy {

    private final OpenModel model;

    public DrawingPolicy(OpenModel model) {
        this.model = model;
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        if (request instanceof DrawRequest draw) {
            return new ModelCommand(
                    draw.kind == TautlinePackage.Literals.NODE
                            ? () -> Drafting.node(model, draw.routes.get(0).get(0))
                            : () -> Drafting.members(model, draw.kind, draw.routes, draw.section, draw.join));
        }
        if (request instanceof MoveRequest move) {
            return move.by.isZero() || !Viewport.isFinite(move.by)
                    ? UnexecutableCommand.INSTANCE
                    : new ModelCommand(() -> Drafting.move(model, move.nodes, move.by));
        }
        return null;
    }
}
