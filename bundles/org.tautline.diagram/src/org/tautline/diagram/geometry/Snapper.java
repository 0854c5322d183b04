package org.tautline.diagram.geometry;

import java.util.Optional;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Bar;
import org.tautline.model.Beam;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/**
 * Turns the pointer into a picked point: a node if one is near, else a point of a beam or bar, else a point of the work
 * plane.
 *
 * @param grid whether free points go to the grid
 * @param hidden tells the nodes and members that are out of sight, which the pointer does not find
 */
public record Snapper(
        Structure structure, Viewport viewport, WorkPlane plane, boolean grid, Predicate<EObject> hidden) {

    /** How near the pointer must come to a node, in pixels. */
    private static final double NODE_REACH = 9;

    private static final double LINE_REACH = 5;

    /** The share of its coordinates' size by which a typed point may miss a node or a member and still be on it. */
    private static final double COINCIDENCE_TOLERANCE = 1e-9;

    /**
     * The picked point under the pointer.
     *
     * @param previous the point that is being drawn from; in the axonometric view the pointer snaps to its plumb line
     * @param depth that of a point on no node or member
     */
    public PickedPoint at(Pixel pointer, @Nullable Vector3 previous, double depth) {
        return node(pointer, node -> true)
                .map(PickedPoint::of)
                .or(() -> onMember(pointer))
                .orElseGet(() -> at(onPlane(pointer, previous, depth)));
    }

    /** The nearest wanted node within reach; of several behind each other, the one in front. */
    public Optional<Node> node(Pixel pointer, Predicate<Node> wanted) {
        Vector3 eye = viewport.projection().towardEye();
        Node best = null;
        double least = NODE_REACH;
        for (Node node : structure.getNodes()) {
            Vector3 place = Coordinates.of(node);
            double distance = viewport.pixel(place).minus(pointer).length();
            boolean better = best != null && Math.abs(distance - least) < Pixel.COINCIDENT
                    ? place.minus(Coordinates.of(best)).dot(eye) > 0
                    : distance < least;
            if (better && wanted.test(node) && !hidden.test(node)) {
                best = node;
                least = distance;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The picked point at exact coordinates, with the node or the member that is there. */
    public PickedPoint at(Vector3 place) {
        double tolerance = COINCIDENCE_TOLERANCE * place.length();
        for (Node node : structure.getNodes()) {
            if (Coordinates.of(node).minus(place).length() <= tolerance) {
                return PickedPoint.of(node);
            }
        }
        for (Member member : structure.getMembers()) {
            if (isDivisible(member)) {
                double fraction = fraction(member, place);
                if (fraction > 0
                        && fraction < 1
                        && along(member, fraction).minus(place).length() <= tolerance) {
                    return new PickedPoint(place, null, member);
                }
            }
        }
        return PickedPoint.free(place);
    }

    /** How far along the chord of a member with two nodes a place lies. */
    public static double fraction(Member member, Vector3 place) {
        Vector3 chord = end(member, 1).minus(end(member, 0));
        return place.minus(end(member, 0)).dot(chord) / chord.dot(chord);
    }

    private Vector3 onPlane(Pixel pointer, @Nullable Vector3 previous, double depth) {
        if (previous != null && plane.normal() == 2 && viewport.projection().hiddenAxis() < 0) {
            Pixel offset = pointer.minus(viewport.pixel(previous));
            if (Math.abs(offset.x()) <= LINE_REACH) {
                double rise = offset.y() / viewport.direction(Vector3.Z).y() / viewport.scale();
                return WorkPlane.with(previous, 2, plane.round(previous.z() + rise, grid));
            }
        }
        return plane.round(plane.under(pointer, depth), grid);
    }

    private Optional<PickedPoint> onMember(Pixel pointer) {
        Member best = null;
        double least = LINE_REACH;
        for (Member member : structure.getMembers()) {
            if (isDivisible(member)) {
                double distance = pointer.distance(viewport.pixel(end(member, 0)), viewport.pixel(end(member, 1)));
                if (distance < least && !hidden.test(member)) {
                    best = member;
                    least = distance;
                }
            }
        }
        return best == null ? Optional.empty() : onMember(pointer, best);
    }

    /** The point of a member near the pointer, snapped to the grid along the axis on which the member runs furthest. */
    private Optional<PickedPoint> onMember(Pixel pointer, Member member) {
        Vector3 start = end(member, 0);
        Vector3 chord = end(member, 1).minus(start);
        int axis = Math.abs(chord.x()) >= Math.abs(chord.y()) ? 0 : 1;
        axis = Math.abs(chord.z()) > Math.abs(chord.get(axis)) ? 2 : axis;
        double near = pointer.fractionAlong(viewport.pixel(start), viewport.pixel(end(member, 1)));
        double fraction = (plane.round(along(member, near).get(axis), grid) - start.get(axis)) / chord.get(axis);
        if (!(fraction > COINCIDENCE_TOLERANCE && fraction < 1 - COINCIDENCE_TOLERANCE)) {
            return Optional.of(PickedPoint.of(member.getNodes().get(near < 0.5 ? 0 : 1)));
        }
        return Optional.of(new PickedPoint(WorkPlane.tidy(along(member, fraction)), null, member));
    }

    private static boolean isDivisible(Member member) {
        return (member instanceof Beam || member instanceof Bar)
                && member.getNodes().size() == 2;
    }

    private static Vector3 end(Member member, int index) {
        return Coordinates.of(member.getNodes().get(index));
    }

    private static Vector3 along(Member member, double fraction) {
        return end(member, 0).plus(end(member, 1).minus(end(member, 0)).times(fraction));
    }
}
