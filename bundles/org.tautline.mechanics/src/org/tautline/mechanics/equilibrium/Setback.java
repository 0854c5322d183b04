package org.tautline.mechanics.equilibrium;

import java.util.List;

/** Why a load step was not accepted. A smaller step may still be. */
final class Setback extends Exception {
    private static final long serialVersionUID = 1L;

    private final Failure.Kind kind;
    private final transient Finding finding;

    /** The finding's message is the cause alone, without the stage. */
    Setback(Failure.Kind kind, Finding finding) {
        super(finding.message(), null, false, false);
        this.kind = kind;
        this.finding = finding;
    }

    Setback(MemberException failure) {
        this(
                Failure.Kind.MEMBER,
                new Finding(String.valueOf(failure.getMessage()), List.of(), List.of(failure.member())));
    }

    Failure.Kind kind() {
        return kind;
    }

    Finding finding() {
        return finding;
    }
}
