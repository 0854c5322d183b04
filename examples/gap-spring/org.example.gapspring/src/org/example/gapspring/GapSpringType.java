package org.example.gapspring;

import org.tautline.mechanics.Element;
import org.tautline.model.Member;
import org.tautline.solver.ElementContext;
import org.tautline.solver.ElementType;

/** Makes the element for a member of the Ecore class {@code GapSpring}. */
public final class GapSpringType implements ElementType {
    @Override
    public Element create(Member member, ElementContext context) {
        return new GapSpring(number(member, "stiffness"), number(member, "gap"));
    }

    static boolean describes(Member member) {
        return "urn:example:gapspring:1".equals(member.eClass().getEPackage().getNsURI());
    }

    static double number(Member member, String attribute) {
        return (Double) member.eGet(member.eClass().getEStructuralFeature(attribute));
    }
}
