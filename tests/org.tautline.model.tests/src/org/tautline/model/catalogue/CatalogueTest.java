package org.tautline.model.catalogue;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.tautline.model.Samples;
import org.tautline.model.SectionShape;

/** The expected values are from the tables that docs/sections.md credits, and from closed forms. */
class CatalogueTest {
    private static Outline outline(String name) {
        return ((Profile.Rolled) Catalogue.find(name).orElseThrow()).outline();
    }

    /** In centimetres or inches. The tables have three or four digits, and differ in how they treat a junction. */
    @ParameterizedTest
    @CsvSource({
        "IPE 300, 0.01, 53.81, 8356, 603.8, 557.1, 80.50, 20.12",
        "HEA 200, 0.01, 53.83, 3692, 1336, 388.6, 133.6, 20.98",
        "HEB 300, 0.01, 149.1, 25170, 8563, 1678, 570.9, 185.0",
        "CHS 219.1x8, 0.01, 53.1, 2960, 2960, 270, 270, 5919",
        "SHS 100x100x5, 0.01, 18.7, 279, 279, 55.9, 55.9, 439",
        "RHS 200x100x8, 0.01, 44.8, 2234, 739, 223, 148, 1804",
        "W12x26, 0.0254, 7.65, 204, 17.3, 33.4, 5.34, 0.300",
        "W14x90, 0.0254, 26.5, 999, 362, 143, 49.9, 4.06",
        "HSS6x4x1/4, 0.0254, 4.30, 20.9, 11.1, 6.96, 5.56, 23.6"
    })
    void rolledSectionsHaveTheirTabulatedProperties(
            String name, double unit, double area, double iy, double iz, double wy, double wz, double torsion) {
        Outline outline = outline(name).times(1 / unit);
        assertEquals(area, outline.area(), 0.004 * area);
        assertEquals(iy, outline.inertiaY(), 0.004 * iy);
        assertEquals(iz, outline.inertiaZ(), 0.004 * iz);
        assertEquals(wy, outline.sectionModulusY(), 0.004 * wy);
        assertEquals(wz, outline.sectionModulusZ(), 0.004 * wz);
        assertEquals(torsion, outline.torsionConstant(), 0.03 * torsion);
    }

    /** In kilograms per metre and kilonewtons. The 6x7 ropes are computed from factors, and compared with a table. */
    @ParameterizedTest
    @CsvSource({
        "6x7 FC 10, 0.345, 58.8",
        "6x7 FC 32, 3.53, 602",
        "Stay 19x15.7, 22.27, 5301",
        "FLC 40, 9.0, 1615",
        "EHS 1/4, 0.180, 29.58"
    })
    void ropesHaveTheirTabulatedMassAndBreakingForce(String name, double mass, double breaks) {
        Profile.Rope rope = (Profile.Rope) Catalogue.find(name).orElseThrow();
        assertEquals(mass, rope.weight() / 9.80665, 0.002 * mass);
        assertEquals(breaks, rope.breakingForce() / 1000, 0.002 * breaks);
    }

    /** Stored models take their numbers from these lines. New entries go after them. */
    @Test
    void releasedEntriesHaveNotChanged() throws IOException, NoSuchAlgorithmException {
        String entries = Files.readAllLines(Samples.ROOT.resolve(
                        "bundles/org.tautline.model/src/org/tautline/model/catalogue/profiles.txt"))
                .stream()
                .filter(line -> !line.isBlank() && !line.startsWith("#"))
                .limit(1097)
                .collect(Collectors.joining("\n"));

        assertEquals(
                "7681db9064c1f1e8b11e90532a3a00427d87b1114d72ea447621bea970f5558e",
                HexFormat.of()
                        .formatHex(
                                MessageDigest.getInstance("SHA-256").digest(entries.getBytes(StandardCharsets.UTF_8))));
    }

    @Test
    void everyEntryIsFoundByItsNameAndCouldBeMade() {
        for (Profile profile : Catalogue.all()) {
            assertEquals(
                    Optional.of(profile),
                    Catalogue.find(profile.name().toLowerCase(Locale.ROOT).replace(" ", "")));
            if (profile instanceof Profile.Rope rope) {
                assertEquals(1450e6, rope.breakingForce() / rope.area(), 450e6, rope.name());
                assertEquals(8500, rope.weight() / 9.80665 / rope.area(), 950, rope.name());
            } else {
                Outline outline = outline(profile.name());
                assertEquals("", outline.misfit(), profile.name());
                assertTrue(outline.inertiaY() >= outline.inertiaZ(), profile.name());
            }
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {"HE 300 B|HEB 300", "chs 219,1 × 8.0|CHS 219.1x8", "w12X26|W12x26", "HSS 6x0.25|HSS6.000x0.250"})
    void aNameMayBeWrittenInOtherWays(String written, String name) {
        assertEquals(name, Catalogue.find(written).orElseThrow().name());
    }

    @Test
    void anUnknownNameGetsTheSizesOnBothSidesOfIt() {
        assertEquals(List.of("IPE 300", "IPE 330"), Catalogue.nearest("IPE 310", 2));
        assertEquals(List.of("W12x26", "W12x30"), Catalogue.nearest("w12x27", 2));
        assertEquals(List.of("IPE 300"), Catalogue.nearest("IEP 300", 1));
    }

    @Test
    void aSearchLooksAtNamesAndThenAtFamilies() {
        assertEquals(
                List.of("IPE 300", "IPE 330", "IPE 360"),
                Catalogue.search("ipe3").stream().map(Profile::name).toList());
        assertEquals("FLC 16", Catalogue.search("Locked coil").get(0).name());
    }

    @Test
    void aBoxWithFullyRoundCornersIsATube() {
        Outline box = new Outline(SectionShape.BOX, 10, 10, 1, 0, 5, 4);
        assertEquals(Math.PI * 9, box.area(), 1e-12);
        assertEquals(Math.PI * (625 - 256) / 4, box.inertiaY(), 1e-10);
    }

    /** Timoshenko and Goodier, Theory of Elasticity: 0.1406 for a square, and 0.229 for sides of 2 to 1. */
    @Test
    void aRectangleHasStVenantsTorsionConstant() {
        assertEquals(0.1406, new Outline(SectionShape.RECTANGLE, 1, 1, 0, 0, 0, 0).torsionConstant(), 1e-4);
        assertEquals(2 * 0.229, new Outline(SectionShape.RECTANGLE, 2, 1, 0, 0, 0, 0).torsionConstant(), 1e-3);
    }
}
