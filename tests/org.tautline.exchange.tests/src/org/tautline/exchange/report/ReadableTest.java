package org.tautline.exchange.report;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.Vector3;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.picture.ModelPicture;
import org.tautline.presentation.picture.Picture;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.plot.Plot;
import org.tautline.presentation.plot.PlotFrame;
import org.tautline.presentation.plot.PlotScene;
import org.tautline.presentation.plot.PlotWindow;
import org.tautline.presentation.plot.Plots;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.scope.MemberKind;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.scope.MemberScopes;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.Monitor;
import org.tautline.solver.Options;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.Run;

/** Scales that follow the members that matter, and labels that never cover each other. */
class ReadableTest {
    /** Two stays that carry 10 and 20, beside a bearing made of a weightless block that carries 100,000. */
    private static final String WITH_A_BEARING = """
            <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="1e-3"/><section id="block" material="m" area="100"/>
            <node id="a"/><node id="b" z="-5"/><node id="c" x="5"/><node id="d" x="5" z="-5"/><node id="e" x="9" z="-5"/><node id="f" x="9" z="-4.8"/>
            <support node="a" fixed="ux uz"/><support node="c" fixed="ux uz"/><support node="e" fixed="ux uz"/>
            <support node="b" fixed="ux"/><support node="d" fixed="ux"/><support node="f" fixed="ux"/>
            <member xsi:type="taut:StraightCable" id="light" nodes="a b" section="s"/>
            <member xsi:type="taut:StraightCable" id="heavy" nodes="c d" section="s"/>
            <member xsi:type="taut:Bar" id="bearing" nodes="e f" section="block"/>
            <loadCase id="w"><load xsi:type="taut:NodeLoad" node="b" fz="-10"/><load xsi:type="taut:NodeLoad" node="d" fz="-20"/>
              <load xsi:type="taut:NodeLoad" node="f" fz="-1e5"/></loadCase>""";

    private static Results solve(String content) throws IOException {
        String model = """
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN" plane="true">""" + content + "</taut:Structure>";
        return solve(model.getBytes(StandardCharsets.UTF_8));
    }

    private static Results solve(byte[] model) throws IOException {
        return Run.prepare(CheckedModel.of(TautFile.read(model, "m.taut")), Options.DEFAULT.withDetail())
                .execute(Monitor.NONE);
    }

    private static State last(Results results) {
        return results.analyses().get(0).lastState().orElseThrow();
    }

    private static List<Scene.Text> texts(Scene scene) {
        return scene.shapes().stream()
                .filter(Scene.Text.class::isInstance)
                .map(Scene.Text.class::cast)
                .toList();
    }

    private static long coloursOfStays(Results results, MemberScope scope) {
        PictureOptions options = PictureOptions.defaultFor(results.drawing(), last(results), null)
                .within(scope);
        return Picture.of(results, last(results), options, 800, 400).shapes().stream()
                .filter(shape -> shape instanceof Scene.Line
                        && Set.of(Subject.member(0), Subject.member(1))
                                .contains(shape.tag().subject()))
                .map(shape -> ((Scene.Line) shape).colour())
                .distinct()
                .count();
    }

    @Test
    void aBearingSetsTheScaleOnlyIfItIsAskedFor() throws IOException {
        Results results = solve(WITH_A_BEARING);

        assertEquals(List.of(MemberKind.CABLE, MemberKind.CABLE, MemberKind.LINK), MemberKind.of(results));
        assertEquals(2, coloursOfStays(results, MemberScopes.automatic(results)));
        assertEquals(1, coloursOfStays(results, MemberScope.ALL));
    }

    @Test
    void aDeckThatItsPylonDwarfsIsDrawnLargerAndSaysSo() throws IOException {
        // Two cantilevers of 4 m, with end forces of 1 and 20.
        Results results = solve("""
            <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="1" inertiaY="1"/>
            <node id="A"/><node id="B" x="4"/><node id="C" z="4"/><support node="A" fixed="ux uz ry"/>
            <member xsi:type="taut:Beam" id="deck" nodes="A B" section="s"/>
            <member xsi:type="taut:Beam" id="pylon" nodes="A C" section="s"/>
            <loadCase id="w"><load xsi:type="taut:NodeLoad" node="B" fz="-1"/><load xsi:type="taut:NodeLoad" node="C" fx="20"/></loadCase>""");
        PictureOptions moments = new PictureOptions(
                Camera.defaultFor(results.drawing()),
                1,
                PictureOptions.Colouring.NONE,
                SectionForce.MY,
                false,
                false,
                null);

        Scene automatic = Picture.of(results, last(results), moments, 800, 400);

        assertTrue(automatic.title().matches(".*drawn × (10|20) on level beams"), automatic.title());
        assertTrue(texts(automatic).stream().map(Scene.Text::text).toList().containsAll(List.of("4", "80")));
        assertFalse(Picture.of(results, last(results), moments.within(MemberScope.ALL), 800, 400)
                .title()
                .contains("level beams"));
    }

