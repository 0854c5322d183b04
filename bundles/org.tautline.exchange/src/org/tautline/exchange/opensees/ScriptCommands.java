package org.tautline.exchange.opensees;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.exchange.common.FileLocation;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Freedom;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.io.UnreadableFileException;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Values;

/** Builds a model from OpenSees's commands, whether they were read from a script's text or recorded as it ran. */
final class ScriptCommands {
    /** Commands that ask for results, which no one has here. They are answered with zeros, or eigenvalues of 1. */
    private static final Set<String> RESULTS = words("""
            nodeDisp nodeVel nodeAccel nodeReaction nodeUnbalance nodeResponse nodeEigenvector eleForce eleResponse
            eleDynamicalForce basicForce basicDeformation sectionForce sectionDeformation getLoadFactor testNorm testNorms
            testIter numIter systemSize eigen""");

    /** Commands that ask about the model. */
    private static final Set<String> QUERIES =
            words("getTime getNodeTags getEleTags nodeCoord eleNodes getNP getPID version");

    /** Commands for output and for how equations are solved. */
    private static final Set<String> SETTINGS = words("""
            constraints numberer system test algorithm recorder record print printModel printA printB reactions logFile
            setPrecision start stop database save barrier display prp vup vpn viewWindow plane port projection fill vrp playback
            modalProperties domainChange initialize setNumThreads defaultUnits region""");

    /** Definitions that matter only to what uses them, and damping, which plays no part in statics. */
    private static final Set<String> DORMANT = words(
            "nDMaterial frictionModel hystereticBackbone limitCurve parameter addToParameter rayleigh modalDamping");

    /** Commands that change the model or the load that acts. */
    private static final Set<String> BUILDING = words("""
            model wipe node mass fix fixX fixY fixZ equalDOF equalDOF_Mixed rigidLink rigidDiaphragm uniaxialMaterial section fiber patch layer
            beamIntegration geomTransf element block2D block3D mesh timeSeries pattern load sp eleLoad groundMotion imposedMotion remove
            setNodeCoord setParameter updateParameter integrator analysis analyze loadConst setTime wipeAnalysis reset""");

    /** Enough results for any node or element. */
    private static final int RESULT_SIZE = 12;

    private static final int MOST_MODES = 10_000;

    private final Structure structure;
    private final Notes notes;
    private final ScriptNodes nodes;
    private final ScriptMaterials materials = new ScriptMaterials();
    private final ScriptSections sections;
    private final ScriptElements elements;
    private final ScriptTies ties;
    private final ScriptLoads loads;
    private final ScriptHistory history;
    private boolean wiped;
    private boolean analysed;
    private double laterTime;
    private @Nullable FileLocation askedForResults;

    ScriptCommands(Structure structure, Notes notes) {
        this.structure = structure;
        this.notes = notes;
        nodes = new ScriptNodes(structure, notes);
        sections = new ScriptSections(structure, materials, notes);
        elements = new ScriptElements(structure, nodes, materials, sections, notes);
        ties = new ScriptTies(structure, nodes, materials, notes);
        loads = new ScriptLoads(structure, nodes, elements, notes);
        history = new ScriptHistory(structure, nodes, loads, notes);
    }

    /** The names of the commands that give a value. */
    static List<String> answered() {
        return Stream.of(RESULTS, QUERIES, Set.of("analyze"))
                .flatMap(Set::stream)
                .sorted()
                .toList();
    }

    /** The names of all other commands that are known. */
    static List<String> unanswered() {
        return Stream.of(SETTINGS, DORMANT, BUILDING)
                .flatMap(Set::stream)
                .filter(name -> !"analyze".equals(name))
                .sorted()
                .toList();
    }

    /** Whether a command changes the model or the load that acts. */
    static boolean builds(String name) {
        return BUILDING.contains(name);
    }

    /** Whether a command has no bearing on the model, whatever its arguments. */
    static boolean isPassive(String name) {
        return SETTINGS.contains(name) || DORMANT.contains(name) || RESULTS.contains(name) || QUERIES.contains(name);
    }

    boolean hasAnalysed() {
        return analysed;
    }

    boolean hasNodes() {
        return !structure.getNodes().isEmpty();
    }

