package org.tautline.diagram.tools;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.tautline.diagram.figures.ItemFigure;
import org.tautline.model.edit.Groups;
import org.tautline.model.meta.Names;

/**
 * A tool that puts something on nodes or members: on the one that is clicked, on all in a dragged box, or on all that
 * are selected if one of those is clicked.
 */
abstract class ApplyingTool extends DiagramTool {

    private boolean pressed;
    private boolean byKey;

    ApplyingTool(ToolContext context) {
        super(context, SWT.CURSOR_CROSS);
    }

    /** Whether it can be put on an item. */
    abstract boolean accepts(EObject item);

    /** Puts it on one or more items. */
    abstract void apply(List<EObject> items);

    /** The prompt for a tool that wants nodes or members. */
    static String choose(String kind) {
        return "Click a " + kind + ", or drag a box round several. Enter takes the selection.";
    }

    private Optional<ItemFigure> target() {
        return context().sheet().pick(pointer(), this::accepts);
    }

    private Rectangle box() {
        return new Rectangle(getStartLocation(), getLocation());
    }

    @Override
    protected boolean handleMove() {
        Optional<ItemFigure> target = target();
        context().sheet().showFeedback(symbols -> target.ifPresent(figure -> Feedback.highlight(symbols, figure)));
        return true;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        pressed = button == 1;
        return true;
    }

    @Override
    protected boolean handleDrag() {
        Rectangle box = box();
        if (pressed && hasDragged()) {
            context().sheet().showFeedback(symbols -> Feedback.box(symbols, box));
        }
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (!pressed) {
            return true;
        }
        pressed = false;
        context().sheet().eraseFeedback();
        List<EObject> items = (hasDragged() ? context().sheet().within(box()) : clicked())
                .stream().filter(this::accepts).toList();
        if (items.isEmpty()) {
            String refusal = context()
                    .sheet()
                    .pick(pointer(), item -> true)
                    .map(figure -> Names.describe(figure.item()) + " cannot take this. ")
                    .orElse("Nothing there can take this. ");
            context().showError(refusal + prompt());
        } else {
            context().prompt(prompt());
            context().attempt(() -> apply(items));
        }
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.CR) {
            List<EObject> items = Groups.opened(context().model().selection()).stream()
                    .filter(this::accepts)
                    .toList();
            if (items.isEmpty()) {
                context().showError("Nothing that is selected can take this. " + prompt());
            } else {
                context().prompt(prompt());
                byKey = true;
                context().attempt(() -> apply(items));
                byKey = false;
            }
        }
        return super.handleKeyDown(event);
    }

    /** Whether it is being applied by a click, so that the place of the pointer means something. */
    final boolean isClicked() {
        return !byKey && !hasDragged();
    }

    private List<EObject> clicked() {
        List<EObject> selection = context().model().selection();
        return target().map(ItemFigure::item)
                .map(item -> selection.contains(item) ? selection : List.of(item))
                .orElse(List.of());
    }
}
