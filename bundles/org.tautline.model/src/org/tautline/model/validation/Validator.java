package org.tautline.model.validation;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BooleanSupplier;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.Structure;
import org.tautline.model.meta.Names;

/** Runs the metamodel's rules, and then the contributed ones, through EMF's Diagnostician. It is immutable. */
public final class Validator {
    private static final String EXTENSION_POINT = "org.tautline.model.rules";

    private final Map<String, Rule<?>> contributed;

    private Validator(Map<String, Rule<?>> contributed) {
        this.contributed = contributed;
    }

    /** The metamodel's rules alone. */
    public static Validator declared() {
        return new Validator(Map.of());
    }

    /** The metamodel's rules and those in the extension registry, if there is one. */
    public static Validator standard() {
        Map<String, Rule<?>> rules = new LinkedHashMap<>();
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry != null) {
            for (IConfigurationElement element : registry.getConfigurationElementsFor(EXTENSION_POINT)) {
                rules.put(element.getAttribute("id") + "", instantiate(element));
            }
        }
        return new Validator(rules);
    }

    /** These rules and one more. */
    public Validator with(String id, Rule<?> rule) {
        Map<String, Rule<?>> rules = new LinkedHashMap<>(contributed);
        rules.put(id, rule);
        return new Validator(rules);
    }

    /** All problems, in the order of their lines. The model must not change meanwhile. */
    public List<Problem> validate(Structure structure) {
        return validate(structure, () -> false);
    }

    /**
     * All problems, in the order of their lines.
     *
     * @throws CancellationException soon after {@code cancelled} turns true
     */
    public List<Problem> validate(Structure structure, BooleanSupplier cancelled) {
        DeclaredRules declared = new DeclaredRules(structure);
        List<Problem> problems = new Pass(structure, cancelled, declared::check).run();
        if (!contributed.isEmpty()) {
            Soundness soundness = new Soundness(problems);
            problems.addAll(new Pass(structure, cancelled, (object, reports) -> {
                        for (Map.Entry<String, Rule<?>> entry : contributed.entrySet()) {
                            if (entry.getValue().subject().isInstance(object) && soundness.isSound(object)) {
                                checkGuarded(entry.getKey(), entry.getValue(), object, reports.apply(entry.getKey()));
                            }
                        }
                    })
                    .run());
        }
        problems.sort(Comparator.comparingInt(Problem::line));
        return problems;
    }

    private static <T extends EObject> void checkGuarded(String id, Rule<T> rule, EObject object, Report report) {
        try {
            rule.check(rule.subject().cast(object), report);
        } catch (RuntimeException | LinkageError | AssertionError | StackOverflowError failure) {
            report.error(
                    object,
                    null,
                    Names.describe(object) + " cannot be checked: the rule " + id + " failed with " + failure + ".");
        }
    }

    private static Rule<?> instantiate(IConfigurationElement element) {
        try {
            Rule<?> rule = (Rule<?>) element.createExecutableExtension("class");
            Objects.requireNonNull(rule.subject());
            return rule;
        } catch (CoreException | RuntimeException | LinkageError failure) {
            return new BrokenRule("The plug-in " + element.getContributor().getName()
                    + " has a rule that cannot be loaded and is not run: " + failure.getMessage());
        }
    }

    private record BrokenRule(String message) implements Rule<Structure> {
        @Override
        public Class<Structure> subject() {
            return Structure.class;
        }

        @Override
        public void check(Structure subject, Report report) {
            report.warning(subject, null, message);
        }
    }
}
