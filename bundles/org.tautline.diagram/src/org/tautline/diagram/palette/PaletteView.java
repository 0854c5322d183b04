package org.tautline.diagram.palette;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.FigureUtilities;
import org.eclipse.gef.palette.PaletteEntry;
import org.eclipse.gef.palette.ToolEntry;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.jface.resource.LocalResourceManager;
import org.eclipse.jface.resource.ResourceManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.tautline.diagram.draw.Theme;
import org.tautline.diagram.tools.ToolDomain;

/**
 * Shows the palette. GEF's own viewer paints in the desktop's colours whatever the workbench's theme, and scrolls; this
 * one follows the theme, and takes another column when it is too short, so that every tool is always in sight.
 */
public final class PaletteView extends Canvas {

    private static final int ICON = 16;
    private static final int PAD = 6;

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
        return cells(getSize().y).stream()
                .filter(cell -> cell.entry == entry)
                .findFirst()
                .orElseThrow()
                .area;
    }

    @Override
    public Point computeSize(int widthHint, int heightHint, boolean changed) {
        Rectangle all = cells(heightHint == SWT.DEFAULT ? Integer.MAX_VALUE : heightHint).stream()
                .map(Cell::area)
                .reduce(new Rectangle(0, 0, 1, 1), Rectangle::union);
        return new Point(all.width + 3, all.height);
    }

    /** Lays the entries out: those of the unnamed drawer in a row of icons, the others under their drawers' names. */
    private List<Cell> cells(int height) {
        int least = Math.max(ICON + 2, FigureUtilities.getFontMetrics(getFont()).getHeight());
        int top = ICON + 2 * PAD + 2;
        List<PaletteEntry> rows = new ArrayList<>();
        List<Cell> cells = new ArrayList<>();
        for (ToolEntry entry : toolbox.entries()) {
            if (entry.getParent().getLabel().isEmpty()) {
                cells.add(new Cell(entry, new Rectangle(3 + cells.size() * (top + 2), 3, top, top - 4), false));
            } else {
                if (!rows.contains(entry.getParent())) {
                    rows.add(entry.getParent());
                }
                rows.add(entry);
            }
        }
        int room = Math.max(least, height - top - 2);
        int columns = Math.min(3, Math.max(1, (int) Math.ceil((double) rows.size() * least / room)));
        int perColumn = columns == 1 ? rows.size() : Math.max(room / least, (rows.size() + columns - 1) / columns);
        int row = columns == 1 ? Math.min(least + 5, room / perColumn) : least;
        int left = 3;
        for (int first = 0; first < rows.size(); ) {
            int end = columnEnd(rows, first, perColumn);
            List<PaletteEntry> column = rows.subList(first, end);
            int width = ICON
                    + 3 * PAD
                    + column.stream()
                            .mapToInt(entry -> FigureUtilities.getTextWidth(entry.getLabel(), getFont()))
                            .max()
                            .orElse(0);
            for (int i = 0; i < column.size(); i++) {
                cells.add(new Cell(column.get(i), new Rectangle(left, top + i * row, width, row), true));
            }
            left += width;
            first = end;
        }
        return cells;
    }

    /** A column ends before a drawer that it cannot hold whole, unless that is its first. */
    private static int columnEnd(List<PaletteEntry> rows, int first, int perColumn) {
        int most = Math.min(rows.size(), first + perColumn);
        for (int end = most; end > first; end--) {
            if (end == rows.size() || !(rows.get(end) instanceof ToolEntry)) {
                return end;
            }
        }
        return most;
    }

    private Optional<ToolEntry> entryAt(int x, int y) {
        return cells(getSize().y).stream()
                .filter(cell -> cell.area.contains(x, y) && cell.entry instanceof ToolEntry)
                .map(cell -> (ToolEntry) cell.entry)
                .findFirst();
    }

    private void hover(Optional<ToolEntry> entry) {
        if (!entry.equals(hovered)) {
            hovered = entry;
            setToolTipText(entry.map(PaletteEntry::getDescription).orElse(""));
            redraw();
        }
    }

    private void paint(GC gc) {
        Theme theme = Theme.of(this);
        gc.setBackground(new Color(theme.tint(theme.grid(), 0.55)));
        gc.fillRectangle(getClientArea());
        gc.setForeground(new Color(theme.tint(theme.faint(), 0.3)));
        gc.drawLine(0, 0, 0, getSize().y);
        gc.setAntialias(SWT.ON);
        for (Cell cell : cells(getSize().y)) {
            Rectangle area = cell.area;
            int textLeft = area.x + PAD - 2;
            if (cell.entry instanceof ToolEntry entry) {
                boolean active = entry.createTool() == tools.getActiveTool();
                if (active || hovered.equals(Optional.of(entry))) {
                    gc.setBackground(new Color(theme.tint(theme.selection(), active ? 0.3 : 0.13)));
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
                gc.setForeground(new Color(heading ? theme.faint() : theme.ink()));
                gc.drawString(
                        cell.entry.getLabel(),
                        textLeft,
                        area.y + (area.height - gc.getFontMetrics().getHeight()) / 2,
                        true);
            }
        }
    }
}
