package org.tautline.presentation.scene;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;
import org.tautline.presentation.view.Pixel;

/** Writes a scene as SVG that can stand alone or inside an HTML page. Hover text becomes tooltips. */
public final class Svg {
    /** Past this many, tooltips would be most of the file, and too close together to point at. */
    private static final int MOST_TOOLTIPS = 5000;

    private final StringBuilder out = new StringBuilder();

    /** For each shape that moves, the same shape at the other end of its swing. */
    private final Map<Scene.Shape, Scene.Shape> opposites = new IdentityHashMap<>();

    private final String id;

    private Svg(String id) {
        this.id = id;
    }

    public static String of(Scene scene) {
        return write(scene, new Svg(""));
    }

    /**
     * A picture that swings to another and back while the pointer is on it. It stays still if the two differ in their
     * number of shapes, or if it has too many for tooltips.
     *
     * @param id letters and digits, which no other element of the page has
     */
    public static String swinging(Scene scene, Scene opposite, String id) {
        Svg svg = new Svg(id);
        int count = scene.shapes().size();
        for (int shape = 0; shape < count && count == opposite.shapes().size() && count <= MOST_TOOLTIPS; shape++) {
            svg.opposites.put(scene.shapes().get(shape), opposite.shapes().get(shape));
        }
        return write(scene, svg);
    }

    private static String write(Scene scene, Svg svg) {
        svg.out.append("<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\"");
        if (!svg.id.isEmpty()) {
            svg.attribute("id", svg.id);
        }
        svg.attribute("aria-label", XmlText.escape(scene.title()));
        svg.attribute("viewBox", "0 0 " + number(scene.width()) + " " + number(scene.height()));
        svg.attribute("width", number(scene.width())).attribute("height", number(scene.height()));
        svg.attribute("font-family", "sans-serif").attribute("font-size", number(Scene.FONT_SIZE));
        svg.out.append(" fill=\"none\" stroke-linejoin=\"round\">\n");
        svg.shape(Scene.Area.box(0, 0, scene.width(), scene.height(), Colours.PAPER, Scene.Tag.NONE));
        List<List<Scene.Shape>> groups = groups(scene.shapes());
        boolean tooltips = groups.size() <= MOST_TOOLTIPS;
        groups.forEach(
                group -> svg.group(group, tooltips ? group.get(0).tag().hover().get() : ""));
        return svg.out.append("</svg>\n").toString();
    }

    /** The runs of shapes that have one tag, such as those of a symbol. They share a tooltip. */
    private static List<List<Scene.Shape>> groups(List<Scene.Shape> shapes) {
        List<List<Scene.Shape>> groups = new ArrayList<>();
        for (int from = 0, to = 1; to <= shapes.size(); to++) {
            if (to == shapes.size()
                    || !shapes.get(to).tag().equals(shapes.get(from).tag())) {
                groups.add(shapes.subList(from, to));
                from = to;
            }
        }
        return groups;
    }

    private void group(List<Scene.Shape> shapes, String tooltip) {
        out.append(tooltip.isEmpty() ? "" : "<g><title>" + XmlText.escape(tooltip) + "</title>");
        shapes.forEach(this::shape);
        out.append(tooltip.isEmpty() ? "" : "</g>");
    }

    private void shape(Scene.Shape shape) {
        if (shape instanceof Scene.Line line) {
            out.append("<polyline");
            points(line.points()).colour("stroke", line.colour()).attribute("stroke-width", number(line.width()));
            if (line.dashed()) {
                attribute("stroke-dasharray", "6 4");
            }
            end(
                    "polyline",
                    opposites.get(shape) instanceof Scene.Line other ? swing(line.points(), other.points()) : "");
        } else if (shape instanceof Scene.Area area) {
            out.append("<polygon");
            points(area.corners()).colour("fill", area.colour());
            if (area.opacity() < 1) {
                attribute("fill-opacity", String.valueOf(area.opacity()));
            }
            end(
                    "polygon",
                    opposites.get(shape) instanceof Scene.Area other ? swing(area.corners(), other.corners()) : "");
        } else if (shape instanceof Scene.Circle circle) {
            circle(circle);
        } else if (shape instanceof Scene.Text text) {
            String place = "translate(" + number(text.at().x()) + " "
                    + number(text.at().y()) + ")";
            out.append("<text dy=\".35em\"");
            attribute("transform", text.turned() ? place + " rotate(-90)" : place)
                    .colour("fill", text.colour());
            attribute("text-anchor", text.anchor().name().toLowerCase(Locale.ROOT));
            out.append('>').append(XmlText.escape(text.text())).append("</text>\n");
        }
    }

    private void circle(Scene.Circle circle) {
        out.append("<circle");
        attribute("cx", number(circle.centre().x()))
                .attribute("cy", number(circle.centre().y()));
        boolean outlined = circle.outline() != circle.fill();
        attribute("r", number(outlined ? circle.radius() : circle.outerRadius()))
                .colour("fill", circle.fill());
        if (outlined) {
            colour("stroke", circle.outline()).attribute("stroke-width", number(circle.width()));
        }
        Pixel other = opposites.get(circle) instanceof Scene.Circle moved ? moved.centre() : circle.centre();
        end(
                "circle",
                swing("cx", number(circle.centre().x()), number(other.x()))
                        + swing("cy", number(circle.centre().y()), number(other.y())));
    }

    private void end(String element, String content) {
        out.append(content.isEmpty() ? "/>\n" : ">" + content + "</" + element + ">\n");
    }

    private String swing(List<Pixel> from, List<Pixel> to) {
        return from.size() == to.size() ? swing("points", list(from), list(to)) : "";
    }

    /** The spline is within 1% of a cosine. */
    private String swing(String attribute, String from, String to) {
        return from.equals(to)
                ? ""
                : "<animate attributeName=\"" + attribute + "\" values=\"" + from + ";" + to + ";" + from
                        + "\" dur=\"2s\" repeatCount=\"indefinite\" calcMode=\"spline\""
                        + " keyTimes=\"0;.5;1\" keySplines=\".36 0 .64 1;.36 0 .64 1\" begin=\"" + id
                        + ".mouseenter\" end=\"" + id
                        + ".mouseleave\"/>";
    }

    private Svg points(List<Pixel> points) {
        return attribute("points", list(points));
    }

    private static String list(List<Pixel> points) {
        StringJoiner list = new StringJoiner(" ");
        points.forEach(point -> list.add(number(point.x())).add(number(point.y())));
        return list.toString();
    }

    private Svg colour(String name, int colour) {
        return attribute(name, "#" + Integer.toHexString(0x1000000 | colour).substring(1));
    }

    private Svg attribute(String name, String value) {
        out.append(' ').append(name).append("=\"").append(value).append('"');
        return this;
    }

    /** To a tenth of a pixel. */
    private static String number(double value) {
        long tenths = Math.round(Math.abs(value) * 10);
        return (value < 0 && tenths > 0 ? "-" : "") + tenths / 10 + (tenths % 10 == 0 ? "" : "." + tenths % 10);
    }
}
