package org.tautline.exchange.ui;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.tautline.editor.Editors;
import org.tautline.exchange.common.Notes;

/** Writes a model for another program, and then lists what could not be carried over. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private static final int MOST_NOTES = 15;

    private ExportPage page = new ExportPage("");

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export a Model");
        setNeedsProgressMonitor(true);
        IWorkbenchPage active = workbench.getActiveWorkbenchWindow().getActivePage();
        page = new ExportPage(Editors.of(active == null ? null : active.getActiveEditor())
                .map(open -> open.file().toString())
                .orElse(""));
    }

    @Override
    public void addPages() {
        addPage(page);
    }

    @Override
    public boolean performFinish() {
        Optional<Notes> done = page.export();
        List<String> notes = done.map(Notes::messages).orElse(List.of());
        if (!notes.isEmpty()) {
            String more = notes.size() > MOST_NOTES
                    ? "\n\nThe export command lists " + (notes.size() - MOST_NOTES) + " more."
                    : "";
            MessageDialog.openInformation(
                    getShell(),
                    "Exported",
                    notes.stream()
                            .limit(MOST_NOTES)
                            .map(FormPage::inPageTerms)
                            .collect(Collectors.joining("\n• ", "The file is written.\n\n• ", more)));
        }
        return done.isPresent();
    }
}
