package org.tautline.solver.ui.launch;

import java.util.function.BiConsumer;
import org.osgi.framework.BundleActivator;
import org.osgi.framework.BundleContext;
import org.tautline.solver.ui.session.Session;

/**
 * Has {@link LiveSolve} and {@link ModelOverlay} follow the sessions. The bundle starts when its first class is loaded, so before any exists.
 */
public final class LiveSolveActivator implements BundleActivator {
    private final BiConsumer<Session, Session.Change> listener = (session, change) -> {
        LiveSolve.sessionChanged(session, change);
        ModelOverlay.sessionChanged(session, change);
    };

    @Override
    public void start(BundleContext context) {
        Session.addListener(listener);
    }

    @Override
    public void stop(BundleContext context) {
        Session.removeListener(listener);
    }
}
