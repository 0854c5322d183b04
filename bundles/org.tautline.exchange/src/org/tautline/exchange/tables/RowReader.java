package org.tautline.exchange.tables;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.eclipse.emf.ecore.util.InternalEList;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.common.UnitText;
import org.tautline.exchange.tables.CellSheet.Cell;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.exchange.tables.SheetTable.Column;
import org.tautline.model.AxialMember;
import org.tautline.model.Identified;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;

/** Reads the cells of one row into objects. Every cell with a value has to be taken by something. */
final class RowReader {
    private static final Set<String> YES = Set.of("1", "true", "yes", "y", "x", "fixed", "fix", "wahr", "ja");
    private static final Set<String> NO = Set.of("", "0", "false", "no", "n", "-", "free", "falsch", "nein");

    /**
     * What all rows of a table share.
     *
     * @param exported whether the tables state the model's units, as exported ones do. An empty cell is then meant.
     */
    record Context(
            SheetTable table,
            NumberStyle style,
            Units units,
            TableIds ids,
            Map<String, Optional<UnitText>> parsedUnits,
            Map<String, Boolean> filledColumns,
            boolean exported,
            Notes notes) {}

    private final Context context;
    private final Row row;
    private final Set<String> taken = new HashSet<>();

    RowReader(Context context, Row row) {
        this.context = context;
        this.row = row;
    }

    FileLocation place() {
        return context.table().sheet().at(row);
    }

    Set<String> columns() {
        return context.table().columns().keySet();
    }

    boolean isExported() {
        return context.exported();
    }

    /** Whether a cell is empty though its column has values. A dash counts as empty. */
    boolean isGap(String column) {
        SheetTable table = context.table();
        return table.columns().containsKey(column)
                && isBlank(table.text(row, column))
                && context.filledColumns()
                        .computeIfAbsent(
                                column,
                                name -> table.rows().stream().anyMatch(other -> !isBlank(table.text(other, name))));
    }

    /** The unit that a cell or its column names; empty for none. */
    String unit(String column) {
        Column found = context.table().columns().get(column);
        String own =
                found == null ? "" : CellQuantity.of(row.cell(found.index())).unit();
        return found == null || !own.isEmpty() ? own : found.unit().replaceFirst("^-$", "");
    }

    String address(String column) {
        return CellSheet.address(
                Objects.requireNonNull(context.table().columns().get(column)).index(), row);
    }

    /** Whether a cell has a value. Spreadsheets fill what does not apply with a dash or a zero. */
    boolean has(String column) {
        String text = context.table().text(row, column);
        return !isBlank(text)
                && Numbers.parseTyped(CellQuantity.of(Cell.of(text)).number().text())
                                .orElse(1)
                        != 0;
    }

    String text(String column) throws UnreadableFileException {
        taken.add(column);
        Column found = context.table().columns().get(column);
        Cell cell = found == null ? Cell.EMPTY : row.cell(found.index());
        if (cell.kind() == CellSheet.Kind.FAULT) {
            throw error(column, cell.text());
        }
        return cell.text();
    }

    boolean flag(String column) throws UnreadableFileException {
        String text = text(column);
        String word = text.toLowerCase(Locale.ROOT).replaceFirst("[.,]0+$", "");
        if (!YES.contains(word) && !NO.contains(word)) {
            throw error(
                    column,
                    Names.quote(text) + " is neither 1 nor 0."
                            + (column.length() == 2 ? " A table of settlements needs a column loadCase." : ""));
        }
        return YES.contains(word);
    }

    /** Sets each property of an object from the column of its name, unless that has been taken. */
    void fill(EObject object) throws UnreadableFileException {
        for (String column : context.table().columns().keySet()) {
            EStructuralFeature feature = object.eClass().getEStructuralFeature(column);
            if (feature == null && column.matches("p[xyz]") && !has(column.replace('p', 'f'))) {
                feature = object.eClass().getEStructuralFeature(column.replace('p', 'f'));
            }
            if (feature != null
                    && !taken.contains(column)
                    && !(object instanceof AxialMember && "value".equals(column))) {
                set(object, feature, column);
            }
        }
        // Its unit follows from what is given.
        if (object instanceof AxialMember) {
            set(object, Literals.AXIAL_MEMBER__VALUE, "value");
        }
    }

    @SuppressWarnings("unchecked")
    void set(EObject object, EStructuralFeature feature, String column) throws UnreadableFileException {
        String text = text(column);
        if (text.isEmpty()
                || "-".equals(text)
                        && feature instanceof EAttribute
                        && feature.getEType() != EcorePackage.Literals.ESTRING) {
            noteEmpty(object, feature, column);
            return;
        }
        try {
            if (feature instanceof EReference reference && feature.isMany()) {
                ((InternalEList<EObject>) object.eGet(feature))
                        .addAllUnique(references(reference.getEReferenceType(), column));
            } else if (feature instanceof EReference reference) {
                object.eSet(feature, reference(reference.getEReferenceType(), column, text));
            } else if (Features.isReal(feature) && !feature.isMany()) {
                object.eSet(feature, number(column, Features.dimension(object, feature)));
            } else if (Features.isReal(feature)) {
                Dimension dimension = Features.dimension(object, feature);
                object.eSet(
                        feature,
                        Values.words(text.replace(';', ' ')).stream()
                                .map(word -> converted(
                                        column,
                                        Numbers.parseTyped(word)
                                                .orElseThrow(() -> new IllegalArgumentException(
                                                        Names.quote(word) + " is not a number.")),
                                        dimension))
                                .toList());
            } else if (Features.isWhole(feature) && !feature.isMany()) {
                object.eSet(
                        feature, Values.parse((EAttribute) feature, Numbers.format(number(column, Dimension.NONE))));
            } else if (feature.getEType() == EcorePackage.Literals.EBOOLEAN) {
                object.eSet(feature, flag(column));
            } else {
                object.eSet(
                        feature,
                        Values.parse(
                                (EAttribute) feature,
                                feature.getEType() instanceof EEnum choices
                                        ? spelt(choices, feature.isMany(), text)
                                        : text));
            }
        } catch (IllegalArgumentException refused) {
            throw error(column, Objects.toString(refused.getMessage()));
        }
    }

