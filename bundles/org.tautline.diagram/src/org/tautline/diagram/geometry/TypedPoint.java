package org.tautline.diagram.geometry;

import java.text.ParseException;
import java.util.regex.Pattern;
import org.tautline.mechanics.Vector3;
import org.tautline.model.units.ShownUnit;
import org.tautline.presentation.view.Projection;
import org.tautline.presentation.view.Viewport;

/**
 * Reads typed coordinates: {@code x y z}; the two in the work plane; or {@code distance<degrees} in that plane. A
 * leading {@code @} makes them relative. Spaces or semicolons part the numbers, which may have a decimal comma. Commas
 * part them only where they cannot be decimal: before a space, or in {@code 1,0,2} and {@code 1.5,2}.
 *
 * <p>A length may have a unit, as in {@code 500 mm} or {@code 12' 6"}.
 *
 * @param offset the coordinates; one that was not typed is 0
 * @param complete whether all three were typed
 */
public record TypedPoint(Vector3 offset, boolean relative, boolean complete) {

    /** A space that parts two numbers: not one before a unit, between feet and their inches, or before a fraction. */
    private static final Pattern SEPARATOR = Pattern.compile(
            "\\s*;\\s*|,\\s+|\\s+(?=[+−-]?[.,]?\\d)(?<!(?:['′’]|ft)\\s(?=[\\d.,]+(?:[ -]?\\d*/\\d+)? ?(?:[\"″”]|in)))(?<!\\d\\s(?=\\d+/\\d))");

    /** Reads coordinates for a model whose lengths are in a unit, such as {@code m}. */
    public static TypedPoint parse(String text, WorkPlane plane, String unit) throws ParseException {
        String rest = text.strip();
        boolean relative = rest.startsWith("@");
        rest = rest.substring(relative ? 1 : 0).strip();
        boolean polar = rest.contains("<");
        String[] words = polar ? rest.split("<", -1) : words(rest);
        if (words.length == 3 && !polar) {
            return new TypedPoint(
                    new Vector3(number(words[0], unit), number(words[1], unit), number(words[2], unit)),
                    relative,
                    true);
        }
        if (words.length != 2) {
            throw new ParseException("Type two or three numbers with spaces between them, such as 12,5 0 30.", 0);
        }
        double first = number(words[0], unit);
        double second = number(words[1], polar ? "°" : unit);
        // Projection.right() gives the cosine and sine of the angle, with no rounding error at right angles.
        Vector3 pair = polar ? new Projection(second, 0).right().times(first) : new Vector3(first, second, 0);
        Vector3 offset =
                WorkPlane.with(WorkPlane.with(Vector3.ZERO, plane.across(), pair.x()), plane.along(), pair.y());
        return new TypedPoint(offset, relative, false);
    }

    /** Whether a text is a single length, and not a point. */
    public static boolean isLength(String text) {
        return !text.contains("@") && !text.contains("<") && words(text.strip()).length == 1;
    }

    /** Reads one finite number, with a decimal point or comma, and converts it if it has another unit. */
    public static double number(String text, String unit) throws ParseException {
        try {
            return ShownUnit.asInFile(unit).read(text);
        } catch (IllegalArgumentException refused) {
            throw new ParseException(text.isBlank() ? "A number is missing." : refused.getMessage(), 0);
        }
    }

    private static String[] words(String text) {
        String[] words = SEPARATOR.split(text);
        boolean commasPart = words.length == 1 && (text.contains(".") || text.indexOf(',') != text.lastIndexOf(','));
        return commasPart ? text.split(",", -1) : words;
    }

    /**
     * The point that is meant.
     *
     * @param previous what relative coordinates start from
     * @param depth along the plane's normal, for absolute coordinates that leave it out
     */
    public Vector3 resolve(Vector3 previous, WorkPlane plane, double depth) throws ParseException {
        Vector3 point =
                relative ? previous.plus(offset) : complete ? offset : WorkPlane.with(offset, plane.normal(), depth);
        if (!Viewport.isFinite(point)) {
            throw new ParseException("There is no previous point for @ to start from.", 0);
        }
        return complete && !relative ? point : WorkPlane.tidy(point);
    }
}
