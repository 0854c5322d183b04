package org.tautline.solver.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.scope.MemberScopes;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;

/** What all views of a session read its results by: the members that count, and the result to compare with. */
public final class ResultFocus {
    /** A result to compare with. It is {@code kept} if it stays as it was when the model is solved again. */
    public record Reference(Results results, ResultCase shown, boolean kept) {
        public String label() {
            return (kept ? "kept " : "") + shown.label();
        }
    }

    private final Runnable changed;
    private @Nullable Drawing drawing;
    private List<MemberScope> offered = List.of(MemberScope.ALL);
    private MemberScope scope = MemberScope.ALL;

    /** The ids of the selection that is the scope; empty if it is another. */
    private Set<String> selected = Set.of();

    private @Nullable Reference reference;
    private Optional<PictureOptions> options = Optional.empty();

    ResultFocus(Runnable changed) {
        this.changed = changed;
    }

    /** Finds the scope and the reference again in new results, by their names. */
    void carryOver(Results results, List<ResultCase> cases) {
        String name = drawing == null ? "" : scope.name();
        Drawing now = results.drawing();
        drawing = now;
        offered = MemberScopes.offered(results);
        List<Subject> subjects = Stream.concat(
                        IntStream.range(0, selected.isEmpty() ? 0 : now.nodes().size())
                                .mapToObj(Subject::node),
                        IntStream.range(
                                        0,
                                        selected.isEmpty() ? 0 : now.members().size())
                                .mapToObj(Subject::member))
                .filter(subject -> selected.contains(subject.id(now)))
                .toList();
        scope = subjects.isEmpty()
                ? offered.stream()
                        .filter(one -> one.name().equals(name))
                        .findFirst()
                        .orElse(offered.get(0))
                : MemberScopes.selected(now, subjects);
        Reference before = reference;
        if (before != null && !before.kept) {
            reference = null;
            cases.stream()
                    .filter(one -> one.label().equals(before.label()))
                    .findFirst()
                    .ifPresent(one -> reference = new Reference(results, one, false));
        }
    }

    public List<MemberScope> offered() {
        return offered;
    }

    public MemberScope scope() {
        return scope;
    }

    public void setScope(MemberScope chosen) {
        scope = chosen;
        selected = Set.of();
        changed.run();
    }

    /** Makes some nodes and members the scope. It stays so when the selection moves on. */
    public void setScope(Set<Subject> selection) {
        Drawing now = drawing;
        if (now != null) {
            scope = MemberScopes.selected(now, selection);
            selected = selection.stream().map(subject -> subject.id(now)).collect(Collectors.toSet());
            changed.run();
        }
    }

    public @Nullable Reference reference() {
        return reference;
    }

    public void setReference(@Nullable Reference chosen) {
        reference = chosen;
        changed.run();
    }

    /** What the picture of a state was last asked to show. Its scale is NaN if it is automatic. */
    public Optional<PictureOptions> options() {
        return options;
    }

    void setOptions(PictureOptions chosen) {
        options = Optional.of(chosen);
    }
}
