package org.tautline.solver.translate;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.tautline.model.Bar;
import org.tautline.model.Beam;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.validation.StiffBeams;
import org.tautline.solver.results.ModelDetail;

/** Takes from a model what its results are read by. */
public final class ModelDetails {
    private ModelDetails() {}

    public static ModelDetail of(Structure model, Translation translation) {

        Map<Section, Double> weights = new HashMap<>();
        ToDoubleFunction<Section> weightOf = section -> weights.computeIfAbsent(section, Defaults::weight);
        double weight = 0;
        for (Member member : model.getMembers()) {
            double length = translation.drawing().drawnLength(translation.indexOf(member));
            weight += member.getSection() == null ? 0 : length * meanWeight(member, weightOf);
        }
        return new ModelDetail(
                model.getGroups().stream()
                        .map(group -> new ModelDetail.NamedGroup(
                                group.getName(),
                                group.getMembers().stream()
                                        .map(translation::indexOf)
                                        .toList(),
                                group.getNodes().stream()
                                        .map(translation::indexOf)
                                        .toList()))
                        .toList(),
                standIns(model, translation),
                model.getLoadCases().stream()
                        .map(loadCase -> LoadPlacer.of(loadCase, translation))
                        .toList(),
                weight);
    }

    /**
     * The beams that could be rigid links, the bars that are blocks, and the other blocks of a material that serves for
     * nothing but such members. A beam that is a block of a real material may be a slice of a pylon, and counts as real.
     */
    private static List<Integer> standIns(Structure model, Translation translation) {
        StiffBeams stiff = new StiffBeams(model);
        Map<Section, SectionValues> values = new HashMap<>();
        // A block weighs nothing, and is thicker than it is long.
        Predicate<Member> block = member -> {
            SectionValues own = values.computeIfAbsent(member.getSection(), SectionValues::of);
            return own.area() > Math.pow(translation.drawing().drawnLength(translation.indexOf(member)), 2)
                    && own.weight() == 0;
        };
        Predicate<Member> certain =
                member -> member instanceof Beam beam && !stiff.like(beam).isEmpty()
                        || member instanceof Bar && block.test(member);
        Map<Optional<Material>, List<Member>> byMaterial = model.getMembers().stream()
                .filter(member -> member.getSection() != null)
                .collect(Collectors.groupingBy(
                        member -> Optional.ofNullable(member.getSection().getMaterial())));
        return byMaterial.values().stream()
                .flatMap(members ->
                        members.stream().anyMatch(certain) && members.stream().allMatch(certain.or(block))
                                ? members.stream()
                                : members.stream().filter(certain))
                .map(translation::indexOf)
                .sorted()
                .toList();
    }

    private static double meanWeight(Member member, ToDoubleFunction<Section> weightOf) {
        double weight = 0;
        double from = 0;
        if (member instanceof DiscreteCable cable) {
            for (Part part : cable.getParts()) {
                weight += (part.getUpTo() - from) * weightOf.applyAsDouble(part.getSection());
                from = part.getUpTo();
            }
        }
        return weight + (1 - from) * weightOf.applyAsDouble(member.getSection());
    }
}
