package org.tautline.solver.ui.session;

import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.BiConsumer;
import java.util.function.Supplier;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.tautline.editor.OpenModel;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.solver.Options;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;

/** The results of one editor: which case is looked at, what is selected, and whether they still fit the model. */
public final class Session {

    /** What has changed. */
    public enum Change {
        RESULTS,
        CASE,
        /** The scope or the result to compare with. */
        FOCUS,
        STATUS,
        SELECTION,
        /** The model has been edited. */
        MODEL
    }

    /** How the results stand to the model. */
    public enum Freshness {
        CURRENT,
        STALE,
        /** They were opened from a file, and no model is at hand. */
        UNCHECKED
    }

    private static final List<BiConsumer<Session, Change>> LISTENERS = new CopyOnWriteArrayList<>();

    private final Supplier<Path> file;
    private final boolean saved;
    private final ResultFocus focus = new ResultFocus(() -> fire(Change.FOCUS));
    private final SolvePace pace = new SolvePace();
    private Runnable frame = () -> {};
    private @Nullable ModelLink link;
    private @Nullable Results results;
    private List<ResultCase> cases = List.of();
    private @Nullable ResultCase current;
    private Freshness freshness = Freshness.CURRENT;
    private Set<Subject> selection = Set.of();
    private @Nullable Job job;
    private @Nullable Notice runNotice;
    private Options options = Options.DEFAULT;

    /** A session of a model that has not been solved yet. */
    Session(OpenModel model) {
        file = model::file;
        saved = false;
        link = new ModelLink(model, new LinkListener());
    }

    /** A session of results that were opened from a file. */
    public Session(Path file, Results results) {
        this.file = () -> file;
        saved = true;
        show(results, Freshness.UNCHECKED);
    }

    /** Adds a listener to the changes of every session. */
    public static void addListener(BiConsumer<Session, Change> listener) {
        LISTENERS.add(listener);
    }

    public static void removeListener(BiConsumer<Session, Change> listener) {
        LISTENERS.remove(listener);
    }

    private void fire(Change change) {
        LISTENERS.forEach(listener -> listener.accept(this, change));
    }

    /** The model's file, or that of saved results. */
    public Path file() {
        return file.get();
    }

    public boolean isSaved() {
        return saved;
    }

    public @Nullable OpenModel model() {
        ModelLink linked = link;
        return linked == null ? null : linked.model();
    }

    /** Ties the selection and the check for staleness to a model, or to none. */
    public void link(@Nullable OpenModel model) {
        ModelLink old = link;
        if (old != null) {
            old.dispose();
        }
        ModelLink linked = model == null ? null : new ModelLink(model, new LinkListener());
        link = linked;
        if (linked != null) {
            linked.setResults(results);
            compareWithModel();
        }
    }

    public @Nullable Results results() {
        return results;
    }

    /** How many edits the model has had. A run notes it, to learn later whether it was overtaken. */
    public int revision() {
        ModelLink linked = link;
        return linked == null ? 0 : linked.revision();
    }

    /** Takes the results of the model as it was at a revision. */
    public void accept(Results found, int solvedRevision) {
        runNotice = null;
        show(found, solvedRevision == revision() ? Freshness.CURRENT : Freshness.STALE);
        compareWithModel();
    }

    /** Saved results are always compared; those of a run only once an edit has made them stale. */
    private void compareWithModel() {
        ModelLink linked = link;
        if (linked != null && (saved || freshness != Freshness.CURRENT)) {
            linked.compare();
        }
    }

    private void show(Results found, Freshness newFreshness) {
        results = found;
        freshness = newFreshness;
        cases = ResultCase.all(found);
        current = caseToOpen(current);
        focus.carryOver(found, cases);
        selection = Set.of();
        ModelLink linked = link;
        if (linked != null) {
            selection = linked.setResults(found);
        }
        fire(Change.RESULTS);
    }

