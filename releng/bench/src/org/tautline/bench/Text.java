package org.tautline.bench;

import java.io.Closeable;
import java.io.IOException;
import java.io.Writer;
import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.file.Files;
import java.nio.file.Path;

/** An input file that is written line by line. */
final class Text implements Closeable {
    /** CalculiX reads at most 20 characters of a number. */
    private static final MathContext DIGITS = new MathContext(12);

    private final Writer out;

    Text(Path file) throws IOException {
        out = Files.newBufferedWriter(file);
    }

    /** Opens a model in metres and kilonewtons, up to the attributes that are given. */
    void openModel(String attributes) throws IOException {
        line("<?xml version='1.0' encoding='UTF-8'?>");
        line("<taut:Structure xmlns:taut='urn:tautline:model:1' xmlns:xsi='http://www.w3.org/2001/XMLSchema-instance'");
        line("    lengthUnit='m' forceUnit='kN' " + attributes + ">");
    }

    void line(String line) throws IOException {
        out.write(line);
        out.write('\n');
    }

    static String number(double value) {
        return new BigDecimal(value, DIGITS).stripTrailingZeros().toPlainString();
    }

    @Override
    public void close() throws IOException {
        out.close();
    }
}
