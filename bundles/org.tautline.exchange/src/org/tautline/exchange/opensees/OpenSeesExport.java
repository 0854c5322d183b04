package org.tautline.exchange.opensees;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Analysis;
import org.tautline.model.Beam;
import org.tautline.model.Freedom;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.SeriesAnalysis;
import org.tautline.model.Settlement;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;
import org.tautline.solver.results.MemberState;

/**
 * Writes a script with which OpenSees finds one stage's equilibrium by itself. An elastic structure does not remember
 * its path, so the script has the members, lengths and supports of that stage, and all loads up to it in one pattern.
 */
public final class OpenSeesExport {
    /** OpenSees stops iterating at a correction of the displacements this small: far below any that is compared. */
    private static final double TOLERANCE_METRES = 1e-7;

    private static final String ANALYSIS = """

            constraints Transformation
            numberer RCM
            system UmfPack
            test NormDispIncr %s 200
            algorithm Newton
            integrator LoadControl 0.05
            analysis Static
            if {[analyze 20] != 0} {
                error "OpenSees found no equilibrium. Try more steps or another algorithm."
            }

            puts "node: ux uy uz by OpenSees | by Tautline"
            """;

    private final TclScript script = new TclScript();
    private final SolvedStage solved;
    private final StageActions stageActions;
    private final Consumer<String> notes;
    private final Map<Integer, Set<Freedom>> fixed = new HashMap<>();

    private OpenSeesExport(SolvedStage solved, Consumer<String> notes) {
        this.solved = solved;
        this.notes = notes;
        stageActions = new StageActions(solved);
    }

    public static WholeFiles.Content script(SolvedStage solved, Path target, Notes notes) throws IOException {
        if (solved.analysis() instanceof SeriesAnalysis) {
            throw new IOException("Cannot export " + solved.title()
                    + ": OpenSees has no series method. Add a static analysis of the same loads.");
        }
        Analysis analysis = solved.analysis();
        if (analysis != null && !StageActions.areKnown(analysis)) {
            throw new IOException("Cannot export " + solved.title()
                    + ": only the loads of static analyses and shape findings can be written for OpenSees.");
        }
        FileLocation place = new FileLocation(target.toString(), 0);
        String body = new OpenSeesExport(solved, message -> notes.add(place, message)).body();
        Structure model = solved.model();
        if (solved.result().stages().size() > 1 || model.getAnalyses().size() > 1) {
            notes.add(
                    place,
                    "The script repeats " + solved.title() + " alone. Choose another with --analysis and --stage.");
        }
        String head = TclScript.comment(
                        "Exported by Tautline: " + Objects.toString(model.getName(), "model") + ", " + solved.title())
                + TclScript.comment("Units: " + model.getLengthUnit() + ", " + model.getForceUnit())
                + notes.messages().stream().map(TclScript::comment).collect(Collectors.joining());
        return stream -> stream.write((head + "\n" + body).getBytes(StandardCharsets.UTF_8));
    }

