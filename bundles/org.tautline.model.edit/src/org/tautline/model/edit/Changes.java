package org.tautline.model.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.meta.Features;

/** Changes a model, and records how to take each step back. Every command is made of these steps. */
final class Changes {
    private record Step(Runnable forward, Runnable back) {}

    private final List<Step> steps = new ArrayList<>();

    /** Sets a property to a value, or to a list for a many-valued one. Null takes it back to its default. */
    void set(EObject object, EStructuralFeature feature, @Nullable Object value) {
        Object old = null;
        if (object.eIsSet(feature)) {
            old = feature.isMany() ? List.copyOf(Features.values(object, feature)) : object.eGet(feature, false);
        }
        Object before = old;
        Object after = value instanceof Collection<?> values ? List.copyOf(values) : value;
        if (!Objects.equals(before, after)) {
            take(() -> assign(object, feature, after), () -> assign(object, feature, before));
        }
    }

    /** Puts an object that has no container into a list of children. */
    void insert(EObject parent, EReference slot, int position, EObject child) {
        take(
                () -> list(parent, slot).addUnique(position, child),
                () -> list(parent, slot).remove(position));
    }

    void append(EObject parent, EReference slot, EObject child) {
        if (slot.isMany()) {
            insert(parent, slot, list(parent, slot).size(), child);
        } else {
            set(parent, slot, child);
        }
    }

    /** Takes the children that match out of their parent. */
    void remove(EObject parent, EReference slot, Predicate<Object> doomed) {
        List<EObject> children = Features.targets(parent, slot);
        for (int i = children.size() - 1; i >= 0; i--) {
            int position = i;
            EObject child = children.get(i);
            if (doomed.test(child) && slot.isMany()) {
                take(
                        () -> list(parent, slot).remove(position),
                        () -> list(parent, slot).addUnique(position, child));
            } else if (doomed.test(child)) {
                set(parent, slot, null);
            }
        }
    }

    void move(EObject parent, EReference slot, int from, int to) {
        take(() -> list(parent, slot).move(to, from), () -> list(parent, slot).move(from, to));
    }

    /** Replaces each target of a reference by none, one or several others. */
    void retarget(EObject holder, EReference reference, Function<EObject, List<? extends EObject>> replacement) {
        List<EObject> old = Features.targets(holder, reference);
        Collection<EObject> targets = reference.isUnique() ? new LinkedHashSet<>() : new ArrayList<>();
        boolean changed = false;
        for (EObject target : old) {
            List<? extends EObject> others = replacement.apply(target);
            changed |= !others.equals(List.of(target));
            targets.addAll(others);
        }
        if (changed) {
            set(
                    holder,
                    reference,
                    targets.isEmpty()
                            ? null
                            : reference.isMany() ? targets : targets.iterator().next());
        }
    }

    void undo() {
        for (int i = steps.size() - 1; i >= 0; i--) {
            steps.get(i).back().run();
        }
    }

    void redo() {
        steps.forEach(step -> step.forward().run());
    }

    private void take(Runnable forward, Runnable back) {
        forward.run();
        steps.add(new Step(forward, back));
    }

    private static void assign(EObject object, EStructuralFeature feature, @Nullable Object value) {
        if (value == null) {
            object.eUnset(feature);
        } else if (feature.isMany() && value instanceof Collection<?> values) {
            list(object, feature).clear();
            list(object, feature).addAllUnique(values);
        } else {
            object.eSet(feature, value);
        }
    }

    @SuppressWarnings("unchecked")
    private static InternalEList<Object> list(EObject object, EStructuralFeature feature) {
        return (InternalEList<Object>) object.eGet(feature);
    }
}
