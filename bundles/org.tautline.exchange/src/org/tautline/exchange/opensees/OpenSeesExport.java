package org.tautline.exchange.opensees;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.NoAnswerException;
import org.tautline.exchange.common.Notes;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.SeriesAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.io.WholeFiles;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Units;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.State;

/**
 * Writes a script with which OpenSees finds one stage's equilibrium by itself. An elastic structure does not remember
 * its path, so the script has the members, lengths and supports of that stage, and all loads up to it in one pattern.
 */
public final class OpenSeesExport {
    /** OpenSees stops iterating at a correction of the displacements this small: far below any that is compared. */
    private static final double TOLERANCE_METRES = 1e-7;

    /** The share of the greatest displacement within which the two programs agree. */
    private static final double AGREEMENT = 0.005;

    /** The part of that which members that are written with another law may take up. */
    private static final double APPROXIMATION = 0.004;

    private static final String ANALYSIS = """

            constraints Transformation
            numberer RCM
            system UmfPack
            test NormDispIncr %s 100
            algorithm Newton
            integrator LoadControl 0.05
            analysis Static
            if {[analyze 20] != 0} {
                # Go on with other algorithms and smaller steps.
                set step 0.05
                while {[getTime] < 1 - 1e-9 && $step > 1e-6} {
                    integrator LoadControl [expr {min($step, 1 - [getTime])}]
                    foreach method {Newton NewtonLineSearch KrylovNewton} {
                        algorithm $method
                        set failed [analyze 1]
                        if {!$failed} break
                    }
                    set step [expr {$failed ? $step / 4 : min(2 * $step, 0.05)}]
                }
                # Cables that are drawn straight and unstressed have no stiffness to start from.
                if {$failed && %s} {
                    puts "OpenSees found no way from the drawn position, and iterates from Tautline's displacements."
                    foreach {name node ux uy uz} [concat $tautline $inner] {
                        foreach freedom {1 2 3} value [list $ux $uy $uz] {
                            setNodeDisp $node $freedom $value -commit
                        }
                    }
                    updateElementDomain
                    algorithm Newton
                    integrator LoadControl [expr {1 - [getTime]}]
                    set failed [analyze 1]
                }
                # OpenSees itself would end with the status 0.
                if {$failed} {
                    puts stderr "OpenSees found no equilibrium beyond [getTime] of the load."
                    exit 1
                }
            }

            set greatest %s
            set difference 0
            puts "node: ux uy uz by OpenSees | by Tautline"
            foreach {name node ux uy uz} $tautline {
                lassign [nodeDisp $node] x y z
                puts "$name: $x $y $z | $ux $uy $uz"
                set difference [expr {max($difference, sqrt(($x - $ux) ** 2 + ($y - $uy) ** 2 + ($z - $uz) ** 2))}]
            }
            puts [format "The greatest difference is %%.4f%%%% of the greatest displacement." [expr {100.0 * $difference / $greatest}]]
            if {$difference > %s * $greatest} {
                puts stderr "OpenSees and Tautline do not agree."
                exit 2
            }
            """;

    private final TclScript script = new TclScript();
    private final SolvedStage solved;
    private final StageActions stageActions;
    private final ScriptMembers members;

    private OpenSeesExport(SolvedStage solved, Consumer<String> notes) {
        this.solved = solved;
        stageActions = new StageActions(solved);
        members = new ScriptMembers(script, solved, stageActions, notes);
    }

    /** @throws IOException that names what a script cannot repeat */
    public static WholeFiles.Content script(SolvedStage solved, Path target, Notes notes, Monitor monitor)
            throws IOException {
        if (solved.analysis() instanceof SeriesAnalysis) {
            throw new IOException("Cannot export " + solved.title()
                    + ": OpenSees has no series method. Add a static analysis of the same loads.");
        }
        FileLocation place = new FileLocation(target.toString(), 0);
        OpenSeesExport export = new OpenSeesExport(solved, message -> notes.add(place, message));
        ExportLimits.check(solved, export.stageActions);
        String body = export.body();
        Structure model = solved.model();
        if (solved.result().stages().size() > 1 || model.getAnalyses().size() > 1) {
            notes.add(
                    place,
                    "The script repeats " + solved.title() + " alone. Choose another with --analysis and --stage.");
        }
        String text = TclScript.comment(
                        "Exported by Tautline: " + Objects.toString(model.getName(), "model") + ", " + solved.title())
                + TclScript.comment("Units: " + model.getLengthUnit() + ", " + model.getForceUnit())
                + notes.messages().stream().map(TclScript::comment).collect(Collectors.joining()) + "\n" + body;
        export.checkApproximations(text, place, monitor);
        return stream -> stream.write(text.getBytes(StandardCharsets.UTF_8));
    }

