package org.tautline.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.edit.domain.EditingDomain;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IEditorPart;
import org.tautline.model.Structure;

/**
 * A model that is open in an editor: one editing domain, one selection and one list of problems for all its pages. The
 * editor adapts to it; see also {@link Editors}.
 */
public interface OpenModel {

    /** The editor that holds the model. */
    IEditorPart editor();

    /** The model's file, inside the workspace or not. Save As changes it. */
    Path file();

    /** The root. Reading the file again replaces it, and {@link ModelChange#replaced()} then says so. */
    Structure structure();

    /** The domain whose command stack is the one undo history. */
    EditingDomain domain();

    /** Runs a command on that stack, if it can run. The model changes in no other way. */
    void execute(Command command);

    /**
     * Applies what is still being typed in a field or a cell. Call it before taking a snapshot for the user.
     *
     * @return why the value was refused, if it was; the model then has the old one
     */
    Optional<String> commitTyping();

    /** The selected objects, all of them in the model. */
    List<EObject> selection();

    /**
     * Changes the selection of every page and view.
     *
     * @param source handed on to the listeners, so that a page can ignore its own selections
     */
    void select(Collection<? extends EObject> objects, @Nullable Object source);

    /** Selects objects and brings them into view, on another page if the current one cannot show them. */
    void reveal(Collection<? extends EObject> objects);

    /** The problems found by the last validation, which runs in the background after each change. */
    Problems problems();

    /** Adds a listener until it is removed or the editor closes. */
    void addListener(ModelListener listener);

    /** Removes a listener. */
    void removeListener(ModelListener listener);

    /**
     * Fills an empty context menu with the shared actions on the selection: undo, add, cut, copy, paste, delete, the
     * shortcuts for analyses, quick fixes and properties. A page then appends its own to {@link #PAGE_GROUP}.
     */
    void fillContextMenu(IMenuManager menu);

    /** Brings the editor's page with this id to the front. */
    void showPage(String id);

    /** Shows the Properties view for the selection, as a double click does. */
    void showProperties();

    /** The group of the context menu that is kept for a page's own actions. */
    String PAGE_GROUP = "page";
}
