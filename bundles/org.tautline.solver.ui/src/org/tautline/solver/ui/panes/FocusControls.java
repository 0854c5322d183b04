package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.session.Notice;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.ResultFocus;
import org.tautline.solver.ui.session.Session;

/** The lists that choose a session's scope, and the result that it is compared with. Every pane has its own. */
final class FocusControls {
    private static final String SELECTION = "Selection";
    private static final String NO_COMPARISON = "No comparison";
    private static final String KEEP = "Keep this to compare";

    private static final Notice NOTHING_SELECTED =
            Notice.of(Notice.Kind.PLAIN, "Select members or nodes first, and then choose Selection.");

    private final Supplier<@Nullable Session> shown;
    private final Combo scopes;
    private final Optional<Combo> references;

    FocusControls(Composite bar, Supplier<@Nullable Session> shown, boolean compares) {
        this.shown = shown;
        scopes = Controls.choice(bar, "Members that count", 125, this::chooseScope);
        scopes.setToolTipText(
                "The members that scales, labels and extremes follow. Automatic leaves out links and bearings.");
        references = compares
                ? Optional.of(Controls.choice(bar, "Compare with", 150, this::chooseReference))
                : Optional.empty();
        references.ifPresent(list ->
                list.setToolTipText("Compare with another case, or keep this one to compare with after a change."));
    }

    void fill(Session session) {
        ResultFocus focus = session.focus();
        int chosen = focus.offered().indexOf(focus.scope());
        Controls.fill(
                scopes,
                Stream.concat(focus.offered().stream().map(MemberScope::name), Stream.of(SELECTION))
                        .toList(),
                chosen < 0 ? focus.offered().size() : chosen);
        references.ifPresent(list -> {
            ResultFocus.Reference reference = focus.reference();
            List<String> items = new ArrayList<>(List.of(NO_COMPARISON, KEEP));
            session.cases().forEach(one -> items.add("vs " + one.label()));
            if (reference != null && reference.kept()) {
                items.add("vs " + reference.label());
            }
            Controls.fill(
                    list,
                    items,
                    reference == null
                            ? 0
                            : reference.kept()
                                    ? items.size() - 1
                                    : 2 + session.cases().indexOf(reference.shown()));
        });
    }

    private void chooseScope() {
        Session session = shown.get();
        int index = scopes.getSelectionIndex();
        if (session == null || index < 0) {
            return;
        }
        if (session.runNotice() == NOTHING_SELECTED) {
            session.setRunNotice(null);
        }
        if (index < session.focus().offered().size()) {
            session.focus().setScope(session.focus().offered().get(index));
        } else if (session.selection().isEmpty()) {
            fill(session);
            session.setRunNotice(NOTHING_SELECTED);
        } else {
            session.focus().setScope(session.selection());
        }
    }

    private void chooseReference() {
        Session session = shown.get();
        Results results = session == null ? null : session.results();
        ResultCase current = session == null ? null : session.current();
        int index = references.orElseThrow().getSelectionIndex();
        if (session == null
                || results == null
                || current == null
                || index < 0
                || index >= 2 + session.cases().size()) {
            return;
        }
        session.focus()
                .setReference(
                        index == 0
                                ? null
                                : new ResultFocus.Reference(
                                        results,
                                        index == 1 ? current : session.cases().get(index - 2),
                                        index == 1));
    }
}
