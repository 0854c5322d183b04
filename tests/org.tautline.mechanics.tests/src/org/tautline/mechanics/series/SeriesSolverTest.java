package org.tautline.mechanics.series;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.series.Stay.Anchor;
import org.tautline.mechanics.series.StayForce.Condition;

class SeriesSolverTest {
    private static final double MODULUS = 2e8;
    private static final double EI = 2e8;
    private static final double SPAN = 100;
    private static final DeckLoads UNIFORM = new DeckLoads(List.of(new DeckLoads.Line(0, SPAN, -10, -10)), List.of());

    private static SeriesSolution solve(Bridge bridge, DeckLoads loads, SeriesOptions options) throws SeriesFailure {
        return SeriesSolver.solve(bridge, loads, options, () -> {});
    }

    private static SeriesOptions linear(int terms) {
        return new SeriesOptions(false, terms, false, false);
    }

    private static Bridge.Deck deck(Double... piers) {
        return new Bridge.Deck(0, SPAN, EI, List.of(piers), 0);
    }

    private static Stay stay(double x, int tower, Vector3 top, double area, double pretension) {
        Anchor onDeck = new Anchor(Anchor.DECK, Vector3.X.times(x));
        return new Stay(onDeck, new Anchor(tower, top), MODULUS, area, 77 * area, pretension);
    }

    /** One stay with a slope of 3 in 4, from the middle of the deck to a tower of 30. */
    private static Bridge propped(double pretension) {
        Tower tower = new Tower(List.of(new Tower.Lift(0, 30, EI, 0)));
        return new Bridge(deck(), List.of(tower), List.of(stay(50, 0, new Vector3(10, 0, 30), 0.01, pretension)));
    }

    @Test
    void deckOnOnePierIsTheTextbookTwoSpanBeam() throws SeriesFailure {
        SeriesSolution solution = solve(new Bridge(deck(50.0), List.of(), List.of()), UNIFORM, linear(2000));
        assertEquals(625, solution.deckReaction(50).z(), 1e-5);
        assertEquals(187.5, solution.deckReaction(SPAN).z(), 1e-5);
        assertEquals(3125, solution.across(Anchor.DECK, 50, true).moment(), 1e-3);
        assertEquals(
                -10 * Math.pow(50, 4) / (192 * EI),
                solution.displacement(Anchor.DECK, 25).z(),
                1e-10);
    }

