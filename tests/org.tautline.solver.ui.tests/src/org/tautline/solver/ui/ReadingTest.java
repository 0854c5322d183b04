package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.RGB;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.tautline.diagram.view.Navigator;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.table.KeyFigures;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.commands.WriteReport;
import org.tautline.solver.ui.panes.Pane;
import org.tautline.solver.ui.parts.ResultView;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

class ReadingTest extends WorkbenchCase {

    @Test
    void theSliderTakesAllViewsToAnotherStage() throws Exception {
        solve(open(VEE));

        Scale slider = visible(diagram(), Scale.class).get(0);
        slider.setSelection(0);
        slider.notifyListeners(SWT.Selection, new Event());

        assertEquals(List.of("50.000", "50.000"), tensions());
        assertSays(diagram(), "Loads of 60 kN");
    }

    @Test
    void rowsAreSortedFilteredAndCopied() throws Exception {
        solve(open(VEE.replace("\"left\"", "\"-left\"")));
        Table reactions = table("Reactions");
        Pane pane = view(Ui.TABLES_VIEW);
        TableColumn fx = reactions.getColumn(columnOf(reactions, "fx [kN]"));

        fx.notifyListeners(SWT.Selection, new Event());
        fx.notifyListeners(SWT.Selection, new Event());
        settle();
        assertEquals(List.of("80.000", "-80.000"), column(reactions, "fx [kN]"));

        visible(pane, Text.class).get(0).setText("fx < -1; fz > 59,5");
        settle();
        assertEquals(List.of("Node\tfx [kN]\tfz [kN]", "A\t-80.000\t60.000"), copied(pane));

        table("Cables and bars");
        visible(pane, Text.class).get(0).setText("LEF");
        settle();
        assertEquals(2, copied(pane).size());
        assertTrue(copied(pane).get(1).startsWith("'-left\t"), "A name must not be pasted as a formula");
    }

    private static List<String> copied(Pane pane) {
        pane.copy();
        Clipboard clipboard = new Clipboard(Display.getCurrent());
        String text = (String) clipboard.getContents(TextTransfer.getInstance());
        clipboard.dispose();
        return text.lines().toList();
    }

    @Test
    void theSelectionGoesBothWaysBetweenTablesAndEditor() throws Exception {
        OpenModel model = open(VEE);
        solve(model);
        Table table = table("Cables and bars");

        table.select(1);
        table.notifyListeners(SWT.Selection, new Event());
        assertEquals(List.of(model.structure().getMembers().get(1)), model.selection());

        model.select(List.of(model.structure().getNodes().get(1)), null);
        settle();
        assertEquals(1, table.getSelectionCount());
        assertEquals("B", table.getSelection()[0].getText());
    }

    @Test
    void thePointerShowsValuesAndAClickSelects() throws Exception {
        OpenModel model = open(VEE);
        solve(model);
        SceneCanvas canvas = canvas(diagram());
        List<Pixel> line = shapes(diagram(), Scene.Line.class)
                .filter(one -> one.tag().subject().equals(Subject.member(1)))
                .findFirst()
                .orElseThrow()
                .points();

        for (int type : new int[] {SWT.MouseMove, SWT.MouseDown, SWT.MouseUp}) {
            Event event = new Event();
            event.x = (int) Pixel.middle(line).x();
            event.y = (int) Pixel.middle(line).y();
            event.button = 1;
            canvas.notifyListeners(type, event);
        }

        assertTrue(canvas.hover().contains("right\ntension 100.0 kN"), canvas.hover());
        assertEquals(List.of(model.structure().getMembers().get(1)), model.selection());
    }

    @Test
    void theWheelZoomsAboutThePointer() throws Exception {
        solve(open(VEE));
        Pixel before = dot(2);
        Pixel other = dot(0);

        Event wheel = new Event();
        wheel.x = (int) Math.round(before.x());
        wheel.y = (int) Math.round(before.y());
        wheel.count = 3;
        canvas(diagram()).notifyListeners(SWT.MouseVerticalWheel, wheel);
        settle();

        assertEquals(before.x(), dot(2).x(), 0.5);
        assertEquals(before.y(), dot(2).y(), 0.5);
        assertEquals(Navigator.ZOOM_STEP * (before.x() - other.x()), dot(2).x() - dot(0).x(), 1e-6);
    }

    private static Pixel dot(int node) {
        return shapes(diagram(), Scene.Circle.class)
                .filter(one -> one.tag().subject().equals(Subject.node(node)) && one.fill() == Colours.INK)
                .findFirst()
                .orElseThrow()
                .centre();
    }

    @Test
    void aPlotFollowsTheSelectedNode() throws Exception {
        OpenModel model = open(VEE);
        solve(model);
        Pane plots = view(Ui.PLOTS_VIEW);

        choose(plots, "Load against displacement");
        assertTrue(texts(plots).contains("Load against displacement of node B"));

        model.select(List.of(model.structure().getNodes().get(2)), null);
        settle();
        assertTrue(texts(plots).contains("Load against displacement of node C"));
    }

