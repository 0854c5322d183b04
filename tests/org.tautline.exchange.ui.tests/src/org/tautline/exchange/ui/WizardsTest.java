package org.tautline.exchange.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.editor.Editors;
import org.tautline.exchange.Exchange;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Node;

class WizardsTest {

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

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

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void scriptRunsOnlyIfTheUserSaysSo(boolean run) throws IOException {
        assumeTrue(!run
                || Stream.of(System.getenv("PATH").split(File.pathSeparator))
                        .anyMatch(directory -> new File(directory, "tclsh").canExecute()));
        Path script = Files.writeString(
                folder.resolve("s.tcl"), "file mkdir ran; model basic -ndm 2; foreach n {1 2} {node $n $n 0}");
        Listener answer = event -> {
            if (event.widget instanceof Shell shell && shell.getData() instanceof MessageDialog) {
                Control[] buttons = shell.getDefaultButton().getParent().getChildren();
                Stream.of(buttons)
                        .filter(button -> run == (button != shell.getDefaultButton()))
                        .forEach(button ->
                                shell.getDisplay().asyncExec(() -> button.notifyListeners(SWT.Selection, new Event())));
            }
        };
        Display.getCurrent().addFilter(SWT.Show, answer);
        try {
            assertEquals(run, readTable(script).canFinish());
        } finally {
            Display.getCurrent().removeFilter(SWT.Show, answer);
        }
        assertEquals(run, Files.exists(folder.resolve("ran")));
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

    @BeforeEach
    void watchTheLog() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void findNothingLogged() {
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }
}
