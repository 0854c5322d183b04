package org.tautline.model.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import org.junit.jupiter.api.Test;

class SearchTest extends CommandTestBase {

    @Test
    void idsAreFoundWholeOrByPattern() {
        assertEquals(items("stay A"), Search.byId(model, "stay, a"));
        assertEquals(items("steel stay shape"), Search.byId(model, "s*"));
        assertEquals(items("A B T"), Search.byId(model, "?"));
        assertThrows(EditRefusedException.class, () -> Search.byId(model, "sta.("));
    }

    @Test
    void aLevelHasItsNodesAndTheMembersThatLieInIt() {
        assertEquals(items("A B beam"), Search.byLevel(model, "0"));
        assertEquals(items("T"), Search.byLevel(model, "12 to 900 cm"));
        assertThrows(EditRefusedException.class, () -> Search.byLevel(model, "5"));
    }
}
