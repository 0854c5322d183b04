package org.tautline.mechanics.cable.chain;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Curve;
import org.tautline.mechanics.cable.span.EndForces;
import org.tautline.mechanics.cable.span.Hanging;
import org.tautline.mechanics.cable.span.Slackness;
import org.tautline.mechanics.cable.span.Symmetric3;

/** A chain in equilibrium between two nodes. */
public final class ChainShape {
    /** A plastic strain below this is round-off. */
    private static final double NO_SET = 1e-14;

    private final Chain chain;
    private final Vector3 chord;
    private final Balance balance;
    private final double[] plastic;
    private final int count;

    ChainShape(Chain chain, Vector3 chord, Balance balance, double[] plastic) {
        this.plastic = plastic;
        this.chain = chain;
        this.chord = chord;
        this.balance = balance;
        count = chain.links().size();
    }

    /** Where the search may start next time. */
    public Vector3 guess() {
        return balance.tension(0);
    }

    /** Adds the end forces and their derivatives. */
    public void addTo(ElementResponse response, boolean firm) {
        response.addForce(0, balance.tension(0).plus(chain.loadAt(0)).times(-1));
        response.addForce(1, balance.tension(count - 1).minus(chain.loadAt(count)));
        if (!response.wantsDerivatives()) {
            return;
        }
        Symmetric3 stiffness = isSlack(firm) ? Symmetric3.ZERO : balance.stiffness();
        for (int column = 0; column < 3; column++) {
            Vector3 entries = stiffness.times(Vector3.axis(column));
            for (int row = 0; row < 3; row++) {
                EndForces.addStiffness(response, row, column, entries.get(row));
            }
        }
        // A longer chain has longer links, and more line load between them.
        Vector3[] heavier = chain.offsets(balance.weakest(), chain::lineLoadAt);
        Vector3 growth = balance.groupChord();
        for (int index = 0; index < count; index++) {
            Link link = chain.links().get(index);
            Vector3 tension = balance.tension(index);
            double reach = balance.isInGroup(index) ? 0 : link.reach();
            growth = growth.plus(link.growth(tension))
                    .plus(tension.unit().times(reach))
                    .plus(balance.smoothFlexibility(index).times(heavier[index]));
        }
        Vector3 change = stiffness.times(growth).times(-1);
        double perLength = 1 / chain.unstressedLength();
        change.plus(heavier[0]).plus(chain.lineLoadAt(0)).times(-perLength).addTo(response.lengthDerivative(), 0);
        change.plus(heavier[count - 1])
                .minus(chain.lineLoadAt(count))
                .times(perLength)
                .addTo(response.lengthDerivative(), 3);
    }

    /** Each link's plastic strain, this step's included. */
    public double[] plasticStrains() {
        return plastic.clone();
    }

    /** The results. A point load on an end goes straight to its node and is no part of the tension there. */
    public MemberResult.Span report() {
        double stress = 0;
        boolean yielded = false;
        for (int index = 0; index < count; index++) {
            Link link = chain.links().get(index);
            Vector3 tension = balance.tension(index);
            stress = Math.max(stress, Math.max(link.tension(tension, 0), link.tension(tension, 1)) / link.area());
            yielded |= plastic[index] > NO_SET;
        }
        Vector3 start = balance.tension(0).plus(chain.lineLoadAt(0));
        Vector3 end = balance.tension(count - 1).minus(chain.lineLoadAt(count));
        return new Hanging(chain.unstressedLength(), chord, start, end, curve())
                .report(stress, isSlack(false), yielded);
    }

    /** Stations from the first node, with two at each joint since the tension jumps there. */
    public List<Station> profile(Vector3 origin) {
        Curve curve = curve();
        Joints joints = chain.joints();
        List<Station> stations = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Link link = chain.links().get(index);
            int steps = link.reach() > 0 ? 1 : (int) Math.ceil(Curve.DRAWING_STEPS * Math.sqrt(joints.share(index)));
            for (int step = 0; step <= steps; step++) {
                double along = (double) step / steps;
                double at = step == steps ? joints.at(index + 1) : joints.at(index) + along * joints.share(index);
                SectionForces forces = SectionForces.ofTension(link.tension(balance.tension(index), along));
                stations.add(new Station(at, origin.plus(curve.offset(at)), forces));
            }
        }
        return stations;
    }

    /** The height of its lowest point above its first node. */
    public double lowest() {
        Curve curve = curve();
        Joints joints = chain.joints();
        double lowest = Math.min(0, chord.z());
        for (int index = 0; index < count; index++) {
            double middle = balance.tension(index).z();
            double halfWeight = -chain.lineLoads().get(index).z() / 2;
            double trough = chain.links().get(index).reach() == 0 && Math.abs(middle) < halfWeight
                    ? (1 - middle / halfWeight) / 2
                    : 0;
            lowest = Math.min(lowest, curve.offset(joints.at(index)).z());
            lowest = Math.min(
                    lowest,
                    curve.offset(joints.at(index) + trough * joints.share(index))
                            .z());
        }
        return lowest;
    }

    private boolean isSlack(boolean firm) {
        double reach = balance.groupReach();
        return balance.least().isZero()
                && reach > 0
                && (balance.gap().isZero()
                        || Slackness.isSlack((balance.gap().length() - reach) / chain.freeLength(), firm));
    }

    /** Slack links are drawn straight across the gap that they leave. */
    private Curve curve() {
        Vector3[] places = new Vector3[count + 1];
        places[0] = Vector3.ZERO;
        for (int index = 0; index < count; index++) {
            double share = balance.isInGroup(index) ? chain.links().get(index).reach() / balance.groupReach() : 0;
            places[index + 1] = places[index]
                    .plus(balance.smoothChord(index))
                    .plus(balance.groupChord().times(share));
        }
        Joints joints = chain.joints();
        return at -> {
            int index = joints.linkAt(at);
            Vector3 own = places[index + 1].minus(places[index]);
            double along = (at - joints.at(index)) / joints.share(index);
            return places[index].plus(chain.links().get(index).offset(balance.tension(index), own, along));
        };
    }
}
