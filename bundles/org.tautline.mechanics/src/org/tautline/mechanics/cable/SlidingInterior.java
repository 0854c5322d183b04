package org.tautline.mechanics.cable;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.sliding.Reeving;
import org.tautline.mechanics.cable.sliding.SlipMemory;
import org.tautline.mechanics.cable.sliding.SpanChain;
import org.tautline.mechanics.cable.span.CatenarySpan;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Interior;

/**
 * A cable over rollers between its nodes, with a stretch for each span. The two pieces that meet at a roller are one
 * short sliding cable, so the cuts are points of the cable that run to and from the roller with it.
 */
final class SlidingInterior extends CableInterior {
    private final Reeving reeving;

    private SlidingInterior(Reeving reeving, List<CableStretch> stretches, ElementState state) {
        super(stretches, state);
        this.reeving = reeving;
    }

    static @Nullable Interior of(Reeving reeving, SpanChain run, ElementState state) {
        CrossSection section = reeving.section();
        double expansion = Span.expansion(section, state.loads());
        List<CableStretch> stretches = new ArrayList<>();
        Span catenary = new CatenarySpan();
        double from = 0;
        for (int span = 0; span < reeving.spans(); span++) {
            double length = run.length(span);
            double to = span == reeving.spans() - 1 ? 1 : from + length / state.unstressedLength();
            Vector3 load = run.span(span).load();
            catenary.set(section, state, span, load.x(), load.y(), load.z());
            catenary.solve(length, 0);
            CableStretch stretch =
                    CableStretch.hanging(from, to, section, length, catenary.tension(0), load, expansion);
            if (!reaches(List.of(stretch), state.chord(span, span + 1))) {
                return null;
            }
            stretches.add(stretch);
            from = to;
        }
        return new SlidingInterior(reeving, stretches, state);
    }

    @Override
    public Division divide(double[] cuts) {
        Division plain = super.divide(cuts);
        List<Place> places = new ArrayList<>(plain.places());
        List<Piece> pieces = new ArrayList<>();
        SlidingCable.Sag sag = reeving.sags() ? SlidingCable.Sag.CATENARY : SlidingCable.Sag.NONE;
        SlidingCable overRoller = new SlidingCable(reeving.section(), 3, sag, reeving.friction());
        int span = 0;
        for (Piece piece : plain.pieces()) {
            int cut = piece.firstCut();
            if (stretchAt(cuts[cut]) == span) {
                pieces.add(new Piece(piece.law(), cut, cut + 1, span, piece.length(), piece.prepare()));
                continue;
            }
            double before = pieces.remove(pieces.size() - 1).length();
            pieces.add(new Piece(overRoller, cut - 1, cut + 1, span, before + piece.length(), own -> {
                SlipMemory.share(own.trial(), before, piece.length());
                own.commit();
            }));
            span++;
            places.set(cut, new Place(span, state.chord(0, span)));
        }
        return new Division(places, pieces);
    }
}
