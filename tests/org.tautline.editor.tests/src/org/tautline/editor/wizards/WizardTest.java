package org.tautline.editor.wizards;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.Editors;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.model.LengthUnit;
import org.tautline.model.Node;
import org.tautline.model.Structure;

class WizardTest extends EditorFixture {

    private static void inWizard(Consumer<Shell> user) {
        inDialog(() -> new NewModelWizard(BuiltInTemplates.all().get(1)).open(page().getWorkbenchWindow()), user);
    }

    private static Text height(Shell wizard) {
        return find(wizard, Text.class).stream()
                .filter(Text::getEditable)
                .findFirst()
                .orElseThrow();
    }

    private static Text fileField(Shell wizard) {
        return find(wizard, Text.class).stream()
                .filter(text -> text.getText().endsWith(".taut"))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aMastIsMadeInTheChosenUnitsAndOpened() {
        inWizard(wizard -> {
            Combo length = find(wizard, Combo.class).get(0);
            length.select(length.indexOf("ft"));
            length.notifyListeners(SWT.Selection, new Event());
            height(wizard).setText("300,5");
            fileField(wizard)
                    .setText(folder.resolve("new folder").resolve("mast").toString());
            press(wizard, "Finish");
        });
        Structure mast = Editors.find(folder.resolve("new folder").resolve("mast.taut"))
                .orElseThrow()
                .structure();
        assertEquals(LengthUnit.FOOT, mast.getLengthUnit());
        assertEquals(
                300.5, mast.getNodes().stream().mapToDouble(Node::getZ).max().orElseThrow(), 1e-9);
    }

    @Test
    void aValueOutOfRangeOrAnExistingFileKeepsItFromFinishing() throws Exception {
        Files.writeString(file(), "precious");
        inWizard(wizard -> {
            Button finish = wizard.getDefaultButton();
            height(wizard).setText("-3");
            assertFalse(finish.isEnabled());
            height(wizard).setText("50");
            assertTrue(finish.isEnabled());
            fileField(wizard).setText(file().toString());
            assertFalse(finish.isEnabled());
            press(wizard, "Cancel");
        });
        assertEquals("precious", Files.readString(file()));
    }

    @Test
    void aCountOutOfRangeIsNeitherCutNorPreviewed() {
        inWizard(wizard -> {
            Text levels = find(wizard, Text.class).stream()
                    .filter(Text::getEditable)
                    .toList()
                    .get(1);
            assertTrue(words(wizard).contains("members"));
            for (String count : List.of("30", "2.5")) {
                levels.setText(count);
                levels.notifyListeners(SWT.FocusOut, new Event());
                assertFalse(wizard.getDefaultButton().isEnabled());
                assertFalse(words(wizard).contains("members"));
            }
            press(wizard, "Cancel");
        });
    }
}
