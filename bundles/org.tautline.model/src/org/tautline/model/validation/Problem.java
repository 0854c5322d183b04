package org.tautline.model.validation;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.model.io.TautFile;

/**
 * Something that a rule found.
 *
 * @param feature the property at fault, if it is one property
 * @param message whole sentences that name the object and say what to do
 * @param rule the id of the rule
 */
public record Problem(
        Severity severity, EObject object, @Nullable EStructuralFeature feature, String message, String rule) {
    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The object's line, from 1, when its file was last read or saved; 0 if unknown. */
    public int line() {
        return TautFile.lineOf(object);
    }

    /** The problem as {@code FILE:LINE: error: ...}. */
    public String format(String file) {
        int line = line();
        return file + (line > 0 ? ":" + line : "") + (isError() ? ": error: " : ": warning: ") + message;
    }
}
