package org.tautline.editor.part;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorMatchingStrategy;
import org.eclipse.ui.IEditorReference;
import org.eclipse.ui.PartInitException;
import org.tautline.editor.Editors;

/** One file has one editor, whether it is reached through the workspace, a link or its path. */
public final class SameFile implements IEditorMatchingStrategy {

    @Override
    public boolean matches(IEditorReference reference, IEditorInput input) {
        try {
            Optional<Path> open = Editors.file(reference.getEditorInput());
            Optional<Path> wanted = Editors.file(input);
            return open.isPresent() && wanted.isPresent() && Files.isSameFile(open.get(), wanted.get());
        } catch (PartInitException | IOException notThere) {
            return false;
        }
    }
}
