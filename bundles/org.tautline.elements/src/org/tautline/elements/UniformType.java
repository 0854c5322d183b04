package org.tautline.elements;

import java.util.function.Function;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.cable.Bar;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.cable.ErnstCable;
import org.tautline.mechanics.cable.ParabolicCable;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.model.Member;
import org.tautline.solver.ElementContext;
import org.tautline.solver.ElementType;

/** The types whose element needs only its section. */
public abstract class UniformType implements ElementType {
    private final Function<CrossSection, Element> element;

    UniformType(Function<CrossSection, Element> element) {
        this.element = element;
    }

    @Override
    public final Element create(Member member, ElementContext context) {
        return element.apply(context.section(member.getSection()));
    }

    /** A straight member for tension and compression. */
    public static final class OfBar extends UniformType {
        public OfBar() {
            super(Bar::new);
        }
    }

    /** A bar that goes slack. */
    public static final class OfStraightCable extends UniformType {
        public OfStraightCable() {
            super(StraightCable::new);
        }
    }

    /** A straight cable with Ernst's modulus. */
    public static final class OfErnstCable extends UniformType {
        public OfErnstCable() {
            super(ErnstCable::new);
        }
    }

    /** Maeda's sagging cable. */
    public static final class OfParabolicCable extends UniformType {
        public OfParabolicCable() {
            super(ParabolicCable::new);
        }
    }

    /** The exact elastic catenary. */
    public static final class OfCatenaryCable extends UniformType {
        public OfCatenaryCable() {
            super(CatenaryCable::new);
        }
    }
}
