package org.tautline.exchange.opensees;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.exchange.opensees.StageActions.Factored;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.Bearing;
import org.tautline.model.Cable;
import org.tautline.model.Damper;
import org.tautline.model.DiscreteCable;
import org.tautline.model.ErnstCable;
import org.tautline.model.LineLoad;
import org.tautline.model.Member;
import org.tautline.model.ParabolicCable;
import org.tautline.model.Part;
import org.tautline.model.PointLoad;
import org.tautline.model.Release;
import org.tautline.model.RigidLink;
import org.tautline.model.SagModel;
import org.tautline.model.Section;
import org.tautline.model.SlidingCable;
import org.tautline.model.StraightCable;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.solver.results.MemberState;
import org.tautline.solver.results.State;

/**
 * Writes each member as the OpenSees elements that come nearest, with the unstressed length that it has in the stage.
 */
final class ScriptMembers {
    /** An elasticBeamColumn has no second-order effect within itself, so each division is cut into at least this many. */
    private static final int ELEMENTS_PER_DIVISION = 4;

    /**
     * For the iteration within OpenSees's catenary: well under the tolerance of the whole solution, so as not to limit
     * it.
     */
    private static final double CATENARY_TOLERANCE = 1e-10;

    /** A chord within this angle of its load is plumb, and OpenSees's catenary divides by its span across the load. */
    private static final double PLUMB = 1e-6;

    /**
     * The greatest turn of a beam within one element, and the greatest kl, where k² is |N| / EI. The error of a straight
     * element is about a twelfth of the square of either.
     */
    private static final double ELEMENT_BEND = 0.06;

    private static final int MOST_ELEMENTS = 200;

    /** A strain that is only the rounding of two lengths. */
    private static final double ROUND_OFF = 1e-12;

    /** Three-point Gauss rule on 0 to 1: exact for a linear load times a cubic shape. */
    private static final double[][] GAUSS = {
        {0.5 - Math.sqrt(0.15), 5 / 18.0}, {0.5, 8 / 18.0}, {0.5 + Math.sqrt(0.15), 5 / 18.0}
    };

    private final TclScript script;
    private final SolvedStage solved;
    private final StageActions stageActions;
    private final Consumer<String> notes;
    private final Map<Integer, Vector3> innerDisplacements = new TreeMap<>();
    private final Set<Member> approximated = new LinkedHashSet<>();

    ScriptMembers(TclScript script, SolvedStage solved, StageActions stageActions, Consumer<String> notes) {
        this.script = script;
        this.solved = solved;
        this.stageActions = stageActions;
        this.notes = notes;
    }

    /** The members that are written as an element with another law. */
    Set<Member> approximated() {
        return approximated;
    }

    /** How far each node within a cable moves to where Tautline has it. */
    Map<Integer, Vector3> innerDisplacements() {
        return innerDisplacements;
    }

    void add(MemberState state, ScriptJoints joints) {
        Member member = solved.model().getMembers().get(state.member());
        List<Integer> ends = solved.results().drawing().members().get(state.member()).nodes().stream()
                .map(index -> index + 1)
                .toList();

        if (member instanceof Damper) {
            notes.accept("Dampers carry nothing in statics, and are left out.");
            return;
        }
        script.heading(Names.describe(member));

        if (member instanceof ErnstCable || member instanceof ParabolicCable) {
            approximated.add(member);
            notes.accept("Ernst and parabolic cables become catenaries.");
        }
        if (member instanceof Beam beam) {
            beam(beam, state, ends);
        } else if (member instanceof RigidLink) {
            joints.link(ends);
        } else if (member instanceof Bearing bearing && state.forces() instanceof MemberResult.Joint result) {
            notes.accept(
                    "A bearing becomes springs. Where it has slid, the moment of its force about its seat is a load, as Tautline found it.");
            joints.bearing(bearing, ends.get(0), ends.get(1), result);
        } else if (member instanceof SlidingCable cable) {
            notes.accept(
                    "OpenSees has no rollers. Each span of a sliding cable is a cable of the length that Tautline found for it.");
            if (cable.getSag() == SagModel.PARABOLIC) {
                approximated.add(member);
            }
            for (int span = 0; span < state.spans().size(); span++) {
                double length = state.spans().get(span).unstressedLength();
                Vector3 load = stageActions.lineLoad(cable, cable.getSection(), 0.5, span);
                axial(
                        cable,
                        cable.getSection(),
                        ends.subList(span, span + 2),
                        length,
                        load,
                        cable.getSag() != SagModel.NONE);
            }
        } else {
            chain(member, state, ends);
        }
    }

