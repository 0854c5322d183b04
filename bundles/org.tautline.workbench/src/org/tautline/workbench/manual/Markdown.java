package org.tautline.workbench.manual;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reads the part of Markdown that the manual is written in: headings, paragraphs, lists, tables, code and pictures. */
final class Markdown {

    /** A part of a page. */
    sealed interface Block {}

    record Heading(int level, String text) implements Block {

        /** What a link names it by. */
        String anchor() {
            return plain(text)
                    .toLowerCase(Locale.ROOT)
                    .replaceAll("[^\\p{L}\\d _-]", "")
                    .replace(' ', '-');
        }
    }

    /** @param marker the bullet or the number of an item of a list; empty for other text */
    record Paragraph(String marker, String text) implements Block {}

    record Code(String text) implements Block {}

    record Picture(String path) implements Block {}

    /** @param rows the header first */
    record Grid(List<List<String>> rows) implements Block {}

    enum Style {
        PLAIN,
        BOLD,
        ITALIC,
        CODE
    }

    /** @param link where it leads; empty if nowhere */
    record Span(String text, Style style, String link) {}

    private static final Pattern HEADING = Pattern.compile("(#+) (.*)");
    private static final Pattern ITEM = Pattern.compile("\\s*(-|\\d+\\.) (.*)");
    private static final Pattern PICTURE = Pattern.compile("\\s*!\\[[^\\]]*]\\((\\S+)\\)\\s*");
    private static final Pattern INLINE = Pattern.compile(
            "`(?<code>[^`]+)`|\\*\\*(?<bold>.+?)\\*\\*|(?<![\\w*])\\*(?<italic>\\w[^*]*)\\*|!?\\[(?<label>[^\\]]+)]\\((?<link>[^)\\s]+)\\)|\\\\(?<escaped>\\p{Punct})");

    private Markdown() {}

    static List<Block> read(String text) {
        List<Block> blocks = new ArrayList<>();
        Deque<String> lines =
                new ArrayDeque<>(text.replaceAll("(?ms)^<!--.*?-->", "").lines().toList());
        while (!lines.isEmpty()) {
            String line = lines.remove();
            Matcher heading = HEADING.matcher(line);
            Matcher picture = PICTURE.matcher(line);
            Matcher item = ITEM.matcher(line);
            if (isFence(line)) {
                blocks.add(new Code(String.join("\n", take(lines, next -> !isFence(next)))));
                lines.poll();
            } else if (heading.matches()) {
                blocks.add(new Heading(heading.group(1).length(), heading.group(2)));
            } else if (picture.matches()) {
                blocks.add(new Picture(picture.group(1)));
            } else if (isRow(line)) {
                lines.poll();
                blocks.add(new Grid(Stream.concat(Stream.of(line), take(lines, Markdown::isRow).stream())
                        .map(Markdown::cells)
                        .toList()));
            } else if (!line.isBlank()) {
                StringBuilder words = new StringBuilder(item.matches() ? item.group(2) : line.strip());
                take(lines, Markdown::continues)
                        .forEach(next -> words.append(' ').append(next.strip()));
                blocks.add(new Paragraph(item.matches() ? item.group(1).replace('-', '•') : "", words.toString()));
            }
        }
        return blocks;
    }

    private static boolean isFence(String line) {
        return line.strip().startsWith("```");
    }

    private static boolean isRow(String line) {
        return line.strip().startsWith("|");
    }

    private static boolean continues(String line) {
        return !line.isBlank()
                && !isFence(line)
                && !isRow(line)
                && Stream.of(HEADING, ITEM, PICTURE)
                        .noneMatch(start -> start.matcher(line).matches());
    }

    private static List<String> take(Deque<String> lines, Predicate<String> wanted) {
        List<String> taken = new ArrayList<>();
        while (!lines.isEmpty() && wanted.test(lines.element())) {
            taken.add(lines.remove());
        }
        return taken;
    }

    private static List<String> cells(String row) {
        String[] cells = row.strip().split("(?<!\\\\)\\|", -1);
        return Stream.of(cells)
                .skip(1)
                .limit(Math.max(0, cells.length - 2))
                .map(cell -> cell.strip().replace("\\|", "|"))
                .toList();
    }

    static List<Span> spans(String text) {
        List<Span> spans = new ArrayList<>();
        addSpans(spans, text, Style.PLAIN, "");
        return spans;
    }

    private static void addSpans(List<Span> spans, String text, Style style, String link) {
        Matcher mark = INLINE.matcher(text);
        int done = 0;
        while (mark.find()) {
            spans.add(new Span(text.substring(done, mark.start()), style, link));
            if (mark.group("code") != null) {
                spans.add(new Span(mark.group("code"), Style.CODE, link));
            } else if (mark.group("bold") != null) {
                addSpans(spans, mark.group("bold"), Style.BOLD, link);
            } else if (mark.group("italic") != null) {
                addSpans(spans, mark.group("italic"), Style.ITALIC, link);
            } else if (mark.group("label") != null) {
                addSpans(spans, mark.group("label"), style, mark.group("link"));
            } else {
                spans.add(new Span(mark.group("escaped"), style, link));
            }
            done = mark.end();
        }
        spans.add(new Span(text.substring(done), style, link));
    }

    /** A text without its marks. */
    static String plain(String text) {
        return spans(text).stream().map(Span::text).collect(Collectors.joining());
    }
}
