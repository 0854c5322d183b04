package org.tautline.elements;

import java.util.Map;
import java.util.Objects;
import org.tautline.mechanics.DifferencedElement;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Member;
import org.tautline.solver.ElementContext;
import org.tautline.solver.ElementType;

/** A plug-in's spring of stiffness 100 that gives only its forces. Its member's note says how to misbehave. */
public final class SpringType implements ElementType {
    static final double STIFFNESS = 100;

    @Override
    public Element create(Member member, ElementContext context) {
        String fault = Objects.requireNonNullElse(member.getNote(), "");
        if ("refuse".equals(fault)) {
            throw new ElementFailure("is wound the wrong way");
        }
        throwIn("create", fault);
        return new DifferencedElement() {
            @Override
            protected void forces(ElementState state, ElementResponse response) {
                throwIn("forces", fault);
                Vector3 pull = state.chord(0, 1).unit().times(STIFFNESS * stretch(state));
                response.addForce(0, pull.times(-1));
                response.addForce(1, pull);
            }

            @Override
            public MemberResult report(ElementState state) {
                throwIn("report", fault);
                return MemberResult.Span.straight(
                        state.unstressedLength(), state.chord(0, 1), STIFFNESS * stretch(state), 1);
            }

            @Override
            public Map<String, Double> extraResults(ElementState state) {
                throwIn("extras", fault);
                return Map.of("stretch", stretch(state));
            }
        };
    }

    private static double stretch(ElementState state) {
        return state.pathLength() - state.unstressedLength();
    }

    private static void throwIn(String place, String fault) {
        if (place.equals(fault)) {
            throw new IllegalStateException("broken in " + place);
        }
    }
}
