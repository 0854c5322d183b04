package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.Notes;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;

class TablesTest extends ExchangeTestBase {
    private static final String CLEAN = """
            id,x,y,z
            Süd,0,0,0
            B,40.5,0,-5.125

            id,elasticModulus,area
            rope,1.6e8,0.0005

            id,type,start,end,section,tension
            c,CatenaryCable,Süd,B,rope,1200.5

            node,fixed
            Süd,ux uy uz

            loadCase,node,fz
            live,B,-10
            """;

    static List<Path> cases() throws IOException {
        try (Stream<Path> files = Stream.concat(Files.walk(CASES), Files.list(CASES.resolve("../../examples")))) {
            return files.filter(file -> file.toString().endsWith(".taut")
                            && !file.getParent().endsWith("refused"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("cases")
    void modelComesBackWhole(Path file) throws IOException {
        Structure model = TautFile.read(file);
        List<Path> exported =
                List.of(export(model, "m.csv", ExportOptions.DEFAULT), export(model, "m.xlsx", ExportOptions.DEFAULT));

        for (Path tables : exported) {
            notes = new Notes();
            assertEquals(text(model), text(read(tables)));
            assertEquals(List.of(), notes.lines());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252"})
    void filesAsPeopleSaveThemGiveTheSameModel(String encoding) throws IOException {
        String expected = text(read(file("clean.csv", CLEAN)));
        String european = CLEAN.replace(',', ';').replace('.', ',');
        for (String variant : List.of(
                CLEAN.replace("\n", "\r\n"),
                european,
                european.replace("1200,5", "1.200,5"),
                "sep=;\n" + european,
                CLEAN.replace(',', '\t'),
                "Bridge 7, draft\n\n" + CLEAN.replace("\nB,", "\n,,,\n B ,"),
                CLEAN.replace("\n\n", "\n"),
                CLEAN.replace("id,x,y,z", "Node No.,X,Y,Z")
                        .replace("CatenaryCable", "catenary cable")
                        .replace("ux uy uz", "\"UX, UY, UZ\""),
                CLEAN.replace("node,fixed\nSüd,ux uy uz", "Supports\nnode,ux,uy,uz,rx\nSüd,x,1,TRUE,0"))) {
            assertEquals(
                    expected, text(read(Files.write(folder.resolve("v.csv"), variant.getBytes(encoding)))), variant);
        }
    }

    @Test
    void unitsInHeadersAreConverted() throws IOException {
        Structure model = read(
                file("n.csv", "node;x [m];z (mm)\n1;2;1500"),
                file("s.csv", "name,E in GPa,A_cm2,Iy\n,,,[cm⁴]\ns,210,50,800"),
                file("l.csv", "node,Fz [kN],My [Nm]\n1,-2,500"));
        assertHas(
                model,
                "lengthUnit='m' forceUnit='kN' plane='true'",
                "x='2' z='1.5'",
                "elasticModulus='2.1e8'",
                "area='0.005' inertiaY='8e-6'",
                "fz='-2' my='0.5'");
    }

    @Test
    void nodeOneMayStandBesideMemberOne() throws IOException {
        Structure model = read(
                file("l.csv", "case,member,qz\n1,1,-2"),
                file("m.csv", "id,type,i,j\n1,truss,1,2"),
                file("n.csv", "id,x,y,z\n1,0,0,0\n2,1,0,0"));
        assertHas(model, "Bar' id='m1' nodes='1 2'", "<loadCase id='loadcase1'>", "LineLoad' members='m1' qz='-2'");
        assertNoted("gets the prefix m");
    }

    @Test
    void totalsAndRemarksAreListedAndNotRead() throws IOException {
        Structure model = read(file("n.csv", "id,x,z,note,comment\n-,m,-\nA,1,2\nTotal,1,2\nSurveyed in May"));
        assertEquals(1, model.getNodes().size());
        assertNoted("n.csv:4", "n.csv:5", "\"comment\"");
    }

    @Test
    void strayByteInUnicodeTextGetsItsLine() throws IOException {
        Path file = file("n.csv", "id,x\nSüd,1\nTürm,2\n");
        Files.write(file, "é,3".getBytes(StandardCharsets.ISO_8859_1), StandardOpenOption.APPEND);
        assertRefused(file, ":4:", "partly UTF-8");
    }

    @Test
    void unknownColumnIsListedWithTheNearestName() throws IOException {
        read(file("s.csv", "id,area,wieght\ns,1,2"));
        assertNoted("s.csv:1", "Did you mean weight?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            id;x;z/A;1.234;0             | :2: | may be 1.234 or 1234
            id;x;z/A;1,5;0/B;1.234;0     | :3: | --decimal
            id,x,z/A,1,5,0               | :2: | Decimal commas
            id,x,z/A,1.Mai,0             | :2: | not a number
            id,x [kN],z/A,1,0            | :2: | does not fit
            id,x [yd],z/A,1,0            | :2: | "yd" is not known
            id,x,X/A,1,0                 | :1: | Two columns
            id,x,z/A,1,0/A,2,0           | :3: | already a node "A"
            id,x,z/"A,1,0/B,2,0          | :2: | not closed
            id,x,z/A,1,0//id,i,j/m,A,Q   | :5: | No table has a node "Q"
            id,x/A,1//id,type,nodes,tension/m,beam,A A,5 | :5: | does not apply to a beam
            id,x/A,1//id,nodes/m,A A//case,member,change/c,m,5 | :8: | Temperature or a LengthChange
            id,x/A,1//Supports/node,fx,fz/A,1,1 | :5: | named for supports
            id,x,z/A;1;0                 | :2: | another delimiter
            foo,bar/1,2                  | csv | No row is the header
            """)
    void doubtfulTableIsRefusedWithItsLineAndCause(String rows, String line, String cause) throws IOException {
        assertRefused(file("t.csv", rows.replace('/', '\n')), line, cause);
    }

    @Test
    void textThatLooksLikeAFormulaStaysText() throws IOException {
        Structure model = read(file("t.csv", "id,x,y,z,note\n-A,-1,0,0,=1+1"));
        Path csv = export(model, "m.csv", ExportOptions.DEFAULT);
        assertTrue(Files.readString(csv).contains("'-A,-1,0,0,'=1+1"));
        assertEquals(text(model), text(read(csv)));
        assertEquals(text(model), text(read(export(model, "m.xlsx", ExportOptions.DEFAULT))));
    }

    @Test
    void dateOrUnsavedFormulaInAWorkbookIsNoNumber() throws IOException {
        assertRefused(
                workbook(sheet -> {
                    sheet.value(1, 1, 45_000);
                    sheet.style(1, 1).format("dd.mmm").set();
                }),
                "[Nodes]:2:",
                "date");
        assertRefused(workbook(sheet -> sheet.formula(1, 1, "1+1")), "[Nodes]:2:", "no value");
    }

    @Test
    void workbookWithADoctypeIsRefused() throws IOException {
        Path file = folder.resolve("entity.xlsx");
        try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
            zip.putNextEntry(new ZipEntry("xl/workbook.xml"));
            zip.write(
                    ("<!DOCTYPE w [<!ENTITY e SYSTEM '" + file("other.txt", "x").toUri() + "'>]><w>&e;</w>")
                            .getBytes(StandardCharsets.UTF_8));
        }
        assertRefused(file, "entity.xlsx", "DOCTYPE");
    }

    private Path workbook(Consumer<Worksheet> fill) throws IOException {
        try (OutputStream stream = Files.newOutputStream(folder.resolve("w.xlsx"));
                Workbook workbook = new Workbook(stream, "Test", "1.0")) {
            Worksheet sheet = workbook.newWorksheet("Nodes");
            sheet.value(0, 0, "id");
            sheet.value(0, 1, "x");
            sheet.value(1, 0, 1);
            fill.accept(sheet);
        }
        return folder.resolve("w.xlsx");
    }
}
