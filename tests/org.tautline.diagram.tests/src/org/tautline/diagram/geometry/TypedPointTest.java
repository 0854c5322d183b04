package org.tautline.diagram.geometry;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.text.ParseException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.tautline.mechanics.Vector3;
import org.tautline.presentation.view.Projection;
import org.tautline.presentation.view.Viewport;

class TypedPointTest {

    private static Vector3 read(String text, Projection view) throws ParseException {
        Viewport viewport = new Viewport();
        viewport.show(view, Vector3.ZERO, 1);
        WorkPlane plane = new WorkPlane(viewport, () -> false);
        return TypedPoint.parse(text, plane, "m").resolve(new Vector3(0.1, 20, 30), plane, 7);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "1 2 3|1|2|3",
                "1,5 2,5 -3|1.5|2.5|-3",
                "1,5; 2 ;3e1|1.5|2|30",
                "1, 2, 3|1|2|3",
                "1,2,3|1|2|3",
                "1.5,2|1.5|7|2",
                "4 5|4|7|5",
                "@0,2 1|0.3|20|31",
                "@ 0 0 -30|0.1|20|0",
                "10<90|0|7|10",
                "@2<180|-1.9|20|30"
            })
    void coordinatesAreReadAsAnEngineerMeansThem(String text, double x, double y, double z) throws ParseException {
        assertEquals(new Vector3(x, y, z), read(text, Projection.ELEVATION));
    }

    @Test
    void twoNumbersAreTheAxesOfTheView() throws ParseException {
        assertEquals(new Vector3(7, 4, 5), read("4 5", Projection.SIDE));
        assertEquals(new Vector3(4, 5, 7), read("4 5", Projection.PLAN));
        assertEquals(
                0,
                read("2<120", Projection.PLAN)
                        .minus(new Vector3(-1, Math.sqrt(3), 7))
                        .length(),
                1e-12);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "@",
                "10,20",
                "1 2 3 4",
                "1,5,2,5",
                "1 x",
                "NaN 1",
                "1e999 0",
                "1<",
                "1<2<3",
                "1;;2",
                "1.000,5 2"
            })
    void whatIsUnclearIsRefused(String text) {
        assertThrows(ParseException.class, () -> read(text, Projection.ELEVATION));
    }

    @Test
    void lengthsMayHaveUnits() throws ParseException {
        assertEquals(new Vector3(3.81, 0, 0.5), read("12' 6\" 0 500 mm", Projection.PLAN));
        assertEquals(new Vector3(3.6576, 6, 0.0381), read("12' 6 1 1/2 in", Projection.PLAN));
    }
}
