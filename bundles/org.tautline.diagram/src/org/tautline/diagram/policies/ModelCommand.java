package org.tautline.diagram.policies;

import org.eclipse.gef.commands.Command;

/** A GEF command that makes an edit on the editor's own stack, where it is also undone. */
final class ModelCommand extends Command {

    private final Runnable edit;

    ModelCommand(Runnable edit) {
        this.edit = edit;
    }

    @Override
    public void execute() {
        edit.run();
    }

    @Override
    public boolean canUndo() {
        return false;
    }
}
