package org.tautline.exchange;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.exchange.common.Account;
import org.tautline.exchange.common.ExportOptions;
import org.tautline.exchange.common.ImportOptions;
import org.tautline.exchange.common.SolvedStage;
import org.tautline.mechanics.Vector3;
import org.tautline.model.LengthUnit;
import org.tautline.model.Node;
import org.tautline.model.Structure;
import org.tautline.solver.Monitor;
import org.tautline.solver.results.State;

/** SAP2000's tables. The expected displacements are closed forms, in the directions that its manual defines. */
class SapTest extends ExchangeTestBase {
    /** A cantilever of length 4 along X, with EA = 2e6, EI33 = 8e4 and EI22 = 2e4, and no weight unless a pattern has it. */
    static final String CANTILEVER = """
            File C:\\Models\\beam.$2k was saved on m/d/yy at h:mm:ss

            TABLE:  "PROGRAM CONTROL"
               ProgramName=SAP2000   CurrUnits="KN, m, C"

            TABLE:  "JOINT COORDINATES"
               Joint=1   CoordSys=GLOBAL   CoordType=Cartesian   XorR=0   Y=0   Z=0
               Joint=2   CoordSys=GLOBAL   CoordType=Cartesian   XorR=4   Y=0   Z=0

            TABLE:  "JOINT RESTRAINT ASSIGNMENTS"
               Joint=1   U1=Yes   U2=Yes   U3=Yes   R1=Yes   R2=Yes   R3=Yes

            TABLE:  "MATERIAL PROPERTIES 02 - BASIC MECHANICAL PROPERTIES"
               Material=Steel   UnitWeight=10   E1=200000000   G12=80000000   A1=1E-05

            TABLE:  "FRAME SECTION PROPERTIES 01 - GENERAL"
               SectionName="My beam"   Material=Steel   Area=0.01   TorsConst=0.0001   I33=0.0004 _
                    I22=0.0001   AS2=0   AS3=0   AMod=1

            TABLE:  "CONNECTIVITY - FRAME"
               Frame=1   JointI=1   JointJ=2   IsCurved=No

            TABLE:  "FRAME SECTION ASSIGNMENTS"
               Frame=1   AnalSect="My beam"   MatProp=Default

            TABLE:  "LOAD PATTERN DEFINITIONS"
               LoadPat=P   SelfWtMult=0
            """;

    private static final String TIP_LOAD = "JOINT LOADS - FORCE: Joint=2 LoadPat=P CoordSys=GLOBAL F3=-1";

    /** @param tables each as "NAME: record", with semicolons between */
    private static String text(String base, String tables) {
        return base
                + Stream.of(tables.split(";"))
                        .map(table -> "TABLE:  \"" + table.strip().replaceFirst(": ", "\"\n") + "\n")
                        .collect(Collectors.joining())
                + "END TABLE DATA\n";
    }

    private Structure model(String base, String tables) throws IOException {
        return read(file("m.s2k", text(base, tables)));
    }

    private static Vector3 tip(Structure model) throws IOException {
        return solve(model).nodes().get(1).displacement();
    }

