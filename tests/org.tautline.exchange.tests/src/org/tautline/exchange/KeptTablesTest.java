package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.NodeLoad;
import org.tautline.model.Section;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.validation.CheckedModel;
import org.tautline.model.validation.Problem;

/** Tables as people keep them. */
class KeptTablesTest extends ExchangeTestBase {
    private static final String BAR = "Node,X,Z\n1,0,0\n2,5,0\n\nMember,Type,From,To\ng,bar,1,2\n\n";

    private Structure kept(String name) throws IOException {
        return read(IMPORTS.resolve(name));
    }

    @Test
    void emptyCoordinateIsRefusedByItsCell() throws IOException {
        assertRefused(IMPORTS.resolve("blank-cell.csv"), ":3:", "The cell D3 is empty");
        assertRefused(file("t.csv", "id,x,z\nA,-,1\nB,2,1"), ":2:", "B2");
    }

    @Test
    void otherEmptyCellsAreNoted() throws IOException {
        read(file("t.csv", BAR + "Member,From,To,Tension\nc,1,2,\n\nCase,Node,Fx,Fz\nD,2,,1"));
        assertNoted("\"Tension\": where a cell is empty", "\"Fx\": where a cell is empty, the value is 0");
    }

    @Test
    void americanAxesAreRenamed() throws IOException {
        Structure model = kept("aisc.csv");
        assertHas(model, "inertiaY='204' inertiaZ='17.3'");
        assertEquals(26 / 12.0, model.getSections().get(0).getWeight(), 1e-9);
        assertNoted("strong axis");
        assertHas(
                read(file("t.csv", "Section,A,Ix,Iy,Iz\ns,1,2,3,4")), "inertiaY='3' inertiaZ='4' torsionConstant='2'");
        Structure catalogue =
                read(file("t.csv", "Shape,A,d,bf,Ix,Sx,rx,Iy,Sy\nW8x10,2.96,7.89,3.94,30.8,7.81,3.22,2.09,1.06"));
        assertHas(catalogue, "id='W8x10'", "sectionModulusY='7.81' sectionModulusZ='1.06'");
        assertEquals(List.of(), catalogue.getOmissions());
    }

