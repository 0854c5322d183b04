package org.tautline.workbench.start;

import org.tautline.editor.wizards.NewModelWizard;

/** Makes a copy of an example. */
public final class ExampleWizard extends NewModelWizard {

    /** Starts at the first example. */
    public ExampleWizard() {
        this(0);
    }

    ExampleWizard(int example) {
        super(new Examples(example));
    }
}
