package org.tautline.exchange.opensees;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EAttribute;
import org.tautline.model.Identified;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlineFactory;

/** Makes a model's sections and materials from their numbers, and shares those that are alike. */
final class SectionPool {
    private final Structure model;
    private final Map<Map<EAttribute, Double>, Material> materials = new HashMap<>();
    private final Map<List<Object>, Section> sections = new HashMap<>();

    SectionPool(Structure model) {
        this.model = model;
    }

    /** A number of 0 is left out. A new section or material gets a numbered id. */
    Section section(Map<EAttribute, Double> ofMaterial, Map<EAttribute, Double> ofSection) {
        Material material = materials.computeIfAbsent(
                ofMaterial,
                numbers -> make(TautlineFactory.eINSTANCE.createMaterial(), "material", numbers, model.getMaterials()));
        return sections.computeIfAbsent(List.of(material, ofSection), key -> {
            Section section =
                    make(TautlineFactory.eINSTANCE.createSection(), "section", ofSection, model.getSections());
            section.setMaterial(material);
            return section;
        });
    }

    private static <T extends Identified> T make(T item, String stem, Map<EAttribute, Double> numbers, List<T> list) {
        item.setId(stem + (list.size() + 1));
        numbers.forEach((feature, value) -> {
            if (value != 0) {
                item.eSet(feature, value);
            }
        });
        list.add(item);
        return item;
    }
}
