package org.tautline.solver.ui.launch;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.RegistryToggleState;
import org.tautline.editor.OpenModel;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Session;

/** Solves a model again after each edit, from its first run on and for as long as that is quick. */
public final class LiveSolve {

    private static final String COMMAND = Ui.BUNDLE + ".live";

    /** The pause that lets a burst of edits pass. */
    private static final int DELAY_MILLIS = 150;

    private LiveSolve() {}

    private static org.eclipse.core.commands.State state() {
        return PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(COMMAND)
                .getState(RegistryToggleState.STATE_ID);
    }

    public static boolean isOn() {
        return Boolean.TRUE.equals(state().getValue());
    }

    public static void setOn(boolean on) {
        state().setValue(on);
    }

    /** Hears of the changes of every session, and acts on an edit of its model. */
    static void sessionChanged(Session session, Session.Change change) {
        if (change == Session.Change.MODEL && session.pace().hasRun()) {
            solveSoon(session);
        }
    }

    /** Solves the model after a pause, if live solving is on and no further edit comes. */
    public static void solveSoon(Session session) {
        OpenModel model = session.model();
        if (model == null || session.isSaved() || !isOn() || session.pace().isSlow()) {
            return;
        }

        int revision = session.revision();
        Display.getCurrent().timerExec(DELAY_MILLIS, () -> {
            if (session.model() == model && session.revision() == revision && !session.isLaunched()) {
                new SolveJob(model, null, SolveJob.Output.NONE).start();
            }
        });
    }
}
