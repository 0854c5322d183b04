package org.tautline.diagram.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.palette.PaletteDrawer;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.diagram.draw.ScreenColours;
import org.tautline.diagram.tools.ToolDomain;
import org.tautline.presentation.scene.Theme;

/**
 * Shows the palette. GEF's own viewer paints in the desktop's colours whatever the workbench's theme, and scrolls; this
 * one follows the theme, and folds drawers into rows of icons when it is too short, so that every tool is always in
 * sight.
 */
public final class PaletteView extends Canvas {

    private static final int ICON = 16;
    private static final int PAD = 6;
    private static final int EDGE = 3;
    private static final int BUTTON = 24;
    private static final int ICONS_IN_A_ROW = 6;

    /** On a page narrower than this, the palette is bare icons, so many to a row. */
    private static final int ROOMY_PAGE = 1150;

    private static final int COMPACT_ROW = 3;

    private record Cell(PaletteEntry entry, Rectangle area, boolean labelled) {}

    private final Toolbox toolbox;
    private final ToolDomain tools;
    private final ResourceManager images = new LocalResourceManager(JFaceResources.getResources(), this);
    private Optional<ToolEntry> hovered = Optional.empty();

    public PaletteView(Composite parent, Toolbox toolbox, ToolDomain tools, Control sheet) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.NO_FOCUS);
        this.toolbox = toolbox;
        this.tools = tools;
        tools.addToolListener(() -> {
            if (!isDisposed()) {
                redraw();
            }
        });
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseMove, event -> hover(entryAt(event.x, event.y)));
        addListener(SWT.MouseExit, event -> hover(Optional.empty()));
        addListener(
                SWT.MouseDown,
                event -> entryAt(event.x, event.y).ifPresent(entry -> {
                    tools.setActiveTool(entry.createTool());
                    sheet.setFocus();
                }));
    }

    /** Where an entry is shown. */
    public Rectangle areaOf(ToolEntry entry) {
        return cells().stream().filter(cell -> cell.entry == entry).findFirst().orElseThrow().area;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        if (isCompact()) {
            return new Point(COMPACT_ROW * BUTTON + 2 * EDGE + 2, heightHint);
        }
        int text = toolbox.entries().stream()
                .mapToInt(entry -> FigureUtilities.getTextWidth(entry.getLabel(), getFont()))
                .max()
                .orElse(0);
        return new Point(Math.max(text + ICON + 3 * PAD, ICONS_IN_A_ROW * BUTTON) + 2 * EDGE, heightHint);
    }

    private boolean isCompact() {
        return getParent().getSize().x < ROOMY_PAGE;
    }

    /** The roomiest arrangement that fits the height. */
    private List<Cell> cells() {
        if (isCompact()) {
            return cells(
                    toolbox.foldingOrder(),
                    FigureUtilities.getFontMetrics(getFont()).getHeight());
        }
        int least = Math.max(ICON + 2, FigureUtilities.getFontMetrics(getFont()).getHeight());
        List<Cell> cells = List.of();
        for (int folded = 1; folded <= toolbox.foldingOrder().size(); folded++) {
            for (int row = least + 5; row >= least; row--) {
                cells = cells(toolbox.foldingOrder().subList(0, folded), row);
                Rectangle last = cells.get(cells.size() - 1).area;
                if (last.y + last.height <= getSize().y) {
                    return cells;
                }
            }
        }
        return cells;
    }

    /** Lays the drawers out from the top: the folded ones as rows of icons, the others as lists. */
    private List<Cell> cells(List<PaletteDrawer> folded, int row) {
        List<Cell> cells = new ArrayList<>();
        int width = getSize().x - 2 * EDGE;
        int across = Math.max(COMPACT_ROW, width / BUTTON);
        int top = EDGE;
        for (Object child : toolbox.getChildren()) {
            PaletteDrawer drawer = (PaletteDrawer) child;
            if (!drawer.getLabel().isEmpty()) {
                cells.add(new Cell(drawer, new Rectangle(EDGE, top, width, row), true));
                top += row;
            }
            List<ToolEntry> entries = toolbox.entries().stream()
                    .filter(entry -> entry.getParent() == drawer)
                    .toList();
            boolean listed = !folded.contains(drawer);
            for (int i = 0; i < entries.size(); i++) {
                Rectangle area = listed
                        ? new Rectangle(EDGE, top + i * row, width, row)
                        : new Rectangle(EDGE + 2 + i % across * BUTTON, top + i / across * BUTTON, BUTTON, BUTTON);
                cells.add(new Cell(entries.get(i), area, listed));
            }
            Rectangle last = cells.get(cells.size() - 1).area;
            top = last.y + last.height + EDGE;
        }
        return cells;
    }

    private Optional<ToolEntry> entryAt(int x, int y) {
        return cells().stream()
                .filter(cell -> cell.area.contains(x, y) && cell.entry instanceof ToolEntry)
                .map(cell -> (ToolEntry) cell.entry)
                .findFirst();
    }

    private void hover(Optional<ToolEntry> entry) {
        if (!entry.equals(hovered)) {
            hovered = entry;
            setToolTipText(entry.map(each -> each.getLabel() + "\n" + each.getDescription())
                    .orElse(""));
            redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = ScreenColours.themeOf(this);
        gc.setBackground(ScreenColours.of(theme.tint(theme.grid(), 0.55)));
        gc.fillRectangle(getClientArea());
        gc.setForeground(ScreenColours.of(theme.tint(theme.faint(), 0.3)));
        gc.drawLine(0, 0, 0, getSize().y);
        gc.setAntialias(SWT.ON);
        for (Cell cell : cells()) {
            Rectangle area = cell.area;
            int textLeft = area.x + PAD - 2;
            if (cell.entry instanceof ToolEntry entry) {
                boolean active = entry.createTool() == tools.getActiveTool();
                if (active || hovered.equals(Optional.of(entry))) {
                    gc.setBackground(ScreenColours.of(theme.tint(theme.selection(), active ? 0.3 : 0.13)));
                    gc.fillRoundRectangle(area.x, area.y, area.width, area.height, 6, 6);
                }
                int iconLeft = cell.labelled ? area.x + PAD : area.x + (area.width - ICON) / 2;
                gc.drawImage(
                        images.createImageWithDefault(entry.getSmallIcon()),
                        iconLeft,
                        area.y + (area.height - ICON) / 2);
                textLeft = iconLeft + ICON + PAD;
            }
            if (cell.labelled) {
                boolean heading = !(cell.entry instanceof ToolEntry);
                gc.setFont(heading ? JFaceResources.getFontRegistry().getBold(JFaceResources.DEFAULT_FONT) : getFont());
                gc.setForeground(ScreenColours.of(heading ? theme.faint() : theme.ink()));
                gc.drawString(
                        cell.entry.getLabel(),
                        textLeft,
                        area.y + (area.height - gc.getFontMetrics().getHeight()) / 2,
                        true);
            }
        }
    }
}
