package org.tautline.editor.templates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.Ground;
import org.tautline.model.Material;
import org.tautline.model.Node;
import org.tautline.model.NodeLoad;
import org.tautline.model.RigidLink;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;

/** A floating body that keeps its draught and stays level, held by equal chains that lie partly on the seabed. */
final class SpreadMooring implements Template {
    private static final Parameter DEPTH = Parameter.length("Depth", 100, 20, 200);
    private static final Parameter LINES = Parameter.count("Lines", 6, 3, 12);
    private static final Parameter REACH = Parameter.number("Anchor distance", "× depth", 5, 4, 8);
    private static final Parameter CHAIN = Parameter.number("Chain", "mm", 90, 40, 150);
    private static final Parameter PULL = Parameter.number("Horizontal pull", "% of weight × depth", 100, 30, 200);
    private static final Parameter DRIFT = Parameter.number("Drift force", "% of all lines' pull", 25, 5, 35);
    private static final Parameter FRICTION = Parameter.number("Seabed friction", "", 0.7, 0, 1);

    /** The fairleads' distance from the centre, over the depth. */
    private static final double HULL = 0.25;

    @Override
    public String id() {
        return "spread-mooring";
    }

    @Override
    public String name() {
        return "Spread mooring";
    }

    @Override
    public String description() {
        return "A floater on chains that rest on the seabed, under a drift force.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(DEPTH, LINES, REACH, CHAIN, PULL, DRIFT, FRICTION);
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        TautlineFactory factory = TautlineFactory.eINSTANCE;
        double depth = values.applyAsDouble(DEPTH);
        int lines = (int) values.applyAsDouble(LINES);
        TemplateBuilder builder = new TemplateBuilder(name(), false);
        Ground seabed = factory.createGround();
        seabed.setZ(-TemplateBuilder.tidy(depth));
        seabed.setFriction(values.applyAsDouble(FRICTION));
        builder.structure().setGround(seabed);
        Section chain = chain(builder, values.applyAsDouble(CHAIN) / 1000);
        double pull = chain.getWeight() * depth * values.applyAsDouble(PULL) / 100;

        Node centre = builder.support(builder.node("floater", 0, 0, 0), Freedom.UZ, Freedom.RX, Freedom.RY);
        RigidLink hull = factory.createRigidLink();
        hull.setId("hull");
        hull.getNodes().add(centre);
        for (int line = 1; line <= lines; line++) {
            double x = depth * Math.cos(2 * Math.PI * (line - 1) / lines);
            double y = depth * Math.sin(2 * Math.PI * (line - 1) / lines);
            double far = HULL + values.applyAsDouble(REACH);
            Node fairlead = builder.node("F" + line, HULL * x, HULL * y, 0);
            Node anchor =
                    builder.support(builder.node("A" + line, far * x, far * y, seabed.getZ()), TemplateBuilder.PINNED);
            builder.catenary("line" + line, fairlead, anchor, chain, Given.HORIZONTAL_TENSION, pull);
            hull.getNodes().add(fairlead);
        }
        builder.structure().getMembers().add(hull);
        NodeLoad drift = factory.createNodeLoad();
        drift.setNode(centre);
        drift.setFx(-TemplateBuilder.tidy(lines * pull * values.applyAsDouble(DRIFT) / 100));
        builder.loadCase("drift").getLoads().add(drift);
        builder.analysis();
        return builder.structure();
    }

    /** Usual figures for a studless chain of a bar diameter in metres. Its area is that of the two bars of a link. */
    private static Section chain(TemplateBuilder builder, double diameter) {
        Material steel = TautlineFactory.eINSTANCE.createMaterial();
        steel.setId("links");
        steel.setElasticModulus(5.44e7);
        builder.structure().getMaterials().add(steel);
        Section chain = builder.section("chain", steel, Math.PI * diameter * diameter / 2);
        chain.setNote("Studless chain, with its weight in water. Put in your maker's figures.");
        chain.setWeight(TemplateBuilder.tidy(170 * diameter * diameter));
        chain.setBreakingForce(TemplateBuilder.tidy(2.23e4 * diameter * diameter * (44 - 80 * diameter)));
        return chain;
    }
}
