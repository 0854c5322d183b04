package org.tautline.diagram.view;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Control;
import org.tautline.editor.OpenModel;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.scene.TextBox;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** What another bundle draws over the diagram of a model: its results. It is used on the UI thread only. */
public final class ResultLayer {
    private static final Map<OpenModel, Source> SOURCES = new HashMap<>();
    private static final List<Consumer<OpenModel>> LISTENERS = new ArrayList<>();

    /** Lays the results out, in the colours of white paper. */
    public interface Source {
        /** {@code shown} holds the objects of the model that the diagram draws. */
        List<Scene.Shape> shapes(Viewport viewport, List<EObject> shown);
    }

    private ResultLayer() {}

    /** Sets what is drawn over a model, or with null takes it away, as must be done when the model closes. */
    public static void show(OpenModel model, @Nullable Source source) {
        Source before = source == null ? SOURCES.remove(model) : SOURCES.put(model, source);
        if (before != null || source != null) {
            LISTENERS.forEach(listener -> listener.accept(model));
        }
    }

    /** Runs code whenever the layer of a model changes, for as long as a control lives. */
    public static void follow(OpenModel model, Control control, Runnable changed) {
        Consumer<OpenModel> listener = source -> {
            if (source == model) {
                changed.run();
            }
        };
        LISTENERS.add(listener);
        control.addDisposeListener(event -> LISTENERS.remove(listener));
    }

    /** Paints the layer of a model, and keeps the diagram's labels off its text. */
    public static void paint(OpenModel model, SymbolLayout layout, Supplier<List<EObject>> shown) {
        Source source = SOURCES.get(model);
        if (source == null) {
            return;
        }
        for (Scene.Shape shape : source.shapes(layout.symbols().viewport(), shown.get())) {
            layout.pen().paint(layout.theme().adapt(shape));
            if (shape instanceof Scene.Text text) {
                TextBox box = TextBox.of(text);
                for (double y : List.of(box.top(), text.at().y(), box.bottom())) {
                    layout.reserve(List.of(new Pixel(box.left(), y), new Pixel(box.right(), y)));
                }
            }
        }
    }
}
