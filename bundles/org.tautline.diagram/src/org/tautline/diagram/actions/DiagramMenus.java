package org.tautline.diagram.actions;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.ToolItem;
import org.tautline.diagram.figures.Layer;
import org.tautline.diagram.palette.DiagramIcons;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.editor.OpenModel;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.LoadCase;
import org.tautline.model.meta.Names;

/** The diagram's tool bar, and its part of the context menu. What is shown and snapped to is remembered. */
public final class DiagramMenus {

    private static final String SNAP = "snapToGrid";

    private final IEclipsePreferences preferences = InstanceScope.INSTANCE.getNode("org.tautline.diagram");
    private final ToolContext context;
    private final List<SelectionAction> shaping;

    public DiagramMenus(ToolContext context) {
        this.context = context;
        shaping = List.of(
                new MoveAction(context),
                RotateAction.inPlace(context),
                new MirrorAction(context),
                new RepeatAction(context),
                RotateAction.repeating(context),
                new SplitAction(context));
        context.diagram().layers().removeIf(layer -> !preferences.getBoolean(layer.name(), true));
        context.setSnapsToGrid(preferences.getBoolean(SNAP, true));
        update();
    }

    /** Enables the actions that suit the selection. */
    public void update() {
        shaping.forEach(SelectionAction::update);
    }

    public void fillToolBar(ToolBarManager bar) {

        bar.add(new Separator());
        IAction snap = Actions.toggle("Snap to Grid", context.snapsToGrid(), on -> {
            context.setSnapsToGrid(on);
            preferences.putBoolean(SNAP, on);
        });
        snap.setImageDescriptor(DiagramIcons.of("snap"));
        snap.setToolTipText("Snap to the grid. Shift suspends it");
        bar.add(snap);
        bar.add(showButton());
        bar.add(new Separator());
        shaping.forEach(bar::add);
    }

    public void fillContextMenu(IMenuManager menu) {
        context.model().fillContextMenu(menu);
        shaping.forEach(action -> menu.appendToGroup(OpenModel.PAGE_GROUP, action));
        Set<EClass> kinds = context.model().selection().stream()
                .map(EObject::eClass)
                .collect(Collectors.toCollection(LinkedHashSet::new));
        if (kinds.size() > 1) {
            MenuManager narrow = new MenuManager("&Keep Selected Only");
            kinds.forEach(kind -> narrow.add(Actions.of(
                    Names.label(kind),
                    null,
                    () -> context.model()
                            .select(
                                    context.model().selection().stream()
                                            .filter(item -> item.eClass() == kind)
                                            .toList(),
                                    null))));
            menu.appendToGroup(OpenModel.PAGE_GROUP, narrow);
        } else if (!kinds.isEmpty()) {
            menu.appendToGroup(
                    OpenModel.PAGE_GROUP,
                    Actions.of(
                            "Select All of This &Kind",
                            null,
                            () -> context.model()
                                    .select(
                                            context.sheet().shown().stream()
                                                    .filter(item -> kinds.contains(item.eClass()))
                                                    .toList(),
                                            null)));
        }
        menu.appendToGroup(OpenModel.PAGE_GROUP, showMenu());
    }

    private IAction showButton() {
        MenuManager menu = showMenu();
        context.canvas().addDisposeListener(event -> menu.dispose());
        Action button = new Action("Show", DiagramIcons.of("show")) {
            @Override
            public void runWithEvent(Event event) {
                if (event.widget instanceof ToolItem item) {
                    Rectangle bounds = item.getBounds();
                    Menu popup = menu.createContextMenu(item.getParent());
                    popup.setLocation(item.getParent().toDisplay(new Point(bounds.x, bounds.y + bounds.height)));
                    popup.setVisible(true);
                }
            }
        };
        button.setToolTipText("Hide or isolate the selection, and choose the labels, symbols and load cases to show");
        return button;
    }

    private MenuManager showMenu() {
        MenuManager menu = new MenuManager("S&how");
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fillShowMenu);
        return menu;
    }

    private void fillShowMenu(IMenuManager menu) {
        new HideActions(context).fill(menu);
        menu.add(new Separator());
        for (Layer layer : Layer.values()) {
            menu.add(Actions.toggle(layer.label(), context.diagram().layers().contains(layer), on -> {
                include(context.diagram().layers(), layer, on);
                preferences.putBoolean(layer.name(), on || !layer.isRemembered());
            }));
        }
        menu.add(new Separator());
        Set<LoadCase> hidden = context.diagram().hiddenCases();
        for (LoadCase loadCase : context.structure().getLoadCases()) {
            menu.add(Actions.toggle(
                    "Load Case " + Actions.literal(Names.id(loadCase)),
                    !hidden.contains(loadCase),
                    on -> include(hidden, loadCase, !on)));
        }
    }

    private <T> void include(Set<T> set, T element, boolean included) {
        if (included) {
            set.add(element);
        } else {
            set.remove(element);
        }
        context.sheet().refresh();
    }
}
