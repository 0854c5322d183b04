package org.tautline.editor;

import java.util.List;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.emf.ecore.EObject;
import org.tautline.model.validation.Problem;

/** The outcome of one validation. Looking an object up takes constant time. */
public interface Problems {

    /** {@link IStatus#ERROR}, {@link IStatus#WARNING} or {@link IStatus#OK}: the worst on an object or inside it. */
    int severity(EObject object);

    /** The problems of an object itself, errors first. */
    List<Problem> of(EObject object);

    /** Every problem, errors first. */
    List<Problem> all();

    /** The messages about an object itself, errors first. */
    List<String> messages(EObject object);
}
