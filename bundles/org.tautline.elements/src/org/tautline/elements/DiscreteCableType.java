package org.tautline.elements;

import java.util.List;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.cable.DiscreteCable;
import org.tautline.model.Member;
import org.tautline.solver.ElementContext;
import org.tautline.solver.ElementType;

/** A chain of bars inside one element. */
public final class DiscreteCableType implements ElementType {
    @Override
    public Element create(Member member, ElementContext context) {
        org.tautline.model.DiscreteCable cable = (org.tautline.model.DiscreteCable) member;
        List<DiscreteCable.Part> parts = cable.getParts().stream()
                .map(part -> new DiscreteCable.Part(part.getUpTo(), context.section(part.getSection())))
                .toList();
        return new DiscreteCable(context.section(cable.getSection()), cable.getSegments(), parts);
    }
}
