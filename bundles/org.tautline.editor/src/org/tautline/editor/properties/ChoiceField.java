package org.tautline.editor.properties;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.widgets.Choices;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.Property;

/** One of a few values, in a drop-down list. */
final class ChoiceField extends Field {

    private final Combo combo;
    private boolean stepping;

    ChoiceField(Composite parent, FieldOwner form, Property property) {
        super(parent, form, property);
        combo = Widgets.choice(parent, List.of());
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(2, 1)
                .hint(50, SWT.DEFAULT)
                .applyTo(combo);
        explainOnFocus(combo);
        combo.addListener(SWT.Selection, event -> {
            if (!combo.getText().equals(MIXED) && !set(combo.getText())) {
                showValue();
            } else if (!combo.isDisposed() && !stepping) {
                // What is given is followed by its value.
                form.focus(
                        property.feature() == Literals.AXIAL_MEMBER__GIVEN
                                ? Literals.AXIAL_MEMBER__VALUE
                                : property.feature());
            }
        });
        // The arrow keys step through a closed list, and the focus must stay for the next step.
        combo.addListener(
                SWT.KeyDown,
                event -> stepping =
                        event.stateMask == 0 && (event.keyCode == SWT.ARROW_DOWN || event.keyCode == SWT.ARROW_UP));
        combo.addListener(SWT.KeyUp, event -> stepping = false);
    }

    @Override
    Control input() {
        return combo;
    }

    @Override
    void showValue() {
        List<String> items = new ArrayList<>(Choices.of(property, form.objects().get(0)));
        if (property.feature() instanceof EReference && !property.feature().isRequired()) {
            items.add(0, "");
        }
        Widgets.showChoice(combo, items, common(property::text).orElse(MIXED));
    }
}
