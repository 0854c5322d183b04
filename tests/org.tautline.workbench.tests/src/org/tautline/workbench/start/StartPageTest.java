package org.tautline.workbench.start;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.editor.templates.Template;
import org.tautline.model.io.TautFile;

class StartPageTest {

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);

    private static Stream<String> links(Control control) {
        if (control instanceof Composite parent) {
            return Stream.of(parent.getChildren()).flatMap(StartPageTest::links);
        }
        return control instanceof Link link ? Stream.of(link.getText().replaceAll("</?a>", "")) : Stream.empty();
    }

    @Test
    void itOffersEveryTemplateAndExample() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        StartPage.open(window.getActivePage());
        List<String> links = links(window.getShell()).toList();
        window.getActivePage().closeAllEditors(false);
        assertTrue(
                links.containsAll(
                        BuiltInTemplates.all().stream().map(Template::name).toList()),
                links.toString());
        assertTrue(links.containsAll(new Examples(0).titles()), links.toString());
    }

    @Test
    void everyExampleOfTheCheckoutIsInTheProductUnchanged() throws IOException {
        Map<String, Path> files = new HashMap<>();
        try (DirectoryStream<Path> found =
                Files.newDirectoryStream(Path.of(System.getProperty("tautline.root"), "examples"), "*.taut")) {
            found.forEach(file -> files.put(file.getFileName().toString(), file));
        }
        Examples examples = new Examples(0);
        assertFalse(files.isEmpty());
        assertEquals(files.size(), examples.titles().size());
        for (int i = 0; i < files.size(); i++) {
            int chosen = i;
            Path file = files.get(examples.fileStem(parameter -> chosen) + ".taut");
            assertArrayEquals(
                    Files.readAllBytes(file), TautFile.toBytes(examples.build(parameter -> chosen)), file.toString());
        }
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
