package org.tautline.mechanics.cable;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.chain.Chain;
import org.tautline.mechanics.cable.chain.ChainShape;
import org.tautline.mechanics.cable.chain.CurvedLink;
import org.tautline.mechanics.cable.chain.Joints;
import org.tautline.mechanics.cable.chain.Link;
import org.tautline.mechanics.cable.chain.StraightLink;
import org.tautline.mechanics.cable.span.CatenaryPiece;
import org.tautline.mechanics.cable.span.CatenarySpan;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Ground;
import org.tautline.mechanics.structure.Interior;

/**
 * The exact elastic catenary under a uniform line load in any direction: a {@link CatenarySpan}. Under point loads it is
 * a {@link Chain} of catenaries, which is exact too.
 */
public final class CatenaryCable extends SaggingCable implements Chained {
    private static final ThreadLocal<Span> WORKSPACE = ThreadLocal.withInitial(CatenarySpan::new);

    /** Where the chain's next guess starts in the memory. */
    private static final int CHAIN_GUESS = 1;

    public CatenaryCable(CrossSection section) {
        super(section);
    }

    /** How many inner iterations all catenaries without point loads have taken on the calling thread so far. */
    public static long innerIterations() {
        return WORKSPACE.get().iterations();
    }

    @Override
    Span workspace() {
        return WORKSPACE.get();
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return everyLoad.points().isEmpty() ? CHAIN_GUESS : CHAIN_GUESS + 3;
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        if (hasPointLoad(state.loads())) {
            hang(state).addTo(response, state.isFirm());
        } else {
            super.evaluate(state, response);
        }
    }

    @Override
    public MemberResult report(ElementState state) {
        return hasPointLoad(state.loads()) ? hang(state).report() : super.report(state);
    }

    @Override
    public List<Station> profile(ElementState state) {
        return hasPointLoad(state.loads()) ? hang(state).profile(state.position(0)) : super.profile(state);
    }

    @Override
    public double lengthFor(Given given, ElementState state) {
        if (!hasPointLoad(state.loads())) {
            return super.lengthFor(given, state);
        }
        LengthSearch.requirePossible(given, state.chord(0, 1), false);
        state.setMemory(new double[CHAIN_GUESS + 3], new double[CHAIN_GUESS + 3]);
        return LengthSearch.find(given, state.pathLength(), length -> {
            state.setUnstressedLength(length);
            return hang(state).report();
        });
    }

    private static boolean hasPointLoad(MemberLoads loads) {
        // An index in place of an iterator, which would be allocated.
        for (int index = 0; index < loads.points().size(); index++) {
            if (!loads.points().get(index).force().isZero()) {
                return true;
            }
        }
        return false;
    }

    @Override
    public double lowest(ElementState state) {
        return hasPointLoad(state.loads())
                ? hang(state).lowest()
                : solved(state).lowest();
    }

    private ChainShape hang(ElementState state) {
        ChainShape shape = chain(state).hang(state.chord(0, 1), Vector3.of(state.trial(), CHAIN_GUESS));
        shape.guess().copyTo(state.trial(), CHAIN_GUESS);
        return shape;
    }

    @Override
    public Element over(Ground ground) {
        return new GroundedCable(this, ground);
    }

    @Override
    public Chain chain(ElementState state) {
        MemberLoads loads = state.loads();
        requireUniform(loads);
        Vector3 load = loads.withWeight(section.weight());
        double expansion = Span.expansion(section, loads);
        Joints joints = Joints.of(1, List.of(), loads);
        List<Link> links = new ArrayList<>();
        List<Vector3> lineLoads = new ArrayList<>();
        for (int link = 0; link < joints.links(); link++) {
            double length = joints.share(link) * state.unstressedLength();
            links.add(
                    Span.isWeightless(load.length() * length / 2, section.axialStiffness())
                            ? StraightLink.elastic(length, section, expansion)
                            : new CurvedLink(
                                    new CatenaryPiece(length, load, section.axialStiffness(), expansion),
                                    section.area()));
            lineLoads.add(load.times(length));
        }
        return new Chain(state.unstressedLength(), joints, links, lineLoads);
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return CableInterior.catenary(this, section, state);
    }
}
