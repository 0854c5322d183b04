package org.tautline.mechanics.equilibrium;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** The stages that were finished, and the failure that stopped the next one, if any. */
public record Outcome(
        List<StageOutcome> stages,
        List<Finding> warnings,
        @Nullable Failure failure) {}
