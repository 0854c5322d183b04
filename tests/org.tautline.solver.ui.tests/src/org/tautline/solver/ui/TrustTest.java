package org.tautline.solver.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.PartInitException;
import org.junit.jupiter.api.Test;
import org.tautline.editor.OpenModel;
import org.tautline.model.AxialMember;
import org.tautline.model.Given;
import org.tautline.presentation.scene.Colours;
import org.tautline.presentation.scene.Scene;
import org.tautline.solver.io.ResultsFile;
import org.tautline.solver.results.ShapeResult;
import org.tautline.solver.results.Stop;
import org.tautline.solver.results.Subject;
import org.tautline.solver.run.Fingerprint;
import org.tautline.solver.ui.commands.AdoptLengths;
import org.tautline.solver.ui.commands.OpenResults;
import org.tautline.solver.ui.launch.Launches;
import org.tautline.solver.ui.session.Session;
import org.tautline.solver.ui.session.Sessions;

class TrustTest extends WorkbenchCase {

    @Test
    void anEditMakesResultsStaleAndUndoingItMakesThemCurrent() throws Exception {
        OpenModel model = open(VEE);
        Session session = solve(model);
        assertFalse(session.isStale());

        setLoad(model, -90);

        assertSays(diagram(), "Stale");
        assertTrue(
                visible(view(Ui.TABLES_VIEW), Label.class).stream()
                        .noneMatch(label -> label.getText().contains("Stale")),
                "It is said once");
        model.showPage("org.tautline.diagram.page");
        assertSays(view(Ui.TABLES_VIEW), "Stale");
        assertSays(view(Ui.PLOTS_VIEW), "Stale");
        model.showPage(Ui.PAGE);
        settle();
        diagram().export(folder.resolve("stale.svg"));
        assertTrue(Files.readString(folder.resolve("stale.svg")).contains("STALE"));

        model.domain().getCommandStack().undo();
        await("the comparison", () -> !session.isStale());
    }

    @Test
    void resultsThatAnEditHasOvertakenArriveStale() throws Exception {
        OpenModel model = open(VEE);
        Session session = Sessions.of(model);

        Launches.configurationOf(model.file()).launch(ILaunchManager.RUN_MODE, null);
        setLoad(model, -90);
        await("the run", () -> session.results() != null);
        settle();

        assertEquals(List.of("100.00", "100.00"), tensions());
        assertTrue(session.isStale());
    }

    @Test
    void aSmallModelIsSolvedOnEveryEditIfThatIsAskedFor() throws Exception {
        OpenModel model = open(VEE);
        Session session = solve(model);
        Ui.command("live");

        setLoad(model, -30);
        await("the new run", () -> !session.isStale());

        assertEquals(List.of("50.000", "50.000"), tensions());
    }

    @Test
    void aFailedRunShowsItsLastStateAndHighlightsTheCause() throws Exception {
        Session session = solve(openCopy("tests/cases/hard/snap-through.taut"));

        Stop stop = session.current().stop();
        assertEquals(Stop.Cause.UNSTABLE, stop.cause());
        assertSays(diagram(), stop.remark().message());
        assertSays(diagram(), "Last state reached.");
        assertTrue(texts(diagram()).contains("cause"));
        assertEquals(1, launches().getProcesses()[0].getExitValue());
    }

    @Test
    void aCheckThatIsNotPassedIsToldInEveryCaseAndMarksItsMember() throws Exception {
        Session session = solve(openCopy("tests/cases/sections/check-fails.taut"));
        assertSays(diagram(), "Check check is not passed.");
        assertEquals(3, launches().getProcesses()[0].getExitValue());

        session.choose(session.casesOf("check").get(0));
        settle();
        assertSays(diagram(), "Outside a limit: hanger.");
        assertSays(diagram(), "member buckling");
        assertEquals(
                List.of(Subject.member(1)),
                shapes(diagram(), Scene.Line.class)
                        .filter(line -> line.colour() == Colours.CAUSE
                                && !line.tag().subject().equals(Subject.NONE))
                        .map(line -> line.tag().subject())
                        .toList());
    }

    @Test
    void aMechanismIsDrawnWithItsLooseNode() throws Exception {
        Session session = solve(openCopy("tests/cases/hard/mechanism.taut"));

        Subject loose = Subject.node(session.current().stop().remark().nodes().get(0));
        assertTrue(shapes(diagram(), Scene.Circle.class)
                .anyMatch(dot ->
                        dot.fill() == Colours.CAUSE && dot.tag().subject().equals(loose)));
    }

    @Test
    void savedResultsReopenAndAreCheckedAgainstTheirModel() throws Exception {
        Path saved = folder.resolve("model.tautresults");
        ResultsFile.save(solve(open(VEE)).results(), saved);
        Ui.page().closeAllEditors(false);

        assertEquals(Session.Freshness.CURRENT, reopen(saved).freshness());
        assertEquals(List.of("100.00", "100.00"), tensions());

        write(VEE.replace("-60", "-61"));
        assertTrue(reopen(saved).isStale());
        assertSays(diagram(), "Stale");

        Files.delete(folder.resolve("model.taut"));
        reopen(saved);
        assertSays(diagram(), "not checked");
    }

    private static Session reopen(Path saved) throws PartInitException {
        OpenResults.open(saved);
        Session session = Sessions.active(Ui.page());
        settle();
        return session;
    }

    @Test
    void aFileThatHoldsNoResultsIsNamedAsSuch() throws Exception {
        assertNull(reopen(Files.writeString(folder.resolve("junk.tautresults"), "junk")));

        assertTrue(visible(Ui.shell(), Label.class).stream()
                .anyMatch(label -> label.getText().contains("junk.tautresults is not a file of saved")));
    }

    @Test
    void theCuttingListIsAdoptedInOneUndoableStep() throws Exception {
        OpenModel model = openCopy("tests/cases/shape/mast-tensions.taut");
        String before = Fingerprint.of(model.structure());
        Session session = solve(model);
        ShapeResult.Cut cut = session.current().analysis().shape().cuttingList().get(0);
        table("Cutting list");

        visible(view(Ui.TABLES_VIEW), Button.class).get(0).notifyListeners(SWT.Selection, new Event());

        AxialMember member = (AxialMember) model.structure().getMembers().get(cut.member());
        assertEquals(Given.UNSTRESSED_LENGTH, member.getGiven());
        assertEquals(cut.unstressedLength(), member.getValue());
        assertFalse(AdoptLengths.isPossible(session));
        model.domain().getCommandStack().undo();
        assertEquals(before, Fingerprint.of(model.structure()));
    }

    @Test
    void theLengthsOfAFailedShapeFindingCannotBeAdopted() throws Exception {
        Session session = solve(openCopy("tests/cases/shape/cables-cannot-push.taut"));

        assertFalse(AdoptLengths.isPossible(session));
        assertEquals(List.of(), visible(view(Ui.TABLES_VIEW), Button.class));
    }
}
