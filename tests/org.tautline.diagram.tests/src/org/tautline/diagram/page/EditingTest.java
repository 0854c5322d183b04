package org.tautline.diagram.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.ForceUnit;
import org.tautline.model.Freedom;
import org.tautline.model.Given;
import org.tautline.model.LengthUnit;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.PointLoad;
import org.tautline.model.Release;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Support;
import org.tautline.model.edit.Edits;
import org.tautline.model.meta.Units;
import org.tautline.presentation.scene.Theme;
import org.tautline.presentation.view.Pixel;
import org.tautline.presentation.view.Projection;

class EditingTest {

    private User user;

    @BeforeEach
    void open(@TempDir Path folder) throws Exception {
        user = User.of(folder, "", User.SECTIONS + """
                <node id="A"/><node id="B" z="20"/><node id="C" x="30"/><node id="D" x="30" z="20"/>
                <support node="C" fixed="ux uy uz"/>
                <member xsi:type="taut:Beam" id="mast" nodes="A B" section="tube"/>
                <member xsi:type="taut:CatenaryCable" id="span" nodes="B D" section="rope" given="sag" value="3"/>
                <member xsi:type="taut:StraightCable" id="guy" nodes="B C" section="rope"/>
                <analysis xsi:type="taut:StaticAnalysis" id="service"><stage name="dead"/></analysis>
                """);
    }

    @AfterEach
    void close() {
        user.close();
    }

    private Vector3 place(String id) {
        return Coordinates.of(user.find(Node.class, id));
    }

    @Test
    void selectionIsSharedBothWays() {
        user.click(user.at(0, 0, 10));
        user.click(user.at(30, 0, 20), SWT.MOD1);
        assertEquals(List.of("D", "mast"), user.selected());
        user.model.select(List.of(user.find(Member.class, "guy")), null);
        assertTrue(user.sees(Theme.LIGHT.selection(), user.at(15, 0, 10), 2));
        assertFalse(user.sees(Theme.LIGHT.selection(), user.at(0, 0, 10), 2));
        user.click(user.at(-20, 0, 10));
        assertEquals(List.of(), user.selected());
    }

    @Test
    void cableIsDrawnAndPickedAlongItsSag() {
        assertTrue(user.sees(Theme.LIGHT.cable(), user.at(15, 0, 17), 1));
        assertFalse(user.sees(Theme.LIGHT.cable(), user.at(15, 0, 20), 5));
        user.click(user.at(15, 0, 17));
        assertEquals(List.of("span"), user.selected());
    }

    @Test
    void revealBringsAnItemIntoView() {
        user.context.diagram().viewport().pan(5000, 0);
        user.model.reveal(user.structure().getSupports());
        assertTrue(user.context.diagram().viewport().shows(user.at(30, 0, 0), -20));
    }

    @Test
    void namesAreSwitchedOffAndOnInTheContextMenu() {
        Pixel besideTheMast = user.at(0, 0, 10).plus(18, -10);
        int letters = Theme.LIGHT.tint(Theme.LIGHT.faint(), 0.9);
        user.menu("Show", "Member Names");
        boolean seenWhileOff = user.sees(letters, besideTheMast, 8);
        user.menu("Show", "Member Names");
        assertFalse(seenWhileOff);
        assertTrue(user.sees(letters, besideTheMast, 8));
    }

    @Test
    void contextMenuNarrowsAndWidensTheSelection() {
        user.drag(user.at(-5, 0, 25), user.at(10, 0, -5));
        user.menu("Keep Selected Only", "Node");
        assertEquals(List.of("A", "B"), user.selected());
        user.menu("Select All of This Kind");
        assertEquals(List.of("A", "B", "C", "D"), user.selected());
    }

    @Test
    void marqueeTakesWhatLiesWhollyInside() {
        user.drag(user.at(-5, 0, 25), user.at(10, 0, -5));
        assertEquals(List.of("A", "B", "mast"), user.selected());
    }

    @Test
    void draggedNodeSnapsToTheGrid() {
        user.oneStep(() -> user.drag(user.at(30, 0, 20), user.at(35.7, 0, 24.4)));
        assertEquals(new Vector3(36, 0, 24), place("D"));
    }

    @Test
    void draggedMemberTakesBothItsNodes() {
        user.oneStep(() -> user.drag(user.at(0, 0, 8), user.at(-4, 0, 8)));
        assertEquals(List.of(new Vector3(-4, 0, 0), new Vector3(-4, 0, 20)), List.of(place("A"), place("B")));
    }

