package org.tautline.editor;

import java.util.List;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;

/**
 * A page of the model editor, contributed to the extension point {@code org.tautline.editor.pages} as {@code <page
 * id="..." name="..." class="..." order="10" icon="..."/>}. Pages stand in rising order, and the first is shown when a
 * model opens. Each is created when it is first shown.
 */
public interface EditorPage {

    /** Creates the page's one control in a parent that has a fill layout, and shows the current selection. */
    void createControl(Composite parent, OpenModel model);

    /** Takes the keyboard focus. */
    void setFocus();

    /**
     * Scrolls to objects that have just been selected.
     *
     * @return false if this page does not show such objects
     */
    boolean reveal(List<EObject> objects);

    /** Called when the page comes to the front or leaves it; a hidden page may put off its refreshing. */
    default void setVisible(boolean visible) {}

    /**
     * The page's own version of an Edit menu action, by its {@code ActionFactory} id (cut, copy, paste, delete,
     * selectAll, print), or null for the shared one, which works on the selection.
     */
    default @Nullable IAction action(String id) {
        return null;
    }

    /** What the editor answers for a type that it does not know itself, while this page is in front. */
    default <T> @Nullable T getAdapter(Class<T> type) {
        return null;
    }

    /** Frees what the page holds, if it was created. */
    default void dispose() {}
}
