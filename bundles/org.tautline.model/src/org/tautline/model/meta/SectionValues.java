package org.tautline.model.meta;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.SectionShape;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.catalogue.Catalogue;
import org.tautline.model.catalogue.Outline;
import org.tautline.model.catalogue.Profile;
import org.tautline.model.catalogue.SteelGrade;

/**
 * The numbers of a section that count, in its model's units: those that it states, and for the rest those of its
 * shape, its profile and its material's grade. A number that nothing gives is zero. Read these, and not the getters of
 * {@link Section} and {@link Material}, which give only what is stated.
 */
public final class SectionValues {
    private static final Dimension AREA = Dimension.parse("length^2");
    private static final Dimension LINE_LOAD = Dimension.parse("force/length");

    private final Section section;
    private final @Nullable Material material;
    private final Optional<Profile.Rope> rope;
    private final Optional<Outline> outline;

    private SectionValues(Section section) {
        this.section = section;
        material = section.getMaterial();
        Optional<Profile> profile = Optional.ofNullable(section.getProfile()).flatMap(Catalogue::find);
        rope = profile.filter(Profile.Rope.class::isInstance).map(Profile.Rope.class::cast);
        if (profile.isPresent() && profile.get() instanceof Profile.Rolled rolled) {
            outline = Optional.of(overruled(rolled.outline().times(fromSi(1, Dimension.LENGTH))));
        } else {
            outline = profile.isPresent() || section.getShape() == SectionShape.NONE
                    ? Optional.empty()
                    : Optional.of(stated());
        }
    }

    public static SectionValues of(Section section) {
        return new SectionValues(section);
    }

    /** The dimensions that a shape is made from. All but the radius must be given. */
    public static List<EAttribute> dimensionsOf(SectionShape shape) {
        return switch (shape) {
            case NONE -> List.of();
            case RECTANGLE -> List.of(Literals.SECTION__WIDTH, Literals.SECTION__DEPTH);
            case ROUND -> List.of(Literals.SECTION__DIAMETER);
            case TUBE -> List.of(Literals.SECTION__DIAMETER, Literals.SECTION__THICKNESS);
            case BOX ->
                List.of(
                        Literals.SECTION__WIDTH,
                        Literals.SECTION__DEPTH,
                        Literals.SECTION__THICKNESS,
                        Literals.SECTION__RADIUS);
            case ISECTION ->
                List.of(
                        Literals.SECTION__WIDTH,
                        Literals.SECTION__DEPTH,
                        Literals.SECTION__WEB,
                        Literals.SECTION__FLANGE,
                        Literals.SECTION__RADIUS);
        };
    }

    /** Whether a feature is a dimension of some shape that this section has no use for. Any section has a diameter. */
    public boolean ignores(EStructuralFeature feature) {
        return feature != Literals.SECTION__DIAMETER
                && SectionShape.VALUES.stream()
                        .anyMatch(shape -> dimensionsOf(shape).contains(feature))
                && !dimensionsOf(outline.map(Outline::shape).orElse(SectionShape.NONE))
                        .contains(feature);
    }

    private Outline stated() {
        SectionShape shape = section.getShape();
        double diameter = section.getDiameter();
        return overruled(new Outline(shape, diameter, diameter, 0, 0, 0, 0));
    }

    /** An outline with the dimensions that the section states in place of its own. */
    private Outline overruled(Outline base) {
        boolean open = base.shape() == SectionShape.ISECTION;
        double web = or(open ? Literals.SECTION__WEB : Literals.SECTION__THICKNESS, base.web());
        double radius = or(Literals.SECTION__RADIUS, base.radius());
        return new Outline(
                base.shape(),
                base.isRound() ? base.width() : or(Literals.SECTION__WIDTH, base.width()),
                base.isRound() ? base.depth() : or(Literals.SECTION__DEPTH, base.depth()),
                web,
                open ? or(Literals.SECTION__FLANGE, base.flange()) : 0,
                radius,
                section.isSetRadius() ? Math.max(0, radius - web) : base.innerRadius());
    }

    private double or(EAttribute feature, double otherwise) {
        return section.eIsSet(feature) ? (Double) section.eGet(feature) : otherwise;
    }

    private double ofOutline(EAttribute feature, ToDoubleFunction<Outline> property) {
        return or(feature, outline.isEmpty() ? 0 : property.applyAsDouble(outline.get()));
    }

    private double ofRope(ToDoubleFunction<Profile.Rope> property, Dimension dimension) {
        return rope.isEmpty() ? 0 : fromSi(property.applyAsDouble(rope.get()), dimension);
    }

    private double fromSi(double value, Dimension dimension) {
        return Units.SI.convert(value, dimension, Units.of(section));
    }

    /** The outline of its shape or its rolled profile. */
    public Optional<Outline> outline() {
        return outline;
    }

    /** Whether its profile is a rope, which needs no material. */
    public boolean isCatalogueRope() {
        return rope.isPresent();
    }

    public double area() {
        return rope.isPresent()
                ? or(Literals.SECTION__AREA, ofRope(Profile.Rope::area, AREA))
                : ofOutline(Literals.SECTION__AREA, Outline::area);
    }

    public double inertiaY() {
        return ofOutline(Literals.SECTION__INERTIA_Y, Outline::inertiaY);
    }

