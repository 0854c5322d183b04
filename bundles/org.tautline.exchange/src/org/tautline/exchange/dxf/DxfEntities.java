package org.tautline.exchange.dxf;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.mechanics.Vector3;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/**
 * The entities of a text DXF file, which is a list of pairs of lines: a group code and a value.
 *
 * @param blockEntities those of all blocks, each block's after its {@code BLOCK}
 * @param tableEntries those of all tables, the layers among them
 * @param insertionUnits the header's {@code $INSUNITS}, or 0
 */
record DxfEntities(List<Entity> entities, List<Entity> blockEntities, List<Entity> tableEntries, int insertionUnits) {
    private static final Pattern CODE_PAGE = Pattern.compile("(?i)\\$DWGCODEPAGE\\s+3\\s+ANSI_(\\d+)");
    private static final Pattern UNICODE_VERSION = Pattern.compile("\\$ACADVER\\s+1\\s+AC10(2[1-9]|[3-9])");
    private static final Pattern ESCAPE = Pattern.compile("\\\\U\\+(\\p{XDigit}{4})");

    record Group(int code, String value, FileLocation place) {
        double number() throws UnreadableFileException {
            double number = Numbers.parse(value).orElse(Double.NaN);
            if (!(Math.abs(number) < 1e100)) {
                throw place.error(Names.quote(value) + " is not a number, which group " + code + " needs.");
            }
            return number;
        }
    }

    record Entity(String type, FileLocation place, List<Group> groups) {
        Optional<Group> group(int code) {
            return groups.stream().filter(group -> group.code() == code).findFirst();
        }

        double number(int code, double absent) throws UnreadableFileException {
            Optional<Group> group = group(code);
            return group.isPresent() ? group.get().number() : absent;
        }

        /** The point whose x has this code. */
        Vector3 point(int code) throws UnreadableFileException {
            if (group(code).isEmpty() || group(code + 10).isEmpty()) {
                throw place.error(
                        "This " + type + " lacks a coordinate, of group " + code + " or " + (code + 10) + ".");
            }
            return new Vector3(number(code, 0), number(code + 10, 0), number(code + 20, 0));
        }

        String layer() {
            return text(8, "0");
        }

        String name() {
            return text(2, "");
        }

        private String text(int code, String absent) {
            return ESCAPE.matcher(group(code).map(Group::value).orElse(absent))
                    .replaceAll(escape ->
                            Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16))));
        }
    }

    static DxfEntities read(Path file, ImportOptions options, Notes notes) throws UnreadableFileException {
        Iterator<String> lines = text(file, options, notes).lines().iterator();
        List<Entity> drawn = new ArrayList<>();
        List<Entity> inBlocks = new ArrayList<>();
        List<Entity> inTables = new ArrayList<>();
        Map<String, List<Entity>> sections = Map.of("ENTITIES", drawn, "BLOCKS", inBlocks, "TABLES", inTables);
        String section = "";
        Group previous = new Group(-1, "", new FileLocation(file.toString(), 0));
        int units = 0;
        for (int line = 1; lines.hasNext(); line += 2) {
            String code = lines.next().strip();
            if (!code.matches("-?\\d{1,4}")) {
                throw new FileLocation(file.toString(), line)
                        .error(Names.quote(code) + " is not a group code. Is this a text DXF file?");
            }
            Group group = new Group(
                    Integer.parseInt(code),
                    lines.hasNext() ? lines.next().strip() : "",
                    new FileLocation(file.toString(), line + 1));
            String word = group.code() == 0 ? group.value().toUpperCase(Locale.ROOT) : "";
            List<Entity> entities = sections.get(section);
            if ("EOF".equals(word)) {
                return new DxfEntities(drawn, inBlocks, inTables, units);
            } else if (previous.code() == 0 && "SECTION".equalsIgnoreCase(previous.value())) {
                section = group.value().toUpperCase(Locale.ROOT);
            } else if ("ENDSEC".equals(word)) {
                section = "";
            } else if ("$INSUNITS".equals(previous.value()) && "HEADER".equals(section)) {
                units = (int) group.number();
            } else if (entities != null && group.code() == 0) {
                entities.add(new Entity(word, group.place(), new ArrayList<>()));
            } else if (entities != null && !entities.isEmpty()) {
                entities.get(entities.size() - 1).groups().add(group);
            }
            previous = group;
        }
        throw previous.place().error("The drawing is cut short: it does not end with EOF.");
    }

    private static String text(Path file, ImportOptions options, Notes notes) throws UnreadableFileException {
        FileLocation place = new FileLocation(file.toString(), 0);
        byte[] bytes = WholeFiles.read(file);
        String head = new String(bytes, 0, Math.min(bytes.length, 4096), StandardCharsets.ISO_8859_1);
        if (head.startsWith("AutoCAD Binary DXF") || head.startsWith("AC10")) {
            throw place.error("This is a binary DXF or a DWG file. Save it as a text (ASCII) DXF file.");
        }
        Charset charset = options.encoding();
        Matcher page = CODE_PAGE.matcher(head);
        if (charset == null
                && !UNICODE_VERSION.matcher(head).find()
                && page.find()
                && Charset.isSupported("windows-" + page.group(1))) {
            charset = Charset.forName("windows-" + page.group(1));
        }
        return TextDecoder.decode(bytes, charset, place, notes);
    }
}
