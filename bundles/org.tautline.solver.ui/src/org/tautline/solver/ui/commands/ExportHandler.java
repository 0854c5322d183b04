package org.tautline.solver.ui.commands;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.SWT;
import org.tautline.exchange.report.ReportOrigin;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.Ui;
import org.tautline.solver.ui.session.Session;

/** A command that writes the active results. Stale ones are written only if the user insists. */
abstract class ExportHandler extends SessionHandler {

    ExportHandler() {
        super(session -> session.results() != null);
    }

    abstract void export(Results results, Path beside);

    @Override
    final void run(Session session) {
        Results results = session.results();
        if (results == null) {
            return;
        }
        if (!session.isStale()) {
            export(results, session.file());
        } else if (MessageDialog.open(
                        MessageDialog.WARNING,
                        Ui.shell(),
                        "Stale Results",
                        "The model has changed since it was solved. These are the results of the model as it was.",
                        SWT.NONE,
                        "Cancel",
                        "Write Them Anyway")
                == 1) {
            export(marked(results), session.file());
        }
    }

    /** The results with a first warning that says that they are stale. */
    Results marked(Results results) {
        return new Results(
                results.productVersion(),
                results.name(),
                results.units(),
                results.fingerprint(),
                results.drawing(),
                results.input(),
                Stream.concat(Stream.of(ReportOrigin.STALE), results.warnings().stream())
                        .toList(),
                results.analyses(),
                results.envelopes(),
                results.model());
    }
}