    private String body() {
        Structure model = solved.model();
        Map<Node, Integer> tags = new LinkedHashMap<>();
        for (Node node : model.getNodes()) {
            int tag = script.node(new Vector3(node.getX(), node.getY(), node.getZ()), node.getId());
            tags.put(node, tag);
            stageActions.on(node, NodeLoad.class).forEach(load -> script.load(tag, load.vector("f"), load.vector("m")));
        }
        ScriptMembers members = new ScriptMembers(script, solved, stageActions, notes);
        Set<Integer> used = new HashSet<>();
        for (MemberState member : solved.state().members()) {
            members.add(member);
            solved.results().drawing().members().get(member.member()).nodes().forEach(index -> used.add(index + 1));
        }
        model.getSupports().stream()
                .filter(stageActions::holds)
                .forEach(support -> support(support, tags.getOrDefault(support.getNode(), 0)));
        boolean rotations = IntStream.rangeClosed(1, script.nodeCount()).anyMatch(script::isTurning)
                || model.getMembers().stream().anyMatch(Beam.class::isInstance);
        StringBuilder fixities = new StringBuilder();
        for (int node = 1; node <= script.nodeCount(); node++) {
            fixities.append(fix(node, rotations ? 6 : 3, node <= tags.size() && !used.contains(node)));
        }
        StringBuilder text = new StringBuilder(script.text(rotations, fixities))
                .append(ANALYSIS.formatted(
                        Numbers.brief(TOLERANCE_METRES / Units.of(model).metres())));
        // An id has only letters, digits and _ . -, none of which Tcl substitutes.
        tags.forEach((node, tag) -> text.append(TclScript.line(
                        "puts \"" + node.getId() + ": [lrange [nodeDisp " + tag + "] 0 2] |",
                        solved.state().nodes().get(tag - 1).displacement())
                .replace("\n", "\"\n")));
        return text.toString();
    }

    private void support(Support support, int node) {
        fixed.computeIfAbsent(node, key -> EnumSet.noneOf(Freedom.class)).addAll(support.getFixed());
        double[] springs = {
            support.getKx(), support.getKy(), support.getKz(), support.getKrx(), support.getKry(), support.getKrz()
        };
        if (Arrays.stream(springs).allMatch(spring -> spring == 0)) {
            return;
        }
        if (stageActions.isLate(support)) {
            notes.accept("The springs of " + Names.mention(support)
                    + " are slack at the drawn position in the script, not where they were added.");
        }
        int ground = script.node(
                script.position(node),
                "ground of the springs at " + support.getNode().getId());
        fixed.put(ground, EnumSet.allOf(Freedom.class));
        script.heading(Names.describe(support));
        for (int freedom = 0; freedom < springs.length; freedom++) {
            if (springs[freedom] != 0 && (freedom < 3 || script.isTurning(node))) {
                int tag = script.tag();
                script.define("uniaxialMaterial Elastic", tag, springs[freedom]);
                script.define("element zeroLength", tag, ground, node, "-mat", tag, "-dir", freedom + 1);
            } else if (springs[freedom] != 0) {
                notes.accept("A rotational spring at " + Names.mention(support.getNode())
                        + ", where no beam is, is left out.");
            }
        }
    }

    /** Fixes what supports hold and what nothing resists. A held freedom that has moved is prescribed instead. */
    private String fix(int node, int count, boolean loose) {
        Set<Freedom> held = fixed.getOrDefault(node, Set.of());
        List<Object> words = new ArrayList<>(List.of("fix", node));
        boolean any = false;
        for (int freedom = 0; freedom < count; freedom++) {
            boolean supported = held.contains(Freedom.get(freedom));
            double moved = supported && node <= solved.state().nodes().size()
                    ? solved.state().nodes().get(node - 1).get(freedom)
                    : 0;
            boolean unresisted = loose
                    || freedom >= 3 && !script.isTurning(node)
                    || solved.model().isPlane() && freedom % 2 == 1;
            // A rotation vector has parts about a fixed axis when the node turns about the other two.
            boolean prescribed = moved != 0 && !unresisted && (freedom < 3 || turnsOnPurpose(node, held));
            if (prescribed) {
                script.inPattern("sp", node, freedom + 1, moved);
            }
            boolean fix = (supported || unresisted) && !prescribed;
            words.add(fix ? 1 : 0);
            any |= fix;
        }
        return any ? TclScript.line(words.toArray()) : "";
    }

    private boolean turnsOnPurpose(int node, Set<Freedom> held) {
        return solved.model().isPlane()
                || held.containsAll(List.of(Freedom.RX, Freedom.RY, Freedom.RZ))
                || stageActions.on(solved.model().getNodes().get(node - 1), Settlement.class).stream()
                        .anyMatch(load -> load.vector("r").length() > 0);
    }
}
