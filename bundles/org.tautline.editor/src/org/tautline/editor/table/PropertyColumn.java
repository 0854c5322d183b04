package org.tautline.editor.table;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.editor.widgets.Choices;
import org.tautline.model.Member;
import org.tautline.model.Structure;
import org.tautline.model.Target;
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
    static final PropertyColumn IN = new PropertyColumn("In", List.of());
    static final PropertyColumn APPLIES = new PropertyColumn("Load cases", List.of());
    static final PropertyColumn LENGTH = new PropertyColumn("Drawn length", List.of());

    /** What the row of a target shows of its term, if it has just one. */
    static final List<EStructuralFeature> OF_ONLY_TERM =
            List.of(Literals.TERM__QUANTITY, Literals.TERM__NODE, Literals.TERM__MEMBER, Literals.TERM__END);

    /** How a cell names what holds its row: by its id, or else as in {@code erection / stage 2}. */
    static String path(EObject owner) {
        EObject above = owner.eContainer();
        if (above == null || !Names.id(owner).isEmpty()) {
            return Names.id(owner);
        }
        EReference list = owner.eContainmentFeature();
        return path(above) + " / " + Features.xmlName(list) + " "
                + (Features.values(above, list).indexOf(owner) + 1);
    }

    /** Whether it says what holds the row. */
    boolean isOwner() {
        return this == LOAD_CASE || this == ANALYSIS || this == IN;
    }

    /** The object that has this column's property for a row. */
    EObject subject(EObject row) {
        return row instanceof Target target
                        && target.getTerms().size() == 1
                        && OF_ONLY_TERM.stream().anyMatch(this::shows)
                ? target.getTerms().get(0)
                : row;
    }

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
        return properties.stream()
                .filter(property -> property.appliesTo(subject(row)))
                .findFirst();
    }

    boolean isEditable(EObject row) {
        return isOwner()
                || this == APPLIES && AppliedCases.listOf(row.eClass()).isPresent()
                || this == TYPE && row instanceof Member
                || property(row).isPresent();
    }

    String help() {
        if (this == APPLIES) {
            return "The load cases that it applies, each with its factor: 1.35 dead + 1.5 live.";
        }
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
        if (this == APPLIES) {
            return AppliedCases.text(row);
        }
        if (isOwner()) {
            return path(row.eContainer());
        }
        if (this == LENGTH) {
            Member member = (Member) row;
            return member.getNodes().stream().anyMatch(EObject::eIsProxy)
                    ? ""
                    : Numbers.format(
                            Double.parseDouble(String.format(Locale.ROOT, "%.6g", Geometry.drawnLength(member))));
        }
        return property(row).map(property -> property.text(subject(row))).orElse("");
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
        if (isOwner()) {
            List<String> owners = new ArrayList<>();
            EcoreUtil.getRootContainer(row).eAllContents().forEachRemaining(owner -> {
                if (owner.eClass().getEAllContainments().stream()
                        .anyMatch(list -> list.getEType().isInstance(row))) {
                    owners.add(path(owner));
                }
            });
            return owners;
        }
        return property(row)
                .filter(Choices::areFew)
                .map(property -> Choices.of(property, subject(row)))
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
