package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.validation.Validator;

/** Damages exported files at random. Each is refused with its name, or gives a model that can be checked and saved. */
class MutationTest extends ExchangeTestBase {
    private static final List<String> INSERTS =
            List.of("", "\"", ",", ";", "\n", " ", "-", "0", "1e999", "NaN", "{", "}", "[", "$", "\\", "<", "\0", "x");

    @ParameterizedTest
    @ValueSource(strings = {"csv", "xlsx", "dxf", "tcl", "s2k"})
    void damagedFileNeverCrashesTheReader(String extension) throws IOException {
        Path file = "s2k".equals(extension)
                ? file("m.s2k", SapTest.CANTILEVER)
                : export(sample("core/guyed-mast-3d"), "m." + extension, ExportOptions.DEFAULT);
        byte[] valid = Files.readAllBytes(file);
        Random random = new Random(2013);
        int runs = "xlsx".equals(extension) ? 150 : 400;
        int refused = 0;
        for (int run = 0; run < runs; run++) {
            Files.write(
                    file, "xlsx".equals(extension) && run % 5 > 0 ? mutatePart(valid, random) : mutate(valid, random));
            try {
                Structure model = read(file);
                Validator.declared()
                        .validate(model)
                        .forEach(problem -> assertNotEquals("unchecked", problem.rule(), problem.message()));
                assertEquals(text(model), text(TautFile.read(TautFile.toBytes(model), "saved")));
            } catch (UnreadableFileException expected) {
                assertTrue(expected.getMessage().startsWith(file.toString()), expected.getMessage());
                refused++;
            }
        }
        assertTrue(refused > 0 && refused < runs, "refused " + refused);
    }

    /** A number that is no longer one must never be read as some other number, or as none. */
    @ParameterizedTest
    @ValueSource(strings = {"csv", "dxf", "tcl"})
    void spoiltCoordinateIsNeverReadInSilence(String extension) throws IOException {
        Path file = export(sample("core/guyed-mast-3d"), "m." + extension, ExportOptions.DEFAULT);
        String valid = Files.readString(file);
        String number = "51.9615242270663";
        Random random = new Random(2003);
        for (int run = 0; run < 40; run++) {
            int at = valid.indexOf(number) + random.nextInt(number.length() + 1);
            Files.writeString(file, valid.substring(0, at) + "Olfd%_?/".charAt(run % 8) + valid.substring(at));
            assertRefused(file, file.toString(), "number");
        }
    }

    private static byte[] mutate(byte[] bytes, Random random) {
        String text = new String(bytes, StandardCharsets.ISO_8859_1);
        int at = random.nextInt(text.length());
        int end = Math.min(text.length(), at + (random.nextInt(4) == 0 ? random.nextInt(60) : random.nextInt(2)));
        return (text.substring(0, at) + INSERTS.get(random.nextInt(INSERTS.size())) + text.substring(end))
                .getBytes(StandardCharsets.ISO_8859_1);
    }

    private byte[] mutatePart(byte[] workbook, Random random) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try (ZipFile source = new ZipFile(
                        Files.write(folder.resolve("valid.zip"), workbook).toFile());
                ZipOutputStream target = new ZipOutputStream(bytes)) {
            int chosen = random.nextInt(source.size());
            for (ZipEntry entry : source.stream().toList()) {
                byte[] part = source.getInputStream(entry).readAllBytes();
                target.putNextEntry(new ZipEntry(entry.getName()));
                target.write(chosen-- == 0 ? mutate(part, random) : part);
            }
        }
        return bytes.toByteArray();
    }
}
