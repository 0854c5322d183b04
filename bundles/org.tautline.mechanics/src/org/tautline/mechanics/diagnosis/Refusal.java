package org.tautline.mechanics.diagnosis;

import java.util.List;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;

/** Why a stage has no answer, in the engineer's words. The finding's message is the cause alone, without the stage. */
public final class Refusal extends Exception {
    private static final long serialVersionUID = 1L;

    private final Failure.Kind kind;
    private final transient Finding finding;

    public Refusal(Failure.Kind kind, Finding finding) {
        super(finding.message(), null, false, false);
        this.kind = kind;
        this.finding = finding;
    }

    public Refusal(MemberException failure) {
        this(
                Failure.Kind.MEMBER,
                new Finding(String.valueOf(failure.getMessage()), List.of(), List.of(failure.member())));
    }

    /** The refusal of a member whose force is lost in round-off. */
    public static Refusal tooStiff(Mesh mesh, int member) {
        return new Refusal(
                Failure.Kind.MEMBER,
                new Finding(
                        "Member " + mesh.memberName(member)
                                + " is so stiff beside its neighbours that its forces are lost in"
                                + " round-off. Make it a RigidLink, or less stiff: a thousand times its neighbours is rigid enough.",
                        List.of(),
                        List.of(member)));
    }

    public Failure.Kind kind() {
        return kind;
    }

    public Finding finding() {
        return finding;
    }
}