    private void noteEmpty(EObject object, EStructuralFeature feature, String column) {
        if (Features.isReal(feature) && !(object instanceof AxialMember && "value".equals(column))) {
            noteEmpty(
                    column,
                    feature.isUnsettable() || feature.isMany()
                            ? "has its default"
                            : "is " + Values.text(object, feature));
        }
    }

    /** Notes what an empty cell is taken to mean, if the table has the column. */
    void noteEmpty(String column, String meaning) {
        Column found = context.table().columns().get(column);
        if (found != null
                && !context.exported()
                && isBlank(row.cell(found.index()).text())) {
            context.notes()
                    .add(
                            place(),
                            "Column " + Names.quote(found.heading()) + ": where a cell is empty, the value " + meaning
                                    + ".");
        }
    }

    /** A cell's number in the model's units. */
    double quantity(String column, Dimension dimension) throws UnreadableFileException {
        text(column);
        try {
            return number(column, dimension);
        } catch (IllegalArgumentException refused) {
            throw error(column, Objects.toString(refused.getMessage()));
        }
    }

    List<EObject> references(EClass type, String column) throws UnreadableFileException {
        String text = text(column);
        List<EObject> targets = new ArrayList<>();
        for (String id : context.ids().find(type, text).isPresent() ? List.of(text) : words(text)) {
            targets.add(reference(type, column, id));
        }
        return targets;
    }

    EObject reference(EClass type, String column, String id) throws UnreadableFileException {
        Optional<Identified> found = context.ids()
                .find(type, id)
                .or(() -> context.ids().find(type, id.replaceFirst("^(\\d+)[.,]0+$", "$1")));
        if (found.isEmpty() || !type.isInstance(found.get())) {
            throw error(
                    column,
                    "No table has " + Names.oneOf(type) + " " + Names.quote(id) + "."
                            + Spelling.hint(id, context.ids().known(type)));
        }
        return found.get();
    }

    /** Refuses a value that nothing took, such as a tension on a beam. */
    void finish(EObject object) throws UnreadableFileException {
        for (String column : context.table().columns().keySet()) {
            if (!taken.contains(column) && has(column)) {
                throw error(
                        column, Names.quote(text(column)) + " does not apply to " + Names.oneOf(object.eClass()) + ".");
            }
        }
    }

    UnreadableFileException error(String column, String message) {
        Column found = context.table().columns().get(column);
        return place().error("Column " + Names.quote(found == null ? column : found.heading()) + ": " + message);
    }

    private double number(String name, Dimension dimension) {
        Cell cell = row.cell(
                Objects.requireNonNull(context.table().columns().get(name)).index());
        boolean coordinate = context.table().kind() == TableKind.NODES;
        return converted(
                name,
                context.style()
                        .read(
                                CellQuantity.of(cell).number(),
                                coordinate,
                                assumed -> context.notes().add(place(), assumed)),
                dimension);
    }

    private double converted(String column, double value, Dimension dimension) {
        String written = unit(column);
        String wanted = context.units().label(dimension);
        if (written.isEmpty() || written.equals(wanted) || value == 0) {
            return value;
        }
        UnitText unit = context.parsedUnits()
                .computeIfAbsent(written, UnitText::parse)
                .orElseThrow(() -> new IllegalArgumentException(
                        "The unit " + Names.quote(written) + " is not known. " + UnitText.KNOWN_UNITS));
        double converted = unit.convert(value, dimension, context.units())
                .orElseThrow(() ->
                        new IllegalArgumentException("The unit " + Names.quote(written) + " does not fit: the number "
                                + (wanted.isEmpty() ? "has none." : "needs one such as " + wanted + ".")));
        if (unit.isMass() && dimension.force() != 0) {
            context.notes()
                    .add(
                            place(),
                            "A mass in " + written + " is taken as its weight, with g = " + Units.GRAVITY + " m/s².");
        }
        return converted;
    }

    private static boolean isBlank(String text) {
        return text.isEmpty() || "-".equals(text);
    }

    private static String spelt(EEnum choices, boolean many, String text) {
        String listed = text;
        if (choices == Literals.FREEDOM) {
            listed = switch (TextDecoder.key(text)) {
                case "pinned", "pin" -> "ux uy uz";
                case "fixed", "clamped", "all" -> "ux uy uz rx ry rz";
                default -> text;
            };
        }
        return (many ? words(listed) : List.of(listed))
                .stream()
                        .map(word -> choices.getELiterals().stream()
                                .map(EEnumLiteral::getLiteral)
                                .filter(literal -> TextDecoder.key(literal).equals(TextDecoder.key(word)))
                                .findFirst()
                                .orElse(word))
                        .collect(Collectors.joining(" "));
    }

    private static List<String> words(String text) {
        return Values.words(text.replace(',', ' ').replace(';', ' ').replace('\u00A0', ' '));
    }
}
