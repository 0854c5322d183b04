package org.tautline.workbench;

import java.util.regex.Pattern;
import org.eclipse.core.commands.Category;
import org.eclipse.core.commands.Command;
import org.eclipse.core.commands.common.NotDefinedException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.dialogs.PreferencesUtil;

/** The dialog of keyboard shortcuts, without the commands that the platform brings for programmers. */
final class Shortcuts {

    private static final String PAGE = "org.eclipse.ui.preferencePages.Keys";

    /** The ids of the commands that do something in this product. */
    private static final Pattern OFFERED = Pattern.compile("org\\.tautline\\..*|org\\.eclipse\\.ui\\.("
            + "file\\.(close|closeAll|closeOthers|save|saveAs|saveAll|revert|exit)"
            + "|edit\\.(undo|redo|cut|copy|paste|delete|rename|selectAll|findReplace)"
            + "|window\\.(activateEditor|maximizePart|minimizePart|(next|previous)(Editor|View)|resetPerspective)"
            + "|part\\.(next|previous)Page|help\\.aboutAction)");

    private Shortcuts() {}

    static void edit(IWorkbenchWindow window) {
        hideOthers(window.getService(ICommandService.class));
        PreferencesUtil.createPreferenceDialogOn(window.getShell(), PAGE, new String[] {PAGE}, null)
                .open();
    }

    /** The dialog lists every command that has a category, and has no other filter. */
    private static void hideOthers(ICommandService commands) {
        Category none = commands.getCategory(null);
        for (Command command : commands.getDefinedCommands()) {
            if (!OFFERED.matcher(command.getId()).matches() && command.getId().startsWith("org.eclipse.")
                    || command.getId().startsWith("AUTOGEN")) {
                try {
                    command.define(
                            command.getName(),
                            command.getDescription(),
                            none,
                            command.getParameters(),
                            command.getReturnType());
                } catch (NotDefinedException e) {
                    ILog.get().error("The command " + command.getId() + " has gone", e);
                }
            }
        }
    }
}
