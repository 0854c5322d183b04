package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.model.Structure;
import org.tautline.model.meta.Values;

class DxfTest extends ExchangeTestBase {
    private static final String GUY = "0 LINE 8 Guys 10 0 20 0 30 0 11 3000 21 0 31 4000 ";

    @Test
    void layersGiveTypesAndNearEndsAreJoined() throws IOException {
        Structure model =
                read(drawing(GUY + "0 LINE 8 S-MAST 10 3000 20 0 30 0 11 3000.4 21 0 31 4000 0 CIRCLE 8 0 " + GUY));
        assertHas(
                model,
                "lengthUnit='mm'",
                "CatenaryCable' id='M1' nodes='N1 N2' section='Guys'",
                "Beam' id='M2' nodes='N3 N2'");
        assertNoted("CIRCLE", "moved onto it", "repeats another");
    }

    @Test
    void polylineIsOneSlidingCableOrAMemberForEachSide() throws IOException {
        Path file = drawing("0 LWPOLYLINE 8 a 90 3 10 0 20 0 10 50 20 70 42 0.5 10 90 20 0");
        options = new ImportOptions(null, null, null, null, Map.of("A", "sliding"), OptionalDouble.empty(), true);
        assertHas(read(file), "plane='true'", "id='N2' x='50' z='70'", "SlidingCable' id='M1' nodes='N1 N2 N3'");
        assertNoted("arc");
        options = ImportOptions.DEFAULT;
        assertEquals(2, read(file).getMembers().size());
    }

    @Test
    void flatPolylineIsTurnedOutOfItsOwnAxes() throws IOException {
        // Seen from the front its x is X, its y is Z, and its elevation runs along -Y.
        assertHas(
                read(drawing("0 LWPOLYLINE 90 2 38 7 10 10 20 20 10 30 20 40 210 0 220 -1 230 0")),
                "x='10' y='-7' z='20'",
                "x='30' y='-7' z='40'");
    }

    @Test
    void drawnShapeComesBack() throws IOException {
        Structure model = sample("sliding/line-on-insulators-3d");
        Structure back = read(export(model, "m.dxf", ExportOptions.DEFAULT));
        assertEquals(shapes(model), shapes(back));
    }

    @Test
    void deformedShapeHasTheMagnifiedDisplacement() throws IOException {
        Structure model = read(file("bar.tcl", """
                model basic -ndm 2 -ndf 2; node 1 0 0; node 2 4 0; fix 1 1 1; fix 2 0 1
                uniaxialMaterial Elastic 1 1000; element corotTruss 1 1 2 2 1
                pattern Plain 1 Linear {load 2 5 0}
                """));
        Structure back = read(export(model, "m.dxf", new ExportOptions(true, 100, "", "")));
        assertEquals(
                4 + 100 * (5 * 4 / 2000.0),
                back.getNodes().get(back.getNodes().size() - 1).getX(),
                1e-6);
    }

    @Test
    void brokenDrawingGetsItsLineAndCause() throws IOException {
        assertRefused(drawing(GUY.replace("3000", "3,5")), ":28:", "not a number");
        assertRefused(drawing(GUY.replace("21 0 ", "")), ":18:", "lacks a coordinate");
        assertRefused(file("d.dxf", Files.readString(drawing(GUY)).replace("EOF", "")), "d.dxf:", "cut short");
        assertRefused(file("d.dxf", "AutoCAD Binary DXF\r\n"), "d.dxf", "text (ASCII)");
    }

    @Test
    void hiddenLinesAreListedAndNotRead() throws IOException {
        Path file = drawing(
                "0 SECTION 2 TABLES 0 LAYER 2 cold 70 1 62 1 0 LAYER 2 dark 70 0 62 -1 0 ENDSEC 0 SECTION 2 BLOCKS 0 BLOCK 2 b "
                        + GUY.replace("3000", "7") + "0 ENDBLK 0 ENDSEC",
                GUY + GUY.replace("Guys", "COLD") + GUY.replace("Guys", "dark") + GUY.replace("Guys", "x 60 1")
                        + "0 INSERT 8 cold 2 b 10 0 20 0 0 ARC 8 dark");
        Structure model = read(file);
        assertEquals(1, model.getMembers().size());
        assertEquals(List.of(), model.getOmissions());
        assertNoted(
                "\"COLD\", which is frozen",
                "\"dark\", which is frozen or switched off",
                "invisible",
                "on the frozen layer");
        options = new ImportOptions(null, null, null, null, Map.of("dark", "bar"), OptionalDouble.empty(), false);
        assertHas(read(file), "taut:Bar", "<leftOut source='d.dxf:");
    }

    @Test
    void nestedBlocksAreScaledTurnedAndRepeated() throws IOException {
        Structure model = read(
                drawing(
                        "0 SECTION 2 BLOCKS 0 BLOCK 2 inner 10 100 20 0 30 0 0 LINE 8 0 10 100 20 0 30 0 11 110 21 0 31 5 0 ENDBLK"
                                + " 0 BLOCK 2 outer 10 0 20 0 0 INSERT 8 0 2 INNER 10 1000 20 0 41 2 43 3 50 90 0 ENDBLK 0 ENDSEC",
                        "0 INSERT 8 Stays 66 1 2 outer 10 0 20 7 41 -1 70 2 44 50 0 ATTRIB 8 0 0 SEQEND 0 INSERT 8 Deck 2 inner 10 30 20 0 230 -1"));
        assertEquals(
                List.of(
                        "Beam[[-30.0, 0.0, 0.0], [-40.0, 0.0, -5.0]]",
                        "CatenaryCable[[-1000.0, 7.0, 0.0], [-1000.0, 27.0, 15.0]]",
                        "CatenaryCable[[-950.0, 7.0, 0.0], [-950.0, 27.0, 15.0]]"),
                shapes(model));
    }

    @Test
    void blocksWithoutEndAreRefusedBeforeTheyAreExpanded() throws IOException {
        String insert = "0 INSERT 2 b 10 0 20 0";
        assertRefused(
                drawing("0 SECTION 2 BLOCKS 0 BLOCK 2 b " + insert + " 0 ENDBLK 0 ENDSEC", insert),
                "d.dxf:",
                "holds itself");
        assertRefused(
                drawing("0 SECTION 2 BLOCKS 0 BLOCK 2 b " + GUY + "0 ENDBLK 0 ENDSEC", insert + " 70 30000 71 30000"),
                "d.dxf:",
                "limit");
    }

    private static List<String> shapes(Structure model) {
        return model.getMembers().stream()
                .map(member -> member.eClass().getName()
                        + member.getNodes().stream()
                                .map(node -> List.of(node.getX(), node.getY(), node.getZ()))
                                .toList())
                .sorted()
                .toList();
    }

    private Path drawing(String entities) throws IOException {
        return drawing("", entities);
    }

    private Path drawing(String sections, String entities) throws IOException {
        return file(
                "d.dxf",
                String.join(
                        "\n",
                        Values.words("0 SECTION 2 HEADER 9 $INSUNITS 70 4 0 ENDSEC 999 - " + sections
                                + " 0 SECTION 2 ENTITIES " + entities + " 0 ENDSEC 0 EOF")));
    }
}
