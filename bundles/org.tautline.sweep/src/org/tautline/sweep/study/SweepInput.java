package org.tautline.sweep.study;

import java.util.List;
import java.util.function.IntFunction;
import org.tautline.sweep.plan.Distribution;
import org.tautline.sweep.plan.PlanReader;
import org.tautline.sweep.plan.SweepPlan;

/** One value that differs between scenarios, and the attributes that it goes to. */
public final class SweepInput {
    /** Where its values come from. */
    public enum Origin {
        TABLE,
        GRID,
        DISTRIBUTION
    }

    final SweepPlan.Variation variation;
    final List<ModelAttribute> attributes;

    private final String name;
    private final String unit;
    private final IntFunction<String> values;

    SweepInput(
            String name,
            String unit,
            SweepPlan.Variation variation,
            List<ModelAttribute> attributes,
            IntFunction<String> values) {
        this.name = name;
        this.unit = unit;
        this.variation = variation;
        this.attributes = attributes;
        this.values = values;
    }

    public String name() {
        return name;
    }

    public String unit() {
        return unit;
    }

    public Origin origin() {
        return variation.source() instanceof Distribution
                ? Origin.DISTRIBUTION
                : variation.source() instanceof SweepPlan.Listed ? Origin.GRID : Origin.TABLE;
    }

    public boolean isNumber() {
        return attributes.stream().allMatch(ModelAttribute::isNumber);
    }

    /** Its value in a scenario, counted from 0, as a model's file would have it. */
    public String text(int scenario) {
        return values.apply(scenario);
    }

    /** Only for an input that {@link #isNumber}. */
    public double number(int scenario) {
        return PlanReader.number(text(scenario));
    }
}
