package org.tautline.model.io;

import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;

/** A file cannot be turned into a model without losing part of it. The message has one line for each cause. */
public final class UnreadableFileException extends IOException {
    private static final long serialVersionUID = 1L;

    private final String file;
    private final transient List<Cause> causes;

    /**
     * One reason.
     *
     * @param line from 1, or 0 if the cause is the file as a whole
     */
    public record Cause(int line, String message) {
        /** The cause as {@code FILE:LINE: error: ...}. */
        public String format(String file) {
            return file + (line > 0 ? ":" + line : "") + ": error: " + message;
        }
    }

    public UnreadableFileException(String file, List<Cause> causes) {
        super(causes.stream().map(cause -> cause.format(file)).collect(Collectors.joining("\n")));
        this.file = file;
        this.causes = List.copyOf(causes);
    }

    public UnreadableFileException(String file, int line, String message) {
        this(file, List.of(new Cause(line, message)));
    }

    public String file() {
        return file;
    }

    /** At least one, in the order of the file. */
    public List<Cause> causes() {
        return causes;
    }
}