    /** Takes a command, and returns what OpenSees would: a number, or a list of them. */
    Object accept(String name, List<String> words, FileLocation place) throws UnreadableFileException {
        Arguments arguments = new Arguments(name, words, place);
        analysed |= "analyze".equals(name) || "eigen".equals(name);
        try {
            if (RESULTS.contains(name) || QUERIES.contains(name)) {
                return answer(name, arguments);
            }
            if (isPassive(name)) {
                notePassive(name, place);
            } else if (wiped) {
                if ("node".equals(name)) {
                    notes.omit(
                            new FileLocation(place.file(), 0),
                            "The script builds a further model after a wipe. Only the first is read.");
                }
                keepTime(name, arguments);
            } else {
                noteUseOfResults(name);
                build(name, arguments);
                arguments.noteRest(notes);
            }
        } catch (UnsupportedCommandException left) {
            notes.omit(place, "The command " + Names.quote(name) + " is left out: " + left.getMessage() + ".");
        }
        return 0;
    }

    void notePassive(String name, FileLocation place) {
        if (name.matches("rayleigh|modalDamping|eigen")) {
            notes.skip(
                    place,
                    "The command " + Names.quote(name)
                            + " belongs to dynamics. Add an analysis for that to the model.");
        } else if (!DORMANT.contains(name)) {
            notes.skip(
                    new FileLocation(place.file(), 0),
                    "The commands for output, and for how equations are solved, are left out.");
        }
    }

    void finish(FileLocation script) {
        history.finish(script);
        ties.finish(script);
    }

    /** A loop of a later model may wait for the time to pass. */
    private void keepTime(String name, Arguments arguments) throws UnreadableFileException {
        if ("analyze".equals(name)) {
            laterTime += arguments.number() * arguments.number(1);
        }
    }

    private void noteUseOfResults(String name) {
        FileLocation asked = askedForResults;
        if (asked != null && name.matches("node|element|uniaxialMaterial|section|load|eleLoad|sp|mass|remove")) {
            notes.omit(
                    asked,
                    "The script asks for results here, and then goes on building. It got zeros, so whatever it made of them is wrong.");
            askedForResults = null;
        }
    }

    private void build(String name, Arguments arguments) throws UnreadableFileException {
        switch (name) {
            case "wipe" -> wiped = hasNodes();
            case "model" -> nodes.dimensions(arguments);
            case "node" -> nodes.define(arguments);
            case "mass" -> nodes.mass(arguments);
            case "fix" -> {
                Node node = nodes.next(arguments);
                hold(node, nodes.flagged(node, arguments));
            }
            case "fixX", "fixY", "fixZ" -> nodes.fixOnPlane(name.charAt(3) - 'X', arguments);
            case "equalDOF" -> ties.equalFreedoms(early(arguments));
            case "rigidLink" -> ties.rigidLink(early(arguments));
            case "rigidDiaphragm" -> ties.diaphragm(early(arguments));
            case "uniaxialMaterial" -> materials.define(arguments);
            case "section" -> sections.define(arguments);
            case "fiber", "patch", "layer" -> sections.addFibres(name, arguments);
            case "beamIntegration" -> sections.defineRule(arguments);
            case "geomTransf" -> elements.transformation(arguments);
            case "element" -> element(arguments);
            case "timeSeries" -> loads.series(arguments);
            case "pattern" -> {
                loads.pattern(arguments);
                history.nextStage();
            }
            case "load" -> loads.onNode(arguments);
            case "eleLoad" -> loads.onElements(arguments);
            case "sp" -> {
                Node node = nodes.next(arguments);
                Freedom freedom = nodes.nextFreedom(node, arguments);
                loads.settlement(node, freedom, arguments);
                hold(node, List.of(freedom));
            }
            case "remove" -> remove(arguments);
            case "integrator" -> history.integrator(arguments);
            case "analysis" -> history.analysis(arguments);
            case "analyze" -> history.analyze(arguments);
            case "loadConst" -> history.holdLoads(arguments);
            case "setTime" -> history.setTime(arguments.number());
            case "wipeAnalysis" -> history.wipeAnalysis();
            case "reset" -> history.reset(arguments.place());
            default -> throw new UnsupportedCommandException("a model has nothing like it");
        }
    }

    private Arguments early(Arguments arguments) {
        if (history.hasBegun()) {
            notes.omit(
                    arguments.place(),
                    "A tie or a spring that the script adds after an analysis acts from the start in the model.");
        }
        return arguments;
    }

