package org.tautline.mechanics.dynamics;

import org.tautline.mechanics.Vector3;
import org.tautline.mechanics.assembly.Configuration;
import org.tautline.mechanics.assembly.DofMap;
import org.tautline.mechanics.assembly.Mesh;
import org.tautline.mechanics.structure.Flexural;
import org.tautline.mechanics.structure.MemberMass;

/**
 * Sums the mass matrix of a divided structure. A beam's follows its shape functions. Where the movement is linear along
 * a piece, as in a cable or in a beam's stretch and twist, the mass is the mean of the consistent and the lumped one,
 * whose errors cancel to second order. Every other element has its mass at its nodes, by the lever rule.
 */
final class MassAssembly {
    private static final int BEAM_FREEDOMS = 12;

    private final RefinedModel model;
    private final Refiner refiner;
    private final Configuration configuration;
    private final DofMap dofs;
    private final Mesh mesh;
    private final FreedomMatrix matrix;

    MassAssembly(RefinedModel model, Configuration configuration) {
        this.model = model;
        this.configuration = configuration;
        refiner = model.refiner;
        dofs = model.state().dofs();
        mesh = dofs.mesh;
        matrix = new FreedomMatrix(mesh.nodeCount);
    }

    FreedomMatrix matrix() {
        double[] atNodes = refiner.masses.nodes();
        for (int node = 0; node < atNodes.length; node++) {
            // A node that a later stage brings in is no part of the structure yet.
            if (dofs.restraints.supportedNodes.get(node)
                    || dofs.unknownOf[6 * node] >= 0
                    || dofs.unknownOf[6 * node + 2] >= 0) {
                addIsotropic(node, node, atNodes[node]);
            }
        }
        for (int element : dofs.elements) {
            if (refiner.massOf(mesh.elements[element].member()).isEmpty()) {
                continue;
            }
            if (dofs.law(element) instanceof Flexural beam) {
                addBeam(element, beam);
            } else {
                for (int span = 0; span < mesh.elements[element].nodes().length - 1; span++) {
                    addSpan(element, span);
                }
            }
        }
        return matrix;
    }

    private void sample(int element, int span, MemberMass.Sampler sampler) {
        int member = mesh.elements[element].member();
        refiner.massOf(member)
                .sample(
                        model.alongMember(element, span),
                        model.alongMember(element, span + 1),
                        lengthOfMember(element),
                        sampler);
    }

    private double lengthOfMember(int element) {
        return refiner.start.loading().lengths()[model.sourceOf(element)]
                * refiner.start.dofs().mesh.elementCount(mesh.elements[element].member());
    }

    private void addIsotropic(int one, int other, double mass) {
        for (int axis = 0; axis < 3; axis++) {
            matrix.add(6 * one + axis, 6 * other + axis, mass);
        }
    }

    private void addSpan(int element, int span) {
        int[] nodes = mesh.elements[element].nodes();
        double[] sums = new double[3];
        sample(element, span, (at, mass) -> {
            sums[0] += (1 - at) * mass;
            sums[1] += at * mass;
            sums[2] += at * (1 - at) * mass;
        });
        boolean vibrates = refiner.interiors[model.sourceOf(element)] != null;
        double shared = vibrates ? sums[2] / 2 : 0;
        if (vibrates && nodes.length > 2) {
            addBesideRoller(nodes[2 * span], nodes[1], sums[span], sums[1 - span], shared);
            return;
        }
        addIsotropic(nodes[span], nodes[span], sums[0] - shared);
        addIsotropic(nodes[span + 1], nodes[span + 1], sums[1] - shared);
        addIsotropic(nodes[span], nodes[span + 1], shared);
    }

    /** Across itself the cable moves with the roller. Along itself it runs over it, and moves as the cut does. */
    private void addBesideRoller(int cut, int roller, double atCut, double atRoller, double shared) {
        Vector3 along = configuration.chord(cut, roller).unit();
        double[] block = new double[36];
        for (int row = 0; row < 3; row++) {
            for (int column = 0; column < 3; column++) {
                double axial = along.get(row) * along.get(column);
                double across = (row == column ? 1 : 0) - axial;
                block[6 * row + column] = (atCut - shared) * across + (atCut + atRoller) * axial;
                block[6 * row + column + 3] = shared * across;
                block[6 * (row + 3) + column] = shared * across;
                block[6 * (row + 3) + column + 3] = (atRoller - shared) * across;
            }
        }
        matrix.addBlock(new int[] {cut, roller}, block, configuration);
    }

    private void addBeam(int element, Flexural beam) {
        Flexural.Shapes shapes =
                beam.shapes(configuration.stateOf(element, model.state().loading()));
        double[] block = new double[BEAM_FREEDOMS * BEAM_FREEDOMS];
        double[] stretch = new double[BEAM_FREEDOMS];
        shapes.axis().times(-1).copyTo(stretch, 0);
        shapes.axis().copyTo(stretch, 6);
        sample(element, 0, (at, mass) -> {
            Vector3[] moved = shapes.displacement(at);
            for (int row = 0; row < BEAM_FREEDOMS; row++) {
                for (int column = 0; column < BEAM_FREEDOMS; column++) {
                    double lumping = at * (1 - at) / 2 * stretch[row] * stretch[column];
                    block[row * BEAM_FREEDOMS + column] += mass * (moved[row].dot(moved[column]) + lumping);
                }
            }
        });
        double inertia = polarInertia(element)
                * lengthOfMember(element)
                * (model.alongMember(element, 1) - model.alongMember(element, 0));
        double[] first = shapes.twist(0);
        double[] last = shapes.twist(1);
        for (int row = 0; row < BEAM_FREEDOMS; row++) {
            for (int column = 0; column < BEAM_FREEDOMS; column++) {
                double own = first[row] * first[column] + last[row] * last[column];
                double shared = first[row] * last[column] + last[row] * first[column];
                block[row * BEAM_FREEDOMS + column] += inertia * (5 * own + shared) / 12;
            }
        }
        matrix.addBlock(mesh.elements[element].nodes(), block, configuration);
    }

    /** Nothing sets a member between two swivels spinning. */
    private double polarInertia(int element) {
        int member = mesh.elements[element].member();
        boolean held = dofs.law(mesh.firstElement(member)) instanceof Flexural first && first.holdsTwist(0)
                || dofs.law(mesh.lastElement(member)) instanceof Flexural last && last.holdsTwist(1);
        return held ? refiner.massOf(member).polarInertia() : 0;
    }
}
