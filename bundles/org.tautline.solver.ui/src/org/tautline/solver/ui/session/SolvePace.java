package org.tautline.solver.ui.session;

/** Tells from a model's last runs whether it is quick enough to be solved after every edit. */
public final class SolvePace {
    private static final double QUICK_SECONDS = 1;

    /** The first run of a session also loads the solver, so one slow run is forgiven, unless it took this long. */
    private static final double HOPELESS_SECONDS = 10;

    private double last = Double.NaN;
    private double before;

    /** Notes how long a run took. */
    public void ran(double seconds) {
        before = hasRun() ? last : 0;
        last = seconds;
    }

    public boolean hasRun() {
        return !Double.isNaN(last);
    }

    public boolean isSlow() {
        return last > HOPELESS_SECONDS || last > QUICK_SECONDS && before > QUICK_SECONDS;
    }

    /** Of the last run. */
    public double seconds() {
        return last;
    }
}
