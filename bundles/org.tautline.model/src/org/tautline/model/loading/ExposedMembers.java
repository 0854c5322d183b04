package org.tautline.model.loading;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.DiscreteCable;
import org.tautline.model.Member;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.WeatherLoad;
import org.tautline.model.meta.SectionValues;

/** What wind and ice meet. An instance remembers the sections that it has read, so it serves one state of the model. */
public final class ExposedMembers {
    /** A length of one section. Its diameter is zero if the section has none. */
    public record Surface(LoadedStretch stretch, double diameter, double drag) {}

    private final Map<Section, Double> diameters = new HashMap<>();

    /** The members that a load names, or else all of its model. */
    public static List<Member> named(WeatherLoad load) {
        return load.getMembers().isEmpty() && EcoreUtil.getRootContainer(load) instanceof Structure model
                ? model.getMembers()
                : load.getMembers();
    }

    /** Those of them that it acts on. */
    public List<Member> metBy(WeatherLoad load) {
        return named(load).stream()
                .filter(member -> surfaces(member).stream().anyMatch(surface -> surface.diameter > 0))
                .toList();
    }

    /** A member's spans, or the parts of a discrete cable; none if it has no section. */
    public List<Surface> surfaces(Member member) {
        Section section = member.getSection();
        List<Surface> surfaces = new ArrayList<>();
        if (section == null || member.getNodes().size() < 2) {
            return surfaces;
        }
        if (member instanceof DiscreteCable cable && !cable.getParts().isEmpty()) {
            double from = 0;
            for (Part part : cable.getParts()) {
                if (part.getSection() != null) {
                    surfaces.add(surface(
                            new LoadedStretch(member, LoadedStretch.WHOLE, from, part.getUpTo()), part.getSection()));
                }
                from = part.getUpTo();
            }
            if (from < 1) {
                surfaces.add(surface(new LoadedStretch(member, LoadedStretch.WHOLE, from, 1), section));
            }
        } else {
            LoadedStretch.spansOf(member).forEach(span -> surfaces.add(surface(span, section)));
        }
        return surfaces;
    }

    private Surface surface(LoadedStretch stretch, Section section) {
        return new Surface(
                stretch,
                diameters.computeIfAbsent(section, key -> SectionValues.of(key).diameter()),
                section.getDrag());
    }
}
