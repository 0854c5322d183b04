package org.tautline.solver.ui.session;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.tautline.diagram.view.ResultLayer;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;

/** Finds the session of an editor. */
public final class Sessions {
    private static final Map<OpenModel, Session> OF_MODELS = new HashMap<>();

    private Sessions() {}

    /** The session of a model. It ends when the model's editor closes. */
    public static Session of(OpenModel model) {
        Session known = OF_MODELS.get(model);
        if (known != null) {
            return known;
        }
        Session session = new Session(model);
        OF_MODELS.put(model, session);
        IWorkbenchPage page = model.editor().getSite().getPage();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partClosed(IWorkbenchPartReference part) {
                if (part.getPart(false) == model.editor()) {
                    page.removePartListener(this);
                    OF_MODELS.remove(model);
                    session.close();
                    ResultLayer.show(model, null);
                }
            }
        });
        return session;
    }

    /** The session of a page's active editor, if that holds a model or saved results. */
    public static @Nullable Session active(IWorkbenchPage page) {
        IEditorPart editor = page.getActiveEditor();
        Session saved = editor == null ? null : editor.getAdapter(Session.class);
        if (saved != null) {
            return saved;
        }
        Optional<OpenModel> model = Editors.of(editor);
        return model.isPresent() ? of(model.get()) : null;
    }
}
