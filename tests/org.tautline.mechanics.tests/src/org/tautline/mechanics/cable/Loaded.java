package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Node;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;

/** A small structure of cables that a test builds up and solves. */
final class Loaded {
    private final List<Node> nodes = new ArrayList<>();
    private final List<Support> supports = new ArrayList<>();
    private final List<Member> members = new ArrayList<>();
    private final List<Stage> stages = new ArrayList<>();

    static Action force(int node, Vector3 force) {
        return new Action.OnNode(node, force, Vector3.ZERO);
    }

    int node(Vector3 position, Freedom... fixed) {
        nodes.add(new Node("n" + nodes.size(), position));
        if (fixed.length > 0) {
            supports.add(Support.fixing(nodes.size() - 1, fixed));
        }
        return nodes.size() - 1;
    }

    int anchor(Vector3 position) {
        return node(position, Freedom.UX, Freedom.UY, Freedom.UZ);
    }

    /** A node that moves only up and down. */
    int guided(Vector3 position) {
        return node(position, Freedom.UX, Freedom.UY);
    }

    void support(Support support) {
        supports.add(support);
    }

    int member(Element element, Given given, int... through) {
        members.add(Member.of("m" + members.size(), element, given, through));
        return members.size() - 1;
    }

    Loaded stage(Action... actions) {
        stages.add(Stage.of("s" + stages.size(), actions));
        return this;
    }

    Structure structure() {
        return new Structure(nodes, supports, members, false);
    }

    Outcome run() {
        return StaticSolver.run(structure(), 1, stages, Settings.DEFAULT, Progress.NONE);
    }

    /** The state after each stage. */
    List<Equilibrium> solve() {
        Outcome outcome = run();
        assertNull(outcome.failure(), () -> outcome.failure().finding().message());
        return outcome.stages().stream().map(StageOutcome::state).toList();
    }

    Failure failure() {
        Failure failure = run().failure();
        assertNotNull(failure, "The analysis should find no answer");
        return failure;
    }
}
