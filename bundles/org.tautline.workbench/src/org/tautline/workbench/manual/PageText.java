package org.tautline.workbench.manual;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyleRange;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.GlyphMetrics;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.tautline.editor.widgets.Widgets;

/** Shows a page as styled text, which can be selected and copied. A click on a link, or Enter in one, follows it. */
final class PageText {

    private static final int MARGIN = 18;
    private static final int GAP = 18;
    private static final String PICTURE = "\uFFFC";

    /** The share of the width that the columns before a table's last may take. A wider table is shown row by row. */
    private static final double LEADING_COLUMNS = 0.62;

    private final Manual manual;
    private final StyledText text;
    private final StringBuilder content = new StringBuilder();
    private final List<StyleRange> styles = new ArrayList<>();
    private final Map<String, Integer> anchors = new HashMap<>();

    /** What is done to single lines once the text is in the control. */
    private final List<Runnable> lineSettings = new ArrayList<>();

    private final ResourceManager resources;
    private String page = "";
    private int lines;
    private int width;

    PageText(Composite parent, Manual manual, Consumer<String> follow) {
        this.manual = manual;
        text = new StyledText(parent, SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL);
        resources = JFaceResources.managerFor(text);
        text.setMargins(MARGIN, 8, MARGIN, 8);
        text.setLineSpacing(3);
        // The dark theme leaves styled text to its owner.
        if (parent.getParent().getBackground().getRGB().getHSB()[2] < 0.5) {
            text.setBackground(new Color(38, 38, 38));
            text.setForeground(new Color(222, 222, 222));
        }
        text.addPaintObjectListener(event -> {
            if (event.style.data instanceof Image image) {
                GlyphMetrics size = event.style.metrics;
                event.gc.setInterpolation(SWT.HIGH);
                event.gc.drawImage(
                        image,
                        0,
                        0,
                        image.getBounds().width,
                        image.getBounds().height,
                        event.x,
                        event.y + event.ascent - size.ascent,
                        size.width,
                        size.ascent);
            }
        });
        text.addListener(
                SWT.MouseMove,
                event -> text.setCursor(
                        linkAt(event).isPresent() ? event.display.getSystemCursor(SWT.CURSOR_HAND) : null));
        text.addListener(
                SWT.MouseUp,
                event -> linkAt(event)
                        .filter(link -> event.button == 1 && text.getSelectionCount() == 0)
                        .ifPresent(follow));
        text.addListener(
                SWT.KeyDown,
                event -> linkAt(text.getCaretOffset())
                        .filter(link -> event.character == SWT.CR)
                        .ifPresent(follow));
        text.addListener(SWT.Resize, event -> {
            if (!page.isEmpty() && width != room()) {
                int top = text.getOffsetAtLine(text.getTopIndex());
                build();
                scrollTo(top);
            }
        });
    }

    StyledText control() {
        return text;
    }

    private Optional<String> linkAt(Event pointer) {
        return linkAt(text.getOffsetAtPoint(new Point(pointer.x, pointer.y)));
    }

    private Optional<String> linkAt(int offset) {
        StyleRange style = offset < 0 || offset >= text.getCharCount() ? null : text.getStyleRangeAtOffset(offset);
        return style != null && style.data instanceof String place ? Optional.of(place) : Optional.empty();
    }

    void show(String place) {
        page = Manual.pageOf(place);
        build();
        scrollTo(anchors.getOrDefault(place.substring(page.length()), 0));
    }

    /** Selects the next place where a word stands. */
    void find(String word) {
        Matcher found = Pattern.compile(word, Pattern.LITERAL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE)
                .matcher(text.getText());
        if (found.find(text.getSelection().y) || found.find(0)) {
            text.setTopIndex(Math.max(0, text.getLineAtOffset(found.start()) - 2));
            text.setSelection(found.start(), found.end());
        }
    }

    private void scrollTo(int offset) {
        text.setCaretOffset(offset);
        int line = text.getLineAtOffset(text.getCaretOffset());
        text.setTopIndex(line);
        // Lines differ in height, so the index alone may leave part of this one above the edge.
        text.setTopPixel(text.getTopPixel() + text.getLinePixel(line) - text.getTopMargin());
    }

    private int room() {
        return Math.max(200, text.getSize().x - 3 * MARGIN);
    }

    private void build() {
        content.setLength(0);
        styles.clear();
        anchors.clear();
        lineSettings.clear();
        lines = 0;
        width = room();
        for (Markdown.Block block : manual.blocks(page)) {
            boolean item = block instanceof Markdown.Paragraph paragraph
                    && !paragraph.marker().isEmpty();
            if (lines > 0) {
                int line = lines;
                lineSettings.add(() ->
                        text.setLineVerticalIndent(line, item ? 4 : block instanceof Markdown.Heading ? GAP : GAP / 2));
            }
            add(block);
        }
        text.setText(content.toString());
        text.setStyleRanges(styles.toArray(StyleRange[]::new));
        lineSettings.forEach(Runnable::run);
    }

