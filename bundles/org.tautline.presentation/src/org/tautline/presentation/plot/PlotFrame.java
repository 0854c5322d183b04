package org.tautline.presentation.plot;

import java.util.ArrayList;
import java.util.List;
import org.tautline.presentation.view.Pixel;

/** The rectangle between a plot's axes, in pixels. */
public record PlotFrame(double left, double top, double right, double bottom) {
    boolean contains(Pixel point) {
        return point.minus(nearest(point)).length() < Pixel.COINCIDENT;
    }

    Pixel nearest(Pixel point) {
        return new Pixel(Math.max(left, Math.min(right, point.x())), Math.max(top, Math.min(bottom, point.y())));
    }

    /** The pieces of a line that lie inside. Each segment is cut at the edges that it crosses, after Liang and Barsky. */
    List<List<Pixel>> clipped(List<Pixel> line) {
        if (line.stream().allMatch(this::contains)) {
            return List.of(line);
        }
        List<List<Pixel>> pieces = new ArrayList<>();
        for (int i = 1; i < line.size(); i++) {
            Pixel from = line.get(i - 1);
            Pixel run = line.get(i).minus(from);
            double[] inside = {0, 1};
            narrow(inside, from.x(), run.x(), left, right);
            narrow(inside, from.y(), run.y(), top, bottom);
            if (inside[0] < inside[1]) {
                if (pieces.isEmpty() || !contains(from)) {
                    pieces.add(new ArrayList<>(List.of(from.step(run, inside[0], 0))));
                }
                pieces.get(pieces.size() - 1).add(from.step(run, inside[1], 0));
            }
        }
        return pieces;
    }

    /** Narrows a range of a segment's parameter to where one coordinate lies between two bounds. */
    private static void narrow(double[] range, double start, double run, double low, double high) {
        if (run != 0) {
            range[0] = Math.max(range[0], Math.min((low - start) / run, (high - start) / run));
            range[1] = Math.min(range[1], Math.max((low - start) / run, (high - start) / run));
        } else if (start < low - Pixel.COINCIDENT || start > high + Pixel.COINCIDENT) {
            range[1] = -1;
        }
    }
}
