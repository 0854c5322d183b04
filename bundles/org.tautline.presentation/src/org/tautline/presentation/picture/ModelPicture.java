package org.tautline.presentation.picture;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.Scene.Line;
import org.tautline.presentation.scene.Scene.Tag;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.DrawnLoads;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;

/** Draws the structure as drawn, with the names of its nodes or members, or with the loads of one load case. */
public final class ModelPicture {
    /** With more sections than this, their colours could not be told apart. */
    private static final int MOST_COLOURS = 7;

    /** No picture has room for more names, so no more are tried. */
    private static final int MOST_NAMES = 2000;

    private static final Pixel ABOVE = new Pixel(0, -1);

    private final Drawing drawing;
    private final PictureSheet sheet;
    private final Viewport viewport;

    private ModelPicture(Drawing drawing, Camera camera, double width) {
        this.drawing = drawing;
        sheet = new PictureSheet(
                drawing,
                camera,
                Stream.empty(),
                new Pixel(width, PictureSheet.heightFor(drawing, camera, width)),
                false);
        viewport = sheet.viewport();
    }

    /** As many names of nodes as there is room for, those with a support first. */
    public static Scene nodeNames(Drawing drawing, Camera camera, double width) {
        ModelPicture picture = new ModelPicture(drawing, camera, width);
        picture.structure(member -> Colours.OUT_OF_SCOPE);
        picture.sheet.nodeDots(drawing::position, picture::nodeTag);
        IntStream.concat(
                        drawing.supports().stream().mapToInt(Drawing.DrawnSupport::node),
                        IntStream.range(0, drawing.nodes().size()))
                .distinct()
                .limit(MOST_NAMES)
                .forEach(node -> picture.sheet
                        .labels()
                        .pinned(drawing.nodeId(node), picture.viewport.pixel(drawing.position(node)), ABOVE));
        return picture.sheet.finish("Nodes and supports, " + camera.viewName());
    }

    /** As many names of members as there is room for. Members are coloured by their section, if these are few. */
    public static Scene memberNames(Drawing drawing, Camera camera, double width) {
        ModelPicture picture = new ModelPicture(drawing, camera, width);
        List<String> sections = drawing.members().stream()
                .map(Drawing.DrawnMember::section)
                .filter(name -> !name.isEmpty())
                .distinct()
                .toList();
        boolean few = sections.size() <= MOST_COLOURS;
        picture.structure(member -> {
            int section = few ? sections.indexOf(drawing.members().get(member).section()) : -1;
            return section < 0 ? Colours.OUT_OF_SCOPE : Colours.ofSeries(section);
        });
        for (int section = 0; few && section < sections.size(); section++) {
            picture.sheet.legend().key(true, sections.get(section), Colours.ofSeries(section), 3, false);
        }
        // The longest come first: a name on a short member is the most easily taken for its neighbour's.
        IntStream.range(0, drawing.members().size())
                .boxed()
                .sorted(Comparator.comparingDouble(member -> -drawing.drawnLength(member)))
                .limit(MOST_NAMES)
                .forEach(member -> picture.sheet
                        .labels()
                        .pinned(drawing.memberId(member), Pixel.middle(picture.line(member)), new Pixel(0, 0)));
        return picture.sheet.finish("Members, " + camera.viewName());
    }

    /** The loads of one load case. */
    public static Scene loads(Results results, DrawnLoads loads, ShownUnits units, Camera camera, double width) {
        ModelPicture picture = new ModelPicture(results.drawing(), camera, width);
        picture.structure(member -> Colours.OUT_OF_SCOPE);
        new LoadMarks(picture.sheet, units).draw(loads);
        return picture.sheet.finish("Load case " + loads.id() + ", " + camera.viewName());
    }

    private void structure(IntUnaryOperator colours) {
        SupportMarks supports = new SupportMarks(drawing, viewport, SupportMarks.all(drawing), drawing::position);
        supports.draw(sheet.symbols(), this::nodeTag);
        for (int member = 0; member < drawing.members().size(); member++) {
            Drawing.DrawnMember drawn = drawing.members().get(member);
            Tag tag = new Tag(Subject.member(member), drawn::id);
            double lineWidth = sheet.lineWidth(true) * ("Beam".equals(drawn.type()) ? 0.8 : 0.35);
            sheet.add(new Line(line(member), colours.applyAsInt(member), lineWidth, false, tag));
            sheet.joints(member, line(member), drawing::position, supports.size(), tag);
        }
    }

    private Tag nodeTag(int node) {
        return new Tag(Subject.node(node), drawing.nodes().get(node)::id);
    }

    private List<Pixel> line(int member) {
        return viewport.pixels(drawing.members().get(member).nodes().stream()
                .map(drawing::position)
                .toList());
    }
}
