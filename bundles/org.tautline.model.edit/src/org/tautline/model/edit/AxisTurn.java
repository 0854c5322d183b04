package org.tautline.model.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Beam;
import org.tautline.model.Node;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Geometry;

/**
 * A turn about a line parallel to a global axis, by the right-hand rule. A beam's section turns with it. Supports and
 * loads keep their global directions.
 *
 * @param through x, y and z of a point on the line
 */
public record AxisTurn(Shaping.Axis axis, List<Double> through, double degrees) implements Transform {

    /** Coordinates are kept to this share of the lengths that they come from, so that a quarter turn is exact. */
    private static final double RESOLUTION = 1e-12;

    public AxisTurn {
        if (!Double.isFinite(degrees) || !through.stream().allMatch(Double::isFinite)) {
            throw new EditRefusedException("An angle and the place of an axis must be finite numbers.");
        }
    }

    /** The same turn, made a number of times. */
    public AxisTurn times(int count) {
        return new AxisTurn(axis, through, count * degrees);
    }

    /** Where a point comes to. */
    public double[] of(double... point) {
        double[] centre = through.stream().mapToDouble(Double::doubleValue).toArray();
        double[] arm = Geometry.combine(1, point, -1, centre);
        double[] moved = Geometry.combine(1, centre, 1, turn(arm));
        double size = Math.sqrt(Geometry.dot(arm, arm) + Geometry.dot(centre, centre));
        for (int i = 0; i < moved.length; i++) {
            moved[i] = i == axis.ordinal() ? point[i] : rounded(moved[i], size);
        }
        return moved;
    }

    private static double rounded(double value, double size) {
        return size > 0 && Double.isFinite(size)
                ? BigDecimal.valueOf(value)
                        .setScale((int) -Math.ceil(Math.log10(RESOLUTION * size)), RoundingMode.HALF_EVEN)
                        .doubleValue()
                : value;
    }

    private double[] turn(double[] vector) {
        int first = (axis.ordinal() + 1) % 3;
        int second = (axis.ordinal() + 2) % 3;
        double cosine = Math.cos(Math.toRadians(degrees));
        double sine = Math.sin(Math.toRadians(degrees));
        double[] turned = vector.clone();
        turned[first] = cosine * vector[first] - sine * vector[second];
        turned[second] = sine * vector[first] + cosine * vector[second];
        return turned;
    }

    @Override
    public void apply(Changes changes, EObject object) {
        if (object instanceof Node node) {
            double[] place = of(node.getX(), node.getY(), node.getZ());
            List<EAttribute> coordinates = List.of(Literals.NODE__X, Literals.NODE__Y, Literals.NODE__Z);
            for (int i = 0; i < place.length; i++) {
                changes.set(node, coordinates.get(i), place[i] == 0 ? null : (Object) place[i]);
            }
        } else if (object instanceof Beam beam && beam.getNodes().size() == 2) {
            double roll = rollOf(beam);
            if (Double.isFinite(roll) && roll != beam.getRoll()) {
                changes.set(beam, Literals.BEAM__ROLL, roll == 0 ? null : (Object) roll);
            }
        }
    }

    /** The roll that turns the section along with a beam whose nodes have been turned. Half a turn more is the same section. */
    private double rollOf(Beam beam) {
        double[] chord =
                Geometry.between(beam.getNodes().get(0), beam.getNodes().get(1));
        double[] wanted = turn(axes(times(-1).turn(chord), beam.getRoll())[1]);
        double[][] upright = axes(chord, 0);
        double roll = Math.toDegrees(Math.atan2(Geometry.dot(wanted, upright[2]), Geometry.dot(wanted, upright[1])));
        double change = Math.IEEEremainder(roll - beam.getRoll(), 180);
        return Math.abs(change) < 1e-6 ? beam.getRoll() : Math.rint(Math.IEEEremainder(roll, 180) * 1e6) / 1e6;
    }

    private static double[][] axes(double[] chord, double roll) {
        Node end = TautlineFactory.eINSTANCE.createNode();
        end.setX(chord[0]);
        end.setY(chord[1]);
        end.setZ(chord[2]);
        Beam beam = TautlineFactory.eINSTANCE.createBeam();
        beam.getNodes().addAll(List.of(TautlineFactory.eINSTANCE.createNode(), end));
        beam.setRoll(roll);
        return Geometry.axes(beam);
    }
}