    @Test
    void triangularLoadOnHalfOfTheDeckDeflectsItAsTheTablesSay() throws SeriesFailure {
        DeckLoads loads = new DeckLoads(List.of(new DeckLoads.Line(0, 50, 0, -10)), List.of());
        SeriesSolution solution = solve(new Bridge(deck(), List.of(), List.of()), loads, linear(500));
        assertEquals(
                -10 * Math.pow(SPAN, 4) / (240 * EI),
                solution.displacement(Anchor.DECK, 50).z(),
                1e-10);
        assertEquals(250 / 3.0, solution.deckReaction(SPAN).z(), 1e-10);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void singleStayHasTheForceThatVirtualWorkGives(boolean iterative) throws SeriesFailure {
        double own = 50 / (MODULUS * 0.01);
        double frame = 0.36 * Math.pow(SPAN, 3) / (48 * EI) + 0.64 * Math.pow(30, 3) / (3 * EI);
        double expected = (100 * own + 0.6 * 5 * 10 * Math.pow(SPAN, 4) / (384 * EI)) / (own + frame);
        SeriesSolution solution = solve(propped(100), UNIFORM, new SeriesOptions(iterative, 2000, false, false));
        assertEquals(expected, solution.stays().get(0).force(), 1e-6);
        assertEquals(-0.8 * expected * 30, solution.towerReaction(0).moment(), 1e-4);
        assertEquals(0.8 * expected, solution.deckReaction(0).x(), 1e-6);
    }

    @Test
    void towerSwayIsReciprocalAndFollowsItsSections() {
        Tower tower = new Tower(List.of(new Tower.Lift(-5, 5, 2, 0), new Tower.Lift(5, 15, 1, 0)));
        assertEquals(100.0 / 12 * (60 - 10), tower.sway(15, 5), 1e-10);
        assertEquals(tower.sway(15, 5), tower.sway(5, 15), 1e-10);
        assertEquals(7000.0 / 6 + 1000.0 / 3, tower.sway(15, 15), 1e-10);
        assertEquals(300.0 / 4 + 50, tower.lean(15, 15), 1e-10);
    }

    @Test
    void influenceLineIsTheAnswerToAUnitLoadAtEachPlace() throws SeriesFailure {
        InfluenceLines lines = InfluenceLines.of(propped(100), 50, List.of(0.0, 30.0), List.of(70.0), () -> {});
        DeckLoads unit = new DeckLoads(List.of(), List.of(new DeckLoads.Point(30, -1)));
        SeriesSolution solution = solve(propped(0), unit, linear(50));
        assertEquals(0, lines.stayForces()[0][0]);
        assertEquals(solution.stays().get(0).force(), lines.stayForces()[0][1], 1e-12);
        assertEquals(solution.displacement(Anchor.DECK, 70).z(), lines.deflections()[0][1], 1e-16);
    }

    @Test
    void piersThatTheSeriesCannotTellApartAreRefused() {
        Bridge bridge = new Bridge(deck(50.0, 50.000001), List.of(), List.of());
        SeriesFailure failure = assertThrows(SeriesFailure.class, () -> solve(bridge, UNIFORM, linear(5)));
        assertTrue(failure.getMessage().contains("more terms"));
    }

    private static Bridge anyBridge(Random random) {
        List<Tower> towers = new ArrayList<>();
        List<Stay> stays = new ArrayList<>();
        List<Double> piers = new ArrayList<>();
        int count = 1 + random.nextInt(3);
        double area = Math.pow(10, random.nextDouble(-3, 0));
        double stress = random.nextBoolean() ? 0 : Math.pow(10, random.nextDouble(2, 5.5));
        for (int tower = 0; tower < count; tower++) {
            double x = SPAN * (tower + random.nextDouble(0.3, 0.7)) / count;
            piers.add(x);
            towers.add(new Tower(List.of(new Tower.Lift(-5, 20, EI * random.nextDouble(0.01, 1), 0))));
            for (int stay = random.nextInt(12); stay >= 0; stay--) {
                Vector3 top = new Vector3(x, 0, random.nextDouble(5, 20));
                stays.add(stay(random.nextDouble(SPAN), tower, top, area, area * stress * random.nextDouble()));
            }
        }
        return new Bridge(new Bridge.Deck(0, SPAN, EI * random.nextDouble(0.001, 0.1), piers, 0), towers, stays);
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void bothMethodsAgreeOnAnyBridgeAndEveryStayObeysItsLaw(boolean sag, boolean drop) throws SeriesFailure {
        Random random = new Random(5);
        for (int trial = 0; trial < 200; trial++) {
            Bridge bridge = anyBridge(random);
            double load = -bridge.deck().bendingStiffness() * Math.pow(10, random.nextDouble(-8, -5));
            DeckLoads loads =
                    new DeckLoads(List.of(new DeckLoads.Line(random.nextDouble(60), SPAN, load, load)), List.of());
            List<StayForce> direct = solve(bridge, loads, new SeriesOptions(false, 50, sag, drop))
                    .stays();
            List<StayForce> iterated =
                    solve(bridge, loads, new SeriesOptions(true, 50, sag, drop)).stays();
            double tolerance = 1e-6
                    * (-load * SPAN
                            + direct.stream()
                                    .mapToDouble(StayForce::force)
                                    .max()
                                    .orElseThrow());
            for (int index = 0; index < direct.size(); index++) {
                assertEquals(direct.get(index).force(), iterated.get(index).force(), tolerance, "Bridge " + trial);
                assertObeysItsLaw(bridge.stays().get(index), direct.get(index), sag, drop, tolerance);
            }
        }
    }

    private static void assertObeysItsLaw(Stay stay, StayForce found, boolean sag, boolean drop, double tolerance) {
        double length = stay.chord().length() + (sag ? found.stretch() : 0);
        double across = 77 * length * stay.chord().unit().x();
        double softening = sag ? across * across * MODULUS / (12 * Math.pow(found.force() / stay.area(), 3)) : 0;
        double law = stay.pretension() + MODULUS * stay.area() / length / (1 + softening) * found.stretch();
        if (found.condition() == Condition.DROPPED) {
            assertEquals(0, found.force());
            assertTrue(law < tolerance, "A dropped stay would pull");
        } else {
            assertEquals(law, found.force(), tolerance);
        }
        assertTrue(!sag && !drop || found.force() > -tolerance, "A stay pushes");
    }
}