    @Test
    void escapeAbandonsADrag() {
        user.drag(user.at(30, 0, 20), user.at(36, 0, 24), 1, 0, () -> user.press(SWT.ESC));
        assertFalse(user.model.editor().isDirty());
    }

    @Test
    void typedCoordinatesMoveTheSelection() {
        user.click(user.at(30, 0, 20));
        user.oneStep(() -> user.type("31,5; 0,1; 20"));
        user.oneStep(() -> user.type("@0 0,2 0"));
        assertEquals(new Vector3(31.5, 0.3, 20), place("D"));
    }

    @Test
    void handleReconnectsAMember() {
        user.click(user.at(15, 0, 10));
        Pixel end = user.at(30, 0, 0);
        Pixel handle = end.step(user.at(0, 0, 20).minus(end).unit(), 24, 0);
        user.oneStep(() -> user.drag(handle, user.at(30, 0, 20)));
        assertEquals(
                List.of("B", "D"),
                user.find(Member.class, "guy").getNodes().stream()
                        .map(Node::getId)
                        .toList());
        assertEquals(new Vector3(30, 0, 0), place("C"));
    }

    @Test
    void supportIsDraggedToAnotherNode() {
        user.oneStep(() -> user.drag(user.at(30, 0, 0).plus(0, 15), user.at(0, 0, 0)));
        assertEquals("A", user.structure().getSupports().get(0).getNode().getId());
    }

    @Test
    void deletedNodeTakesItsMembersOffTheSheet() {
        user.click(user.at(30, 0, 0));
        user.oneStep(() -> user.edit(ActionFactory.DELETE));
        assertFalse(user.sees(Theme.LIGHT.cable(), user.at(15, 0, 10), 3));
        user.edit(ActionFactory.UNDO);
        assertTrue(user.sees(Theme.LIGHT.cable(), user.at(15, 0, 10), 3));
    }

    @Test
    void copyIsPastedAtThePointer() {
        user.click(user.at(0, 0, 10));
        user.edit(ActionFactory.COPY);
        user.edit(ActionFactory.PASTE);
        user.oneStep(() -> user.click(user.at(-10, 0, 2)));
        assertEquals(
                List.of(new Vector3(-10, 0, 2), new Vector3(-10, 0, 22)),
                Coordinates.of(user.structure().getMembers().get(3).getNodes()));
    }

    @Test
    void copyPastedOnANodeIsJoinedToIt() {
        user.click(user.at(0, 0, 10));
        user.edit(ActionFactory.COPY);
        user.edit(ActionFactory.PASTE);
        user.oneStep(() -> user.click(user.at(30, 0, 0)));
        assertEquals(
                user.structure().getNodes().subList(2, 4),
                user.structure().getMembers().get(3).getNodes());
    }

    @Test
    void copyPastedInPlanKeepsItsLevel() {
        user.click(user.at(30, 0, 20));
        user.edit(ActionFactory.COPY);
        user.look(Projection.PLAN);
        user.edit(ActionFactory.PASTE);
        user.click(user.at(10, 10, 0));
        assertEquals(
                new Vector3(10, 10, 20),
                Coordinates.of(user.structure().getNodes().get(4)));
    }

    @Test
    void mirrorJoinsTheImageAndBringsItsSupport() {
        user.click(user.at(15, 0, 10));
        user.oneStep(() -> user.answer(Map.of(), () -> user.button("Mirror")));
        assertEquals(5, user.structure().getNodes().size());
        assertEquals(
                new Vector3(-30, 0, 0),
                Coordinates.of(user.structure().getSupports().get(1).getNode()));
    }

    @Test
    void mirrorOntoItselfSaysSoAndLeavesNoStep() {
        user.click(user.at(0, 0, 10));
        user.answer(Map.of(), () -> user.button("Mirror"));
        assertTrue(user.context.message().startsWith("Nothing was added"));
        assertFalse(user.model.editor().isDirty());
    }

    @Test
    void repeatOffersTheWidthOfTheSelectionAsItsStep() {
        user.click(user.at(15, 0, 17));
        user.oneStep(() -> user.answer(Map.of("Copies", "2"), () -> user.button("Repeat")));
        assertEquals(
                List.of(new Vector3(60, 0, 20), new Vector3(90, 0, 20)),
                Coordinates.of(user.structure().getNodes().subList(4, 6)));
    }

