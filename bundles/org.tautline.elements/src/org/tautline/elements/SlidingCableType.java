package org.tautline.elements;

import org.tautline.mechanics.Element;
import org.tautline.mechanics.cable.SlidingCable;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.solver.ElementContext;
import org.tautline.solver.ElementType;

/** One cable over rollers. */
public final class SlidingCableType implements ElementType {
    @Override
    public Element create(Member member, ElementContext context) {
        org.tautline.model.SlidingCable cable = (org.tautline.model.SlidingCable) member;
        return new SlidingCable(
                context.section(cable.getSection()),
                cable.getNodes().stream().map(Node::getId).toList(),
                SlidingCable.Sag.valueOf(cable.getSag().name()),
                cable.getFriction());
    }
}
