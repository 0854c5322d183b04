package org.tautline.mechanics;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.junit.jupiter.api.Test;

class Vector3Test {
    @Test
    void crossProductIsRightHanded() {
        assertEquals(1, Vector3.X.cross(Vector3.Y).dot(Vector3.Z));
        assertEquals(new Vector3(-3, 6, -3), new Vector3(1, 2, 3).cross(new Vector3(4, 5, 6)));
    }

    @Test
    void unitVectorKeepsTheDirection() {
        Vector3 vector = new Vector3(2, -3, 6);
        assertEquals(7, vector.length(), 1e-15);
        assertEquals(0, vector.unit().times(7).minus(vector).length(), 1e-14);
    }
}
