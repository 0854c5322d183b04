package org.tautline.model.cells;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Gives each point of a cell to the nearest point of its outline. In a rectangle that is the rule of 45 degrees.
 *
 * <p>It keeps the centre of any cell: with the distance d to the outline, a point moves by −d ∇d, and the integral of
 * that gradient of d²/2 vanishes, since d is zero all round. A convex cell is shared out exactly. Another is sampled, and
 * what the samples miss of its sum and centre is made up by a factor that is linear across it.
 */
final class Tributary {
    /** The stretches in which each side, and each re-entrant corner, of a cell that is not convex is sampled. */
    private static final int SAMPLES = 12;

    /** Two sides whose normals have a product within this of 1 are in line, and do not bound each other's share. */
    private static final double IN_LINE = 1e-10;

    /** A stretch below this share of a side is round-off. */
    private static final double NO_STRETCH = 1e-9;

    private final List<List<Edge>> loops;
    private final List<Edge> edges;
    private final double area;
    private final List<Share> shares = new ArrayList<>();
    private final List<Edge> carriers = new ArrayList<>();

    Tributary(List<List<Edge>> loops, double area) {
        this.loops = loops;
        this.area = area;
        edges = loops.stream().flatMap(List::stream).toList();
    }

    List<Share> shares(boolean convex) {
        for (List<Edge> loop : loops) {
            Edge before = loop.get(loop.size() - 1);
            for (Edge edge : loop) {
                if (convex) {
                    shareExactly(edge);
                } else {
                    sampleSide(edge);
                    sampleCorner(before, edge);
                }
                before = edge;
            }
        }
        return balanced();
    }

    /** Along a side, the depth of its share is the lowest of some straight lines, one for each other side. */
    private void shareExactly(Edge edge) {
        Point normal = edge.chord().left();
        List<double[]> lines = new ArrayList<>();
        for (Edge other : edges) {
            Point otherNormal = other.chord().left();
            double closing = 1 - normal.dot(otherNormal);
            if (closing > IN_LINE) {
                lines.add(new double[] {
                    edge.start().minus(other.start()).dot(otherNormal) / closing,
                    edge.chord().dot(otherNormal) / closing
                });
            }
        }
        for (double from = 0; from < 1; ) {
            double probe = from + NO_STRETCH;
            double[] lowest = lines.stream()
                    .min(Comparator.comparingDouble(line -> line[0] + probe * line[1]))
                    .orElse(new double[2]);
            double to = 1;
            for (double[] line : lines) {
                if (line[1] < lowest[1]) {
                    to = Math.min(to, Math.max(probe, (line[0] - lowest[0]) / (lowest[1] - line[1])));
                }
            }
            to = to > 1 - NO_STRETCH ? 1 : to;
            add(edge, from, to, lowest[0] + from * lowest[1], lowest[0] + to * lowest[1]);
            from = to;
        }
    }

    private void sampleSide(Edge edge) {
        Point normal = edge.chord().left();
        double before = depth(edge.at(NO_STRETCH), normal, edge, edge);
        for (int sample = 1; sample <= SAMPLES; sample++) {
            double to = (double) sample / SAMPLES;
            double here = depth(edge.at(Math.min(to, 1 - NO_STRETCH)), normal, edge, edge);
            add(edge, (sample - 1.0) / SAMPLES, to, before, here);
            before = here;
        }
    }

    /** A re-entrant corner is the nearest point for all that lies between the normals of its sides. */
    private void sampleCorner(Edge before, Edge after) {
        Point normal = after.chord().left();
        Point last = before.chord().left();
        double angle = Math.atan2(normal.cross(last), normal.dot(last));
        double sum = 0;
        for (int sample = 0; sample < SAMPLES && angle > 0; sample++) {
            double turn = (sample + 0.5) * angle / SAMPLES;
            Point heading = normal.times(Math.cos(turn)).plus(normal.left().times(Math.sin(turn)));
            sum += Math.pow(depth(after.start(), heading, before, after), 2) * angle / (2 * SAMPLES);
        }
        if (sum > 0) {
            shares.add(new Share(after.side(), 0, 0, sum, 0));
            carriers.add(after);
        }
    }

    /** The radius of the greatest circle in the cell that touches a point of some of its sides, with its centre ahead. */
    private double depth(Point foot, Point heading, Edge own, Edge alsoOwn) {
        double least = Double.POSITIVE_INFINITY;
        for (Edge other : edges) {
            Point corner = other.start().minus(foot);
            if (corner.dot(heading) > NO_STRETCH * corner.length() && other != own && other != alsoOwn) {
                least = Math.min(least, corner.dot(corner) / (2 * corner.dot(heading)));
            }
            Point normal = other.chord().left();
            double radius = -corner.dot(normal) / (1 - heading.dot(normal));
            if (other != own && other != alsoOwn && radius > -NO_STRETCH * corner.length() && radius < least) {
                double touch = other.nearest(foot.plus(heading.times(radius)));
                least = touch > 0 && touch < 1 ? radius : least;
            }
        }
        return Double.isFinite(least) ? least : 0;
    }

    private void add(Edge edge, double from, double to, double startDepth, double endDepth) {
        double half = (to - from) * edge.chord().length() / 2;
        shares.add(new Share(edge.side(), from, to, half * Math.max(startDepth, 0), half * Math.max(endDepth, 0)));
        carriers.add(edge);
    }

    /** The shares, each times a + b · x, such that they have the cell's area and its centre. */
    private List<Share> balanced() {
        double sum = 0;
        Point origin = edges.get(0).start();
        Point moment = Point.ORIGIN;
        for (int index = 0; index < 2 * shares.size(); index++) {
            sum += triangle(index);
            moment = moment.plus(place(index).minus(origin).times(triangle(index)));
        }
        Point mean = origin.plus(moment.times(1 / sum));
        double xx = 0;
        double xy = 0;
        double yy = 0;
        for (int index = 0; index < 2 * shares.size(); index++) {
            Point arm = place(index).minus(mean);
            xx += triangle(index) * arm.x() * arm.x();
            xy += triangle(index) * arm.x() * arm.y();
            yy += triangle(index) * arm.y() * arm.y();
        }
        Point wanted = Point.ORIGIN;
        for (Edge edge : edges) {
            Point start = edge.start().minus(mean);
            Point end = edge.end().minus(mean);
            wanted = wanted.plus(start.plus(end).times(start.cross(end) / 6));
        }
        double determinant = xx * yy - xy * xy;
        // A sliver has next to no width across which its centre could be missed.
        Point slope = determinant > IN_LINE * (xx + yy) * (xx + yy)
                ? new Point(yy * wanted.x() - xy * wanted.y(), xx * wanted.y() - xy * wanted.x()).times(1 / determinant)
                : Point.ORIGIN;
        List<Share> balanced = new ArrayList<>();
        for (int index = 0; index < shares.size() && sum > 0; index++) {
            Share share = shares.get(index);
            balanced.add(new Share(
                    share.side(),
                    share.from(),
                    share.to(),
                    share.nearStart() * (area / sum + slope.dot(place(2 * index).minus(mean))),
                    share.nearEnd()
                            * (area / sum + slope.dot(place(2 * index + 1).minus(mean)))));
        }
        return balanced;
    }

    /** The area of one of the shares' triangles, two for each. */
    private double triangle(int index) {
        return index % 2 == 0
                ? shares.get(index / 2).nearStart()
                : shares.get(index / 2).nearEnd();
    }

    private Point place(int index) {
        return carriers.get(index / 2).at(shares.get(index / 2).third(1 + index % 2));
    }
}
