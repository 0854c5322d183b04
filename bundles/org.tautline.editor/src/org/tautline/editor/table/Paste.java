package org.tautline.editor.table;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Structure;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Ids;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Types;
import org.tautline.model.units.ShownUnit;

/**
 * Works out where pasted cells go. Under a header line the columns are found by name, and rows with an id by that id.
 * Without one the cells land from the current cell on. Either way, rows that the table lacks are added.
 */
final class Paste {

    private static final Pattern HEADER = Pattern.compile("\\s*(.*?)\\s*(?:[\\[(](.*)[\\])])?\\s*", Pattern.DOTALL);

    private final Structure structure;
    private final ObjectKind kind;
    private final Map<PropertyColumn, String> statedUnits = new HashMap<>();
    private final List<RowEdit> edits = new ArrayList<>();

    /**
     * Where the user is.
     *
     * @param rows the rows as they are shown, from the current one on
     * @param columns the columns as they are shown, from the current one on
     * @param selected the selected rows, all of which a single value fills
     */
    record Cursor(List<EObject> rows, List<PropertyColumn> columns, List<EObject> selected) {}

    private Paste(Structure structure, ObjectKind kind) {
        this.structure = structure;
        this.kind = kind;
    }

    /** The command that pastes a text. One bad cell refuses all of it. */
    static Command command(Structure structure, ObjectKind kind, Cursor cursor, String text, Spreadsheet spreadsheet) {
        List<List<String>> lines = Spreadsheet.read(text);
        if (lines.isEmpty()) {
            throw new EditRefusedException("The clipboard holds no cells.");
        }
        Paste paste = new Paste(structure, kind);
        paste.place(lines, cursor);
        spreadsheet.requireUnambiguous(paste.edits.stream()
                .flatMap(edit -> edit.cells().entrySet().stream())
                .filter(cell -> cell.getKey().isNumber() && cell.getKey() != PropertyColumn.LENGTH)
                .map(Map.Entry::getValue)
                .toList());
        return RowEditor.command("Paste", structure, kind, paste.edits, paste.statedUnits);
    }

    private void place(List<List<String>> lines, Cursor cursor) {
        if (lines.size() == 1 && lines.get(0).size() == 1 && cursor.selected().size() > 1) {
            cursor.selected()
                    .forEach(row -> edits.add(new RowEdit(
                            row, Map.of(cursor.columns().get(0), lines.get(0).get(0)), Names.describe(row))));
            return;
        }
        // A title of one cell may stand above a header of several.
        int titles = (int) lines.stream()
                .takeWhile(line -> line.stream().filter(cell -> !cell.isBlank()).count() <= 1)
                .count();
        int top = titles + 1 < lines.size() && !header(lines.get(titles)).isEmpty() ? titles : 0;
        Map<Integer, PropertyColumn> named = top + 1 < lines.size() ? header(lines.get(top)) : Map.of();
        List<PropertyColumn> landing = named.isEmpty() ? landing(lines, cursor.columns()) : List.of();
        Map<Integer, PropertyColumn> columns = named.isEmpty()
                ? IntStream.range(0, landing.size()).boxed().collect(Collectors.toMap(i -> i, landing::get))
                : named;
        Optional<PropertyColumn> key = named.values().stream()
                .filter(column -> column.isId() && Types.needsId(kind.type()))
                .findFirst();
        Ids ids = new Ids(structure);
        int first = named.isEmpty() ? 0 : top + 1;
        for (int i = first; i < lines.size(); i++) {
            String place = "Line " + (i + 1);
            Map<PropertyColumn, String> cells = cells(lines.get(i), columns, place);
            EObject row;
            if (key.isPresent()) {
                Optional<EObject> known =
                        ids.find(cells.getOrDefault(key.get(), "").strip());
                row = known.filter(kind.type()::isInstance).isPresent() ? known.get() : null;
            } else {
                row = i - first < cursor.rows().size() ? cursor.rows().get(i - first) : null;
            }
            if (!Spreadsheet.isBlank(lines.get(i))) {
                edits.add(new RowEdit(row, cells, place));
            }
        }
    }

    /**
     * The columns that cells with no header go into. Two or three numbers at a node's id are its coordinates: as an id
     * and what follows it, they would not place the node.
     */
    private List<PropertyColumn> landing(List<List<String>> lines, List<PropertyColumn> fromCursor) {
        int width = lines.stream().mapToInt(List::size).max().orElse(0);
        ShownUnit length = ShownUnit.asInFile(structure.getLengthUnit().getLiteral());
        if (kind != ObjectKind.NODES
                || !fromCursor.get(0).isId()
                || width < 2
                || width > 3
                || !lines.stream()
                        .flatMap(List::stream)
                        .allMatch(cell -> cell.isBlank() || length.fault(cell).isEmpty())) {
            return fromCursor;
        }
        List<PropertyColumn> coordinates = fromCursor.subList(1, 4);
        if (width == 3
                && (!structure.isPlane()
                        || lines.stream()
                                .allMatch(line ->
                                        line.size() < 2 || line.get(1).isBlank() || length.read(line.get(1)) == 0))) {
            return coordinates;
        }
        if (width == 2 && structure.isPlane()) {
            return List.of(coordinates.get(0), coordinates.get(2));
        }
        throw new EditRefusedException("It is not clear what these " + width
                + " columns of numbers are. Put a header above them, such as Id, x, z.");
    }

    private static Map<PropertyColumn, String> cells(
            List<String> line, Map<Integer, PropertyColumn> columns, String place) {
        Map<PropertyColumn, String> cells = new LinkedHashMap<>();
        for (int i = 0; i < line.size(); i++) {
            if (columns.containsKey(i)) {
                cells.put(columns.get(i), line.get(i));
            } else if (!line.get(i).isBlank()) {
                throw new EditRefusedException(place + ": there is no column for " + Names.quote(line.get(i)) + ".");
            }
        }
        return cells;
    }

    /** The columns that a line names, by position; none if it is a line of values. */
    private Map<Integer, PropertyColumn> header(List<String> line) {
        Map<String, PropertyColumn> known = new LinkedHashMap<>();
        kind.columns(Types.concrete(kind.type())).forEach(column -> known.put(RowEditor.plain(column.title()), column));
        Map<Integer, PropertyColumn> named = new HashMap<>();
        Map<PropertyColumn, String> units = new HashMap<>();
        List<String> unknown = new ArrayList<>();
        for (int i = 0; i < line.size(); i++) {
            Matcher parts = HEADER.matcher(line.get(i));
            PropertyColumn column = parts.matches() ? known.get(RowEditor.plain(parts.group(1))) : null;
            if (column != null && !named.containsValue(column)) {
                named.put(i, column);
                units.put(column, Objects.toString(parts.group(2), ""));
            } else if (!line.get(i).isBlank()) {
                unknown.add(line.get(i));
            }
        }
        if (named.isEmpty()
                || named.size() < unknown.size()
                || unknown.stream().anyMatch(cell -> Numbers.parseTyped(cell).isPresent())) {
            return Map.of();
        }
        if (!unknown.isEmpty()) {
            throw new EditRefusedException("The header " + Names.quote(unknown.get(0))
                    + " is repeated or is not one of "
                    + known.values().stream().map(PropertyColumn::title).collect(Collectors.joining(", ")) + ".");
        }
        statedUnits.putAll(units);
        return named;
    }
}
