package org.tautline.editor.actions;

import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.tautline.editor.UnitPreference;
import org.tautline.editor.widgets.Actions;
import org.tautline.model.units.Measure;
import org.tautline.model.units.UnitChoice;

/** The lines of Model > Units to Show: a whole system, and then each measure by itself. */
public final class UnitsMenu extends CompoundContributionItem {
    @Override
    protected IContributionItem[] getContributionItems() {
        MenuManager menu = new MenuManager();
        menu.add(line("&Automatic: By the Model's Length Unit", UnitChoice.AUTOMATIC));
        menu.add(line("&Metric: MPa, mm, cm²", UnitChoice.METRIC));
        menu.add(line("&US: ksi, in, in²", UnitChoice.US));
        menu.add(line("As in the &File", UnitChoice.AS_IN_FILE));
        menu.add(new Separator());
        menu.add(measure("&Stresses", Measure.STRESS));
        menu.add(measure("M&ovements", Measure.MOVEMENT));
        menu.add(measure("Se&ctions", Measure.SECTION));
        return menu.getItems();
    }

    private static MenuManager measure(String title, Measure measure) {
        MenuManager menu = new MenuManager(title);
        for (String unit : UnitChoice.offered(measure)) {
            menu.add(line(
                    unit.equals(UnitChoice.FILE) ? "As in the File" : unit,
                    UnitPreference.get().with(measure, unit)));
        }
        return menu;
    }

    private static IAction line(String text, UnitChoice choice) {
        return Actions.toggle(text, choice.equals(UnitPreference.get()), on -> UnitPreference.set(choice));
    }
}
