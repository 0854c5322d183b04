package org.tautline.solver.ui.panes;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.tautline.editor.UnitPreference;
import org.tautline.presentation.picture.Camera;
import org.tautline.presentation.picture.EnvelopePicture;
import org.tautline.presentation.scope.MemberScope;
import org.tautline.presentation.view.Pixel;
import org.tautline.solver.results.Envelope;
import org.tautline.solver.results.Results;
import org.tautline.solver.results.Subject;
import org.tautline.solver.ui.canvas.SceneCanvas;
import org.tautline.solver.ui.session.ResultCase;
import org.tautline.solver.ui.session.Session;

/** Chooses the quantity whose envelope is drawn as a band. It shows only while an envelope or a check does. */
final class BandControl {
    private static final String RATIOS = "Ratios";

    private final Composite place;
    private final Combo choice;
    private @Nullable Envelope envelope;

    BandControl(Composite bar, Runnable changed) {
        place = Controls.labelled(bar, "Show:");
        choice = Controls.choice(place, "The quantity whose least and greatest values are drawn", 100, changed);
        Controls.show(place, false);
    }

    void follow(ResultCase chosen) {
        Envelope shown = chosen.mode() == null ? chosen.envelope() : null;
        envelope = shown;
        Controls.show(place, shown != null);
        if (shown != null) {
            List<String> names = new ArrayList<>(chosen.verdict().isPresent() ? List.of(RATIOS) : List.of());
            List<String> quantities = EnvelopePicture.quantities(shown);
            names.addAll(quantities.isEmpty() ? List.of("tension") : quantities);
            // A check opens with its ratios, and keeps to another choice only while it stays in view.
            int kept = names.equals(List.of(choice.getItems())) ? choice.getSelectionIndex() : -1;
            Controls.fill(
                    choice,
                    names,
                    kept >= 0
                            ? kept
                            : chosen.verdict().isPresent()
                                    ? 0
                                    : Math.max(
                                            0,
                                            names.indexOf(EnvelopePicture.telling(shown)
                                                    .get(0))));
        }
    }

    /** Empty unless a band is to be drawn. */
    Optional<SceneCanvas.Source> picture(Results results, Camera camera, MemberScope scope) {
        Envelope shown = envelope;
        String quantity = choice.getText();
        return shown == null || RATIOS.equals(quantity)
                ? Optional.empty()
                : Optional.of((width, height) -> EnvelopePicture.of(
                        results, scope.of(shown), quantity, UnitPreference.get(), camera, new Pixel(width, height)));
    }

    /** Goes to the case that governs the one selected member, and says whether there is one. */
    boolean showGoverningCase(Session session) {
        Envelope shown = envelope;
        if (shown == null || session.selection().size() != 1) {
            return false;
        }
        Subject member = session.selection().iterator().next();
        List<CaseLinks.Link> links = RATIOS.equals(choice.getText())
                ? CaseLinks.ofRatio(session, shown, member)
                : CaseLinks.ofMember(session, shown, member, choice.getText());
        links.stream().findFirst().ifPresent(link -> link.follow().run());
        return !links.isEmpty();
    }
}
