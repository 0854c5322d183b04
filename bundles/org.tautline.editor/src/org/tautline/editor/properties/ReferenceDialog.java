package org.tautline.editor.properties;

import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Features;

/** Picks what a reference names from a filtered list. Several are kept in the order in which they are ticked. */
final class ReferenceDialog extends Dialog {

    private final Property property;
    private final List<EObject> candidates;
    private final List<EObject> chosen;
    private List<EObject> shown;

    private ReferenceDialog(Shell shell, Property property, EObject object) {
        super(shell);
        this.property = property;
        candidates = property.candidates(object);
        shown = candidates;
        chosen = Features.targets(object, (EReference) property.feature());
        chosen.removeIf(EObject::eIsProxy);
    }

    /** The user's choice, unless the dialog is cancelled. */
    static Optional<List<EObject>> choose(Shell shell, Property property, EObject object) {
        ReferenceDialog dialog = new ReferenceDialog(shell, property, object);
        return dialog.open() == OK ? Optional.of(List.copyOf(dialog.chosen)) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(property.label());
        Composite area = (Composite) super.createDialogArea(parent);
        Text filter = Widgets.filter(area);
        GridDataFactory.fillDefaults().applyTo(filter);
        Table table = new Table(area, SWT.BORDER | SWT.VIRTUAL | SWT.CHECK | SWT.FULL_SELECTION);
        GridDataFactory.fillDefaults().grab(true, true).hint(380, 320).applyTo(table);
        Runnable refresh = () -> {
            table.setItemCount(shown.size());
            table.clearAll();
        };
        table.addListener(SWT.SetData, event -> {
            EObject object = shown.get(event.index);
            TableItem item = (TableItem) event.item;
            item.setText(Labels.text(object) + "    " + Labels.detail(object, UnitPreference.get()));
            item.setImage(Icons.image(object.eClass(), IStatus.OK));
            item.setChecked(chosen.contains(object));
        });
        table.addListener(SWT.Selection, event -> {
            boolean many = property.feature().isMany();
            if (event.item instanceof TableItem item && (event.detail == SWT.CHECK || !many)) {
                EObject object = shown.get(table.indexOf(item));
                chosen.removeIf(other -> !many || other == object);
                if (item.getChecked() || event.detail != SWT.CHECK) {
                    chosen.add(object);
                }
                refresh.run();
            }
        });
        filter.addListener(SWT.Modify, event -> {
            String text = filter.getText().strip().toLowerCase(Locale.ROOT);
            shown = candidates.stream()
                    .filter(object -> (Labels.text(object) + " " + Labels.detail(object, UnitPreference.get()))
                            .toLowerCase(Locale.ROOT)
                            .contains(text))
                    .toList();
            refresh.run();
        });
        if (property.feature().isMany()) {
            Composite buttons = new Composite(area, SWT.NONE);
            buttons.setLayout(new RowLayout());
            Widgets.button(buttons, "Tick &All Shown", () -> {
                Set<EObject> ticked = new HashSet<>(chosen);
                shown.stream().filter(ticked::add).forEach(chosen::add);
                refresh.run();
            });
            Widgets.button(buttons, "Tick &None", () -> {
                chosen.clear();
                refresh.run();
            });
        }
        refresh.run();
        return area;
    }
}
