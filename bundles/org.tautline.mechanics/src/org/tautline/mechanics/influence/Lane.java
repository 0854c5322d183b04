package org.tautline.mechanics.influence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.erection.Standing;

/**
 * A lane, cut into pieces along which the nodal loads of a unit load are a cubic in its place. A beam with little axial
 * force is one piece. Each cubic is held as its four Bézier control values, which bound it. Every control value is a load
 * case, called a column, and pieces that meet share one.
 */
final class Lane {
    /** The most by which a cubic may miss the nodal loads of a unit load, with moments taken over the element's length. */
    private static final double MISFIT = 2e-4;

    private static final int MOST_PIECES = 32;

    /** The loads of one column on the two nodes of an element. */
    record Column(int[] nodes, double[] loads) {}

    final List<LaneElement> elements = new ArrayList<>();
    final List<Column> columns = new ArrayList<>();
    /** Where each piece starts, and at last where the lane ends. */
    final double[] starts;

    final int[] firstColumn;

    private final Map<Integer, Integer> indexOfElement = new HashMap<>();
    private final int[] firstPiece;

    Lane(Standing standing, Traffic traffic) {
        Mesh mesh = standing.dofs().mesh;
        double reached = 0;
        for (Traffic.Leg leg : traffic.lane()) {
            for (int index = 0; index < mesh.elementCount(leg.member()); index++) {
                int element = leg.reversed()
                        ? mesh.lastElement(leg.member()) - index
                        : mesh.firstElement(leg.member()) + index;
                indexOfElement.put(element, elements.size());
                elements.add(new LaneElement(standing, traffic, leg, element, reached));
                reached += standing.loading().lengths()[element];
            }
        }
        List<List<double[]>> controls = elements.stream().map(Lane::controls).toList();
        firstPiece = new int[elements.size() + 1];
        for (int index = 0; index < elements.size(); index++) {
            firstPiece[index + 1] = firstPiece[index] + controls.get(index).size() / 3;
        }
        firstColumn = new int[firstPiece[elements.size()]];
        starts = new double[firstColumn.length + 1];
        starts[firstColumn.length] = reached;
        int lastNode = -1;
        for (int index = 0; index < elements.size(); index++) {
            LaneElement element = elements.get(index);
            int shared = element.nodes[element.leg.reversed() ? 1 : 0] == lastNode ? 1 : 0;
            int count = firstPiece[index + 1] - firstPiece[index];
            for (int piece = 0; piece < count; piece++) {
                firstColumn[firstPiece[index] + piece] = columns.size() - shared + 3 * piece;
                starts[firstPiece[index] + piece] = element.start + element.length * piece / count;
            }
            controls.get(index).stream().skip(shared).forEach(loads -> columns.add(new Column(element.nodes, loads)));
            lastNode = element.nodes[element.leg.reversed() ? 0 : 1];
        }
    }

    /** The control values of an element's pieces, which are halved until the cubics fit. */
    private static List<double[]> controls(LaneElement element) {
        for (int count = 1; ; count *= 2) {
            List<double[]> controls = new ArrayList<>(List.of(element.nodalLoads(0)));
            double misfit = 0;
            for (int piece = 0; piece < count; piece++) {
                double[] first = controls.get(controls.size() - 1);
                double[] third = element.nodalLoads((piece + 1.0 / 3) / count);
                double[] twoThirds = element.nodalLoads((piece + 2.0 / 3) / count);
                double[] last = element.nodalLoads((piece + 1.0) / count);
                double[] trial = element.nodalLoads((piece + 1.0 / 6) / count);
                double[] second = new double[first.length];
                double[] lastButOne = new double[first.length];
                for (int own = 0; own < first.length; own++) {
                    second[own] = (18 * third[own] - 5 * first[own] - 9 * twoThirds[own] + 2 * last[own]) / 6;
                    lastButOne[own] = (18 * twoThirds[own] - 5 * last[own] - 9 * third[own] + 2 * first[own]) / 6;
                    double miss = trial[own] - cubic(first[own], second[own], lastButOne[own], last[own], 1.0 / 6);
                    misfit = Math.max(
                            misfit,
                            Math.abs(miss) / (own % 6 < 3 ? Math.max(1, Math.abs(third[own])) : element.length));
                }
                controls.addAll(List.of(second, lastButOne, last));
            }
            if (misfit <= MISFIT || count == MOST_PIECES) {
                return controls;
            }
        }
    }

    /** A cubic at a fraction of its piece, from its control values. */
    static double cubic(double first, double second, double third, double last, double at) {
        double rest = 1 - at;
        return rest * rest * (rest * first + 3 * at * second) + at * at * (3 * rest * third + at * last);
    }

    int pieceCount() {
        return firstColumn.length;
    }

    double length() {
        return starts[firstColumn.length];
    }

    /** Null if the element is not part of the lane. */
    @Nullable
    LaneElement find(int element) {
        Integer index = indexOfElement.get(element);
        return index == null ? null : elements.get(index);
    }

    int firstPieceOf(int element) {
        return firstPiece[indexOfElement.get(element)];
    }

    int lastPieceOf(int element) {
        return firstPiece[indexOfElement.get(element) + 1] - 1;
    }

    /** The piece that holds a distance; −1 beyond the ends of the lane. */
    int pieceAt(double distance) {
        if (distance < 0 || distance > length()) {
            return -1;
        }
        int found = Arrays.binarySearch(starts, distance);
        return Math.max(0, Math.min(found < 0 ? -found - 2 : found, pieceCount() - 1));
    }
}
