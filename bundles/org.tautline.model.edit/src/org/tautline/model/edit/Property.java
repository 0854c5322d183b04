package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.OptionalDouble;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EEnumLiteral;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Analysis;
import org.tautline.model.ContinuingAnalysis;
import org.tautline.model.Over;
import org.tautline.model.Section;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Defaults;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.SectionValues;
import org.tautline.model.meta.StandIn;
import org.tautline.model.meta.StartChain;
import org.tautline.model.meta.Units;
import org.tautline.model.meta.Values;
import org.tautline.model.units.Measure;
import org.tautline.model.units.ShownUnit;
import org.tautline.model.units.UnitChoice;

/**
 * A row of a property sheet or a column of a table, for any class of the metamodel or of a plug-in.
 *
 * @param units those in which its numbers are shown, and in which a bare number is typed
 */
public record Property(EStructuralFeature feature, UnitChoice units) {
    /** What parts the numbers of a list, each of which may have a unit after it. */
    private static final Pattern NEXT_NUMBER = Pattern.compile("\\s*;\\s*|\\s+(?=[+−-]?[.,]?\\d)");

    /** In the file's units. */
    public Property(EStructuralFeature feature) {
        this(feature, UnitChoice.AS_IN_FILE);
    }

    public Property in(UnitChoice choice) {
        return new Property(feature, choice);
    }

    public static List<Property> of(EClass type) {
        return Features.properties(type).stream().map(Property::new).toList();
    }

    /**
     * The properties that all of the objects have. Several objects cannot share an id, and a section lists only the
     * dimensions of its own shape.
     */
    public static List<Property> common(Collection<? extends EObject> objects) {
        List<EClass> types = objects.stream().map(EObject::eClass).distinct().toList();
        List<Property> common = new ArrayList<>(types.isEmpty() ? List.of() : of(types.get(0)));
        types.forEach(type -> common.retainAll(of(type)));
        common.removeIf(property -> objects.size() > 1 && property.feature == Literals.IDENTIFIED__ID);
        common.removeIf(property -> objects.stream()
                .allMatch(object -> object instanceof Section section
                        && !section.eIsSet(property.feature)
                        && SectionValues.of(section).ignores(property.feature)));
        return common;
    }

    public boolean appliesTo(EObject object) {
        return StandIn.is(object)
                ? Features.properties(object.eClass()).contains(feature)
                : object.eClass().getFeatureID(feature) >= 0;
    }

    public String label() {
        return Names.label(feature);
    }

    /** What the property means, and the values that it takes. */
    public String help() {
        StringBuilder help = new StringBuilder(Features.documentation(feature));
        String range = Features.range(feature).words();
        help.append(range.isEmpty() ? "" : " It must be " + range + ".");
        if (feature.getEType() instanceof EEnum type) {
            type.getELiterals()
                    .forEach(literal -> help.append('\n')
                            .append(Labels.words(literal.getLiteral()))
                            .append(": ")
                            .append(Features.documentation(literal)));
        }
        return help.toString();
    }

    /** The unit on one object; empty if there is none. */
    public String unit(EObject object) {
        return shownUnit(object).label();
    }

    public ShownUnit shownUnit(EObject object) {
        return units.unit(object, feature, Units.of(object));
    }

    /** The value as text that {@link #parse} reads back; empty where it is left out and has no fixed default. */
    public String text(EObject object) {
        if (feature.isUnsettable() && !object.eIsSet(feature)) {
            return "";
        }
        if (feature.getEType() instanceof EEnum && !feature.isMany()) {
            return Labels.words(Values.text(object, feature));
        }
        if (!Features.isReal(feature) || Measure.of(feature) == Measure.PLAIN) {
            return Values.text(object, feature);
        }
        ShownUnit unit = shownUnit(object);
        return Features.values(object, feature).stream()
                .map(value -> unit.text((Double) value))
                .collect(Collectors.joining(" "));
    }

    /** What to show, greyed, while the text is empty: the number that is then used, if there is one. */
    public String placeholder(EObject object) {
        OptionalDouble derived = Defaults.derived(object, feature);
        return derived.isPresent() ? Numbers.brief(shownUnit(object).show(derived.getAsDouble())) : "";
    }