    @Test
    void aMechanismMovesWithoutStrainingItsMembers() throws IOException {
        Results results = solve("""
                <material id="m" elasticModulus="2e8"/><section id="s" material="m" area="0.01" inertiaY="1e-4"/>
                <node id="A"/><node id="B" x="2"/><node id="C" x="8"/><support node="A" fixed="uz"/>
                <member xsi:type="taut:Beam" id="one" nodes="A B" section="s"/><member xsi:type="taut:Beam" id="two" nodes="B C" section="s"/>
                <support node="C" fixed="uz"/><node id="D" x="12"/><member xsi:type="taut:Beam" id="three" nodes="C D" section="s"/>
                <loadCase id="w"><load xsi:type="taut:NodeLoad" node="B" fx="5"/></loadCase>""");
        List<Vector3> motion = results.analyses().get(0).stop().motion();

        // A beam on rollers alone slides as one body.
        assertEquals(4, motion.size());
        for (Vector3 node : motion) {
            assertEquals(1, node.x() / motion.get(0).x(), 1e-3);
            assertEquals(0, node.z() / motion.get(0).x(), 1e-3);
        }
    }

    @Test
    void noTextCoversAnotherAtAnySize() throws IOException {
        for (String example : List.of("stayed-bridge", "guyed-tower")) {
            Results results = solve(
                    Files.readAllBytes(Path.of(System.getProperty("tautline.root"), "examples", example + ".taut")));
            Drawing drawing = results.drawing();
            Camera camera = Camera.defaultFor(drawing);
            State state = last(results);
            Plots plots = new Plots(results);
            for (int width : new int[] {380, 600, 1100}) {
                PictureOptions options = new PictureOptions(
                        camera,
                        10,
                        PictureOptions.Colouring.STRESS,
                        SectionForce.MY,
                        true,
                        true,
                        new Remark(
                                "",
                                IntStream.range(0, drawing.nodes().size())
                                        .boxed()
                                        .toList(),
                                List.of()));
                List.of(
                                Picture.of(results, state, options, width, width / 1.5),
                                ModelPicture.memberNames(drawing, camera, width),
                                ModelPicture.nodeNames(drawing, camera, width),
                                PlotScene.of(plots.cableForces(state), width, 250),
                                PlotScene.of(
                                        plots.loadDisplacement(
                                                results.analyses().get(0), state.furthestNode()),
                                        new PlotWindow(0.3, 0.3001, 0, 1),
                                        width,
                                        250))
                        .forEach(ReadableTest::assertApart);
            }
        }
    }

    private static void assertApart(Scene scene) {
        List<Scene.Text> texts = texts(scene);
        assertTrue(texts.size() > 3);
        for (int i = 0; i < texts.size(); i++) {
            for (Scene.Text other : texts.subList(0, i)) {
                assertFalse(
                        TextBox.of(texts.get(i)).overlaps(TextBox.of(other)),
                        scene.title() + ": " + texts.get(i) + " covers " + other);
            }
        }
    }

    @Test
    void aZoomedLineIsCutAtTheAxes() {
        Plot plot = new Plot(
                "",
                "x",
                "y",
                false,
                List.of(),
                List.of(new Plot.Series("", Plot.Style.LINE, List.of(Plot.Point.of(0, 0), Plot.Point.of(10, 10)))));
        PlotWindow window = PlotWindow.WHOLE.zoomed(2, 2, 0.5, 0.5);
        PlotFrame frame = PlotScene.frame(plot, window, 600, 400);

        List<Pixel> line = PlotScene.of(plot, window, 600, 400).shapes().stream()
                .filter(shape -> shape instanceof Scene.Line drawn && drawn.colour() == Colours.ofSeries(0))
                .flatMap(shape -> ((Scene.Line) shape).points().stream())
                .toList();

        assertEquals(new PlotWindow(0.25, 0.75, 0.25, 0.75), window);
        assertEquals(
                0, line.get(0).minus(new Pixel(frame.left(), frame.bottom())).length(), 1e-6);
        assertEquals(0, line.get(1).minus(new Pixel(frame.right(), frame.top())).length(), 1e-6);
    }
}
