package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.model.AxialMember;
import org.tautline.model.Beam;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.Member;
import org.tautline.model.Node;
import org.tautline.model.Quantity;
import org.tautline.model.Section;
import org.tautline.model.ShapeFinding;
import org.tautline.model.StaticAnalysis;
import org.tautline.model.Support;
import org.tautline.model.TautlineFactory;
import org.tautline.model.TautlinePackage.Literals;
import org.tautline.model.meta.Units;

class EditsTest extends CommandTestBase {
    @Test
    void oneValueGoesToManyObjectsAndMayHaveADecimalComma() {
        run(new Property(Literals.NODE__Z).set(items("A B"), "1,5"));
        assertHas("id='A' x='-10' z='1.5'", "id='B' z='1.5'");
    }

    @Test
    void emptyTextLeavesAValueOutButZeroDoesNot() {
        Property weight = new Property(Literals.SECTION__WEIGHT);
        run(weight.set(items("rope"), "0"));
        assertHas("weight='0'");
        run(weight.set(items("rope"), ""));
        assertHas("area='0.001'/>");
    }

    @Test
    void oneBadCellRefusesAWholePaste() {
        List<Edits.Cell> cells = List.of(
                new Edits.Cell(item("A"), Literals.NODE__X, "1"),
                new Edits.Cell(item("beam"), Literals.MEMBER__NODES, "A, rope"));
        assertEquals(
                "\"rope\" is not the id of a node.",
                assertThrows(EditRefusedException.class, () -> Edits.setTexts("Paste", cells))
                        .getMessage());
    }

    @Test
    void renameCarriesReferencesAndRefusesBadIds() {
        run(Edits.rename(item("stay"), "S1"));
        assertHas("members='S1 chain'", "adjust='S1'");
        for (String id : List.of("A", "a b", "")) {
            assertThrows(EditRefusedException.class, () -> Edits.rename(item("S1"), id));
        }
    }

    @Test
    void renameMendsReferencesThatNamedTheNewId() {
        model = read(MODEL.replace("id=\"rope\"", "id=\"cord\""));
        run(Edits.rename(item("cord"), "rope"));
        assertValid();
    }

    @Test
    void supportGetsAnIdWhenAStageNamesItAndThenKeepsIt() {
        Support support = model.getSupports().get(0);
        StaticAnalysis analysis = item("run");
        run(Edits.set(List.of(analysis.getStages().get(1)), Literals.STAGE__RELEASE_SUPPORTS, List.of(support)));
        assertHas("releaseSupports='support1'");
        assertThrows(EditRefusedException.class, () -> Edits.set(List.of(support), Literals.IDENTIFIED__ID, null));
    }

    @Test
    void memberDrawnInAnEmptyModelBringsNodesSectionAndMaterial() {
        model = read(
                MODEL.substring(0, MODEL.indexOf("<material")).replace("plane=\"true\"", "") + "</taut:Structure>");
        Beam beam = TautlineFactory.eINSTANCE.createBeam();
        beam.getNodes().addAll(List.of(TautlineFactory.eINSTANCE.createNode(), TautlineFactory.eINSTANCE.createNode()));
        beam.getNodes().get(1).setZ(3);
        assertEquals(List.of(beam), run(Edits.add(model, List.of(beam))));
        run(Edits.create(model, Literals.SUPPORT, items("N1")));
        run(Edits.create(model, Literals.NODE_LOAD, items("N2")));
        assertHas("id='B1' nodes='N1 N2' section='tube'", "elasticModulus='2.1e8'", "<loadCase id='loadCase1'>");
        assertEquals(List.of(), problems());
    }

    @Test
    void everyKindOfChildCanBeCreatedAndShown() {
        Set<EClass> seen = new HashSet<>();
        for (EObject parent : Models.tree(model)) {
            for (EClass type :
                    Edits.childTypes(parent).stream().filter(seen::add).toList()) {
                EObject made = (EObject)
                        run(Edits.create(parent, type, items("A B stay"))).get(0);
                assertFalse((Labels.text(made) + Labels.detail(made)).contains("null"));
                assertTrue(Labels.icon(type).getPath().endsWith(type.getName() + ".svg"), type.getName());
            }
        }
        assertTrue(seen.containsAll(List.of(Literals.JACK, Literals.ENVELOPE, Literals.PART)));
    }

    @Test
    void deletedMemberTakesItsOwnLoadsAndTargetsOnly() {
        run(Edits.delete(items("stay")));
        assertHas("members='chain' change='20'", "id='shape'>", "quantity='z'");
        assertFalse(text().contains("stay") || text().contains("\"60\""));
    }

    @Test
    void whatAnAnalysisStartsFromGoesOnlyWithThatAnalysis() {
        StaticAnalysis first = TautlineFactory.eINSTANCE.createStaticAnalysis();
        StaticAnalysis second = TautlineFactory.eINSTANCE.createStaticAnalysis();
        first.setId("first");
        second.setId("second");
        first.getStages().add(TautlineFactory.eINSTANCE.createStage());
        model.getAnalyses().addAll(List.of(first, second));
        second.setStartFrom(first);
        second.setStartStage(first.getStages().get(0));
        assertEquals(first.getStages(), new Property(Literals.CONTINUING_ANALYSIS__START_STAGE).candidates(second));
        for (EObject start : List.of(first, first.getStages().get(0))) {
            String refusal = assertThrows(EditRefusedException.class, () -> Edits.delete(List.of(start)))
                    .getMessage();
            assertTrue(refusal.startsWith("Static analysis second starts from"), refusal);
        }
        run(Edits.delete(List.of(first, second)));
        assertFalse(text().contains("second"));
    }

