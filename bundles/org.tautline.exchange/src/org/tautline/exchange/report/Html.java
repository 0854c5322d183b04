package org.tautline.exchange.report;

import java.io.IOException;
import java.io.Writer;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Svg;
import org.tautline.presentation.scene.XmlText;
import org.tautline.presentation.table.GoverningRows;
import org.tautline.presentation.table.Table;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.InputTable;

/** Writes the parts of a page. Every text that it is given is escaped; only tag names and classes are markup. */
final class Html {
    /** Of a figure, in pixels. On A4 its text is then about 7 points high. */
    static final double WIDTH = 900;

    /** A table of up to this many rows is kept on one page. */
    private static final int SHORT = 22;

    /** A table of this many columns is printed smaller, to fit the page. */
    private static final int WIDE = 11;

    /** A table is not cut to save only so many rows. */
    private static final int SPARE = 6;

    private final Writer out;
    private int swinging;

    Html(Writer out) {
        this.out = out;
    }

    /** Writes markup that holds nothing of the user's. */
    void markup(String markup) throws IOException {
        out.write(markup);
    }

    /** A text as a string of a style sheet, in which nothing can end the string or the sheet. */
    static String cssString(String text) {
        return text.codePoints()
                .mapToObj(code -> code < 128 && Character.isLetterOrDigit(code)
                        ? Character.toString(code)
                        : String.format(Locale.ROOT, "\\%06x", code))
                .collect(Collectors.joining("", "\"", "\""));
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

    void note(String text) throws IOException {
        block("p class=note", text);
    }

    void figure(Scene scene) throws IOException {
        out.write("<figure>" + Svg.of(scene) + "</figure>\n");
    }

    /** A figure that swings to another scene and back under the pointer. */
    void figure(Scene scene, Scene opposite) throws IOException {
        out.write("<figure>" + Svg.swinging(scene, opposite, "swing" + ++swinging) + "</figure>\n");
    }

    /** A figure in elevation and, if the structure has depth, in plan. They stand side by side unless it is long. */
    void views(Drawing drawing, BiFunction<Camera, Double, Scene> figure) throws IOException {
        List<Camera> views = Camera.elevationAndPlan(drawing);
        double width = views.size() > 1 ? widthFor(drawing) : WIDTH;
        out.write("<div class=views>");
        for (Camera view : views) {
            figure(figure.apply(view, width));
        }
        out.write("</div>\n");
    }

    /** A long structure needs the whole page, and the figures of any other stand in pairs. */
    static double widthFor(Drawing drawing) {
        return Camera.elevationAndPlan(drawing).get(0).showsLong(drawing) ? WIDTH : WIDTH / 2;
    }

    void facts(Map<String, String> facts) throws IOException {
        out.write("<dl>");
        for (Map.Entry<String, String> fact : facts.entrySet()) {
            element("dt", fact.getKey());
            block("dd", fact.getValue());
        }
        out.write("</dl>\n");
    }

    /** A table, cut to its governing rows if it is well over a limit. One with no rows is left out. */
    void table(Table whole, int limit) throws IOException {
        Table table = whole.rowCount() - SPARE <= limit ? whole : GoverningRows.of(whole, limit);
        List<Table.Column> columns = table.columns();
        if (table.rowCount() > 0) {
            open(
                    table.title(),
                    table.rowCount() == whole.rowCount()
                            ? ""
                            : table.rowCount() + " of " + whole.rowCount() + " rows"
                                    + (columns.stream().anyMatch(Table.Column::isNumeric) ? ", with all extremes" : ""),
                    columns.stream().map(Table.Column::heading).toList(),
                    column -> columns.get(column).isNumeric(),
                    table.rowCount());
            for (int index = 0; index < table.rowCount(); index++) {
                int row = index;
                row(
                        GoverningRows.fails(table, row) ? "tr class=bad" : "tr",
                        IntStream.range(0, columns.size())
                                .mapToObj(column -> table.text(row, column))
                                .toList(),
                        column -> columns.get(column).isNumeric());
            }
            out.write("</tbody></table></div>\n");
        }
    }

    void table(InputTable table) throws IOException {
        IntPredicate numeric = column -> table.headings().get(column).endsWith("]");
        open(table.title(), "", table.headings(), numeric, table.rows().size());
        for (List<String> row : table.rows()) {
            row("tr", row, numeric);
        }
        out.write("</tbody></table></div>\n");
    }

    private void open(String title, String remark, List<String> headings, IntPredicate numeric, int rows)
            throws IOException {
        out.write("<div class=\"table" + (rows <= SHORT ? " short" : "") + (headings.size() >= WIDE ? " wide" : "")
                + "\"><table><caption>" + XmlText.escape(title));
        if (!remark.isEmpty()) {
            element("small", " " + remark);
        }
        out.write("</caption><thead><tr>");
        for (int column = 0; column < headings.size(); column++) {
            element(numeric.test(column) ? "th class=n" : "th", headings.get(column));
        }
        out.write("</tr></thead><tbody>\n");
    }

    private void row(String tag, List<String> cells, IntPredicate numeric) throws IOException {
        out.write("<" + tag + ">");
        for (int column = 0; column < cells.size(); column++) {
            element(numeric.test(column) ? "td class=n" : "td", cells.get(column));
        }
        out.write("</tr>\n");
    }
}
