package org.tautline.editor.templates;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.LoadCase;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.loading.WindPressure;
import org.tautline.model.meta.SectionValues;

/** A lattice mast, modelled as a beam on a pinned base, with guys at equal steps. */
final class GuyedMast implements Template {

    private static final Parameter HEIGHT = Parameter.length("Height", 90, 10, 400);
    private static final Parameter LEVELS = Parameter.count("Guy levels", 3, 1, 8);
    private static final Parameter GUYS = Parameter.count("Guys at each level", 3, 3, 6);
    private static final Parameter RADIUS = Parameter.number("Anchor radius", "% of height", 65, 40, 120);
    private static final Parameter STRESS = Parameter.number("Guy pretension", "MPa", 150, 100, 300);
    private static final Parameter SPEED = Parameter.number("Basic wind speed", "m/s", 25, 20, 32);
    private static final Parameter ICE = Parameter.number("Ice thickness", "mm", 10, 0, 25);

    /** The share of a face that is steel, and the drag on it, with the faces behind. */
    private static final double SOLIDITY = 0.25;

    private static final double LATTICE_DRAG = 2;

    /** A guy that would run further than this for each unit of its rise gets a nearer anchor, to keep it off the ground. */
    private static final double FLATTEST = 2;

    /** The partial factor on wind and ice, and the share of its breaking force that a guy may then have. */
    private static final double FACTOR = 1.5;

    private static final double FACTORED_LIMIT = 0.6;

    @Override
    public String id() {
        return "guyed-mast";
    }

    @Override
    public String name() {
        return "Guyed mast";
    }

    @Override
    public String description() {
        return "A mast on a pinned base with pretensioned guys, checked for wind and ice from all round.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(HEIGHT, LEVELS, GUYS, RADIUS, STRESS, SPEED, ICE);
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        double height = values.applyAsDouble(HEIGHT);
        int levels = (int) values.applyAsDouble(LEVELS);
        int guys = (int) values.applyAsDouble(GUYS);
        double radius = height * values.applyAsDouble(RADIUS) / 100;
        double stress = 1000 * values.applyAsDouble(STRESS);

        double panel = height / levels;
        TemplateBuilder builder = new TemplateBuilder(name(), false);
        LoadCase windCase = builder.loadCase("wind");
        double pressure = FACTOR
                * WindPressure.of(DesignCases.wind(windCase, values.applyAsDouble(SPEED), height))
                        .at(height);
        double ice = values.applyAsDouble(ICE) / 1000;

        // Rough sizes that let the model pass, in m and kN: the face width, the factored wind per metre of mast, guys
        // that take the wind on one panel and on themselves, and a shaft that takes their pull and the wind's moment
        // between two levels.
        double face = Math.max(0.5, Math.max(panel / 30, height / 100));
        double wind = pressure * LATTICE_DRAG * (SOLIDITY * face + 2 * ice);
        double length = Math.hypot(height, radius);
        double area = 1e-4;
        double onGuy = 0;
        for (int pass = 0; pass < 4; pass++) {
            double diameter = 1.3 * Math.sqrt(area) + 2 * ice;
            onGuy = length * (1.2 * pressure * diameter + FACTOR * 9 * Math.PI * ice * diameter);
            area = Math.max(1e-4, (wind * panel + onGuy) * length / radius / 5e5 + 3e-6 * onGuy);
        }
        Section guy = builder.rope("guy", area);
        double guyArea = SectionValues.of(guy).area();
        double pull = guys * levels * guyArea * 5e5;
        double forMoment = wind * panel * panel / 8 / 1.2e5 / (face * Math.sqrt(3) / 6);
        Section shaft =
                builder.lattice("shaft", builder.steel(), 0.002 + 6e-5 * height + pull / 1.2e5 + forMoment, face);
        shaft.setDiameter(TemplateBuilder.tidy(SOLIDITY * face));
        shaft.setDrag(LATTICE_DRAG);
        shaft.setNote("Its diameter is the width of the legs and braces that wind and ice meet.");

        List<Node> mast = new ArrayList<>();
        for (int level = 0; level <= levels; level++) {
            mast.add(builder.node("M" + level, 0, 0, level * panel));
        }
        builder.support(mast.get(0), Freedom.UX, Freedom.UY, Freedom.UZ, Freedom.RZ);
        builder.beams("mast", mast, shaft, 4);
        for (int side = 0; side < guys; side++) {
            double angle = Math.PI + 2 * Math.PI * side / guys;
            String letter = String.valueOf((char) ('A' + side));
            Node anchor = builder.node(letter, radius * Math.cos(angle), radius * Math.sin(angle), 0);
            builder.support(anchor, TemplateBuilder.PINNED);
            for (int level = 1; level <= levels; level++) {
                double reach = FLATTEST * level * panel;
                Node foot = reach >= radius
                        ? anchor
                        : builder.support(
                                builder.node(letter + level, reach * Math.cos(angle), reach * Math.sin(angle), 0),
                                TemplateBuilder.PINNED);
                builder.catenary("guy" + letter + level, foot, mast.get(level), guy, Given.TENSION, stress * guyArea);
            }
        }
        builder.analysis();
        LoadCase iceCase = builder.loadCase("ice");
        DesignCases.ice(iceCase, ice);
        DesignCases design = new DesignCases(builder.structure());
        design.check("storm-strength", design.storms(windCase, iceCase)).setCableLimit(FACTORED_LIMIT);
        return builder.structure();
    }
}
