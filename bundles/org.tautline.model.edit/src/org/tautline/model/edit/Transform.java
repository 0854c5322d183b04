package org.tautline.model.edit;

import org.eclipse.emf.ecore.EObject;

/** A way to put objects somewhere else. */
interface Transform {

    /** Changes one object. A member is given to it after its nodes. */
    void apply(Changes changes, EObject object);
}
