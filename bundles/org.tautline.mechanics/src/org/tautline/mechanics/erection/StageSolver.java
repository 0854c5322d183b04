package org.tautline.mechanics.erection;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.assembly.Assembler;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.NodalForces;
import org.tautline.mechanics.assembly.Ramp;
import org.tautline.mechanics.assembly.SparsityPattern;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.BalanceCheck;
import org.tautline.mechanics.diagnosis.BodyMovement;
import org.tautline.mechanics.diagnosis.FailureCause;
import org.tautline.mechanics.diagnosis.LiftOff;
import org.tautline.mechanics.diagnosis.Mechanisms;
import org.tautline.mechanics.diagnosis.NodeFreedom;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.diagnosis.RoundOffCheck;
import org.tautline.mechanics.diagnosis.StageWarnings;
import org.tautline.mechanics.equilibrium.Equilibrium;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.iteration.Convergence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.StepFailure;
import org.tautline.mechanics.linear.SparseMatrix;
import org.tautline.mechanics.path.Departure;
import org.tautline.mechanics.path.LoadPath;
import org.tautline.mechanics.sensitivity.Response;
import org.tautline.mechanics.sensitivity.Sensitivity;

/**
 * Solves one stage. It can do so again and again with other unstressed lengths.
 *
 * <p>Where members or supports have come or gone, the start is out of balance. The nodes are then held by forces that
 * fade as the stage's loads come on. So in the first stage self-weight, pretension and loads all grow together, and no
 * cable is ever without the weight for which its length was chosen. The states on that way are not real ones, so a new
 * member keeps no history from them.
 */
public final class StageSolver {
    /** The last check takes a force as nothing below this share of those against which its node was judged. */
    private static final double NEGLIGIBLE = 1e-4;

    private final StageSequence sequence;
    final Erection.Setup setup;
    final Convergence convergence;
    final Tangent tangent;
    private final DofMap dofs;
    private final Mesh mesh;
    private final int[] withHistory;
    private final @Nullable NodeFreedom folding;

    /** The force of each element as the stage begins, in the order of the DOF map. */
    private final double[] forcesAtStart;

    /** The tension that each new cable was given, with its nodes held, in the order of the DOF map. */
    private final double[] prestress;

    /** The stage's own ramp with its holding forces, while the tangent has not left its start. */
    private @Nullable Ramp opening;

    int iterations;

    StageSolver(StageSequence sequence, Erection.Setup setup, SparsityPattern pattern, Convergence convergence) {
        this.sequence = sequence;
        this.setup = setup;
        this.convergence = convergence;
        dofs = setup.dofs();
        mesh = dofs.mesh;
        withHistory = Arrays.stream(dofs.elements)
                .filter(element ->
                        dofs.law(element).hasHistory() && !setup.fresh().get(mesh.elements[element].member()))
                .toArray();
        tangent = new Tangent(
                new Assembler(dofs, sequence.progress),
                pattern,
                setup.configuration().copy(),
                setup.ramp().from(),
                setup.changed() ? Assembler.Depth.FORCES : Assembler.Depth.TANGENT);
        forcesAtStart = new double[dofs.elements.length];
        Arrays.setAll(
                forcesAtStart, slot -> tangent.assembler.response(slot).force(0).length());
        prestress = new double[dofs.elements.length];
        Arrays.setAll(prestress, slot -> isPrestressed(dofs.elements[slot]) ? forcesAtStart[slot] : 0);
        opening = setup.changed() ? hold(setup.configuration(), setup.ramp(), tangent.forces()) : setup.ramp();
        folding = setup.changed() ? new Mechanisms(tangent).foldingFrame() : null;
    }

    private boolean isPrestressed(int element) {
        int member = mesh.elements[element].member();
        Given given = mesh.structure.members().get(member).given();
        if (!setup.fresh().get(member) || dofs.law(element).takesCompression()) {
            return false;
        }
        return switch (given.kind()) {
            case TENSION, HORIZONTAL_TENSION, PRESTRAIN -> given.value() > 0;
            case UNSTRESSED_LENGTH -> given.value() < (1 - NEGLIGIBLE) * startingPath(member);
            case CHORD, SAG -> false;
        };
    }

    /** The index of the stage. */
    public int stage() {
        return sequence.stage();
    }

    public boolean isActive(int member) {
        return dofs.activeMembers.get(member);
    }

    /** The unstressed length that a member has at the end of the stage if nothing adjusts it. */
    public double length(int member) {
        return setup.ramp().to().lengths()[mesh.firstElement(member)] * mesh.elementCount(member);
    }

    /** The length of the straight lines through a member's nodes at the start of the stage. */
    public double startingPath(int member) {
        return setup.configuration()
                        .stateOf(mesh.firstElement(member), setup.ramp().from())
                        .pathLength()
                * mesh.elementCount(member);
    }

    /** Hands the stage over at its start, to an analysis that finds its own way along the loads. */
    public OpenStage open() {
        Ramp held = opening;
        opening = null;
        return new OpenStage(tangent, held == null ? setup.ramp() : held, withHistory, convergence);
    }