    private void chain(Member member, MemberState state, List<Integer> ends) {
        List<Double> cuts = cuts(member, member instanceof DiscreteCable cable ? cable.getSegments() : 1, false);
        List<Integer> nodes = nodes(member, ends, cuts, at -> hanging(state, at).minus(movement(ends, at)));
        IntStream.range(1, cuts.size() - 1)
                .forEach(i -> innerDisplacements.put(nodes.get(i), movement(ends, cuts.get(i))));
        boolean sags = member instanceof Cable && !(member instanceof StraightCable || member instanceof DiscreteCable);
        for (int i = 1; i < cuts.size(); i++) {
            double from = cuts.get(i - 1);
            double to = cuts.get(i);
            Section section = sectionAt(member, (from + to) / 2);
            List<Double> steps = cuts(member, 1, true).stream()
                    .map(at -> Math.min(to, Math.max(from, at)))
                    .toList();
            Vector3 mean = Vector3.ZERO;
            for (int k = 1; k < steps.size(); k++) {
                double share = (steps.get(k) - steps.get(k - 1)) / (to - from);
                mean = mean.plus(stageActions
                        .lineLoad(member, section, (steps.get(k) + steps.get(k - 1)) / 2, 0)
                        .times(share));
            }
            axial(
                    member,
                    section,
                    nodes.subList(i - 1, i + 1),
                    state.forces().unstressedLength() * (to - from),
                    mean,
                    sags);
        }
    }

    /**
     * A catenary, or a truss with N = EA (L - L0 (1 + alpha dT)) / L0. OpenSees measures a truss's strain on its drawn
     * length, so the modulus is scaled and the rest is an initial strain.
     */
    private void axial(Member member, Section section, List<Integer> ends, double length, Vector3 load, boolean sags) {
        SectionValues values = SectionValues.of(section);
        int tag = script.tag();
        Vector3 chord = script.position(ends.get(1)).minus(script.position(ends.get(0)));
        boolean plumb = chord.cross(load).length() <= PLUMB * chord.length() * load.length()
                || Math.hypot(chord.x(), chord.y()) <= PLUMB * chord.length();
        if (sags && load.length() > 0 && plumb) {
            approximated.add(member);
            notes.accept("A plumb catenary becomes a truss, since OpenSees's catenary needs a span.");
        } else if (sags && load.length() > 0) {
            boolean vertical = load.x() == 0 && load.y() == 0;
            script.catenary(
                    tag,
                    ends.get(0),
                    ends.get(1),
                    load.z() != 0 ? load.z() : -load.length(),
                    values.elasticModulus(),
                    values.area(),
                    length,
                    values.thermalExpansion(),
                    stageActions.temperatureChange(member),
                    0,
                    CATENARY_TOLERANCE,
                    20,
                    0);
            if (!vertical) {
                script.inPattern("eleLoad -ele", tag, "-type -beamUniform", load);
            }
            return;
        }
        double drawn = chord.length();
        double modulus = values.elasticModulus() * drawn / length;
        double strain = 1 - length * (1 + values.thermalExpansion() * stageActions.temperatureChange(member)) / drawn;
        int strained = script.tag();
        script.define(
                "uniaxialMaterial Elastic",
                tag,
                modulus,
                0,
                member instanceof Cable ? TclScript.RESIDUAL_STIFFNESS * modulus : modulus);
        script.define("uniaxialMaterial InitStrainMaterial", strained, tag, strain);
        script.define("element corotTruss", tag, ends.get(0), ends.get(1), values.area(), strained);
        ends.forEach(node -> script.load(node, load.times(length / 2), Vector3.ZERO));
    }

