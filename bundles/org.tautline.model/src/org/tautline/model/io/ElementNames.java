package org.tautline.model.io;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.tautline.model.meta.Features;

/** The attributes and child elements of a class, by the names that a file has for them. */
record ElementNames(Map<String, EStructuralFeature> attributes, Map<String, EReference> children) {
    private static final Map<EClass, ElementNames> KNOWN = new ConcurrentHashMap<>();

    static ElementNames of(EClass type) {
        return KNOWN.computeIfAbsent(type, ElementNames::read);
    }

    private static ElementNames read(EClass type) {
        ElementNames names = new ElementNames(new LinkedHashMap<>(), new LinkedHashMap<>());
        for (EStructuralFeature feature : Features.properties(type)) {
            names.attributes.put(Features.xmlName(feature), feature);
        }
        Features.children(type).forEach(child -> names.children.put(Features.xmlName(child), child));
        return names;
    }
}
