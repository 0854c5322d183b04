package org.tautline.presentation.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Subject;

/** A table of results. It holds no cells, but works each out when it is asked for, so a large one costs little. */
public final class Table {
    /** Enough to check by hand, and few enough to read. */
    private static final int DIGITS = 5;

    /** A length of a few hundred metres to a tenth of a millimetre. */
    private static final int LENGTH_DIGITS = 7;

    /**
     * Moments get no more decimals than the forces beside them would on this lever arm, so rounding error reads as
     * zero.
     */
    private static final double SHORTEST_LEVER = 0.01;

    private final String key;
    private final String title;
    private final int rowCount;
    private final IntFunction<Subject> subjects;
    private final List<Column> columns;
    private final List<Function<ShownUnits, Column>> conversions;
    private volatile double @Nullable [] knownScales;

    /** How the numbers of a column are rounded for reading. */
    public enum Rounding {
        /** To the decimals of the greatest value among the columns with this unit and these digits. */
        COMMON_DECIMALS,
        /** Each by itself, since the rows differ in kind. Rounding error reads as zero. */
        EACH_ABOVE_NOISE,
        /** Each by itself, however small: for a quantity whose usual size is not known. */
        EACH
    }

    /**
     * One column.
     *
     * @param unit empty for text, for a pure number, and where the rows differ
     * @param digits how many are significant; 0 for text
     * @param rounding what those digits are counted from
     * @param cells a {@link Double} or a {@link String} for each row; NaN is an empty cell
     */
    public record Column(String name, String unit, int digits, Rounding rounding, IntFunction<Object> cells) {
        public boolean isNumeric() {
            return digits > 0;
        }

        /** The name with its unit. */
        public String heading() {
            return unit.isEmpty() ? name : name + " [" + unit + "]";
        }

        /** Converts each row. What is rounding error in the file's unit must not grow into a number in a finer one. */
        Column converted(String newUnit, IntFunction<ShownUnit> units) {
            return new Column(name, newUnit, digits, rounding, row -> {
                double value = (Double) cells.apply(row);
                ShownUnit shown = units.apply(row);
                boolean noise = rounding != Rounding.EACH && shown.factor() > 1 && Math.abs(value) < NumberText.NOISE;
                return noise ? 0.0 : shown.show(value);
            });
        }
    }

    private Table(
            String key,
            String title,
            int rowCount,
            IntFunction<Subject> subjects,
            List<Column> columns,
            List<Function<ShownUnits, Column>> conversions) {
        this.key = key;
        this.title = title;
        this.rowCount = rowCount;
        this.subjects = subjects;
        this.columns = List.copyOf(columns);
        this.conversions = List.copyOf(conversions);
    }

    /** The table for a reader. As it is built, it has the file's units, in which programs read it. */
    public Table in(ShownUnits units) {
        return new Table(
                key,
                title,
                rowCount,
                subjects,
                conversions.stream().map(conversion -> conversion.apply(units)).toList(),
                conversions);
    }

    /** Some of its rows, in the order given. */
    public Table only(int[] rows) {
        UnaryOperator<Column> picked = column -> new Column(
                column.name, column.unit, column.digits, column.rounding, row -> column.cells.apply(rows[row]));
        return new Table(
                key,
                title,
                rows.length,
                row -> subject(rows[row]),
                columns.stream().map(picked).toList(),
                conversions.stream()
                        .map(conversion -> conversion.andThen(picked))
                        .toList());
    }

    /** Its rows that are in a scope. */
    public Table within(MemberScope scope) {
        return only(IntStream.range(0, rowCount)
                .filter(row -> scope.has(subject(row)))
                .toArray());
    }

    /** The index of the first column with a name; -1 if it has none. */
    public int column(String name) {
        return columns.stream().map(Column::name).toList().indexOf(name);
    }

    /** For each column, the value whose digits give it its decimals. */
    private double[] scales() {
        double[] known = knownScales;
        if (known != null) {
            return known;
        }
        double[] greatest = new double[columns.size()];
        Arrays.setAll(
                greatest,
                column -> IntStream.range(0, rowCount)
                        .mapToDouble(row -> Math.abs(number(row, column)))
                        .filter(Double::isFinite)
                        .max()
                        .orElse(0));
        double[] scales = new double[greatest.length];
        Arrays.setAll(
                scales,
                column -> IntStream.range(0, greatest.length)
                        .mapToDouble(other -> greatest[other]
                                * (other == column ? 1 : influence(columns.get(other), columns.get(column))))
                        .max()
                        .orElse(0));
        knownScales = scales;
        return scales;
    }

    /** How much the size of one column's values counts towards the decimals of another. */
    private static double influence(Column one, Column other) {
        if (one.unit().isEmpty() || one.digits() != other.digits()) {
            return 0;
        }
        return one.unit().equals(other.unit()) ? 1 : other.unit().startsWith(one.unit() + "·") ? SHORTEST_LEVER : 0;
    }

    /** Starts a table with a row for each item. */
    public static <T> Builder<T> of(String key, String title, List<T> items, Function<T, Subject> subject) {
        return new Builder<>(key, title, items, subject);
    }

    /** What kind of table it is, such as {@code reactions}. It is fit for a file name. */
    public String key() {
        return key;
    }

    public String title() {
        return title;
    }

    public List<Column> columns() {
        return columns;
    }

    public int rowCount() {
        return rowCount;
    }

    public Subject subject(int row) {
        return subjects.apply(row);
    }

    /** The number in a cell, in full; NaN for text and for an empty cell. */
    public double number(int row, int column) {
        Column source = columns.get(column);
        return source.isNumeric() ? (Double) source.cells().apply(row) : Double.NaN;
    }

