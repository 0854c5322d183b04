package org.tautline.model.meta;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Structure;

/** The two units that every number of a model is made of. */
public record Units(LengthUnit length, ForceUnit force) {
    public static final Units SI = new Units(LengthUnit.METRE, ForceUnit.NEWTON);

    /** Standard gravity, in m/s². */
    public static final double GRAVITY = 9.80665;

    private static final double KILOGRAM_FORCE = GRAVITY;
    private static final double POUND_FORCE = 4.4482216152605;

    /** The units of the model that holds an object; metres and newtons if none does. */
    public static Units of(EObject object) {
        return EcoreUtil.getRootContainer(object) instanceof Structure structure
                ? new Units(structure.getLengthUnit(), structure.getForceUnit())
                : SI;
    }

    /** The length unit in metres. */
    public double metres() {
        return switch (length) {
            case METRE -> 1;
            case CENTIMETRE -> 0.01;
            case MILLIMETRE -> 0.001;
            case FOOT -> 0.3048;
            case INCH -> 0.0254;
        };
    }

    /** The force unit in newtons. */
    public double newtons() {
        return switch (force) {
            case NEWTON -> 1;
            case KILONEWTON -> 1e3;
            case MEGANEWTON -> 1e6;
            case KILOGRAM_FORCE -> KILOGRAM_FORCE;
            case TONNE_FORCE -> 1e3 * KILOGRAM_FORCE;
            case POUND_FORCE -> POUND_FORCE;
            case KIP -> 1e3 * POUND_FORCE;
        };
    }

    /** One kilogram in the unit of mass that goes with these units and the second: force × s² / length. */
    public double massFactor() {
        return metres() / newtons();
    }

    /** Standard gravity in the length unit per s². */
    public double gravity() {
        return GRAVITY / metres();
    }

    /** What a number in these units is multiplied by to give it in other units. */
    public double factor(Dimension dimension, Units to) {
        return Math.pow(newtons() / to.newtons(), dimension.force())
                * Math.pow(metres() / to.metres(), dimension.length());
    }

    /** A number in other units, without the last digits' rounding noise: 0.07 m is 70 mm, not 70.00000000000001. */
    public double convert(double value, Dimension dimension, Units to) {
        double factor = factor(dimension, to);
        return factor == 1 ? value : Numbers.tidy(value * factor);
    }

    /** A unit such as {@code kN/m²}; empty for a pure number. */
    public String label(Dimension dimension) {
        return dimension.label(force.getLiteral(), length.getLiteral());
    }
}
