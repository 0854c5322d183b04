package org.tautline.mechanics.erection;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Stream;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/**
 * Adds loads so that those which cancel leave exactly nothing. In binary, 1.35 P − 0.35 P − P is not quite zero, and
 * the least load on a node that nothing holds would make a mechanism.
 */
final class LoadSums {
    /** What is left of two opposite loads is round-off below this share of them; the solver resolves no more. */
    private static final double CANCELLED = 1e-10;

    private LoadSums() {}

    static double sum(double one, double other) {
        double sum = one + other;
        return Math.abs(sum) <= CANCELLED * Math.abs(one) ? 0 : sum;
    }

    static Vector3 sum(Vector3 one, Vector3 other) {
        return new Vector3(sum(one.x(), other.x()), sum(one.y(), other.y()), sum(one.z(), other.z()));
    }

    /** Adds a vector to the three values from {@code offset}. */
    static void add(Vector3 load, double[] values, int offset) {
        sum(Vector3.of(values, offset), load).copyTo(values, offset);
    }

    /** Both sets of loads, with those that act at the same place joined into one. */
    static MemberLoads sum(MemberLoads one, MemberLoads other) {
        MemberLoads first = one.alongChord();
        MemberLoads second = other.alongChord();
        return new MemberLoads(
                sum(one.selfWeight(), other.selfWeight()),
                sum(one.uniform(), other.uniform()),
                sum(one.temperature(), other.temperature()),
                joined(
                        one.partials(),
                        other.partials(),
                        load -> List.of(load.from(), load.to()),
                        (a, b) -> new MemberLoads.Partial(
                                a.from(), a.to(), sum(a.start(), b.start()), sum(a.end(), b.end()))),
                joined(
                        one.points(),
                        other.points(),
                        MemberLoads.Point::at,
                        (a, b) -> new MemberLoads.Point(a.at(), sum(a.force(), b.force()))),
                joined(
                        one.spans(),
                        other.spans(),
                        MemberLoads.OnSpan::span,
                        (a, b) -> new MemberLoads.OnSpan(a.span(), sum(a.intensity(), b.intensity()))),
                first == null ? second : second == null ? first : sum(first, second));
    }

    private static <T> List<T> joined(List<T> one, List<T> other, Function<T, Object> place, BinaryOperator<T> sum) {
        if (other.isEmpty()) {
            return one;
        }
        Map<Object, T> byPlace = new LinkedHashMap<>();
        Stream.concat(one.stream(), other.stream()).forEach(load -> byPlace.merge(place.apply(load), load, sum));
        return List.copyOf(byPlace.values());
    }
}
