package org.tautline.model;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.tautline.model.io.TautFile;

/** Models for the tests. */
public final class Samples {
    public static final Path ROOT = Path.of(System.getProperty("tautline.root"));

    /** A valid model in which a test's own elements start on line 10. */
    private static final String FRAME = """
            <?xml version="1.0" encoding="UTF-8"?>
            <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                lengthUnit="m" forceUnit="kN" plane="true">
              <material id="steel" elasticModulus="2.0E8"/>
              <section id="s" material="steel" area="5e-4" inertiaY="1e-5" weight="0.04"/>
              <node id="A"/><node id="B" x="40" z="-5"/><node id="C" x="100"/>
              <support node="A" fixed="ux uy uz"/><support id="sc" node="C" fixed="ux uy uz"/>
              <member xsi:type="taut:CatenaryCable" id="left" nodes="A B" section="s"/>
              <member xsi:type="taut:Bar" id="right" nodes="B C" section="s"/>
            %s
            </taut:Structure>
            """;

    private Samples() {}

    /** The frame with more elements, in which ' stands for " and {@code <member@Bar} starts a typed element. */
    public static String text(String elements) {
        return FRAME.formatted(elements.replace('\'', '"').replaceAll("<(\\w+)@(\\w+)", "<$1 xsi:type=\"taut:$2\""));
    }

    public static Structure read(String text) throws IOException {
        return TautFile.read(text.getBytes(StandardCharsets.UTF_8), "m.taut");
    }

    public static String saved(Structure structure) {
        return new String(TautFile.toBytes(structure), StandardCharsets.UTF_8);
    }

    public static List<Path> validCases() throws IOException {
        try (Stream<Path> files = Files.walk(ROOT.resolve("tests/cases"))) {
            return files.filter(file -> file.toString().endsWith(".taut")
                            && !file.getParent().endsWith("refused"))
                    .sorted()
                    .toList();
        }
    }
}
