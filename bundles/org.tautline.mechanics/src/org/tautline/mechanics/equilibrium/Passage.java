package org.tautline.mechanics.equilibrium;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.linear.SparseMatrix;

/**
 * The way through one stage. It can be gone again and again with other unstressed lengths.
 *
 * <p>Where members or supports have come or gone, the start is out of balance. The nodes are then held by forces that
 * fade as the stage's loads come on. So in the first stage self-weight, pretension and loads all grow together, and no
 * cable is ever without the weight for which its length was chosen. The states on that way are not real ones, so a new
 * member keeps no history from them.
 */
public final class Passage {
    /** A frame that can fold and fails before this share of the load has failed as that mechanism. */
    private static final double AT_ONCE = 1e-3;

    private final StageSequence sequence;
    private final Erection.Setup setup;
    private final Convergence convergence;
    private final Tangent tangent;
    private final Mesh mesh;
    private final int[] remembering;
    private final @Nullable Place folding;
    private @Nullable Finding leaning;
    private int iterations;

    Passage(StageSequence sequence, Erection.Setup setup, Pattern pattern, Convergence convergence) {
        this.sequence = sequence;
        this.setup = setup;
        this.convergence = convergence;
        Layout layout = setup.layout();
        mesh = layout.mesh;
        remembering = Arrays.stream(layout.pieces)
                .filter(piece ->
                        layout.element(piece).hasHistory() && !setup.fresh().get(mesh.pieces[piece].member()))
                .toArray();
        tangent = new Tangent(
                new Assembler(layout, sequence.progress),
                pattern,
                setup.pose().copy(),
                setup.ramp().from());
        if (setup.changed() && layout.takesCompression) {
            hold(setup.pose(), setup.ramp());
            folding = new Mechanisms(tangent).foldingFrame();
        } else {
            folding = null;
        }
    }

    /** The index of the stage. */
    public int stage() {
        return sequence.stage();
    }

    public boolean isActive(int member) {
        return setup.layout().activeMembers.get(member);
    }

    /** The unstressed length that a member has at the end of the stage if nothing adjusts it. */
    public double length(int member) {
        return setup.ramp().to().lengths()[mesh.firstPiece(member)] * mesh.pieceCount(member);
    }

    /** The length of the straight lines through a member's nodes at the start of the stage. */
    public double startingPath(int member) {
        return setup.pose()
                        .stateOf(mesh.firstPiece(member), setup.ramp().from())
                        .pathLength()
                * mesh.pieceCount(member);
    }

    /** Goes through the stage as it is. */
    public Equilibrium carry() throws NoAnswer {
        return follow(setup.pose(), setup.ramp(), setup.changed(), true);
    }