    /** A failure comes first; else the user stays where they were; else the first analysis is shown. */
    private @Nullable ResultCase caseToOpen(@Nullable ResultCase before) {
        Optional<ResultCase> kept = cases.stream()
                .filter(one -> one.stop() != null)
                .findFirst()
                .or(() -> cases.stream()
                        .filter(one -> before != null && one.label().equals(before.label()))
                        .findFirst());
        if (kept.isPresent() || cases.isEmpty()) {
            return kept.isPresent() ? kept.get() : null;
        }
        List<ResultCase> stages = casesOf(
                before == null || casesOf(before.id()).isEmpty() ? cases.get(0).id() : before.id());
        return ResultCase.opening(stages);
    }

    public List<ResultCase> cases() {
        return cases;
    }

    /** The cases of one analysis. */
    public List<ResultCase> casesOf(String id) {
        return cases.stream().filter(one -> one.id().equals(id)).toList();
    }

    public @Nullable ResultCase current() {
        return current;
    }

    public void choose(ResultCase chosen) {
        if (chosen != current) {
            current = chosen;
            fire(Change.CASE);
        }
    }

    public ResultFocus focus() {
        return focus;
    }

    /** Notes what the picture of a state shows, so that the model's diagram shows the same. */
    public void setPictureOptions(PictureOptions shown) {
        if (!focus.options().equals(Optional.of(shown))) {
            focus.setOptions(shown);
            fire(Change.STATUS);
        }
    }

    public SolvePace pace() {
        return pace;
    }

    /** Runs the next frame of an animation after a pause, in place of any that is waiting. */
    public void nextFrame(int millis, Runnable next) {
        Display.getCurrent().timerExec(-1, frame);
        frame = next;
        Display.getCurrent().timerExec(millis, next);
    }

    public Freshness freshness() {
        return freshness;
    }

    public boolean isStale() {
        return results != null && freshness == Freshness.STALE;
    }

    public void setFreshness(Freshness newFreshness) {
        if (freshness != newFreshness) {
            freshness = newFreshness;
            fire(Change.STATUS);
        }
    }

    public Set<Subject> selection() {
        return selection;
    }

    /** Selects nodes and members here and in the model's editor. */
    public void select(Collection<Subject> subjects) {
        selected(subjects);
        ModelLink linked = link;
        if (linked != null) {
            linked.select(selection);
        }
    }

    private void selected(Collection<Subject> subjects) {
        Set<Subject> chosen = new LinkedHashSet<>(subjects);
        chosen.remove(Subject.NONE);
        selection = Collections.unmodifiableSet(chosen);
        fire(Change.SELECTION);
    }

    public boolean isSolving() {
        return job != null;
    }

    /** Whether the run under way is one that the user asked for, and not one that follows an edit. */
    public boolean isLaunched() {
        Job running = job;
        return running != null && !running.isSystem();
    }

    /** Notes the job that solves from now on, and cancels the one before it. */
    public void begin(Job solving) {
        cancel();
        job = solving;
        runNotice = null;
        fire(Change.STATUS);
    }

    /** Whether a job is the last one that was begun, and has not ended. */
    public boolean awaits(Job solving) {
        return job == solving;
    }

    /** Notes that the awaited job is over, and why if it went wrong. */
    public void end(@Nullable Notice outcome) {
        job = null;
        setRunNotice(outcome);
    }

    public void cancel() {
        Job running = job;
        if (running != null) {
            running.cancel();
        }
    }

    /** What went wrong with the last run, if it gave no results or could not write them. */
    public @Nullable Notice runNotice() {
        return runNotice;
    }

    public void setRunNotice(@Nullable Notice notice) {
        runNotice = notice;
        fire(Change.STATUS);
    }

    /** The options of the last launch. */
    public Options options() {
        return options;
    }

    public void setOptions(Options launched) {
        options = launched;
    }

    /** Lets go of the model and the job, as the editor closes. */
    public void close() {
        cancel();
        job = null;
        link(null);
    }

    private final class LinkListener implements ModelLink.Listener {
        @Override
        public void edited() {
            runNotice = null;
            if (results != null) {
                freshness = Freshness.STALE;
            }
            fire(Change.MODEL);
        }

        @Override
        public void editsPaused() {
            compareWithModel();
        }

        @Override
        public void compared(boolean same) {
            setFreshness(same ? Freshness.CURRENT : Freshness.STALE);
        }

        @Override
        public void selectedInEditor(Set<Subject> subjects) {
            selected(subjects);
        }
    }
}
