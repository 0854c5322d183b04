package org.tautline.exchange.tables;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.TextDecoder;
import org.tautline.exchange.common.UnitText;
import org.tautline.exchange.sap.SapImport;
import org.tautline.exchange.sap.SapTables;
import org.tautline.exchange.tables.CellSheet.Row;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Units;

/** Reads a model from tables in any number of CSV and XLSX files, its own or SAP2000's, and writes it to one. */
public final class TableFormat {
    private static final Set<String> TEXT_COLUMNS = Set.of(
            "id",
            "name",
            "note",
            "node",
            "nodes",
            "start",
            "end",
            "member",
            "members",
            "section",
            "material",
            "loadCase",
            "reference",
            "source",
            "what",
            ItemSlot.KEY);

    private TableFormat() {}

    public static Structure read(List<Path> files, ImportOptions options, Notes notes) throws UnreadableFileException {
        TableFinder finder = new TableFinder();
        Map<Path, List<CellSheet>> sheets = new LinkedHashMap<>();
        SapTables sap = new SapTables();
        for (Path file : files) {
            String name = file.toString();
            if (name.toLowerCase(Locale.ROOT).endsWith(".xlsx")) {
                sheets.put(file, XlsxFiles.read(file, XlsxFiles.MAX_UNPACKED, notes));
                continue;
            }
            String text =
                    TextDecoder.decode(WholeFiles.read(file), options.encoding(), new FileLocation(name, 0), notes);
            if (name.matches("(?is).*\\.([sb$]2k|\\$br)") || SapTables.isText(text)) {
                sap.addText(text, name, notes);
            } else {
                sheets.put(file, List.of(CsvFiles.read(name, text, finder)));
            }
        }
        List<CellSheet> all = sheets.values().stream().flatMap(List::stream).toList();
        if (sap.isEmpty() && all.stream().noneMatch(SapSheets::areIn) && !sheets.isEmpty()) {
            return build(tables(sheets, finder, notes), options, notes);
        }
        for (CellSheet sheet : all) {
            SapSheets.add(sheet, sap, notes);
        }
        if (sap.isEmpty()) {
            throw new FileLocation(files.get(0).toString(), 0).error("The file has no tables.");
        }
        return SapImport.read(sap, options, notes);
    }

    private static Structure build(List<SheetTable> tables, ImportOptions options, Notes notes)
            throws UnreadableFileException {

        tables.sort(Comparator.comparing(SheetTable::kind));
        Structure model = newModel(tables, options, notes);
        Map<CellSheet, NumberStyle> styles = new IdentityHashMap<>();
        for (SheetTable table : tables) {
            NumberStyle style = styles.computeIfAbsent(
                    table.sheet(), sheet -> new NumberStyle(sheet.delimiter(), options.decimal()));
            table.columns().forEach((name, column) -> {
                if (!TEXT_COLUMNS.contains(name)) {
                    table.rows()
                            .forEach(row -> style.learn(
                                    CellQuantity.of(row.cell(column.index())).number()));
                }
            });
        }
        TableIds ids = new TableIds();
        Set<TableKind> present = tables.stream().map(SheetTable::kind).collect(Collectors.toSet());
        ModelBuilder builder = new ModelBuilder(model, ids, present, notes);
        ItemBuilder items = new ItemBuilder(model, ids);
        // The items come first, since a row of any other table may name one.
        for (SheetTable table : tables.stream()
                .sorted(Comparator.comparing(each -> each.slot() == null))
                .toList()) {
            RowReader.Context context = new RowReader.Context(
                    table,
                    Objects.requireNonNull(styles.get(table.sheet())),
                    Units.of(model),
                    ids,
                    new HashMap<>(),
                    new HashMap<>(),
                    present.contains(TableKind.MODEL),
                    notes);
            ItemSlot slot = table.slot();
            for (Row row : table.rows()) {
                if (slot == null) {
                    builder.add(table.kind(), new RowReader(context, row));
                } else {
                    items.add(slot, new RowReader(context, row));
                }
            }
        }
        builder.finish();
        items.finish();
        ids.settle(notes);
        if (!present.contains(TableKind.MODEL)) {
            choosePlane(
                    model,
                    tables.stream()
                            .filter(table -> table.kind() == TableKind.NODES)
                            .toList(),
                    notes);
        }
        return model;
    }

    public static WholeFiles.Content csv(Structure model, Path target, Notes notes) {
        List<ModelTables.Written> tables = ModelTables.of(model, new FileLocation(target.toString(), 0), notes);
        return stream -> CsvFiles.write(tables, stream);
    }

    public static WholeFiles.Content xlsx(Structure model, Path target, Notes notes) {
        List<ModelTables.Written> tables = ModelTables.of(model, new FileLocation(target.toString(), 0), notes);
        return stream -> XlsxFiles.write(tables, stream);
    }

    private static List<SheetTable> tables(Map<Path, List<CellSheet>> sheets, TableFinder finder, Notes notes)
            throws UnreadableFileException {
        List<SheetTable> tables = new ArrayList<>();
        for (Map.Entry<Path, List<CellSheet>> entry : sheets.entrySet()) {
            Path file = entry.getKey();
            int before = tables.size();
            for (CellSheet sheet : entry.getValue()) {
                int omitted = notes.of(Notes.Kind.OMITTED).size();
                List<SheetTable> found = finder.find(sheet, notes);
                if (found.isEmpty()
                        && !sheet.rows().isEmpty()
                        && omitted == notes.of(Notes.Kind.OMITTED).size()) {
                    notes.skip(new FileLocation(sheet.name(), 0), "This sheet has no known header, and is not read.");
                }
                tables.addAll(found);
            }
            if (tables.size() == before) {
                throw new FileLocation(file.toString(), 0)
                        .error(
                                "No row is the header of a known table. Headers are such as: id, x, y, z for nodes;"
                                        + " id, type, start, end, section for members; id, material, area for sections; node, fixed for supports; loadCase, node, fz for loads.");
            }
        }
        return tables;
    }

