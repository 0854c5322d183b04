package org.tautline.diagram.geometry;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EClass;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.CatenaryCable;
import org.tautline.mechanics.cable.DiscreteCable;
import org.tautline.mechanics.cable.ErnstCable;
import org.tautline.mechanics.cable.ParabolicCable;
import org.tautline.mechanics.cable.SlidingCable;
import org.tautline.mechanics.structure.Ground;
import org.tautline.model.Cable;
import org.tautline.model.Member;
import org.tautline.model.Part;
import org.tautline.model.SagModel;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.SectionValues;
import org.tautline.presentation.view.Viewport;

/**
 * All that decides how a cable hangs under its own weight with its nodes held as drawn. Its curve and its length come
 * from the elements that the analyses use.
 *
 * @param segments those of a discrete cable, else 0
 * @param ground its level, if there is one
 */
record HangingCable(
        EClass type,
        List<Vector3> nodes,
        CrossSection section,
        Given given,
        SagModel sag,
        int segments,
        List<DiscreteCable.Part> parts,
        OptionalDouble ground) {

    private static final List<EClass> TYPES = List.of(
            Literals.ERNST_CABLE,
            Literals.PARABOLIC_CABLE,
            Literals.CATENARY_CABLE,
            Literals.DISCRETE_CABLE,
            Literals.SLIDING_CABLE);

    /** Empty for a member whose law is straight or a plug-in's, or that lacks what it needs to hang. */
    static Optional<HangingCable> of(Member member) {
        if (!TYPES.contains(member.eClass()) || !isValid(member.getSection())) {
            return Optional.empty();
        }
        Cable cable = (Cable) member;
        org.tautline.model.Ground ground =
                member.eContainer() instanceof Structure structure ? structure.getGround() : null;
        List<Vector3> nodes = Coordinates.of(member.getNodes());
        SagModel sag = member instanceof org.tautline.model.SlidingCable sliding ? sliding.getSag() : SagModel.CATENARY;
        int segments = member instanceof org.tautline.model.DiscreteCable chain ? chain.getSegments() : 0;
        List<Part> parts = member instanceof org.tautline.model.DiscreteCable chain ? chain.getParts() : List.of();
        MemberType takes = MemberType.of(member);
        boolean valid = Double.isFinite(cable.getValue())
                && nodes.size() >= takes.minNodes()
                && nodes.size() <= takes.maxNodes()
                && nodes.stream().allMatch(Viewport::isFinite)
                && parts.stream().allMatch(part -> isValid(part.getSection()))
                && (member.eClass() != Literals.DISCRETE_CABLE
                        || Features.range(Literals.DISCRETE_CABLE__SEGMENTS).contains(segments));
        if (!valid) {
            return Optional.empty();
        }
        return Optional.of(new HangingCable(
                member.eClass(),
                nodes,
                properties(member.getSection()),
                new Given(Given.Kind.valueOf(cable.getGiven().name()), cable.getValue()),
                sag,
                segments,
                parts.stream()
                        .map(part -> new DiscreteCable.Part(part.getUpTo(), properties(part.getSection())))
                        .toList(),
                ground == null ? OptionalDouble.empty() : OptionalDouble.of(ground.getZ())));
    }

    private static boolean isValid(Section section) {
        if (section == null) {
            return false;
        }
        SectionValues values = SectionValues.of(section);
        return values.area() > 0
                && values.elasticModulus() > 0
                && Double.isFinite(values.area() * values.elasticModulus() + values.weight());
    }

    private static CrossSection properties(Section section) {
        SectionValues values = SectionValues.of(section);
        return new CrossSection(
                values.elasticModulus(),
                0,
                0,
                values.yieldStress(),
                values.hardening(),
                values.area(),
                0,
                0,
                0,
                values.weight());
    }

    /** The cable as it hangs. */
    record HangingShape(double unstressedLength, MemberLine curve) {}

    /** Empty if no length gives the value or the parts are out of order, which validation reports. */
    Optional<HangingShape> hang() {
        ElementState state = new ElementState(nodes.size());
        for (int node = 0; node < nodes.size(); node++) {
            state.place(node, nodes.get(node));
        }
        state.setLoads(MemberLoads.ofSelfWeight(1));
        try {
            Element element = ground.isEmpty()
                    ? element()
                    : new Ground(ground.getAsDouble(), 0, Ground.Anchor.NONE).under(element());
            double length = given.unstressedLength(element, state);
            if (!(length > 0 && Double.isFinite(length))) {
                return Optional.empty();
            }
            state.setUnstressedLength(length);
            state.install(element);
            List<Station> stations = element.profile(state);
            MemberLine curve = new MemberLine(
                    stations.stream().map(Station::position).toList(),
                    stations.stream().map(Station::at).toList());
            return Optional.of(new HangingShape(length, curve))
                    .filter(hung -> curve.points().stream().allMatch(Viewport::isFinite));
        } catch (ElementFailure | IllegalArgumentException impossible) {
            return Optional.empty();
        }
    }

    private Element element() {
        if (type == Literals.SLIDING_CABLE) {
            return new SlidingCable(section, nodes.size(), SlidingCable.Sag.valueOf(sag.name()), 0);
        }
        if (type == Literals.DISCRETE_CABLE) {
            return new DiscreteCable(section, segments, parts);
        }
        return type == Literals.ERNST_CABLE
                ? new ErnstCable(section)
                : type == Literals.PARABOLIC_CABLE ? new ParabolicCable(section) : new CatenaryCable(section);
    }
}