    /**
     * Goes through the stage so that some members end with other lengths.
     *
     * @param cut whether new members are made to those lengths, as opposed to jacked to them
     * @param near an earlier answer of this passage to set out from, which saves work where the path does not matter
     */
    public Equilibrium carryWith(int[] members, double[] lengths, boolean cut, @Nullable Equilibrium near)
            throws NoAnswer {
        Ramp whole = setup.ramp();
        Loading from = whole.from().copy();
        Loading to = whole.to().copy();
        Snapshot warm = remembering.length == 0 && near instanceof Snapshot snapshot ? snapshot : null;
        Pose start = (warm == null ? setup.pose() : warm.pose()).copy();
        try {
            for (int index = 0; index < members.length; index++) {
                int member = members[index];
                for (int piece = mesh.firstPiece(member); piece <= mesh.lastPiece(member); piece++) {
                    to.lengths()[piece] = lengths[index] / mesh.pieceCount(member);
                    if (cut && setup.fresh().get(member)) {
                        ElementState made = made(piece, to.lengths()[piece]);
                        from.lengths()[piece] = made.unstressedLength();
                        start.remember(piece, made);
                    }
                }
            }
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Setback(failure), 0, null);
        }
        return warm == null
                ? follow(start, new Ramp(from, to, whole.added(), whole.settlement()), setup.changed(), false)
                : follow(
                        start,
                        new Ramp(warm.loading(), to, Map.of(), new double[start.movement.length]),
                        cut && setup.layout().hasHistory,
                        false);
    }

    /** A new piece as it is put in, if it is to have this length at the end of the stage. */
    private ElementState made(int piece, double length) {
        int member = mesh.pieces[piece].member();
        return setup.pose()
                .installed(piece, setup.installed(), length - sequence.lengthChange(member) / mesh.pieceCount(member));
    }

    /** A ramp that starts with forces which hold the pose in balance. The tangent is left at that start. */
    private Ramp hold(Pose pose, Ramp ramp) {
        double[] left = tangent.layout.spread(tangent.assembler
                .evaluate(pose.copy(), ramp.from(), Assembler.Depth.FORCES)
                .outOfBalance());
        Loading from = ramp.from().copy();
        Arrays.setAll(from.nodeLoads(), freedom -> from.nodeLoads()[freedom] - left[freedom]);
        tangent.moveTo(pose.copy(), from);
        return new Ramp(from, ramp.to(), ramp.added(), ramp.settlement());
    }

    private Equilibrium follow(Pose start, Ramp ramp, boolean held, boolean watched) throws NoAnswer {
        LoadPath path;
        try {
            if (!held) {
                tangent.moveTo(start.copy(), ramp.from());
            }
            Ramp way = held ? hold(start, ramp) : ramp;
            Settings settings = sequence.settings;
            path = new LoadPath(
                    tangent,
                    way,
                    remembering,
                    convergence,
                    watched ? settings : new Settings(settings.tolerance(), 1, settings.maximumIterations()),
                    listener(watched));
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Setback(failure), 0, null);
        }
        try {
            path.follow();
            leaning = path.leaning();
            return new Snapshot(tangent);
        } catch (Setback setback) {
            Place fold = folding;
            Setback cause = setback;
            if (fold != null && setback.kind() != Failure.Kind.MECHANISM) {
                if (fold.isRotation() || path.fraction() < AT_ONCE) {
                    cause = Mechanisms.setback(fold);
                } else if (watched) {
                    sequence.warn(Mechanisms.warning(fold));
                }
            }
            throw sequence.noAnswer(cause, path.fraction(), new Snapshot(tangent));
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Setback(failure), path.fraction(), null);
        }
    }

    private LoadPath.Listener listener(boolean watched) {
        return new LoadPath.Listener() {
            @Override
            public void iterated(double fraction, int iteration, double outOfBalance) {
                iterations++;
                sequence.progress.iterated(stage(), fraction, iteration, outOfBalance);
            }

            @Override
            public void stepped(double fraction) {
                if (watched && fraction < 1) {
                    sequence.progress.stepped(stage(), fraction, new Snapshot(tangent));
                }
            }
        };
    }

    /** Reads a gauge in a state that this passage has reached. */
    public double read(Equilibrium state, Gauge gauge) {
        Snapshot snapshot = (Snapshot) state;
        return Sensitivity.read(gauge, snapshot.pose(), snapshot.loading());
    }

    /** The derivative of each gauge (row) to the length of each member (column) in a state of this passage. */
    public double[][] slopes(Equilibrium state, List<Gauge> gauges, int[] members, boolean cut) {
        returnTo(state);
        Sensitivity.Remaker remaker = new Sensitivity.Remaker() {
            @Override
            public boolean remakes(int piece) {
                return cut
                        && setup.fresh().get(mesh.pieces[piece].member())
                        && mesh.pieces[piece].element().hasHistory();
            }

            @Override
            public void remake(int piece, ElementState longer) {
                ElementState made = made(piece, longer.unstressedLength());
                longer.setMemory(made.committed(), made.trial());
            }
        };
        return new Sensitivity(tangent, remaker).slopes(gauges, members);
    }

    /** The tangent stiffness in a state of this passage. It holds until the passage is used again. */
    public SparseMatrix stiffness(Equilibrium state) {
        returnTo(state);
        return tangent.matrix();
    }

    private void returnTo(Equilibrium state) {
        Snapshot snapshot = (Snapshot) state;
        if (tangent.pose() != snapshot.pose()) {
            tangent.moveTo(snapshot.pose().copy(), snapshot.loading());
        }
    }

    /**
     * Takes a state of this passage as the end of the stage, after the last checks on it.
     *
     * @param jacked the changes of length to report
     */
    public void finish(Equilibrium state, Map<Integer, Double> jacked) throws NoAnswer {
        try {
            returnTo(state);
            requireMembersInBalance((Snapshot) state);
            Place fold = folding;
            warn(new Mechanisms(tangent).looseness());
            warn(fold == null ? null : Mechanisms.warning(fold));
            warn(leaning == null ? new Stability(tangent).reliesOnIdleCables() : leaning);
            warn(new Stability(tangent).bowedStrut());
            ((Snapshot) state).warnings().forEach(sequence::warn);
        } catch (Setback setback) {
            throw sequence.noAnswer(setback, 0, state);
        } catch (MemberException failure) {
            throw sequence.noAnswer(new Setback(failure), 0, state);
        }
        sequence.end((Snapshot) state, iterations, jacked);
    }

    private void warn(@Nullable Finding warning) {
        if (warning != null) {
            sequence.warn(warning);
        }
    }

    /** Balance at the nodes means little if an element's own forces do not add up to its loads. */
    private void requireMembersInBalance(Snapshot state) {
        Layout layout = tangent.layout;
        tangent.assembler.evaluate(state.pose().copy(), state.loading(), Assembler.Depth.FORCES);
        Vector3[] loads = state.pose().totalLoads(layout.pieces, state.loading());
        for (int slot = 0; slot < layout.pieces.length; slot++) {
            Mesh.Piece piece = mesh.pieces[layout.pieces[slot]];
            Vector3 sum = loads[slot];
            double allowed = 0;
            for (int local = 0; local < piece.nodes().length; local++) {
                Vector3 force = tangent.assembler.response(slot).force(local);
                sum = sum.plus(force);
                allowed += Tolerances.MEMBER_BALANCE * tangent.forces().meeting()[piece.nodes()[local]]
                        + tangent.nodeStiffness(piece.nodes()[local]) * Convergence.blur(tangent, piece.nodes()[local]);
            }
            if (!(sum.length() <= allowed)) {
                throw mesh.blame(
                        piece.member(),
                        new ElementFailure("has end forces that miss its loads by " + Figures.of(sum.length())
                                + ", which is a fault of its element type"));
            }
        }
    }
}
