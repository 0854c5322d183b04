package org.tautline.presentation.picture;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.History;
import org.tautline.solver.results.Results;

/** The pictures of a path or a motion. They share one magnification, one view and one scale of colours, so they stand still. */
public final class Film {
    private final Results results;
    private final List<History.Frame> frames;
    private double suitable = Double.NaN;
    private List<Object> settings = List.of();
    private Picture.Range range = Picture.Range.NONE;

    public Film(Results results, List<History.Frame> frames) {
        this.results = results;
        this.frames = frames;
    }

    /** The magnification that suits the frame which is displaced most. */
    public synchronized double suitableScale() {
        if (Double.isNaN(suitable)) {
            Drawing drawing = results.drawing();
            suitable = frames.stream()
                    .map(History.Frame::state)
                    .max(Comparator.comparingDouble(state -> DeformedShape.relativeDisplacement(drawing, state)))
                    .map(state -> DeformedShape.suitableScale(drawing, state))
                    .orElse(1.0);
        }
        return suitable;
    }

    /** The picture of one frame. The first with new options takes longer, since it looks through them all. */
    public synchronized Scene picture(int frame, PictureOptions options, double width, double height) {
        List<Object> wanted =
                List.of(options.scale(), options.colouring(), options.units(), Optional.ofNullable(options.scope()));
        if (!wanted.equals(settings)) {
            settings = wanted;
            range = Picture.Range.NONE;
            for (History.Frame each : frames) {
                range = new Picture(results, each.state(), options, new Pixel(width, height), range).range();
            }
        }
        History.Frame shown = frames.get(frame);
        return new Picture(results, shown.state(), options, new Pixel(width, height), range).draw("; " + shown.name());
    }
}
