package org.tautline.editor.widgets;

import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.resource.ImageDescriptor;

/** Makes actions from lambdas. */
public final class Actions {

    private Actions() {}

    /** An action that runs some code. */
    public static IAction of(String text, @Nullable ImageDescriptor icon, Runnable code) {
        return new Action(text, icon) {
            @Override
            public void run() {
                code.run();
            }
        };
    }

    /** A menu line that only says something. */
    public static IAction hint(String text) {
        IAction hint = of(text, null, () -> {});
        hint.setEnabled(false);
        return hint;
    }

    /** A user's text as a menu label: JFace reads {@code &} as a mnemonic, and what follows {@code @} as a key. */
    public static String literal(String text) {
        String plain = text.replace("&", "&&").replaceAll("\\s", " ");
        return plain.contains("@") ? plain + "@" : plain;
    }
}
