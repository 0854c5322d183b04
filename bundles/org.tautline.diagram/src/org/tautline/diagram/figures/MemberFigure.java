package org.tautline.diagram.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.Bearing;
import org.tautline.model.Cable;
import org.tautline.model.Joint;
import org.tautline.model.Member;
import org.tautline.model.RigidLink;
import org.tautline.model.UnknownMember;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.MemberJoints;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/**
 * A member: a beam thick, a bar thinner, a cable coloured and with its sag. Where a node is missing, a dashed stub
 * stands in, so that the member can still be picked and connected again.
 */
public final class MemberFigure extends ItemFigure {

    /** How far from an end node its handle sits, in pixels, so that the node itself can still be dragged. */
    private static final double HANDLE_INSET = 24;

    private final Member member;
    private boolean broken;

    public MemberFigure(DiagramState diagram, Member member) {
        super(diagram, member);
        this.member = member;
    }

    @Override
    List<List<Pixel>> trace() {
        Viewport viewport = diagram().viewport();
        List<Vector3> points = diagram().lines().of(member, viewport).points();
        List<Pixel> line = new ArrayList<>(points.size());
        broken = false;
        for (Vector3 point : points) {
            broken |= !Viewport.isFinite(point);
            line.add(viewport.pixel(point));
        }
        if (broken) {
            List<Vector3> found = points.stream().filter(Viewport::isFinite).toList();
            if (found.isEmpty()) {
                return List.of();
            }
            Pixel known = viewport.pixel(found.get(0));
            line.replaceAll(pixel -> Double.isFinite(pixel.x() + pixel.y()) ? pixel : known.plus(50, -35));
        }
        if (member instanceof Bearing && !line.isEmpty()) {
            // Its nodes may coincide, so it is picked by its pad as well.
            Pixel pad = line.get(line.size() - 1).plus(0, MemberJoints.PAD_DROP + 2);
            return List.of(line, List.of(pad.plus(-10, 0), pad.plus(10, 0)));
        }
        return line.isEmpty() ? List.of() : List.of(line);
    }

    /** For each of the member's nodes, the handle by which it is connected to another node. */
    public List<Pixel> handles() {
        List<Pixel> handles = new ArrayList<>();
        int last = member.getNodes().size() - 1;
        if (strokes().isEmpty() || last < 1) {
            return handles;
        }
        List<Pixel> line = strokes().get(0);
        for (int index = 0; index <= last; index++) {
            int from = index == 0 ? 0 : index == last ? line.size() - 1 : nearest(line, index);
            handles.add(walk(line, from, index == last ? -1 : 1));
        }
        return handles;
    }

    private int nearest(List<Pixel> line, int index) {
        Pixel node = nodePixel(index);
        int best = Math.min(index, line.size() - 1);
        for (int i = 0; i < line.size(); i++) {
            if (line.get(i).minus(node).length() < line.get(best).minus(node).length()) {
                best = i;
            }
        }
        return best;
    }

    private static Pixel walk(List<Pixel> line, int from, int direction) {
        double length = 0;
        for (int i = 1; i < line.size(); i++) {
            length += line.get(i).minus(line.get(i - 1)).length();
        }
        double left = Math.min(HANDLE_INSET, length / 3);
        int at = from;
        for (; at + direction >= 0 && at + direction < line.size(); at += direction) {
            Pixel run = line.get(at + direction).minus(line.get(at));
            if (run.length() >= left) {
                return line.get(at).step(run.unit(), left, 0);
            }
            left -= run.length();
        }
        return line.get(at);
    }

    private Pixel nodePixel(int index) {
        return diagram().viewport().pixel(Coordinates.of(member.getNodes().get(index)));
    }

    @Override
    void draw(SymbolLayout layout, int colour) {
        List<Pixel> line = strokes().get(0);
        int width = (member instanceof RigidLink ? 4 : member instanceof Beam ? 3 : 2) - (layout.isCrowded() ? 1 : 0);
        layout.pen()
                .style(
                        colour,
                        isSelected() && !layout.isCrowded() ? width + 1 : width,
                        broken || member instanceof UnknownMember);
        layout.pen().line(line);
        layout.avoid(line);
        joints(line).draw(layout, colour, 1);
        boolean hasLength = line.get(0).minus(Pixel.middle(line)).length() > 15;
        if (hasLength && diagram().layers().contains(Layer.MEMBER_LABELS)) {
            int ink = isSelected() ? colour : layout.theme().faint();
            layout.label(
                    member.getId(),
                    Pixel.middle(line),
                    ink,
                    isSelected() ? SymbolLayout.LabelPriority.SELECTED_MEMBER : SymbolLayout.LabelPriority.MEMBER);
        }
    }

    private MemberJoints joints(List<Pixel> line) {
        if (member instanceof Bearing) {
            return MemberJoints.ofBearing(line);
        } else if (member instanceof RigidLink) {
            return MemberJoints.ofLink(line, line);
        } else if (member instanceof Beam beam && line.size() == 2) {
            return new MemberJoints(
                    line,
                    !beam.getReleaseStart().isEmpty(),
                    !beam.getReleaseEnd().isEmpty(),
                    List.of());
        }
        int rollers = member instanceof Cable ? member.getNodes().size() - 2 : 0;
        return new MemberJoints(
                line,
                false,
                false,
                IntStream.rangeClosed(1, rollers).mapToObj(this::nodePixel).toList());
    }

    @Override
    int colour(Theme theme) {
        return member instanceof Cable ? theme.cable() : member instanceof Joint ? theme.support() : theme.ink();
    }

    @Override
    double reach() {
        return 6;
    }
}
