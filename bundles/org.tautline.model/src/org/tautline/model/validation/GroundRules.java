package org.tautline.model.validation;

import java.util.List;
import org.tautline.model.Freedom;
import org.tautline.model.Ground;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.ground.Anchors;

/** The rules on the ground and on what is drawn below it. */
final class GroundRules {
    private final ModelIndex index;

    GroundRules(ModelIndex index) {
        this.index = index;
    }

    void ground(Ground ground, Report report) {
        List<Node> buried = index.structure().getNodes().stream()
                .filter(node -> Anchors.height(node, ground) < 0 && !mayBeBuried(node))
                .toList();
        if (!buried.isEmpty()) {
            report.error(
                    ground,
                    Literals.GROUND__Z,
                    "The ground has " + Stated.value(ground, Literals.GROUND__Z, ground.getZ()) + ", which is above "
                            + OmissionRules.mention(buried) + ". Z is up, so a seabed has a negative z. Draw the nodes,"
                            + " and the anchors of cables, on the ground or above it.");
        } else if (ground.getFriction() > 0
                && Anchors.on(ground, index.structure()).isEmpty()) {
            report.warning(
                    ground,
                    Literals.GROUND__FRICTION,
                    "The ground's friction has no effect: it acts towards an anchor, and no supported node is drawn on"
                            + " the ground.");
        }
    }

    /** Such as the foot of a pile. */
    private boolean mayBeBuried(Node node) {
        return index.supportsAt(node).stream()
                        .anyMatch(support -> support.getFixed().contains(Freedom.UZ))
                && index.membersAt(node).stream().noneMatch(Anchors::rests);
    }
}
