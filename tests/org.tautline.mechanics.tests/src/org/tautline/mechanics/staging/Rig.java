package org.tautline.mechanics.staging;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.beam.Beam;
import org.tautline.mechanics.cable.Bar;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Node;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/** Builds small structures for tests. */
public final class Rig {
    /** EA = 10,000 and no weight. */
    public static final CrossSection ROPE = CrossSection.ofCable(1e8, 1e-4, 0);

    /** EA = 2,000,000 and EI = 20,000 about both axes, with no weight. */
    public static final CrossSection JOIST =
            new CrossSection(2e8, 8e7, 1.2e-5, Double.POSITIVE_INFINITY, 0, 0.01, 1e-4, 1e-4, 2e-4, 0);

    private final boolean plane;
    private final List<Node> nodes = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();

    private Rig(boolean plane) {
        this.plane = plane;
    }

    public static Rig plane() {
        return new Rig(true);
    }

    public static Rig space() {
        return new Rig(false);
    }

    public int node(String name, double x, double y, double z) {
        nodes.add(new Node(name, new Vector3(x, y, z)));
        return nodes.size() - 1;
    }

    public int pinned(String name, double x, double y, double z) {
        int node = node(name, x, y, z);
        fix(node, Freedom.UX, Freedom.UY, Freedom.UZ);
        return node;
    }

    public int clamped(String name, double x, double y, double z) {
        int node = node(name, x, y, z);
        fix(node, Freedom.values());
        return node;
    }

    public int fix(int node, Freedom... freedoms) {
        return support(Support.fixing(node, freedoms));
    }

    public int support(Support support) {
        supports.add(support);
        return supports.size() - 1;
    }

    public int member(String name, Element element, Given given, int... ends) {
        members.add(Member.of(name, element, given, ends));
        return members.size() - 1;
    }

    public int cable(String name, int from, int to) {
        return member(name, new StraightCable(ROPE), Given.CHORD, from, to);
    }

    public int bar(String name, int from, int to) {
        return member(name, new Bar(ROPE), Given.CHORD, from, to);
    }

    /** A beam whose last end is released as listed. */
    public int beam(String name, CrossSection section, int from, int to, int divisions, Freedom... released) {
        List<Element> pieces = Beam.pieces(section, 0, Set.of(), Set.of(released), divisions, plane);
        members.add(new Member(name, new int[] {from, to}, pieces, Given.CHORD));
        return members.size() - 1;
    }

    public static Given length(double unstressedLength) {
        return new Given(Given.Kind.UNSTRESSED_LENGTH, unstressedLength);
    }

    public static Action force(int node, double x, double y, double z) {
        return new Action.OnNode(node, new Vector3(x, y, z), Vector3.ZERO);
    }

    public static Action moment(int node, double x, double y, double z) {
        return new Action.OnNode(node, Vector3.ZERO, new Vector3(x, y, z));
    }

    public Structure structure() {
        return new Structure(nodes, supports, members, plane);
    }

    public Outcome run(Stage... stages) {
        return StaticSolver.run(structure(), 1, List.of(stages), Settings.DEFAULT, Progress.NONE);
    }

    public Outcome load(Action... actions) {
        return run(Stage.of("loaded", actions));
    }

    /** The state after the last stage of an analysis that must have succeeded. */
    public static Equilibrium answer(Outcome outcome) {
        Failure failure = outcome.failure();
        assertEquals("", failure == null ? "" : failure.finding().message());
        return outcome.stages().get(outcome.stages().size() - 1).state();
    }

    /** The failure of an analysis that must have failed in this way, with these words in its message. */
    public static Failure failure(Outcome outcome, Failure.Kind kind, String... words) {
        Failure failure = outcome.failure();
        assertNotNull(failure, "the analysis should have failed");
        assertEquals(kind, failure.kind(), failure.finding().message());
        for (String word : words) {
            assertTrue(
                    failure.finding().message().contains(word),
                    failure.finding().message());
        }
        return failure;
    }

    public static void assertWarned(Outcome outcome, String words) {
        assertTrue(
                outcome.warnings().stream()
                        .anyMatch(warning -> warning.message().contains(words)),
                outcome.warnings().toString());
    }
}