    private void beam(Beam beam, MemberState state, List<Integer> ends) {
        Vector3 start = script.position(ends.get(0));
        Vector3 chord = script.position(ends.get(1)).minus(start);
        List<Double> cuts = cuts(beam, elementCount(beam, state), true);
        List<Integer> nodes = nodes(beam, ends, cuts, at -> start.plus(chord.times(at)));
        SectionValues values = SectionValues.of(beam.getSection());
        double[] localZ = Geometry.axes(beam)[2];
        double freeLength = state.forces().unstressedLength()
                * (1 + values.thermalExpansion() * stageActions.temperatureChange(beam));
        double strain = Numbers.tidy(1 - freeLength / chord.length());
        boolean strained = Math.abs(strain) > ROUND_OFF;
        int material = strained ? strainedHalf(values, strain) : 0;
        int transformation = script.tag();
        script.define("geomTransf Corotational", transformation, localZ[0], localZ[1], localZ[2]);
        for (int i = 1; i < cuts.size(); i++) {
            List<Release> first = i == 1 ? beam.getReleaseStart() : List.of();
            List<Release> last = i == cuts.size() - 1 ? beam.getReleaseEnd() : List.of();
            // A plane model may lack the properties out of its plane, where any value will do.
            double inertiaZ = values.inertiaZ() > 0 ? values.inertiaZ() : values.inertiaY();
            double torsion = values.torsionConstant() > 0 ? values.torsionConstant() : values.inertiaY();
            boolean twists = first.contains(Release.RX) || last.contains(Release.RX);
            script.define(
                    "element elasticBeamColumn",
                    script.tag(),
                    nodes.get(i - 1),
                    nodes.get(i),
                    strained ? values.area() / 2 : values.area(),
                    values.elasticModulus(),
                    values.shearModulus(),
                    twists ? TclScript.RESIDUAL_STIFFNESS * torsion : torsion,
                    values.inertiaY(),
                    inertiaZ,
                    transformation
                            + releases("-releasey", Release.RY, first, last)
                            + releases("-releasez", Release.RZ, first, last));
            if (strained) {
                script.define(
                        "element corotTruss",
                        script.tag(),
                        nodes.get(i - 1),
                        nodes.get(i),
                        values.area() / 2,
                        material);
            }
            resist(beam, nodes.get(i - 1), first);
            resist(beam, nodes.get(i), last);
            double share = cuts.get(i) - cuts.get(i - 1);
            for (double[] point : GAUSS) {
                Vector3 force = stageActions
                        .lineLoad(beam, beam.getSection(), cuts.get(i - 1) + point[0] * share, 0)
                        .times(point[1] * share * state.forces().unstressedLength());
                spread(
                        force,
                        point[0],
                        chord.times(share),
                        nodes.subList(i - 1, i + 1),
                        first.isEmpty() && last.isEmpty());
            }
        }
    }

    /** Puts a force within an element on its nodes, since OpenSees's own element loads would turn with the beam. */
    private void spread(Vector3 force, double at, Vector3 elementChord, List<Integer> ends, boolean clamped) {
        Vector3 moment = clamped ? elementChord.cross(force).times(at * (1 - at)) : Vector3.ZERO;
        Vector3 across = force.minus(elementChord.times(elementChord.dot(force) / elementChord.dot(elementChord)));
        Vector3 toEnd = force.times(at).plus(across.times(clamped ? at * (1 - at) * (2 * at - 1) : 0));
        script.load(ends.get(0), force.minus(toEnd), moment.times(1 - at));
        script.load(ends.get(1), toEnd, moment.times(-at));
    }

    private void resist(Beam beam, int node, List<Release> released) {
        SectionValues values = SectionValues.of(beam.getSection());
        for (Release axis : Release.VALUES) {
            if (!released.contains(axis)) {
                script.resistsTurning(
                        node,
                        Vector3.of(Geometry.axes(beam)[Release.VALUES.indexOf(axis)], 0),
                        values.elasticModulus() * values.inertiaY() / Geometry.drawnLength(beam));
            }
        }
    }

    /**
     * OpenSees's beam has no initial strain. So it gets half of the area, and a truss beside it gets the other half and
     * twice the strain. This defines the material of that truss.
     */
    private int strainedHalf(SectionValues values, double strain) {
        int elastic = script.tag();
        int strained = script.tag();
        script.define("uniaxialMaterial Elastic", elastic, values.elasticModulus());
        script.define("uniaxialMaterial InitStrainMaterial", strained, elastic, 2 * strain);
        return strained;
    }

