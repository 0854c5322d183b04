package org.tautline.presentation.picture;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.picture.ModeGeometry.MovingMember;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;

/** Draws a mode as a displaced shape over the unmoved one, coloured by how far each point moves. */
public final class ModePicture {
    /** A mode has no size of its own. Its greatest displacement is drawn as this share of the structure's size. */
    private static final double AMPLITUDE = 0.06;

    private static final ColourScale COLOURS = new ColourScale(0, 1);

    private final Results results;
    private final Drawing drawing;
    private final Mode mode;
    private final ModeGeometry geometry;
    private final double amplitude;

    /** The share of the amplitude that is shown. */
    private final double swing;

    /** Whether the picture leaves room for the swing to the other side. */
    private final boolean swings;

    private ModePicture(Results results, Mode mode, double swing, boolean swings) {
        this.swing = swing;
        this.swings = swings;
        this.results = results;
        this.mode = mode;
        drawing = results.drawing();
        geometry = new ModeGeometry(drawing, mode);
        amplitude = AMPLITUDE * DeformedShape.size(drawing);
    }

    /** The picture of a mode; {@code unmoved} tells whether to show the shape about which it moves. */
    public static Scene of(Results results, Mode mode, Camera camera, boolean unmoved, double width, double height) {
        return new ModePicture(results, mode, 1, false).draw(camera, unmoved, width, height);
    }

    /** One moment of the mode's swing, from −1 to 1. All moments are drawn to one scale, and with the same shapes. */
    public static ModePicture swung(Results results, Mode mode, double swing) {
        return new ModePicture(results, mode, swing, true);
    }

    /** A picture of the whole structure, as high as that needs at this width. */
    public Scene ofWidth(double width) {
        Camera camera = Camera.defaultFor(drawing);
        return draw(camera, true, width, PictureSheet.heightFor(drawing, camera, width));
    }

    public Scene draw(Camera camera, boolean unmoved, double width, double height) {
        List<MovingMember> members = geometry.members();
        Stream<Vector3> points = members.stream()
                .flatMap(member ->
                        Stream.concat(displaced(member, swings ? -1 : 0).stream(), displaced(member, 1).stream()));
        PictureSheet sheet = new PictureSheet(drawing, camera, points, new Pixel(width, height), true);
        if (unmoved) {
            members.forEach(member -> sheet.unmoved(member.points()));
        }
        State base = mode.part().base();
        SupportMarks supports = new SupportMarks(
                drawing,
                sheet.viewport(),
                base == null ? SupportMarks.all(drawing) : SupportMarks.inPlace(drawing, base),
                this::displaced);
        supports.draw(sheet.symbols(), this::nodeTag);
        members.forEach(member -> member(sheet, member, supports.size()));
        sheet.nodeDots(this::displaced, this::nodeTag);
        sheet.legend().colours("Displacement [relative]", COLOURS);
        sheet.legend().key(unmoved, base == null ? "as drawn" : "in equilibrium", Colours.UNDEFORMED, 1, false);
        return sheet.finish(mode.describe(results.units()) + (geometry.displaces() ? "" : "; no point is displaced"));
    }

    private void member(PictureSheet sheet, MovingMember member, double symbolSize) {
        double[] sizes =
                member.displacements().stream().mapToDouble(Vector3::length).toArray();
        Scene.Tag tag = new Scene.Tag(
                Subject.member(member.member()),
                () -> drawing.memberId(member.member()) + "\nmoves by up to "
                        + share(ValueRange.of(Arrays.stream(sizes)).greatest()) + " of the greatest");
        List<Pixel> line = sheet.viewport().pixels(displaced(member, swing));
        sheet.colouredLine(
                line,
                segment -> COLOURS.colour((sizes[segment] + sizes[segment + 1]) / 2),
                sheet.lineWidth(false),
                tag);
        sheet.joints(member.member(), line, this::displaced, symbolSize, tag);
    }

    private List<Vector3> displaced(MovingMember member, double share) {
        return IntStream.range(0, member.points().size())
                .mapToObj(i -> member.points()
                        .get(i)
                        .plus(member.displacements().get(i).times(share * amplitude)))
                .toList();
    }

    private Vector3 displaced(int node) {
        return geometry.position(node).plus(geometry.displacement(node).times(swing * amplitude));
    }

    private Scene.Tag nodeTag(int node) {
        return new Scene.Tag(
                Subject.node(node),
                () -> "Node " + drawing.nodeId(node) + "\n"
                        + IntStream.range(0, 3)
                                .filter(drawing::hasFreedom)
                                .mapToObj(axis -> State.Movement.NAMES.get(axis) + " "
                                        + share(geometry.displacement(node).get(axis)))
                                .collect(Collectors.joining(", "))
                        + " of the greatest");
    }

    private static String share(double value) {
        return NumberText.onScale(value, 1, 4);
    }
}
