package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import org.tautline.model.Bar;
import org.tautline.model.Beam;
import org.tautline.model.DiscreteCable;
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
        StiffBeams stiff = new StiffBeams(model);
        List<Integer> standIns = new ArrayList<>();
        Map<Section, Double> weights = new HashMap<>();
        ToDoubleFunction<Section> weightOf = section -> weights.computeIfAbsent(section, Defaults::weight);
        double weight = 0;
        for (Member member : model.getMembers()) {
            int index = translation.indexOf(member);
            double length = translation.drawing().drawnLength(index);
            if (member instanceof Beam beam && !stiff.like(beam).isEmpty()
                    || member instanceof Bar && isSpring(member.getSection(), length)) {
                standIns.add(index);
            }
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
                standIns,
                model.getLoadCases().stream()
                        .map(loadCase -> LoadPlacer.of(loadCase, translation))
                        .toList(),
                weight);
    }

    /** A bar that weighs nothing and is thicker than it is long is a bearing's stiffness, and no real bar. */
    private static boolean isSpring(Section section, double length) {
        SectionValues values = SectionValues.of(section);
        return values.weight() == 0 && values.area() > length * length;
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