    /** A cell as it is shown. The numbers of a column share their decimals. */
    public String text(int row, int column) {
        Column source = columns.get(column);
        if (!source.isNumeric()) {
            return (String) source.cells().apply(row);
        }
        double value = number(row, column);
        return switch (source.rounding()) {
            case COMMON_DECIMALS -> NumberText.onScale(value, scales()[column], source.digits());
            case EACH_ABOVE_NOISE ->
                NumberText.significant(Math.abs(value) < NumberText.NOISE ? 0 : value, source.digits());
            case EACH -> NumberText.significant(value, source.digits());
        };
    }

    /** Orders rows by a column: numbers by value, text with {@code n2} before {@code n10}. */
    public Comparator<Integer> order(int column) {
        return columns.get(column).isNumeric()
                ? Comparator.comparingDouble(row -> number(row, column))
                : Comparator.comparing(row -> text(row, column), Table::compareNames);
    }

    private static int compareNames(String one, String other) {
        int i = 0;
        int j = 0;
        while (i < one.length() && j < other.length()) {
            int digits = digitsAt(one, i);
            int otherDigits = digitsAt(other, j);
            if (digits > 0 && otherDigits > 0 && digits != otherDigits) {
                return digits - otherDigits;
            }
            int order = Character.toLowerCase(one.charAt(i++)) - Character.toLowerCase(other.charAt(j++));
            if (order != 0) {
                return order;
            }
        }
        return one.length() - other.length();
    }

    private static int digitsAt(String text, int start) {
        int end = start;
        while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
            end++;
        }
        return end - start;
    }

    /** Collects the columns of a table. */
    public static final class Builder<T> {
        private final String key;
        private final String title;
        private final List<T> items;
        private final Function<T, Subject> subject;
        private final List<Column> columns = new ArrayList<>();
        private final List<Function<ShownUnits, Column>> conversions = new ArrayList<>();

        private Builder(String key, String title, List<T> items, Function<T, Subject> subject) {
            this.key = key;
            this.title = title;
            this.items = items;
            this.subject = subject;
        }

        /** A column with the id of each row's subject. */
        public Builder<T> ids(String name, Drawing drawing) {
            return text(name, item -> subject.apply(item).id(drawing));
        }

        public Builder<T> text(String name, Function<T, String> cell) {
            Column column = textColumn(name, cell);
            columns.add(column);
            conversions.add(units -> column);
            return this;
        }

        private Column textColumn(String name, Function<T, String> cell) {
            return new Column(name, "", 0, Rounding.EACH, row -> cell.apply(items.get(row)));
        }

        /** Gives the last column, which is of text, other words for a reader: the name of a unit, or a message. */
        public Builder<T> worded(BiFunction<ShownUnits, T, String> cell) {
            String name = columns.get(columns.size() - 1).name();
            conversions.set(columns.size() - 1, units -> textColumn(name, item -> cell.apply(units, item)));
            return this;
        }

        /** Says in which unit the last column is read. Without this, only a stress is converted. */
        public Builder<T> readIn(Function<ShownUnits, ShownUnit> choose) {
            Column column = columns.get(columns.size() - 1);
            conversions.set(columns.size() - 1, units -> {
                ShownUnit unit = choose.apply(units);
                return column.converted(unit.label(), row -> unit);
            });
            return this;
        }

        /** The same for a column whose rows differ in their units, which another column names. */
        public Builder<T> eachReadIn(BiFunction<ShownUnits, T, ShownUnit> choose) {
            Column column = columns.get(columns.size() - 1);
            conversions.set(
                    columns.size() - 1, units -> column.converted("", row -> choose.apply(units, items.get(row))));
            return this;
        }

        /** A displacement, or another length that is small beside the structure. */
        public Builder<T> movement(String name, String unit, ToDoubleFunction<T> cell) {
            return number(name, unit, cell).readIn(ShownUnits::movement);
        }

        public Builder<T> number(String name, String unit, ToDoubleFunction<T> cell) {
            return number(name, unit, DIGITS, Rounding.COMMON_DECIMALS, cell);
        }

        /** Numbers of which nothing is known but their unit. None is ever rounded to zero. */
        public Builder<T> quantity(String name, String unit, ToDoubleFunction<T> cell) {
            return number(name, unit, DIGITS, Rounding.EACH, cell);
        }

        /** A length that somebody will cut. */
        public Builder<T> length(String name, String unit, ToDoubleFunction<T> cell) {
            return number(name, unit, LENGTH_DIGITS, Rounding.COMMON_DECIMALS, cell);
        }

        public Builder<T> number(String name, String unit, int digits, Rounding rounding, ToDoubleFunction<T> cell) {
            Column column = new Column(name, unit, digits, rounding, row -> cell.applyAsDouble(items.get(row)));
            columns.add(column);
            conversions.add(units -> column);
            return readIn(units -> units.ofLabel(unit));
        }

        /** Takes the last column away again if all of its cells are empty. */
        public Builder<T> ifUsed() {
            IntFunction<Object> cells = columns.get(columns.size() - 1).cells();
            if (IntStream.range(0, items.size())
                    .mapToObj(cells)
                    .allMatch(cell -> "".equals(cell) || cell instanceof Double number && number.isNaN())) {
                columns.remove(columns.size() - 1);
                conversions.remove(conversions.size() - 1);
            }
            return this;
        }

        public Table build() {
            return new Table(key, title, items.size(), row -> subject.apply(items.get(row)), columns, conversions);
        }
    }
}
