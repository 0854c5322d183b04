package org.example.gapspring;

import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.meta.Names;
import org.tautline.model.validation.Report;
import org.tautline.model.validation.Rule;

/** A spring has no section. Its gap is shorter than itself, or the nodes would pass each other before it closed. */
public final class GapRule implements Rule<Member> {
    @Override
    public Class<Member> subject() {
        return Member.class;
    }

    @Override
    public void check(Member member, Report report) {
        if (!GapSpringType.describes(member)) {
            return;
        }
        if (member.getSection() != null) {
            report.error(
                    member,
                    member.eClass().getEStructuralFeature("section"),
                    Names.describe(member) + " has no use for a section, and would ignore its weight. Remove it.");
        }
        Node start = member.getNodes().get(0);
        Node end = member.getNodes().get(1);
        double length =
                Math.hypot(Math.hypot(end.getX() - start.getX(), end.getY() - start.getY()), end.getZ() - start.getZ());
        if (GapSpringType.number(member, "gap") >= length) {
            report.error(
                    member,
                    member.eClass().getEStructuralFeature("gap"),
                    Names.describe(member) + " has a gap as long as itself, or longer. Shorten the gap.");
        }
    }
}
