package org.tautline.editor;

import org.eclipse.jdt.annotation.Nullable;

/** Hears of what happens to an {@link OpenModel}, on the UI thread. */
public interface ModelListener {

    /** Called once after a whole command has been executed, undone or redone, or the file has been read again. */
    default void modelChanged(ModelChange change) {}

    /** Called when the selection has changed, with the source that was given to {@link OpenModel#select}. */
    default void selectionChanged(@Nullable Object source) {}

    /** Called when a validation has ended. */
    default void problemsChanged() {}
}
