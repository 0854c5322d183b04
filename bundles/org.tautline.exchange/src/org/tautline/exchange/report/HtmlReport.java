package org.tautline.exchange.report;

import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.tautline.model.units.UnitChoice;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.solver.results.Results;

/** The report: one HTML file with no script, in chapters that print on A4 under running headings. */
public final class HtmlReport {

    /** A running heading has one line. */
    private static final int LONGEST_HEADING = 60;

    private final Results results;
    private final ReportOrigin origin;
    private final Html html;
    private final ShownUnits units;

    private interface Body {
        void write() throws IOException;
    }

    private record Chapter(String title, Body body) {}

    private HtmlReport(Results results, UnitChoice choice, ReportOrigin origin, Writer out) {
        units = new ShownUnits(results.units(), choice);
        this.results = results;
        this.origin = origin;
        html = new Html(out);
    }

    /** Writes the report of a run that kept detail. The writer must encode UTF-8. */
    public static void write(Results results, UnitChoice units, ReportOrigin origin, Writer out) throws IOException {
        new HtmlReport(results, units, origin, out).page();
    }

    private List<Chapter> chapters(OpeningPage opening) {
        InputChapters input = new InputChapters(results, units, origin, html);
        ResultChapters found = new ResultChapters(results, units, html);
        List<Chapter> chapters = new ArrayList<>(
                List.of(new Chapter("Model", input::model), new Chapter("Loads and balance", input::loads)));
        if (!results.envelopes().isEmpty()) {
            chapters.add(new Chapter("Checks and envelopes", found::envelopes));
        }
        if (!results.analyses().isEmpty()) {
            chapters.add(new Chapter("Analyses", found::analyses));
        }
        if (opening.leavesOutWarnings()) {
            chapters.add(new Chapter("Warnings", opening::allWarnings));
        }
        return chapters;
    }

    private void page() throws IOException {
        String title = !results.name().isBlank()
                ? results.name()
                : origin.file().isEmpty() ? "Tautline report" : origin.file();
        OpeningPage opening = new OpeningPage(results, units, origin, html);
        List<Chapter> chapters = chapters(opening);
        html.markup("""
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8">
                <meta name="viewport" content="width=device-width, initial-scale=1">
                <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'">
                """);
        html.block("title", title);
        style(title, chapters);
        html.markup("</head><body><section id=summary>\n");
        html.block("h1", title);
        opening.write();
        html.markup("<nav>");
        for (int i = 0; i < chapters.size(); i++) {
            html.block("a href=#chapter" + i, numbered(chapters, i));
        }
        html.markup("</nav></section>\n");
        for (int i = 0; i < chapters.size(); i++) {
            html.markup("<section id=chapter" + i + ">");
            html.block("h2", numbered(chapters, i));
            chapters.get(i).body.write();
            html.markup("</section>\n");
        }
        html.markup("</body></html>\n");
    }

    private static String numbered(List<Chapter> chapters, int index) {
        return index + 1 + ". " + chapters.get(index).title;
    }

    /** Each chapter prints on pages of its own name, whose margin carries its title. */
    private void style(String title, List<Chapter> chapters) throws IOException {
        try (InputStream style = HtmlReport.class.getResourceAsStream("report.css")) {
            html.markup("<style>\n" + new String(style.readAllBytes(), StandardCharsets.UTF_8));
        }
        String foot = Stream.of(origin.file(), origin.date().toString(), "Tautline " + results.productVersion())
                .filter(text -> !text.isEmpty())
                .collect(Collectors.joining(" · "));
        String head = title.length() > LONGEST_HEADING ? title.substring(0, LONGEST_HEADING) + "…" : title;
        html.markup("@page { @top-left { content: " + Html.cssString(head) + "; } @bottom-left { content: "
                + Html.cssString(foot) + "; } }\n");
        for (int i = 0; i < chapters.size(); i++) {
            html.markup("#chapter" + i + " { page: chapter" + i + "; } @page chapter" + i + " { @top-right { content: "
                    + Html.cssString(numbered(chapters, i)) + "; } }\n");
        }
        html.markup("</style>");
    }
}
