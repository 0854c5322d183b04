package org.tautline.solver.ui.panes;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Scale;
import org.tautline.presentation.picture.Film;
import org.tautline.presentation.scene.Scene;
import org.tautline.solver.results.History;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.session.ResultCase;

/** Plays a path or a motion back, or shows the frame that its slider stands at. The slider's far end is the stage itself. */
final class PlaybackControl {
    private static final int FRAME_MILLIS = 40;

    /** However few the frames, a film lasts about this long. */
    private static final int LEAST_MILLIS = 4000;

    private final Composite controls;
    private final Button play;
    private final Scale slider;
    private final Label name;
    private final SceneCanvas canvas;
    private final Runnable changed;
    private final Runnable nextFrame = this::tick;
    private List<History.Frame> frames = List.of();
    private @Nullable Film film;

    /** The scene that was on the canvas when the last frame was asked for. */
    private @Nullable Scene replaced;

    /** One frame of a film. */
    record Shown(Film film, int frame) {}

    PlaybackControl(Composite bar, SceneCanvas canvas, Runnable changed) {
        this.canvas = canvas;
        this.changed = changed;
        controls = Controls.labelled(bar, "Playback:");
        play = new Button(controls, SWT.TOGGLE);
        play.setText("Play");
        play.setToolTipText("Play the frames, again and again");
        play.addListener(SWT.Selection, event -> {
            replaced = null;
            tick();
        });
        slider = new Scale(controls, SWT.HORIZONTAL);
        slider.setToolTipText("The frame to show");
        slider.setLayoutData(new RowData(160, SWT.DEFAULT));
        slider.addListener(SWT.Selection, event -> {
            play.setSelection(false);
            moved();
        });
        name = new Label(controls, SWT.NONE);
        name.setLayoutData(new RowData(110, SWT.DEFAULT));
        Controls.show(controls, false);
    }

    /** Offers the frames of a case that is the end of its analysis. */
    void follow(Results results, ResultCase chosen) {
        List<History.Frame> offered = chosen.frames();
        if (offered != frames) {
            forget();
            frames = offered;
            film = frames.size() > 1 ? new Film(results, frames) : null;
            slider.setMaximum(Math.max(1, frames.size()));
            slider.setSelection(frames.size());
            name.setText("the end");
            Controls.show(controls, film != null);
            controls.requestLayout();
        }
    }

    void forget() {
        play.setSelection(false);
        frames = List.of();
        film = null;
        replaced = null;
        Controls.show(controls, false);
    }

    /** Empty where the case's own state is to be shown. */
    Optional<Shown> shown() {
        Film known = film;
        int frame = slider.getSelection();
        return known == null || frame >= frames.size() ? Optional.empty() : Optional.of(new Shown(known, frame));
    }

    private void moved() {
        name.setText(shown().map(now -> frames.get(now.frame).name()).orElse("the end"));
        changed.run();
    }

    /** Nothing is drawn out of sight. Each frame waits for the last, so a large structure plays more slowly. */
    private void tick() {
        if (play.isDisposed() || !play.getSelection() || film == null) {
            return;
        }
        if (play.isVisible() && canvas.scene() != replaced) {
            replaced = canvas.scene();
            slider.setSelection(slider.getSelection() + 1 < frames.size() ? slider.getSelection() + 1 : 0);
            moved();
        }
        play.getDisplay().timerExec(Math.max(FRAME_MILLIS, LEAST_MILLIS / frames.size()), nextFrame);
    }
}
