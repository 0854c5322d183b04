package org.tautline.model.signal;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Arrays;
import org.eclipse.emf.common.util.URI;
import org.eclipse.emf.ecore.resource.Resource;
import org.tautline.model.Signal;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** The points of a signal: at least one, with times that never fall. */
public record SignalPoints(double[] times, double[] values) {
    /** A file of more bytes than this is no signal; an hour at 500 points a second is smaller. */
    private static final long LARGEST_FILE = 64L << 20;

    /** Values at equal steps from time 0. */
    static SignalPoints every(double step, double[] values) {
        double[] times = new double[values.length];
        Arrays.setAll(times, point -> point * step);
        return new SignalPoints(times, values);
    }

    /** @throws IllegalArgumentException with words that go on from the signal's name, if it gives no points */
    public static SignalPoints of(Signal signal) {
        if (hasFile(signal)) {
            if (!signal.getTimes().isEmpty() || !signal.getValues().isEmpty()) {
                throw new IllegalArgumentException("has both a file and points of its own. Remove one of them.");
            }
            try {
                return new SignalFile(signal, read(signal)).points();
            } catch (UnreadableFileException unread) {
                throw new IllegalArgumentException("cannot read its file. " + unread.getMessage(), unread);
            }
        }
        double[] times =
                signal.getTimes().stream().mapToDouble(Double::doubleValue).toArray();
        double[] values =
                signal.getValues().stream().mapToDouble(Double::doubleValue).toArray();
        if (values.length == 0) {
            throw new IllegalArgumentException("has no values. Give it times and values, or a file.");
        } else if (signal.isSetTimeStep() && times.length > 0) {
            throw new IllegalArgumentException("has both times and a timeStep. Remove one of them.");
        } else if (signal.isSetTimeStep()) {
            return every(signal.getTimeStep(), values);
        } else if (times.length != values.length) {
            throw new IllegalArgumentException("has " + times.length + " times and " + values.length
                    + " values. Give a time for each value, or a timeStep.");
        }
        for (int point = 1; point < times.length; point++) {
            if (times[point] < times[point - 1]) {
                throw new IllegalArgumentException("has " + falling(times[point - 1], times[point]));
            }
        }
        return new SignalPoints(times, values);
    }

    static String falling(double earlier, double later) {
        return "the time " + Numbers.format(later) + " after " + Numbers.format(earlier) + ". Times must not fall.";
    }

    public static boolean hasFile(Signal signal) {
        String file = signal.getFile();
        return file != null && !file.isBlank();
    }

    /** The bytes of a signal's file; none if it has no file, or one that cannot be read. */
    public static byte[] contentOfFile(Signal signal) {
        try {
            return hasFile(signal) ? read(signal) : new byte[0];
        } catch (UnreadableFileException | IllegalArgumentException toldByValidation) {
            return new byte[0];
        }
    }

    private static byte[] read(Signal signal) throws UnreadableFileException {
        Path file;
        try {
            // A model may have been written on Windows.
            file = modelFile(signal).resolveSibling(signal.getFile().strip().replace('\\', '/'));
        } catch (InvalidPathException invalid) {
            throw new IllegalArgumentException(
                    "has the file " + Names.quote(signal.getFile()) + ", which is no file name.", invalid);
        }
        if (Files.exists(file) && (!Files.isRegularFile(file) || file.toFile().length() > LARGEST_FILE)) {
            throw new IllegalArgumentException("cannot read " + file + ": it is not a file of less than 64 MB.");
        }
        return WholeFiles.read(file);
    }

    /** A model that was read from bytes has the name that messages call it as the one segment of its URI. */
    private static Path modelFile(Signal signal) {
        Resource resource = signal.eResource();
        URI uri = resource == null ? null : resource.getURI();
        if (uri == null) {
            return Path.of("");
        }
        return Path.of(uri.isFile() && !uri.isRelative() ? uri.toFileString() : URI.decode(uri.toString()));
    }
}
