package org.tautline.exchange.sap;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;

/** The tables of a SAP2000 or CSiBridge model, from its text file or its exported sheets. */
public final class SapTables {
    /** The line that starts a table. Its group is the name. */
    public static final Pattern TITLE = Pattern.compile("(?i)\\s*TABLE:\\s*\"?([^\"]+?)\"?\\s*");

    private static final int LONGEST_TITLE = 200;
    private static final int LONGEST_LINE = 100_000;
    private static final Pattern FIELD = Pattern.compile("\\G\\s*+([^\\s=\"]++)=(?:\"([^\"]*+)\"|([^\\s\"]*+))");

    /** Tables that change no result: design, output, display and definitions that count only where they are used. */
    private static final Pattern HARMLESS = Pattern.compile("""
            (programcontrol|projectinfo|analysisoptions|options|preferences|overwrites|namedsets|databaseformat|tablesautomatically|gridlines|generalgrids\
            |groups|rebarsizes|function|plotfunction|materiallist|materialproperties|framesectionproperties|sectiondesigner|sectioncut|hinges(def|gen)\
            |linkpropertydefinitions|linkfrequency|constraintdefinitions|generalizeddispl|masssource|masses|autowave3|autocombination|jointpattern|jointmerge\
            |framedesign|framerating|frameloadtransfer|frameendskew|case(modal|static[2457]|response|direct|steady|power|frequency|moving|buckling|multistep|hyper)\
            |(area|solid|tendon)(?!loads)|bridge(?!load|objectdefinitions01|object(point|line|area)loads)|vehicles|lane|objectsandelements|assembledjoint|elementforces|elementjointforces|basereactions|modal\
            |jointdisplacements|jointreactions).*|.*(outputstation|bridgeobjectflags|vehicleresponse).*""");

    private record Table(String name, FileLocation place, List<SapRow> rows) {}

    private final Map<String, Table> tables = new LinkedHashMap<>();
    private final Set<String> taken = new HashSet<>();

    /** Whether a text is in the form of a .s2k file. */
    public static boolean isText(String text) {
        return Pattern.compile("(?im)^\\s*+TABLE:\\s*+\"[^\"\\n]++\"\\s*+\\w++=")
                .matcher(text)
                .find();
    }

    /** Starts a table, or goes on with one of that name, and returns the list for its rows. */
    public List<SapRow> open(String name, FileLocation place) {
        return tables.computeIfAbsent(TextDecoder.key(name), key -> new Table(name, place, new ArrayList<>()))
                .rows();
    }

    public boolean isEmpty() {
        return tables.isEmpty();
    }

    /** Adds the tables of a text file. Each line holds a record as Field=value, and goes on in the next if it ends in _. */
    public void addText(String text, String file, Notes notes) throws UnreadableFileException {
        List<SapRow> rows = null;
        StringBuilder record = new StringBuilder();
        int number = 0;
        int first = 1;
        for (Iterator<String> lines = text.lines().iterator(); lines.hasNext(); ) {
            String line = lines.next().strip();
            number++;
            first = record.length() == 0 ? number : first;
            FileLocation place = new FileLocation(file, first);
            if (record.length() + line.length() > LONGEST_LINE) {
                throw place.error("This record is longer than the limit of " + LONGEST_LINE + " characters.");
            }
            Matcher title = TITLE.matcher(line);
            if (line.endsWith(" _")) {
                record.append(line, 0, line.length() - 1);
                continue;
            } else if ("END TABLE DATA".equalsIgnoreCase(line)) {
                return;
            } else if (line.length() < LONGEST_TITLE && title.matches()) {
                rows = open(title.group(1), place);
            } else if (rows != null && !line.isEmpty() && !line.startsWith("$")) {
                rows.add(record(record + line, place));
            }
            record.setLength(0);
        }
        FileLocation end = new FileLocation(file, number);
        if (rows == null) {
            throw end.error("No line starts with TABLE:. The text files of versions before 8 cannot be read.");
        }
        notes.omit(end, "The file does not end with END TABLE DATA, so it may be cut short.");
    }

    /** The rows of a table, which counts as read from now on. There are none if it is absent. */
    List<SapRow> rows(String name) {
        String key = TextDecoder.key(name);
        taken.add(key);
        Table table = tables.get(key);
        return table == null ? List.of() : table.rows();
    }

    /** The rows of a table by the name in one of their fields. */
    Map<String, SapRow> byName(String name, String... fields) throws UnreadableFileException {
        Map<String, SapRow> named = new LinkedHashMap<>();
        for (SapRow row : rows(name)) {
            named.putIfAbsent(row.required(fields), row);
        }
        return named;
    }

    /** All rows, of whatever table. */
    Stream<SapRow> allRows() {
        return tables.values().stream().flatMap(table -> table.rows().stream());
    }

    FileLocation file() {
        return new FileLocation(tables.values().iterator().next().place().file().replaceFirst("\\[[^\\[]*]$", ""), 0);
    }

    /** Names each table that has rows and was not read. */
    void noteUnread(Notes notes) {
        List<String> harmless = new ArrayList<>();
        tables.forEach((key, table) -> {
            if (taken.contains(key) || table.rows().isEmpty()) {
                return;
            }
            if (HARMLESS.matcher(key).matches()) {
                harmless.add(table.name());
            } else {
                int count = table.rows().size();
                notes.omit(
                        table.place(),
                        "The table " + Names.quote(table.name()) + ", of " + count + (count == 1 ? " row" : " rows")
                                + ", is not read.");
            }
        });
        if (!harmless.isEmpty()) {
            notes.skip(
                    file(),
                    "These tables are for design or output, or define what nothing that was read uses: "
                            + String.join("; ", harmless) + ".");
        }
    }

    private static SapRow record(String line, FileLocation place) throws UnreadableFileException {
        Map<String, String> values = new HashMap<>();
        Matcher field = FIELD.matcher(line);
        int end = 0;
        while (field.find()) {
            String value = Objects.requireNonNullElse(field.group(2), field.group(3));
            if (!value.isEmpty()) {
                values.put(TextDecoder.key(field.group(1)), value);
            }
            end = field.end();
        }
        // Free text, which may hold quotes of its own, comes last in a record.
        if (end < line.length() && !values.containsKey("notes") && !values.containsKey("data")) {
            throw place.error(Names.quote(line.substring(end).strip()) + " is not of the form Field=value.");
        }
        return new SapRow(place, values, Map.of());
    }
}
