package org.tautline.presentation.picture;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.RoundNumbers;
import org.tautline.presentation.number.ValueRange;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene.Area;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.symbol.SupportSymbol;
import org.tautline.presentation.symbol.Symbols;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** Draws forces into a picture: diagrams along the beams, and arrows for the reactions. */
final class ForceDiagrams {
    /** In pixels, for the greatest value. */
    private static final double DIAGRAM_HEIGHT = 44;

    private static final double ARROW_LENGTH = 32;

    /** Up to this many members, each gets its own number. */
    static final int FEW = 24;

    /** A peak under this share of the greatest gets no number. */
    private static final double MINOR = 0.02;

    /** Level beams are drawn larger if the others' values are over this many times theirs, as a pylon's are a deck's. */
    private static final double DWARFED = 3;

    /** But not if the others' are this many times theirs: they carry next to nothing then, and should look so. */
    private static final double NEGLIGIBLE = 200;

    /** Past this many reactions, their numbers would cover the picture. */
    private static final int MOST_LABELS = 16;

    /** A force under this share of the greatest beside it is rounding noise, and is not drawn. */
    private static final double NOISE = 1e-7;

    /** A beam that leans by less than this sine is vertical, and its local y is Y. It must match the beam element's. */
    private static final double VERTICAL_TOLERANCE = 1e-6;

    private final PictureSheet sheet;
    private final Viewport viewport;
    private final UnitNames units;

    ForceDiagrams(PictureSheet sheet, UnitNames units) {
        this.sheet = sheet;
        this.viewport = sheet.viewport();
        this.units = units;
    }

    /**
     * Moments are drawn on the side in tension, other forces towards the local axis when they are positive.
     *
     * @return the factor by which the level beams are drawn larger than the others; 1 unless the scope is automatic
     */
    double diagram(DeformedShape deformed, SectionForce force, MemberScope scope, List<MemberKind> kinds) {
        List<MemberState> beams = deformed.state().members().stream()
                .filter(member -> member.forces() instanceof MemberResult.Beam && scope.hasMember(member.member()))
                .toList();
        double greatest = range(beams, force).size();
        double noise = NOISE * Math.max(greatest, range(beams, SectionForce.N).size());
        Map<Boolean, List<MemberState>> level = beams.stream()
                .collect(Collectors.partitioningBy(beam -> kinds.get(beam.member()) == MemberKind.LEVEL_BEAM));
        double dwarfed = greatest / range(level.get(true), force).size();
        double factor = scope.isAutomatic() && dwarfed > DWARFED && dwarfed < NEGLIGIBLE
                ? RoundNumbers.atLeast(dwarfed / 2)
                : 1;
        for (boolean isLevel : List.of(true, false)) {
            ValueRange range = range(level.get(isLevel), force);
            if (range.size() > noise) {
                double scale = (isLevel ? factor : 1) * DIAGRAM_HEIGHT / viewport.scale() / greatest;
                draw(deformed, force, level.get(isLevel), scale, beams.size() <= FEW);
            }
        }
        return factor;
    }

    private static ValueRange range(List<MemberState> beams, SectionForce force) {
        return ValueRange.of(beams.stream().flatMap(MemberState::sections).mapToDouble(force::of));
    }

