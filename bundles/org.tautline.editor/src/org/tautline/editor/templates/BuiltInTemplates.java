package org.tautline.editor.templates;

import java.util.List;

/** The templates that the wizard, the menu and the start page offer. */
public final class BuiltInTemplates {
    private BuiltInTemplates() {}

    /** Every template, in the order in which they are offered. */
    public static List<Template> all() {
        return List.of(
                new EmptyModel(),
                new GuyedMast(),
                new CableStayedBridge(),
                new SuspensionBridge(),
                new CableNet(),
                new SaddleRoof(),
                new SpokedWheel(),
                new SpreadMooring(),
                new LineOverRollers());
    }
}
