package org.tautline.model.units;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;
import org.eclipse.emf.ecore.EModelElement;
import org.junit.jupiter.api.Test;
import org.tautline.model.ForceUnit;
import org.tautline.model.LengthUnit;
import org.tautline.model.TautlinePackage;
import org.tautline.model.meta.Features;
import org.tautline.model.meta.Units;

class TypedUnitsTest {
    private static double read(String text, String unit) {
        return ShownUnit.asInFile(unit).read(text);
    }

    /** The factors are those of NIST Special Publication 811. */
    @Test
    void aTypedUnitIsConvertedToThatOfTheField() {
        assertEquals(2.1e8, read("210 GPa", "kN/m²"));
        assertEquals(2.1e8, read("210000 n/mm^2", "kN/m²"));
        assertEquals(4176000, read("29000ksi", "kip/ft²"));
        assertEquals(6.894757, read("1 ksi", "MPa"), 1e-6);
        assertEquals(8.356e-5, read("8356 cm4", "m⁴"));
        assertEquals(1.355818, read("1 k-ft", "kN·m"), 1e-6);
        assertEquals(-2500, read("−2,5 kNm", "N·m"));
        assertEquals(14.59390, read("1 klf", "kN/m"), 1e-5);
        assertEquals(25, read("90 km/h", "m/s"));
        assertEquals(0.4535924, read("1 lb", "kg"), 1e-7);
        assertEquals(10, read("18 °F", "K"));
        assertEquals(1.17e-5, read("6.5e-6 1/°F", "1/K"));
        assertEquals(Math.PI, read("180°", "rad"), 1e-12);
        assertEquals(0.45, read("45 %", ""));
        assertEquals(0.02, read("20 ms", "s"));
    }

    @Test
    void feetAndInchesMayHaveFractions() {
        assertEquals(3.81, read("12' 6\"", "m"));
        assertEquals(-12.5, read("-12'-6\"", "ft"));
        assertEquals(150.5, read("12 ft 6 1/2 in", "in"));
        assertEquals(19.05, read("3/4\"", "mm"));
        assertEquals(-1.5, read("-1 1/2 in", "in"));
    }

    @Test
    void aMassStandsForItsWeight() {
        assertEquals(49.03325, read("5 t", "kN"));
        assertEquals(76.9822025, read("7850 kg/m3", "kN/m³"), 1e-9);
    }

    @Test
    void whatDoesNotFitIsRefusedByName() {
        ShownUnit length = ShownUnit.asInFile("m");
        assertEquals("\"5 kN\" cannot be converted to m.", length.fault("5 kN"));
        assertEquals("\"5 furlong\" is not a number with a known unit.", length.fault("5 furlong"));
        assertEquals("\"5 m\" has a unit, but this is a pure number.", ShownUnit.NONE.fault("5 m"));
        for (String text : List.of("1 000 m", "1,000.5 m", "1/0 in", "m", "1e999 m", "5 Mm", "2 1m", "1.5.2")) {
            assertFalse(length.fault(text).isEmpty(), text);
        }
        assertFalse(ShownUnit.NONE.fault("2/1").isEmpty());
        assertFalse(ShownUnit.asInFile("kN").fault("5 mN").isEmpty());
    }

    @Test
    void theUnitOfEveryDimensionOfTheMetamodelCanBeTyped() {
        Units units = new Units(LengthUnit.FOOT, ForceUnit.KIP);
        TautlinePackage.eINSTANCE.eAllContents().forEachRemaining(part -> {
            if (part instanceof EModelElement element) {
                Features.dimension(element)
                        .ifPresent(dimension -> assertEquals(
                                3 * Units.SI.factor(dimension, units),
                                read("3 " + Units.SI.label(dimension), units.label(dimension)),
                                1e-12 * Units.SI.factor(dimension, units),
                                dimension.toString()));
            }
        });
    }

    @Test
    void theModelsSystemDecidesUnlessTheReaderHasChosen() {
        UnitChoice automatic = UnitChoice.AUTOMATIC;
        assertEquals("144.2 MPa", automatic.unit(Measure.STRESS, "kN/m²", "m").brief(144177));
        assertEquals("50 ksi", automatic.unit(Measure.STRESS, "kip/ft²", "ft").brief(7200));
        assertEquals("53.8 cm²", automatic.unit(Measure.SECTION, "m²", "m").brief(0.00538));
        assertEquals("300 mm", automatic.unit(Measure.SECTION, "m", "m").brief(0.3));
        assertEquals(0.00538, automatic.unit(Measure.SECTION, "m²", "m").read("53.8"));
        UnitChoice chosen = UnitChoice.parse("file, movement=IN");
        assertEquals("2 in", chosen.unit(Measure.MOVEMENT, "m", "m").brief(0.0508));
        assertEquals("kN/m²", chosen.unit(Measure.STRESS, "kN/m²", "m").label());
        assertEquals(chosen, UnitChoice.parse(chosen.text()));
        assertThrows(IllegalArgumentException.class, () -> UnitChoice.parse("stress=mm"));
    }
}
