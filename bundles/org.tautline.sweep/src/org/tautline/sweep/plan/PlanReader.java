package org.tautline.sweep.plan;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Spelling;
import org.tautline.sweep.plan.SweepPlan.Mode;
import org.tautline.sweep.plan.SweepPlan.Reduction;
import org.tautline.sweep.plan.SweepPlan.Scope;

/** Reads a plan: one statement a line, of words with spaces between them. */
public final class PlanReader {
    /** Every scenario's row is kept in memory. */
    public static final int MOST_SCENARIOS = 1_000_000;

    /** A word may have quoted parts. A {@code #} that begins a word begins a comment. */
    private static final Pattern WORD = Pattern.compile("#.*|(?:[^\\s\"]|\"[^\"]*\")++|\"");

    private static final List<String> STATEMENTS =
            List.of("model", "table", "samples", "seed", "vary", "result", "limit");
    private static final List<String> SOURCES =
            List.of("values", "range", "column", "normal", "lognormal", "uniform", "triangular");
    private static final String VARY = "Write vary [each|all] OBJECT.ATTRIBUTE to|by|times, and then the values.";

    private final Map<String, String> settings = new HashMap<>();
    private final List<SweepPlan.Variation> variations = new ArrayList<>();
    private final List<SweepPlan.Reading> readings = new ArrayList<>();
    private final List<SweepPlan.Limit> limits = new ArrayList<>();
    private int line;

    private PlanReader() {}

    /** Reads a plan whose lines end in line feeds, and reports every line that is wrong. */
    public static SweepPlan read(String text, String file) throws UnreadableFileException {
        if (text.stripLeading().startsWith("<")) {
            throw new UnreadableFileException(
                    file,
                    0,
                    "This is not the plan of a sweep. A plan is a ." + SweepPlan.EXTENSION
                            + " file that names a model.");
        }
        PlanReader reader = new PlanReader();
        List<UnreadableFileException.Cause> causes = new ArrayList<>();
        for (String statement : text.split("\n")) {
            reader.line++;
            try {
                reader.statement(words(statement));
            } catch (IllegalArgumentException refused) {
                causes.add(new UnreadableFileException.Cause(reader.line, String.valueOf(refused.getMessage())));
            }
        }
        if (causes.isEmpty()) {
            reader.omission().ifPresent(message -> causes.add(new UnreadableFileException.Cause(0, message)));
        }
        if (!causes.isEmpty()) {
            throw new UnreadableFileException(file, causes);
        }
        Map<String, String> settings = reader.settings;
        return new SweepPlan(
                file,
                settings.getOrDefault("model", ""),
                settings.getOrDefault("table", ""),
                Integer.parseInt(settings.getOrDefault("samples", "1")),
                Long.parseLong(settings.getOrDefault("seed", "1")),
                List.copyOf(reader.variations),
                List.copyOf(reader.readings),
                List.copyOf(reader.limits));
    }

    /** The statements alone. Two plans that differ only in comments and spacing give the same text. */
    public static String statements(String text) {
        return text.lines()
                .map(PlanReader::words)
                .filter(words -> !words.isEmpty())
                .map(words -> String.join("\t", words))
                .collect(Collectors.joining("\n"));
    }

    private static List<String> words(String line) {
        List<String> words = new ArrayList<>();
        Matcher word =
                WORD.matcher(line.replace('\u00A0', ' ').replace('“', '"').replace('”', '"'));
        while (word.find() && !word.group().startsWith("#")) {
            require(!"\"".equals(word.group()), "A quotation mark is not closed.");
            words.add(word.group().replace("\"", ""));
        }
        return words;
    }

    private Optional<String> omission() {
        boolean random = variations.stream().anyMatch(variation -> variation.source() instanceof Distribution);
        if (!settings.containsKey("model")) {
            return Optional.of("The plan names no model. Add a line such as: model bridge.taut");
        } else if (variations.isEmpty() && !settings.containsKey("table")) {
            return Optional.of("The plan varies nothing. Add a vary line or a table.");
        } else if (readings.isEmpty()) {
            return Optional.of("The plan reads no result. Add a line such as: result sag = service/wind/nodes/top/uz");
        } else if (random != settings.containsKey("samples")) {
            return Optional.of(
                    random
                            ? "A distribution needs a number of samples. Add a line such as: samples 500"
                            : "The plan has samples, but no distribution to draw them from.");
        }
        return Optional.empty();
    }

    private void statement(List<String> words) {
        if (words.isEmpty()) {
            return;
        }
        String keyword = words.get(0).toLowerCase(Locale.ROOT);
        List<String> rest = words.subList(1, words.size());
        switch (keyword) {
            case "model", "table" -> set(keyword, String.join(" ", rest));
            case "samples" -> set(keyword, String.valueOf(whole(String.join(" ", rest), 2, MOST_SCENARIOS)));
            case "seed" -> set(keyword, String.valueOf(whole(String.join(" ", rest), 0, Integer.MAX_VALUE)));
            case "vary" -> vary(rest);
            case "result" -> result(rest);
            case "limit" -> limit(rest);
            default ->
                throw new IllegalArgumentException("A line cannot begin with " + Names.quote(words.get(0)) + "."
                        + Spelling.hint(keyword, STATEMENTS));
        }
    }

