package org.tautline.workbench.manual;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.osgi.framework.FrameworkUtil;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.editor.templates.Parameter;
import org.tautline.model.TautlinePackage;
import org.tautline.model.io.TautFile;
import org.tautline.model.meta.Types;

class ManualTest {

    private static final Path DOCS = Path.of(System.getProperty("tautline.root"), "docs");

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, plugin) -> logged.add(status);
    private final IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];

    @BeforeEach
    void watchTheLog() {
        Platform.addLogListener(log);
    }

    @AfterEach
    void findNothingLogged() {
        Stream.of(window.getShell().getShells())
                .filter(shell -> shell.getData() instanceof ManualWindow)
                .forEach(Shell::dispose);
        window.getActivePage().closeAllEditors(false);
        System.clearProperty("tautline.manual");
        Platform.removeLogListener(log);
        assertEquals(List.of(), logged);
    }

    private static boolean leadsSomewhere(Manual manual, String place) {
        String anchor = place.substring(Manual.pageOf(place).length());
        return manual.has(place)
                && (anchor.isEmpty()
                        || manual.blocks(Manual.pageOf(place)).stream()
                                .anyMatch(block -> block instanceof Markdown.Heading heading
                                        && anchor.equals("#" + heading.anchor())));
    }

    private static Stream<String> texts(Markdown.Block block) {
        if (block instanceof Markdown.Grid grid) {
            return grid.rows().stream().flatMap(List::stream);
        }
        return block instanceof Markdown.Paragraph paragraph ? Stream.of(paragraph.text()) : Stream.empty();
    }

    @Test
    void everyLinkAndPictureOfEveryPageIsThere() throws IOException {
        Manual manual = new Manual(DOCS);
        List<String> broken = new ArrayList<>();
        for (String page : manual.search("")) {
            for (Markdown.Block block : manual.blocks(page)) {
                if (block instanceof Markdown.Picture picture && !Files.exists(manual.file(page, picture.path()))) {
                    broken.add(page + ": " + picture.path());
                }
                texts(block)
                        .flatMap(text -> Markdown.spans(text).stream())
                        .map(Markdown.Span::link)
                        .filter(link -> !link.isEmpty() && !link.contains(":"))
                        .filter(link -> !manual.follow(page, link)
                                .map(place -> leadsSomewhere(manual, place))
                                .orElseGet(() -> Files.exists(manual.file(page, Manual.pageOf(link)))))
                        .forEach(link -> broken.add(page + ": " + link));
            }
        }
        assertEquals(List.of(), broken);
    }

    @Test
    void everyKindOfObjectHasItsPlace() throws IOException {
        Manual manual = new Manual(DOCS);
        for (EClass type : Types.concrete(TautlinePackage.Literals.ITEM)) {
            String place = Topics.of(EcoreUtil.create(type));
            assertTrue(leadsSomewhere(manual, place), type.getName() + ": " + place);
        }
        Topics.places().keySet().forEach(name -> assertNotNull(TautlinePackage.eINSTANCE.getEClassifier(name), name));
    }

    @Test
    void marksAreReadAndTablesKeepTheirBars() {
        assertEquals("a b c * d 2*3*4", Markdown.plain("**a** [`b`](x.md) *c* \\* d 2*3*4"));
        assertEquals(
                List.of(
                        new Markdown.Grid(List.of(List.of("x", "y"), List.of("|N|", ""))),
                        new Markdown.Paragraph("•", "one two")),
                Markdown.read("| x | y |\n|---|---|\n| \\|N\\| | |\n\n- one\n  two\n"));
    }

    @Test
    void helpOpensAtTheSelectedThing(@TempDir Path folder) throws Exception {
        if (FrameworkUtil.getBundle(Manual.class).getResource("docs/") == null) {
            System.setProperty("tautline.manual", DOCS.toString());
        }
        Path file = folder.resolve("model.taut");
        TautFile.save(BuiltInTemplates.all().get(0).build(Parameter::initial), file);
        OpenModel model = Editors.open(window.getActivePage(), file).orElseThrow();
        model.select(List.of(model.structure().getAnalyses().get(1).eContents().get(0)), null);
        window.getService(IHandlerService.class).executeCommand(ManualHandler.COMMAND, null);
        ManualWindow open = ManualWindow.over(window.getShell());
        assertTrue(Stream.of(window.getShell().getShells())
                .anyMatch(shell -> shell.getText().startsWith("Checks")));
        open.manual().search("").forEach(open::show);
    }
}
