package org.tautline.editor.properties;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.part.Page;
import org.eclipse.ui.views.properties.IPropertySheetPage;
import org.tautline.editor.actions.EditActions;
import org.tautline.editor.editing.EditedModel;

/** A model's page in the Properties view. It follows the model's own selection, whichever part made it. */
public final class PropertiesPage extends Page implements IPropertySheetPage {

    private final EditedModel model;
    private final Consumer<PropertiesPage> whenShown;
    private @Nullable PropertyForm sheet;

    /** Makes the page, which reports itself once it has its controls. */
    public PropertiesPage(EditedModel model, Consumer<PropertiesPage> whenShown) {
        this.model = model;
        this.whenShown = whenShown;
    }

    @Override
    public void createControl(Composite parent) {
        sheet = new PropertyForm(parent, model);
        for (ActionFactory kind : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            getSite()
                    .getActionBars()
                    .setGlobalActionHandler(kind.getId(), EditActions.of(model).get(kind));
        }
        whenShown.accept(this);
    }

    @Override
    public @Nullable Control getControl() {
        PropertyForm created = sheet;
        return created == null ? null : created.control();
    }

    @Override
    public void setFocus() {
        PropertyForm created = sheet;
        if (created != null && !created.control().isDisposed()) {
            created.activate();
        }
    }

    /** Puts the keyboard focus in the field of a feature, or else in the first after the id. */
    public void focus(@Nullable EStructuralFeature feature) {
        PropertyForm created = sheet;
        if (created != null && !created.control().isDisposed()) {
            created.focus(feature);
        }
    }

    @Override
    public void selectionChanged(IWorkbenchPart part, ISelection selection) {
        // The form follows the model's own selection.
    }
}
