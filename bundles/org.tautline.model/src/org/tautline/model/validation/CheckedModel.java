package org.tautline.model.validation;

import java.nio.file.Path;
import java.util.List;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.UnreadableFileException;

/** A model and all its problems, in the order of their lines. */
public record CheckedModel(Structure structure, List<Problem> problems) {
    /** Reads a file and runs the standard rules. */
    public static CheckedModel read(Path file) throws UnreadableFileException {
        return of(TautFile.read(file));
    }

    public static CheckedModel of(Structure structure) {
        return new CheckedModel(structure, Validator.standard().validate(structure));
    }

    public boolean hasErrors() {
        return problems.stream().anyMatch(Problem::isError);
    }
}
