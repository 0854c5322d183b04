package org.tautline.diagram.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.LineLoad;
import org.tautline.model.LoadCase;
import org.tautline.model.Member;
import org.tautline.model.Node;

/** The ways to draw, select and hide many things at once. */
class LargeModelTest {

    private static final String FRAME = User.SECTIONS + """
            <node id="A"/><node id="B" x="10"/><node id="C" x="20"/><node id="T" x="10" z="10"/>
            <support node="A" fixed="ux uy uz"/>
            <member xsi:type="taut:Beam" id="left" nodes="A B" section="tube"/>
            <member xsi:type="taut:Beam" id="right" nodes="B C" section="tube"/>
            <member xsi:type="taut:Beam" id="post" nodes="B T" section="tube"/>
            <group name="deck" members="left right"/>
            """;

    @TempDir
    Path folder;

    @Test
    void aDividedDeckJoinsAPylonThatWasDrawnFirst() throws Exception {
        try (User user = User.of(folder, "", User.SECTIONS)) {
            user.choose("Beam");
            user.type("10 -4");
            user.point(user.at(10.2, 0, 20));
            user.type("14");
            user.press(SWT.ESC);
            user.type("0 0");
            user.oneStep(() -> user.type("@20 0 /4"));
            assertEquals(new Vector3(10, 0, 10), Coordinates.of(user.find(Node.class, "N2")));
            assertEquals(7, user.structure().getNodes().size());
            assertEquals(6, user.structure().getMembers().size());
        }
    }

    @Test
    void aCableAlongADeckPassesItsNodes() throws Exception {
        try (User user = User.of(folder, "", FRAME)) {
            user.choose("Straight cable");
            user.type("A");
            user.type("C");
            assertEquals(4, user.structure().getMembers().size());
        }
    }

    @Test
    void whatIsHiddenIsNotPickedAndComesBackWhenFound() throws Exception {
        try (User user = User.of(folder, "", FRAME)) {
            user.menu("Select", "By Group", "deck");
            user.press('h');
            assertTrue(user.context.message().contains("4 items hidden"), user.context.message());
            user.drag(user.at(-5, 0, -5), user.at(25, 0, 15));
            assertEquals(List.of("B", "T", "post"), user.selected());
            user.type("left");
            user.press('i');
            user.edit(ActionFactory.SELECT_ALL);
            assertEquals(List.of("", "A", "B", "left"), user.selected());
            user.press('u');
            assertEquals(8, user.context.sheet().shown().size());
        }
    }

    @Test
    void aMixedSelectionTakesASectionASupportAndALoad() throws Exception {
        try (User user = User.of(folder, "", FRAME)) {
            user.drag(user.at(-5, 0, -5), user.at(25, 0, 3));
            user.oneStep(() -> user.type("IPE 300"));
            assertEquals(
                    "IPE 300", user.find(Member.class, "right").getSection().getProfile());
            assertEquals("tube", user.find(Member.class, "post").getSection().getId());
            user.press('r');
            user.oneStep(() -> user.press(SWT.CR));
            assertEquals(3, user.structure().getSupports().size());
            user.press(SWT.ESC);
            user.drag(user.at(-5, 0, -5), user.at(25, 0, 3));
            user.press('q');
            user.answer(Map.of("qz", "-2"), () -> user.press(SWT.CR));
            assertEquals(
                    2,
                    ((LineLoad) user.find(LoadCase.class, "live").getLoads().get(0))
                            .getMembers()
                            .size());
        }
    }

    @Test
    void theSelectionIsMovedRotatedAndRepeatedRoundAnAxis() throws Exception {
        try (User user = User.of(folder, "", FRAME)) {
            user.type("T");
            user.oneStep(() -> user.answer(Map.of("Along Z", "2"), () -> user.button("Move")));
            user.oneStep(() -> user.answer(Map.of("Angle", "90", "Axis along", "X"), () -> user.button("Rotate")));
            assertEquals(new Vector3(10, -12, 0), Coordinates.of(user.find(Node.class, "T")));
            user.type("left");
            user.oneStep(() -> user.answer(Map.of("Copies", "3"), () -> user.button("Repeat Round")));
            assertEquals(
                    new Vector3(0, -10, 0),
                    Coordinates.of(user.structure().getNodes().get(6)));
        }
    }
}
