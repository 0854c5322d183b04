package org.tautline.sweep.study;

import java.math.BigDecimal;
import java.math.MathContext;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tautline.model.Structure;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Spelling;
import org.tautline.sweep.plan.Distribution;
import org.tautline.sweep.plan.PlanReader;
import org.tautline.sweep.plan.SweepPlan;
import org.tautline.sweep.plan.SweepPlan.Mode;
import org.tautline.sweep.plan.SweepPlan.Scope;
import org.tautline.sweep.plan.SweepPlan.Variation;
import org.tautline.sweep.plan.SweepSources;

/**
 * Every row of the table, at every point of the grid, with every sample. The samples change fastest, and are the same at
 * each point, so two points differ only by what the grid sets.
 */
public final class Scenarios {
    /** The heading of a table's column that names its rows. */
    private static final String NAME = "name";

    /** Ten digits are more than a model needs, and a row's value can be typed into a model exactly. */
    private static final MathContext DIGITS = new MathContext(10);

    /** The drawn values are kept in memory. */
    private static final long MOST_DRAWN = 50_000_000;

    private final SweepSources sources;
    private final SweepPlan plan;
    private final Structure model;
    private final List<SweepInput> inputs = new ArrayList<>();
    private final Set<String> varied = new HashSet<>();
    private final List<String> headings;
    private final int count;
    private final int perRow;

    /** How many scenarios in a row share a value of the last axis of the grid that was taken in. */
    private int stride;

    /** Every stated value is tried on {@code trial}, a copy of the model. */
    Scenarios(SweepSources sources, SweepPlan plan, Structure model, Structure trial) throws UnreadableFileException {
        this.sources = sources;
        this.plan = plan;
        this.model = model;
        List<List<String>> table = sources.table();
        headings = table.isEmpty()
                ? List.of()
                : table.get(0).subList(1, table.get(0).size());
        double points = plan.samples();
        for (Variation variation : plan.variations()) {
            points *= variation.source() instanceof SweepPlan.Listed listed
                    ? listed.values().size()
                    : 1;
        }
        double all = points * Math.max(1, table.size() - 1);
        if (all > PlanReader.MOST_SCENARIOS) {
            throw plan.error(
                    0,
                    "The plan comes to " + Numbers.brief(all) + " scenarios, and the most is "
                            + PlanReader.MOST_SCENARIOS + ".");
        }
        count = (int) all;
        perRow = (int) points;
        stride = perRow;
        for (Variation variation : variations()) {
            try {
                add(variation, trial);
            } catch (IllegalArgumentException refused) {
                String cause = String.valueOf(refused.getMessage());
                throw variation.line() > 0
                        ? plan.error(variation.line(), cause)
                        : tableError(
                                0,
                                "The column " + Names.quote(variation.target())
                                        + " is neither an attribute nor used by the plan. " + cause);
            }
        }
    }

    /** A column that no line of the plan uses sets the attribute that its heading names. */
    private List<Variation> variations() {
        List<Variation> all = new ArrayList<>();
        for (String heading : headings) {
            SweepPlan.Column column = new SweepPlan.Column(heading);
            if (!NAME.equalsIgnoreCase(heading)
                    && plan.variations().stream().noneMatch(own -> own.source().equals(column))) {
                all.add(new Variation(0, Scope.ALL, heading, Mode.TO, column));
            }
        }
        all.addAll(plan.variations());
        return all;
    }

    private void add(Variation variation, Structure trial) throws UnreadableFileException {
        List<ModelAttribute> attributes = ModelAttribute.find(model, variation.target());
        if (attributes.size() > 1 && variation.scope() == Scope.ONE) {
            throw new IllegalArgumentException(
                    variation.target() + " names " + attributes.size()
                            + " objects. Write \"vary all\" to give them one value, or \"vary each\" to draw a value for each.");
        }
        if (variation.scope() == Scope.EACH && !(variation.source() instanceof Distribution)) {
            throw new IllegalArgumentException(
                    "Only a distribution can give each object a value of its own. Write \"vary all\", or a line for each.");
        }
        for (ModelAttribute attribute : attributes) {
            requireVariable(attribute, variation);
        }
        if (variation.scope() == Scope.EACH) {
            for (ModelAttribute attribute : attributes) {
                add(attribute.name(), variation, List.of(attribute), trial);
            }
        } else {
            add(variation.target(), variation, attributes, trial);
        }
    }

    private void requireVariable(ModelAttribute attribute, Variation variation) {
        boolean first = varied.add(attribute.place() + "." + attribute.feature().getName());
        if (variation.mode() == Mode.TO && !first) {
            throw new IllegalArgumentException(attribute.name() + " is varied already, and \"to\" would undo that.");
        }
        if (variation.mode() != Mode.TO && (first || !attribute.isNumber())) {
            attribute.requireBase(model, variation.mode());
        }
        if (variation.source() instanceof Distribution
                && !(attribute.isNumber() && Features.isReal(attribute.feature()))) {
            throw new IllegalArgumentException(
                    attribute.name() + " cannot take any number, so it cannot have a distribution. List its values.");
        }
    }

