package org.tautline.editor.problems;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IMarker;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.views.markers.MarkerViewUtil;
import org.junit.jupiter.api.Test;
import org.tautline.editor.EditorFixture;
import org.tautline.editor.part.ModelEditor;
import org.tautline.model.Section;

class LiveProblemsTest extends EditorFixture {

    private static List<IMarker> markers() {
        try {
            return List.of(
                    ResourcesPlugin.getWorkspace().getRoot().findMarkers(Markers.TYPE, true, IResource.DEPTH_INFINITE));
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
    }

    private IMarker awaitOneMarker() {
        await(
                "one marker",
                () -> markers().size() == 1
                        && editor.storage()
                                .markers()
                                .problemOf(markers().get(0))
                                .isPresent());
        return markers().get(0);
    }

    @Test
    void aProblemComesWithAnEditAndGoesWithItsUndo() throws Exception {
        open(HUNG_WEIGHT);
        set("rope", "area", -5e-4);
        IMarker marker = awaitOneMarker();
        assertEquals(IMarker.SEVERITY_ERROR, marker.getAttribute(IMarker.SEVERITY));
        assertEquals("a model.taut", marker.getAttribute(MarkerViewUtil.NAME_ATTRIBUTE));
        assertEquals(IStatus.ERROR, model.problems().severity(item("rope")));
        run(ActionFactory.UNDO);
        await("no marker", () -> markers().isEmpty());
        assertEquals(IStatus.OK, model.problems().severity(item("rope")));
    }

    @Test
    void openingAMarkerSelectsItsObjectInTheSameEditor() throws Exception {
        open(HUNG_WEIGHT.replace("5e-4", "-5e-4"));
        assertSame(editor, IDE.openEditor(page(), awaitOneMarker()));
        assertEquals(List.of(item("rope")), model.selection());
    }

    @Test
    void aQuickFixIsAnOrdinaryEdit() throws Exception {
        open(HUNG_WEIGHT.replace("5e-4", "-5e-4"));
        IMarker marker = awaitOneMarker();
        assertOneUndoableStep(
                () -> IDE.getMarkerHelpRegistry().getResolutions(marker)[0].run(marker));
        assertEquals(5e-4, ((Section) item("rope")).getArea());
    }

    @Test
    void closingTakesTheMarkersAwayAndLeavesTheFile() throws Exception {
        open(HUNG_WEIGHT.replace("5e-4", "-5e-4"));
        IResource link = awaitOneMarker().getResource();
        page().closeAllEditors(false);
        await("no link", () -> !link.exists());
        assertEquals(List.of(), markers());
        assertTrue(Files.exists(file()));
    }

    @Test
    void aWorkspaceFileCarriesItsOwnMarkers() throws Exception {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("masts");
        project.create(null);
        project.open(null);
        try {
            IFile own = project.getFile("own.taut");
            own.create(document(HUNG_WEIGHT.replace("5e-4", "-5e-4")).getBytes(StandardCharsets.UTF_8), 0, null);
            editor = (ModelEditor) IDE.openEditor(page(), own);
            assertEquals(own, awaitOneMarker().getResource());
        } finally {
            page().closeAllEditors(false);
            project.delete(true, null);
        }
    }

    @Test
    void theSolversOwnRulesRunWhileEditing() throws Exception {
        open(HUNG_WEIGHT);
        set("right", "value", 0.1);
        awaitValidation();
        assertTrue(model.problems().messages(item("right")).get(0).contains("weight"));
    }

    @Test
    void aFloodOfProblemsIsCountedInTheViewAndCompleteInTheEditor() throws Exception {
        open(HUNG_WEIGHT
                + IntStream.range(0, 600)
                        .mapToObj(i -> "<node id=\"loose" + i + "\" z=\"" + (i + 1) + "\"/>\n")
                        .collect(Collectors.joining()));
        await("the markers", () -> markers().size() == 501);
        assertEquals(600, model.problems().all().size());
        assertTrue(markers().stream()
                .anyMatch(marker -> marker.getAttribute(IMarker.MESSAGE, "").contains("100 more")));
    }
}
