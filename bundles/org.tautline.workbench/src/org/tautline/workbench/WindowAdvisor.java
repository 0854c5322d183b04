package org.tautline.workbench;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.model.application.ui.basic.MTrimmedWindow;
import org.eclipse.e4.ui.model.application.ui.basic.MWindow;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetAdapter;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.eclipse.swt.dnd.FileTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.contexts.IContextService;
import org.tautline.editor.Editors;

/** The window: its size, its title, and files dropped on it. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {

    private static final Point LARGEST_FIRST_SIZE = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new MainMenu(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(
                new Point(Math.min(LARGEST_FIRST_SIZE.x, screen.width), Math.min(LARGEST_FIRST_SIZE.y, screen.height)));
        ProblemsViewDefaults.install(PlatformUI.getWorkbench());
        configurer.setTitle("Tautline");
        configurer.setShowCoolBar(true);
        configurer.setShowStatusLine(true);
        configurer.setShowProgressIndicator(true);
        configurer.setShowPerspectiveBar(false);
        configurer.addEditorAreaTransfer(FileTransfer.getInstance());
        configurer.configureEditorAreaDropListener(new DropTargetAdapter() {
            @Override
            public void dragEnter(DropTargetEvent event) {
                // A move would tell the file manager to delete the file.
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void dragOperationChanged(DropTargetEvent event) {
                event.detail = DND.DROP_COPY;
            }

            @Override
            public void drop(DropTargetEvent event) {
                if (event.data instanceof String[] names) {
                    IWorkbenchPage page = configurer.getWindow().getActivePage();
                    event.display.asyncExec(() -> Stream.of(names).forEach(name -> Editors.show(page, Path.of(name))));
                }
            }
        });
    }

    @Override
    public void postWindowOpen() {
        getWindowConfigurer()
                .getWindow()
                .getService(IContextService.class)
                .activateContext("org.tautline.workbench.context");
        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        page.addPartListener(new IPartListener2() {
            @Override
            public void partActivated(IWorkbenchPartReference part) {
                showTitle(page);
            }

            @Override
            public void partOpened(IWorkbenchPartReference part) {
                if (Perspective.RESULT_TABLES.equals(part.getId())) {
                    Display.getCurrent().asyncExec(() -> offerPlots(page));
                }
            }

            @Override
            public void partClosed(IWorkbenchPartReference part) {
                Display.getCurrent().asyncExec(() -> showTitle(page));
            }

            @Override
            public void partInputChanged(IWorkbenchPartReference part) {
                showTitle(page);
            }
        });
        showTitle(page);
        for (String actionSet : List.of(
                "org.eclipse.ui.edit.text.actionSet.annotationNavigation",
                "org.eclipse.ui.edit.text.actionSet.navigation",
                "org.eclipse.ui.edit.text.actionSet.convertLineDelimitersTo",
                "org.eclipse.ui.actionSet.keyBindings",
                "org.eclipse.ui.actionSet.openFiles")) {
            page.hideActionSet(actionSet);
        }
        // Find Actions offers every command of the platform.
        if (getWindowConfigurer().getWindow().getService(MWindow.class) instanceof MTrimmedWindow window) {
            window.getTrimBars().stream()
                    .flatMap(bar -> bar.getChildren().stream())
                    .filter(control -> "SearchField".equals(control.getElementId()))
                    .forEach(control -> control.setToBeRendered(false));
        }
    }

    /** Puts the tab of the plots beside that of the tables. */
    private static void offerPlots(IWorkbenchPage page) {
        try {
            if (!PlatformUI.getWorkbench().isClosing()) {
                page.showView(Perspective.RESULT_PLOTS, null, IWorkbenchPage.VIEW_CREATE);
            }
        } catch (PartInitException e) {
            ILog.get().log(e.getStatus());
        }
    }

    private void showTitle(IWorkbenchPage page) {
        if (!PlatformUI.getWorkbench().isClosing()) {
            IEditorPart editor = page.getActiveEditor();
            getWindowConfigurer()
                    .setTitle(Editors.file(editor == null ? null : editor.getEditorInput())
                            .map(file -> file.getFileName() + " - Tautline")
                            .orElse("Tautline"));
        }
    }
}