    @Test
    void splitCableSharesItsUnstressedLength() {
        user.click(user.at(15, 0, 17));
        user.oneStep(() -> user.answer(Map.of("Equal parts", "3"), () -> user.button("Split")));
        AxialMember part = user.find(AxialMember.class, "span");
        assertEquals(Given.UNSTRESSED_LENGTH, part.getGiven());
        // a (cosh(15 / a) - 1) = 3 gives a = 37.9897, and so a length of 2 a sinh(15 / a); the stretch is 0.5 mm.
        assertEquals(2 * 37.9897 * Math.sinh(15 / 37.9897), 3 * part.getValue(), 1e-3);
        Vector3 joint = Coordinates.of(part.getNodes().get(1));
        assertEquals(17 + 37.9897 * (Math.cosh((joint.x() - 15) / 37.9897) - 1), joint.z(), 0.02);
    }

    @Test
    void secondSupportOnANodeChangesTheFirst() {
        user.choose("Roller");
        user.oneStep(() -> user.click(user.at(30, 0, 0)));
        user.choose("Spring");
        user.oneStep(() -> user.answer(Map.of("kz", "500"), () -> user.click(user.at(30, 0, 0))));
        assertEquals(1, user.structure().getSupports().size());
        Support support = user.structure().getSupports().get(0);
        assertEquals(List.of(Freedom.UY), support.getFixed());
        assertEquals(500, support.getKz());
    }

    @Test
    void hingeGoesIntoTheNearerEnd() {
        user.choose("Hinge");
        user.oneStep(() -> user.click(user.at(0, 0, 17)));
        assertEquals(
                List.of(Release.RY, Release.RZ), user.find(Beam.class, "mast").getReleaseEnd());
        user.oneStep(() -> user.click(user.at(0, 0, 17)));
        assertEquals(List.of(), user.find(Beam.class, "mast").getReleaseEnd());
    }

    @ParameterizedTest
    @CsvSource({
        "Node load,fx,20,1.5",
        "Node load,my,20,1.5",
        "Settlement,uz,0,0.0015",
        "Line load,qx,10,1.5",
        "Point load,fx,5,1.5",
        "Temperature,change,10,1.5",
        "Length change,change,10,0.0015"
    })
    void loadMakesItsCaseAppliesItAndIsShown(String tool, String field, double z, double inFile) {
        user.choose(tool);
        user.oneStep(() -> user.answer(Map.of(field, "1,5"), () -> user.click(user.at(0, 0, z))));
        var loadCase = user.structure().getLoadCases().get(0);
        var load = loadCase.getLoads().get(0);
        assertEquals(inFile, load.eGet(load.eClass().getEStructuralFeature(field)));
        assertSame(
                loadCase,
                user.find(StaticAnalysis.class, "service")
                        .getStages()
                        .get(1)
                        .getApplies()
                        .get(0)
                        .getLoadCase());
        assertTrue(user.context.sheet().shown().contains(load));
        if (load instanceof PointLoad point) {
            assertEquals(0.25, point.getAt());
        }
        user.context.diagram().hiddenCases().add(loadCase);
        user.context.sheet().refresh();
        assertFalse(user.context.sheet().shown().contains(load));
    }

    @Test
    void loadThatMakesNoSenseIsRefusedWithTheReason() {
        user.choose("Node load");
        Runnable click = () -> user.click(user.at(0, 0, 20));
        assertEquals("Give the load a size.", user.answer(Map.of(), click));
        assertTrue(user.answer(Map.of("fx", "ten"), click).endsWith("is not a number."));
        assertEquals("Something else has that name.", user.answer(Map.of("fx", "1", "Load case", "mast"), click));
        user.choose("Point load");
        user.click(user.at(15, 0, 10));
        assertTrue(user.context.message().startsWith("Straight cable guy cannot take this."));
        assertFalse(user.model.editor().isDirty());
    }

    @Test
    void wheelAndMiddleButtonMoveTheViewWithAnyTool() {
        user.choose("Node");
        Pixel top = user.at(30, 0, 20);
        user.wheel(top, 3);
        assertEquals(12.5, user.context.diagram().viewport().scale());
        user.drag(top, top.plus(-40, 30), 2, 0, () -> {});
        assertEquals(0, user.at(30, 0, 20).minus(top.plus(-40, 30)).length(), 1e-6);
        user.drag(top, top.plus(-50, 50), 2, SWT.SHIFT, () -> {});
        assertEquals(new Projection(20, 20), user.context.diagram().viewport().projection());
        assertFalse(user.model.editor().isDirty());
    }

    @Test
    void changeOfUnitsLeavesThePictureAsItIs() {
        Pixel before = user.at(30, 0, 20);
        user.model.execute(Edits.changeUnits(user.structure(), new Units(LengthUnit.MILLIMETRE, ForceUnit.NEWTON)));
        assertEquals(0, user.at(30_000, 0, 20_000).minus(before).length(), 1e-6);
    }
}
