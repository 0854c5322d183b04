package org.tautline.spark;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Reads what the sweep has written for a program that it submits. */
final class SubmittedJob {
    private SubmittedJob() {}

    static Object[] read(String file) throws IOException, ClassNotFoundException {
        try (ObjectInputStream in =
                new ObjectInputStream(new ByteArrayInputStream(Files.readAllBytes(Path.of(file))))) {
            return (Object[]) in.readObject();
        }
    }
}
