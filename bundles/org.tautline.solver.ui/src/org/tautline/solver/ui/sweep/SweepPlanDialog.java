package org.tautline.solver.ui.sweep;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.tautline.model.io.WholeFiles;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;
import org.tautline.sweep.plan.SweepSources;

/** Edits the text of a plan. It stays open if the file cannot be written. */
@NonNullByDefault({})
public final class SweepPlanDialog extends Dialog {
    private final @NonNull Path plan;
    private String content;

    private SweepPlanDialog(Shell parent, @NonNull Path plan, String content) {
        super(parent);
        this.plan = plan;
        this.content = content;
    }

    public static void edit(Shell parent, @NonNull Path plan) {
        try {
            new SweepPlanDialog(parent, plan, SweepSources.decode(plan)).open();
        } catch (IOException unreadable) {
            Ui.error("Cannot Edit the Plan", String.valueOf(unreadable.getMessage()));
        }
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        getShell().setText(String.valueOf(plan.getFileName()));
        Composite area = (Composite) super.createDialogArea(parent);
        Text text = new Text(area, SWT.MULTI | SWT.BORDER | SWT.H_SCROLL | SWT.V_SCROLL);
        GridDataFactory.fillDefaults().grab(true, true).hint(780, 380).applyTo(text);
        text.setFont(JFaceResources.getTextFont());
        text.setText(content.replace("\n", text.getLineDelimiter()));
        text.addListener(SWT.Modify, event -> content = text.getText().replace(text.getLineDelimiter(), "\n"));
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, "Save", false);
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CANCEL_LABEL, false);
    }

    @Override
    protected void okPressed() {
        if (Saving.write(
                plan, () -> WholeFiles.replace(plan, out -> out.write(content.getBytes(StandardCharsets.UTF_8))))) {
            super.okPressed();
        }
    }
}
