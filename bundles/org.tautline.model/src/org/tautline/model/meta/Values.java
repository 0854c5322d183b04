package org.tautline.model.meta;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;

/** An attribute's value as the text that a file has for it. */
public final class Values {

    private static final String SPACES = " \t\n\r\f";

    private Values() {}

    /** The text of a property: a number, a literal, an id, or a list of them with spaces between. */
    public static String text(EObject object, EStructuralFeature feature) {
        List<?> values = Features.values(object, feature);
        if (values.size() == 1) {
            return format(feature, values.get(0));
        }
        return values.stream().map(value -> format(feature, value)).collect(Collectors.joining(" "));
    }

    /** The text of one value. */
    public static String format(EStructuralFeature feature, @Nullable Object value) {
        if (value instanceof Double number) {
            return Numbers.format(number);
        }
        return feature instanceof EAttribute attribute
                ? Objects.toString(EcoreUtil.convertToString(attribute.getEAttributeType(), value), "")
                : Names.id(value);
    }

    /** The words of a list. */
    public static List<String> words(String text) {
        List<String> words = new ArrayList<>();
        int start = 0;
        for (int end = 0; end <= text.length(); end++) {
            char next = end < text.length() ? text.charAt(end) : ' ';
            if (next <= ' ' && SPACES.indexOf(next) >= 0) {
                if (end > start) {
                    words.add(text.substring(start, end));
                }
                start = end + 1;
            }
        }
        return words;
    }

    /**
     * Reads an attribute: one value, or a list for a many-valued one.
     *
     * @throws IllegalArgumentException with a sentence for the user, if the text is no such value
     */
    public static Object parse(EAttribute attribute, String text) {
        if (!attribute.isMany()) {
            return parseOne(attribute, text);
        }
        Stream<Object> values = words(text).stream().map(word -> parseOne(attribute, word));
        return (attribute.isUnique() ? values.distinct() : values).toList();
    }

    private static Object parseOne(EAttribute attribute, String text) {
        EDataType type = attribute.getEAttributeType();
        if (type.getInstanceClass() == String.class) {
            return text;
        }
        if (Features.isReal(attribute)) {
            OptionalDouble number = Numbers.parse(text);
            if (number.isEmpty()) {
                throw notA(
                        "number",
                        text,
                        text.contains(",") ? " Write a decimal point, and no thousands separator." : "");
            }
            return number.getAsDouble();
        }
        if (Features.isWhole(attribute)) {
            return whole(attribute, text);
        }
        if (type instanceof EEnum choices) {
            return literal(choices, text.strip());
        }
        if (type.getInstanceClass() == boolean.class || type.getInstanceClass() == Boolean.class) {
            return switch (text.strip().toLowerCase(Locale.ROOT)) {
                case "true", "1" -> Boolean.TRUE;
                case "false", "0" -> Boolean.FALSE;
                default -> throw notA("truth value", text, " Write true or false.");
            };
        }
        try {
            return Objects.requireNonNull(EcoreUtil.createFromString(type, text));
        } catch (RuntimeException refused) {
            throw new IllegalArgumentException(Names.quote(text) + " is not a valid " + type.getName() + ".", refused);
        }
    }

    private static Integer whole(EAttribute attribute, String text) {
        double number = Numbers.parse(text).orElse(Double.NaN);
        if (number != (int) number) {
            String range = Features.range(attribute).words();
            throw notA("whole number" + (range.isEmpty() ? "" : " of " + range), text, "");
        }
        return (int) number;
    }

    private static Object literal(EEnum choices, String text) {
        EEnumLiteral literal = choices.getEEnumLiteralByLiteral(text);
        if (literal == null) {
            List<String> known = choices.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .toList();
            throw new IllegalArgumentException(Names.quote(text) + " is not one of " + String.join(", ", known) + "."
                    + (Spelling.nearest(text, known).isPresent() ? Spelling.hint(text, known) : ""));
        }
        return literal.getInstance();
    }

    private static IllegalArgumentException notA(String kind, String text, String advice) {
        return new IllegalArgumentException(Names.quote(text) + " is not a " + kind + "." + advice);
    }
}
