package org.tautline.solver.run;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.staging.Foresight;
import org.tautline.mechanics.staging.SolvedStages;
import org.tautline.mechanics.staging.StaticSolver;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.solver.results.AnalysisResult;

/**
 * Solves the leading stages that analyses have in common only once. The analyses form a tree, which forks where their
 * stages begin to differ. The state at a fork is kept until the last analysis has gone through it.
 */
final class SharedStages {
    private final Map<String, Route> routes = new HashMap<>();
    private final Map<Structure, Boolean> shareable = new IdentityHashMap<>();

    /** All but the stages that must be equal. An envelope makes more be read from a state. */
    private record Origin(String lengthsFrom, double selfWeight, Foresight foresight, boolean enveloped) {}

    private record Route(StagedTask.Course course, Foresight foresight, List<Fork> steps) {}

    private record Reached(SolvedStages stages, Recorder recorder) {}

    /** The end of some leading stages. */
    private static final class Fork {
        final int depth;
        final Map<Stage, Fork> next = new HashMap<>();

        /** How many analyses begin with these stages, and how many of them have been here. */
        int users;

        int served;

        @Nullable
        Reached reached;

        Fork(int depth) {
            this.depth = depth;
        }
    }

    SharedStages(List<Job> jobs, Set<String> enveloped) {
        Map<Origin, Fork> roots = new HashMap<>();
        for (Job job : jobs) {
            if (job.task() instanceof StagedTask task) {
                task.course()
                        .ifPresent(course -> routes.put(job.id(), route(course, enveloped.contains(job.id()), roots)));
            }
        }
    }

    private static Route route(StagedTask.Course course, boolean enveloped, Map<Origin, Fork> roots) {
        Foresight foresight = Foresight.of(course.structure(), course.stages());
        Fork fork = roots.computeIfAbsent(
                new Origin(course.lengthsFrom(), course.selfWeight(), foresight, enveloped),
                origin -> new Fork(foresight.fixed().size()));
        List<Fork> steps = new ArrayList<>(List.of(fork));
        for (int stage = fork.depth; stage < course.stages().size(); stage++) {
            int depth = stage + 1;
            fork = fork.next.computeIfAbsent(course.stages().get(stage), same -> new Fork(depth));
            steps.add(fork);
        }
        steps.forEach(step -> step.users++);
        return new Route(course, foresight, steps);
    }

    /** Solves the course of an analysis on a structure, which has its lengths. */
    AnalysisResult solve(TaskContext context, Structure structure, StagedTask.Course course) {
        Recorder recorder =
                context.recorder(course.stages().stream().map(Stage::name).toList(), true);
        Route route = routes.get(context.id());
        if (route == null || route.steps.get(0).users < 2 || !isShareable(course.structure())) {
            return recorder.result(
                    StaticSolver.run(structure, course.selfWeight(), course.stages(), context.settings(), recorder));
        }
        SolvedStages solved = null;
        for (int index = 0; index < route.steps.size(); index++) {
            Fork fork = route.steps.get(index);
            if (fork.users > 1 && (index == route.steps.size() - 1 || route.steps.get(index + 1).users < fork.users)) {
                // Whoever comes first solves the stages, and the others wait.
                synchronized (fork) {
                    Reached reached = fork.reached;
                    if (reached == null) {
                        List<Stage> leading = course.stages().subList(0, fork.depth);
                        SolvedStages stages = solved == null
                                ? SolvedStages.first(
                                        structure,
                                        course.selfWeight(),
                                        route.foresight,
                                        leading,
                                        context.settings(),
                                        recorder)
                                : solved.then(leading, recorder);
                        reached = new Reached(stages, recorder.copyAt(stages.outcome()));
                    }
                    fork.reached = ++fork.served < fork.users ? reached : null;
                    recorder.goOnFrom(reached.recorder);
                    solved = reached.stages;
                }
            }
        }
        return recorder.result(
                Objects.requireNonNull(solved).then(course.stages(), recorder).outcome());
    }

    private synchronized boolean isShareable(Structure structure) {
        return shareable.computeIfAbsent(structure, Foresight::sufficesFor);
    }
}
