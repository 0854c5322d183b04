package org.tautline.model.edit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.net.MalformedURLException;
import java.net.URL;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.util.Enumerator;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Combination;
import org.tautline.model.Group;
import org.tautline.model.LeftOut;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Stage;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.StandIn;
import org.tautline.model.meta.Values;
import org.tautline.model.units.UnitChoice;

/** The text and icon of any object, a plug-in's included. */
public final class Labels {
    private static final int MOST_LISTED = 4;

    private Labels() {}

    /** What to call an object: its name or id, or else its kind. */
    public static String text(EObject object) {
        String name = object instanceof Structure structure
                ? structure.getName()
                : object instanceof Stage stage ? stage.getName() : null;
        if (object instanceof LeftOut leftOut) {
            name = leftOut.getWhat();
        }
        if (object instanceof Combination combination) {
            name = combination.getName();
        }
        if (object instanceof Group group) {
            name = group.getName();
        }
        if (name != null && !name.isBlank()) {
            return name;
        }
        return Names.id(object).isEmpty() ? kind(object) : Names.id(object);
    }

    /** Its type in words. */
    public static String kind(EObject object) {
        return StandIn.is(object)
                ? new StandIn(object).typeName() + " (plug-in missing)"
                : Names.label(object.eClass());
    }

    /** A line to show after the text: what it refers to, and the values that are not the default. */
    public static String detail(EObject object) {
        return detail(object, UnitChoice.AS_IN_FILE);
    }

    /** The same in a reader's units. */
    public static String detail(EObject object, UnitChoice units) {
        if (object instanceof Node node) {
            return shown(node.getX()) + ", " + shown(node.getY()) + ", " + shown(node.getZ());
        }
        List<String> parts = new ArrayList<>();
        for (Property property : Property.of(object.eClass())) {
            EStructuralFeature feature = property.feature();
            if (object.eIsSet(feature) && feature.getEType().getInstanceClass() != String.class) {
                parts.add(detail(object, property.in(units)));
            }
        }
        return String.join(", ", parts);
    }

    /**
     * An SVG icon for a class: the URL under the key {@code icon} of its {@code urn:tautline:class} annotation, or the
     * built-in one, or else that of its nearest superclass.
     */
    public static URL icon(EClass type) {
        List<EClass> types = new ArrayList<>(List.of(Literals.ITEM));
        types.addAll(type.getEAllSuperTypes());
        types.add(type);
        Collections.reverse(types);
        return types.stream()
                .flatMap(candidate -> ownIcon(candidate).stream())
                .findFirst()
                .orElseThrow();
    }

    private static String detail(EObject object, Property property) {
        EStructuralFeature feature = property.feature();
        List<?> values = Features.values(object, feature);
        String text = values.stream()
                .limit(feature instanceof EReference ? MOST_LISTED : values.size())
                .map(value -> value instanceof Double number
                        ? shown(property.shownUnit(object).show(number))
                        : value instanceof Enumerator choice
                                ? words(choice.getLiteral())
                                : Values.format(feature, value))
                .collect(Collectors.joining(" "));
        if (feature instanceof EReference reference) {
            boolean obvious = Features.isEssential(reference) || object instanceof Member;
            return (obvious ? "" : inWords(feature) + " ")
                    + text
                    + (values.size() > MOST_LISTED ? " and " + (values.size() - MOST_LISTED) + " more" : "");
        }
        return (inWords(feature) + " " + text + " " + property.unit(object)).strip();
    }

    private static String inWords(EStructuralFeature feature) {
        String label = Names.label(feature);
        return Character.toLowerCase(label.charAt(0)) + label.substring(1);
    }

    private static String shown(double number) {
        return Numbers.format(
                Double.isFinite(number) ? new BigDecimal(number, new MathContext(6)).doubleValue() : number);
    }

    private static Optional<URL> ownIcon(EClass type) {
        String declared = EcoreUtil.getAnnotation(type, "urn:tautline:class", "icon");
        try {
            if (declared != null && declared.startsWith("platform:/plugin/")) {
                return Optional.of(new URL(declared));
            }
        } catch (MalformedURLException outsideEclipse) {
            return Optional.empty();
        }
        return Optional.ofNullable(Labels.class.getResource("/icons/" + type.getName() + ".svg"));
    }

    /** A choice of the file in words: "unstressed length" for {@code unstressedLength}. A symbol such as kN stays. */
    public static String words(String literal) {
        if (literal.matches("(en|asce)\\d+")) {
            return literal.toUpperCase(Locale.ROOT).replaceFirst("(?=\\d)", " ");
        }
        return Stream.of(literal.split("(?<=[a-z]{2})(?=[A-Z])"))
                .map(word -> word.matches("[A-Z][a-z]+") ? word.toLowerCase(Locale.ROOT) : word)
                .collect(Collectors.joining(" "));
    }
}
