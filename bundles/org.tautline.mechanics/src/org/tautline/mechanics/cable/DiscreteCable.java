package org.tautline.mechanics.cable;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.chain.Chain;
import org.tautline.mechanics.cable.chain.ChainShape;
import org.tautline.mechanics.cable.chain.Joints;
import org.tautline.mechanics.cable.chain.Link;
import org.tautline.mechanics.cable.chain.StraightLink;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Ground;
import org.tautline.mechanics.structure.Interior;

/**
 * A {@link Chain} of equal straight cables inside one element, each with half of its load at either end. A point load
 * or a change of section adds a joint. The memory holds the chain's next guess, then each segment's plastic strain.
 */
public final class DiscreteCable implements Chained {
    /**
     * With no hardening at all, segments that yield together could share the stretch in any way. This much makes the
     * answer unique, and adds 10⁻¹² EA to the force at 1% of plastic strain.
     */
    private static final double LEAST_HARDENING = 1e-10;

    /** A cable that has doubled its length on that borrowed hardening is flowing without limit. */
    private static final double ENDLESS_FLOW = 1;

    private static final int PLASTIC_STRAINS = 3;

    private final CrossSection section;
    private final int segments;
    private final List<Part> parts;

    /** The section from the end of the part before, or from the first node, up to a fraction of the length. */
    public record Part(double upTo, CrossSection section) {}

    /** A cable of one section. */
    public DiscreteCable(CrossSection section, int segments) {
        this(section, segments, List.of());
    }

    /** A cable that has {@code section} beyond its last part. */
    public DiscreteCable(CrossSection section, int segments, List<Part> parts) {
        if (segments < 1) {
            throw new IllegalArgumentException("A discrete cable needs at least one segment");
        }
        this.section = section;
        this.segments = segments;
        this.parts =
                parts.stream().sorted(Comparator.comparingDouble(Part::upTo)).toList();
    }

    @Override
    public boolean takesCompression() {
        return false;
    }

    @Override
    public boolean hasHistory() {
        return Double.isFinite(section.yieldStress())
                || parts.stream().anyMatch(part -> Double.isFinite(part.section.yieldStress()));
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return PLASTIC_STRAINS + (hasHistory() ? joints(everyLoad).links() : 0);
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        ChainShape shape = hang(state);
        shape.addTo(response, state.isFirm());
        yieldTo(shape.plasticStrains(), state, response);
    }

    @Override
    public void yieldTo(double[] strains, ElementState state, ElementResponse response) {
        if (hasHistory()) {
            Joints joints = joints(state.loads());
            double flow = 0;
            for (int link = 0; link < strains.length; link++) {
                state.trial()[PLASTIC_STRAINS + link] = strains[link];
                flow += sectionOf(joints, link).hardening() < LEAST_HARDENING ? strains[link] * joints.share(link) : 0;
            }
            if (flow > ENDLESS_FLOW) {
                response.markUnstable();
                response.setWeakness("it yields without limit, since its material does not harden");
            }
        }
    }

    @Override
    public MemberResult report(ElementState state) {
        return hang(state).report();
    }

    @Override
    public List<Station> profile(ElementState state) {
        return hang(state).profile(state.position(0));
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        MemberLoads loads = state.loads();
        double weight = 0;
        double covered = 0;
        for (Part part : parts) {
            weight += (part.upTo - covered) * part.section.weight();
            covered = part.upTo;
        }
        return loads.withWeight(weight + (1 - covered) * section.weight())
                .plus(LeverRule.partials(loads, 0, 1))
                .times(state.unstressedLength())
                .plus(LeverRule.points(loads));
    }

    @Override
    public double lengthFor(Given given, ElementState state) {
        Vector3 chord = state.chord(0, 1);
        LengthSearch.requirePossible(given, chord, false);
        Joints joints = joints(state.loads());
        double[] unused = new double[PLASTIC_STRAINS + joints.links()];
        Chain drawn = chain(joints, state.loads(), chord.length(), unused);
        LengthSearch.requireWeight(given, drawn.lineLoads().stream().anyMatch(load -> !load.isZero()));
        if (given.kind() == Given.Kind.SAG && joints.links() == 1) {
            throw new ElementFailure("has one segment, so it cannot be given a sag: give it more segments");
        }
        return LengthSearch.find(
                given,
                chord.length(),
                length -> chain(joints, state.loads(), length, unused)
                        .hang(chord, Vector3.ZERO)
                        .report());
    }

    @Override
    public Element over(Ground ground) {
        return new GroundedCable(this, ground);
    }

    @Override
    public Chain chain(ElementState state) {
        return chain(joints(state.loads()), state.loads(), state.unstressedLength(), state.committed());
    }

    @Override
    public double lowest(ElementState state) {
        return hang(state).lowest();
    }

    private ChainShape hang(ElementState state) {
        ChainShape shape = chain(state).hang(state.chord(0, 1), Vector3.of(state.trial(), 0));
        shape.guess().copyTo(state.trial(), 0);
        return shape;
    }

    private Joints joints(MemberLoads loads) {
        return Joints.of(segments, parts.stream().map(Part::upTo).toList(), loads);
    }

    private Chain chain(Joints joints, MemberLoads loads, double length, double[] memory) {
        List<Link> links = new ArrayList<>();
        List<Vector3> lineLoads = new ArrayList<>();
        boolean yields = hasHistory();
        for (int link = 0; link < joints.links(); link++) {
            CrossSection own = sectionOf(joints, link);
            double share = joints.share(link);
            links.add(new StraightLink(
                    share * length,
                    own,
                    Span.expansion(own, loads),
                    yields ? memory[PLASTIC_STRAINS + link] : 0,
                    Math.max(own.hardening(), LEAST_HARDENING)));
            Vector3 partial = LeverRule.partials(loads, joints.at(link), joints.at(link + 1));
            lineLoads.add(
                    loads.withWeight(own.weight()).times(share).plus(partial).times(length));
        }
        return new Chain(length, joints, links, lineLoads);
    }

    private CrossSection sectionOf(Joints joints, int link) {
        return sectionAt(joints.at(link) + joints.share(link) / 2);
    }

    private CrossSection sectionAt(double at) {
        for (Part part : parts) {
            if (at < part.upTo) {
                return part.section;
            }
        }
        return section;
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return CableInterior.chain(this, this::sectionAt, state);
    }

    @Override
    public @Nullable Interior smoothInterior(ElementState state) {
        return SmoothChain.of(interior(state));
    }
}
