package org.tautline.exchange.tables;

import java.util.List;
import java.util.Map;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.tables.SheetTable.Column;
import org.tautline.model.meta.Names;

/**
 * Names the axes of a table of sections as a model does. American tables call the strong axis x and the weak one y.
 * Where a table has all three, x is the member's own axis.
 */
final class SectionAxes {
    private SectionAxes() {}

    static void rename(SheetTable table, Notes notes) {
        Map<String, Column> columns = table.columns();
        FileLocation place = table.sheet().at(table.header());
        for (String property : List.of("inertia", "sectionModulus")) {
            Column x = columns.remove(property + "X");
            Column y = columns.get(property + "Y");
            if (x == null) {
                continue;
            }
            if (!columns.containsKey(property + "Z")) {
                columns.put(property + "Y", x);
                if (y != null) {
                    columns.put(property + "Z", y);
                }
                notes.add(
                        place,
                        Names.quote(x.heading()) + " is taken as about the strong axis, and becomes " + property + "Y"
                                + (y == null ? "." : "; " + Names.quote(y.heading()) + " becomes " + property + "Z."));
            } else if (y != null && "inertia".equals(property) && !columns.containsKey("torsionConstant")) {
                columns.put("torsionConstant", x);
                notes.add(
                        place,
                        "Beside the inertias about y and z, " + Names.quote(x.heading())
                                + " is taken as the torsion constant.");
            } else {
                table.unknown().add(x);
            }
        }
    }
}