    @Test
    void massesBecomeWeights() throws IOException {
        assertEquals(76.9822, kept("density.csv").getMaterials().get(0).getUnitWeight(), 1e-4);
        assertEquals(0.0115718, kept("mass-per-metre.csv").getSections().get(0).getWeight(), 1e-7);
        assertHas(read(file("t.csv", "Section,A,Mass [kg/m]\ns,1,100")), "weight='0.980665' mass='100'");
        assertRefused(file("t.csv", "Material,E,Density\nm,1,7850"), ":2:", "Name its unit");
        assertRefused(file("t.csv", "Section,A,W [stone]\nm,1,7"), ":2:", "The known units are");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            weight     | plf   | 1000       | 14.5939029
            weight     | t/m   | 2          | 19.6133
            weight     | tonf/m| 2          | 19.6133
            weight     | daN/m | 150        | 1.5
            unitWeight | pcf   | 490        | 76.9728573
            mass       | lb/ft | 26         | 38.6922625
            depth      | -     | 800 mm     | 0.8
            depth      | mm    | 1.5m       | 1.5
            depth      | -     | 30'-4 1/2" | 9.2583
            depth      | -     | -1' 6"     | -0.4572
            depth      | -     | 2 ft 6 in  | 0.762
            depth      | -     | 10'        | 3.048
            depth      | -     | 3/4"       | 0.01905
            depth      | -     | 6″         | 0.1524
            depth      | mm    | 12'500     | 12.5
            """)
    void unitIsConverted(String feature, String unit, String cell, double expected) throws IOException {
        options = new ImportOptions(
                LengthUnit.METRE, ForceUnit.KILONEWTON, null, null, Map.of(), OptionalDouble.empty(), false);
        Section section = read(file(
                        "t.csv", "id,E,A,%s [%s]\ns,1,1,\"%s\"".formatted(feature, unit, cell.replace("\"", "\"\""))))
                .getSections()
                .get(0);
        EObject holder = "unitWeight".equals(feature) ? section.getMaterial() : section;
        assertEquals(expected, (Double) holder.eGet(holder.eClass().getEStructuralFeature(feature)), 1e-7);
    }

    @Test
    void coordinatesAreReadAsTheyAreWritten() throws IOException {
        assertHas(kept("feet-and-inches.csv"), "lengthUnit='ft'", "id='2' x='12.5' z='30.375'");
        assertHas(kept("units-in-cells.csv"), "lengthUnit='m'", "id='2' x='12.5' z='0.8'");
        assertHas(kept("survey.csv"), "id='A2' x='512365.12' y='4123456.33' z='112.5'");
        assertHas(kept("relative-nodes.csv"), "<node id='3' x='8' note");
        assertHas(read(file("t.csv", "id,x,Relative to\nC,1,B\nB,2,A\nA,4,")), "id='C' x='7'");
        assertRefused(file("t.csv", "id,x,Relative to\nC,1,B\nB,2,C"), ":2:", "lead back");
        assertRefused(file("t.csv", "id,x,y,Coordinate system\nC,1,30,Polar"), ":2:", "Cartesian");
    }

    @Test
    void otherNumbersShowWhatSeparatesThousands() throws IOException {
        Structure model = kept("thousands.csv");
        assertEquals(ForceUnit.KIP, model.getForceUnit());
        assertEquals(29_000 * 144, model.getMaterials().get(0).getElasticModulus(), 1e-6);
        assertHas(read(file("t.csv", "id;E;A\ns;210.000;7,65")), "elasticModulus='210000'");
        assertNoted("separate thousands");
    }

    @Test
    void hiddenSheetIsLeftOutAndEverySolveSaysSoUntilThatIsAccepted() throws IOException {
        Structure model = kept("hidden-sheet.xlsx");
        assertEquals(
                List.of(-10.0),
                model.getLoadCases().stream()
                        .flatMap(each -> each.getLoads().stream())
                        .map(load -> ((NodeLoad) load).getFz())
                        .toList());
        notes = new Notes();
        Structure saved =
                read(export(TautFile.read(TautFile.toBytes(model), "m.taut"), "m.xlsx", ExportOptions.DEFAULT));
        assertTrue(warnings(saved).contains("is hidden"), warnings(saved));
        saved.getOmissions().get(0).setAccepted(true);
        assertFalse(warnings(saved).contains("is hidden"));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "Node,Fixed\n1,pinned\n\nBundle,Members\nguys,g",
                "Case,Node,Fz\nD,2,-1\n\nZone,Kind,Pressure\nroof,D,1.35",
                "Case,Node,Fz\nD,2,-1\nSlab,Material,Thickness\nroof,D,1.35",
                "Case,Node,Fz,Fzz\nD,2,-1,4"
            })
    void unknownTableOrColumnIsNamedInTheModel(String tables) throws IOException {
        Structure model = read(file("t.csv", BAR + tables));
        assertEquals(1, model.getSupports().size() + model.getLoadCases().size());
        assertEquals(1, model.getOmissions().size());
        assertTrue(model.getOmissions().get(0).getWhat().contains("is not known"));
    }

    @Test
    void combinationsAreReadByRowsOrByColumns() throws IOException {
        assertHas(kept("unknown-table.csv"), "<combination name='ULS'>", "<apply loadCase='D' factor='1.35'/>");
        String loads = BAR + "Case,Node,Fz\nD,2,-1\nL,2,-2\n\n";
        Structure byRows =
                read(file("t.csv", loads + "Combo,Case,Factor\nULS,D,1.35\n,L,1.5\n,Self weight,1.2\nSLS,D,1"));
        assertHas(byRows, "name='ULS' selfWeight='1.2'", "loadCase='L' factor='1.5'");
        assertEquals(
                text(byRows),
                text(read(file("t.csv", loads + "Combination,Self-weight,D,L\nULS,1.2,1.35,1.5\nSLS,,1,"))));
    }

    @Test
    void listTooLongForACellComesBack() throws IOException {
        StringBuilder members = new StringBuilder("Node,X,Z\n1,0,0\n2,5,0\n\nMember,Type,From,To\n");
        List<String> ids =
                IntStream.range(0, 700).mapToObj(i -> "m".repeat(100) + i).toList();
        ids.forEach(id -> members.append(id).append(",bar,1,2\n"));
        Structure model = read(file("t.csv", members + "\ncase,members,qz\nD," + String.join(" ", ids) + ",-1"));
        assertEquals(text(model), text(read(export(model, "m.xlsx", ExportOptions.DEFAULT))));
    }

    private static String warnings(Structure model) {
        return CheckedModel.of(model).problems().stream()
                .map(Problem::message)
                .toList()
                .toString();
    }
}
