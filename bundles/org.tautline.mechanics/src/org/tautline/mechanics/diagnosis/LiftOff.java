package org.tautline.mechanics.diagnosis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.MemberResult;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Listing;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.assembly.Tangent;
import org.tautline.mechanics.equilibrium.Failure;
import org.tautline.mechanics.equilibrium.Finding;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;
import org.tautline.mechanics.structure.Support;

/** Watches the supports and bearings that only push, through one loading of a stage. */
public final class LiftOff {
    /** A motion lifts a node off if it opens the gap by this share of its greatest displacement. */
    private static final double OPENS = 1e-3;

    /**
     * One freedom in which a node rests on something.
     *
     * @param element the bearing, or −1 for a support
     */
    private record Seat(int node, Freedom freedom, int element) {}

    private final Tangent tangent;
    private final DofMap dofs;
    private final Mesh mesh;
    private final List<Seat> seats = new ArrayList<>();

    /** For each seat, the last share of the load under which its node was on it; −1 if there was none. */
    private final double[] lastTouched;

    /** Begins at the tangent's configuration. */
    public LiftOff(Tangent tangent) {
        this.tangent = tangent;
        dofs = tangent.dofs;
        mesh = dofs.mesh;
        for (Support support : mesh.structure.supports()) {
            Stream.of(Freedom.values())
                    .filter(freedom -> support.oneWay().contains(freedom)
                            && dofs.restraints.isOneWay(6 * support.node() + freedom.ordinal()))
                    .forEach(freedom -> seats.add(new Seat(support.node(), freedom, -1)));
        }
        for (int element : dofs.elements) {
            if (dofs.law(element) instanceof Coupling coupling) {
                Stream.of(Freedom.values())
                        .filter(coupling.oneWay()::contains)
                        .forEach(freedom ->
                                seats.add(new Seat(mesh.elements[element].nodes()[1], freedom, element)));
            }
        }
        lastTouched = new double[seats.size()];
        Arrays.fill(lastTouched, -1);
        note(0);
    }

    /** Takes note of the tangent's configuration, which balances a share of the load. */
    public void note(double fraction) {
        Arrays.setAll(lastTouched, index -> isLifted(seats.get(index)) ? lastTouched[index] : fraction);
    }

    private boolean isLifted(Seat seat) {
        Configuration configuration = tangent.configuration();
        return seat.element < 0
                ? dofs.restraints.isLifted(6 * seat.node + seat.freedom.ordinal(), configuration)
                : ((MemberResult.Joint) configuration.ask(seat.element, tangent.loading(), Element::report)).lifted();
    }

    /**
     * A frame that has left its seats and swung far, to hang from what still holds it.
     *
     * @param fraction the share of the load under which it last stood
     */
    public record Overturning(Refusal refusal, double fraction) {}

    /**
     * Says whether the structure has overturned by the tangent's configuration.
     *
     * @param bodyMovement finds a frame that has moved far as one body, if there is one
     */
    public @Nullable Overturning overturning(Supplier<@Nullable Finding> bodyMovement) {
        Finding moved = seats.isEmpty() ? null : bodyMovement.get();
        if (moved == null || moved.nodes().isEmpty()) {
            return null;
        }
        int frame = dofs.connectivity.frameOf(moved.nodes().get(0));
        int[] left = IntStream.range(0, seats.size())
                .filter(index -> lastTouched[index] >= 0
                        && dofs.connectivity.frameOf(seats.get(index).node) == frame
                        && isLifted(seats.get(index)))
                .toArray();
        if (left.length == 0) {
            return null;
        }
        Finding finding = told(
                Arrays.stream(left).mapToObj(seats::get).toList(),
                new Finding("It then overturns. Add ballast, or hold it down.", List.of(), List.of()));
        return new Overturning(
                new Refusal(Failure.Kind.UNSTABLE, finding),
                Arrays.stream(left)
                        .mapToDouble(index -> lastTouched[index])
                        .max()
                        .orElse(0));
    }

    /** Says of a structure that gives way along a motion, of six values a node, which seats it leaves. */
    public Refusal explain(Refusal refusal, double[] motion) {
        boolean moves = refusal.kind() == Failure.Kind.UNSTABLE || refusal.kind() == Failure.Kind.MECHANISM;
        if (!moves || motion.length == 0) {
            return refusal;
        }
        double greatest = Arrays.stream(dofs.freedomOf)
                .filter(freedom -> freedom % 6 < 3)
                .mapToDouble(freedom -> Math.abs(motion[freedom]))
                .max()
                .orElse(0);
        List<Seat> opened = seats.stream()
                .filter(seat -> opening(seat, motion) > OPENS * greatest)
                .toList();
        return opened.isEmpty() ? refusal : new Refusal(refusal.kind(), told(opened, refusal.finding()));
    }

    private double opening(Seat seat, double[] motion) {
        int freedom = 6 * seat.node + seat.freedom.ordinal();
        double opening = motion[freedom];
        if (seat.element >= 0) {
            int first = mesh.elements[seat.element].nodes()[0];
            Vector3 swing = Vector3.of(motion, 6 * first + 3)
                    .cross(tangent.configuration().chord(first, seat.node));
            opening -= motion[6 * first + seat.freedom.ordinal()]
                    + (seat.freedom.isRotation() ? 0 : swing.get(freedom % 3));
        }
        return opening * dofs.lever(freedom);
    }

    private Finding told(List<Seat> left, Finding sequel) {
        return new Finding(
                "The structure lifts off "
                        + Listing.of(left.stream().map(this::name).distinct().toList(), ", ")
                        + ", which can only push. " + sequel.message(),
                Stream.concat(sequel.nodes().stream(), left.stream().map(Seat::node))
                        .distinct()
                        .toList(),
                sequel.members(),
                sequel.motion());
    }

    private String name(Seat seat) {
        return seat.element < 0
                ? "the support at node " + mesh.structure.nodes().get(seat.node).name()
                : "bearing " + mesh.memberName(mesh.elements[seat.element].member());
    }
}
