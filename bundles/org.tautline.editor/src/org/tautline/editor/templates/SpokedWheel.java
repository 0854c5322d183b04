package org.tautline.editor.templates;

import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.tautline.model.AxialMember;
import org.tautline.model.Freedom;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Section;
import org.tautline.model.SectionShape;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Numbers;

/**
 * A ring beam in compression, with upper and lower spokes to two tension rings round an opening. Posts hold the rings
 * apart, and the spokes' prestress decides how high they float.
 */
final class SpokedWheel implements Template {
    private static final Parameter DIAMETER = Parameter.length("Diameter", 60, 40, 100);
    private static final Parameter OPENING = Parameter.number("Opening", "% of diameter", 35, 20, 40);

    private static final Parameter SPOKES = Parameter.count("Spokes in a quarter", 4, 3, 6);
    private static final Parameter POST = Parameter.number("Posts", "% of a spoke", 30, 20, 35);
    private static final Parameter RATIO = Parameter.number("Prestress of lower spokes", "% of upper", 100, 80, 150);
    private static final Parameter SNOW = Parameter.number("Snow", "kN/m²", 0.6, 0.5, 1.5);

    /** The stresses for which the ropes and the ring beam are chosen, under prestress and snow. */
    private static final double ROPE_STRESS = 4.5e5;

    private static final double RING_STRESS = 8e4;

    /** A tube's diameter over its thickness. */
    private static final double THINNESS = 30;

    @Override
    public String id() {
        return "spoked-wheel";
    }

    @Override
    public String name() {
        return "Spoked-wheel roof";
    }

    @Override
    public String description() {
        return "A ring roof whose form is found from its prestress, checked under snow, with its cutting list.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(DIAMETER, OPENING, SPOKES, POST, RATIO, SNOW);
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        double outer = values.applyAsDouble(DIAMETER) / 2;
        double inner = outer * values.applyAsDouble(OPENING) / 100;
        int count = 4 * (int) values.applyAsDouble(SPOKES);
        double span = outer - inner;
        double post = span * values.applyAsDouble(POST) / 100;
        double ratio = values.applyAsDouble(RATIO) / 100;
        double snow = values.applyAsDouble(SNOW);
        // A ring's force, over that of a spoke; and its chord, over its radius, is the inverse.
        double hoop = 1 / (2 * Math.sin(Math.PI / count));
        double onPost = snow * span * (outer + 2 * inner) / (6 * hoop);
        double bySnow = onPost * span / post;
        double upper = TemplateBuilder.tidy(2 * bySnow);
        double lower = TemplateBuilder.tidy(ratio * upper);

        TemplateBuilder builder = new TemplateBuilder(name(), false);
        Material steel = builder.steel();
        double greatest = Math.max(upper, lower) + 1.5 * bySnow;
        Section spoke = builder.rope("spoke", 1.1 * greatest / ROPE_STRESS);
        Section ring = builder.rope("ring", greatest * hoop / ROPE_STRESS);
        double rimArea = (upper + lower + bySnow) * hoop / RING_STRESS;
        Section rim = tube(builder, "rim", steel, Math.max(Math.sqrt(rimArea * THINNESS / Math.PI), outer / hoop / 20));
        double strutArea = greatest * post / span / RING_STRESS;
        Section strut = tube(builder, "post", steel, Math.max(Math.sqrt(strutArea * THINNESS / Math.PI), post / 30));
        double weight = Defaults.weight(strut) * post
                + Defaults.weight(spoke) * span
                + 2 * Defaults.weight(ring) * inner / hoop;
        double top = (lower * post - weight * span) / (upper + lower);

        List<Node> edge = circle(builder, "R", count, outer, 0);
        List<Node> tops = circle(builder, "U", count, inner, top);
        List<Node> feet = circle(builder, "L", count, inner, top - post);
        for (int at = 0; at < count; at++) {
            // The ring beam is free to shrink. Four of its columns hold it along its tangent.
            Freedom tangent = at % (count / 2) == 0 ? Freedom.UY : Freedom.UX;
            builder.support(
                    edge.get(at),
                    at % (count / 4) == 0 ? new Freedom[] {tangent, Freedom.UZ} : new Freedom[] {Freedom.UZ});
            builder.member(
                    TautlineFactory.eINSTANCE.createBar(),
                    "post" + (at + 1),
                    strut,
                    List.of(feet.get(at), tops.get(at)));
        }
        List<Member> beams = builder.beams(
                "rim", Stream.concat(edge.stream(), Stream.of(edge.get(0))).toList(), rim, 1);
        FormBuilder form = new FormBuilder(builder);
        List<AxialMember> upperSpokes = cables(form, "upper", edge, tops, 0, spoke);
        List<AxialMember> upperRing = cables(form, "upperRing", tops, tops, 1, ring);
        form.prestress("The upper spokes", upperSpokes)
                .setForceDensity(Double.parseDouble(Numbers.brief(upper / span)));
        form.prestress("The lower spokes", cables(form, "lower", edge, feet, 0, spoke))
                .setForceDensity(Double.parseDouble(Numbers.brief(lower / span)));
        // Force densities fix the radius of a ring and the tilt of a post, which tensions would leave open.
        form.prestress("The upper ring", upperRing)
                .setForceDensity(Double.parseDouble(Numbers.brief(upper * hoop * hoop / inner)));
        form.prestress("The lower ring", cables(form, "lowerRing", feet, feet, 1, ring))
                .setForceDensity(Double.parseDouble(Numbers.brief(lower * hoop * hoop / inner)));
        form.snow(snow, Stream.of(beams, upperSpokes, upperRing).flatMap(List::stream))
                .getOpenings()
                .addAll(upperRing);
        return form.finish(upper);
    }

    private static Section tube(TemplateBuilder builder, String id, Material steel, double diameter) {
        Section section = TautlineFactory.eINSTANCE.createSection();
        section.setId(id);
        section.setMaterial(steel);
        section.setShape(SectionShape.TUBE);
        section.setDiameter(TemplateBuilder.tidy(diameter));
        section.setThickness(TemplateBuilder.tidy(diameter / THINNESS));
        builder.structure().getSections().add(section);
        return section;
    }

    private static List<Node> circle(TemplateBuilder builder, String prefix, int count, double radius, double z) {
        return IntStream.range(0, count)
                .mapToObj(at -> builder.node(
                        prefix + (at + 1),
                        radius * Math.cos(2 * Math.PI * at / count),
                        radius * Math.sin(2 * Math.PI * at / count),
                        z))
                .toList();
    }

    /** From each node of one circle to that of another which lies some places further round. */
    private static List<AxialMember> cables(
            FormBuilder form, String prefix, List<Node> from, List<Node> to, int further, Section section) {
        return IntStream.range(0, from.size())
                .mapToObj(
                        at -> form.cable(prefix + (at + 1), from.get(at), to.get((at + further) % to.size()), section))
                .toList();
    }
}
