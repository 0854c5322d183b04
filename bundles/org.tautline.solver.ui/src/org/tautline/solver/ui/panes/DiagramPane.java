package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.ToolBarManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.tautline.diagram.view.ViewActions;
import org.tautline.editor.OpenModel;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Actions;
import org.tautline.editor.widgets.Widgets;
import org.tautline.mechanics.MemberResult;
import org.tautline.model.meta.Numbers;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.picture.CheckPicture;
import org.tautline.presentation.picture.DeformedShape;
import org.tautline.presentation.picture.MechanismPicture;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.picture.Picture;
import org.tautline.presentation.picture.PictureOptions;
import org.tautline.presentation.picture.PictureOptions.Colouring;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.results.StageResult;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.Verdict;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.canvas.CameraControl;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** The deformed structure, with a slider over the stages and modes. */
public final class DiagramPane extends ScenePane {
    private static final String AUTOMATIC = "Auto";

    /** Beyond this a magnified shape shows nothing but rounding. */
    private static final double GREATEST_SCALE = 1e9;

    private final Combo analyses = Controls.choice(bar, "Analysis", 150, this::chooseAnalysis);
    private final Composite stages = Controls.labelled(bar, "Stage:");
    private final Label stagesLabel = (Label) stages.getChildren()[0];
    private final Scale slider = new Scale(stages, SWT.HORIZONTAL);
    private final Label stageName = new Label(stages, SWT.NONE);
    private final ModeAnimation animation = new ModeAnimation(bar, canvas);
    private final PlaybackControl playback = new PlaybackControl(bar, canvas, this::updatePicture);
    private final BandControl band = new BandControl(bar, this::updatePicture);
    private final Composite display = Controls.bar(content);
    private final FocusControls focus = new FocusControls(Controls.labelled(display, "Of:"), this::session, false);
    private final Combo colouring = Controls.choice(
            Controls.labelled(display, "Colour:"), "What the colours stand for", 115, this::updatePicture);
    private final Combo diagram = Controls.choice(
            Controls.labelled(display, "Beams:"), "The diagram along the beams", 150, this::updatePicture);
    private final Combo scaleEntry = Controls.entry(
            Controls.labelled(display, "Scale:"), "The factor on displacements; 1 is true", 95, this::chooseScale);
    private final Button undeformed = toggle("As drawn", "Show the structure as it was drawn");
    private final Button reactions = toggle("Reactions", "Show the forces of the supports");
    private final CameraControl cameraControl = new CameraControl(canvas, this::updatePicture);
    private List<SectionForce> forces = List.of();
    private double scale = Double.NaN;
    private @Nullable Boolean plane;
    private @Nullable ShownCase shown;

    /** The case that is drawn. The automatic scale is found once, off the UI thread, and serves all stages. */
    private static final class ShownCase {
        private final Results results;
        private final ResultCase chosen;
        private final List<ResultCase> stages;
        private double suitable = Double.NaN;
        private boolean fresh = true;

        ShownCase(Results results, ResultCase chosen, List<ResultCase> stages) {
            this.results = results;
            this.chosen = chosen;
            this.stages = stages;
        }

        double suitableScale(State state) {
            AnalysisResult analysis = chosen.analysis();
            if (analysis != null && analysis.shape() != null && analysis.converged()) {
                // A found shape is what the user asked for, and magnified it would look like a miss.
                return 1;
            }
            if (Double.isNaN(suitable)) {
                suitable = chosen.stop() != null
                        ? DeformedShape.scaleOfFailure(results.drawing(), state)
                        : DeformedShape.suitableScale(results.drawing(), mostDisplaced(state));
            }
            return suitable;
        }

        private State mostDisplaced(State state) {
            State most = state;
            for (ResultCase stage : stages) {
                StageResult finished = stage.stage();
                if (finished != null && furthest(finished.state()) > furthest(most)) {
                    most = finished.state();
                }
            }
            return most;
        }

        private static double furthest(State state) {
            return state.nodes().stream()
                    .mapToDouble(node -> node.displacement().length())
                    .max()
                    .orElse(0);
        }
    }

