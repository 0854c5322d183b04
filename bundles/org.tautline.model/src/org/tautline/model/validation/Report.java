package org.tautline.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.Structure;

/** Takes what a rule finds. A message is whole sentences, and names the object as {@code Names.describe} does. */
public interface Report {
    /** The model that is being checked. */
    Structure structure();

    void error(EObject object, @Nullable EStructuralFeature feature, String message);

    void warning(EObject object, @Nullable EStructuralFeature feature, String message);
}
