package org.tautline.model.io;

import java.io.ByteArrayInputStream;
import java.io.InputStreamReader;
import java.io.Reader;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.CoderResult;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.model.meta.Names;

/**
 * The character encoding of an XML file. A byte-order mark overrules the declaration, because editors that change the
 * encoding leave the declaration as it was.
 *
 * @param start the length of the byte-order mark
 */
record Encoding(Charset charset, int start) {
    private static final Pattern DECLARED = Pattern.compile("^<\\?xml[^>]*?encoding\\s*=\\s*[\"']([^\"']*)[\"']");
    private static final int HEAD = 512;

    static Encoding of(byte[] content, String file) throws UnreadableFileException {
        String head = new String(content, 0, Math.min(content.length, HEAD), StandardCharsets.ISO_8859_1);
        for (String name : List.of("UTF-8", "UTF-32LE", "UTF-32BE", "UTF-16LE", "UTF-16BE")) {
            Charset charset = Charset.forName(name);
            String mark = new String("\uFEFF".getBytes(charset), StandardCharsets.ISO_8859_1);
            String opening = new String("<".getBytes(charset), StandardCharsets.ISO_8859_1);
            if (head.startsWith(mark)) {
                return new Encoding(charset, mark.length());
            }
            if (opening.length() > 1 && head.startsWith(opening)) {
                return new Encoding(charset, 0);
            }
        }
        Matcher declared = DECLARED.matcher(head);
        // A declaration that can be read as single bytes is not in UTF-16 or UTF-32, whatever it says.
        if (!declared.find() || declared.group(1).matches("(?i)utf-?(16|32).*")) {
            return new Encoding(StandardCharsets.UTF_8, 0);
        }
        try {
            return new Encoding(Charset.forName(declared.group(1)), 0);
        } catch (IllegalArgumentException unknown) {
            throw new UnreadableFileException(
                    file, 1, "The encoding " + Names.quote(declared.group(1)) + " is not known.");
        }
    }

    /** A reader that throws at bytes which are not of this encoding. */
    Reader reader(byte[] content) {
        return new InputStreamReader(
                new ByteArrayInputStream(content, start, content.length - start), charset.newDecoder());
    }

    String lineEnd(byte[] content) {
        return new String(content, start, Math.min(content.length - start, HEAD), charset).contains("\r\n")
                ? "\r\n"
                : "\n";
    }

    /** The line of the first bytes that are not of this encoding. */
    int lineOfFault(byte[] content) {
        CharsetDecoder decoder = charset.newDecoder();
        ByteBuffer bytes = ByteBuffer.wrap(content, start, content.length - start);
        CharBuffer text = CharBuffer.allocate(HEAD);
        int line = 1;
        CoderResult result = CoderResult.OVERFLOW;
        while (result.isOverflow()) {
            result = decoder.decode(bytes, text.clear(), true);
            line += (int)
                    text.flip().chars().filter(character -> character == '\n').count();
        }
        return line;
    }
}