    /** The units are those chosen, or those of the model's own table, or the first that the headings name. */
    private static Structure newModel(List<SheetTable> tables, ImportOptions options, Notes notes)
            throws UnreadableFileException {
        Structure stated = statedUnits(tables, options);
        List<UnitText> shown = Stream.of(
                        TableKind.NODES, TableKind.LOADS, TableKind.MEMBERS, TableKind.SECTIONS, TableKind.MATERIALS)
                .flatMap(kind -> tables.stream().filter(table -> table.kind() == kind))
                .flatMap(TableFormat::unitsOf)
                .distinct()
                .flatMap(unit -> UnitText.parse(unit).stream())
                .toList();
        LengthUnit length = stated.isSetLengthUnit() ? stated.getLengthUnit() : null;
        ForceUnit force = stated.isSetForceUnit() ? stated.getForceUnit() : null;
        boolean guessed =
                length == null && options.lengthUnit() == null || force == null && options.forceUnit() == null;
        for (UnitText unit : shown) {
            length = length == null && unit.force() == 0 && unit.length() == 1 ? unit.lengthUnit() : length;
        }
        force = force != null ? force : forceShown(shown, length);
        FileLocation place = new FileLocation(tables.get(0).sheet().name(), 0);
        Structure model = options.newModel(length, force, place, notes);
        if (guessed && !shown.isEmpty()) {
            notes.add(
                    place,
                    "The model is in " + model.getLengthUnit() + " and " + model.getForceUnit()
                            + ", and so is any column whose heading has no unit.");
        }
        return model;
    }

    /** That of a stress comes last, and counts only beside its own kind of length: N/mm² with mm, ksi with feet. */
    private static @Nullable ForceUnit forceShown(List<UnitText> shown, @Nullable LengthUnit length) {
        for (UnitText unit : shown.stream()
                .sorted(Comparator.comparing(each -> each.length() == -2))
                .toList()) {
            boolean alike = length == null
                    || length == unit.lengthUnit()
                    || length == LengthUnit.FOOT && unit.lengthUnit() == LengthUnit.INCH;
            if (unit.forceUnit() != null
                    && (alike || unit.length() != -2 || unit.forceUnit() == ForceUnit.KILONEWTON)) {
                return unit.forceUnit();
            }
        }
        return null;
    }

    /** The units that a table names, in its headings and then in its cells. */
    private static Stream<String> unitsOf(SheetTable table) {
        List<SheetTable.Column> numeric = table.columns().entrySet().stream()
                .filter(entry -> !TEXT_COLUMNS.contains(entry.getKey()))
                .map(Map.Entry::getValue)
                .toList();
        return Stream.concat(
                numeric.stream().map(SheetTable.Column::unit),
                table.rows().stream()
                        .flatMap(row -> numeric.stream()
                                .map(column -> CellQuantity.of(row.cell(column.index()))
                                        .unit())));
    }

    private static Structure statedUnits(List<SheetTable> tables, ImportOptions options)
            throws UnreadableFileException {
        Structure stated = TautlineFactory.eINSTANCE.createStructure();
        SheetTable first = tables.get(0);
        if (first.kind() == TableKind.MODEL && !first.rows().isEmpty()) {
            RowReader row = new RowReader(
                    new RowReader.Context(
                            first,
                            new NumberStyle(',', null),
                            Units.SI,
                            new TableIds(),
                            new HashMap<>(),
                            new HashMap<>(),
                            true,
                            new Notes()),
                    first.rows().get(0));
            row.set(stated, Literals.STRUCTURE__LENGTH_UNIT, "lengthUnit");
            row.set(stated, Literals.STRUCTURE__FORCE_UNIT, "forceUnit");
            boolean conflict = stated.isSetLengthUnit()
                            && options.lengthUnit() != null
                            && options.lengthUnit() != stated.getLengthUnit()
                    || stated.isSetForceUnit()
                            && options.forceUnit() != null
                            && options.forceUnit() != stated.getForceUnit();
            if (conflict
                    || tables.stream()
                                    .filter(table -> table.kind() == TableKind.MODEL)
                                    .mapToInt(table -> table.rows().size())
                                    .sum()
                            > 1) {
                throw row.place()
                        .error(
                                "The model's units are stated here, and again by an option or another row. State them once.");
            }
        }
        return stated;
    }

    private static void choosePlane(Structure model, List<SheetTable> nodes, Notes notes) {
        if (nodes.isEmpty()) {
            return;
        }
        FileLocation place = nodes.get(0).sheet().at(nodes.get(0).header());
        if (nodes.stream().noneMatch(table -> table.columns().containsKey("z"))) {
            notes.add(
                    place,
                    "The nodes have no z, so the model lies flat: Z is up. For an elevation, name the column y as z.");
        } else if (nodes.stream().noneMatch(table -> table.columns().containsKey("y"))) {
            model.setPlane(true);
            notes.add(place, "The nodes have no y, so this is a plane model.");
        }
    }
}
