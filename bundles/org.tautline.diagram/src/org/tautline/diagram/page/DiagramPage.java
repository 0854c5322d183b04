package org.tautline.diagram.page;

import java.util.List;
import java.util.function.IntConsumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.swt.widgets.Composite;
import org.tautline.diagram.view.Navigator;
import org.tautline.editor.EditorPage;
import org.tautline.editor.OpenModel;

/** The diagram page. It adapts to its GEF viewer, to its navigator, and to an {@link IntConsumer} that pans by pixels and paints. */
public final class DiagramPage implements EditorPage {

    private @Nullable Diagram diagram;

    @Override
    public void createControl(Composite parent, OpenModel model) {
        diagram = new Diagram(parent, model);
    }

    @Override
    public void setFocus() {
        if (diagram != null) {
            diagram.viewer().getControl().setFocus();
        }
    }

    @Override
    public boolean reveal(List<EObject> objects) {
        return diagram != null && diagram.reveal(objects);
    }

    @Override
    public @Nullable IAction action(String id) {
        return diagram == null ? null : diagram.action(id);
    }

    @Override
    public <T> @Nullable T getAdapter(Class<T> type) {
        Diagram shown = diagram;
        if (shown == null) {
            return null;
        }
        if (type == IntConsumer.class) {
            return type.cast((IntConsumer) shown::panAndPaint);
        }
        if (type == Navigator.class) {
            return type.cast(shown.viewer().context().navigator());
        }
        if (type == GraphicalViewer.class) {
            return type.cast(shown.viewer());
        }
        return type == Diagram.class ? type.cast(shown) : null;
    }
}