    @Test
    void thePictureAndTheReportAreExported() throws Exception {
        Session session = solve(open(VEE.replace("name=\"heavy\"", "name=\"&lt;b&gt; &amp; heavy\"")));
        choose(diagram(), "Stress");
        choose(diagram(), "100");

        diagram().export(folder.resolve("picture.svg"));
        diagram().export(folder.resolve("picture.png"));
        WriteReport.write(session.results(), session.file(), folder.resolve("report.html"));

        String svg = Files.readString(folder.resolve("picture.svg"));
        assertTrue(svg.contains("Axial stress") && svg.contains("× 100") && svg.contains("&lt;b&gt; &amp; heavy"));
        assertTrue(Files.readString(folder.resolve("report.html")).contains("&lt;b&gt; &amp; heavy"));
        ImageData png = new ImageData(folder.resolve("picture.png").toString());
        assertEquals(2 * canvas(diagram()).getSize().x, png.width);
        RGB atNode = png.palette.getRGB(png.getPixel((int) (2 * dot(1).x()), (int) (2 * dot(1).y())));
        assertTrue(atNode.getHSB()[2] < 0.5, "A node is drawn in ink, not " + atNode);
    }

    @Test
    void theViewsFollowTheActiveEditor() throws Exception {
        OpenModel solved = open(VEE);
        solve(solved);

        Editors.open(Ui.page(), Files.writeString(folder.resolve("other.taut"), VEE));
        assertSays(view(Ui.TABLES_VIEW), "other.taut has no results yet.");

        Ui.page().activate(solved.editor());
        settle();
        assertEquals(List.of("100.00", "100.00"), tensions());
    }

    /** A plumb cable of 10 kN with 20 kN at its foot and a lift of 12 kN halfway: 25 kN below the lift, 13 above. */
    @Test
    void aTensionThatPeaksBetweenTheEndsGoverns() throws Exception {
        Session session = solve(open("""
                <taut:Structure xmlns:taut="urn:tautline:model:1" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
                    lengthUnit="m" forceUnit="kN" plane="true">
                  <material id="steel" elasticModulus="1e8"/>
                  <section id="rope" material="steel" area="0.01" weight="1"/>
                  <node id="top"/>
                  <node id="foot" z="-10"/>
                  <support node="top" fixed="ux uy uz"/>
                  <support node="foot" fixed="ux uy"/>
                  <member xsi:type="taut:CatenaryCable" id="line" nodes="top foot" section="rope"/>
                  <loadCase id="buoy">
                    <load xsi:type="taut:NodeLoad" node="foot" fz="-20"/>
                    <load xsi:type="taut:PointLoad" member="line" at="0.5" fz="12"/>
                  </loadCase>
                  <analysis xsi:type="taut:StaticAnalysis" id="sea">
                    <stage name="calm"><apply loadCase="buoy"/></stage>
                  </analysis>
                  <analysis xsi:type="taut:Envelope" id="worst"><over analysis="sea"/></analysis>
                </taut:Structure>
                """));

        assertEquals(List.of("18.000"), tensions());
        assertEquals(List.of("25.000"), column(table("Cables and bars"), "Peak between [kN]"));
        assertEquals(
                "25 kN in line",
                KeyFigures.of(session.results(), session.current().state()).get("Greatest tension"));
        Envelope.Range range = session.results().envelopes().get(0).members().get(0);
        assertEquals(13, range.least(), 1e-6);
        assertEquals(25, range.greatest(), 1e-6);
    }

    static List<String> examples() throws IOException {
        try (Stream<Path> files = Files.list(ROOT.resolve("examples"))) {
            return files.map(file -> file.getFileName().toString())
                    .filter(name -> name.endsWith(".taut"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("examples")
    void everyTableAndPlotOfAnExampleHasContent(String name) throws Exception {
        Session session = solve(openCopy("examples/" + name));
        assertTrue(session.results().converged());

        for (ResultCase shown : List.of(
                session.cases().get(0), session.cases().get(session.cases().size() - 1))) {
            session.choose(shown);
            for (String title :
                    visible(view(Ui.TABLES_VIEW), Combo.class).get(1).getItems()) {
                choose(((ResultView) Ui.page().findView(Ui.TABLES_VIEW)).pane(), title);
                assertTrue(visible(view(Ui.TABLES_VIEW), Table.class).get(0).getItemCount() > 0, title);
            }
            Pane plots = view(Ui.PLOTS_VIEW);
            for (String title : visible(plots, Combo.class).get(1).getItems()) {
                choose(plots, title);
                assertTrue(texts(plots).size() > 3, title);
            }
        }
    }
}
