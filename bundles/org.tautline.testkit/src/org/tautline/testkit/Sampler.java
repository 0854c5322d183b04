package org.tautline.testkit;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.Rotation;
import org.tautline.mechanics.Vector3;

/** Draws members of ordinary proportions: large rigid movements, and strains of a few thousandths. */
record Sampler(int nodes, Set<Load> loads, double slack, boolean yields) {
    private static final double SPAN = 10;
    private static final double STRAIN = 0.003;

    /** Stocky enough that a beam does not buckle under that strain. */
    private static final double GYRATION = SPAN / 15;

    private static final double RIGID_TURN = 0.4;
    private static final double OWN_TURN = 0.03;

    Specimen draw(int seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<Vector3> drawn = new ArrayList<>(List.of(vector(random, SPAN)));
        double path = 0;
        while (drawn.size() < nodes) {
            Vector3 chord = vector(random, 1).unit().times(SPAN * random.nextDouble(0.5, 1.5));
            drawn.add(drawn.get(drawn.size() - 1).plus(chord));
            path += chord.length();
        }
        double extra = random.nextBoolean() && slack > 0
                ? slack * Math.pow(random.nextDouble(), 3)
                : random.nextDouble(-STRAIN, STRAIN / 3);
        CrossSection section = section(random);
        List<Specimen.Pose> poses = List.of(pose(drawn, random), pose(drawn, random));
        return new Specimen(section, drawn, path * (1 + extra), loads(section.weight(), random), poses, 1, 1, false);
    }

    private CrossSection section(SplittableRandom random) {
        double area = random.nextDouble(0.001, 0.01);
        double modulus = Math.pow(10, random.nextDouble(4, 6)) / area;
        double inertia = area * GYRATION * GYRATION;
        return new CrossSection(
                modulus,
                modulus / 2.6,
                1.2e-5,
                yields ? modulus * STRAIN * random.nextDouble(0.2, 0.8) : Double.POSITIVE_INFINITY,
                Math.max(0, random.nextDouble(-0.05, 0.2)),
                area,
                inertia * random.nextDouble(1, 2),
                inertia * random.nextDouble(1, 2),
                inertia * random.nextDouble(1, 2),
                modulus * area / SPAN * Math.pow(10, random.nextDouble(-5.5, -3.5)));
    }

    private static Specimen.Pose pose(List<Vector3> drawn, SplittableRandom random) {
        Rotation turn = Rotation.about(vector(random, RIGID_TURN));
        Vector3 shift = vector(random, SPAN / 10);
        List<Vector3> positions = new ArrayList<>();
        List<Rotation> rotations = new ArrayList<>();
        for (Vector3 node : drawn) {
            positions.add(turn.apply(node).plus(shift).plus(vector(random, STRAIN * SPAN / 2)));
            rotations.add(Rotation.about(vector(random, OWN_TURN)).then(turn));
        }
        return new Specimen.Pose(positions, rotations);
    }

    private MemberLoads loads(double weight, SplittableRandom random) {
        MemberLoads all = MemberLoads.NONE;
        for (Load kind : Load.values()) {
            MemberLoads one = switch (kind) {
                case SELF_WEIGHT -> MemberLoads.ofSelfWeight(1);
                case UNIFORM -> MemberLoads.ofUniform(vector(random, weight));
                case TEMPERATURE -> MemberLoads.ofTemperature(random.nextDouble(-40, 40));
                case PARTIAL ->
                    MemberLoads.of(new MemberLoads.Partial(
                            random.nextDouble(0, 0.4),
                            random.nextDouble(0.5, 1),
                            vector(random, weight),
                            vector(random, weight)));
                case POINT -> point(weight, random).plus(1, point(weight, random));
                case ON_SPAN ->
                    MemberLoads.of(new MemberLoads.OnSpan(random.nextInt(nodes - 1), vector(random, weight)));
            };
            all = loads.contains(kind) ? all.plus(1, one) : all;
        }
        return all;
    }

    private static MemberLoads point(double weight, SplittableRandom random) {
        return MemberLoads.of(new MemberLoads.Point(random.nextDouble(0.05, 0.95), vector(random, weight * SPAN)));
    }

    private static Vector3 vector(SplittableRandom random, double size) {
        return new Vector3(
                random.nextDouble(-size, size), random.nextDouble(-size, size), random.nextDouble(-size, size));
    }
}
