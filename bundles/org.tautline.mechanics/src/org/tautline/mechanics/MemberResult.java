package org.tautline.mechanics;

import java.util.List;

/** What the engineer reads about one member. Tension is positive. */
public sealed interface MemberResult {
    double unstressedLength();

    double tensionStart();

    double tensionEnd();

    /** The normal stress of greatest size, with its sign: axial force over area. */
    double stress();

    /**
     * A bar, a cable, or one span of a cable over rollers.
     *
     * @param chordForce the axial force of a straight member; for a sagging one, horizontal tension × chord / span
     * @param sag the vertical distance from the chord down to the cable at mid-span
     * @param yielded whether it has been stretched for good
     */
    record Span(
            double unstressedLength,
            double tensionStart,
            double tensionEnd,
            double horizontalTension,
            double chordForce,
            double sag,
            double stress,
            boolean slack,
            boolean yielded)
            implements MemberResult {

        /** A straight member with an axial force along its chord. */
        public static Span straight(double unstressedLength, Vector3 chord, double force, double area) {
            Vector3 along = chord.unit();
            double horizontal = force * Math.hypot(along.x(), along.y());
            return new Span(unstressedLength, force, force, horizontal, force, 0, force / area, false, false);
        }
    }

    /**
     * A cable over rollers.
     *
     * @param slips for each roller, the unstressed length that has passed it towards the last node since installation
     */
    record Spans(double unstressedLength, List<Span> spans, List<Double> slips) implements MemberResult {
        public Spans {
            spans = List.copyOf(spans);
            slips = List.copyOf(slips);
        }

        @Override
        public double tensionStart() {
            return spans.get(0).tensionStart();
        }

        @Override
        public double tensionEnd() {
            return spans.get(spans.size() - 1).tensionEnd();
        }

        @Override
        public double stress() {
            return spans.stream().mapToDouble(Span::stress).max().orElse(0);
        }
    }

    /**
     * A rigid link or a bearing, in global axes. It has no tension and no stress of its own.
     *
     * @param forces what it puts on each of its nodes but the first
     * @param slide how far its second node has moved from the end of the rigid arm that the first carries
     * @param turn how far that node has turned against the first, as a rotation vector
     * @param lifted whether it has opened in a freedom in which it only pushes
     */
    record Joint(
            double unstressedLength,
            List<Vector3> forces,
            List<Vector3> moments,
            Vector3 slide,
            Vector3 turn,
            boolean lifted)
            implements MemberResult {
        public Joint {
            forces = List.copyOf(forces);
            moments = List.copyOf(moments);
        }

        @Override
        public double tensionStart() {
            return 0;
        }

        @Override
        public double tensionEnd() {
            return 0;
        }

        @Override
        public double stress() {
            return 0;
        }
    }

    /** A beam, with the section forces at its ends. */
    record Beam(double unstressedLength, SectionForces start, SectionForces end, double stress)
            implements MemberResult {
        @Override
        public double tensionStart() {
            return start.n();
        }

        @Override
        public double tensionEnd() {
            return end.n();
        }
    }
}
