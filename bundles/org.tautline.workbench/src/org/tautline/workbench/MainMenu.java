package org.tautline.workbench;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.GroupMarker;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.IContributionManager;
import org.eclipse.jface.action.ICoolBarManager;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.IToolBarManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarContributionItem;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.ui.IWorkbenchActionConstants;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.actions.ActionFactory.IWorkbenchAction;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.eclipse.ui.actions.ContributionItemFactory;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.menus.CommandContributionItem;
import org.eclipse.ui.menus.CommandContributionItemParameter;
import org.tautline.editor.files.OpenHandler;
import org.tautline.editor.part.ModelEditor;
import org.tautline.editor.templates.BuiltInTemplates;
import org.tautline.editor.templates.Template;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Icons;
import org.tautline.editor.wizards.NewHandler;
import org.tautline.editor.wizards.NewModelWizard;
import org.tautline.workbench.manual.ManualHandler;
import org.tautline.workbench.start.ExampleWizard;
import org.tautline.workbench.start.StartPage;

/** The menu bar and the tool bar. The other bundles add to the groups named "additions". */
final class MainMenu extends ActionBarAdvisor {

    private static final String ADDITIONS = IWorkbenchActionConstants.MB_ADDITIONS;

    private final IWorkbenchWindow window;
    private final Map<ActionFactory, IWorkbenchAction> actions = new HashMap<>();

    MainMenu(IActionBarConfigurer configurer) {
        super(configurer);
        window = configurer.getWindowConfigurer().getWindow();
    }

    private IWorkbenchAction action(ActionFactory factory) {
        return actions.computeIfAbsent(factory, unused -> {
            IWorkbenchAction action = factory.create(window);
            register(action);
            return action;
        });
    }

    private void group(IContributionManager menu, String name, ActionFactory... factories) {
        menu.add(new Separator(name));
        for (ActionFactory factory : factories) {
            menu.add(action(factory));
        }
    }

    @Override
    protected void fillMenuBar(IMenuManager bar) {
        bar.add(fileMenu());
        MenuManager edit = new MenuManager("&Edit", IWorkbenchActionConstants.M_EDIT);
        group(edit, "history", ActionFactory.UNDO, ActionFactory.REDO);
        group(edit, "clipboard", ActionFactory.CUT, ActionFactory.COPY, ActionFactory.PASTE);
        group(
                edit,
                "objects",
                ActionFactory.DELETE,
                ActionFactory.RENAME,
                ActionFactory.SELECT_ALL,
                ActionFactory.FIND);
        group(edit, ADDITIONS);
        action(ActionFactory.RENAME).setText("Re&name");
        action(ActionFactory.FIND).setText("&Find");
        bar.add(edit);

        MenuManager view = new MenuManager("&View", "view");
        view.add(new CompoundContributionItem() {
            @Override
            protected IContributionItem[] getContributionItems() {
                List<IAction> pages = window.getActivePage().getActiveEditor() instanceof ModelEditor editor
                        ? editor.pageActions()
                        : List.of();
                return pages.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
            }
        });
        group(view, ADDITIONS);
        group(view, "themes");
        view.add(Themes.menu(window));
        bar.add(view);

        MenuManager run = new MenuManager("&Run", "run");
        group(run, ADDITIONS);
        bar.add(run);
        bar.add(new GroupMarker(ADDITIONS));

        MenuManager windows = new MenuManager("&Window", IWorkbenchActionConstants.M_WINDOW);
        MenuManager views = new MenuManager("Show &View", "showView");
        views.add(ContributionItemFactory.VIEWS_SHORTLIST.create(window));
        windows.add(views);
        action(ActionFactory.RESET_PERSPECTIVE).setText("&Reset Layout...");
        windows.add(action(ActionFactory.RESET_PERSPECTIVE));
        group(windows, ADDITIONS);
        windows.add(Actions.of("&Keyboard Shortcuts...", null, () -> Shortcuts.edit(window)));
        bar.add(windows);

        MenuManager help = new MenuManager("&Help", IWorkbenchActionConstants.M_HELP);
        help.add(Actions.of("&Manual", null, () -> ManualHandler.open(window)));
        help.add(command(ManualHandler.COMMAND));
        help.add(Actions.of("&Start Page", Icons.descriptor("home"), () -> StartPage.open(window.getActivePage())));
        group(help, ADDITIONS, ActionFactory.ABOUT);
        bar.add(help);
    }

    private MenuManager fileMenu() {
        MenuManager file = new MenuManager("&File", IWorkbenchActionConstants.M_FILE);
        MenuManager create = new MenuManager("&New", Icons.descriptor("new"), "tautline.new");
        for (Template template : BuiltInTemplates.all()) {
            create.add(Actions.of(
                    template.name() + "...",
                    Icons.descriptor(template.id()),
                    () -> new NewModelWizard(template).open(window)));
        }
        create.add(new Separator());
        create.add(Actions.of("Example...", Icons.descriptor("example"), () -> new ExampleWizard().open(window)));
        file.add(create);
        file.add(command(OpenHandler.COMMAND));
        MenuManager recent = new MenuManager("Open &Recent", "tautline.recent");
        recent.add(new RecentFilesMenu(window));
        file.add(recent);
        file.add(command("org.tautline.workbench.openFolder"));
        group(file, "closing", ActionFactory.CLOSE, ActionFactory.CLOSE_ALL);
        action(ActionFactory.CLOSE).setText("&Close");
        action(ActionFactory.CLOSE_ALL).setText("C&lose All");
        group(file, "saving", ActionFactory.SAVE, ActionFactory.SAVE_AS, ActionFactory.SAVE_ALL, ActionFactory.REVERT);
        group(file, "exchange", ActionFactory.IMPORT, ActionFactory.EXPORT);
        group(file, ADDITIONS);
        group(file, "leaving", ActionFactory.QUIT);
        return file;
    }

    private CommandContributionItem command(String id) {
        return command(id, id);
    }

    private CommandContributionItem command(String id, String commandId) {
        return new CommandContributionItem(
                new CommandContributionItemParameter(window, id, commandId, CommandContributionItem.STYLE_PUSH));
    }

    @Override
    protected void fillCoolBar(ICoolBarManager bar) {
        IToolBarManager file = new ToolBarManager(SWT.FLAT);
        file.add(command(NewHandler.COMMAND));
        file.add(command(OpenHandler.COMMAND));
        file.add(action(ActionFactory.SAVE));
        file.add(new Separator());
        for (ActionFactory history : List.of(ActionFactory.UNDO, ActionFactory.REDO)) {
            // Under their usual ids the platform hides these two buttons.
            file.add(command("tautline." + history.getId(), history.getCommandId()));
        }
        bar.add(new ToolBarContributionItem(file, "org.tautline.workbench.file"));
        bar.add(new GroupMarker(ADDITIONS));
        bar.add(new GroupMarker(IWorkbenchActionConstants.GROUP_EDITOR));
    }
}
