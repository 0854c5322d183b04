package org.tautline.mechanics.motion;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.equilibrium.Progress;

/**
 * How fast and how strongly a structure will answer its excitations, judged before it moves. An excitation p gives the
 * static movement u = K⁻¹ p, and one step of inverse iteration gives the frequency of that shape:
 *
 * <pre>ω² = uᵀ M u / uᵀ M K⁻¹ M u</pre>
 *
 * K is shifted by the mass so that even a free fall has one cycle in the duration.
 *
 * @param frequency up to which the motion is to be resolved, in hertz
 * @param energy of the vibration that the strongest excitation would cause if it came suddenly
 * @param force the greatest that an excitation puts on a node
 * @param node the one of the structure's own that the strongest excitation moves most
 */
record ResponseScale(double frequency, double energy, double force, int node) {
    /** A sudden load gives modes of more than this many times its own frequency about 1% of the movement. */
    private static final double OVERTONES = 10;

    /** A signal's content reaches this many times its mean frequency. */
    private static final double SIGNAL_BAND = 3;

    /** A signal that is far faster than the structure acts as an impulse, so it raises the frequency by this at most. */
    private static final double MOST_RAISED = 5;

    /** An excitation with less than this share of the strongest one's energy does not set the frequency. */
    private static final double WEAK = 1e-4;

    /** Judges on a structure whose members are divided just enough to show that they can vibrate. */
    static ResponseScale of(RefinedModel model, Forcing forcing, MotionProblem problem, Progress progress) {
        BalancedState state = model.state();
        DofMap dofs = state.dofs();
        Assembler assembler = new Assembler(dofs, progress);
        FreedomMatrix mass = model.mass(state.configuration());
        List<double[]> loads = new ArrayList<>();
        double signals = 0;
        for (int part = 0; part < forcing.parts.size(); part++) {
            TimeFunction factor = forcing.parts.get(part).factor();
            double[] load = Vectors.plus(
                    forcing.nodalForces(part, true, assembler), -1, mass.times(forcing.ground(forcing.only(part, 1))));
            loads.add(Vectors.times(factor.peak(problem.duration()), Vectors.byUnknown(load, dofs)));
            signals = Math.max(signals, SIGNAL_BAND * factor.frequency(problem.duration()));
        }
        Tangent tangent = new Tangent(
                assembler,
                new SparsityPattern(dofs, progress),
                state.configuration().rounded(),
                state.loading());
        double[] released =
                tangent.moveTo(tangent.configuration(), state.loading()).outOfBalance();
        if (!problem.removed().isEmpty()) {
            loads.add(released);
        }
        double shift = Math.pow(2 * Math.PI / problem.duration(), 2);
        tangent.factorWith(pattern -> mass.addTo(pattern, shift));
        List<ResponseScale> each =
                loads.stream().map(load -> of(load, tangent, mass)).toList();
        double energy = each.stream().mapToDouble(ResponseScale::energy).reduce(0, Math::max);
        double own = OVERTONES
                * each.stream()
                        .filter(one -> one.energy >= WEAK * energy)
                        .mapToDouble(ResponseScale::frequency)
                        .reduce(1 / problem.duration(), Math::max);
        return new ResponseScale(
                problem.highestFrequency() > 0
                        ? problem.highestFrequency()
                        : Math.max(own, Math.min(signals, MOST_RAISED * own)),
                energy,
                each.stream().mapToDouble(ResponseScale::force).reduce(0, Math::max),
                each.stream()
                        .filter(one -> one.energy == energy)
                        .mapToInt(ResponseScale::node)
                        .findFirst()
                        .orElse(0));
    }

    private static ResponseScale of(double[] load, Tangent tangent, FreedomMatrix mass) {
        double[] moved = tangent.solve(load);
        double[] inertia = mass.times(moved);
        double modalMass = Vectors.dot(moved, inertia);
        double flexibility = Math.abs(Vectors.dot(tangent.solve(Vectors.byUnknown(inertia, tangent.dofs)), inertia));
        double square = modalMass > 0 && flexibility > 0 ? modalMass / flexibility : 0;
        int node = IntStream.range(0, tangent.dofs.mesh.structure.nodes().size())
                .boxed()
                .max(Comparator.comparingDouble(
                        own -> Vector3.of(moved, 6 * own).length()))
                .orElse(0);
        return new ResponseScale(
                Math.sqrt(square) / (2 * Math.PI), square * modalMass / 2, tangent.dofs.greatest(load), node);
    }
}
