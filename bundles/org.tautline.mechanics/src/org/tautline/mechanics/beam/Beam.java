package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.CrossSection;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementFailure;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.Extremes;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Station;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Continuous;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Interior;
import org.tautline.mechanics.structure.Prismatic;
import org.tautline.mechanics.structure.Rigidities;

/**
 * A straight elastic beam that may move and turn without limit, with no warping. A {@link
 * ChordFrame} takes out the rigid motion, and {@link BentBeam} solves second-order beam theory within it. The beam
 * remembers only how its section stood against each node when it was put in, and its twist.
 */
public final class Beam implements Prismatic, Continuous, Flexural {
    /** The intervals of a whole member's profile: enough for a smooth curve. Each piece has an even number. */
    private static final int PROFILE_INTERVALS = 20;

    private final BeamSection section;
    private final Joint start;
    private final Joint end;
    private final boolean startOnlyGuides;
    private final int divisions;

    /** A section's effective areas for shear along its local axes. Where one is zero, there is no shear deformation. */
    public record ShearAreas(double alongY, double alongZ) {
        public static final ShearAreas NONE = new ShearAreas(0, 0);
    }

    /** With {@code startOnlyGuides}, the first node keeps the member from spinning but gets no stiffness from it. */
    private Beam(BeamSection section, Joint start, Joint end, boolean startOnlyGuides, int divisions) {
        this.section = section;
        this.start = start;
        this.end = end;
        this.startOnlyGuides = startOnlyGuides;
        this.divisions = divisions;
    }

    /** The equal pieces of a member with no shear deformation. */
    public static List<Element> pieces(
            CrossSection section,
            double rollRadians,
            Set<Freedom> releaseStart,
            Set<Freedom> releaseEnd,
            int divisions,
            boolean plane) {
        return pieces(section, ShearAreas.NONE, rollRadians, releaseStart, releaseEnd, divisions, plane);
    }

    /**
     * The equal pieces of one member, from its first node to its last.
     *
     * @param rollRadians the right-handed turn of the section about the member, from where its z points upward
     * @param releaseStart the local axes about which the first node passes no moment
     * @param plane whether the member is kept in the XZ plane
     */
    public static List<Element> pieces(
            CrossSection section,
            ShearAreas shear,
            double rollRadians,
            Set<Freedom> releaseStart,
            Set<Freedom> releaseEnd,
            int divisions,
            boolean plane) {
        if (divisions < 1) {
            throw new IllegalArgumentException("A beam needs at least one division, not " + divisions);
        }
        BeamSection set = plane
                ? BeamSection.inPlane(section, shear, rollRadians)
                : BeamSection.inSpace(section, shear, rollRadians);
        Joint first = plane ? planeJoint(releaseStart, rollRadians) : joint(releaseStart);
        Joint last = plane ? planeJoint(releaseEnd, rollRadians) : joint(releaseEnd);
        // Between two swivels the inner nodes would spin freely. The far swivel alone keeps torsion out of the member.
        boolean guided = divisions > 1 && !first.holdsX() && !last.holdsX();
        Joint near = guided ? new Joint(true, first.holdsY(), first.holdsZ()) : first;
        List<Element> pieces = new ArrayList<>();
        for (int piece = 0; piece < divisions; piece++) {
            Joint from = piece == 0 ? near : Joint.RIGID;
            Joint to = piece == divisions - 1 ? last : Joint.RIGID;
            pieces.add(new Beam(set, from, to, guided && piece == 0, divisions));
        }
        return pieces;
    }

    private static Joint joint(Set<Freedom> released) {
        return new Joint(
                !released.contains(Freedom.RX), !released.contains(Freedom.RY), !released.contains(Freedom.RZ));
    }

    /** In a plane only one release counts: that of the section's axis which lies nearer to the plane's normal. */
    private static Joint planeJoint(Set<Freedom> released, double roll) {
        Freedom normal = Math.abs(Math.cos(roll)) >= Math.abs(Math.sin(roll)) ? Freedom.RY : Freedom.RZ;
        return new Joint(true, !released.contains(normal), true);
    }

    @Override
    public Rigidities rigidities() {
        return section.rigidities();
    }

    @Override
    public Element withRigidities(Rigidities rigidities) {
        return new Beam(section.with(rigidities), start, end, startOnlyGuides, divisions);
    }

    @Override
    public boolean hasRotations() {
        return true;
    }

    @Override
    public int memorySize(MemberLoads everyLoad) {
        return ChordFrame.MEMORY;
    }

