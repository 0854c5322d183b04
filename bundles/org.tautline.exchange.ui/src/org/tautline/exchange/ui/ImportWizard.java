package org.tautline.exchange.ui;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.ui.IImportWizard;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.tautline.editor.Editors;

/** Makes a model of other programs' files, and opens it. */
public final class ImportWizard extends Wizard implements IImportWizard {
    private final SourcePage source = new SourcePage();
    private final PreviewPage preview = new PreviewPage(source);

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Import a Model");
        setNeedsProgressMonitor(true);
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(preview);
    }

    @Override
    public boolean performFinish() {
        Optional<Path> saved = preview.save();
        saved.ifPresent(file -> Editors.show(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage(), file));
        return saved.isPresent();
    }
}
