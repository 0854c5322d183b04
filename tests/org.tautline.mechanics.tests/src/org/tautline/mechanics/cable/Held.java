package org.tautline.mechanics.cable;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;

/** One element between nodes that a test holds and moves. */
final class Held {
    final Element element;
    final ElementState state;

    /** Installs the element under its weight, then adds the loads. */
    Held(Element element, Given given, MemberLoads loads, Vector3... nodes) {
        this.element = element;
        state = new ElementState(nodes.length);
        for (int node = 0; node < nodes.length; node++) {
            state.place(node, nodes[node]);
        }
        state.setLoads(MemberLoads.ofSelfWeight(1).plus(0, loads));
        state.setUnstressedLength(given.unstressedLength(element, state));
        state.install(element);
        state.setLoads(MemberLoads.ofSelfWeight(1).plus(1, loads));
    }

    /** From the origin to a point, under its weight alone. */
    Held(Element element, Given given, Vector3 end) {
        this(element, given, MemberLoads.NONE, Vector3.ZERO, end);
    }

    static Vector3 at(double x, double z) {
        return new Vector3(x, 0, z);
    }

    static Given length(double value) {
        return new Given(Given.Kind.UNSTRESSED_LENGTH, value);
    }

    static Given tension(double value) {
        return new Given(Given.Kind.TENSION, value);
    }

    /** A section of unit area. */
    static CrossSection rope(double stiffness, double weight) {
        return CrossSection.ofCable(stiffness, 1, weight);
    }

    /** A section of unit area that yields. */
    static CrossSection yielding(double stiffness, double weight, double yieldForce, double hardening) {
        return new CrossSection(stiffness, 0, 0, yieldForce, hardening, 1, 0, 0, 0, weight);
    }

    static void assertNear(double expected, double actual, double share) {
        assertEquals(expected, actual, share * Math.abs(expected));
    }

    ElementResponse evaluate() {
        ElementResponse response = new ElementResponse(state.nodeCount(), false);
        element.evaluate(state, response);
        return response;
    }

    MemberResult.Span span() {
        return (MemberResult.Span) element.report(state);
    }

    MemberResult.Spans spans() {
        return (MemberResult.Spans) element.report(state);
    }

    /** Moves the last node and accepts the step. */
    Held step(Vector3 movement) {
        state.move(state.nodeCount() - 1, movement);
        evaluate();
        state.commit();
        return this;
    }
}
