package org.tautline.exchange.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.editor.Editors;
import org.tautline.exchange.Exchange;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Node;

class WizardsTest {
    @TempDir
    Path folder;

    private WizardDialog dialog;

    @AfterEach
    void close() {
        dialog.close();
        PlatformUI.getWorkbench().getActiveWorkbenchWindow().getActivePage().closeAllEditors(false);
    }

    @Test
    void importedModelOpensAndIsExportedWithItsUnsavedEdits() throws IOException {
        Path table = Files.writeString(folder.resolve("nodes.csv"), "id;x [m];z;colour\nA;1,5;2;red");
        ImportWizard importing = readTable(table);
        assertTrue(field(1).getText().contains("\"colour\" is not known"), field(1).getText());
        assertTrue(importing.canFinish() && importing.performFinish());
        dialog.close();
        Node node = Editors.find(folder.resolve("nodes.taut"))
                .orElseThrow()
                .structure()
                .getNodes()
                .get(0);
        assertEquals(1.5, node.getX());

        node.setX(7);
        ExportWizard exporting = new ExportWizard();
        exporting.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        show(exporting);
        assertTrue(exporting.canFinish() && exporting.performFinish());
        assertEquals(
                7,
                Exchange.read(List.of(folder.resolve("nodes.xlsx")), ImportOptions.DEFAULT, new Notes())
                        .getNodes()
                        .get(0)
                        .getX());
    }

    @Test
    void sourceThatCannotBeReadShowsItsLineAndCannotFinish() throws IOException {
        ImportWizard importing = readTable(Files.writeString(folder.resolve("nodes.csv"), "id,x\nA,one"));
        assertFalse(importing.canFinish());
        assertEquals(
                "nodes.csv:2: error: Column \"x\": \"one\" is not a number.",
                dialog.getCurrentPage().getErrorMessage());
    }

    private ImportWizard readTable(Path table) {
        ImportWizard wizard = new ImportWizard();
        wizard.init(PlatformUI.getWorkbench(), StructuredSelection.EMPTY);
        show(wizard);
        field(0).setText(table.toString());
        dialog.showPage(dialog.getCurrentPage().getNextPage());
        boolean busy = true;
        while (busy) {
            busy = Display.getCurrent().readAndDispatch();
        }
        return wizard;
    }

    private void show(Wizard wizard) {
        dialog = new WizardDialog(
                PlatformUI.getWorkbench().getActiveWorkbenchWindow().getShell(), wizard);
        dialog.setBlockOnOpen(false);
        dialog.open();
    }

    private Text field(int index) {
        return Stream.of(((Composite) dialog.getCurrentPage().getControl()).getChildren())
                .filter(Text.class::isInstance)
                .map(Text.class::cast)
                .toList()
                .get(index);
    }
}