    private String body() {
        Structure model = solved.model();
        Map<Node, Integer> tags = new LinkedHashMap<>();
        for (Node node : model.getNodes()) {
            int tag = script.node(new Vector3(node.getX(), node.getY(), node.getZ()), node.getId());
            tags.put(node, tag);
            stageActions.on(node, NodeLoad.class).forEach(load -> script.load(tag, load.vector("f"), load.vector("m")));
        }
        ScriptJoints joints = new ScriptJoints(script, solved.state(), greatest());
        solved.state().members().forEach(member -> members.add(member, joints));
        ScriptSupports supports = new ScriptSupports(script, solved, stageActions, joints);
        model.getSupports().stream()
                .filter(stageActions::holds)
                .forEach(support -> supports.add(support, tags.getOrDefault(support.getNode(), 0)));
        StringBuilder text = new StringBuilder(supports.finish())
                .append("\n# Tautline's displacements: id, node, ux, uy, uz.\nset tautline {\n");
        // An id has only letters, digits and _ . -, none of which Tcl substitutes.
        tags.forEach((node, tag) -> text.append(TclScript.line(
                "   ", node.getId(), tag, solved.state().nodes().get(tag - 1).displacement())));
        // Displacements alone are no start for beams, whose nodes turn as well.
        boolean restarts = script.freedoms() == 3;
        text.append("}\nset inner {\n");
        if (restarts) {
            members.innerDisplacements()
                    .forEach((tag, displacement) -> text.append(TclScript.line("    -", tag, displacement)));
        }
        return text + "}\n"
                + ANALYSIS.formatted(
                        Numbers.brief(tolerance()),
                        restarts ? 1 : 0,
                        Numbers.format(greatest()),
                        Numbers.format(AGREEMENT));
    }

    /** Where a member is written with another law, solves the script's own model to see whether that matters. */
    private void checkApproximations(String text, FileLocation place, Monitor monitor) throws IOException {
        if (members.approximated().isEmpty()) {
            return;
        }
        Structure repeated = OpenSeesImport.read(text, place, ImportOptions.DEFAULT, new Notes());
        String outcome;
        try {
            List<State.Movement> others = SolvedStage.of(repeated, place.file(), ExportOptions.DEFAULT, monitor)
                    .state()
                    .nodes();
            List<State.Movement> own = solved.state().nodes();
            double share = IntStream.range(0, own.size())
                            .mapToDouble(node -> own.get(node)
                                    .displacement()
                                    .minus(others.get(node).displacement())
                                    .length())
                            .max()
                            .orElse(0)
                    / greatest();
            if (share <= APPROXIMATION) {
                return;
            }
            outcome = "changes the displacements by " + Numbers.brief(Math.rint(1e4 * share) / 100) + "%";
        } catch (NoAnswerException unsolved) {
            outcome = "leaves no equilibrium to be found";
        }
        List<String> reasons = new ArrayList<>(List.of(
                "OpenSees has no Ernst, parabolic or plumb catenary cable, and the nearest element " + outcome));
        members.approximated().forEach(member -> reasons.add(Names.mention(member) + " is one"));
        throw ExportLimits.refusal(solved, reasons);
    }

    private double tolerance() {
        return TOLERANCE_METRES / Units.of(solved.model()).metres();
    }

    /** The greatest displacement, or where nothing moves, the least that the tolerance can tell within the agreement. */
    private double greatest() {
        State state = solved.state();
        return Math.max(state.nodes().get(state.furthestNode()).displacement().length(), tolerance() / AGREEMENT);
    }
}