    public DiagramPane(Composite parent) {
        super(parent, "");
        display.moveAbove(canvas);
        slider.setLayoutData(new RowData(110, SWT.DEFAULT));

        slider.setPageIncrement(1);
        slider.addListener(SWT.Selection, event -> chooseStage());
        Controls.fill(colouring, List.of("None", "Tension", "Stress", "Utilisation"), Colouring.TENSION.ordinal());
        Controls.fill(scaleEntry, List.of(AUTOMATIC, "0", "1", "2", "5", "10", "20", "50", "100", "500", "1000"), 0);
        scaleEntry.addListener(SWT.FocusOut, event -> chooseScale());
        ToolBarManager views = new ToolBarManager(SWT.FLAT);
        ViewActions.fill(views, cameraControl.navigator());
        views.createControl(bar);
        ToolBarManager others = new ToolBarManager(SWT.FLAT | SWT.RIGHT);
        others.add(Actions.of("Result Tables", Ui.icon("tables"), () -> Ui.showView(Ui.TABLES_VIEW)));
        others.add(Actions.of("Result Plots", Ui.icon("plots"), () -> Ui.showView(Ui.PLOTS_VIEW)));
        others.createControl(bar);
        Controls.exportButton(bar, this::fillMenu);
        canvas.addListener(SWT.MouseDoubleClick, event -> showProperties());
    }

    /** Folds the controls of colour, diagram and scale away behind a button, where room is short. */
    public void fold() {
        Button more = new Button(bar, SWT.TOGGLE);
        more.setText("Display");
        Runnable follow = () -> {
            Widgets.show(display, more.getSelection());
            content.layout(true, true);
        };
        more.addListener(SWT.Selection, event -> follow.run());
        follow.run();
    }

    private Button toggle(String text, String help) {
        Button toggle = new Button(display, SWT.CHECK);
        toggle.setText(text);
        toggle.setToolTipText(help);
        toggle.setSelection(true);
        toggle.addListener(SWT.Selection, event -> updatePicture());
        return toggle;
    }

    private void showProperties() {
        Session source = session();
        OpenModel model = source == null ? null : source.model();
        if (source != null && band.showGoverningCase(source)) {
            return;
        }
        if (model != null && !model.selection().isEmpty()) {
            model.showProperties();
        }
    }

    private void chooseAnalysis() {
        Session source = session();
        if (source != null && analyses.getSelectionIndex() >= 0) {
            source.choose(ResultCase.opening(source.casesOf(analyses.getText())));
        }
    }

    private void chooseStage() {
        Session source = session();
        ShownCase now = shown;
        if (source != null && now != null) {
            source.choose(now.stages.get(Math.min(slider.getSelection(), now.stages.size() - 1)));
        }
    }

    /** Text that is not a valid scale resets it to automatic. */
    private void chooseScale() {
        double typed = Numbers.parseTyped(scaleEntry.getText()).orElse(Double.NaN);
        scale = typed >= 0 && typed <= GREATEST_SCALE ? typed : Double.NaN;
        if (Double.isNaN(scale) && !scaleEntry.getText().equals(AUTOMATIC)) {
            scaleEntry.select(0);
        }
        updatePicture();
    }

    @Override
    void showCase(Session source, Results results, ResultCase chosen) {
        List<String> ids =
                source.cases().stream().map(ResultCase::id).distinct().toList();
        Controls.fill(analyses, ids, ids.indexOf(chosen.id()));
        List<ResultCase> cases = source.casesOf(chosen.id());
        Controls.show(stages, !chosen.stageName().isEmpty() || cases.size() > 1);
        stagesLabel.setText(chosen.mode() == null ? "Stage:" : "Mode:");
        Controls.show(slider, cases.size() > 1);
        slider.setMaximum(Math.max(1, cases.size() - 1));
        slider.setSelection(cases.indexOf(chosen));
        String count = cases.size() > 1 ? (cases.indexOf(chosen) + 1) + "/" + cases.size() + " " : "";
        stageName.setText(count + Ui.literal(chosen.stageName()));
        stageName.setToolTipText(Ui.literal(chosen.stageName()));
        stageName.setLayoutData(new RowData(cases.size() > 1 ? 135 : 150, SWT.DEFAULT));
        fillDiagrams(results, chosen);
        playback.follow(results, chosen);
        focus.fill(source);
        band.follow(chosen);
        shown = new ShownCase(results, chosen, cases);
        if (!Boolean.valueOf(results.drawing().plane()).equals(plane)) {
            plane = results.drawing().plane();
            cameraControl.lookAt(results.drawing());
        }
        updatePicture();
    }

