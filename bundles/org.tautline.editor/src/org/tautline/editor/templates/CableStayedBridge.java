package org.tautline.editor.templates;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.tautline.model.AxialMember;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.LoadCase;
import org.tautline.model.LoadKind;
import org.tautline.model.Material;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Quantity;
import org.tautline.model.Section;
import org.tautline.model.ShapeFinding;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Structure;
import org.tautline.model.Target;
import org.tautline.model.TautlineFactory;
import org.tautline.model.Term;

/** A plane bridge with one or two towers, whose stays are tuned by a shape finding to hold the deck level. */
final class CableStayedBridge implements Template {

    private static final Parameter PATTERN = Parameter.choice("Stays", "Semi-fan", "Fan", "Harp");
    private static final Parameter TOWERS = Parameter.choice("Towers", "Two", "One");
    private static final Parameter USE = Parameter.choice("Carries", "A road", "A footway");
    private static final Parameter SPAN = Parameter.length("Main span", 300, 20, 1000);
    private static final Parameter SIDE = Parameter.number("Side spans", "% of span per tower", 80, 60, 90);
    private static final Parameter TOWER = Parameter.number("Height above the deck", "% of span per tower", 44, 32, 70);
    private static final Parameter STAYS = Parameter.count("Stays to each side", 6, 2, 24);

    /** The share of the tower's height over which the anchors are spread, for each pattern. */
    private static final double[] SPREAD = {0.35, 0, 1};

    /**
     * What a deck weighs and carries, in kilonewtons and metres.
     *
     * @param sizingLoad the weight that members are sized for, which is more where traffic is a great part of the load
     */
    private record Use(double weight, double laneLoad, double axle, double sizingLoad) {}

    private static final Use ROAD = new Use(200, 30, 500, 200);

    private static final double STAY_STRESS = 4e5;
    private static final double STRESS_AFTER_LOSS = 1e6;
    private static final double CONCRETE = 3.6e7;

    /** What the stays' thrust alone may cause in the deck. */
    private static final double DECK_STRESS = 1.2e5;

    private static final double SMALL_SPAN = 60;

    /** The share of its breaking force that a stay may have when another is lost. */
    private static final double ACCIDENTAL_LIMIT = 0.65;

    @Override
    public String id() {
        return "cable-stayed-bridge";
    }

    @Override
    public String name() {
        return "Cable-stayed bridge";
    }

    @Override
    public String description() {
        return "One or two towers with fan, harp or semi-fan stays, tuned to hold the deck level, and checked for traffic and the loss of a stay.";
    }

    @Override
    public List<Parameter> parameters() {
        return List.of(PATTERN, TOWERS, USE, SPAN, SIDE, TOWER, STAYS);
    }

    @Override
    public Structure build(ToDoubleFunction<Parameter> values) {
        int towers = 2 - (int) values.applyAsDouble(TOWERS);
        double mainSpan = values.applyAsDouble(SPAN);
        double side = mainSpan / towers * values.applyAsDouble(SIDE) / 100;
        double height = mainSpan / towers * values.applyAsDouble(TOWER) / 100;
        int stays = (int) values.applyAsDouble(STAYS);
        double spread = SPREAD[(int) values.applyAsDouble(PATTERN)];
        int fields = towers * stays + 1;
        double step = mainSpan / fields;
        // One tower works as hard as each of two would in a bridge of twice the span.
        double span = 2 * mainSpan / towers;
        Use use = values.applyAsDouble(USE) == 0 ? ROAD : footway(span);
        // The rules are those of a road bridge of some size. Its least sections shrink with the load and the span.
        double least = use.weight() / ROAD.weight() * Math.min(1, span / SMALL_SPAN);

        TemplateBuilder builder = new TemplateBuilder(name(), true);
        // Deck and towers are made stiff enough to keep well clear of buckling under the stays' thrust.
        double thrust = use.sizingLoad() * span * span / (4 * height);
        double deckInertia =
                Math.max(least * least * 0.2 + least * span * span / 6e4, thrust * step * step / TemplateBuilder.STEEL);
        // The deck also spans the gap that a lost stay leaves.
        double modulus = use.sizingLoad() * Math.pow(Math.max(step, side / stays), 2) / 1.5e5;
        double deckArea = least * 0.8 + Math.max(least * span / 800, thrust / DECK_STRESS - least * 0.8) + modulus / 5;
        Section girder = builder.box(
                "girder", builder.steel(), deckArea, Math.max(deckInertia, 1.6 * modulus * modulus / deckArea));
        girder.setWeight(use.weight());
        Material concrete = builder.material("concrete", CONCRETE, 25, 1e-5);
        double towerInertia = least * least * 2 + 4 * use.sizingLoad() * span * height * height / CONCRETE;
        Section pylon = builder.box("pylon", concrete, least * (4 + span / 25), towerInertia);
        pylon.setNote("The check leaves it out: reinforced concrete has no one yield stress.");

        List<Node> deck = new ArrayList<>();
        int last = towers * stays + fields;
        for (int i = 0; i <= last; i++) {
            int inMain = Math.max(0, Math.min(fields, i - stays));
            deck.add(builder.node("D" + i, (i - inMain) * side / stays + inMain * step, 0, 0));
            if (i == 0 || i == stays || i == stays + fields || i == last) {
                builder.support(deck.get(i), i == stays ? TemplateBuilder.PINNED : new Freedom[] {Freedom.UZ});
            }
        }
        List<Member> beams = builder.beams("deck", deck, girder, 2);
        ShapeFinding shape = TautlineFactory.eINSTANCE.createShapeFinding();
        shape.setId("level-deck");
        shape.setNote("Finds the stay lengths that keep the deck level and the towers upright under self-weight.");
        builder.structure().getAnalyses().add(shape);
        for (String name : List.of("L", "R").subList(0, towers)) {
            List<Node> half = new ArrayList<>(deck);
            if (name.equals("R")) {
                Collections.reverse(half);
            }
            List<Node> anchors = tower(builder, name, half.get(stays).getX(), height, spread, stays, pylon);
            hang(builder, name, half, anchors, shape, use);
        }
        LoadCase traffic = builder.loadCase("traffic");
        traffic.setKind(LoadKind.TRAFFIC);
        builder.lineLoad(traffic, beams.subList(stays, stays + fields), 0, 0, -use.laneLoad());
        StaticAnalysis service = builder.analysis();
        service.setLengthsFrom(shape);
        DesignCases design = new DesignCases(builder.structure());
        design.check("traffic-strength", design.traffic(shape, beams, use.axle(), use.laneLoad()));
        design.check("loss-strength", design.loss(service)).setCableLimit(ACCIDENTAL_LIMIT);
        return builder.structure();
    }

