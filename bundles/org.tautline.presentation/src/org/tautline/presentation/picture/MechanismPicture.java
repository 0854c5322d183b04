package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Circle;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;

/** Draws the free motion of a mechanism over the structure as drawn. The members that move stand out. */
public final class MechanismPicture {
    /** The greatest displacement is drawn as this share of the structure's size. */
    private static final double AMPLITUDE = 0.06;

    /** A node that moves by less than this share of the greatest displacement stands still. */
    private static final double STILL = 1e-3;

    private final Drawing drawing;
    private final Stop stop;
    private final double greatest;
    private final double factor;

    /** {@code swing} runs from −1 to 1. */
    public MechanismPicture(Drawing drawing, Stop stop, double swing) {
        this.drawing = drawing;
        this.stop = stop;
        greatest = greatest(stop);
        factor = swing * AMPLITUDE * DeformedShape.size(drawing) / greatest;
    }

    /** Whether a failure has a motion that displaces a node. */
    public static boolean isOf(Stop stop) {
        return greatest(stop) > 0;
    }

    private static double greatest(Stop stop) {
        return ValueRange.of(stop.motion().stream().mapToDouble(Vector3::length))
                .greatest();
    }

    /** A picture as high as the structure needs at this width, within what fits a page. */
    public Scene ofWidth(double width) {
        Camera camera = Camera.defaultFor(drawing);
        return draw(camera, width, PictureSheet.heightFor(drawing, camera, width));
    }

    /** The picture is framed for the structure as drawn, so that it stands still while the mechanism swings. */
    public Scene draw(Camera camera, double width, double height) {
        PictureSheet sheet = new PictureSheet(drawing, camera, Stream.empty(), new Pixel(width, height), false);
        drawing.members()
                .forEach(member -> sheet.unmoved(
                        member.nodes().stream().map(drawing::position).toList()));
        SupportMarks supports = new SupportMarks(drawing, sheet.viewport(), SupportMarks.all(drawing), this::moved);
        supports.draw(sheet.symbols(), this::nodeTag);
        shapes(sheet.viewport()).forEach(sheet::add);
        for (int member = 0; member < drawing.members().size(); member++) {
            sheet.joints(member, line(member, sheet.viewport()), this::moved, supports.size(), memberTag(member));
        }
        sheet.nodeDots(this::moved, this::nodeTag);
        stop.remark()
                .nodes()
                .forEach(node -> sheet.labels()
                        .add(
                                drawing.nodeId(node),
                                sheet.viewport().pixel(moved(node)).plus(7, -7),
                                new Pixel(1, -0.6),
                                Colours.INK,
                                false));
        sheet.legend().key(true, "as drawn", Colours.UNDEFORMED, 1, false);
        sheet.legend().key(true, "moves freely", Colours.DIAGRAM, 3, false);
        sheet.legend().key(!stop.remark().nodes().isEmpty(), "cause", Colours.CAUSE, 10, false);
        return sheet.finish("The mechanism, to no scale");
    }

    /** Only the moved members, and the nodes that the message names. */
    public List<Scene.Shape> shapes(Viewport viewport) {
        List<Scene.Shape> shapes = new ArrayList<>();
        stop.remark()
                .nodes()
                .forEach(node -> shapes.add(Circle.dot(viewport.pixel(moved(node)), 11, Colours.CAUSE, nodeTag(node))));
        for (int member = 0; member < drawing.members().size(); member++) {
            boolean moves = drawing.members().get(member).nodes().stream()
                    .anyMatch(node -> stop.motion().get(node).length() > STILL * greatest);
            shapes.add(new Line(
                    line(member, viewport),
                    moves ? Colours.DIAGRAM : Colours.UNCOLOURED,
                    moves ? 3 : 1,
                    false,
                    memberTag(member)));
        }
        return shapes;
    }

    private List<Pixel> line(int member, Viewport viewport) {
        return viewport.pixels(
                drawing.members().get(member).nodes().stream().map(this::moved).toList());
    }

    private Vector3 moved(int node) {
        return drawing.position(node).plus(stop.motion().get(node).times(factor));
    }

    private Tag nodeTag(int node) {
        return new Tag(Subject.node(node), drawing.nodes().get(node)::id);
    }

    private Tag memberTag(int member) {
        return new Tag(Subject.member(member), drawing.members().get(member)::id);
    }
}
