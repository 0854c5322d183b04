package org.tautline.bench;

import java.io.PrintStream;
import java.lang.management.ManagementFactory;
import java.util.Locale;

/** Prints the figures as they come, each beside its target, and counts the targets that are missed. */
final class Sheet {
    private final PrintStream out;
    private int held;
    private int missed;

    Sheet(PrintStream out) {
        this.out = out;
        out.printf(
                Locale.ROOT,
                "%d cores, Java %s, load average %.1f before the start%n",
                Runtime.getRuntime().availableProcessors(),
                Runtime.version(),
                ManagementFactory.getOperatingSystemMXBean().getSystemLoadAverage());
    }

    void heading(String name, String title) {
        out.printf("%n%s: %s%n", name, title);
    }

    /** A figure that has no target. */
    void note(String format, Object... values) {
        out.println("          " + String.format(Locale.ROOT, format, values));
    }

    void ratio(String what, double own, double other, String unit, double most) {
        atMost(String.format(Locale.ROOT, "%s: %.3g %s / %.3g %s", what, own, unit, other, unit), own / other, most);
    }

    void atMost(String what, double figure, double most) {
        check(String.format(Locale.ROOT, "%s = %.3g, target at most %s", what, figure, most), figure <= most);
    }

    void check(String what, boolean holds) {
        held += holds ? 1 : 0;
        missed += holds ? 0 : 1;
        out.println((holds ? "  ok      " : "  MISSED  ") + what);
    }

    /** Prints the totals, and tells whether every target held. */
    boolean finish() {
        out.printf("%n%d held, %d missed%n", held, missed);
        return missed == 0;
    }
}
