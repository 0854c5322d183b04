package org.tautline.mechanics.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.series.Stay.Anchor;
import org.tautline.mechanics.series.Stay.Pull;

/**
 * A solved bridge. A part is the index of a tower or {@link Anchor#DECK}, and a place on it is a value of z or x.
 * Section forces come from statics, since the derivatives of a sine series converge slowly under a stay or a pier.
 */
public final class SeriesSolution {
    private final Bridge bridge;
    private final DeckLoads loads;
    private final SineDeck deck;
    private final SineDeck.Shape shape;
    private final List<StayForce> stays;
    private final int iterations;
    private final double outOfBalance;
    private final Vector3 totalLoad;
    private final Statics onDeck = new Statics(Vector3.X);
    private final List<Statics> onTowers = new ArrayList<>();
    private final List<Pull> pulls = new ArrayList<>();
    private final Map<Double, Vector3> bearings = new HashMap<>();

    SeriesSolution(
            Bridge bridge,
            DeckLoads loads,
            SineDeck deck,
            SineDeck.Shape shape,
            List<StayForce> stays,
            int iterations,
            double outOfBalance) {
        this.loads = loads;
        this.outOfBalance = outOfBalance;
        this.bridge = bridge;
        this.deck = deck;
        this.shape = shape;
        this.stays = List.copyOf(stays);
        this.iterations = iterations;
        loads.lines().forEach(onDeck::add);
        loads.points().forEach(load -> onDeck.add(load.at(), Vector3.Z.times(load.force())));
        Vector3 sum = onDeck.beyond(bridge.deck().from(), true).force();
        for (Tower tower : bridge.towers()) {
            Statics statics = new Statics(Vector3.Z);
            for (Tower.Lift lift : tower.lifts()) {
                statics.add(new DeckLoads.Line(lift.bottom(), lift.top(), -lift.weight(), -lift.weight()));
            }
            onTowers.add(statics);
            sum = sum.plus(statics.beyond(tower.foot(), true).force());
        }
        totalLoad = sum;
        for (int stay = 0; stay < stays.size(); stay++) {
            for (Pull unit : bridge.stays().get(stay).pulls()) {
                Vector3 force = unit.direction().times(stays.get(stay).force());
                pulls.add(new Pull(unit.part(), unit.position(), force));
                if (unit.part() == Anchor.DECK) {
                    onDeck.add(unit.position().x(), force);
                } else if (unit.part() != Anchor.GROUND) {
                    onTowers.get(unit.part()).add(unit.position().z(), force);
                }
            }
        }
        supportDeck(bridge.deck());
    }

    /** The piers' reactions come from the series, and the others from equilibrium. */
    private void supportDeck(Bridge.Deck span) {
        for (int pier = 0; pier < span.piers().size(); pier++) {
            bear(span.piers().get(pier), Vector3.Z.times(shape.pierReactions()[pier]));
        }
        Resultant unbalanced = onDeck.beyond(span.from(), true);
        double last = unbalanced.moment() / span.span();
        bear(span.to(), Vector3.Z.times(last));
        bear(span.from(), Vector3.Z.times(-unbalanced.force().z() - last));
        bear(span.heldAt(), Vector3.X.times(-unbalanced.force().x()));
    }

    private void bear(double x, Vector3 force) {
        onDeck.add(x, force);
        bearings.put(x, deckReaction(x).plus(force));
    }

    public Bridge bridge() {
        return bridge;
    }

    public DeckLoads loads() {
        return loads;
    }

    /** The deck's loads and the towers' weight. */
    public Vector3 totalLoad() {
        return totalLoad;
    }

    /** The most by which a stay's force differs from what its stretch asks for. */
    public double outOfBalance() {
        return outOfBalance;
    }

    /** In the order of the bridge's stays. */
    public List<StayForce> stays() {
        return stays;
    }

    public int iterations() {
        return iterations;
    }

    /** The deck's deflection along Z, or a tower's sway along X. */
    public Vector3 displacement(int part, double place) {
        if (part == Anchor.DECK) {
            return new Vector3(0, 0, deck.deflection(shape, place));
        }
        return new Vector3(overPulls(part, level -> bridge.towers().get(part).sway(place, level)), 0, 0);
    }

    /** The turn about global Y. */
    public double rotation(int part, double place) {
        if (part == Anchor.DECK) {
            return -deck.slope(shape, place);
        }
        return overPulls(part, level -> bridge.towers().get(part).lean(place, level));
    }

    private double overPulls(int tower, DoubleUnaryOperator ofUnitForceAt) {
        double sum = 0;
        for (Pull pull : pulls) {
            if (pull.part() == tower) {
                sum += pull.direction().x()
                        * ofUnitForceAt.applyAsDouble(pull.position().z());
            }
        }
        return sum;
    }

    /**
     * What the part at greater x or z puts on the rest across a cut.
     *
     * @param justBefore whether the cut lies just before the forces that act at this place, and not just after them
     */
    public Resultant across(int part, double place, boolean justBefore) {
        return (part == Anchor.DECK ? onDeck : onTowers.get(part)).beyond(place, justBefore);
    }

    /** The force of the deck's support at x. */
    public Vector3 deckReaction(double x) {
        return bearings.getOrDefault(x, Vector3.ZERO);
    }

    /** What the ground puts on a tower's foot. */
    public Resultant towerReaction(int tower) {
        return across(tower, bridge.towers().get(tower).foot(), true).reversed();
    }
}
