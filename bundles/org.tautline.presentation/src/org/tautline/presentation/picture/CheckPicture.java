package org.tautline.presentation.picture;

import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Circle;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Strength;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;

/** Draws the structure as drawn, with each member coloured by its greatest ratio to its limit over a check's cases. */
public final class CheckPicture {
    private CheckPicture() {}

    /** A picture as high as the structure needs at this width, within what fits a page. */
    public static Scene ofWidth(Drawing drawing, Verdict verdict, Camera camera, double width) {
        return of(drawing, verdict, camera, width, PictureSheet.heightFor(drawing, camera, width));
    }

    public static Scene of(Drawing drawing, Verdict verdict, Camera camera, double width, double height) {
        PictureSheet sheet = new PictureSheet(drawing, camera, Stream.empty(), new Pixel(width, height), true);
        Map<Integer, Double> ratios = verdict.ratios();
        ColourScale colours = new ColourScale(0, ratios.values().stream().reduce(1.0, Math::max));
        List<Subject> failures = verdict.failures();
        for (Subject failed : failures) {
            Tag tag = new Tag(failed, () -> failed.id(drawing) + "\nnot passed");
            sheet.add(
                    failed.kind() == Subject.Kind.NODE
                            ? Circle.dot(
                                    sheet.viewport().pixel(drawing.position(failed.index())), 11, Colours.CAUSE, tag)
                            : new Line(line(sheet, drawing, failed.index()), Colours.CAUSE, 11, false, tag));
        }
        IntFunction<Tag> nodeTags =
                node -> new Tag(Subject.node(node), drawing.nodes().get(node)::id);
        SupportMarks supports =
                new SupportMarks(drawing, sheet.viewport(), SupportMarks.all(drawing), drawing::position);
        supports.draw(sheet.symbols(), nodeTags);
        String caveat = verdict.axialOnlyCount() == 0 ? "" : Strength.AXIAL_ONLY + " in beams without section moduli";
        for (int member = 0; member < drawing.members().size(); member++) {
            double ratio = ratios.getOrDefault(member, Double.NaN);
            String id = drawing.memberId(member);
            Tag tag = new Tag(
                    Subject.member(member),
                    () -> (id + "\n"
                                    + (Double.isNaN(ratio)
                                            ? "not checked"
                                            : "ratio " + NumberText.significant(ratio, 3) + "\n" + caveat))
                            .strip());
            List<Pixel> line = line(sheet, drawing, member);
            sheet.add(new Line(line, colours.colour(ratio), sheet.lineWidth(true), false, tag));
            sheet.joints(member, line, drawing::position, supports.size(), tag);
        }
        sheet.nodeDots(drawing::position, nodeTags);
        sheet.legend().colours("Ratio", colours);
        sheet.legend().key(!failures.isEmpty(), "not passed", Colours.CAUSE, 10, false);
        sheet.legend().key(ratios.size() < drawing.members().size(), "not checked", Colours.UNCOLOURED, 3, false);
        return sheet.finish("Utilisation over its limit, worst case" + (caveat.isEmpty() ? "" : "; " + caveat));
    }

    private static List<Pixel> line(PictureSheet sheet, Drawing drawing, int member) {
        return sheet.viewport()
                .pixels(drawing.members().get(member).nodes().stream()
                        .map(drawing::position)
                        .toList());
    }
}
