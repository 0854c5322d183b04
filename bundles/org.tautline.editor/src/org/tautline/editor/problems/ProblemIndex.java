package org.tautline.editor.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.tautline.editor.Problems;
import org.tautline.model.validation.Problem;

/** The problems of one validation, by object. */
public final class ProblemIndex implements Problems {

    /** No problems. */
    public static final ProblemIndex EMPTY = new ProblemIndex(List.of());

    private final List<Problem> all;
    private final Map<EObject, List<Problem>> byObject = new IdentityHashMap<>();
    private final Map<EObject, Integer> worst = new IdentityHashMap<>();

    ProblemIndex(List<Problem> problems) {
        all = problems.stream().sorted(Comparator.comparing(Problem::severity)).toList();
        for (Problem problem : all) {
            byObject.computeIfAbsent(problem.object(), unused -> new ArrayList<>())
                    .add(problem);
            for (EObject holder = problem.object(); holder != null; holder = holder.eContainer()) {
                worst.merge(holder, severity(problem), Math::max);
            }
        }
    }

    /** A problem's severity as {@link IStatus} has it. */
    public static int severity(Problem problem) {
        return problem.isError() ? IStatus.ERROR : IStatus.WARNING;
    }

    @Override
    public int severity(EObject object) {
        return worst.getOrDefault(object, IStatus.OK);
    }

    @Override
    public List<Problem> of(EObject object) {
        return byObject.getOrDefault(object, List.of());
    }

    @Override
    public List<Problem> all() {
        return all;
    }

    @Override
    public List<String> messages(EObject object) {
        return of(object).stream().map(Problem::message).toList();
    }
}
