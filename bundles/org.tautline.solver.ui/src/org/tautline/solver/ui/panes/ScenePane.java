package org.tautline.solver.ui.panes;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.widgets.Composite;
import org.tautline.editor.widgets.Actions;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.canvas.PictureFiles;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** A pane whose body is a picture that can be copied and exported. */
public abstract class ScenePane extends Pane {
    protected final Composite bar = Controls.bar(content);
    protected final SceneCanvas canvas = new SceneCanvas(content, this::click);
    private final String fileSuffix;

    ScenePane(Composite parent, String fileSuffix) {
        super(parent);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(canvas);
        this.fileSuffix = fileSuffix;
        Controls.contextMenu(canvas, this::fillMenu);
    }

    final void fillMenu(IMenuManager menu) {
        menu.add(Actions.of("&Copy Picture", null, this::copy));
        menu.add(Actions.of("Export as &PNG...", null, () -> ask("png")));
        menu.add(Actions.of("Export as &SVG...", null, () -> ask("svg")));
        addOwnActions(menu);
        Controls.addRunActions(menu);
    }

    /** Adds to the menu what only this kind of picture offers. */
    void addOwnActions(IMenuManager menu) {}

    @Override
    void showStale(boolean stale) {
        canvas.setDimmed(stale);
    }

    @Override
    void forget() {
        canvas.clear();
    }

    @Override
    public boolean setFocus() {
        return canvas.isVisible() ? canvas.setFocus() : super.setFocus();
    }

    @Override
    public void copy() {
        captioned().ifPresent(scene -> Controls.copy(PictureFiles.pixels(scene), ImageTransfer.getInstance()));
    }

    final void ask(String extension) {
        Session source = session();
        if (source != null) {
            Saving.ask("Export", source.file(), fileSuffix, extension).ifPresent(this::export);
        }
    }

    /** Writes the picture as SVG or PNG, by the file's extension. */
    public void export(Path file) {
        captioned().ifPresent(scene -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                Saving.write(file, () -> PictureFiles.writeSvg(scene, file));
            } else {
                ImageData pixels = PictureFiles.pixels(scene);
                Saving.write(file, () -> PictureFiles.writePng(pixels, file));
            }
        });
    }

    /** A picture that leaves the workbench takes along what it is of, and whether it is stale. */
    private Optional<Scene> captioned() {
        Scene scene = canvas.scene();
        Session source = session();
        ResultCase shown = source == null ? null : source.current();
        if (scene == null || source == null || shown == null) {
            return Optional.empty();
        }
        String caption = (source.isStale() ? "STALE: the model has changed. " : "")
                + source.file().getFileName() + ": " + shown.label();
        int colour = source.isStale() || shown.stop() != null ? Colours.YIELDED : Colours.UNCOLOURED;
        double top = scene.height();
        double bottom = top + 2 * Scene.FONT_SIZE;
        List<Scene.Shape> shapes = new ArrayList<>(scene.shapes());
        shapes.add(Scene.Area.box(0, top, scene.width(), bottom, Colours.PAPER, Scene.Tag.NONE));
        shapes.add(new Scene.Text(new Pixel(10, top + Scene.FONT_SIZE), caption, Scene.Anchor.START, false, colour));
        return Optional.of(new Scene(scene.width(), bottom, scene.title(), shapes));
    }
}
