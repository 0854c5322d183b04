package org.tautline.mechanics.cable.chain;

import java.util.Arrays;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Roots;
import org.tautline.mechanics.cable.span.Symmetric3;

/**
 * Closes the last miss of a chain that yields, and shares out its plastic stretch.
 *
 * <p>In a link that barely hardens, the last digit of the tension is worth a stretch that matters. So the overloads are
 * kept apart from the tensions here, where they have digits of their own. The step is so small that the links keep
 * their directions, and the energy is quadratic between the points where links start to yield.
 */
final class Flow {
    private static final int MOST_ITERATIONS = 40;

    private final Chain chain;
    private final Vector3[] along;

    /** The plastic stretch per unit of overload; zero for a link that cannot yield. */
    private final double[] give;

    private final double[] firstOverloads;
    private final double[] overloads;
    private Symmetric3 elastic = Symmetric3.ZERO;
    private Vector3 elasticMiss;
    private Vector3 step = Vector3.ZERO;

    /** Starts from a balance that misses by no more than {@link #noise}. */
    Flow(Chain chain, Balance balance, double roundOff) {
        this.chain = chain;
        int count = chain.links().size();
        along = new Vector3[count];
        give = new double[count];
        overloads = new double[count];
        for (int index = 0; index < count; index++) {
            Vector3 tension = balance.tension(index);
            along[index] = tension.unit();
            Link link = chain.links().get(index);
            if (link instanceof StraightLink straight && straight.canYield()) {
                give[index] = straight.length() * straight.flow();
                overloads[index] = straight.overload(tension.length());
            }
        }
        firstOverloads = overloads.clone();
        elasticMiss = balance.miss();
        if (!balance.least().isZero() && Arrays.stream(give).anyMatch(value -> value > 0)) {
            close(balance, roundOff);
        }
    }

    /** The miss that a relative error in the tensions causes through the links that are at yield or past it. */
    static double noise(Chain chain, Balance balance, double error) {
        double noise = 0;
        for (int index = 0; index < chain.links().size(); index++) {
            double force = balance.tension(index).length();
            if (chain.links().get(index) instanceof StraightLink link && link.overload(force) > -error * force) {
                noise += error * force * link.flow() * link.length();
            }
        }
        return noise;
    }

    /** The change of tension that closes the miss. */
    Vector3 step() {
        return step;
    }

    /** Each link's plastic strain, this load step's included. */
    double[] plasticStrains() {
        double[] strains = new double[give.length];
        for (int index = 0; index < strains.length; index++) {
            if (chain.links().get(index) instanceof StraightLink link) {
                strains[index] = link.plasticStrain() + give[index] * Math.max(overloads[index], 0) / link.length();
            }
        }
        return strains;
    }

    private void close(Balance balance, double roundOff) {
        for (int index = 0; index < give.length; index++) {
            Link link = chain.links().get(index);
            double length = link.reach() + give[index] * Math.max(overloads[index], 0);
            elastic = elastic.plus(Symmetric3.identity(link.compliance()))
                    .plus(Symmetric3.across(
                            along[index], length / balance.tension(index).length()));
        }
        for (int count = 0; count < MOST_ITERATIONS; count++) {
            Vector3 miss = miss(Vector3.ZERO);
            if (miss.length() <= roundOff) {
                return;
            }
            Symmetric3 flexibility = elastic;
            for (int index = 0; index < give.length; index++) {
                flexibility = flexibility.plus(Symmetric3.along(along[index], overloads[index] >= 0 ? give[index] : 0));
            }
            Vector3 whole = flexibility.inverse(along[balance.weakest()], 0).times(miss);
            double first = miss.dot(whole);
            double last = miss(whole).dot(whole);
            double share = last >= -1e-3 * first
                    ? 1
                    : Roots.between(at -> miss(whole.times(at)).dot(whole), 0, first, 1, last, 1e-3 * first);
            move(whole.times(share));
        }
    }

    private void move(Vector3 change) {
        step = step.plus(change);
        elasticMiss = elasticMiss.minus(elastic.times(change));
        Arrays.setAll(overloads, index -> overloads[index] + along[index].dot(change));
    }

    private Vector3 miss(Vector3 change) {
        Vector3 miss = elasticMiss.minus(elastic.times(change));
        for (int index = 0; index < give.length; index++) {
            double more = Math.max(overloads[index] + along[index].dot(change), 0) - Math.max(firstOverloads[index], 0);
            miss = miss.minus(along[index].times(give[index] * more));
        }
        return miss;
    }
}
