package org.tautline.diagram.page;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.actions.ActionFactory;
import org.tautline.diagram.actions.DiagramMenus;
import org.tautline.diagram.actions.HideActions;
import org.tautline.diagram.figures.DiagramState;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.palette.OptionBar;
import org.tautline.diagram.palette.PaletteView;
import org.tautline.diagram.palette.Toolbox;
import org.tautline.diagram.parts.DiagramViewer;
import org.tautline.diagram.tools.CoordinateInput;
import org.tautline.diagram.tools.DiagramTool;
import org.tautline.diagram.tools.PasteTool;
import org.tautline.diagram.tools.ToolContext;
import org.tautline.diagram.view.ViewActions;
import org.tautline.editor.ModelChange;
import org.tautline.editor.ModelClipboard;
import org.tautline.editor.ModelListener;
import org.tautline.editor.OpenModel;
import org.tautline.editor.actions.SelectMenu;
import org.tautline.editor.widgets.Actions;
import org.tautline.mechanics.Vector3;
import org.tautline.model.meta.Units;
import org.tautline.presentation.view.Projection;
import org.tautline.presentation.view.Viewport;

/** The controls of the diagram page: a tool bar above the sheet, the option bar below it, and the palette beside it. */
final class Diagram extends Composite implements ModelListener {

    /** The characters that can begin typed coordinates. A capital letter begins a name. */
    private static final String COORDINATE_STARTS = "0123456789@-+.,";

    private final DiagramViewer viewer;
    private final ToolContext context;
    private final DiagramMenus menus;
    private final Toolbox toolbox;
    private final PaletteView palette;
    private final OptionBar options;
    private final Composite toolBar;
    private double metres;

    Diagram(Composite parent, OpenModel model) {
        super(parent, SWT.NONE);
        viewer = new DiagramViewer(this, DiagramState.of(model));
        context = viewer.context();
        menus = new DiagramMenus(context);
        toolbox = new Toolbox(context, viewer.tools().getDefaultTool());
        palette = new PaletteView(this, toolbox, viewer.tools(), context.canvas());
        options = new OptionBar(this, context, viewer.tools());
        toolBar = new Composite(this, SWT.NONE);
        RowLayoutFactory.fillDefaults().wrap(false).center(true).applyTo(toolBar);
        // Two bars, since one would keep room for an icon before each word.
        ToolBarManager views = new ToolBarManager(SWT.FLAT);
        ViewActions.fill(views, context.navigator());
        views.createControl(toolBar);
        ToolBarManager bar = new ToolBarManager(SWT.FLAT);
        menus.fillToolBar(bar);
        bar.createControl(toolBar);

        MenuManager contextMenu = new MenuManager();
        contextMenu.setRemoveAllWhenShown(true);
        contextMenu.addMenuListener(menus::fillContextMenu);
        contextMenu.addMenuListener(menu -> menu.appendToGroup(OpenModel.PAGE_GROUP, toolbox.menu(viewer.tools())));
        viewer.setContextMenu(contextMenu);
        IEditorSite site = model.editor().getEditorSite();
        site.registerContextMenu("org.tautline.editor.context", contextMenu, site.getSelectionProvider(), false);
        context.canvas().addListener(SWT.MenuDetect, this::rightClick);
        context.canvas().addListener(SWT.KeyDown, this::key);
        addListener(SWT.Resize, event -> arrange());
        model.addListener(this);
        addDisposeListener(event -> {
            model.removeListener(this);
            views.dispose();
            bar.dispose();
        });
        metres = Units.of(model.structure()).metres();
        frame();
    }

    DiagramViewer viewer() {
        return viewer;
    }

    Toolbox toolbox() {
        return toolbox;
    }

    PaletteView palette() {
        return palette;
    }

    /** The first view: a flat model in elevation, any other in axonometry. */
    private void frame() {
        List<Vector3> places = Coordinates.of(context.structure().getNodes());
        boolean flat = places.stream()
                        .filter(Viewport::isFinite)
                        .mapToDouble(Vector3::y)
                        .distinct()
                        .count()
                <= 1;

        context.navigator().look(flat ? Projection.ELEVATION : Projection.AXONOMETRIC);
    }

