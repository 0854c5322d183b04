package org.tautline.editor.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertInstanceOf;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.tautline.editor.Commands;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.editor.templates.Parameter;
import org.tautline.editor.templates.Template;
import org.tautline.editor.widgets.Icons;
import org.tautline.model.AxialMember;
import org.tautline.model.Bar;
import org.tautline.model.ErnstCable;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;

class TablesTest extends EditorFixture {

    private Tables tables;
    private CellGrid grid;

    private void show(String lines, ObjectKind kind) throws Exception {
        open(lines);
        editor.showPage(TablePage.ID);
        tables = ((TablePage) editor.page().orElseThrow()).tables();
        grid = tables.grid();
        tables.show(kind);
    }

    private int column(String title) {
        return grid.columns().stream().map(PropertyColumn::title).toList().indexOf(title);
    }

    private void type(String text) {
        Event key = new Event();
        key.character = text.charAt(0);
        grid.table().notifyListeners(SWT.KeyDown, key);
        Text field = find(grid.table(), Text.class).get(0);
        field.setText(text);
        traverse(field, SWT.TRAVERSE_RETURN);
    }

    private void paste(String text) {
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
        clipboard.dispose();
        run(ActionFactory.PASTE);
    }

    private String refusalOf(String text) {
        String before = saved();
        String said = answer("OK", () -> paste(text));
        assertEquals(before, saved());
        return said;
    }

    private List<String> ids() {
        return grid.rows().stream().map(Names::id).toList();
    }

