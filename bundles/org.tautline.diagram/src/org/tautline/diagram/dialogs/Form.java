package org.tautline.diagram.dialogs;

import java.util.ArrayList;
import java.util.List;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tautline.diagram.draw.ScreenColours;
import org.tautline.model.units.ShownUnit;

/** A dialog of labelled fields. It says what is wrong as the user types, and can be confirmed only when nothing is. */
public final class Form extends Dialog {

    /** What a field holds, during the dialog and after it. */
    public static final class Field {
        private String text;

        private final ShownUnit unit;
        private String hint = "";
        private boolean first;

        private Field(String text) {
            this(text, ShownUnit.NONE);
        }

        private Field(String text, ShownUnit unit) {
            this.text = text;
            this.unit = unit;
        }

        /** Sets what a blank field shows in grey. */
        public void hint(String words) {
            hint = words;
        }

        /** Has the dialog open with the keyboard focus here. */
        public void focusFirst() {
            first = true;
        }

        public String text() {
            return text.strip();
        }

        /** Its number, in the file's unit; 0 if it is blank. */
        public double number() {
            return unit.fault(text).isEmpty() ? unit.read(text) : 0;
        }

        /** Whether a check box is ticked. */
        public boolean isOn() {
            return !text.isEmpty();
        }
    }

    private final Control sheet;
    private final String title;
    private final String introduction;
    private final List<Consumer<Composite>> rows = new ArrayList<>();
    private final List<Supplier<String>> objections = new ArrayList<>();
    private final List<Runnable> observers = new ArrayList<>();
    private @Nullable Label message;
    private @Nullable Text start;

    /** A dialog that opens to the right of the sheet, where it hides nothing of the structure. */
    public Form(Control sheet, String title, String introduction) {
        super(sheet.getShell());
        this.sheet = sheet;
        this.title = title;
        this.introduction = introduction;
    }

    /** Adds a field for a number, which may have a decimal comma and another unit. */
    public Field number(String label, String initial, String unit, String help) {
        return number(label, initial, ShownUnit.asInFile(unit), help);
    }

    /** The same for a number that is not shown in the file's unit. */
    public Field number(String label, String initial, ShownUnit unit, String help) {
        Field field = new Field(initial, unit);
        objections.add(() -> field.text().isEmpty() || unit.fault(field.text).isEmpty()
                ? ""
                : label + ": " + unit.fault(field.text));
        row(label, unit.label(), help, parent -> {
            Text text = new Text(parent, SWT.BORDER);
            text.setText(initial);
            text.setMessage(field.hint);
            start = field.first ? text : start;
            text.addListener(SWT.FocusIn, event -> text.selectAll());
            text.addListener(SWT.Modify, event -> change(field, text.getText()));
            return text;
        });
        return field;
    }

    /** Adds a field for a whole number in a range, which starts at the least. */
    public Field count(String label, int least, int most, String help) {
        Field field = number(label, Integer.toString(least), "", help);
        require(
                () -> field.number() == Math.rint(field.number()) && field.number() >= least && field.number() <= most,
                label + " must be a whole number from " + least + " to " + most + ".");
        return field;
    }

    /** Adds a list to choose from, or also to type another name into. */
    public Field choice(String label, List<String> options, String initial, boolean open, String help) {
        Field field = new Field(initial);
        row(label, "", help, parent -> {
            Combo combo = new Combo(parent, open ? SWT.DROP_DOWN : SWT.READ_ONLY);
            combo.setItems(options.toArray(String[]::new));
            combo.setText(initial);
            combo.addListener(SWT.Modify, event -> change(field, combo.getText()));
            return combo;
        });
        return field;
    }

    /** Adds a ticked check box that is enabled while a condition holds. */
    public Field check(String label, BooleanSupplier relevant) {
        Field field = new Field("on");
        rows.add(parent -> {
            Button box = new Button(parent, SWT.CHECK);
            box.setText(label.replace("&", "&&"));
            box.setSelection(true);
            GridDataFactory.fillDefaults().span(3, 1).applyTo(box);
            box.addListener(SWT.Selection, event -> change(field, box.getSelection() ? "on" : ""));
            observers.add(() -> box.setEnabled(relevant.getAsBoolean()));
        });
        return field;
    }

    /** Adds a condition for confirming, and what is said while it does not hold. */
    public void require(BooleanSupplier condition, String otherwise) {
        objections.add(() -> condition.getAsBoolean() ? "" : otherwise);
    }

    /** Adds what is to run at the start and after every change. */
    public void observe(Runnable observer) {
        observers.add(observer);
    }

    /** The first thing that is wrong; empty if nothing is. */
    public String firstError() {
        return objections.stream()
                .map(Supplier::get)
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
    }

    /** Shows the dialog, and tells whether it was confirmed. */
    public boolean ask() {
        return open() == OK;
    }

    private void row(String label, String unit, String help, Function<Composite, Control> maker) {
        rows.add(parent -> {
            new Label(parent, SWT.NONE).setText(label);
            Control control = maker.apply(parent);
            control.setToolTipText(help);
            GridDataFactory.fillDefaults().grab(true, false).applyTo(control);
            new Label(parent, SWT.NONE).setText(unit);
        });
    }

    private void change(Field field, String text) {
        field.text = text;
        if (message != null) {
            message.setText(firstError().replace("&", "&&"));
        }
        review();
    }

    private void review() {
        getButton(IDialogConstants.OK_ID).setEnabled(firstError().isEmpty());
        observers.forEach(Runnable::run);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Point getInitialLocation(Point size) {
        return sheet.toDisplay(sheet.getSize().x, 0);
    }

    @Override
    protected Control createContents(Composite parent) {
        Control contents = super.createContents(parent);
        review();
        Text field = start;
        if (field != null) {
            field.setFocus();
            field.selectAll();
        }
        return contents;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .extendedMargins(8, 8, 8, 0)
                .spacing(8, 5)
                .applyTo(area);
        GridDataFactory wide =
                GridDataFactory.fillDefaults().span(3, 1).hint(convertWidthInCharsToPixels(46), SWT.DEFAULT);
        Label top = new Label(area, SWT.WRAP);
        top.setText(introduction.replace("&", "&&"));
        wide.applyTo(top);
        rows.forEach(row -> row.accept(area));
        Label bottom = new Label(area, SWT.WRAP);
        bottom.setData("org.eclipse.e4.ui.css.disabled", true);
        bottom.setForeground(ScreenColours.of(ScreenColours.themeOf(sheet).error()));
        wide.hint(convertWidthInCharsToPixels(46), convertHeightInCharsToPixels(2))
                .applyTo(bottom);
        message = bottom;
        return area;
    }
}
