package org.tautline.model.edit;

/** An edit cannot be made. It is thrown when the command is asked for, and its message is for the user. */
public final class EditRefusedException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    public EditRefusedException(String message) {
        super(message);
    }
}