    /** A long footbridge is heavier, so that a crowd does not slacken its stays. */
    private static Use footway(double span) {
        double weight = TemplateBuilder.tidy(Math.max(40, Math.min(120, span / 3)));
        return new Use(weight, 15, 60, Math.max(70, weight));
    }

    /** Draws a tower and returns the anchor of each stay, the shortest's first. */
    private static List<Node> tower(
            TemplateBuilder builder, String name, double x, double height, double spread, int stays, Section pylon) {
        List<Node> shaft = new ArrayList<>();
        shaft.add(builder.support(builder.node(name + "0", x, 0, -0.3 * height), Freedom.UX, Freedom.UZ, Freedom.RY));
        List<Node> anchors = new ArrayList<>();
        for (int k = 1; k <= stays; k++) {
            if (k == 1 || spread > 0) {
                shaft.add(builder.node(name + k, x, 0, height * (1 - spread * (stays - k) / stays)));
            }
            anchors.add(shaft.get(shaft.size() - 1));
        }
        builder.beams("tower" + name, shaft, pylon, 2);
        return anchors;
    }

    /** Each stay starts with its share of the deck; the back stays, of which there are two so that one can be lost, start with what balances the tower. */
    private static void hang(
            TemplateBuilder builder, String name, List<Node> deck, List<Node> anchors, ShapeFinding shape, Use use) {
        int stays = anchors.size();
        double unbalanced = 0;
        for (int direction : new int[] {1, -1}) {
            double step = Math.abs(
                    deck.get(stays + direction).getX() - deck.get(stays).getX());
            double[] tensions = new double[stays + 2];
            for (int k = 1; k <= stays; k++) {
                double rise = anchors.get(k - 1).getZ();
                double horizontal =
                        direction < 0 && k == stays ? unbalanced / rise : use.weight() * step * k * step / rise;
                unbalanced += direction * horizontal * rise;
                tensions[k] = horizontal * Math.hypot(k * step, rise) / (k * step);
            }
            for (int k = 1; k <= stays; k++) {
                Node top = anchors.get(k - 1);
                Node foot = deck.get(stays + direction * k);
                boolean backStay = direction < 0 && k == stays;
                double tension = backStay ? tensions[k] / 2 : tensions[k];
                double neighbour = backStay
                        ? tension
                        : Math.max(
                                tensions[k - 1],
                                direction < 0 && k == stays - 1
                                        ? Math.min(tensions[k + 1] / 2, 2 * tension)
                                        : tensions[k + 1]);
                double area = Math.max(tension / STAY_STRESS, (1.3 * tension + 2 * neighbour) / STRESS_AFTER_LOSS)
                        * (backStay ? 1.3 : 1)
                        * use.sizingLoad()
                        / use.weight();
                String id = (direction > 0 ? "main" : "side") + k;
                Section section = builder.structure().getSections().stream()
                        .filter(known -> known.getId().equals(id))
                        .findFirst()
                        .orElseGet(() -> builder.rope(id, area, List.of("Stay ")));
                AxialMember stay = builder.catenary(name + "-" + id, top, foot, section, Given.TENSION, tension);
                shape.getAdjust().add(stay);
                if (backStay) {
                    AxialMember twin =
                            builder.catenary(name + "-" + id + "b", top, foot, section, Given.TENSION, tension);
                    shape.getAdjust().add(twin);
                    shape.getTargets().add(equalTensions(stay, twin));
                }
                shape.getTargets().add(backStay ? keep(top, Quantity.X, top.getX()) : keep(foot, Quantity.Z, 0));
            }
        }
    }

    private static Target equalTensions(Member one, Member other) {
        Target target = TautlineFactory.eINSTANCE.createTarget();
        target.setValue(0);
        for (Member member : List.of(one, other)) {
            Term term = TautlineFactory.eINSTANCE.createTerm();
            term.setMember(member);
            term.setQuantity(Quantity.TENSION);
            term.setFactor(member == one ? 1 : -1);
            target.getTerms().add(term);
        }
        return target;
    }

    private static Target keep(Node node, Quantity quantity, double value) {
        Term term = TautlineFactory.eINSTANCE.createTerm();
        term.setNode(node);
        term.setQuantity(quantity);
        Target target = TautlineFactory.eINSTANCE.createTarget();
        target.setValue(value);
        target.getTerms().add(term);
        return target;
    }
}
