package org.tautline.mechanics.cable;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.cable.span.ParabolicSpan;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Interior;

/** Maeda's sagging cable, a {@link ParabolicSpan}. With no span or no load it is a straight cable that stays elastic. */
public final class ParabolicCable extends SaggingCable implements Divisible {
    private static final ThreadLocal<Span> WORKSPACE = ThreadLocal.withInitial(ParabolicSpan::new);

    public ParabolicCable(CrossSection section) {
        super(section);
    }

    @Override
    Span workspace() {
        return WORKSPACE.get();
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        requireNoPoints(state.loads());
        super.evaluate(state, response);
    }

    @Override
    public MemberResult report(ElementState state) {
        Span span = solved(state);
        return span.isStraight() ? span.straightReport(section.area()) : span.report(section.area());
    }

    @Override
    public List<String> warnings(ElementState state) {
        return ParabolicSpan.isTooDeep(solved(state)) ? List.of(ParabolicSpan.TOO_DEEP) : List.of();
    }

    @Override
    public double lengthFor(Given given, ElementState state) {
        if (ParabolicSpan.isPlumb(state.chord(0, 1)) && given.kind() == Given.Kind.TENSION) {
            CrossSection elastic = CrossSection.ofCable(section.elasticModulus(), section.area(), 0);
            return new StraightCable(elastic).lengthFor(given, state);
        }
        return super.lengthFor(given, state);
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return CableInterior.shallow(this, section, state);
    }
}
