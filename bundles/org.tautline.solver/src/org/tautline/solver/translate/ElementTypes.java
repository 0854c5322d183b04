package org.tautline.solver.translate;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExtensionRegistry;
import org.eclipse.core.runtime.RegistryFactory;
import org.eclipse.emf.ecore.EClass;
import org.tautline.mechanics.ElementFailure;
import org.tautline.solver.ElementType;

/** The element types in the extension registry. Each is loaded when a model first uses it. */
final class ElementTypes {
    private static final String EXTENSION_POINT = "org.tautline.solver.elementTypes";
    private static final Map<EClass, ElementType> LOADED = new ConcurrentHashMap<>();

    private ElementTypes() {}

    /**
     * The type for exactly this class. That of a superclass would ignore, in silence, whatever the class adds.
     *
     * @throws ElementFailure unless one plug-in has a type for it that loads
     */
    static ElementType of(EClass type) {
        return LOADED.computeIfAbsent(type, ElementTypes::load);
    }

    private static ElementType load(EClass type) {
        IExtensionRegistry registry = RegistryFactory.getRegistry();
        List<IConfigurationElement> offers = registry == null
                ? List.of()
                : Stream.of(registry.getConfigurationElementsFor(EXTENSION_POINT))
                        .filter(offer -> type.getName().equals(offer.getAttribute("name")))
                        .filter(offer -> type.getEPackage().getNsURI().equals(offer.getAttribute("namespace")))
                        .toList();
        if (offers.isEmpty()) {
            throw new ElementFailure(
                    "cannot be analysed: no installed plug-in has an element for the type " + type.getName());
        }
        String from =
                offers.stream().map(offer -> offer.getContributor().getName()).collect(Collectors.joining(", "));
        if (offers.size() > 1) {
            throw new ElementFailure("cannot be analysed: the type " + type.getName() + " has several elements, from "
                    + from + ". Keep only one");
        }
        try {
            return (ElementType) offers.get(0).createExecutableExtension("class");
        } catch (CoreException | ClassCastException | LinkageError broken) {
            throw new ElementFailure("cannot be analysed: the plug-in " + from
                    + " cannot load its element for the type " + type.getName() + " (" + broken.getMessage() + ")");
        }
    }
}
