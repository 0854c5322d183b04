package org.tautline.solver.ui.commands;

import org.tautline.solver.ui.session.Session;

/** Stops the active model's run. */
public final class Cancel extends SessionHandler {
    public Cancel() {
        super(Session::isSolving);
    }

    @Override
    void run(Session session) {
        session.cancel();
    }
}
