package org.tautline.solver.results;

import java.util.List;

/**
 * What views and reports need of the model, beyond its drawing.
 *
 * @param standIns the members that only stand in for rigid links and bearings, by being very stiff
 * @param loadCases each as it acts alone on the structure as drawn
 * @param selfWeight of all members, on their drawn lengths
 */
public record ModelDetail(
        List<NamedGroup> groups, List<Integer> standIns, List<DrawnLoads> loadCases, double selfWeight) {
    /** That of a run which kept no detail. */
    public static final ModelDetail NONE = new ModelDetail(List.of(), List.of(), List.of(), 0);

    /** Members and nodes that the model has under one name. */
    public record NamedGroup(String name, List<Integer> members, List<Integer> nodes) {
        public NamedGroup {
            members = List.copyOf(members);
            nodes = List.copyOf(nodes);
        }
    }

    public ModelDetail {
        groups = List.copyOf(groups);
        standIns = List.copyOf(standIns);
        loadCases = List.copyOf(loadCases);
    }
}