    private void arrange() {
        Rectangle area = getClientArea();
        int side = palette.computeSize(SWT.DEFAULT, area.height).x;
        int width = Math.max(1, area.width - side);
        int top = toolBar.computeSize(SWT.DEFAULT, SWT.DEFAULT).y;
        int bottom = options.height();
        toolBar.setBounds(0, 0, width, top);
        context.canvas().setBounds(0, top, width, Math.max(1, area.height - top - bottom));
        options.setBounds(0, area.height - bottom, width, bottom);
        palette.setBounds(width, 0, side, area.height);
    }

    private void rightClick(Event event) {
        if (viewer.tools().getActiveTool() instanceof DiagramTool tool && event.detail == SWT.MENU_MOUSE) {
            event.doit = false;
            tool.rightClick();
        }
    }

    private void key(Event event) {
        boolean capital = event.stateMask == SWT.SHIFT && Character.isUpperCase(event.character);
        if (capital || COORDINATE_STARTS.indexOf(event.character) >= 0) {
            // AltGr, which gives @ on many keyboards, counts as Ctrl and Alt together.
            if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != SWT.MOD1
                    && viewer.tools().getActiveTool() instanceof CoordinateInput) {
                options.type(event.character);
            }
        } else if (event.stateMask == 0) {
            toolbox.toolFor(Character.toLowerCase(event.character)).ifPresent(viewer.tools()::setActiveTool);
            new HideActions(context).press(Character.toLowerCase(event.character));
        }
    }

    @Override
    public void modelChanged(ModelChange change) {
        double now = Units.of(context.structure()).metres();
        if (now != metres) {
            Viewport viewport = context.diagram().viewport();
            context.diagram().plane().rescale(metres / now);
            viewport.show(
                    viewport.projection(), viewport.centre().times(metres / now), viewport.scale() * now / metres);
            metres = now;
        }
        menus.update();
        options.refresh();
    }

    @Override
    public void selectionChanged(@Nullable Object source) {
        menus.update();
    }

    boolean reveal(List<EObject> objects) {
        context.diagram().hidden().show(objects);
        context.sheet().refresh();
        List<EObject> shown = objects.stream()
                .filter(new HashSet<>(context.sheet().shown())::contains)
                .toList();
        List<EObject> anchors = shown.stream()
                .flatMap(item -> Stream.concat(Stream.of(item), item.eCrossReferences().stream()))
                .toList();
        List<Vector3> places = Coordinates.of(Coordinates.nodesOf(anchors)).stream()
                .filter(Viewport::isFinite)
                .toList();
        Viewport viewport = context.diagram().viewport();
        if (!places.isEmpty() && places.stream().noneMatch(place -> viewport.shows(viewport.pixel(place), -20))) {
            viewport.show(viewport.projection(), places.get(0), viewport.scale());
        }
        return !shown.isEmpty();
    }

    @Nullable
    IAction action(String id) {
        if (ActionFactory.SELECT_ALL.getId().equals(id)) {
            return Actions.of(
                    "Select All",
                    null,
                    () -> context.model().select(context.sheet().shown(), null));
        }
        if (ActionFactory.FIND.getId().equals(id)) {
            return Actions.of("Find", null, () -> SelectMenu.find(context.model()));
        }
        if (ActionFactory.PASTE.getId().equals(id)) {
            Optional<PasteTool> tool = ModelClipboard.get().flatMap(clip -> PasteTool.of(context, clip));
            return tool.isEmpty()
                    ? null
                    : Actions.of("Paste", null, () -> viewer.tools().setActiveTool(tool.get()));
        }
        return null;
    }

    /** Pans, and paints the whole sheet anew at once. */
    void panAndPaint(int pixels) {
        context.diagram().viewport().pan(pixels, 0);
        context.sheet().paintNow();
    }
}
