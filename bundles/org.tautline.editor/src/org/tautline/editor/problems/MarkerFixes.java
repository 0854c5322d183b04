package org.tautline.editor.problems;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IMarkerResolution;
import org.eclipse.ui.IMarkerResolutionGenerator;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.editor.actions.Commands;
import org.tautline.editor.part.EditedModel;
import org.tautline.model.edit.QuickFix;
import org.tautline.model.edit.QuickFixes;

/** Offers a problem's quick fixes in the Problems view. */
public final class MarkerFixes implements IMarkerResolutionGenerator {

    private record Resolution(OpenModel model, QuickFix fix) implements IMarkerResolution {

        @Override
        public String getLabel() {
            return fix.label();
        }

        @Override
        public void run(IMarker marker) {
            Display.getDefault().syncExec(() -> Commands.run(model, fix.command()));
        }
    }

    @Override
    public IMarkerResolution[] getResolutions(IMarker marker) {
        // The view asks from a thread of its own, and the models belong to the UI thread.
        return Display.getDefault().syncCall(() -> {
            List<IMarkerResolution> resolutions = new ArrayList<>();
            for (EditedModel model : Commands.only(EditedModel.class, Editors.all())) {
                model.editor()
                        .storage()
                        .markers()
                        .problemOf(marker)
                        .ifPresent(problem ->
                                QuickFixes.of(problem).forEach(fix -> resolutions.add(new Resolution(model, fix))));
            }
            return resolutions.toArray(IMarkerResolution[]::new);
        });
    }
}
