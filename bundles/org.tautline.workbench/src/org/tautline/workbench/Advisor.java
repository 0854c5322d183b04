package org.tautline.workbench;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.resource.ResourceLocator;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.eclipse.ui.ide.IDE;
import org.tautline.editor.Editors;
import org.tautline.editor.files.Recovery;
import org.tautline.workbench.start.StartPage;

/** The life of the workbench: what it needs of the IDE's bundles, and what it opens first. */
class Advisor extends WorkbenchAdvisor {

    private static final int HANDOVER_INTERVAL_MS = 500;

    /** The Problems view looks these up by name, and only the IDE's own application declares them. */
    private static final Map<String, String> PROBLEM_IMAGES = Map.ofEntries(
            Map.entry("IMG_OBJS_ERROR_PATH", "obj16/error_tsk"),
            Map.entry("IMG_OBJS_WARNING_PATH", "obj16/warn_tsk"),
            Map.entry("IMG_OBJS_INFO_PATH", "obj16/info_tsk"),
            Map.entry("IMG_OBJS_FIXABLE_ERROR", "obj16/quickfix_error_obj"),
            Map.entry("IMG_OBJS_FIXABLE_WARNING", "obj16/quickfix_warning_obj"),
            Map.entry("IMG_OBJS_FIXABLE_INFO", "obj16/quickfix_info_obj"),
            Map.entry("IMG_ELCL_QUICK_FIX_ENABLED", "elcl16/smartmode_co"),
            Map.entry("IMG_DLCL_QUICK_FIX_DISABLED", "elcl16/smartmode_co"),
            Map.entry("IMG_DLGBAN_QUICKFIX_DLG", "wizban/quick_fix"),
            Map.entry("IMG_ETOOL_PROBLEM_CATEGORY", "etool16/problem_category"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW", "eview16/problems_view"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_ERROR", "eview16/problems_view_error"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_WARNING", "eview16/problems_view_warning"),
            Map.entry("IMG_ETOOL_PROBLEMS_VIEW_INFO", "eview16/problems_view_info"),
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT, "obj16/prj_obj"),
            Map.entry(IDE.SharedImages.IMG_OBJ_PROJECT_CLOSED, "obj16/cprj_obj"),
            Map.entry(IDE.SharedImages.IMG_OPEN_MARKER, "elcl16/gotoobj_tsk"));

    private final List<Path> files;
    private final @Nullable Handover handover;

    Advisor(List<Path> files, @Nullable Handover handover) {
        this.files = files;
        this.handover = handover;
    }

    @Override
    public void initialize(IWorkbenchConfigurer configurer) {
        configurer.setSaveAndRestore(true);
        IDE.registerAdapters();
        PROBLEM_IMAGES.forEach((name, path) -> ResourceLocator.imageDescriptorFromBundle(
                        "org.eclipse.ui.ide", "icons/full/" + path + ".svg")
                .ifPresent(image -> configurer.declareImage(name, image, true)));
    }

    @Override
    public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        return new WindowAdvisor(configurer);
    }

    @Override
    public String getInitialWindowPerspectiveId() {
        return Perspective.ID;
    }

    @Override
    public IAdaptable getDefaultPageInput() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }

    @Override
    public void postStartup() {
        Display.getCurrent().asyncExec(() -> {
            IWorkbenchPage page = window().getActivePage();
            files.forEach(file -> Editors.show(page, file));
            Recovery.unclaimed().forEach(file -> Editors.show(page, file));
            if (page.getEditorReferences().length == 0) {
                StartPage.open(page);
            }
            takeHandovers();
        });
    }

    private void takeHandovers() {
        Handover inbox = handover;
        if (inbox == null || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        try {
            for (List<Path> request : inbox.receive()) {
                window().getShell().setMinimized(false);
                window().getShell().forceActive();
                request.forEach(file -> Editors.show(window().getActivePage(), file));
            }
            Display.getCurrent().timerExec(HANDOVER_INTERVAL_MS, this::takeHandovers);
        } catch (IOException e) {
            ILog.get().error("Cannot take files from a second start of the workbench", e);
        }
    }

    private static IWorkbenchWindow window() {
        IWorkbenchWindow active = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        return active != null ? active : PlatformUI.getWorkbench().getWorkbenchWindows()[0];
    }

    @Override
    public void postShutdown() {
        try {
            ResourcesPlugin.getWorkspace().save(true, null);
        } catch (CoreException e) {
            ILog.get().log(e.getStatus());
        }
    }
}
