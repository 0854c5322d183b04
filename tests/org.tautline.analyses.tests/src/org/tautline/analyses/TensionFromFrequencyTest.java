package org.tautline.analyses;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.tautline.analyses.PlaneModels.column;
import static org.tautline.analyses.PlaneModels.failure;
import static org.tautline.analyses.PlaneModels.problems;
import static org.tautline.analyses.PlaneModels.solved;
import static org.tautline.analyses.PlaneModels.warnings;

import java.io.IOException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.solver.results.AnalysisResult;

/** The closed form of the stiff, sagging cable, against finite elements, which share nothing with it. */
class TensionFromFrequencyTest {
    private static final String WIRE = "<material id='wire' elasticModulus='2e8'/>";

    private static String stay(String section, double rise, double tension) {
        return WIRE + "<section id='s' material='wire' " + section + "/><node id='a'/><node id='b' x='100' z='" + rise
                + "'/><support node='a' fixed='ux uz'/><support node='b' fixed='ux uz'/>"
                + "<member@CatenaryCable id='c' nodes='a b' section='s' given='tension' value='" + tension + "'/>";
    }

    private static String fit(String ends, double... frequencies) {
        return IntStream.range(0, frequencies.length)
                .filter(mode -> frequencies[mode] > 0)
                .mapToObj(
                        mode -> "<reading member='c' mode='" + (mode + 1) + "' frequency='" + frequencies[mode] + "'/>")
                .collect(Collectors.joining(
                        "", "<analysis@TensionFromFrequency id='t' ends='" + ends + "'>", "</analysis>"));
    }

    private static double[] frequencies(AnalysisResult modal) {
        return ModeFigures.cells(modal, "frequency").stream()
                .mapToDouble(Double.class::cast)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({"0, 4000, 0.002", "60, 4000, 0.002", "0, 700, 0.004", "60, 700, 0.004", "0, 310, 0.02"})
    void itFindsTheTensionOfACatenary(double rise, double tension, double share) throws IOException {
        String stay = stay("area='0.01' weight='0.8'", rise, tension);
        double[] heard = frequencies(solved(stay + "<analysis@ModalAnalysis id='m' modes='4'/>"));
        AnalysisResult result = solved(stay + fit("pinned", heard));
        double actual = column(result, "tensions", "modelTension").get(0);
        assertEquals(actual, column(result, "tensions", "tension").get(0), share * actual);
        assertEquals("", warnings(result));
    }

    /** A beam that is pulled and then held at both ends sags and bends as a stiff cable does. */
    @ParameterizedTest
    @CsvSource({"pinned, ''", "clamped, ry"})
    void itFindsTheTensionOfASaggingRod(String ends, String turn) throws IOException {
        String rod = WIRE + """
                <section id='s' material='wire' area='0.01' inertiaY='5e-6' weight='0.8'/><node id='a'/><node id='b' x='30'/>
                <support node='a' fixed='ux uz %s'/><support node='b' fixed='ux uz %s'/>
                <member@Beam id='c' nodes='a b' section='s' divisions='8'/>
                <loadCase id='pull'><load@LengthChange members='c' change='-0.002'/></loadCase>
                <analysis@StaticAnalysis id='s1'><stage><apply loadCase='pull'/></stage></analysis>
                """.formatted(turn, turn);
        double[] heard = frequencies(solved(rod + "<analysis@ModalAnalysis id='m' modes='3' startFrom='s1'/>"));
        AnalysisResult result = solved(rod + fit(ends, heard).replace("id='t'", "id='t' startFrom='s1'"));
        double actual = column(result, "tensions", "modelTension").get(0);
        assertTrue(column(result, "tensions", "sagParameter").get(0) > 10);
        assertEquals(actual, column(result, "tensions", "tension").get(0), 3e-3 * actual);
        assertEquals(0, column(result, "tensions", "misfit").get(0), 1e-3);
    }

    @Test
    void oneReadingOfASaggingCableMayFitSeveralTensions() throws IOException {
        String stay = stay("area='0.01' weight='0.8'", 0, 1000);
        double heard = frequencies(solved(stay + "<analysis@ModalAnalysis id='m' modes='1'/>"))[0];
        AnalysisResult result = solved(stay + fit("pinned", heard));
        assertEquals(1000, column(result, "tensions", "tension").get(0), 15);
        assertTrue(warnings(result).contains("fits its readings about as well at"), warnings(result));
    }

    @Test
    void aMiscountedModeIsWarnedOf() throws IOException {
        AnalysisResult result = solved(stay("area='0.01' mass='10'", 0, 4000) + fit("clamped", 3, 9));
        assertTrue(warnings(result).contains("Check their mode numbers"), warnings(result));
        assertTrue(warnings(result).contains("has no inertiaY"), warnings(result));
        assertEquals(
                (3600 + 8100) / 2.0, column(result, "tensions", "tautString").get(0), 1e-6);
    }

    @Test
    void aReadingOfHalfACableIsWarnedOf() throws IOException {
        String halves = stay("area='0.01' mass='10'", 0, 4000).replace("nodes='a b'", "nodes='a m'")
                + "<node id='m' x='50'/><member@CatenaryCable id='rest' nodes='m b' section='s'/>";
        assertTrue(problems(halves + fit("pinned", 3)).contains("held still at node m"));
    }

    @Test
    void readingsThatNoTensionGivesAreRefused() throws IOException {
        assertTrue(failure(stay("area='0.01' mass='10' inertiaY='1'", 0, 4000) + fit("pinned", 1))
                .contains("Member c has no tension that gives its readings"));
        assertTrue(problems(stay("area='0.01'", 0, 4000) + fit("pinned", 1)).contains("which has no mass"));
        assertTrue(problems(stay("area='0.01' mass='10'", 0, 4000) + fit("pinned", 2, 1))
                .contains("Number its modes by rising frequency"));
    }
}
