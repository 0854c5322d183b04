package org.tautline.editor.properties;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.util.List;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.part.PageBookView;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.UnitPreference;
import org.tautline.model.AxialMember;
import org.tautline.model.Bar;
import org.tautline.model.Given;
import org.tautline.model.Material;
import org.tautline.model.Node;
import org.tautline.model.units.UnitChoice;

class PropertiesTest extends EditorFixture {

    private Composite sheet;

    @BeforeEach
    void openWithProperties() throws Exception {
        open(HUNG_WEIGHT);
        model.showProperties();
        settle();
        sheet = (Composite) ((PageBookView) page().findView(IPageLayout.ID_PROP_SHEET))
                .getCurrentPage()
                .getControl();
    }

    /** The controls that follow a row's name. */
    private List<Control> row(String name) {
        Control label = find(sheet, Label.class).stream()
                .filter(each -> each.getText().equals(name))
                .findFirst()
                .orElseThrow();
        Control start = name.equals("Type") ? label : label.getParent();
        List<Control> all = List.of(start.getParent().getChildren());
        return all.subList(all.indexOf(start) + 1, all.size());
    }

    private Text field(String name) {
        return (Text) row(name).get(0);
    }

    private void enter(String name, String text) {
        field(name).setText(text);
        traverse(field(name), SWT.TRAVERSE_RETURN);
    }

    private void pick(String name, String choice) {
        Combo combo = (Combo) row(name).get(0);
        combo.select(combo.indexOf(choice));
        combo.notifyListeners(SWT.Selection, new Event());
        settle();
    }

    private String help() {
        List<Text> texts = find(sheet, Text.class);
        return texts.get(texts.size() - 1).getText();
    }

    @Test
    void aNumberHasItsUnitAndHelpAndTakesADecimalComma() {
        select("strand");
        assertEquals("MPa", ((Label) row("Elastic modulus").get(1)).getText());
        field("Elastic modulus").notifyListeners(SWT.FocusIn, new Event());
        assertTrue(help().contains("Young's modulus"), help());
        assertOneUndoableStep(() -> enter("Elastic modulus", "1,95e5"));
        assertEquals(1.95e8, ((Material) item("strand")).getElasticModulus());
    }

    @Test
    void manyObjectsAreEditedAtOnceAndDifferingValuesAreLeftAlone() {
        select("A", "B", "C");
        assertEquals("", field("x").getText());
        assertEquals("(various)", field("x").getMessage());
        traverse(field("x"), SWT.TRAVERSE_RETURN);
        field("x").notifyListeners(SWT.FocusOut, new Event());
        assertFalse(editor.isDirty());
        assertOneUndoableStep(() -> enter("z", "7"));
        assertEquals(
                List.of(7.0, 7.0, 7.0),
                model.structure().getNodes().stream().map(Node::getZ).toList());
    }

    @Test
    void oneNumberCannotBeGivenToAForceAndALength() {
        set("left", "given", Given.SAG);
        select("left", "right");
        assertFalse(field("Value").getEditable());
    }

    @Test
    void aTickChangesOnlyItsOwnFreedom() {
        model.select(model.structure().getSupports(), null);
        Button rx = find(sheet, Button.class).stream()
                .filter(box -> box.getText().equals("rx"))
                .findFirst()
                .orElseThrow();
        rx.setSelection(true);
        assertOneUndoableStep(() -> press(sheet, "rx"));
        assertTrue(saved().contains("\"ux uy uz rx\"") && saved().contains("\"ux uz rx\""), saved());
    }

    @Test
    void badTextIsRefusedWithTheReason() {
        select("B");
        enter("x", "4o");
        assertTrue(help().contains("\"4o\" is not a number"), help());
        enter("Id", "A");
        assertTrue(help().contains("has that id already"), help());
        assertEquals(document(HUNG_WEIGHT), saved());
    }

    @Test
    void renamingCarriesTheReferences() {
        select("B");
        assertOneUndoableStep(() -> enter("Id", "Mitte"));
        assertTrue(saved().contains("nodes=\"A Mitte\"") && saved().contains("node=\"Mitte\""));
    }

    @Test
    void changingAUnitConvertsTheNumbers() {
        assertOneUndoableStep(() -> pick("Length unit", "mm"));
        assertEquals(40_000, node("B").getX());
        assertEquals(160, ((Material) item("strand")).getElasticModulus());
    }

    @Test
    void aMemberChangesItsTypeAndStaysSelected() {
        select("left");
        pick("Type", "Bar");
        assertInstanceOf(Bar.class, item("left"));
        assertEquals(List.of(item("left")), model.selection());
    }

    @Test
    void aHalfTypedValueGoesToItsOwnObjectAndIntoASave() throws Exception {
        select("B");
        field("x").setText("44");
        assertTrue(editor.isDirty());
        select("C");
        assertEquals(List.of(44.0, 100.0), List.of(node("B").getX(), node("C").getX()));
        field("x").setText("99");
        editor.doSave(new NullProgressMonitor());
        assertTrue(Files.readString(file()).contains("x=\"99\""));
    }

    @Test
    void aProblemIsShownWithItsFix() {
        set("rope", "area", -5e-4);
        select("rope");
        awaitValidation();
        assertTrue(words(sheet).contains(model.problems().messages(item("rope")).get(0)));
        assertOneUndoableStep(() -> find(sheet, Link.class).get(0).notifyListeners(SWT.Selection, new Event()));
        assertEquals(document(HUNG_WEIGHT), saved());
    }

    @Test
    void membersArePickedFromAList() {
        select("left");
        choose("Add", "Load", "Line load");
        assertOneUndoableStep(() -> inDialog(() -> press(sheet, "…"), dialog -> {
            press(dialog, "Tick All Shown");
            press(dialog, "OK");
        }));
        assertTrue(saved().contains("members=\"left right\""));
    }

    @Test
    void aFieldFollowsTheChosenUnitsAndTakesATypedOne() {
        select("strand");
        enter("Elastic modulus", "210 GPa");
        assertEquals(2.1e8, ((Material) item("strand")).getElasticModulus());
        assertEquals("210000", field("Elastic modulus").getText());
        try {
            UnitPreference.set(UnitChoice.AS_IN_FILE);
            assertEquals("2.1e8", field("Elastic modulus").getText());
        } finally {
            UnitPreference.set(UnitChoice.AUTOMATIC);
        }
    }

    @Test
    void whatIsGivenIsChosenInWordsAndTypingThenGoesToItsValue() {
        select("right");
        page().activate(editor);
        page().activate(page().findView(IPageLayout.ID_PROP_SHEET));
        assertEquals("", field("Id").getSelectionText());
        pick("Given", "horizontal tension");
        assertEquals(Given.HORIZONTAL_TENSION, ((AxialMember) item("right")).getGiven());
        assertEquals("60", field("Value").getSelectionText());
    }
}
