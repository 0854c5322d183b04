package org.tautline.diagram.figures;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.diagram.geometry.MemberLine;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AreaLoad;
import org.tautline.model.GroundAcceleration;
import org.tautline.model.Ice;
import org.tautline.model.LengthChange;
import org.tautline.model.LineLoad;
import org.tautline.model.Load;
import org.tautline.model.Member;
import org.tautline.model.MemberLoad;
import org.tautline.model.NodeLoad;
import org.tautline.model.PointLoad;
import org.tautline.model.Settlement;
import org.tautline.model.Support;
import org.tautline.model.Temperature;
import org.tautline.model.WeatherLoad;
import org.tautline.model.Wind;
import org.tautline.model.WindProfile;
import org.tautline.model.loading.ExposedMembers;
import org.tautline.model.loading.LoadedStretch;
import org.tautline.model.loading.Weather;
import org.tautline.model.util.TautlineSwitch;
import org.tautline.presentation.number.NumberText;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.symbol.LoadSymbol;
import org.tautline.presentation.symbol.SymbolLayout;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Viewport;

/** A load: a symbol on each node or member that it acts on, and its size in words. */
public final class LoadFigure extends ItemFigure {

    private record Labelled(LoadSymbol mark, double size, String unit) {}

    private static final int COAT_STEPS = 16;

    private final Load load;
    private final @Nullable LoadedCells cells;
    private final List<Labelled> marks = new ArrayList<>();

    public LoadFigure(DiagramState diagram, Load load) {
        super(diagram, load);
        this.load = load;
        cells = load instanceof AreaLoad area ? new LoadedCells(area) : null;
    }

    @Override
    List<List<Pixel>> trace() {
        marks.clear();
        if (diagram().layers().contains(Layer.LOADS) && !diagram().hiddenCases().contains(load.eContainer())) {
            new Marker().doSwitch(load);
        }
        marks.removeIf(each -> !Double.isFinite(each.mark.stroke().get(0).length()));
        return marks.stream().map(each -> each.mark.stroke()).toList();
    }

    @Override
    void draw(SymbolLayout layout, int colour) {
        LoadedCells loaded = cells;
        if (loaded != null) {
            loaded.draw(layout.pen(), diagram().viewport(), colour);
        }
        for (int i = 0; i < marks.size(); i++) {
            Labelled each = marks.get(i);
            List<Pixel> stroke = strokes().get(i);
            if (layout.isCrowded() && !layout.claim(isSelected() ? load.eClass() : LoadFigure.class, stroke.get(0))) {
                continue;
            }
            each.mark.draw(layout, colour);
            layout.avoid(stroke);
            boolean labelled = !(load instanceof LineLoad || load instanceof WeatherLoad) || i == marks.size() / 2;
            if (labelled && diagram().layers().contains(Layer.LOAD_LABELS)) {
                layout.label(
                        NumberText.plain(each.size, 4) + " " + each.unit,
                        stroke.get(0),
                        colour,
                        SymbolLayout.LabelPriority.LOAD);
            }
        }
    }

    @Override
    int colour(Theme theme) {
        return theme.load();
    }

    @Override
    double reach() {
        return 6.5;
    }

    /** Lists the marks of each kind of load. A load of no size still gets one, so that it can be found. */
    private final class Marker extends TautlineSwitch<Load> {

        private final Viewport viewport = diagram().viewport();

        private List<Member> inSight(List<Member> members) {
            return members.stream()
                    .filter(member -> !diagram().hidden().contains(member))
                    .toList();
        }

        @Override
        public Load caseNodeLoad(NodeLoad on) {
            Pixel at = viewport.pixel(Coordinates.of(on.getNode()));
            Vector3 force = new Vector3(on.getFx(), on.getFy(), on.getFz());
            Vector3 moment = new Vector3(on.getMx(), on.getMy(), on.getMz());
            if (!force.isZero() || moment.isZero()) {
                force(at, force);
            }
            if (!moment.isZero()) {
                add(
                        new LoadSymbol.Moment(viewport, at, shownDirection(moment)),
                        moment.length(),
                        diagram().forceUnit() + "·" + diagram().lengthUnit());
            }
            return on;
        }

        @Override
        public Load casePointLoad(PointLoad on) {
            if (Coordinates.exists(on.getMember())) {
                force(
                        viewport.pixel(curve(on.getMember()).at(on.getAt())),
                        new Vector3(on.getFx(), on.getFy(), on.getFz()));
            }
            return on;
        }

        @Override
        public Load caseAreaLoad(AreaLoad on) {
            Vector3 pressure = new Vector3(on.getPx(), on.getPy(), on.getPz());
            Objects.requireNonNull(cells)
                    .middle()
                    .ifPresent(at -> add(
                            new LoadSymbol.Force(viewport, viewport.pixel(at), shownDirection(pressure)),
                            pressure.length(),
                            diagram().forceUnit() + "/" + diagram().lengthUnit() + "²"));
            return on;
        }

