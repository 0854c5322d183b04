package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.tautline.model.NodeLoad;

class ShapingTest extends CommandTestBase {
    @Test
    void mirrorJoinsOnThePlaneAndReflectsLoads() {
        List<EObject> half = new ArrayList<>(items("beam stay"));
        half.addAll(loads());
        half.remove(loads().get(4));
        run(Shaping.mirror(half, Shaping.Axis.X, 0));
        assertHas(
                "id='A2' x='10'",
                "id='beam2' nodes='A2 B' section='deck'",
                "<support node='T2'",
                "member='beam2' at='0.75' fx='-4' fz='-5'",
                "members='stay2' change");
        assertEquals(1, loads().stream().filter(NodeLoad.class::isInstance).count());
        assertEquals(List.of(), problems());
    }

    @Test
    void rowOfCopiesSharesItsJoints() {
        run(Shaping.repeat(items("beam"), 10, 0, 0, 3));
        assertHas("nodes='B B2'", "nodes='B2 B3'", "id='B4' x='30'");
        assertEquals(6, model.getNodes().size());
        assertEquals(2, model.getSupports().size());
    }

    @Test
    void moveTakesEachNodeOnce() {
        run(Shaping.translate(items("beam stay B"), 0.1, 0, 0));
        assertHas("id='A' x='-9.9'", "id='B' x='0.1'");
    }

    @Test
    void cutMemberCanBePastedBack() {
        Clip clip = Clip.copy(items("stay"));
        run(Edits.delete(items("T")));
        run(clip.paste(model, 0, 0, 1));
        assertHas("id='stay' nodes='T B2' section='rope'", "<support node='T'");
        assertEquals(2, model.getSections().size());
    }

    @Test
    void pasteIntoAnotherModelConvertsAndBringsSectionsOnce() {
        Clip clip = Clip.copy(items("stay"));
        model = read(MODEL.replace("lengthUnit=\"m\"", "lengthUnit=\"cm\""));
        run(clip.paste(model, 5, 0, 0));
        run(clip.paste(model, 9, 0, 0));
        assertHas(
                "id='rope2' material='steel2' area='10'",
                "x='-995' z='1000'",
                "id='stay3' nodes='T3 B3' section='rope2'");
        assertEquals(3, model.getSections().size());
        assertValid();
    }

    @Test
    void pastedLoadCaseActsOnTheSameThings() {
        run(Clip.copy(items("live")).paste(model));
        assertTrue(EcoreUtil.equals(loads(), model.getLoadCases().get(1).getLoads()));
    }

    @Test
    void splitBeamKeepsItsHingesAtTheEndsAndItsLoadsInPlace() {
        run(Shaping.split(item("beam"), List.of(0.6), OptionalDouble.empty()));
        // The load grows from 2 at x = -8 to 6 at x = 0, so it is 4 at the cut.
        assertHas(
                "id='N1' x='-4'",
                "nodes='A N1' section='deck' releaseStart='ry'/>",
                "nodes='N1 B' section='deck' releaseEnd='rz'/>",
                "members='beam' qz='-2' from='0.333333333333333' endFactor='2'",
                "members='beam.2' qz='-4' endFactor='1.5'",
                "member='beam.2' at='0.375'");
        assertValid();
    }

    @Test
    void loadThatPassesZeroAtTheCutKeepsItsResultant() {
        model = read(MODEL.replace("from=\"0.2\" endFactor=\"3\"", "endFactor=\"-1\""));
        run(Shaping.split(item("beam"), Shaping.equalParts(2), OptionalDouble.empty()));
        assertHas(
                "members='beam' qz='-2' endFactor='0'",
                "members='beam.2' qz='2'/>",
                "members='beam.2' qz='-2' endFactor='0'");
    }

    @Test
    void splitCableSharesItsLengthPartsAndStages() {
        run(Shaping.split(item("chain"), List.of(0.2), OptionalDouble.empty()));
        assertHas(
                "value='3'",
                "value='12'",
                "upTo='1'",
                "upTo='0.0625'",
                "members='stay chain chain.2'",
                "remove='chain chain.2'",
                "members='chain' change='-0.02'",
                "members='chain.2' change='-0.08'");
        assertValid();
    }

    @Test
    void cableGivenByItsTensionIsSplitOnlyWithItsLength() {
        assertThrows(
                EditRefusedException.class, () -> Shaping.split(item("stay"), List.of(0.5), OptionalDouble.empty()));
        run(Shaping.split(item("stay"), List.of(0.5), OptionalDouble.of(14.2)));
        assertHas("'unstressedLength' value='7.1'", "member='stay.2' end='end'", "adjust='stay stay.2'");
    }
}
