package org.tautline.mechanics.modes;

import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.BalancedState;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.dynamics.RefinedModel;
import org.tautline.mechanics.structure.Flexural;

/** Reads the movement of a divided structure at the nodes and along the members that the user knows. */
final class DeflectionReader {
    private static final int MOST_STEPS = 96;
    private static final int STEPS_IN_A_BEAM = 4;

    /** A member that strays from its chord by less than this share of the greatest displacement stays straight. */
    private static final double STRAIGHT = 1e-4;

    /** Displacements below this share of the greatest rotation times the structure's size are round-off. */
    private static final double PURE_TWIST = 1e-6;

    /** A place between two nodes, and its displacement per freedom of those: three each, or six for a beam. */
    private record Sample(int first, int last, Vector3[] shapes) {}

    private final RefinedModel model;
    private final BalancedState state;
    private final Mesh mesh;
    private final SortedMap<Integer, List<Sample>> samples = new TreeMap<>();

    DeflectionReader(RefinedModel model) {
        this.model = model;
        state = model.state();
        mesh = state.dofs().mesh;
        state.dofs().activeMembers.stream().forEach(member -> {
            boolean bends = state.dofs().law(mesh.firstElement(member)) instanceof Flexural;
            if (bends || mesh.elementCount(member) > 1) {
                int steps = Math.min(MOST_STEPS, mesh.elementCount(member) * (bends ? STEPS_IN_A_BEAM : 2));
                samples.put(member, sample(member, steps));
            }
        });
    }

    private List<Sample> sample(int member, int steps) {
        List<Sample> found = new ArrayList<>();
        for (int element = mesh.firstElement(member); element <= mesh.lastElement(member); element++) {
            int[] nodes = mesh.elements[element].nodes();
            Flexural.Shapes bent = state.dofs().law(element) instanceof Flexural beam
                    ? beam.shapes(state.configuration().stateOf(element, state.loading()))
                    : null;
            for (int span = 0; span < nodes.length - 1; span++) {
                double from = model.alongMember(element, span);
                double to = model.alongMember(element, span + 1);
                while (found.size() <= steps && (double) found.size() / steps <= to) {
                    double at = ((double) found.size() / steps - from) / (to - from);
                    found.add(new Sample(
                            nodes[span], nodes[span + 1], bent == null ? linear(at) : bent.displacement(at)));
                }
            }
        }
        return found;
    }

    private static Vector3[] linear(double at) {
        return IntStream.range(0, 6)
                .mapToObj(freedom -> Vector3.axis(freedom % 3).times(freedom < 3 ? 1 - at : at))
                .toArray(Vector3[]::new);
    }

    /** Reads a motion of six values a node. */
    Deflection read(double[] motion) {
        double[] turned = motion.clone();
        double twist = 0;
        for (int node = 0; node < mesh.nodeCount; node++) {
            if (!Vector3.of(motion, 6 * node + 3).isZero()) {
                Vector3 turn = state.configuration().turnIn(motion, node);
                turn.copyTo(turned, 6 * node + 3);
                twist = Math.max(twist, turn.length());
            }
        }
        SortedMap<Integer, List<Vector3>> along = new TreeMap<>();
        samples.forEach((member, own) ->
                along.put(member, own.stream().map(sample -> at(sample, turned)).toList()));
        int nodes = mesh.structure.nodes().size();
        // Of points that move alike, the first is taken on every machine.
        Vector3 most = Stream.concat(
                        IntStream.range(0, nodes).mapToObj(node -> Vector3.of(turned, 6 * node)),
                        along.values().stream().flatMap(List::stream))
                .reduce(Vector3.ZERO, (best, next) -> next.dot(next) > (1 + 1e-6) * best.dot(best) ? next : best);
        double size = most.length() > PURE_TWIST * twist * mesh.extent ? most.length() : twist;
        double scale = (most.x() + 1.1 * most.y() + 1.3 * most.z() < 0 ? -1 : 1) / size;
        along.entrySet().removeIf(own -> isStraight(own.getKey(), own.getValue(), STRAIGHT * size));
        along.replaceAll(
                (member, own) -> own.stream().map(point -> point.times(scale)).toList());
        return new Deflection(scaled(turned, 0, scale), scaled(turned, 3, scale), along);
    }

    private List<Vector3> scaled(double[] motion, int first, double scale) {
        return IntStream.range(0, mesh.structure.nodes().size())
                .mapToObj(node -> Vector3.of(motion, 6 * node + first))
                .map(value -> value.isZero() ? Vector3.ZERO : value.times(scale))
                .toList();
    }

    private static Vector3 at(Sample sample, double[] motion) {
        int perNode = sample.shapes.length / 2;
        Vector3 sum = Vector3.ZERO;
        for (int freedom = 0; freedom < sample.shapes.length; freedom++) {
            int node = freedom < perNode ? sample.first : sample.last;
            sum = sum.plus(sample.shapes[freedom].times(motion[6 * node + freedom % perNode]));
        }
        return sum;
    }

    private boolean isStraight(int member, List<Vector3> points, double tolerance) {
        int steps = points.size() - 1;
        Vector3 chord = points.get(steps).minus(points.get(0));
        return mesh.structure.members().get(member).nodes().length == 2
                && IntStream.range(1, steps)
                        .allMatch(step -> points.get(step)
                                        .minus(points.get(0))
                                        .minus(chord.times((double) step / steps))
                                        .length()
                                < tolerance);
    }
}