        @Override
        public Load caseSettlement(Settlement on) {
            Pixel at = viewport.pixel(Coordinates.of(on.getNode()));
            Vector3 movement = new Vector3(on.getUx(), on.getUy(), on.getUz());
            Vector3 rotation = new Vector3(on.getRx(), on.getRy(), on.getRz());
            if (!movement.isZero() || rotation.isZero()) {
                add(
                        new LoadSymbol.Movement(viewport, at, shownDirection(movement)),
                        movement.length(),
                        diagram().lengthUnit());
            }
            if (!rotation.isZero()) {
                add(new LoadSymbol.Moment(viewport, at, shownDirection(rotation)), rotation.length(), "rad");
            }
            return on;
        }

        @Override
        public Load caseGroundAcceleration(GroundAcceleration on) {
            Vector3 acceleration = new Vector3(on.getAx(), on.getAy(), on.getAz());
            for (Support support : diagram().model().structure().getSupports()) {
                Pixel at = viewport.pixel(Coordinates.of(support.getNode()));
                add(new LoadSymbol.Movement(viewport, at, shownDirection(acceleration)), acceleration.length(), "g");
            }
            return on;
        }

        @Override
        public Load caseLineLoad(LineLoad on) {
            Vector3 intensity = new Vector3(on.getQx(), on.getQy(), on.getQz());
            String unit = diagram().forceUnit() + "/" + diagram().lengthUnit();
            if (on.getEndFactor() != 1) {
                unit = "to " + NumberText.plain(intensity.length() * on.getEndFactor(), 4) + " " + unit;
            }
            for (Member member : inSight(on.getMembers())) {
                MemberLine curve = curve(member);
                double from = on.getFrom();
                double to = on.getTo();
                if (on.isSetSpan()
                        && on.getSpan() >= 0
                        && on.getSpan() < member.getNodes().size() - 1) {
                    from = curve.fractionNear(Coordinates.of(member.getNodes().get(on.getSpan())));
                    to = curve.fractionNear(Coordinates.of(member.getNodes().get(on.getSpan() + 1)));
                }
                add(
                        LoadSymbol.Row.of(viewport, curve::at, from, to, shownDirection(intensity), on.getEndFactor()),
                        intensity.length(),
                        unit);
            }
            return on;
        }

        /** The arrows are across each member, and as long as its share of the greatest pressure on any. */
        @Override
        public Load caseWind(Wind on) {
            Map<LoadedStretch, double[]> pressures = Weather.pressures(on);
            double greatest = pressures.values().stream()
                    .mapToDouble(each -> Vector3.of(each, 0).length())
                    .max()
                    .orElse(0);
            boolean byPressure = on.getProfile() == WindProfile.POWER;
            String unit = (byPressure ? diagram().forceUnit() + "/" + diagram().lengthUnit() + "²" : "m/s")
                    + " wind towards " + NumberText.plain(on.getDirection(), 4) + "°";
            pressures.forEach((stretch, each) -> {
                MemberLine curve = curve(stretch.member());
                boolean whole = stretch.span() == LoadedStretch.WHOLE;
                Vector3 pressure = Vector3.of(each, 0);
                if (greatest == 0 || pressure.length() > 0) {
                    LoadSymbol.Row row = LoadSymbol.Row.of(
                            viewport,
                            curve::at,
                            whole ? stretch.from() : curve.fractionNear(Coordinates.of(stretch.start())),
                            whole ? stretch.to() : curve.fractionNear(Coordinates.of(stretch.end())),
                            shownDirection(pressure),
                            1);
                    add(
                            row.shortened(greatest == 0 ? 1 : 0.35 + 0.65 * pressure.length() / greatest),
                            byPressure ? on.getPressure() : on.getSpeed(),
                            unit);
                }
            });
            return on;
        }

        @Override
        public Load caseIce(Ice on) {
            for (Member member : new ExposedMembers().metBy(on)) {
                if (Coordinates.exists(member)) {
                    MemberLine curve = curve(member);
                    add(
                            new LoadSymbol.Coat(IntStream.rangeClosed(0, COAT_STEPS)
                                    .mapToObj(step -> viewport.pixel(curve.at((double) step / COAT_STEPS)))
                                    .toList()),
                            on.getThickness(),
                            diagram().lengthUnit() + " ice");
                }
            }
            return on;
        }

        @Override
        public Load caseTemperature(Temperature on) {
            return tags(on, 0.35, "T", on.getChange(), "K");
        }

        @Override
        public Load caseLengthChange(LengthChange on) {
            return tags(on, 0.65, "L", on.getChange(), diagram().lengthUnit());
        }

        private Load tags(MemberLoad on, double fraction, String letter, double change, String unit) {
            for (Member member : inSight(on.getMembers())) {
                add(new LoadSymbol.Letter(viewport.pixel(curve(member).at(fraction)), letter), change, unit);
            }
            return on;
        }

        private void force(Pixel at, Vector3 force) {
            add(
                    new LoadSymbol.Force(viewport, at, shownDirection(force)),
                    force.length(),
                    diagram().forceUnit());
        }

        private void add(LoadSymbol mark, double size, String unit) {
            marks.add(new Labelled(mark, size, unit));
        }

        private MemberLine curve(Member member) {
            return diagram().lines().of(member, viewport);
        }

        /** The direction to draw: downward for a load that has none. */
        private Vector3 shownDirection(Vector3 vector) {
            return vector.isZero() || !Viewport.isFinite(vector) ? Vector3.Z.times(-1) : vector;
        }
    }
}
