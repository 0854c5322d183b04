package org.tautline.solver.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.tautline.diagram.view.ResultLayer;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.model.meta.Names;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.number.ShownUnits;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.picture.DeformedShape;
import org.tautline.presentation.picture.MechanismPicture;
import org.tautline.presentation.picture.Picture;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.table.VerdictText;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.ui.session.Notice;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.ResultFocus;
import org.tautline.solver.ui.session.Session;

/** Draws a session's results over the diagram of its model, for as long as they are those of the model as it is. */
final class ModelOverlay {
    /** A larger model would be slow to pan, and has the Results page. */
    private static final int MOST_MEMBERS = 3000;

    /** A mechanism swings so many times and then rests, so that it does not distract from mending it. */
    private static final int SWINGS = 3;

    private static final int FRAMES_A_SWING = 30;
    private static final int FRAME_MILLIS = 60;

    /** Where the lines of text begin, below the prompt of the diagram and right of its ruler. */
    private static final Pixel TEXT_START = new Pixel(44, 40);

    /** The room that the text leaves for the colour scale. */
    private static final double SCALE_ROOM = 170;

    private static final int MOST_LINES = 4;

    private ModelOverlay() {}

    static void sessionChanged(Session session, Session.Change change) {
        OpenModel model = session.model();
        if (model == null || session.isSaved() || change == Session.Change.SELECTION) {
            return;
        }
        Results results = session.results();
        ResultCase shown = session.current();
        Notice refusal = session.runNotice();
        if (refusal != null && refusal.kind() == Notice.Kind.ERROR) {
            ResultLayer.show(model, (view, objects) -> text(view, refusal.text(), Colours.YIELDED));
        } else if (session.isStale()
                && !session.isSolving()
                && LiveSolve.isOn()
                && session.pace().isSlow()) {
            ResultLayer.show(
                    model,
                    (view, objects) -> text(view, "Too slow to solve on every edit: press F9.", Colours.UNCOLOURED));
        } else if (results == null
                || shown == null
                || session.isStale()
                || results.drawing().members().size() > MOST_MEMBERS) {
            ResultLayer.show(model, null);
        } else {
            Stop stop = shown.stop();
            if (stop == null) {
                ResultLayer.show(model, answer(session, results, shown));
            } else {
                swing(session, results, stop, 0);
            }
        }
    }

    private static void swing(Session session, Results results, Stop stop, int frame) {
        OpenModel model = session.model();
        ResultCase shown = session.current();
        if (model == null || shown == null || shown.stop() != stop || session.isStale()) {
            return;
        }
        String message = "No answer. "
                + new ShownUnits(results.units(), UnitPreference.get())
                        .message(stop.remark().message());
        boolean moves = MechanismPicture.isOf(stop);
        ResultLayer.show(model, (view, objects) -> {
            List<Scene.Shape> shapes = new ArrayList<>();
            if (moves) {
                shapes.addAll(
                        new MechanismPicture(results.drawing(), stop, Math.cos(2 * Math.PI * frame / FRAMES_A_SWING))
                                .shapes(view));
            }
            shapes.addAll(text(view, message, Colours.YIELDED));
            return shapes;
        });
        if (moves && frame < SWINGS * FRAMES_A_SWING) {
            session.nextFrame(FRAME_MILLIS, () -> swing(session, results, stop, frame + 1));
        }
    }

    /** A case that has no state, such as a check or a mode, gives way to the last stage of the first analysis. */
    private static ResultLayer.Source answer(Session session, Results results, ResultCase shown) {
        Optional<ResultCase> staged = shown.state() != null
                ? Optional.of(shown)
                : session.cases().stream()
                        .filter(one -> one.stage() != null)
                        .reduce((one, next) -> one.id().equals(next.id()) ? next : one);
        String verdicts = findings(results);
        int colour = results.passed()
                        && results.analyses().stream()
                                .allMatch(one -> one.warnings().isEmpty())
                ? Colours.INK
                : Colours.YIELDED;
        State state = staged.map(ResultCase::state).orElse(null);
        if (state == null) {
            return (view, objects) -> text(view, verdicts.strip(), colour);
        }
        ResultFocus focus = session.focus();
        PictureOptions chosen = focus.options()
                .orElseGet(() -> new PictureOptions(
                        Camera.defaultFor(results.drawing()),
                        Double.NaN,
                        PictureOptions.Colouring.TENSION,
                        null,
                        false,
                        true,
                        null));
        AnalysisResult analysis = staged.get().analysis();
        double scale = !Double.isNaN(chosen.scale())
                ? chosen.scale()
                : analysis != null && analysis.shape() != null
                        ? 1
                        : DeformedShape.suitableScale(results.drawing(), state);
        SectionForce diagram = chosen.diagram();
        String title = staged.get().label() + ": displacements × " + NumberText.significant(scale, 3)
                + (diagram == null
                        ? ""
                        : ", " + diagram.label() + " in " + results.units().of(diagram.label()))
                + (chosen.reactions() ? ", reactions in " + results.units().force() : "")
                + (focus.scope().isPart() ? ", " + focus.scope().name() : "") + "." + verdicts;
        PictureOptions options = new PictureOptions(
                chosen.camera(),
                scale,
                chosen.colouring(),
                diagram,
                false,
                chosen.reactions(),
                null,
                UnitPreference.get());
        return (view, objects) -> Picture.over(
                view,
                results,
                state,
                options.within(inSight(results.drawing(), objects, focus.scope())),
                text(view, title, colour));
    }

    /** What must not be missed by somebody who stays on the diagram. The model's own warnings are marked there already. */
    private static String findings(Results results) {
        ShownUnits units = new ShownUnits(results.units(), UnitPreference.get());
        List<Remark> warnings = results.analyses().stream()
                .flatMap(analysis -> analysis.warnings().stream())
                .toList();
        return Stream.of(
                        results.analyses().stream()
                                .filter(analysis -> !analysis.converged())
                                .map(analysis -> "Analysis " + analysis.id() + " found no answer."),
                        warnings.stream()
                                .limit(1)
                                .map(first -> (warnings.size() == 1 ? "Warning: " : warnings.size() + " warnings. ")
                                        + units.message(first.message())),
                        results.verdicts().stream().map(verdict -> VerdictText.of(verdict, results.drawing())))
                .flatMap(sentences -> sentences)
                .map(sentence -> " " + sentence)
                .collect(Collectors.joining());
    }

    /** Members that the diagram hides get no results, and do not count for the scales. */
    private static MemberScope inSight(Drawing drawing, List<EObject> objects, MemberScope scope) {
        Set<String> ids = objects.stream().map(Names::id).collect(Collectors.toSet());
        return scope.narrowed(
                member -> ids.contains(drawing.memberId(member)), node -> ids.contains(drawing.nodeId(node)));
    }

    private static List<Scene.Shape> text(Viewport view, String text, int colour) {
        List<String> lines = TextBox.wrapped(text, view.width() - SCALE_ROOM);
        return IntStream.range(0, Math.min(MOST_LINES, lines.size()))
                .<Scene.Shape>mapToObj(line -> new Scene.Text(
                        TEXT_START.plus(0, line * (Scene.FONT_SIZE + 4)),
                        lines.get(line) + (line == MOST_LINES - 1 && lines.size() > MOST_LINES ? " …" : ""),
                        Scene.Anchor.START,
                        false,
                        colour))
                .toList();
    }
}
