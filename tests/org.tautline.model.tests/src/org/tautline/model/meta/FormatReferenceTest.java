package org.tautline.model.meta;

import static org.junit.jupiter.api.Assertions.fail;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAnnotation;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EEnum;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.EcorePackage;
import org.junit.jupiter.api.Test;
import org.tautline.model.Given;
import org.tautline.model.Samples;
import org.tautline.model.TautlinePackage;
import org.tautline.model.TautlinePackage.Literals;

/** Derives the reference in the manual from the metamodel. */
class FormatReferenceTest {
    private static final String MARK =
            "<!-- The rest of this page is derived from tautline.ecore by FormatReferenceTest. -->\n";

    @Test
    void manualHasTheCurrentReference() throws IOException {
        Path page = Samples.ROOT.resolve("docs/file-format.md");
        String text = Files.readString(page).replace("\r\n", "\n");
        String current = text.substring(0, text.indexOf(MARK)) + MARK + reference();
        if (!current.equals(text)) {
            Path fresh = Files.writeString(Files.createTempFile("file-format", ".md"), current);
            fail("The reference is out of date. Copy " + fresh + " to " + page);
        }
    }

    private static String reference() {
        StringBuilder text = new StringBuilder("\n## Reference\n\nUnits are in the file's force F and length L.\n");
        Map<String, String> rules = new TreeMap<>();
        for (EClassifier classifier : TautlinePackage.eINSTANCE.getEClassifiers()) {
            EAnnotation declared = classifier.getEAnnotation("urn:tautline:rules");
            if (declared != null) {
                rules.putAll(declared.getDetails().map());
            }
            if (classifier instanceof EClass type && (type.isAbstract() || Types.canMake(type))) {
                describe(type, text);
            } else if (classifier instanceof EEnum type) {
                text.append("\n### ").append(type.getName()).append("\n\n| value | meaning |\n|---|---|\n");
                type.getELiterals()
                        .forEach(literal -> row(text, code(literal.getLiteral()), Features.documentation(literal)));
            }
        }
        text.append(
                        "\n## What each member type takes\n\n`LineLoad.part` is a line load with `from`, `to` or `endFactor`, and `LineLoad.span` one with `span`.\n\n")
                .append("| type | loads | `given` |\n|---|---|---|\n");
        for (EClass type : Types.members()) {
            MemberType takes = MemberType.of(type);
            if (type.getEPackage() == TautlinePackage.eINSTANCE) {
                row(
                        text,
                        code(type.getName()),
                        String.join(", ", takes.loads()),
                        takes.givens().stream().map(Given::getLiteral).collect(Collectors.joining(", ")));
            }
        }
        text.append("\n## Validation rules\n\n| rule | what it checks |\n|---|---|\n");
        rules.forEach((id, meaning) -> row(text, code(id), meaning));
        return text.toString();
    }

    private static void describe(EClass type, StringBuilder text) {
        text.append("\n### ").append(type.getName()).append("\n\n").append(Features.documentation(type));
        type.getESuperTypes().stream()
                .filter(parent -> parent != Literals.ITEM)
                .forEach(parent -> text.append(" Extends ").append(link(parent)).append('.'));
        text.append(
                type.getEStructuralFeatures().isEmpty()
                        ? "\n"
                        : "\n\n| name | value | default | meaning |\n|---|---|---|---|\n");
        for (EStructuralFeature feature : type.getEStructuralFeatures()) {
            boolean child = feature instanceof EReference reference && reference.isContainment();
            String name = Features.xmlName(feature);
            Object usual = feature.isUnsettable() ? null : feature.getDefaultValue();
            row(
                    text,
                    code(child ? "<" + name + ">" : name),
                    child ? link(feature.getEType()) : value(feature),
                    feature.isRequired()
                            ? "required"
                            : feature.isMany() || usual == null ? "" : Values.format(feature, usual),
                    Features.documentation(feature));
        }
    }

    private static String value(EStructuralFeature feature) {
        if (feature instanceof EReference) {
            return (feature.isMany() ? "ids of " : "id of ") + link(feature.getEType());
        }
        if (feature.getEType() instanceof EEnum) {
            return (feature.isMany() ? "list of " : "") + link(feature.getEType());
        }
        if (Features.isReal(feature) || Features.isWhole(feature)) {
            String unit = Features.dimension(feature)
                    .map(dimension -> dimension.label("F", "L"))
                    .orElse("");
            String range = Features.range(feature).words();
            return (Features.isWhole(feature) ? "whole number" : unit.isEmpty() ? "number" : unit)
                    + (range.isEmpty() ? "" : ", " + range);
        }
        return feature.getEType() == EcorePackage.Literals.EBOOLEAN ? "true or false" : "text";
    }

    private static String link(EClassifier type) {
        return "[" + type.getName() + "](#" + type.getName().toLowerCase(Locale.ROOT) + ")";
    }

    private static String code(String text) {
        return "`" + text + "`";
    }

    private static void row(StringBuilder text, String... cells) {
        text.append("| ").append(String.join(" | ", cells)).append(" |\n");
    }
}
