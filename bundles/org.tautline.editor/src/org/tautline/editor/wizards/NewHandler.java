package org.tautline.editor.wizards;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.handlers.HandlerUtil;

/** New Model: the wizard, with the kind of structure still to be chosen. */
public final class NewHandler extends AbstractHandler {

    /** The command's id. */
    public static final String COMMAND = "org.tautline.editor.new";

    @Override
    public @Nullable Object execute(ExecutionEvent event) throws ExecutionException {
        new NewModelWizard().open(HandlerUtil.getActiveWorkbenchWindowChecked(event));
        return null;
    }
}
