package org.tautline.testkit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

class ElementSuiteTest {
    /** A mistake, and the start of the name of the property that must catch it. */
    enum Fault {
        NONE(""),
        NO_GEOMETRIC_STIFFNESS("tangent"),
        LENGTH_DERIVATIVE_OF_THE_STRETCH_ALONE("length derivative"),
        WEIGHT_FORGOTTEN("forces balance"),
        FORCE_ALONG_THE_DRAWN_CHORD("moments balance"),
        STIFFER_ALONG_X("rigid motion"),
        WEIGHT_ON_THE_FIRST_NODE("reversed"),
        GAP_IN_METRES("a change of units"),
        HISTORY_FROM_THE_TRIAL_MEMORY("only the committed"),
        DRAWN_LENGTH_REPORTED("results"),
        GIVEN_STRAIN_ON_THE_CHORD("shows");

        final String property;

        Fault(String property) {
            this.property = property;
        }
    }

    @Test
    void soundSpringPassesEveryProperty() {
        assertEquals(List.of(), failures(Fault.NONE));
    }

    @ParameterizedTest
    @EnumSource(value = Fault.class, names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void eachMistakeIsCaughtByItsProperty(Fault fault) {
        List<String> failures = failures(fault);
        assertTrue(failures.stream().anyMatch(name -> name.startsWith(fault.property)), failures::toString);
    }

    private static List<String> failures(Fault fault) {
        return ElementSuite.of(setting -> new Spring(setting.section(), fault))
                .withLoads(Load.SELF_WEIGHT)
                .withGivens(Given.Kind.TENSION)
                .tests()
                .filter(ElementSuiteTest::fails)
                .map(DynamicTest::getDisplayName)
                .toList();
    }

    private static boolean fails(DynamicTest test) {
        try {
            test.getExecutable().execute();
            return false;
        } catch (Throwable failure) {
            return true;
        }
    }

    private record Spring(CrossSection section, Fault fault) implements Element {
        @Override
        public int memorySize(MemberLoads everyLoad) {
            return 1;
        }

        @Override
        public void evaluate(ElementState state, ElementResponse response) {
            double length = state.unstressedLength();
            double distance = state.chord(0, 1).length();
            double force = force(state);
            Vector3 along =
                    (fault == Fault.FORCE_ALONG_THE_DRAWN_CHORD ? state.drawnChord(0, 1) : state.chord(0, 1)).unit();
            Vector3 weight = fault == Fault.WEIGHT_FORGOTTEN
                    ? Vector3.ZERO
                    : state.loads().withWeight(section.weight());
            double stiffness = section.axialStiffness() / length;
            double lateral = fault == Fault.NO_GEOMETRIC_STIFFNESS ? 0 : force / distance;
            double byLength =
                    -stiffness * (fault == Fault.LENGTH_DERIVATIVE_OF_THE_STRETCH_ALONE ? 1 : distance / length);
            for (int node = 0; node < 2; node++) {
                int sign = 2 * node - 1;
                Vector3 carried = weight.times(fault == Fault.WEIGHT_ON_THE_FIRST_NODE ? 1 - node : 0.5);
                response.addForce(node, along.times(sign * force).minus(carried.times(length)));
                along.times(sign * byLength).minus(carried).addTo(response.lengthDerivative(), 3 * node);
            }
            for (int row = 0; row < 6; row++) {
                for (int column = 0; column < 6; column++) {
                    double entry = (stiffness - lateral) * along.get(row % 3) * along.get(column % 3)
                            + (row % 3 == column % 3 ? lateral : 0);
                    response.tangent()[6 * row + column] = row / 3 == column / 3 ? entry : -entry;
                }
            }
            state.trial()[0] = Math.max(state.trial()[0], force);
        }

        private double force(ElementState state) {
            Vector3 chord = state.chord(0, 1);
            double stretch = chord.length() - state.unstressedLength() - (fault == Fault.GAP_IN_METRES ? 1e-5 : 0);
            double force = section.axialStiffness() * stretch / state.unstressedLength();
            return switch (fault) {
                case STIFFER_ALONG_X ->
                    force * (1 + 1e-3 * Math.abs(chord.unit().x()));
                case HISTORY_FROM_THE_TRIAL_MEMORY -> force - 1e-3 * state.trial()[0];
                default -> force;
            };
        }

        @Override
        public Vector3 totalLoad(ElementState state) {
            return state.loads().withWeight(section.weight()).times(state.unstressedLength());
        }

        @Override
        public double lengthFor(Given given, ElementState state) {
            double strain = given.value() / section.axialStiffness();
            return state.pathLength() * (fault == Fault.GIVEN_STRAIN_ON_THE_CHORD ? 1 - strain : 1 / (1 + strain));
        }

        @Override
        public MemberResult report(ElementState state) {
            double length = fault == Fault.DRAWN_LENGTH_REPORTED ? state.pathLength() : state.unstressedLength();
            return MemberResult.Span.straight(length, state.chord(0, 1), force(state), section.area());
        }
    }
}
