package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.LoadModels.PLANE;
import static org.tautline.analyses.LoadModels.SPACE;
import static org.tautline.analyses.LoadModels.checked;
import static org.tautline.analyses.LoadModels.end;
import static org.tautline.analyses.LoadModels.solve;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Vector3;
import org.tautline.model.validation.Problem;
import org.tautline.solver.results.Results;

/** The totals of wind, ice and projected loads against hand calculations. */
class WeatherTest {
    /** A cantilever of 10 m that stands on z = 20, so stiff that it keeps its length. */
    private static final String POST = """
        <material id='m' elasticModulus='2e11'/>
        <section id='s' material='m' area='1' inertiaY='1' inertiaZ='1' torsionConstant='1' diameter='0.5' drag='1'/>
        <node id='A' z='20'/><node id='B' z='30'/><support node='A' fixed='ux uy uz rx ry rz'/>
        <member@Beam id='post' nodes='A B' section='s'/>
        """;

    private static final String ROPE = """
        <material id='m' elasticModulus='1e8'/>
        <section id='s' material='m' area='1e-3' weight='0.1' diameter='0.04'/>
        <section id='thick' material='m' area='1e-3' weight='0.1' diameter='0.1'/>
        <node id='A'/><node id='B' x='30' z='40'/><support node='A' fixed='ux uy uz'/><support node='B' fixed='ux uy uz'/>
        """;

    private static Vector3 load(String header, String body) throws IOException {
        return end(solve(header, body), "static").balance().load();
    }

    private static String loadCase(String id, String loads) {
        return "<loadCase id='" + id + "'>" + loads + "</loadCase>";
    }

    /** On a level member the mean is the pressure at its height. The figures are from the codes' own formulas and tables. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        profile='en1991' speed='27' terrain='II'                 | 40    | 1.5046 | 0.001
        profile='en1991' speed='25' terrain='IV'                 | 3     | 0.4594 | 0.001
        profile='asce7' speed='50' exposure='C'                  | 30.48 | 1.9310 | 0.005
        profile='asce7' speed='50' exposure='B'                  | 2     | 0.8735 | 0.01
        pressure='2' exponent='0.5'                              | 40    | 4      | 1e-9
        pressure='2' exponent='0.5' minimumHeight='2.5' ground='9' | 10  | 1      | 1e-9
        """)
    void profilesGiveThePressureOfTheirSource(String wind, double height, double pressure, double tolerance)
            throws IOException {
        String level = POST.replace("z='20'", "z='" + height + "'").replace("z='30'", "y='10' z='" + height + "'");
        assertEquals(
                pressure,
                load(SPACE, level + loadCase("w", "<load@Wind " + wind + "/>")).x() / 5,
                tolerance * pressure);
    }

    @ParameterizedTest
    @ValueSource(strings = {"profile='en1991' speed='27' terrain='III'", "profile='asce7' speed='50' exposure='D'"})
    void theCodesAndTheWeightOfIceHoldInAnyUnits(String wind) throws IOException {
        Vector3 metric = load(SPACE, POST + loadCase("w", "<load@Wind " + wind + "/><load@Ice thickness='0.02'/>"));
        String inMillimetres = POST.replace("z='20'", "z='2e4'")
                .replace("z='30'", "z='3e4'")
                .replace("0.5", "500")
                .replace("'1' inertiaY='1' inertiaZ='1'", "'1e6' inertiaY='1e12' inertiaZ='1e12'");
        Vector3 newtons = load(
                "lengthUnit='mm' forceUnit='N'",
                inMillimetres + loadCase("w", "<load@Wind " + wind + "/><load@Ice thickness='20'/>"));
        assertEquals(0, newtons.times(1e-3).minus(metric).length(), 1e-9);
        assertEquals(-Math.PI * 0.02 * 0.52 * 0.9 * 9.80665 * 10, metric.z(), 1e-9);
    }

    @Test
    void thePressureIsTheMeanOverTheChord() throws IOException {
        assertEquals(
                0.5 * (27_000 - 8000) / 300.0,
                load(SPACE, POST + loadCase("w", "<load@Wind pressure='1' exponent='2'/>"))
                        .x(),
                1e-9);
    }

    /** The wind meets the chord at 0.8 of its speed, and pushes along (0.8, 0, −0.6). */
    @ParameterizedTest
    @ValueSource(strings = {"Bar", "StraightCable", "ErnstCable", "ParabolicCable", "CatenaryCable", "DiscreteCable"})
    void everyTypeTakesTheWindAcrossItsChord(String type) throws IOException {
        Vector3 load = load(
                SPACE,
                ROPE + "<member@" + type + " id='c' nodes='A B' section='s' given='unstressedLength' value='49.9'/>"
                        + loadCase("w", "<load@Wind pressure='2'/>"));
        double across = 2 * 1.2 * 0.04 * 0.64 * 49.9;
        assertEquals(0.8 * across, load.x(), 1e-9);
        assertEquals(-4.99 - 0.6 * across, load.z(), 1e-9);
    }

