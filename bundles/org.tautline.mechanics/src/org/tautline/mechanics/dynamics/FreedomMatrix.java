package org.tautline.mechanics.dynamics;

import java.util.Arrays;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.SparsityPattern;

/**
 * A symmetric matrix, such as the mass, over all six freedoms of every node. The fixed ones count too, so its product
 * with the acceleration of the ground is the whole inertia force. It couples only nodes that an element joins.
 */
public final class FreedomMatrix {
    private final double[] diagonal;
    private int[] rows = new int[0];
    private int[] columns = new int[0];
    private double[] values = new double[0];
    private int count;

    public FreedomMatrix(int nodeCount) {
        diagonal = new double[6 * nodeCount];
    }

    /** Adds to an entry and, off the diagonal, to its mirror image. */
    public void add(int row, int column, double value) {
        if (row == column) {
            diagonal[row] += value;
        } else if (value != 0) {
            if (count == values.length) {
                rows = Arrays.copyOf(rows, 2 * count + 64);
                columns = Arrays.copyOf(columns, rows.length);
                values = Arrays.copyOf(values, rows.length);
            }
            rows[count] = row;
            columns[count] = column;
            values[count++] = value;
        }
    }

    /**
     * Adds an element's symmetric matrix, with three or six freedoms a node. Its turns about the global axes are put in
     * terms of the nodes' rotational unknowns, which changes it.
     */
    public void addBlock(int[] nodes, double[] block, Configuration configuration) {
        int size = (int) Math.round(Math.sqrt(block.length));
        int perNode = size / nodes.length;
        for (int node = 0; perNode == 6 && node < nodes.length; node++) {
            Vector3[] turns = turnsOf(nodes[node], configuration);
            for (int line = 0; line < size; line++) {
                transform(block, line * size + 6 * node + 3, 1, turns);
            }
            for (int line = 0; line < size; line++) {
                transform(block, (6 * node + 3) * size + line, size, turns);
            }
        }
        for (int row = 0; row < size; row++) {
            for (int column = 0; column <= row; column++) {
                int one = 6 * nodes[row / perNode] + row % perNode;
                int other = 6 * nodes[column / perNode] + column % perNode;
                add(one, other, (one == other && row != column ? 2 : 1) * block[row * size + column]);
            }
        }
    }

    private static Vector3[] turnsOf(int node, Configuration configuration) {
        Vector3[] turns = new Vector3[3];
        Arrays.setAll(turns, axis -> configuration.turnBy(node, Vector3.axis(axis)));
        return turns;
    }

    private static void transform(double[] block, int first, int stride, Vector3[] turns) {
        Vector3 old = new Vector3(block[first], block[first + stride], block[first + 2 * stride]);
        for (int axis = 0; axis < 3; axis++) {
            block[first + axis * stride] = old.dot(turns[axis]);
        }
    }

    public double diagonal(int freedom) {
        return diagonal[freedom];
    }

    /** The product with six values a node. */
    public double[] times(double[] vector) {
        double[] product = new double[diagonal.length];
        for (int freedom = 0; freedom < product.length; freedom++) {
            product[freedom] = diagonal[freedom] * vector[freedom];
        }
        for (int entry = 0; entry < count; entry++) {
            product[rows[entry]] += values[entry] * vector[columns[entry]];
            product[columns[entry]] += values[entry] * vector[rows[entry]];
        }
        return product;
    }

    /** The product with values by unknown, by unknown. */
    public double[] times(double[] byUnknown, DofMap dofs) {
        double[] product = new double[byUnknown.length];
        for (int unknown = 0; unknown < product.length; unknown++) {
            product[unknown] = diagonal[dofs.freedomOf[unknown]] * byUnknown[unknown];
        }
        for (int entry = 0; entry < count; entry++) {
            int row = dofs.unknownOf[rows[entry]];
            int column = dofs.unknownOf[columns[entry]];
            if (row >= 0 && column >= 0) {
                product[row] += values[entry] * byUnknown[column];
                product[column] += values[entry] * byUnknown[row];
            }
        }
        return product;
    }

    /** Adds this matrix, times a factor, to a structure's. */
    public void addTo(SparsityPattern pattern, double factor) {
        for (int freedom = 0; freedom < diagonal.length; freedom++) {
            if (diagonal[freedom] != 0) {
                pattern.add(freedom, freedom, factor * diagonal[freedom]);
            }
        }
        for (int entry = 0; entry < count; entry++) {
            pattern.add(rows[entry], columns[entry], factor * values[entry]);
            pattern.add(columns[entry], rows[entry], factor * values[entry]);
        }
    }
}
