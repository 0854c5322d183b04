package org.tautline.presentation.table;

import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.presentation.table.Table.Rounding;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.SeriesResult;
import org.tautline.solver.results.SeriesResult.DeckPoint;
import org.tautline.solver.results.SeriesResult.InfluenceLine;
import org.tautline.solver.results.Subject;
import org.tautline.solver.results.UnitNames;

/** The tables that the series method has beside those of its state. */
final class SeriesTables {
    private static final int PLACE_DIGITS = 6;

    private final SeriesResult series;
    private final Drawing drawing;
    private final UnitNames units;

    SeriesTables(Results results, SeriesResult series) {
        this.series = series;
        drawing = results.drawing();
        units = results.units();
    }

    Stream<Table> all() {
        return withDeck(deck("Deck", series.deck()));
    }

    /** The same tables, with the deck at its ends and at the peaks of its deflection and its moment only. */
    List<Table> brief() {
        List<DeckPoint> peaks = IntStream.range(0, series.deck().size())
                .filter(point -> isPeak(point, DeckPoint::deflection) || isPeak(point, DeckPoint::moment))
                .mapToObj(series.deck()::get)
                .toList();
        return withDeck(deck("Deck, at the peaks of its deflection and moment", peaks))
                .toList();
    }

    private boolean isPeak(int point, ToDoubleFunction<DeckPoint> value) {
        List<DeckPoint> deck = series.deck();
        if (point == 0 || point == deck.size() - 1) {
            return true;
        }
        double here = value.applyAsDouble(deck.get(point));
        double rise = here - value.applyAsDouble(deck.get(point - 1));
        return rise != 0 && rise * (value.applyAsDouble(deck.get(point + 1)) - here) <= 0;
    }

    private Stream<Table> withDeck(Table deck) {
        return Stream.of(stays(), towers(), deck, influence(true), influence(false));
    }

    private Table stays() {
        return Table.of("stays", "Stays", series.stays(), stay -> Subject.member(stay.member()))
                .ids("Stay", drawing)
                .number("Force", units.force(), SeriesResult.Stay::force)
                .number("Effective modulus", units.stress(), SeriesResult.Stay::effectiveModulus)
                .text("Condition", SeriesResult.Stay::conditionName)
                .number("Finite elements", units.force(), SeriesResult.Stay::staticForce)
                .ifUsed()
                .number("Difference", "%", 3, Rounding.EACH_ABOVE_NOISE, SeriesResult.Stay::differencePercent)
                .ifUsed()
                .build();
    }

    private Table towers() {
        return Table.of("towers", "Tower sway", series.towers(), tower -> Subject.node(tower.node()))
                .ids("Top node", drawing)
                .movement("Sway", units.length(), SeriesResult.Tower::sway)
                .build();
    }

    private Table deck(String title, List<DeckPoint> points) {
        return Table.of("deck", title, points, point -> Subject.NONE)
                .number("x", units.length(), PLACE_DIGITS, Rounding.COMMON_DECIMALS, DeckPoint::x)
                .movement("Deflection", units.length(), DeckPoint::deflection)
                .number("Moment", units.moment(), DeckPoint::moment)
                .build();
    }

    private Table influence(boolean ofStays) {
        List<InfluenceLine> lines =
                series.lines().stream().filter(line -> line.ofStay() == ofStays).toList();
        String unit = (ofStays ? units.force() : units.length()) + "/" + units.force();
        ToDoubleFunction<InfluenceLine> least = line -> Collections.min(line.values());
        ToDoubleFunction<InfluenceLine> greatest = line -> Collections.max(line.values());
        return Table.of(
                        ofStays ? "influence-stays" : "influence-deck",
                        "Peaks of the influence lines of " + (ofStays ? "stay force" : "deck deflection"),
                        lines,
                        line -> ofStays ? Subject.member(line.index()) : Subject.node(line.index()))
                .ids(ofStays ? "Stay" : "Node", drawing)
                .number("Least", unit, least)
                .number(
                        "x of least",
                        units.length(),
                        PLACE_DIGITS,
                        Rounding.COMMON_DECIMALS,
                        line -> placeOf(line, least))
                .number("Greatest", unit, greatest)
                .number(
                        "x of greatest",
                        units.length(),
                        PLACE_DIGITS,
                        Rounding.COMMON_DECIMALS,
                        line -> placeOf(line, greatest))
                .build();
    }

    private double placeOf(InfluenceLine line, ToDoubleFunction<InfluenceLine> peak) {
        return series.deck()
                .get(line.values().indexOf(peak.applyAsDouble(line)))
                .x();
    }
}
