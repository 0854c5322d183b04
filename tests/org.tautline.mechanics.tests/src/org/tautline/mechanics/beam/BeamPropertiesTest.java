package org.tautline.mechanics.beam;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicContainer;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.TestFactory;
import org.tautline.mechanics.Element;
import org.tautline.testkit.ElementSuite;
import org.tautline.testkit.Load;
import org.tautline.testkit.Setting;

class BeamPropertiesTest {
    private static final double ROLL = 0.3;

    @TestFactory
    Stream<DynamicContainer> beamHasTheElementProperties() {
        return Stream.of(
                suite("", "", 30), suite("ry", "", 10), suite("rx rz", "ry rz", 10), suite("rx ry rz", "rx ry rz", 10));
    }

    @Tag("long")
    @TestFactory
    Stream<DynamicContainer> beamHasThemWithEveryCombinationOfReleases() {
        return OneBeam.RELEASES.stream()
                .flatMap(start -> OneBeam.RELEASES.stream().map(end -> suite(start, end, 10)));
    }

    private static DynamicContainer suite(String start, String end, int samples) {
        ElementSuite suite = ElementSuite.of(setting ->
                        setting.isReversed() ? beam(setting, -ROLL, end, start) : beam(setting, ROLL, start, end))
                .withLoads(Load.SELF_WEIGHT, Load.UNIFORM, Load.TEMPERATURE, Load.PARTIAL, Load.POINT)
                .withSamples(samples);
        return DynamicContainer.dynamicContainer("released [" + start + "] and [" + end + "]", suite.tests());
    }

    private static Element beam(Setting setting, double roll, String start, String end) {
        return Beam.pieces(setting.section(), roll, OneBeam.freedoms(start), OneBeam.freedoms(end), 1, false)
                .get(0);
    }
}
