package org.tautline.testkit;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Given;

/**
 * Checks an element type on seeded random members. Each is installed, moved, committed and moved again, so that an
 * element with a memory is checked with a history. A suite is immutable; each option returns a new one.
 *
 * <pre>{@code
 * @TestFactory
 * Stream<DynamicTest> hasTheElementProperties() {
 *     return ElementSuite.of(setting -> new Turnbuckle(setting.section(), 0.1 * setting.lengthUnit())).tests();
 * }
 * }</pre>
 */
public final class ElementSuite {
    private final Function<Setting, Element> maker;
    private final Sampler sampler;
    private final List<Given.Kind> givens;
    private final int samples;

    private ElementSuite(Function<Setting, Element> maker, Sampler sampler, List<Given.Kind> givens, int samples) {
        this.maker = maker;
        this.sampler = sampler;
        this.givens = givens;
        this.samples = samples;
    }

    /** A suite of 40 members with two nodes and an elastic section, under self-weight, a uniform load and warming. */
    public static ElementSuite of(Function<Setting, Element> maker) {
        Set<Load> loads = Set.of(Load.SELF_WEIGHT, Load.UNIFORM, Load.TEMPERATURE);
        return new ElementSuite(maker, new Sampler(2, loads, 0, false), List.of(), 40);
    }

    /** Gives each member this many nodes. */
    public ElementSuite withNodes(int count) {
        if (count < 2) {
            throw new IllegalArgumentException("A member needs at least two nodes");
        }
        return with(new Sampler(count, sampler.loads(), sampler.slack(), sampler.yields()));
    }

    /** Uses these kinds of load and no others. */
    public ElementSuite withLoads(Load... loads) {
        return with(new Sampler(sampler.nodes(), Set.copyOf(Arrays.asList(loads)), sampler.slack(), sampler.yields()));
    }

    /** Makes half of the members longer than drawn, by up to this share. The others stay within 0.3% of it. */
    public ElementSuite withSlack(double share) {
        return with(new Sampler(sampler.nodes(), sampler.loads(), share, sampler.yields()));
    }

    /** Gives the section a yield stress that the movements often pass, and a hardening between 0 and 0.2. */
    public ElementSuite withYield() {
        return with(new Sampler(sampler.nodes(), sampler.loads(), sampler.slack(), true));
    }

    /** Also checks that the element shows a tension, a horizontal tension or a sag that it was given. */
    public ElementSuite withGivens(Given.Kind... kinds) {
        return new ElementSuite(maker, sampler, List.of(kinds), samples);
    }

    /** Checks this many members. */
    public ElementSuite withSamples(int count) {
        if (count < 1) {
            throw new IllegalArgumentException("A suite needs at least one sample");
        }
        return new ElementSuite(maker, sampler, givens, count);
    }

    /** One test for each property, to be returned from a {@code @TestFactory}. */
    public Stream<DynamicTest> tests() {
        Stream<DynamicTest> always = Stream.of(
                test("tangent matches finite differences", Derivatives::checkTangent),
                test("length derivative matches finite differences", Derivatives::checkLengthDerivative),
                test("forces balance the loads", Invariants::checkForceBalance),
                test("moments balance", Invariants::checkMomentBalance),
                test("rigid motion changes nothing", Invariants::checkRigidMotion),
                test("reversed node order changes nothing", Invariants::checkReversal),
                test("a change of units changes nothing", Invariants::checkUnits),
                test("only the committed memory counts", Conduct::checkMemory),
                test("results and profile fit the member", Conduct::checkResults));
        return Stream.concat(
                always,
                givens.stream()
                        .map(kind -> test(
                                "shows the " + kind + " that it was given", trial -> Conduct.checkGiven(trial, kind))));
    }

    private ElementSuite with(Sampler other) {
        return new ElementSuite(maker, other, givens, samples);
    }

    private DynamicTest test(String name, Property property) {
        return DynamicTest.dynamicTest(name, () -> {
            int judged = 0;
            for (int seed = 0; seed < samples; seed++) {
                try {
                    judged += property.check(new Trial(maker, sampler.draw(seed))) ? 1 : 0;
                } catch (AssertionError | RuntimeException failure) {
                    throw new AssertionError("Sample " + seed + ": " + failure.getMessage(), failure);
                }
            }
            if (2 * judged < samples) {
                throw new AssertionError("Only " + judged + " of " + samples + " samples could be judged: the others"
                        + " lay on a kink in the forces or had no value to give");
            }
        });
    }

    /** Throws if a property fails, and returns false if the sample says nothing about it. */
    private interface Property {
        boolean check(Trial trial);
    }
}
