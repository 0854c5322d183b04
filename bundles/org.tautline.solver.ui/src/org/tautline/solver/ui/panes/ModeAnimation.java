package org.tautline.solver.ui.panes;

import java.util.concurrent.TimeUnit;
import java.util.function.DoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.picture.MechanismPicture;
import org.tautline.presentation.picture.Mode;
import org.tautline.presentation.picture.ModePicture;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Stop;
import org.tautline.solver.ui.canvas.SceneCanvas;

/** Shows a mode or a mechanism on a canvas, and swings it to and fro while its button is down. */
final class ModeAnimation {
    /** Every mode swings at this pace, whatever its frequency. */
    private static final double PERIOD_NANOS = TimeUnit.MILLISECONDS.toNanos(2000);

    private static final int FRAME_MILLIS = 40;

    private final Button button;
    private final SceneCanvas canvas;
    private final Runnable nextFrame = this::tick;
    private @Nullable Shown shown;
    private long begun;

    private record Shown(SceneCanvas.Source still, DoubleFunction<SceneCanvas.Source> swung) {}

    ModeAnimation(Composite bar, SceneCanvas canvas) {
        this.canvas = canvas;
        button = new Button(bar, SWT.TOGGLE);
        button.setText("Animate");
        button.setToolTipText("Swing it to and fro");
        button.addListener(SWT.Selection, event -> {
            begun = System.nanoTime();
            draw();
        });
        Controls.show(button, false);
    }

    void show(Results results, Mode mode, Camera camera, boolean unmoved) {
        show(new Shown(
                (width, height) -> ModePicture.of(results, mode, camera, unmoved, width, height),
                swing -> (width, height) ->
                        ModePicture.swung(results, mode, swing).draw(camera, unmoved, width, height)));
    }

    /** A mechanism swings unasked when it is {@code fresh}: its motion is what tells where it is loose. */
    void show(Drawing drawing, Stop mechanism, Camera camera, boolean fresh) {
        DoubleFunction<SceneCanvas.Source> swung =
                swing -> (width, height) -> new MechanismPicture(drawing, mechanism, swing).draw(camera, width, height);
        button.setSelection(fresh || button.getSelection());
        show(new Shown(swung.apply(1), swung));
    }

    private void show(Shown next) {
        shown = next;
        offer(true);
        draw();
    }

    /** Leaves the canvas to other pictures. The button stays down for the next mode. */
    void hide() {
        shown = null;
        offer(false);
    }

    private void offer(boolean visible) {
        if (button.getVisible() != visible) {
            Controls.show(button, visible);
            button.requestLayout();
        }
    }

    private void draw() {
        Shown now = shown;
        if (now == null) {
            return;
        }
        if (button.getSelection()) {
            double swing = Math.cos(2 * Math.PI * (System.nanoTime() - begun) / PERIOD_NANOS);
            canvas.show(now.swung.apply(swing));
            button.getDisplay().timerExec(FRAME_MILLIS, nextFrame);
        } else {
            canvas.show(now.still);
        }
    }

    /** Nothing is drawn out of sight. A frame that is overtaken before it is laid out is dropped by the canvas. */
    private void tick() {
        if (button.isDisposed() || !button.getSelection() || shown == null) {
            return;
        }
        if (canvas.isVisible()) {
            draw();
        } else {
            button.getDisplay().timerExec(10 * FRAME_MILLIS, nextFrame);
        }
    }
}