    /** The axes are those of the member as drawn, so a column keeps them when it is put onto nodes that have swayed. */
    @Override
    public void install(ElementState state) {
        Vector3 chord = state.chord(0, 1);
        if (chord.isZero()) {
            throw new ElementFailure("has both of its ends in one place");
        }
        Vector3 drawn = state.drawnChord(0, 1);
        Axes axes = Axes.upright(drawn.isZero() ? chord : drawn).swungTo(chord).rolled(section.roll());
        for (int node = 0; node < 2; node++) {
            axes.turned(state.rotation(node).inverse()).copyTo(state.trial(), Axes.SIZE * node);
        }
    }

    @Override
    public List<Vector3> resistedAxes(ElementState state, int node) {
        Joint own = node == 0 ? start : end;
        boolean twists = own.holdsX() && !(node == 0 && startOnlyGuides);
        return new Joint(twists, own.holdsY(), own.holdsZ()).heldAxes(ChordFrame.installed(state, node));
    }

    @Override
    public void evaluate(ElementState state, ElementResponse response) {
        BentBeam beam = bend(state);
        beam.frame.remember(state);
        beam.addTo(response);
    }

    @Override
    public Vector3 totalLoad(ElementState state) {
        return new SpanLoads(state.loads(), section.material().weight()).upTo(1, true, state.unstressedLength());
    }

    @Override
    public MemberResult report(ElementState state) {
        BentBeam beam = bent(state);
        SectionForces first = beam.endForces(0, section.reportRoll());
        SectionForces last = beam.endForces(1, section.reportRoll());
        double greatest = greaterInSize(first.n(), last.n());
        if (!SpanLoads.isUniform(state.loads())) {
            // Only an uneven load can give the axial force a peak between the ends.
            Extremes extremes = new DeflectedAxis(beam, state, section.reportRoll()).extremes();
            greatest = greaterInSize(
                    extremes.least().forces().n(), extremes.greatest().forces().n());
        }
        return new MemberResult.Beam(
                state.unstressedLength(),
                first,
                last,
                greatest / section.material().area());
    }

    private static double greaterInSize(double one, double other) {
        return Math.abs(one) >= Math.abs(other) ? one : other;
    }

    @Override
    public Extremes extremes(ElementState state) {
        return new DeflectedAxis(bent(state), state, section.reportRoll()).extremes();
    }

    @Override
    public double greatest(ElementState state, ToDoubleFunction<SectionForces> measure) {
        return new DeflectedAxis(bent(state), state, section.reportRoll()).greatest(measure);
    }

    @Override
    public List<Station> profile(ElementState state) {
        int intervals = 2 * ((PROFILE_INTERVALS / 2 + divisions - 1) / divisions);
        return new DeflectedAxis(bent(state), state, section.reportRoll()).stations(intervals);
    }

    @Override
    public Cuts cuts(ElementState state) {
        BentBeam kept = BentBeam.toKeep();
        kept.solve(this, section, start, end, state);
        return new DeflectedAxis(kept, state, section.reportRoll())::station;
    }

    @Override
    public List<String> warnings(ElementState state) {
        return new BeamLimits(section, bent(state), state).exceeded(start, end, divisions);
    }

    @Override
    public @Nullable Interior interior(ElementState state) {
        return new BeamInterior(this, section, state);
    }

    @Override
    public Shapes shapes(ElementState state) {
        return new CubicShapes(section, start, end, state);
    }

    @Override
    public boolean holdsTwist(int node) {
        return node == 0 ? start.holdsX() && !startOnlyGuides : end.holdsX();
    }

    int divisions() {
        return divisions;
    }

    boolean hasHingedSwivel(int node) {
        Joint own = node == 0 ? start : end;
        return !own.holdsX() && own.holdsY() != own.holdsZ();
    }

    boolean spinsFreely() {
        return !start.holdsX() && !end.holdsX();
    }

    @Override
    public Beam piece(int index, int count) {
        Joint near = spinsFreely() ? new Joint(true, start.holdsY(), start.holdsZ()) : start;
        return new Beam(
                section,
                index == 0 ? near : Joint.RIGID,
                index == count - 1 ? end : Joint.RIGID,
                index == 0 && (startOnlyGuides || spinsFreely()),
                divisions * count);
    }

    /** It holds until this thread next solves a beam. */
    DeflectedAxis deflectedAxis(ElementState state) {
        return new DeflectedAxis(bent(state), state, section.reportRoll());
    }

    /** The beam in a state. It is not solved again if this thread has just done so. */
    private BentBeam bent(ElementState state) {
        BentBeam beam = BentBeam.workspace();
        return beam.holds(this, state) ? beam : bend(state);
    }

    private BentBeam bend(ElementState state) {
        double expansion =
                1 + section.material().thermalExpansion() * state.loads().temperature();
        if (!(state.unstressedLength() > 0 && expansion > 0)) {
            throw new ElementFailure("has been shortened to nothing");
        }
        BentBeam beam = BentBeam.workspace();
        beam.solve(this, section, start, end, state);
        return beam;
    }
}