    private void add(Markdown.Block block) {
        if (block instanceof Markdown.Heading heading) {
            anchors.putIfAbsent("#" + heading.anchor(), content.length());
            append(Markdown.plain(heading.text())).font = resources.create(FontDescriptor.createFrom(text.getFont())
                    .setStyle(SWT.BOLD)
                    .increaseHeight(Math.max(0, 9 - 3 * heading.level())));
            endLine(0, false);
        } else if (block instanceof Markdown.Paragraph paragraph) {
            boolean item = !paragraph.marker().isEmpty();
            inline(item ? paragraph.marker() + "\t" + paragraph.text() : paragraph.text(), false);
            endLine(item ? 26 : 0, false, 26);
        } else if (block instanceof Markdown.Code code) {
            code.text().lines().forEach(line -> {
                append(" " + line).font = JFaceResources.getTextFont();
                endLine(2 * GAP, true);
            });
        } else if (block instanceof Markdown.Picture picture) {
            picture(manual.file(page, picture.path()));
        } else if (block instanceof Markdown.Grid grid) {
            table(grid.rows());
        }
    }

    private void picture(Path file) {
        if (Files.isRegularFile(file)) {
            Image image = resources.createImageWithDefault(ImageDescriptor.createFromFile(null, file.toString()));
            Rectangle size = image.getBounds();
            int shown = Math.min(width, size.width);
            StyleRange style = append(PICTURE);
            style.data = image;
            style.metrics = new GlyphMetrics(size.height * shown / size.width, 0, shown);
            endLine(0, false);
        }
    }

    private void table(List<List<String>> rows) {
        List<String> header = rows.get(0);
        int[] stops = new int[header.size() - 1];
        int right = 0;
        GC gc = new GC(text);
        for (int column = 0; column < stops.length; column++) {
            int widest = 0;
            for (List<String> row : rows) {
                widest = Math.max(widest, column < row.size() ? widthOf(gc, row.get(column), row == header) : 0);
            }
            right += widest + GAP;
            stops[column] = right;
        }
        gc.dispose();
        boolean fits = right <= LEADING_COLUMNS * width;
        for (int i = fits ? 0 : 1; i < rows.size(); i++) {
            List<String> row = rows.get(i);
            if (fits) {
                inline(String.join("\t", row), i == 0);
                endLine(right, i % 2 == 0, stops);
                continue;
            }
            for (int column = 0; column < Math.min(row.size(), header.size()); column++) {
                if (column > 0 && header.size() > 2 && !row.get(column).isEmpty()) {
                    append("\t" + Markdown.plain(header.get(column)) + ": ").foreground = Widgets.shade(text, 0.65);
                    inline(row.get(column), false);
                    endLine(GAP, i % 2 == 1, GAP);
                } else if (!row.get(column).isEmpty()) {
                    inline((column > 0 ? "\t" : "") + row.get(column), column == 0);
                    endLine(GAP, i % 2 == 1, GAP);
                }
            }
        }
    }

    private int widthOf(GC gc, String cell, boolean bold) {
        int sum = 0;
        for (Markdown.Span span : Markdown.spans(cell)) {
            gc.setFont(fontOf(span, bold));
            sum += gc.textExtent(span.text()).x;
        }
        return sum;
    }

    private Font fontOf(Markdown.Span span, boolean bold) {
        return switch (span.style()) {
            case CODE -> JFaceResources.getTextFont();
            case ITALIC -> JFaceResources.getFontRegistry().getItalic(JFaceResources.DEFAULT_FONT);
            case BOLD, PLAIN ->
                bold || span.style() == Markdown.Style.BOLD
                        ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT)
                        : JFaceResources.getDefaultFont();
        };
    }

    private void inline(String marked, boolean bold) {
        for (Markdown.Span span : Markdown.spans(marked)) {
            StyleRange style = append(span.text());
            style.font = fontOf(span, bold);
            if (!span.link().isEmpty()) {
                manual.follow(page, span.link()).ifPresent(place -> {
                    style.data = place;
                    style.underline = true;
                    style.foreground = new Color(53, 132, 228);
                });
            }
        }
    }

    private StyleRange append(String words) {
        StyleRange style = new StyleRange(content.length(), words.length(), null, null);
        content.append(words);
        if (!words.isEmpty()) {
            styles.add(style);
        }
        return style;
    }

    private void endLine(int wrapIndent, boolean shaded, int... tabStops) {
        int line = lines++;
        content.append('\n');
        lineSettings.add(() -> {
            text.setLineWrapIndent(line, 1, wrapIndent);
            text.setLineTabStops(line, 1, tabStops.length == 0 ? null : tabStops);
            text.setLineBackground(line, 1, shaded ? Widgets.shade(text, 0.06) : null);
        });
    }
}
