package org.tautline.solver.translate;

import java.util.BitSet;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.Figures;
import org.tautline.mechanics.Given;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Node;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;
import org.tautline.mechanics.structure.Support;
import org.tautline.model.Apply;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Identified;
import org.tautline.model.LineLoad;
import org.tautline.model.PointLoad;
import org.tautline.model.meta.Holds;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Units;
import org.tautline.solver.AnalysisInput;
import org.tautline.solver.ElementType;
import org.tautline.solver.LoadStage;
import org.tautline.solver.results.Drawing;
import org.tautline.solver.results.Remark;
import org.tautline.solver.results.ResultQuantity;

/**
 * A valid model's structure in the terms of the mechanics. Nodes, supports and members keep the order of the model. It
 * reads the model, so it lives only while a run is prepared; what it gives out is immutable.
 */
public final class Translation implements AnalysisInput {
    private final Map<EObject, Integer> indices;
    private final Map<EClass, List<ResultQuantity>> extras = new HashMap<>();
    private final Structure structure;
    private final Drawing drawing;
    private final GroundContact ground;

    private @Nullable Remark fault;

    public Translation(org.tautline.model.Structure model) {
        indices = new IdentityHashMap<>(
                model.getNodes().size() + model.getMembers().size());
        Stream.of(model.getNodes(), model.getSupports(), model.getMembers()).forEach(list -> {
            for (int i = 0; i < list.size(); i++) {
                indices.put(list.get(i), i);
            }
        });
        Sections sections = new Sections(model.isPlane());
        ground = new GroundContact(model);
        structure = new Structure(
                model.getNodes().stream()
                        .map(node -> new Node(node.getId(), position(node)))
                        .toList(),
                Stream.concat(model.getSupports().stream().map(this::support), ground.underNodes(model))
                        .toList(),
                model.getMembers().stream()
                        .map(member -> member(member, sections))
                        .toList(),
                model.isPlane());
        drawing = new Drawing(
                model.isPlane(),
                structure.nodes().stream()
                        .map(node -> new Drawing.DrawnNode(node.name(), node.position()))
                        .toList(),
                structure.supports().stream()
                        .limit(model.getSupports().size())
                        .map(Translation::drawn)
                        .toList(),
                model.getMembers().stream().map(this::drawn).toList(),
                ground.drawn());
    }

    public Structure structure() {
        return structure;
    }

    @Override
    public Drawing drawing() {
        return drawing;
    }

    @Override
    public int indexOf(Identified object) {
        return indices.get(object);
    }

    @Override
    public LoadStage stage(String name, List<Apply> applies, double factor) {
        return new TranslatedStage(new Stage(name, Loads.of(this, applies, factor, 0)));
    }

    /** What went wrong if a plug-in threw while it made an element. The structure cannot be solved then. */
    public @Nullable Remark fault() {
        return fault;
    }

    static Vector3 position(org.tautline.model.Node node) {
        return new Vector3(node.getX(), node.getY(), node.getZ());
    }

    static Given given(org.tautline.model.Member member) {
        if (!(member instanceof AxialMember axial)) {
            return Given.CHORD;
        }
        Given.Kind kind = switch (axial.getGiven()) {
            case CHORD -> Given.Kind.CHORD;
            case UNSTRESSED_LENGTH -> Given.Kind.UNSTRESSED_LENGTH;
            case TENSION -> Given.Kind.TENSION;
            case HORIZONTAL_TENSION -> Given.Kind.HORIZONTAL_TENSION;
            case SAG -> Given.Kind.SAG;
            case PRESTRAIN -> Given.Kind.PRESTRAIN;
        };
        return new Given(kind, axial.getValue());
    }

    private Support support(org.tautline.model.Support support) {
        return Couplings.support(indexOf(support.getNode()), Holds.of(support));
    }

    private Member member(org.tautline.model.Member member, Sections sections) {
        int[] nodes = new int[member.getNodes().size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = indexOf(member.getNodes().get(i));
        }
        try {
            ElementType type = ElementTypes.of(member.eClass());
            extras.computeIfAbsent(member.eClass(), key -> List.copyOf(type.extraResults()));
            List<Element> elements = ground.under(member, type.pieces(member, sections));
            Objects.checkIndex(0, elements.size());
            return new Member(member.getId(), nodes, elements, given(member));
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError thrown) {
            if (fault == null) {
                String message = thrown instanceof ElementFailure refusal
                        ? refusal(member, refusal)
                        : Names.describe(member) + " cannot be analysed: the plug-in for the type "
                                + member.eClass().getName() + " failed with " + thrown + ".";
                fault = new Remark(message, List.of(), List.of(indexOf(member)));
            }
            return new Member(member.getId(), nodes, List.of(), Given.CHORD);
        }
    }

    /** An element's reason as a sentence about its member. */
    static String refusal(org.tautline.model.Member member, ElementFailure failure) {
        Units units = Units.of(member);
        String sentence = Figures.inUnits(
                Names.describe(member) + " " + failure.getMessage(),
                units.force().getLiteral(),
                units.length().getLiteral());
        return sentence.endsWith(".") ? sentence : sentence + ".";
    }

    private static Drawing.DrawnSupport drawn(Support support) {
        Function<Predicate<Freedom>, List<String>> names = which ->
                Stream.of(Freedom.values()).filter(which).map(Freedom::label).toList();
        return new Drawing.DrawnSupport(
                support.node(),
                names.apply(support.fixed()::contains),
                names.apply(freedom -> support.spring(freedom) != 0),
                names.apply(support.oneWay()::contains));
    }

    private Drawing.DrawnMember drawn(org.tautline.model.Member member) {
        Integer[] nodes = new Integer[member.getNodes().size()];
        for (int i = 0; i < nodes.length; i++) {
            nodes[i] = indices.get(member.getNodes().get(i));
        }
        return new Drawing.DrawnMember(
                member.getId(),
                member.eClass().getName(),
                Names.id(member.getSection()),
                List.of(nodes),
                member instanceof Beam beam ? Math.toRadians(beam.getRoll()) : 0,
                member instanceof Beam beam && !beam.getReleaseStart().isEmpty(),
                member instanceof Beam beam && !beam.getReleaseEnd().isEmpty(),
                ground.extras(member, extras.getOrDefault(member.eClass(), List.of())));
    }

    /** The members whose load may change along them. Only their tension can peak between the ends. */
    public BitSet unevenlyLoaded(org.tautline.model.Structure model) {
        Stream<org.tautline.model.Member> withParts =
                model.getMembers().stream().filter(member -> !member.eContents().isEmpty());
        Stream<? extends EObject> loaded = model.getLoadCases().stream()
                .flatMap(loadCase -> loadCase.getLoads().stream())
                .filter(load -> load instanceof PointLoad
                        || load instanceof LineLoad line
                                && (line.getFrom() != 0 || line.getTo() != 1 || line.getEndFactor() != 1))
                .flatMap(load -> load.eCrossReferences().stream());
        BitSet uneven = new BitSet();
        Stream.concat(withParts, loaded).forEach(member -> uneven.set(indices.get(member)));
        return uneven;
    }
}
