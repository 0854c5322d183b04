package org.tautline.model.validation;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.AreaLoad;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.Bearing;
import org.tautline.model.BucklingAnalysis;
import org.tautline.model.CableLoss;
import org.tautline.model.Combination;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.CuttingList;
import org.tautline.model.DiscreteCable;
import org.tautline.model.DisplacementLimit;
import org.tautline.model.FormFinding;
import org.tautline.model.Ground;
import org.tautline.model.Group;
import org.tautline.model.Ice;
import org.tautline.model.Identified;
import org.tautline.model.Imperfection;
import org.tautline.model.Influence;
import org.tautline.model.Jack;
import org.tautline.model.Joint;
import org.tautline.model.LeftOut;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.MemberLoad;
import org.tautline.model.ModalAnalysis;
import org.tautline.model.MovingLoad;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.Over;
import org.tautline.model.PathAnalysis;
import org.tautline.model.PointLoad;
import org.tautline.model.Prestress;
import org.tautline.model.Reading;
import org.tautline.model.Section;
import org.tautline.model.Settlement;
import org.tautline.model.Signal;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Support;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.TensionFromFrequency;
import org.tautline.model.Term;
import org.tautline.model.TimeHistory;
import org.tautline.model.TimedApply;
import org.tautline.model.WeatherLoad;
import org.tautline.model.Wind;
import org.tautline.model.meta.Holds;

/**
 * The code of the rules that classes declare in annotations with the source {@code urn:tautline:rules}. A rule runs on
 * the classes that declare it and on their subclasses. An instance serves one check of one model.
 */
final class DeclaredRules {
    static final String SOURCE = "urn:tautline:rules";

    private record Binding<T>(String id, Class<T> subject, BiConsumer<T, Report> code) {
        void check(EObject object, Report report) {
            code.accept(subject.cast(object), report);
        }
    }

    private final List<Binding<?>> bindings = new ArrayList<>();
    private final Map<EClass, List<Binding<?>>> byClass = new HashMap<>();

    DeclaredRules(Structure structure) {
        ModelIndex index = new ModelIndex(structure);
        FeatureRules features = new FeatureRules(index);
        bind("id", Identified.class, features::id);
        bind("required", EObject.class, features::required);
        bind("reference", EObject.class, features::references);
        bind("number", EObject.class, features::numbers);
        NodeRules nodes = new NodeRules(index);
        bind("supported", Structure.class, nodes::supported);
        bind("coincident", Structure.class, nodes::coincident);
        bind("connected", Node.class, nodes::connected);
        bind("holds", Support.class, (support, report) -> JointRules.holds(support, Holds.of(support), report));
        bind("holds", Bearing.class, (bearing, report) -> JointRules.holds(bearing, Holds.of(bearing), report));
        bind("joint", Joint.class, JointRules::joint);
        bind("upright", Bearing.class, (bearing, report) -> JointRules.upright(bearing, index, report));
        bind("stiff", Beam.class, new StiffBeams(structure)::check);
        bind("plane", EObject.class, NodeRules::plane);
        bind("grade", Material.class, SectionRules::grade);
        bind("outline", Section.class, SectionRules::outline);
        bind("materialUnits", Material.class, UnitRules::material);
        bind("sectionUnits", Section.class, UnitRules::section);
        bind("geometry", Member.class, MemberRules::geometry);
        bind("section", Member.class, new MemberRules()::section);
        bind("given", AxialMember.class, MemberRules::given);
        bind("parts", DiscreteCable.class, MemberRules::parts);
        bind("plugIn", Identified.class, MemberRules::plugIn);
        OmissionRules omissions = new OmissionRules(index);
        bind("anchored", Node.class, omissions::anchored);
        bind("joined", Member.class, omissions::joined);
        bind("applied", LoadCase.class, omissions::applied);
        bind("accepted", LeftOut.class, ImportRules::accepted);
        bind("groupName", Group.class, GroupRules::named);
        LoadRules loads = new LoadRules(index);
        bind("carried", NodeLoad.class, loads::nodeLoad);
        bind("carried", Settlement.class, loads::settlement);
        bind("carried", PointLoad.class, LoadRules::pointLoad);
        bind("carried", MemberLoad.class, LoadRules::memberLoad);
        bind("carried", LineLoad.class, LoadRules::lineLoad);
        bind("stages", StaticAnalysis.class, (analysis, report) -> new StageRules(index, analysis, report).check());
        bind("start", ContinuingAnalysis.class, StartRules::check);
        bind("path", PathAnalysis.class, new PathRules(index)::check);
        bind("form", FormFinding.class, FormRules::form);
        bind("form", FormFinding.class, FormRules::bypassed);
        bind("prestress", Prestress.class, FormRules::prestress);
        bind("cells", AreaLoad.class, AreaLoadRules::cells);
        ModeRules modes = new ModeRules(index);
        bind("modal", ModalAnalysis.class, modes::modal);
        bind("buckling", BucklingAnalysis.class, modes::buckling);
        bind("imperfection", Imperfection.class, ModeRules::imperfection);
        bind("reading", Reading.class, modes::reading);
        bind("readings", TensionFromFrequency.class, ModeRules::readings);
        bind("ground", Ground.class, new GroundRules(index)::ground);
        bind("signal", Signal.class, MotionRules::signal);
        bind("timed", TimedApply.class, MotionRules::timed);
        bind("motion", TimeHistory.class, new MotionRules(index)::motion);
        bind("cut", CuttingList.class, FormRules::cut);
        bind("jack", Jack.class, AnalysisRules::jack);
        bind("term", Term.class, new AnalysisRules(index)::term);
        bind("over", Over.class, AnalysisRules::over);
        bind("limited", DisplacementLimit.class, AnalysisRules::limited);

        WeatherRules weather = new WeatherRules();
        bind("exposed", WeatherLoad.class, weather::exposed);
        bind("wind", Wind.class, weather::wind);
        bind("iceUnits", Ice.class, WeatherRules::iceUnits);
        bind("combination", Combination.class, CombinationRules::combination);
        bind("lost", CableLoss.class, CombinationRules::lost);
        bind("lane", MovingLoad.class, LaneRules::lane);
        bind("influence", Influence.class, new LaneRules(index)::influence);
    }

    void check(EObject object, Function<String, Report> reports) {
        List<Binding<?>> own = byClass.get(object.eClass());
        if (own == null) {
            own = bindingsOf(object);
            byClass.put(object.eClass(), own);
        }
        for (Binding<?> binding : own) {
            binding.check(object, reports.apply(binding.id()));
        }
    }

    /** The ids of the rules that have code. */
    Set<String> ids() {
        return bindings.stream().map(Binding::id).collect(Collectors.toSet());
    }

    private <T> void bind(String id, Class<T> subject, BiConsumer<T, Report> code) {
        bindings.add(new Binding<>(id, subject, code));
    }

    private List<Binding<?>> bindingsOf(EObject object) {
        // A plug-in's own child class may not extend Item, and still has numbers and references to check.
        List<EClass> types = new ArrayList<>(List.of(Literals.ITEM, object.eClass()));
        types.addAll(object.eClass().getEAllSuperTypes());
        return bindings.stream()
                .filter(binding -> binding.subject().isInstance(object)
                        && types.stream().anyMatch(type -> EcoreUtil.getAnnotation(type, SOURCE, binding.id()) != null))
                .toList();
    }
}
