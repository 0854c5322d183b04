package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchConfigurationTab;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.TextConsole;
import org.junit.jupiter.api.Test;
import org.tautline.editor.OpenModel;
import org.tautline.solver.Options;
import org.tautline.solver.results.AnalysisResult;
import org.tautline.solver.results.Results;
import org.tautline.solver.ui.launch.Attributes;
import org.tautline.solver.ui.launch.Launches;
import org.tautline.solver.ui.launch.Shortcut;
import org.tautline.solver.ui.session.Session;
import org.tautline.solver.ui.session.Sessions;
import org.tautline.solver.ui.tabs.TabGroup;

class LaunchTest extends WorkbenchCase {

    @Test
    void solveShowsThePictureTheTablesAndTheBalance() throws Exception {
        solve(open(VEE));

        assertEquals(List.of("100.00", "100.00"), tensions());
        assertTrue(texts(diagram()).contains("Tension [kN]"));
        assertSays(diagram(), "Loads of 120 kN against reactions of 120 kN");
    }

    @Test
    void theConsoleLogsStepsAndResiduals() throws Exception {
        solve(open(VEE));

        IProcess process = launches().getLaunches()[0].getProcesses()[0];
        await("the log", () -> log(process).contains("Finished in"));
        assertTrue(log(process).contains("lift / heavy at 100%: step converged"), log(process));
        assertTrue(log(process).contains("iteration 1: out of balance"), log(process));
        assertEquals(0, process.getExitValue());
    }

    private static String log(IProcess process) {
        return DebugUITools.getConsole(process) instanceof TextConsole console
                ? console.getDocument().get()
                : "";
    }

    @Test
    void solvingAgainReusesTheConfigurationAndItsSettings() throws Exception {
        OpenModel model = open(VEE);
        solve(model);
        ILaunchConfigurationWorkingCopy changed =
                Launches.configurationOf(model.file()).getWorkingCopy();
        changed.setAttribute(Attributes.ANALYSES, List.of("half"));
        changed.setAttribute(Attributes.MINIMUM_STEPS, "7");
        changed.setAttribute(Attributes.OUTPUT_FOLDER, "out");
        changed.doSave();

        Results results = solve(model).results();

        assertEquals(1, launches().getLaunchConfigurations().length);
        assertEquals(
                List.of("half"),
                results.analyses().stream().map(AnalysisResult::id).toList());
        assertTrue(results.analyses().get(0).history().steps().size() >= 7);
        assertEquals(List.of("25.000", "25.000"), tensions());
        assertTrue(Files.readString(folder.resolve("out/report.html")).contains("Vee"));
    }

    @Test
    void unsavedEditsAreSolvedAndStayUnsaved() throws Exception {
        OpenModel model = open(VEE);
        setLoad(model, -90);

        solve(model);

        assertEquals(List.of("150.00", "150.00"), tensions());
        assertTrue(model.editor().isDirty());
        assertEquals(VEE, Files.readString(model.file()));
    }

    @Test
    void runAsOnAWorkspaceFileOpensItAndStoresAPortablePath() throws Exception {
        IFile file = project().getFile("vee.taut");
        file.create(VEE.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);

        new Shortcut().launch(new StructuredSelection(file), ILaunchManager.RUN_MODE);

        awaitResults();
        ILaunchConfiguration made = launches().getLaunchConfigurations()[0];
        assertEquals("${workspace_loc:/bridge/vee.taut}", made.getAttribute(Attributes.MODEL, ""));
        assertEquals(List.of("100.00", "100.00"), tensions());
    }

    /** The names are spelt out: files like this one must run for ever. */
    @Test
    void aSharedLaunchFileOfTheFirstFormatRuns() throws Exception {
        IProject project = project();
        project.getFile("vee.taut").create(VEE.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);
        IFile shared = project.getFile("vee.launch");
        shared.create("""
                <?xml version="1.0" encoding="UTF-8" standalone="no"?>
                <launchConfiguration type="org.tautline.launch.analysis">
                    <intAttribute key="org.tautline.launch.format" value="1"/>
                    <stringAttribute key="org.tautline.launch.model" value="vee.taut"/>
                    <listAttribute key="org.tautline.launch.analyses"><listEntry value="half"/></listAttribute>
                    <stringAttribute key="org.tautline.launch.tolerance" value="1e-7"/>
                    <stringAttribute key="org.tautline.launch.minimumSteps" value="3"/>
                    <stringAttribute key="org.tautline.launch.maximumIterations" value="44"/>
                    <stringAttribute key="org.tautline.launch.outputFolder" value="results"/>
                    <booleanAttribute key="org.tautline.launch.openReport" value="false"/>
                    <booleanAttribute key="org.tautline.launch.logIterations" value="false"/>
                </launchConfiguration>
                """.getBytes(StandardCharsets.UTF_8), IResource.NONE, null);

        DebugUITools.launch(launches().getLaunchConfiguration(shared), ILaunchManager.RUN_MODE);

        assertEquals(
                new Options(List.of("half"), 1e-7, 3, 44, true), awaitResults().options());
        assertTrue(Files.exists(project.getLocation().toPath().resolve("results/results.json")));
    }

