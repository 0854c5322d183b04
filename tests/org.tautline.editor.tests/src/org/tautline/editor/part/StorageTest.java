package org.tautline.editor.part;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.osgi.framework.FrameworkUtil;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.Editors;
import org.tautline.editor.files.Recovery;

class StorageTest extends EditorFixture {

    private void save() {
        editor.doSave(new NullProgressMonitor());
    }

    private void awaitBanner(String text) {
        await("a banner with " + text, () -> words(window()).contains(text));
    }

    @Test
    void savingChangesOnlyTheEditedLine() throws Exception {
        open(HUNG_WEIGHT);
        assertFalse(editor.isDirty());
        set("B", "x", 41.5);
        assertTrue(editor.isDirty());
        save();
        assertFalse(editor.isDirty());
        assertEquals(document(HUNG_WEIGHT.replace("x=\"40\"", "x=\"41.5\"")), Files.readString(file()));
        run(ActionFactory.UNDO);
        assertTrue(editor.isDirty());
    }

    @Test
    void aModelWithErrorsIsSavedAndReopened() throws Exception {
        open(HUNG_WEIGHT.replace("nodes=\"A B\"", "nodes=\"A Q\""));
        set("rope", "area", -1.0);
        save();
        page().closeAllEditors(false);
        open(file());
        assertTrue(saved().contains("nodes=\"A Q\"") && saved().contains("area=\"-1\""), saved());
    }

    @Test
    void aFailedSaveKeepsTheEditsAndSaysWhy() throws Exception {
        Path inner = Files.createDirectory(folder.resolve("inner"));
        Files.writeString(inner.resolve("m.taut"), document(HUNG_WEIGHT));
        open(inner.resolve("m.taut"));
        set("B", "x", 41.0);
        Path moved = Files.move(inner, folder.resolve("unplugged"));
        IProgressMonitor monitor = new NullProgressMonitor();
        String said = answer("Cancel", () -> editor.doSave(monitor));
        assertTrue(said.contains("m.taut") && said.contains("no such file or folder"), said);
        assertTrue(monitor.isCanceled() && editor.isDirty());
        assertEquals(41, node("B").getX());
        assertEquals(document(HUNG_WEIGHT), Files.readString(moved.resolve("m.taut")));
    }

    @Test
    void saveAsMovesTheEditorAndLeavesTheOldFile() throws Exception {
        open(HUNG_WEIGHT);
        set("B", "x", 41.0);
        Path other = folder.resolve("other.taut");
        assertTrue(editor.storage().saveAs(other));
        assertEquals("other.taut", editor.getTitle());
        assertSame(model, Editors.find(other).orElseThrow());
        assertEquals(saved(), Files.readString(other));
        assertEquals(document(HUNG_WEIGHT), Files.readString(file()));
    }

    @Test
    void aChangeOnDiskIsFollowedWhenNothingIsUnsaved() throws Exception {
        open(HUNG_WEIGHT);
        select("B");
        Files.writeString(file(), document(HUNG_WEIGHT.replace("x=\"40\"", "x=\"47.25\"")));
        await("the new content", () -> node("B").getX() == 47.25);
        assertFalse(editor.isDirty());
        assertEquals(List.of(node("B")), model.selection());
    }

    @Test
    void aClashIsLeftToTheUser() throws Exception {
        open(HUNG_WEIGHT);
        set("B", "x", 41.0);
        String theirs = document(HUNG_WEIGHT.replace("x=\"40\"", "x=\"47.25\""));
        Files.writeString(file(), theirs);
        awaitBanner("changed on disk");
        assertEquals(41, node("B").getX());
        answer("Cancel", this::save);
        assertEquals(theirs, Files.readString(file()));

        press(window(), "Keep My Edits");
        settle();
        save();
        assertTrue(Files.readString(file()).contains("x=\"41\""));

        set("B", "x", 42.0);
        Files.writeString(file(), theirs);
        awaitBanner("changed on disk");
        press(window(), "Load the File");
        settle();
        assertEquals(47.25, node("B").getX());
        assertFalse(editor.isDirty());
    }

    @Test
    void aDeletedFileCanBeWrittenAgain() throws Exception {
        open(HUNG_WEIGHT);
        Files.delete(file());
        awaitBanner("deleted or moved");
        assertTrue(editor.isDirty());
        save();
        assertEquals(document(HUNG_WEIGHT), Files.readString(file()));
    }

