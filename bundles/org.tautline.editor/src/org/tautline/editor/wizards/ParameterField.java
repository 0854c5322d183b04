package org.tautline.editor.wizards;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.editor.templates.Parameter;
import org.tautline.editor.widgets.Widgets;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;
import org.tautline.model.units.ShownUnit;

/** One row of the wizard: a parameter's name, its value and its unit. Lengths are shown in the chosen unit. */
final class ParameterField {

    /** A limit is shown rounded in another unit, and typing it as shown must be accepted. */
    private static final double ROUNDING = 5e-4;

    private final Parameter parameter;
    private final Control input;
    private final Label unit;
    private double metres = 1;

    ParameterField(Composite parent, Parameter parameter, Runnable changed) {
        this.parameter = parameter;
        new Label(parent, SWT.NONE).setText(parameter.label());
        switch (parameter.kind()) {
            case CHOICE -> {
                Combo combo = Widgets.choice(parent, parameter.choices());
                combo.select((int) parameter.initial());
                input = combo;
            }
            default -> {
                Text text = new Text(parent, SWT.BORDER);
                text.setText(Numbers.format(parameter.initial()));
                Widgets.selectOnFocus(text);
                input = text;
            }
        }
        boolean wide = parameter.kind() == Parameter.Kind.CHOICE;
        GridDataFactory.fillDefaults()
                .span(wide ? 2 : 1, 1)
                .grab(wide && parameter.choices().size() > 3, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(input);
        unit = new Label(parent, SWT.NONE);
        unit.setText(parameter.unit());
        GridDataFactory.swtDefaults()
                .hint(parameter.unit().length() > 12 ? SWT.DEFAULT : 110, SWT.DEFAULT)
                .exclude(wide)
                .applyTo(unit);
        input.addListener(SWT.Modify, event -> changed.run());
    }

    /** Shows the same length in another unit. */
    void setUnits(Units units) {
        if (parameter.kind() == Parameter.Kind.LENGTH && input instanceof Text text && metres != units.metres()) {
            double length = value();
            metres = units.metres();
            unit.setText(units.length().getLiteral());
            if (!Double.isNaN(length)) {
                text.setText(Numbers.brief(length / metres));
            }
        }
    }

    /** The value, with a length in metres; NaN if the text is no number. */
    double value() {
        if (input instanceof Combo combo) {
            return combo.getSelectionIndex();
        }
        String text = ((Text) input).getText();
        ShownUnit shown = ShownUnit.asInFile(unit.getText());
        return shown.fault(text).isEmpty() ? shown.read(text) * metres : Double.NaN;
    }

    /** What is wrong with the value, if anything. */
    Optional<String> fault() {
        double value = value();
        boolean whole = parameter.kind() == Parameter.Kind.COUNT;
        if (value >= parameter.least() * (1 - ROUNDING)
                && value <= parameter.most() * (1 + ROUNDING)
                && (!whole || value == Math.rint(value))) {
            return Optional.empty();
        }
        return Optional.of((parameter.label() + " must be a " + (whole ? "whole " : "") + "number from "
                                + Numbers.brief(parameter.least() / metres) + " to "
                                + Numbers.brief(parameter.most() / metres) + " " + unit.getText())
                        .strip()
                + ".");
    }
}