    private static int elementCount(Beam beam, MemberState state) {
        SectionValues values = SectionValues.of(beam.getSection());
        double bendingY = values.elasticModulus() * values.inertiaY();
        double bendingZ = values.inertiaZ() > 0 ? values.elasticModulus() * values.inertiaZ() : bendingY;
        double bend = state.sections()
                        .mapToDouble(forces -> Math.max(
                                Math.sqrt(Math.abs(forces.n()) / Math.min(bendingY, bendingZ)),
                                Math.hypot(forces.my() / bendingY, forces.mz() / bendingZ)))
                        .max()
                        .orElse(0)
                * Geometry.drawnLength(beam);
        return (int) Math.max(
                ELEMENTS_PER_DIVISION * beam.getDivisions(), Math.min(MOST_ELEMENTS, Math.ceil(bend / ELEMENT_BEND)));
    }

    private static String releases(String option, Release axis, List<Release> first, List<Release> last) {
        int ends = (first.contains(axis) ? 1 : 0) + (last.contains(axis) ? 2 : 0);
        return ends == 0 ? "" : " " + option + " " + ends;
    }

    /** The fractions, from 0 to 1, where a member needs a node. */
    private List<Double> cuts(Member member, int elementCount, boolean atLineLoads) {
        List<Double> places = new ArrayList<>();
        IntStream.rangeClosed(0, elementCount).forEach(i -> places.add((double) i / elementCount));
        stageActions.on(member, PointLoad.class).forEach(each -> places.add(((PointLoad) each.load()).getAt()));
        if (member instanceof DiscreteCable cable) {
            cable.getParts().forEach(part -> places.add(part.getUpTo()));
        }
        for (Factored each : atLineLoads ? stageActions.on(member, LineLoad.class) : List.<Factored>of()) {
            places.addAll(List.of(((LineLoad) each.load()).getFrom(), ((LineLoad) each.load()).getTo()));
        }
        return places.stream().map(ScriptMembers::rounded).distinct().sorted().toList();
    }

    /** Makes the nodes at the cuts, and puts the point loads on them. */
    private List<Integer> nodes(
            Member member, List<Integer> ends, List<Double> cuts, Function<Double, Vector3> position) {
        List<Integer> nodes = new ArrayList<>(List.of(ends.get(0)));
        cuts.subList(1, cuts.size() - 1).forEach(at -> nodes.add(script.node(position.apply(at), "")));
        nodes.add(ends.get(1));
        for (Factored each : stageActions.on(member, PointLoad.class)) {
            script.load(
                    nodes.get(cuts.indexOf(rounded(((PointLoad) each.load()).getAt()))),
                    each.vector("f"),
                    Vector3.ZERO);
        }
        return nodes;
    }

    /** The movement of a cable's ends, interpolated. A node within it starts that far from where it hangs. */
    private Vector3 movement(List<Integer> ends, double at) {
        List<State.Movement> nodes = solved.state().nodes();
        return nodes.get(ends.get(0) - 1)
                .displacement()
                .times(1 - at)
                .plus(nodes.get(ends.get(1) - 1).displacement().times(at));
    }

    private static Vector3 hanging(MemberState state, double at) {
        List<Station> curve = state.curve();
        int next = 1;
        while (next < curve.size() - 1 && curve.get(next).at() < at) {
            next++;
        }
        Station before = curve.get(next - 1);
        Vector3 step = curve.get(next).position().minus(before.position());
        return before.position()
                .plus(step.times((at - before.at()) / (curve.get(next).at() - before.at())));
    }

    private static Section sectionAt(Member member, double at) {
        return member instanceof DiscreteCable cable
                ? cable.getParts().stream()
                        .filter(part -> at < part.getUpTo())
                        .map(Part::getSection)
                        .findFirst()
                        .orElse(cable.getSection())
                : member.getSection();
    }

    /** Rounds to nine decimals, since two cuts any closer would make an element too short to solve. */
    private static double rounded(double fraction) {
        return Math.rint(fraction * 1e9) / 1e9;
    }
}
