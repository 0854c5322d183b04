package org.tautline.mechanics.modes;

import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.Failure;

/** The modes that an analysis has found, or why it has found none. */
public sealed interface ModeOutcome permits ModeOutcome.Refused, ModalSolver.Vibrations, BucklingSolver.Bucklings {
    /** The cause has no stage. */
    record Refused(Failure failure) implements ModeOutcome {}

    static ModeOutcome of(Refusal refusal) {
        return new Refused(new Failure(refusal.kind(), refusal.finding(), 0, 0, null));
    }
}
