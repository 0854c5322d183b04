package org.tautline.cli;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintWriter;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/**
 * Where a command writes.
 *
 * @param bytes standard output, which reports a full disk or a closed pipe
 * @param interactive whether somebody watches standard error
 */
record Terminal(OutputStream bytes, Charset charset, PrintWriter err, boolean interactive) {
    static Terminal ofProcess() {
        Console console = System.console();
        // With no locale set, Java takes a terminal for ASCII, and would turn every other letter into a question mark.
        Charset charset = console == null || console.charset().equals(StandardCharsets.US_ASCII)
                ? StandardCharsets.UTF_8
                : console.charset();
        return new Terminal(
                new FileOutputStream(FileDescriptor.out),
                charset,
                new PrintWriter(System.err, true, charset),
                console != null || errorGoesToTerminal());
    }

    /** Java knows of no console once the output is redirected, as it is with JSON. Linux can still tell. */
    private static boolean errorGoesToTerminal() {
        try {
            String device = Files.readSymbolicLink(Path.of("/proc/self/fd/2")).toString();
            return device.startsWith("/dev/pts/") || device.startsWith("/dev/tty");
        } catch (IOException | UnsupportedOperationException unknown) {
            return false;
        }
    }

    /** Writes lines to standard output. */
    void print(List<String> lines) throws IOException {
        StringBuilder text = new StringBuilder();
        lines.forEach(line -> text.append(printable(line)).append(System.lineSeparator()));
        bytes.write(text.toString().getBytes(charset));
        bytes.flush();
    }

    /** Writes a line to standard error. */
    void complain(String line) {
        err.println(printable(line));
    }

    /** A name in a model must not be able to steer the terminal, or to pass for a line of its own. */
    static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            if (Character.isISOControl(characters[i])) {
                characters[i] = ' ';
            }
        }
        return new String(characters);
    }
}