    @Test
    void deletedNodeTakesItsMembersButADeletedSectionDoesNot() {
        run(Edits.delete(items("deck")));
        assertHas("id='beam' nodes='A B' release", "<part upTo='0.25'/>");
        run(Edits.delete(items("B")));
        assertEquals(List.of(), model.getMembers());
        assertEquals(List.of(), loads());
    }

    @Test
    void changeOfUnitsConvertsEachNumberByItsDimension() {
        run(Edits.changeUnits(model, new Units(LengthUnit.MILLIMETRE, ForceUnit.NEWTON)));
        assertHas(
                "elasticModulus='200000' thermalExpansion='1.2e-5'",
                "area='50000' inertiaY='1e10' weight='8'",
                "kry='7000000'",
                "'tension' value='50000'",
                "'unstressedLength' value='15000'",
                "fz='-10000' my='3000000'",
                "change='20'",
                "change='-100'",
                "<target value='2000'>",
                "factor='5000'",
                "<target value='60000'>");
    }

    @Test
    void changeOfUnitsKeepsTheBalanceOfUnlikeTargets() {
        run(Edits.set(List.of(model), Literals.STRUCTURE__LENGTH_UNIT, LengthUnit.CENTIMETRE));
        // A miss in length is now 100 times the number, so its square gains 10000 on that of a force.
        assertHas("<target value='200'>", "<target value='60' weight='10000'>");
    }

    @Test
    void whatAMissingPlugInMayUseIsNotChanged() {
        model = read(MODEL.replace(
                "<loadCase", "<member xmlns:g='urn:g' xsi:type='g:Gap' id='g' nodes='A T' lining='steel'/><loadCase"));
        assertThrows(EditRefusedException.class, () -> Edits.rename(item("steel"), "iron"));
        assertThrows(EditRefusedException.class, () -> Edits.changeUnits(model, Units.SI));
        run(Edits.rename(item("A"), "A1"));
    }

    @Test
    void stagesChangePlaces() {
        StaticAnalysis analysis = item("run");
        run(Edits.move(analysis.getStages().get(1), 0));
        assertEquals("two", analysis.getStages().get(0).getName());
    }

    @Test
    void memberKeepsItsValuesAndLoadsInAnotherType() {
        run(Edits.changeType(List.<Member>of(item("stay")), Literals.PARABOLIC_CABLE));
        assertHas("ParabolicCable' id='stay' nodes='T B' section='rope' given='tension' value='50'");
        assertValid();
        assertThrows(EditRefusedException.class, () -> Edits.changeType(List.<Member>of(item("stay")), Literals.BEAM));
    }

    @Test
    void formIsAdoptedInOneCommand() {
        Node node = model.getNodes().get(0);
        run(Analyses.adoptForm(model, Map.of(node.getId(), List.of(1.5, 0.0, -2.5)), Map.of("stay", 14.125)));
        assertEquals(List.of(1.5, -2.5), List.of(node.getX(), node.getZ()));
    }

    @Test
    void foundLengthsAreAdopted() {
        run(Analyses.adoptLengths(model, Map.of("stay", 14.125)));
        assertHas("given='unstressedLength' value='14.125'");
        assertThrows(EditRefusedException.class, () -> Analyses.adoptLengths(model, Map.of("gone", 1.0)));
    }

    @Test
    void onlyFreeCoordinatesAreKeptWhereDrawn() {
        run(Edits.delete(items("shape")));
        run(Analyses.keepWhereDrawn(null, model.getNodes(), EnumSet.allOf(Shaping.Axis.class)));
        run(Analyses.adjust(null, List.<AxialMember>of(item("stay"))));
        run(Analyses.target(null, List.<Member>of(item("stay")), Quantity.SAG, 0.2));
        ShapeFinding finding = item("shape1");
        assertEquals(
                List.of("quantity x, B", "quantity z, B", "quantity sag, stay"),
                finding.getTargets().stream()
                        .map(target -> Labels.detail(target.getTerms().get(0)))
                        .toList());
        assertValid();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <node id="B"/> | <node id="B"/><loadCase id="B"/>
            <node id="B"/> | <node id="B"/><node id="lone" x="3"/>
            <node id="B"/> | <node id="B" y="1"/>
            <node id="B"/> | <node id="B" x="NaN"/>
            <node id="B"/> | <node id="B"/><node id="B2"/><member xsi:type="taut:Bar" id="m" nodes="T B2" section="rope"/>
            area="0.05"    | area="-0.05"
            adjust="stay"  | adjust="stya"
            adjust="stay"  | adjust="stay stay"
            given="tension" | ``
            section="rope" given="tension" | given="tension"
            member="beam"  | member="beam"/><load xsi:type="taut:Settlement" node="B" uz="1"/><load xsi:type="taut:PointLoad" member="beam"
            """)
    void firstQuickFixMendsTheProblem(String good, String bad) {
        model = read(MODEL.replace(good, bad));
        run(QuickFixes.of(problems().get(0)).get(0).command().get());
        assertEquals(List.of(), problems());
    }

    @Test
    void aNewSectionBringsNoMaterialAndNoNumbers() {
        Section section =
                (Section) run(Edits.create(model, Literals.SECTION, List.of())).get(0);
        assertEquals(items("steel"), model.getMaterials());
        assertSame(item("steel"), section.getMaterial());
        assertFalse(section.eIsSet(Literals.SECTION__AREA));
    }
}
