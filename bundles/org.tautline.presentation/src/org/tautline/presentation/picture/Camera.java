package org.tautline.presentation.picture;

import java.util.List;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Projection;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;

/**
 * From where a picture is seen, relative to the view that fits the whole structure.
 *
 * @param zoom 1 fits the structure
 * @param pan by how many pixels the structure is moved from the middle
 */
public record Camera(Projection projection, double zoom, Pixel pan) {
    /** The whole structure: in elevation if it is plane, and otherwise in axonometry. */
    public static Camera defaultFor(Drawing drawing) {
        return whole(drawing.plane() ? Projection.ELEVATION : Projection.AXONOMETRIC);
    }

    /** The whole structure in a projection. */
    public static Camera whole(Projection projection) {
        return new Camera(projection, 1, new Pixel(0, 0));
    }

    /** The views of a drawing office: the elevation across the longer side, and the plan if the structure has depth. */
    public static List<Camera> elevationAndPlan(Drawing drawing) {
        double alongX = extent(drawing, Vector3.X);
        double alongY = extent(drawing, Vector3.Y);
        Camera elevation = whole(alongY > 1.5 * alongX ? Projection.SIDE : Projection.ELEVATION);
        return drawing.plane() || Math.min(alongX, alongY) == 0
                ? List.of(elevation)
                : List.of(elevation, whole(Projection.PLAN));
    }

    /** Its name for a caption. */
    public String viewName() {
        return switch (projection.hiddenAxis()) {
            case 0, 1 -> "elevation";
            case 2 -> "plan";
            default -> "axonometry";
        };
    }

    /**
     * The viewport of a picture in which, before zoom and pan, some points fill a box.
     *
     * @param size of the whole picture, about whose middle the camera zooms
     * @param corner the top left one of the box
     * @param room the size of the box
     */
    Viewport frame(List<Vector3> points, Pixel size, Pixel corner, Pixel room) {
        ValueRange across = ValueRange.of(points.stream().mapToDouble(projection.right()::dot));
        ValueRange upward = ValueRange.of(points.stream().mapToDouble(projection.up()::dot));
        double fit = Math.min(Math.max(room.x(), 1) / across.width(), Math.max(room.y(), 1) / upward.width());
        Vector3 middle =
                projection.right().times(across.middle()).plus(projection.up().times(upward.middle()));
        Viewport viewport = new Viewport();
        viewport.resize((int) size.x(), (int) size.y());
        viewport.show(projection, middle, (Double.isFinite(fit) ? fit : 1) * zoom);
        Pixel offCentre = corner.plus(room.x() / 2, room.y() / 2).minus(viewport.pixel(middle));
        viewport.pan(zoom * offCentre.x() + pan.x(), zoom * offCentre.y() + pan.y());
        return viewport;
    }

    /** Whether the structure is over twice as long as it is high in this view, as a bridge is. */
    public boolean showsLong(Drawing drawing) {
        return extent(drawing, projection.right()) > 2 * extent(drawing, projection.up());
    }

    private static double extent(Drawing drawing, Vector3 along) {
        return ValueRange.of(drawing.nodes().stream().mapToDouble(node -> along.dot(node.position())))
                .width();
    }
}
