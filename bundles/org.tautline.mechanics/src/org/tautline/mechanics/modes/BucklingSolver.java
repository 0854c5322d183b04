package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.dynamics.FreedomMatrix;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.dynamics.Refiner;
import org.tautline.mechanics.eigen.BlockLanczos;
import org.tautline.mechanics.eigen.EigenPairs;
import org.tautline.mechanics.eigen.LongVectors;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.equilibrium.StageOutcome;
import org.tautline.mechanics.erection.OpenStage;
import org.tautline.mechanics.erection.StageEnd;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Masses;
import org.tautline.mechanics.structure.Prismatic;
import org.tautline.mechanics.structure.Rigidities;
import org.tautline.mechanics.structure.Stage;

/**
 * Finds the lowest factors λ of linear buckling about a solved state: (K + λ G) x = 0. K is the tangent of that state,
 * with its own forces, and G the geometric stiffness of the forces that further loads add by linear theory. Where the
 * state's own forces are scaled, G is theirs, and K holds them once already.
 */
public final class BucklingSolver implements Refinement.Solution {
    /** No factor is looked for whose forces would move the stiffest node by this many times the structure's size. */
    private static final double ABSURD_MOVEMENT = 1e3;

    /** @param place the node or the member that moves most */
    public record Buckling(double factor, Finding place, Deflection shape) {}

    /**
     * The modes, lowest first.
     *
     * @param slackFactor that at which the first cable goes slack by linear theory; infinite if none does
     */
    public record Bucklings(List<Buckling> modes, double slackFactor, List<Finding> warnings) implements ModeOutcome {}

    private final RefinedModel model;
    private final DofMap dofs;
    private final int wanted;

    /** How many times the tangent already holds the reference forces. */
    private final double included;

    private final ElasticStiffness stiffness;
    private final ReferenceForces forces;
    private final double limit;
    private final BucklingPencil pencil;
    private final EigenPairs pairs;
    private final double shift;

    private BucklingSolver(RefinedModel model, @Nullable Ramp loads, int wanted, Progress progress) throws Refusal {
        this.model = model;
        this.wanted = wanted;
        dofs = model.state().dofs();
        included = loads == null ? 1 : 0;
        stiffness = new ElasticStiffness(model.state(), progress);
        forces = loads == null
                ? ReferenceForces.ofState(model.state(), stiffness.tangent)
                : ReferenceForces.ofLoads(model, loads, stiffness, progress);
        if (forces.greatest() == 0) {
            String message = loads == null
                    ? "No member carries a force in the start state, so there is nothing to scale. Apply a load case, or"
                            + " start from a loaded state."
                    : "Its loads put no force into any member, so there is nothing to scale.";
            throw new Refusal(Failure.Kind.NO_CONVERGENCE, new Finding(message, List.of(), List.of()));
        }
        limit = limit();
        FreedomMatrix geometric = forces.geometricStiffness();
        requireNoToppling(geometric);
        pencil = new BucklingPencil(stiffness, geometric);
        shift = pencil.shiftBelow(limit);
        EigenPairs found = shift == limit / 2
                ? new EigenPairs(new double[0], List.of(), true)
                : BlockLanczos.lowest(pencil, wanted, limit - shift, progress::checkpoint);
        if (!found.proven()) {
            throw Refinement.unproven();
        }
        pairs = RepeatedModes.separated(found, dofs, freedom -> 1);
    }

    /**
     * The lowest {@code wanted} modes about the end of a stage.
     *
     * @param loads those that are scaled; null to scale the state's own forces
     */
    public static ModeOutcome solve(
            StageOutcome start, @Nullable Stage loads, int wanted, Settings settings, Progress progress) {
        try {
            OpenStage stage = loads == null
                    ? null
                    : new StageSequence(start, OptionalDouble.empty(), List.of(loads), settings, progress)
                            .next()
                            .open();
            Ramp ramp = stage == null ? null : stage.ramp();
            BalancedState state = stage == null
                    ? StageEnd.of(start)
                    : new BalancedState(
                            stage.tangent().dofs,
                            stage.tangent().configuration(),
                            stage.ramp().from());
            Mesh mesh = state.dofs().mesh;
            Refiner refiner = new Refiner(state, Masses.none(mesh.structure), progress);
            return Refinement.converge(refiner, mesh, model -> new BucklingSolver(model, ramp, wanted, progress))
                    .read();
        } catch (NoAnswer none) {
            return new ModeOutcome.Refused(none.failure());
        } catch (Refusal refusal) {
            return ModeOutcome.of(refusal);
        } catch (MemberException failure) {
            return ModeOutcome.of(new Refusal(failure));
        }
    }

