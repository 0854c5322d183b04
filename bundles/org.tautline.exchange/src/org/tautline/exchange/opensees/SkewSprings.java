package org.tautline.exchange.opensees;

import java.util.List;
import java.util.Map;
import org.tautline.exchange.common.LoadValues;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Release;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Dimension;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Units;

/**
 * Stands in for springs along or about a skew axis, since a bearing's lie along the global ones. A hinged strut lies on
 * that axis, from a rigid arm of the first node to the second node, and has the springs' stiffness in stretch and twist.
 */
final class SkewSprings {
    private static final TautlineFactory FACTORY = TautlineFactory.eINSTANCE;

    /** A strut is as long as the model is wide, and at least this, so that it keeps its direction as its end slides. */
    private static final double LEAST_METRES = 10;

    /** That of steel, in pascals. Any would do, since the section follows from the stiffness. */
    private static final double MODULUS = 2e11;

    /** In square metres: a strut that is there for its twist alone still needs an area. */
    private static final double LEAST_AREA = 1e-12;

    private final Structure structure;
    private final SectionPool pool;
    private double length;

    SkewSprings(Structure structure) {
        this.structure = structure;
        pool = new SectionPool(structure);
    }

    /** @param axis a unit vector in the model's axes */
    void add(String id, Node first, Node second, Vector3 axis, double stretch, double twist) {
        Units units = Units.of(structure);
        if (length == 0) {
            length = Math.ceil(structure.getNodes().stream()
                    .mapToDouble(node -> Geometry.distance(node, first))
                    .reduce(LEAST_METRES / units.metres(), Math::max));
        }
        double modulus = Units.SI.convert(MODULUS, Dimension.STRESS, units);
        Node end = FACTORY.createNode();
        end.setId(id + "-end");
        LoadValues.set(end, "", new Vector3(second.getX(), second.getY(), second.getZ()).minus(axis.times(length)));
        structure.getNodes().add(end);
        add(FACTORY.createRigidLink(), id + "-arm", first, end);
        double area = Math.max(stretch * length / modulus, LEAST_AREA / Math.pow(units.metres(), 2));
        double torsion = twist * length / modulus;
        // With such an inertia the strut cannot buckle between its hinges.
        double inertia = twist == 0 ? 0 : area * length * length + torsion;
        Member strut = add(twist == 0 ? FACTORY.createBar() : FACTORY.createBeam(), id, end, second);
        strut.setSection(pool.section(
                Map.of(Literals.MATERIAL__ELASTIC_MODULUS, modulus, Literals.MATERIAL__SHEAR_MODULUS, modulus),
                Map.of(
                        Literals.SECTION__AREA,
                        area,
                        Literals.SECTION__TORSION_CONSTANT,
                        torsion,
                        Literals.SECTION__INERTIA_Y,
                        inertia,
                        Literals.SECTION__INERTIA_Z,
                        inertia)));
        if (strut instanceof Beam beam) {
            beam.getReleaseStart().addAll(List.of(Release.RY, Release.RZ));
            beam.getReleaseEnd().addAll(List.of(Release.RY, Release.RZ));
        }
    }

    private Member add(Member member, String id, Node start, Node end) {
        member.setId(id);
        member.getNodes().addAll(List.of(start, end));
        structure.getMembers().add(member);
        return member;
    }
}