    /** The texts to choose from, of which a many-valued property takes several; empty for numbers and free text. */
    public List<String> choices(EObject object) {
        if (feature == Literals.AXIAL_MEMBER__GIVEN) {
            return MemberType.of(object.eClass()).givens().stream()
                    .map(given -> Labels.words(given.getLiteral()))
                    .toList();
        }
        if (feature.getEType() instanceof EEnum type) {
            return type.getELiterals().stream()
                    .map(literal -> Labels.words(literal.getLiteral()))
                    .toList();
        }
        if (feature instanceof EReference) {
            return candidates(object).stream()
                    .map(Names::id)
                    .filter(id -> !id.isEmpty())
                    .toList();
        }
        return feature.getEType().getInstanceClass() == boolean.class ? List.of("false", "true") : List.of();
    }

    /** What a reference can be set to, including supports and stages that get an id only once they are chosen. */
    public List<EObject> candidates(EObject object) {
        EObject owner = null;
        if (object instanceof Over over && feature == Literals.OVER__STAGES) {
            owner = over.getAnalysis();
        } else if (object instanceof ContinuingAnalysis analysis
                && feature == Literals.CONTINUING_ANALYSIS__START_STAGE) {
            owner = analysis.getStartFrom();
        }
        return Models.tree(owner == null ? EcoreUtil.getRootContainer(object) : owner).stream()
                .filter(feature.getEType()::isInstance)
                .filter(candidate -> feature != Literals.CONTINUING_ANALYSIS__START_FROM
                        || candidate != object && StartChain.givesStart((Analysis) candidate))
                .toList();
    }

    /** Sets the property of many objects from text. */
    public Command set(Collection<? extends EObject> objects, String text) {
        Ids ids = new Ids(Models.structureOf(objects));
        return Edits.set(
                "Set " + label().toLowerCase(Locale.ROOT),
                objects.stream()
                        .map(object -> new Edits.Assignment(object, feature, parse(text, ids, object)))
                        .toList());
    }

    /**
     * Reads typed text. Numbers may have a decimal comma and a unit, choices any letter case, and lists commas or spaces.
     *
     * @param object the one that is to take the value; it need not be in the model yet
     * @return null for empty text, which stands for the default
     * @throws EditRefusedException if the text is no value of this property
     */
    public @Nullable Object parse(String text, Ids ids, EObject object) {
        if (text.isBlank()) {
            return null;
        }
        if (Features.isReal(feature)) {
            ShownUnit unit = units.unit(object, feature, ids.units());
            return feature.isMany()
                    ? NEXT_NUMBER
                            .splitAsStream(text.strip())
                            .map(number -> read(number, unit))
                            .toList()
                    : (Object) read(text, unit);
        }
        if (!feature.isMany()) {
            return parseOne(feature == Literals.ITEM__NOTE ? text : text.strip(), ids);
        }
        Stream<Object> values =
                Values.words(text.replaceAll("[,;]", " ")).stream().map(word -> parseOne(word, ids));
        return (feature.isUnique() ? values.distinct() : values).toList();
    }

    private static double read(String text, ShownUnit unit) {
        try {
            return unit.read(text);
        } catch (IllegalArgumentException refused) {
            throw new EditRefusedException(Objects.toString(refused.getMessage()));
        }
    }

    private Object parseOne(String text, Ids ids) {
        if (feature instanceof EReference reference) {
            return ids.find(text)
                    .filter(feature.getEType()::isInstance)
                    .orElseThrow(() -> new EditRefusedException(Names.quote(text) + " is not the id of "
                            + Names.oneOf(reference.getEReferenceType()) + "."));
        }

        String spelt = text;
        if (feature.getEType() instanceof EEnum type && type.getEEnumLiteralByLiteral(text) == null) {
            spelt = type.getELiterals().stream()
                    .map(EEnumLiteral::getLiteral)
                    .filter(text.replace(" ", "")::equalsIgnoreCase)
                    .findFirst()
                    .orElse(text);
        }
        try {
            Object value = Values.parse((EAttribute) feature, spelt);
            return value instanceof List<?> one ? Objects.requireNonNull(one.get(0)) : value;
        } catch (IllegalArgumentException refused) {
            throw new EditRefusedException(Objects.toString(refused.getMessage()));
        }
    }
}
