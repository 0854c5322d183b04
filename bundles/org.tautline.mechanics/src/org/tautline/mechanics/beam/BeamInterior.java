package org.tautline.mechanics.beam;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.ElementResponse;
import org.tautline.mechanics.ElementState;
import org.tautline.mechanics.MemberLoads;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.SectionForces;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Interior;

/** A beam between its nodes. It is cut along its deflected axis, into pieces that keep its section forces. */
final class BeamInterior implements Interior {
    /** The greatest product of wave number and length for a piece that bends as a cubic. It costs under 0.1%. */
    private static final double CUBIC_PHASE = 0.7;

    /** The same for the wave in which a beam twists and bends sideways under a moment. */
    private static final double TWISTING_PHASE = 0.1;

    /** The tension, in EI / L², at which a piece's static shape is about halfway between a cubic and a string's. */
    private static final double STRING_LIKE = 60;

    /** In many more pieces, a member's own stiffness would be lost in the round-off of theirs. */
    private static final double MOST_PIECES = 500;

    private static final int LENGTH_CORRECTIONS = 2;

    private final Beam beam;
    private final BeamSection section;
    private final ElementState state;
    private final double tension;
    private final double compression;
    private final double moment;

    BeamInterior(Beam beam, BeamSection section, ElementState state) {
        this.beam = beam;
        this.section = section;
        this.state = state;
        MemberResult.Beam ends = (MemberResult.Beam) beam.report(state);
        tension = Math.max(0, Math.max(ends.start().n(), ends.end().n()));
        compression = Math.max(0, -Math.min(ends.start().n(), ends.end().n()));
        moment = section.torsion() > 0 ? beam.greatest(state, BeamInterior::momentOf) : 0;
    }

    private static double momentOf(SectionForces forces) {
        return new Vector3(forces.t(), forces.my(), forces.mz()).length();
    }

    /**
     * It is cut under each point load. A piece has no twist of its own beside a swivel, while a bent hinge there would
     * give it one, so that piece is made short.
     */
    @Override
    public double[] breaks(double room) {
        DoubleStream swivels = IntStream.range(0, 2)
                .filter(beam::hasHingedSwivel)
                .mapToDouble(node -> node == 0 ? 2 * room : 1 - 2 * room);
        double[] places = DoubleStream.concat(
                        state.loads().points().stream().mapToDouble(MemberLoads.Point::at), swivels)
                .sorted()
                .toArray();
        DoubleStream.Builder breaks = DoubleStream.builder().add(0);
        double last = 0;
        for (double at : places) {
            if (at > last + room && at < 1 - room) {
                breaks.add(at);
                last = at;
            }
        }
        return breaks.add(1).build().toArray();
    }

    @Override
    public double piecesFor(double from, double to, Demand demand) {
        double frequency = demand.circularFrequency();
        double perLength = Math.max(
                toBend(section.bendingY(), section.shearZ(), demand),
                toBend(section.bendingZ(), section.shearY(), demand));
        perLength = Math.max(perLength, frequency * Math.sqrt(demand.mass() / section.axial()) / LINEAR_PHASE);
        double weak = Math.min(section.bendingY(), section.bendingZ());
        if (section.torsion() > 0 && weak > 0) {
            double torsional = frequency * Math.sqrt(demand.polarInertia() / section.torsion()) / LINEAR_PHASE;
            double lateral = (moment + demand.moment()) / Math.sqrt(weak * section.torsion()) / TWISTING_PHASE;
            perLength = Math.max(perLength, Math.max(torsional, lateral));
        }
        return Math.min(perLength * state.unstressedLength(), MOST_PIECES / beam.divisions()) * (to - from);
    }

    /**
     * The pieces per length for the wave number k of EI k⁴ − P k² = m ω². As far as shear or tension governs the wave, a
     * piece is as accurate as a linear one.
     */
    private double toBend(double bending, double shear, Demand demand) {
        double inertia = demand.mass() * demand.circularFrequency() * demand.circularFrequency();
        if (bending == 0 || inertia == 0 && demand.axialForce() == 0) {
            return 0;
        }
        double push = demand.axialForce() + compression - (inertia > 0 && compression == 0 ? tension : 0);
        double root = Math.sqrt(push * push + 4 * bending * inertia);
        double squared = push > 0 ? (root + push) / (2 * bending) : 2 * inertia / (root - push);
        double linearShare = tension / (tension + STRING_LIKE * bending * squared / (CUBIC_PHASE * CUBIC_PHASE));
        if (shear > 0) {
            squared += inertia / shear + squared * Math.min(Math.max(push, 0) / shear, 1);
            linearShare += 2 * bending * squared / (shear + bending * squared);
        }
        return Math.sqrt(squared) * Math.max(1 / CUBIC_PHASE, Math.sqrt(linearShare) / LINEAR_PHASE);
    }

    @Override
    public Division divide(double[] cuts) {
        int count = cuts.length - 1;
        List<Place> places = new ArrayList<>(List.of(new Place(0, Vector3.ZERO)));
        List<Axes> axes = new ArrayList<>(List.of(ChordFrame.installed(state, 0)));
        DeflectedAxis curve = beam.deflectedAxis(state);
        // The pieces of a beam between two swivels follow its first node, where the whole beam follows both.
        double turn = state.committed()[ChordFrame.MEMORY - 1];
        double roll = beam.spinsFreely() ? -turn / 2 : 0;
        for (int cut = 1; cut < count; cut++) {
            Vector3 moved = curve.displacementAt(cuts[cut]).minus(state.displacement(0));
            places.add(new Place(-1, state.drawnChord(0, 1).times(cuts[cut]).plus(moved)));
            axes.add(curve.axesAt(cuts[cut]).rolled(roll));
        }
        places.add(new Place(1, state.chord(0, 1)));
        axes.add(ChordFrame.installed(state, 1));

        ElementResponse whole = new ElementResponse(2, true);
        whole.reset(false);
        beam.evaluate(state.copy(), whole);
        SpanLoads loads = new SpanLoads(state.loads(), section.material().weight());
        List<Piece> pieces = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Element law = beam.piece(index, count);
            Axes first = axes.get(index);
            Axes last = axes.get(index + 1);
            Vector3 before = index == 0 ? Vector3.ZERO : loads.upTo(cuts[index], false, state.unstressedLength());
            Vector3 force = whole.force(0).plus(before);
            double length = (cuts[index + 1] - cuts[index]) * state.unstressedLength();
            pieces.add(new Piece(law, index, index + 1, 0, length, own -> {
                first.copyTo(own.committed(), 0);
                last.copyTo(own.committed(), Axes.SIZE);
                System.arraycopy(own.committed(), 0, own.trial(), 0, ChordFrame.MEMORY);
                keepAxialForce(law, own, force);
            }));
        }
        return new Division(places, pieces);
    }

    /** The deflected axis is right to second order, and EA would turn what is missing into a large axial force. */
    private static void keepAxialForce(Element law, ElementState state, Vector3 startForce) {
        Vector3 along = state.chord(0, 1).unit();
        ElementResponse response = new ElementResponse(2, true);
        for (int step = 0; step < LENGTH_CORRECTIONS; step++) {
            response.reset(true);
            law.evaluate(state, response);
            double miss = response.force(0).minus(startForce).dot(along);
            double slope = Vector3.of(response.lengthDerivative(), 0).dot(along);
            if (slope > 0) {
                state.setUnstressedLength(state.unstressedLength() - miss / slope);
            }
        }
    }
}
