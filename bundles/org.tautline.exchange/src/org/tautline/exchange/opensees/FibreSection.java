package org.tautline.exchange.opensees;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.Set;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;

/** Sums the fibres of a section as OpenSees cuts them, each with its initial modulus. */
final class FibreSection {
    private static final int MOST_FIBRES = 1_000_000;

    /** A product of inertia over this share of the mean inertia turns the principal axes noticeably. */
    private static final double SKEW = 1e-3;

    private final Set<UniaxialLaw> laws = new LinkedHashSet<>();
    private final double torsionalStiffness;
    private double area;
    private double axial;
    private double firstY;
    private double firstZ;
    private double secondY;
    private double secondZ;
    private double product;
    private double count;

    FibreSection(double torsionalStiffness) {
        this.torsionalStiffness = torsionalStiffness;
    }

    void fibre(Arguments arguments, ScriptMaterials materials) throws UnreadableFileException {
        double y = arguments.number();
        double z = arguments.number();
        double size = arguments.number();
        add(y, z, size, materials.next(arguments));
    }

    void patch(Arguments arguments, ScriptMaterials materials) throws UnreadableFileException {
        String type = arguments.word();
        UniaxialLaw law = materials.next(arguments);
        int along = arguments.tag();
        int across = arguments.tag();
        require((double) Math.max(1, along) * Math.max(1, across), arguments);
        double[] given = arguments.numbers();
        switch (type + given.length) {
            case "quad8", "quadr8", "quadrilateral8" -> quadrilateral(given, along, across, law);
            case "rect4", "rectangular4" ->
                quadrilateral(
                        new double[] {given[0], given[1], given[2], given[1], given[2], given[3], given[0], given[3]},
                        along,
                        across,
                        law);
            case "circ6", "circular6" -> ring(given, along, across, law);
            default ->
                throw new UnsupportedCommandException(
                        "its section has a patch " + Names.quote(type) + " that is not known");
        }
    }

    void layer(Arguments arguments, ScriptMaterials materials) throws UnreadableFileException {
        String type = arguments.word();
        UniaxialLaw law = materials.next(arguments);
        int bars = arguments.tag();
        require(bars, arguments);
        double size = arguments.number();
        double[] given = arguments.numbers();
        for (int bar = 0; bar < bars; bar++) {
            double share = bars == 1 ? 0.5 : bar / (bars - 1.0);
            switch (type + given.length) {
                case "straight4" ->
                    add(given[0] + share * (given[2] - given[0]), given[1] + share * (given[3] - given[1]), size, law);
                case "circ3", "circ5" -> {
                    double angle = Math.toRadians(
                            given.length == 3 ? 360.0 * bar / bars : given[3] + share * (given[4] - given[3]));
                    add(given[0] + given[2] * Math.cos(angle), given[1] + given[2] * Math.sin(angle), size, law);
                }
                default ->
                    throw new UnsupportedCommandException(
                            "its section has a layer " + Names.quote(type) + " that is not known");
            }
        }
    }

    /** The section of the mean modulus that has the same stiffnesses about its centroid. */
    ElasticSection elastic(boolean plane, FileLocation place, Notes notes) {
        if (!(axial > 0 && area > 0)) {
            throw new UnsupportedCommandException("its fibre section has no fibres");
        }
        double modulus = Numbers.tidy(axial / area);
        double aboutZ = Numbers.tidy((secondY - firstY * firstY / axial) / modulus);
        double aboutY = Numbers.tidy((secondZ - firstZ * firstZ / axial) / modulus);
        notes.add(place, "A fibre section becomes the elastic section with its fibres' initial stiffness.");
        laws.forEach(law -> law.noteLoss(place, notes));
        if (laws.stream().anyMatch(law -> law.acts() != UniaxialLaw.Acts.BOTH_WAYS || law.initialStrain() != 0)) {
            notes.omit(
                    place,
                    "Fibres act both ways and start unstressed. Their prestress, or their acting on one side alone, is left out.");
        }
        if (!plane && Math.abs(product - firstY * firstZ / axial) / modulus > SKEW * Math.sqrt(aboutY * aboutZ)) {
            notes.omit(place, "A fibre section's axes are not its principal axes. Its product of inertia is left out.");
        }
        return plane
                ? new ElasticSection(modulus, 0, Numbers.tidy(area), aboutZ, 0, 0, 0, 0)
                : new ElasticSection(modulus, 0, Numbers.tidy(area), aboutY, aboutZ, 0, 0, 0)
                        .withTorsionalStiffness(torsionalStiffness);
    }

    private void require(double more, Arguments arguments) throws UnreadableFileException {
        count += more;
        if (count > MOST_FIBRES) {
            throw arguments.place().error("The section has more than the limit of " + MOST_FIBRES + " fibres.");
        }
    }

    /** @param corners y and z of the four corners in turn */
    private void quadrilateral(double[] corners, int along, int across, UniaxialLaw law) {
        for (int i = 0; i < along; i++) {
            for (int j = 0; j < across; j++) {
                double twiceArea = 0;
                double[] moments = new double[2];
                int[][] steps = {{0, 0}, {1, 0}, {1, 1}, {0, 1}, {0, 0}};
                for (int k = 0; k < 4; k++) {
                    double[] from =
                            within(corners, (i + steps[k][0]) / (double) along, (j + steps[k][1]) / (double) across);
                    double[] to = within(
                            corners, (i + steps[k + 1][0]) / (double) along, (j + steps[k + 1][1]) / (double) across);
                    double cross = from[0] * to[1] - to[0] * from[1];
                    twiceArea += cross;
                    moments[0] += (from[0] + to[0]) * cross;
                    moments[1] += (from[1] + to[1]) * cross;
                }
                if (twiceArea != 0) {
                    add(moments[0] / (3 * twiceArea), moments[1] / (3 * twiceArea), Math.abs(twiceArea) / 2, law);
                }
            }
        }
    }

    private static double[] within(double[] corners, double s, double t) {
        double[] point = new double[2];
        Arrays.setAll(
                point,
                axis -> (1 - t) * ((1 - s) * corners[axis] + s * corners[2 + axis])
                        + t * (s * corners[4 + axis] + (1 - s) * corners[6 + axis]));
        return point;
    }

    /** @param given the centre, the inner and outer radius, and the first and last angle */
    private void ring(double[] given, int around, int radial, UniaxialLaw law) {
        double half = Math.toRadians(given[5] - given[4]) / around / 2;
        for (int i = 0; i < around; i++) {
            double angle = Math.toRadians(given[4]) + (2 * i + 1) * half;
            for (int j = 0; j < radial; j++) {
                double inner = given[2] + (given[3] - given[2]) * j / radial;
                double outer = given[2] + (given[3] - given[2]) * (j + 1) / radial;
                double size = half * (outer * outer - inner * inner);
                double radius = 2 * Math.sin(half) * (Math.pow(outer, 3) - Math.pow(inner, 3)) / (3 * size);
                add(given[0] + radius * Math.cos(angle), given[1] + radius * Math.sin(angle), Math.abs(size), law);
            }
        }
    }

    private void add(double y, double z, double size, UniaxialLaw law) {
        double stiffness = law.modulus() * size;
        laws.add(law);
        area += size;
        axial += stiffness;
        firstY += stiffness * y;
        firstZ += stiffness * z;
        secondY += stiffness * y * y;
        secondZ += stiffness * z * z;
        product += stiffness * y * z;
    }
}
