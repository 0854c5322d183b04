package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Section;
import org.tautline.model.Stage;
import org.tautline.model.Support;
import org.tautline.model.Temperature;
import org.tautline.model.loading.LoadedStretch;
import org.tautline.model.loading.Weather;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.StartChain;

/** All that acts at the end of a solved stage: the loads of the stages up to it, and the supports still in place. */
final class StageActions {
    record Factored(Load load, double factor) {
        /** The three features whose names are a prefix and x, y or z, times the factor. */
        Vector3 vector(String prefix) {
            double[] values = new double[3];
            Arrays.setAll(
                    values,
                    axis -> factor
                            * (Double) load.eGet(load.eClass().getEStructuralFeature(prefix + "xyz".charAt(axis))));
            return new Vector3(values[0], values[1], values[2]);
        }
    }

    private final Map<EObject, List<Factored>> loads = new HashMap<>();
    private final Set<Support> absent = new HashSet<>();
    private final Set<EObject> late = new HashSet<>();
    private final List<EObject> history = new ArrayList<>();
    private double selfWeight;
    private final Weather weather = new Weather();
    private final Map<Member, List<Map.Entry<LoadedStretch, double[]>>> windAndIce;
    /** Of each member in place, its drawn length over its unstressed length. */
    private final Map<Member, Double> chordOverLength = new HashMap<>();

    StageActions(SolvedStage solved) {
        Analysis analysis = solved.analysis();
        selfWeight = analysis == null ? 1 : StartChain.selfWeight(analysis);
        if (analysis != null) {
            List<Stage> own = StartChain.stagesOf(analysis);
            List<StartChain.Link> links = new ArrayList<>(StartChain.before(analysis));
            links.add(new StartChain.Link(analysis, own.subList(0, Math.min(solved.stage() + 1, own.size()))));
            StartChain.stagesOf(links.get(0).analysis()).forEach(stage -> absent.addAll(stage.getAddSupports()));
            links.forEach(link -> follow(link, link != links.get(0)));
            if (analysis instanceof Combinations combinations) {
                combine(combinations, solved);
            }
        } else if (solved.stage() > 0) {
            solved.model().getLoadCases().forEach(loadCase -> add(loadCase, 1, 0));
        }
        windAndIce = weather.lineLoads().entrySet().stream()
                .collect(Collectors.groupingBy(load -> load.getKey().member()));
        solved.state()
                .members()
                .forEach(state -> chordOverLength.put(
                        solved.model().getMembers().get(state.member()),
                        solved.results().drawing().drawnLength(state.member())
                                / state.forces().unstressedLength()));
    }

    /** The analyses, stages and loads that lead to the stage. */
    List<EObject> history() {
        return history;
    }

    /** Adds what one analysis on the way to the stage does. */
    private void follow(StartChain.Link link, boolean continues) {
        history.add(link.analysis());
        history.addAll(link.stages());
        for (EObject child : link.analysis().eContents()) {
            if (child instanceof Apply apply) {
                add(apply.getLoadCase(), apply.getFactor(), 0);
            }
        }
        for (Stage stage : link.stages()) {
            stage.getApplies().forEach(apply -> add(apply.getLoadCase(), apply.getFactor(), 0));
            absent.addAll(stage.getReleaseSupports());
            stage.getAddSupports().forEach(absent::remove);
            if (continues || stage != link.stages().get(0)) {
                late.addAll(stage.getActivate());
                late.addAll(stage.getAddSupports());
            }
        }
    }

    /** Each direction of each combination is a stage. */
    private void combine(Combinations analysis, SolvedStage solved) {
        int direction = solved.stage();
        for (Combination combination : analysis.getCombinations()) {
            if (direction >= 0 && direction < combination.getDirections()) {
                double turn = 360.0 * direction / combination.getDirections();
                combination.getApplies().forEach(apply -> add(apply.getLoadCase(), apply.getFactor(), turn));
                selfWeight = combination.isSetSelfWeight() ? combination.getSelfWeight() : selfWeight;
            }
            direction -= combination.getDirections();
        }
    }

    /** The loads of one class on a node or member. */
    List<Factored> on(EObject target, Class<? extends Load> type) {
        return loads.getOrDefault(target, List.of()).stream()
                .filter(factored -> type.isInstance(factored.load()))
                .toList();
    }

    double temperatureChange(Member member) {
        return on(member, Temperature.class).stream()
                .mapToDouble(each -> each.factor() * ((Temperature) each.load()).getChange())
                .sum();
    }

    /** The weight and line loads per unstressed length, at a fraction of a member's length or on one of its spans. */
    Vector3 lineLoad(Member member, Section section, double at, int span) {
        Vector3 sum = Vector3.Z.times(-selfWeight * Defaults.weight(section));
        for (Factored each : on(member, LineLoad.class)) {
            LineLoad load = (LineLoad) each.load();
            if (at >= load.getFrom() && at <= load.getTo() && (!load.isSetSpan() || load.getSpan() == span)) {
                double[] direction = {load.getQx(), load.getQy(), load.getQz()};
                double projection = load.isProjected()
                        ? LoadedStretch.spansOf(member).get(span).projection(direction) * chordOverLength.get(member)
                        : 1;
                sum = sum.plus(each.vector("q")
                        .times(projection)
                        .times(1
                                + (load.getEndFactor() - 1) * (at - load.getFrom()) / (load.getTo() - load.getFrom())));
            }
        }
        for (Map.Entry<LoadedStretch, double[]> load : windAndIce.getOrDefault(member, List.of())) {
            LoadedStretch stretch = load.getKey();
            if (Math.max(stretch.span(), 0) == span && at >= stretch.from() && at < stretch.to()) {
                sum = sum.plus(Vector3.of(load.getValue(), 0));
            }
        }
        return sum;
    }

    boolean holds(Support support) {
        return !absent.contains(support);
    }

    /** Whether a member or support comes in on a structure that has moved already. */
    boolean isLate(EObject item) {
        return late.contains(item);
    }

    private void add(LoadCase loadCase, double factor, double windTurn) {
        weather.add(loadCase, factor, windTurn);
        history.addAll(loadCase.getLoads());
        for (Load load : loadCase.getLoads()) {
            load.eCrossReferences()
                    .forEach(target -> loads.computeIfAbsent(target, key -> new ArrayList<>())
                            .add(new Factored(load, factor)));
        }
    }
}
