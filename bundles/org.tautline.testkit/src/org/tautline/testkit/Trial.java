package org.tautline.testkit;

import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** An element that has been through a specimen's history and stands in its last pose. */
final class Trial {
    /** Forces that should be equal may differ by this share of the greatest, */
    private static final double SAME_FORCE = 1e-8;

    /** and by the force of this strain, which is the round-off of the coordinates. */
    private static final double SAME_STRAIN = 1e-12;

    final Specimen specimen;
    final Element element;
    private final Function<Setting, Element> maker;
    private final ElementState state;
    private final ElementResponse response;

    Trial(Function<Setting, Element> maker, Specimen specimen) {
        this.maker = maker;
        this.specimen = specimen;
        element = maker.apply(new Setting(specimen));
        state = asDrawn();
        state.setUnstressedLength(specimen.length());
        state.install(element);
        state.setLoads(specimen.loads());
        stand(state, specimen.poses().get(0));
        evaluate(state, true);
        state.commit();
        stand(state, specimen.poses().get(1));
        response = evaluate(state.copy(), true);
    }

    /** The trial of the same member seen in another way. */
    Trial of(UnaryOperator<Specimen> change) {
        return new Trial(maker, change.apply(specimen));
    }

    /** A state for installation: drawn nodes, self-weight, the other loads with zero size, and no length yet. */
    ElementState asDrawn() {
        ElementState drawn = new ElementState(specimen.drawn().size());
        for (int node = 0; node < drawn.nodeCount(); node++) {
            drawn.place(node, specimen.drawn().get(node));
        }
        drawn.setLoads(MemberLoads.ofSelfWeight(specimen.loads().selfWeight()).plus(0, specimen.loads()));
        return drawn;
    }

    /** A copy of the state in the last pose, whose trial memory is that of the pose before. */
    ElementState state() {
        return state.copy();
    }

    ElementResponse response() {
        return response;
    }

    ElementResponse evaluate(ElementState at, boolean withDerivatives) {
        ElementResponse result = new ElementResponse(at.nodeCount(), element.hasRotations());
        result.reset(withDerivatives);
        element.evaluate(at, result);
        return result;
    }

    void stand(ElementState target, Specimen.Pose pose) {
        for (int node = 0; node < target.nodeCount(); node++) {
            Vector3 drawn = specimen.drawn().get(node);
            target.place(node, drawn);
            target.move(node, pose.positions().get(node).minus(drawn));
            target.setRotation(node, pose.rotations().get(node));
        }
    }

    /** The moment on the member at a node, or zero if it has no rotations. */
    Vector3 moment(ElementResponse of, int node) {
        return element.hasRotations() ? Vector3.of(of.forces(), 6 * node + 3) : Vector3.ZERO;
    }

    /** The length by which a freedom's moment is divided, or its turn multiplied; 1 for a displacement. */
    double lever(int freedom) {
        return freedom % response.freedomsPerNode() < 3 ? 1 : specimen.lever();
    }

    /** The difference between forces that counts as none. */
    double forceTolerance() {
        double greatest = 0;
        for (int freedom = 0; freedom < response.size(); freedom++) {
            greatest = Math.max(greatest, Math.abs(response.forces()[freedom]) / lever(freedom));
        }
        return SAME_FORCE * greatest + SAME_STRAIN * specimen.section().axialStiffness();
    }

    static void requireClose(String what, Vector3 expected, Vector3 actual, double tolerance) {
        require(expected.minus(actual).length() <= tolerance, what + " is " + actual + " but should be " + expected);
    }

    static void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new AssertionError(otherwise);
        }
    }
}
