package org.tautline.model.registry;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.osgi.framework.Bundle;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.wiring.BundleWire;
import org.osgi.framework.wiring.BundleWiring;
import org.tautline.model.validation.Rule;

/**
 * Feeds the registry under Equinox, where a class loader sees no other bundle's service files. It is the only plug-in
 * that this bundle's own service file names, and it adds those of the other bundles and the extensions in {@code
 * plugin.xml} files. No other class of the core uses OSGi or Eclipse's runtime, and the plain jar leaves this one out.
 *
 * @noreference only the service loader makes it
 */
public final class EquinoxAdapter implements PlugIn {
    private static final String RULES = "org.tautline.model.rules";
    private static final String ELEMENT_TYPES = "org.tautline.solver.elementTypes";
    private static final String ELEMENT_TYPE = "org.tautline.solver.ElementType";
    private static final String GENERATED_PACKAGES = "org.eclipse.emf.ecore.generated_package";

    @Override
    public void register(Registrar registrar) {
        Bundle model;
        try {
            model = FrameworkUtil.getBundle(EquinoxAdapter.class);
        } catch (NoClassDefFoundError noOsgi) {
            // On a plain class path the service loader sees every plug-in by itself.
            return;
        }
        if (model == null) {
            return;
        }
        Contributions found = registrar.contributions();
        Set<Class<?>> seen = new HashSet<>(Set.of(EquinoxAdapter.class));
        Set<String> related = new HashSet<>();
        for (BundleWiring wiring : dependents(model.adapt(BundleWiring.class))) {
            related.add(wiring.getBundle().getSymbolicName());
            if (!wiring.findEntries("META-INF/services", PlugIn.class.getName(), 0)
                    .isEmpty()) {
                found.load(wiring.getClassLoader(), registrar.earlier(), seen);
            }
        }
        IExtensionRegistry extensions = RegistryFactory.getRegistry();
        if (extensions == null) {
            return;
        }
        for (IConfigurationElement rule : extensions.getConfigurationElementsFor(RULES)) {
            addRule(rule, registrar);
        }
        for (IConfigurationElement type : extensions.getConfigurationElementsFor(ELEMENT_TYPES)) {
            found.offer(
                    new Contributions.Key(ELEMENT_TYPE, attribute(type, "namespace"), attribute(type, "name")),
                    type.getContributor().getName(),
                    () -> type.createExecutableExtension("class"));
        }
        // An Eclipse may hold hundreds of metamodels. Those that cannot extend ours are not worth loading.
        for (IConfigurationElement generated : extensions.getConfigurationElementsFor(GENERATED_PACKAGES)) {
            if (!related.contains(generated.getContributor().getName())) {
                found.unrelatedNamespaces.add(attribute(generated, "uri"));
            }
        }
    }

    /** A bundle and all that use it, directly or through others. */
    private static List<BundleWiring> dependents(BundleWiring root) {
        List<BundleWiring> found = new ArrayList<>(List.of(root));
        for (int next = 0; next < found.size(); next++) {
            for (BundleWire wire : found.get(next).getProvidedWires(null)) {
                BundleWiring user = wire.getRequirerWiring();
                if (user != null && user.isCurrent() && !found.contains(user)) {
                    found.add(user);
                }
            }
        }
        return found;
    }

    private static void addRule(IConfigurationElement rule, Registrar registrar) {
        try {
            registrar.rule(attribute(rule, "id"), (Rule<?>) rule.createExecutableExtension("class"));
        } catch (Exception | LinkageError broken) {
            registrar
                    .contributions()
                    .faults
                    .add("The plug-in " + rule.getContributor().getName()
                            + " has a rule that cannot be loaded and is not run: " + broken.getMessage());
        }
    }

    private static String attribute(IConfigurationElement element, String name) {
        return String.valueOf(element.getAttribute(name));
    }
}
