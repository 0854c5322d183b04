package org.tautline.cli;

import java.util.function.LongSupplier;
import org.tautline.presentation.number.NumberText;
import org.tautline.solver.Monitor;

/** Shows how a long run is getting on, in one line of a terminal that it rewrites. Closing clears it. */
final class ProgressLine implements Monitor, AutoCloseable {
    /** In nanoseconds. A quicker run shows nothing. */
    private static final long FIRST = 700_000_000;

    private static final long BETWEEN = 100_000_000;
    /** In bytes. */
    private static final long LARGE_FILE = 5_000_000;

    /** A line that wrapped could not be rewritten. */
    private static final int WIDTH = 79;

    private final Terminal terminal;
    private final LongSupplier clock;
    private long due;
    private double share;
    private boolean shown;

    ProgressLine(Terminal terminal, LongSupplier clock) {
        this.terminal = terminal;
        this.clock = clock;
        due = clock.getAsLong() + FIRST;
    }

    /** Says at once that a file is being read, if it is large enough to take a while. */
    synchronized void reading(long bytes) {
        if (terminal.interactive() && bytes >= LARGE_FILE) {
            show("Reading and checking " + bytes / 1_000_000 + " MB");
        }
    }

    @Override
    public synchronized void started(String analysis) {
        if (isDue()) {
            show(Math.round(100 * share) + "% " + analysis + ": setting up");
        }
    }

    @Override
    public synchronized void advanced(double done) {
        share = done;
    }

    @Override
    public synchronized void iterated(
            String analysis, String stage, double fraction, int iteration, double outOfBalance) {
        if (isDue()) {
            show(Math.round(100 * share) + "% " + analysis + "/" + stage + ": load " + Math.round(100 * fraction)
                    + "%, iteration " + iteration + ", out of balance " + NumberText.significant(outOfBalance, 2));
        }
    }

    synchronized void counted(int done, int all, String things) {
        if (isDue()) {
            show(done + " of " + all + " " + things);
        }
    }

    private boolean isDue() {
        long now = clock.getAsLong();
        if (!terminal.interactive() || now - due < 0) {
            return false;
        }
        due = now + BETWEEN;
        return true;
    }

    private void show(String text) {
        shown = !text.isEmpty();
        terminal.err().print((Terminal.printable(text) + " ".repeat(WIDTH)).substring(0, WIDTH) + "\r");
        terminal.err().flush();
    }

    @Override
    public synchronized void close() {
        if (shown) {
            show("");
        }
    }
}
