package org.tautline.mechanics.cable.ground;

import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Vector3;

/** A point that moves along a {@link Line} by statics, with the tension that leaves it, and the stretches behind it. */
final class Cursor {
    /**
     * A part of one link under one load.
     *
     * @param passed the unstressed length of the link before it
     */
    record Stretch(
            int link,
            double passed,
            double length,
            Vector3 origin,
            Vector3 tension,
            Vector3 perLength,
            @Nullable Stretch before) {}

    int link;
    DualVector tension;
    DualVector position;

    /** The unstressed length that has lain on the ground. */
    double grounded;

    /** The upward force that the ground has given. */
    double carried;

    @Nullable
    Stretch trail;

    private Line line;
    private Dual passed = Dual.ZERO;

    /** The friction that the ground is still to be excused, since no tension reaches that far towards the anchor. */
    private Dual unused = Dual.ZERO;

    private Cursor(Line line) {
        this.line = line;
        tension = DualVector.ZERO;
        position = DualVector.ZERO;
    }

    /**
     * At the start of the line, with a tension that is level.
     *
     * @param along the tension along the line. Below zero it first stands for friction that is not called on, and only
     *     beyond all that the ground could give for a tension that points back.
     */
    Cursor(Line line, Dual along, Dual across) {
        this.line = line;
        Dual lacking = Dual.of(line.leastTension).minus(along);
        double all = 2 * line.friction * line.load;
        if (lacking.value > 0) {
            unused = lacking.value < all ? lacking : Dual.of(all);
        }
        Dual start = lacking.value > 0 && lacking.value < all ? Dual.of(line.leastTension) : along.plus(unused);
        tension = new DualVector(start, across, Dual.ZERO);
        position = DualVector.ZERO.withZ(line.startHeight);
    }

    Cursor copy() {
        Cursor copy = new Cursor(line);
        copy.unused = unused;
        copy.link = link;
        copy.passed = passed;
        copy.tension = tension;
        copy.position = position;
        copy.grounded = grounded;
        copy.carried = carried;
        copy.trail = trail;
        return copy;
    }

    /** A copy without derivatives, on the same line without them. */
    Cursor plain(Line plainLine) {
        Cursor copy = copy();
        copy.line = plainLine;
        copy.unused = Dual.of(unused.value);
        copy.passed = Dual.of(passed.value);
        copy.tension = DualVector.of(tension.value());
        copy.position = DualVector.of(position.value());
        return copy;
    }

    boolean isAtEnd() {
        return link == line.count;
    }

    /** Pulls the line down with a force, where nothing holds it up. */
    void lift(Dual force) {
        tension = tension.withZ(tension.z().plus(force));
    }

    /** Lies on the ground until that has given a reaction, or a buoy or the end of the line is reached. */
    void lie(Dual reaction) {
        position = position.withZ(Dual.ZERO);
        Dual left = reaction;
        while (!isAtEnd() && tension.z().value >= 0) {
            boolean enough = left.value <= tension.z().value;
            Dual onJoint = enough ? left : tension.z();
            bear(onJoint);
            left = left.minus(onJoint);
            Dual weight = line.lineLoad(link).z().times(-1);
            if (enough || weight.value < 0) {
                return;
            }
            Dual rest = line.length(link).minus(passed);
            if (weight.value * rest.value > left.value) {
                slide(left.over(weight), weight);
                return;
            }
            slide(rest, weight);
            left = left.minus(weight.times(rest));
            passJoint();
        }
    }

    /** Takes a reaction at one point, with its friction. */
    private void bear(Dual reaction) {
        double weight = -line.jointLoad(link).z().value;
        if (passed.value == 0 && link > 0 && weight > 0) {
            grounded += Math.min(1, reaction.value / weight) * line.lengthAt(link);
        }
        carried += reaction.value;
        tension = tension.withZ(tension.z().minus(reaction));
        Dual friction = reaction.times(line.friction);
        Dual push = passed.value == 0 && link > 0 ? line.jointLoad(link).x() : Dual.ZERO;
        Dual spare = push.value > 0 ? friction.minus(push) : friction;
        Dual excused = spare.value <= 0 || unused.value == 0 ? Dual.ZERO : spare.value < unused.value ? spare : unused;
        unused = unused.minus(excused);
        tension = tension.withX(tension.x().plus(friction.minus(excused)));
    }

    /** Lies along the present link. Where friction is not called on, it only holds a load that pushes the line on. */
    private void slide(Dual length, Dual weight) {
        grounded += line.isCurved(link) ? length.value : 0;
        carried += weight.value * length.value;
        DualVector level = line.lineLoad(link).withZ(Dual.ZERO);
        Dual friction = weight.times(line.friction);
        Dual spare = level.x().value > 0 ? friction.minus(level.x()) : friction;
        Dual slipping = length;
        if (spare.value > 0 && unused.value > 0) {
            boolean allHeld = spare.value * length.value <= unused.value;
            Dual held = allHeld ? length : unused.over(spare);
            advance(held, level.x().value > 0 ? level.withX(Dual.ZERO) : level);
            unused = allHeld ? unused.minus(spare.times(length)) : Dual.ZERO;
            if (allHeld) {
                return;
            }
            slipping = length.minus(held);
        }
        advance(slipping, level.withX(level.x().minus(friction)));
    }

    /** Hangs free to the end of the line, and returns its lowest point: a trough, or the end against its own height. */
    Cursor fly() {
        Cursor lowest = this;
        double least = Double.POSITIVE_INFINITY;
        while (!isAtEnd()) {
            DualVector load = line.lineLoad(link);
            Dual rest = line.length(link).minus(passed);
            Cursor trough = null;
            if (tension.z().value < 0 && tension.z().value - load.z().value * rest.value >= 0) {
                trough = copy();
                trough.advance(tension.z().over(load.z()), load);
                trough.tension = trough.tension.withZ(Dual.ZERO);
            }
            advance(rest, load);
            if (trough != null && trough.position.z().value < least) {
                lowest = trough;
                least = trough.position.z().value;
            }
            boolean falls = tension.z().value < 0;
            passJoint();
            if (falls && !isAtEnd() && tension.z().value >= 0 && position.z().value < least) {
                lowest = copy();
                least = position.z().value;
            }
        }
        return clearance().value <= least ? this : lowest;
    }

    /** The height above the ground, or at the end above the node. */
    Dual clearance() {
        return isAtEnd() ? position.z().minus(line.target.z()) : position.z();
    }

    private void advance(Dual length, DualVector perLength) {
        if (length.value > 0) {
            trail = new Stretch(
                    link, passed.value, length.value, position.value(), tension.value(), perLength.value(), trail);
        }
        position = position.plus(line.chord(link, length, tension, perLength));
        tension = tension.minus(perLength.times(length));
        passed = passed.plus(length);
    }

    /** The load on the last joint goes straight to the node. */
    private void passJoint() {
        link++;
        passed = Dual.ZERO;
        if (!isAtEnd()) {
            tension = tension.minus(line.jointLoad(link));
        }
    }
}
