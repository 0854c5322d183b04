package org.tautline.diagram.tools;

import java.text.ParseException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.events.KeyEvent;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.geometry.PickedPoint;
import org.tautline.diagram.geometry.WorkPlane;
import org.tautline.diagram.policies.DrawRequest;
import org.tautline.editor.Commands;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.edit.Joining;
import org.tautline.model.edit.Templates;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.symbol.Symbols;

/**
 * Draws members of one type from picked point to picked point. Nothing enters the model until a member is complete, so
 * that one undo takes it away with its new nodes.
 */
public final class MemberTool extends PlacingTool {

    /** A point, and after it a number of equal parts, as in {@code @24 0 /4}. */
    private static final Pattern PARTS = Pattern.compile("(.*\\S)\\s+/\\s*(\\d{1,3})");

    private final EClass type;
    private final MemberType takes;
    private final List<PickedPoint> pickedPoints = new ArrayList<>();
    private final SectionChoice sections = new SectionChoice();
    private boolean join = true;
    private boolean mayBox;
    private int parts = 1;
    private boolean chain;

    public MemberTool(ToolContext context, EClass type) {
        super(context);
        this.type = type;
        takes = MemberType.of(type);
        chain = takes.compression() && canChain();
    }

    public EClass type() {
        return type;
    }

    /** The section of the next member, which may not be in the model yet. */
    public Section section() {
        Section chosen = sections.in(context().structure());
        return chosen != null ? chosen : Templates.section(context().structure(), type);
    }

    public void setSection(Section chosen) {
        sections.choose(chosen);
    }

    /** Whether a member can be drawn in parts, and joined to the nodes on its way. */
    public boolean canDivide() {
        return Joining.isDivisible(type);
    }

    public boolean joins() {
        return join;
    }

    public void setJoin(boolean on) {
        join = on;
    }

    /** Whether one member can start where the last ended. */
    public boolean canChain() {
        return takes.maxNodes() == 2;
    }

    public boolean chains() {
        return chain;
    }

    public void setChain(boolean on) {
        chain = on;
    }

    @Override
    String prompt() {
        if (pickedPoints.isEmpty()) {
            return "Click where the " + Names.label(type).toLowerCase(Locale.ROOT) + " starts, or type the coordinates."
                    + (takes.needsSection() ? " Type a profile to change its section." : "");
        }
        if (canChain()) {
            return "Click where it ends, or drag a box round many ends. Or type x y z, @dx dy dz or a length"
                    + (canDivide() ? "; add /4 for four parts" : "") + ". Esc stops.";
        }
        return pickedPoints.size() < takes.minNodes()
                ? "Click the next node that it runs through."
                : "Click the next node, or press Enter to end it here.";
    }

    @Override
    @Nullable
    Vector3 previous() {
        return pickedPoints.isEmpty()
                ? null
                : pickedPoints.get(pickedPoints.size() - 1).place();
    }

    @Override
    void place(PickedPoint picked) {
        if (Objects.equals(picked.place(), previous())) {
            finish();
            return;
        }
        pickedPoints.add(picked);
        if (pickedPoints.size() >= takes.maxNodes()) {
            create();
            if (chain) {
                pickedPoints.add(
                        picked.node() != null ? picked : context().snapper(true).at(picked.place()));
            }
        }
        context().setPrompt(prompt());
    }

    /** Ends a chain, or a member that could take more nodes. */
    private void finish() {
        if (pickedPoints.size() >= Math.max(1, takes.minNodes())) {
            create();
        } else if (pickedPoints.size() > 1) {
            context().showError("It needs at least " + takes.minNodes() + " nodes. Click another, or press Esc.");
            return;
        }
        restart();
    }

    private void create() {
        List<PickedPoint> route = List.copyOf(pickedPoints);
        draw(parts == 1 ? List.of(route) : divided(route.get(0), route.get(1)));
    }

    private List<List<PickedPoint>> divided(PickedPoint start, PickedPoint end) {
        List<List<PickedPoint>> routes = new ArrayList<>();
        PickedPoint from = start;
        for (int i = 1; i <= parts; i++) {
            Vector3 place = WorkPlane.tidy(
                    start.place().plus(end.place().minus(start.place()).times((double) i / parts)));
            PickedPoint to = i == parts ? end : join ? context().snapper(true).at(place) : PickedPoint.free(place);
            routes.add(List.of(from, to));
            from = to;
        }
        return routes;
    }

