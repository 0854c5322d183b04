package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.common.UnitText;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.exchange.tables.SheetTable.Column;

/** Tells whether a row is the header of a known table, and what its columns stand for. */
final class Headers {
    private static final Pattern BRACKETED = Pattern.compile("(?s)([^\\[(]*)[\\[(](.*)[\\])]");
    private static final Pattern TRAILING = Pattern.compile("(?s)(.+?)(?:\\s+in\\s+|\\s*[,/]\\s*|[\\s_]+)(\\S+)");
    private static final Pattern COMBINATION = Pattern.compile("(load)?(combination|combo)(name|id|no)?");
    private static final int LONGEST_HEADING = 100;

    /** @param repeated a column that two headings stand for, or empty */
    record Header(
            TableKind kind,
            @Nullable ItemSlot slot,
            Map<String, Column> columns,
            List<Column> unknown,
            String repeated) {}

    private final Map<TableKind, Map<String, String>> names = new EnumMap<>(TableKind.class);
    private final Map<String, ItemSlot> slots = new HashMap<>();
    private final Map<String, Map<String, String>> slotNames = new HashMap<>();

    Headers() {
        Stream.of(TableKind.values()).forEach(kind -> names.put(kind, kind.columns()));
        ItemSlot.all().forEach(slot -> slots.put(TextDecoder.key(slot.heading()), slot));
    }

    /** @param above the row above, which may hold the first line of each heading */
    Optional<Header> of(Row row, Row above) {
        if (row.filled().size() < 2 || CellQuantity.hasNumber(row)) {
            return Optional.empty();
        }
        if (COMBINATION.matcher(TextDecoder.key(row.filled().get(0))).matches()) {
            return Optional.of(combinations(row));
        }
        Header best = null;
        for (TableKind kind : TableKind.BY_CERTAINTY) {
            Header header = read(row, above, kind, null);
            int known = header.columns().size();
            if (known >= 2
                    && kind.isRecognisedBy(header.columns().keySet())
                    && (best == null || known > best.columns().size())) {
                best = header;
            }
        }
        ItemSlot slot = slots.get(TextDecoder.key(row.filled().get(0)));
        if (slot != null) {
            Header header = read(row, above, TableKind.ITEMS, slot);
            if (header.columns().size() >= (best == null ? 2 : best.columns().size())) {
                best = header;
            }
        }
        return best == null ? Optional.empty() : Optional.of(best);
    }

    /** Whether a text is a heading in some table, and too long to be that by chance. */
    boolean isHeading(String text) {
        String key = TextDecoder.key(text);
        return key.length() > 2
                && (slots.containsKey(key) || names.values().stream().anyMatch(known -> known.containsKey(key)));
    }

    /** The column for each key that a heading may have. */
    Map<String, String> namesOf(TableKind kind, @Nullable ItemSlot slot) {
        return slot == null
                ? names.getOrDefault(kind, Map.of())
                : slotNames.computeIfAbsent(slot.heading(), heading -> slot.columns());
    }

    private Header read(Row row, Row above, TableKind kind, @Nullable ItemSlot slot) {
        Map<String, String> known = namesOf(kind, slot);
        Map<String, Column> columns = new LinkedHashMap<>();
        List<Column> unknown = new ArrayList<>();
        String repeated = "";
        for (int i = 0; i < row.cells().size(); i++) {
            String heading = row.cell(i).text();
            if (heading.isEmpty()) {
                continue;
            }
            String[] nameAndUnit = split(heading, known);
            String name = known.get(TextDecoder.key(nameAndUnit[0]));
            String twoLines = known.get(TextDecoder.key(above.cell(i).text() + nameAndUnit[0]));
            if (slot != null && columns.isEmpty()) {
                name = ItemSlot.KEY;
            } else if (twoLines != null && !twoLines.equals(name)) {
                name = twoLines;
                heading = above.cell(i).text() + " " + heading;
            }
            Column column = new Column(i, heading, nameAndUnit[1]);
            Column earlier = name == null ? null : columns.putIfAbsent(name, column);
            if (name == null) {
                unknown.add(column);
            } else if (earlier != null
                    && List.of("id", "note").contains(name)
                    && !TextDecoder.key(earlier.heading()).equals(TextDecoder.key(heading))) {
                // A name beside an id, or a comment beside a note, is only a further remark.
                boolean better = TextDecoder.key(heading).equals(name);
                columns.put(name, better ? column : earlier);
                unknown.add(better ? earlier : column);
            } else if (earlier != null) {
                repeated = name;
            }
        }
        if (kind == TableKind.SECTIONS) {
            nameSections(columns);
        }
        return new Header(kind, slot, columns, unknown, repeated);
    }

    /** The first column names the combination. Unless a column names the load case, each further one is a load case. */
    private Header combinations(Row row) {
        Header header = read(row, new Row(0, List.of()), TableKind.COMBINATIONS, null);
        header.columns().put(ItemSlot.KEY, header.unknown().remove(0));
        if (!header.columns().containsKey("loadCase")) {
            header.unknown()
                    .forEach(column -> header.columns()
                            .put(
                                    CombinationRows.CASE + column.heading(),
                                    new Column(column.index(), column.heading(), "")));
            header.unknown().clear();
        }
        return header;
    }

    /** With no other name, a column of profiles names the sections. Beside their areas it does no more. */
    private static void nameSections(Map<String, Column> columns) {
        if (!columns.containsKey("id") && columns.containsKey("profile")) {
            columns.put("id", columns.containsKey("area") ? columns.remove("profile") : columns.get("profile"));
        } else if (!columns.containsKey("id") && columns.containsKey("shape") && columns.containsKey("area")) {
            columns.put("id", columns.remove("shape"));
        }
    }

    private static String[] split(String heading, Map<String, String> known) {
        if (heading.length() <= LONGEST_HEADING) {
            Matcher bracketed = BRACKETED.matcher(heading);
            if (bracketed.matches()) {
                return new String[] {bracketed.group(1), bracketed.group(2).strip()};
            }
            Matcher trailing = TRAILING.matcher(heading);
            if (!known.containsKey(TextDecoder.key(heading))
                    && trailing.matches()
                    && UnitText.parse(trailing.group(2)).isPresent()) {
                return new String[] {trailing.group(1), trailing.group(2)};
            }
        }
        return new String[] {heading, ""};
    }
}
