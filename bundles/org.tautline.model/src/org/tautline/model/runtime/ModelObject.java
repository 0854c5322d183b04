package org.tautline.model.runtime;

import org.eclipse.emf.common.util.EList;
import org.eclipse.emf.ecore.InternalEObject;
import org.eclipse.emf.ecore.impl.MinimalEObjectImpl;
import org.eclipse.emf.ecore.util.EObjectEList;
import org.eclipse.jdt.annotation.Nullable;

/** The superclass of the generated classes. */
public abstract class ModelObject extends MinimalEObjectImpl.Container {
    private @Nullable EList<?> repeating;

    /**
     * This object's one list of references that may hold an object twice, as when a cable is reeved twice over a block.
     * EMF's own lists drop the repeat even where the feature is not unique.
     */
    @SuppressWarnings("unchecked")
    protected final <E> EList<E> repeatingList(Class<E> type, int featureId) {
        EList<?> list = repeating;
        if (list == null) {
            list = new RepeatingList<E>(type, this, featureId);
            repeating = list;
        }
        return (EList<E>) list;
    }

    private static final class RepeatingList<E> extends EObjectEList<E> {
        private static final long serialVersionUID = 1L;

        RepeatingList(Class<E> type, InternalEObject owner, int featureId) {
            super(type, owner, featureId);
        }

        @Override
        protected boolean isUnique() {
            return false;
        }
    }
}