    @Test
    void exportedTablesGiveTheirModel() throws IOException {
        Structure model = read(IMPORTS.resolve("sap2000-tables.csv"));
        assertEquals(
                "Read, in m and kN: 2 sections, 3 nodes, 2 supports, 1 beam, 1 catenary cable, 1 load case, 1 node load.",
                Account.read(model));
        assertHas(
                model,
                "id='F1' nodes='1 2'",
                "id='C2' nodes='2 3'",
                "node='3' fixed='ux uy uz'/>",
                "node='2' fx='-10'");
        String european = Files.readString(IMPORTS.resolve("sap2000-tables.csv"))
                .replace(',', ';')
                .replace("-10", "-10,0");
        assertEquals(text(model), text(read(file("t.csv", european))));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            FRAME LOADS - POINT: Frame=1 LoadPat=P CoordSys=Local Dir=2 RelDist=1 Force=3                           | 0   | 0    | 8
            FRAME LOADS - POINT: Frame=1 LoadPat=P CoordSys=Local Dir=3 DistType=AbsDist AbsDist=4 Force=0.3        | 0   | -3.2 | 0
            FRAME LOADS - DISTRIBUTED: Frame=1 LoadPat=P Dir=Gravity RelDistA=0 RelDistB=1 FOverLA=1 FOverLB=1      | 0   | 0    | -4
            FRAME LOADS - DISTRIBUTED: Frame=1 LoadPat=P Dir=Z RelDistA=0 RelDistB=1 FOverLA=0 FOverLB=1.5          | 0   | 0    | 4.4
            JOINT COORDINATES: Joint=3 XorR=1 Y=0 Z=0; FRAME LOADS - DISTRIBUTED: Frame=1 LoadPat=P Dir=Z FOverLA=0 FOverLB=1.5 | 0 | 0 | 4.4
            FRAME LOADS - GRAVITY: Frame=1 LoadPat=P MultiplierY=2                                                  | 0   | 3.2  | 0
            FRAME LOADS - TEMPERATURE: Frame=1 LoadPat=P Type=Temperature Temp=10 JtPattern=None                    | 4   | 0    | 0
            FRAME LOADS - STRAIN: Frame=1 LoadPat=P Component=Strain11 Strain=-0.0001                               | -4  | 0    | 0
            JOINT LOADS - GROUND DISPLACEMENT: Joint=1 LoadPat=P U3=0.0001 R3=0.0001                                | 0   | 4    | 1
            JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Joint=2 AngleA=90 AngleB=0 AngleC=90; JOINT LOADS - FORCE: Joint=2 LoadPat=P CoordSys=Local F1=0.3 F2=3 | 0 | 3.2 | 8
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Frame=1 Angle=90; FRAME LOADS - POINT: Frame=1 LoadPat=P CoordSys=Local Dir=2 RelDist=1 Force=3 | 0 | -8 | 0
            FRAME LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Frame=1 Angle=45; JOINT LOADS - FORCE: Joint=2 LoadPat=P F3=0.3 | 0 | 1.2  | 2
            FRAME PROPERTY MODIFIERS: Frame=1 I33Mod=0.5; JOINT LOADS - FORCE: Joint=2 LoadPat=P F3=0,3             | 0   | 0    | 1.6
            JOINT SPRING ASSIGNMENTS 1 - UNCOUPLED: Joint=2 CoordSys=Local U3=3750; JOINT LOADS - FORCE: Joint=2 LoadPat=P F3=3 | 0 | 0 | 4
            JOINT COORDINATES: Joint=3 XorR=4 Y=0 Z=1; CONSTRAINT DEFINITIONS - BODY: Name=B UX=Yes UY=Yes UZ=Yes RX=Yes RY=Yes RZ=Yes; JOINT CONSTRAINT ASSIGNMENTS: Joint=2 Constraint=B; JOINT CONSTRAINT ASSIGNMENTS: Joint=3 Constraint=B; JOINT LOADS - FORCE: Joint=3 LoadPat=P F1=1 | 0.02 | 0 | -1
            CONNECTIVITY - LINK: Link=1 JointI=2 JointJ=2; LINK PROPERTY ASSIGNMENTS: Link=1 LinkProp=K; LINK PROPERTY DEFINITIONS 02 - LINEAR: Link=K DOF=U1 Fixed=No TransKE=3750; JOINT LOADS - FORCE: Joint=2 LoadPat=P F3=3 | 0 | 0 | 4
            """)
    void tipMovesAsTheClosedFormSays(String tables, double x, double y, double z) throws IOException {
        Structure model = model(CANTILEVER, tables);
        assertEquals(0, tip(model).times(1e4).minus(new Vector3(x, y, z)).length(), 2e-3);
        assertEquals(List.of(), model.getOmissions());
    }

    @Test
    void columnBendsAboutItsStrongAxisAlongXAndAProjectedLoadActsOnThePlan() throws IOException {
        assertEquals(
                8e-4,
                tip(model(
                                CANTILEVER.replace("XorR=4   Y=0   Z=0", "XorR=0   Y=0   Z=4"),
                                "JOINT LOADS - FORCE: Joint=2 LoadPat=P F1=3"))
                        .x(),
                1e-8);
        Structure sloping = model(
                CANTILEVER.replace("XorR=4   Y=0   Z=0", "XorR=4   Y=0   Z=3"),
                "FRAME LOADS - DISTRIBUTED: Frame=1 LoadPat=P Dir=\"Grav Proj\" FOverLA=2 FOverLB=2");
        assertEquals(8, solve(sloping).reactions().get(0).force().z(), 1e-7);
    }

    @Test
    void jointOfAnotherCoordinateSystemGetsItsGlobalPlace() throws IOException {
        Node node = model(
                        CANTILEVER,
                        "COORDINATE SYSTEMS: Name=C Type=Cylindrical X=10 Y=0 Z=1 AboutZ=90; JOINT COORDINATES: Joint=3 CoordSys=C CoordType=Cylindrical XorR=2 T=30 Z=5")
                .getNodes()
                .get(2);
        assertArrayEquals(
                new double[] {9, Math.sqrt(3), 6}, new double[] {node.getX(), node.getY(), node.getZ()}, 1e-12);
    }

    @Test
    void releasesCablesAndUnitsAreCarriedOver() throws IOException {
        options = new ImportOptions(LengthUnit.INCH, null, null, null, Map.of(), OptionalDouble.empty(), false);
        assertHas(
                model(CANTILEVER.replace("KN, m, C", "Kip, ft, F").replace("AS2=0 ", "AS2=0.5 "), """
                FRAME RELEASE ASSIGNMENTS 1 - GENERAL: Frame=1 TI=No M2I=Yes M3J=Yes;
                CONNECTIVITY - CABLE: Cable=1 JointI=1 JointJ=2; CABLE SECTION ASSIGNMENTS: Cable=1 CableSect=Rope;
                CABLE SECTION DEFINITIONS: CableSect=Rope Material=Steel Area=0.25 AMod=0.5;
                CABLE SHAPE DATA: Cable=1 CableType="Tension At I-End" TensionI=7 UnDefLength=3.9;
                CABLE LOADS - TEMPERATURE: Cable=1 LoadPat=P Temp=90; JOINT ADDED MASS ASSIGNMENTS: Joint=2 Mass1=1 Mass2=1 Mass3=1"""),
                "x='48' mass='14593.90",
                "shearAreaZ='72'",
                "releaseStart='rz' releaseEnd='ry'",
                "given='unstressedLength' value='46.8'",
                "area='18' weight='0.20833",
                "thermalExpansion='1.8e-5'",
                "change='50'");
    }

    @Test
    void combinationsAddUpPatternsAndSelfWeight() throws IOException {
        Structure model = model(CANTILEVER, TIP_LOAD + """
                ; LOAD PATTERN DEFINITIONS: LoadPat=DEAD SelfWtMult=1;
                LOAD CASE DEFINITIONS: Case=D Type=NonStatic InitialCond=Zero; LOAD CASE DEFINITIONS: Case=L Type=LinStatic InitialCond=D;
                LOAD CASE DEFINITIONS: Case=RS Type=LinRespSpec;
                CASE - STATIC 1 - LOAD ASSIGNMENTS: Case=D LoadType="Load pattern" LoadName=DEAD LoadSF=1;
                CASE - STATIC 1 - LOAD ASSIGNMENTS: Case=L LoadType="Load pattern" LoadName=P LoadSF=2;
                COMBINATION DEFINITIONS: ComboName=A ComboType="Linear Add" CaseName=D ScaleFactor=1.35;
                COMBINATION DEFINITIONS: ComboName=A CaseName=L ScaleFactor=1.5;
                COMBINATION DEFINITIONS: ComboName=Quake ComboType="Linear Add" CaseName=RS ScaleFactor=1;
                COMBINATION DEFINITIONS: ComboName=B ComboType="Linear Add" CaseName=A ScaleFactor=2""");
        State state = SolvedStage.of(model, "m", new ExportOptions(false, 1, "combinations", "B"), Monitor.NONE)
                .state();
        assertEquals(
                2 * (1.35 * 0.4 + 1.5 * 2), state.reactions().get(0).force().z(), 1e-7);
        assertHas(model, "name='L' selfWeight='1'");
        assertEquals(2, model.getOmissions().size());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "CONNECTIVITY - AREA: Area=1 Joint1=1",
                "CABLE LOADS - TARGET FORCE: Cable=1 P=5",
                "A TABLE OF NEXT YEAR: Frame=1",
                "FRAME RELEASE ASSIGNMENTS 1 - GENERAL: Frame=1 V2J=Yes",
                "FRAME OFFSET ALONG LENGTH ASSIGNMENTS: Frame=1 LengthI=0.2 RigidFactor=1",
                "FRAME INSERTION POINT ASSIGNMENTS: Frame=1 CardinalPt=\"8 (top center)\"",
                "FRAME LOADS - POINT: Frame=1 LoadPat=P Type=Moment Dir=Y RelDist=0.5 Moment=1",
                "JOINT LOCAL AXES ASSIGNMENTS 1 - TYPICAL: Joint=2 AngleB=30; JOINT RESTRAINT ASSIGNMENTS: Joint=2 U3=Yes",
                "JOINT CONSTRAINT ASSIGNMENTS: Joint=2 Constraint=X"
            })
    void whatIsLeftOutStaysInTheModel(String tables) throws IOException {
        assertEquals(
                1,
                model(CANTILEVER, tables + "; PREFERENCES - DIMENSIONAL: MergeTol=0.001")
                        .getOmissions()
                        .size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-16", "windows-1252"})
    void textIsReadAsItIsSaved(String encoding) throws IOException {
        String plain = text(CANTILEVER.replace("My beam", "Träger"), TIP_LOAD);
        assertEquals(
                text(read(file("a.s2k", plain))),
                text(read(Files.write(
                        folder.resolve("b.txt"),
                        plain.replace("\n", "\r\n").replace('.', ',').getBytes(encoding)))));
    }

    @Test
    void brokenFileIsRefusedWithItsLine() throws IOException {
        assertHas(read(file("m.s2k", CANTILEVER)), "may be cut short");
        assertRefused(file("m.s2k", text(CANTILEVER.replace("XorR=4", "XorR=4x"), TIP_LOAD)), ":8:", "needs a number");
        assertRefused(file("m.s2k", text(CANTILEVER.replace("JointJ=2", "JointJ=9"), TIP_LOAD)), ":21:", "joint \"9\"");
        assertRefused(
                file("m.s2k", text(CANTILEVER, "COMBINATION DEFINITIONS: ComboName=A CaseName=A")),
                "m.s2k:",
                "builds on itself");
    }
}
