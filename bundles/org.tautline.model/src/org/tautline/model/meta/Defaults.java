package org.tautline.model.meta;

import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.Analysis;
import org.tautline.model.CableLoss;
import org.tautline.model.Check;
import org.tautline.model.Ice;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.Wind;
import org.tautline.model.catalogue.SteelGrade;

/** The values that hold where a number is left out and its default depends on others. */
public final class Defaults {
    /** E / G for a Poisson's ratio of 0.3. */
    static final double MODULUS_RATIO = 2.6;

    private Defaults() {}

    /** Zero if it is not stated and there is no grade, as are the unit weight and the thermal expansion. */
    public static double elasticModulus(Material material) {
        return ofGrade(material, Literals.MATERIAL__ELASTIC_MODULUS, SteelGrade::elasticModulus)
                .orElse(0);
    }

    public static double unitWeight(Material material) {
        return ofGrade(material, Literals.MATERIAL__UNIT_WEIGHT, grade -> SteelGrade.UNIT_WEIGHT)
                .orElse(0);
    }

    public static double thermalExpansion(Material material) {
        return ofGrade(material, Literals.MATERIAL__THERMAL_EXPANSION, grade -> SteelGrade.THERMAL_EXPANSION)
                .orElse(0);
    }

    public static double shearModulus(Material material) {
        return material.isSetShearModulus() ? material.getShearModulus() : elasticModulus(material) / MODULUS_RATIO;
    }

    /**
     * The yield stress; infinite for a material that does not yield. A grade's is that of thin plates: see {@link
     * SectionValues#yieldStress}.
     */
    public static double yieldStress(Material material) {
        return ofGrade(material, Literals.MATERIAL__YIELD_STRESS, SteelGrade::yieldStress)
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The weight per unstressed length. */
    public static double weight(Section section) {
        return section.isSetWeight()
                ? section.getWeight()
                : SectionValues.of(section).weight();
    }

    /** The stated one, or else that of 900 kg/m³. */
    public static double iceUnitWeight(Ice ice) {
        return ice.isSetUnitWeight()
                ? ice.getUnitWeight()
                : Units.SI.convert(900 * 9.80665, Features.dimension(ice, Literals.ICE__UNIT_WEIGHT), Units.of(ice));
    }

    /** The stated one, or else 10 m. */
    public static double referenceHeight(Wind wind) {
        return wind.isSetReferenceHeight()
                ? wind.getReferenceHeight()
                : 10 / Units.of(wind).metres();
    }

    /** The stated number, or else the grade's. */
    private static OptionalDouble ofGrade(Material material, EAttribute feature, ToDoubleFunction<SteelGrade> inSi) {
        if (material.eIsSet(feature)) {
            return OptionalDouble.of((Double) material.eGet(feature));
        }
        return SteelGrade.find(material.getGrade()).stream()
                .mapToDouble(grade -> Units.SI.convert(
                        inSi.applyAsDouble(grade), Features.dimension(material, feature), Units.of(material)))
                .findFirst();
    }

    private static OptionalDouble derived(Material material, EStructuralFeature feature) {
        double value = switch (feature.getFeatureID()) {
            case TautlinePackage.MATERIAL__ELASTIC_MODULUS -> elasticModulus(material);
            case TautlinePackage.MATERIAL__SHEAR_MODULUS -> shearModulus(material);
            case TautlinePackage.MATERIAL__THERMAL_EXPANSION -> thermalExpansion(material);
            case TautlinePackage.MATERIAL__UNIT_WEIGHT -> unitWeight(material);
            case TautlinePackage.MATERIAL__YIELD_STRESS -> yieldStress(material);
            default -> Double.NaN;
        };
        return Double.isFinite(value) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }

    /** The number that is used for a feature which is left out, if it is worked out from other numbers. */
    public static OptionalDouble derived(EObject object, EStructuralFeature feature) {
        if (object instanceof Section section) {
            return SectionValues.of(section).of(feature);
        }
        if (object instanceof Material material) {
            return derived(material, feature);
        }
        if ((object instanceof Check || object instanceof CableLoss)
                && feature.getDefaultValue() instanceof Double limit) {
            return OptionalDouble.of(limit);
        }
        if (feature == Literals.COMBINATION__SELF_WEIGHT && object.eContainer() instanceof Analysis analysis) {
            return OptionalDouble.of(StartChain.selfWeight(analysis));
        }
        if (feature == Literals.ICE__UNIT_WEIGHT) {
            return OptionalDouble.of(iceUnitWeight((Ice) object));
        }
        if (feature == Literals.WIND__REFERENCE_HEIGHT) {
            return OptionalDouble.of(referenceHeight((Wind) object));
        }
        if (object instanceof Analysis analysis && feature == Literals.STATIC_ANALYSIS__SELF_WEIGHT) {
            return OptionalDouble.of(StartChain.selfWeight(analysis));
        }
        return OptionalDouble.empty();
    }
}
