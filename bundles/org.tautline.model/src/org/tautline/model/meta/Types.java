package org.tautline.model.meta;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.osgi.framework.Bundle;
import org.tautline.model.TautlinePackage;

/** The classes of the metamodel and of the plug-ins that extend it. */
public final class Types {
    private static final String SOURCE = "urn:tautline:class";

    private Types() {}

    /** Every member type that can be made: the built-in ones, then the plug-ins'. */
    public static List<EClass> members() {
        return concrete(TautlinePackage.Literals.MEMBER);
    }

    /** The classes that can be made where a type is asked for: the built-in ones, then the plug-ins'. */
    public static List<EClass> concrete(EClass type) {
        List<EClass> found = new ArrayList<>();
        for (EPackage ePackage : packages()) {
            for (EClassifier classifier : ePackage.getEClassifiers()) {
                if (classifier instanceof EClass candidate && canMake(candidate) && type.isSuperTypeOf(candidate)) {
                    found.add(candidate);
                }
            }
        }
        return found;
    }

    /** Whether users can make an instance of a class. */
    public static boolean canMake(EClass type) {
        return !type.isAbstract()
                && !type.isInterface()
                && !"true".equals(EcoreUtil.getAnnotation(type, SOURCE, "hidden"));
    }

    /** Whether every instance of a class must have an id. */
    public static boolean needsId(EClass type) {
        return TautlinePackage.Literals.IDENTIFIED.isSuperTypeOf(type) && !"optional".equals(trait(type, "id"));
    }

    /** What a class declares under a key, or else its nearest superclass; empty if none does. */
    static String trait(EClass type, String key) {
        String own = EcoreUtil.getAnnotation(type, SOURCE, key);
        if (own != null) {
            return own;
        }
        for (EClass parent : type.getESuperTypes()) {
            String inherited = trait(parent, key);
            if (!inherited.isEmpty()) {
                return inherited;
            }
        }
        return "";
    }

    private static Set<EPackage> packages() {
        Set<EPackage> packages = new LinkedHashSet<>(List.of(TautlinePackage.eINSTANCE));
        Set<String> unrelated = unrelatedNamespaces();
        for (String namespace : new TreeSet<>(EPackage.Registry.INSTANCE.keySet())) {
            if (!unrelated.contains(namespace)) {
                installed(namespace).ifPresent(packages::add);
            }
        }
        return packages;
    }

    /** The package of a namespace, if its plug-in is installed and can be loaded. Nothing is fetched. */
    public static Optional<EPackage> installed(String namespace) {
        try {
            return Optional.ofNullable(EPackage.Registry.INSTANCE.getEPackage(namespace));
        } catch (RuntimeException | LinkageError brokenPlugIn) {
            // Its members are then reported as needing a plug-in, and the rest of the model stays usable.
            return Optional.empty();
        }
    }

    /** An Eclipse may hold hundreds of metamodels. Those that cannot extend ours are not worth loading. */
    private static Set<String> unrelatedNamespaces() {
        Set<String> namespaces = new HashSet<>();
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        if (registry == null || !Platform.isRunning()) {
            return namespaces;
        }
        for (IConfigurationElement element :
                registry.getConfigurationElementsFor("org.eclipse.emf.ecore.generated_package")) {
            Bundle bundle = Platform.getBundle(element.getContributor().getName());
            if (bundle != null && !usesTautline(bundle)) {
                namespaces.add(String.valueOf(element.getAttribute("uri")));
            }
        }
        return namespaces;
    }

    private static boolean usesTautline(Bundle bundle) {
        return bundle.getResource("org/tautline/model/Member.class") != null;
    }
}
