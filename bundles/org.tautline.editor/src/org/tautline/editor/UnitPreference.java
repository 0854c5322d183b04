package org.tautline.editor;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.preferences.IEclipsePreferences;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.swt.widgets.Control;
import org.tautline.model.units.UnitChoice;

/** The units that the user reads and types in, in every model, view and report of the workbench. */
public final class UnitPreference {
    private static final String KEY = "units";
    private static final IEclipsePreferences STORE = InstanceScope.INSTANCE.getNode("org.tautline.editor");
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();

    private static volatile UnitChoice choice = stored();

    private UnitPreference() {}

    private static UnitChoice stored() {
        try {
            return UnitChoice.parse(STORE.get(KEY, "auto"));
        } catch (IllegalArgumentException ofAnotherVersion) {
            return UnitChoice.AUTOMATIC;
        }
    }

    /** It may be asked on any thread. */
    public static UnitChoice get() {
        return choice;
    }

    public static void set(UnitChoice chosen) {
        // A number that is being typed is meant in the unit that stands beside it now.
        Editors.all().forEach(OpenModel::commitTyping);
        choice = chosen;
        STORE.put(KEY, chosen.text());
        LISTENERS.forEach(Runnable::run);
    }

    /** Runs some code after each change, for as long as a control lives. */
    public static void follow(Control owner, Runnable listener) {
        LISTENERS.add(listener);
        owner.addDisposeListener(event -> LISTENERS.remove(listener));
    }
}
