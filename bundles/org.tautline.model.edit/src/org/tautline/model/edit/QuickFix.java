package org.tautline.model.edit;

import java.util.function.Supplier;
import org.eclipse.emf.common.command.Command;

/** An obvious way to mend a problem. Ask for the command only when the user has chosen it. */
public record QuickFix(String label, Supplier<Command> command) {}
