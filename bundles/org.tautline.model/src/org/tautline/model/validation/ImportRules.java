package org.tautline.model.validation;

import java.util.Objects;
import org.tautline.model.LeftOut;
import org.tautline.model.TautlinePackage.Literals;

/** Keeps what an import left out before the user's eyes. */
final class ImportRules {
    private ImportRules() {}

    static void accepted(LeftOut leftOut, Report report) {
        if (!leftOut.isAccepted()) {
            String source = Objects.toString(leftOut.getSource(), "");
            report.warning(
                    leftOut,
                    Literals.LEFT_OUT__ACCEPTED,
                    "The import left something out" + (source.isEmpty() ? "" : " at " + source)
                            + ", so the results may be wrong. " + Objects.toString(leftOut.getWhat(), "")
                            + " Once the model is right, mark this as accepted=\"true\".");
        }
    }
}
