package org.tautline.mechanics.assembly;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Constraint.Gap;
import org.tautline.mechanics.linear.ConstrainedSolver;
import org.tautline.mechanics.structure.Coupling;
import org.tautline.mechanics.structure.Freedom;

/**
 * What rigid links, bearings and one-way supports hold rigidly in a stage. Their freedoms stay unknowns. Each move of the
 * configuration is projected onto the constraints, the linear solver eliminates the dependent freedoms, and the
 * constraints' forces are those that balance these freedoms. See docs/elements/joints.md.
 */
public final class Constraints {
    /** A contact may pull with this share of the forces that meet at its nodes, which is round-off. */
    private static final double NEGLIGIBLE = 1e-10;

    /** Turns come first, so that a link's displacements are expressed in those of its first node alone. */
    private static final List<Freedom> ORDER =
            List.of(Freedom.RX, Freedom.RY, Freedom.RZ, Freedom.UX, Freedom.UY, Freedom.UZ);

    /** The places of the couplings in the DOF map's list. */
    final int[] slots;

    private final DofMap dofs;
    private final List<Linkage> linkages = new ArrayList<>();

    Constraints(DofMap dofs) {
        this.dofs = dofs;
        slots = IntStream.range(0, dofs.elements.length)
                .filter(slot -> dofs.law(dofs.elements[slot]) instanceof Coupling)
                .toArray();
        List<Constraint> all = new ArrayList<>();
        Arrays.stream(slots).forEach(slot -> add(dofs.elements[slot], all));
        dofs.restraints.contacts.stream()
                .filter(freedom -> dofs.unknownOf[freedom] >= 0)
                .forEach(freedom -> all.add(new Constraint(freedom / 6, Freedom.values()[freedom % 6], true, -1, 0)));
        if (all.isEmpty()) {
            return;
        }
        DisjointSets joined = new DisjointSets(dofs.mesh.nodeCount);
        for (Constraint constraint : all) {
            if (moves(constraint.node()) && moves(constraint.firstNode(dofs.mesh))) {
                joined.join(constraint.node(), constraint.firstNode(dofs.mesh));
            }
        }
        Map<Integer, List<Constraint>> groups = new TreeMap<>();
        for (Constraint constraint : all) {
            int node = moves(constraint.node()) ? constraint.node() : constraint.firstNode(dofs.mesh);
            groups.computeIfAbsent(joined.groupOf(node), group -> new ArrayList<>())
                    .add(constraint);
        }
        groups.values().forEach(group -> linkages.add(new Linkage(dofs, group)));
    }

    private void add(int element, List<Constraint> all) {
        Coupling coupling = (Coupling) dofs.law(element);
        int[] nodes = dofs.mesh.elements[element].nodes();
        for (int local = 1; local < nodes.length; local++) {
            for (Freedom freedom : ORDER) {
                boolean contact = coupling.isContact(freedom);
                if ((contact || coupling.fixed().contains(freedom))
                        && (freedom.isInPlane() || !dofs.mesh.structure.plane())) {
                    all.add(new Constraint(nodes[local], freedom, contact, element, local));
                }
            }
        }
    }

    private boolean moves(int node) {
        return IntStream.range(6 * node, 6 * node + 6).anyMatch(freedom -> dofs.unknownOf[freedom] >= 0);
    }

    public boolean isEmpty() {
        return linkages.isEmpty();
    }

    /** The freedoms that rest on one-way supports, or may do so. */
    BitSet seated() {
        return dofs.restraints.contacts;
    }

    /** Whether anything can lift off. */
    public boolean hasContacts() {
        return linkages.stream().anyMatch(linkage -> linkage.independent > linkage.permanent);
    }

    List<ConstrainedSolver.Group> groups() {
        return linkages.stream()
                .map(linkage ->
                        new ConstrainedSolver.Group(linkage.unknowns, linkage.unknowns.length - linkage.permanent))
                .toList();
    }

    /**
     * Makes the constraints hold in a configuration that has just been moved. A contact is closed if the step, times the
     * factor, leaves it so to first order, or if it would otherwise be passed through.
     */
    void project(Configuration start, double[] step, double factor, Configuration moved) {
        linkages.forEach(linkage -> linkage.project(moved, linkage.closedAfter(start, step, factor)));
    }

    /**
     * Finds the constraints' forces.
     *
     * @param unconstrained the forces on the nodes without them
     * @param noise a force that is round-off anywhere in the structure
     * @throws org.tautline.mechanics.equilibrium.MemberException if the constraints contradict each other
     */
    ConstraintForces forces(Configuration configuration, NodalForces unconstrained, double noise) {
        List<ActiveSet> sets = new ArrayList<>();
        List<double[]> multipliers = new ArrayList<>();
        double[] negligible = new double[linkages.size()];
        for (Linkage linkage : linkages) {
            Gap[] gaps = linkage.gaps(configuration);
            linkage.requireKept(configuration, gaps);
            negligible[sets.size()] = noise + NEGLIGIBLE * greatest(linkage, unconstrained.meeting());
            ActiveSet set = ActiveSet.under(linkage, gaps, unconstrained.outOfBalance(), negligible[sets.size()]);
            sets.add(set);
            multipliers.add(set.multipliers(unconstrained.outOfBalance()));
        }
        return new ConstraintForces(sets, multipliers, negligible);
    }

    private double greatest(Linkage linkage, double[] byNode) {
        double greatest = 0;
        for (int unknown : linkage.unknowns) {
            greatest = Math.max(greatest, byNode[dofs.freedomOf[unknown] / 6]);
        }
        return greatest;
    }

    /**
     * By node, the force that the round-off in its linkage's positions causes in springs to the ground.
     *
     * @param stiffness that of the spring on each freedom, six a node
     */
    public double[] roundOffForces(Configuration configuration, IntToDoubleFunction stiffness) {
        double[] forces = new double[dofs.mesh.nodeCount];
        for (Linkage linkage : linkages) {
            double sum = 0;
            for (int unknown : linkage.unknowns) {
                int freedom = dofs.freedomOf[unknown];
                double size = linkage.length
                        + Vector3.of(configuration.movement, freedom / 6 * 6).length();
                sum += stiffness.applyAsDouble(freedom)
                        / Math.pow(dofs.lever(freedom), 2)
                        * Constraint.ROUND_OFF
                        * size;
            }
            for (int unknown : linkage.unknowns) {
                forces[dofs.freedomOf[unknown] / 6] = sum;
            }
        }
        return forces;
    }

    /** Velocities, six a node, with those of the dependent freedoms set so that the permanent constraints stay kept. */
    public double[] consistent(double[] velocity, Configuration configuration) {
        double[] consistent = velocity.clone();
        for (Linkage linkage : linkages) {
            Gap[] gaps = linkage.gaps(configuration);
            int[] acting = linkage.with(List.of());
            double[] change = new double[linkage.unknowns.length];
            linkage.eliminate(gaps, acting)
                    .complete(
                            change,
                            Arrays.stream(acting)
                                    .mapToDouble(index -> -gaps[index].motion().dot(velocity))
                                    .toArray());
            for (int own = 0; own < change.length; own++) {
                consistent[dofs.freedomOf[linkage.unknowns[own]]] += change[own];
            }
        }
        return consistent;
    }

    /** Gives every node of a linkage the greatest of their forces, whose round-off they all inherit. */
    void shareGreatest(double[] byNode) {
        for (Linkage linkage : linkages) {
            double greatest = greatest(linkage, byNode);
            for (int unknown : linkage.unknowns) {
                byNode[dofs.freedomOf[unknown] / 6] = greatest;
            }
        }
    }
}
