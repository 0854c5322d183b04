package org.tautline.editor.editing;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.Commands;
import org.tautline.editor.ModelChange;
import org.tautline.editor.ModelListener;
import org.tautline.editor.OpenModel;
import org.tautline.editor.Problems;
import org.tautline.editor.problems.LiveValidation;
import org.tautline.editor.problems.ProblemIndex;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.edit.ModelDomains;
import org.tautline.model.meta.Names;

/** The model of one editor, with its undo history, selection and problems. */
public final class EditedModel implements OpenModel {

    private final ModelHost editor;
    private final EditingDomain domain = ModelDomains.create();
    private final ChangeTracker tracker = new ChangeTracker();
    private final List<ModelListener> listeners = new CopyOnWriteArrayList<>();
    private final LiveValidation validation;
    private Structure structure = TautlineFactory.eINSTANCE.createStructure();
    private List<EObject> selection = List.of();
    private Problems problems = ProblemIndex.EMPTY;
    private boolean loaded;
    private @Nullable Runnable typing;
    private Optional<String> refusal = Optional.empty();

    public EditedModel(ModelHost editor) {
        this.editor = editor;
        validation = new LiveValidation(this::structure, editor::recoveryWork, this::validated);
        domain.getCommandStack().addCommandStackListener(event -> commandEnded());
    }

    /** Whether there is a model at all: false as long as the file has never been readable. */
    public boolean isLoaded() {
        return loaded;
    }

    /** Takes a structure that has just been read, and forgets the undo history. */
    public void load(Structure read) {
        Set<String> selectedIds = selection.stream().map(Names::id).collect(Collectors.toSet());
        selectedIds.remove("");
        typing = null;
        structure.eAdapters().remove(tracker);
        domain.getResourceSet().getResources().clear();
        domain.getResourceSet().getResources().add(read.eResource());
        structure = read;
        structure.eAdapters().add(tracker);
        loaded = true;
        problems = ProblemIndex.EMPTY;
        selection = List.of();
        tracker.take();
        domain.getCommandStack().flush();
        tell(listener -> listener.modelChanged(new ModelChange(Set.of(read), true, true)));
        select(
                read.eContents().stream()
                        .filter(item -> selectedIds.contains(Names.id(item)))
                        .toList(),
                null);
        tell(listener -> listener.selectionChanged(null));
        validation.request();
    }

    private void commandEnded() {
        ModelChange change = tracker.take();
        if (!change.touched().isEmpty()) {
            List<EObject> before = selection;
            if (change.structural()) {
                selection = inModel(selection);
            }
            tell(listener -> listener.modelChanged(change));
            if (selection.size() != before.size()) {
                tell(listener -> listener.selectionChanged(null));
            }
            validation.request();
        }
        editor.stateChanged();
    }

    private void validated(Problems found) {
        problems = found;
        editor.showProblems(found);
        tell(ModelListener::problemsChanged);
    }

    /** Validates again, as after a save, which moves the problems' lines. */
    public void revalidate() {
        validation.request();
    }

    /** Whether {@link #problems()} are those of the model as it is now. */
    public boolean isValidated() {
        return validation.isCurrent();
    }

    /** One listener that throws must not keep the others from following the model. */
    private void tell(Consumer<ModelListener> news) {
        listeners.forEach(listener -> SafeRunner.run(() -> news.accept(listener)));
    }

    private List<EObject> inModel(Collection<? extends EObject> objects) {
        return objects.stream()
                .distinct()
                .filter(object -> EcoreUtil.getRootContainer(object) == structure)
                .map(EObject.class::cast)
                .toList();
    }

    /**
     * Says that the user is typing a value, so that the editor counts as changed and a save takes the value along.
     *
     * @param commit what applies the value, or null when the typing has ended
     */
    public void setTyping(@Nullable Runnable commit) {
        boolean changed = (typing == null) != (commit == null);
        typing = commit;
        if (changed) {
            editor.stateChanged();
        }
    }

    /** Whether a value is being typed. */
    public boolean isTyping() {
        return typing != null;
    }

    @Override
    public Optional<String> commitTyping() {
        Runnable commit = typing;
        refusal = Optional.empty();
        if (commit != null) {
            setTyping(null);
            commit.run();
        }
        return refusal;
    }

    /** Says why a typed value has just been refused, for whoever asked to have it applied. */
    public void refuse(String reason) {
        refusal = Optional.of(reason);
    }

    @Override
    public ModelHost editor() {
        return editor;
    }

    @Override
    public Path file() {
        return editor.file();
    }

    @Override
    public Structure structure() {
        return structure;
    }

    @Override
    public EditingDomain domain() {
        return domain;
    }

    @Override
    public void execute(Command command) {
        if (loaded) {
            domain.getCommandStack().execute(command);
        }
    }

    @Override
    public List<EObject> selection() {
        return selection;
    }

    @Override
    public void select(Collection<? extends EObject> objects, @Nullable Object source) {
        commitTyping();
        List<EObject> next = inModel(objects);
        if (!next.equals(selection)) {
            selection = next;
            Commands.tell(this, "");
            tell(listener -> listener.selectionChanged(source));
        }
    }

    @Override
    public void reveal(Collection<? extends EObject> objects) {
        select(objects, null);
        if (!selection.isEmpty()) {
            editor.reveal(selection);
        }
    }

    @Override
    public Problems problems() {
        return problems;
    }

    @Override
    public void addListener(ModelListener listener) {
        listeners.add(listener);
    }

    @Override
    public void removeListener(ModelListener listener) {
        listeners.remove(listener);
    }

    /** Adds a listener for as long as a control lives. */
    public void listen(Control owner, ModelListener listener) {
        addListener(listener);
        owner.addDisposeListener(event -> removeListener(listener));
    }

    @Override
    public void fillContextMenu(IMenuManager menu) {
        editor.fillContextMenu(menu);
    }

    @Override
    public void showPage(String id) {
        editor.showPage(id);
    }

    @Override
    public void showProperties() {
        editor.showProperties(null);
    }

    /** Stops the validation and lets go of the listeners. */
    public void dispose() {
        validation.cancel();
        listeners.clear();
    }
}
