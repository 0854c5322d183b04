package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.exchange.common.Stiffnesses;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Damper;
import org.tautline.model.Freedom;
import org.tautline.model.Settlement;
import org.tautline.model.Support;
import org.tautline.model.meta.Names;

/** Writes what holds a script's nodes: supports, springs, and fixities for the freedoms that nothing resists. */
final class ScriptSupports {
    /** An axis whose share in all that resists a node's turning is under this is taken as free. */
    private static final double UNRESISTED = 1e-12;

    private final TclScript script;
    private final SolvedStage solved;
    private final ScriptJoints joints;
    private final StageActions stageActions;
    private final Map<Integer, Set<Freedom>> fixed = new HashMap<>();
    private final Set<Integer> used = new HashSet<>();

    ScriptSupports(TclScript script, SolvedStage solved, StageActions stageActions, ScriptJoints joints) {
        this.joints = joints;
        this.script = script;
        this.solved = solved;
        this.stageActions = stageActions;
        solved.state().members().stream()
                .filter(member -> !(solved.model().getMembers().get(member.member()) instanceof Damper))
                .forEach(member -> solved.results()
                        .drawing()
                        .members()
                        .get(member.member())
                        .nodes()
                        .forEach(index -> used.add(index + 1)));
    }

    void add(Support support, int node) {
        fixed.computeIfAbsent(node, key -> EnumSet.noneOf(Freedom.class)).addAll(support.getFixed());
        double[] springs = Stiffnesses.springs(support);
        if (Arrays.stream(springs).anyMatch(spring -> spring != 0)
                || !support.getOneWay().isEmpty()) {
            script.heading(Names.describe(support));
            used.add(node);
            ground(node, springs, support.getOneWay());
        }
    }

    /** Holds all nodes, and returns the commands of the whole model. */
    String finish() {
        for (int node = 1, count = script.nodeCount(); node <= count; node++) {
            steady(node);
        }
        StringBuilder text = new StringBuilder();
        Map<Integer, double[]> held = new HashMap<>();
        for (int node = 1; node <= script.nodeCount(); node++) {
            double[] movements = held(node);
            held.put(node, movements);
            text.append(fix(node, movements, script.freedoms()));
        }
        // A twin is held as its node is, and tied to it only where that is free. Under "constraints Transformation" a
        // tie to a held freedom gives wrong displacements with no error.
        StringBuilder ties = new StringBuilder();
        script.twins().forEach((node, twin) -> {
            double[] movements = Objects.requireNonNull(held.get(node));
            ties.append(fix(twin, movements, 3));
            String free = IntStream.range(0, 3)
                    .filter(freedom -> Double.isNaN(movements[freedom]))
                    .mapToObj(freedom -> " " + (freedom + 1))
                    .collect(Collectors.joining());
            ties.append(free.isEmpty() ? "" : TclScript.line("equalDOF", node, twin + free));
        });
        return script.text(text, ties);
    }

    private void ground(int node, double[] springs, List<Freedom> oneWay) {
        int ground = script.node(script.position(node), "ground of the springs at node " + node);
        fixed.put(ground, EnumSet.allOf(Freedom.class));
        joints.springs(ground, node, springs, List.of(), oneWay);
    }

    /** A node that is free to turn about a skew axis cannot be fixed about it, so it gets springs too weak to matter. */
    private void steady(int node) {
        List<Vector3> axes = new ArrayList<>(script.resistedAxes(node));
        double[] movements = held(node);
        IntStream.range(0, 3)
                .filter(axis -> !Double.isNaN(movements[3 + axis]))
                .forEach(axis -> axes.add(Vector3.axis(axis)));
        List<Vector3> basis = new ArrayList<>();
        for (Vector3 axis : axes) {
            Vector3 rest = axis;
            for (Vector3 earlier : basis) {
                rest = rest.minus(earlier.times(earlier.dot(rest)));
            }
            if (rest.dot(rest) > UNRESISTED) {
                basis.add(rest.unit());
            }
        }
        if (basis.size() < 3) {
            double weak = TclScript.RESIDUAL_STIFFNESS * script.turningStiffness(node);
            ground(node, new double[] {0, 0, 0, weak, weak, weak}, List.of());
        }
    }

    /** For each freedom, how far it is moved if it is held, or else NaN. */
    private double[] held(int node) {
        Set<Freedom> supported = fixed.getOrDefault(node, Set.of());
        boolean drawn = node <= solved.state().nodes().size();
        double[] movements = new double[Freedom.VALUES.size()];
        for (int freedom = 0; freedom < movements.length; freedom++) {
            Vector3 axis = Vector3.axis(freedom % 3);
            boolean unresisted = drawn && !used.contains(node)
                    || freedom >= 3
                            && script.resistedAxes(node).stream()
                                    .allMatch(resisted -> Math.pow(resisted.dot(axis), 2) < UNRESISTED)
                    || solved.model().isPlane() && freedom % 2 == 1;
            boolean holds = supported.contains(Freedom.get(freedom));
            // A rotation vector has parts about a fixed axis when the node turns about the other two.
            boolean moved = holds && drawn && (freedom < 3 || !unresisted && turnsOnPurpose(node, supported));
            movements[freedom] =
                    moved ? solved.state().nodes().get(node - 1).get(freedom) : holds || unresisted ? 0 : Double.NaN;
        }
        return movements;
    }

    /** A held freedom that has moved is prescribed in the pattern. */
    private String fix(int node, double[] movements, int count) {
        List<Object> words = new ArrayList<>(List.of("fix", node));
        for (int freedom = 0; freedom < count; freedom++) {
            if (Math.abs(movements[freedom]) > 0) {
                script.inPattern("sp", node, freedom + 1, movements[freedom]);
            }
            words.add(movements[freedom] == 0 ? 1 : 0);
        }
        return words.lastIndexOf(1) > 1 ? TclScript.line(words.toArray()) : "";
    }

    private boolean turnsOnPurpose(int node, Set<Freedom> held) {
        return solved.model().isPlane()
                || held.containsAll(List.of(Freedom.RX, Freedom.RY, Freedom.RZ))
                || stageActions.on(solved.model().getNodes().get(node - 1), Settlement.class).stream()
                        .anyMatch(load -> load.vector("r").length() > 0);
    }
}
