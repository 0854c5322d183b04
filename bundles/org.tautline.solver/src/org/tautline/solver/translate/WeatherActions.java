package org.tautline.solver.translate;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EObject;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.model.Apply;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Stage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.WeatherLoad;
import org.tautline.model.loading.LoadedStretch;
import org.tautline.model.loading.Precedents;
import org.tautline.model.loading.Weather;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.MemberType;

/** Turns a change of wind and ice into the line loads and node loads that elements take. */
final class WeatherActions {
    private WeatherActions() {}

    /** What some of the load cases of one stage, combination or analysis add to the weather before it. */
    static List<Action> of(Translation translation, List<Apply> applies, double factor, double turn) {
        if (applies.stream()
                .flatMap(apply -> apply.getLoadCase().getLoads().stream())
                .noneMatch(WeatherLoad.class::isInstance)) {
            return List.of();
        }
        EObject step = applies.get(0).eContainer();
        Weather before = new Weather();
        Set<Member> absent = new HashSet<>();
        if (step != null) {
            before = Weather.before(step);
            for (Apply other : Precedents.appliesIn(step)) {
                if (!applies.contains(other)) {
                    before.addIce(other.getLoadCase(), other.getFactor());
                }
            }
            absent.addAll(Precedents.before(step).absent());
        }
        if (step instanceof Stage stage) {
            absent.addAll(stage.getRemove());
            stage.getActivate().forEach(absent::remove);
        }
        Weather after = before.copy();
        applies.forEach(apply -> after.add(apply.getLoadCase(), factor * apply.getFactor(), turn));
        return between(translation, before, after, absent);
    }

    static List<Action> alone(Translation translation, LoadCase loadCase, double factor) {
        return between(translation, new Weather(), new Weather().add(loadCase, factor, 0), Set.of());
    }

    private static List<Action> between(Translation translation, Weather before, Weather after, Set<Member> absent) {
        Map<LoadedStretch, Vector3> change = new LinkedHashMap<>();
        after.lineLoads().forEach((stretch, load) -> change.put(stretch, Vector3.of(load, 0)));
        before.lineLoads()
                .forEach((stretch, load) ->
                        change.merge(stretch, Vector3.of(load, 0).times(-1), Vector3::plus));
        change.values().removeIf(Vector3::isZero);
        List<Action> actions = new ArrayList<>();
        change.forEach((stretch, intensity) -> {
            Member member = stretch.member();
            if (MemberType.of(member).carries(Literals.LINE_LOAD)) {
                actions.add(new Action.OnMember(translation.indexOf(member), lineLoad(stretch, intensity)));
            } else if (!absent.contains(member)) {
                Vector3 half = intensity.times(Geometry.distance(stretch.start(), stretch.end()) / 2);
                for (Node node : List.of(stretch.start(), stretch.end())) {
                    actions.add(new Action.OnNode(translation.indexOf(node), half, Vector3.ZERO));
                }
            }
        });
        return actions;
    }

    /** A member that takes no load on a single span gets the same total, spread over all of them. */
    static MemberLoads lineLoad(LoadedStretch stretch, Vector3 intensity) {
        if (stretch.span() == LoadedStretch.WHOLE) {
            return stretch.from() == 0 && stretch.to() == 1
                    ? MemberLoads.ofUniform(intensity)
                    : MemberLoads.of(new MemberLoads.Partial(stretch.from(), stretch.to(), intensity, intensity));
        }
        if (MemberType.of(stretch.member()).loads().contains(MemberType.SPAN_LINE_LOAD)) {
            return MemberLoads.of(new MemberLoads.OnSpan(stretch.span(), intensity));
        }
        return MemberLoads.ofUniform(intensity.times(
                Geometry.distance(stretch.start(), stretch.end()) / Geometry.drawnLength(stretch.member())));
    }
}