    /** The least and the greatest value are labelled, and if {@code eachPeak} is set also the peak of every beam. */
    private void draw(
            DeformedShape deformed, SectionForce force, List<MemberState> beams, double scale, boolean eachPeak) {
        List<List<Station>> curves = beams.stream().map(deformed::curve).toList();
        ValueRange range =
                ValueRange.of(curves.stream().flatMap(List::stream).mapToDouble(station -> force.of(station.forces())));
        Set<Double> unlabelled = new HashSet<>(List.of(range.least(), range.greatest()));
        Set<List<Object>> written = new HashSet<>();
        for (int i = 0; i < beams.size(); i++) {
            int member = beams.get(i).member();
            Vector3 side = side(deformed.drawing(), member, force).times(scale);
            List<Station> curve = curves.get(i);
            double peak = ValueRange.of(curve.stream().mapToDouble(station -> force.of(station.forces())))
                    .size();
            List<Vector3> outline = new ArrayList<>(List.of(curve.get(0).position()));
            for (Station station : curve) {
                double value = force.of(station.forces());
                Vector3 tip = station.position().plus(side.times(value));
                outline.add(tip);
                Pixel at = viewport.pixel(tip);
                Pixel outward = viewport.direction(side.times(value)).unit();
                String text = NumberText.significant(value, 4);
                boolean extreme = Math.abs(value) > NOISE * range.size() && unlabelled.remove(value);
                boolean minor = eachPeak && Math.abs(value) == peak && peak > MINOR * range.size();
                // Two beams often peak where they meet.
                if ((extreme || minor) && written.add(List.of(text, Math.round(at.x()), Math.round(at.y())))) {
                    peak = minor ? Double.NaN : peak;
                    sheet.labels().add(text, at, outward, Colours.DIAGRAM, !extreme);
                }
            }
            outline.add(curve.get(curve.size() - 1).position());
            sheet.add(new Line(viewport.pixels(outline), Colours.DIAGRAM, 1, false, Tag.NONE));
            for (int back = curve.size() - 2; back > 0; back--) {
                outline.add(curve.get(back).position());
            }
            Tag tag = new Tag(Subject.member(member), () -> describe(deformed.drawing(), member, force, curve));
            sheet.add(new Area(viewport.pixels(outline), Colours.DIAGRAM, 0.2, tag));
        }
    }

    private String describe(Drawing drawing, int member, SectionForce force, List<Station> curve) {
        ValueRange range = ValueRange.of(curve.stream().mapToDouble(station -> force.of(station.forces())));
        return drawing.memberId(member) + "\n" + force.label() + " from " + NumberText.significant(range.least(), 4)
                + " to " + NumberText.withUnit(range.greatest(), units.of(force.label()));
    }

    /** The direction of a positive value, from the beam's local axes as drawn. */
    static Vector3 side(Drawing drawing, int member, SectionForce force) {
        Drawing.DrawnMember drawn = drawing.members().get(member);
        Vector3 x = drawing.position(drawn.nodes().get(1))
                .minus(drawing.position(drawn.nodes().get(0)))
                .unit();
        Vector3 level = Vector3.Z.cross(x);
        Vector3 y = Rotation.about(x.times(drawn.roll()))
                .apply(level.length() < VERTICAL_TOLERANCE ? Vector3.Y : level.unit());
        return switch (force) {
            case VY -> y;
            case MZ -> y.times(-1);
            case N, VZ, T, MY -> x.cross(y);
        };
    }

    /** Each arrow points the way that its support pushes or pulls. */
    void reactions(DeformedShape deformed, SupportMarks supports, MemberScope scope, IntFunction<Tag> tags) {
        List<State.Reaction> reactions = scope.of(deformed.state()).reactions();
        double greatest = reactions.stream()
                .mapToDouble(reaction -> reaction.force().length())
                .max()
                .orElse(0);
        Symbols symbols = sheet.symbols();
        boolean few = reactions.size() <= MOST_LABELS;
        for (State.Reaction reaction : reactions) {
            double size = reaction.force().length();
            Pixel along = viewport.direction(reaction.force()).unit();
            if (size <= NOISE * greatest || along.length() == 0) {
                continue;
            }
            Pixel node = viewport.pixel(deformed.node(reaction.node()));
            double length = ARROW_LENGTH * (few ? 0.6 + 0.4 * size / greatest : 0.5 * size / greatest);
            // An upward arrow comes from below its node, so that it stays clear of what stands on the support.
            boolean upward = along.y() < -0.5;
            Pixel away = upward ? along.times(-1) : along;
            Pixel near = node.step(away, supports.reach(reaction.node(), away), 0);
            Pixel far = near.step(away, length, 0);
            symbols.pen().tag(tags.apply(reaction.node()));
            symbols.arrow(upward ? far : near, upward ? near : far, Colours.REACTION, few ? 2 : 1);
            if (few || size == greatest) {
                // Below an upward arrow there is often a pier with its own support, and beyond a level one the
                // picture's edge.
                boolean level = Math.abs(along.y()) < 0.4;
                Pixel beside = upward ? far.plus(supports.size() * SupportSymbol.WIDTH / 3, 0) : far;
                label(beside, upward ? new Pixel(1, 0) : level ? new Pixel(0, -1.2) : along, size, Colours.REACTION);
            }
        }
    }

    /** Asks for a number just beyond a point. */
    void label(Pixel point, Pixel outward, double value, int colour) {
        sheet.labels().add(NumberText.significant(value, 4), point, outward, colour, false);
    }
}
