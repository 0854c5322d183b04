package org.tautline.mechanics.cable;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.ground.RestingShape;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Ground;
import org.tautline.mechanics.structure.Interior;

/** A catenary or a discrete cable over level ground. Until it touches that, it is the cable itself. */
final class GroundedCable implements Divisible {
    /** A cable that dips below the ground by less than this share of its length only grazes it. */
    private static final double GRAZING = 1e-14;

    private final Chained cable;
    private final Ground ground;

    GroundedCable(Chained cable, Ground ground) {
        this.cable = cable;
        this.ground = ground;
    }

    /** Null while the cable hangs clear. */
    private @Nullable RestingShape resting(ElementState state) {
        double height = state.position(0).z() - ground.level();
        double floor = Math.min(-height, Math.min(0, state.chord(0, 1, 2)));
        return cable.lowest(state) >= floor - GRAZING * state.unstressedLength()
                ? null
                : RestingShape.of(cable.chain(state), ground, state);
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        RestingShape shape = resting(state);
        if (shape == null) {
            cable.evaluate(state, response);
        } else {
            shape.addTo(response);
            cable.yieldTo(shape.plasticStrains(), state, response);
        }
    }

    @Override
    public MemberResult report(ElementState state) {
        RestingShape shape = resting(state);
        return shape == null ? cable.report(state) : shape.report();
    }

    @Override
    public List<Station> profile(ElementState state) {
        RestingShape shape = resting(state);
        return shape == null ? cable.profile(state) : shape.profile(state.position(0));
    }

    /** What the ground carries is no part of it. */
    @Override
    public Vector3 totalLoad(ElementState state) {
        RestingShape shape = resting(state);
        return shape == null ? cable.totalLoad(state) : shape.totalLoad();
    }

    @Override
    public Map<String, Double> extraResults(ElementState state) {
        RestingShape shape = resting(state);
        return Map.of(Ground.GROUNDED_LENGTH, shape == null ? 0 : shape.groundedLength());
    }

    @Override
    public double lengthFor(Given given, ElementState state) {
        LengthSearch.requirePossible(given, state.chord(0, 1), false);
        ElementState trial = state.copy();
        trial.setUnstressedLength(state.pathLength());
        trial.install(cable);
        if (cable.chain(trial).lineLoads().stream().allMatch(Vector3::isZero)) {
            return cable.lengthFor(given, state);
        }
        return LengthSearch.find(given, state.pathLength(), length -> {
            trial.setUnstressedLength(length);
            return (MemberResult.Span) report(trial);
        });
    }

    /** A cable that touches the ground is not divided, and keeps its static stiffness. */
    @Override
    public @Nullable Interior interior(ElementState state) {
        return resting(state) == null ? cable.interior(state) : null;
    }

    @Override
    public boolean takesCompression() {
        return false;
    }

    @Override
    public boolean hasHistory() {
        return cable.hasHistory();
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return cable.memorySize(everyLoad);
    }
}
