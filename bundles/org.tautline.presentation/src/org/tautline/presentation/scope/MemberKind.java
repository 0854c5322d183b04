package org.tautline.presentation.scope;

import java.util.ArrayList;
import java.util.List;
import org.tautline.mechanics.Vector3;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Results;

/** What a member is to a reader, who does not compare a deck's moment with a pylon's, or a stay with a bearing. */
public enum MemberKind {
    /** Also a plug-in's members. */
    CABLE("Cables"),
    /** Bars and dampers. */
    BAR("Bars"),
    /** A beam that rises by less than 45°. */
    LEVEL_BEAM("Level beams"),
    UPRIGHT_BEAM("Upright beams"),
    /** Rigid links and bearings, and the very stiff members that stand in for them. */
    LINK("Links and bearings");

    private final String label;

    MemberKind(String label) {
        this.label = label;
    }

    public String label() {
        return label;
    }

    /** The kind of each member. */
    public static List<MemberKind> of(Results results) {
        Drawing drawing = results.drawing();
        List<MemberKind> kinds = new ArrayList<>();
        drawing.members().forEach(member -> kinds.add(of(drawing, member)));
        results.model().standIns().forEach(member -> kinds.set(member, LINK));
        return kinds;
    }

    private static MemberKind of(Drawing drawing, Drawing.DrawnMember member) {
        if (member.isRigidLink() || member.isBearing()) {
            return LINK;
        }
        if (!"Beam".equals(member.type())) {
            return "Bar".equals(member.type()) || "Damper".equals(member.type()) ? BAR : CABLE;
        }
        Vector3 chord = drawing.position(member.nodes().get(1))
                .minus(drawing.position(member.nodes().get(0)));
        return Math.abs(chord.z()) < Math.hypot(chord.x(), chord.y()) ? LEVEL_BEAM : UPRIGHT_BEAM;
    }
}