    private static IProject project() throws CoreException {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("bridge");
        project.create(null);
        project.open(null);
        return project;
    }

    private static Session awaitResults() {
        await(
                "results",
                () -> Sessions.active(Ui.page()) != null
                        && Sessions.active(Ui.page()).results() != null);
        settle();
        return Sessions.active(Ui.page());
    }

    @Test
    void settingsThatMakeNoSenseAreRefusedByName() throws Exception {
        ILaunchConfiguration configuration = Launches.configurationOf(write(VEE));

        assertRefused(configuration, Attributes.TOLERANCE, "tight", "The tolerance must be a number");
        assertRefused(configuration, Attributes.TOLERANCE, "0.5", "The tolerance must be between");
        assertRefused(configuration, Attributes.MINIMUM_STEPS, "2.5", "must be a whole number");
        assertRefused(
                configuration, Attributes.MODEL, folder.resolve("gone.taut").toString(), "gone.taut does not exist");
        assertRefused(configuration, Attributes.MODEL, "model.taut", "whole path");
        assertRefused(configuration, Attributes.OUTPUT_FOLDER, "model.taut", "it is a file, not a folder");
        assertRefused(configuration, Attributes.FORMAT, 2, "newer version");
    }

    private static void assertRefused(ILaunchConfiguration base, String key, Object value, String expected)
            throws CoreException {
        ILaunchConfigurationWorkingCopy changed = base.getWorkingCopy();
        changed.setAttribute(key, value);
        String message = assertThrows(CoreException.class, () -> changed.launch(ILaunchManager.RUN_MODE, null))
                .getMessage();
        assertTrue(message.contains(expected), message);
    }

    @Test
    void everyTabGivesBackWhatItWasGiven() throws Exception {
        ILaunchConfigurationWorkingCopy stored =
                Launches.configurationOf(write(VEE)).getWorkingCopy();
        stored.setAttribute(Attributes.ANALYSES, List.of("half"));
        stored.setAttribute(Attributes.TOLERANCE, "1e-7");
        stored.setAttribute(Attributes.OUTPUT_FOLDER, "out");
        stored.setAttribute(Attributes.LOG_ITERATIONS, false);
        ILaunchConfigurationWorkingCopy applied = Launches.type().newInstance(null, "applied");
        Attributes.initialise(applied, null);
        TabGroup group = new TabGroup();
        group.createTabs(null, ILaunchManager.RUN_MODE);
        Shell shell = new Shell();

        for (ILaunchConfigurationTab tab : List.of(group.getTabs()).subList(0, 4)) {
            tab.createControl(shell);
            tab.initializeFrom(stored);
            tab.performApply(applied);
            assertTrue(tab.isValid(applied), tab.getErrorMessage());
        }

        shell.dispose();
        assertEquals(stored.getAttributes(), applied.getAttributes());
    }

    @Test
    void cancelStopsTheRunAndKeepsTheResultsBeforeIt() throws Exception {
        OpenModel model = openCopy("examples/guyed-tower.taut");
        Session session = solve(model);
        Results before = session.results();
        Launches.solveInSteps(model.file(), Options.MOST_STEPS);
        await("the start", session::isSolving);
        IProcess process = Stream.of(launches().getProcesses())
                .filter(IProcess::canTerminate)
                .findFirst()
                .orElseThrow();
        AtomicBoolean stepped = new AtomicBoolean();
        process.getStreamsProxy().getOutputStreamMonitor().addListener((text, source) -> {
            if (text.contains("step converged") && !stepped.getAndSet(true)) {
                // Holding the solver here makes sure that the cancel comes in the midst of its work.
                PlatformUI.getWorkbench().getDisplay().syncExec(() -> Ui.command("cancel"));
            }
        });

        await("the end", () -> !session.isSolving() && process.isTerminated());

        assertTrue(stepped.get());
        assertSame(before, session.results());
        assertSays(diagram(), "The run was cancelled.");
    }

    @Test
    void anErrorStopsTheLaunchAndLeadsToItsObject() throws Exception {
        OpenModel model = open(VEE.replace("area=\"0.01\"", "area=\"-1\""));

        Session session = solve(model);

        assertNull(session.results());
        assertEquals(2, launches().getProcesses()[0].getExitValue());
        assertSays(view(Ui.TABLES_VIEW), "Not solved.");
        visible(view(Ui.TABLES_VIEW), Link.class).get(0).notifyListeners(SWT.Selection, new Event());
        assertEquals(model.structure().getSections(), model.selection());
    }

    @Test
    void aLaunchOfAnAnalysisThatIsGoneSaysSo() throws Exception {
        OpenModel model = open(VEE);
        ILaunchConfigurationWorkingCopy changed =
                Launches.configurationOf(model.file()).getWorkingCopy();
        changed.setAttribute(Attributes.ANALYSES, List.of("storm"));
        changed.doSave();

        assertNull(solve(model).results());
        assertSays(view(Ui.TABLES_VIEW), "the launch names storm, which the model does not have");
    }
}
