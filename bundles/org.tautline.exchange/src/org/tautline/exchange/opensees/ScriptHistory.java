package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.LoadValues;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Freedom;
import org.tautline.model.Node;
import org.tautline.model.PathAnalysis;
import org.tautline.model.Stage;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Numbers;
import org.tautline.solver.run.Run;

/**
 * Follows a script's analysis commands, as if each converged, to find the loads that it reaches. What happens between
 * two changes of the model or its patterns becomes a stage.
 */
final class ScriptHistory {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /** A stage, and the factor of each pattern at its end. */
    private record Step(Stage stage, Map<LoadPattern, Double> factors) {}

    /** What {@code integrator DisplacementControl} moves in each step. */
    private record Control(Node node, Freedom freedom, double increment) {}

    private final Structure structure;
    private final ScriptNodes nodes;
    private final ScriptLoads loads;
    private final Notes notes;
    private final List<Step> steps = new ArrayList<>();
    private final Map<List<Object>, Double> controlled = new HashMap<>();
    private final Map<LoadPattern, Double> pushed = new LinkedHashMap<>();
    private Stage next = FACTORY.createStage();
    private boolean changed = true;
    private double time;
    private double increment = 1;
    private String integrator = "LoadControl";
    private boolean transientAnalysis;
    private @Nullable Control control;
    private @Nullable PathAnalysis path;

    /** Set once the script has run an analysis whose end cannot be told from its commands. */
    private boolean lost;

    ScriptHistory(Structure structure, ScriptNodes nodes, ScriptLoads loads, Notes notes) {
        this.structure = structure;
        this.nodes = nodes;
        this.loads = loads;
        this.notes = notes;
    }

    double time() {
        return time;
    }

    /** Whether a static analysis has run, so that whatever the model gains now comes in with a later stage. */
    boolean hasBegun() {
        return !steps.isEmpty();
    }

    /** The stage that the next analysis will end. */
    Stage nextStage() {
        changed = true;
        return next;
    }

    /** How far displacement control has moved a freedom, in the script's sign. */
    double displacement(Node node, Freedom freedom) {
        return controlled.getOrDefault(List.of(node, freedom), 0.0);
    }

    void integrator(Arguments arguments) throws UnreadableFileException {
        integrator = arguments.word();
        control = null;
        if ("LoadControl".equals(integrator)) {
            double before = increment;
            increment = arguments.number();
            changed |= increment * before < 0;
            double[] adaptive = arguments.numbers();
            if (adaptive.length == 3 && (adaptive[1] != increment || adaptive[2] != increment)) {
                notes.omit(
                        arguments.place(),
                        "LoadControl changes its step as it converges, so the load that it reaches is not known. Its first step is taken throughout.");
            }
        } else if ("DisplacementControl".equals(integrator)) {
            Node node = nodes.next(arguments);
            control = new Control(node, nodes.nextFreedom(node, arguments), arguments.number());
        }
        arguments.discard();
    }

    void analysis(Arguments arguments) throws UnreadableFileException {
        transientAnalysis = !"Static".equals(arguments.word());
        arguments.discard();
    }

    void wipeAnalysis() {
        integrator = "LoadControl";
        increment = 1;
        control = null;
        transientAnalysis = false;
        changed = true;
    }

    void setTime(double now) {
        time = now;
        changed = true;
    }

    void holdLoads(Arguments arguments) throws UnreadableFileException {
        Map<LoadPattern, Double> reached =
                steps.isEmpty() ? Map.of() : steps.get(steps.size() - 1).factors();
        loads.patterns().stream()
                .filter(pattern -> !pattern.isHeld())
                .forEach(pattern -> pattern.hold(reached.getOrDefault(pattern, 0.0)));
        setTime(arguments.option("-time", time));
        time = arguments.number(time);
    }

    /** Takes the model back to its start, as {@code reset} does. */
    void reset(FileLocation place) {
        if (hasBegun() || path != null) {
            notes.omit(place, "The script resets the model. Its analyses after that are left out.");
            lost = true;
        }
        time = 0;
    }

    void analyze(Arguments arguments) throws UnreadableFileException {
        int count = arguments.tag();
        double timeStep = arguments.number(0);
        arguments.discard();
        Control moved = control;
        if (transientAnalysis) {
            time += count * timeStep;
            lost = true;
            notes.omit(arguments.place(), "A transient analysis is left out.");
        } else if (moved != null) {
            push(moved, count, arguments.place());
        } else if (lost || path != null || !"LoadControl".equals(integrator)) {
            time += count * increment;
            lost = true;
            notes.omit(
                    arguments.place(),
                    "An analysis by " + integrator
                            + " is left out, since the load that it reaches cannot be told from the script.");
        } else {
            time = Numbers.tidy(time + count * increment);
            step();
        }
    }

