package org.tautline.exchange.common;

import org.tautline.model.io.UnreadableFileException;

/**
 * Where in a file something stands.
 *
 * @param line from 1, or 0 for the file as a whole; in a workbook, the row
 */
public record FileLocation(String file, int line) {
    public UnreadableFileException error(String message) {
        return new UnreadableFileException(file, line, message);
    }

    /** The place as it reads on any machine. */
    public String withoutFolder() {
        return toString().substring(Math.max(file.lastIndexOf('/'), file.lastIndexOf('\\')) + 1);
    }

    @Override
    public String toString() {
        return line > 0 ? file + ":" + line : file;
    }
}
