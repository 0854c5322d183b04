package org.tautline.mechanics.cable;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.cable.span.Roots;
import org.tautline.mechanics.cable.span.Slackness;
import org.tautline.mechanics.cable.span.Span;
import org.tautline.mechanics.structure.Divisible;
import org.tautline.mechanics.structure.Interior;

/**
 * A straight cable that its sag softens: L = L0 (1 + αΔT + T / EA) − q² L0³ / 24T², whose tangent is Ernst's modulus.
 * The line load q is taken across the chord as installed, whose direction is the element's memory.
 */
public final class ErnstCable extends AxialMember implements Divisible {
    /** A load across the chord below this share of the whole load is the round-off of a load along it. */
    private static final double ALONG_THE_CHORD = 1e-15;

    /** Sag over length beyond which a formula for shallow cables is not to be trusted. */
    private static final double DEEPEST = 0.1;

    public ErnstCable(CrossSection section) {
        super(section);
    }

    @Override
    public boolean takesCompression() {
        return false;
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return 3;
    }

    @Override
    public void install(ElementState state) {
        state.chord(0, 1).unit().copyTo(state.trial(), 0);
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        double length = state.unstressedLength();
        double strain = strain(state);
        double sagging = sagging(state);
        double elastic = elasticStrain(strain, sagging);
        double shortening = elastic > 0 ? sagging / (elastic * elastic) : 0;
        double stiffness = section.axialStiffness() / length;
        if (sagging > 0) {
            stiffness /= 1 + 2 * shortening / elastic;
        } else if (Slackness.isSlack(strain, state.isFirm())) {
            stiffness = 0;
        }
        double byLength = -stiffness * (distance(state) / length - 2 * shortening);
        respond(state, response, section.axialStiffness() * elastic, stiffness, byLength);
    }

    @Override
    public MemberResult report(ElementState state) {
        double length = state.unstressedLength();
        double tension = section.axialStiffness() * elasticStrain(strain(state), sagging(state));
        return tension == 0 && Slackness.isSlack(strain(state), false)
                ? new MemberResult.Span(length, 0, 0, 0, 0, 0, 0, true, false)
                : MemberResult.Span.straight(length, state.chord(0, 1), tension, section.area());
    }

    @Override
    public List<String> warnings(ElementState state) {
        double sagging = sagging(state);
        // The sag over the length is q L0 / 8T.
        return Math.sqrt(24 * sagging) > 8 * DEEPEST * elasticStrain(strain(state), sagging)
                ? List.of("would sag more than a tenth of its length, beyond Ernst's formula: use a catenary")
                : List.of();
    }

    @Override
    double lengthAt(double force, ElementState state) {
        Vector3 along = state.chord(0, 1).unit();
        double load = squaredLoadAcross(state.loads(), along.x(), along.y(), along.z());
        double stretch = Span.expansion(section, state.loads()) + force / section.axialStiffness();
        double straight = distance(state) / stretch;
        if (load == 0) {
            return straight;
        }
        // With r = L0 / straight the law is r − s r³ = 1, which has its shorter root below 3/2 if s ≤ 4/27.
        double softness = load * straight * straight / (24 * force * force * stretch);
        if (softness > 4.0 / 27) {
            double least = leastTension(load, distance(state), stretch - force / section.axialStiffness());
            throw new ElementFailure(LengthSearch.tooLow("an axial force", force, least));
        }
        double ratio = Roots.between(r -> r - 1 - softness * r * r * r, 1, -softness, 1.5, 0.5 - 3.375 * softness, 0);
        return ratio * straight;
    }

    /** The tension at which s = 4/27. */
    private double leastTension(double squaredLoad, double distance, double expansion) {
        double rigid = Math.sqrt(9 * squaredLoad / 32) * distance;
        double bound = rigid / Math.pow(expansion, 1.5);
        return Roots.between(
                tension -> tension * Math.pow(expansion + tension / section.axialStiffness(), 1.5) - rigid,
                0,
                -rigid,
                2 * bound,
                2 * bound * Math.pow(expansion + 2 * bound / section.axialStiffness(), 1.5) - rigid,
                1e-9 * rigid);
    }

    /** (q L0 / EA)² / 24. */
    private double sagging(ElementState state) {
        double[] along = state.committed();
        double compliance = state.unstressedLength() / section.axialStiffness();
        return squaredLoadAcross(state.loads(), along[0], along[1], along[2]) * compliance * compliance / 24;
    }

    private double squaredLoadAcross(MemberLoads loads, double x, double y, double z) {
        double qx = loads.uniform().x();
        double qy = loads.uniform().y();
        double qz = loads.uniform().z() - loads.selfWeight() * section.weight();
        double a = qy * z - qz * y;
        double b = qz * x - qx * z;
        double c = qx * y - qy * x;
        double across = a * a + b * b + c * c;
        return across > ALONG_THE_CHORD * ALONG_THE_CHORD * (qx * qx + qy * qy + qz * qz) ? across : 0;
    }

    /** The root e = T / EA of e² (e − strain) = sagging. Newton's method falls to it from above without overshoot. */
    private static double elasticStrain(double strain, double sagging) {
        if (sagging == 0) {
            return Math.max(strain, 0);
        }
        double balanced = Math.cbrt(sagging);
        double root = strain >= 0
                ? strain + Math.min(balanced, sagging / (strain * strain))
                : Math.min(balanced, Math.sqrt(-sagging / strain));
        while (true) {
            double next = root - (root * root * (root - strain) - sagging) / (root * (3 * root - 2 * strain));
            if (!(next < root)) {
                return root;
            }
            root = next;
        }
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return CableInterior.shallow(this, section, state);
    }
}
