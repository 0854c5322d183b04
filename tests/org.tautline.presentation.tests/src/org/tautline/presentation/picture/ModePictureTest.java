package org.tautline.presentation.picture;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.scene.Scene;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.ModeShape;
import org.tautline.solver.results.ResultColumn;
import org.tautline.solver.results.ResultModes;
import org.tautline.solver.results.ResultQuantity;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.State;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

class ModePictureTest {
    private static final State.Movement STILL = new State.Movement(Vector3.ZERO, Vector3.ZERO);
    private static final Drawing SPAN = new Drawing(
            true,
            List.of(new Drawing.DrawnNode("A", Vector3.ZERO), new Drawing.DrawnNode("B", new Vector3(10, 0, 0))),
            List.of(),
            List.of(new Drawing.DrawnMember("c", "CatenaryCable", "s", List.of(0, 1), 0, false, false, List.of())));
    private static final Results RESULTS =
            new Results("1", "", new UnitNames("m", "kN"), "", SPAN, List.of(), List.of(), List.of(), List.of());

    private static Mode mode(ModeShape shape, State base) {
        ResultColumn frequency =
                new ResultColumn.OfNumbers(ResultQuantity.of("frequency", "Frequency", "frequency"), List.of(1.25));
        return new Mode(new ResultModes("modes", "Vibration", List.of(frequency), List.of(shape), base), 0);
    }

    /** A full sine wave between nodes that stay where they are. */
    private static ModeShape wave(double amplitude) {
        Vector3 up = Vector3.Z.times(amplitude);
        return new ModeShape(
                List.of(STILL, STILL),
                List.of(new ModeShape.Along(0, List.of(Vector3.ZERO, up, Vector3.ZERO, up.times(-1), Vector3.ZERO))));
    }

    /** The member's points in metres, measured in the picture from its first node. */
    private static List<Pixel> drawn(Mode mode) {
        List<Pixel> points = ModePicture.swung(RESULTS, mode, 1).ofWidth(800).shapes().stream()
                .filter(shape -> shape.tag().subject().equals(Subject.member(0)))
                .flatMap(shape -> ((Scene.Line) shape).points().stream())
                .distinct()
                .toList();
        Pixel first = points.get(0);
        double metres = 10 / (points.get(points.size() - 1).x() - first.x());
        return points.stream()
                .map(point -> new Pixel((point.x() - first.x()) * metres, (first.y() - point.y()) * metres))
                .toList();
    }

    private static void assertHeights(Mode mode, double... expected) {
        assertArrayEquals(expected, drawn(mode).stream().mapToDouble(Pixel::y).toArray(), 1e-9);
    }

    @Test
    void aModeLooksTheSameWhateverItsScale() {
        assertHeights(mode(wave(1e-14), null), 0, 0.6, 0, -0.6, 0);
        assertHeights(mode(wave(500), null), 0, 0.6, 0, -0.6, 0);
    }

    @Test
    void aCableVibratesAboutItsSag() {
        SectionForces pull = SectionForces.ofTension(5);
        List<Station> sag = List.of(
                new Station(0, Vector3.ZERO, pull),
                new Station(0.5, new Vector3(5, 0, -2), pull),
                new Station(1, new Vector3(10, 0, 0), pull));
        MemberState cable =
                new MemberState(0, new MemberResult.Span(11, 5, 5, 4, 4, 2, 5, false, false), 0, sag, Map.of());
        State base = new State(
                List.of(STILL, STILL), List.of(), List.of(cable), new State.Balance(Vector3.ZERO, Vector3.ZERO, 0));
        assertHeights(mode(wave(1), base), 0, -1 + 0.6, -2, -1 - 0.6, 0);
    }

    @Test
    void aMemberWithNoShapeOfItsOwnFollowsItsNodes() {
        ModeShape tilt =
                new ModeShape(List.of(STILL, new State.Movement(Vector3.Z.times(-3), Vector3.ZERO)), List.of());
        assertHeights(mode(tilt, null), 0, -0.6);
    }

    @Test
    void theRoundingErrorOfAPureTwistIsNotMagnified() {
        Mode twist = mode(
                new ModeShape(List.of(STILL, new State.Movement(Vector3.Z.times(1e-17), Vector3.X)), List.of()), null);
        assertHeights(twist, 0, 0);
        assertEquals(
                "Vibration, mode 1: Frequency 1.25 Hz; no point is displaced",
                ModePicture.swung(RESULTS, twist, 1).ofWidth(800).title());
    }
}
