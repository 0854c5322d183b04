package org.tautline.model.loading;

import java.util.List;
import java.util.stream.IntStream;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Geometry;

/**
 * The part of a member on which a uniform line load acts.
 *
 * @param span counted from 0, for a member with more than two nodes; otherwise {@link #WHOLE}
 * @param from the fraction of the unstressed length at which it starts
 */
public record LoadedStretch(Member member, int span, double from, double to) {
    public static final int WHOLE = -1;

    /** A member with two nodes as one stretch, and one with more as one for each span. */
    public static List<LoadedStretch> spansOf(Member member) {
        int spans = member.getNodes().size() - 1;
        return IntStream.range(0, spans)
                .mapToObj(span -> new LoadedStretch(member, spans == 1 ? WHOLE : span, 0, 1))
                .toList();
    }

    /** The node at which its chord starts. */
    public Node start() {
        return member.getNodes().get(Math.max(span, 0));
    }

    public Node end() {
        return member.getNodes().get(Math.max(span, 0) + 1);
    }

    /** The length of its drawn chord seen along a load, over its true length. */
    public double projection(double[] load) {
        double[] across = across(load);
        double size = Geometry.dot(load, load);
        return size == 0 ? 1 : Math.sqrt(Geometry.dot(across, across) / size);
    }

    /** The part of a vector across its drawn chord. */
    double[] across(double[] vector) {
        double[] chord = Geometry.between(start(), end());
        double square = Geometry.dot(chord, chord);
        return square == 0 ? vector : Geometry.combine(1, vector, -Geometry.dot(vector, chord) / square, chord);
    }
}