    @Test
    void typingSetsTheCellAndMovesDown() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        grid.moveTo(1, column("z"));
        assertOneUndoableStep(() -> type("-6,5"));
        assertEquals(-6.5, node("B").getZ());
        assertEquals("-6.5", grid.table().getItem(1).getText(column("z")));
        assertEquals(List.of(node("C")), model.selection());
    }

    @Test
    void typingFillsAllSelectedRows() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        select("A", "C");
        grid.moveTo(grid.row(), column("z"));
        assertOneUndoableStep(() -> type("3"));
        assertEquals(
                List.of(3.0, -5.0, 3.0),
                model.structure().getNodes().stream().map(Node::getZ).toList());
    }

    @Test
    void typingInTheBlankRowAddsAnObject() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        grid.moveTo(3, 0);
        assertOneUndoableStep(() -> type("D"));
        assertEquals(List.of("A", "B", "C", "D"), ids());
    }

    @Test
    void aRefusedValueStaysInItsCellToBeCorrected() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        grid.moveTo(1, column("x"));
        type("forty");
        assertEquals("forty", find(grid.table(), Text.class).get(0).getText());
        assertEquals(40, node("B").getX());
    }

    @Test
    void sortingIsByNumberAndLeavesTheModelAlone() throws Exception {
        show(HUNG_WEIGHT + "<node id=\"N10\" x=\"9\"/><node id=\"N2\" x=\"-1\"/>\n", ObjectKind.NODES);
        grid.sortBy(grid.columns().get(column("x")));
        assertEquals(List.of("N2", "A", "N10", "B", "C"), ids());
        grid.sortBy(grid.columns().get(column("x")));
        assertEquals(List.of("C", "B", "N10", "A", "N2"), ids());
        grid.sortBy(grid.columns().get(0));
        assertEquals(List.of("A", "B", "C", "N2", "N10"), ids());
        assertFalse(editor.isDirty());
    }

    @Test
    void cellsLandFromTheCurrentOneOnAndRunIntoNewRows() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        grid.moveTo(2, column("x"));
        assertOneUndoableStep(() -> paste("101,5\t0\t1\r\n120\t\t2,25\r\n"));
        assertEquals(101.5, node("C").getX());
        assertEquals(2.25, model.structure().getNodes().get(3).getZ());
    }

    @Test
    void underAHeaderRowsAreFoundByIdAndColumnsByName() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.MEMBERS);
        assertOneUndoableStep(() -> paste("""
                VALUE\tid\tGiven\ttype\tnodes\tsection
                70\tright\ttension\tErnstCable\tB C\trope
                \ttie\t\tbar\tA, C\trope
                """));
        assertEquals(70, assertInstanceOf(ErnstCable.class, item("right")).getValue());
        assertEquals(
                List.of(node("A"), node("C")),
                assertInstanceOf(Bar.class, item("tie")).getNodes());
        assertEquals(1, model.structure().getSections().size());
    }

    @Test
    void pastedLoadsMakeTheirLoadCase() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.LOADS);
        assertOneUndoableStep(() -> paste("Load case\tType\tMembers\tqz [kN/m]\nice\tLine load\tleft right\t-0.02\n"));
        assertEquals(-0.02, ((LineLoad) ((LoadCase) item("ice")).getLoads().get(0)).getQz());
        grid.moveTo(0, 0);
        assertOneUndoableStep(() -> type("ice"));
        assertEquals(2, ((LoadCase) item("ice")).getLoads().size());
    }

    @Test
    void oneBadCellRefusesTheWholePasteAndNamesItsLine() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        assertTrue(refusalOf("Id\tx\nD\t1\nE\tten\n").contains("Line 3: x: \"ten\" is not a number"));
        assertTrue(refusalOf("Id\tx [kN]\nD\t1\n").contains("cannot be converted to m"));
        assertTrue(refusalOf("Id\tx\theight\nD\t1\t2\n").contains("\"height\""));
        assertTrue(refusalOf("Id\tx\nleft\t1\n").contains("has that id already"));
        assertTrue(refusalOf("Id\tx\nA\t1\nA\t2\n").contains("twice"));
        assertTrue(refusalOf("D\t1\t2\t3\t0\tnote\textra\n").contains("no column for \"extra\""));
        assertFalse(editor.isDirty());
    }

    @Test
    void aPossibleThousandsSeparatorIsNeverGuessed() {
        assertThrows(
                EditRefusedException.class, () -> new Spreadsheet('.').requireUnambiguous(List.of("1,250", "900")));
        assertThrows(EditRefusedException.class, () -> new Spreadsheet(',').requireUnambiguous(List.of("1.250")));
        assertThrows(
                EditRefusedException.class, () -> new Spreadsheet(',').requireUnambiguous(List.of("1,250", "0.5")));
        new Spreadsheet('.').requireUnambiguous(List.of("1,250", "0,5"));
        new Spreadsheet(',').requireUnambiguous(List.of("1,250"));
    }

    @Test
    void textThatLooksLikeAFormulaGoesOutAsTextAndComesBack() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        set("B", "note", "=SUM(A1)\t\"x\"\nmore");
        String text = new Spreadsheet(',').write(model.structure(), grid.columns(), List.of(node("B")), true);
        assertEquals(
                "Id\tx [m]\ty [m]\tz [m]\tMass [kg]\tNote\nB\t40\t0\t-5\t0\t\"'=SUM(A1)\t\"\"x\"\"\nmore\"\n", text);
        assertEquals(node("B").getNote(), Spreadsheet.read(text).get(1).get(5));
    }

    @Test
    void everyTableOfATemplateCopiesIntoAnEmptyModel() throws Exception {
        Structure mast = BuiltInTemplates.all().get(1).build(Parameter::initial);
        mast.getAnalyses().clear();
        mast.setName("Hung weight");
        mast.setPlane(true);
        show("", ObjectKind.NODES);
        for (ObjectKind kind : List.of(
                ObjectKind.MATERIALS,
                ObjectKind.SECTIONS,
                ObjectKind.NODES,
                ObjectKind.SUPPORTS,
                ObjectKind.MEMBERS,
                ObjectKind.of(mast.getLoadCases().get(0)).orElseThrow(),
                ObjectKind.LOADS)) {
            tables.show(kind);
            paste(Spreadsheet.local().write(mast, kind.columns(Types.concrete(kind.type())), kind.objects(mast), true));
        }
        assertTrue(EcoreUtil.equals(mast, model.structure()), saved());
    }

    @Test
    void copyingAndPastingBackChangesNothing() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.MEMBERS);
        run(ActionFactory.SELECT_ALL);
        run(ActionFactory.COPY);
        run(ActionFactory.PASTE);
        assertFalse(editor.isDirty());
    }

    @Test
    void theCellAtFaultIsMarked() throws Exception {
        show(HUNG_WEIGHT.replace("5e-4", "-5e-4"), ObjectKind.SECTIONS);
        awaitValidation();
        assertSame(Icons.severity(IStatus.ERROR), grid.table().getItem(0).getImage(column("Area")));
        assertNull(grid.table().getItem(0).getImage(column("Weight")));
    }

    @Test
    void theTableFollowsASelectionMadeElsewhere() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        select("right");
        assertEquals(List.of(item("right")), grid.selected());
        assertOneUndoableStep(() -> run(ActionFactory.DELETE));
        assertEquals(List.of("left"), ids());
    }

    @Test
    void tenThousandRowsArePastedAsOneStep() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.MEMBERS);
        paste("Id\tType\tNodes\tSection\n"
                + IntStream.range(0, 10_000)
                        .mapToObj(i -> "m" + i + "\tBar\tA C\trope\n")
                        .collect(Collectors.joining()));
        assertEquals(10_002, grid.rows().size());
        assertEquals("m9999", grid.table().getItem(10_001).getText(0));
        run(ActionFactory.UNDO);
        assertEquals(document(HUNG_WEIGHT), saved());
    }

    @Test
    void aTitleAboveTheHeaderIsPassedOver() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        paste("\uFEFFSurvey\t\n\t\nId\tz (m)\nB\t-7\n");
        assertEquals(List.of("A", "B", "C"), ids());
        assertEquals(-7, node("B").getZ());
    }

    @Test
    void cellsAreShownInTheReadersUnitsAndTakeAnyOther() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.SECTIONS);
        assertEquals("Area [cm²]", grid.table().getColumn(column("Area")).getText());
        assertEquals("5", grid.table().getItem(0).getText(column("Area")));
        grid.moveTo(0, column("Area"));
        type("1 in2");
        assertEquals(6.4516e-4, ((Section) item("rope")).getArea());
        tables.show(ObjectKind.MEMBERS);
        paste("Id\tValue [mm]\tGiven\nleft\t1500\tsag\n");
        assertEquals(1.5, ((AxialMember) item("left")).getValue());
    }

    @Test
    void deleteEmptiesACellAndADeletionSaysWhatWentWithIt() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        set("B", "note", "hook");
        grid.moveTo(1, column("Note"));
        assertOneUndoableStep(() -> run(ActionFactory.DELETE));
        assertNull(node("B").getNote());
        assertEquals(2, model.structure().getMembers().size());
        assertEquals(
                "Deleted node B, and with that 2 catenary cables, 1 node load.",
                Commands.delete(model, List.of(node("B"))));
    }

    @Test
    void coordinatesPastedOnTheNewRowAreNotAnId() throws Exception {
        show(HUNG_WEIGHT, ObjectKind.NODES);
        grid.moveTo(3, 0);
        assertTrue(refusalOf("7\t12\t3\n").contains("header"));
        assertOneUndoableStep(() -> paste("12\t0\t3\n"));
        grid.moveTo(4, 0);
        paste("14\t5\n");
        assertEquals(
                List.of(12.0, 3.0, 14.0, 5.0),
                List.of(
                        node("N1").getX(),
                        node("N1").getZ(),
                        node("N2").getX(),
                        node("N2").getZ()));
    }

    @Test
    void stagesCombinationsAndTargetsArePastedWithTheirLoadCasesAndTerms() throws Exception {
        show(HUNG_WEIGHT + "<loadCase id=\"ice\"/>\n", ObjectKind.STAGES);
        assertOneUndoableStep(
                () -> paste("Name\tLoad cases\tRemove\nfirst\thoist\t\nsecond\t0,5 ice + -1 hoist\tleft\n"));
        tables.show(ObjectKind.COMBINATIONS);
        assertTrue(refusalOf("ULS\t1.35 dead\n").contains("no load case \"dead\""));
        assertOneUndoableStep(() -> paste("ULS\t1.35*hoist+1.5 ice\t1.35\n"));
        tables.show(ObjectKind.TARGETS);
        assertOneUndoableStep(
                () -> paste("Quantity\tNode\tMember\tValue\nz\tB\t\t-500 cm\nhorizontal tension\t\tleft\t60\n"));
        String file = saved().replaceAll(">\\s+<", "><").replace('"', '\'');
        for (String expected : List.of(
                "<stage name='second' remove='left'><apply loadCase='ice' factor='0.5'/><apply loadCase='hoist' factor='-1'/>",
                "<combination name='ULS' selfWeight='1.35'><apply loadCase='hoist' factor='1.35'/><apply loadCase='ice' factor='1.5'/>",
                "<target value='-5'><term quantity='z' node='B'/>",
                "<target value='60'><term quantity='horizontalTension' member='left'/>")) {
            assertTrue(file.contains(expected), expected + " in " + file);
        }
        tables.show(ObjectKind.STAGES);
        grid.moveTo(1, column("Load cases"));
        assertOneUndoableStep(() -> type("2 ice"));
        assertEquals("2 ice", grid.table().getItem(1).getText(column("Load cases")));
    }

    @Test
    void everyTableOfEveryWizardsModelCopiesAndPastesBackUnchanged() {
        for (Template template : BuiltInTemplates.all()) {
            Structure structure = template.build(Parameter::initial);
            Structure before = EcoreUtil.copy(structure);
            for (ObjectKind kind : ObjectKind.all()) {
                List<EObject> rows = kind.objects(structure);
                if (!rows.isEmpty()) {
                    List<PropertyColumn> columns = kind.columns(Types.concrete(kind.type()));
                    Spreadsheet sheet = new Spreadsheet('.');
                    Paste.command(
                                    structure,
                                    kind,
                                    new Paste.Cursor(rows, columns, List.of()),
                                    sheet.write(structure, columns, rows, true),
                                    sheet)
                            .execute();
                    assertTrue(EcoreUtil.equals(before, structure), template.id() + ": " + kind.title());
                }
            }
        }
    }
}
