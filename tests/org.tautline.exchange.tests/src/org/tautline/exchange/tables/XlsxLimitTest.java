package org.tautline.exchange.tables;

import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.Notes;
import org.tautline.model.io.UnreadableFileException;

class XlsxLimitTest {
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void workbookThatUnpacksPastTheLimitIsRefusedWhateverSizeItStates(boolean honest, @TempDir Path folder)
            throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream zip = new ZipOutputStream(archive)) {
            zip.putNextEntry(new ZipEntry("xl/sharedStrings.xml"));
            zip.write(new byte[2 << 20]);
        }
        byte[] bytes = archive.toByteArray();
        if (!honest) {
            // The unpacked size stands 24 bytes into the directory's entry.
            ByteBuffer.wrap(bytes)
                    .putInt(new String(bytes, StandardCharsets.ISO_8859_1).lastIndexOf("PK\1\2") + 24, 1 << 24);
        }
        Path file = Files.write(folder.resolve("large.xlsx"), bytes);
        String message = assertThrows(UnreadableFileException.class, () -> XlsxFiles.read(file, 1 << 20, new Notes()))
                .getMessage();
        assertTrue(message.contains("limit of 1 MiB"), message);
    }
}
