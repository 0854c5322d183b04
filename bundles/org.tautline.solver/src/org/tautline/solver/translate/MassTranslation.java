package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.MemberMass;
import org.tautline.model.DiscreteCable;
import org.tautline.model.MassFromLoad;
import org.tautline.model.Member;
import org.tautline.model.Part;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.Units;

/** Gathers a model's mass from its sections, its nodes and the loads that count as mass. */
public final class MassTranslation {
    private final Units units;
    private final Map<Section, MemberMass> known = new HashMap<>();

    private MassTranslation(Structure model) {
        units = Units.of(model);
    }

    /** The masses in the model's units of force and length, and seconds. */
    public static Masses of(Structure model, Translation translation, List<MassFromLoad> loads, boolean cableModes) {
        MassTranslation masses = new MassTranslation(model);
        double[] nodes = model.getNodes().stream()
                .mapToDouble(node -> node.getMass() * masses.units.massFactor())
                .toArray();
        List<MemberMass> members = new ArrayList<>();
        model.getMembers().forEach(member -> members.add(masses.of(member)));
        List<Action> actions = new ArrayList<>();
        loads.forEach(load -> Loads.add(translation, load.getLoadCase(), load.getFactor(), actions));
        for (Action action : actions) {
            if (action instanceof Action.OnNode on) {
                nodes[on.node()] += masses.of(on.force());
            } else if (action instanceof Action.OnMember on) {
                members.set(on.member(), members.get(on.member()).plus(masses.of(on.loads())));
            }
        }
        return new Masses(nodes, members, cableModes);
    }

    private MemberMass of(Member member) {
        Section section = member.getSection();
        if (section == null) {
            return MemberMass.NONE;
        }
        if (member instanceof DiscreteCable cable && !cable.getParts().isEmpty()) {
            List<MemberMass.Line> lines = new ArrayList<>();
            double from = 0;
            for (Part part : cable.getParts().stream()
                    .sorted(Comparator.comparingDouble(Part::getUpTo))
                    .toList()) {
                addLine(lines, from, part.getUpTo(), perLength(part.getSection()), perLength(part.getSection()));
                from = part.getUpTo();
            }
            addLine(lines, from, 1, perLength(section), perLength(section));
            return new MemberMass(lines, List.of(), List.of(), 0);
        }
        return known.computeIfAbsent(section, own -> {
            SectionValues values = SectionValues.of(own);
            double mass = perLength(own);
            return MemberMass.uniform(mass, mass * (values.inertiaY() + values.inertiaZ()) / values.area());
        });
    }

    private double perLength(Section section) {
        return SectionValues.of(section).mass() * units.massFactor();
    }

    private static void addLine(List<MemberMass.Line> lines, double from, double to, double start, double end) {
        if (from < to && start + end > 0) {
            lines.add(new MemberMass.Line(from, to, start, end));
        }
    }

    private double of(Vector3 load) {
        return Math.max(-load.z(), 0) / units.gravity();
    }

    private MemberMass of(MemberLoads loads) {
        List<MemberMass.Line> lines = new ArrayList<>();
        addLine(lines, 0, 1, of(loads.uniform()), of(loads.uniform()));
        for (MemberLoads.Partial load : loads.partials()) {
            double start = load.start().z();
            double end = load.end().z();
            // A load that changes its sense counts as far as it points down.
            double level =
                    start * end < 0 ? load.from() + (load.to() - load.from()) * start / (start - end) : load.to();
            addLine(lines, load.from(), level, of(load.start()), start * end < 0 ? 0 : of(load.end()));
            addLine(lines, level, load.to(), 0, of(load.end()));
        }
        return new MemberMass(
                lines,
                loads.points().stream()
                        .filter(load -> of(load.force()) > 0)
                        .map(load -> new MemberMass.Lump(load.at(), of(load.force())))
                        .toList(),
                loads.spans().stream()
                        .filter(load -> of(load.intensity()) > 0)
                        .map(load -> new MemberMass.OnSpan(load.span(), of(load.intensity())))
                        .toList(),
                0);
    }
}
