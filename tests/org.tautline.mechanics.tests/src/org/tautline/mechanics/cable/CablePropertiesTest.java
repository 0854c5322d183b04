package org.tautline.mechanics.cable;

import static org.tautline.mechanics.Given.Kind.HORIZONTAL_TENSION;
import static org.tautline.mechanics.Given.Kind.SAG;
import static org.tautline.mechanics.Given.Kind.TENSION;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.testkit.ElementSuite;
import org.tautline.testkit.Load;
import org.tautline.testkit.Setting;

class CablePropertiesTest {
    private static final Load[] ALONG_THE_MEMBER = {
        Load.SELF_WEIGHT, Load.UNIFORM, Load.TEMPERATURE, Load.PARTIAL, Load.POINT
    };

    @TestFactory
    Stream<DynamicContainer> everyTypeHasTheElementProperties() {
        return containers(30);
    }

    @Tag("long")
    @TestFactory
    Stream<DynamicContainer> everyTypeHasThemOnManySamples() {
        return containers(1000);
    }

    private static Stream<DynamicContainer> containers(int samples) {
        return suites().entrySet().stream()
                .map(suite -> DynamicContainer.dynamicContainer(
                        suite.getKey(), suite.getValue().withSamples(samples).tests()));
    }

    private static Map<String, ElementSuite> suites() {
        Map<String, ElementSuite> suites = new LinkedHashMap<>();
        suites.put("bar", straight(Bar::new));
        suites.put("yielding bar", straight(Bar::new).withYield());
        suites.put("straight cable", straight(StraightCable::new));
        suites.put("yielding straight cable", straight(StraightCable::new).withYield());
        suites.put("Ernst cable", straight(ErnstCable::new).withSlack(0.1));
        suites.put("parabolic cable", sagging(setting -> new ParabolicCable(setting.section())));
        ElementSuite catenary = sagging(setting -> new CatenaryCable(setting.section()));
        suites.put("catenary", catenary);
        suites.put("catenary with point loads", catenary.withLoads(Load.SELF_WEIGHT, Load.UNIFORM, Load.POINT));
        suites.put(
                "weightless catenary with point loads",
                catenary.withLoads(Load.POINT, Load.TEMPERATURE).withGivens());
        ElementSuite discrete = sagging(CablePropertiesTest::twoSections).withLoads(ALONG_THE_MEMBER);
        suites.put("discrete cable", discrete);
        suites.put("yielding discrete cable", discrete.withYield());
        for (SlidingCable.Sag sag : SlidingCable.Sag.values()) {
            for (double friction : new double[] {0, 0.2}) {
                ElementSuite sliding = ElementSuite.of(setting -> new SlidingCable(setting.section(), 5, sag, friction))
                        .withNodes(5)
                        .withLoads(Load.SELF_WEIGHT, Load.UNIFORM, Load.TEMPERATURE, Load.ON_SPAN)
                        .withGivens(TENSION, HORIZONTAL_TENSION);
                suites.put(
                        "sliding cable, sag " + sag + ", friction " + friction,
                        sag == SlidingCable.Sag.NONE
                                ? sliding
                                : sliding.withSlack(0.02).withGivens(TENSION, HORIZONTAL_TENSION, SAG));
            }
        }
        return suites;
    }

    private static ElementSuite straight(Function<CrossSection, Element> type) {
        return ElementSuite.of(setting -> type.apply(setting.section()))
                .withLoads(ALONG_THE_MEMBER)
                .withGivens(TENSION, HORIZONTAL_TENSION);
    }

    private static ElementSuite sagging(Function<Setting, Element> maker) {
        return ElementSuite.of(maker).withSlack(1).withGivens(TENSION, HORIZONTAL_TENSION, SAG);
    }

    private static Element twoSections(Setting setting) {
        CrossSection own = setting.section();
        CrossSection heavy = CrossSection.ofCable(own.elasticModulus(), 2 * own.area(), 3 * own.weight());
        return setting.isReversed()
                ? new DiscreteCable(heavy, 6, List.of(new DiscreteCable.Part(0.7, own)))
                : new DiscreteCable(own, 6, List.of(new DiscreteCable.Part(0.3, heavy)));
    }
}
