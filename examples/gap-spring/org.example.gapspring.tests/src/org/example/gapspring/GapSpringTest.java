package org.example.gapspring;

import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tautline.testkit.ElementSuite;

class GapSpringTest {
    @TestFactory
    Stream<DynamicTest> hasTheElementProperties() {
        return ElementSuite.of(setting ->
                        new GapSpring(5000 * setting.forceUnit() / setting.lengthUnit(), 0.005 * setting.lengthUnit()))
                .withLoads()
                .tests();
    }
}
