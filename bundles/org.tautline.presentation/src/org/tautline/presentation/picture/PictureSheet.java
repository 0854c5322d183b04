package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Pen;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Circle;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Shape;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.GroundSymbol;
import org.tautline.presentation.symbol.MemberJoints;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;

/** What the pictures of a state, of a mode and of the unsolved structure share: frame, symbols, title and legend. */
final class PictureSheet {
    /** Room in pixels round the structure for supports, arrows and diagrams. */
    private static final double MARGIN = 56;

    /** Further room at the bottom, for the keys. */
    private static final double KEYS_HEIGHT = 16;

    /** Past this many, nodes are not marked and lines are thin. */
    private static final int CROWD = 1500;

    /** Past this many, nodes get small dots, which leave the colours of short members to be seen. */
    private static final int MANY_NODES = 200;

    /** Two figures of this height fit a page of the report. */
    private static final double TALLEST = 560;

    /** What the model's diagram takes in its bottom corners, for its axes and its scale bar. */
    private static final Pixel AXES_ROOM = new Pixel(70, 70);

    private static final Pixel SCALE_BAR_ROOM = new Pixel(170, 36);

    private final Drawing drawing;
    private final Pixel size;
    private final List<Shape> shapes = new ArrayList<>();
    private final Viewport viewport;
    private final SymbolLayout layout;
    private final Legend legend;
    private final PictureLabels labels = new PictureLabels();

    /**
     * A blank sheet that shows the structure as drawn, and some further points.
     *
     * @param colourScale whether to leave room for one on the right
     */
    PictureSheet(Drawing drawing, Camera camera, Stream<Vector3> points, Pixel size, boolean colourScale) {
        this.drawing = drawing;
        this.size = size;

        double margin = Math.min(MARGIN, Math.min(size.x(), size.y()) / 6);
        Pixel room = size.plus(-2 * margin - (colourScale ? Legend.WIDTH + MARGIN / 3 : 0), -2 * margin - KEYS_HEIGHT);
        viewport = camera.frame(Stream.concat(nodes(drawing), points).toList(), size, new Pixel(margin, margin), room);
        layout = new SymbolLayout(
                new Symbols(new Pen(shapes::add), viewport, Theme.PAPER),
                drawing.members().size() > CROWD);
        Drawing.DrawnGround ground = drawing.ground();
        if (ground != null) {
            GroundSymbol.draw(layout.symbols(), ground.z(), nodes(drawing).toList(), drawing.plane());
        }
        legend = new Legend(shapes, size.x(), size.y());
    }

    /** A clear sheet to lay over a view of the model. */
    PictureSheet(Drawing drawing, Viewport viewport) {
        this.drawing = drawing;
        this.viewport = viewport;
        size = new Pixel(viewport.width(), viewport.height());
        layout = new SymbolLayout(
                new Symbols(new Pen(shapes::add), viewport, Theme.PAPER),
                drawing.members().size() > CROWD);
        legend = new Legend(shapes, size.x(), size.y());
    }

    private static Stream<Vector3> nodes(Drawing drawing) {
        return drawing.nodes().stream().map(Drawing.DrawnNode::position);
    }

    /** The height that the structure needs at a width, within what fits a page. */
    static double heightFor(Drawing drawing, Camera camera, double width) {
        double across = ValueRange.of(
                        nodes(drawing).mapToDouble(camera.projection().right()::dot))
                .width();
        double upward = ValueRange.of(
                        nodes(drawing).mapToDouble(camera.projection().up()::dot))
                .width();
        double needed = across == 0 ? width : 2.5 * MARGIN + (width - 2 * MARGIN) * upward / across;
        return Math.round(Math.max(width / 4, Math.min(needed, Math.min(0.8 * width, TALLEST))));
    }

    Viewport viewport() {
        return viewport;
    }

    PictureLabels labels() {
        return labels;
    }

    Symbols symbols() {
        return layout.symbols();
    }

    Legend legend() {
        return legend;
    }

    void add(Shape shape) {
        shapes.add(shape);
    }

    double lineWidth(boolean beam) {
        return layout.isCrowded() ? 1 : beam ? 3 : 2;
    }

    /** A pale line, for where a member was before it moved. */
    void unmoved(List<Vector3> points) {
        add(new Line(viewport.pixels(points), Colours.UNDEFORMED, 1, false, Tag.NONE));
    }

    /**
     * A member's line, with a colour for each segment. Neighbours of one colour make one shape. Slack ones are dashed.
     */
    void colouredLine(List<Pixel> points, IntUnaryOperator colours, double width, Tag tag) {
        int last = points.size() - 1;
        for (int from = 0, to = 1; to <= last; to++) {
            int colour = colours.applyAsInt(from);
            if (to == last || colours.applyAsInt(to) != colour) {
                add(new Line(points.subList(from, to + 1), colour, width, colour == Colours.SLACK, tag));
                from = to;
            }
        }
    }

    /** The hinges and rollers of a member, at a share of their full size. */
    void joints(int member, List<Pixel> line, IntFunction<Vector3> positions, double symbolSize, Tag tag) {
        Drawing.DrawnMember drawn = drawing.members().get(member);
        List<Pixel> nodes = drawn.nodes().stream()
                .map(node -> viewport.pixel(positions.apply(node)))
                .toList();
        layout.pen().tag(tag);
        MemberJoints joints = drawn.isRigidLink()
                ? MemberJoints.ofLink(line, nodes)
                : drawn.isBearing()
                        ? MemberJoints.ofBearing(line)
                        : new MemberJoints(
                                line, drawn.releaseStart(), drawn.releaseEnd(), nodes.subList(1, nodes.size() - 1));
        joints.draw(layout, Colours.UNCOLOURED, symbolSize);
    }

    /** A dot for each node, unless they are too many. */
    void nodeDots(IntFunction<Vector3> positions, IntFunction<Tag> tags) {
        double radius = drawing.nodes().size() > MANY_NODES ? 0.9 : 1.8;
        for (int node = 0; node < drawing.nodes().size() && drawing.nodes().size() <= CROWD; node++) {
            add(Circle.dot(viewport.pixel(positions.apply(node)), radius, Colours.INK, tags.apply(node)));
        }
    }

    /** Adds the labels, but no title and no axes, which the view underneath has. */
    List<Shape> finishOverlay() {
        labels.write(
                shapes,
                size,
                List.of(
                        new TextBox(legend.left(), 0, size.x(), Legend.HEIGHT),
                        new TextBox(0, size.y() - AXES_ROOM.y(), AXES_ROOM.x(), size.y()),
                        new TextBox(size.x() - SCALE_BAR_ROOM.x(), size.y() - SCALE_BAR_ROOM.y(), size.x(), size.y())));
        return shapes;
    }

    /** Adds the title, the axes and the labels. */
    Scene finish(String title) {
        legend.title(title);
        legend.axes(viewport);
        labels.write(shapes, new Pixel(legend.left(), size.y()), List.of());
        return new Scene(size.x(), size.y(), title, shapes);
    }
}