    private void set(String keyword, String value) {
        require(!value.isEmpty(), "Name a file after " + keyword + ".");
        require(settings.put(keyword, value) == null, "The plan has a " + keyword + " line already.");
    }

    private void vary(List<String> words) {
        require(words.size() >= 4, VARY);
        Optional<Scope> scope = constant(Scope.class, words.get(0)).filter(named -> named != Scope.ONE);
        List<String> rest = words.subList(scope.isPresent() ? 1 : 0, words.size());
        Mode mode = constant(Mode.class, rest.get(1)).orElseThrow(() -> new IllegalArgumentException(VARY));
        SweepPlan.Source source = source(rest.get(2).toLowerCase(Locale.ROOT), rest.subList(3, rest.size()));
        variations.add(new SweepPlan.Variation(line, scope.orElse(Scope.ONE), rest.get(0), mode, source));
    }

    private static SweepPlan.Source source(String kind, List<String> words) {
        require(
                SOURCES.contains(kind),
                Names.quote(kind) + " is no way to give values." + Spelling.hint(kind, SOURCES));
        require(!words.isEmpty(), "Something must follow " + kind + ".");
        return switch (kind) {
            case "values" -> new SweepPlan.Listed(List.copyOf(words));
            case "column" -> new SweepPlan.Column(String.join(" ", words));
            case "range" -> range(words);
            default ->
                new Distribution(
                        constant(Distribution.Kind.class, kind).orElseThrow(),
                        words.stream().map(PlanReader::number).toList());
        };
    }

    /** In decimal arithmetic, so that a range through zero has an exact zero. */
    private static SweepPlan.Listed range(List<String> words) {
        require(words.size() == 4 && "count".equalsIgnoreCase(words.get(2)), "Write range FIRST LAST count N.");
        BigDecimal first = BigDecimal.valueOf(number(words.get(0)));
        BigDecimal last = BigDecimal.valueOf(number(words.get(1)));
        require(first.compareTo(last) != 0, "The ends of a range must differ.");
        int steps = whole(words.get(3), 2, MOST_SCENARIOS) - 1;
        return new SweepPlan.Listed(IntStream.rangeClosed(0, steps)
                .mapToObj(step -> first.multiply(BigDecimal.valueOf(steps - step))
                        .add(last.multiply(BigDecimal.valueOf(step)))
                        .divide(BigDecimal.valueOf(steps), MathContext.DECIMAL64))
                .map(value -> Numbers.format(value.doubleValue()))
                .toList());
    }

    private void result(List<String> words) {
        require(
                words.size() >= 3 && "=".equals(words.get(1)),
                "Write result NAME = [greatest|least|largest|sum|mean] PATH.");
        String name = words.get(0);
        require(Names.isValidId(name) && !name.contains("."), "A result's name is made of letters, digits, _ and -.");
        require(indexOf(name) < 0, "There is a result " + name + " already.");
        require(
                !List.of("scenario", "name", "solved", "cause", "warnings").contains(name.toLowerCase(Locale.ROOT)),
                "The table of scenarios has a column " + name + " of its own. Give the result another name.");
        Optional<Reduction> reduction = constant(Reduction.class, words.get(2)).filter(named -> words.size() > 3);
        String path = String.join(" ", words.subList(reduction.isPresent() ? 3 : 2, words.size()));
        readings.add(new SweepPlan.Reading(line, name, reduction.orElse(Reduction.NONE), List.of(path.split("/", -1))));
    }

    private void limit(List<String> words) {
        require(
                words.size() == 3 && words.get(1).matches("[<>]=|[≤≥]"),
                "Write limit NAME <= VALUE, or limit NAME >= VALUE.");
        int reading = indexOf(words.get(0));
        require(
                reading >= 0,
                "No result " + Names.quote(words.get(0)) + " stands above this line."
                        + Spelling.hint(
                                words.get(0),
                                readings.stream().map(SweepPlan.Reading::name).toList()));
        limits.add(new SweepPlan.Limit(reading, words.get(1).matches("<=|≤"), number(words.get(2))));
    }

    private int indexOf(String result) {
        return readings.stream().map(SweepPlan.Reading::name).toList().indexOf(result);
    }

    private static <T extends Enum<T>> Optional<T> constant(Class<T> type, String word) {
        return EnumSet.allOf(type).stream()
                .filter(value -> value.name().equalsIgnoreCase(word))
                .findFirst();
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, unless the text is a finite number. */
    public static double number(String text) {
        double number = Numbers.parse(text.replace('−', '-')).orElse(Double.NaN);
        require(
                Double.isFinite(number),
                Names.quote(text) + " is not a number."
                        + (text.contains(",") ? " Write a decimal point, and only spaces between numbers." : ""));
        return number;
    }

    private static int whole(String text, int least, int greatest) {
        double number = number(text);
        require(
                number == Math.rint(number) && number >= least && number <= greatest,
                Names.quote(text) + " is not a whole number from " + least + " to " + greatest + ".");
        return (int) number;
    }

    private static void require(boolean condition, String message) {
        if (!condition) {
            throw new IllegalArgumentException(message);
        }
    }
}
