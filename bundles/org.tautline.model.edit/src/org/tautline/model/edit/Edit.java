package org.tautline.model.edit;

import java.util.Collection;
import java.util.List;
import org.eclipse.emf.common.command.AbstractCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.tautline.model.Structure;

/** A command that records its changes when it first runs. If it fails on the way, the model is left as it was. */
final class Edit extends AbstractCommand {
    /** Makes the changes, and returns the objects to select afterwards. */
    @FunctionalInterface
    interface Body {
        Collection<? extends EObject> run(Changes changes);
    }

    private final Body body;
    private Changes changes = new Changes();
    private List<EObject> affected = List.of();

    Edit(String label, Body body) {
        super(label, label);
        this.body = body;
    }

    @Override
    protected boolean prepare() {
        return true;
    }

    @Override
    public void execute() {
        changes = new Changes();
        try {
            affected = List.copyOf(body.run(changes));
        } catch (RuntimeException failure) {
            changes.undo();
            throw failure;
        }
    }

    @Override
    public void undo() {
        changes.undo();
    }

    @Override
    public void redo() {
        changes.redo();
    }

    @Override
    public Collection<?> getResult() {
        return affected;
    }

    /** Those of the objects that are in the model now, after running or undoing. */
    @Override
    public Collection<?> getAffectedObjects() {
        return affected.stream()
                .filter(object -> EcoreUtil.getRootContainer(object) instanceof Structure)
                .toList();
    }
}