    /** The factor beyond which modes mean nothing: that at which a beam, a bar or a straight cable has a strain of 1. */
    private double limit() {
        double stiffest = IntStream.range(0, dofs.mesh.nodeCount)
                .mapToDouble(stiffness.tangent::nodeStiffness)
                .max()
                .orElse(0);
        double strain = IntStream.range(0, dofs.elements.length)
                .mapToDouble(this::strain)
                .max()
                .orElse(0);
        return Math.min(1 / strain, ABSURD_MOVEMENT * stiffest * dofs.mesh.extent / forces.greatest());
    }

    /** The strain that the reference forces give an element; for a beam, at its radius of gyration. */
    private double strain(int slot) {
        if (!(dofs.law(dofs.elements[slot]) instanceof Prismatic law)) {
            return 0;
        }
        Rigidities rigidities = law.rigidities();
        double bending = Math.max(rigidities.bendingY(), rigidities.bendingZ());
        return forces.axialForce(slot) / rigidities.axial()
                + (law instanceof Flexural ? forces.moment(slot) / Math.sqrt(bending * rigidities.axial()) : 0);
    }

    private void requireNoToppling(FreedomMatrix geometric) throws Refusal {
        double force = forces.greatest();
        for (double[] motion : stiffness.freeMotions) {
            double work = LongVectors.dot(motion, geometric.times(motion));
            double turn = dofs.greatestMovement(motion);
            if (-work > ReferenceForces.NEGLIGIBLE * force * turn * turn * dofs.mesh.extent) {
                NodeFreedom place = NodeFreedom.of(motion, dofs);
                throw new Refusal(
                        Failure.Kind.MECHANISM,
                        place.finding("The structure gives way under any share of the loads: " + place.canMove()
                                + " with no stiffness. Add a support or a member there."));
            }
        }
    }

    private double factor(int mode) {
        return included + shift + pairs.values()[mode];
    }

    /** With too few modes, the beams are divided for the limit of the search, below which they may hide more. */
    @Override
    public Refiner.Resolution needs(double headroom) {
        double factor = headroom * headroom * (pairs.count() < wanted ? limit : factor(wanted - 1) - included);
        Map<Integer, Double> axial = new HashMap<>();
        Map<Integer, Double> moment = new HashMap<>();
        for (int slot = 0; slot < dofs.elements.length; slot++) {
            if (dofs.law(dofs.elements[slot]) instanceof Flexural) {
                axial.merge(model.sourceOf(dofs.elements[slot]), factor * forces.axialForce(slot), Math::max);
                moment.merge(model.sourceOf(dofs.elements[slot]), factor * forces.moment(slot), Math::max);
            }
        }
        return new Refiner.Resolution(
                0, element -> axial.getOrDefault(element, 0.0), element -> moment.getOrDefault(element, 0.0));
    }

    private Bucklings read() {
        DeflectionReader reader = new DeflectionReader(model);
        List<Buckling> modes = new ArrayList<>();
        for (int mode = 0; mode < Math.min(wanted, pairs.count()); mode++) {
            double[] motion = dofs.spread(pairs.vectors().get(mode));
            NodeFreedom most = NodeFreedom.of(motion, dofs);
            modes.add(new Buckling(
                    factor(mode), most.finding(most.subject() + " " + most.direction()), reader.read(motion)));
        }
        List<Finding> warnings = new ArrayList<>();
        if (modes.size() < wanted) {
            String message = modes.isEmpty()
                    ? "Nothing buckles under these loads, at any factor that the members could bear."
                    : "The structure has only " + modes.size() + " of the " + wanted
                            + " modes that were asked for, at factors that the members could bear.";
            warnings.add(new Finding(message, List.of(), List.of()));
        }
        if (stiffness.held.length > 0) {
            warnings.add(stiffness.describeFreeMotions("Such a motion is held while the modes are found."));
        }
        LostHolds holds =
                new LostHolds(dofs, ReferenceForces.ofState(model.state(), stiffness.tangent), forces, included);
        if (!modes.isEmpty()) {
            warnings.addAll(holds.before(modes.get(0).factor()));
        }
        if (!modes.isEmpty() && (!stiffness.tangent.isSymmetric() || forces.hasSkewPart())) {
            asymmetry(modes.size())
                    .warning("factor", "Follow these loads with a path analysis.")
                    .ifPresent(warnings::add);
        }
        return new Bucklings(modes, holds.firstSlack(), warnings);
    }

    private Asymmetry asymmetry(int count) {
        double[] values = IntStream.range(0, count)
                .mapToDouble(mode -> factor(mode) - included)
                .toArray();
        return new Asymmetry(stiffness, pencil, pairs.vectors(), values, mode -> {
            double[] product = stiffness.gather(forces.skewTimes(dofs.spread(mode)));
            LongVectors.scale(-1, product);
            return product;
        });
    }
}