    private void add(String target, Variation variation, List<ModelAttribute> attributes, Structure trial)
            throws UnreadableFileException {
        String name = target + (variation.mode() == Mode.TO ? "" : variation.mode() == Mode.BY ? " change" : " factor");
        if (inputs.stream().anyMatch(input -> input.name().equals(name))) {
            throw new IllegalArgumentException(target + " is varied in this way already.");
        }
        Consumer<String> check = value -> attributes.get(0).change(trial, variation.mode(), value);
        IntFunction<String> values;
        if (variation.source() instanceof Distribution distribution) {
            double[] drawn = latinHypercube(name, distribution);
            values = scenario -> Numbers.format(drawn[scenario % drawn.length]);
        } else if (variation.source() instanceof SweepPlan.Listed listed) {
            listed.values().forEach(check);
            stride /= listed.values().size();
            int own = stride;
            values = scenario ->
                    listed.values().get(scenario / own % listed.values().size());
        } else {
            values = column(((SweepPlan.Column) variation.source()).heading(), check);
        }
        Set<String> units = attributes.stream()
                .map(attribute ->
                        attribute.isNumber() ? Features.unitLabel(attribute.in(model), attribute.feature()) : "")
                .collect(Collectors.toSet());
        if (units.size() > 1 && variation.mode() != Mode.TIMES) {
            throw new IllegalArgumentException(
                    target + " names attributes of different units, so one value cannot serve them all.");
        }
        inputs.add(new SweepInput(
                name, variation.mode() == Mode.TIMES ? "" : units.iterator().next(), variation, attributes, values));
    }

    private IntFunction<String> column(String heading, Consumer<String> check) throws UnreadableFileException {
        int column = headings.indexOf(heading) + 1;
        if (column == 0) {
            throw new IllegalArgumentException(
                    headings.isEmpty()
                            ? "The plan names no table."
                            : "The table has no column " + Names.quote(heading) + "."
                                    + Spelling.hint(heading, headings));
        }
        for (int row = 1; row < sources.table().size(); row++) {
            String cell = sources.table().get(row).get(column);
            try {
                if (cell.isEmpty()) {
                    throw new IllegalArgumentException("The cell is empty.");
                }
                check.accept(cell);
            } catch (IllegalArgumentException refused) {
                throw tableError(row, "Column " + heading + ": " + refused.getMessage());
            }
        }
        return scenario -> sources.table().get(1 + scenario / perRow).get(column);
    }

    private UnreadableFileException tableError(int row, String message) {
        return new UnreadableFileException(
                sources.tableFile(), Integer.parseInt(sources.table().get(row).get(0)), message);
    }

    /**
     * One value from each of as many equally likely intervals as there are samples, in a random order. The order follows
     * from the seed and the input's name alone, so a further input leaves the others' values as they were.
     */
    private double[] latinHypercube(String name, Distribution distribution) {
        int samples = plan.samples();
        if ((long) samples * inputs.size() > MOST_DRAWN) {
            throw new IllegalArgumentException(
                    "The samples times the inputs come to more than " + MOST_DRAWN + " values.");
        }
        // Generators with neighbouring seeds run alike, and names such as stay1 and stay2 have neighbouring hash codes.
        Random random = new Random(UUID.nameUUIDFromBytes((plan.seed() + " " + name).getBytes(StandardCharsets.UTF_8))
                .getLeastSignificantBits());
        double[] drawn = new double[samples];
        for (int interval = 0; interval < samples; interval++) {
            double value = distribution.quantile((interval + random.nextDouble()) / samples);
            if (!Double.isFinite(value)) {
                throw new IllegalArgumentException("The distribution reaches numbers that are too large.");
            }
            int place = random.nextInt(interval + 1);
            drawn[interval] = drawn[place];
            drawn[place] = new BigDecimal(value, DIGITS).doubleValue();
        }
        return drawn;
    }

    public int count() {
        return count;
    }

    public List<SweepInput> inputs() {
        return Collections.unmodifiableList(inputs);
    }

    /** Whether the scenarios are a sample of one population, so that a share of them estimates a probability. */
    public boolean areRandom() {
        return count == plan.samples() && count > 1;
    }

    /** What the table calls a scenario; empty if it has no column of names. */
    public String name(int scenario) {
        for (int column = 0; column < headings.size(); column++) {
            if (NAME.equalsIgnoreCase(headings.get(column))) {
                return sources.table().get(1 + scenario / perRow).get(column + 1);
            }
        }
        return "";
    }
}
