package org.tautline.model.meta;

import java.util.List;
import java.util.stream.DoubleStream;
import org.tautline.model.Bearing;
import org.tautline.model.Freedom;
import org.tautline.model.Support;

/**
 * What a support or a bearing does in each freedom.
 *
 * @param springs six stiffnesses, in the order of the freedoms
 */
public record Holds(List<Freedom> fixed, List<Freedom> oneWay, List<Double> springs) {
    public static Holds of(Support support) {
        return new Holds(
                support.getFixed(),
                support.getOneWay(),
                DoubleStream.of(
                                support.getKx(),
                                support.getKy(),
                                support.getKz(),
                                support.getKrx(),
                                support.getKry(),
                                support.getKrz())
                        .boxed()
                        .toList());
    }

    public static Holds of(Bearing bearing) {
        return new Holds(
                bearing.getFixed(),
                bearing.getOneWay(),
                DoubleStream.of(
                                bearing.getKx(),
                                bearing.getKy(),
                                bearing.getKz(),
                                bearing.getKrx(),
                                bearing.getKry(),
                                bearing.getKrz())
                        .boxed()
                        .toList());
    }

    public double spring(Freedom freedom) {
        return springs.get(freedom.ordinal());
    }

    /** Whether it holds a freedom in any way. */
    public boolean acts(Freedom freedom) {
        return fixed.contains(freedom) || oneWay.contains(freedom) || spring(freedom) != 0;
    }

    /** Whether it holds a freedom without giving: both ways, or one way with no spring. */
    public boolean isRigid(Freedom freedom) {
        return fixed.contains(freedom) || oneWay.contains(freedom) && spring(freedom) == 0;
    }
}
