package org.tautline.editor.table;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.editor.widgets.Choices;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.edit.Labels;
import org.tautline.model.edit.Property;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Geometry;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Types;
import org.tautline.model.meta.Units;
import org.tautline.model.units.Measure;

/**
 * A column of a table.
 *
 * @param properties those that it shows, of which a row has at most one; none for the special columns
 */
record PropertyColumn(String title, List<Property> properties) {

    static final PropertyColumn TYPE = new PropertyColumn("Type", List.of());
    static final PropertyColumn LOAD_CASE = new PropertyColumn("Load case", List.of());
    static final PropertyColumn ANALYSIS = new PropertyColumn("Analysis", List.of());
    static final PropertyColumn LENGTH = new PropertyColumn("Drawn length", List.of());

    static PropertyColumn of(List<Property> properties) {
        return new PropertyColumn(properties.get(0).label(), properties);
    }

    boolean isId() {
        return shows(Literals.IDENTIFIED__ID);
    }

    boolean isNote() {
        return shows(Literals.ITEM__NOTE);
    }

    boolean shows(@Nullable EStructuralFeature feature) {
        return properties.stream().anyMatch(property -> property.feature() == feature);
    }

    boolean isNumber() {
        return this == LENGTH
                || !properties.isEmpty()
                        && properties.stream()
                                .map(Property::feature)
                                .allMatch(feature ->
                                        !feature.isMany() && (Features.isReal(feature) || Features.isWhole(feature)));
    }

    Optional<Property> property(EObject row) {
        return properties.stream().filter(property -> property.appliesTo(row)).findFirst();
    }

    boolean isEditable(EObject row) {
        return this == LOAD_CASE
                || this == ANALYSIS
                || this == TYPE && row instanceof Member
                || property(row).isPresent();
    }

    String help() {
        if (properties.isEmpty()) {
            return this == LENGTH ? "The length of the straight lines through its nodes." : title;
        }
        return properties.stream().map(Property::help).distinct().collect(Collectors.joining("\n"));
    }

    /** The unit that every cell has; empty if there is none, or if it differs from row to row. */
    String unit(Structure structure) {
        Units units = Units.of(structure);
        if (this == LENGTH) {
            return units.length().getLiteral();
        }
        List<String> labels = properties.stream()
                .map(property -> Features.dimension(property.feature())
                        .map(dimension -> property.units()
                                .unit(
                                        Measure.of(property.feature()),
                                        units.label(dimension),
                                        units.length().getLiteral())
                                .label())
                        .orElse(""))
                .distinct()
                .toList();
        return labels.size() == 1 ? labels.get(0) : "";
    }

    String header(Structure structure) {
        return unit(structure).isEmpty() ? title : title + " [" + unit(structure) + "]";
    }

    /** The text that is edited and copied. */
    String text(EObject row) {
        if (this == TYPE) {
            return Labels.kind(row);
        }
        if (this == LOAD_CASE || this == ANALYSIS) {
            return Names.id(row.eContainer());
        }
        if (this == LENGTH) {
            Member member = (Member) row;
            return member.getNodes().stream().anyMatch(EObject::eIsProxy)
                    ? ""
                    : Numbers.format(
                            Double.parseDouble(String.format(Locale.ROOT, "%.6g", Geometry.drawnLength(member))));
        }
        return property(row).map(property -> property.text(row)).orElse("");
    }

    /** The text that is shown: with its unit where the header has none, and a default in brackets. */
    String display(EObject row, Structure structure) {
        String text = text(row);
        Optional<Property> property = property(row);
        if (text.isEmpty()) {
            return property.map(known -> known.placeholder(row))
                    .filter(value -> !value.isEmpty())
                    .map(value -> "(" + value + ")")
                    .orElse("");
        }
        if (isNumber() && property.isPresent() && unit(structure).isEmpty()) {
            return (text + " " + property.get().unit(row)).strip();
        }
        return text.length() > 200 ? text.substring(0, 200).replace('\n', ' ') + "…" : text.replace('\n', ' ');
    }

    /** The few texts that a cell can be chosen from; empty if it has to be typed. */
    List<String> choices(EObject row) {
        if (this == TYPE) {
            return Types.members().stream().map(Names::label).toList();
        }
        if (this == LOAD_CASE) {
            return ((Structure) EcoreUtil.getRootContainer(row))
                    .getLoadCases().stream().map(Names::id).toList();
        }
        return property(row)
                .filter(Choices::areFew)
                .map(property -> Choices.of(property, row))
                .orElse(List.of());
    }

    /** Rows in the order of this column: numbers by size, texts so that N2 comes before N10, and blanks last. */
    List<EObject> sort(List<EObject> rows, boolean rising) {
        record Keyed(EObject row, boolean blank, double number, String text) {}
        Comparator<Keyed> order = Comparator.comparingDouble(Keyed::number).thenComparing(Keyed::text);
        Pattern digits = Pattern.compile("\\d+");
        return rows.stream()
                .map(row -> {
                    String text = text(row).toLowerCase(Locale.ROOT);
                    return isNumber()
                            ? new Keyed(row, text.isEmpty(), Numbers.parse(text).orElse(Double.NaN), "")
                            : new Keyed(
                                    row,
                                    text.isEmpty(),
                                    0,
                                    digits.matcher(text)
                                            .replaceAll(run -> "0"
                                                            .repeat(Math.max(
                                                                    0,
                                                                    12
                                                                            - run.group()
                                                                                    .length()))
                                                    + run.group()));
                })
                .sorted(Comparator.comparing(Keyed::blank).thenComparing(rising ? order : order.reversed()))
                .map(Keyed::row)
                .toList();
    }
}
