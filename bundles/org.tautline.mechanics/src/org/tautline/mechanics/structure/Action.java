package org.tautline.mechanics.structure;

import java.util.List;
import java.util.Map;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;

/** One thing that a stage adds to what acts on the structure, with its factor already applied. */
public sealed interface Action {
    /** A force and a moment on a node. Both keep their direction. */
    record OnNode(int node, Vector3 force, Vector3 moment) implements Action {}

    /** Moves a node's fixed freedoms. */
    record Settlement(int node, Vector3 displacement, Vector3 rotation) implements Action {}

    /** Line loads, point loads or a temperature change on a member. */
    record OnMember(int member, MemberLoads loads) implements Action {}

    /** Changes a member's unstressed length; negative tightens. */
    record LengthChange(int member, double change) implements Action {}

    /** Puts in a member that was absent until now. What it is given refers to the nodes where they stand. */
    record Activate(int member) implements Action {}

    /** Takes out a member, with its weight and its loads. */
    record Remove(int member) implements Action {}

    /** Puts in a support that was absent until now. */
    record AddSupport(int support) implements Action {}

    /** Takes out a support. */
    record ReleaseSupport(int support) implements Action {}

    /** Changes a member's unstressed length until, at the end of the stage, it has this tension at one end. */
    record Jack(int member, double tension, boolean atEnd) implements Action {}

    /** Places the nodes that no member held before this stage in line with the nodes that they join, and not as drawn. */
    record NewNodesFollow() implements Action {}

    /**
     * Builds the structure out of true and free of stress. It belongs to the first stage.
     *
     * @param nodes how far each is from where it is drawn
     * @param bows for a member in several pieces, the offset from its chord of each end of each
     */
    record Imperfection(List<Vector3> nodes, Map<Integer, List<Vector3>> bows) implements Action {}
}
