package org.tautline.elements;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;

/** A level catenary of span 100 and weight 1 needs an end tension of at least 75.4. */
class GivenRuleTest {
    private static String cable(double tension, String analysis) {
        return """
                <material id="m" elasticModulus="1e9"/><section id="s" material="m" area="1" weight="1"/>
                <node id="A"/><node id="B" x="100"/>
                <support node="A" fixed="ux uz"/><support node="B" fixed="ux uz"/>
                <member xsi:type="taut:CatenaryCable" id="rope" nodes="A B" section="s" given="tension" value="%s"/>
                """.formatted(tension) + analysis;
    }

    private static String statics(String attributes, String stages) {
        return "<analysis xsi:type='taut:StaticAnalysis' id='a' " + attributes + ">" + stages + "</analysis>";
    }

    @Test
    void aTensionThatNoLengthGivesIsRefused() {
        assertEquals("", Models.errors(cable(76, "")));
        String errors = Models.errors(cable(75, ""));
        assertTrue(errors.startsWith("Catenary cable rope ") && errors.contains("75.4"), errors);
    }

    @Test
    void theFactorOnSelfWeightHasNoPartInTheLength() {
        assertEquals("", Models.errors(cable(100, statics("selfWeight='2'", "<stage/>"))));
        String errors = Models.errors(cable(40, statics("selfWeight='0.5'", "<stage/>")));
        assertTrue(errors.contains("75.4"), errors);
    }

    @Test
    void aMemberThatComesLaterIsJudgedWhereItsNodesThenStand() {
        assertEquals("", Models.errors(cable(40, statics("", "<stage/><stage activate='rope'/>"))));
        assertNotEquals("", Models.errors(cable(40, statics("", "<stage activate='rope'/>"))));
    }
}
