package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Element;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.structure.Action;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.Member;
import org.tautline.mechanics.structure.Stage;
import org.tautline.mechanics.structure.Structure;

/**
 * A structure that is built in the shape of buckling modes. A beam that they bow is cut into straight pieces along that
 * bow. The twist of a mode is left out.
 */
public record ImperfectShape(Structure structure, Action.Imperfection action) {
    /** The pieces may cut the bow short by this share of the amplitude, which loses two thirds as much of its effect. */
    private static final double SAGITTA = 3e-3;

    private static final int MOST_PIECES = 96;

    /** A mode, and the greatest displacement to give it. */
    public record Scaled(Deflection shape, double amplitude) {}

    public static ImperfectShape of(Structure perfect, List<Scaled> modes) {
        List<Vector3> nodes = IntStream.range(0, perfect.nodes().size())
                .mapToObj(node -> modes.stream()
                        .map(mode -> mode.shape.displacements().get(node).times(mode.amplitude))
                        .reduce(Vector3.ZERO, Vector3::plus))
                .toList();
        double tolerance = SAGITTA
                * modes.stream()
                        .mapToDouble(mode -> Math.abs(mode.amplitude))
                        .max()
                        .orElse(0);
        List<Member> members = new ArrayList<>(perfect.members());
        Map<Integer, List<Vector3>> bows = new TreeMap<>();
        for (int index = 0; index < members.size(); index++) {
            Member member = members.get(index);
            if (member.pieces().get(0) instanceof Flexural) {
                int each = 1;
                while ((each + 1) * member.pieces().size() <= MOST_PIECES
                        && sagitta(modes, index, each * member.pieces().size()) > tolerance) {
                    each++;
                }
                Member divided = divided(member, each);
                members.set(index, divided);
                bows.put(index, bow(modes, index, divided.pieces().size()));
            }
        }
        return new ImperfectShape(perfect.withMembers(members), new Action.Imperfection(nodes, bows));
    }

    /** The first stage of an analysis, with the imperfection. */
    public Stage builtIn(Stage first) {
        return new Stage(
                first.name(),
                Stream.concat(Stream.of(action), first.actions().stream()).toList());
    }

    private static Member divided(Member member, int each) {
        List<Element> pieces = new ArrayList<>();
        for (Element whole : member.pieces()) {
            for (int index = 0; index < each; index++) {
                pieces.add(each == 1 ? whole : ((Flexural) whole).piece(index, each));
            }
        }
        return new Member(member.name(), member.nodes(), pieces, member.given());
    }

    /** How far the bow strays from equal straight pieces, at their quarter points. */
    private static double sagitta(List<Scaled> modes, int member, int pieces) {
        List<Vector3> fine = bow(modes, member, 4 * pieces);
        double greatest = 0;
        for (int point = 0; point < 4 * pieces; point++) {
            Vector3 first = fine.get(point / 4 * 4);
            Vector3 chord = fine.get(point / 4 * 4 + 4).minus(first);
            greatest = Math.max(
                    greatest,
                    fine.get(point)
                            .minus(first)
                            .minus(chord.times(point % 4 / 4.0))
                            .length());
        }
        return greatest;
    }

    /** The offsets from a member's chord at equal steps, from end to end. */
    private static List<Vector3> bow(List<Scaled> modes, int member, int steps) {
        return IntStream.rangeClosed(0, steps)
                .mapToObj(step -> modes.stream()
                        .map(mode -> offset(mode.shape.along().getOrDefault(member, List.of()), (double) step / steps)
                                .times(mode.amplitude))
                        .reduce(Vector3.ZERO, Vector3::plus))
                .toList();
    }

    /** The cubic through the four nearest of some points at equal steps, less their chord. */
    private static Vector3 offset(List<Vector3> points, double at) {
        int steps = points.size() - 1;
        if (steps < 3) {
            return Vector3.ZERO;
        }
        int first = Math.max(0, Math.min((int) (at * steps) - 1, steps - 3));
        Vector3 sum = points.get(0).times(at - 1).minus(points.get(steps).times(at));
        for (int own = first; own < first + 4; own++) {
            double weight = 1;
            for (int other = first; other < first + 4; other++) {
                weight *= other == own ? 1 : (at * steps - other) / (own - other);
            }
            sum = sum.plus(points.get(own).times(weight));
        }
        return sum;
    }
}
