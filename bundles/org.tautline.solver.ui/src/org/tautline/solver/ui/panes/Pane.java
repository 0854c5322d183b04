package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.tautline.editor.UnitPreference;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/**
 * One way of looking at a session: controls, a body, and under them the notices that say how far to trust it. With no
 * results it offers to solve. A hidden pane puts off its work.
 */
public abstract class Pane extends Composite {
    /** Every pane that is open, so that a session's notices are shown under one of them only. */
    private static final List<Pane> OPEN = new ArrayList<>();

    protected final Composite content;

    private final StackLayout stack = new StackLayout();
    private final Composite empty;
    private final Label emptyMessage;
    private final Button solve;
    private final NoticeBar notices;
    private @Nullable Session session;
    private @Nullable ResultCase shown;
    private boolean inSight = true;
    private boolean silent;

    Pane(Composite parent) {
        super(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(this);
        Composite cards = new Composite(this, SWT.NONE);
        cards.setLayout(stack);
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 50).applyTo(cards);
        content = new Composite(cards, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(content);
        empty = new Composite(cards, SWT.NONE);
        GridLayoutFactory.swtDefaults().spacing(0, 10).applyTo(empty);
        emptyMessage = new Label(empty, SWT.WRAP | SWT.CENTER);
        emptyMessage.setLayoutData(new GridData(SWT.CENTER, SWT.END, true, true));
        solve = new Button(empty, SWT.PUSH);
        solve.setLayoutData(new GridData(SWT.CENTER, SWT.BEGINNING, true, true));
        solve.addListener(SWT.Selection, event -> Ui.command(isSolving() ? "cancel" : "solve"));
        notices = new NoticeBar(this);
        BiConsumer<Session, Session.Change> listener = (source, change) -> {
            if (source == session) {
                if (change == Session.Change.FOCUS) {
                    shown = null;
                }
                refresh(change);
            }
        };
        Session.addListener(listener);
        UnitPreference.follow(this, () -> {
            shown = null;
            refresh(Session.Change.RESULTS);
        });
        OPEN.add(this);
        // A view that is maximised or restored covers or uncovers the others.
        addListener(SWT.Resize, event -> Ui.later(Pane::shareNotices));
        addListener(SWT.Paint, event -> Ui.later(Pane::shareNotices));
        addListener(SWT.Dispose, event -> {
            Session.removeListener(listener);
            OPEN.remove(this);
            Ui.later(Pane::shareNotices);
        });
    }

    /** Shows a case that was not shown before. */
    abstract void showCase(Session source, Results results, ResultCase chosen);

    abstract void showSelection(Set<Subject> selection);

    abstract void showStale(boolean stale);

    /** Drops what is shown, as the pane turns to another session. */
    abstract void forget();

    /** Puts what is shown, or selected in it, on the clipboard. */
    public abstract void copy();

    public @Nullable Session session() {
        return session;
    }

    public void setSession(@Nullable Session newSession) {
        if (session != newSession) {
            session = newSession;
            shown = null;
            forget();
        }
        refresh(Session.Change.RESULTS);
    }

    /** Tells the pane whether it can be seen. */
    public void setInSight(boolean newInSight) {
        inSight = newInSight;
        refresh(Session.Change.RESULTS);
        Ui.later(Pane::shareNotices);
    }

    /** Selects what was clicked; if it is {@code added}, toggles it in the selection. */
    final void click(Subject subject, boolean added) {
        Session source = session;
        if (source != null) {
            Set<Subject> selection = new LinkedHashSet<>(added ? source.selection() : Set.of());
            if (!selection.remove(subject)) {
                selection.add(subject);
            }
            source.select(selection);
        }
    }

    private boolean isSolving() {
        Session source = session;
        return source != null && source.isSolving();
    }

    private void refresh(Session.Change change) {
        if (!inSight) {
            return;
        }
        Session source = session;
        Results results = source == null ? null : source.results();
        ResultCase chosen = source == null ? null : source.current();
        if (source != null && results != null && chosen != null) {
            stack.topControl = content;
            if (chosen != shown) {
                shown = chosen;
                showCase(source, results, chosen);
            }
            showSelection(source.selection());
            showStale(source.isStale());
        } else {
            showEmpty(source);
        }
        if (change != Session.Change.SELECTION) {
            showNotices();
        }
    }

    private static void shareNotices() {
        OPEN.stream()
                .filter(pane -> pane.inSight && pane.silent != pane.isToldElsewhere())
                .toList()
                .forEach(Pane::showNotices);
    }

    private void showNotices() {
        Session source = session;
        silent = isToldElsewhere();
        notices.show(source == null || silent ? List.of() : Notices.all(source));
    }

    /** Of the panes that show one session in a window, the first picture has the notices, or else the first pane. */
    private boolean isToldElsewhere() {
        return OPEN.stream()
                .filter(pane -> pane == this
                        || pane.session == session && pane.inSight && pane.isVisible() && pane.getShell() == getShell())
                .min(Comparator.comparing(pane -> !pane.isPicture()))
                .filter(first -> first != this)
                .isPresent();
    }

    /** Whether it draws the structure. */
    boolean isPicture() {
        return false;
    }

    private void showEmpty(@Nullable Session source) {
        stack.topControl = empty;
        String name =
                source == null ? "" : Ui.literal(String.valueOf(source.file().getFileName()));
        emptyMessage.setText(
                source == null
                        ? "Open a model and solve it to see its results here."
                        : isSolving() ? "Solving " + name + "…" : name + " has no results yet.");
        solve.setText(isSolving() ? "Cancel" : "Solve");
        solve.setImage(Ui.image(isSolving() ? "cancel" : "solve"));
        solve.setVisible(source != null && !source.isSaved());
    }
}
