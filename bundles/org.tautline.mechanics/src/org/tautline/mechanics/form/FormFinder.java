package org.tautline.mechanics.form;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Batches;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.Loading;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.diagnosis.Refusal;
import org.tautline.mechanics.equilibrium.MemberException;
import org.tautline.mechanics.equilibrium.NoAnswer;
import org.tautline.mechanics.equilibrium.Outcome;
import org.tautline.mechanics.equilibrium.Progress;
import org.tautline.mechanics.equilibrium.Settings;
import org.tautline.mechanics.erection.DirectStage;
import org.tautline.mechanics.erection.StageSequence;
import org.tautline.mechanics.iteration.Newton;
import org.tautline.mechanics.iteration.Stability;
import org.tautline.mechanics.iteration.StepFailure;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/**
 * Finds the form of a prestress in two passes. The first balances the structure with a {@link PrestressedElement} in
 * place of each prestressed member. The second cuts the real members to the lengths found, puts the nodes in the form,
 * and takes that state through the checks of any static stage, its stability among them.
 */
public final class FormFinder {
    private final Structure structure;
    private final Map<Integer, Prestress> prestress;
    private final List<Stage> stages;
    private final Settings settings;
    private final Progress progress;
    private final Map<Integer, Double> lengths = new LinkedHashMap<>();

    /**
     * What a form finding reached.
     *
     * @param lengths by member, the unstressed length to cut, before any change of length among the loads
     */
    public record Form(Outcome outcome, Map<Integer, Double> lengths) {}

    private FormFinder(
            Structure structure, Map<Integer, Prestress> prestress, Stage loads, Settings settings, Progress progress) {
        this.structure = structure;
        this.prestress = new TreeMap<>(prestress);
        stages = List.of(loads);
        this.settings = settings;
        this.progress = progress;
    }

    /**
     * Runs a form finding under self-weight and one stage of loads.
     *
     * @param prestress by member; each is one element between two nodes, with no rotations
     */
    public static Form run(
            Structure structure, Map<Integer, Prestress> prestress, Stage loads, Settings settings, Progress progress) {
        return new FormFinder(structure, prestress, loads, settings, progress).run();
    }

    private Form run() {
        StageSequence sequence = new StageSequence(prestressed(), 1, stages, settings, progress);
        try {
            DirectStage search = new DirectStage(sequence);
            Configuration form = balance(search);
            cut(form, search.loading(), sequence);
            sequence = new StageSequence(structure.withLengths(lengths), 1, stages, settings, progress);
            DirectStage real = new DirectStage(sequence);
            confirm(real, form);
            real.finish(search);
            return new Form(sequence.outcome(null), lengths);
        } catch (NoAnswer stopped) {
            return new Form(sequence.outcome(stopped.failure()), Map.of());
        }
    }

    private Structure prestressed() {
        // The length of such an element is never read, so any will do that no change of length uses up.
        Map<Integer, Double> shortening = new HashMap<>();
        for (Action action : stages.get(0).actions()) {
            if (action instanceof Action.LengthChange change) {
                shortening.merge(change.member(), Math.abs(change.change()), Double::sum);
            }
        }
        List<Member> members = new ArrayList<>(structure.members());
        prestress.forEach((index, wanted) -> {
            Member member = members.get(index);
            int[] nodes = member.nodes();
            double drawn = position(nodes[1]).minus(position(nodes[0])).length();
            members.set(
                    index,
                    Member.of(
                                    member.name(),
                                    new PrestressedElement(member.pieces().get(0), wanted),
                                    Given.CHORD,
                                    nodes)
                            .withLength(drawn + shortening.getOrDefault(index, 0.0)));
        });
        return structure.withMembers(members);
    }

    private Vector3 position(int node) {
        return structure.nodes().get(node).position();
    }

    private Configuration balance(DirectStage stage) throws NoAnswer {
        try {
            Tangent tangent = stage.tangentAt(stage.settledStart());
            Newton newton = stage.newton();
            FormSearch search = new FormSearch(tangent, newton);
            if (search.run(settings.maximumIterations())) {
                return tangent.configuration();
            }
            Refusal cause = NoForm.cause(search, tangent, newton.judge().freedom());
            // Members that keep their length may be slack or swing far, which the static iteration is made for.
            if (prestress.size() < structure.members().size() && settles(stage) && search.isWhole()) {
                return tangent.configuration();
            }
            throw stage.noAnswer(cause, false);
        } catch (MemberException failure) {
            throw stage.noAnswer(new Refusal(failure), false);
        }
    }

    private static boolean settles(DirectStage stage) {
        try {
            stage.tangentAt(stage.settledStart());
            stage.newton().balance();
            return true;
        } catch (StepFailure | MemberException failure) {
            return false;
        }
    }

    private void cut(Configuration form, Loading loading, StageSequence sequence) {
        int[] members = prestress.keySet().stream().mapToInt(Integer::intValue).toArray();
        double[] found = new double[members.length];
        Batches.run(members.length, (from, to) -> {
            for (int index = from; index < to; index++) {
                found[index] = form.ask(
                        form.mesh.firstElement(members[index]),
                        loading,
                        (law, state) -> ((PrestressedElement) law).cut(state).unstressedLength());
            }
        });
        for (int index = 0; index < members.length; index++) {
            lengths.put(members[index], found[index] - sequence.lengthChange(members[index]));
        }
    }

    /** Balances the real members in the form, which removes no more than round-off, and requires it to be stable. */
    private void confirm(DirectStage stage, Configuration form) throws NoAnswer {
        Configuration placed = stage.settledStart();
        for (int node = 0; node < placed.mesh.nodeCount; node++) {
            placed.place(node, Vector3.of(form.movement, 6 * node), form.rotationVector(node));
        }
        try {
            for (int member : prestress.keySet()) {
                int element = placed.mesh.firstElement(member);
                placed.remember(element, placed.installed(element, stage.loading(), lengths.get(member)));
            }
            Tangent tangent = stage.tangentAt(placed);
            try {
                stage.newton().balance();
                new Stability(tangent).requireStable();
            } catch (StepFailure failure) {
                throw stage.noAnswer(NoForm.unstable(failure, tangent), true);
            }
        } catch (MemberException failure) {
            throw stage.noAnswer(new Refusal(failure), false);
        }
    }
}
