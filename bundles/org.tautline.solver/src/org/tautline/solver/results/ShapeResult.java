package org.tautline.solver.results;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** What a shape finding reached. */
public record ShapeResult(List<Cut> cuttingList, List<TargetResult> targets) {
    /**
     * One adjusted member.
     *
     * @param unstressedLength the length to cut, before any change of length among the loads
     * @param change from the drawn length
     * @param sag of a cable over rollers, that of the span that sags most
     */
    public record Cut(
            int member, double unstressedLength, double change, double tensionStart, double tensionEnd, double sag) {}

    /**
     * One target.
     *
     * @param description its sum of terms, such as {@code z of B}
     * @param subject of its first term
     * @param unit empty if its terms differ in kind
     */
    public record TargetResult(
            String description, Subject subject, String unit, double wanted, double achieved, double weight) {
        public double miss() {
            return achieved - wanted;
        }
    }

    public ShapeResult {
        cuttingList = List.copyOf(cuttingList);
        targets = List.copyOf(targets);
    }

    /** The unstressed length of each adjusted member, by its index. */
    public Map<Integer, Double> lengths() {
        return cuttingList.stream().collect(Collectors.toMap(Cut::member, Cut::unstressedLength));
    }
}
