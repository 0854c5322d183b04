package org.tautline.model.validation;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.model.Structure;
import org.tautline.model.io.TautFile;
import org.tautline.model.signal.SignalPoints;

/** Signals from the files that spreadsheets, loggers and the PEER database write. */
class SignalFileTest {
    private static final String HEADER = "PEER NGA STRONG MOTION DATABASE RECORD\nA place, 1/1/2000, 090\n"
            + "ACCELERATION TIME SERIES IN UNITS OF G\n";

    @TempDir
    Path folder;

    private Structure model(String attributes) throws IOException {
        return TautFile.read(Files.writeString(
                folder.resolve("model.taut"),
                "<taut:Structure xmlns:taut='urn:tautline:model:1' lengthUnit='m' forceUnit='kN'><signal id='s' "
                        + attributes + "/></taut:Structure>"));
    }

    private SignalPoints read(String name, String content, String attributes) throws IOException {
        Files.writeString(folder.resolve(name), content);
        return SignalPoints.of(
                model("file='" + name + "' " + attributes).getSignals().get(0));
    }

    private static String lines(String text) {
        return text.replace("/", "\r\n").replace("→", "\t");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            0,1.5/0.5,-2/1,0.003                                   | ``
            `time, 2nd gauge/s, g/0, 1.5//0.5, -2/# end/1, 3e-3/,` | ``
            Zeit;Wert/0;1,5/0,5;-2/1;0,003/;                       | ``
            "0","1,5"/"0,5","-2"/"1","0,003"                       | ``
            0→1,5/0,5→−2/1→3E-3                                    | ``
            ` 0.0  1.5/ 0.5 -2.0/ 1.0  .3D-02`                     | ``
            1st run/1,5/-2/0,003                                   | timeStep='0.5'
            t,x,y/0,9,1.5/0.5,9,-2/1,9,0.003                       | column='3'
            9,1.5/9,-2/9,0.003                                     | column='2' timeStep='0.5'
            """)
    void tablesAreReadAsPeopleKeepThem(String content, String attributes) throws IOException {
        SignalPoints points = read("signal.csv", "\uFEFF" + lines(content), attributes);
        assertArrayEquals(new double[] {0, 0.5, 1}, points.times());
        assertArrayEquals(new double[] {1.5, -2, 0.003}, points.values());
    }

    @ParameterizedTest
    @ValueSource(strings = {"NPTS=    3, DT=   .0200 SEC,", "  3   0.02000   NPTS, DT"})
    void aRecordEndsAtRest(String counts) throws IOException {
        SignalPoints points = read("quake.AT2", HEADER + counts + "\n  .1000000E-02-.2500000E+00\n .3E-01 0.0\n", "");
        assertArrayEquals(new double[] {0, 0.02, 0.04, 0.06}, points.times(), 1e-15);
        assertArrayEquals(new double[] {0.001, -0.25, 0.03, 0}, points.values());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            a.csv | t,a/0,1/1,x              | a.csv, line 3: "x" is not a number
            a.csv | 0,1/2,1/1,1              | line 3: it has the time 1 after 2
            a.csv | 0,1/1,1,1                | line 2: this row has 3 cells
            a.csv | 0,1,2/1,1,2              | it has 3 columns
            a.csv | 0.1/0.2                  | it has one column
            a.csv | 0,01/0,02/0,015          | give the signal a timeStep
            a.csv | t,a/n.a.,1/1,2           | line 2: "n.a." is not a number
            a.csv | time,value               | no row of numbers
            a.AT2 | 0 1/1 2                  | no header with NPTS and DT
            a.AT2 | NPTS=3, DT=.01 SEC/.1 .2 | promises 3 values, but 2 follow
            """)
    void aBadFileIsNamedWithItsLine(String name, String content, String wanted) {
        String message = assertThrows(IllegalArgumentException.class, () -> read(name, lines(content), ""))
                .getMessage();
        assertTrue(message.contains(wanted), message);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            file='lost.csv'            | lost.csv
            file='.'                   | not a file
            times='0 1' values='1'     | 2 times and 1 values
            times='1 0' values='1 1'   | Times must not fall
            file='a.csv' values='1'    | both a file and points
            """)
    void validationTellsOfASignalWithNoPoints(String attributes, String wanted) throws IOException {
        List<Problem> problems = CheckedModel.of(model(attributes)).problems();
        assertTrue(
                problems.stream()
                        .anyMatch(problem ->
                                problem.isError() && problem.message().contains(wanted)),
                problems::toString);
    }

    /** The editor reads a model from its bytes, under the name of its file. */
    @Test
    void aFileIsFoundBesideAModelThatWasReadFromBytes() throws IOException {
        Path beside = Files.createDirectory(folder.resolve("my records #1"));
        Files.writeString(beside.resolve("a.csv"), "0,7");
        Structure model = TautFile.read(
                TautFile.toBytes(model("file='a.csv'")),
                beside.resolve("m.taut").toString());
        assertEquals(
                7, SignalPoints.of(TautFile.snapshot(model).getSignals().get(0)).values()[0]);
    }
}
