package org.tautline.mechanics.dynamics;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.beam.Beam;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.cable.DiscreteCable;
import org.tautline.mechanics.cable.ErnstCable;
import org.tautline.mechanics.cable.ParabolicCable;
import org.tautline.mechanics.cable.SlidingCable;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.erection.StageEnd;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.MemberMass;
import org.tautline.mechanics.structure.Node;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/** A post, bent and twisted in space, with a guy. Dividing both must change neither its balance nor its stiffness. */
class RefinedModelTest {
    private static final double NEVER = Double.POSITIVE_INFINITY;
    private static final CrossSection POST = new CrossSection(2e8, 8e7, 0, NEVER, 0, 0.01, 4e-4, 2e-4, 1e-4, 0.8);
    private static final CrossSection ROPE = CrossSection.ofCable(1.6e8, 4e-4, 0.04);
    private static final CrossSection YIELDING = new CrossSection(1.6e8, 0, 0, 5e4, 0.1, 4e-4, 0, 0, 0, 0.04);
    private static final double POST_MASS = 0.08;
    private static final double ROPE_MASS = 0.004;

    static Stream<Element> guys() {
        return Stream.of(
                new StraightCable(ROPE),
                new StraightCable(YIELDING),
                new ErnstCable(ROPE),
                new ParabolicCable(ROPE),
                new CatenaryCable(ROPE),
                new DiscreteCable(ROPE, 7),
                new DiscreteCable(YIELDING, 7),
                new SlidingCable(ROPE, 3, SlidingCable.Sag.CATENARY, 0),
                new SlidingCable(ROPE, 3, SlidingCable.Sag.CATENARY, 0.3),
                new SlidingCable(ROPE, 3, SlidingCable.Sag.NONE, 0));
    }

    private static BalancedState guyed(Element guy, Action... loads) {
        int[] nodes = guy instanceof SlidingCable ? new int[] {2, 1, 3} : new int[] {2, 1};
        Structure structure = new Structure(
                List.of(
                        new Node("foot", Vector3.ZERO),
                        new Node("head", new Vector3(1, 0, 10)),
                        new Node("anchor", new Vector3(30, 5, 0)),
                        new Node("other", new Vector3(-10, 20, 0))),
                List.of(
                        Support.fixing(0, Freedom.values()),
                        Support.fixing(2, Freedom.UX, Freedom.UY, Freedom.UZ),
                        Support.fixing(3, Freedom.UX, Freedom.UY, Freedom.UZ)),
                List.of(
                        new Member(
                                "post",
                                new int[] {0, 1},
                                Beam.pieces(POST, 0.4, Set.of(), Set.of(), 2, false),
                                Given.CHORD),
                        Member.of("guy", guy, new Given(Given.Kind.TENSION, 60), nodes)),
                false);
        Outcome outcome =
                StaticSolver.run(structure, 1, List.of(Stage.of("loaded", loads)), Settings.DEFAULT, Progress.NONE);
        assertNull(outcome.failure());
        return StageEnd.of(outcome.stages().get(0));
    }

    private static RefinedModel refined(BalancedState start) {
        Masses masses = new Masses(
                new double[] {0, 0.5, 0, 0},
                List.of(MemberMass.uniform(POST_MASS, 0.005), MemberMass.uniform(ROPE_MASS, 0)),
                true);
        return new Refiner(start, masses, Progress.NONE).refine(Refiner.Resolution.ofFrequency(40), 16);
    }

    private static Tangent tangent(BalancedState state) {
        Assembler assembler = new Assembler(state.dofs(), Progress.NONE);
        assembler.setSticking(true);
        Tangent tangent = new Tangent(
                assembler, new SparsityPattern(state.dofs(), Progress.NONE), state.configuration(), state.loading());
        tangent.moveTo(state.configuration().copy(), state.loading());
        return tangent;
    }

    private static Vector3 headUnder(Vector3 force, Tangent tangent) {
        double[] load = new double[tangent.dofs.freedomOf.length];
        force.copyTo(load, tangent.dofs.unknownOf[6]);
        tangent.factor();
        return Vector3.of(tangent.solve(load), 6);
    }

    @ParameterizedTest
    @MethodSource("guys")
    void dividingKeepsTheBalanceAndTheStiffness(Element guy) {
        BalancedState start = guyed(
                guy,
                new Action.OnNode(1, new Vector3(-25, -8, -50), new Vector3(0, 0, 5)),
                new Action.OnMember(0, MemberLoads.of(new MemberLoads.Point(0.3, new Vector3(0, 6, 0)))));
        BalancedState divided = refined(start).state();
        assertTrue(
                divided.dofs().mesh.elementCount(0) > 4 && divided.dofs().mesh.elementCount(1) > 8);
        Tangent fine = tangent(divided);
        assertEquals(0, divided.dofs().greatest(fine.forces().outOfBalance()), 1e-6);
        for (int axis = 0; axis < 3; axis++) {
            Vector3 whole = headUnder(Vector3.axis(axis), tangent(start));
            assertEquals(0, headUnder(Vector3.axis(axis), fine).minus(whole).length(), 5e-3 * whole.length());
        }
    }

    @ParameterizedTest
    @MethodSource("guys")
    void aRigidMovementMovesAllTheMass(Element guy) {
        BalancedState start = guyed(guy);
        RefinedModel model = refined(start);
        double[] lengths = start.loading().lengths();
        double total = 0.5 + POST_MASS * 2 * lengths[0] + ROPE_MASS * lengths[2];
        double[] shift = new double[6 * model.state().dofs().mesh.nodeCount];
        Arrays.setAll(shift, freedom -> freedom % 6 == 0 ? 0.6 : freedom % 6 == 2 ? 0.8 : 0);
        double[] inertia = model.mass(model.state().configuration()).times(shift);
        Arrays.setAll(inertia, freedom -> inertia[freedom] * shift[freedom]);
        assertEquals(total, Arrays.stream(inertia).sum(), 1e-12);
    }

    @Test
    void aCatenaryWithAPointLoadNeedsNoForceToStayInItsShape() {
        Vector3 load = new Vector3(0, 2, -3);
        BalancedState start = guyed(
                new CatenaryCable(ROPE), new Action.OnMember(1, MemberLoads.of(new MemberLoads.Point(0.37, load))));
        BalancedState divided = refined(start).state();
        double sum = 0;
        for (int node = start.dofs().mesh.nodeCount; node < divided.dofs().mesh.nodeCount; node++) {
            if (divided.dofs().mesh.memberOf(node) == 1) {
                sum += Vector3.of(divided.loading().nodeLoads(), 6 * node).length();
            }
        }
        assertEquals(load.length(), sum, 1e-6);
    }
}