    /** Scales each load case to the most that acts, and makes the analyses. */
    void finish(FileLocation script) {
        PathAnalysis pushing = path;
        if (steps.isEmpty() && pushing == null) {
            time = 1;
            step();
            notes.add(
                    script,
                    "The script runs no static analysis by LoadControl, so its patterns act together, as at a time of 1.");
        }
        Map<LoadPattern, Double> scales = new HashMap<>();
        for (LoadPattern pattern : loads.patterns()) {
            double scale = steps.stream()
                    .map(step -> step.factors().getOrDefault(pattern, 0.0))
                    .max(Comparator.comparingDouble(Math::abs))
                    .orElse(0.0);
            if (scale == 0 && !pushed.containsKey(pattern)) {
                notes.omit(
                        pattern.place(),
                        "No static analysis of the script reaches the load case "
                                + pattern.loadCase().getId() + ", so no analysis of the model applies it.");
            } else if (scale != 0 && scale != 1) {
                pattern.scale(scale);
                notes.add(
                        pattern.place(),
                        "The loads of " + pattern.loadCase().getId() + " are multiplied by "
                                + Numbers.format(Numbers.tidy(scale)) + ", the factor that the script reaches.");
            }
            scales.put(pattern, scale == 0 ? 1 : scale);
        }
        loads.finish();
        StaticAnalysis statics = statics(scales, script);
        if (pushing != null) {
            pushed.forEach((pattern, rate) -> pushing.getApplies()
                    .add(LoadValues.apply(pattern.loadCase(), rate / scales.getOrDefault(pattern, 1.0))));
            pushing.setStartFrom(statics);
            structure.getAnalyses().add(pushing);
        }
    }

    private StaticAnalysis statics(Map<LoadPattern, Double> scales, FileLocation script) {
        StaticAnalysis analysis = FACTORY.createStaticAnalysis();
        analysis.setId(Run.DEFAULT_ANALYSIS);
        if (steps.isEmpty() || changesTheModel(next)) {
            steps.add(new Step(
                    next,
                    steps.isEmpty() ? Map.of() : steps.get(steps.size() - 1).factors()));
        }
        Map<LoadPattern, Double> before = Map.of();
        for (Step step : steps) {
            Stage stage = step.stage();
            for (LoadPattern pattern : loads.patterns()) {
                double added = step.factors().getOrDefault(pattern, 0.0) - before.getOrDefault(pattern, 0.0);
                if (added != 0) {
                    stage.getApplies()
                            .add(LoadValues.apply(pattern.loadCase(), added / scales.getOrDefault(pattern, 1.0)));
                }
            }
            before = step.factors();
            if (analysis.getStages().isEmpty() || !stage.getApplies().isEmpty() || changesTheModel(stage)) {
                stage.setName(
                        steps.size() == 1
                                ? "loaded"
                                : "step " + (analysis.getStages().size() + 1));
                analysis.getStages().add(stage);
            }
        }
        loads.warming()
                .ifPresent(loadCase -> analysis.getStages().get(0).getApplies().add(LoadValues.apply(loadCase, 1)));
        if (analysis.getStages().stream()
                .anyMatch(stage -> !stage.getActivate().isEmpty()
                        || !stage.getAddSupports().isEmpty())) {
            notes.add(
                    script,
                    "Elements and supports that the script adds after an analysis come in where their nodes then stand.");
        }
        structure.getAnalyses().add(analysis);
        return analysis;
    }

    private static boolean changesTheModel(Stage stage) {
        return !stage.eCrossReferences().isEmpty();
    }

    private void step() {
        Map<LoadPattern, Double> factors = new HashMap<>();
        loads.patterns().forEach(pattern -> factors.put(pattern, pattern.factorAt(time)));
        if (changed) {
            steps.add(new Step(next, factors));
            next = FACTORY.createStage();
        } else {
            steps.add(new Step(steps.remove(steps.size() - 1).stage(), factors));
        }
        changed = false;
    }

    /** Displacement control becomes a path analysis, as far as it goes one way. */
    private void push(Control moved, int count, FileLocation place) {
        double reached =
                controlled.merge(List.of(moved.node(), moved.freedom()), count * moved.increment(), Double::sum);
        double until = Numbers.tidy(nodes.sign(moved.freedom()) * reached);
        PathAnalysis analysis = path;
        if (analysis == null && !lost) {
            // A pattern that does not grow with time acts in full before the path begins.
            if (loads.patterns().stream().anyMatch(pattern -> !pattern.isHeld() && pattern.factorAt(time) != 0)) {
                step();
            }
            loads.patterns()
                    .forEach(pattern -> pushed.put(pattern, pattern.factorAt(time + 1) - pattern.factorAt(time)));
            pushed.values().removeIf(rate -> rate == 0);
            analysis = FACTORY.createPathAnalysis();
            analysis.setId("path");
            analysis.setNode(moved.node());
            analysis.setFreedom(moved.freedom());
            path = analysis;
            notes.add(
                    place,
                    "DisplacementControl becomes a path analysis. Its until counts from the drawn position, where the script counts from the state before it.");
        }
        if (analysis == null
                || lost
                || analysis.getNode() != moved.node()
                || analysis.getFreedom() != moved.freedom()
                || Math.abs(until) < Math.abs(analysis.getUntil())
                || until * analysis.getUntil() < 0) {
            lost = true;
            notes.omit(
                    place,
                    "A DisplacementControl that turns back, or follows an analysis whose end is not known, is left out.");
        } else {
            analysis.setUntil(until);
        }
    }
}
