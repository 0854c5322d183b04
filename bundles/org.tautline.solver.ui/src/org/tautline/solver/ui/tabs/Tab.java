package org.tautline.solver.ui.tabs;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.tautline.solver.ui.Ui;

/** A tab of fields, each of which stands for one attribute. A field that has its default stores nothing. */
abstract class Tab extends AbstractLaunchConfigurationTab {
    private final String name;
    private final String icon;
    private final Map<String, Text> texts = new HashMap<>();
    private final Map<String, Button> checks = new HashMap<>();
    private final Set<String> checkedByDefault = new HashSet<>();
    private boolean loading;

    Tab(String name, String icon) {
        this.name = name;
        this.icon = icon;
    }

    /** Fills a grid of three columns. */
    abstract void fill(Composite grid);

    /** Throws what is wrong with this tab's part of a configuration. */
    abstract void check(ILaunchConfiguration configuration) throws CoreException;

    @Override
    public String getName() {
        return name;
    }

    @Override
    public Image getImage() {
        return Ui.image(icon);
    }

    @Override
    public void createControl(Composite parent) {
        Composite grid = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults()
                .numColumns(3)
                .margins(10, 12)
                .spacing(8, 6)
                .applyTo(grid);
        fill(grid);
        setControl(grid);
    }

    /** A label and a field, which leave the row's third column to the caller. {@code empty} shows while it is. */
    final Text text(Composite grid, String label, String attribute, String empty) {
        new Label(grid, SWT.NONE).setText(label);
        Text text = new Text(grid, SWT.BORDER);
        text.setMessage(empty);
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(120, SWT.DEFAULT)
                .applyTo(text);
        text.addListener(SWT.Modify, event -> changed());
        texts.put(attribute, text);
        return text;
    }

    final void checkBox(Composite grid, String label, String attribute, boolean byDefault) {
        Button box = new Button(grid, SWT.CHECK);
        box.setText(label);
        GridDataFactory.swtDefaults().span(3, 1).applyTo(box);
        box.addListener(SWT.Selection, event -> changed());
        checks.put(attribute, box);
        if (byDefault) {
            checkedByDefault.add(attribute);
        }
    }

    static void browseButton(Composite grid, Runnable browse) {
        Button button = new Button(grid, SWT.PUSH);
        button.setText("&Browse...");
        button.addListener(SWT.Selection, event -> browse.run());
    }

    static void note(Composite grid, String text) {
        Label note = new Label(grid, SWT.WRAP);
        note.setText(text);
        GridDataFactory.fillDefaults()
                .span(3, 1)
                .grab(true, false)
                .hint(420, SWT.DEFAULT)
                .applyTo(note);
        GridDataFactory.fillDefaults().span(3, 1).hint(1, 6).applyTo(new Label(grid, SWT.NONE));
    }

    final void changed() {
        if (!loading) {
            updateLaunchConfigurationDialog();
        }
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        // Absent attributes are the defaults.
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        loading = true;
        try {
            for (Map.Entry<String, Text> field : texts.entrySet()) {
                field.getValue().setText(configuration.getAttribute(field.getKey(), ""));
            }
            for (Map.Entry<String, Button> box : checks.entrySet()) {
                boolean byDefault = checkedByDefault.contains(box.getKey());
                box.getValue().setSelection(configuration.getAttribute(box.getKey(), byDefault));
            }
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        } finally {
            loading = false;
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        texts.forEach((attribute, text) -> configuration.setAttribute(
                attribute, text.getText().isBlank() ? null : text.getText().strip()));
        checks.forEach((attribute, box) -> {
            if (box.getSelection() == checkedByDefault.contains(attribute)) {
                configuration.removeAttribute(attribute);
            } else {
                configuration.setAttribute(attribute, box.getSelection());
            }
        });
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        try {
            check(configuration);
            setErrorMessage(null);
            return true;
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
