package org.tautline.model.validation;

import java.util.List;
import org.tautline.model.AxialMember;
import org.tautline.model.Freedom;
import org.tautline.model.Node;
import org.tautline.model.PathAnalysis;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Names;

/** The rules on a path analysis. */
record PathRules(ModelIndex index) {
    void check(PathAnalysis path, Report report) {
        new StageRules(index, path, report).checkOnStart(path.getApplies(), null);
        Node node = path.getNode();
        if (!ModelIndex.exists(node) || !path.isSetFreedom()) {
            return;
        }
        Freedom freedom = path.getFreedom();
        String start = Names.describe(path) + " ends at a value of " + freedom + " of " + Names.mention(node);
        if (index.structure().isPlane()
                && List.of(Freedom.UY, Freedom.RX, Freedom.RZ).contains(freedom)) {
            report.error(path, Literals.PATH_ANALYSIS__FREEDOM, start + ", but a plane model has only ux, uz and ry.");
        } else if (freedom.getValue() >= Freedom.RX_VALUE
                && !index.isHeld(node, freedom)
                && index.membersAt(node).stream().allMatch(AxialMember.class::isInstance)) {
            report.error(
                    path,
                    Literals.PATH_ANALYSIS__FREEDOM,
                    start + ", which does not turn: no beam meets there. Name one of its displacements.");
        }
    }
}