    /** Solves the stage as it is. */
    public Equilibrium solve() throws NoAnswer {
        return follow(setup.configuration(), setup.ramp(), setup.changed(), null);
    }

    /**
     * Solves the stage so that some members end with other lengths.
     *
     * @param cut whether new members are made to those lengths, as opposed to jacked to them
     * @param near an earlier answer of this solver to set out from, which saves work where the path does not matter
     */
    public Equilibrium solveWith(int[] members, double[] lengths, boolean cut, @Nullable Equilibrium near)
            throws NoAnswer {
        Ramp whole = setup.ramp();
        Loading from = whole.from().copy();
        Loading to = whole.to().copy();
        SolvedState warm = withHistory.length == 0 && near instanceof SolvedState state ? state : null;
        Configuration start = (warm == null ? setup.configuration() : warm.configuration()).copy();
        try {
            for (int index = 0; index < members.length; index++) {
                int member = members[index];
                for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
                    to.lengths()[element] = lengths[index] / mesh.elementCount(member);
                    if (cut && setup.fresh().get(member)) {
                        ElementState made = made(element, to.lengths()[element]);
                        from.lengths()[element] = made.unstressedLength();
                        start.remember(element, made);
                    }
                }
            }
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Refusal(failure), 0, null);
        }
        Adjustment adjustment =
                new Adjustment(members, lengths, cut, warm != null && warm.way().leftUnstableState(), warm != null);
        return warm == null
                ? follow(start, new Ramp(from, to, whole.added(), whole.settlement()), setup.changed(), adjustment)
                : follow(
                        start,
                        new Ramp(warm.loading(), to, Map.of(), new double[start.movement.length]),
                        cut && dofs.hasHistory,
                        adjustment);
    }

    /**
     * The other lengths with which a stage was solved.
     *
     * @param afterDeparture whether one of the earlier answers from which it set out had left an unstable state
     * @param fromEarlier whether it set out from an earlier answer
     */
    record Adjustment(int[] members, double[] lengths, boolean cut, boolean afterDeparture, boolean fromEarlier) {}

    /** What happened on the way to a state. */
    record Way(
            List<Departure> departures,
            boolean movedFreely,
            @Nullable Adjustment adjustment) {
        static final Way PLAIN = new Way(List.of(), false, null);

        boolean leftUnstableState() {
            Adjustment adjusted = adjustment;
            return !departures.isEmpty() || adjusted != null && adjusted.afterDeparture();
        }
    }

    /** A new element as it is put in, if it is to have this length at the end of the stage. */
    private ElementState made(int element, double length) {
        int member = mesh.elements[element].member();
        return setup.configuration()
                .installed(
                        element, setup.installed(), length - sequence.lengthChange(member) / mesh.elementCount(member));
    }

    /** A ramp that starts with forces which hold the configuration in balance. The tangent is left at that start. */
    private Ramp hold(Configuration configuration, Ramp ramp, NodalForces unheld) {
        double[] left = dofs.spread(unheld.outOfBalance());
        Loading from = ramp.from().copy();
        Arrays.setAll(from.nodeLoads(), freedom -> from.nodeLoads()[freedom] - left[freedom]);
        tangent.moveTo(configuration.copy(), from);
        return new Ramp(from, ramp.to(), ramp.added(), ramp.settlement());
    }

    private SolvedState follow(Configuration start, Ramp ramp, boolean held, @Nullable Adjustment adjustment)
            throws NoAnswer {
        boolean watched = adjustment == null;
        LoadPath path;
        LiftOff liftOff;
        try {
            Ramp way = watched ? opening : null;
            opening = null;
            if (way == null && held) {
                way = hold(start, ramp, tangent.assembler.evaluate(start.copy(), ramp.from(), Assembler.Depth.FORCES));
            } else if (way == null) {
                way = ramp;
                tangent.moveTo(start.copy(), ramp.from());
            }
            Settings settings = sequence.settings;
            liftOff = new LiftOff(tangent);
            path = new LoadPath(
                    tangent,
                    way,
                    withHistory,
                    convergence,
                    watched ? settings : new Settings(settings.tolerance(), 1, settings.maximumIterations()),
                    listener(watched, liftOff));
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Refusal(failure), 0, null);
        }
        try {
            path.follow();
            LiftOff.Overturning overturning = liftOff.overturning(() -> BodyMovement.since(start, tangent, ramp));
            if (overturning != null) {
                throw sequence.noAnswer(overturning.refusal(), overturning.fraction(), null);
            }
            return new SolvedState(tangent, new Way(path.departures(), path.movedFreely(), adjustment));
        } catch (StepFailure failure) {
            NodeFreedom fold = folding;
            Refusal cause = FailureCause.first(
                    failure, path.fraction(), tangent, forcesAtStart, fold, bodyMovement(path.movedFreely()));
            if (fold != null && watched && cause.kind() != Failure.Kind.MECHANISM) {
                sequence.warn(Mechanisms.warning(fold));
            }
            throw sequence.noAnswer(
                    liftOff.explain(cause, failure.values()), path.fraction(), new SolvedState(tangent, Way.PLAIN));
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Refusal(failure), path.fraction(), null);
        }
    }

    /** A frame that moves far on a path of real, stiff states is being moved on purpose, as by a winch. */
    private @Nullable Finding bodyMovement(boolean movedFreely) {
        return setup.changed() || movedFreely ? BodyMovement.since(setup.configuration(), tangent, setup.ramp()) : null;
    }

    private LoadPath.Listener listener(boolean watched, LiftOff liftOff) {
        return new LoadPath.Listener() {
            @Override
            public void iterated(double fraction, int iteration, double outOfBalance) {
                iterations++;
                sequence.progress.iterated(stage(), fraction, iteration, outOfBalance);
            }

            @Override
            public void stepped(double fraction) {
                liftOff.note(fraction);
                if (watched && fraction < 1) {
                    sequence.progress.stepped(stage(), fraction, new SolvedState(tangent, Way.PLAIN));
                }
            }
        };
    }

    /** Reads a response in a state that this solver has reached. */
    public double read(Equilibrium state, Response response) {
        SolvedState solved = (SolvedState) state;
        return Sensitivity.read(response, solved.configuration(), solved.loading());
    }

    /** The derivative of each response (row) to the length of each member (column) in a state of this solver. */
    public double[][] sensitivities(Equilibrium state, List<Response> responses, int[] members, boolean cut) {
        returnTo(state);
        Sensitivity.Remaker remaker = new Sensitivity.Remaker() {
            @Override
            public boolean remakes(int element) {
                return cut
                        && setup.fresh().get(mesh.elements[element].member())
                        && mesh.elements[element].law().hasHistory();
            }

            @Override
            public void remake(int element, ElementState longer) {
                ElementState made = made(element, longer.unstressedLength());
                longer.setMemory(made.committed(), made.trial());
            }
        };
        return new Sensitivity(tangent, remaker).of(responses, members);
    }

    /** The tangent stiffness in a state of this solver. It holds until the solver is used again. */
    public SparseMatrix stiffness(Equilibrium state) {
        returnTo(state);
        return tangent.matrix();
    }

    private void returnTo(Equilibrium state) {
        SolvedState solved = (SolvedState) state;
        if (tangent.configuration() != solved.configuration()) {
            tangent.moveTo(solved.configuration().copy(), solved.loading());
        } else {
            tangent.restoreResponses();
        }
    }

    /**
     * Takes a state of this solver as the end of the stage, after the last checks on it.
     *
     * @param jacked the changes of length to report
     */
    public void finish(Equilibrium state, Map<Integer, Double> jacked) throws NoAnswer {
        SolvedState solved = (SolvedState) state;
        BalanceCheck check =
                new BalanceCheck(solved, solved.configuration(), solved.loading(), sequence.settings.tolerance());
        try {
            Way way = trueWay(solved.way());
            returnTo(solved);
            check.run(dofs.restraints, negligibleForces());
            RoundOffCheck.requireResolved(
                    tangent, convergence, new Newton(tangent, convergence, sequence.settings, (iteration, left) -> {}));
            NodeFreedom fold = folding;
            warn(sequence.rigidMembers.check(tangent));
            warn(bodyMovement(way.movedFreely()));
            StageWarnings.of(tangent, way.departures(), way.adjustment() == null ? prestress : new double[0])
                    .forEach(sequence::warn);
            // A spin that is still free has just been told of, and one that is not does no harm.
            warn(fold == null || fold.isRotation() ? null : Mechanisms.warning(fold));
            check.warnings().forEach(sequence::warn);
            check.memberWarnings().forEach(sequence::warn);
        } catch (Refusal refusal) {
            throw sequence.noAnswer(refusal, 0, state);
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Refusal(failure), 0, state);
        }
        sequence.end(solved, check.outOfBalance(), iterations, jacked);
    }

    /** What the trials of a search went through says nothing about its answer, so that is loaded once from the start. */
    private Way trueWay(Way way) {
        Adjustment adjusted = way.adjustment();
        if (adjusted == null || !adjusted.fromEarlier() || !way.leftUnstableState()) {
            return way;
        }
        try {
            return ((SolvedState) solveWith(adjusted.members(), adjusted.lengths(), adjusted.cut(), null)).way();
        } catch (NoAnswer none) {
            return way;
        }
    }

    private double[] negligibleForces() {
        double[] negligible = convergence.scales(tangent);
        double share = Math.max(NEGLIGIBLE, 100 * sequence.settings.tolerance());
        BitSet forceFree = convergence.forceFreeParts(tangent);
        Arrays.setAll(
                negligible,
                node -> share * negligible[node]
                        + (forceFree.get(dofs.connectivity.partOf(node))
                                ? 100 * tangent.nodeStiffness(node) * tangent.positionError(node)
                                : 0));
        return negligible;
    }

    private void warn(@Nullable Finding warning) {
        if (warning != null) {
            sequence.warn(warning);
        }
    }
}
