package org.tautline.sweep.study;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.AxialMember;
import org.tautline.model.Identified;
import org.tautline.model.Material;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Numbers;
import org.tautline.model.meta.Spelling;
import org.tautline.model.meta.Values;
import org.tautline.sweep.plan.PlanReader;
import org.tautline.sweep.plan.SweepPlan;

/**
 * One attribute of one object, which can be found again in another copy of the model.
 *
 * @param name as a plan would name this one alone
 * @param place the way to the object from the structure
 */
record ModelAttribute(String name, String place, EStructuralFeature feature) {
    private static final Pattern CHILD = Pattern.compile("(\\w+)(?:\\[([1-9]\\d{0,8})])?");

    /**
     * The attributes that a target such as {@code stay*.value} or {@code wind/load[2].fx} names.
     *
     * @throws IllegalArgumentException with a sentence for the user, if there is none
     */
    static List<ModelAttribute> find(Structure model, String target) {
        int dot = target.lastIndexOf('.');
        if (dot <= 0) {
            throw new IllegalArgumentException(Names.quote(target) + " is not of the form OBJECT.ATTRIBUTE.");
        }
        String[] steps = target.substring(0, dot).split("/");
        Map<String, EObject> objects =
                steps.length == 0 || steps[0].isEmpty() ? Map.of("", model) : withId(model, steps[0]);
        for (int step = 1; step < steps.length; step++) {
            objects = children(objects, steps[step]);
        }
        String attribute = target.substring(dot + 1);
        List<ModelAttribute> found = new ArrayList<>();
        Set<String> known = new LinkedHashSet<>();
        objects.forEach((name, object) -> {
            for (EStructuralFeature feature : Features.properties(object.eClass())) {
                known.add(feature.getName());
                if (feature.getName().equals(attribute)) {
                    found.add(new ModelAttribute(
                            name + "." + attribute, EcoreUtil.getRelativeURIFragmentPath(model, object), feature));
                }
            }
        });
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    Names.describe(objects.values().iterator().next()) + " has no attribute " + Names.quote(attribute)
                            + "." + Spelling.hint(attribute, known));
        }
        return found;
    }

    private static Map<String, EObject> identified(EObject model) {
        Map<String, EObject> all = new LinkedHashMap<>();
        model.eAllContents().forEachRemaining(object -> {
            if (object instanceof Identified && !Names.id(object).isEmpty()) {
                all.put(Names.id(object), object);
            }
        });
        return all;
    }

    private static Map<String, EObject> withId(Structure model, String pattern) {
        Map<String, EObject> all = identified(model);
        for (String one : pattern.split("\\|", -1)) {
            if (all.keySet().stream().noneMatch(Wildcard.of(one))) {
                throw new IllegalArgumentException("The model has nothing with the id " + Names.quote(one) + "."
                        + Spelling.hint(one, all.keySet()));
            }
        }
        all.keySet().removeIf(Wildcard.of(pattern).negate());
        return all;
    }

    private static Map<String, EObject> children(Map<String, EObject> parents, String step) {
        Matcher child = CHILD.matcher(step);
        boolean valid = child.matches();
        Map<String, EObject> found = new LinkedHashMap<>();
        Set<String> known = new LinkedHashSet<>();
        parents.forEach((name, parent) -> {
            for (EReference list : Features.children(parent.eClass())) {
                String element = Features.xmlName(list);
                List<EObject> items = Features.targets(parent, list);
                for (int number = 1; number <= items.size(); number++) {
                    String own = element + "[" + number + "]";
                    known.add(own);
                    if (valid && (step.equals(element) || step.equals(own))) {
                        found.put(name + "/" + own, items.get(number - 1));
                    }
                }
            }
        });
        if (found.isEmpty()) {
            throw new IllegalArgumentException(
                    Names.describe(parents.values().iterator().next()) + " holds no " + Names.quote(step) + "."
                            + Spelling.hint(step, known));
        }
        return found;
    }

    EObject in(Structure model) {
        return place.isEmpty() ? model : EcoreUtil.getEObject(model, place);
    }

    boolean isNumber() {
        return !feature.isMany() && (Features.isReal(feature) || Features.isWhole(feature));
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, if there is no number to add to or to scale. */
    void requireBase(Structure model, SweepPlan.Mode mode) {
        EObject object = in(model);
        if (!isNumber()) {
            throw new IllegalArgumentException(name + " is not a number, so it can only be varied with \"to\".");
        }
        // A section or a material takes what it leaves out from its profile or its grade.
        boolean derived = feature.isUnsettable() || object instanceof Section || object instanceof Material;
        if (derived && !object.eIsSet(feature) || isIdleValue(object)) {
            throw new IllegalArgumentException("The model does not state " + name
                    + ", so there is nothing to change. State it there, or vary it with \"to\".");
        }
        if (mode == SweepPlan.Mode.TIMES && ((Number) object.eGet(feature)).doubleValue() == 0) {
            throw new IllegalArgumentException(name + " is 0 in the model, so no factor changes it.");
        }
    }

    /** Whether this is the value of a member whose length is that of its chord, whatever the value. */
    boolean isIdleValue(EObject object) {
        return feature == TautlinePackage.Literals.AXIAL_MEMBER__VALUE
                && object instanceof AxialMember member
                && "chord".equals(member.getGiven().getLiteral());
    }

    /** Throws {@link IllegalArgumentException}, with a sentence for the user, if the attribute cannot take the value. */
    void change(Structure model, SweepPlan.Mode mode, String value) {
        EObject object = in(model);
        if (feature instanceof EReference reference) {
            Map<String, EObject> all = identified(model);
            all.values().removeIf(other -> !reference.getEReferenceType().isInstance(other));
            List<EObject> targets = (reference.isMany() ? Values.words(value) : List.of(value))
                    .stream().map(id -> referred(all, id)).toList();
            object.eSet(reference, reference.isMany() ? targets : targets.get(0));
        } else if (isNumber()) {
            double given = PlanReader.number(value);
            double base = ((Number) object.eGet(feature)).doubleValue();
            double changed = switch (mode) {
                case TO -> given;
                case BY -> base + given;
                case TIMES -> base * given;
            };
            object.eSet(feature, Values.parse((EAttribute) feature, Numbers.format(changed)));
        } else {
            object.eSet(feature, Values.parse((EAttribute) feature, value));
        }
    }

    private EObject referred(Map<String, EObject> candidates, String id) {
        if (!candidates.containsKey(id)) {
            throw new IllegalArgumentException("The model has nothing with the id " + Names.quote(id) + " that " + name
                    + " can refer to." + Spelling.hint(id, candidates.keySet()));
        }
        return candidates.get(id);
    }
}
