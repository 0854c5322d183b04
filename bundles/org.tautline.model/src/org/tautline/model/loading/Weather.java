package org.tautline.model.loading;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Ice;
import org.tautline.model.Load;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.WeatherLoad;
import org.tautline.model.Wind;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Geometry;

/**
 * The wind and ice that act at one moment. Their loads do not add up case by case, since ice widens what every wind
 * meets, whichever of the two came first. So a stage applies the difference of the weather after it and before it.
 */
public final class Weather {
    /** Factors that sum to less than this have cancelled, as 1.35 − 0.35 − 1 does but for round-off. */
    private static final double CANCELLED = 1e-10;

    /** A wind, turned by some degrees from its own direction. */
    private record Turned(Wind wind, double turn) {}

    private final Map<Turned, Double> winds = new LinkedHashMap<>();
    private final Map<Ice, Double> ices = new LinkedHashMap<>();

    public Weather copy() {
        Weather copy = new Weather();
        copy.winds.putAll(winds);
        copy.ices.putAll(ices);
        return copy;
    }

    /** The weather as a stage, a combination or an analysis begins. */
    public static Weather before(EObject step) {
        Weather weather = new Weather();
        Precedents.before(step).applies().forEach(apply -> weather.add(apply.getLoadCase(), apply.getFactor(), 0));
        return weather;
    }

    /** Adds the wind and ice of a load case, with its wind turned by some degrees. */
    public Weather add(LoadCase loadCase, double factor, double turn) {
        for (Load load : loadCase.getLoads()) {
            if (load instanceof Wind wind) {
                winds.merge(new Turned(wind, turn), factor, Double::sum);
            }
        }
        winds.values().removeIf(sum -> Math.abs(sum) < CANCELLED);
        return addIce(loadCase, factor);
    }

    /** Adds the ice of a load case alone. */
    public Weather addIce(LoadCase loadCase, double factor) {
        for (Load load : loadCase.getLoads()) {
            if (load instanceof Ice ice) {
                ices.merge(ice, factor, Double::sum);
            }
        }
        ices.values().removeIf(sum -> Math.abs(sum) < CANCELLED);
        return this;
    }

    /** The level unit vector of a direction in degrees. Along an axis it has exactly no other component. */
    public static double[] towards(double degrees) {
        double radians = Math.toRadians(degrees % 360);
        double[] unit = {Math.cos(radians), Math.sin(radians), 0};
        if (degrees % 90 == 0) {
            Arrays.setAll(unit, axis -> Math.rint(unit[axis]) + 0.0);
        }
        return unit;
    }

    /** The load per unstressed length on each stretch that the weather meets. */
    public Map<LoadedStretch, double[]> lineLoads() {
        ExposedMembers exposed = new ExposedMembers();
        Map<LoadedStretch, double[]> loads = new LinkedHashMap<>();
        Map<Member, Double> coats = new HashMap<>();
        ices.forEach((ice, factor) -> {
            double thickness = ice.getThickness();
            double unitWeight = factor * Defaults.iceUnitWeight(ice);
            ExposedMembers.named(ice).forEach(member -> coats.merge(member, thickness, Double::sum));
            for (ExposedMembers.Surface surface : surfaces(ice, exposed)) {
                double area = Math.PI * thickness * (surface.diameter() + thickness);
                add(loads, surface.stretch(), -area * unitWeight, new double[] {0, 0, 1});
            }
        });
        winds.forEach((turned, factor) -> {
            WindPressure profile = WindPressure.of(turned.wind);
            for (ExposedMembers.Surface surface : surfaces(turned.wind, exposed)) {
                double width = surface.diameter()
                        + 2 * coats.getOrDefault(surface.stretch().member(), 0.0);
                add(
                        loads,
                        surface.stretch(),
                        factor * surface.drag() * width,
                        pressure(turned, profile, surface.stretch()));
            }
        });
        return loads;
    }

    /** The pressure of a wind across each stretch that it meets, as a vector. */
    public static Map<LoadedStretch, double[]> pressures(Wind wind) {
        WindPressure profile = WindPressure.of(wind);
        Map<LoadedStretch, double[]> pressures = new LinkedHashMap<>();
        surfaces(wind, new ExposedMembers())
                .forEach(surface ->
                        pressures.put(surface.stretch(), pressure(new Turned(wind, 0), profile, surface.stretch())));
        return pressures;
    }

    private static double[] pressure(Turned turned, WindPressure profile, LoadedStretch stretch) {
        double ground = turned.wind.getGround();
        double[] across = stretch.across(towards(turned.wind.getDirection() + turned.turn));
        double mean =
                profile.mean(stretch.start().getZ() - ground, stretch.end().getZ() - ground);
        return Geometry.combine(mean * Math.sqrt(Geometry.dot(across, across)), across, 0, across);
    }

    private static List<ExposedMembers.Surface> surfaces(WeatherLoad load, ExposedMembers exposed) {
        return ExposedMembers.named(load).stream()
                .flatMap(member -> exposed.surfaces(member).stream())
                .filter(surface -> surface.diameter() > 0)
                .toList();
    }

    private static void add(Map<LoadedStretch, double[]> loads, LoadedStretch stretch, double factor, double[] vector) {
        loads.put(stretch, Geometry.combine(1, loads.getOrDefault(stretch, new double[3]), factor, vector));
    }
}
