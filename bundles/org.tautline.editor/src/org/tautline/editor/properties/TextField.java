package org.tautline.editor.properties;

import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.sections.ProfileDialog;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.Section;
import org.tautline.model.TautlinePackage;
import org.tautline.model.edit.Edits;
import org.tautline.model.edit.Profiles;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Features;

/** A number with its unit, a text, or ids or a profile with a button to pick them. Enter or leaving the field applies it. */
final class TextField extends Field {

    private final Text text;
    private final @Nullable Label unit;
    private boolean typed;
    private boolean showing;

    TextField(Composite parent, FieldOwner form, Property property) {
        super(parent, form, property);
        EStructuralFeature feature = property.feature();
        boolean note = feature == TautlinePackage.Literals.ITEM__NOTE;
        text = new Text(parent, SWT.BORDER | (note ? SWT.MULTI | SWT.WRAP | SWT.V_SCROLL : SWT.SINGLE));
        boolean number = Features.isReal(feature);
        boolean profile = feature == TautlinePackage.Literals.SECTION__PROFILE;
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .span(number || profile || feature instanceof EReference ? 1 : 2, 1)
                .hint(50, note ? 3 * text.getLineHeight() : SWT.DEFAULT)
                .applyTo(text);
        unit = number ? new Label(parent, SWT.NONE) : null;
        if (feature instanceof EReference) {
            Button pick = Widgets.button(parent, "…", this::pick);
            pick.setToolTipText("Choose from a list");
        }
        if (profile) {
            Widgets.button(parent, "…", this::pickProfile).setToolTipText("Choose from the catalogue");
        }
        explainOnFocus(text);
        if (!note) {
            Widgets.selectOnFocus(text);
        }
        text.addListener(SWT.Modify, event -> {
            if (!showing) {
                typed = true;
                form.model().setTyping(this::leave);
            }
        });
        text.addListener(SWT.FocusOut, event -> leave());
        text.addListener(SWT.Traverse, this::traverse);
        text.addListener(SWT.Dispose, event -> endTyping());
    }

    private void traverse(Event event) {
        boolean multi = (text.getStyle() & SWT.MULTI) != 0;
        if (event.detail == SWT.TRAVERSE_ESCAPE) {
            endTyping();
            showValue();
            form.explain(property);
        } else if (event.detail == SWT.TRAVERSE_RETURN && !multi) {
            event.doit = false;
            if (!apply()) {
                typed = true;
                form.model().setTyping(this::leave);
            } else if (!text.isDisposed()) {
                showValue();
                text.selectAll();
            }
        } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
            event.doit = true;
        }
    }

    private boolean apply() {
        boolean changed = typed;
        endTyping();
        return !changed || set(text.getText());
    }

    /** A refused text gives way to the model's value, and the form says why. */
    private void leave() {
        if (typed) {
            apply();
            if (!text.isDisposed()) {
                showValue();
            }
        }
    }

    private void endTyping() {
        if (typed) {
            typed = false;
            form.model().setTyping(null);
        }
    }

    private void pickProfile() {
        List<EObject> sections = form.objects();
        new ProfileDialog(text.getShell(), (Section) sections.get(0))
                .choose()
                .ifPresent(chosen -> form.edit(() -> Profiles.choose(sections, chosen)));
    }

    private void pick() {
        List<EObject> objects = form.objects();
        ReferenceDialog.choose(text.getShell(), property, objects.get(0))
                .ifPresent(chosen -> form.edit(() -> Edits.set(
                        objects,
                        property.feature(),
                        chosen.isEmpty() ? null : property.feature().isMany() ? chosen : chosen.get(0))));
    }

    @Override
    Control input() {
        return text;
    }

    @Override
    void showValue() {
        Optional<String> units = common(property::unit);
        Label unitLabel = unit;
        if (unitLabel != null) {
            unitLabel.setText(units.orElse(""));
        }
        if (typed) {
            return;
        }
        Optional<String> value = common(property::text);
        showing = true;
        if (!text.getText().equals(value.orElse(""))) {
            text.setText(value.orElse(""));
        }
        showing = false;
        // One number for a force here and a length there would be a mistake.
        text.setEditable(units.isPresent());
        text.setMessage(
                units.isEmpty()
                        ? "(various units)"
                        : value.isEmpty()
                                ? MIXED
                                : common(property::placeholder).orElse(""));
    }
}
