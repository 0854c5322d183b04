package org.tautline.bench;

import java.io.IOException;

/** One subject of the benchmark. */
interface Row {
    String title();

    /** Measures, and enters the figures. It throws if a program fails or finds no answer. */
    void measure(Lab lab, Sheet sheet) throws IOException;
}
