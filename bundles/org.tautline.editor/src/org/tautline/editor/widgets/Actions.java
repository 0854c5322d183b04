package org.tautline.editor.widgets;

import java.util.function.Consumer;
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

    /** A menu line with a tick, or a button that stays pressed. */
    public static IAction toggle(String text, boolean on, Consumer<Boolean> change) {
        Action action = new Action(text, IAction.AS_CHECK_BOX) {
            @Override
            public void run() {
                change.accept(isChecked());
            }
        };
        action.setChecked(on);
        return action;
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
