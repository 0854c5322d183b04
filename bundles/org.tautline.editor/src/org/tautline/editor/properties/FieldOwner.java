package org.tautline.editor.properties;

import java.util.List;
import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.tautline.editor.editing.EditedModel;
import org.tautline.model.edit.Property;
import org.tautline.model.validation.Problem;

/** What a field asks of the form that it is a row of. */
interface FieldOwner {
    EditedModel model();

    /** The selected objects, or the structure if there are none. */
    List<EObject> objects();

    /** The problems of those objects. */
    List<Problem> problems();

    /** Runs a command and returns true, or shows why it is refused. */
    boolean edit(Supplier<Command> command);

    /** Shows the help on a property. */
    void explain(Property property);

    /** Puts the keyboard focus in the field of a feature. */
    void focus(@Nullable EStructuralFeature feature);
}