    @Test
    void eachPartOfADiscreteCableHasItsOwnDiameter() throws IOException {
        Vector3 load = load(
                SPACE,
                ROPE
                        + "<member@DiscreteCable id='c' nodes='A B' section='s' given='unstressedLength' value='49.9'><part upTo='0.25' section='thick'/></member>"
                        + loadCase("w", "<load@Wind pressure='2' direction='90'/>"));
        assertEquals(2 * 1.2 * (0.25 * 0.1 + 0.75 * 0.04) * 49.9, load.y(), 1e-9);
    }

    @ParameterizedTest
    @CsvSource({"wind, ice", "ice, wind"})
    void iceWidensTheWindWhicheverComesFirstAndOnlyWhileItActs(String first, String second) throws IOException {
        Results results = solve(
                SPACE,
                POST + loadCase("wind", "<load@Wind pressure='2'/>")
                        + loadCase("ice", "<load@Ice thickness='0.05' unitWeight='9'/>")
                        + "<analysis@StaticAnalysis id='one'><stage><apply loadCase='" + first
                        + "' factor='1.5'/></stage></analysis>"
                        + "<analysis@StaticAnalysis id='both' startFrom='one'><stage><apply loadCase='" + second
                        + "' factor='1.5'/></stage></analysis>"
                        + "<analysis@StaticAnalysis id='thaw' startFrom='both'><stage><apply loadCase='ice' factor='-1.5'/></stage></analysis>");
        assertEquals(1.5 * 2 * 0.6 * 10, end(results, "both").balance().load().x(), 1e-9);
        assertEquals(
                -1.5 * Math.PI * 0.05 * 0.55 * 9 * 10,
                end(results, "both").balance().load().z(),
                1e-9);
        assertEquals(
                0,
                end(results, "thaw")
                        .balance()
                        .load()
                        .minus(new Vector3(15, 0, 0))
                        .length(),
                1e-9);
    }

    @Test
    void aProjectedLoadKeepsItsTotalWhateverLengthIsFound() throws IOException {
        Results results = solve(
                PLANE,
                ROPE.replace("weight='0.1'", "")
                        + "<member@CatenaryCable id='c' nodes='A B' section='s' given='unstressedLength' value='50.5'/>"
                        + loadCase("snow", "<load@LineLoad members='c' qz='-2' projected='true'/>")
                        + "<analysis@ShapeFinding id='shape' adjust='c'><apply loadCase='snow'/><target value='12'><term quantity='sag' member='c'/></target></analysis>");
        assertTrue(end(results, "shape").members().get(0).forces().unstressedLength() > 52);
        assertEquals(60, end(results, "shape").balance().reaction().z(), 1e-6);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
        diameter='0.5' | ``       | <load@Wind pressure='1'/>                                        | meets nothing that has a diameter
        z='30'         | z='230'  | <load@Wind profile='en1991' speed='25' terrain='II'/>            | holds only up to 200 m
        z='30'         | z='30'   | <load@Wind profile='en1991' speed='25'/>                         | needs a terrain. Give one of 0, I, II, III, IV
        z='30'         | z='30'   | <load@Wind speed='25'/>                                          | A speed goes with the profile
        z='30'         | z='30'   | <load@Wind profile='asce7' speed='50' exposure='C' ground='40'/> | has no height above that
        z='30'         | z='30'   | <load@Ice thickness='25'/>                                       | Is that in other units?
        """)
    void mistakesAreNamed(String old, String replacement, String load, String words) throws IOException {
        List<Problem> problems = checked(SPACE, POST.replace(old, replacement) + loadCase("w", load))
                .problems();
        assertTrue(problems.stream().anyMatch(problem -> problem.message().contains(words)), problems.toString());
    }

    @Test
    void anUnknownTerrainIsRefused() {
        String message = assertThrows(
                        IOException.class,
                        () -> checked(
                                SPACE, POST + loadCase("w", "<load@Wind profile='en1991' speed='25' terrain='V'/>")))
                .getMessage();
        assertTrue(message.contains("terrain") && message.contains("III"), message);
    }
}