    private void draw(List<List<PickedPoint>> routes) {
        pickedPoints.clear();
        perform(new DrawRequest(type, routes, sections.in(context().structure()), join));
    }

    /** Draws a member from the first point to each node in a box, but for those that a member leads to in line. */
    private void fan(Rectangle box) {
        PickedPoint hub = pickedPoints.get(0);
        List<List<PickedPoint>> routes = new ArrayList<>();
        for (Node node : Commands.only(Node.class, context().sheet().within(box))) {
            Vector3 line = Coordinates.of(node).minus(hub.place());
            if (!line.isZero() && !Joining.hasMemberAlong(context().structure(), node, line.x(), line.y(), line.z())) {
                routes.add(List.of(hub, PickedPoint.of(node)));
            }
        }
        if (routes.isEmpty()) {
            context().showError("The box holds no node to draw to. " + prompt());
        } else {
            restart();
            draw(routes);
        }
    }

    /** Takes a section or a profile as well as a point, and a number of parts after the point. */
    @Override
    public void typed(String text) throws ParseException {
        Optional<Section> section =
                takes.needsSection() ? SectionChoice.named(context().structure(), text) : Optional.empty();
        Matcher divided = PARTS.matcher(text.strip());
        if (section.isPresent()) {
            setSection(section.get());
            context().prompt(prompt());
        } else if (divided.matches()) {
            int count = Integer.parseInt(divided.group(2));
            if (!canDivide() || pickedPoints.isEmpty() || count < 1) {
                throw new ParseException(
                        "A number of parts, from 1 on, follows the end point of a beam, a bar or a cable between two nodes.",
                        0);
            }
            parts = count;
            try {
                super.typed(divided.group(1));
            } finally {
                parts = 1;
            }
        } else {
            super.typed(text);
        }
    }

    private void restart() {
        pickedPoints.clear();
        context().sheet().eraseFeedback();
        context().prompt(prompt());
    }

    @Override
    public void escape() {
        if (pickedPoints.isEmpty()) {
            super.escape();
        } else {
            restart();
        }
    }

    @Override
    public void rightClick() {
        if (pickedPoints.size() >= takes.minNodes() && !pickedPoints.isEmpty()) {
            finish();
        } else {
            escape();
        }
    }

    @Override
    public void modelChanged() {
        if (pickedPoints.stream().anyMatch(picked -> picked.isStale(context().structure()))) {
            restart();
        }
    }

    @Override
    public void deactivate() {
        pickedPoints.clear();
        super.deactivate();
    }

    @Override
    void preview(Symbols symbols, PickedPoint picked) {
        Vector3 from = previous();
        String length = "";
        if (from != null) {
            List<Vector3> line = new ArrayList<>(
                    pickedPoints.stream().map(PickedPoint::place).toList());
            line.add(picked.place());
            symbols.pen().style(symbols.theme().selection(), 2);
            Feedback.outline(symbols, line);
            length = from.equals(picked.place())
                    ? ""
                    : "   length " + NumberText.plain(picked.place().minus(from).length(), 5);
        }
        Feedback.markPoint(symbols, picked, context().structure().isPlane(), length);
    }

    /** Once a member has its start, a press may begin a box, so the point is taken at the release. */
    @Override
    protected boolean handleButtonDown(int button) {
        mayBox = button == 1 && canChain() && pickedPoints.size() == 1;
        return mayBox || super.handleButtonDown(button);
    }

    @Override
    protected boolean handleDrag() {
        if (!mayBox || !hasDragged()) {
            return super.handleDrag();
        }
        Rectangle box = new Rectangle(getStartLocation(), getLocation());
        context().sheet().showFeedback(symbols -> Feedback.box(symbols, box));
        return true;
    }

    @Override
    protected boolean handleButtonUp(int button) {
        if (button != 1 || pickedPoints.size() != 1) {
            return true;
        }
        PickedPoint picked = spotUnderPointer();
        if (mayBox && hasDragged()) {
            fan(new Rectangle(getStartLocation(), getLocation()));
        } else if (mayBox || hasDragged() && !Objects.equals(picked.place(), previous())) {
            take(picked);
        }
        mayBox = false;
        return true;
    }

    @Override
    protected boolean handleKeyDown(KeyEvent event) {
        if (event.character == SWT.CR) {
            finish();
        } else if (event.character == SWT.BS && !pickedPoints.isEmpty()) {
            pickedPoints.remove(pickedPoints.size() - 1);
            context().prompt(prompt());
            handleMove();
        }
        return super.handleKeyDown(event);
    }
}