    private void hold(Node node, List<Freedom> freedoms) {
        List<Freedom> further = freedoms.stream()
                .filter(freedom -> !nodes.fixed(node).contains(freedom))
                .toList();
        if (further.isEmpty()) {
            return;
        }
        Support support = history.hasBegun() ? nodes.newSupport(node) : nodes.support(node);
        support.getFixed().addAll(further);
        if (history.hasBegun()) {
            support.setId("support" + structure.getSupports().size());
            history.nextStage().getAddSupports().add(support);
        }
    }

    private void element(Arguments arguments) throws UnreadableFileException {
        String type = arguments.word();
        if ("zeroLength".equals(type)) {
            ties.zeroLength(early(arguments));
            return;
        }
        Member member = elements.define(type, arguments);
        if (history.hasBegun()) {
            history.nextStage().getActivate().add(member);
        }
    }

    private void remove(Arguments arguments) throws UnreadableFileException {
        String what = arguments.word();
        switch (what) {
            case "recorder", "recorders" -> arguments.discard();
            case "timeSeries" -> loads.removeSeries(arguments.tag());
            case "loadPattern", "pattern" -> {
                loads.removePattern(arguments.tag());
                history.nextStage();
            }
            case "element", "ele" -> {
                if (!history.hasBegun()) {
                    throw new UnsupportedCommandException(
                            "an element that goes before any analysis stays in the model");
                }
                Member member = elements.byTag().remove(arguments.tag());
                if (member == null) {
                    throw new UnsupportedCommandException("its element is not among the members that were read");
                }
                history.nextStage().getRemove().add(member);
            }
            default ->
                throw new UnsupportedCommandException(
                        "only elements and load patterns can be removed, not " + Names.quote(what));
        }
    }

    private Object answer(String name, Arguments arguments) throws UnreadableFileException {
        if (RESULTS.contains(name)
                && askedForResults == null
                && !name.matches("test.*|numIter|systemSize|eigen|nodeEigenvector")) {
            askedForResults = arguments.place();
        }
        return switch (name) {
            case "getTime" -> history.time() + laterTime;
            case "getNodeTags" -> List.copyOf(nodes.byTag().keySet());
            case "getEleTags" -> List.copyOf(elements.byTag().keySet());
            case "eleNodes" ->
                arguments.of(elements.byTag(), "element").getNodes().stream()
                        .map(Node::getId)
                        .toList();
            case "nodeCoord" -> part(nodes.coordinates(nodes.next(arguments)), arguments);
            case "nodeDisp", "nodeVel", "nodeAccel", "nodeReaction", "nodeUnbalance" -> {
                Node node = nodes.next(arguments);
                yield part(
                        nodes.freedoms(node).stream()
                                .map(freedom -> "nodeDisp".equals(name) ? history.displacement(node, freedom) : 0.0)
                                .toList(),
                        arguments);
            }
            case "eigen" -> {
                notePassive(name, arguments.place());
                while (arguments.numbersAhead() == 0) {
                    arguments.word();
                }
                yield Collections.nCopies(Math.max(0, Math.min(arguments.tag(), MOST_MODES)), 1.0);
            }
            case "eleForce" -> arguments.numbersAhead() > 1 ? (Object) 0.0 : Collections.nCopies(RESULT_SIZE, 0.0);
            case "nodeEigenvector" ->
                arguments.numbersAhead() > 2 ? (Object) 1.0 : Collections.nCopies(Freedom.VALUES.size(), 1.0);
            case "eleResponse", "eleDynamicalForce", "basicForce", "basicDeformation", "testNorm", "testNorms" ->
                Collections.nCopies(RESULT_SIZE, 0.0);
            case "getNP", "testIter", "numIter" -> 1;
            default -> 0;
        };
    }

    /** All of the values, or the one that the next number names. */
    private static Object part(List<Double> values, Arguments arguments) throws UnreadableFileException {
        String word = arguments.peek().toLowerCase(Locale.ROOT);
        int index = word.matches("[xyz]") ? word.charAt(0) - 'x' : (int) arguments.number(0) - 1;
        return index < 0 ? values : index < values.size() ? values.get(index) : (Object) 0.0;
    }

    private static Set<String> words(String text) {
        return Set.copyOf(Values.words(text));
    }
}
