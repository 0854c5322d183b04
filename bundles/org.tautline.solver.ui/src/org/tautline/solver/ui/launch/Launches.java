package org.tautline.solver.ui.launch;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.CommonTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.StructuredSelection;
import org.tautline.editor.Editors;
import org.tautline.editor.OpenModel;
import org.tautline.solver.ui.Saving;
import org.tautline.solver.ui.Ui;

/** Finds or makes the launch configuration of a model, and runs it. */
public final class Launches {

    private Launches() {}

    public static ILaunchConfigurationType type() {
        return DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurationType(Attributes.TYPE);
    }

    /** A model's configurations: those in the history first, the latest at the top. */
    public static List<ILaunchConfiguration> configurationsOf(Path model) throws CoreException {
        ILaunchConfiguration[] all = DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations(type());
        List<ILaunchConfiguration> recent = HistoryMenu.recent();
        return Stream.of(all)
                .filter(configuration -> isOf(configuration, model))
                .sorted(Comparator.comparingInt(one -> recent.contains(one) ? recent.indexOf(one) : recent.size()))
                .toList();
    }

    private static boolean isOf(ILaunchConfiguration configuration, Path model) {
        try {
            return Attributes.model(configuration).equals(model.toAbsolutePath().normalize());
        } catch (CoreException unfinished) {
            return false;
        }
    }

    /** The configuration that the model was last run with; a new one if it has none. */
    public static ILaunchConfiguration configurationOf(Path model) throws CoreException {
        List<ILaunchConfiguration> known = configurationsOf(model);
        if (!known.isEmpty()) {
            return known.get(0);
        }
        String name = DebugPlugin.getDefault().getLaunchManager().generateLaunchConfigurationName(Saving.stem(model));
        ILaunchConfigurationWorkingCopy made = type().newInstance(null, name);
        new CommonTab().setDefaults(made);
        Attributes.initialise(made, model.toAbsolutePath().normalize());
        return made.doSave();
    }

    /** Solves, unless a value that is still being typed is refused: the answer would be that of the old one. */
    public static void solve(Path model) {
        Optional<String> refusal = Editors.find(model).flatMap(OpenModel::commitTyping);
        if (refusal.isPresent()) {
            MessageDialog.openWarning(
                    Ui.shell(), "Not Solved", "The value that you typed was refused. " + refusal.get());
            return;
        }
        try {
            DebugUITools.launch(configurationOf(model), ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            Ui.error("Not Solved", e.getMessage());
        }
    }

    /** Solves with a least number of load steps, which the model's configuration keeps. */
    public static void solveInSteps(Path model, int steps) {
        try {
            ILaunchConfigurationWorkingCopy changed = configurationOf(model).getWorkingCopy();
            changed.setAttribute(Attributes.MINIMUM_STEPS, String.valueOf(steps));
            DebugUITools.launch(changed.doSave(), ILaunchManager.RUN_MODE);
        } catch (CoreException e) {
            Ui.error("Not Solved", e.getMessage());
        }
    }

    /** Opens the Run Configurations dialog, at a model's configuration if there is a model. */
    public static void configure(@Nullable Path model) {
        try {
            DebugUITools.openLaunchConfigurationDialogOnGroup(
                    Ui.shell(),
                    new StructuredSelection(model == null ? type() : configurationOf(model)),
                    IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
        } catch (CoreException e) {
            Ui.error("Run Configurations", e.getMessage());
        }
    }
}