    public double inertiaZ() {
        return ofOutline(Literals.SECTION__INERTIA_Z, Outline::inertiaZ);
    }

    public double torsionConstant() {
        return ofOutline(Literals.SECTION__TORSION_CONSTANT, Outline::torsionConstant);
    }

    public double sectionModulusY() {
        return ofOutline(Literals.SECTION__SECTION_MODULUS_Y, Outline::sectionModulusY);
    }

    public double sectionModulusZ() {
        return ofOutline(Literals.SECTION__SECTION_MODULUS_Z, Outline::sectionModulusZ);
    }

    public double diameter() {
        return or(
                Literals.SECTION__DIAMETER,
                outline.filter(Outline::isRound)
                        .map(Outline::width)
                        .orElse(ofRope(Profile.Rope::diameter, Dimension.LENGTH)));
    }

    public double breakingForce() {
        return or(Literals.SECTION__BREAKING_FORCE, ofRope(Profile.Rope::breakingForce, Dimension.FORCE));
    }

    /** Per unstressed length. A rope has its own weight, unless its material states a unit weight. */
    public double weight() {
        Material own = material;
        if (rope.isPresent() && (own == null || !own.isSetUnitWeight())) {
            return or(Literals.SECTION__WEIGHT, ofRope(Profile.Rope::weight, LINE_LOAD));
        }
        return or(Literals.SECTION__WEIGHT, own == null ? 0 : Defaults.unitWeight(own) * area());
    }

    /** In kilograms per unstressed length. */
    public double mass() {
        return or(Literals.SECTION__MASS, Math.abs(weight()) * Units.of(section).newtons() / Units.GRAVITY);
    }

    /** A rope has its own modulus, unless its material states one. */
    public double elasticModulus() {
        Material own = material;
        return own == null || rope.isPresent() && !own.isSetElasticModulus()
                ? ropeModulus()
                : Defaults.elasticModulus(own);
    }

    /** The modulus that the catalogue gives its rope. */
    public double ropeModulus() {
        return ofRope(Profile.Rope::elasticModulus, Dimension.STRESS);
    }

    public double shearModulus() {
        Material own = material;
        return own == null ? elasticModulus() / Defaults.MODULUS_RATIO : Defaults.shearModulus(own);
    }

    public double thermalExpansion() {
        Material own = material;
        if (rope.isPresent() && (own == null || !own.isSetThermalExpansion())) {
            return SteelGrade.THERMAL_EXPANSION;
        }
        return own == null ? 0 : Defaults.thermalExpansion(own);
    }

    /** Infinite if it does not yield. That of a grade is for the thickest plate, and does not hold for a rope. */
    public double yieldStress() {
        Material own = material;
        if (own != null && own.isSetYieldStress()) {
            return own.getYieldStress();
        }
        return Optional.ofNullable(own)
                .filter(any -> rope.isEmpty())
                .flatMap(graded -> SteelGrade.find(graded.getGrade()))
                .map(grade -> fromSi(grade.yieldStressAt(thickestInMetres()), Dimension.STRESS))
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The thickness of its thickest plate; zero if it has no outline. */
    public double thickestInMetres() {
        return outline.map(Outline::thickest).orElse(0.0) * Units.of(section).metres();
    }

    public double hardening() {
        Material own = material;
        return own == null ? 0 : own.getHardening();
    }

    /** The number that counts for a feature of the section; empty for one that holds none. */
    public OptionalDouble of(EStructuralFeature feature) {
        double value = switch (feature.getFeatureID()) {
            case TautlinePackage.SECTION__AREA -> area();
            case TautlinePackage.SECTION__INERTIA_Y -> inertiaY();
            case TautlinePackage.SECTION__INERTIA_Z -> inertiaZ();
            case TautlinePackage.SECTION__TORSION_CONSTANT -> torsionConstant();
            case TautlinePackage.SECTION__SECTION_MODULUS_Y -> sectionModulusY();
            case TautlinePackage.SECTION__SECTION_MODULUS_Z -> sectionModulusZ();
            case TautlinePackage.SECTION__BREAKING_FORCE -> breakingForce();
            case TautlinePackage.SECTION__DIAMETER -> diameter();
            case TautlinePackage.SECTION__DRAG -> section.getDrag();
            case TautlinePackage.SECTION__WEIGHT -> weight();
            case TautlinePackage.SECTION__MASS -> mass();
            case TautlinePackage.SECTION__WIDTH -> ofOutline(Literals.SECTION__WIDTH, Outline::width);
            case TautlinePackage.SECTION__DEPTH -> ofOutline(Literals.SECTION__DEPTH, Outline::depth);
            case TautlinePackage.SECTION__THICKNESS, TautlinePackage.SECTION__WEB ->
                outline.map(Outline::web).orElse(0.0);
            case TautlinePackage.SECTION__FLANGE -> ofOutline(Literals.SECTION__FLANGE, Outline::flange);
            case TautlinePackage.SECTION__RADIUS -> ofOutline(Literals.SECTION__RADIUS, Outline::radius);
            default -> 0;
        };
        boolean known = Double.isFinite(value) && (value != 0 || feature == Literals.SECTION__WEIGHT);
        return known && !ignores(feature) ? OptionalDouble.of(value) : OptionalDouble.empty();
    }
}