    private void fillDiagrams(Results results, ResultCase chosen) {
        String before = diagram.getText();
        forces = results.drawing().sectionForces();
        List<String> names = new ArrayList<>(List.of("No diagram"));
        for (SectionForce force : forces) {
            String kind = switch (force) {
                case N -> "Axial force ";
                case VY, VZ -> "Shear ";
                case T -> "Torsion ";
                case MY, MZ -> "Moment ";
            };
            names.add(kind + force.label());
        }
        Controls.fill(diagram, names, Math.max(0, names.indexOf(before)));
        Stop stop = chosen.stop();
        State state = stop != null && MechanismPicture.isOf(stop) ? null : chosen.state();
        List.of(colouring, scaleEntry, reactions).forEach(control -> control.setEnabled(state != null));
        undeformed.setEnabled(state != null || chosen.mode() != null);
        diagram.setEnabled(state != null
                && state.members().stream().anyMatch(member -> member.forces() instanceof MemberResult.Beam));
    }

    private void updatePicture() {
        ShownCase now = shown;
        Session source = session();
        if (now == null || source == null) {
            return;
        }
        MemberScope scope = source.focus().scope();
        Camera camera = cameraControl.camera();
        boolean drawn = undeformed.getSelection();
        Mode mode = now.chosen.mode();
        if (mode != null) {
            animation.show(now.results, mode, camera, drawn);
            return;
        }
        Stop stop = now.chosen.stop();
        if (stop != null && MechanismPicture.isOf(stop)) {
            animation.show(now.results.drawing(), stop, camera, now.fresh);
            now.fresh = false;
            return;
        }
        animation.hide();
        Optional<SceneCanvas.Source> envelope = band.picture(now.results, camera, scope);
        if (envelope.isPresent()) {
            canvas.show(envelope.get());
            return;
        }
        Optional<Verdict> verdict = now.chosen.verdict();
        if (verdict.isPresent()) {
            canvas.show(
                    (width, height) -> CheckPicture.of(now.results.drawing(), verdict.get(), camera, width, height));
            return;
        }
        Remark cause = stop == null ? null : stop.remark();
        State state = now.chosen.state();
        if (state == null) {
            canvas.show((width, height) -> Picture.asDrawn(now.results, camera, cause, width, height));
            return;
        }
        Colouring colours = Colouring.values()[colouring.getSelectionIndex()];
        int chosen = diagram.isEnabled() ? diagram.getSelectionIndex() : 0;
        SectionForce force = chosen > 0 ? forces.get(chosen - 1) : null;

        boolean arrows = reactions.getSelection();
        double typed = scale;
        source.setPictureOptions(new PictureOptions(
                Camera.defaultFor(now.results.drawing()), typed, colours, force, drawn, arrows, null));
        Optional<PlaybackControl.Shown> frame = playback.shown();
        canvas.show((width, height) -> {
            double factor = Double.isNaN(typed)
                    ? frame.map(at -> at.film().suitableScale()).orElseGet(() -> now.suitableScale(state))
                    : typed;
            PictureOptions options = new PictureOptions(
                    camera, factor, colours, force, drawn, arrows, cause, UnitPreference.get(), scope);
            return frame.map(at -> at.film().picture(at.frame(), options, width, height))
                    .orElseGet(() -> Picture.of(now.results, state, options, width, height));
        });
    }

    @Override
    boolean isPicture() {
        return true;
    }

    @Override
    void showSelection(Set<Subject> selection) {
        canvas.setSelection(selection);
    }

    @Override
    void forget() {
        super.forget();
        playback.forget();
        animation.hide();
        shown = null;
        plane = null;
    }
}
