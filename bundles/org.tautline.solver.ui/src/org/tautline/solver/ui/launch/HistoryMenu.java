package org.tautline.solver.ui.launch;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.debug.ui.actions.AbstractLaunchHistoryAction;
import org.eclipse.debug.ui.actions.LaunchAction;
import org.eclipse.jface.action.ActionContributionItem;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IContributionItem;
import org.eclipse.ui.actions.CompoundContributionItem;
import org.tautline.editor.widgets.Actions;

/** The favourite and the recent launches of analyses, as lines of a menu. */
public final class HistoryMenu extends CompoundContributionItem {

    /** Eclipse gives its launch history to subclasses of this action only. */
    private static final class Source extends AbstractLaunchHistoryAction {
        Source() {
            super(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        }

        List<ILaunchConfiguration> list(boolean favouritesFirst) {
            ILaunchConfiguration[] last = {getLastLaunch()};
            return Stream.of(favouritesFirst ? getFavorites() : last, getHistory(), getFavorites())
                    .flatMap(Stream::of)
                    .filter(Objects::nonNull)
                    .filter(HistoryMenu::isAnalysis)
                    .distinct()
                    .toList();
        }
    }

    /** The latest first. */
    static List<ILaunchConfiguration> recent() {
        return new Source().list(false);
    }

    private static boolean isAnalysis(ILaunchConfiguration configuration) {
        try {
            return configuration.getType().getIdentifier().equals(Attributes.TYPE);
        } catch (CoreException unreadable) {
            return false;
        }
    }

    @Override
    protected IContributionItem[] getContributionItems() {
        List<IAction> actions = new ArrayList<>();
        for (ILaunchConfiguration configuration : new Source().list(true)) {
            IAction action = new LaunchAction(configuration, ILaunchManager.RUN_MODE);
            int number = actions.size() + 1;
            action.setText((number < 10 ? "&" : "") + number + " " + Actions.literal(configuration.getName()));
            actions.add(action);
        }
        if (actions.isEmpty()) {
            actions.add(Actions.hint("Nothing has been run yet"));
        }
        return actions.stream().map(ActionContributionItem::new).toArray(IContributionItem[]::new);
    }
}
