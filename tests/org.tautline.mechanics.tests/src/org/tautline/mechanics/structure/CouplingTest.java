package org.tautline.mechanics.structure;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.testkit.ElementSuite;
import org.tautline.testkit.Setting;

/**
 * Links and bearings in the property suite. A bearing's arm belongs to its first node, so the order of the nodes counts;
 * and forces along global axes do not turn with the member, unless they come from springs that are alike along all axes.
 */
class CouplingTest {
    private static final String REVERSAL = "reversed node order changes nothing";
    private static final String RIGID_MOTION = "rigid motion changes nothing";

    /** A coupling whose constraints carry forces, which in an analysis the solver hands over. */
    private record Loaded(Coupling coupling, double force, double length) implements Element {
        private ElementState carrying(ElementState state) {
            for (int node = 1; node < coupling.nodeCount(); node++) {
                for (Freedom freedom : coupling.fixed()) {
                    state.trial()[Coupling.placeOfForce(node, freedom)] =
                            force * (freedom.isRotation() ? length : 1) * (40 * freedom.ordinal() - 70 * node);
                }
            }
            return state;
        }

        @Override
        public void evaluate(ElementState state, ElementResponse response) {
            coupling.evaluate(carrying(state), response);
        }

        @Override
        public MemberResult report(ElementState state) {
            return coupling.report(carrying(state));
        }

        @Override
        public boolean hasRotations() {
            return true;
        }

        @Override
        public int memorySize(MemberLoads everyLoad) {
            return coupling.memorySize(everyLoad);
        }

        @Override
        public void install(ElementState state) {
            coupling.install(state);
        }

        @Override
        public Vector3 totalLoad(ElementState state) {
            return coupling.totalLoad(state);
        }
    }

    private static Stream<DynamicTest> suite(int nodes, Function<Setting, Coupling> maker, String... inapplicable) {
        return ElementSuite.of(setting -> new Loaded(maker.apply(setting), setting.forceUnit(), setting.lengthUnit()))
                .withNodes(nodes)
                .withLoads()
                .tests()
                .filter(test -> !List.of(inapplicable).contains(test.getDisplayName()));
    }

    private static Coupling bearing(Setting setting, Set<Freedom> fixed, Set<Freedom> oneWay, Vector3 shares) {
        return new Coupling(
                fixed,
                oneWay,
                shares.times(1e4 * setting.forceUnit() / setting.lengthUnit()),
                shares.times(1e5 * setting.forceUnit() * setting.lengthUnit()),
                2);
    }

    @TestFactory
    Stream<DynamicTest> rigidLink() {
        return suite(4, setting -> Coupling.rigid(4), REVERSAL, RIGID_MOTION);
    }

    @TestFactory
    Stream<DynamicTest> bearingWithLikeSprings() {
        return suite(2, setting -> bearing(setting, Set.of(), Set.of(), new Vector3(1, 1, 1)), REVERSAL);
    }

    @TestFactory
    Stream<DynamicTest> bearingThatSlidesAndLifts() {
        return suite(
                2,
                setting -> bearing(setting, Set.of(Freedom.UY, Freedom.RX), Set.of(Freedom.UZ), new Vector3(0, 2, 5)),
                REVERSAL,
                RIGID_MOTION);
    }
}
