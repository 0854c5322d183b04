package org.tautline.testkit;

import java.util.Arrays;
import java.util.List;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;

/** What the solver and the views rely on besides the forces. */
final class Conduct {
    private static final double SAME_VALUE = 1e-7;

    private Conduct() {}

    static boolean checkMemory(Trial trial) {
        ElementState state = trial.state();
        double[] committed = state.committed().clone();
        state.move(0, state.chord(0, 1).times(-0.02));
        trial.evaluate(state, true);
        trial.stand(state, trial.specimen.poses().get(1));
        requireSameForces(trial, state, "after a trial that was not committed");
        state.setFirm(true);
        requireSameForces(trial, state, "when the firm stiffness is asked for");
        state.setFirm(false);
        requireSameForces(trial, state, "when asked again");
        Trial.require(Arrays.equals(committed, state.committed()), "evaluate changes the committed memory");
        state.commit();
        requireSameForces(trial, state, "once the state is committed");
        return true;
    }

    static boolean checkResults(Trial trial) {
        ElementState state = trial.state();
        MemberResult result = trial.element.report(state);
        double near = SAME_VALUE * state.unstressedLength();
        Trial.require(
                Math.abs(result.unstressedLength() - state.unstressedLength()) <= near,
                "the unstressed length is reported as " + result.unstressedLength());
        Trial.require(
                Double.isFinite(result.tensionStart() + result.tensionEnd() + result.stress()),
                "a result is not a finite number: " + result);
        List<Station> stations = trial.element.profile(state);
        Station last = stations.get(stations.size() - 1);
        Trial.requireClose(
                "the profile's start", state.position(0), stations.get(0).position(), near);
        Trial.requireClose("the profile's end", state.position(state.nodeCount() - 1), last.position(), near);
        for (int index = 1; index < stations.size(); index++) {
            Trial.require(
                    stations.get(index - 1).at() <= stations.get(index).at(),
                    "station " + index + " of the profile lies before the one that it follows");
        }
        return true;
    }

    /** Asks for the value that the member shows at its own length, which is one that it can have. */
    static boolean checkGiven(Trial trial, Given.Kind kind) {
        double wanted = shown(trial, kind, trial.specimen.length());
        if (wanted == 0) {
            return false;
        }
        double length = new Given(kind, wanted).unstressedLength(trial.element, trial.asDrawn());
        double shown = shown(trial, kind, length);
        Trial.require(
                Math.abs(shown - wanted) <= SAME_VALUE * Math.abs(wanted), "given " + wanted + ", it shows " + shown);
        return true;
    }

    private static double shown(Trial trial, Given.Kind kind, double length) {
        ElementState state = trial.asDrawn();
        state.setUnstressedLength(length);
        state.install(trial.element);
        MemberResult result = trial.element.report(state);
        MemberResult first =
                result instanceof MemberResult.Spans cable ? cable.spans().get(0) : result;
        if (kind == Given.Kind.TENSION) {
            return first.tensionStart();
        }
        if (first instanceof MemberResult.Span span && kind == Given.Kind.SAG) {
            return span.sag();
        }
        if (first instanceof MemberResult.Span span && kind == Given.Kind.HORIZONTAL_TENSION) {
            return span.horizontalTension();
        }
        throw new AssertionError("the results hold no " + kind + " that the element could be given");
    }

    private static void requireSameForces(Trial trial, ElementState state, String when) {
        double[] expected = trial.response().forces();
        double[] actual = trial.evaluate(state, false).forces();
        double tolerance = trial.forceTolerance();
        for (int freedom = 0; freedom < expected.length; freedom++) {
            Trial.require(
                    Math.abs(actual[freedom] - expected[freedom]) <= tolerance * trial.lever(freedom),
                    "force " + freedom + " changes from " + expected[freedom] + " to " + actual[freedom] + " " + when);
        }
    }
}