    @Test
    void anUnparsableFileShowsItsLineIsNeverWrittenAndOpensOnceMended() throws Exception {
        String broken = HUNG_WEIGHT.replace("<node id=\"C\" x=", "<node id=\"C\" xx=");
        open(broken);
        assertTrue(Editors.of(editor).isEmpty());
        assertTrue(find(window(), Table.class).stream()
                .anyMatch(table ->
                        table.getItemCount() == 1 && table.getItem(0).getText().matches("Line 8: .*xx.*")));
        assertFalse(editor.isDirty() || editor.isSaveAsAllowed());
        save();
        assertEquals(document(broken), Files.readString(file()));

        Files.writeString(file(), document(HUNG_WEIGHT));
        await("the mended file", model::isLoaded);
        assertEquals(100, node("C").getX());
        assertTrue(editor.page().isPresent());
    }

    @Test
    void aFileThatTurnsUnparsableIsNotOverwritten() throws Exception {
        open(HUNG_WEIGHT);
        set("B", "x", 41.0);
        Files.writeString(file(), "<<<<<<< half of a merge");
        awaitBanner("cannot be read now");
        assertTrue(answer("Cancel", this::save).contains("left as it is"));
        assertEquals("<<<<<<< half of a merge", Files.readString(file()));
        assertEquals(41, node("B").getX());
    }

    private static List<Path> copies() throws IOException {
        Path place = Platform.getStateLocation(FrameworkUtil.getBundle(Recovery.class))
                .toPath()
                .resolve("recovery");
        try (Stream<Path> files = Files.list(Files.createDirectories(place))) {
            return files.toList();
        }
    }

    /** Leaves on disk what a crash would: the recovery copy, with no editor to own it. */
    private void editAndCrash() throws Exception {
        open(HUNG_WEIGHT);
        set("B", "x", 41.0);
        awaitValidation();
        Path copy = copies().get(0);
        Files.copy(copy, copy.resolveSibling("crashed.recovery"));
        page().closeAllEditors(false);
        assertEquals(List.of(file()), Recovery.unclaimed());
    }

    @Test
    void unsavedWorkIsOfferedBackAfterACrashUntilItIsTaken() throws Exception {
        editAndCrash();
        open(file());
        awaitValidation();
        assertEquals(40, node("B").getX());
        page().closeAllEditors(false);
        open(file());
        press(window(), "Restore Them");
        settle();
        assertEquals(41, node("B").getX());
        assertTrue(editor.isDirty());
        assertEquals(document(HUNG_WEIGHT), Files.readString(file()));
        save();
        awaitValidation();
        assertEquals(List.of(), copies());
    }

    @Test
    void unsavedWorkIsOfferedBackEvenIfItsFileIsGone() throws Exception {
        editAndCrash();
        Files.delete(file());
        open(file());
        press(window(), "Restore Them");
        settle();
        save();
        assertTrue(Files.readString(file()).contains("x=\"41\""));
    }

    @Test
    void discardedWorkIsNotOfferedAgain() throws Exception {
        editAndCrash();
        open(file());
        press(window(), "Discard Them");
        settle();
        assertEquals(List.of(), copies());
    }

    @Test
    void aMissingPlugInIsNamedAndItsMembersSurviveASave() throws Exception {
        String member =
                "<member xmlns:ex=\"urn:example:absent\" xsi:type=\"ex:Damper\" id=\"d\" nodes=\"A C\" rate=\"3\"/>";
        open(HUNG_WEIGHT + "  " + member + "\n");
        assertTrue(words(window()).contains("Damper (urn:example:absent)"));
        editor.pageIds().forEach(editor::showPage);
        select("d");
        set("B", "x", 41.0);
        save();
        String text = Files.readString(file());
        assertTrue(text.contains("Damper") && text.contains("rate=\"3\"") && text.contains("urn:example:absent"), text);
    }

    @Test
    void aFileHasOneEditorWhateverItIsCalled() throws Exception {
        open(HUNG_WEIGHT);
        ModelEditor first = editor;
        open(folder.resolve(".").resolve(file().getFileName()));
        assertSame(first, editor);
    }
}
