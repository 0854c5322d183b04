package org.tautline.elements;

import java.util.function.Function;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.cable.Bar;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.cable.Damper;
import org.tautline.mechanics.cable.ErnstCable;
import org.tautline.mechanics.cable.ParabolicCable;
import org.tautline.mechanics.cable.StraightCable;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.model.Bearing;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Holds;
import org.tautline.model.registry.PlugIn;
import org.tautline.model.registry.Registrar;
import org.tautline.solver.ElementType;
import org.tautline.solver.translate.Couplings;

/** Registers the element of each built-in class of member. */
public final class BuiltInElements implements PlugIn {
    @Override
    public void register(Registrar registrar) {
        registrar.add(ElementType.class, Literals.BEAM, new BeamType());
        registrar.add(ElementType.class, Literals.BAR, ofSection(Bar::new));
        registrar.add(ElementType.class, Literals.STRAIGHT_CABLE, ofSection(StraightCable::new));
        registrar.add(ElementType.class, Literals.ERNST_CABLE, ofSection(ErnstCable::new));
        registrar.add(ElementType.class, Literals.PARABOLIC_CABLE, ofSection(ParabolicCable::new));
        registrar.add(ElementType.class, Literals.CATENARY_CABLE, ofSection(CatenaryCable::new));
        registrar.add(ElementType.class, Literals.DISCRETE_CABLE, new DiscreteCableType());
        registrar.add(ElementType.class, Literals.SLIDING_CABLE, new SlidingCableType());
        registrar.add(
                ElementType.class,
                Literals.RIGID_LINK,
                (member, context) -> Coupling.rigid(member.getNodes().size()));
        registrar.add(
                ElementType.class,
                Literals.BEARING,
                (member, context) -> Couplings.bearing(Holds.of((Bearing) member)));
        registrar.add(
                ElementType.class,
                Literals.DAMPER,
                (member, context) -> new Damper(((org.tautline.model.Damper) member).getCoefficient()));
    }

    /** The type of an element that needs only its section. */
    private static ElementType ofSection(Function<CrossSection, Element> element) {
        return (member, context) -> element.apply(context.section(member.getSection()));
    }
}
