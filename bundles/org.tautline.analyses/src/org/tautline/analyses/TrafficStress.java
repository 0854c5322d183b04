package org.tautline.analyses;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tautline.mechanics.influence.MemberSearch;
import org.tautline.mechanics.influence.Worst;
import org.tautline.solver.results.SectionForce;
import org.tautline.solver.translate.Capacity;

/** The greatest stress and utilisation that traffic gives a member. The forces that make up a stress act together. */
final class TrafficStress {
    /** The directions in which a round section is tried at first, and how often their spacing is halved about the worst. */
    private static final int DIRECTIONS = 8;

    private static final int HALVINGS = 5;

    /** A stress or a utilisation, as a size, with the extreme that gives it. */
    record Peak(double size, Worst worst) {
        Peak orGreater(Peak other) {
            return other.size > size ? other : this;
        }
    }

    private TrafficStress() {}

    /**
     * Empty if the member has no strength.
     *
     * @param axial the extremes of its axial force
     */
    static Optional<Peak> utilisation(MemberSearch member, boolean beam, Capacity capacity, Worst.Pair axial) {
        List<Peak> peaks = new ArrayList<>();
        double from = 0;
        for (Capacity.Stretch stretch : capacity.stretches()) {
            if (Double.isNaN(stretch.utilisation(0, 0))) {
                return Optional.empty();
            }
            Worst.Pair force = capacity.stretches().size() == 1
                    ? axial
                    : member.between(MemberSearch.only(0), from, stretch.upTo());
            Peak size = greaterSize(force);
            Peak stress = beam && capacity.hasSectionModuli() && stretch.breakingForce() == 0
                    ? stress(capacity, measure -> member.along(measure).extremes())
                    : new Peak(size.size / stretch.area(), size.worst);
            peaks.add(new Peak(
                    stretch.utilisation(force.greatest().value(), stress.size),
                    stretch.breakingForce() > 0 ? force.greatest() : stress.worst));
            from = stretch.upTo();
        }
        return peaks.stream().reduce(Peak::orGreater);
    }

    /** The greatest size of a beam's normal stress, over the fibres of the sections that are searched. */
    static Peak stress(Capacity capacity, Function<double[], Worst.Pair> search) {
        if (capacity.sectionModulusZ() == 0 || !capacity.round()) {
            Peak peak = fibre(capacity, 1, 1, search).orGreater(fibre(capacity, -1, -1, search));
            return capacity.sectionModulusZ() == 0
                    ? peak
                    : peak.orGreater(fibre(capacity, 1, -1, search)).orGreater(fibre(capacity, -1, 1, search));
        }
        double step = 2 * Math.PI / DIRECTIONS;
        Peak peak = fibre(capacity, 1, 0, search);
        double worstAngle = 0;
        for (int round = 0; round <= HALVINGS; round++, step /= 2) {
            double centre = worstAngle;
            for (int turn : round == 0 ? IntStream.range(1, DIRECTIONS).toArray() : new int[] {-1, 1}) {
                double angle = centre + turn * step;
                Peak trial = fibre(capacity, Math.cos(angle), Math.sin(angle), search);
                worstAngle = trial.size > peak.size ? angle : worstAngle;
                peak = peak.orGreater(trial);
            }
        }
        return peak;
    }

    /** The stress in the fibre that takes these shares of the two bending stresses. */
    private static Peak fibre(Capacity capacity, double aboutY, double aboutZ, Function<double[], Worst.Pair> search) {
        double[] measure = MemberSearch.only(SectionForce.N.ordinal());
        measure[SectionForce.N.ordinal()] = 1 / capacity.stretches().get(0).area();
        measure[SectionForce.MY.ordinal()] = capacity.sectionModulusY() > 0 ? aboutY / capacity.sectionModulusY() : 0;
        measure[SectionForce.MZ.ordinal()] = capacity.sectionModulusZ() > 0 ? aboutZ / capacity.sectionModulusZ() : 0;
        return greaterSize(search.apply(measure));
    }

    private static Peak greaterSize(Worst.Pair pair) {
        return new Peak(pair.greatest().value(), pair.greatest())
                .orGreater(new Peak(-pair.least().value(), pair.least()));
    }
}
