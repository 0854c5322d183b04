package org.tautline.diagram.page;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EcoreFactory;
import org.eclipse.swt.SWT;
import org.eclipse.ui.actions.ActionFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.tautline.diagram.geometry.Coordinates;
import org.tautline.mechanics.Vector3;
import org.tautline.model.Beam;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.MemberType;
import org.tautline.model.meta.Names;
import org.tautline.model.meta.Types;
import org.tautline.presentation.view.Projection;

class DrawingTest {

    @TempDir
    Path folder;

    private static List<Vector3> places(Member member) {
        return Coordinates.of(member.getNodes());
    }

    @Test
    void everyMemberTypeIsDrawnInOneStepWithItsNodesAndASection() throws Exception {
        try (User user = User.of(folder, "", "")) {
            int z = 0;
            for (var type : Types.members()) {
                int count = Math.max(2, MemberType.of(type).minNodes());
                double level = z += 4;
                user.choose(Names.label(type));
                user.oneStep(() -> {
                    for (int i = 0; i < count; i++) {
                        user.click(user.at(10 * i, 0, level).plus(3, -4));
                    }
                    user.press(SWT.CR);
                });
                Member member = user.structure().getMembers().get(z / 4 - 1);
                assertSame(type, member.eClass());
                assertEquals(count, member.getNodes().size());
                assertEquals(new Vector3(10, 0, level), places(member).get(1));
                if (MemberType.of(type).needsSection()) {
                    assertEquals(member instanceof Beam, member.getSection().getInertiaY() > 0);
                }
            }
            assertTrue(z >= 32);
        }
    }

    @Test
    void plugInTypeAppearsInThePaletteAndIsDrawn() throws Exception {
        EClass tether = EcoreFactory.eINSTANCE.createEClass();
        tether.setName("ElasticTether");
        tether.getESuperTypes().add(TautlinePackage.Literals.CUSTOM_MEMBER);
        EPackage plugIn = EcoreFactory.eINSTANCE.createEPackage();
        plugIn.setName("tethers");
        plugIn.setNsPrefix("tethers");
        plugIn.setNsURI("urn:example:tethers");
        plugIn.getEClassifiers().add(tether);
        EPackage.Registry.INSTANCE.put(plugIn.getNsURI(), plugIn);
        try (User user = User.of(folder, "", "")) {
            user.choose("Elastic tether");
            user.oneStep(() -> user.drag(user.at(0, 0, 0), user.at(10, 0, 10)));
            assertSame(tether, user.structure().getMembers().get(0).eClass());
            assertTrue(user.context
                    .sheet()
                    .shown()
                    .contains(user.structure().getMembers().get(0)));
        } finally {
            EPackage.Registry.INSTANCE.remove(plugIn.getNsURI());
        }
    }

    @Test
    void beamsChainUntilEscapeAndASecondEscapeLeavesTheTool() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.press('b');
            List.of(0, 10, 20).forEach(x -> user.click(user.at(x, 0, 0)));
            user.press(SWT.ESC);
            user.click(user.at(0, 0, 10));
            user.press(SWT.ESC);
            user.press(SWT.ESC);
            user.click(user.at(10, 0, 0));
            assertEquals(3, user.structure().getNodes().size());
            assertEquals(2, user.structure().getMembers().size());
            assertEquals(List.of("N2"), user.selected());
        }
    }

    @Test
    void undoInTheMiddleOfAChainNeverJoinsADeletedNode() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.choose("Beam");
            user.click(user.at(0, 0, 0));
            user.click(user.at(10, 0, 0));
            user.edit(ActionFactory.UNDO);
            user.click(user.at(20, 0, 0));
            assertEquals(List.of(), user.structure().getNodes());
        }
    }

    @Test
    void memberIsAlsoDrawnByDraggingAndWithTheChosenSection() throws Exception {
        try (User user = User.of(folder, "", User.SECTIONS)) {
            user.choose("Bar");
            user.chooseSection("tube");
            user.oneStep(() -> user.drag(user.at(0, 0, 0), user.at(6, 0, 8)));
            Member bar = user.structure().getMembers().get(0);
            assertEquals(List.of(Vector3.ZERO, new Vector3(6, 0, 8)), places(bar));
            assertEquals("tube", bar.getSection().getId());
        }
    }

    @Test
    void cableOverTwoPointsOfABeamSplitsItAtBoth() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.choose("Beam");
            user.drag(user.at(0, 0, 0), user.at(30, 0, 0));
            user.choose("Sliding cable");
            user.oneStep(() -> {
                user.click(user.at(10, 0, 0).plus(2, 2));
                user.click(user.at(14, 0, 10));
                user.type("20 0");
                user.press(SWT.CR);
            });
            assertEquals(
                    List.of(10.0, 20.0, 30.0),
                    user.structure().getMembers().stream()
                            .filter(Beam.class::isInstance)
                            .map(beam -> places(beam).get(1).x())
                            .toList());
            assertEquals(5, user.structure().getNodes().size());
        }
    }

    @Test
    void slidingCableWithTooFewNodesIsNotMade() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.choose("Sliding cable");
            user.click(user.at(0, 0, 0));
            user.click(user.at(10, 0, 0));
            user.press(SWT.CR);
            assertEquals(List.of(), user.structure().getNodes());
            assertTrue(user.context.message().contains("at least 3"));
        }
    }

    @Test
    void clickLandsOnTheWorkPlaneInEveryView() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.choose("Node");
            Map<Projection, Vector3> wanted = Map.of(
                    Projection.ELEVATION, new Vector3(4, 1.5, 6),
                    Projection.SIDE, new Vector3(1.5, -8, 12),
                    Projection.PLAN, new Vector3(-12, 14, 1.5),
                    Projection.AXONOMETRIC, new Vector3(20, -10, 1.5));
            wanted.forEach((projection, place) -> {
                user.look(projection);
                user.setDepth("1,5");
                user.click(user.at(place.x(), place.y(), place.z()));
                assertEquals(place, Coordinates.of((Node) user.model.selection().get(0)));
            });
        }
    }

    @Test
    void memberDrawnInElevationKeepsTheDepthOfItsStartAndRisesPlumbInAxonometry() throws Exception {
        try (User user = User.of(folder, "", "<node id='A' y='7'/>")) {
            user.choose("Beam");
            user.type("A");
            user.click(user.at(10, 0, 0));
            user.look(Projection.AXONOMETRIC);
            user.click(user.at(10, 7, 12).plus(3, 0));
            assertEquals(
                    List.of(new Vector3(10, 7, 0), new Vector3(10, 7, 12)),
                    places(user.structure().getMembers().get(1)));
        }
    }

    @Test
    void planeModelStaysPlane() throws Exception {
        try (User user = User.of(folder, "plane='true'", "")) {
            user.choose("Node");
            user.look(Projection.PLAN);
            user.click(user.at(4, 10, 0));
            user.type("1 2 3");
            assertEquals(
                    List.of(new Vector3(4, 0, 0)),
                    Coordinates.of(user.structure().getNodes()));
            assertTrue(user.context.message().contains("y must be 0"));
        }
    }

    @Test
    void shiftSuspendsTheGrid() throws Exception {
        try (User user = User.of(folder, "", "")) {
            user.choose("Node");
            user.click(user.at(3.3, 0, 0.7), SWT.SHIFT);
            assertEquals(
                    List.of(new Vector3(3.3, 0, 0.7)),
                    Coordinates.of(user.structure().getNodes()));
        }
    }
}
