package org.tautline.model.validation;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Ice;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.WeatherLoad;
import org.tautline.model.Wind;
import org.tautline.model.WindProfile;
import org.tautline.model.loading.ExposedMembers;
import org.tautline.model.loading.Weather;
import org.tautline.model.loading.WindPressure;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;

/** The rules on wind and ice. */
final class WeatherRules {
    /** A message names this many members, and counts the rest. */
    private static final int MOST_NAMED = 8;

    /** A top that is drawn at the limit of a profile, but in other units, may pass it by this share. */
    private static final double ROUNDING = 1e-9;

    /** In m/s and in pascals: beyond the strongest gusts that any code designs for. */
    private static final double USUAL_SPEED = 110;

    private static final double USUAL_PRESSURE = 2e4;

    /** In metres and in N/m³: beyond the thickest rime, and twice the weight of water. */
    private static final double USUAL_THICKNESS = 0.4;

    private static final double USUAL_UNIT_WEIGHT = 2e4;

    private final ExposedMembers exposed = new ExposedMembers();

    void exposed(WeatherLoad load, Report report) {
        List<Member> named = ExposedMembers.named(load);
        if (!named.stream()
                .allMatch(member -> ModelIndex.exists(member)
                        && member.eCrossReferences().stream().noneMatch(EObject::eIsProxy))) {
            return;
        }
        if (exposed.metBy(load).isEmpty()) {
            report.error(
                    load,
                    Literals.WEATHER_LOAD__MEMBERS,
                    Names.describe(load)
                            + " meets nothing that has a diameter. Give the sections of its members a diameter.");
            return;
        }
        // A link or a spring has no section, and nobody expects wind on it unless it is named.
        List<String> passed = named.stream()
                .filter(member -> member.getSection() == null
                        ? !load.getMembers().isEmpty()
                        : exposed.surfaces(member).stream().anyMatch(surface -> surface.diameter() <= 0))
                .map(Names::id)
                .toList();
        if (!passed.isEmpty()) {
            report.warning(
                    load,
                    Literals.WEATHER_LOAD__MEMBERS,
                    Names.describe(load) + " passes over what has no diameter: " + listed(passed)
                            + ". Give the section a diameter, or list only the members that are exposed.");
        }
    }

    private static String listed(List<String> ids) {
        return ids.stream().limit(MOST_NAMED).collect(Collectors.joining(", "))
                + (ids.size() > MOST_NAMED ? " and " + (ids.size() - MOST_NAMED) + " more" : "");
    }

    void wind(Wind wind, Report report) {
        List<EAttribute> power = List.of(
                Literals.WIND__PRESSURE,
                Literals.WIND__EXPONENT,
                Literals.WIND__REFERENCE_HEIGHT,
                Literals.WIND__MINIMUM_HEIGHT);
        List<EAttribute> needed = switch (wind.getProfile()) {
            case POWER -> List.of(Literals.WIND__PRESSURE);
            case EN1991 -> List.of(Literals.WIND__SPEED, Literals.WIND__TERRAIN);
            case ASCE7 -> List.of(Literals.WIND__SPEED, Literals.WIND__EXPOSURE);
        };
        String start = Names.describe(wind) + " has the profile " + wind.getProfile();
        for (EAttribute feature : needed) {
            if (!wind.eIsSet(feature)) {
                report.error(
                        wind,
                        feature,
                        start + ", which needs " + (feature == Literals.WIND__EXPOSURE ? "an " : "a ")
                                + feature.getName() + "." + advice(wind, feature));
                return;
            }
        }
        Stream.concat(power.stream(), Stream.of(Literals.WIND__SPEED, Literals.WIND__TERRAIN, Literals.WIND__EXPOSURE))
                .filter(feature -> wind.eIsSet(feature)
                        && !(wind.getProfile() == WindProfile.POWER ? power : needed).contains(feature))
                .forEach(feature -> report.warning(
                        wind, feature, start + ", which takes no account of its " + feature.getName() + "."));
        if (report.structure().isPlane()
                && Double.isFinite(wind.getDirection())
                && Weather.towards(wind.getDirection())[1] != 0) {
            report.error(
                    wind,
                    Literals.WIND__DIRECTION,
                    Names.describe(wind) + " has " + Stated.value(wind, Literals.WIND__DIRECTION, wind.getDirection())
                            + ", which is out of the XZ plane of a plane model. Make it 0 or 180, or the model three-dimensional.");
        }
        usual(wind, Literals.WIND__SPEED, USUAL_SPEED, report);
        usual(wind, Literals.WIND__PRESSURE, USUAL_PRESSURE, report);
        heights(wind, report);
    }

    private static String advice(Wind wind, EAttribute missing) {
        if (missing.getEType() instanceof EEnum type) {
            return type.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .collect(Collectors.joining(", ", " Give one of ", "."));
        }
        return wind.isSetSpeed() ? " A speed goes with the profile en1991 or asce7." : "";
    }

    private void heights(Wind wind, Report report) {
        double limit = WindPressure.of(wind).greatestHeight();
        List<Member> met = exposed.metBy(wind);
        String unit = " " + Features.unitLabel(wind, Literals.WIND__GROUND);
        met.stream()
                .max(Comparator.comparingDouble(WeatherRules::top))
                .filter(member -> top(member) - wind.getGround() > limit * (1 + ROUNDING))
                .ifPresent(member -> report.error(
                        wind,
                        Literals.WIND__PROFILE,
                        Names.describe(wind) + " meets " + Names.mention(member) + " at a height of "
                                + Numbers.brief(top(member) - wind.getGround()) + unit + ", but the profile "
                                + wind.getProfile() + " holds only up to " + Numbers.brief(limit) + unit
                                + ". Set its ground to the z of the terrain, or use the power profile."));
        List<String> buried = met.stream()
                .filter(member -> top(member) <= wind.getGround())
                .map(Names::id)
                .toList();
        if (!buried.isEmpty() && (wind.getProfile() != WindProfile.POWER || wind.getExponent() != 0)) {
            report.warning(
                    wind,
                    Literals.WIND__GROUND,
                    Names.describe(wind) + " has its ground at z = " + Numbers.brief(wind.getGround()) + unit
                            + ", so it gives its least pressure to what has no height above that: " + listed(buried)
                            + ". Set its ground to the z of the terrain.");
        }
    }

    private static double top(Member member) {
        return member.getNodes().stream().mapToDouble(Node::getZ).max().orElse(0);
    }

    static void iceUnits(Ice ice, Report report) {
        usual(ice, Literals.ICE__THICKNESS, USUAL_THICKNESS, report);
        usual(ice, Literals.ICE__UNIT_WEIGHT, USUAL_UNIT_WEIGHT, report);
    }

    private static void usual(WeatherLoad load, EAttribute feature, double greatestInSi, Report report) {
        double value = (Double) load.eGet(feature);
        if (value * Units.of(load).factor(Features.dimension(load, feature), Units.SI) > greatestInSi) {
            report.warning(
                    load,
                    feature,
                    Names.describe(load) + " has " + Stated.value(load, feature, value)
                            + ", which is more than any weather gives. Is that in other units?");
        }
    }
}
