package org.tautline.exchange.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Svg;
import org.tautline.presentation.scene.XmlText;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.InputTable;

/** Writes the parts of a page. Every text that it is given is escaped; only tag names and classes are markup. */
final class Html {
    /** About twenty printed pages. */
    private static final int MOST_ROWS = 1000;

    private final Writer out;
    private int swinging;

    Html(Writer out) {
        this.out = out;
    }

    /** Writes markup that holds nothing of the user's. */
    void markup(String markup) throws IOException {
        out.write(markup);
    }

    /** An element; {@code tag} may have attributes after its name. */
    void element(String tag, String text) throws IOException {
        int space = tag.indexOf(' ');
        out.write("<" + tag + ">" + XmlText.escape(text) + "</" + (space < 0 ? tag : tag.substring(0, space)) + ">");
    }

    void block(String tag, String text) throws IOException {
        element(tag, text);
        out.write('\n');
    }

    void figure(Scene scene) throws IOException {
        out.write("<figure>" + Svg.of(scene) + "</figure>\n");
    }

    /** A figure that swings to another scene and back under the pointer. */
    void figure(Scene scene, Scene opposite) throws IOException {
        out.write("<figure>" + Svg.swinging(scene, opposite, "swing" + ++swinging) + "</figure>\n");
    }

    void facts(Map<String, String> facts) throws IOException {
        out.write("<dl>");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            element("dt", fact.getKey());
            block("dd", fact.getValue());
        }
        out.write("</dl>\n");
    }

    void table(Table table) throws IOException {
        List<Table.Column> columns = table.columns();
        table(
                table.title(),
                columns.stream().map(Table.Column::heading).toList(),
                column -> columns.get(column).isNumeric(),
                table.rowCount(),
                table::text,
                table.key() + ".csv");
    }

    void table(InputTable table) throws IOException {
        table(
                table.title(),
                table.headings(),
                column -> table.headings().get(column).endsWith("]"),
                table.rows().size(),
                (row, column) -> table.rows().get(row).get(column),
                "the model's file");
    }

    private void table(
            String title,
            List<String> headings,
            IntPredicate numeric,
            int rows,
            BiFunction<Integer, Integer, String> cell,
            String whole)
            throws IOException {
        out.write("<div class=table><table>");
        element("caption", title);
        out.write("<thead><tr>");
        for (int column = 0; column < headings.size(); column++) {
            element(numeric.test(column) ? "th class=n" : "th", headings.get(column));
        }
        out.write("</tr></thead><tbody>\n");
        for (int row = 0; row < Math.min(rows, MOST_ROWS); row++) {
            out.write("<tr>");
            for (int column = 0; column < headings.size(); column++) {
                element(numeric.test(column) ? "td class=n" : "td", cell.apply(row, column));
            }
            out.write("</tr>\n");
        }
        out.write("</tbody></table></div>\n");
        if (rows > MOST_ROWS) {
            block("p class=note", "The first " + MOST_ROWS + " of " + rows + " rows. All are in " + whole + ".");
        }
    }
}
