package org.tautline.editor.templates;

import java.util.List;
import org.tautline.model.Analysis;
import org.tautline.model.Apply;
import org.tautline.model.Axle;
import org.tautline.model.CableLoss;
import org.tautline.model.Check;
import org.tautline.model.Combination;
import org.tautline.model.Combinations;
import org.tautline.model.Ice;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Member;
import org.tautline.model.MovingLoad;
import org.tautline.model.Over;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.Terrain;
import org.tautline.model.Wind;
import org.tautline.model.WindProfile;
import org.tautline.model.loading.WindPressure;

/** Adds the loads, analyses and checks that go beyond one static analysis to a template's model. */
final class DesignCases {
    private static final TautlineFactory NEW = TautlineFactory.eINSTANCE;
    private static final int DIRECTIONS = 12;
    /** In metres: the profile of EN 1991-1-4 ends here. */
    private static final double EUROCODE_TOP = 200;
    /** A power law with this exponent joins that profile smoothly. */
    private static final double EXPONENT_ABOVE = 0.19;

    private final Structure structure;

    DesignCases(Structure structure) {
        this.structure = structure;
    }

    /** Adds a wind over open country to a load case, for a structure of some height. */
    static Wind wind(LoadCase loadCase, double speed, double height) {
        Wind wind = NEW.createWind();
        loadCase.setKind(LoadKind.WIND);
        loadCase.getLoads().add(wind);
        wind.setProfile(WindProfile.EN1991);
        wind.setSpeed(speed);
        wind.setTerrain(Terrain.OPEN);
        if (height <= EUROCODE_TOP) {
            return wind;
        }
        Wind high = NEW.createWind();
        high.setPressure(TemplateBuilder.tidy(WindPressure.of(wind).at(EUROCODE_TOP)));
        high.setReferenceHeight(EUROCODE_TOP);
        high.setExponent(EXPONENT_ABOVE);
        high.setNote("EN 1991-1-4 ends at 200 m. This power law has its pressure there, for terrain II.");
        loadCase.getLoads().set(loadCase.getLoads().indexOf(wind), high);
        return high;
    }

    static void ice(LoadCase loadCase, double thickness) {
        Ice ice = NEW.createIce();
        ice.setThickness(thickness);
        loadCase.setKind(LoadKind.ICE);
        loadCase.getLoads().add(ice);
    }

    /** Wind from all round, bare and with ice, with the factors of EN 1990. */
    Combinations storms(LoadCase wind, LoadCase ice) {
        Combinations storms = add(NEW.createCombinations(), "storms");
        storms.getCombinations().add(combination("wind", List.of(apply(wind, 1.5))));
        storms.getCombinations().add(combination("wind with ice", List.of(apply(wind, 1.5), apply(ice, 0.75))));
        storms.getCombinations().add(combination("ice with wind", List.of(apply(ice, 1.5), apply(wind, 0.9))));
        return storms;
    }

    private static Combination combination(String name, List<Apply> applies) {
        Combination combination = NEW.createCombination();
        combination.setName(name);
        combination.setSelfWeight(1.35);
        combination.setDirections(DIRECTIONS);
        combination.getApplies().addAll(applies);
        return combination;
    }

    private static Apply apply(LoadCase loadCase, double factor) {
        Apply apply = NEW.createApply();
        apply.setLoadCase(loadCase);
        apply.setFactor(factor);
        return apply;
    }

    /** Two axles 1.2 m apart, and a lane load. */
    MovingLoad traffic(Analysis start, List<Member> lane, double axleWeight, double laneLoad) {
        MovingLoad traffic = add(NEW.createMovingLoad(), "moving-traffic");
        traffic.setStartFrom(start);
        traffic.getLane().addAll(lane);
        traffic.setLaneLoad(laneLoad);
        for (double offset : new double[] {0, 1.2}) {
            Axle axle = NEW.createAxle();
            axle.setOffset(offset);
            axle.setWeight(axleWeight);
            traffic.getAxles().add(axle);
        }
        return traffic;
    }

    /** The loss of every cable in turn. */
    CableLoss loss(Analysis start) {
        CableLoss loss = add(NEW.createCableLoss(), "stay-loss");
        loss.setStartFrom(start);
        return loss;
    }

    Check check(String id, Analysis analysis) {
        Over over = NEW.createOver();
        over.setAnalysis(analysis);
        Check check = add(NEW.createCheck(), id);
        check.getOver().add(over);
        return check;
    }

    private <A extends Analysis> A add(A analysis, String id) {
        analysis.setId(id);
        structure.getAnalyses().add(analysis);
        return analysis;
    }
}
