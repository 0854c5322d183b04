package org.tautline.diagram.tools;

import java.text.ParseException;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.gef.tools.SelectionTool;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.tautline.diagram.figures.ItemFigure;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.geometry.TypedPoint;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.policies.MoveRequest;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.edit.EditRefusedException;
import org.tautline.model.edit.Groups;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Profiles;
import org.tautline.model.edit.Search;
import org.tautline.model.meta.Names;

/** Selects and drags. It names what is under the pointer, and moves the selection to typed coordinates. */
public final class SelectTool extends SelectionTool implements CoordinateInput {

    private final ToolContext context;
    private Optional<ItemFigure> hovered = Optional.empty();

    public SelectTool(ToolContext context) {
        this.context = context;
    }

    /** Says how to begin, while the sheet is blank. */
    public void prompt() {
        context.prompt(
                context.structure().getNodes().isEmpty()
                        ? "Choose a member in the palette, and click to draw it."
                        : "");
    }

    @Override
    public void activate() {
        super.activate();
        prompt();
    }

    @Override
    public void deactivate() {
        hover(Optional.empty());
        super.deactivate();
    }

    @Override
    public void typed(String text) throws ParseException {
        prompt();
        if (Character.isLetter(text.strip().charAt(0))) {
            named(text);
            return;
        }
        Set<Node> nodes = Coordinates.nodesOf(context.model().selection());
        if (nodes.isEmpty()) {
            throw new ParseException("Choose a tool in the palette to draw there, or select something to move it.", 0);
        }
        WorkPlane plane = context.diagram().plane();
        TypedPoint point = TypedPoint.parse(text, plane, context.diagram().lengthUnit());
        if (!point.relative() && nodes.size() > 1) {
            throw new ParseException("To move several nodes, type the shift after an @, such as @5 0 0.", 0);
        }
        Vector3 from = Coordinates.of(nodes.iterator().next());
        Vector3 by = point.relative()
                ? point.offset()
                : point.resolve(from, plane, from.get(plane.normal())).minus(from);
        executeCommand(getCurrentViewer().getContents().getCommand(new MoveRequest(nodes, plane.requireInPlane(by))));
    }

    /** Gives the selected members the section that a text names, or else selects what it names. */
    private void named(String text) throws ParseException {
        OpenModel model = context.model();
        Optional<Section> section = SectionChoice.named(context.structure(), text);
        try {
            if (section.isPresent()) {
                model.execute(Profiles.assign(Groups.opened(model.selection()), section.get()));
                context.prompt(
                        "The selected members now have the section " + SectionChoice.describe(section.get()) + ".");
            } else {
                model.reveal(Search.byId(context.structure(), text));
            }
        } catch (EditRefusedException refused) {
            throw new ParseException(refused.getMessage(), 0);
        }
    }

    @Override
    protected boolean handleMove() {
        boolean handled = super.handleMove();
        if (isInState(STATE_INITIAL)) {
            hover(context.sheet().pick(Feedback.pixel(getLocation()), item -> true));
        }
        return handled;
    }

    @Override
    protected boolean handleButtonDown(int button) {
        hover(Optional.empty());
        prompt();
        return super.handleButtonDown(button);
    }

    @Override
    protected boolean handleViewerExited() {
        hover(Optional.empty());
        return super.handleViewerExited();
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.ESC && isInState(STATE_INITIAL)) {
            context.model().select(List.of(), null);
            prompt();
        } else if (event.character == SWT.CR) {
            context.model().showProperties();
        }
        return true;
    }

    private void hover(Optional<ItemFigure> figure) {
        if (!figure.equals(hovered) && !context.canvas().isDisposed()) {
            hovered = figure;
            context.canvas().setToolTipText(figure.map(each -> tip(each.item())).orElse(""));
            context.sheet()
                    .showFeedback(symbols -> figure.filter(each -> Coordinates.exists(each.item()))
                            .ifPresent(each -> Feedback.highlight(symbols, each)));
        }
    }

    private String tip(EObject item) {
        StringBuilder tip = new StringBuilder(Names.describe(item) + "\n" + Labels.detail(item, UnitPreference.get()));
        context.model()
                .problems()
                .messages(item)
                .forEach(message -> tip.append('\n').append(message));
        return tip.toString().replace("&", "&&");
    }
}
